"""Every row rule, with a row that breaks it."""

import pytest

from almanac.book.tables import TABLES
from almanac.extracts.contract_terms import with_constants, written
from almanac.extracts.doubts import subjects
from almanac.extracts.row_rules import row_rules
from harness import AS_OF, BOND, LOAN, edit, ingest, refusal, write_book

OPEN = LOAN | {"maturity_date": None, "instalment": 100}
FLAT = LOAN | {"repayment": "equal_principal", "rate": None, "flat_rate": 12, "original_amount": 2400}
FLAT_EMI = FLAT | {"repayment": "emi", "tenure": 24}
CASH = {"cash": 1}
POSITIONS = {
    "A contract has no date to be slotted by": {"head": "term_loan", "principal": 5},
    "An instalment has no frequency": LOAN | {"frequency": None},
    "Due dates cannot be worked out": OPEN | {"next_due_date": None},
    "A loan is never repaid": OPEN | {"rate": 12, "instalment": 12},
    "The rate and the tenor compound beyond belief": LOAN | {"rate": 120, "maturity_date": "2056-09-05"},
    "Interest starts after it is due": LOAN | {"interest_from": "2026-10-06"},
    "An instalment's interest cannot have a cycle of its own": LOAN | {"interest_frequency": "3M"},
    "An instalment's interest cannot have a date of its own": FLAT | {"next_interest_date": "2026-10-31"},
    "A cumulative contract pays no interest before maturity": BOND
    | {"repayment": "cumulative", "interest_frequency": "1M"},
    "An interest date belongs to no cycle": BOND | {"next_interest_date": "2026-10-31"},
    "This contract cannot capitalise interest": FLAT | {"capitalised_until": "2026-10-01"},
    "Interest is capitalised until maturity": LOAN | {"capitalised_until": "2027-09-05"},
    "More is outstanding than was lent at a flat rate": FLAT | {"original_amount": 1199},
    "Only instalments can be taken in advance": BOND | {"advance_instalments": 1},
    "More is overdue than is outstanding": LOAN | {"overdue_principal": 1201, "overdue_since": "2026-09-05"},
    "Arrears have no date": LOAN | {"overdue_interest": 1},
    "Arrears start after the reporting date": LOAN | {"overdue_principal": 1, "overdue_since": "2026-10-01"},
    "The maturity amount is below the principal": BOND | {"maturity_amount": 999},
    "Only an asset can be non-performing": BOND | {"asset_class": "loss"},
    "Nothing off the balance sheet is in arrears": BOND
    | {"head": "fx_receive", "overdue_principal": 1, "overdue_since": "2026-09-05"},
    "A provision exceeds the asset it covers": LOAN | {"provision": 1201},
    "A margin cannot be netted": LOAN | {"margin": 1},
    "More is encumbered than is held": LOAN | {"encumbered": 1201},
    "A currency has no closing rate": LOAN | {"currency": "USD"},
    "A contract cannot go in that currency's statement": LOAN | {"statement_currency": "USD"},
    "No form has that line on this side": LOAN | {"line": "borrowings"},
    "A contingent item has no estimate": {"head": "letter_of_credit", "principal": 5},
    "A row's head differs from its account's": {
        "head": "event_inflow",
        "gl_code": "cash",
        "principal": 5,
        "maturity_date": "2027-01-01",
    },
}
ROW = {"id": "C1", "due_date": "2027-01-01", "principal": 1000}
OTHERS = {
    "gl_code is blank": {"files": {"positions": [{"id": "X", "gl_code": "", "principal": 1}]}},
    "A schedule has no contract": {"files": {"schedules": [ROW]}},
    "A contract has a schedule but does not say so": {"contracts": [BOND], "files": {"schedules": [ROW]}},
    "A schedule is ignored": {"contracts": [LOAN], "files": {"schedules": [ROW]}},
    "A guessed head has not been accepted": {"chart": {"cash": {"guess": "true"}}},
    "A ledger account cannot be off the balance sheet": {"balances": {"guarantee": 1}},
    "No form has that line on this side": {"chart": {"cash": {"line": "total_inflows"}}},
    "A pool mixes assets and liabilities": {"chart": {"cash": {"pool": "a"}, "reserves": {"pool": "a"}}},
    "An adjustment account has nothing to follow": {"chart": {"cash": {"adjustment": "true"}}},
    "Declared differences add up to more than their cap": {
        "files": {"differences": [{"gl_code": "cash", "amount": 1, "reason": "r"}]}
    },
    "A difference is declared on an unknown account": {
        "files": {"differences": [{"gl_code": "x", "amount": 0, "reason": "r"}]}
    },
    "The dynamic statement has no such line": {"files": {"plan": [{"line": "x", "date": "2026-10-01", "amount": 1}]}},
    "This regime has no dynamic statement": {
        "regime": "aifi",
        "files": {"plan": [{"line": "disbursements", "date": "2026-10-01", "amount": 1}]},
    },
    "A planned period ends before it starts": {
        "files": {"plan": [{"line": "expenses", "date": "2026-10-02", "until": "2026-10-01", "amount": 1}]}
    },
    "A planned amount lies in the past": {"files": {"plan": [{"line": "expenses", "date": "2026-09-30", "amount": 1}]}},
    "A planned amount is negative": {"files": {"plan": [{"line": "expenses", "date": "2026-10-01", "amount": -1}]}},
    "A curve's rates look like fractions": {"files": {"funding_curve": [{"tenor": "1y", "rate": 0.07}]}},
    "Not a tenor": {"files": {"yield_curve": [{"tenor": "5", "rate": 7}]}},
    "Two tenors end on the same day": {
        "files": {"funding_curve": [{"tenor": "12m", "rate": 7}, {"tenor": "1y", "rate": 7}]}
    },
    "A past curve lacks a tenor that others have": {
        "files": {
            "curve_history": [
                {"date": day, "tenor": tenor, "rate": 7}
                for day, tenor in [("2026-09-01", "1y"), ("2026-09-01", "2y"), ("2026-09-02", "1y")]
            ]
        }
    },
    "RBI allows no such haircut for this head": {
        "contracts": [{"head": "listed_equity", "principal": 5, "hqla_haircut": 15}]
    },
    "RBI allows no such haircut for this account": {"chart": {"cash": {"head": "open_fund", "hqla_haircut": 50}}},
    "The statement has no such bucket": {"files": {"footnotes": [{"statement": "sls", "bucket": "28d", "text": "t"}]}},
}
CASES = [*((problem, {"contracts": [row]}) for problem, row in POSITIONS.items()), *OTHERS.items()]
IS_WARNING = {rule.problem: rule.is_warning for _, rules in row_rules().values() for rule in rules}


