"""demo and init."""

from datetime import date

import click

from almanac.book import Book
from almanac.commands.options import BOOK, DATE, REGIME, book_argument, near
from almanac.commands.running import run_and_report


@click.command()
@click.argument("book", type=BOOK, default="demo-book")
@click.option("--regime", type=REGIME, default="nbfc", show_default=True)
def demo(book: Book, regime: str) -> None:
    """Write an invented lender's book, and run it."""
    from almanac.demo.writing import AS_OF, write_demo

    write_demo(book, regime)
    click.echo(f"The invented lender's book is in {near(book.root)}", err=True)
    run_and_report(book, AS_OF)


@click.command()
@book_argument
@click.option("--regime", type=REGIME, required=True)
@click.option("--entity", default="Your Company Limited", help="The lender's name, as the returns print it.")
@click.option("--as-of", type=DATE, help="The first reporting date.  [default: the last month-end]")
def init(book: Book, regime: str, entity: str, as_of: date | None) -> None:
    """Start a book, with commented settings and blank extracts."""
    from almanac.starting.blank import last_month_end, write_blank_book

    as_of = as_of or last_month_end(date.today())
    write_blank_book(book, regime, entity, as_of)
    click.echo(f"Started {near(book.root)}. Next:")
    click.echo("  1. Put the lender's name in almanac.yaml.")
    click.echo(f"  2. Fill the files in extracts/{as_of}, and give each account a head in chart.csv (see heads.txt).")
    click.echo(f"  3. almanac check {near(book.root)} --as-of {as_of}")
