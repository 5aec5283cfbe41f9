"""A book drafted from the lender's own files."""

import math
import re
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from almanac.book.folders import Book
from almanac.book.tables import TABLES
from almanac.extracts.faults import Unreadable
from almanac.extracts.sources import files_in, matches
from almanac.onboarding.blank import last_month_end, refuse_if_used, write_settings
from almanac.onboarding.chart_file import write_chart
from almanac.onboarding.columns import place_columns
from almanac.onboarding.drafts import Draft
from almanac.onboarding.grids import Grid, grids_in
from almanac.onboarding.headings import KINDS
from almanac.onboarding.heads import Account, guess_heads
from almanac.onboarding.identities import keep_ids_apart
from almanac.onboarding.ledgers import draft_ledger, is_ledger, place_ledger
from almanac.onboarding.leftovers import name_unread
from almanac.onboarding.lenders import draft_lender_types
from almanac.onboarding.mapping_file import Guess
from almanac.onboarding.matching import Register, match_registers
from almanac.onboarding.names import words_of
from almanac.onboarding.periods import lasting_patterns, reporting_date
from almanac.onboarding.pools import settle_chart
from almanac.onboarding.profiles import first_profiles
from almanac.onboarding.registers import classify_by_days, draft_register, has_our_names, place_register
from almanac.onboarding.terms import draft_terms
from almanac.support.errors import UnusableInput
from almanac.support.words import grouped

PAPER = {"commercial_paper", "certificate_of_deposit"}


@dataclass
class Drafted:
    as_of: date
    guesses: list[Guess] = field(default_factory=list)
    accounts: list[Account] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: set[Path] = field(default_factory=set)
    # The most rupees by which a register's rounded amounts can differ from an account.
    rounding: int = 0


def is_bank(regime: str) -> bool:
    return regime.startswith("ucb")


def draft_book(book: Book, folder: Path, regime: str, entity: str, as_of: date | None) -> Drafted:
    refuse_if_used(book)
    drafted, tolerance = draft_files(files_in(folder), regime, as_of), ""
    if not drafted.accounts:
        needs = "It needs a column of accounts, and debits and credits or a balance."
        raise UnusableInput("\n".join([*drafted.notes, f"No trial balance was recognised in {folder}. {needs}"]))
    if drafted.rounding:
        rupees = grouped(drafted.rounding, places=0)
        drafted.notes.append(f"A register's amounts are rounded, so tolerance is set to {rupees} rupees.")
        why = "The most that a register's rounded amounts can differ from an account."
        tolerance = f"\n# {why}\ntolerance: {drafted.rounding}\n"
    write_settings(book, regime, entity, f"{tolerance}\nextracts:\n" + "".join(each.text() for each in drafted.guesses))
    write_chart(book, drafted.accounts)
    book.extracts(drafted.as_of).mkdir(parents=True)
    for path in drafted.files:
        shutil.copyfile(path, book.extracts(drafted.as_of) / path.name)
    return drafted


def draft_files(paths: list[Path], regime: str, as_of: date | None) -> Drafted:
    """Writes nothing. Without a trial balance among them, it has no accounts and no guesses."""
    notes: list[str] = []
    ours = [path for path in paths if _needs_no_mapping(path)]
    with tempfile.TemporaryDirectory() as scratch:
        grids = [grid for path in paths if path not in ours for grid in _grids(path, Path(scratch), notes)]
        drafted = Drafted(as_of or _date_of(grids), notes=notes)
        drafts, registers = _read(grids, drafted, is_bank(regime))
        if not drafted.accounts:
            return drafted
        drafted.rounding = _reconcile(drafts, registers, drafted, is_bank(regime))
    drafted.guesses = [Guess(_place(draft, grids) | draft.mapping(), draft.doubts) for draft in drafts]
    drafted.files = {*ours, *(draft.grid.path for draft in drafts)}
    return drafted


def _needs_no_mapping(path: Path) -> bool:
    return path.stem.casefold() in TABLES.keys() - {"chart", *KINDS}


def _grids(path: Path, scratch: Path, notes: list[str]) -> Iterator[Grid]:
    try:
        grids = list(grids_in(path, scratch))
    except Unreadable as fault:
        notes.append(f"{path.name} was left out. {fault.problem}. {fault.remedy}")
        return
    if not grids:
        notes.append(f"{path.name} was left out: it has no table of figures under headings.")
    yield from grids


