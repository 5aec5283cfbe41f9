"""The closed forms in SQL against a loop over instalments, contract by contract and bucket by bucket."""

from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal
from functools import cache

import pytest

from harness import Built, rupees, write_book
from instalment_loop import add_months, bucket_edges, bucket_of, flows
from random_contracts import DAY, DAY_COUNTS, LAKH_CRORE, Generator, kinds, paise

LADDERS = {"nbfc": "7d 14d 1m 2m 3m 6m 1y 3y 5y over_5y", "aifi": "14d 28d 3m 6m 1y 3y 5y 7y 10y over_10y"}
DATES = [date(2026, 9, 15), date(2026, 12, 31), date(2027, 2, 28), date(2028, 2, 28), date(2028, 2, 29)]
BOOKS = [*((day, "nbfc") for day in DATES), (DATES[0], "aifi"), (DATES[-1], "aifi")]


def expected(c, as_of, regime, statement):
    """{(flow, bucket): amount} on the contract's own side, arrears included."""
    buckets = LADDERS[regime].split()[(regime, statement) == ("aifi", "irs") :]
    edges, amounts, paid = bucket_edges(buckets, as_of), defaultdict(Decimal), flows(c, as_of)
    reset = c.get("next_reset_date", as_of) if statement == "irs" and "rate_type" in c else date.max
    for due, principal, interest in paid:
        amounts["principal", bucket_of(min(due, reset), edges)] += principal
        amounts["interest", bucket_of(due, edges)] += interest
    since, overdue = c.get("overdue_since"), {flow: c.get(f"overdue_{flow}", 0) for flow in ("principal", "interest")}
    if not paid:
        earned = c["maturity_amount"] - c["principal"] if "maturity_amount" in c else c.get("accrued_interest", 0)
        since, overdue = c["maturity_date"], {"principal": c["principal"], "interest": earned}
    for flow, amount in overdue.items() if since else ():
        is_recent = add_months(since, 1) > as_of
        if c["head"] == "term_borrowing":
            bucket = buckets[0]
        elif regime == "aifi":
            bucket = "28d" if is_recent and flow == "interest" else "3m"
        else:
            bucket = "6m" if is_recent else "1y" if add_months(since, 7) > as_of else "3y"
        amounts[flow, bucket] += amount
    has_interest = (regime, statement) != ("nbfc", "irs")
    return {key: amount for key, amount in amounts.items() if has_interest or key[0] == "principal"}


def slotted(root, contracts, as_of, regime="nbfc"):
    """{(statement, contract's number): {(flow, bucket): amount}} from the SQL, on each contract's own side."""
    rows, schedules = [], []
    for n, c in enumerate(contracts):
        rows.append({name: value for name, value in c.items() if name != "schedule"} | {"id": f"C{n}", "product": n})
        for due, principal, interest in c.get("schedule", ()):
            schedules.append({"id": f"C{n}", "due_date": due, "principal": principal, "interest": interest})
    book = write_book(root, rows, as_of=as_of, regime=regime, files={"schedules": schedules})
    sql = """
        select statement, product::int as n, slots.flow, bucket, sum(slots.amount) as amount
        from slots join slot_pieces using (piece_id) join stg_cohorts using (cohort_id)
        where basis = 'reported' and product is not null group by all having sum(slots.amount) != 0
    """
    found = defaultdict(dict)
    built = Built(book, as_of, upto=["slots"])
    assert built.misplaced() == []
    for row in built.rows(sql):
        sign = 1 if contracts[row["n"]]["head"] == "term_loan" else -1
        found[row["statement"], row["n"]][row["flow"], row["bucket"]] = sign * row["amount"]
    return found


@cache
def generate(as_of, regime):
    edges = bucket_edges(LADDERS[regime].split(), as_of)
    return Generator(f"{as_of} {regime}").book(as_of, edges), edges


@pytest.fixture(scope="module", params=BOOKS, ids="{0[0]}-{0[1]}".format)
def case(request, tmp_path_factory):
    as_of, regime = request.param
    contracts, _ = generate(as_of, regime)
    return as_of, regime, contracts, slotted(tmp_path_factory.mktemp("book"), contracts, as_of, regime)


def assert_agreement(as_of, regime, contracts, found, statement):
    faults = []
    for n, c in enumerate(contracts):
        wanted, got = expected(c, as_of, regime, statement), found[statement, n]
        allowed = Decimal("0.02") + sum(map(abs, wanted.values())) / 10**12
        pairs = {key: (got.get(key, 0), wanted.get(key, 0)) for key in got | wanted}
        if wrong := [f"{key}: {a}, not {b:.3f}" for key, (a, b) in pairs.items() if abs(a - b) > allowed]:
            faults.append(f"{ {name: str(value) for name, value in c.items()} }\n  " + "\n  ".join(wrong))
    assert not faults, f"{len(faults)} contracts differ. The shortest:\n" + "\n".join(sorted(faults, key=len)[:3])


