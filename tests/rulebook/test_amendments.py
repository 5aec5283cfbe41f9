"""RBI amends the NBFC Directions from 30 September. That date changes, and the 29th stays as it was."""

import shutil
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import pytest
from click.testing import CliRunner

from almanac import rulebook
from almanac.analysis.cell import Cell
from almanac.analysis.companions import explain_cell
from almanac.analysis.comparison import Comparison
from almanac.archive import manifests
from almanac.book import calendar
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.diff import diff
from almanac.returns.moves import with_moves
from almanac.rulebook import pages
from almanac.support.errors import UnusableInput
from almanac.warehouse.database import query
from amending import FIRST_DAY, LAST_DAY, copied_rulebook
from coherence import faults
from harness import Built, ingest, models_of, refusal, rupees, write_book

NBFC, SLS, LCR = "regimes/nbfc", "forms/nbfc_sls", "forms/nbfc_lcr"
CONTRACTS = [
    {"head": "commercial_paper", "principal": 1000, "rate": 0, "maturity_date": "2026-10-03", "counterparty": "A Fund"},
    {"head": "term_loan", "principal": 600, "rate": 0, "maturity_date": "2026-10-18"},
]
BALANCES = {"cash": 920, "fixed_asset": 400, "grant": 100}


def amend(copy):
    fixed_assets = {"statement": "sls", "heads": "fixed_asset"}
    copy.amend(f"{NBFC}/slotting_rules", fixed_assets, {"terms": "3y", "citation": "Annex II B.9, as amended"})
    copy.amend(f"{NBFC}/regulatory_limits", {"bucket": "7d"}, {"limit_pct": "7.5"})
    halves = [{"bucket": "21d", "label": "15 to 21 days"}, {"label": "22 days to one month"}]
    copy.amend(f"{NBFC}/buckets", {"statement": "sls", "bucket": "1m"}, *halves)
    copy.amend(f"{NBFC}/buckets", {"statement": "sls", "bucket": "2m"})
    copy.add(f"{SLS}/form_lines", {"line": "borrowings"}, line="paper", label="5A. Commercial Paper")
    copy.add(f"{SLS}/line_rules", {"heads": "funding"}, priority="135", heads="commercial_paper", line="paper")
    copy.amend(f"{SLS}/form_lines", {"line": "grants"})
    copy.amend(f"{SLS}/line_rules", {"line": "grants"}, {"line": "reserves"})
    copy.add(f"{SLS}/portal_rows", {"code": "Y300"}, code="Y295", label="5A. Paper", role="item", line="paper")
    copy.amend(f"{SLS}/portal_rows", {"code": "Y220"})
    copy.amend(f"{LCR}/form_lines", {"line": "unsecured_funding"}, {"line": "market_funding", "label": "3. Markets"})
    copy.amend(f"{LCR}/line_rules", {"line": "unsecured_funding"}, {"line": "market_funding"})
    copy.amend("common/lcr_rules", {}, {"minimum_pct": "200"})
    copy.amend(f"{NBFC}/filing_calendar", {"name": "sls"}, {"within": "10d"})
    copy.amend(f"{NBFC}/forms", {"statement": "dynamic"})
    copy.amend("regimes/ucb-scheduled/elections", {})
    copy.amend("common/regimes", {"regime": "nbfc-2001"})


def book_of(root, **more):
    for day in (LAST_DAY, FIRST_DAY):
        book = write_book(root, CONTRACTS, BALANCES, as_of=day, unit="rupee", **more)
    return book


@dataclass
class Dates:
    # Each return of the 29th, as it was published before anyone knew of the amendment.
    first_published: dict
    before: Built
    after: Built


@pytest.fixture(scope="module")
def dates(tmp_path_factory):
    book, models = book_of(tmp_path_factory.mktemp("book")), models_of("sls", "lcr")
    unamended = Built(book, LAST_DAY, models)
    published = {name: unamended.publish(name).version for name in ("sls", "irs", "lcr")}
    with copied_rulebook(tmp_path_factory.mktemp("rules")) as copy:
        amend(copy)
        after = Built(book, FIRST_DAY, [*models, *models_of("disclosure", "alco")])
        yield Dates(published, Built(book, LAST_DAY, models), after)


@pytest.mark.usefixtures("dates")
def test_the_amended_rulebook_hangs_together():
    assert faults() == []


@pytest.mark.parametrize("name", ["sls", "irs", "lcr"])
def test_the_earlier_date_stays_to_the_byte(dates, name):
    assert not dates.before.publish(name).is_new
    assert dates.first_published[name].manifest["rulebook_digest"] == rulebook.digest("nbfc", LAST_DAY)


