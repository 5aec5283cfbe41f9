"""Printed figures add up, stay within one last digit of the exact, and print alike wherever they stand."""

import random
from decimal import Decimal

import pytest

from almanac import rulebook
from almanac.documents.form import Form, round_together
from almanac.documents.headlines import headline, ranked
from almanac.documents.rounding import Rounding, Unit
from almanac.support.words import grouped

CRORE = Unit.of("INR", "crore")
DIGIT = 100_000
LADDERS = sorted({each["form"] for each in rulebook.rows("forms") if each["statement"] in ("sls", "irs", "dynamic")})
BUCKETS = [*(f"b{number}" for number in range(10)), "total"]


def filled(lines, buckets, items):
    """Every cell from the items, by the arithmetic that the forms prescribe."""
    names, parents = [each["line"] for each in lines], {each["line"]: each["parent"] for each in lines}
    cells = {(name, bucket): Decimal(0) for name in [*names, "total_other_products"] for bucket in buckets}
    for (name, bucket), amount in items.items():
        while name:
            for column in {bucket, "total"} & set(buckets):
                cells[name, column] += amount
            name = parents[name]
    for at, bucket in enumerate(buckets):
        cells["mismatch", bucket] = cells.get(("total_inflows", bucket), 0) - cells.get(("total_outflows", bucket), 0)
        cells["net_gap", bucket] = cells["mismatch", bucket] - cells["total_other_products", bucket]
        so_far = [bucket] if bucket == "total" else buckets[: at + 1]
        cells["cumulative_mismatch", bucket] = sum(cells["net_gap", each] for each in so_far)
        cells["cumulative_outflows", bucket] = sum(cells.get(("total_outflows", each), 0) for each in so_far)
    return cells


