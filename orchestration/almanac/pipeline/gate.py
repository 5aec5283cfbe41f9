"""The reconciliation as an asset whose checks block publishing."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from almanac.book.settings.model import offered_returns
from almanac.gate import preview
from almanac.gate.judge import Verdict, causes, judge
from almanac.gate.report import PREVIEW_PAGE, refusal, remove_report
from almanac.gate.suites import CORE_GATE, Suite, suites
from almanac.pipeline import metadata
from almanac.pipeline.intake import current_inputs
from almanac.pipeline.session import DATES, GATE, Session
from almanac.returns.catalogue import KINDS
from almanac.support.words import counted
from almanac.warehouse.database import has_table
from almanac.warehouse.dated import DateWarehouse

VERDICT_COLUMNS = {
    "check": "The suite of expectations.",
    "table": "The model that it judges.",
    "rows": "How many rows it judged.",
    "passed": "Whether every expectation held.",
}


def left_out_because(warehouse: DateWarehouse, name: str) -> str | None:
    if name not in offered_returns(warehouse.settings.regime):
        return f"{warehouse.settings.regime} has no such statement"
    return KINDS[name].lacks(warehouse.connection)


def early_verdicts(session: Session) -> list[dg.AssetCheckEvaluation]:
    """Judges the checks of the book itself. If one fails, the gate's step will not run, so these are its results."""
    with session.stage("Reconciling"):
        current_inputs(session.warehouse)
        verdicts = _reconcile(session, preview.book_suites())
    return [
        dg.AssetCheckEvaluation(
            asset_key=GATE,
            severity=dg.AssetCheckSeverity.ERROR,
            blocking=True,
            partition=str(session.warehouse.as_of),
            **_shown(session, verdict),
        )
        for verdict in verdicts
        if session.outcome.failure
    ]


def gate_asset() -> dg.AssetsDefinition:
    spec = dg.AssetSpec(
        GATE,
        description="Great Expectations' verdict on the reconciliation tables. "
        "Nothing is published unless every check passes.",
        deps={suite.table for suite in suites()},
        group_name="reconciliation",
        kinds={"greatexpectations"},
        metadata=metadata.columns(VERDICT_COLUMNS),
    )
    checks = [
        dg.AssetCheckSpec(suite.name, asset=GATE, description=suite.description, blocking=True) for suite in suites()
    ]

    @dg.multi_asset(specs=[spec], check_specs=checks, partitions_def=DATES, can_subset=True)
    def reconciliation(
        context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]
    ) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        warehouse = session.warehouse
        with session.stage("Reconciling"):
            inputs = current_inputs(warehouse)
            warehouse.stamp(**{suite.gate: "" for suite in suites()})
            verdicts = _reconcile(session, [suite for suite in suites() if _applies(warehouse, suite)])
            failed = sum(not verdict.is_passed for verdict in verdicts)
            if not failed:
                warehouse.stamp(**{verdict.suite.gate: inputs.fingerprint for verdict in verdicts})
        if GATE in context.selected_asset_keys:
            rows = [
                dict(
                    zip(
                        VERDICT_COLUMNS,
                        (each.suite.name, each.suite.table, each.rows_checked, each.is_passed),
                        strict=True,
                    )
                )
                for each in verdicts
            ]
            yield dg.MaterializeResult(
                asset_key=GATE,
                metadata={
                    "fingerprint": inputs.fingerprint,
                    "checks failed": failed,
                    "verdicts": metadata.table(rows),
                    metadata.ROW_COUNT: len(rows),
                },
            )
        for verdict in verdicts:
            if dg.AssetCheckKey(GATE, verdict.suite.name) in context.selected_asset_check_keys:
                yield dg.AssetCheckResult(**_shown(session, verdict))

    return reconciliation


def _applies(warehouse: DateWarehouse, suite: Suite) -> bool:
    """A companion's suite applies if this run built it and the book can give it."""
    return suite.gate == CORE_GATE or (
        has_table(warehouse.connection, "main", suite.table) and not left_out_because(warehouse, suite.gate)
    )


def _reconcile(session: Session, applying: list[Suite]) -> list[Verdict]:
    """Has the suites judged. If any fails, so does the run, with a report."""
    warehouse = session.warehouse
    report = warehouse.book.reports(warehouse.as_of) / "reconciliation.html"
    verdicts = judge(warehouse.connection, applying)
    # The verdict replaces what `check` foresaw.
    remove_report(report.with_name(PREVIEW_PAGE))
    if failed := [verdict for verdict in verdicts if not verdict.is_passed]:
        session.progress.detail(f"{len(failed)} of {len(verdicts)} checks failed")
        session.fail(refusal(causes(failed), warehouse.settings.entity, warehouse.as_of, report))
    else:
        session.progress.detail(f"{counted(len(verdicts), 'check')} passed")
        remove_report(report)
    return verdicts


def _shown(session: Session, verdict: Verdict) -> dict[str, Any]:
    suite = verdict.suite
    rows = {} if verdict.is_passed else {"rows": metadata.table(verdict.failing_rows, suite.show)}
    return {
        "check_name": suite.name,
        "passed": verdict.is_passed,
        "description": None if verdict.is_passed else f"{suite.failure}. {suite.remedy}",
        "metadata": {"reporting date": str(session.warehouse.as_of), "rows checked": verdict.rows_checked, **rows},
    }
