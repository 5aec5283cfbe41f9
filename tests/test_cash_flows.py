"""The closed forms in SQL against a loop over instalments, contract by contract and bucket by bucket."""

from collections import Counter, defaultdict
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from random import Random

import pytest

from harness import Built, rupees, write_book
from instalment_loop import Cycle, add_months, bucket_edges, bucket_of, flows, is_month_end

LADDERS = {"nbfc": "7d 14d 1m 2m 3m 6m 1y 3y 5y over_5y", "aifi": "14d 28d 3m 6m 1y 3y 5y 7y 10y over_10y"}
DATES = [date(2026, 9, 15), date(2026, 12, 31), date(2027, 2, 28), date(2028, 2, 28), date(2028, 2, 29)]
BOOKS = [*((day, "nbfc") for day in DATES), (DATES[0], "aifi"), (DATES[-1], "aifi")]
REPAYMENTS = ["bullet", "emi", "equal_principal", "cumulative", "schedule"]
FREQUENCIES = ["1D", "15D", "91D", "1W", "2W", "1M", "1M", "1M", "1M", "2M", "3M", "5M", "6M", "1Y", "2Y"]
DAY_COUNTS = [None, "ACT/365", "ACT/360", "30/360", "ACT/ACT"]
DAY, LAKH_CRORE, CONTRACTS = timedelta(1), 10**12, 400


def paise(amount):
    return round(Decimal(amount), 2)


