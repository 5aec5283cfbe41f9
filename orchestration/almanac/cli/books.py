"""demo, init and accept."""

import shlex
import shutil
import sys
from datetime import date
from pathlib import Path

import click

from almanac.book import audit
from almanac.book.folders import Book
from almanac.book.locks import editing
from almanac.book.settings.company import LAYERS
from almanac.book.settings.reading import read_settings
from almanac.cli.options import BOOK, DATE, REGIME, book_argument, near
from almanac.cli.run import run_and_report
from almanac.demo.writing import AS_OF, DEFAULT_REGIME, write_demo
from almanac.desk.site import Site
from almanac.onboarding.blank import last_month_end, refuse_if_used, write_blank_book
from almanac.onboarding.company import describe_company, write_company
from almanac.onboarding.drafting import Drafted, draft_book
from almanac.onboarding.reviewing import Review
from almanac.support.words import counted, long_date, printable


@click.command()
@click.argument("book", type=BOOK, default="demo-book")
@click.option("--regime", type=REGIME, default=DEFAULT_REGIME, show_default=True)
def demo(book: Book, regime: str) -> None:
    """Write an invented lender's book, and run it."""
    write_demo(book, regime)
    audit.note_start(book, AS_OF, regime=regime, drafted_from="an invented lender")
    click.echo(f"The invented lender's book is in {near(book.root)}", err=True)
    run_and_report(book, AS_OF)
    # Under `make demo`, the command is not on the path.
    program = (
        "almanac" if shutil.which("almanac") else shlex.quote(str(near(Path(sys.executable).with_name("almanac"))))
    )
    folder = shlex.quote(str(near(book.root)))
    click.echo(
        f"\nTo open it in a browser, add a user and start the desk, which is then at {Site().address}\n"
        f"  {program} users add {folder} maker1 --role maker\n  {program} desk {folder}"
    )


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
@click.option("--layer", type=click.Choice(LAYERS, case_sensitive=False), help="An NBFC's layer.")
@click.option("--assets-crore", metavar="AMOUNT", help="An NBFC's total assets, in crore.")
@click.option("--takes-deposits/--no-deposits", default=None, help="Whether an NBFC takes public deposits.")
def init(
    book: Book, regime: str, folder: Path | None, entity: str, as_of: date | None, **about: str | bool | None
) -> None:
    """Start a book: blank, or drafted from your own files.

    An NBFC's layer and size decide whether RBI's minimum LCR binds it. At a terminal, they are asked for if not given.
    """
    refuse_if_used(book)
    company = describe_company(regime, about)
    if folder:
        drafted = draft_book(book, folder, regime, entity, as_of)
        as_of = drafted.as_of
        _report_draft(drafted)
        first_step = f"almanac accept {near(book.root)}"
    else:
        as_of = as_of or last_month_end(date.today())
        write_blank_book(book, regime, entity, as_of)
        first_step = f"Fill the files in extracts/{as_of}, and give each account a head in chart.csv (see heads.txt)."
    if company:
        write_company(book, company)
    audit.note_start(book, as_of, regime=regime, drafted_from=folder and folder.resolve())
    click.echo(f"Started {near(book.root)} for {printable(entity)}, under {regime}, as on {long_date(as_of)}. Next:")
    click.echo(
        f"  1. {first_step}\n  2. almanac check {near(book.root)} --as-of {as_of}\n  3. "
        f"almanac run {near(book.root)} --as-of {as_of}"
    )


def _report_draft(drafted: Drafted) -> None:
    for guess in drafted.guesses:
        click.echo(printable(f"{guess.name}: {guess.mapping['kind']}"))
        for doubt in guess.doubts:
            click.echo(printable(f"  {doubt}"))
    for note in drafted.notes:
        click.echo(printable(note))
    doubted = sum(bool(account.doubt) for account in drafted.accounts)
    click.echo(
        f"\nDrafted these mappings and {counted(len(drafted.accounts), 'account')}, {doubted} of them with a doubt. "
        f"No guess is used until you accept it."
    )


@click.command()
@book_argument
@click.option("--all", "is_all", is_flag=True, help="Accept every guess as it stands, without asking.")
def accept(book: Book, is_all: bool) -> None:
    """Review the guesses that `init --from` made, and the accounts that the chart lacks."""
    read_settings(book)
    review = Review(book, is_all)
    with editing(book):
        try:
            review.mappings()
            review.heads()
        finally:
            if review.accepted:
                audit.record(book, "guesses_accepted", accepted=review.accepted, without_asking=is_all)
    left = f"{review.waiting} still need an answer: run `almanac accept` without --all."
    click.echo(f"Accepted {review.accepted}. {left if review.waiting else 'No guess is left.'}")
