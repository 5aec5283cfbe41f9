"""Charts, as Altair lays them out and vl-convert draws them."""

import os
import re
from dataclasses import replace
from decimal import Decimal
from xml.etree.ElementTree import fromstring

import altair as alt
import pytest

from almanac.documents import chart as charts
from almanac.documents.chart import render_chart
from almanac.documents.chart_layout import specification
from almanac.documents.document import Chart, Series
from almanac.documents.renderer import RENDERER, NotDrawn


def figures(*values):
    return [None if value is None else Decimal(value) for value in values]


GAPS = Chart(
    "Cumulative gap",
    ["7d", "14d", "1m", "2m"],
    [
        Series("Gap", figures(-30, -10, 900, None), marks=["breach", "warning", "", ""]),
        Series("RBI limit", figures(-10, -10, -20, None), "limit"),
        Series("Trend", figures(-30, None, 50, 60), "line"),
    ],
    "% of outflows",
    "Time bucket",
    cap=Decimal(100),
)


def words(svg):
    return [each.text for each in fromstring(svg).iter("text")]


def shapes(svg):
    """By tooltip."""
    return {each.findtext("title"): each for each in fromstring(svg).iter() if each.findtext("title")}


@pytest.fixture(scope="module")
def gaps():
    return render_chart(GAPS)


def test_the_specification_is_valid_vega_lite():
    alt.LayerChart.validate(specification(GAPS))


def test_a_chart_has_its_title_unit_axis_labels_and_legend(gaps):
    assert fromstring(gaps).get("aria-label") == "Cumulative gap"
    assert set(words(gaps)) >= {"Time bucket", "% of outflows (cut at 100%)", "7d", "14d", "1m", "2m", "0", "100"}
    assert set(words(gaps)) >= {"Gap", "RBI limit", "Trend", "In breach", "Near a limit", "900.00%"}


def test_bars_and_limits_are_drawn_to_one_scale(gaps):
    drawn = shapes(gaps)

    def bar(tip):
        return tuple(map(float, re.match(r"M[^,]+,([^h]+)h[^v]+v([^h]+)", drawn[tip].get("d")).groups()))

    (zero, thirty), (_, ten), (_, capped) = map(bar, ["Gap, 7d: -30.00%", "Gap, 14d: -10.00%", "Gap, 1m: 900.00%"])
    assert (thirty, capped) == pytest.approx((3 * ten, 10 * ten), abs=0.02)
    limit = re.fullmatch(r"translate\(.*,(.*)\)", drawn["RBI limit, 1m: -20.00%"].get("transform"))
    assert float(limit[1]) == pytest.approx(zero + 2 * ten, abs=0.02)
    assert len({shape.get("fill") for tip, shape in drawn.items() if tip.startswith("Gap")}) == 3
    assert [tip for tip in drawn if "2m" in tip] == ["Trend, 2m: 60.00%"]


@pytest.mark.parametrize(("is_indian", "tick"), [(True, "20,00,00,00,00,000"), (False, "2,000,000,000,000")])
def test_amounts_are_grouped_as_in_the_table(is_indian, tick):
    chart = Chart("Flows", ["7d"], [Series("Inflows", figures("3e12"))], "₹", "Time bucket")
    assert tick in words(render_chart(chart, is_indian))


def test_users_text_stays_text():
    names = ["</svg><script>a</script>", "'] + datum.x + [\"\\", "constructor", "__proto__", "{{ 7*7 }} &amp;"]
    series = [Series(name, figures(1, 2), "line") for name in [*names, "a\x00b\uffffc"]]
    svg = render_chart(Chart(names[0], names[:2], series, "₹", "Date"))
    assert set(words(svg)) >= {*names, "a b c"}
    assert f"{names[2]}, {names[1]}: 2.00" in shapes(svg)
    assert not re.search(r"<script|href|url\(|http", svg)


def test_a_chart_without_a_figure_says_so():
    assert render_chart(replace(GAPS, series=[Series("Gap", figures(None) * 4)])) == charts.NOTHING_TO_DRAW


def test_nothing_is_fetched(hook):
    with pytest.raises(NotDrawn, match="not allowed"):
        RENDERER.svg({"data": {"url": f"{hook.url}/figures.json"}, "mark": "bar"})


def test_a_new_engine_takes_over_from_a_dead_one_and_draws_the_same_bytes(gaps):
    RENDERER.warm()
    os.kill(RENDERER._process.pid, 9)
    assert render_chart(GAPS) == gaps


def test_an_engine_that_cannot_start_stops_no_return(monkeypatch):
    monkeypatch.setattr(charts, "RENDERER", type(RENDERER)())
    monkeypatch.setattr("sys.executable", "false")
    logged = []
    monkeypatch.setattr(charts.log, "warning", lambda text, *parts: logged.append(text % parts))
    assert render_chart(GAPS) == charts.NOT_DRAWN
    assert logged == ["The chart 'Cumulative gap' was not drawn: vl-convert stopped, or could not start"]