class Generator(Random):
    """Contracts whose dates crowd where calendars go wrong."""

    def book(self, as_of, edges):
        self.as_of, self.edges = as_of, list(edges.values())[:-1]
        return [self.contract() for _ in range(CONTRACTS)]

    def chance(self, share):
        return self.random() < share

    def day(self, first, last):
        plain = first + self.randint(0, (last - first).days) * DAY
        awkward = self.choice([
            [plain],
            [plain.replace(day=self.randint(1, 28))],
            [add_months(plain, 0, day) for day in (29, 30, 31)],
            [edge + shift * DAY for edge in (self.as_of, *self.edges) for shift in (-1, 0, 0, 1)],
            [date(year, 3, 1) - DAY for year in range(first.year, last.year + 1)],
        ])  # fmt: skip
        return self.choice([day for day in awkward if first <= day <= last] or [plain])

    def contract(self):
        as_of, is_huge = self.as_of, self.chance(0.08)
        size = LAKH_CRORE if is_huge else 10 ** self.randint(2, 9)
        c = {
            "head": self.choice(["term_loan", "term_borrowing"]),
            "principal": paise(size * self.uniform(1, 2)),
            "rate": self.choice(
                [0, Decimal("0.01"), *(paise(self.uniform(1, 14 if is_huge else 30)) for _ in range(8))]
            ),
            "repayment": self.choice([*REPAYMENTS, "bullet", "emi", "emi", "emi", "equal_principal"]),
            "day_count": self.choice([None, *DAY_COUNTS]),
            "frequency": self.choice(FREQUENCIES),
        }
        longest = {"1D": 500, "1W": 2200, "2W": 4000}.get(c["frequency"], 9000)
        c["maturity_date"] = self.day(as_of + DAY, as_of + min(longest, self.choice([40, 400, 2000, 4500, 9000])) * DAY)
        if self.chance(0.15):
            c["overdue_principal"] = paise(c["principal"] * self.randint(0, 30) / 100)
            c["overdue_interest"] = paise(c["principal"] / 77)
            c["overdue_since"] = add_months(as_of, -self.choice([0, 1, 1, 2, 7])) - self.randint(-1, 1) * DAY
            c["overdue_since"] = min(c["overdue_since"], as_of)
        if self.chance(0.25):
            c["rate_type"] = "floating"
            c["next_reset_date"] = self.day(as_of - 40 * DAY, as_of + 1200 * DAY) if self.chance(0.85) else None
        balance = c["principal"] - c.get("overdue_principal", 0)
        if c["repayment"] == "schedule":
            self.schedule(c, balance)
        elif c["repayment"] == "cumulative" or (c["repayment"] == "bullet" and self.chance(0.45)):
            self.paid_at_maturity(c)
        else:
            self.periodic(c, balance)
        if c["head"] == "term_borrowing" and self.chance(0.5) and (dates := [f[0] for f in flows(c, as_of)]):
            anywhere = self.day(as_of - 30 * DAY, dates[-1])
            c["option_date"] = self.choice(dates) if self.chance(0.35) else anywhere
            if c["repayment"] == "bullet" and anywhere > as_of and self.chance(0.15) and not c.get("maturity_amount"):
                c |= {"maturity_date": None, "option_date": dates[-1]}
        return {name: value for name, value in c.items() if value is not None}

    def schedule(self, c, balance):
        dates = sorted({self.day(self.as_of + DAY, c["maturity_date"]) for _ in range(8)} | {c["maturity_date"]})
        parts = [paise(balance * self.randint(0, 10) / 100) for _ in dates[1:]]
        parts.append(balance - sum(parts))
        interests = [paise(balance * c["rate"] / self.randint(200, 900)) for _ in dates]
        c["schedule"] = list(zip(dates, parts, interests, strict=True))
        if self.chance(0.6):
            c["schedule"].insert(0, (self.day(self.as_of - 60 * DAY, self.as_of), 500, 50))
        c |= {"frequency": None, "rate": self.choice([None, c["rate"]])}

    def paid_at_maturity(self, c):
        if c["repayment"] == "bullet" or self.chance(0.3):
            c["frequency"] = None
        if self.chance(0.12) and "overdue_since" not in c:
            c["maturity_date"] = self.day(self.as_of - 70 * DAY, self.as_of)
        elif self.chance(0.5):
            c["interest_from"] = self.day(self.as_of - 900 * DAY, min(self.as_of + 20 * DAY, c["maturity_date"] - DAY))
        if self.chance(0.5):
            c["accrued_interest"] = paise(c["principal"] / 23)
        if self.chance(0.3) and "overdue_since" not in c:
            c["maturity_amount"] = paise(c["principal"] * Decimal("1.37"))

    def periodic(self, c, balance):
        as_of, maturity = self.as_of, c["maturity_date"]
        length = (Cycle(c["frequency"], as_of)[1] - as_of).days * DAY
        is_monthly = c["frequency"][-1] in "MY"
        if self.chance(0.7):
            due = c["next_due_date"] = self.day(
                as_of - self.choice([0, 0, 0, 70]) * DAY, min(as_of + 2 * length, maturity)
            )
            if is_monthly and is_month_end(due) and self.chance(0.4):
                c["due_day"] = self.randint(due.day, 31)
            if self.chance(0.5):
                cycle, step = Cycle(c["frequency"], due, c.get("due_day")), (maturity - due) // length
                while cycle[step] <= as_of:
                    step += 1
                maturity = c["maturity_date"] = cycle[step]
        elif is_monthly and self.chance(0.3):
            c["due_day"] = self.choice([1, 15, 28, 29, 30, 31])
        if self.chance(0.45):
            latest = flows(c, as_of)[0][0] if "next_due_date" in c else min(maturity, as_of + 2 * length)
            c["interest_from"] = self.day(min(as_of, latest - 2 * length), latest - DAY)
            if c.get("next_due_date", date.max) <= as_of < c["interest_from"]:
                c["interest_from"] = as_of  # A start after the stated due date is refused as a contradiction.
        if self.chance(0.15):
            c["accrued_interest"] = paise(balance / 200)  # Already inside the first instalment, so it changes nothing.
        if c["repayment"] == "bullet":
            return
        if self.chance(0.25):
            c["principal_from"] = self.choice([self.day(as_of - 30 * DAY, maturity), self.choice(flows(c, as_of))[0]])
        if self.chance(0.5):
            _, principal, interest = flows(c, as_of)[-1]
            level = principal + interest if c["repayment"] == "emi" else principal
            c["instalment"] = max(paise(level * Decimal(self.choice(["0.3", "0.8", "1", "1", "1.4", "3"]))), 1)
            if "next_due_date" in c and self.chance(0.25):
                cover = balance * c["rate"] / 100 * length.days / 365 * 3
                c |= {"maturity_date": None, "instalment": paise(cover + balance / self.randint(2, 40))}


