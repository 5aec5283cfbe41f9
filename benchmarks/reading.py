"""Checking files as lenders write them, against a clean file, release 0.1.0 and calamine alone."""

import subprocess
from collections.abc import Callable, Iterator
from datetime import date
from pathlib import Path
from statistics import median

import duckdb
import xlsxwriter

from almanac.book.folders import Book
from almanac.support import project
from almanac.warehouse.database import literal
from books import AS_OF, LOANS, write_book
from measuring import Row, measure, row

RELEASE = "de95b1c"
REPEATS = 5
# The same loans, and a closed one for every twenty.
AS_WRITTEN = r"""
create macro lakhs(amount) as reverse(rtrim(
    reverse(cast(amount as varchar))[:6] || ','
    || regexp_replace(reverse(cast(amount as varchar))[7:], '(\d\d)', '\1,', 'g'), ','
));
copy (
    select * replace (
        if(status = 'Live', id, id || '0') as id,
        lakhs(principal) as principal,
        lakhs(overdue_principal) as overdue_principal,
        lakhs(provision) as provision,
        rate || '%' as rate,
        if(rate_type is null, 'FX', 'FL') as rate_type,
        if(frequency = '1W', 'Weekly', 'Monthly') as frequency,
        case asset_class when 'doubtful' then 'DBT-2' when 'substandard' then 'SUB' else 'STD' end as asset_class
    )
    from ({loans}), unnest(if(hash(id) % 20 = 0, ['Live', 'Closed'], ['Live'])) as statuses (status)
) to {path} (dateformat '%d-%b-%y')
"""
MAPPING = """
extracts:
  - file: positions.csv
    kind: positions
    values:
      rate_type: {FX: fixed, FL: floating}
      asset_class: {STD: standard, SUB: substandard, DBT-2: doubtful}
    skip: {status: Closed}
"""
BARE_READ = "import sys, python_calamine as c; c.load_workbook(sys.argv[1]).get_sheet_by_index(0).to_python()"


def as_written(root: Path, count: int) -> Book:
    book = write_book(root, count)
    path = literal(book.extracts(AS_OF) / "positions.csv")
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(AS_WRITTEN.format(loans=LOANS.replace("$count", str(count)), path=path))
    book.settings_file.write_text(book.settings_file.read_text() + MAPPING)
    return book


def in_a_workbook(root: Path, count: int) -> tuple[Book, Path]:
    book = write_book(root, count)
    (book.extracts(AS_OF) / "positions.csv").unlink()
    path, loans = book.extracts(AS_OF) / "positions.xlsx", duckdb.sql(LOANS.replace("$count", str(count)))
    with xlsxwriter.Workbook(path) as workbook:
        sheet, shown = workbook.add_worksheet(), workbook.add_format({"num_format": "dd-mmm-yy"})
        sheet.write_row(0, 0, loans.columns)
        for number, values in enumerate(loans.fetchall(), 1):
            for column, value in enumerate(values):
                sheet.write(number, column, value, shown if isinstance(value, date) else None)
    return book, path


def checking(book: Book, source: Path = project.ROOT) -> Callable[[], float]:
    env = {"PYTHONPATH": str(source / "orchestration")}
    return lambda: measure("almanac", "check", book.root, "--as-of", AS_OF, env=env).seconds


def in_turn(*works: Callable[[], float]) -> list[float]:
    """Medians, taken in turn because a shared machine's speed drifts."""
    return [median(times) for times in zip(*([work() for work in works] for _ in range(REPEATS)), strict=True)]


def reading(root: Path) -> Iterator[Row]:
    release = root / "release"
    release.mkdir()
    packed = subprocess.run(["git", "archive", RELEASE], cwd=project.ROOT, capture_output=True, check=True).stdout
    subprocess.run(["tar", "-x"], cwd=release, input=packed, check=True)
    book = write_book(root / "clean", 10**6)
    clean, released, written = in_turn(
        checking(book), checking(book, release), checking(as_written(root / "written", 10**6))
    )
    yield row("Check 1M clean / release 0.1.0", f"{clean:.1f} s, {released:.1f} s", clean / released, 1)
    yield row("Check 1M as lenders write / clean", f"{written:.1f} s, {clean:.1f} s", written / clean, 2)
    book, path = in_a_workbook(root / "workbook", 200_000)
    ours, bare = in_turn(checking(book), lambda: measure("python", "-c", BARE_READ, path).seconds)
    yield row("Check 200,000 in a workbook / calamine's read", f"{ours:.1f} s, {bare:.1f} s", ours / bare, 3)
