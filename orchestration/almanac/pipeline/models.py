"""The dbt models as assets, and their tests as checks."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from typing import Any

import dagster as dg

from almanac.gate import preview
from almanac.gate.suites import suites
from almanac.pipeline import head_start, metadata
from almanac.pipeline.gate import early_verdicts
from almanac.pipeline.intake import current_inputs
from almanac.pipeline.session import DATES, Session
from almanac.pipeline.translation import translated
from almanac.support.words import counted
from almanac.warehouse import building

Event = dg.MaterializeResult[None] | dg.AssetCheckResult | dg.AssetCheckEvaluation
Nodes = Mapping[str, Mapping[str, Any]]
LARGE_SOURCES = {"source.almanac.extracts.positions", "source.almanac.extracts.schedules"}


def model_assets(manifest: dict[str, Any], needed: set[str]) -> dg.AssetsDefinition:
    nodes: Nodes = {key: node for key, node in manifest["nodes"].items() if key in needed}
    by_name = {node["name"]: node for node in nodes.values() if node["resource_type"] == "model"}
    before_the_tie = {nodes[key]["name"] for key in lineage(manifest, preview.TABLES) if key in nodes}
    assets, checks = translated(manifest)

    @dg.multi_asset(
        specs=[_described(spec, by_name[spec.key.path[-1]]) for spec in assets if spec.key.path[-1] in by_name],
        check_specs=[check for check in checks if check.asset_key.path[-1] in by_name],
        partitions_def=DATES,
        can_subset=True,
    )
    def models(context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]) -> Iterator[Event]:
        selected = {key.path[-1] for key in context.selected_asset_keys}
        tests = {key.name: key for key in context.selected_asset_check_keys}
        selected |= tests.keys()
        # A book that does not tie to its ledger is refused before anything is projected.
        first = selected & before_the_tie if session.reconciles and selected >= set(preview.TABLES) else set()
        if first:
            with session.stage("Staging the book"):
                yield from _build(session, nodes, first, tests)
                # SQL foresees the verdict, so that a sound book does not wait for Great Expectations.
                is_doubted = not session.outcome.failure and preview.foresees_failure(session.warehouse.connection)
            if is_doubted:
                yield from early_verdicts(session)
        if not session.outcome.failure:
            with session.stage("Projecting and slotting"):
                events = _build(session, nodes, selected - first, tests)
                yield from islice(events, 1)
                # dbt is under way, and does not wait for this.
                if session.reconciles:
                    head_start.for_publishing(session.warehouse.book, session.warehouse.as_of)
                yield from events
        if session.outcome.failure:
            raise dg.Failure(str(session.outcome.failure), allow_retries=False)

    return models


def _layer(node: Mapping[str, Any]) -> str:
    """The folder under models/, or under models/returns/."""
    _, folder, *rest = node["fqn"]
    return str(rest[0] if folder == "returns" else folder)


def _described(spec: dg.AssetSpec, node: Mapping[str, Any]) -> dg.AssetSpec:
    promised = {name: column["data_type"] for name, column in node["columns"].items()}
    return spec.replace_attributes(group_name=_layer(node), metadata=metadata.shape(promised, node["columns"]))


def _build(session: Session, nodes: Nodes, names: set[str], tests: Mapping[str, dg.AssetCheckKey]) -> Iterator[Event]:
    warehouse = session.warehouse
    current_inputs(warehouse)
    warehouse.stamp(**{suite.gate: "" for suite in suites()})
    uncounted = {node["name"] for node in nodes.values() if _is_costly_to_count(nodes, node)}
    for done in building.build(warehouse, names, uncounted):
        node = nodes.get(done.unique_id, {})
        if done.status in ("error", "fail"):
            # At once: if the disk is full, Dagster's next event will fail too, and say less.
            session.fail(RuntimeError(f"{done.unique_id}: {done.message}"))
        if node.get("name") in tests and done.status != "skipped":
            key, shown = tests[node["name"]], {"rows": metadata.table(done.failing_rows)} if done.failing_rows else {}
            yield dg.AssetCheckResult(
                asset_key=key.asset_key, check_name=key.name, passed=done.status == "pass", metadata=shown
            )
        elif node.get("name") in names and done.status == "success":
            shape = metadata.shape(done.column_types, node["columns"], done.rows)
            yield dg.MaterializeResult(asset_key=node["name"], metadata=shape | {"seconds": done.seconds})
    tested = len(names & tests.keys())
    session.progress.detail(f"{counted(len(names) - tested, 'table')}, {counted(tested, 'test')}")


def lineage(manifest: dict[str, Any], models: Collection[str]) -> set[str]:
    """The unique ids of these models, of every model and source that they draw on, and of all their tests."""
    nodes: Nodes = manifest["nodes"]
    waiting, found = [key for key, node in nodes.items() if node["name"] in models], set()
    while waiting:
        if (key := waiting.pop()) not in found:
            found.add(key)
            waiting += manifest["parent_map"][key]
    tests = (key for key, node in nodes.items() if node["resource_type"] == "test")
    return found | {key for key in tests if found.issuperset(manifest["parent_map"][key])}


def _is_costly_to_count(nodes: Nodes, node: Mapping[str, Any]) -> bool:
    """Counting a view runs it a second time, which is worth it only for staging's views of small inputs."""
    return node["config"]["materialized"] == "view" and (
        _layer(node) != "staging"
        or any(
            parent in LARGE_SOURCES or (parent in nodes and _is_costly_to_count(nodes, nodes[parent]))
            for parent in node["depends_on"]["nodes"]
        )
    )
