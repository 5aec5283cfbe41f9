"""Every row of RBI's slotting annexes, from the cases in annexes/REGIME.yaml.

The expectations are worked out from RBI's text and the documented readings of it, never from the rulebook.
The reporting date is 30 September 2026. A case has:

    row        what it is about
    contract   a row of positions.csv
    ledger     balances that have no contracts, by head
    estimate   a `behaviour` setting for this case alone
    apart      true if other cases would disturb it: it goes in a second book, with the file's `apart` settings
    sls, irs   [citation, amounts by bucket, rows of the form]

A citation is an item of that statement's annex, unless it names another annex or a paragraph. Inflows are positive.
The rows are optional, and numbered as on RBI's form: `out 7.d` is row 7(d) of the outflows or liabilities, `in 1` is
row 1 of the inflows or assets, and `other ii` is among the other products.
"""

import re
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest
import yaml

from almanac import rulebook
from harness import Built, write_book

STATEMENTS = ("sls", "irs")
SIDES = {"outflow": "out", "inflow": "in", "other_products": "other"}
REGIMES = {path.stem: yaml.safe_load(path.read_text()) for path in sorted(Path(__file__).parent.glob("annexes/*.yaml"))}
TIES = ["rec_trial_balance", "rec_contracts", "rec_bridge", "rec_accounts", "rec_provisions"]
SLOTS = """
    select coalesce(product, split_part(gl_code, '/', 1)) as owner, statement, slots.currency, slots.line, bucket,
        sum(slots.amount) as amount
    from slots
    join (select piece_id, cohort_id from slot_pieces) using (piece_id)
    join (select cohort_id, product, gl_code from stg_cohorts) using (cohort_id)
    where basis = 'reported'
    group by all having sum(slots.amount) != 0
"""


def build(root, regime, apart):
    """One book for many cases, each with a product and accounts of its own."""
    contracts, balances, chart, behaviour = [], defaultdict(int), {}, []
    for number, case in enumerate(REGIMES[regime]["cases"]):
        if case.get("apart", False) != apart:
            continue
        owner = f"case{number}"
        if contract := case.get("contract"):
            head = rulebook.heads()[contract["head"]]
            account = None if head.is_off_balance else f"{owner}/{head.name}"
            contracts.append(contract | {"product": owner, "gl_code": account})
            if "provision" in contract:
                held_in = "investment_provision" if head.family == "investments" else "loan_provision"
                balances[held_in] += contract["provision"]
        for name, amount in case.get("ledger", {}).items():
            account = f"{owner}/{name}"
            balances[account], chart[account] = amount, {"head": name}
        if "estimate" in case:
            target = {"head": head.name, "product": owner} if contract else {"account": account}
            behaviour.append({"approval": "ALCO"} | target | case["estimate"])
    settings = REGIMES[regime].get("apart", {}) if apart else {}
    book = write_book(root, contracts, balances, regime=regime, chart=chart, behaviour=behaviour, **settings)
    return Built(book, upto=["slots", *TIES])


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    @cache
    def book(regime, apart):
        built = build(tmp_path_factory.mktemp(regime), regime, apart)
        return {"slots": built.rows(SLOTS), "differences": built.differences()}

    return book


def form_row(regime, statement, slot):
    """The slot's row as RBI numbers it, such as `in 4.ii.a`."""
    is_foreign = str(slot["currency"] != "INR").lower()
    [form] = rulebook.rows("forms", regime=regime, statement=statement, is_foreign=is_foreign)
    lines = {line["line"]: line for line in rulebook.rows("form_lines", form=form["form"])}
    line, numbers = lines[slot["line"]], []
    while line["parent"]:
        numbers.insert(0, re.match(r"\(?(\w+)", line["label"])[1])
        line = lines[line["parent"]]
    return f"{SIDES[lines[slot['line']]['side']]} {'.'.join(numbers)}"


def annex_items(citation, annex=None):
    """`Annex III Assets 1, 2; Paragraph 48` holds `Annex III Assets 1` and `Annex III Assets 2`."""
    items, part = set(), ""
    for text in re.split(r"[,;] ", citation):
        if text.casefold().startswith("paragraph"):
            continue
        named, section, item = re.fullmatch(r"(?:(A\w+ [IVX]+) )?(Assets |Liabilities )?(.+)", text).groups()
        annex, part = named or annex, section or ("" if named else part)
        items.add(f"{annex} {part}{item}")
    return items


@pytest.mark.parametrize(
    ("regime", "number", "statement"),
    [
        pytest.param(regime, number, statement, id=f"{regime} {statement} {case[statement][0]}: {case['row']}")
        for regime, file in REGIMES.items()
        for number, case in enumerate(file["cases"])
        for statement in STATEMENTS
        if statement in case
    ],
)
def test_annex_row(books, regime, number, statement):
    case = REGIMES[regime]["cases"][number]
    _, expected, *rows = case[statement]
    book = books(regime, case.get("apart", False))
    slots = [slot for slot in book["slots"] if (slot["owner"], slot["statement"]) == (f"case{number}", statement)]
    amounts = defaultdict(int)
    for slot in slots:
        amounts[slot["bucket"]] += slot["amount"]
    assert dict(amounts) == expected
    if rows:
        assert {form_row(regime, statement, slot) for slot in slots} == set(rows[0].split(" + "))


@pytest.mark.parametrize("apart", [False, True])
@pytest.mark.parametrize("regime", REGIMES)
def test_the_books_of_cases_reconcile(books, regime, apart):
    assert books(regime, apart)["differences"] == []


@pytest.mark.parametrize("statement", STATEMENTS)
@pytest.mark.parametrize("regime", rulebook.regimes())
def test_every_annex_item_that_a_rule_cites_has_a_case(regime, statement):
    file = REGIMES[regime]
    cases = [case[statement][0] for case in file["cases"] if statement in case]
    tested = {item for citation in cases for item in annex_items(citation, file["annexes"][statement])}
    rules = rulebook.rows("slotting_rules", regime=regime, statement=statement)
    cited = {item for rule in rules for item in annex_items(rule["citation"])}
    assert cited
    assert {item for item in cited if not any(f"{each}(".startswith(f"{item}(") for each in tested)} == set()
