"""The reconciliation as an asset whose checks block publishing."""

from collections.abc import Iterator

import dagster as dg

from almanac.book.settings.model import is_out_of_force, offered_returns
from almanac.gate.judge import causes, judge
from almanac.gate.report import PREVIEW_PAGE, refusal, remove_report
from almanac.gate.suites import CORE_GATE, Suite, suites
from almanac.pipeline import metadata
from almanac.pipeline.session import DATES, Session
from almanac.returns.catalogue import KINDS
from almanac.support.words import counted
from almanac.warehouse.database import has_table
from almanac.warehouse.dated import DateWarehouse

GATE = dg.AssetKey(CORE_GATE)


def left_out_because(bench: DateWarehouse, name: str) -> str | None:
    if name not in offered_returns(bench.settings.regime):
        return f"{bench.settings.regime} has no such statement"
    if is_out_of_force(bench.settings.regime, name, bench.as_of):
        return f"{bench.settings.regime} has no such statement on {bench.as_of}"
    return KINDS[name].lacks(bench.connection)


def _applies(bench: DateWarehouse, suite: Suite) -> bool:
    """A companion's suite applies if this run built it and the book can give it."""
    return suite.gate == CORE_GATE or (
        has_table(bench.connection, "main", suite.table) and not left_out_because(bench, suite.gate)
    )


def gate_asset() -> dg.AssetsDefinition:
    spec = dg.AssetSpec(
        GATE,
        description="Great Expectations' verdict on the reconciliation tables. "
        "Nothing is published unless every check passes.",
        deps={suite.table for suite in suites()},
        group_name="gate",
        kinds={"greatexpectations"},
    )
    checks = [
        dg.AssetCheckSpec(suite.name, asset=GATE, description=suite.description, blocking=True) for suite in suites()
    ]

    @dg.multi_asset(specs=[spec], check_specs=checks, partitions_def=DATES, can_subset=True)
    def reconciliation(
        context: dg.AssetExecutionContext, session: dg.ResourceParam[Session]
    ) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        bench = session.bench
        report = bench.book.reports(bench.as_of) / "reconciliation.html"
        with session.stage("Reconciling"):
            inputs = bench.current_inputs()
            verdicts = judge(bench.connection, [suite for suite in suites() if _applies(bench, suite)])
            failed = [verdict for verdict in verdicts if not verdict.is_passed]
            bench.stamp(**{verdict.suite.gate: "" if failed else inputs.fingerprint for verdict in verdicts})
            bench.progress.detail(
                f"{len(failed)} of {len(verdicts)} checks failed"
                if failed
                else f"{counted(len(verdicts), 'check')} passed"
            )
            # The verdict replaces what `check` foresaw.
            remove_report(report.with_name(PREVIEW_PAGE))
            if failed:
                session.fail(refusal(causes(failed), bench.settings.entity, bench.as_of, report))
            else:
                remove_report(report)
        if GATE in context.selected_asset_keys:
            yield dg.MaterializeResult(
                asset_key=GATE, metadata={"fingerprint": inputs.fingerprint, "checks failed": len(failed)}
            )
        for verdict in verdicts:
            if dg.AssetCheckKey(GATE, verdict.suite.name) in context.selected_asset_check_keys:
                shown = {} if verdict.is_passed else {"rows": metadata.table(verdict.failing_rows, verdict.suite.show)}
                yield dg.AssetCheckResult(
                    check_name=verdict.suite.name,
                    passed=verdict.is_passed,
                    description=None if verdict.is_passed else f"{verdict.suite.failure}. {verdict.suite.remedy}",
                    metadata={"reporting date": str(bench.as_of), "rows checked": verdict.rows_checked, **shown},
                )

    return reconciliation
