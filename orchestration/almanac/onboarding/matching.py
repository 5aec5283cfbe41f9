"""Giving each register's contracts their ledger accounts, by what adds up to what."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal

from almanac.extracts.header import stated_unit
from almanac.extracts.sampling import Sample
from almanac.onboarding import names
from almanac.onboarding.codes import UNKNOWN
from almanac.onboarding.drafts import Draft
from almanac.onboarding.headings import speaks_of
from almanac.onboarding.heads import Account, natural_codes
from almanac.onboarding.names import CREDIT, DEBIT, RESULT, family_of
from almanac.onboarding.profiles import Profile
from almanac.onboarding.registers import read_amounts
from almanac.onboarding.sums import RUPEE, Link, Part, link_parts, terms_in, total
from almanac.onboarding.wording import vocabulary
from almanac.support.words import UNITS

HOLDS_CONTRACTS = names.heads_in(
    ["funding", "investments", "advances", "bank_deposit", "call_money", "reverse_repo", "redeemable_preference"]
)
MOST_PARTS, MOST_RIVALS = 60, 3


@dataclass(frozen=True)
class Split:
    """One way to read a register: by a column or whole, with these signs, in this unit."""

    by: Profile | None
    parts: list[Part]
    sign: str | None
    unit: str | None
    links: list[Link] = field(default_factory=list)

    @property
    def explained(self) -> Decimal:
        whole = sum(abs(part.amount) for part in self.parts)
        return sum((abs(part.amount) for link in self.links for part in link.parts), Decimal(0)) / (whole or 1)


@dataclass
class Register:
    draft: Draft
    sample: Sample
    is_bank: bool
    # Each of its parts is in one link, whether or not that adds up.
    links: list[Link] = field(default_factory=list)

    @property
    def heads(self) -> set[str]:
        return {account.head for link in self.links for account in link.accounts}


def match_registers(registers: list[Register], accounts: list[Account], as_of: date) -> None:
    free = [each for each in accounts if each.balance and each.head != RESULT]
    # Vehicles and Machinery are also the names of loans.
    free = [each for each in free if each.head in (*HOLDS_CONTRACTS, "fixed_asset") or not each.is_sure]
    unsure = []
    for register in registers:
        if "principal" not in register.draft.columns or _is_off_balance(register.draft):
            continue
        if _link_by_codes(register, accounts) or _link_by_sums(register, free, as_of):
            taken = {account.code for link in register.links for account in link.accounts}
            free = [each for each in free if each.code not in taken]
        else:
            unsure.append(register)
    for register in unsure:
        _link_by_names(register, free, accounts)


def _is_off_balance(draft: Draft) -> bool:
    if "head" in draft.columns and "gl_code" not in draft.columns:
        return True
    for head in vocabulary("columns")["off_balance"] if "gl_code" not in draft.columns else ():
        if speaks_of(head, draft.grid.caption):
            draft.constants["head"] = head
            draft.remarks.append(f"Its name suggests {head}, which is off the balance sheet. See docs/extracts.md.")
            return True
    return False


def _link_by_codes(register: Register, accounts: list[Account]) -> bool:
    """Where a column holds the ledger's own codes, or its names."""
    draft = register.draft
    known = _by_code_or_name(accounts)
    named = draft.columns.get("gl_code")
    for values in [*([named] if named else []), *(each for each in draft.profiles if each.codes and not each.is_date)]:
        listed = values.codes or values.filled
        found = [code for code in listed if code.casefold() in known]
        if not found or len(found) < len(listed) / (2 if values is named else 1):
            continue
        splits = [
            replace(
                split,
                links=[
                    Link((part if _is_signed(draft, split) else _on_side_of(part, own[0]),), tuple(own))
                    for part in split.parts
                    if (own := known.get((part.value or "").casefold()))
                ],
            )
            for split in _splits(register, values, list(UNITS)[::-1])
        ]
        # A unit that the file does not state is believed only if the register then adds up.
        splits = [split for split in splits if not split.unit or _mostly_agrees(split)]
        best = min(splits, key=lambda split: sum(link.difference for link in split.links))
        if values is named or _mostly_agrees(best):
            _apply(register, best)
            return True
    draft.placed.drop("gl_code")
    return False


def _mostly_agrees(split: Split) -> bool:
    return 2 * sum(link.difference <= max(link.parts[0].slack, RUPEE) for link in split.links) > len(split.links)


