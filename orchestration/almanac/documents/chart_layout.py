"""A chart as a Vega-Lite specification, by Altair.

Categories and series are numbered in the data, and their names are looked up only to be printed. So no text of a user's
becomes a field, a key or part of an expression.
"""

from collections.abc import Iterator
from decimal import Decimal
from itertools import cycle
from typing import Any, NamedTuple

import altair as alt
from altair.utils.schemapi import debug_mode

from almanac.documents.document import Chart
from almanac.support.words import grouped, printable

# Of the plot, without its axes and legend.
WIDTH, HEIGHT = 560, 230
LETTER_WIDTH = 6
WIDEST_BAR = 60
LONGEST_NAME = 44
# vl-convert carries the first and measures text by it, on any machine. The others have the same widths.
FONT = "Liberation Sans, Arial, Helvetica, sans-serif"
INK, RULING = "#3A4453", "#E4E8EE"
COLOURS = {
    "bars": ["#3D7EA6", "#E0A458", "#7A9E7E", "#8E7CC3"],
    "line": ["#16263D", "#3D7EA6", "#C77D1E", "#4F8055", "#8E7CC3", "#B3261E", "#777777", "#00A0A0"],
    "limit": ["#B3261E", "#6B4FA0"],
}


class Key(NamedTuple):
    """An entry of the legend."""

    name: str
    colour: str
    shape: str


MARKS = {"breach": Key("In breach", "#E8837F", "bars"), "warning": Key("Near a limit", "#E0A458", "bars")}


def specification(chart: Chart, is_indian: bool = True) -> dict[str, Any]:
    """Not validated, which takes longer than drawing it. The tests validate one of each kind."""
    layout = _Layout(chart, is_indian)
    with debug_mode(False):
        layered = alt.LayerChart(
            layer=list(layout.layers()),
            encoding=alt.SharedEncoding(x=layout.across(), y=layout.up(), color=layout.legend()),
            params=[
                alt.VariableParameter(name="categories", value=layout.categories),
                alt.VariableParameter(name="names", value=layout.names),
                alt.VariableParameter(name="shapes", value=[key.shape for key in layout.keys]),
            ],
            width=WIDTH,
            height=HEIGHT,
            config=_style(is_indian),
        )
        return dict(layered.to_dict(validate=False))


