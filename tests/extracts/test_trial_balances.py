"""Trial balances that show more than balances: openings and movements, groups and headings."""

import pytest

from almanac.warehouse.database import query
from harness import AS_OF, ingest, refusal, write_book

# Cash opens at 100, takes in 70 and pays out 20. Reserves open at 100 and gain 50.
CLOSING = {"cash": 150, "reserves": -150}
TALLY = (
    "<ENVELOPE><DSPDISPNAME>cash</DSPDISPNAME><DSPOPAMTA>-100</DSPOPAMTA><DSPDRAMTA>-70</DSPDRAMTA>"
    "<DSPCRAMTA>20</DSPCRAMTA><DSPCLAMTA>-150</DSPCLAMTA>\n<DSPDISPNAME>reserves</DSPDISPNAME>"
    "<DSPOPAMTA>100</DSPOPAMTA><DSPDRAMTA></DSPDRAMTA><DSPCRAMTA>50</DSPCRAMTA><DSPCLAMTA>150</DSPCLAMTA></ENVELOPE>"
)
SIGNED = "gl_code,Opening Balance,Debit,Credit,Closing Balance\ncash,100,70,20,150\nreserves,-100,0,50,-150\n"
FORMS = {
    "signed": SIGNED,
    "two rows": ",Opening,Transactions,,Closing\ngl_code,Balance,Debit,Credit,Balance\n"
    "cash,100 Dr,70,20,150 Dr\nreserves,100 Cr,,50,150 Cr\nGrand Total,,70,70,\n",
    "six columns": "gl_code,Opening,,Transactions,,Closing,\n,Debit,Credit,Debit,Credit,Debit,Credit\n"
    "cash,100,,70,20,150,\nreserves,,100,,50,,150\n",
    "marks beside": "gl_code,OP BAL,DR/CR,DEBIT,CREDIT,CL BAL,DR/CR\n"
    "cash,100,DR,70,20,150,DR\nreserves,100,CR,0,50,150,CR\n",
    "sap": "gl_code,Balance Carryforward,Debit,Credit,Accumulated Balance\n"
    "cash,100,70,20,150\nreserves,100-,0,50-,150-\n",
    "two balances": "gl_code,Balance,Debit,Credit,Balance\ncash,100,70,20,150\nreserves,-100,0,50,-150\n",
    "no opening": "gl_code,Debit,Credit,Balance\ncash,70,20,150\nreserves,0,50,-150\n",
    "balances and their size": "gl_code,Debit,Credit,Balance\ncash,150,0,150\nreserves,0,150,150\n",
    "balances beside an opening": "gl_code,Opening,Closing Dr,Closing Cr\ncash,100,150,\nreserves,-100,,150\n",
    "tally": TALLY,
    "dated": SIGNED.replace("Opening Balance", "Opg Bal 01-Apr-26").replace(
        "Closing Balance", "Closing Balance (Dr/Cr)"
    ),
    "previous closing": SIGNED.replace("Opening Balance", "Previous Closing").replace("Closing Balance", "Balance"),
    "last year beside": "gl_code,Debit,Credit,Previous Year Closing,Period End,Open\n"
    "cash,150,,100,30-09-2026,Y\nreserves,,150,-100,30-09-2026,Y\n",
}


def book_of(root, text, **mapping):
    mappings = [{"file": "trial_balance.csv", "kind": "trial_balance"} | mapping] if mapping else []
    book = write_book(root, [], {"cash": 1}, extracts=mappings)
    (book.extracts(AS_OF) / "trial_balance.csv").write_text(text)
    return book


def read(book, column="balance"):
    connection, loaded = ingest(book)
    return {row["gl_code"]: row[column] for row in query(connection, "from extracts.trial_balance")}, loaded.warnings


@pytest.mark.parametrize("form", FORMS)
def test_the_closing_is_the_balance(tmp_path, form):
    assert read(book_of(tmp_path, FORMS[form])) == (CLOSING, [])