def _by_code_or_name(accounts: list[Account]) -> dict[str, list[Account]]:
    """A register may give only the account's own part of a code, or leave out its leading zeros."""
    natural = natural_codes(accounts)
    known: dict[str, list[Account]] = {}
    for account in [each for each in accounts if each.head != RESULT]:
        own = natural[account.code]
        for key in {account.label.casefold(), own.casefold(), own.lstrip("0").casefold()} - {""}:
            known.setdefault(key, []).append(account)
    return known | {each.code.casefold(): [each] for each in accounts}


def _is_signed(draft: Draft, split: Split | None = None) -> bool:
    """Whether the file tells debits from credits."""
    has_suffixes = any(text[-1] in "rR" for text in draft.columns["principal"].filled)
    return "dr_cr" in draft.columns or has_suffixes or bool(split and split.sign)


def _on_side_of(part: Part, account: Account) -> Part:
    return replace(part, amount=abs(part.amount) * (account.side or names.side_of(account.head)))


def _link_by_sums(register: Register, free: list[Account], as_of: date) -> bool:
    """If the likeliest balance adds up to nothing, other units and other columns are tried."""
    draft, first = register.draft, register.sample
    best = _best_split(register, free, ["rupee"])
    if best.explained < Decimal("0.5") and _unit_of(draft) == 1:
        best = _best_split(register, free, ["lakh", "crore", "thousand", "million"])
    name = "carrying_amount" if "carrying_amount" in draft.columns else "principal"
    rivals = [draft.columns["principal"]] if name == "carrying_amount" else []
    rivals += [*draft.placed.rivals.get(name, []), *filter(None, [draft.columns.get("market_value")])]
    for rival in rivals[:MOST_RIVALS] if best.explained < Decimal("0.5") else ():
        register.sample = read_amounts(draft, as_of, **{name: rival})
        if (best := _best_split(register, free, ["rupee"])).explained == 1:
            draft.placed.put(name, rival)
            break
        register.sample, best = first, replace(best, links=[])
    if best.explained < Decimal("0.5"):
        return False
    taken = {account.code for link in best.links for account in link.accounts}
    _apply(register, _with_names(best, [each for each in free if each.code not in taken], free))
    if best.explained == 1:
        draft.placed.doubts.pop("principal", None)
    return True


def _link_by_names(register: Register, free: list[Account], accounts: list[Account]) -> None:
    """Nothing adds up, perhaps because the register is of another day. The nearest by name and size is offered."""
    held = [each for each in accounts if each.head in HOLDS_CONTRACTS]
    splits = [
        _with_names(split, free, held)
        for by in [None, *filter(None, [register.draft.columns.get("product")])]
        if by is None or 0 < len(by.codes) <= MOST_PARTS
        for split in _splits(register, by, ["rupee"])
    ]
    best = min(splits, key=lambda split: (-split.explained, sum(link.difference for link in split.links)))
    if best.links:
        _apply(register, best)


def _with_names(split: Split, free: list[Account], held: list[Account]) -> Split:
    """Parts that add up to nothing go to the accounts that are most like them."""
    linked = {part.value for link in split.links for part in link.parts}
    groups: dict[tuple[str, ...], tuple[list[Part], list[Account]]] = {}
    for part in [each for each in split.parts if each.value not in linked]:
        suggested = part.heads or part.file_heads
        families = {family_of(head) for head in suggested[:1]}
        for candidates in (free, held):
            kin = [each for each in candidates if family_of(each.head) in families and not each.marks - {"weak"}]
            if kin:
                most = max(map(part.affinity, kin))
                best = [each for each in kin if part.affinity(each) == most]
                nearest = min(best, key=lambda each: abs(each.balance - part.amount))
                best = [each for each in best if each.head == nearest.head]
                best = best if abs(total(best) - part.amount) < abs(nearest.balance - part.amount) else [nearest]
                groups.setdefault(tuple(each.code for each in best), ([], best))[0].append(part)
                break
    return replace(split, links=[*split.links, *(Link(tuple(parts), tuple(kin)) for parts, kin in groups.values())])


