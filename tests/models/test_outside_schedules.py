"""Single instalments against schedules that others computed: QuantLib's, and those of two lending systems."""

import json
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise, product

import pytest
import QuantLib as ql

from harness import SHARED, Built, needs_shared, write_book
from instalment_loop import Cycle

AS_OF = date(2027, 12, 15)
PAISA = 0.0101  # Balances are rounded, so the difference of two can be a paisa out.
DAY_COUNTS = {
    "ACT/365": ql.Actual365Fixed(),
    "ACT/360": ql.Actual360(),
    "30/360": ql.Thirty360(ql.Thirty360.European),
    "ACT/ACT": ql.ActualActual(ql.ActualActual.ISDA),
}


def instalments(root, as_of, cases):
    """{name: {date: (principal, interest)}} for {name: (contract, dates)}.

    An edge on each date and on its eve isolates that day, and nothing may fall between or after them.
    """
    contracts = [contract | {"head": "term_loan", "product": name} for name, (contract, _) in cases.items()]
    built = Built(write_book(root, contracts, as_of=as_of), as_of, upto=["flow_contract_balances", "stg_cohorts"])
    edges = [(name, day - timedelta(back)) for name, (_, dates) in cases.items() for day in dates for back in (0, 1)]
    names, days = zip(*edges, *((name, as_of) for name in cases), strict=True)
    built.connection.execute("delete from stg_edges")
    built.connection.execute(
        """insert into stg_edges by name select distinct cohort_id, edge, false as needs_interest_earned
        from (select unnest(?) as product, unnest(?)::date as edge) join stg_cohorts using (product)""",
        [list(names), list(map(str, days))],
    )
    built.rebuild("flow_edge_dues")
    # The view has no row once a contract is repaid.
    sql = """
        select product, edge, coalesce(b.principal, 0) as principal, coalesce(b.interest, 0) as interest
        from stg_edges join stg_cohorts using (cohort_id) left join flow_contract_balances as b using (cohort_id, edge)
        order by edge
    """
    left, found = {name: [] for name in cases}, {}
    for row in built.rows(sql):
        left[row["product"]].append((row["edge"], row["principal"], row["interest"]))
    for name, rows in left.items():
        steps = pairwise([*rows, (date.max, 0, 0)])
        found[name] = {b[0]: (float(a[1] - b[1]), float(a[2] - b[2])) for a, b in steps if a[1:] != b[1:]}
    return found


def schedule(start, end, tenor, rule):
    dates = ql.Date.from_date(start), ql.Date.from_date(end)
    return ql.Schedule(*dates, ql.Period(tenor), ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, rule, False)


def cash_flows(leg):
    paid = {}
    for flow in leg:
        paid.setdefault(flow.date().to_date(), [0, 0])[ql.as_coupon(flow) is not None] += flow.amount()
    return {day: amounts for day, amounts in paid.items() if day > AS_OF}


def bonds():
    """Counted back from maturity there is a short first coupon; counted on from the issue, a short last one."""
    terms = [("2027-11-20", "2037-08-31"), ("2027-10-31", "2032-02-29"), ("2027-11-30", "2033-06-15")]
    for (issue, maturity), tenor, count, is_forward in product(terms, ["1M", "6M", "1Y", "13W"], DAY_COUNTS, (0, 1)):
        rule = ql.DateGeneration.Forward if is_forward else ql.DateGeneration.Backward
        dates = schedule(date.fromisoformat(issue), date.fromisoformat(maturity), tenor, rule)
        paid = cash_flows(ql.FixedRateBond(0, 1e7, dates, [0.0735], DAY_COUNTS[count]).cashflows())
        contract = {"principal": 10**7, "rate": 7.35, "frequency": tenor, "day_count": count, "maturity_date": maturity}
        contract["interest_from"] = max(day.to_date() for day in dates if day.to_date() <= AS_OF)
        if is_forward:
            contract |= {"next_due_date": min(paid), "due_day": int(issue[-2:]) if tenor[-1] != "W" else None}
        yield f"bond {maturity} {tenor} {count} {'forward' if is_forward else 'backward'}", (contract, paid)


def level_loans():
    """QuantLib's sinking notionals give every period the same share of the rate, as a blank day count does."""
    for (months, frequency), years, rate in product([(1, ql.Monthly), (3, ql.Quarterly)], (1, 7, 30), (0.5, 8.65, 26)):
        term = ql.Period(years, ql.Years)
        dates = ql.sinkingSchedule(ql.Date.from_date(AS_OF), term, frequency, ql.NullCalendar())
        notionals = ql.sinkingNotionals(term, frequency, rate / 100, 5e6)
        bond = ql.AmortizingFixedRateBond(0, notionals, dates, [rate / 100], DAY_COUNTS["30/360"], ql.Unadjusted)
        paid = cash_flows(bond.cashflows())
        contract = {"principal": 5 * 10**6, "rate": rate, "repayment": "emi", "frequency": f"{months}M"}
        yield f"loan {years}Y {months}M {rate}%", (contract | {"maturity_date": max(paid)}, paid)


