"""A book drafted from the lender's own files."""

import re
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from almanac.book import Book
from almanac.errors import UnusableInput
from almanac.extracts.cells import cell_reader
from almanac.extracts.chart import Chart
from almanac.extracts.containers.opening import sheets_of, unpack
from almanac.extracts.containers.sheet import Sheet
from almanac.extracts.dates import read_date
from almanac.extracts.faults import FaultLog, Unreadable
from almanac.extracts.header import find_headers, first_rows, normal
from almanac.extracts.records import Record, SheetReader
from almanac.extracts.sources import files_in, matches
from almanac.files import write_csv
from almanac.settings.mapping import FileMapping
from almanac.starting.blank import last_month_end, refuse_if_used, write_settings
from almanac.starting.guessing import clues, guess_head, guess_layout, guess_value

DATE_IN_TEXT = re.compile(r"(?i)(?<!\d)(\d{4}-\d\d-\d\d|\d{8}|\d\d?[-./ ]?(\d\d?|[a-z]{3,9})[-./ ,]+\d{2,4})(?!\d)")
DATE_IN_NAME = re.compile(
    r"(?i)[\s_-]*(\d[\d\s_.-]*|(?<![a-z])(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)+"
)
MOST_CODES = 200


@dataclass
class Draft:
    path: Path
    sheet: Sheet
    mapping: dict[str, Any]

    def reader(self, as_of: date, **changes: Any) -> SheetReader:
        mapping = FileMapping.model_validate(self.mapping | changes)
        (header,) = find_headers([self.sheet], mapping)
        return SheetReader(self.path.name, header, mapping, as_of, Chart([]))


@dataclass(frozen=True)
class Drafted:
    as_of: date
    mappings: list[dict[str, Any]]
    accounts: int
    notes: list[str]


def dump_mapping(mapping: dict[str, Any]) -> str:
    text: str = yaml.safe_dump([mapping], sort_keys=False, allow_unicode=True, width=100)
    return "".join(f"  {line}\n" for line in text.splitlines())


def draft_book(book: Book, folder: Path, regime: str, entity: str, as_of: date | None) -> Drafted:
    refuse_if_used(book)
    notes: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        drafts = [draft for path in files_in(folder) for draft in _drafts(path, Path(scratch), notes)]
        ledgers = [draft for draft in drafts if draft.mapping["kind"] == "trial_balance"]
        if not ledgers:
            raise UnusableInput(
                "\n".join(
                    [
                        *notes,
                        f"No trial balance was recognised in {folder}. It needs a column of accounts, "
                        f"and debits and credits or a balance.",
                    ]
                )
            )
        as_of = as_of or _date_in(ledgers + drafts) or last_month_end(date.today())
        try:
            accounts = {account["gl_code"]: account for draft in ledgers for account in _accounts(draft, as_of)}
            for draft in drafts:
                if draft.mapping["kind"] == "positions":
                    notes += _complete_positions(draft, as_of, accounts)
        except Unreadable as fault:
            raise UnusableInput(f"{fault.problem}: {fault.value or ''}. {fault.remedy}") from None
    mappings = [_shortened(draft, drafts) for draft in drafts]
    write_settings(book, regime, entity, "\nextracts:\n" + "".join(map(dump_mapping, mappings)))
    chart = [[code, each.get("name"), guess_head(each["names"], each["net"]), True] for code, each in accounts.items()]
    write_csv(book.root / "chart.csv", ["gl_code", "name", "head", "guess"], chart)
    book.extracts(as_of).mkdir(parents=True)
    for path in {draft.path for draft in drafts}:
        shutil.copyfile(path, book.extracts(as_of) / path.name)
    return Drafted(as_of, mappings, len(chart), notes)


def _drafts(path: Path, scratch: Path, notes: list[str]) -> Iterator[Draft]:
    try:
        sheets = sheets_of(unpack(path, scratch)[0][1])
        guesses = [(sheet, guess) for sheet in sheets if (guess := guess_layout(first_rows(sheet)))]
    except Unreadable as fault:
        notes.append(f"{path.name} was left out. {fault.problem}. {fault.remedy}")
        return
    if not guesses:
        notes.append(
            f"{path.name} was left out: its headings are not those of a trial balance, contracts or a schedule."
        )
    for sheet, (kind, columns) in guesses if sheets and sheets[0].is_workbook else guesses[:1]:
        yield Draft(
            path,
            sheet,
            {"file": path.name, "kind": kind}
            | ({"sheet": sheet.name} if len(sheets) > 1 and sheet.is_workbook else {})
            | {"columns": columns},
        )


def _date_in(drafts: list[Draft]) -> date | None:
    for draft in drafts:
        words = [
            cell
            for _, cells in first_rows(draft.sheet)[:8]
            for cell in cells
            if re.search(r"(?i)\b(as (on|at|of)|to|ended)\b", cell)
        ]
        for text in [*words, draft.path.stem.replace("_", " ")]:
            # A period ends on the reporting date.
            for found in reversed(DATE_IN_TEXT.findall(text)):
                with suppress(Unreadable):
                    return read_date(found[0], date.today())
    return None


