"""What the LCR counts, whom its minimum binds, and its averages."""

from datetime import date, timedelta
from decimal import Decimal
from functools import cache

import pytest
from click.testing import CliRunner
from companion_models import models_for

from almanac.analysis.cell import Cell
from almanac.analysis.companions import explain_cell
from almanac.book.folders import Book
from almanac.book.settings.company import Nbfc
from almanac.book.settings.reading import read_settings
from almanac.cli.books import init
from almanac.onboarding import company
from almanac.returns.lcr import NO_DISCUSSION
from almanac.returns.lcr_averages import NET_OUTFLOWS, RATIO, STOCK, Quarter
from almanac.support.errors import UnusableInput
from almanac.warehouse.rendering import render
from harness import Built, write_book

FAR = "2030-01-01"


def due(name, head, principal, day="2026-10-20", **more):
    return {"id": name, "head": head, "principal": principal, "maturity_date": day} | more


def undated(name, head, principal, **more):
    return due(name, head, principal, None, **more)


# Each contract, and what it adds to the stock, the inflows or the outflows before weighting.
STOCK_ITEMS = [
    (due("term deposit with a haircut", "bank_deposit", 150, FAR, hqla_haircut=0), 0),
    (due("in default", "corporate_bond", 70, "2026-09-20", hqla_haircut=15, overdue_principal=70), 0),
    # 150 is required and 200 is not pledged, so three quarters of that is required: 80% of 90, and the other 30.
    (due("approved", "government_security", 120, FAR, market_value=120, statutory="45ib"), 72 + 30),
]
INFLOWS = [
    (due("part under lien", "bank_deposit", 60, encumbered=50), 10),
    (due("lien on a later one", "bank_deposit", 500, FAR, encumbered=100), 0),
    (due("free", "bank_deposit", 7), 7),
    (due("statutory deposit", "bank_deposit", 40, statutory="45ib"), 10),
    (due("statutory, part pledged", "bank_deposit", 100, statutory="45ib", encumbered=60), 10),
    (due("statutory, all pledged", "bank_deposit", 70, statutory="45ib", encumbered=70), 0),
    # 30 and a month's interest of 0.30, of which two thirds are free.
    (due("pledged bond", "corporate_bond", 30, encumbered=10, rate=12, frequency="1M"), Decimal("20.20")),
    (due("above par", "redeemable_share", 100, market_value=103, listed="true"), 100),
    (due("below par", "corporate_bond", 100, market_value=90, listed="true", defeasance_days=5), 100),
    (due("fund at a loss", "open_fund", 50, market_value=45, listed="true", defeasance_days=5), 45),
    (due("margin", "other_asset", 9, encumbered=9), 0),
    (due("reverse repo", "reverse_repo", 11, hqla_haircut=0), 11),
    (due("charged to a bank", "term_loan", 13, encumbered=13), 13),
    (due("in arrears", "term_loan", 100, overdue_principal=40, overdue_since="2026-08-15"), 60),
    (due("planned sale", "unlisted_equity", 17), 0),
    (undated("expected back", "cash_credit", 19), 0),
    (due("lapsed line", "credit_line_available", 67, "2026-09-29"), 0),
    (undated("line held", "credit_line_available", 46), 23),
]
OUTFLOWS = [
    (due("paper", "commercial_paper", 990, carrying_amount=980), 990),
    (due("leg due today", "fx_pay", 10, "2026-09-30"), 10),
    (due("unpaid", "term_borrowing", 31, "2026-09-01", overdue_principal=31), 31),
    (undated("committed", "undrawn_limit", 200, margin=20), 180),
    (undated("cancellable", "undrawn_limit", 300, line="other_contingent"), 30),
    (due("lapsed sanction", "loan_commitment", 61, "2026-09-29"), 0),
    (undated("sanctioned", "loan_commitment", 37), 37),
    (due("scheduled", "loan_commitment", 41, FAR), 0),
    (undated("guarantee", "guarantee", 500), 10),
    (undated("unclaimed", "unclaimed_deposit", 43), 43),
    (due("locked one day more", "term_deposit", 47, FAR, start_date="2026-07-31"), 0),
    (due("unlocked", "term_deposit", 53, FAR, start_date="2026-07-30", rate_type="floating"), 0),
]
ESTIMATES = [
    {"head": "term_loan", "applies_to": "overdue", "profile": {"14d": 100}},
    {"head": "term_borrowing", "applies_to": "overdue", "profile": {"3m": 100}},
    {"head": "undrawn_limit", "profile": {"14d": 10}},
    {"head": "guarantee", "profile": {"7d": 2}, "recovery": {"pct": 50, "after": "7d"}},
]
ASSUMED = {head: {"7d": 100} for head in ("fixed_asset", "other_asset", "cash_credit")}
ASSUMED |= {head: {"1y": 100} for head in ("unclaimed_deposit", "loan_commitment")}
ASSUMED |= {"credit_line_available": {"7d": 50, "1y": 50}}


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    chart = {"depreciation": {"head": "fixed_asset"}, "commercial_paper": {"pool": "paper"}}
    chart |= {"issue costs": {"head": "commercial_paper", "pool": "paper", "adjustment": "true"}}
    written = write_book(
        tmp_path_factory.mktemp("book"),
        [contract for contract, _ in STOCK_ITEMS + INFLOWS + OUTFLOWS],
        {"cash": 20, "fixed_asset": 900, "depreciation": -300, "other_asset_": 8, "issue costs": -5},
        chart=chart | {"other_asset_": {"head": "other_asset"}},
        files={"requirements": [{"statutory": "45ib", "amount": 150}]},
        behaviour=[each | {"approval": "ALCO/1"} for each in ESTIMATES],
        assumptions={"sls": ASSUMED},
    )
    return Built(written, upto=[*models_for("lcr", "alco"), "rec_buckets"])


