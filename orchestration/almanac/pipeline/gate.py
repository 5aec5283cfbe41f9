"""The reconciliation as an asset whose checks block publishing."""

from collections.abc import Iterator

import dagster as dg

from almanac.gate.judge import judge
from almanac.gate.report import refusal
from almanac.gate.suites import suites
from almanac.pipeline import metadata
from almanac.pipeline.session import DATES, Session
from almanac.words import counted

GATE = dg.AssetKey("reconciliation")


def gate_asset() -> dg.AssetsDefinition:
    @dg.asset(
        key=GATE,
        description="Great Expectations' verdict on the reconciliation tables. "
        "Nothing is published unless every check passes.",
        deps={suite.table for suite in suites()},
        group_name="gate",
        kinds={"greatexpectations"},
        partitions_def=DATES,
        check_specs=[
            dg.AssetCheckSpec(suite.name, asset=GATE, description=suite.description, blocking=True)
            for suite in suites()
        ],
    )
    def reconciliation(
        session: dg.ResourceParam[Session],
    ) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        bench = session.bench
        report = bench.book.reports(bench.as_of) / "reconciliation.html"
        with session.stage("Reconciling"):
            inputs = bench.current_inputs()
            verdicts = judge(bench.connection, suites())
            failed = [verdict for verdict in verdicts if not verdict.is_passed]
            bench.stamp(reconciliation="" if failed else inputs.fingerprint)
            bench.progress.detail(
                f"{len(failed)} of {len(verdicts)} checks failed"
                if failed
                else f"{counted(len(verdicts), 'check')} passed"
            )
            if failed:
                session.fail(refusal(failed, bench.settings.entity, bench.as_of, report))
            else:
                report.unlink(missing_ok=True)
        yield dg.MaterializeResult(metadata={"fingerprint": inputs.fingerprint, "checks failed": len(failed)})
        for verdict in verdicts:
            shown = {} if verdict.is_passed else {"rows": metadata.table(verdict.failing_rows, verdict.suite.show)}
            yield dg.AssetCheckResult(
                check_name=verdict.suite.name,
                passed=verdict.is_passed,
                description=None if verdict.is_passed else f"{verdict.suite.failure}. {verdict.suite.remedy}",
                metadata={"reporting date": str(bench.as_of), "rows checked": verdict.rows_checked, **shown},
            )

    return reconciliation