def test_the_amended_date_has_another_digest(dates):
    recorded = dates.after.publish("sls").version.manifest["rulebook_digest"]
    assert recorded == rulebook.digest("nbfc", date(2027, 3, 31)) != rulebook.digest("nbfc", LAST_DAY)


def test_a_rule_changes_and_explain_cites_that_of_the_day(dates):
    assert dates.before.line("sls", "fixed_assets") == rupees(over_5y=400, total=400)
    assert dates.after.line("sls", "fixed_assets") == rupees(y3=400, total=400)
    cell = Cell("sls", "INR", "fixed_assets", "total")
    cited = [
        rule["citation"]
        for each in (dates.before, dates.after)
        for rule in explain_cell(each.connection, cell).by_rule()
    ]
    assert cited == ["Annex II B.9", "Annex II B.9, as amended"]


def test_a_limit_changes(dates):
    """Cash of 920 against paper of 1,000 is a shortfall of 8%."""
    sql = "select limit_pct, is_breached from ladder_limits where bucket = '7d' and basis = 'reported'"
    assert dates.before.rows(sql) == [{"limit_pct": 10, "is_breached": False}]
    assert dates.after.rows(sql) == [{"limit_pct": Decimal("7.5"), "is_breached": True}]
    assert "7.5%" in dates.after.statement("sls").breaches[0]


def test_a_bucket_is_split(dates):
    """The loan is due 19 days after the one date, and 18 after the other."""
    assert dates.before.line("sls", "advances") == rupees(m1=600, total=600)
    assert dates.after.line("sls", "advances") == rupees(d21=600, total=600)


def test_a_row_is_added_and_another_withdrawn(dates):
    """Reserves are the assets of 1,920 less the paper and the grant."""
    assert dates.before.line("sls", "borrowings") == dates.after.line("sls", "paper") == rupees(d7=1000, total=1000)
    assert [each.line("sls", "reserves")["total"] for each in (dates.before, dates.after)] == [820, 920]
    before, after = (labels(each.statement("sls").document.tables[0]) for each in (dates.before, dates.after))
    assert [label for label in before if label not in after] == ["3. Gifts, Grants, Donations & Benefactions"]
    assert [label for label in after if label not in before] == ["5A. Commercial Paper"]
    assert after[after.index("5A. Commercial Paper") + 1] == "6. Borrowings"


def labels(table):
    return [row.cells[0] for row in table.rows]


def test_the_gate_passes_both_dates_by_both_routes(dates):
    for built in (dates.before, dates.after):
        assert built.differences() + built.misplaced() + built.rows("from rec_lcr where difference != 0") == []


def test_the_disclosure_and_the_pack_take_the_new_buckets(dates):
    for name in ("disclosure", "alco"):
        assert dates.after.rows(f"from rec_{name} where difference != 0") == []
    cells = dates.after.publish("disclosure").version.rows("cells.csv")
    assert [(row["line"], row["amount"]) for row in cells if row["bucket"] == "21d"] == [
        ("maturing_advances", "600.00")
    ]
    (trends,) = [table for table in dates.after.publish("alco").content.document.tables if table.title == "Trends"]
    # To three months, 1,520 comes in and 1,000 goes out on either date.
    assert [figure.value for figure in trends.rows[0].cells[1:]] == [52, 52]


def test_a_quarters_averages_add_up_across_the_amendment(dates):
    """The paper is in the old row on one day of two, and in the new row on the other."""
    published = dates.after.publish("lcr")
    rows = [row for row in published.version.rows("quarter.csv") if row["bucket"] == "unweighted"]
    averages = {row["line"]: Decimal(row["average"]) for row in rows}
    assert [averages[line] for line in ("unsecured_funding", "market_funding", "total_outflows")] == [500, 500, 1000]
    today, quarter = published.content.document.tables[:2]
    assert set(labels(quarter)) - set(labels(today)) == {"3. Unsecured wholesale funding"}
    assert "amended from 30 September 2026" in quarter.notes[-1]


def test_the_minimum_lcr_is_that_of_the_day(dates):
    """920 over 1,150 less 450 is 131%."""
    assert dates.before.statement("lcr").breaches == []
    assert "131.43%, below RBI's minimum of 200%" in dates.after.statement("lcr").breaches[0]


def test_comparisons_across_the_amendment_say_so(dates):
    after = dates.after
    warnings = with_moves(after.statement("sls"), after.connection, after.book, "nbfc").document.warnings
    assert any("line paper" in each and "amended from 30 September 2026" in each for each in warnings)
    after.publish("lcr")
    result = CliRunner().invoke(diff, [str(after.book.root), str(FIRST_DAY), "--return", "lcr"], catch_exceptions=False)
    assert all(words in result.output for words in ("amended from 2026-09-30", "unsecured_funding", "market_funding"))


