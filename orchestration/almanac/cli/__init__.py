"""The command line: it asks and shows, and has no logic of its own. A command imports only what it uses."""

import gc
import logging
import sys
from importlib import import_module

import click
import duckdb

from almanac import __version__
from almanac.support.errors import AlmanacError

COMMANDS = {
    "books": ["demo", "init", "accept"],
    "run": ["check", "run"],
    "explain": ["explain"],
    "diff": ["diff"],
    "portal": ["fill", "compare"],
    "what_if": ["what-if", "study"],
    "desk": ["desk"],
    "operations": ["status", "verify", "serve", "alerts"],
    "users": ["users", "audit"],
    "backfill": ["backfill", "worker"],
}


class Commands(click.Group):
    """Imports only the module of the command that is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(name for names in COMMANDS.values() for name in names)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # For a name that is misspelt, click needs them all to suggest one.
        for module in [module for module, names in COMMANDS.items() if cmd_name in names] or COMMANDS:
            for command in vars(import_module(f"almanac.cli.{module}")).values():
                if isinstance(command, click.Command) and command.name in COMMANDS[module]:
                    self.add_command(command)
        return super().get_command(ctx, cmd_name)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="almanac")
def almanac() -> None:
    """Turn a lender's ledger extracts into RBI's asset-liability returns.

    \b
    Exit status: 0 done (a limit breach is still a return), 2 a file or value cannot be used,
    3 figures disagree, 1 anything else.
    """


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