def uneven_loans():
    """Under a day count, the EMI is the balance over the sum of QuantLib's discount factors."""
    for tenor, (count, counter) in product(["1M", "2W"], DAY_COUNTS.items()):
        start, maturity = date(2027, 12, 10), date(2042, 8, 31)
        dates = list(schedule(start, maturity, tenor, ql.DateGeneration.Backward))
        dates = dates if dates[1].to_date() > AS_OF else dates[1:]
        rate = ql.InterestRate(0.1125, counter, ql.Simple, ql.Annual)
        growths = [rate.compoundFactor(*period) for period in pairwise(dates)]
        annuities = [0]  # What a rupee on each later date is worth, from maturity backwards.
        for growth in reversed(growths):
            annuities.append((annuities[-1] + 1) / growth)
        notionals = [5e6 * annuity / annuities[-1] for annuity in reversed(annuities)]
        interest = ql.FixedRateLeg(ql.Schedule(dates), counter, notionals[:-1], [0.1125], ql.Unadjusted)
        emi = 5e6 / annuities[-1]
        paid = {flow.date().to_date(): (emi - flow.amount(), flow.amount()) for flow in interest}
        contract = {"principal": 5 * 10**6, "rate": 11.25, "repayment": "emi", "frequency": tenor, "day_count": count}
        yield (
            f"loan {tenor} {count}",
            (contract | {"interest_from": dates[0].to_date(), "maturity_date": maturity}, paid),
        )


SOURCES = [bonds, level_loans, uneven_loans]


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    cases = {name: case for source in SOURCES for name, case in source()}
    return instalments(tmp_path_factory.mktemp("book"), AS_OF, cases)


@pytest.mark.parametrize("source", SOURCES)
def test_every_instalment_agrees_with_quantlib(found, source):
    for name, (_, paid) in source():
        assert list(found[name]) == sorted(paid), name
        for day, amounts in paid.items():
            assert found[name][day] == pytest.approx(tuple(amounts), abs=PAISA), (name, day)


# Before every schedule's start, so that one book holds them all with nothing yet repaid.
LENDERS_AS_OF = date(2011, 1, 1)


def lender_contract(case):
    terms, totals = case["terms"], case.get("totals", {})
    start = date.fromisoformat(terms["start"] or str(LENDERS_AS_OF))
    first = date.fromisoformat(terms["first_due"]) if "first_due" in terms else Cycle(terms["frequency"], start)[1]
    dates = [Cycle(terms["frequency"], first)[n] for n in range(terms["instalments"] or totals["instalments"])]
    contract = {
        "principal": terms["principal"],
        "rate": terms["annual_rate_pct"],
        "repayment": terms["method"].removeprefix("stated_"),
        "frequency": terms["frequency"],
        "day_count": terms["day_count"].replace("rate/12", ""),
        "interest_from": start,
        "next_due_date": first,
        "maturity_date": dates[-1] if terms["instalments"] else None,
        "principal_from": dates[terms.get("principal_moratorium", 0)],
        # Where a lender rounds its instalment up, an extract would state it.
        "instalment": terms.get("emi") or totals.get("emi"),
    }
    if terms["rounding"] == "nearest 100":
        contract["instalment"] = next(row["principal"] for row in case["expected"] if row["principal"])
    if terms["day_count"] == "ACT/364":
        contract |= {"day_count": "ACT/365", "rate": round(Decimal(str(contract["rate"])) * 365 / 364, 6)}
    return contract, dates


def lender_tolerance(case):
    """What the lender's stated rounding can do to one row."""
    terms = case["terms"]
    if terms["rounding"] == "nearest 100":
        return 50 + PAISA
    if "0.01" not in terms["rounding"]:
        return 0.5 + PAISA
    # The last row absorbs up to half a paisa from each rounded EMI, unless the EMI is stated.
    rounding = PAISA if "emi" in case.get("totals", {}) else PAISA * terms["instalments"] / 2 + PAISA
    # One lender counts a broken month as its days over the month's days, up to half a day more than 30/360 does.
    return rounding + ("first_due" in terms) * terms["principal"] * terms["annual_rate_pct"] / 100 / 720


@needs_shared
def test_lenders_schedules_agree_within_their_rounding(tmp_path):
    cases = json.loads((SHARED / "data" / "lender_schedules.json").read_text(encoding="utf-8"))
    contracts = {case["id"]: lender_contract(case) for case in cases}
    found = instalments(tmp_path, LENDERS_AS_OF, contracts)
    assert cases
    for case in cases:
        paid, (_, dates) = found[case["id"]], contracts[case["id"]]
        assert list(paid) == dates, case["id"]
        for row in case["expected"]:
            due = dates[row["n"] - 1]
            assert row["due"] in (None, str(due))
            wanted = pytest.approx((row["principal"], row["interest"]), abs=lender_tolerance(case))
            assert paid[due] == wanted, (case["id"], row)
        if total := case.get("totals", {}).get("interest"):
            roundings = len(dates) if "interest rounded" in case["terms"]["rounding"] else 1
            assert sum(interest for _, interest in paid.values()) == pytest.approx(total, abs=roundings / 2), case["id"]