def test_every_rule_has_a_case():
    assert {problem for problem, _ in CASES} == IS_WARNING.keys()


@pytest.mark.parametrize(("problem", "parts"), CASES, ids=[problem for problem, _ in CASES])
def test_the_rule_alone_is_broken(problem, parts, tmp_path):
    book = write_book(tmp_path, **{"balances": CASH} | parts)
    if IS_WARNING[problem]:
        assert [each.split(". ")[0] for each in ingest(book)[1].warnings if "At stake" not in each] == [problem]
    else:
        assert refusal(book).startswith(
            f"The files cannot be used: {'2 faults' if 'pool' in problem else '1 fault'}.\n\n{problem}"
        )


def test_a_rule_is_skipped_only_where_no_row_could_break_it(tmp_path):
    """With the columns that it needs blank, DuckDB must see that it selects nothing, whatever the others hold."""
    connection, _ = ingest(write_book(tmp_path, [LOAN]))
    contracts, terms = written()
    checks = [(kind, rule) for kind, (_, rules) in row_rules().items() for rule in rules]
    checks += [(subject.kind, rule) for subject in subjects() for rule in subject.rules]
    # DuckDB knows nothing of a CSV file's values, so nothing follows from this book's.
    for kind, rows in [("positions", f"from ({contracts}), extracts.settings"), ("chart", row_rules()["chart"][0])]:
        connection.execute(f"copy (from ({rows}) limit 0) to '{tmp_path / kind}.csv'")
        types = {name: each for name, each, *_ in connection.execute(f"describe {rows}").fetchall()}
        connection.execute(f"create view {kind} as from read_csv('{tmp_path / kind}.csv', columns = {types})")

    def is_empty(kind, condition, blank):
        for name, term in reversed(terms.items()):
            condition = with_constants(condition, {name: f"({term.whole})"})
        nulls = {name: f"cast(null as {TABLES[kind].columns[name].sql_type})" for name in blank}
        plan = connection.execute(f"explain select 1 from {kind} where {with_constants(condition, nulls)}")
        return "read csv" not in plan.fetchall()[0][1].lower().replace("_", " ")

    assert not is_empty("positions", "rate > 0 and is_running", ["margin"])
    skipped = [(kind, rule) for kind, rule in checks if rule.needs]
    assert [rule.problem for kind, rule in skipped if not is_empty(kind, rule.condition, rule.needs.split())] == []