def rebuild(book, first, *wanted):
    """Builds `first` again, and whatever lies between it and the wanted models."""

    @cache
    def is_rebuilt(name):
        is_stale = name == first or sum(is_rebuilt(parent) for parent in render(name).parents) > 0
        if is_stale:
            book.rebuild(name)
        return is_stale

    assert sum(is_rebuilt(name) for name in wanted), f"nothing that is wanted reads {first}"


@pytest.fixture
def changed(book):
    """Changes settings, builds the LCR again from the first model that reads them, and undoes it all."""

    def change(assignments, first):
        book.connection.execute(f"update stg_run set {assignments}")
        rebuild(book, first, *models_for("lcr"))
        return book.statement("lcr")

    book.connection.begin()
    yield change
    book.connection.rollback()


def counted(book, line):
    rows = explain_cell(book.connection, Cell("lcr", "INR", line, "unweighted")).every_row()
    found = {}
    for name, account, *_, amount, _rule, _citation, _file in rows:
        found[name or account] = found.get(name or account, 0) + amount
    return found


def expected(items):
    return {contract["id"]: amount for contract, amount in items if amount}


def unweighted(book, line):
    return book.rows("from lcr_cells where line = ? and bucket = 'unweighted'", line)[0]["amount"]


def test_the_stock_holds_only_what_paragraphs_68_to_71_admit(book):
    assert counted(book, "total_hqla") == expected(STOCK_ITEMS) | {"cash": 20}


def test_only_free_money_that_a_contract_promises_flows_in(book):
    assert counted(book, "total_inflows") == expected(INFLOWS)
    # The loan in arrears is not fully performing.
    assert unweighted(book, "performing_exposures") == 13


def test_what_can_be_called_flows_out_in_full(book):
    assert counted(book, "total_outflows") == expected(OUTFLOWS)
    assert (unweighted(book, "credit_facilities"), unweighted(book, "other_contingent")) == (180 + 37, 30 + 10)


def test_the_lcr_ties_to_the_sls_and_the_pack_and_says_where_it_parts_from_them(book):
    assert book.failed_checks("lcr") == book.failed_checks("alco") == []
    (readings,) = book.rows("from lcr_readings")
    # Arrears, the shares, the cash credit, premises, a receivable, the premium, and half of what devolves.
    assert readings["unpromised"] == 40 + 17 + 19 + 900 + 8 + 3 + 5
    assert (readings["undrawn"], readings["tied_up"]) == (180 + 37, 50 + 30 + 90 + 70 + Decimal("10.10") + 9)


