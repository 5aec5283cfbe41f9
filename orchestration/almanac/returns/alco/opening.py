"""The limits at risk, with which the pack opens."""

from decimal import Decimal

from almanac.documents.document import Chart, Figure, Row, Table
from almanac.returns import limits as limit_views
from almanac.returns.alco.metrics import Measured, bound
from almanac.support.words import grouped
from almanac.warehouse.database import Record


def _coverage(pack: Measured) -> Record | None:
    """The LCR against its minimum, for a lender that publishes one."""
    found = pack.read("from lcr_limit where value_pct is not null")
    return found[0] if found and "lcr" in pack.settings.wanted_returns else None


def alerts(pack: Measured, gap_limits: list[Record]) -> list[str]:
    """The breaches that the other returns report."""
    found = [f"{each['statement'].upper()}, {limit_views.sentence(each)}" for each in gap_limits if each["is_breached"]]
    if (lcr := _coverage(pack)) and lcr["is_breached"]:
        found.append(f"The LCR is {grouped(lcr['value_pct'])}%, below RBI's minimum of {lcr['limit_pct']:.0f}%.")
    return found


def opening(pack: Measured, gap_limits: list[Record], limited: list[Record], charts: list[Chart]) -> Table:
    def used(limit: Record) -> Decimal:
        return Decimal(-(limit["value_pct"] or 0) / (limit["limit_pct"] or 1))

    at_risk = sorted(gap_limits, key=lambda limit: (not limit["is_breached"], not limit["is_warning"], -used(limit)))
    rows = [
        Row(
            [
                f"{each['statement'].upper()} "
                f"{each['bucket']}{'' if each['currency'] == 'INR' else ' ' + each['currency']}: "
                f"{limit_views.measure(each).lower()}",
                limit_views.SOURCES[each["source"]],
                Figure(each["value_pct"], "%"),
                Figure(-each["limit_pct"], "%"),
                "",
                limit_views.status(each),
            ],
            mark=limit_views.mark(each),
        )
        for index, each in enumerate(at_risk)
        if index < 5 or limit_views.mark(each)
    ]
    rows += [
        Row(
            [
                f"{each['label']}, at {'least' if each['at_most'] is None else 'most'}",
                "Board",
                pack.figure(each, each["value"]),
                pack.figure(each, bound(each)),
                pack.unit_of(each),
                "Not measured" if each["value"] is None else limit_views.status(each),
            ],
            mark=limit_views.mark(each),
        )
        for each in limited
    ]
    if lcr := _coverage(pack):
        figures = [Figure(lcr[name], "%") for name in ("value_pct", "limit_pct")]
        cells: list[str | Figure] = ["Liquidity coverage ratio, at least", "RBI", *figures, "", limit_views.status(lcr)]
        rows.append(Row(cells, mark=limit_views.mark(lcr)))
    rows.sort(key=lambda row: row.mark or "z")
    note = "Every limit that is breached or near, the five gap limits with least room, and the limits on ratios."
    return Table(
        "Limits",
        "Limits at risk",
        ["Limit", "Set by", "Value", "Limit", "Unit", "Status"],
        rows,
        notes=[note],
        charts=charts[:4],
    )
