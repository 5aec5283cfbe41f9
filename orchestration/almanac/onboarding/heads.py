"""Each account's head, from its name, its side, its groups, its code and its neighbours."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from almanac import rulebook
from almanac.onboarding import names
from almanac.onboarding.names import CREDIT, DEBIT, NIL, RESULT, Reading, Scope, family_of, side_of
from almanac.support.words import normal

# A block of codes speaks for an account when this many others in it are known, and this share of them agree.
LEAST_BLOCK, AGREEMENT = 4, 0.8
STILL_HELD = re.compile(r"\b(payable|receivable|prepaid|accrued|accumulated)\b")


@dataclass
class Account:
    code: str
    name: str
    # Debits are positive.
    balance: Decimal
    # From the nearest out.
    groups: tuple[str, ...] = ()
    head: str = ""
    doubt: str = ""
    marks: frozenset[str] = frozenset()
    pool: str = ""
    is_adjustment: bool = False
    # Its head is the lender's own answer, not a guess.
    is_settled: bool = False

    @property
    def label(self) -> str:
        return self.name or self.code

    @property
    def side(self) -> int:
        return DEBIT if self.balance > 0 else CREDIT if self.balance else NIL

    @property
    def is_sure(self) -> bool:
        return bool(self.head) and not self.doubt

    def take(self, reading: Reading, doubt: str = "") -> None:
        self.head, self.marks, self.doubt = reading.head, reading.marks, doubt or reading.doubt


@dataclass(frozen=True)
class _Setting:
    """What the accounts round one say of it."""

    is_income_or_expense: bool | None = None
    side: int = NIL
    beside: tuple[Account, ...] = ()


def guess_heads(accounts: list[Account], is_bank: bool) -> None:
    """Twice: those that are plain by themselves then speak for the rest."""
    words = [names.words_of(account.label) for account in accounts]
    for account, own in zip(accounts, words, strict=True):
        if not account.is_settled:
            _guess(account, own, _Setting(), is_bank)
    for account, own, setting in zip(accounts, words, _settings(accounts), strict=True):
        if not account.is_settled:
            _guess(account, own, setting, is_bank)


def credits_are_positive(accounts: list[Account], is_bank: bool) -> bool:
    """Whether the names make better sense with every sign turned."""
    votes = 0
    for account in accounts[:: len(accounts) // 2000 + 1]:
        words = names.words_of(account.label)
        for turn in (1, -1) if account.side else ():
            found = names.readings(words, turn * account.side, is_bank)
            votes += turn * bool(found and not found[0].is_weak)
            votes += turn * bool(found and found[0].head in ("cash", "equity_capital", "reserves", "fixed_asset"))
    return votes < 0


def _guess(account: Account, words: str, setting: _Setting, is_bank: bool) -> None:
    side = account.side or setting.side
    scopes = [scope for group in account.groups if (scope := names.scope_of(group, side, is_bank))]
    found = list(names.readings(words, side, is_bank))
    if (own := rulebook.heads().get(normal(account.label))) and side in (NIL, side_of(own.name)):
        found = found if own.is_off_balance else [Reading(own.name, frozenset({"result"})), *found]
    if scopes and scopes[-1].heads == (RESULT,):
        is_odd = STILL_HELD.search(words) and found and found[0].head != RESULT
        doubt = f"It is under {scopes[-1].group}, but its name suggests {found[0].head}." if is_odd else ""
        return account.take(Reading(RESULT), doubt)
    if scopes := [scope for scope in scopes if scope.heads != (RESULT,)]:
        found = [each for each in found if not each.is_income_or_expense]
    elif setting.is_income_or_expense and not (found and STILL_HELD.search(words) and found[0].head != RESULT):
        is_odd = found and not found[0].is_weak and all(each.head != RESULT for each in found)
        doubt = f"It lies among income and expense accounts, but its name suggests {found[0].head}." if is_odd else ""
        return account.take(Reading(RESULT), doubt)
    elif setting.is_income_or_expense is False and found and found[0].is_income_or_expense:
        others = [each for each in found if not each.is_income_or_expense]
        doubt = "Its name suggests income or expense, but it lies among balance sheet accounts."
        return account.take(others[0] if others else Reading(_catch_all(side)), doubt)
    if rival := _in_its_place(found, scopes, setting):
        return account.take(rival, f"Its name suggests {found[0].head}, but its place in the ledger suggests this.")
    if found and not found[0].is_weak:
        return _by_name(account, found[0], scopes)
    if not (scopes and _by_group(account, words, found, scopes[0], side, is_bank)):
        _by_neighbours(account, found, setting, side)
    return None


def _in_its_place(found: list[Reading], scopes: list[Scope], setting: _Setting) -> Reading | None:
    """Among loans, Vehicles is a loan."""
    if not found or found[0].is_weak or found[0].head not in ("fixed_asset", "other_asset", "other_liability"):
        return None
    if scopes and not scopes[0].is_broad:
        return None if found[0].head in scopes[0].heads else next((e for e in found if e.head in scopes[0].heads), None)
    is_between_loans = [family_of(each.head) for each in setting.beside] == ["advances"] * 2
    is_thing = found[0].head == "fixed_asset"
    return next((each for each in found if family_of(each.head) == "advances" and is_between_loans and is_thing), None)


def _by_name(account: Account, reading: Reading, scopes: list[Scope]) -> None:
    scope = scopes[0] if scopes else None
    if scope and scope.is_firm and reading.head in names.narrowed_by(scope.heads[0]):
        account.take(Reading(scope.heads[0], reading.marks))
    elif scope and reading.head not in scope.heads and not reading.marks & {"adjusts", "valuation", "result"}:
        account.take(reading, f"Its name suggests {reading.head}, but it is under {scope.group}.")
    else:
        account.take(reading)


def _by_group(account: Account, words: str, hints: list[Reading], scope: Scope, side: int, is_bank: bool) -> bool:
    default = scope.default(side)
    if scope.is_broad or default is None:
        return False
    hinted = [each for each in hints if each.head in scope.heads]
    if hinted and not scope.is_firm:
        is_plain = hinted[0].head == default or not hinted[0].is_weak
        account.take(
            hinted[0], "" if is_plain else f"Its name only hints at this, and {scope.group} could hold others."
        )
        return True
    # "Standard assets" says little, until it is read with its group, "Provisions".
    together = names.readings(f"{names.words_of(scope.group)} {words}", side, is_bank)
    if together and together[0].head in scope.heads and together[0].head != default and default == "other_provision":
        account.take(together[0])
    else:
        account.take(Reading(default), "" if scope.is_firm else f"Only its group, {scope.group}, suggests this.")
    return True


def _by_neighbours(account: Account, hints: list[Reading], setting: _Setting, side: int) -> None:
    beside = [each for each in setting.beside if each.head != RESULT and side in (NIL, side_of(each.head))]
    heads = [each.head for each in beside]
    is_between = len(heads) == 2 and heads[0] == heads[1]
    if agreed := next((each for each in hints if each.head in heads), None):
        is_plain = is_between or agreed is hints[0]
        account.take(agreed, "" if is_plain else "Its name only hints at this, and one neighbour agrees.")
    elif is_between or (beside and not hints and family_of(heads[0]) not in ("other_assets", "other_liabilities")):
        account.take(Reading(heads[0]), f"Its name does not say. It lies beside {beside[0].label}.")
    elif hints:
        account.take(hints[0], "Its name only hints at this.")
    elif setting.is_income_or_expense is None and not account.groups and any(e.head == RESULT for e in setting.beside):
        account.take(Reading(RESULT), "Its name does not say. It lies beside income or expense.")
    else:
        account.take(Reading(_catch_all(side)), "Nothing but its side suggests a head.")


def _catch_all(side: int) -> str:
    return "other_asset" if side == DEBIT else "other_liability"


def natural_codes(accounts: list[Account]) -> dict[str, str]:
    """An ERP's code such as 01-300-21010-00 also names a company and a branch. The account's own part varies most."""
    parts = {each.code: re.split(r"[-./ _]", each.code) if each.name else [each.code] for each in accounts}
    if len({len(each) for each in parts.values()}) != 1:
        return {code: code for code in parts}
    segments = [len(set(segment)) for segment in zip(*parts.values(), strict=True)]
    # In 2-10-05 no part tells the accounts apart, and each narrows the one before.
    is_telling = 2 * max(segments) > len({each.label for each in accounts})
    return {code: each[segments.index(max(segments))] if is_telling else code for code, each in parts.items()}


def _settings(accounts: list[Account]) -> list[_Setting]:
    is_coded = 2 * sum(bool(each.name) and any(map(str.isdigit, each.code)) for each in accounts) > len(accounts)
    natural = natural_codes(accounts)
    order = sorted(accounts, key=lambda each: (len(natural[each.code]), natural[each.code])) if is_coded else accounts
    beside = _neighbours(order) if _is_arranged(order) else {}
    blocks: dict[str, Counter[int]] = defaultdict(Counter)
    for account in accounts if is_coded else ():
        for prefix in ["", *_prefixes(natural[account.code])] if account.is_sure else ():
            blocks[prefix][_section(account)] += 1
    settings, sections = [], dict[tuple[str, int | None], int | None]()
    for account in accounts:
        near = beside.get(account.code, ())
        code = natural[account.code]
        key = f"{len(code)} {code[:-1]}", _section(account) if account.is_sure else None
        if key not in sections:
            sections[key] = _section_of_block(account, code, blocks)
        section = sections[key]
        if section is None and not account.is_sure and len(near) == 2 and _section(near[0]) == _section(near[1]):
            section = _section(near[0])
        settings.append(_Setting(None if section is None else section == NIL, section or NIL, near))
    return settings


def _section(account: Account) -> int:
    """Assets, liabilities, or NIL for income and expense."""
    return NIL if account.head == RESULT and "result" not in account.marks else side_of(account.head)


def _prefixes(code: str) -> list[str]:
    return [f"{len(code)} {code[:length]}" for length in range(1, min(len(code), 12))]


def _section_of_block(account: Account, code: str, blocks: dict[str, Counter[int]]) -> int | None:
    """By the widest run of codes that is of one kind: 4xxx may all be income."""
    for prefix in _prefixes(code):
        others = blocks.get(prefix, Counter()) - Counter([_section(account)] if account.is_sure else [])
        if others.total() < LEAST_BLOCK:
            break
        section, count = others.most_common(1)[0]
        # A code's first character may be shared by the whole ledger.
        if count >= AGREEMENT * others.total() and others.total() < AGREEMENT * blocks[""].total():
            return section
    return None


def _is_arranged(order: list[Account]) -> bool:
    """Neighbours mean nothing in a ledger that is listed by the alphabet."""
    sections = [_section(each) for each in order if each.is_sure]
    changes = sum(first != second for first, second in pairwise(sections))
    return changes <= max(0.25 * len(sections), 3)


def _neighbours(order: list[Account]) -> dict[str, tuple[Account, ...]]:
    """The nearest plain account before each, and after."""
    found: dict[str, tuple[Account, ...]] = defaultdict(tuple)
    for run in (order, order[::-1]):
        last = None
        for account in run:
            found[account.code] += (last,) if last else ()
            last = replace(account) if account.is_sure else last
    return found
