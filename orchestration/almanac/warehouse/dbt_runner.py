"""Running the dbt project in this process, from a manifest that is compiled once per release."""

import hashlib
import json
import logging
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from filelock import FileLock

from almanac.support import project
from almanac.support.errors import AlmanacError
from almanac.support.files import flush_to_disk, replace_text
from almanac.support.paths import cache_folder, plain_path
from almanac.warehouse import database

log = logging.getLogger(__name__)
# For Dagster; as dbt parsed it, unit tests and all; and for a run.
MANIFEST, PARSED, COMPILED = "manifest.json", "partial_parse.msgpack", "compiled.msgpack"
LEAN = ["--no-populate-cache", "--no-write-json"]


@dataclass(frozen=True)
class NodeResult:
    unique_id: str
    status: str


@cache
def parsed_project() -> Path:
    """The folder with the manifests. It is outside the package, which may be read-only."""
    identity = f"{project.digest()} {project.ROOT} {version('dbt-core')} {version('dbt-duckdb')}"
    try:
        caches = cache_folder()
        caches.mkdir(parents=True, exist_ok=True)
        folder = caches / hashlib.sha256(identity.encode()).hexdigest()[:20]
        if (folder / COMPILED).is_file():
            return folder
        lock = FileLock(folder.with_suffix(".lock"))
        lock.acquire()
    except OSError:
        folder = Path(tempfile.mkdtemp(prefix="almanac-"))
        _compile(folder)
        return folder
    try:
        # Another process may have done it while this one waited.
        if not (folder / COMPILED).is_file():
            folder.mkdir(exist_ok=True)
            _compile(folder)
    finally:
        lock.release()
    return folder


def manifest() -> dict[str, Any]:
    """As in dbt's manifest.json, with only the sources, the models and their data tests."""
    return dict(json.loads((parsed_project() / MANIFEST).read_text(encoding="utf-8")))


def _compile(folder: Path) -> None:
    """The models take no variables, so their SQL is the same for every book."""
    from almanac.warehouse import dbt_internals

    with tempfile.TemporaryDirectory(dir=folder) as name:
        target = Path(name)
        result = parsed = invoke(["parse", "--no-partial-parse"], target, target)
        if parsed.success:
            result = invoke(
                ["compile", *LEAN, "--exclude", "resource_type:unit_test"], target, target, manifest=parsed.result
            )
        if not result.success:
            raise AlmanacError(f"The dbt project cannot be parsed: {result.exception}")
        written = json.loads((target / MANIFEST).read_text(encoding="utf-8"))
        replace_text(folder / MANIFEST, json.dumps(_without_unit_tests(written)))
        (target / PARSED).replace(folder / PARSED)
        dbt_internals.save_compiled(parsed.result, target / COMPILED)
        # This comes last and whole, as it says that the folder is ready.
        flush_to_disk(target / COMPILED)
        (target / COMPILED).replace(folder / COMPILED)


def _without_unit_tests(whole: dict[str, Any]) -> dict[str, Any]:
    nodes = {name: node | {"compiled_code": None} for name, node in whole["nodes"].items()}
    kept = nodes.keys() | whole["sources"].keys()
    maps = {
        links: {
            name: [each for each in linked if each in kept] for name, linked in whole[links].items() if name in kept
        }
        for links in ("parent_map", "child_map")
    }
    return whole | maps | {"nodes": nodes, "macros": {}, "docs": {}, "unit_tests": {}}


def build(folder: Path, selectors: list[str], on_node: Callable[[str], None]) -> list[NodeResult]:
    """Builds and tests what dbt's selectors pick, here, in the warehouse in `folder`."""
    from almanac.warehouse import dbt_internals

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine" and event.data.node_info.resource_type == "model":
            on_node(f"{event.data.node_info.node_name}, step {event.data.index} of {event.data.total}")
        if event.info.level != "debug":
            log.info("dbt: %s", event.info.msg)

    arguments = ["build", *LEAN, "--indirect-selection", "buildable", "--select", *selectors]
    compiled = dbt_internals.load(parsed_project() / COMPILED)
    result = invoke(arguments, folder, folder / "dbt", manifest=compiled, callbacks=[on_event])
    if result.exception:
        raise result.exception
    return [NodeResult(each.node.unique_id, str(each.status)) for each in result.result.results]


def invoke(arguments: list[str], warehouse_folder: Path, target: Path, **runner_options: Any) -> Any:
    from dbt.cli.main import dbtRunner

    from almanac.warehouse import dbt_internals

    places = ["--project-dir", str(project.DBT_PROJECT), "--profiles-dir", str(project.DBT_PROJECT)]
    places += ["--target-path", str(target), "--log-path", str(target)]
    quiet = ["--log-level", "none", "--log-level-file", "none", "--no-use-colors", "--no-send-anonymous-usage-stats"]
    with _environment(warehouse_folder):
        try:
            return dbtRunner(**runner_options).invoke([*arguments, *places, *quiet])
        finally:
            dbt_internals.close_connections()


@contextmanager
def _environment(folder: Path) -> Iterator[None]:
    """Settings meant for the user's own dbt projects must not reach this one."""
    theirs = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    os.environ["ALMANAC_WAREHOUSE"] = str(plain_path(folder) / database.FILE_NAME)
    try:
        yield
    finally:
        os.environ.update(theirs)
