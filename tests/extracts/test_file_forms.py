"""A file as people save it reads the same as a clean one, and a damaged one is refused without a traceback."""

import gzip
import io
import zipfile
from contextlib import suppress
from datetime import date
from decimal import Decimal
from random import Random

import duckdb
import pytest

from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.extracts import scanning
from almanac.extracts.faults import FaultLog
from almanac.extracts.files import FileLoader
from almanac.extracts.loading import load_files
from almanac.extracts.sources import find_sources
from almanac.support.errors import UnusableInput
from almanac.warehouse.database import query
from harness import AS_OF, Built, ingest, refusal, write_table
from savers import save_randomly

EMI = {"gl_code": "0100", "repayment": "emi", "frequency": "1M", "next_due_date": date(2026, 10, 5)}
FILES = {
    "chart": [
        {"gl_code": code, "head": head}
        for code, head in [("0100", "term_loan"), ("B-1", "bond"), ("3", "reserves"), ("4", "cash")]
    ],
    "trial_balance": [
        {"gl_code": "0100", "name": "Loans, ‘retail’", "debit": "12395178.90", "credit": "0"},
        {"gl_code": "B-1", "name": "Bonds; secured | listed", "debit": "0", "credit": "9000000"},
        {"gl_code": "3", "name": "Reserves", "debit": "0", "credit": "3395178.90"},
        {"gl_code": "4", "name": "Cash", "debit": "0", "credit": "0"},
    ],
    "positions": [
        EMI
        | {
            "id": "000123",
            "principal": "12345678.90",
            "rate": "12.5",
            "maturity_date": date(2031, 1, 5),
            "counterparty": 'D’Souza & Sons, "Pune"',
        },
        EMI | {"id": "123", "principal": "-500", "rate": "7.35", "maturity_date": date(2027, 2, 5)},
        {"id": "S/1", "gl_code": "0100", "principal": "50000", "repayment": "schedule"},
        {
            "id": "NCD",
            "gl_code": "B-1",
            "principal": "9000000",
            "rate": "9.1",
            "frequency": "1Y",
            "maturity_date": date(2074, 3, 31),
        },
    ],
    "schedules": [
        {"id": "S/1", "due_date": date(2026, 11, 12), "principal": "20000", "interest": "410.25"},
        {"id": "S/1", "due_date": date(2027, 1, 2), "principal": "30000", "interest": "0"},
    ],
}
SETTINGS = "entity: Test Finance Limited\nregime: nbfc\n"


def path_of(book, kind):
    folder = book.root if kind == "chart" else book.extracts(AS_OF)
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"{kind}.csv"


def clean_book(root):
    book = Book(root)
    for kind, rows in FILES.items():
        write_table(path_of(book, kind), rows)
    book.settings_file.write_text(SETTINGS)
    return book


def saved_book(root, seed):
    book, random = Book(root), Random(seed)
    forms = [save_randomly(random, path_of(book, kind), kind, rows) for kind, rows in FILES.items()]
    book.settings_file.write_bytes(
        SETTINGS.replace("\n", random.choice(["\n", "\r\n"])).encode(random.choice(["utf-8-sig", "utf-16"]))
    )
    (book.extracts(AS_OF) / "~$positions.xlsx").write_bytes(b"a lock file")
    return book, forms


def tables(book):
    """Everything that the models read. A dash is nil, which for interest is the same as blank."""
    connection, faults = duckdb.connect(config={"threads": 1}), FaultLog(None)
    connection.execute("create schema files; create schema extracts")
    # The rules and doubts would find the same in the same tables.
    load_files(FileLoader(connection, AS_OF, book.root, faults), find_sources(book, AS_OF, read_settings(book)))
    faults.refuse_if_any()
    found = {
        kind: query(connection, f"select columns(lambda name: name not like '%_key') from extracts.{kind} order by all")
        for kind in FILES
    }
    return found | {"schedules": [row | {"interest": row["interest"] or 0} for row in found["schedules"]]}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    book = clean_book(tmp_path_factory.mktemp("clean"))
    found = tables(book)
    assert [(row["id"], row["principal"], row["maturity_date"]) for row in found["positions"]][::2] == [
        ("000123", Decimal("12345678.90"), date(2031, 1, 5)),
        ("NCD", 9000000, date(2074, 3, 31)),
    ]
    return book, found


@pytest.mark.parametrize("seed", range(60))
def test_any_combination_of_forms_gives_the_same_tables(clean, tmp_path, seed, monkeypatch):
    if seed % 10 == 0:
        # As a large file is read, with a sample that misses the later rows' spellings.
        monkeypatch.setattr(scanning, "SAMPLED_FROM_BYTES", 0)
        monkeypatch.setattr(scanning, "SAMPLED_ROWS", 1)
    book, forms = saved_book(tmp_path, seed)
    assert tables(book) == clean[1], forms