def _records(reader: SheetReader) -> Iterator[Record]:
    return (record for record, _ in reader.records(FaultLog(None)))


def _accounts(draft: Draft, as_of: date) -> list[Record]:
    def read(**changes: Any) -> list[Record]:
        reader = draft.reader(as_of, **changes)
        return [
            record
            | {"net": record.get("balance") or (record.get("debit") or 0) - (record.get("credit") or 0)}
            | {"names": [record.get("name") or record["gl_code"], *reader.groups_of.get(record["gl_code"], [])]}
            for record in list(_records(reader))
            if record.get("gl_code")
        ]

    listed, ungrouped = read(groups=False), read(groups=True)
    # Listing every group once more leaves a trial balance in balance, so that proves nothing by itself.
    is_named_by_code = "name" not in draft.mapping["columns"]
    if (
        sum(each["net"] for each in ungrouped) == 0
        and len(listed) - len(ungrouped) > 1
        and (is_named_by_code or sum(each["net"] for each in listed))
    ):
        draft.mapping["groups"] = True
        return ungrouped
    return listed


def _complete_positions(draft: Draft, as_of: date, accounts: dict[str, Record]) -> list[str]:
    mapping, columns = draft.mapping, draft.mapping["columns"]
    has_account = "gl_code" in columns or "head" in columns
    constants = {} if has_account else {"gl_code": "?"}
    if {"instalment", "instalments_left", "flat_rate"} & columns.keys():
        constants |= {name: value for name, value in (("repayment", "emi"), ("frequency", "1M")) if name not in columns}
    mapping["constants"] = constants
    _guess_codes(draft, as_of)
    totals: dict[str | None, Decimal] = defaultdict(Decimal)
    for record in _records(draft.reader(as_of)):
        held = record.get("carrying_amount") or record.get("principal") or Decimal(0)
        totals[record.get("gl_code" if has_account else "product")] += held
    if (
        totals
        and any(total < 0 for total in totals.values())
        and not any(total > 0 and accounts.get(code or "", {}).get("net", 1) > 0 for code, total in totals.items())
    ):
        is_asset = not has_account or any(
            total < 0 < accounts.get(code or "", {}).get("net", 0) for code, total in totals.items()
        )
        mapping["sign"] = "credit_positive" if is_asset else "debit_positive"
    if has_account:
        return []

    def account_holding(total: Decimal) -> str | None:
        return next(
            (code for code, each in accounts.items() if total and abs(abs(each["net"]) - abs(total)) <= 1), None
        )

    by_product = {product: account_holding(total) for product, total in totals.items()}
    if code := account_holding(sum(totals.values(), Decimal(0))):
        constants["gl_code"] = code
    elif "product" in columns and all(by_product.values()) and None not in by_product:
        del constants["gl_code"]
        columns["gl_code"] = columns["product"]
        mapping.setdefault("values", {})["gl_code"] = by_product
    else:
        return [
            f"{draft.path.name} names no account, and its total matches none. Give its gl_code "
            f"when you review the guesses."
        ]
    return []


def _guess_codes(draft: Draft, as_of: date) -> None:
    """The file's own codes for Almanac's choices, and its closed accounts."""
    reader = draft.reader(as_of)
    status = [
        index
        for index, heading in enumerate(reader.header.headings)
        if re.fullmatch(clues()["closed"]["heading"], normal(heading))
    ]
    watched = {name: index for name, index in reader.places.items() if name in clues()["values"]}
    codes: dict[int, set[str]] = {index: set() for index in [*watched.values(), *status]}
    for _, cells in reader.rows(FaultLog(None)):
        for index, seen in codes.items():
            if len(seen) < MOST_CODES:
                seen.add(cells[index].strip())
    for name, index in watched.items():
        read = cell_reader(reader.table.columns[name], reader.mapping, as_of, is_month_first=False)
        for code in sorted(codes[index]):
            try:
                read(code)
            except Unreadable:
                if value := guess_value(name, code):
                    draft.mapping.setdefault("values", {}).setdefault(name, {})[code] = value
    for index in status:
        if closed := sorted(code for code in codes[index] if re.fullmatch(clues()["closed"]["values"], normal(code))):
            draft.mapping["skip"] = {reader.header.headings[index]: closed}


def _shortened(draft: Draft, drafts: list[Draft]) -> dict[str, Any]:
    """Without what goes without saying, and with a pattern that next month's file will match too."""
    pattern = re.sub(r"\*+", "*", DATE_IN_NAME.sub("*", draft.path.stem) + "*") + draft.path.suffix
    is_its_own = not pattern.startswith("*") and all(
        each.path == draft.path or not matches(each.path.name, pattern) for each in drafts
    )
    columns = {name: heading for name, heading in draft.mapping["columns"].items() if normal(heading) != name}
    mapping = draft.mapping | {"file": pattern if is_its_own else draft.path.name, "columns": columns, "guess": True}
    return {key: value for key, value in mapping.items() if value}