def _best_split(register: Register, free: list[Account], units: list[str]) -> Split:
    found = register.draft.columns
    product = found.get("product")
    others = [each for each in register.draft.profiles if each is not product and not each.is_date]
    others = [each for each in others if not each.is_number or "code" in each.heading.casefold()]
    columns = [each for each in [product, *sorted(others, key=lambda each: len(each.codes))] if each]
    best: tuple[tuple[Decimal, bool], Split] | None = None
    for by in [None, *(each for each in columns if 1 < len(each.codes) <= MOST_PARTS)]:
        for split in _splits(register, by, units):
            split = replace(split, links=link_parts(split.parts, free))
            # A pool hides differences among its accounts, so a split that needs none is better.
            merit = split.explained, all(len(link.accounts) == 1 for link in split.links)
            if best is None or merit > best[0]:
                best = merit, split
            if merit == (Decimal(1), True):
                return split
        if by and best and best[0][0] == 1:
            break
    assert best
    return best[1]


def _unit_of(draft: Draft) -> int:
    stated = stated_unit(draft.columns["principal"].heading) or stated_unit(" ".join(draft.grid.titles))
    return UNITS[stated or "rupee"]


def _splits(register: Register, by: Profile | None, units: list[str]) -> Iterator[Split]:
    draft = register.draft
    sums = _sums(register, by)
    is_negative = sum(amount < 0 for _, amount, _ in sums) > 0.2 * len(sums)
    signs: list[tuple[str | None, int]]
    if _is_signed(draft):
        signs = [(None, 1)]
    elif is_negative:
        signs = [("credit_positive", -1), ("debit_positive", 1)]
    else:
        leaning = sum(speaks_of("borrowers", each) - speaks_of("lenders", each) for each in draft.grid.headings)
        signs = [(None, turn) for turn in ((1, -1) if leaning >= 0 else (-1, 1))]
    for unit in units if _unit_of(draft) == 1 else ["rupee"]:
        # Half of the last digit shown.
        slack = Decimal("0.005") * UNITS[unit] * _unit_of(draft)
        for sign, turn in signs:
            parts = [
                _part(register, value, turn * amount * UNITS[unit], slack * rows if slack > 1 else Decimal(0))
                for value, amount, rows in sums
            ]
            yield Split(by, parts, sign, None if unit == "rupee" else unit)


def _part(register: Register, value: str | None, amount: Decimal, slack: Decimal) -> Part:
    def heads(text: str) -> tuple[str, ...]:
        found = names.readings(names.words_of(text), DEBIT if amount >= 0 else CREDIT, register.is_bank)
        return tuple(each.head for each in found if each.head in HOLDS_CONTRACTS and not (each.is_weak and value))

    caption = register.draft.grid.caption
    return Part(value, amount, slack, heads(value or ""), heads(caption), terms_in(value or caption))


def _sums(register: Register, by: Profile | None) -> list[tuple[str | None, Decimal, int]]:
    draft = register.draft
    indexes = {values.label: values.index for values in draft.profiles}
    kept = [f"not list_contains(?, coalesce(trim(c{indexes[label]}), ''))" for label in draft.skip]
    share = draft.columns.get("share_pct")
    own = f" * coalesce(try_cast(rtrim(c{share.index}, '% ') as decimal(9, 4)) * 0.01, 1)" if share else ""
    return register.sample.connection.execute(
        f"""
        select {f"coalesce(trim(c{by.index}), '')" if by else "null"} as part,
            coalesce(sum(coalesce(carrying_amount, cast(principal as decimal(24, 2)){own})), 0), count(*)
        from records inner join cells using (row_key) where {" and ".join(kept) or "true"} group by part order by part
        """,
        list(draft.skip.values()),
    ).fetchall()


def _apply(register: Register, split: Split) -> None:
    draft = register.draft
    register.links = split.links
    draft.more |= {key: value for key, value in (("sign", split.sign), ("unit", split.unit)) if value}
    if split.unit:
        draft.remarks.append(
            f"The file does not say that it is in {split.unit}s, but so read it adds up to the ledger."
        )
    codes = {part.value or "": UNKNOWN for part in split.parts}
    for link in split.links:
        main = [each for each in link.accounts if not each.marks & {"adjusts", "valuation"}] or link.accounts
        for part in link.parts:
            codes[part.value or ""] = max(main, key=lambda each: (part.affinity(each), abs(each.balance))).code
    if split.by is None or (len(set(codes.values())) == 1 and split.by is not draft.columns.get("gl_code")):
        draft.placed.drop("gl_code")
        draft.constants["gl_code"] = next(iter(codes.values()))
        return
    is_own = split.by is draft.columns.get("gl_code")
    draft.placed.put("gl_code", split.by)
    draft.values["gl_code"] = {
        value: code for value, code in codes.items() if value and value != code and not (is_own and code == UNKNOWN)
    }
