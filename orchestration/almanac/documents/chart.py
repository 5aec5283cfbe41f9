"""A chart as inline SVG, so that a page needs no script and no network."""

import logging
from xml.etree.ElementTree import SubElement, tostring

from defusedxml.ElementTree import fromstring
from markupsafe import Markup

from almanac.documents.document import Chart
from almanac.documents.renderer import RENDERER, NotDrawn
from almanac.support.words import printable

log = logging.getLogger(__name__)
NOTHING_TO_DRAW = Markup('<p class="note">There is no figure to draw.</p>')
NOT_DRAWN = Markup('<p class="box warning">This chart could not be drawn. The run\'s log says why.</p>')


def render_chart(chart: Chart, is_indian: bool = True) -> Markup:
    if all(value is None for series in chart.series for value in series.values):
        return NOTHING_TO_DRAW
    # Altair takes half a second to import, and most commands draw nothing.
    from almanac.documents.chart_layout import specification

    try:
        drawn = RENDERER.svg(specification(chart, is_indian))
    except NotDrawn as fault:
        # A return must be filed on time, with or without its pictures.
        log.warning("The chart %r was not drawn: %s", chart.title, fault)
        return NOT_DRAWN
    return _inline(drawn, chart.title)


def _inline(drawn: str, title: str) -> Markup:
    """Vega's tooltips need a script, but a browser shows a shape's `title` by itself."""
    root = fromstring(drawn)
    for shape in list(root.iter()):
        shape.tag = shape.tag.rpartition("}")[2]
        if tip := shape.attrib.pop("aria-label", ""):
            SubElement(shape, "title").text = tip
    root.attrib = {"viewBox": root.attrib["viewBox"], "role": "img", "aria-label": printable(title)}
    return Markup(tostring(root, encoding="unicode"))