def test_a_deposit_past_its_lock_in_is_callable_if_its_terms_say_so(book, changed):
    # 122 / (1.15 x (1,331 + 53) - 0.75 x 409.20)
    assert "the LCR is 9.50%" in " ".join(book.statement("lcr").document.warnings)
    assert "lock-in" not in " ".join(changed("deposits_callable = false", "lcr_readings").document.warnings)
    changed("deposits_callable = true", "slot_callable_balances")
    assert counted(book, "deposit_outflows") == {"unlocked": 53}
    assert book.rows("from lcr_cells where line = 'lcr_pct'")[0]["amount"] == Decimal("9.50")
    assert book.rows("from rec_lcr where difference != 0") == []


@pytest.mark.parametrize(
    ("required", "stock", "inflow"),
    [
        # Half of the 200 that is free: 80% of 60 and the other 60, and half of each free deposit of 40.
        (100, 48 + 60, 20 + 20),
        # The free deposits meet 80, which leaves all 120 of the securities required.
        (200, 96, 0),
        # Pledged deposits do not make up a shortfall: 140 is required of the securities.
        (220, 112, 0),
    ],
)
def test_what_is_pledged_meets_no_part_of_section_45_ib(book, changed, required, stock, inflow):
    book.connection.execute(
        f"create or replace view extracts.requirements as select '45ib' as statutory, money({required}) as amount"
    )
    rebuild(book, "stg_requirements", "lcr_cells", "rec_buckets")
    assert counted(book, "total_hqla")["approved"] == stock
    assert sum(amount for name, amount in counted(book, "total_inflows").items() if "statutory" in name) == inflow
    assert book.rows("select sum(amount) as amount from slot_pieces where has_word(tags, 'required')") == [
        {"amount": required}
    ]
    assert book.rows("from rec_buckets where misplaced != 0") == []


def test_a_deposit_taker_that_marks_no_statutory_holding_is_warned(book, changed):
    assert "45ib" not in " ".join(book.statement("lcr").document.warnings)
    book.connection.execute("update lcr_holdings set statutory = null")
    assert "no security is marked statutory 45ib" in " ".join(book.statement("lcr").document.warnings)


@pytest.mark.parametrize(
    ("settings", "is_bound"),
    [
        ("layer = null", None),
        ("layer = 'middle', takes_deposits = false", None),
        ("assets_crore = 5000, takes_deposits = false", True),
        ("assets_crore = 10, takes_deposits = true", True),
        # The ledger holds public deposits.
        ("assets_crore = 10", True),
        ("assets_crore = 4999.99, takes_deposits = false", False),
        ("layer = 'base', takes_deposits = false", False),
        ("assets_crore = 9000, core_investment_company = true", False),
    ],
)
def test_whom_the_minimum_binds(settings, is_bound, changed):
    statement = changed(settings, "lcr_scope")
    said, limits = " ".join(statement.breaches), statement.files["limits.csv"].rows
    assert [row[-1] for row in limits] == ([] if is_bound is False else [True])
    assert statement.document.alerts == statement.breaches
    assert ("Report the use of the stock to RBI" in said) == (is_bound is True)
    assert ("binds NBFCs that take deposits or have assets of Rs 5,000 crore" in said) == (is_bound is None)
    assert ("does not bind" in statement.summary) == (not said) == (is_bound is False)
    assert ("the ledger shows public deposits" in " ".join(statement.document.warnings)) == (is_bound is False)


@pytest.mark.parametrize(
    ("regime", "nbfc", "problem"),
    [
        ("nbfc", {"assets_crore": 12_000_000_000}, "looks like rupees"),
        ("nbfc", {"layer": "base", "takes_deposits": True}, "not in the base layer"),
        ("nbfc", {"core_investment_company": True, "takes_deposits": True}, "takes no deposits"),
        ("nbfc", {"layer": "lower"}, "lower"),
        ("aifi", {"layer": "base"}, "aifi has none"),
    ],
)
def test_an_impossible_nbfc_is_refused(regime, nbfc, problem, tmp_path):
    with pytest.raises(UnusableInput, match=problem):
        read_settings(write_book(tmp_path, regime=regime, nbfc=nbfc))


