"""Seeded contracts for the property test, and the kinds of case that each one exercises."""

from datetime import date, timedelta
from decimal import Decimal
from random import Random

from instalment_loop import Cycle, add_months, flows, is_month_end

REPAYMENTS = ["bullet", "emi", "equal_principal", "cumulative", "schedule"]
FREQUENCIES = ["1D", "15D", "91D", "1W", "2W", "1M", "1M", "1M", "1M", "2M", "3M", "5M", "6M", "1Y", "2Y"]
DAY_COUNTS = [None, "ACT/365", "ACT/360", "30/360", "ACT/ACT"]
DAY, LAKH_CRORE, CONTRACTS, WITH_MORE_TERMS = timedelta(1), 10**12, 400, 100


def paise(amount):
    return round(Decimal(amount), 2)


class Generator(Random):
    """Contracts whose dates crowd where calendars go wrong."""

    def book(self, as_of, edges):
        self.as_of, self.edges = as_of, list(edges.values())[:-1]
        return [self.contract() for _ in range(CONTRACTS)] + [self.with_more_terms() for _ in range(WITH_MORE_TERMS)]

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

    def with_more_terms(self):
        """A running contract with a flat rate, a moratorium, an interest cycle or a bare schedule, or two of them."""
        as_of = self.as_of
        while True:
            c = self.contract()
            is_short = c.get("maturity_date", as_of) < as_of + (300 if c.get("frequency") == "1D" else 5000) * DAY
            if is_short and c["repayment"] != "cumulative" and ("frequency" in c or "schedule" in c):
                break
        repayment, paid = c["repayment"], flows(c | {"option_date": None} if "maturity_date" in c else c, as_of)
        if repayment == "equal_principal" and self.chance(0.35):
            original = paise(c["principal"] * self.randint(100, 300) / 100)
            return c | {"flat_rate": c.pop("rate") or 9, "original_amount": original}
        if repayment == "schedule":
            self.bare_schedule(c)
        elif repayment == "emi" or self.chance(0.3):
            self.moratorium(c, paid[-1][0])
        if repayment != "emi" and self.chance(0.4 if repayment == "schedule" or "capitalised_until" in c else 1):
            c["interest_frequency"] = self.choice(["2W", "1M", "1M", "3M", "6M", "1Y", c.get("frequency", "91D")])
            if self.chance(0.45):
                c["next_interest_date"] = self.day(as_of - 40 * DAY, as_of + 120 * DAY)
                if "frequency" in c and self.chance(0.25):
                    del c["interest_frequency"]
            if self.chance(0.3):
                c["accrued_interest"] = paise(c["principal"] / 150)
            if repayment == "bullet" and "interest_frequency" in c and self.chance(0.5):
                del c["frequency"]
        return c

    def bare_schedule(self, c):
        c["schedule"] = [(due, principal, None) for due, principal, _ in c["schedule"]]
        c["rate"] = c.get("rate") or 11
        if self.chance(0.5):
            c["frequency"] = self.choice(["1M", "3M", "6M", "1Y", "91D"])
            if self.chance(0.6):
                first = next(due for due, *_ in c["schedule"] if due > self.as_of)
                c["next_due_date"] = self.day(self.as_of - 40 * DAY, first)
        if self.chance(0.3):
            c["interest_from"] = self.day(self.as_of - 100 * DAY, self.as_of)
        if self.chance(0.4):
            c["accrued_interest"] = paise(c["principal"] / 90)
        if self.chance(0.3):
            del c["maturity_date"]

    def moratorium(self, c, end):
        latest = min(end - DAY, self.as_of + (60 if "maturity_date" not in c else 900) * DAY)
        on_cycle = [f[0] for f in flows(c, self.as_of) if f[0] <= latest]
        anywhere = self.day(self.as_of - 45 * DAY, latest)
        c["capitalised_until"] = self.choice(on_cycle) if on_cycle and self.chance(0.35) else anywhere
        if self.chance(0.3):
            c["start_date"] = self.day(self.as_of - 50 * DAY, self.as_of)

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
    is_periodic = "frequency" in c and repayment not in ("cumulative", "schedule")
    is_capitalising = c.get("capitalised_until", as_of) > as_of
    is_bare = repayment == "schedule" and c["schedule"][0][2] is None
    has_two_cycles = repayment == "equal_principal" and c.get("interest_frequency", c["frequency"]) != c["frequency"]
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
        "flat rate": "flat_rate" in c,
        "flat rate with an option": "flat_rate" in c and option in dates,
        "principal off the interest cycle": has_two_cycles and any(f[1] and not f[2] for f in paid) and c["rate"],
        "two cycles with an option": has_two_cycles and option in dates,
        "next_interest_date": "next_interest_date" in c,
        "bullet with interest_frequency": repayment == "bullet" and "interest_frequency" in c,
        "bare schedule with a cycle": is_bare and "frequency" in c,
        "bare schedule without": is_bare and "frequency" not in c and "interest_frequency" not in c,
        "bare schedule with an option": is_bare and option in dates,
        "capitalised emi": is_capitalising and repayment == "emi",
        "capitalised on two cycles": is_capitalising and has_two_cycles,
        "capitalised until an option": is_capitalising and option and as_of < option < c["capitalised_until"],
        "moratorium over": c.get("capitalised_until", date.max) <= as_of,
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
