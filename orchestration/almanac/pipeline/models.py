"""The dbt models as assets, and their tests as checks."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, dbt_assets

from almanac.documents.renderer import RENDERER
from almanac.gate import preview
from almanac.gate.suites import suites
from almanac.pipeline import metadata
from almanac.pipeline.gate import early_verdicts
from almanac.pipeline.intake import current_inputs
from almanac.pipeline.session import DATES, Session
from almanac.support.words import counted
from almanac.warehouse import dbt_runner
from almanac.warehouse.database import Connection, query

Event = dg.MaterializeResult[None] | dg.AssetCheckResult | dg.AssetCheckEvaluation
Nodes = Mapping[str, Mapping[str, Any]]
LARGE_SOURCES = {"source.almanac.extracts.positions", "source.almanac.extracts.schedules"}


class ByLayer(DagsterDbtTranslator):
    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str:
        return _layer(dbt_resource_props)


def _layer(node: Mapping[str, Any]) -> str:
    """The folder under models/, or under models/returns/."""
    _, folder, *rest = node["fqn"]
    return str(rest[0] if folder == "returns" else folder)


def model_assets(manifest: dict[str, Any]) -> dg.AssetsDefinition:
    nodes: Nodes = manifest["nodes"]
    before_the_tie = _with_ancestors_and_tests(nodes, preview.TABLES)

    @dbt_assets(manifest=manifest, name="models", partitions_def=DATES, dagster_dbt_translator=ByLayer())
    def models(context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]) -> Iterator[Event]:
        warehouse = session.warehouse
        checks = {key.name: key for key in context.selected_asset_check_keys}
        selected = {key.path[-1] for key in context.selected_asset_keys} | checks.keys()
        # A book that does not tie to its ledger is refused before anything is projected.
        first = selected & before_the_tie if session.reconciles and selected >= set(preview.TABLES) else set()
        builder, events = dbt_runner.Builder(warehouse.folder, session.progress.detail), list[Event]()

        def build(names: set[str]) -> None:
            current_inputs(warehouse)
            warehouse.stamp(**{suite.gate: "" for suite in suites()})
            # Opened first, so that dbt joins this instance and its memory limit.
            connection = warehouse.connection
            results = builder.build(names)
            failed = [f"{each.unique_id}: {each.message}" for each in results if each.status in ("error", "fail")]
            if failed:
                session.fail(RuntimeError("; ".join(failed)))
            events.extend(_events(connection, nodes, checks, results))
            tests = len(names & checks.keys())
            session.progress.detail(f"{counted(len(names) - tests, 'table')}, {counted(tests, 'test')}")

        if first:
            with session.stage("Staging the book"):
                build(first)
                # SQL foresees the verdict, so that a sound book does not wait for Great Expectations.
                is_doubted = not session.outcome.failure and preview.foresees_failure(warehouse.connection)
            if is_doubted:
                events.extend(early_verdicts(session))
        if not session.outcome.failure:
            RENDERER.warm()
            with session.stage("Projecting and slotting"):
                build(selected - first)
        yield from events
        if session.outcome.failure:
            raise dg.Failure(str(session.outcome.failure), allow_retries=False)

    return models


def _with_ancestors_and_tests(nodes: Nodes, names: Iterable[str]) -> set[str]:
    waiting, found = [key for key, node in nodes.items() if node["name"] in names], set()
    while waiting:
        if (key := waiting.pop()) in nodes and key not in found:
            found.add(key)
            waiting += nodes[key]["depends_on"]["nodes"]
    tests = [node for node in nodes.values() if node["resource_type"] == "test"]
    return {nodes[key]["name"] for key in found} | {
        test["name"] for test in tests if found.issuperset(test["depends_on"]["nodes"])
    }


def _events(
    connection: Connection, nodes: Nodes, checks: Mapping[str, dg.AssetCheckKey], results: list[dbt_runner.NodeResult]
) -> Iterator[Event]:
    ran = [(nodes[each.unique_id], each) for each in results if each.unique_id in nodes and each.status != "skipped"]
    built = {node["name"]: node for node, each in ran if node["resource_type"] == "model" and each.status == "success"}
    shapes = metadata.shapes(
        connection,
        {f"main.{name}": node["columns"] for name, node in built.items()},
        uncounted={f"main.{name}" for name, node in built.items() if _is_costly_to_count(nodes, node)},
    )
    for node, result in ran:
        if node["name"] in checks:
            yield _check(connection, checks[node["name"]], result)
        elif node["name"] in built:
            shown = shapes[f"main.{node['name']}"] | {"seconds": result.seconds}
            yield dg.MaterializeResult(asset_key=node["name"], metadata=shown)


def _is_costly_to_count(nodes: Nodes, node: Mapping[str, Any]) -> bool:
    """Counting a view runs it a second time, which is worth it only for staging's views of small inputs."""
    return node["config"]["materialized"] == "view" and (
        _layer(node) != "staging"
        or any(
            parent in LARGE_SOURCES or (parent in nodes and _is_costly_to_count(nodes, nodes[parent]))
            for parent in node["depends_on"]["nodes"]
        )
    )


def _check(connection: Connection, key: dg.AssetCheckKey, result: dbt_runner.NodeResult) -> dg.AssetCheckResult:
    shown = {}
    if result.status == "fail":
        shown["rows"] = metadata.table(query(connection, f"select * from ({result.sql}) limit {metadata.ROWS_SHOWN}"))
    return dg.AssetCheckResult(
        asset_key=key.asset_key, check_name=key.name, passed=result.status == "pass", metadata=shown
    )
