"""The dbt models as assets, and their tests as checks."""

from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, dbt_assets

from almanac.gate.suites import suites
from almanac.pipeline import metadata
from almanac.pipeline.session import DATES, Session
from almanac.support.words import counted
from almanac.warehouse import dbt_runner
from almanac.warehouse.database import Connection, query

Event = dg.MaterializeResult[None] | dg.AssetCheckResult


class ByFolder(DagsterDbtTranslator):
    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str:
        return PurePosixPath(dbt_resource_props["original_file_path"]).parent.name

    def get_description(self, dbt_resource_props: Mapping[str, Any]) -> str:
        described = super().get_description(dbt_resource_props)
        return described if dbt_resource_props["resource_type"] == "model" else str(dbt_resource_props["description"])


def model_assets(manifest: dict[str, Any]) -> dg.AssetsDefinition:
    nodes = manifest["nodes"]

    @dbt_assets(manifest=manifest, name="models", partitions_def=DATES, dagster_dbt_translator=ByFolder())
    def models(context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]) -> Iterator[Event]:
        bench = session.bench
        checks = {key.name: key for key in context.selected_asset_check_keys}
        selected = [key.path[-1] for key in context.selected_asset_keys]
        with session.stage("Projecting and slotting"):
            bench.current_inputs()
            bench.stamp(**{suite.gate: "" for suite in suites()})
            # Opened first, so that dbt joins this instance and its memory limit.
            connection = bench.connection
            results = dbt_runner.Builder(bench.folder, bench.progress.detail).build({*selected, *checks})
            events: list[Event] = []
            for result in results:
                node = nodes.get(result.unique_id, {})
                if node.get("name") in checks and result.status != "skipped":
                    events.append(_check(connection, checks[node["name"]], result))
                elif node.get("name") in selected and result.status == "success":
                    # Counting a view would run it a second time.
                    shown = metadata.shape(
                        connection, node["name"], is_counted=node["config"]["materialized"] != "view"
                    )
                    events.append(
                        dg.MaterializeResult(asset_key=node["name"], metadata=shown | {"seconds": result.seconds})
                    )
            bench.progress.detail(f"{counted(len(selected), 'table')}, {counted(len(checks), 'test')}")
            failed = [
                f"{result.unique_id}: {result.message}" for result in results if result.status in ("error", "fail")
            ]
            failure = session.fail(RuntimeError("; ".join(failed))) if failed else None
        yield from events
        if failure:
            raise dg.Failure(str(failure), allow_retries=False)

    return models


def _check(connection: Connection, key: dg.AssetCheckKey, result: dbt_runner.NodeResult) -> dg.AssetCheckResult:
    shown = {}
    if result.status == "fail":
        shown["rows"] = metadata.table(query(connection, f"select * from ({result.sql}) limit {metadata.ROWS_SHOWN}"))
    return dg.AssetCheckResult(
        asset_key=key.asset_key, check_name=key.name, passed=result.status == "pass", metadata=shown
    )
