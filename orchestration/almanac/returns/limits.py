"""Limits in words, as a table and as charts."""

from collections.abc import Mapping
from decimal import Decimal

from almanac.documents.document import Chart, Figure, Row, Series, Table
from almanac.returns.printed import Printed
from almanac.support.words import grouped
from almanac.warehouse.database import Record

NO_FOOTNOTE = "The footnote on how this gap will be financed is missing: add it to footnotes.csv."
SOURCES = {"regulation": "RBI", "board": "Board"}


def mark(limit: Record) -> str:
    return "breach" if limit["is_breached"] else "warning" if limit["is_warning"] else ""


def status(limit: Record) -> str:
    return {"breach": "BREACHED", "warning": "Early warning", "": "Within the limit"}[mark(limit)]


def measure(limit: Record) -> str:
    cumulative = "cumulative " if limit["is_cumulative"] else ""
    base = f"{cumulative}outflows" if limit["against"] == "outflows" else limit["against"].replace("_", " ")
    return f"{cumulative}gap as % of {base}".capitalize()


def plain(number: Decimal) -> str:
    return f"{number.normalize():f}"


def sentence(limit: Record) -> str:
    level = "limit" if limit["is_breached"] else "early-warning level"
    pct = limit["limit_pct" if limit["is_breached"] else "warning_pct"]
    value = "has nothing to be measured against" if limit["value_pct"] is None else f"is {grouped(limit['value_pct'])}%"
    currency = "" if limit["currency"] == "INR" else f" ({limit['currency']})"
    whose = "RBI's" if limit["source"] == "regulation" else "the board's"
    return f"{limit['label']}{currency}: {measure(limit).lower()} {value}, beyond {whose} {level} of {plain(pct)}%."


def with_footnote(limit: Record) -> str:
    return f"{sentence(limit)} {'Financing: ' + limit['footnote'] if limit['footnote'] else NO_FOOTNOTE}"


def _gap_and_base(limit: Record, printed: Printed) -> list[Figure]:
    """As the form prints them."""
    gap, outflows = (
        ("cumulative_mismatch", "cumulative_outflows")
        if limit["is_cumulative"]
        else (printed.gap_line, "total_outflows")
    )
    base = printed.figures.get((outflows, limit["bucket"])) if limit["against"] == "outflows" else None
    return [
        Figure(printed.figures[gap, limit["bucket"]]),
        printed.quoted_in(printed.unit).figure(limit["base"]) if base is None else Figure(base),
    ]


def limits_table(limits: list[Record], printed: Mapping[str, Printed]) -> Table:
    rows = [
        Row(
            [
                limit["label"],
                SOURCES[limit["source"]],
                limit["currency"],
                measure(limit),
                *_gap_and_base(limit, printed[limit["currency"]]),
                Figure(limit["value_pct"], "%"),
                Figure(limit["limit_pct"], "%"),
                printed[limit["currency"]].unit.figure(limit["headroom"]),
                status(limit),
                limit["reference"] or "",
            ],
            mark=mark(limit),
        )
        for limit in limits
    ]
    columns = [
        "Bucket",
        "Set by",
        "Currency",
        "Measure",
        "Gap",
        "Against",
        "Value",
        "Limit",
        "Headroom",
        "Status",
        "Reference",
    ]
    notes = [with_footnote(limit) for limit in limits if limit["is_breached"]]
    notes.append(
        "Limits are tested on exact amounts. Exactly at the limit is no breach."
        if limits
        else "RBI sets no limit on this statement, and the settings hold none of the board's."
    )
    return Table(
        "Limits", "Limits", columns, rows, unit=units_note(printed, {each["currency"] for each in limits}), notes=notes
    )


def units_note(printed: Mapping[str, Printed], currencies: set[str]) -> str:
    return printed["INR"].unit.note + ("; other currencies in millions" if currencies - {"INR"} else "")


def limit_charts(limits: list[Record], ladder: list[Record]) -> list[Chart]:
    """One chart for each measure that has a limit. The cumulative gap is drawn even if it has none."""
    charts = []
    cumulative = measure({"is_cumulative": True, "against": "outflows"})
    for title in dict.fromkeys([cumulative, *map(measure, limits)]):
        tested = [limit for limit in limits if measure(limit) == title]
        rungs = [
            rung for rung in ladder if title == cumulative or any(each["bucket"] == rung["bucket"] for each in tested)
        ]
        at = [[limit for limit in tested if limit["bucket"] == rung["bucket"]] for rung in rungs]
        values = [
            here[0]["value_pct"] if here else rung["cumulative_pct"] for here, rung in zip(at, rungs, strict=True)
        ]
        series = [Series("Gap", values, marks=[min(filter(None, map(mark, here)), default="") for here in at])]
        for source, name in SOURCES.items():
            levels = [next((-each["limit_pct"] for each in here if each["source"] == source), None) for here in at]
            if any(level is not None for level in levels):
                series.append(Series(f"{name} limit", levels, "limit"))
        buckets = [rung["bucket"].replace("_", " ") for rung in rungs]
        charts.append(Chart(title, buckets, series, title[title.index("%") :], "Time bucket", cap=Decimal(100)))
    return charts
