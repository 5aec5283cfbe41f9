"""The real command in a process of its own, forked from one that has already imported Dagster, dbt and the rest."""

import multiprocessing
import os
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

CONTEXT = multiprocessing.get_context("forkserver")
PRELOADED = ["almanac.cli.run", "almanac.cli.explain", "almanac.pipeline.job", "dbt.cli.main"]
CONTEXT.set_forkserver_preload([*PRELOADED, "almanac.gate.validation"])


@dataclass
class Ended:
    status: int
    output: str


def _child(arguments, output, before, environment):
    from almanac.cli import main

    os.environ.update(environment)
    with Path(output).open("a") as file:
        os.dup2(file.fileno(), 1)
        os.dup2(file.fileno(), 2)
    sys.argv = ["almanac", *arguments]
    if before:
        before()
    main()


class Command:
    """`before` runs first in the child, to arrange a fault."""

    def __init__(self, *arguments, before=None, env=None):
        self.output = tempfile.NamedTemporaryFile("r")  # noqa: SIM115
        self.process = CONTEXT.Process(
            target=_child, args=(list(map(str, arguments)), self.output.name, before, env or {})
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
