"""What the registers say of the chart: heads confirmed, pools, adjustments, and accounts that lack contracts."""

from collections import defaultdict
from decimal import Decimal

from almanac import rulebook
from almanac.onboarding.heads import Account
from almanac.onboarding.matching import HOLDS_CONTRACTS, Register
from almanac.onboarding.names import family_of, side_of
from almanac.onboarding.sums import RUPEE, Link, Part, terms_in, total
from almanac.support.words import grouped

# Words that every such account has, and that so tell none apart.
COMMON = {"loan", "on", "account", "fee", "processing", "unamortised", "eir", "adjustment", "adj", "a", "c"}
NEEDS_CONTRACTS = "Its head needs dates, and no register adds up to it."
NEVER_DATED = ("fixed_asset", "other_asset", "other_liability", "reserves", "equity_capital", "perpetual_preference")


def settle_chart(accounts: list[Account], registers: list[Register]) -> Decimal:
    """Gives the most by which rounding in a file parts an account from its contracts, if it does."""
    linked = {account.code for register in registers for link in register.links for account in link.accounts}
    for register in registers:
        _take_in_revaluations(register, [each for each in accounts if each.code not in linked])
    rounding = Decimal(0)
    for link, owners in _merged(registers):
        _pool(list(link.accounts), accounts)
        slack = sum((part.slack for part in link.parts), Decimal(0))
        if link.difference <= max(slack, RUPEE):
            rounding = max(rounding, slack if link.difference > RUPEE else Decimal(0))
            _confirm(link, owners[0])
        else:
            _report(link, owners)
    linked = {account.code for register in registers for link in register.links for account in link.accounts}
    for account in accounts:
        if account.code not in linked:
            settle_without_contracts(
                account, [each for each in accounts if each.code in linked] if account.marks else []
            )
        if account.head == "npa_provision" and any("provision" in each.draft.columns for each in registers):
            # The contracts say whose it is.
            account.head = "loan_provision"
    return rounding


def _merged(registers: list[Register]) -> list[tuple[Link, list[Register]]]:
    """Links that share an account are one, as when each branch has its own file."""
    merged: list[tuple[Link, list[Register]]] = []
    for register in registers:
        for link in register.links:
            own = {account.code: account for account in link.accounts}
            joined = [each for each in merged if any(account.code in own for account in each[0].accounts)]
            merged = [each for each in merged if not any(each is other for other in joined)]
            own = {account.code: account for other, _ in joined for account in other.accounts} | own
            parts = (*(part for other, _ in joined for part in other.parts), *link.parts)
            merged.append((Link(parts, tuple(own.values())), [*(r for _, rs in joined for r in rs), register]))
    return merged


def _take_in_revaluations(register: Register, free: list[Account]) -> None:
    """A gain that the ledger holds is part of what the holdings are carried at, and must not be counted again."""
    found = register.draft.columns
    gains = [each for each in free if "valuation" in each.marks and each.head in register.heads]
    if not gains or "market_value" not in found or len(register.links) != 1:
        return
    (link,) = register.links
    (worth,) = register.sample.connection.execute("select coalesce(sum(market_value), 0) from records").fetchall()[0]
    if abs(worth - total(link.accounts) - total(gains)) <= max(link.parts[0].slack, RUPEE):
        register.draft.placed.put("carrying_amount", found["market_value"])
        whole = Part(None, worth, link.parts[0].slack, (), (), frozenset())
        register.links = [Link((whole,), (*link.accounts, *gains))]


def _pool(members: list[Account], accounts: list[Account]) -> None:
    if len(members) < 2:
        return
    joined, taken = {each.pool for each in members} - {""}, {each.pool for each in accounts}
    head = max(members, key=lambda each: abs(each.balance)).head
    names = (head if count == 1 else f"{head}_{count}" for count in range(1, len(taken) + 2))
    name = min(joined) if joined else next(each for each in names if each not in taken)
    for account in [*members, *(each for each in accounts if each.pool in joined)]:
        account.pool = name


def _confirm(link: Link, register: Register) -> None:
    suggested = [head for part in link.parts for head in (*part.heads, *part.file_heads)]
    is_dated = bool(register.draft.columns.keys() & {"maturity_date", "tenure", "instalments_left"})
    for account in link.accounts:
        is_misread = is_dated and account.head in NEVER_DATED
        if (account.is_sure and not is_misread) or not account.balance:
            continue
        own = [head for head in suggested if side_of(head) == account.side]
        if account.head in own or (account.head in HOLDS_CONTRACTS and not own and "listed" not in account.head):
            account.doubt = account.doubt if "listed" in account.head else ""
        elif own:
            account.head, account.doubt = (
                own[0],
                f"Its name does not say, but {register.draft.grid.name} adds up to it.",
            )
        elif account.head not in HOLDS_CONTRACTS and is_dated:
            # The register's other accounts say what it lists.
            kin = [each.head for other in register.links for each in other.accounts if each.side == account.side]
            usual = "term_loan" if account.balance > 0 else "term_borrowing"
            account.head = max(sorted(set(kin) & set(HOLDS_CONTRACTS)), key=kin.count, default=usual)
            account.head = "term_loan" if family_of(account.head) == "advances" else account.head
            account.doubt = f"Its name does not say, but {register.draft.grid.name} adds up to it."


def _report(link: Link, owners: list[Register]) -> None:
    listed = " + ".join(each.label for each in link.accounts[:3]) + (" and others" if len(link.accounts) > 3 else "")
    held, added = (grouped(abs(amount)) for amount in (total(link.accounts), total(link.parts)))
    said = f"{listed} holds {held}, but its contracts add up to {added}."
    for register in owners:
        register.draft.remarks.append(said)
    for account in link.accounts:
        if account.head in NEVER_DATED and "maturity_date" in owners[0].draft.columns:
            account.doubt = f"{owners[0].draft.grid.name} lists dated contracts under it, and its head has no dates."


def settle_without_contracts(account: Account, held: list[Account]) -> None:
    """`held` are the accounts that have contracts."""
    if account.marks & {"adjusts", "valuation"}:
        _adjust(account, held)
    elif "staff" in account.marks and account.head == "term_loan":
        account.head, account.doubt = (
            "other_asset",
            "Staff loans are term_loan if a register lists them, and none does.",
        )
    elif account.balance and "needs_dates" in rulebook.heads()[account.head].traits:
        account.doubt = f"{account.doubt} {NEEDS_CONTRACTS}".strip()


def _adjust(account: Account, held: list[Account]) -> None:
    main = [each for each in held if not each.is_adjustment and family_of(each.head) == family_of(account.head)]
    kin = [each for each in main if each.head == account.head] or (main if "adjusts" in account.marks else [])
    if not kin:
        if "needs_dates" in rulebook.heads()[account.head].traits:
            account.head = "intangible" if account.balance > 0 else "advance_income"
            account.doubt = "It adjusts accounts that have no contracts here, so it has nothing to follow."
        return
    own = terms_in(account.label) - COMMON
    by_likeness: dict[int, list[Account]] = defaultdict(list)
    for each in kin:
        by_likeness[len(own & terms_in(each.label))].append(each)
    followed = by_likeness[max(by_likeness)]
    account.head, account.is_adjustment = followed[0].head, True
    _pool([*followed, account], held)
    count = sum(each.pool == account.pool and not each.is_adjustment for each in held)
    others = f" and {count - 1} more" if count > 1 else ""
    account.doubt = f"It is taken as an adjustment, spread over the contracts of {followed[0].label}{others}."
