"""A version's forms and workings, as its workbook prints them."""

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.archive import manifests
from almanac.book.settings.model import RETURNS
from almanac.desk.pictures import picture
from almanac.desk.review.frame import VERSION, Frame, address
from almanac.desk.routing import get
from almanac.desk.visits import Visit
from almanac.documents.published_page import PrintedRow, Sheet

# More than any form has, so that only workings are paged.
SHEET_ROWS = 500


def latest(visit: Visit) -> Response:
    names = [name for name in RETURNS if visit.path.get("name", name) == name]
    for version in filter(None, (manifests.latest(visit.book, visit.as_of, name) for name in names)):
        return visit.redirect(address(version))
    raise HTTPException(404, f"No such return is published for {visit.as_of}.")


def shown_rows(sheet: Sheet, has_nil_rows: bool) -> list[tuple[int, PrintedRow]]:
    return [(at, row) for at, row in enumerate(sheet.rows) if has_nil_rows or row.style == "total" or not row.is_nil]


def sheets(visit: Visit) -> Response:
    frame = Frame(visit)
    every = frame.printed.page.sheets
    if frame.version.name == "alco":
        return frame.page("pack", sheets=every)
    # The disclosure's parts are each a few rows, and are read together.
    chosen = every if frame.version.name == "disclosure" else None
    chosen = chosen or [next((each for each in every if each.name == visit.query.get("sheet")), every[0])]
    first, parts = (visit.number("page") - 1) * SHEET_ROWS, []
    for sheet in chosen:
        cells = frame.printed.cells_on(sheet)
        rows = shown_rows(sheet, len(chosen) > 1 or not cells or "nil" in visit.query)
        number = next(at for at, each in enumerate(every) if each is sheet)
        parts.append({"sheet": sheet, "number": number, "cells": cells, "rows": rows, "first": first})
    return frame.page("sheets", sheets=every, shown=parts, size=SHEET_ROWS)


def chart(visit: Visit) -> Response:
    try:
        return picture(Frame(visit).printed.page.sheets[visit.path["sheet"]].charts[visit.path["chart"]][1])
    except IndexError:
        raise HTTPException(404, "This version has no such chart.") from None


ROUTES = [
    get("/returns/{as_of}", latest),
    get("/returns/{as_of}/{name}", latest),
    get(VERSION, sheets),
    get(VERSION + "/charts/{sheet:int}-{chart:int}.svg", chart),
]
