"""desk."""

import shlex
from contextlib import suppress
from pathlib import Path

import click

from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.book.users import read_users
from almanac.cli.options import book_argument, near
from almanac.desk.site import DEFAULT_PORT, Site

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@book_argument
@click.option("--port", type=click.IntRange(1, 65535), default=DEFAULT_PORT, show_default=True)
@click.option("--host", default="127.0.0.1", show_default=True, help="Any other needs --certificate or --proxy.")
@click.option("--url", help="The address that users type, as in https://almanac.example.in.")
@click.option("--certificate", type=FILE, help="A TLS certificate, with its chain, in PEM.")
@click.option("--key", type=FILE, help="Its private key, if that is a file of its own.")
@click.option("--proxy", "proxies", metavar="ADDRESS", multiple=True, help="A proxy that ends TLS. Can be repeated.")
def desk(
    book: Book,
    port: int,
    host: str,
    url: str | None,
    certificate: Path | None,
    key: Path | None,
    proxies: tuple[str, ...],
) -> None:
    """Prepare, review and sign returns in a browser."""
    site = Site(host, port, url, certificate, key, proxies)
    read_settings(book)
    from almanac.desk import server

    def on_ready() -> None:
        click.echo(f"The desk is at {site.address}. Stop it with Ctrl-C.")
        if not read_users(book):
            click.echo(f"It has no user yet: almanac users add {shlex.quote(str(near(book.root)))} NAME --role maker")

    with suppress(KeyboardInterrupt):
        server.serve(book, site, on_ready)