class _Layout:
    def __init__(self, chart: Chart, is_indian: bool) -> None:
        self.chart, self.is_indian = chart, is_indian
        self.suffix = "%" if chart.unit.startswith("%") else ""
        self.categories = [_text(each) for each in chart.categories]
        self.slot = WIDTH / max(len(self.categories), 1)
        palettes = {shape: cycle(colours) for shape, colours in COLOURS.items()}
        self.keys = [Key(series.name, next(palettes[series.shape]), series.shape) for series in chart.series]
        self.keys += [key for mark, key in MARKS.items() if any(mark in series.marks for series in chart.series)]
        self.names = [_text(key.name, LONGEST_NAME) for key in self.keys]

    def across(self) -> Any:
        is_crowded = max(map(len, self.categories), default=0) * LETTER_WIDTH > self.slot
        axis = alt.Axis(
            title=_text(self.chart.across),
            labelExpr="categories[datum.value]",
            labelAngle=-40 if is_crowded else 0,
            labelOverlap=True,
            labelSeparation=0 if is_crowded else 4,
            ticks=False,
            domain=False,
            labelPadding=6,
        )
        scale = alt.Scale(type="band", domain=list(range(len(self.categories))), paddingInner=0, paddingOuter=0)
        return alt.X(field="category", type="ordinal", axis=axis, scale=scale)

    def up(self) -> Any:
        cap, title = self.chart.cap, self.chart.unit
        if cap and any(value and abs(value) > cap for series in self.chart.series for value in series.values):
            title += f" (cut at {cap}{self.suffix})"
        axis = alt.Axis(
            title=_text(title),
            format=",~f",
            tickCount=6,
            ticks=False,
            domain=False,
            labelPadding=6,
            gridColor=alt.ExprRef(expr=f"datum.value == 0 ? '#7B8594' : '{RULING}'"),
        )
        return alt.Y(field="drawn", type="quantitative", stack=None, axis=axis, scale=alt.Scale(zero=True))

    def legend(self) -> Any:
        entry_width = 36 + LETTER_WIDTH * max(map(len, self.names), default=0)
        legend = alt.Legend(
            title=None,
            orient="top",
            offset=18,
            columns=max(WIDTH // entry_width, 1),
            labelExpr="names[datum.value]",
            labelLimit=0,
            symbolType=alt.ExprRef(expr="shapes[datum.value] == 'bars' ? 'square' : 'M-1.3 -.2H1.3V.2H-1.3Z'"),
            symbolStrokeWidth=0,
        )
        scale = alt.Scale(domain=list(range(len(self.keys))), range=[key.colour for key in self.keys])
        return alt.Color(field="key", type="nominal", legend=legend, scale=scale)

    def layers(self) -> Iterator[Any]:
        points = {shape: list(self._points(shape)) for shape in COLOURS}
        bars = [number for number, series in enumerate(self.chart.series) if series.shape == "bars"]
        width = min(0.7 * self.slot / max(len(bars), 1), WIDEST_BAR)
        if points["bars"]:
            offset = alt.ExprRef(expr=f"(indexof({bars}, datum.series) - {(len(bars) - 1) / 2}) * {width}")
            yield _layer(points["bars"], alt.MarkDef(type="bar", width=width, xOffset=offset))
        if points["line"]:
            line = alt.MarkDef(type="line", strokeWidth=2, aria=False)
            yield _layer(points["line"], line)
            yield _layer(points["line"], alt.MarkDef(type="circle", size=36, opacity=1))
        if points["limit"]:
            # Dashed after the first, which may lie at the same level.
            first = points["limit"][0]["series"]
            rule = alt.MarkDef(
                type="rule",
                strokeWidth=2.5,
                strokeDash=alt.ExprRef(expr=f"datum.series == {first} ? [] : [5, 3]"),
                xOffset=-0.47 * self.slot,
                x2Offset=0.47 * self.slot,
            )
            yield _layer(points["limit"], rule, x2=alt.X2(field="category"))
        labelled = [each for each in points["bars"] if (len(each["label"]) - 1) * LETTER_WIDTH <= self.slot]
        if len(bars) == 1 and labelled:
            # Above the bar, or above zero, where no limit lies.
            above = [each | {"drawn": max(each["drawn"], 0)} for each in labelled]
            label = alt.MarkDef(type="text", baseline="bottom", dy=-3, aria=False)
            yield _layer(above, label, text=alt.Text(field="label", type="nominal"), color=alt.value(INK))

    def _points(self, shape: str) -> Iterator[dict[str, Any]]:
        for number, series in enumerate(self.chart.series):
            for at, value in enumerate(series.values):
                if series.shape != shape or value is None:
                    continue
                mark = series.marks[at] if series.marks else ""
                label = grouped(value, is_indian=self.is_indian) + self.suffix
                yield {
                    "category": at,
                    "series": number,
                    "key": self.keys.index(MARKS[mark]) if mark else number,
                    "drawn": self._capped(value),
                    "label": label,
                    "tip": f"{_text(series.name)}, {self.categories[at]}: {label}",
                }

    def _capped(self, value: Decimal) -> float:
        cap = self.chart.cap
        return float(value if cap is None else max(min(value, cap), -cap))


def _layer(points: list[dict[str, Any]], mark: Any, **channels: Any) -> Any:
    encoding = alt.Encoding(description=alt.Description(field="tip", type="nominal"), **channels)
    return alt.UnitSpec(data=alt.InlineData(values=points), mark=mark, encoding=encoding)


def _style(is_indian: bool) -> Any:
    words = {"labelColor": INK, "labelFontSize": 11, "titleColor": INK, "titleFontSize": 11, "aria": False}
    # The pattern repeats, so lakhs and crores must be spelt out as far as an amount can go.
    grouping = [3, *[2] * 9] if is_indian else [3]
    return alt.Config(
        font=FONT,
        background="transparent",
        view=alt.ViewConfig(stroke=None),
        axis=words | {"titleFontWeight": "normal"},
        legend=words,
        text=alt.MarkConfig(fontSize=11),
        locale={"number": {"decimal": ".", "thousands": ",", "grouping": grouping, "currency": ["", ""], "minus": "-"}},
    )


def _text(text: str, most: int = 200) -> str:
    # XML forbids these two as well.
    text = printable(text).replace("\ufffe", " ").replace("\uffff", " ")
    return text if len(text) <= most else f"{text[: most - 1]}…"
