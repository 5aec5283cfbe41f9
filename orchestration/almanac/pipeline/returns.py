"""Each published return as an asset."""

from collections.abc import Iterator

import dagster as dg

from almanac.archive.store import Published, publish
from almanac.pipeline import metadata
from almanac.pipeline.gate import GATE, left_out_because
from almanac.pipeline.session import DATES, Session
from almanac.returns.catalogue import CORE_GATE, KINDS
from almanac.returns.moves import with_moves
from almanac.support.errors import AlmanacError
from almanac.warehouse.dated import stamps_in


def return_key(name: str) -> dg.AssetKey:
    return dg.AssetKey(["published", name])


def return_asset(name: str) -> dg.AssetsDefinition:
    @dg.asset(
        key=return_key(name),
        description=KINDS[name].description,
        deps=[GATE, *KINDS[name].models],
        group_name="published",
        kinds={"excel"},
        partitions_def=DATES,
        output_required=False,
    )
    def published_return(session: dg.ResourceParam[Session]) -> Iterator[dg.MaterializeResult[None]]:
        with session.stage(f"Publishing {name}"):
            published = _publish(session, name)
        if published:
            yield dg.MaterializeResult(
                metadata={
                    "path": dg.MetadataValue.path(published.version.folder),
                    "version": published.version.number,
                    "breaches": len(published.content.breaches),
                    "preview": metadata.preformatted(
                        [*published.content.summary.splitlines(), "", *published.content.breaches]
                    ),
                    "inputs": dg.MetadataValue.json(published.version.manifest["inputs"]),
                }
            )

    return published_return


def _publish(session: Session, name: str) -> Published | None:
    bench, kind = session.bench, KINDS[name]
    inputs = bench.current_inputs()

    def demand(gate: str) -> None:
        # A blocking check does not stop someone from materialising this asset alone.
        if stamps_in(bench.folder).get(gate) != inputs.fingerprint:
            raise AlmanacError(f"These inputs for {bench.as_of} have not passed reconciliation. Run the whole job.")

    demand(CORE_GATE)
    if reason := left_out_because(bench, name):
        session.outcome.left_out[name] = reason
        bench.progress.detail("left out")
        return None
    demand(kind.gates[-1])
    content = kind.build(bench.connection, bench.book, bench.settings)
    content = with_moves(content, bench.connection, bench.book, bench.settings.regime)
    published = publish(bench.book, content, bench.settings, inputs, bench.current_inputs)
    bench.stamp(published="yes")
    session.outcome.published.append(published)
    bench.progress.detail(f"v{published.version.number}{'' if published.is_new else ' stands, as nothing has changed'}")
    return published
