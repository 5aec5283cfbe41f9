"""Arguments that several commands share."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.settings.model import RETURNS
from almanac.book.tables import EARLIEST_YEAR

LATEST_YEAR = 2200


class _Book(click.ParamType[Book]):
    name = "folder"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Book:
        return value if isinstance(value, Book) else Book(Path(value).resolve())


class _Date(click.ParamType[date]):
    name = "date"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> date:
        try:
            day = date.fromisoformat(str(value))
        except ValueError:
            self.fail(f"{value} is not a date. Write it as 2026-09-30.", param, ctx)
        if not EARLIEST_YEAR <= day.year <= LATEST_YEAR:
            self.fail(f"{value} is not between {EARLIEST_YEAR} and {LATEST_YEAR}.", param, ctx)
        return day


BOOK, DATE = _Book(), _Date()
REGIME = click.Choice(rulebook.regimes(), case_sensitive=False)
book_argument = click.argument("book", type=BOOK)
only_option = click.option(
    "--only", multiple=True, type=click.Choice(RETURNS), help="Publish only this return. Can be repeated."
)
as_of_option = click.option("--as-of", type=DATE, required=True, help="The reporting date, as in 2026-09-30.")
return_option = click.option("--return", "name", type=click.Choice(RETURNS), default="sls", show_default=True)
currency_option = click.option(
    "--currency", default="INR", show_default=True, callback=lambda _, __, text: text.upper()
)
top_option = click.option("--top", type=click.IntRange(1), default=15, show_default=True, help="How many rows to show.")
csv_option = click.option("--csv", "is_csv", is_flag=True, help="Write every row as CSV to standard output.")


def near(path: Path) -> Path:
    """The path as the user would type it from here."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
