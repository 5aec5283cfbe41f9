"""A trial balance's mapping, and its accounts."""

import re
from datetime import date
from decimal import Decimal

from almanac.extracts.sampling import Sample
from almanac.onboarding.columns import Placed, place_columns
from almanac.onboarding.drafts import Draft
from almanac.onboarding.grids import Grid
from almanac.onboarding.headings import speaks_of
from almanac.onboarding.heads import Account, credits_are_positive
from almanac.onboarding.profiles import NEARLY_ALL, Profile
from almanac.support.words import grouped

OPENING = ("opening", "opening_debit", "opening_credit", "opening_dr_cr")
MOVEMENTS = ("debit_movement", "credit_movement")


def place_ledger(profiles: list[Profile]) -> Placed:
    placed = place_columns("trial_balance", profiles)
    found = placed.columns
    # Beside an opening and a closing balance, a plain Debit and Credit are the period's movements.
    if {"balance", "debit", "credit"} <= found.keys() and not _is_their_difference(found):
        for side in ("debit", "credit"):
            found.setdefault(f"{side}_movement", found.pop(side))
    if {"debit", "credit"} <= found.keys():
        placed.drop("balance")
        placed.drop("dr_cr")
    elif "balance" not in found and not found.keys() & OPENING and set(MOVEMENTS) <= found.keys():
        for side in ("debit", "credit"):
            placed.put(side, found.pop(f"{side}_movement"), "The amounts may be movements, and not balances.")
    if not found.keys() & {"balance", "debit", "credit"}:
        for values in [each for each in placed.spare if each.is_number and _has_sides(each)][:1]:
            placed.put("balance", values, f"{values.label} was taken for balance because it has debits and credits.")
    if "balance" in found:
        _place_sides(placed, profiles)
    if not (found.keys() & OPENING and set(MOVEMENTS) <= found.keys() and _rolls_forward(found)):
        for name in (*OPENING, *MOVEMENTS):
            placed.drop(name)
    _place_names(placed)
    return placed


def _has_sides(values: Profile) -> bool:
    has_suffixes = any(text[-2:].casefold() in ("cr", "dr") for text in values.filled)
    return has_suffixes or values.share_of_numbers(lambda number: number < 0) > 0.1


def _number(found: dict[str, Profile], name: str, row: int) -> float:
    return (found[name].numbers[row] or 0) if name in found else 0


def _rows(found: dict[str, Profile]) -> range:
    return range(len(next(iter(found.values())).texts))


def _is_their_difference(found: dict[str, Profile]) -> bool:
    """Whether Debit and Credit only split the balance by its side."""
    rows = [[abs(_number(found, name, row)) for name in ("balance", "debit", "credit")] for row in _rows(found)]
    is_split = all(abs(abs(debit - credit) - balance) < 1 for balance, debit, credit in rows)
    return is_split and not found.keys() & OPENING


def _rolls_forward(found: dict[str, Profile]) -> bool:
    """Whether opening and movements give the closing. SAP, for one, has earlier periods in a column between."""

    def agrees(row: int) -> bool:
        opening, closing = (
            _number(found, whole, row) + _number(found, f"{part}debit", row) - _number(found, f"{part}credit", row)
            for whole, part in (("opening", "opening_"), ("balance", ""))
        )
        moved = abs(_number(found, "debit_movement", row)) - abs(_number(found, "credit_movement", row))
        return any(abs(abs(sign * opening + moved) - abs(closing)) < 1 for sign in (1, -1))

    return sum(map(agrees, _rows(found))) >= NEARLY_ALL * len(_rows(found))


def _place_sides(placed: Placed, profiles: list[Profile]) -> None:
    """Of several columns of Dr and Cr, each belongs to the amount before it."""
    sides = [each for each in (placed.columns.get("dr_cr"), *placed.rivals.get("dr_cr", [])) if each]
    for amount, side in (("balance", "dr_cr"), ("opening", "opening_dr_cr")) if len(sides) > 1 else ():
        after = placed.columns[amount].index + 1 if amount in placed.columns else None
        if beside := next((each for each in profiles if each in sides and each.index == after), None):
            placed.put(side, beside)


