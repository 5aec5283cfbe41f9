"""Great Expectations' verdicts. Each check has a book in which it alone fails."""

from decimal import Decimal

import pytest

from almanac.gate.judge import causes, judge
from almanac.gate.preview import preview
from almanac.gate.report import refusal
from almanac.gate.suites import suites
from almanac.returns import workings
from harness import AS_OF, BOND, LOAN, SECOND_ROUTE, Built, build_models, edit, ingest, read_table, rupees, write_book

CORE = [suite for suite in suites() if suite.gate == "reconciliation"]
TOTALS = [suite for suite in CORE if suite.table not in SECOND_ROUTE]
OF_THE_BOOK = [suite for suite in CORE if not suite.checks_models]
NPA = LOAN | {"asset_class": "substandard", "provision": 300}


def failures(built):
    failed = [verdict for verdict in judge(built.connection, TOTALS) if not verdict.is_passed]
    return {verdict.suite.name: verdict for verdict in causes(failed)}


def unprojected_failures(book):
    """A book that fails one of its own checks is refused for that alone, so nothing more need be built."""
    built = Built(book, upto=[suite.table for suite in OF_THE_BOOK])
    return {verdict.suite.name: verdict for verdict in judge(built.connection, OF_THE_BOOK) if not verdict.is_passed}


def with_totals(book):
    return Built(book, upto=[suite.table for suite in TOTALS])


def ledger(book):
    return book.extracts(AS_OF) / "trial_balance.csv"


def sound_book(root):
    return write_book(root, [LOAN, LOAN | {"gl_code": "staff"}, BOND], {"cash": 50})


@pytest.fixture
def book(tmp_path):
    return sound_book(tmp_path)


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    return with_totals(sound_book(tmp_path_factory.mktemp("book")))


@pytest.fixture
def built(sound):
    """The sound book, with whatever a test does to it undone."""
    sound.connection.begin()
    yield sound
    sound.connection.rollback()


def test_a_book_that_ties_passes_and_each_check_fails_on_no_rows(built):
    assert (failures(built), built.misplaced()) == ({}, [])
    for table in {suite.table for suite in CORE}:
        built.connection.execute(f"delete from {table}")
    assert not any(verdict.is_passed for verdict in judge(built.connection, CORE))


def test_a_trial_balance_one_paisa_out(book):
    edit(ledger(book), "Cash,50", "Cash,50.01")
    (verdict,) = unprojected_failures(book).values()
    assert verdict.suite.name == "trial_balance_balances"
    assert verdict.failing_rows[0]["difference"] == Decimal("0.01")


def test_a_trial_balance_of_nothing_but_zeros(tmp_path):
    assert "trial_balance_balances" in unprojected_failures(write_book(tmp_path, [], {"cash": 0}))


def test_an_account_missing_from_the_chart(book):
    edit(book.root / "chart.csv", "cash,cash\r\n", "")
    (verdict,) = unprojected_failures(book).values()
    assert (verdict.suite.name, [row["gl_code"] for row in verdict.failing_rows]) == ("accounts_are_mapped", ["cash"])


def test_two_errors_that_offset(book, tmp_path):
    edit(ledger(book), "Term_Loan,1200.00", "Term_Loan,1201.01")
    edit(ledger(book), "Staff,1200.00", "Staff,1198.99")
    (verdict,) = unprojected_failures(book).values()
    assert verdict.suite.name == "accounts_equal_contracts"
    assert [(row["gl_code"], str(row["difference"])) for row in verdict.failing_rows] == [
        ("staff", "-1.01"),
        ("term_loan", "1.01"),
    ]
    refused = refusal([verdict], "Test", AS_OF, tmp_path / "report.html")
    assert refused.exit_status == 3
    assert all(
        text in str(refused) and text in (tmp_path / "report.html").read_text()
        for text in ("staff", "1,198.99", "-1.01")
    )


def test_a_difference_at_the_tolerance_passes_and_is_in_the_bridge(book):
    edit(ledger(book), "Term_Loan,1200.00", "Term_Loan,1201")
    edit(ledger(book), "Cash,50", "Cash,49")
    built = with_totals(book)
    assert failures(built) == {}
    assert built.bridge("sls", "inflow") == {"balance_sheet": 2450, "within_tolerance": -1}