@pytest.mark.parametrize("statement", ["sls", "irs"])
def test_every_bucket_agrees_with_the_loop(case, statement):
    assert_agreement(*case, statement)


@pytest.mark.parametrize("statement", ["sls", "irs"])
def test_principal_adds_up_to_the_paisa(case, statement):
    *_, contracts, found = case
    for n, c in enumerate(contracts):
        assert (
            sum(amount for (flow, _), amount in found[statement, n].items() if flow == "principal") == c["principal"]
        ), c


@pytest.mark.parametrize("regime", LADDERS)
def test_every_kind_of_contract_is_generated(regime):
    seen = Counter()
    for as_of in (day for day, its_regime in BOOKS if its_regime == regime):
        contracts, edges = generate(as_of, regime)
        for c in contracts:
            seen.update(kinds(c, as_of, edges))
    assert [kind for kind, times in seen.items() if not times] == []


# From 31 December 2026 the edges are 31 January (1m), 28 February (2m), 31 March (3m) and 30 June (6m).
LOAN = {"head": "term_loan", "principal": 1000, "rate": 12, "frequency": "1M", "next_due_date": "2027-01-31"}
EMI = LOAN | {"repayment": "emi", "maturity_date": "2027-03-31"}
CUT = {"head": "term_borrowing", "principal": 1000, "repayment": "schedule", "option_date": "2027-01-10"}
CUT["schedule"] = [("2027-01-31", 1000, 31)]
EXAMPLES = {
    # 1% a month, whatever its length, on 1000, 610 and 216.10.
    "the 31st returns after February": (
        EMI | {"instalment": 400}, rupees(m1=390, m2=393.90, m3=216.10), rupees(m1=10, m2=6.10, m3=2.16)),
    # 2010 x 1.01^2 / 2.01 = 1020.10 twice, with interest on 2010 and then on 1010.
    "level instalment": (
        EMI | {"principal": 2010, "maturity_date": "2027-02-28"}, rupees(m1=1000, m2=1010), rupees(m1=20.10, m2=10.10)),
    # 146 days earn 1000 x 12% x 146/365 = 48, which is 8 more than the EMI. Then 1% of 1008 and of 978.08.
    "long first period": (
        EMI | {"instalment": 40, "interest_from": "2026-09-07"},
        rupees(m1=-8, m2=29.92, m3=978.08), rupees(m1=48, m2=10.08, m3=9.78)),
    # January pays interest only, which leaves two halves.
    "moratorium": (
        EMI | {"repayment": "equal_principal", "principal_from": "2027-02-28"},
        rupees(m2=500, m3=500), rupees(m1=10, m2=10, m3=5)),
    # January's 1%, then 1000 x 12% x 10/365 = 3.29.
    "option off the cycle": (
        LOAN | {"head": "term_borrowing", "maturity_date": "2030-01-31", "option_date": "2027-02-10"},
        rupees(m2=1000), rupees(m1=10, m2=3.29)),
    # (1000 + 100) x 1.03^2 to 30 June, x (1 + 12% x 73/365) = 1195.00.
    "accrued interest compounds": (
        {"head": "term_borrowing", "principal": 1000, "rate": 12, "repayment": "cumulative", "accrued_interest": 100,
         "maturity_date": "2027-09-11"}, rupees(y1=1000), rupees(y1=195)),
    # Without a rate, 10 of the row's 31 days earn 31 x 10/31.
    "schedule cut with no rate": (CUT, rupees(d14=1000), rupees(d14=10)),
    # A stated rate decides, and 1000 x 0% x 10/365 is nothing.
    "schedule cut at a zero rate": (CUT | {"rate": 0}, rupees(d14=1000), rupees(d14=10)),
    "negative balance": (EMI | {"principal": -50}, rupees(d7=-50), {}),
}  # fmt: skip


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    found = slotted(tmp_path_factory.mktemp("book"), [example[0] for example in EXAMPLES.values()], DATES[1])
    return {name: found["sls", n] for n, name in enumerate(EXAMPLES)}


@pytest.mark.parametrize("name", EXAMPLES)
def test_worked_example(examples, name):
    contract, principal, interest = EXAMPLES[name]
    wanted = {("principal", b): a for b, a in principal.items()} | {("interest", b): a for b, a in interest.items()}
    looped = {key: paise(amount) for key, amount in expected(contract, DATES[1], "nbfc", "sls").items() if amount}
    assert looped == wanted
    assert examples[name] == pytest.approx(wanted, abs=Decimal("0.01"))


def test_a_tiny_rate_keeps_its_digits(tmp_path):
    # A day's rate is 3e-7, so 1 - (1 + rate)^-n in doubles keeps only nine or ten digits.
    loan = {"head": "term_loan", "principal": LAKH_CRORE, "rate": "0.01", "repayment": "emi", "frequency": "1D"}
    contracts = [loan | {"maturity_date": DATES[1] + 10 * DAY, "day_count": count} for count in DAY_COUNTS]
    assert_agreement(DATES[1], "nbfc", contracts, slotted(tmp_path, contracts, DATES[1]), "sls")
