"""serve, status, verify and alerts."""

from collections import deque
from pathlib import Path

import click

from almanac.alerts.outbox import Outbox
from almanac.analysis import status as book_status
from almanac.book import audit, calendar
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.options import book_argument, near
from almanac.support.errors import AlmanacError
from almanac.support.words import columns, counted, printable

LOOPBACK = ("127.0.0.1", "localhost", "::1")


@click.command()
@book_argument
@click.option("--port", type=click.IntRange(1, 65535), default=3000, show_default=True)
@click.option("--host", default=LOOPBACK[0], show_default=True, help="The UI has no login: think before changing this.")
def serve(book: Book, port: int, host: str) -> None:
    """Run the Dagster UI, with the schedules and sensors switched on."""
    read_settings(book)
    click.echo("Starting Dagster.", err=True)
    from almanac.pipeline import server

    def on_ready() -> None:
        who = "anyone on this machine" if host in LOOPBACK else "ANYONE WHO CAN REACH THIS PORT"
        click.echo(
            f"Almanac is at http://{f'[{host}]' if ':' in host else host}:{port}, with its schedules "
            f"and sensors running."
        )
        click.echo(f"The UI has no login: {who} can see the figures and start runs.")
        click.echo(f"Logs are in {near(book.state / 'logs')}. Stop it with Ctrl-C.")

    def on_restart(lost: Path) -> None:
        click.echo(f"{near(lost.resolve())} was deleted. Starting Dagster again.", err=True)

    server.serve(book, host, port, on_ready, on_restart)


@click.command()
@book_argument
def status(book: Book) -> None:
    """List each date's returns, breaches, filing deadlines and sign-offs."""
    settings = read_settings(book)
    rows = list(book_status.status_rows(book, settings, calendar.today()))
    click.echo(
        columns([["Date", "Return", "State", "Breaches", "File by"], *rows], 5)
        if rows
        else "This book has no dates yet."
    )
    signed = book_status.sign_off_lines(book)
    for line in [*signed, *book_status.waiting_dates(book, settings), *Outbox(book, settings).waiting()]:
        click.echo(printable(line))


@click.command()
@book_argument
def verify(book: Book) -> None:
    """Check every published file against its manifest, and the sign-offs and the audit trail."""
    if not book.settings_file.exists() and not (book.root / "returns").is_dir():
        raise AlmanacError(f"{book.root} is not a book.")
    count, damage = book_status.verify(book)
    if damage:
        raise AlmanacError(
            "\n".join(
                [*map(printable, damage), f"{counted(len(damage), 'difference')} in {counted(count, 'version')}."]
            )
        )
    click.echo(f"{counted(count, 'version')} checked: every file is as it was published.")
    for last in deque(audit.entries(book), maxlen=1):
        click.echo(f"The audit trail is unbroken. It ends at entry {last.number}, whose hash is {last.hash}.")


@click.command()
@book_argument
@click.option("--test", "is_test", is_flag=True, help="Send a test alert to every channel.")
def alerts(book: Book, is_test: bool) -> None:
    """Retry the alerts that could not be delivered, or send a test."""
    settings = read_settings(book)
    if not settings.alerts:
        raise AlmanacError("No channel is set. Add one under `alerts:` in almanac.yaml.")
    outbox = Outbox(book, settings)
    if is_test:
        results = outbox.test(calendar.today())
        click.echo("\n".join(f"{channel}: {error or 'delivered'}" for channel, error in results))
        if any(error for _, error in results):
            raise AlmanacError("The test alert did not reach every channel.")
    elif waiting := outbox.deliver():
        raise AlmanacError("\n".join(waiting))
    else:
        click.echo("No alert is waiting.")
