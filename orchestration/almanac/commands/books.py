"""demo, init and accept."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from almanac import rulebook
from almanac.book import Book
from almanac.commands.options import BOOK, DATE, REGIME, book_argument, near
from almanac.commands.running import run_and_report
from almanac.demo.writing import AS_OF, DEFAULT_REGIME, write_demo
from almanac.settings.fields import as_name
from almanac.settings.reading import read_settings
from almanac.starting import accepting
from almanac.starting.blank import last_month_end, write_blank_book
from almanac.starting.drafting import draft_book, dump_mapping
from almanac.words import choose_from, columns, counted, long_date, printable

LATER = "later"


@click.command()
@click.argument("book", type=BOOK, default="demo-book")
@click.option("--regime", type=REGIME, default=DEFAULT_REGIME, show_default=True)
def demo(book: Book, regime: str) -> None:
    """Write an invented lender's book, and run it."""
    write_demo(book, regime)
    click.echo(f"The invented lender's book is in {near(book.root)}", err=True)
    run_and_report(book, AS_OF)


@click.command()
@book_argument
@click.option("--regime", type=REGIME, default=DEFAULT_REGIME, show_default=True)
@click.option(
    "--from",
    "folder",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Your own exports, to draft the book from.",
)
@click.option("--entity", default="Your Company Limited", help="The lender's name, as the returns print it.")
@click.option("--as-of", type=DATE, help="The first reporting date.  [default: the files' own, or the last month-end]")
def init(book: Book, regime: str, folder: Path | None, entity: str, as_of: date | None) -> None:
    """Start a book: blank, or drafted from your own files."""
    if folder:
        drafted = draft_book(book, folder, regime, entity, as_of)
        as_of = drafted.as_of
        click.echo(columns([[each["file"], each.get("sheet", ""), each["kind"]] for each in drafted.mappings], 3))
        for note in drafted.notes:
            click.echo(printable(note))
        click.echo(
            f"\nDrafted these mappings and {counted(drafted.accounts, 'account')}. "
            f"No guess is used until you accept it."
        )
        first_step = f"almanac accept {near(book.root)}"
    else:
        as_of = as_of or last_month_end(date.today())
        write_blank_book(book, regime, entity, as_of)
        first_step = f"Fill the files in extracts/{as_of}, and give each account a head in chart.csv (see heads.txt)."
    click.echo(f"Started {near(book.root)} for {printable(entity)}, under {regime}, as on {long_date(as_of)}. Next:")
    click.echo(
        f"  1. {first_step}\n  2. almanac check {near(book.root)} --as-of {as_of}\n  3. "
        f"almanac run {near(book.root)} --as-of {as_of}"
    )


@click.command()
@book_argument
@click.option("--all", "is_all", is_flag=True, help="Accept every guess as it stands, without asking.")
def accept(book: Book, is_all: bool) -> None:
    """Review the guesses that `init --from` made."""
    read_settings(book)
    accepted = waiting = 0
    for index, guessed in list(accepting.guessed_mappings(book)):
        mapping = guessed if is_all else _review_mapping(guessed)
        if mapping and mapping.get("constants", {}).get("gl_code") != "?":
            accepting.save_mapping(book, index, mapping)
            accepted += 1
        else:
            waiting += 1
    chart = accepting.DraftChart(book)
    if chart.guesses() and not is_all:
        click.echo(f"\nPress Enter to accept an account's head, or type another (see heads.txt), or {LATER}.")
    for row in chart.guesses():
        head = row["head"] if is_all else _review_head(row)
        if head and head != LATER:
            chart.accept(row, head)
            accepted += 1
        else:
            waiting += 1
    click.echo(
        f"Accepted {accepted}."
        + (f" {waiting} still need an answer: run `almanac accept` without --all." if waiting else " No guess is left.")
    )


def _review_mapping(mapping: dict[str, Any]) -> dict[str, Any] | None:
    while True:
        click.echo("\n" + "\n".join(map(printable, dump_mapping(mapping).splitlines())) + f"\n{accepting.CORRECTIONS}")
        answer = click.prompt(f"Correction, or {LATER}", default="", show_default=False).strip()
        if answer.casefold() in ("", "y", "yes"):
            return mapping
        if answer.casefold() in (LATER, "n", "no"):
            return None
        try:
            mapping = accepting.corrected(mapping, answer)
        except ValueError as fault:
            click.echo(printable(str(fault)))


def _review_head(row: dict[str, str]) -> str:
    valid = [name for name, head in rulebook.heads().items() if not head.is_off_balance]
    while True:
        head = as_name(
            click.prompt(printable(f"{row['gl_code']} {row.get('name', '')}".strip()), default=row["head"] or LATER)
        )
        if head in (*valid, LATER):
            return head
        click.echo(choose_from(head, valid))
