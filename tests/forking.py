"""The real command in a process of its own, forked from one that has already imported Dagster, dbt and the rest."""

import multiprocessing
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

CONTEXT = multiprocessing.get_context("forkserver")
PRELOADED = ["almanac.cli.run", "almanac.cli.explain", "almanac.pipeline.job", "scipy.optimize", "altair"]
# A run that finds these imported starts no process for them.
CONTEXT.set_forkserver_preload([*PRELOADED, "almanac.gate.validation", "almanac.warehouse.dbt_worker", "dbt.cli.main"])


@dataclass
class Ended:
    status: int
    output: str


def _child(arguments, output, errors, before, environment):
    from almanac.cli import main

    os.environ.update(environment)
    for descriptor, name in ((1, output), (2, errors or output)):
        with Path(name).open("a") as file:
            os.dup2(file.fileno(), descriptor)
    sys.argv = ["almanac", *arguments]
    if before:
        before()
    main()


class Command:
    """`before` runs first in the child, to arrange a fault."""

    def __init__(self, *arguments, before=None, env=None, errors=None):
        self.output = tempfile.NamedTemporaryFile("r")  # noqa: SIM115
        self.process = CONTEXT.Process(
            target=_child, args=(list(map(str, arguments)), self.output.name, errors, before, env or {})
        )
        self.process.start()

    def wait(self):
        self.process.join(400)
        if self.process.is_alive():
            self.process.kill()
        with self.output:
            ended = Ended(self.process.exitcode, self.output.read())
        assert "Traceback" not in ended.output, ended.output
        return ended


def command(*arguments, status=0, **options):
    ended = Command(*arguments, **options).wait()
    assert ended.status == status, ended.output
    return ended.output


def forked(*arguments):
    """As `harness.almanac`, with the two streams apart."""
    with tempfile.NamedTemporaryFile("r") as errors:
        ended = Command(*arguments, errors=errors.name).wait()
        return subprocess.CompletedProcess(arguments, ended.status, ended.output, errors.read())