def kinds(c, as_of, edges):
    """What a contract exercises, judged from its columns and the loop's flows."""
    paid, uncut = flows(c, as_of), flows(c | {"option_date": None}, as_of) if "maturity_date" in c else []
    dates, repayment, option = [f[0] for f in paid], c["repayment"], c.get("option_date")
    is_periodic = "frequency" in c and repayment != "cumulative"
    first = is_periodic and "interest_from" in c and (c["interest_from"], Cycle(c["frequency"], dates[0])[-1])
    stated = repayment == "emi" and len(uncut) > 1 and c.get("instalment")
    found = {
        "stated instalment": "instalment" in c,
        "level instalment": repayment in ("emi", "equal_principal") and "instalment" not in c,
        "early pay-off": stated and uncut[-1][0] < c["maturity_date"],
        "balloon": stated and uncut[-1][1] > 2 * stated,
        "negative amortisation": any(f[1] < 0 for f in paid),
        "no maturity": "instalment" in c and "maturity_date" not in c,
        "moratorium": "principal_from" in c and paid[0][1] == 0,
        "option on the cycle": is_periodic and option in [f[0] for f in uncut[:-1]],
        "option off the cycle": is_periodic and uncut and option in dates and option not in [f[0] for f in uncut],
        "option on a schedule": repayment == "schedule" and paid != uncut,
        "past option": option and option <= as_of,
        "matured": not paid,
        "due on the reporting date": c.get("next_due_date") == as_of,
        "due on an edge": is_periodic and set(dates) & set(edges.values()),
        "leap day": is_periodic and any((day.month, day.day) == (2, 29) for day in dates),
        "short first period": first and first[0] > first[1] + 3 * DAY,
        "long first period": first and first[0] < first[1] - 3 * DAY,
        "zero rate": repayment == "emi" and c["rate"] == 0,
        "one instalment left": repayment == "emi" and len(uncut) == 1,
        "lakh crore": repayment == "emi" and c["principal"] >= LAKH_CRORE,
        "reset before the last flow": paid and as_of < c.get("next_reset_date", as_of) < dates[-1],
        "blank reset": "rate_type" in c and "next_reset_date" not in c,
    }
    for day in (29, 30):
        found[f"monthly on day {day}"] = (
            is_periodic and c["frequency"] == "1M" and [d.day for d in dates].count(day) > 2
        )
    found["monthly on day 31"] = c.get("frequency") == "1M" and {30, 31} <= {d.day for d in dates[:-1]}
    for name in ("maturity_amount", "accrued_interest", "overdue_principal", "due_day"):
        found[name] = name in c
    for name in REPAYMENTS:
        found |= {f"{name} {count}": (repayment, c.get("day_count")) == (name, count) for count in DAY_COUNTS}
    for name in REPAYMENTS[:-1]:
        units = "DWMY-" if name in ("bullet", "cumulative") else "DWMY"
        found |= {f"{name} every {unit}": (repayment, c.get("frequency", "-")[-1]) == (name, unit) for unit in units}
    return {name: int(bool(is_found)) for name, is_found in found.items()}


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
        from slots join pieces using (piece_id) join stg_cohorts using (cohort_id)
        where basis = 'reported' and product is not null group by all having sum(slots.amount) != 0
    """
    found = defaultdict(dict)
    for row in Built(book, as_of, upto=["slots"]).rows(sql):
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
