"""What a column of positions needs beside its line in book/tables.py. Each failure says what to add, and where."""

import re

import pytest

from almanac.book.tables import POSITIONS, TABLES
from almanac.extracts.descriptions import described_columns
from almanac.support import project
from almanac.warehouse.database import query
from almanac.warehouse.rendering import Models
from harness import LOAN, REPOSITORY, ingest, properties, write_book

AMOUNTS = [name for name, column in POSITIONS.items() if column.kind == "amount"]


@pytest.fixture(scope="module")
def staged(tmp_path_factory):
    """A contract in dollars at 3 rupees, with 100 in every amount."""
    connection, _ = ingest(write_book(tmp_path_factory.mktemp("book"), [LOAN | {"currency": "USD", "fx_rate": 3}]))
    amounts = ", ".join(f"cast(100 as decimal(18, 2)) as {name}" for name in AMOUNTS if name != "margin")
    connection.execute("alter view extracts.positions rename to stated")
    connection.execute(f"create view extracts.positions as select * replace ({amounts}) from extracts.stated")
    Models(connection).build("stg_positions")
    return connection


def test_the_contract_has_every_column(staged):
    promised = {column["name"] for column in properties("stg_positions")["columns"]}
    missing = [
        f"      - name: {name}\n        data_type: {kind.lower()}\n        description: {POSITIONS[name].description}"
        for name, kind, *_ in staged.execute("describe stg_positions").fetchall()
        if name in POSITIONS and name not in promised
    ]
    assert not missing, "Add to the columns of models/staging/book/stg_positions.yml:\n" + "\n".join(missing)


def test_every_amount_is_converted(staged):
    (row,) = query(staged, "from stg_positions")
    unscaled = [name for name in AMOUNTS if name in row and row[name] != 300]
    assert not unscaled, f"Apply `scaled(amount, scale)` to {unscaled} in models/staging/book/stg_holdings.sql."


def test_every_column_of_every_source_is_described(staged):
    def contract_of(model):
        return {column["name"]: column["description"] for column in properties(model)["columns"]}

    (source,) = project.read_yaml(project.MODELS / "sources.yml")["sources"]
    for table in (each["name"] for each in source["tables"]):
        described = described_columns(table, contract_of)
        columns = [row[0] for row in staged.execute(f"describe extracts.{table}").fetchall()]
        assert [name for name in columns if not described.get(name)] == [], table


def test_the_manual_names_every_column():
    pages = " ".join(path.read_text(encoding="utf-8") for path in (REPOSITORY / "docs").glob("*.md"))
    named = set(re.findall(r"`(\w+)[`:]", pages))
    missing = [name for table in TABLES.values() for name in table.columns if name not in named]
    assert not missing, f"Describe {missing} in docs/extracts.md."
