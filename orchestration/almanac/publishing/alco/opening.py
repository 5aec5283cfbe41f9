"""The limits at risk, with which the pack opens."""

from decimal import Decimal

from almanac.publishing import limits as limit_views
from almanac.publishing.alco.metrics import Measured, bound
from almanac.publishing.document import Chart, Figure, Row, Table
from almanac.warehouse import Record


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
    rows.sort(key=lambda row: row.mark or "z")
    note = (
        "Every limit that is breached or near, the five gap limits with least room, and the board's limits on ratios."
    )
    return Table(
        "Limits",
        "Limits at risk",
        ["Limit", "Set by", "Value", "Limit", "Unit", "Status"],
        rows,
        notes=[note],
        charts=charts[:4],
    )
