"""users and audit."""

import sys
from collections import deque
from datetime import date

import click

from almanac.book import audit as trail
from almanac.book import users as accounts
from almanac.book.folders import Book
from almanac.cli.options import DATE, book_argument, near
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.words import columns, printable, shortened

name_argument = click.argument("name")
stdin_option = click.option(
    "--password-stdin", "is_piped", is_flag=True, help="Read the password from standard input, and do not ask."
)


@click.group()
def users() -> None:
    """Say who may use the desk: viewers read, makers prepare and submit, checkers approve."""


@users.command("add")
@book_argument
@name_argument
@click.option("--role", type=click.Choice(accounts.ROLES, case_sensitive=False), required=True)
@stdin_option
def add(book: Book, name: str, role: str, is_piped: bool) -> None:
    """Add a user."""
    _demand_book(book)
    accounts.check_new_name(book, name)
    user = accounts.add_user(book, name, role, _password(name, is_piped))
    click.echo(f"Added {user.name} as a {user.role}.")


@users.command("list")
@book_argument
def list_users(book: Book) -> None:
    """List the users and their roles."""
    _demand_book(book)
    rows = [[user.name, user.role] for user in accounts.read_users(book).values()]
    none = f"This book has no users. Add one: almanac users add {near(book.root)} NAME --role maker"
    click.echo(columns([["Name", "Role"], *rows], 2) if rows else none)


@users.command("passwd")
@book_argument
@name_argument
@stdin_option
def passwd(book: Book, name: str, is_piped: bool) -> None:
    """Give a user a new password, and end their logins."""
    _demand_book(book)
    name = accounts.find_user(book, name).name
    accounts.set_password(book, name, _password(name, is_piped))
    click.echo(f"Changed the password of {name}, whose logins have ended.")


@users.command("remove")
@book_argument
@name_argument
def remove(book: Book, name: str) -> None:
    """Remove a user, and end their logins. What they signed stands."""
    _demand_book(book)
    click.echo(f"Removed {accounts.remove_user(book, name).name}, whose logins have ended.")


@click.command()
@book_argument
@click.option("--as-of", type=DATE, help="Only what concerns this reporting date.")
@click.option("--csv", "is_csv", is_flag=True, help="Write every entry, in full, as CSV to standard output.")
@click.option("--top", type=click.IntRange(1), default=50, show_default=True, help="How many of the latest to show.")
def audit(book: Book, as_of: date | None, is_csv: bool, top: int) -> None:
    """Show or export the audit trail: who did what, and when."""
    _demand_book(book)
    chosen = (entry for entry in trail.entries(book) if as_of is None or entry.as_of == str(as_of))
    if is_csv:
        trail.export(book, sys.stdout, chosen)
    else:
        rows = [
            [
                str(each.number),
                each.at[:19].replace("T", " "),
                f"{each.actor} ({each.via})",
                each.action,
                each.as_of or "",
                shortened(trail.describe(each), 200),
            ]
            for each in deque(chosen, maxlen=top)
        ]
        header = ["Entry", "When (UTC)", "Who", "Did", "Date", "Details"]
        click.echo(columns([header, *rows], len(header)) if rows else "The audit trail has no such entries yet.")
    if damage := trail.damage(book):
        raise AlmanacError("\n".join([*map(printable, damage), "The audit trail is not as it was written."]))


def _demand_book(book: Book) -> None:
    if not book.settings_file.is_file():
        raise UnusableInput(f"{book.root} has no almanac.yaml. Name a book's folder, or start one with `almanac init`.")


def _password(name: str, is_piped: bool) -> str:
    if is_piped:
        text = sys.stdin.buffer.read(8 * accounts.LONGEST_PASSWORD).decode("utf-8-sig", errors="surrogateescape")
        return text.rstrip("\r\n")
    if not sys.stdin.isatty():
        raise UnusableInput("There is no terminal at which to ask for the password. Pipe it in, with --password-stdin.")
    return str(click.prompt(f"Password for {name}", hide_input=True, confirmation_prompt=True, err=True))
