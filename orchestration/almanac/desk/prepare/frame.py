"""What every page of a date has round it: the steps, and which of them still wait."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from starlette.responses import Response

from almanac import rulebook
from almanac.archive import manifests
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.desk.visits import Visit
from almanac.onboarding.additions import has_ledger
from almanac.onboarding.chart_file import ChartFile
from almanac.onboarding.codes import UNKNOWN
from almanac.onboarding.corrections import BLANK

DATE = "/prepare/{as_of}"
LABELS = {
    "id": "Contract number",
    "gl_code": "Ledger account",
    "dr_cr": "Dr or Cr",
    "opening_dr_cr": "Opening Dr or Cr",
    "fx_rate": "Exchange rate",
    "share_pct": "Own share",
    "hqla_haircut": "HQLA haircut",
    "line": "Row of the form",
    "emi": "EMI",
    "sls": "Structural liquidity",
    "irs": "Interest rate sensitivity",
    "positions": "Contracts",
    "schedules": "Instalments",
    "fx_rates": "Exchange rates",
    "45ib": "Section 45-IB",
    "non_sensitive": "Non-sensitive",
}
CAPITALS = {"rbi", "npa", "nbfc", "psu", "crr", "slr", "fx", "fra"}


def label(name: str) -> str:
    """One of Almanac's names, in an analyst's words."""
    words = " ".join(word.upper() if word in CAPITALS else word for word in name.split("_"))
    return LABELS.get(name, words[:1].upper() + words[1:])


def head_choices(*, with_off_balance: bool) -> dict[str, list[tuple[str, str]]]:
    """By family."""
    families: dict[str, list[tuple[str, str]]] = {}
    for head in rulebook.heads().values():
        if with_off_balance or not head.is_off_balance:
            families.setdefault(label(head.family), []).append((head.name, head.description))
    return families


@dataclass
class Frame:
    book: Book
    as_of: date
    settings: Settings

    @property
    def address(self) -> str:
        return DATE.format(as_of=self.as_of)

    @cached_property
    def has_ledger(self) -> bool:
        return has_ledger(self.book, self.as_of, self.settings)

    @property
    def guessed_mappings(self) -> int:
        return sum(each.guess for each in self.settings.extracts)

    @cached_property
    def guessed_heads(self) -> int:
        return len(ChartFile(self.book).guesses())

    @property
    def next_step(self) -> tuple[str, str]:
        """Its name and its address."""
        if not self.has_ledger:
            return "Files", self.address
        if self.guessed_mappings:
            return "Columns", f"{self.address}/columns"
        if self.guessed_heads:
            return "Accounts", f"{self.address}/accounts"
        if not self.book.return_dates():
            return "Assumptions", f"{self.address}/lender"
        return "Check and run", f"{self.address}/run"

    @property
    def steps(self) -> list[tuple[str, str, bool, int]]:
        """Each one's name and address, whether it is done, and how many guesses it has."""
        is_published = bool(manifests.published_names(self.book, self.as_of))
        return [
            ("Files", self.address, self.has_ledger, 0),
            ("Columns", f"{self.address}/columns", self.has_ledger, self.guessed_mappings),
            ("Accounts", f"{self.address}/accounts", self.has_ledger, self.guessed_heads),
            ("Assumptions", f"{self.address}/lender", is_published, 0),
            ("Check and run", f"{self.address}/run", is_published, 0),
        ]


def frame_of(visit: Visit) -> Frame:
    return Frame(visit.book, visit.as_of, visit.settings)


def show(visit: Visit, name: str, status: int = 200, /, **context: object) -> Response:
    shared = {"frame": frame_of(visit), "label": label, "can_edit": visit.user.role == "maker"}
    return visit.page(f"prepare/{name}.html", status, **shared, UNKNOWN=UNKNOWN, BLANK=BLANK, **context)


def go_on(visit: Visit, notice: str) -> Response:
    """To the first step that waits, now that the book has changed."""
    with suppress(AttributeError):
        del visit.settings
    return visit.redirect(frame_of(visit).next_step[1], notice)