def test_and_so_the_same_figures(clean, tmp_path):
    cells = "from ladder_cells order by all"
    assert Built(saved_book(tmp_path, 1000)[0]).rows(cells) == Built(clean[0]).rows(cells)


@pytest.mark.parametrize("seed", range(10))
def test_damaged_files_are_read_or_refused(tmp_path, seed):
    """Each among clean ones, which are quicker to read."""
    saved, _ = saved_book(tmp_path / "saved", seed)
    random, refused = Random(seed), 0
    paths = [saved.settings_file, *sorted(saved.root.glob("chart*")), *sorted(saved.extracts(AS_OF).glob("[pst]*"))]
    for number, path in enumerate(paths * 2):
        book, whole = clean_book(tmp_path / str(number)), path.read_bytes()
        damaged = book.root / path.relative_to(saved.root)
        damaged.with_name(path.name.partition(".")[0] + ".csv").unlink(missing_ok=True)
        data = bytearray(whole[: random.randrange(len(whole))] if random.random() < 0.3 else whole)
        for _ in range(random.choice([1, 3, 30])):
            at = random.randrange(len(data) + 1)
            data[at : at + random.randrange(3)] = random.choice(
                [random.randbytes(2), b'"', b"\0", b",", b"\n", b"9" * 40, b"e99", b""]
            )
        damaged.write_bytes(data)
        refused += 1
        with suppress(UnusableInput):
            ingest(book)
            refused -= 1
    assert refused


def zipped(**members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


HEADER = b"id,gl_code,principal\n"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (lambda: gzip.compress(b"0" * 70_000_000, 6), "unpacks to too much"),
        (lambda: zipped(a=b"0" * 70_000_000), "unpacks to too much"),
        (lambda: zipped(a=zipped(b=HEADER)), "holds another archive"),
        (lambda: HEADER[:-1] + b",x" * 1500 + b"\n", "too many columns"),
        (lambda: HEADER + b"a" * 20_000 + b",4,1\n", "longer than 10,000"),
        (lambda: HEADER + b"a" * 2_000_000, "longer than a million"),
        (lambda: HEADER + b'"a,4,1\n' + b"b,4,1\n" * 5, "never closed"),
        (lambda: HEADER + b"a,4,1\nb,4,1,234\n", "more values than the header"),
        (lambda: b"%PDF-1.7", "not a table"),
        (lambda: b"", "empty"),
        (lambda: b"id,gl_code,principal,Principal\n", "same heading"),
        (lambda: b"id,gl_code,principle\n", "Is principle meant to be principal?"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(tmp_path, data, message):
    book = clean_book(tmp_path)
    path_of(book, "positions").write_bytes(data())
    assert message in refusal(book)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("tolerence: 2", "tolerence is not a setting. Did you mean tolerance?"),
        (
            "assumptions:\n  sls:\n    sundry_creditors: {1m: 100}",
            "line 5, assumptions.sls.sundry_creditors: sundry_creditors is not a head. Did you mean sundry_creditor?",
        ),
        ("assumptions: {sls: {cash: {1m: 90}}}", "add up to 90%"),
        ("assumptions: {sls: {cash: {soon: 100}}}", "soon is not a term"),
        ("regime: aifi", "line 3: regime is set twice"),
        ("tolerance: -1", "line 3, tolerance: '-1' cannot be used"),
        ("limits: [{buckets: 28d, limit_pct: 5}]", "the sls has no bucket 28d"),
        ("elections: term_loans_reprice_in_6m", "nbfc offers no election"),
        ("behaviour: [{head: bond, option_exercise_pct: 5}]", "behaviour.1.approval: this setting is needed"),
        ("extracts: [{file: a, kind: positions, columns: {maturity: x}}]", "Did you mean maturity_date?"),
        ("unit: " + "[" * 5000, "nested"),
        (
            "a: &a [x, x, x, x, x, x, x, x, x]\n"
            + "".join(f"{new}: &{new} [{f'*{old}, ' * 9}]\n" for old, new in zip("abcdefgh", "bcdefghi", strict=True)),
            "aliases",
        ),
        ("\tunit: lakh", "Indent with spaces"),
    ],
    ids=lambda text: text[:25],
)
def test_settings_that_cannot_be_used(tmp_path, text, message):
    book = clean_book(tmp_path)
    book.settings_file.write_text(SETTINGS + text)
    assert message in refusal(book)
