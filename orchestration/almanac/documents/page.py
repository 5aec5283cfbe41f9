"""A document as one self-contained page."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from almanac.documents.chart import render_chart
from almanac.documents.document import Document, Figure
from almanac.documents.headlines import problem_and_rest
from almanac.support.words import grouped, long_date


def figure_text(figure: Figure, is_indian: bool) -> str:
    if figure.value is None:
        return ""
    if figure.value == 0 and figure.places and not figure.suffix:
        return "-"
    return grouped(figure.value, places=figure.places, is_indian=is_indian) + figure.suffix


def render_page(document: Document, version: str = "", *, has_charts: bool = True) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        figure=figure_text, chart=render_chart, long_date=long_date, problem_and_rest=problem_and_rest
    )
    return environment.get_template("page.html").render(document=document, version=version, has_charts=has_charts)
