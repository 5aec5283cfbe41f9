"""What every page of a version shares."""

import re
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import urlencode

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.analysis.cell import Cell
from almanac.analysis.printed import Printed
from almanac.archive import manifests, sign_offs
from almanac.archive.manifests import Version
from almanac.book.settings.model import RETURNS
from almanac.desk.visits import Visit, date_in
from almanac.returns import portal
from almanac.support.errors import AlmanacError

VERSION = "/returns/{as_of}/{name}/v{number}"
PAGE_ROWS = 50


def address(version: Version, page: str = "", **query: object) -> str:
    asked = urlencode({name: value for name, value in query.items() if value}, errors="replace")
    return f"/returns/{version.as_of}/{version.name}/v{version.number}{page}" + (f"?{asked}" if asked else "")


def cell_address(version: Version, cell: Cell, page: str = "/cell", **query: object) -> str:
    currency = None if cell.currency == "INR" else cell.currency
    return address(version, page, line=cell.line, bucket=cell.bucket, currency=currency, **query)


def named_version(visit: Visit, text: str) -> Version:
    """Of this page's return, as in 2026-09-30/v2."""
    found, name = re.fullmatch(r"([\d-]+)/v([0-9]{1,6})", text), visit.path["name"]
    if found and name in RETURNS and (as_of := date_in(found[1])):
        for version in manifests.versions(visit.book, as_of, name):
            if version.number == int(found[2]):
                return version
    raise HTTPException(404, "No such version is published.")


@dataclass
class Frame:
    visit: Visit

    @cached_property
    def version(self) -> Version:
        return named_version(self.visit, f"{self.visit.as_of}/v{self.visit.path['number']}")

    @cached_property
    def printed(self) -> Printed:
        return Printed(self.version)

    @cached_property
    def sign_off(self) -> sign_offs.SignOff:
        return sign_offs.state(self.visit.book, self.version)

    @cached_property
    def versions(self) -> list[Version]:
        return manifests.versions(self.visit.book, self.version.as_of, self.version.name)

    @property
    def others(self) -> list[Version]:
        """The latest of each of the date's returns."""
        return [*filter(None, (manifests.latest(self.visit.book, self.version.as_of, name) for name in RETURNS))]

    @property
    def has_portal(self) -> bool:
        is_filed = self.version.name in ("sls", "irs", "dynamic")
        return is_filed and bool(portal.rows_of(self.version.manifest["regime"], "sls", self.version.as_of))

    def states(self, versions: list[Version]) -> list[tuple[Version, str, manifests.Manifest | None]]:
        """Each one's status and manifest. One that is damaged does not hide the rest."""
        found: list[tuple[Version, str, manifests.Manifest | None]] = []
        for each in versions:
            try:
                found.append((each, sign_offs.state(self.visit.book, each).status, each.manifest))
            except AlmanacError:
                found.append((each, "damaged", None))
        return found

    @property
    def cell(self) -> Cell:
        query = self.visit.query
        return Cell(self.version.name, query.get("currency", "INR"), query.get("line", ""), query.get("bucket", ""))

    @property
    def search(self) -> str:
        return self.visit.query.get("q", "").strip()[:200]

    @property
    def offset(self) -> int:
        return (self.visit.number("page") - 1) * PAGE_ROWS

    def page(self, template: str, status: int = 200, /, **context: object) -> Response:
        shared = {"frame": self, "version": self.version, "address": address, "cell_address": cell_address}
        return self.visit.page(f"review/{template}.html", status, **shared, page_rows=PAGE_ROWS, **context)