def _place_names(placed: Placed) -> None:
    found = placed.columns
    groups = [each for each in (found.get("ledger_group"), *placed.rivals.get("ledger_group", [])) if each]
    # Of a head and its sub-head, the one that never repeats is the account.
    for name in ("gl_code", "name"):
        rivals = [each for each in placed.rivals.get(name, []) if each in placed.spare]
        finest = max(rivals, key=lambda each: len(set(each.filled)), default=None)
        if finest and len(set(finest.filled)) > 1.5 * len(set(found[name].filled)):
            groups.append(found[name])
            placed.put(name, finest)
    # The finest grouping says the most.
    groups = sorted((each for each in groups if each.is_text), key=lambda each: -len(set(each.filled)))
    placed.drop("ledger_group")
    if groups:
        placed.put("ledger_group", groups[0])
    placed.rivals["ledger_group"] = groups[1:]
    if "gl_code" not in found and (key := next(filter(_looks_like_codes, placed.spare), None)):
        placed.put("gl_code", key, f"{key.label} was taken for gl_code by its values alone.")
    if "name" not in found and (text := next((each for each in placed.spare if each.is_text), None)):
        placed.put("name", text)
    amounts = [found[name] for name in ("debit", "credit", "balance") if name in found]
    code = found.get("gl_code")
    held = [row for row in range(len(code.texts)) if any(each.numbers[row] for each in amounts)] if code else []
    if "name" in found and (not code or sum(not code.texts[row] for row in held) > len(held) / 2):
        placed.put("gl_code", found.pop("name"))


def _looks_like_codes(values: Profile) -> bool:
    """Such as 21010 or 01-000-21010-00, and neither a serial number nor an amount."""
    is_coded = all(re.fullmatch(r"[A-Z]{0,4}[-./ ]?\d[\dA-Z]*([-./ ][\dA-Z]+)*", text) for text in values.filled)
    is_count = values.is_number and (
        values.typical <= len(values.texts) or values.share_of_numbers(lambda n: n % 1 > 0)
    )
    return values.is_unique and is_coded and not is_count


def is_ledger(grid: Grid, ledger: Placed, register: Placed) -> bool:
    """A list of savings accounts has the same columns, so a lone balance needs more."""
    found = ledger.columns
    if "gl_code" not in found or not ("balance" in found or {"debit", "credit"} <= found.keys()):
        return False
    if speaks_of("ledger_title", " ".join([grid.caption, *grid.titles])):
        return True
    plain = register.columns.keys() - register.doubts.keys()
    if plain & {"maturity_date", "rate", "start_date", "next_due_date"}:
        return False
    if "balance" not in found or found.keys() & {*OPENING, *MOVEMENTS}:
        return True
    is_named = speaks_of("ledger_heading", f"{grid.caption} {found['gl_code'].heading}")
    has_contracts = {"id", "gl_code"} <= plain or {"id", "product"} <= plain
    return not has_contracts and (is_named or "dr_cr" in found or _has_sides(found["balance"]))


def accounts_in(sample: Sample) -> list[Account]:
    rows = sample.connection.execute("""
        select gl_code, coalesce(any_value(name), ''),
            sum(coalesce(balance, coalesce(debit, 0) - coalesce(credit, 0))), coalesce(any_value(ledger_group), '')
        from records where gl_code is not null group by gl_code order by min(row_key)
    """).fetchall()
    return [Account(code, name, net, tuple(filter(None, groups.split(" > ")))) for code, name, net, groups in rows]


def draft_ledger(draft: Draft, as_of: date, is_bank: bool) -> list[Account]:
    """Completes the mapping, and gives the accounts as it reads them."""
    credits = draft.columns.get("credit")
    if credits and credits.typical and not credits.share_of_numbers(lambda number: number > 0):
        draft.more["sign"] = "debit_positive"
    accounts = accounts_in(draft.read(as_of))
    if "ledger_group" not in draft.columns and not any(each.groups for each in accounts):
        within = accounts_in(draft.read(as_of, groups=True))
        # Listing every group once more leaves a trial balance in balance, so that proves nothing by itself.
        is_likely = "name" not in draft.columns or _net(accounts)
        if not _net(within) and len(accounts) - len(within) > 1 and is_likely:
            draft.more["groups"], accounts = True, within
    for outer in draft.placed.rivals["ledger_group"][:3]:
        groups = {
            each.code: each.groups for each in accounts_in(draft.read(as_of, columns={"ledger_group": outer.label}))
        }
        for account in accounts:
            account.groups += groups.get(account.code, ())
    if "balance" in draft.columns and "dr_cr" not in draft.columns and credits_are_positive(accounts, is_bank):
        draft.more["sign"] = "credit_positive"
        turned = {each.code: each.balance for each in accounts_in(draft.read(as_of))}
        for account in accounts:
            account.balance = turned[account.code]
    if abs(net := _net(accounts)) > 1:
        draft.remarks.append(f"Read in this way, its debits and credits differ by {grouped(abs(net))}.")
    return accounts


def _net(accounts: list[Account]) -> Decimal:
    return sum((each.balance for each in accounts), Decimal(0))
