"""The accounts in a book's trial balances, and guesses for those that its chart lacks."""

from collections.abc import Iterator
from datetime import date

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.settings.fields import as_name
from almanac.book.settings.model import Settings
from almanac.extracts.chart import Chart, Entry
from almanac.extracts.fault_report import headers_of
from almanac.extracts.faults import Unreadable
from almanac.extracts.sampling import read_sheet
from almanac.extracts.sources import Source, find_sources
from almanac.onboarding.chart_file import ChartFile, is_true
from almanac.onboarding.heads import Account, guess_heads
from almanac.onboarding.ledgers import accounts_in
from almanac.onboarding.pools import settle_without_contracts
from almanac.onboarding.sums import terms_in


def ledger_accounts(book: Book, settings: Settings, notes: list[str]) -> dict[str, Account]:
    """Of every date, in the latest ledger's order, each with the latest balance that it had."""
    accounts: dict[str, Account] = {}
    for as_of in reversed(book.extract_dates()):
        for source in find_sources(book, as_of, settings):
            try:
                for account in accounts_of(source, as_of) if source.mapping.kind == "trial_balance" else ():
                    kept = accounts.setdefault(account.code, account)
                    kept.balance = kept.balance or account.balance
            except Unreadable as fault:
                notes.append(f"{source.name} of {as_of} was not searched for accounts. {fault.problem}. {fault.remedy}")
    return accounts


def accounts_of(source: Source, as_of: date) -> Iterator[Account]:
    for _, header in headers_of(source):
        yield from accounts_in(read_sheet(header.sheet, source.mapping, as_of))


def guess_new_accounts(accounts: list[Account], chart_file: ChartFile, is_bank: bool) -> list[Account]:
    """Those with a balance and no row in the chart. The heads already there count as their neighbours'."""
    rows = {row["gl_code"].strip(): row for row in chart_file.rows}
    chart = Chart(Entry(code, row["head"]) for code, row in rows.items())
    new = []
    for account in accounts:
        # A spreadsheet is kept from running a name such as -Misc by a quote before it.
        found = chart.entries_for(account.code) or chart.entries_for(f"'{account.code}")
        entries = [rows[entry.gl_code] for entry in found]
        if not entries and account.balance:
            new.append(account)
        elif entries and (head := as_name(entries[0]["head"])) in rulebook.heads():
            account.head, account.pool, account.is_settled = head, entries[0].get("pool", ""), True
            account.is_adjustment = is_true(entries[0].get("adjustment"))
    if new:
        guess_heads(accounts, is_bank)
    pooled = [each for each in accounts if each.pool and not each.is_adjustment]
    for account in new:
        _join_pool(account, [each for each in pooled if each.head == account.head])
    return new


def _join_pool(account: Account, kin: list[Account]) -> None:
    if not kin:
        settle_without_contracts(account, [])
        return
    likest = max(kin, key=lambda each: len(terms_in(each.label) & terms_in(account.label)))
    account.pool, account.is_adjustment = likest.pool, bool(account.marks & {"adjusts", "valuation"})
    account.doubt = f"{account.doubt} It is pooled with {likest.label}.".strip()