def test_term_loans_without_contracts(tmp_path):
    (verdict,) = unprojected_failures(write_book(tmp_path, [BOND], {"term_loan": 900})).values()
    assert (verdict.suite.name, verdict.failing_rows[0]["gl_code"]) == ("dated_heads_have_contracts", "term_loan")


def test_a_schedule_one_paisa_short(tmp_path):
    loan = {"id": "S1", "head": "term_loan", "principal": 100, "repayment": "schedule"}
    files = {"schedules": [{"id": "S1", "due_date": "2027-01-01", "principal": "99.99"}]}
    (verdict,) = unprojected_failures(write_book(tmp_path, [loan], files=files)).values()
    assert verdict.suite.name == "buckets_equal_principal"
    assert "S1" in [row["id"] for row in verdict.failing_rows]
    assert "S1" not in refusal([verdict], "Test", AS_OF, tmp_path / "report.html").summary


def test_provisions_that_the_ledger_lacks(tmp_path):
    (verdict,) = unprojected_failures(write_book(tmp_path, [NPA], {"loan_provision": 200})).values()
    assert (verdict.suite.name, verdict.failing_rows[0]["excess"]) == ("ledger_covers_provisions", 100)


def test_a_form_that_loses_a_slot(built):
    built.connection.execute("delete from slots where statement = 'irs' and head = 'cash'")
    built.rebuild("ladder_lines", "ladder_totals", "ladder_cells", "rec_bridge")
    assert failures(built)["bridge_reaches_the_form"].failing_rows[0]["difference"] == -50


def test_the_bridge_names_each_step(tmp_path):
    # 1,000 at 10% for the 73 days to 12 December earns 20.
    bill = {
        "head": "government_security",
        "principal": 1000,
        "carrying_amount": 990,
        "rate": 10,
        "maturity_date": "2026-12-12",
    }
    built = Built(write_book(tmp_path, [bill, NPA], {"loan_provision": 400, "accrued_interest_receivable": 7}))
    assert built.bridge("sls", "inflow") == {
        "balance_sheet": 2197,
        "face_value": 10,
        "future_interest": 20,
        "accrued_interest": -7,
    }
    assert built.bridge("irs", "inflow") == {"balance_sheet": 2197, "face_value": 10, "provisions_netted": -300}
    assert built.line("sls", "total_inflows")["total"] == 2220
    # The SLS shows NPAs gross, so their provision is an outflow beside them; the other 100 is in the last bucket.
    assert built.line("sls", "current_liabilities") == rupees(y5=300, over_5y=100, total=400)
    assert "Rs 7 under accrued_interest_receivable" in built.rows("from ladder_warnings")[0]["message"]


def test_pools_adjustments_and_declared_differences(tmp_path):
    loan = {"head": "term_loan", "gl_code": "main", "principal": 300, "maturity_date": "2026-10-05"}
    chart = {code: {"head": "term_loan", "pool": "loans"} for code in ("main", "branch", "fees")}
    chart["fees"]["adjustment"] = "yes"
    book = write_book(
        tmp_path,
        [loan, loan | {"principal": 100, "maturity_date": "2028-10-05"}],
        {"main": -150, "branch": 158, "fees": -40},
        chart=chart,
        files={"differences": [{"gl_code": "branch", "amount": 8, "reason": "Cheque in clearing"}]},
        difference_cap=10,
    )
    ledger = book.extracts(AS_OF) / "trial_balance.csv"
    edit(ledger, "Branch", "")
    edit(ledger, "Fees", "")
    built = with_totals(book)
    assert failures(built) == {}
    assert built.rows("select gl_code, name from rec_accounts where head = 'term_loan'") == [
        {"gl_code": "branch + fees + main", "name": "Main"}
    ]
    # Fees of -40 and the difference of 8 follow the loans 3 to 1.
    assert built.slots("sls", head="term_loan") == rupees(d7=276, y3=92)
    assert built.rows(
        "select amount from rec_bridge_items where statement = 'sls' and description like '%Cheque in clearing'"
    ) == [{"amount": -8}]


