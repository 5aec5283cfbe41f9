"""The contracts and rules behind a cell, and one contract's dated flows."""

from collections.abc import Callable
from typing import IO, TypeVar

from starlette.responses import Response

from almanac import rulebook
from almanac.analysis import contract as contracts
from almanac.analysis.cell import COLUMNS
from almanac.analysis.listing import Listing
from almanac.analysis.printed import workings
from almanac.analysis.published import explain_published, published_cell, published_slots
from almanac.analysis.rebuilding import NotRebuilt, warehouse_of
from almanac.desk.downloads import download_from, spooled
from almanac.desk.review.frame import PAGE_ROWS, VERSION, Frame
from almanac.desk.routing import get
from almanac.desk.visits import Visit
from almanac.desk.warehouses import NotYet
from almanac.support.files import write_rows
from almanac.support.progress import Progress
from almanac.warehouse.database import Connection, query

Answer = TypeVar("Answer")


def _ask(frame: Frame, question: Callable[[Connection], Answer]) -> Answer:
    def answer(progress: Progress) -> Answer:
        with warehouse_of(frame.visit.book, frame.version, progress) as connection:
            return question(connection)

    frame.visit.warehouses.refuse_if_building(frame.version)
    return frame.visit.warehouses.ask(answer)


def _form_citation(frame: Frame) -> str:
    version = frame.version
    forms = rulebook.in_force("forms", version.as_of, regime=version.manifest["regime"], statement=version.name)
    return forms[0]["citation"] if forms else ""


def cell_page(visit: Visit) -> Response:
    frame = Frame(visit)
    cell, version = frame.cell, frame.version
    shown = {"cell": cell, "place": frame.printed.place_of(cell), "exact": published_cell(version, cell)[1]}
    shown |= {"unit": frame.printed.unit(cell.currency), "citation": _form_citation(frame)}
    if worked := workings(frame.printed, cell):
        parts = [(part, frame.printed.place_of(part), published_cell(version, part)[1]) for part in worked[1]]
        return frame.page("ratio", said=worked[0], operands=parts, **shown)

    def listed(connection: Connection) -> dict[str, object]:
        explanation = explain_published(connection, version, cell)
        found = Listing(explanation, version, cell).page(frame.search, frame.offset, PAGE_ROWS)
        return {"rules": explanation.by_rule(), "total": explanation.total(), "found": found}

    try:
        return frame.page("cell", **_ask(frame, listed), **shown)
    except (NotYet, NotRebuilt) as fault:
        is_passing = isinstance(fault, NotYet)
        slots = published_slots(version, cell)
        return frame.page("slots", 202 if is_passing else 200, fault=fault, is_passing=is_passing, slots=slots, **shown)


def cell_csv(visit: Visit) -> Response:
    frame = Frame(visit)
    cell = frame.cell
    frame.printed.place_of(cell)

    def written(connection: Connection) -> IO[bytes]:
        rows = explain_published(connection, frame.version, cell).every_row()
        return spooled(visit.book, lambda file: write_rows(file, COLUMNS, rows))

    part = f"-{cell.currency}-{cell.line}-{cell.bucket}.csv"
    return download_from(visit, frame.version, part, _ask(frame, written), frame.version.has_other_rules)


def contract_page(visit: Visit) -> Response:
    frame, wanted = Frame(visit), visit.query.get("id", "")

    def described(connection: Connection) -> dict[str, object]:
        held = contracts.position(connection, wanted)
        flows = contracts.flows(connection, held)
        (written,) = query(connection, "from extracts.positions where position_key = ?", held["position_key"])
        return {
            "held": written | held,
            "terms": contracts.terms(held),
            "flows": flows,
            "values": contracts.values(connection, held),
            "rules": contracts.rules(connection, held, {flow["part"] for flow in flows}),
        }

    return frame.page("contract", id=wanted, **_ask(frame, described))


def contract_csv(visit: Visit) -> Response:
    frame, wanted = Frame(visit), visit.query.get("id", "")
    flows = _ask(frame, lambda connection: contracts.flows(connection, contracts.position(connection, wanted)))
    rows = ([flow[name] for name in contracts.FLOW_COLUMNS] for flow in flows)
    content = spooled(visit.book, lambda file: write_rows(file, contracts.FLOW_COLUMNS, rows))
    return download_from(visit, frame.version, "-flows.csv", content, frame.version.has_other_rules, contract=wanted)


ROUTES = [
    get(VERSION + "/cell", cell_page),
    get(VERSION + "/cell.csv", cell_csv),
    get(VERSION + "/contract", contract_page),
    get(VERSION + "/contract.csv", contract_csv),
]
