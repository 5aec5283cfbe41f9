import pytest

from almanac import rulebook
from almanac.book import Book
from almanac.demo.writing import write_demo
from almanac.errors import AlmanacError
from almanac.publishing.catalogue import KINDS
from almanac.publishing.workbook import write_workbook
from almanac.settings.model import offered_returns
from harness import Built, models_of


@pytest.mark.parametrize("regime", rulebook.regimes())
def test_each_demo_lender_reconciles_and_fills_every_line(regime, tmp_path):
    write_demo(Book(tmp_path), regime)
    built = Built(Book(tmp_path), upto=models_of(*offered_returns(regime)))
    for name in offered_returns(regime):
        assert KINDS[name].lacks(built.connection) is None
        assert built.failed_checks(name) == []
        write_workbook(tmp_path / f"{name}.xlsx", built.statement(name).document, "")
        assert (tmp_path / f"{name}.xlsx").stat().st_size
    assert built.differences() == []
    assert built.rows("from warnings") == []
    assert built.rows("select statement, currency, line from cells group by all having max(abs(amount)) = 0") == []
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
