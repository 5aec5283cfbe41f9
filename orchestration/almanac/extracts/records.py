"""A sheet's rows to typed records, one cell at a time: slower than DuckDB, and able to say what is wrong."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from almanac.extracts import derived
from almanac.extracts.amounts import NIL, SPACES_AND_DASHES, Written
from almanac.extracts.cells import cell_reader, check_range
from almanac.extracts.chart import Chart
from almanac.extracts.containers.sheet import Row
from almanac.extracts.dates import proven_order
from almanac.extracts.faults import Fault, FaultLog, Unreadable
from almanac.extracts.groups import accounts_only, shows_groups
from almanac.extracts.header import Header, stated_unit
from almanac.extracts.layout import Layout
from almanac.extracts.tables import TABLES
from almanac.settings.mapping import FileMapping
from almanac.words import UNITS, to_paisa

# The amounts that are a ledger's debit or credit. Any other is a size, whatever its sign in the file.
BALANCES = {"principal", "carrying_amount", "balance"}
LEDGER_TABLES = ("trial_balance", "schedules", "differences")
MOST_CRORE = 10_000
Record = dict[str, Any]


class SheetReader:
    def __init__(self, name: str, header: Header, mapping: FileMapping, as_of: date, chart: Chart) -> None:
        self.name, self.header, self.mapping, self.as_of, self.chart = name, header, mapping, as_of, chart
        self.table = TABLES[mapping.kind]
        self.places = {name: header.index_of(name) for name in self.table.columns if name in header.found}
        self.filtered_ids: set[str] = set()
        self.groups_of: dict[str, list[str]] = {}

    @cached_property
    def columns(self) -> list[str]:
        names = [*self.places, *self.mapping.constants]
        return list(dict.fromkeys([*names, *derived.derived_from(names)]))

    @cached_property
    def units(self) -> dict[str, str]:
        """Each amount's unit, where the mapping, its heading or the title says it is not the rupee."""
        in_title = stated_unit(" ".join(cell for _, cells in self.header.titles for cell in cells))
        units = {
            name: self.mapping.unit or stated_unit(self.header.headings[index]) or in_title or "rupee"
            for name, index in self.places.items()
            if self.table.columns[name].kind == "amount"
        }
        return {name: unit for name, unit in units.items() if unit != "rupee"}

    def rows(self, faults: FaultLog) -> Iterator[Row]:
        def report(fault: Unreadable, number: int, column: str | None, value: str | None) -> None:
            faults.add(Fault(fault.problem, fault.remedy, self.name, number, column and self.label(column), value))

        mapping = self.mapping
        if mapping.kind == "trial_balance" and mapping.groups is None:
            has_groups = shows_groups(Layout(self.header, mapping, lambda *_: None), self.chart.has)
            mapping = mapping.model_copy(update={"groups": has_groups})
        layout = Layout(self.header, mapping, report)
        rows: Iterable[Row] = layout.records()
        if mapping.groups:
            accounts = list(accounts_only(layout, self.chart.has))
            self.groups_of = {row[1][layout.key or 0].strip(): groups for row, groups in accounts}
            rows = [row for row, _ in accounts]
        filters = [
            (self.header.index_of(f"filter {heading}"), {value.casefold() for value in values}, is_kept)
            for is_kept, listed in ((True, self.mapping.keep), (False, self.mapping.skip))
            for heading, values in listed.items()
        ]
        for number, cells in rows:
            if not filters or all(
                (cells[at].strip().casefold() in values) == is_kept for at, values, is_kept in filters
            ):
                yield number, cells
            elif "id" in self.places:
                self.filtered_ids.add(self.mapping.id_prefix + cells[self.places["id"]].strip())

    def records(self, faults: FaultLog) -> Iterator[tuple[Record, bool]]:
        """Each record, and whether all of it could be read."""
        is_month_first = self._date_order(faults) == "month_first"
        readers = {
            name: cell_reader(self.table.columns[name], self.mapping, self.as_of, is_month_first=is_month_first)
            for name in self.columns
        }
        amounts = [name for name in self.columns if self.table.columns[name].kind == "amount"]
        required = self.table.required
        for number, cells in self.rows(faults):
            texts = {name: cells[index] for name, index in self.places.items()} | self.mapping.constants
            record: Record = {}
            failed: dict[str, Unreadable] = {}
            for name, text in texts.items():
                if text or name in self.mapping.values:
                    try:
                        record[name] = readers[name](text)
                    except Unreadable as fault:
                        failed[name] = fault
            for name in amounts:
                try:
                    if record.get(name) is not None:
                        record[name] = self._amount(name, record, number, texts[name], faults)
                except Unreadable as fault:
                    failed[name], record[name] = fault, None
            for name in required:
                if record.get(name) is None and name not in failed:
                    if name in amounts and NIL.fullmatch(texts[name].translate(SPACES_AND_DASHES).strip()):
                        record[name] = Decimal(0)
                    else:
                        failed[name] = Unreadable(f"{name} is blank", "Fill it in, or remove the row.")
            if self.mapping.id_prefix and record.get("id"):
                record["id"] = self.mapping.id_prefix + record["id"]
            for name, each in failed.items():
                faults.add(
                    Fault(each.problem, each.remedy, self.name, number, self.label(name), texts[name], record.get("id"))
                )
            yield record, not failed

    def label(self, column: str) -> str:
        heading = self.mapping.columns.get(column)
        return f"{heading} ({column})" if heading else column

    def _amount(self, name: str, record: Record, number: int, text: str, faults: FaultLog) -> Decimal | None:
        written: Written = record[name]
        # No ledger account would show up this misreading.
        is_unreconciled = self.table.name not in LEDGER_TABLES and not record.get("gl_code")
        is_as_typed = name not in self.units and self.mapping.sign == "own_side"
        if written.side == "cr" and written.number < MOST_CRORE and is_unreconciled and is_as_typed:
            remedy = "Write it in rupees, without Cr. If this file does mark credits so, set `sign:` in its mapping."
            raise Unreadable("Cr could mean crore or credit", remedy)
        exact = self._signed(name, written, record) * UNITS[self.units.get(name, "rupee")]
        column = self.table.columns[name]
        check_range(exact, column)
        amount = to_paisa(exact)
        if amount != exact and abs(amount - exact) > abs(exact) * Decimal("1e-14"):
            problem, remedy = "An amount finer than a paisa was rounded", "Round it in the export to choose how."
            faults.add(
                Fault(problem, remedy, self.name, number, self.label(name), text, record.get("id"), is_warning=True)
            )
        return None if column.zero_is_blank and amount == 0 else amount

    def _signed(self, name: str, written: Written, record: Record) -> Decimal:
        amount, side = written
        if name in ("debit", "credit"):
            if side is None and self.mapping.sign != "own_side":
                return abs(amount)
            return -amount if side not in (None, "dr" if name == "debit" else "cr") else amount
        if name not in BALANCES or self.table.name == "schedules":
            return abs(amount) if side or self.mapping.sign != "own_side" else amount
        side = side or record.get("dr_cr")
        if side and amount < 0 and not (side == "cr" and name == "balance"):
            raise Unreadable("An amount has both a minus sign and Dr or Cr", "Keep one of them.")
        if side:
            debit = abs(amount) if side == "dr" else -abs(amount)
        elif self.mapping.sign == "own_side":
            return amount
        else:
            debit = amount if self.mapping.sign == "debit_positive" else -amount
        return debit if name == "balance" or self.chart.is_asset(record.get("gl_code"), record.get("head")) else -debit

    def _date_order(self, faults: FaultLog) -> str | None:
        """Decided from every date in the file before any is read."""
        places = {name: index for name, index in self.places.items() if self.table.columns[name].kind == "date"}
        if not places:
            return None
        proofs: dict[str, tuple[int, str, str]] = {}
        seen: set[str] = set()
        for number, cells in self.rows(FaultLog(None)):
            for name, index in places.items():
                if cells[index] not in seen and len(seen) < 10**6:
                    seen.add(cells[index])
                    if order := proven_order(cells[index].strip()):
                        proofs.setdefault(order, (number, name, cells[index]))
        if self.mapping.date_order:
            return self.mapping.date_order
        if len(proofs) == 2:
            (day_row, _, day_text), (number, name, text) = proofs["day_first"], proofs["month_first"]
            remedy = f"Row {day_row} has '{day_text}', day first. Export the file again with one order."
            faults.add(
                Fault(
                    "Dates are written both day first and month first",
                    remedy,
                    self.name,
                    number,
                    self.label(name),
                    text,
                )
            )
            return None
        if self.header.sheet.is_workbook and proofs and _looks_half_converted(seen):
            number, name, text = next(iter(proofs.values()))
            remedy = (
                "Its other dates may have day and month swapped. Export again, or set `date_order:` to vouch for them."
            )
            faults.add(
                Fault(
                    "A spreadsheet left only the dates after the 12th as text",
                    remedy,
                    self.name,
                    number,
                    self.label(name),
                    text,
                )
            )
        return next(iter(proofs), None)


def _looks_half_converted(texts: set[str]) -> bool:
    """Excel set to the other order turns 05-10-2026 into 10 May, and leaves 25-10-2026 as text."""
    cells = [text for text in texts if re.fullmatch(r"\d{4}-\d\d-\d\d", text)]
    left_as_text = [text for text in texts if re.match(r"\d{1,2}[-/.]\d{1,2}[-/.]", text)]
    could_be_swapped = any(text[5:7] != text[8:] for text in cells) and all(int(text[8:]) <= 12 for text in cells)
    return could_be_swapped and all(map(proven_order, left_as_text))
