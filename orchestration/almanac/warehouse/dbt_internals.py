"""All that Almanac uses of dbt beyond `dbtRunner`. test_internals.py fails if an upgrade breaks it."""

import re
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.contracts.graph.manifest import Manifest
from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder

# The macros that dbt calls from Python, and not from another macro.
CALLED_BY_DBT = ("list_schemas", "create_schema", "list_relations_without_caching")
JINJA = re.compile(r"{[{%#]")
SELECTED = "selected"


def save_compiled(manifest: Any, path: Path) -> None:
    """Keeps only what building needs. dbt wraps every macro afresh for each node, and has five hundred."""
    for node in manifest.nodes.values():
        if node.compiled_code and not JINJA.search(node.compiled_code):
            node.raw_code = node.compiled_code
            if getattr(node, "test_metadata", None):
                node.test_metadata.kwargs = {}
        node.compiled, node.compiled_code, node.extra_ctes_injected = False, None, False
        node.description = ""
        for column in node.columns.values():
            column.description = ""
    uncompiled = [node for node in manifest.nodes.values() if JINJA.search(node.raw_code)]
    materializations = [
        name
        for name, macro in manifest.macros.items()
        if macro.package_name == manifest.metadata.project_name and macro.name.startswith("materialization_")
    ]
    keep_macros(manifest, [*materializations, *(name for node in uncompiled for name in node.depends_on.macros)])
    manifest.files, manifest.docs, manifest.unit_tests = {}, {}, {}
    path.write_bytes(manifest.to_msgpack(extended_mashumaro_encoder))


def keep_macros(manifest: Any, needed: Iterable[str]) -> None:
    """Drops every macro that neither dbt nor one of these calls."""
    waiting, kept = [*needed, *(f"macro.dbt.{name}" for name in CALLED_BY_DBT)], set()
    while waiting:
        if (name := waiting.pop()) not in kept:
            kept.add(name)
            waiting += manifest.macros[name].depends_on.macros
    manifest.macros = {name: macro for name, macro in manifest.macros.items() if name in kept}
    manifest._macros_by_name = manifest._macros_by_package = None


def load(path: Path) -> Any:
    return Manifest.from_msgpack(path.read_bytes(), decoder=extended_mashumuro_decoder)


def select(manifest: Any, names: Collection[str]) -> str:
    """A selector for these nodes. dbt searches the whole graph for each name that it is given, so they get one tag."""
    for node in manifest.nodes.values():
        node.tags = [tag for tag in node.tags if tag != SELECTED] + [SELECTED] * (node.name in names)
    return f"tag:{SELECTED}"


def close_connections() -> None:
    DuckDBConnectionManager.close_all_connections()
