"""The extracts as assets. They load in one step, so that every fault is reported in one pass."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from almanac.extracts.sources import find_sources
from almanac.pipeline import metadata
from almanac.pipeline.session import DATES, Session
from almanac.support.words import counted


def extract_assets(manifest: dict[str, Any]) -> dg.AssetsDefinition:
    specs = [
        dg.AssetSpec(
            [source["source_name"], source["name"]],
            description=source["description"],
            group_name=source["source_name"],
            kinds={"duckdb"},
        )
        for source in manifest["sources"].values()
    ]

    @dg.multi_asset(specs=specs, partitions_def=DATES, can_subset=True)
    def extracts(
        context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]
    ) -> Iterator[dg.MaterializeResult[None]]:
        bench = session.bench
        with session.stage("Reading the extracts"):
            loaded = bench.ingest()
            bench.progress.detail(
                f"{counted(sum(loaded.rows_by_file.values()), 'row')} in {counted(len(loaded.rows_by_file), 'file')}"
            )
            hashes, sources = bench.current_inputs().hashes, find_sources(bench.book, bench.as_of, bench.settings)
            results = []
            for key in context.selected_asset_keys:
                files = [each.place_in(bench.book) for each in sources if each.mapping.kind == key.path[-1]]
                shown = metadata.shape(bench.connection, ".".join(key.path))
                if files:
                    shown["sha256"] = dg.MetadataValue.json({file: hashes[file] for file in files})
                results.append(dg.MaterializeResult[None](asset_key=key, metadata=shown))
        yield from results

    return extracts
