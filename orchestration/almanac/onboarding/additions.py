"""Drafts for what a book in use cannot yet read: files with no mapping, and accounts with no head."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from almanac.book.folders import Book
from almanac.book.locks import editing
from almanac.book.settings.editing import SettingsFile
from almanac.book.settings.mapping import FileMapping
from almanac.book.settings.model import Settings
from almanac.book.settings.reading import read_settings
from almanac.extracts.fault_report import headers_of
from almanac.extracts.faults import Unreadable
from almanac.extracts.sources import Source, files_in, matches, own_sources
from almanac.onboarding.chart_file import ChartFile
from almanac.onboarding.drafting import Drafted, draft_files, is_bank
from almanac.onboarding.headings import KINDS
from almanac.onboarding.heads import Account
from almanac.onboarding.mapping_file import Guess
from almanac.onboarding.new_accounts import accounts_of, guess_new_accounts, ledger_accounts
from almanac.support.words import grouped


@dataclass
class Added:
    mappings: int = 0
    accounts: int = 0
    notes: list[str] = field(default_factory=list)


def has_ledger(book: Book, as_of: date, settings: Settings) -> bool:
    return any(source.mapping.kind == "trial_balance" for source in own_sources(book, as_of, settings))


def draft_additions(book: Book, as_of: date, names: Collection[str] | None = None) -> Added:
    """For the date's files with these names, or for all. Each draft is saved as a guess, which no run uses."""
    settings, added, drafted = read_settings(book), Added(), None
    new = [path for path in _unknown_files(book, as_of, settings) if names is None or path.name in names]
    if new:
        # The known files are drafted too, as a register is placed by the accounts that the others leave.
        drafted = draft_files(files_in(book.extracts(as_of)), settings.regime, as_of)
        added.notes = [note for note in drafted.notes if any(note.startswith(path.name) for path in new)]
        if not drafted.accounts:
            added.notes.append(
                "No trial balance has been recognised, so nothing is drafted yet. "
                "It needs a column of accounts, and debits and credits or a balance."
            )
    with editing(book):
        # Someone may have drafted the same files meanwhile.
        settings, chart, file = read_settings(book), ChartFile(book), SettingsFile(book)
        guesses, accounts = [], []
        if drafted and drafted.accounts:
            unmapped = [path for path in new if not any(matches(path.name, each.file) for each in settings.extracts)]
            guesses = [_own(each, unmapped, book, as_of) for each in drafted.guesses]
            guesses = [each for each in guesses if any(matches(path.name, each.mapping["file"]) for path in unmapped)]
        if drafted and guesses:
            added.notes += _allow_rounding(file, settings, drafted)
            file.append("extracts", "".join(each.text() for each in guesses))
            accounts = _drafted_accounts(drafted, guesses, chart, settings)
        if accounts and chart.is_editable:
            # The chart first: its pools come only with a draft, and files that are still unmapped are drafted again.
            chart.add(accounts)
            chart.save()
        file.save()
        added.mappings, added.accounts = len(guesses), len(accounts) + add_new_accounts(book, as_of)
    return added


def _own(guess: Guess, unmapped: list[Path], book: Book, as_of: date) -> Guess:
    """A pattern must not take in another date's file that a mapping already reads."""
    pattern = guess.mapping["file"]
    own = [path.name for path in unmapped if matches(path.name, pattern)]
    settings = read_settings(book) if own else None
    earlier = [day for day in book.extract_dates() if day != as_of]
    if settings and any(matches(each.name, pattern) for day in earlier for each in own_sources(book, day, settings)):
        doubt = f"Another date has a file like {pattern} that is read differently, so only this name is matched."
        return Guess(guess.mapping | {"file": own[0]}, [*guess.doubts, doubt])
    return guess


def _unknown_files(book: Book, as_of: date, settings: Settings) -> list[Path]:
    """Those that nothing reads, or that have one of Almanac's names and not its columns."""
    sources, is_first = own_sources(book, as_of, settings), _is_first(book, settings)
    known = {
        source.path
        for source in sources
        if source.mapping in settings.extracts or source.mapping.kind not in KINDS or (not is_first and _reads(source))
    }
    return [path for path in files_in(book.extracts(as_of)) if path not in known]