def test_a_difference_beyond_the_tolerance_is_in_no_item_of_the_bridge(book):
    edit(ledger(book), "Term_Loan,1200.00", "Term_Loan,1202")
    edit(ledger(book), "Cash,50", "Cash,48")
    built = with_totals(book)
    assert list(failures(built)) == ["accounts_equal_contracts"]
    assert built.bridge("sls", "inflow") == {"balance_sheet": 2450}
    assert {row["difference"] for row in built.rows("from rec_bridge where side = 'inflow'")} == {-2}


def test_a_wide_tolerance_that_hides_much_is_warned_of(tmp_path):
    built = Built(write_book(tmp_path, [LOAN], {"term_loan": 1001}, tolerance=5000))
    assert any("differ from the ledger by Rs 1,001" in each for each in built.statement("sls").document.warnings)


def test_the_last_of_150000_accounts_is_out(tmp_path):
    book = write_book(tmp_path, [LOAN | {"gl_code": "Z"}], {"Z": 26})
    with ledger(book).open("a", newline="") as file:
        file.writelines(f"A{number},Borrower,{(-1) ** number}\r\n" for number in range(150_000))
    with (book.root / "chart.csv").open("a", newline="") as file:
        file.write("A*,other_asset\r\n")
    connection, _ = ingest(book)
    (foreseen,) = preview(connection)
    build_models(connection, ["rec_accounts"])
    (verdict,) = judge(connection, [foreseen.suite])
    assert verdict == foreseen
    assert (verdict.rows_checked, [row["gl_code"] for row in verdict.failing_rows]) == (150_002, ["Z"])
    refused = refusal([verdict], "Test", AS_OF, tmp_path / "report.html")
    assert refused.exit_status == 3
    assert ["Z", "Z", "1,226.00", "1,200.00", "26.00"] in [line.split() for line in str(refused).splitlines()]
    # The sheet lists Z among its 2,000, and its other rows still add up to the 1,226 of reserves and Z's own.
    rows = [row.cells for row in workings.accounts_table(workings.read_accounts(connection)).rows]
    assert (len(rows), rows[-1][1], sum(row[3].value for row in rows)) == (2001, "1,48,002 other accounts", 2452)
    assert "Z" in [row[0] for row in rows]


def test_a_long_list_of_failures_is_whole_in_a_file(tmp_path):
    book = write_book(tmp_path, [LOAN])
    with ledger(book).open("a", newline="") as file:
        file.writelines(f"A{number},Borrower,{(-1) ** number}\r\n" for number in range(1002))
    refusal(preview(ingest(book)[0]), "Test", AS_OF, tmp_path / "report.html")
    assert "report_accounts_are_mapped.csv lists these and 2 others" in (tmp_path / "report.html").read_text()
    assert len(read_table(tmp_path / "report_accounts_are_mapped.csv")) == 1002


def test_an_slr_surplus_on_many_dates_adds_up(tmp_path):
    # Two thirds of each 100 is 66.67, and of all three 200.00.
    held = {"head": "government_security", "principal": 100, "statutory": "slr"}
    holdings = [held | {"maturity_date": f"{year}-01-01"} for year in (2028, 2030, 2033)]
    files = {"requirements": [{"statutory": "slr", "amount": 100}]}
    built = with_totals(write_book(tmp_path, holdings, regime="ucb-scheduled", files=files))
    assert (built.differences(), built.misplaced()) == ([], [])
    assert built.line("sls", "total_inflows")["total"] == 300


def test_contracts_whose_options_are_not_used_tie(tmp_path):
    # Called on 10 October, the first has earned nothing. The second has no other end, whatever its instalment.
    called = BOND | {"rate": 10, "option_date": "2026-10-10", "interest_from": "2027-10-01"}
    perpetual = {"head": "bond", "gl_code": "perpetual", "principal": 500, "option_date": "2027-01-01", "instalment": 5}
    behaviour = [{"head": "bond", "option_exercise_pct": 0, "approval": "Board"}]
    built = with_totals(write_book(tmp_path, [called, perpetual], behaviour=behaviour))
    assert (built.differences(), built.misplaced()) == ([], [])
    # 10% on 1,000 for the 365 days to maturity.
    assert built.slots("sls", head="bond") == rupees(m6=-500, y3=-1100)
