"""The command line. Dagster, dbt and Great Expectations are imported only by the commands that use them."""

import gc
import logging
import sys

import click
import duckdb

from almanac import __version__
from almanac.commands import asking, batches, books, deciding, operating, running
from almanac.errors import AlmanacError


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="almanac")
def almanac() -> None:
    """Turn a lender's ledger extracts into RBI's asset-liability returns.

    \b
    Exit status: 0 done (a limit breach is still a return), 2 a file or value cannot be used,
    3 figures disagree, 1 anything else.
    """


for module in (books, running, asking, deciding, operating, batches):
    for command in vars(module).values():
        if isinstance(command, click.Command):
            almanac.add_command(command)


def main() -> None:
    # Otherwise the libraries' own notices reach the terminal.
    logging.getLogger().addHandler(logging.NullHandler())
    for stream in (sys.stdout, sys.stderr):
        # A terminal that has no rupee sign must not stop a run.
        getattr(stream, "reconfigure", lambda **_: None)(errors="replace")
    try:
        almanac(prog_name="almanac")
    except AlmanacError as fault:
        click.echo(f"\n{fault}", err=True)
        sys.exit(fault.exit_status)
    except duckdb.Error as fault:
        click.echo(f"\nThe warehouse cannot be used: {fault}", err=True)
        sys.exit(1)
    except OSError as fault:
        click.echo(f"\n{fault.filename or 'A file'} cannot be used: {fault.strerror or fault}.", err=True)
        sys.exit(1)
    finally:
        gc.freeze()
