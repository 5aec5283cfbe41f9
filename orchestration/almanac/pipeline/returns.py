"""Each published return as an asset."""

import dagster as dg

from almanac.errors import AlmanacError
from almanac.pipeline import metadata
from almanac.pipeline.session import DATES, Session
from almanac.publishing.catalogue import KINDS
from almanac.publishing.store import publish
from almanac.workbench import stamps_in


def return_key(name: str) -> dg.AssetKey:
    return dg.AssetKey(["published", name])


def return_asset(name: str) -> dg.AssetsDefinition:
    kind = KINDS[name]

    @dg.asset(
        key=return_key(name),
        description=kind.description,
        deps=[*kind.gates, *kind.models],
        group_name="published",
        kinds={"excel"},
        partitions_def=DATES,
    )
    def published_return(session: dg.ResourceParam[Session]) -> dg.MaterializeResult[None]:
        bench = session.bench
        with session.stage(f"Publishing {name}"):
            # A blocking check does not stop someone from materialising this asset alone.
            inputs = bench.current_inputs()
            if any(stamps_in(bench.folder).get(gate) != inputs.fingerprint for gate in kind.gates):
                raise AlmanacError(f"These inputs for {bench.as_of} have not passed reconciliation. Run the whole job.")
            published = publish(bench.book, kind.build(bench.connection), bench.settings, inputs, bench.current_inputs)
            bench.stamp(published="yes")
            session.outcome.published.append(published)
            bench.progress.detail(
                f"v{published.version.number}{'' if published.is_new else ' stands, as nothing has changed'}"
            )
        return dg.MaterializeResult(
            metadata={
                "path": dg.MetadataValue.path(published.version.folder),
                "version": published.version.number,
                "breaches": len(published.content.breaches),
                "preview": metadata.preformatted(
                    [*published.content.summary.splitlines(), "", *published.content.breaches]
                ),
                "inputs": dg.MetadataValue.json(inputs.hashes),
            }
        )

    return published_return