def test_a_bucket_that_one_date_lacks_has_no_running_total_there(dates):
    versions = dates.first_published["sls"], dates.after.publish("sls").version
    moved = {key: (old, new) for key, old, new in Comparison(dates.after.book, *versions, "INR", None).totals()}
    assert (moved["cumulative_mismatch", "2m"], moved["cumulative_mismatch", "21d"]) == ((520, None), (None, 520))
    assert moved["total_inflows", "21d"] == (0, 600)


def test_deadlines_and_what_is_due_follow_the_date(dates):
    august, settings = date(2026, 8, 31), read_settings(dates.after.book)
    assert [calendar.deadline("nbfc", "sls", day) for day in (august, FIRST_DAY)] == [
        date(2026, 9, 15),
        date(2026, 10, 10),
    ]
    assert [calendar.is_due(settings, "dynamic", day) for day in (date(2026, 6, 30), FIRST_DAY)] == [True, False]


@pytest.mark.usefixtures("dates")
def test_one_settings_file_and_chart_serve_both_dates(tmp_path):
    limits = [{"buckets": ["21d", "2m"], "limit_pct": 5}, {"up_to": "21d", "cumulative": True, "limit_pct": 5}]
    book = book_of(tmp_path, limits=limits, chart={"grant": {"line": "grants"}, "reserves": {"line": "grants paper"}})
    tested, warned = {}, {}
    for day in (LAST_DAY, FIRST_DAY):
        connection, loaded = ingest(book, day)
        tested[day] = [row["bucket"] for row in query(connection, "from extracts.board_limits")]
        warned[day] = [each for each in loaded.warnings if " has no " in each and "September 2026" in each]
    assert tested == {LAST_DAY: ["2m", "7d", "14d"], FIRST_DAY: ["21d", "7d", "14d", "21d"]}
    assert warned[LAST_DAY] == [
        "The SLS has no bucket 21d on 29 September 2026, so the board's limit on 21d is not tested.",
        "The SLS has no bucket 21d on 29 September 2026, so the board's limit up to 21d is tested on the buckets that "
        "end within it.",
    ]
    assert warned[FIRST_DAY] == [
        "The SLS has no bucket 2m on 30 September 2026, so the board's limit on 2m is not tested.",
        "The sls form has no line grants on 30 September 2026, so what names it is shown in its head's usual row.",
    ]


@pytest.mark.usefixtures("dates")
def test_limits_that_clash_on_one_date_alone_are_refused(tmp_path):
    book = book_of(tmp_path, limits=[{"up_to": "1m", "limit_pct": 5}, {"buckets": "21d", "limit_pct": 4}])
    with pytest.raises(UnusableInput, match="two limits measure 21d"):
        read_settings(book)


@pytest.mark.usefixtures("dates")
def test_a_withdrawn_election_is_not_applied(tmp_path):
    book = book_of(tmp_path, regime="ucb-scheduled", elections=["term_loans_reprice_in_6m"])
    for day, applied in ((LAST_DAY, "term_loans_reprice_in_6m"), (FIRST_DAY, "")):
        connection, loaded = ingest(book, day)
        assert query(connection, "select elections from extracts.settings") == [{"elections": applied}]
        assert any("offers no election" in each for each in loaded.warnings) == (not applied)


@pytest.mark.usefixtures("dates")
def test_a_date_outside_its_regime_is_refused(tmp_path):
    assert "do not hold on 30 September 2026" in refusal(book_of(tmp_path, regime="nbfc-2001"), FIRST_DAY)


@pytest.mark.usefixtures("dates")
def test_the_rule_page_shows_the_dates():
    page = pages.page("nbfc")
    assert "| 7d | cumulative | 10% | Paragraph 39 | until 29 September 2026 |" in page
    assert "| 7d | cumulative | 7.5% | Paragraph 39 | from 30 September 2026 |" in page
    assert "`21d` (from 30 September 2026)" in page


def test_a_correction_restates_an_earlier_date_and_says_why(dates, tmp_path):
    book = Book(shutil.copytree(dates.before.book.root, tmp_path / "book"))
    with copied_rulebook(tmp_path) as copy:
        copy.edit(f"{NBFC}/slotting_rules", {"statement": "sls", "heads": "cash"}, {"terms": "14d"})
        Built(book, LAST_DAY).publish("sls")
    restated = manifests.latest(book, LAST_DAY, "sls")
    assert restated.number == 2
    assert "the rules for this date have been amended or corrected" in restated.manifest["changes"][0]
