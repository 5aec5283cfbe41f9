"""Which accounts a register's parts add up to."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from typing import TypeVar

from almanac.onboarding import names
from almanac.onboarding.heads import Account

# Some sets add up to anything by chance, so only a few things are ever picked from, or left out of, a short list.
MOST_PICKED, LONGEST_LIST = 3, 24
RUPEE = Decimal(1)
Item = TypeVar("Item")


@dataclass(frozen=True)
class Part:
    """The rows with one value in some column, or with None the whole register."""

    value: str | None
    # As the ledger would hold it, debits positive.
    amount: Decimal
    # How far rounding in the file could have moved the amount.
    slack: Decimal
    # The heads that its name suggests, and those that the file's does.
    heads: tuple[str, ...]
    file_heads: tuple[str, ...]
    words: frozenset[str]

    @property
    def is_distinctive(self) -> bool:
        """Round sums are often equal by chance."""
        return len(str(round(abs(self.amount) / max(self.slack, RUPEE))).strip("0")) > 3

    def affinity(self, account: Account) -> tuple[bool, int, bool]:
        return (
            account.head in self.heads[:1],
            len(self.words & terms_in(account.label)),
            account.head in self.file_heads,
        )

    def could_be(self, account: Account) -> bool:
        if account.head == "fixed_asset":
            return self.is_distinctive or bool(self.words & terms_in(account.label))
        return self.is_distinctive or not self.heads or account.head in self.heads or not account.is_sure


@dataclass(frozen=True)
class Link:
    parts: tuple[Part, ...]
    accounts: tuple[Account, ...]

    @property
    def difference(self) -> Decimal:
        return abs(total(self.parts) - total(self.accounts))


def terms_in(name: str) -> frozenset[str]:
    return frozenset([*names.words_of(name).split(), *re.findall(r"[^\W_]+", name.casefold())]) - {"_"}


def total(items: Sequence[Part] | Sequence[Account]) -> Decimal:
    return sum((each.amount if isinstance(each, Part) else each.balance for each in items), Decimal(0))


def link_parts(parts: list[Part], accounts: list[Account]) -> list[Link]:
    """One to one, then one to many, many to one, and many to many. Parts that add up to nothing are left out."""
    links: list[Link] = []

    def left() -> tuple[list[Part], list[Account]]:
        taken = {account.code for link in links for account in link.accounts}
        linked = {part.value for link in links for part in link.parts}
        return [e for e in parts if e.amount and e.value not in linked], [e for e in accounts if e.code not in taken]

    for find in (_one_account, _many_accounts):
        for part in sorted(left()[0], key=lambda each: -abs(each.amount)):
            if found := find(part, left()[1]):
                links.append(Link((part,), found))
    while len(left()[0]) > 1 and (link := _many_parts(*left())):
        links.append(link)
    return links


def _agree(parts: Sequence[Part], accounts: Sequence[Account]) -> bool:
    return abs(total(parts) - total(accounts)) <= max(sum((each.slack for each in parts), Decimal(0)), RUPEE)


def _one_account(part: Part, accounts: list[Account]) -> tuple[Account, ...]:
    slack = max(part.slack, RUPEE)
    equal = [each for each in accounts if abs(each.balance - part.amount) <= slack and part.could_be(each)]
    return (max(equal, key=part.affinity),) if equal else ()


def _many_accounts(part: Part, accounts: list[Account]) -> tuple[Account, ...]:
    """Of one head, since all the part's contracts will take the head of one account."""
    alike = sorted(_by_head(accounts).items(), key=lambda each: each[0] not in part.heads)
    for head, kin in alike:
        if head in part.heads or part.is_distinctive or not part.heads:
            is_likely = head in (*part.heads, *part.file_heads)
            for chosen in _sets(kin, picks=is_likely):
                if len(chosen) > 1 and _agree([part], chosen):
                    return tuple(chosen)
    return ()


def _many_parts(parts: list[Part], accounts: list[Account]) -> Link | None:
    by_head: dict[tuple[str, ...], list[Part]] = defaultdict(list)
    for part in parts:
        by_head[part.heads[:1]].append(part)
    families: dict[str, list[Account]] = defaultdict(list)
    for account in accounts:
        families[names.family_of(account.head)].append(account)
    by_rupee = {round(each.balance): each for each in accounts}
    for chosen in [parts, *by_head.values(), *_picks(parts)]:
        near = (by_rupee.get(round(total(chosen)) + step) for step in (0, 1, -1))
        candidates = accounts if chosen[0].slack > 1 and len(accounts) < 200 else [each for each in near if each]
        for account in candidates if len(chosen) > 1 else ():
            if _agree(chosen, [account]) and all(part.could_be(account) for part in chosen):
                return Link(tuple(chosen), (account,))
    for chosen in [*by_head.values(), parts]:
        for kin in [*_by_head(accounts).values(), *families.values()]:
            for some in _sets(kin, picks=chosen is parts and any(each.is_distinctive for each in parts)):
                if some and _agree(chosen, some):
                    return Link(tuple(chosen), tuple(some))
    return None


def _by_head(accounts: list[Account]) -> dict[str, list[Account]]:
    found: dict[str, list[Account]] = defaultdict(list)
    for account in [each for each in accounts if each.head != "fixed_asset"]:
        found[account.head].append(account)
    return found


def _sets(accounts: list[Account], picks: bool) -> Iterator[Sequence[Account]]:
    main = [each for each in accounts if not each.marks & {"adjusts", "valuation", "staff"}]
    yield main
    yield accounts
    for group in dict.fromkeys(each.groups[:1] for each in main[:200]):
        yield [each for each in main if each.groups[:1] == group]
    if picks:
        yield from _picks(accounts)


def _picks(items: list[Item]) -> Iterator[list[Item]]:
    for count in range(1, MOST_PICKED + 1) if len(items) <= LONGEST_LIST else ():
        for picked in combinations(range(len(items)), count) if count < len(items) else ():
            yield [each for index, each in enumerate(items) if index not in picked]
            yield [items[index] for index in picked]
