"""A chart as inline SVG, so that a page needs no script and no network."""

import math
from collections.abc import Iterator
from decimal import Decimal

from markupsafe import Markup, escape

from almanac.documents.document import Chart, Series
from almanac.support.words import grouped

WIDTH, HEIGHT = 620, 290
LEFT, RIGHT, TOP, BOTTOM = 62, 10, 34, 30
LETTER_WIDTH = 6
COLOURS = {
    "bars": ["#3D7EA6", "#E0A458", "#7A9E7E", "#8E7CC3"],
    "line": ["#16263D", "#3D7EA6", "#C77D1E", "#4F8055", "#8E7CC3", "#B3261E", "#777777", "#00A0A0"],
    "limit": ["#B3261E", "#6B4FA0"],
}
MARKS = {"breach": "#D9534F", "warning": "#E0A458"}


def render_chart(chart: Chart) -> Markup:
    body = "".join(_Plot(chart).shapes())
    return Markup(f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{escape(chart.title)}">{body}</svg>')


class _Plot:
    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        values = [self._capped(value) for series in chart.series for value in series.values if value is not None]
        low, high = min([0.0, *values]), max([0.0, *values])
        rough = (high - low or 1) / 5
        power = 10.0 ** math.floor(math.log10(rough))
        self.step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
        self.low, self.high = math.floor(low / self.step), max(math.ceil(high / self.step), 1 if low == 0 else 0)
        self.slot = (WIDTH - LEFT - RIGHT) / max(len(chart.categories), 1)
        self.bars = [series for series in chart.series if series.shape == "bars"]

    def shapes(self) -> Iterator[str]:
        for tick in range(self.low, self.high + 1):
            y = self._y(tick * self.step)
            label = grouped(Decimal(tick * self.step), places=0 if self.step >= 1 else 2) + self.chart.suffix
            yield f'<path d="M{LEFT} {y:.1f}H{WIDTH - RIGHT}" stroke="{"#7B8594" if tick == 0 else "#E4E8EE"}"/>'
            yield f'<text x="{LEFT - 6}" y="{y + 4:.1f}" text-anchor="end">{label}</text>'
        every = math.ceil(max(map(len, self.chart.categories), default=1) * LETTER_WIDTH / self.slot)
        for index, category in list(enumerate(self.chart.categories))[::every]:
            yield f'<text x="{self._x(index):.1f}" y="{HEIGHT - 4}" text-anchor="middle">{escape(category)}</text>'
        legend_x = LEFT
        for series in self.chart.series:
            palette = COLOURS[series.shape]
            colour = palette[
                [each for each in self.chart.series if each.shape == series.shape].index(series) % len(palette)
            ]
            yield from {"bars": self._bars, "line": self._line, "limit": self._limit}[series.shape](series, colour)
            height = 10 if series.shape == "bars" else 3
            yield f'<rect x="{legend_x}" y="{9 - height / 2}" width="12" height="{height}" fill="{colour}"/>'
            yield f'<text x="{legend_x + 16}" y="13">{escape(series.name)}</text>'
            legend_x += 30 + LETTER_WIDTH * len(series.name)

    def _points(self, series: Series) -> Iterator[tuple[int, Decimal, float, str]]:
        for index, value in enumerate(series.values):
            if value is not None:
                tip = escape(f"{series.name}, {self.chart.categories[index]}: {grouped(value)}{self.chart.suffix}")
                yield index, value, self._y(self._capped(value)), f"<title>{tip}</title>"

    def _bars(self, series: Series, colour: str) -> Iterator[str]:
        width = min(self.slot * 0.7 / len(self.bars), 44)
        for index, value, y, tip in self._points(series):
            x = self._x(index) + width * (self.bars.index(series) - len(self.bars) / 2)
            fill = MARKS.get(series.marks[index] if series.marks else "", colour)
            top, height = min(y, self._y(0)), abs(y - self._y(0))
            yield (
                f'<rect x="{x:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{fill}">{tip}</rect>'
            )
            label = grouped(value) + self.chart.suffix
            if len(self.bars) == 1 and len(label) * LETTER_WIDTH <= self.slot + LETTER_WIDTH:
                yield f'<text x="{x + width / 2:.1f}" y="{top - 4:.1f}" text-anchor="middle">{label}</text>'

    def _line(self, series: Series, colour: str) -> Iterator[str]:
        points = list(self._points(series))
        path = " ".join(f"{self._x(index):.1f},{y:.1f}" for index, _, y, _ in points)
        yield f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>'
        for index, _, y, tip in points:
            yield f'<circle cx="{self._x(index):.1f}" cy="{y:.1f}" r="3" fill="{colour}">{tip}</circle>'

    def _limit(self, series: Series, colour: str) -> Iterator[str]:
        dashes = ' stroke-dasharray="5 3"' if colour != COLOURS["limit"][0] else ""
        for index, _, y, tip in self._points(series):
            path = f"M{self._x(index) - self.slot * 0.47:.1f} {y:.1f}h{self.slot * 0.94:.1f}"
            yield f'<path d="{path}" stroke="{colour}" stroke-width="2.5"{dashes}>{tip}</path>'

    def _capped(self, value: Decimal) -> float:
        cap = self.chart.cap
        return float(value if cap is None else max(min(value, cap), -cap))

    def _x(self, index: int) -> float:
        return LEFT + self.slot * (index + 0.5)

    def _y(self, value: float) -> float:
        return TOP + (HEIGHT - TOP - BOTTOM) * (self.high - value / self.step) / (self.high - self.low)
