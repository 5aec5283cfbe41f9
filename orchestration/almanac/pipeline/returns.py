"""Each published return as an asset."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from almanac.archive.store import Published, publish
from almanac.pipeline import intake, metadata
from almanac.pipeline.gate import left_out_because
from almanac.pipeline.outcome import Findings, Publication
from almanac.pipeline.session import DATES, GATE, Session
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
            yield dg.MaterializeResult(metadata=_shown(published))

    return published_return


def _shown(published: Published) -> dict[str, Any]:
    content, version = published.content, published.version
    cells = content.files.get("cells.csv") or next(iter(content.files.values()))
    return {
        "path": dg.MetadataValue.path(version.folder),
        **{
            file: dg.MetadataValue.url((version.folder.resolve() / file).as_uri())
            for file in version.manifest["outputs"]
        },
        "version": version.number,
        "breaches": len(content.breaches),
        "preview": metadata.preformatted([*content.summary.splitlines(), "", *content.breaches]),
        "inputs": dg.MetadataValue.json(version.manifest["inputs"]),
        metadata.ROW_COUNT: len(cells.rows),
        **metadata.columns(dict.fromkeys(cells.header)),
    }


def _publish(session: Session, name: str) -> Published | None:
    warehouse, kind = session.warehouse, KINDS[name]
    inputs = intake.current_inputs(warehouse)

    def demand(gate: str) -> None:
        # A blocking check does not stop someone from materialising this asset alone.
        if stamps_in(warehouse.folder).get(gate) != inputs.fingerprint:
            raise AlmanacError(f"These inputs for {warehouse.as_of} have not passed reconciliation. Run the whole job.")

    demand(CORE_GATE)
    if reason := left_out_because(warehouse, name):
        session.outcome.left_out[name] = reason
        session.progress.detail("left out")
        return None
    demand(kind.gates[-1])
    content = kind.build(warehouse.connection, warehouse.book, warehouse.settings)
    content = with_moves(content, warehouse.connection, warehouse.book, warehouse.settings.regime)
    published = publish(warehouse.book, content, warehouse.settings, inputs, lambda: intake.current_inputs(warehouse))
    warehouse.stamp(published="yes")
    document = content.document
    findings = Findings(
        document.title, content.summary, document.alerts, document.warnings, content.breaches, content.early_warnings
    )
    session.outcome.published.append(Publication(published.version, findings, published.is_new))
    session.progress.detail(
        f"v{published.version.number}{'' if published.is_new else ' stands, as nothing has changed'}"
    )
    return published
