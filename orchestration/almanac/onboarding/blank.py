"""An empty book."""

import json
from datetime import date, timedelta
from itertools import groupby
from pathlib import Path

from almanac import rulebook
from almanac.book.folders import Book
from almanac.extracts.sources import is_litter
from almanac.support.errors import AlmanacError
from almanac.support.files import write_csv
from almanac.support.words import columns

BLANK_EXTRACTS = {
    "trial_balance": "gl_code name debit credit",
    "positions": "id gl_code principal rate rate_type next_reset_date repayment frequency instalment next_due_date"
    " maturity_date overdue_principal overdue_interest overdue_since asset_class provision counterparty product",
    "schedules": "id due_date principal interest",
}


def last_month_end(today: date) -> date:
    return today.replace(day=1) - timedelta(days=1)


def refuse_if_used(book: Book) -> None:
    if book.root.is_file() or any(not is_litter(path.name) for path in book.root.glob("*")):
        raise AlmanacError(f"{book.root} is not empty, and nothing in it was changed. Name a new folder.")


def write_settings(book: Book, regime: str, entity: str, more: str = "") -> None:
    template = (Path(__file__).parent / "almanac.yaml").read_text(encoding="utf-8")
    text = f"entity: {json.dumps(entity, ensure_ascii=False)}\nregime: {regime}\n{template}{more}"
    book.root.mkdir(parents=True, exist_ok=True)
    book.settings_file.write_text(text, encoding="utf-8")
    on_balance_sheet = [head for head in rulebook.heads().values() if not head.is_off_balance]
    families = [
        f"{family.replace('_', ' ').capitalize()}\n"
        + columns([[f"  {head.name}", head.description] for head in heads], 2)
        for family, heads in groupby(on_balance_sheet, lambda head: head.family)
    ]
    (book.root / "heads.txt").write_text("\n\n".join(families) + "\n", encoding="utf-8")


def write_blank_book(book: Book, regime: str, entity: str, as_of: date) -> None:
    refuse_if_used(book)
    write_settings(book, regime, entity)
    write_csv(book.root / "chart.csv", ["gl_code", "head"], [])
    book.extracts(as_of).mkdir(parents=True)
    for name, header in BLANK_EXTRACTS.items():
        write_csv(book.extracts(as_of) / f"{name}.csv", header.split(), [])
