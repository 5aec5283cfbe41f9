"""Checking files as lenders write them, against a clean file, release 0.1.0 and calamine alone."""

from collections.abc import Callable, Iterator
from datetime import date
from pathlib import Path

import duckdb
import xlsxwriter

from almanac.book.folders import Book
from almanac.support import project
from almanac.warehouse.database import literal
from books import AS_OF, LOANS, write_book
from measuring import Row, against, in_turn, measure, release_in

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
    return lambda: measure("almanac", "check", book.root, "--as-of", AS_OF, source=source).seconds


def reading(root: Path) -> Iterator[Row]:
    book = write_book(root / "clean", 10**6)
    clean, released, written = in_turn(
        REPEATS, checking(book), checking(book, release_in(root)), checking(as_written(root / "written", 10**6))
    )
    yield against("Checking 1M clean / release 0.1.0", clean, released, 1)
    yield against("Checking 1M as lenders write / clean", written, clean, 2)
    book, path = in_a_workbook(root / "workbook", 200_000)
    ours, bare = in_turn(REPEATS, checking(book), lambda: measure("python", "-c", BARE_READ, path).seconds)
    yield against("Checking 200,000 in a workbook / calamine's read", ours, bare, 3)
