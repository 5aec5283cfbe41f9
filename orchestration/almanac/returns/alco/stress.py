"""The pack's liquidity scenarios."""

from decimal import Decimal

from almanac import rulebook
from almanac.documents.document import Chart, Csv, Figure, Row, Series, Table
from almanac.returns.companion import Companion
from almanac.returns.ladder import as_csv
from almanac.warehouse.database import Record

RESULT_COLUMNS = [
    "scenario",
    "limits_breached",
    "lcr_pct",
    "survival_days",
    "survival_days_with_sources",
    "peak_shortfall",
    "covered_pct",
    "profit_change",
    "equity_after",
]
LADDER_COLUMNS = ["scenario", "bucket", "total_outflows", "total_inflows", "cumulative_mismatch"]
SCENARIOS_DRAWN = 8


def _results(pack: Companion) -> list[Record]:
    return pack.read("""
        select *, coalesce((
            select string_agg(bucket, ' ' order by bucket_ordinal)
            from (select distinct basis, bucket, bucket_ordinal from alco_stressed_limits where is_breached)
            where basis = scenario
        ), 'none') as limits_breached
        from alco_stress_results order by ordinal
    """)


def _ladders(pack: Companion) -> list[Record]:
    return pack.read("""
        select *, exists (
            from alco_stressed_limits as limits
            where is_breached and limits.basis = ladders.basis and limits.bucket = ladders.bucket
        ) as is_breached
        from alco_stressed_ladders as ladders inner join extracts.scenarios on basis = scenario
        order by ordinal, bucket_ordinal
    """)


def files(pack: Companion) -> dict[str, Csv]:
    return {
        "stress.csv": as_csv(_results(pack), RESULT_COLUMNS),
        "stressed_ladders.csv": as_csv(_ladders(pack), LADDER_COLUMNS),
    }


def tables(pack: Companion) -> list[Table]:
    results, rungs, amount = _results(pack), _ladders(pack), pack.unit.figure

    def is_short(lcr_pct: Decimal | None) -> bool:
        return lcr_pct is not None and lcr_pct < Decimal(rulebook.in_force("lcr_rules", pack.as_of)[0]["minimum_pct"])

    rows = [
        Row(
            [
                each["scenario"],
                each["limits_breached"],
                Figure(each["lcr_pct"], "%", mark="warning" * is_short(each["lcr_pct"])),
                *(Figure(Decimal(each[name]), places=0) for name in ("survival_days", "survival_days_with_sources")),
                amount(each["peak_shortfall"]),
                Figure(each["covered_pct"], "%"),
                amount(each["profit_change"]),
                amount(each["equity_after"]),
            ]
        )
        for each in results
    ]
    header = [
        "Scenario",
        "Gap limits breached",
        "LCR",
        "Days survived",
        "With contingency funding",
        "Peak shortfall in a year",
        "Least share covered",
        "Effect on profit, before tax",
        "Equity after",
    ]
    notes = [
        f"{each['scenario']}: {each['description']}."
        for each in pack.read("from extracts.scenarios where description != '' order by ordinal")
    ]
    notes = notes or ["Needs scenarios under alco in the settings."]
    if not pack.read("from extracts.contingency"):
        notes.append("Needs contingency under alco in the settings, to show how far its sources cover a shortfall.")
    by_scenario = {
        each["scenario"]: [rung for rung in rungs if rung["scenario"] == each["scenario"]] for each in results
    }
    buckets = [rung["bucket"] for rung in by_scenario[results[0]["scenario"]]]
    year = buckets.index("1y") + 1
    series = [
        Series(f"{number}. {name}", [pack.unit.printed(rung["cumulative_mismatch"]) for rung in ladder[:year]], "line")
        for number, (name, ladder) in enumerate(list(by_scenario.items())[:SCENARIOS_DRAWN])
    ]
    gaps = [
        Row(
            [
                f"{number}. {name}",
                *(
                    Figure(pack.unit.printed(rung["cumulative_mismatch"]), mark="breach" * rung["is_breached"])
                    for rung in ladder
                ),
            ]
        )
        for number, (name, ladder) in enumerate(by_scenario.items())
    ]
    chart = Chart("Cumulative gap to a year", buckets[:year], series, pack.unit.name, "Time bucket")
    return [
        Table("Stress", "Liquidity stress", header, rows, pack.unit.note, notes),
        Table(
            "Stressed gaps",
            "Cumulative gap in each scenario",
            ["Scenario", *buckets],
            gaps,
            pack.unit.note,
            ["A marked cell breaches a limit."],
            [chart],
        ),
    ]