def _date_of(grids: list[Grid]) -> date:
    titles = [title for grid in grids for title in grid.titles]
    return reporting_date(titles, [grid.caption for grid in grids]) or last_month_end(date.today())


def _read(grids: list[Grid], drafted: Drafted, is_bank: bool) -> tuple[list[Draft], list[Register]]:
    """Each table as the kind that it looks like. Any other is a register, perhaps with columns missing."""
    drafts, registers, as_of = [], [], drafted.as_of
    for grid in grids:
        profiles = first_profiles(grid, as_of)
        ledger, register, schedule = (
            place_ledger(profiles),
            place_register(profiles),
            place_columns("schedules", profiles),
        )
        is_dated = {"id", "due_date", "principal"} <= schedule.columns.keys()
        try:
            if is_ledger(grid, ledger, register):
                draft = Draft(grid, "trial_balance", profiles, ledger)
                _add_accounts(draft, draft_ledger(draft, as_of, is_bank), drafted)
            elif is_dated and (not schedule.columns["id"].is_unique or "schedule" in grid.caption.casefold()):
                draft = Draft(grid, "schedules", profiles, schedule)
            else:
                draft, sample = draft_register(grid, profiles, as_of)
                registers.append(Register(draft, sample, is_bank))
        except Unreadable as fault:
            drafted.notes.append(f"{grid.name} was left out. {fault.problem}. {fault.remedy}")
        else:
            drafts.append(draft)
    return sorted(drafts, key=lambda each: KINDS.index(each.kind)), registers


def _add_accounts(draft: Draft, accounts: list[Account], drafted: Drafted) -> None:
    known = {each.code for each in drafted.accounts}
    if any(each.code in known for each in accounts):
        draft.remarks.append("It lists accounts that another trial balance has. Drop one of the two.")
    drafted.accounts += [each for each in accounts if each.code not in known]


def _reconcile(drafts: list[Draft], registers: list[Register], drafted: Drafted, is_bank: bool) -> int:
    """Completes the chart and the registers from each other. Gives the tolerance that their rounding needs."""
    guess_heads(drafted.accounts, is_bank)
    match_registers(registers, drafted.accounts, drafted.as_of)
    holds_advances = any(
        words_of(each.label).startswith(("advance emi", "advance instalment")) for each in drafted.accounts
    )
    discounted = {each.head for each in drafted.accounts if "adjusts" in each.marks} & PAPER
    for register in registers:
        if holds_advances:
            # They are a liability in the ledger, so they have not come off the principal.
            register.draft.placed.drop("advance_instalments")
        if "head" not in register.draft.constants and not has_our_names(register.draft.profiles):
            draft_terms(register.draft, register.heads, bool(discounted & register.heads))
            classify_by_days(register.draft)
            if not is_bank:
                draft_lender_types(register.draft, register.heads)
            name_unread(register.draft)
        if "gl_code" in register.draft.missing:
            register.draft.remarks.append("It names no ledger account, and adds up to none.")
    keep_ids_apart(registers, [each for each in drafts if each.kind == "schedules"], drafted.as_of)
    return math.ceil(settle_chart(drafted.accounts, registers))


def _place(draft: Draft, grids: list[Grid]) -> dict[str, Any]:
    """`file` and `sheet`, as patterns that will fit next month's names and no other table's."""
    grid = draft.grid
    files = [each.path.name for each in grids if each.path != grid.path]
    # Compression is part of the ending: .csv.gz
    stem, ending = re.fullmatch(r"(?s)(.*?)((?:\.[a-zA-Z]{2,7})*)", grid.path.name).groups()  # type: ignore[union-attr]
    patterns = [each + ending for each in lasting_patterns(stem)]
    place = {
        "file": next((each for each in patterns if not any(matches(name, each) for name in files)), grid.path.name)
    }
    if grid.has_siblings:
        name = grid.sheet.name.strip()
        sheets = [each.sheet.name.strip() for each in grids if each.path == grid.path and each is not grid]
        patterns = lasting_patterns(name)[1:2]
        place["sheet"] = next((each for each in patterns if not any(matches(other, each) for other in sheets)), name)
    return place