def test_terms_that_cannot_go_together_are_each_named(tmp_path):
    moratorium = {"rate": 12, "capitalised_until": "2027-09-30"}
    refused = [
        ("A flat rate has no amount to be charged on", FLAT | {"original_amount": None}),
        ("A flat rate cannot be converted (", BOND | {"flat_rate": 12}),
        ("A flat rate cannot be converted across a moratorium", FLAT_EMI | {"capitalised_until": "2026-08-31"}),
        ("Instalments left are counted from within", OPEN | moratorium | {"instalments_left": 20}),
        # 20 EMIs of 1/24 + 1% are 103% of the loan.
        ("A flat rate cannot be converted across a moratorium", FLAT_EMI | {"principal_from": "2027-04-01"}),
        ("The instalments taken in advance leave nothing lent", FLAT_EMI | {"advance_instalments": 20}),
        ("An instalment's interest cannot have a cycle", FLAT | {"interest_frequency": "1W"}),
        ("An instalment's interest cannot have a date", LOAN | {"next_interest_date": "2026-10-31"}),
        ("This contract cannot capitalise", BOND | moratorium | {"repayment": "schedule"}),
        # 13 a month covers the interest on 1,200, but not on the 1,352 that it grows to.
        ("A loan is never repaid", OPEN | moratorium | {"instalment": 13}),
        ("The rate and the tenor compound", OPEN | moratorium | {"instalment": 10**9, "interest_from": "1960-01-01"}),
    ]
    accepted = [
        LOAN | {"frequency": "1Y", "interest_frequency": "12M", "next_interest_date": LOAN["next_due_date"]},
        BOND | {"next_interest_date": BOND["maturity_date"], "capitalised_until": "2026-09-30"},
        BOND | {"interest_frequency": "1M", "maturity_amount": 5},
        LOAN | {"original_amount": 5, "advance_instalments": 0, "flat_rate": 0},
    ]
    message = refusal(write_book(tmp_path, [row for _, row in refused] + accepted))
    assert message.startswith(f"The files cannot be used: {len(refused)} faults.")
    for number, (problem, _) in enumerate(refused, 1):
        assert f"id C{number}," in message.split(f"\n\n{problem}")[1].split("\n\n")[0]


def test_a_fault_names_its_file_row_contract_column_and_value_as_written(tmp_path):
    book = write_book(
        tmp_path,
        [LOAN, LOAN | {"id": "0042", "provision": 5000, "counterparty": "Two\nlines"}, LOAN | {"provision": 6000}],
    )
    edit(next(tmp_path.rglob("positions.csv")), "\nC1", "\n\nC1")
    message = refusal(book)
    assert "positions.csv, row 4, id 0042, column provision: '5000'" in message
    assert "positions.csv, row 6, id C3, column provision: '6000'" in message


def test_a_file_of_positions_with_only_its_headings_is_noticed(tmp_path):
    book = write_book(tmp_path, [LOAN])
    (book.extracts(AS_OF) / "positions_more.csv").write_text("id,gl_code,principal\n")
    assert "A file of positions has no rows" in ingest(book)[1].warnings[0]


@pytest.mark.parametrize(
    "parts",
    [
        {"files": {"plan": [{"line": "borrowings", "date": "2026-10-20", "amount": "5 Cr"}]}},
        {"contracts": [{"head": "loan_commitment", "principal": "2.5 Cr"}]},
    ],
)
def test_cr_is_not_taken_as_credit_where_no_account_would_show_the_mistake(parts, tmp_path):
    assert "Cr could mean crore or credit" in refusal(write_book(tmp_path, balances=CASH, **parts))


def test_seasonality_written_as_a_factor_is_refused(tmp_path):
    assert "seasonality" in refusal(write_book(tmp_path, [LOAN], seasonality={"disbursements": {"oct": 1.3}}))


def test_a_duplicate_names_both_files(tmp_path):
    more = [{"id": "X", "gl_code": "cash", "principal": 1}, {"id": "C1", "gl_code": "cash", "principal": 1}]
    message = refusal(write_book(tmp_path, [LOAN], CASH, files={"positions_more": more}))
    assert "positions_more.csv, row 3, column id: 'C1'" in message
    assert "also in positions.csv, row 2" in message
