"""The extracts and the rulebook as assets. They load in one step, so that every fault is reported in one pass."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from almanac.extracts.descriptions import described_columns
from almanac.extracts.sources import find_sources
from almanac.pipeline import intake, metadata
from almanac.pipeline.session import DATES, Session
from almanac.support.words import counted
from almanac.warehouse.database import column_types, row_count


def extract_assets(manifest: dict[str, Any], needed: set[str]) -> dg.AssetsDefinition:
    tables = [source for key, source in manifest["sources"].items() if key in needed]
    specs = [
        dg.AssetSpec(
            [source["source_name"], source["name"]],
            description=source["description"],
            group_name=source["source_name"],
            kinds={"duckdb"},
        )
        for source in tables
    ]
    declared = {f"{each['source_name']}.{each['name']}": _columns(each, manifest) for each in tables}

    @dg.multi_asset(specs=specs, partitions_def=DATES, can_subset=True)
    def extracts(
        context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]
    ) -> Iterator[dg.MaterializeResult[None]]:
        warehouse = session.warehouse
        with session.stage("Reading the extracts"):
            loaded = intake.ingest(warehouse)
            session.progress.detail(
                f"{counted(sum(loaded.rows_by_file.values()), 'row')} in {counted(len(loaded.rows_by_file), 'file')}"
            )
            inputs = intake.current_inputs(warehouse)
            session.outcome.fingerprint = inputs.fingerprint
            sources = find_sources(warehouse.book, warehouse.as_of, warehouse.settings)
            results = []
            for key in context.selected_asset_keys:
                connection, name = warehouse.connection, ".".join(key.path)
                files = [each.place_in(warehouse.book) for each in sources if each.mapping.kind == key.path[-1]]
                shown = metadata.shape(column_types(connection, name), declared[name], row_count(connection, name))
                if files:
                    shown["sha256"] = dg.MetadataValue.json({file: inputs.hashes[file] for file in files})
                results.append(dg.MaterializeResult[None](asset_key=key, metadata=shown))
        yield from results

    return extracts


def _columns(source: dict[str, Any], manifest: dict[str, Any]) -> dict[str, Any]:
    def contract_of(model: str) -> dict[str, str]:
        columns = manifest["nodes"][f"model.almanac.{model}"]["columns"]
        return {name: column["description"] for name, column in columns.items()}

    if source["source_name"] != "extracts":
        return dict(source["columns"])
    return {name: {"description": text} for name, text in described_columns(source["name"], contract_of).items()}
