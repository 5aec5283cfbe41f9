"""A line that moves far since the last date is warned of, unless the ledger or the passing of time explains it."""

import re
from datetime import date

from almanac.returns.moves import with_moves
from harness import Built, edit, write_book

OCTOBER = date(2026, 10, 31)
LOAN = {"id": "L", "head": "term_loan", "principal": 10_000, "maturity_date": "2028-09-30"}
BOND = {"id": "B", "head": "bond", "principal": 4000, "rate": 10, "frequency": "1Y", "maturity_date": "2029-06-30"}
PAPER = {"id": "P", "head": "commercial_paper", "principal": 3000, "maturity_date": "2026-10-20"}
CLAIM = {"id": "E", "head": "event_outflow", "principal": 2000, "maturity_date": "2027-02-01"}
REFUND = {"id": "R", "head": "event_inflow", "principal": 1500, "maturity_date": "2026-10-25"}
BALANCES = {"cash": 900, "fixed_asset": 700, "other_asset": 40}


def test_only_what_nothing_explains_is_warned_of(tmp_path):
    book = write_book(tmp_path, [LOAN, BOND, PAPER, CLAIM, REFUND], BALANCES)
    september = Built(book).publish("sls").version

    def warnings(built):
        content = with_moves(built.statement("sls"), built.connection, book, "nbfc")
        return [each for each in content.document.warnings if re.search("large move|not compared", each)]

    # The paper and the refund fell due, the loans and the bonds doubled in the ledger, and a small asset grew tenfold.
    grown = [LOAN | {"principal": 20_000}, BOND, BOND | {"id": "B2", "maturity_date": "2031-06-30"}, CLAIM]
    write_book(tmp_path, grown, BALANCES | {"other_asset": 400}, as_of=OCTOBER)
    assert warnings(Built(book, OCTOBER)) == []

    # The claim's row is lost, the bond's rate is ten times too high, and the building is charted as cash.
    write_book(tmp_path, [LOAN, BOND | {"rate": 100}], BALANCES, as_of=OCTOBER)
    edit(book.root / "chart.csv", "fixed_asset,fixed_asset", "fixed_asset,cash")
    built = Built(book, OCTOBER)
    found = [
        re.search(r"was INR (\S+) on 30 September 2026 and is (\S+)\. ", each).groups() for each in warnings(built)
    ]
    # Three coupons of 400 became three of 4,000.
    interest, claim, *charted = found
    assert (interest, claim) == (("1,200.00", "12,000.00"), ("2,000.00", "0.00"))
    assert sorted(charted) == [("700.00", "0.00"), ("900.00", "1,600.00")]

    (september.folder / "slots.csv").unlink()
    assert [each.split(".")[0] for each in warnings(built)] == ["The lines were not compared with the last date's"]
