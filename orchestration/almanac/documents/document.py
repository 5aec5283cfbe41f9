"""What a workbook and a page both show."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple


class Term(NamedTuple):
    """One addend of a total: a cell of the same table."""

    row: int
    column: int
    sign: int = 1


@dataclass(frozen=True)
class Figure:
    value: Decimal | None
    suffix: str = ""
    places: int = 2
    terms: tuple[Term, ...] = ()
    # "breach" or "warning"
    mark: str = ""


@dataclass(frozen=True)
class Row:
    cells: list[str | Figure]
    # "item", "heading", "sum" or "total"
    style: str = "item"
    indent: int = 0
    mark: str = ""

    @property
    def is_nil(self) -> bool:
        figures = [cell for cell in self.cells if isinstance(cell, Figure)]
        return self.style in ("item", "sum") and not any(figure.value for figure in figures)


@dataclass(frozen=True)
class Series:
    name: str
    values: Sequence[Decimal | None]
    # "bars", "line" or "limit"
    shape: str = "bars"
    marks: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Chart:
    title: str
    categories: list[str]
    series: list[Series]
    # The titles of the two axes: what the values are measured in, and what the categories are.
    unit: str
    across: str
    # Values beyond this are drawn at it, so that one outlier does not flatten the rest.
    cap: Decimal | None = None


@dataclass(frozen=True)
class Table:
    sheet: str
    title: str
    columns: list[str]
    rows: list[Row]
    unit: str = ""
    notes: list[str] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    is_signed: bool = False
    is_indian: bool = True
    # Most of its rows are nil, so a page leaves those out.
    is_sparse: bool = False


@dataclass(frozen=True)
class Document:
    title: str
    entity: str
    as_of: date
    tables: list[Table]
    # What the signer must see first.
    alerts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    assurance: str = ""
    source: str = ""


class Csv(NamedTuple):
    header: list[str]
    rows: list[list[object]]


@dataclass(frozen=True)
class Return:
    name: str
    document: Document
    files: dict[str, Csv]
    # For the terminal.
    summary: str
    breaches: list[str] = field(default_factory=list)
    early_warnings: list[str] = field(default_factory=list)
    # The files of earlier dates' returns that it drew on, with their hashes.
    earlier: dict[str, str] = field(default_factory=dict)
