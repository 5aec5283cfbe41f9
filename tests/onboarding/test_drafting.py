"""From a lender's exports to a book that ties, by `init --from` and `accept`."""

import shutil
from collections import defaultdict
from datetime import date
from decimal import Decimal

import pytest
import yaml
from click.testing import CliRunner

from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.books import accept, init
from harness import AS_OF, REPOSITORY, Built, edit, ingest, read_table, refusal
from invented_exports import cooperative_bank, housing_company, save

EXPORTS = REPOSITORY / "tests" / "exports"
OCTOBER = date(2026, 10, 31)
ENTER = "\n" * 60


def invoke(command, *arguments, answers=None):
    result = CliRunner().invoke(command, list(map(str, arguments)), input=answers, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def drafted(exports, *options):
    book = Book(exports.with_name("book"))
    return book, invoke(init, book.root, "--from", exports, *options)


def chart_of(book):
    return {row["gl_code"]: row for row in read_table(book.root / "chart.csv")}


def mappings_of(book):
    return {each["file"]: each for each in yaml.safe_load(book.settings_file.read_text())["extracts"]}


def differences(connection):
    """Each pool or account that has contracts and does not equal them, to the rupee."""
    return connection.execute("""
        with held as (
            select gl_code, sum(coalesce(carrying_amount, principal)) as amount from extracts.positions group by all
        )
        select coalesce(pool, gl_code), round(abs(sum(balance)) - sum(amount)) as difference
        from extracts.chart full join extracts.trial_balance using (gl_code) full join held using (gl_code)
        where not adjustment or head is null group by all having difference != 0 or count(head) < count(*)
    """).fetchall()


@pytest.fixture(scope="module")
def september(tmp_path_factory):
    exports = shutil.copytree(EXPORTS / "september", tmp_path_factory.mktemp("september") / "exports")
    book, _ = drafted(exports)
    chart, mappings = chart_of(book), mappings_of(book)
    review = invoke(accept, book.root, answers=ENTER)
    # All that is edited: the register says only in a remark how one debenture is redeemed, and the draft asks for it.
    parts = [["BORROWINGS-13", f"{year}-01-25", crore * 10**7] for year, crore in ((2027, 12), (2028, 12), (2030, 16))]
    save(book.standing / "schedules.csv", "id|due_date|principal", parts)
    return book, chart, mappings, review


def test_every_file_is_drafted_and_few_heads_are_wrong_or_doubted(september):
    book, chart, mappings, review = september
    truth = {row["gl_code"]: row["head"].split("|") for row in read_table(EXPORTS / "september_truth" / "heads.csv")}
    wrong = [row for code, row in chart.items() if row["head"] not in truth[code]]
    assert (len(mappings), chart.keys(), book.extract_dates()[0]) == (6, truth.keys(), AS_OF)
    assert len(wrong) <= 0.08 * len(truth)
    assert sum(not row["doubt"] for row in wrong) <= 0.02 * len(truth)
    assert 0 < sum(bool(row["doubt"]) for row in chart.values()) <= len(truth) / 3
    assert "Staggered need their instalments" in review and review.endswith("No guess is left.\n")


def test_the_doubted_come_first_by_amount_with_balance_and_group(september):
    review = september[3]
    shown = [
        "Unamortised Processing Fee on Loans   3,10,00,000.00 Cr   Loans & Advances (Asset) > Current Assets",
        "Unamortised Processing Fee on TL   1,42,00,000.00 Dr   Secured Loans",
        "NCD Issue Expenses   58,00,000.00 Dr",
        "The evidence agrees on",
        "term_borrowing (bank, secured)",
    ]
    assert sorted(shown, key=review.index) == shown


def test_the_flows_are_those_of_the_lenders_own_schedules(september):
    built, buckets = Built(september[0]), ["7d", "14d", "1m", "2m", "3m", "6m", "1y", "3y", "5y", "over_5y"]
    # The register is in lakhs to two places, and so holds 33,33,33,333.33 as 3333.33.
    assert [row["difference"] for row in built.differences()] == [Decimal("333.33")]
    assert read_settings(september[0]).tolerance > 334
    truth = defaultdict(lambda: defaultdict(Decimal))
    books = {"gold": "Gold Loan", "vehicle": "Vehicle Loan", "mfi": "Microfinance Loan - JLG"}
    for name in ("borrowings", "loans"):
        for row in read_table(EXPORTS / "september_truth" / f"{name}_sls_lakh.csv"):
            if row.get("facility") not in ("WCDL", "Cash Credit"):
                for bucket, lakh in zip(buckets, list(row.values())[-10:], strict=True):
                    truth[books.get(row.get("book"), "borrowings"), row["flow"]][bucket] += Decimal(lakh)
    # The truth has what falls due on the date itself in its first bucket. Unpaid that night, it is arrears.
    for row in read_table(EXPORTS / "september" / "GL_Outstanding_30092026.csv"):
        if row["Due Date"] == "30/09/2026":
            truth["Gold Loan", "principal"]["7d"] -= Decimal(row["Principal O/s"]) / 10**5
            truth["Gold Loan", "interest"]["7d"] -= Decimal(row["Int Accrued"]) / 10**5
    found = defaultdict(lambda: defaultdict(Decimal))
    for row in built.rows("""
        select if(family = 'funding', 'borrowings', gl_code) as book, slots.flow, bucket,
            abs(sum(slots.amount)) as amount
        from slots join slot_pieces using (piece_id) join stg_cohorts as cohorts using (cohort_id)
        where statement = 'sls' and basis = 'reported' and origin = 'contracts' and asset_class = 'standard'
            and part = 'dated' and cohorts.head != 'working_capital_borrowing'
        group by all
    """):
        found[row["book"], row["flow"]][row["bucket"]] = row["amount"] / 10**5
    assert len(truth) == 8
    for key, by_bucket in truth.items():
        misses = {bucket: found[key][bucket] - lakh for bucket, lakh in by_bucket.items()}
        assert all(abs(misses[bucket]) <= lakh / 1000 for bucket, lakh in by_bucket.items()), (key, misses)


def test_october_needs_accept_alone(september, tmp_path):
    book = Book(shutil.copytree(september[0].root, tmp_path / "book"))
    shutil.copytree(EXPORTS / "october", book.extracts(OCTOBER))
    review = invoke(accept, book.root, answers=ENTER)
    chart = chart_of(book)
    assert "The chart lacks 2 accounts" in review and len(chart) == 122
    assert [chart[name]["head"] for name in ("Co-lending Partner Payable", "Festival Bonus")] == [
        "other_liability",
        "profit_and_loss",
    ]
    assert differences(ingest(book, OCTOBER)[0]) == [("term_borrowing", 333)]


def test_an_erps_exports_tie_as_drafted_and_a_new_loan_joins_its_pool(tmp_path):
    heads = housing_company(tmp_path / "exports")
    book, _ = drafted(tmp_path / "exports")
    assert "A guessed head has not been accepted" in refusal(book)
    invoke(accept, book.root, "--all")
    chart, loans = chart_of(book), mappings_of(book)["LMS_ALM*.csv"]
    assert ({code: row["head"] for code, row in chart.items()}, differences(ingest(book)[0])) == (heads, [])
    assert [code for code, row in chart.items() if row["pool"]] == ["200100", "200110", "200190"]
    assert [code for code, row in chart.items() if row["adjustment"]] == ["200190"]
    assert loans["values"]["gl_code"] == {"HL-SAL": "300100", "HL-SENP": "300100", "NHL": "300200"}
    assert loans["constants"] == {"frequency": "1M", "repayment": "emi"}
    assert mappings_of(book)["Treasury*.csv"]["unit"] == "crore"

    rows = [["HF01", code, name, "INR", 0, 0, 0, net] for code, name, net in ((200120, "TL Gamma", -5), (9, "Nil", 0))]
    (ledger,) = book.extracts(AS_OF).glob("S_ALR*")
    header = ledger.read_text().splitlines()[1].replace("\t", "|")
    save(book.extracts(OCTOBER) / "S_ALR_87012277_P07_2026.txt", header, rows, delimiter="\t")
    assert "1 still need an answer" in invoke(accept, book.root, answers="later\n")
    new = chart_of(book)["200120"]
    assert (new["head"], new["pool"], new["guess"], "9" in chart_of(book)) == ("term_borrowing",) * 2 + ("true", False)
    assert "Did you mean other_liability?" in invoke(accept, book.root, answers="other_liabilty\nother_liability\n")
    assert [chart_of(book)["200120"][name] for name in ("head", "pool", "guess", "doubt")] == [
        "other_liability",
        "",
        "",
        "",
    ]


def test_a_core_banking_systems_exports_tie_once_a_code_is_explained(tmp_path):
    heads = cooperative_bank(tmp_path / "exports")
    book, _ = drafted(tmp_path / "exports", "--regime", "ucb-non-scheduled")
    assert "LAA*.txt waits for values.asset_class.ZQ" in invoke(accept, book.root, "--all")
    review = invoke(accept, book.root, answers="doubtfull\ndoubtful\n\n")
    # Two loans have the code. It is asked again only after the slip.
    assert (review.count("Which asset_class is 'ZQ'"), "Did you mean doubtful?" in review) == (2, True)
    connection, _ = ingest(book)
    assert ({code: row["head"] for code, row in chart_of(book).items()}, differences(connection)) == (heads, [])
    assert connection.execute("""
        select product, coalesce(repayment, 'bullet'), frequency, count(*), count(*) filter (asset_class = 'doubtful')
        from extracts.positions group by all order by all
    """).fetchall() == [
        ("AFS", "bullet", "6m", 1, 0), ("FDQ", "bullet", "3m", 20, 0), ("HTM", "bullet", "6m", 1, 0),
        ("KTD", "bullet", None, 20, 0), ("LAGLD", "bullet", None, 15, 1), ("LAHSG", "emi", "1m", 15, 0),
        ("LAVEH", "emi", "1m", 15, 1),
    ]  # fmt: skip


def small_ledger(folder, loans=1000):
    rows = [["Share Capital", "", loans + 50], ["Vehicle Loans", loans, ""], ["Cash", 50, ""]]
    save(folder / "TB 30-09-2026.csv", "Particulars|Debit|Credit", rows)


def test_values_stand_in_for_headings_that_say_nothing(tmp_path):
    # 1% a month: 12 instalments of 888.49 repay 10,000, and the present value is in proportion to the instalment.
    rows = [[f"K{n}", "05-09-2025", "05-09-2027", 12.01, 888.49 * n, 10000.5 * n] for n in (1, 2, 3)]
    save(tmp_path / "exports" / "dump.csv", "F1|F2|F3|F4|F5|F6", rows)
    small_ledger(tmp_path / "exports", 60003)
    book, said = drafted(tmp_path / "exports")
    mapping = mappings_of(book)["dump*.csv"]
    assert mapping["columns"] == {
        "id": "F1", "start_date": "F2", "maturity_date": "F3", "rate": "F4", "instalment": "F5", "principal": "F6",
    }  # fmt: skip
    assert mapping["constants"] == {"gl_code": "Vehicle Loans", "frequency": "1M", "repayment": "emi"}
    assert "F4 was taken for rate because its numbers look like rates" in said


def test_a_table_that_lacks_a_column_is_kept_as_a_stub_and_can_be_completed_or_dropped(tmp_path):
    exports = tmp_path / "exports"
    small_ledger(exports)
    save(exports / "Loans.csv", "Branch|Pledge Date|Weight|Maturity Date", [["A", "01-01-2026", 1000, "01-01-2027"]])
    save(exports / "Offices.csv", "Branch|Opened On", [["A", "01-01-2020"], ["B", "01-01-2020"]])
    (exports / "notes.txt").write_text("Sent by accounts")
    book, said = drafted(exports)
    assert "notes.txt was left out" in said and "No heading was recognised as principal." in said
    assert "2 still need an answer" in invoke(accept, book.root, "--all")
    answers = ["Branch", "Weight", "Vehicle Loans", "columns.rates=x", "constants.rate=9", "", "drop"]
    assert "Did you mean rate?" in invoke(accept, book.root, answers="\n".join(answers) + "\n")
    assert (list(mappings_of(book)), differences(ingest(book)[0])) == (["TB*.csv", "Loans*.csv"], [])
    assert "# Every setting is described" in book.settings_file.read_text()


def test_a_unit_is_not_guessed_unless_it_adds_up_and_dated_contracts_are_not_equity(tmp_path):
    exports = tmp_path / "exports"
    save(exports / "TB 30-09-2026.csv", "Code|Name|Debit|Credit", [[21, "Paid Up", "", 10**6], [31, "Cash", 10**6, ""]])
    save(exports / "Debt.csv", "Deal No|GL Code|Outstanding|Maturity", [["D1", 21, 9, "01-01-2027"]])
    book, _ = drafted(exports)
    assert "unit" not in mappings_of(book)["Debt*.csv"]
    assert "Debt.csv lists dated contracts under it" in chart_of(book)["21"]["doubt"]


def test_a_register_that_does_not_add_up_says_by_how_much(tmp_path):
    small_ledger(tmp_path / "exports")
    save(tmp_path / "exports" / "Vehicle loans.csv", "Loan No|POS|Maturity", [["V1", 990, "01-01-2027"]])
    book, said = drafted(tmp_path / "exports")
    assert "Vehicle Loans holds 1,000.00, but its contracts add up to 990.00." in said
    assert "990.00" in invoke(accept, book.root, answers=ENTER)


def test_branch_files_share_an_account_keep_their_ids_apart_and_find_their_schedule(tmp_path):
    exports = tmp_path / "exports"
    small_ledger(exports)
    for name, amount in (("North", 600), ("South", 400)):
        rows = [[1, amount - 100, "01-01-2027"], [name, 100, "01-01-2027"]]
        save(exports / f"{name} loans Sep26.csv", "Loan No|POS|Maturity", rows)
    save(exports / "Dues.csv", "Loan No|Due Date|Principal Due", [["South", f"01-{m}-2026", 50] for m in (11, 12)])
    book, said = drafted(exports)
    invoke(accept, book.root, "--all")
    connection, _ = ingest(book)
    rows = connection.execute("select id, repayment from extracts.positions order by id").fetchall()
    assert rows == [("1", None), ("North", None), ("SOUTH-1", None), ("SOUTH-South", "schedule")]
    assert (differences(connection), "add up to" in said) == ([], False)


def test_a_file_in_almanacs_own_names_is_taken_at_its_word(tmp_path):
    save(tmp_path / "exports" / "tb.csv", "gl_code|balance", [["Vehicle Loans", 70], ["Bank Term Loan", -70]])
    rows = [["V", "Vehicle Loans", 70, 9, "3M", "2028-09-05"], ["T", "Bank Term Loan", 70, 8, "3M", "2028-03-31"]]
    save(tmp_path / "exports" / "positions.csv", "id|gl_code|principal|rate|frequency|maturity_date", rows)
    book, said = drafted(tmp_path / "exports", "--as-of", AS_OF)
    assert mappings_of(book)["positions*.csv"] == {"file": "positions*.csv", "kind": "positions", "guess": True}
    assert "add up to" not in said


def test_a_treasurys_two_row_headings_words_for_dates_and_cumulative_paper(tmp_path):
    exports = tmp_path / "exports"
    save(exports / "TB.csv", "Ledger|As at 30.09.2026", [["NCDs", "700 Cr"], ["CP", "40 Cr"], ["Cash", "740 Dr"]])
    rows = [
        ["", "", "Date", "Face Value", "Rate", "Frequency", "End Date", "Call Date"],
        ["N1", "NCD", "01-01-2025", 500, 9.5, "Annual", "01-01-2028", "Not applicable"],
        ["N2", "NCD", "01-02-2025", 200, 9.5, "Cumulative", "01-02-2029", "01-02-2027"],
        ["C1", "CP", "01-08-2026", 40, 7.5, "NA", "01-12-2026", "Not applicable"],
    ]
    save(exports / "Debt.csv", "ISIN|Instrument|Issue||Interest||Repayment|", rows)
    book, said = drafted(exports)
    invoke(accept, book.root, "--all")
    assert "The heading As at 30.09.2026 holds a date" in said
    query = "select id, gl_code, repayment, frequency, rate, interest_from, option_date from extracts.positions"
    assert sorted(ingest(book)[0].execute(query).fetchall()) == [
        ("C1", "CP", None, None, 0, None, None),
        ("N1", "NCDs", None, "1y", 9.5, None, None),
        ("N2", "NCDs", "cumulative", "1y", 9.5, date(2025, 2, 1), date(2027, 2, 1)),
    ]


def test_a_segment_of_the_code_finds_its_accounts_and_odd_columns_are_read_or_named(tmp_path):
    exports = tmp_path / "exports"
    ledger = [["01-100-31000", "Share Capital", -1000], ["01-100-11000", "Home Loans", 300]]
    ledger += [["01-200-11000", "Home Loans", 200], ["01-100-12000", "Machinery", 400], ["01-100-10000", "Cash", 100]]
    save(exports / "Trial Balance Sep-26.csv", "CCID|Description|Balance", ledger)
    rows = [
        ["A", 11000, 500, 9, "FIX", "A/365", "EMI", "", "", "05-10-2026", "05-09-2030", "01-03-2027"],
        [
            "B",
            12000,
            150,
            9,
            "VAR",
            "A/365",
            "EMI",
            "Quarterly",
            "01-01-2027",
            "05-10-2026",
            "05-09-2031",
            "01-04-2027",
        ],
        ["C", 12000, 250, 9, "FIX", "A/360", "At End of Term", "", "", "", "05-09-2032", "01-05-2027"],
    ]
    header = "Loan No|Nat Acct|POS|ROI|Z1|Z2|Repay Mode|Repay Freq|Z3|Next Int Dt|Closure Dt|Insurance Upto"
    save(exports / "Loans.csv", header, rows)
    book, said = drafted(exports)
    machinery = chart_of(book)["01-100-12000"]
    assert (machinery["head"], "Loans.csv adds up to it" in machinery["doubt"]) == ("term_loan", True)
    assert "Insurance Upto holds dates still to come, and is not read." in said
    invoke(accept, book.root, "--all")
    connection, _ = ingest(book)
    assert connection.execute("""
        select pool, rate_type, day_count, repayment, frequency, next_reset_date, year(maturity_date)
        from extracts.positions join extracts.chart using (gl_code) order by id
    """).fetchall() == [
        ("term_loan", "fixed", "ACT/365", "emi", "1m", None, 2030),
        (None, "floating", "ACT/365", "emi", "3m", date(2027, 1, 1), 2031),
        (None, "fixed", "ACT/360", "bullet", None, None, 2032),
    ]


def test_movements_are_not_taken_for_balances(tmp_path):
    rows = [
        ["Capital", "100 Cr", "", "", "100 Cr"],
        ["Cash", "100 Dr", 30, 10, "120 Dr"],
        ["Fees", "", 10, 30, "20 Cr"],
    ]
    save(tmp_path / "exports" / "ledger.csv", "Account|Opening|Debit|Credit|Closing", rows)
    book, _ = drafted(tmp_path / "exports", "--as-of", AS_OF)
    invoke(accept, book.root, "--all")
    balances = ingest(book)[0].execute("select gl_code, balance from extracts.trial_balance").fetchall()
    assert dict(balances) == {"Capital": -100, "Cash": 120, "Fees": -20}


def test_accept_keeps_the_lenders_own_columns_and_ranges_in_the_chart(tmp_path):
    small_ledger(tmp_path / "exports")
    book, _ = drafted(tmp_path / "exports")
    assert "no register adds up to it" in chart_of(book)["Vehicle Loans"]["doubt"]
    (book.root / "chart.csv").write_text('GL Code,Head,Our note\nShare*,equity_capital,"a, b"\nCash,cash,\n')
    edit(book.settings_file, "    guess: true\n", "")
    invoke(accept, book.root, "--all")
    assert (book.root / "chart.csv").read_text().splitlines() == [
        "GL Code,Head,Our note,guess,doubt",
        'Share*,equity_capital,"a, b",,',
        "Cash,cash,,,",
        "Vehicle Loans,term_loan,,,",
    ]
