"""The portal's workbook: a blank comes back filled, and a filled one is set against the return."""

from dataclasses import dataclass
from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.analysis.cell import Cell
from almanac.analysis.printed import Printed
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book import audit
from almanac.desk.downloads import download, signature
from almanac.desk.review.frame import VERSION, Frame, cell_address
from almanac.desk.routing import STAFF, get, post
from almanac.desk.visits import Visit
from almanac.portal import comparing, filling
from almanac.returns.portal import OTHERS
from almanac.support.errors import UnusableInput
from almanac.support.files import sha256

# The portal's own files are well under a megabyte.
WORKBOOK_BYTES = 32 * 2**20
DIFFERENCES_SHOWN = 300


@dataclass(frozen=True)
class Filled:
    blank: str
    content: bytes
    digest: str
    versions: list[Version]


def portal_page(visit: Visit, status: int = 200, **context: object) -> Response:
    frame = Frame(visit)
    filed = [each for each in frame.others if each.name in ("sls", "irs", "dynamic")]
    others = [(each, row) for each in filed for row in each.rows(OTHERS)]
    shown = {"filed": frame.states(filed), "others": others, "problem": "", "compared": None, "filled": None}
    return frame.page("portal", status, **shown | context)


def _workbook(visit: Visit) -> Path:
    """Under its own name, which the messages quote and which says what kind of file it is."""
    if manifests.latest(visit.book, visit.as_of, visit.path["name"]) != Frame(visit).version:
        raise UnusableInput("This version has been restated. The portal's workbook takes the latest: review that.")
    if len(visit.uploads) != 1:
        raise UnusableInput("Choose one workbook.")
    (upload,) = visit.uploads
    (folder := upload.path.with_name("named")).mkdir()
    return upload.path.rename(folder / upload.name)


def fill(visit: Visit) -> Response:
    try:
        blank = _workbook(visit)
        target = blank.parent.with_name(f"filled{blank.suffix}")
        sheets = visit.warehouses.ask(lambda progress: filling.fill(visit.book, visit.as_of, blank, target, progress))
    except UnusableInput as fault:
        return portal_page(visit, 422, problem=str(fault))
    versions = [each.matching.ours.version for each in sheets]
    digest, named = sha256(target), [str(each) for each in versions]
    audit.record(visit.book, "portal_filled", visit.as_of, blank=blank.name, sha256=digest, versions=named)
    # What the filling noticed must be read, so the file waits behind a page.
    visit.kept["filled"] = Filled(blank.name, target.read_bytes(), digest, versions)
    return portal_page(visit, filled=sheets, digest=digest)


def filled_workbook(visit: Visit) -> Response:
    filled = visit.kept.get("filled")
    if not isinstance(filled, Filled) or filled.digest != visit.query.get("sha256"):
        raise HTTPException(404, "That workbook is no longer held. Upload the blank again.")
    blank, as_of = Path(filled.blank), filled.versions[0].as_of
    name = f"{blank.stem}-{as_of}-{signature(visit.book, *filled.versions)}{blank.suffix}"
    return download(visit, name, filled.content, as_of, sha256=filled.digest)


def compare(visit: Visit) -> Response:
    try:
        file = _workbook(visit)
        compared = visit.warehouses.ask(lambda progress: comparing.compare(visit.book, visit.as_of, file, progress))
    except UnusableInput as fault:
        return portal_page(visit, 422, problem=str(fault))
    count = len(compared.differences)
    audit.record(visit.book, "portal_compared", visit.as_of, file=file.name, sha256=sha256(file), differences=count)
    printed = {each.grid.statement: Printed(each.matching.ours.version) for each in compared.sheets}
    rows = []
    for each in compared.differences[:DIFFERENCES_SHOWN]:
        ours, cell = printed[each.statement], Cell(each.statement, "INR", each.code, each.bucket)
        rows.append((each, cell_address(ours.version, cell) if cell in ours.places else ""))
    return portal_page(visit, compared=compared, rows=rows, file=file.name)


ROUTES = [
    get(VERSION + "/portal", portal_page),
    post(VERSION + "/portal/fill", fill, STAFF, upload_bytes=WORKBOOK_BYTES),
    get(VERSION + "/portal/filled", filled_workbook, STAFF),
    post(VERSION + "/portal/compare", compare, STAFF, upload_bytes=WORKBOOK_BYTES),
]
