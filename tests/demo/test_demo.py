import re

import pytest

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.settings.model import offered_returns
from almanac.demo.writing import write_demo
from almanac.documents.workbook import write_workbook
from almanac.returns.catalogue import KINDS
from almanac.support.errors import AlmanacError
from almanac.support.words import grouped
from harness import Built, models_of


def assert_one_figure_each(made):
    sheets = {(name, table.sheet): table for name, each in made.items() for table in each.document.tables}

    def figures(table, label):
        (row,) = (row for row in table.rows if re.search(label, row.cells[0], re.IGNORECASE))
        return [cell.value for cell in row.cells[1:] if not isinstance(cell, str)]

    form = sheets["sls", "SLS"]
    gaps = figures(form, r"cumulative (mismatch|gap)(?!.*%)")[:-1]
    _, outflows, drawn = (series.values for series in form.charts[0].series)
    assert drawn == gaps
    assert [line.split()[4] for line in made["sls"].summary.splitlines()[2:][: len(gaps)]] == [*map(grouped, gaps)]
    for row in sheets["sls", "Limits"].rows:
        if row.cells[2:4] == ["INR", "Cumulative gap as % of cumulative outflows"]:
            count = form.columns.index(row.cells[0])
            assert [cell.value for cell in row.cells[4:6]] == [gaps[count - 1], -sum(outflows[:count])]
    assert figures(sheets["alco", "Stressed gaps"], r"^0\. ") == gaps
    spreads = [
        figures(sheets["alco", "Transfer pricing"], f"^{each} spread")[0] for each in ("lending", "funding", "mismatch")
    ]
    assert sum(spreads) == figures(sheets["alco", "Earnings"], "^net interest income")[0]
    products = [
        [cell.value for cell in row.cells[2:6]] for row in sheets["alco", "Products"].rows if row.style == "item"
    ]
    assert sum(each[3] for each in products) == sum(spreads[:2])
    assert all(abs(rate - transfer) == abs(spread) for rate, transfer, spread, _ in products)


@pytest.mark.parametrize("regime", rulebook.regimes())
def test_each_demo_lender_reconciles_and_fills_every_line(regime, tmp_path):
    write_demo(Book(tmp_path), regime)
    built = Built(Book(tmp_path), upto=models_of(*offered_returns(regime)))
    made = {}
    for name in offered_returns(regime):
        assert KINDS[name].lacks(built.connection) is None
        assert built.failed_checks(name) == []
        made[name] = built.statement(name)
        write_workbook(tmp_path / f"{name}.xlsx", made[name].document, "")
        assert (tmp_path / f"{name}.xlsx").stat().st_size
    assert_one_figure_each(made)
    assert built.differences() == []
    assert built.misplaced() == []
    assert built.rows("from ladder_warnings") == []
    assert (
        built.rows("select statement, currency, line from ladder_cells group by all having max(abs(amount)) = 0") == []
    )
    assert built.rows("select count(*) as n from extracts.positions")[0]["n"] > 2000


def test_the_demo_is_seeded(tmp_path):
    for name in "ab":
        write_demo(Book(tmp_path / name), "nbfc")
    files = [path.relative_to(tmp_path / "a") for path in (tmp_path / "a").rglob("*.*")]
    assert files
    assert all((tmp_path / "a" / path).read_bytes() == (tmp_path / "b" / path).read_bytes() for path in files)


def test_the_demo_never_writes_over_a_book(tmp_path):
    (tmp_path / "almanac.yaml").write_text("entity: Mine")
    with pytest.raises(AlmanacError, match="not empty"):
        write_demo(Book(tmp_path), "nbfc")
    assert (tmp_path / "almanac.yaml").read_text() == "entity: Mine"
