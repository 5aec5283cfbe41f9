"""The pack against the returns of earlier dates."""

from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal

from almanac.documents.document import Chart, Row, Series, Table
from almanac.returns.alco.metrics import Measured, bound
from almanac.support.words import long_date

HEADLINES = [
    "cumulative_gap_3m_pct",
    "cumulative_gap_1y_pct",
    "lcr_pct",
    "stressed_survival_days",
    "net_interest_margin_pct",
    "earnings_change_up_100bp",
    "duration_gap",
    "equity_change_up_200bp_pct",
]
# By each chart's title and unit.
TRENDS = {
    ("Cumulative gap", "% of cumulative outflows"): ["cumulative_gap_3m_pct", "cumulative_gap_1y_pct"],
    ("Liquidity coverage ratio", "% of net outflows"): ["lcr_pct"],
    ("Survival", "Days"): ["survival_days", "stressed_survival_days"],
    ("Rate risk", "%"): ["earnings_at_risk_100bp_pct", "equity_change_up_200bp_pct"],
    ("Funding", "%"): ["long_term_resources_pct", "largest_lender_pct"],
    ("Coupons on new debt", "% a year"): ["long_term_coupon_pct", "short_term_coupon_pct"],
}
TREND_DATES = 12


def earlier_metrics(pack: Measured) -> dict[str, dict[str, Decimal]]:
    """The metrics of each earlier date. One with an SLS and no pack still has its gaps."""
    history: dict[str, dict[str, Decimal]] = {}
    for version in pack.published_before("sls", last=TREND_DATES - 1):
        cells = {
            (row["line"], row["bucket"]): Decimal(row["amount"])
            for row in pack.earlier_rows(version, "cells.csv")
            if row["currency"] == "INR"
        }
        outflows, gaps = Decimal(0), history.setdefault(str(version.as_of), {})
        for (line, bucket), amount in cells.items():
            if line == "total_outflows" and (outflows := outflows + amount):
                gaps[f"cumulative_gap_{bucket}_pct"] = round(100 * cells["cumulative_mismatch", bucket] / outflows, 2)
    for version in pack.published_before(pack.name, last=TREND_DATES - 1):
        history.setdefault(str(version.as_of), {}).update(
            {row["metric"]: Decimal(row["value"]) for row in pack.earlier_rows(version, "metrics.csv")}
        )
    return dict(sorted(history.items())[1 - TREND_DATES :])


def changes(pack: Measured, history: dict[str, dict[str, Decimal]]) -> Table:
    packs = pack.published_before(pack.name, last=1)
    before = history.get(str(packs[-1].as_of), {}) if packs else {}
    rows = []
    for each in (pack.metrics[name] for name in HEADLINES):
        then, now = before.get(each["metric"]), each["value"]
        if now is not None:
            today, earlier = pack.figure(each, now), pack.figure(each, then)
            change = None if today.value is None or earlier.value is None else today.value - earlier.value
            rows.append(Row([each["label"], today, earlier, replace(today, value=change), pack.unit_of(each)]))
    since = long_date(packs[-1].as_of) if packs else "The pack before"
    notes = [] if packs else ["A comparison needs a pack for an earlier date."]
    return Table("What changed", "What changed", ["Measure", "Now", since, "Change", "Unit"], rows, notes=notes)


def trends(pack: Measured, history: dict[str, dict[str, Decimal]]) -> Table:
    dated = history | {str(pack.as_of): {name: each["value"] for name, each in pack.metrics.items()}}
    rows, charts = [], []
    for (title, unit), names in TRENDS.items():
        values = {name: [each.get(name) for each in dated.values()] for name in names}
        values = {name: each for name, each in values.items() if history and any(value is not None for value in each)}
        rows += [
            Row([pack.metrics[name]["label"], *(pack.figure(pack.metrics[name], value) for value in each)])
            for name, each in values.items()
        ]
        if values:
            series = [Series(_short(name), each, "line") for name, each in values.items()]
            series += [Series(name, [level] * len(dated), "limit") for name, level in _limits(pack, values).items()]
            charts.append(Chart(title, list(dated), series, unit, "Reporting date"))
    notes = [] if history else ["Trends need returns for earlier dates."]
    return Table("Trends", "Trends", ["Measure", *dated], rows, notes=notes, charts=charts)


def _limits(pack: Measured, names: Collection[str]) -> dict[str, Decimal]:
    """As they stand on the pack's date."""
    levels = {f"Board limit today, {_short(name)}": bound(pack.metrics[name]) for name in names}
    if "lcr_pct" in names and (bound_by := pack.read("from lcr_limit")):
        levels["RBI minimum today"] = bound_by[0]["limit_pct"]
    return {name: level for name, level in levels.items() if level is not None}


def _short(metric: str) -> str:
    return metric.removesuffix("_pct").replace("_", " ").replace("lcr", "LCR")