def test_also_where_a_mapping_took_the_movements_for_balances(tmp_path):
    text = SIGNED.replace("Debit,Credit", "Period Dr,Period Cr")
    assert read(book_of(tmp_path, text, columns={"debit": "Period Dr", "credit": "Period Cr"}))[0] == CLOSING


def test_but_not_where_it_names_other_balances(tmp_path):
    text = "gl_code,Closing Balance,Revised Dr,Revised Cr\ncash,140,150,\nreserves,-140,,150\n"
    assert read(book_of(tmp_path, text, columns={"debit": "Revised Dr", "credit": "Revised Cr"}))[0] == CLOSING


def test_movements_under_unknown_headings_show_in_their_arithmetic(tmp_path):
    text = SIGNED.replace("Opening Balance", "Arambhik").replace("Closing Balance", "Shesh")
    assert "they give Shesh. If that is the closing" in read(book_of(tmp_path, text))[1][0]


def test_a_group_that_was_rounded_for_print(tmp_path):
    text = "(Rs. in lakhs)\ngl_code,balance\nMoney,1.51\n  cash,1.00\n  till,0.50\nreserves,-1.50\n"
    assert read(book_of(tmp_path, text))[0] == {"cash": 100000, "till": 50000, "reserves": -150000}


def test_a_closing_that_the_movements_do_not_give(tmp_path):
    wrong = SIGNED.replace("70,20", "170,20")
    assert "row 2, column balance: '150'\n  They give 250.00 Dr" in refusal(book_of(tmp_path, wrong))
    assert "They give 250.00 Dr" in refusal(book_of(tmp_path, TALLY.replace("-70", "-170")))
    balances, (warning,) = read(book_of(tmp_path, wrong, columns={"balance": "Closing Balance"}))
    assert (balances, "not the opening plus the movements" in warning) == (CLOSING, True)


def test_credits_shown_as_positive_need_saying(tmp_path):
    text = "gl_code,Opening,Debit,Credit,Closing\ncash,-100,70,20,-150\nreserves,100,0,50,150\n"
    assert "set `sign: credit_positive`" in refusal(book_of(tmp_path, text))
    assert read(book_of(tmp_path, text, sign="credit_positive"))[0] == CLOSING


def test_movements_with_no_closing(tmp_path):
    _, (warning,) = read(book_of(tmp_path, "gl_code,Opening,Debit,Credit\ncash,100,70,20\nreserves,-100,0,50\n"))
    assert "may be movements" in warning
    assert "no closing balances" in refusal(book_of(tmp_path, TALLY.replace("DSPCLAMTA", "OTHER")))


def test_tallys_xml_cut_short(tmp_path):
    assert "cut short" in refusal(book_of(tmp_path, TALLY[: TALLY.index("\n")]))


@pytest.mark.parametrize(
    "text",
    [
        "gl_code,balance\nAssets,150\n Money,150\n  cash,150\nFunds,-150\n reserves,-150\n",
        "gl_code       balance\nAssets            150\n Money            150\n  cash            150\n"
        "Funds            -150\n reserves        -150\n",
        'gl_code,balance\nAssets,\n" Money",\n"  cash",150\nTotal for Assets,150\nFunds,\n" reserves",-150\n',
        'gl_code,name,balance\n,Assets,\n," Money",\ncash,"  Till",150\n,Funds,\nreserves," General",-150\n',
    ],
    ids=["totals above", "printed", "bare headings", "headings with no code"],
)
def test_groups_are_kept_beside_each_account(tmp_path, text):
    book = book_of(tmp_path, text)
    assert read(book)[0] == CLOSING
    assert read(book, "ledger_group")[0] == {"cash": "Money > Assets", "reserves": "Funds"}


def test_a_total_of_some_accounts_in_the_middle_of_the_list(tmp_path):
    text = "gl_code,balance\nreserves,-150\ncash,100\ntill,50\nTotal for cash,{}\n"
    assert read(book_of(tmp_path, text.format(150)))[0] == {"reserves": -150, "cash": 100, "till": 50}
    assert "A total row disagrees" in refusal(book_of(tmp_path, text.format(160)))