@pytest.mark.parametrize(
    ("flags", "typed", "nbfc"),
    [
        ("", None, Nbfc()),
        ("", "\n\n\n", Nbfc()),
        ("--assets-crore 1,800.5 --no-deposits", "upper\n", Nbfc(assets_crore="1800.5", takes_deposits=False)),
        ("", "lower\nBase\nlots\n40\n", Nbfc(layer="base", assets_crore=40)),
        ("", "\n\nyes\nno\n", Nbfc(takes_deposits=True, deposits_callable=False)),
        ("", "\n5000\n\ny\n", Nbfc(assets_crore=5000, core_investment_company=True)),
        ("--regime aifi", "base\n", Nbfc()),
    ],
)
def test_init_asks_for_the_layer_and_size_only_at_a_terminal(flags, typed, nbfc, tmp_path, monkeypatch):
    if typed:
        monkeypatch.setattr(company, "is_at_a_terminal", lambda: True)
    result = CliRunner().invoke(init, [str(tmp_path), *flags.split()], input=typed, catch_exceptions=False)
    assert ("Its layer" in result.output) == bool(typed and not flags)
    assert read_settings(Book(tmp_path)).nbfc == nbfc


@pytest.mark.parametrize("flags", ["--layer base --takes-deposits", "--assets-crore -1", "--regime aifi --layer top"])
def test_init_writes_nothing_for_an_impossible_nbfc(flags, tmp_path):
    assert isinstance(CliRunner().invoke(init, [str(tmp_path), *flags.split()]).exception, UnusableInput)
    assert list(tmp_path.iterdir()) == []


def test_the_year_end_has_the_note_of_four_quarters(tmp_path):
    def built(as_of, cash):
        paper = due("paper", "commercial_paper", 100, as_of + timedelta(days=5))
        settings = {"assumptions": {"sls": {"sundry_creditor": {"2m": 100}}}, "nbfc": {"assets_crore": 6000}}
        written = write_book(tmp_path, [paper], {"cash": cash, "sundry_creditor": 50}, as_of=as_of, **settings)
        return Built(written, as_of, models_for("lcr"))

    built(date(2026, 4, 1), 115).publish("lcr")
    # The 30 days end on 2 March, and the creditors' second month starts on the 1st. They still stay out.
    january = built(date(2027, 1, 31), 230).statement("lcr")
    assert "200.00%" in january.summary
    assert (set(january.files), january.document.warnings) == (
        {"cells.csv", "reconciliation.csv", "limits.csv", "quarter.csv"},
        [],
    )
    march = built(date(2027, 3, 31), 345).statement("lcr")
    assert [row for row in march.files["year.csv"].rows if row[1] == "lcr_pct"] == [
        [date(2026, 6, 30), *RATIO, 100, 1, 91],
        [date(2027, 3, 31), *RATIO, 300, 1, 90],
    ]
    (year,) = (table for table in march.document.tables if table.sheet == "Year")
    assert [figure.value for figure in year.rows[-1].cells[1:]] == [None, 100, None, 300]
    partial, discussion = march.document.warnings
    assert ("30 September 2026 has 0 dates" in partial, discussion) == (True, NO_DISCUSSION)
    assert list(march.earlier) == ["returns/2026-04-01/lcr/v1/cells.csv"]


def test_a_quarter_averages_every_row_and_gives_the_ratio_of_the_averages_too():
    def day(stock, outflows):
        ratio = {RATIO: Decimal(100 * stock) / outflows} if outflows else {}
        return {STOCK: Decimal(stock), NET_OUTFLOWS: Decimal(outflows)} | ratio

    first = date(2026, 7, 1)
    days = {
        first + timedelta(days=n): each for n, each in enumerate([day(9, 1), day(90, 100), day(90, 10), day(90, 0)], -1)
    }
    quarter = Quarter.starting(first, days)
    assert (quarter.averages()[RATIO], quarter.is_whole) == ((90 + 900) / 2, False)
    # 90 / (110 / 3, to the paisa)
    assert quarter.about_the_ratio() == [
        "Row 15 averages the ratios, which ran from 90.00% to 900.00%. Row 13 over row 14 is 245.43%.",
        "Row 15 leaves out 1 date with no outflows.",
    ]
    assert Quarter.starting(first, {first + timedelta(days=n): day(1, 1) for n in range(92)}).is_whole