def _is_first(book: Book, settings: Settings) -> bool:
    chart = ChartFile(book)
    return not settings.extracts and chart.is_editable and len(chart.guesses()) == len(chart.rows)


def _reads(source: Source) -> bool:
    try:
        return bool(list(headers_of(source)))
    except Unreadable:
        return False


def _allow_rounding(file: SettingsFile, settings: Settings, drafted: Drafted) -> list[str]:
    if drafted.rounding <= settings.tolerance:
        return []
    rupees = f"{grouped(drafted.rounding, places=0)} rupees"
    # It holds for every account and date, so only a book with nothing to lose has it raised unasked.
    if settings.extracts or file.get("tolerance"):
        return [f"A register's amounts are rounded, and may differ from the ledger by {rupees}. See the tolerance."]
    file.set(["tolerance"], str(drafted.rounding))
    return [f"A register's amounts are rounded, so the tolerance is set to {rupees}."]


def _drafted_accounts(drafted: Drafted, guesses: list[Guess], chart: ChartFile, settings: Settings) -> list[Account]:
    """All of them for an empty chart. Otherwise only the new accounts that the new registers add up to."""
    if not chart.rows:
        return drafted.accounts
    fresh = [Account(each.code, each.name, each.balance, each.groups) for each in drafted.accounts]
    lacking = {each.code for each in guess_new_accounts(fresh, chart, is_bank(settings.regime))}
    mappings = [FileMapping.model_validate(each.mapping) for each in guesses]
    named = {
        code for each in mappings for code in [each.constants.get("gl_code"), *each.values.get("gl_code", {}).values()]
    }
    pools = {each.pool for each in drafted.accounts if each.code in named} - {""}
    settled, taken = {each.code: each.pool for each in fresh if each.is_settled}, {each.pool for each in fresh}
    accounts = [each for each in drafted.accounts if each.code in lacking & named and not each.pool]
    for pool in sorted(pools):
        members = [each for each in drafted.accounts if each.pool == pool]
        free = next(name for count in range(len(taken) + 1) if (name := pool + "_new" * count) not in taken)
        name = next((settled[each.code] for each in members if settled.get(each.code)), free)
        accounts += [replace(each, pool=name) for each in members if each.code in lacking]
    return accounts


def add_new_accounts(book: Book, as_of: date) -> int:
    """Guesses those that the chart lacks. The caller is inside `editing`."""
    settings, chart = read_settings(book), ChartFile(book)
    if not chart.is_editable:
        return 0
    new = guess_new_accounts(list(ledger_of(book, as_of, settings).values()), chart, is_bank(settings.regime))
    if new:
        chart.add(new)
        chart.save()
    return len(new)


def redraft_accounts(book: Book, as_of: date) -> None:
    """After a trial balance's mapping has changed: the guesses for accounts that it no longer gives are dropped."""
    chart = ChartFile(book)
    if guesses := chart.guesses():
        ledger = ledger_accounts(book, read_settings(book), [])
        gone = {row["gl_code"] for row in guesses if not {row["gl_code"], row["gl_code"][1:]} & ledger.keys()}
        if gone and ledger:
            chart.rows = [row for row in chart.rows if row["gl_code"] not in gone]
            chart.save()
    add_new_accounts(book, as_of)


def ledger_of(book: Book, as_of: date, settings: Settings) -> dict[str, Account]:
    """The date's accounts, from those of its trial balances that can be read."""
    return {
        code: Account(code, name, balance, groups)
        for source in own_sources(book, as_of, settings)
        if source.mapping.kind == "trial_balance"
        for code, name, balance, groups in _balances(
            source.path, source.mapping.model_dump_json(exclude={"guess"}), as_of, source.path.stat().st_ctime_ns
        )
    }


@lru_cache(16)
def _balances(path: Path, mapping: str, as_of: date, _: int) -> list[tuple[str, str, Decimal, tuple[str, ...]]]:
    source = Source(path, path.name, FileMapping.model_validate_json(mapping))
    try:
        return [(each.code, each.name, each.balance, each.groups) for each in accounts_of(source, as_of)]
    except Unreadable:
        return []
