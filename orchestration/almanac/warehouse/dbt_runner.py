"""Running the dbt project in this process, from a manifest that is parsed once per release."""

import hashlib
import logging
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from almanac.support import project
from almanac.support.errors import AlmanacError
from almanac.support.paths import cache_folder, plain_path
from almanac.warehouse import database

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class NodeResult:
    unique_id: str
    status: str
    seconds: float
    message: str
    sql: str | None


@cache
def parsed_project() -> Path:
    """The folder with manifest.json. It is outside the package, which may be read-only."""
    identity = f"{project.digest()} {project.ROOT} {version('dbt-core')} {version('dbt-duckdb')}"
    try:
        caches = cache_folder()
        caches.mkdir(parents=True, exist_ok=True)
        folder = caches / hashlib.sha256(identity.encode()).hexdigest()[:20]
        if (folder / "manifest.json").is_file():
            return folder
        draft = Path(tempfile.mkdtemp(dir=caches))
    except OSError:
        folder = draft = Path(tempfile.mkdtemp(prefix="almanac-"))
    result = invoke(["parse", "--no-partial-parse"], draft, draft)
    if not result.success:
        raise AlmanacError(f"The dbt project cannot be parsed: {result.exception}")
    try:
        draft.rename(folder)
    except OSError:
        # Another process has just parsed it too.
        shutil.rmtree(draft)
    return folder


def build(folder: Path, selection: list[str], on_node: Callable[[str], None]) -> list[NodeResult]:
    """Builds and tests the selected models in the warehouse in `folder`."""
    from dbt.contracts.graph.manifest import Manifest

    manifest = Manifest.from_msgpack((parsed_project() / "partial_parse.msgpack").read_bytes(), decoder=_decoder())
    manifest.build_flat_graph()

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine" and event.data.node_info.resource_type == "model":
            on_node(f"{event.data.node_info.node_name}, step {event.data.index} of {event.data.total}")
        if event.info.level != "debug":
            log.info("dbt: %s", event.info.msg)

    arguments = [
        "build",
        "--exclude-resource-type",
        "unit_test",
        "--indirect-selection",
        "buildable",
        "--no-write-json",
    ]
    result = invoke(
        [*arguments, "--select", *selection], folder, folder / "dbt", manifest=manifest, callbacks=[on_event]
    )
    if result.exception:
        raise result.exception
    return [
        NodeResult(
            each.node.unique_id,
            str(each.status),
            each.execution_time,
            each.message or "",
            getattr(each.node, "compiled_code", None),
        )
        for each in result.result.results
    ]


def invoke(arguments: list[str], warehouse_folder: Path, target: Path, **runner_options: Any) -> Any:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    places = ["--project-dir", str(project.DBT_PROJECT), "--profiles-dir", str(project.DBT_PROJECT)]
    places += ["--target-path", str(target), "--log-path", str(target)]
    quiet = ["--log-level", "none", "--log-level-file", "none", "--no-use-colors", "--no-send-anonymous-usage-stats"]
    with _environment(warehouse_folder):
        try:
            return dbtRunner(**runner_options).invoke([*arguments, *places, *quiet])
        finally:
            DuckDBConnectionManager.close_all_connections()


def _decoder() -> Any:
    from dbt.parser.manifest import extended_mashumuro_decoder

    return extended_mashumuro_decoder


@contextmanager
def _environment(folder: Path) -> Iterator[None]:
    """Settings meant for the user's own dbt projects must not reach this one."""
    theirs = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    os.environ["ALMANAC_WAREHOUSE"] = str(plain_path(folder) / database.FILE_NAME)
    try:
        yield
    finally:
        os.environ.update(theirs)
