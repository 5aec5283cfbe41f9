"""The command line. Each command imports what it needs when it runs, so that --help stays quick."""

import sys

import click

from almanac import __version__
from almanac.commands import books, running
from almanac.errors import AlmanacError


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="almanac")
def almanac() -> None:
    """Turn a lender's ledger extracts into RBI's asset-liability returns.

    \b
    Exit status: 0 done (a limit breach is still a return), 2 a file or value cannot be used,
    3 figures disagree, 1 anything else.
    """


for command in (books.demo, books.init, running.check, running.run):
    almanac.add_command(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A terminal that has no rupee sign must not stop a run.
        getattr(stream, "reconfigure", lambda **_: None)(errors="replace")
    try:
        almanac(prog_name="almanac")
    except AlmanacError as fault:
        click.echo(f"\n{fault}", err=True)
        sys.exit(fault.exit_status)
    except OSError as fault:
        click.echo(f"\n{fault.filename or 'A file'} cannot be used: {fault.strerror or fault}.", err=True)
        sys.exit(1)
