"""Everything wrong with a date's files, gathered in one pass."""

import csv
import shutil
from collections import Counter, defaultdict
from dataclasses import astuple, dataclass, fields
from pathlib import Path
from typing import TextIO

from almanac.support.errors import UnusableInput
from almanac.support.files import csv_cell
from almanac.support.words import counted, printable

SHOWN_PER_KIND = 5
SHOWN_CHARACTERS = 80


class Unreadable(Exception):
    """A file or a value that cannot be read. `problem` is the same for every fault of its kind."""

    def __init__(self, problem: str, remedy: str, *, row: int | None = None, value: str | None = None) -> None:
        super().__init__(problem)
        self.problem, self.remedy, self.row, self.value = problem, remedy, row, value


@dataclass(frozen=True)
class Fault:
    problem: str
    remedy: str
    file: str
    row: int | None = None
    column: str | None = None
    value: str | None = None
    id: str | None = None
    is_warning: bool = False

    @property
    def place(self) -> str:
        parts = [self.file, self.row and f"row {self.row}", self.id and f"id {self.id:.{SHOWN_CHARACTERS}}"]
        parts.append(self.column and f"column {self.column}")
        shown = "" if self.value is None else f": '{self.value:.{SHOWN_CHARACTERS}}'" if self.value else ": blank"
        return printable(", ".join(str(part) for part in parts if part) + shown)


class FaultLog:
    """Keeps the first faults of each kind, and writes all of them to a file as they come."""

    def __init__(self, report: Path | None) -> None:
        self.report = report
        self.counts: Counter[tuple[bool, str]] = Counter()
        self.first: dict[tuple[bool, str], list[Fault]] = defaultdict(list)
        self._file: TextIO | None = None
        if report:
            report.unlink(missing_ok=True)

    def add(self, fault: Fault) -> None:
        kind = (fault.is_warning, fault.problem)
        self.counts[kind] += 1
        if len(self.first[kind]) < SHOWN_PER_KIND:
            self.first[kind].append(fault)
        if self._opened():
            self._writer.writerow(map(csv_cell, astuple(fault)))

    def append_listed(self, rows: Path) -> None:
        """Rows that are already in the report's form, and that their finder sums up itself."""
        if file := self._opened():
            with rows.open(encoding="utf-8", newline="") as listed:
                shutil.copyfileobj(listed, file)

    def _opened(self) -> TextIO | None:
        if self.report and self._file is None:
            self.report.parent.mkdir(parents=True, exist_ok=True)
            self._file = self.report.open("w", encoding="utf-8", errors="replace", newline="")
            self._writer = csv.writer(self._file, lineterminator="\n")
            self._writer.writerow(field.name for field in fields(Fault))
        return self._file

    def close(self) -> None:
        if self._file:
            self._file.close()

    @property
    def errors(self) -> int:
        return sum(count for (is_warning, _), count in self.counts.items() if not is_warning)

    def warnings(self) -> list[str]:
        """One line for each kind, as the return prints them."""
        return [
            f"{problem}{f' ({counted(count, str(self._noun(kind)))})' if count > 1 else ''}. "
            f"{'First: ' if count > 1 else ''}{self.first[kind][0].place}. {printable(self.first[kind][0].remedy)}"
            for kind, count in self.counts.items()
            for is_warning, problem in [kind]
            if is_warning
        ]

    def refuse_if_any(self) -> None:
        if not self.errors:
            return
        kinds = [kind for kind in self.counts if not kind[0]]
        lines = [f"The files cannot be used: {counted(self.errors, 'fault')}."]
        for kind in kinds:
            lines += ["", *self._describe(kind)]
        lines += [text for warning in self.warnings() for text in ("", f"Warning: {warning}")]
        if self.report:
            lines += ["", f"Every fault is listed in {self.report}"]
        summary = [f"{kind[1]}: {self.counts[kind]}, first in {printable(self.first[kind][0].file)}" for kind in kinds]
        raise UnusableInput("\n".join(lines), summary="\n".join(summary))

    def _noun(self, kind: tuple[bool, str]) -> str:
        return "row" if self.first[kind][0].row or self.first[kind][0].id else "time"

    def _describe(self, kind: tuple[bool, str]) -> list[str]:
        shown, count = self.first[kind], self.counts[kind]
        has_one_remedy = len({fault.remedy for fault in shown}) == 1
        lines = [f"{kind[1]} ({count})"]
        lines += [f"  {fault.place}{'' if has_one_remedy else '. ' + printable(fault.remedy)}" for fault in shown]
        if count > len(shown):
            lines.append(f"  and {count - len(shown)} more")
        return [*lines, f"  {printable(shown[0].remedy)}"] if has_one_remedy else lines