def random_items(chance, lines, buckets):
    draw = chance.choice(
        [
            lambda: Decimal(chance.randrange(-(10**11), 10**15)) / 100,
            lambda: Decimal(chance.randrange(DIGIT)),
            lambda: Decimal(chance.choice([DIGIT // 2, DIGIT // 2 - 1, DIGIT // 3, DIGIT])),
        ]
    )
    share = chance.choice([0.05, 0.3, 0.7])
    names = [each["line"] for each in lines if each["role"] == "item"]
    return {
        (name, bucket): draw() if chance.random() < share else Decimal(0)
        for name in names
        for bucket in buckets
        if bucket != "total"
    }


def assert_sound(lines, buckets, items, figures):
    exact, added = filled(lines, buckets, items), filled(lines, buckets, {cell: figures[cell] for cell in items})
    for cell in figures.keys() & exact.keys() - {(name, "weighted") for name in ("adjusted_hqla", "net_cash_outflows")}:
        assert figures[cell] == added[cell], cell
        assert abs(figures[cell] * CRORE.size - exact[cell]) < DIGIT + (cell[0] == "cumulative_outflows"), cell


@pytest.mark.parametrize("form", LADDERS)
def test_a_ladder_adds_up_within_one_digit(form):
    chance, lines = random.Random(form), rulebook.rows("form_lines", form=form)
    for _ in range(3):
        items = random_items(chance, lines, BUCKETS)
        assert_sound(lines, BUCKETS, items, *round_together([Form(lines, BUCKETS, items)], CRORE))


@pytest.mark.parametrize("seed", range(4))
def test_a_line_that_two_statements_share_has_one_total(seed):
    chance, lines = random.Random(seed), rulebook.rows("form_lines", form="nbfc_sls")
    names = [each["line"] for each in lines if each["role"] == "item"]
    totals = {name: Decimal(chance.randrange(10**9)) for name in names}
    books = [{(name, chance.choice(BUCKETS[:-1])): amount for name, amount in totals.items()} for _ in range(2)]
    books[0][names[0], "b0"] = Decimal(chance.randrange(10**9))
    rounded = round_together([Form(lines, BUCKETS, items) for items in books], CRORE)
    for items, figures in zip(books, rounded, strict=True):
        assert_sound(lines, BUCKETS, items, figures)
    assert [name for name in names[1:] if rounded[0][name, "total"] != rounded[1][name, "total"]] == []


@pytest.mark.parametrize("seed", range(10))
def test_the_lcr_prints_its_stock_and_net_outflows_as_the_summary_does(seed):
    chance, lines, buckets = (
        random.Random(seed),
        rulebook.rows("form_lines", form="nbfc_lcr"),
        ["unweighted", "weighted"],
    )
    items = random_items(chance, lines, buckets)
    cells = {cell: amount for cell, amount in filled(lines, buckets, items).items() if cell[0] != "adjusted_hqla"}
    stock, net = cells["total_hqla", "weighted"], -cells["mismatch", "weighted"]
    cells |= {("adjusted_hqla", "weighted"): stock, ("net_cash_outflows", "weighted"): net}
    (figures,) = round_together([Form(lines, buckets, cells)], CRORE)
    assert_sound(lines, buckets, items, figures)
    weighted = {line: figure for (line, bucket), figure in figures.items() if bucket == "weighted"}
    assert weighted["adjusted_hqla"] == weighted["total_hqla"] == CRORE.printed(stock)
    assert weighted["net_cash_outflows"] == weighted["total_outflows"] - weighted["total_inflows"] == CRORE.printed(net)


def test_a_row_of_small_amounts_keeps_its_total():
    # Ten of 0.004 are 0.04, though each is nearest to nil.
    lines = [
        each for each in rulebook.rows("form_lines", form="nbfc_disclosure") if each["line"] == "maturing_borrowings"
    ]
    items = {("maturing_borrowings", bucket): Decimal(40_000) for bucket in BUCKETS[:-1]}
    (figures,) = round_together([Form(lines, BUCKETS, items)], CRORE)
    assert sorted(map(str, figures.values())) == ["0.00"] * 6 + ["0.01"] * 4 + ["0.04"]


def test_the_figure_nearest_to_halfway_gives_way():
    # 1.004 + 2.003 + 3.000 is 6.007.
    rounding = Rounding(CRORE, {"a": Decimal(10_040_000), "b": Decimal(20_030_000), "c": Decimal(30_000_000)})
    rounding.add_up("sum", [("a", 1), ("b", 1), ("c", 1)])
    rounding.quoted.add("sum")
    assert [*map(str, rounding.figures().values())] == ["1.01", "2.00", "3.00", "6.01"]


def test_only_a_loose_total_strays_when_no_rounding_exists():
    # Three halves, of which each pair makes one: two of them must round the same way.
    rounding = Rounding(CRORE, dict.fromkeys("abc", Decimal(DIGIT // 2)))
    for pair in ("ab", "bc", "ac"):
        rounding.add_up(pair, [(each, 1) for each in pair])
    with pytest.raises(ArithmeticError):
        rounding.figures()
    rounding.loose.add("ac")
    figures = rounding.figures()
    assert figures["ab"] == figures["bc"] == Decimal("0.01") != figures["ac"] == figures["a"] + figures["c"]


@pytest.mark.parametrize(("amount", "text"), [("9.645", "9.65"), ("-9.645", "-9.65"), ("-0.004", "0.00")])
def test_a_message_rounds_as_a_form_does(amount, text):
    assert grouped(Decimal(amount)) == grouped(Decimal(amount), is_indian=False) == text


def test_a_headline_keeps_the_stake_and_drops_the_contracts():
    warning = "No rate is given. At stake: about Rs 1,20,000 of interest, on L1, L2. Give rate."
    assert headline(warning) == "No rate is given. At stake: about Rs 1,20,000 of interest."
    assert headline("The text is missing.") == "The text is missing."
    assert headline("The line (6. Borrowings) moved. Check it.") == "The line (6. Borrowings) moved."


def test_later_warnings_take_their_place_by_their_stakes():
    large, middle, small = (f"A doubt. At stake: Rs {each}, in 1 contract." for each in ("1,00,000", "9,000", "800"))
    assert ranked([large, small, "No stake."], ["Not compared.", middle]) == [
        "Not compared.",
        large,
        middle,
        small,
        "No stake.",
    ]
