"""The reference for cash flows: one instalment at a time, in Decimal, sharing nothing with the product.

A contract is a dict of position columns. One that repays by `schedule` also has its rows under "schedule", as
(due_date, principal, interest). Dates are dates or ISO text; a blank is None or a missing key.
"""

from calendar import isleap, monthrange
from datetime import date, timedelta
from decimal import Decimal, localcontext
from itertools import count

ZERO = Decimal(0)
DATES = ["next_due_date", "maturity_date", "principal_from", "interest_from", "option_date"]
AMOUNTS = ["principal", "overdue_principal", "rate", "instalment", "accrued_interest", "maturity_amount"]


def is_month_end(day):
    return (day + timedelta(1)).day == 1


def add_months(start, months, day=None):
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(day or start.day, monthrange(year, month + 1)[1]))


def bucket_edges(buckets, as_of):
    """{bucket: its last day}, for names such as 14d, 3m, 5y and over_5y."""
    edges = {}
    for name in buckets:
        if name.startswith("over_"):
            edges[name] = date.max
        elif name.endswith("d"):
            edges[name] = as_of + timedelta(int(name[:-1]))
        else:
            months = int(name[:-1]) * (12 if name.endswith("y") else 1)
            edges[name] = add_months(as_of, months, 31 if is_month_end(as_of) else None)
    return edges


def bucket_of(day, edges):
    return next(name for name, edge in edges.items() if day <= edge)


def year_fraction(start, end, day_count=None):
    if end <= start:
        return ZERO
    if day_count == "30/360":
        months = 12 * (end.year - start.year) + end.month - start.month
        return Decimal(30 * months + min(end.day, 30) - min(start.day, 30)) / 360
    if day_count == "ACT/ACT":
        return sum(
            Decimal((min(end, date(year + 1, 1, 1)) - max(start, date(year, 1, 1))).days) / (365 + isleap(year))
            for year in range(start.year, end.year + 1)
        )
    return Decimal((end - start).days) / {None: 365, "ACT/365": 365, "ACT/360": 360}[day_count]


class Cycle:
    """cycle[n] is the date n steps from the anchor, always counted from the anchor itself."""

    def __init__(self, frequency, anchor, day=None):
        number, unit = int(frequency[:-1]), frequency[-1]
        self.months = number * {"M": 1, "Y": 12}.get(unit, 0)
        self.days = number * {"D": 1, "W": 7}.get(unit, 0)
        self.anchor, self.day = anchor, day

    def __getitem__(self, step):
        if self.months:
            return add_months(self.anchor, step * self.months, self.day)
        return self.anchor + timedelta(step * self.days)

    def periods(self, step, start, last, day_count):
        """(due date, years of interest) from cycle[step] to `last`, or for ever."""
        for n in count(step):
            end = min(self[n], last or date.max)
            if self.months and not day_count and (start, end) == (self[n - 1], self[n]):
                yield end, Decimal(self.months) / 12
            else:
                yield end, year_fraction(start, end, day_count)
            if end == last:
                return
            start = end


class Terms:
    """A contract's columns as attributes, None where blank."""

    def __init__(self, contract, as_of):
        given = {name: value for name, value in contract.items() if value not in (None, "")}
        vars(self).update(given)
        vars(self).update({name: date.fromisoformat(str(given[name])) for name in DATES if name in given})
        vars(self).update({name: Decimal(str(given[name])) for name in AMOUNTS if name in given})
        self.as_of = as_of
        self.repayment = self.repayment or "bullet"
        self.balance = self.principal - (self.overdue_principal or 0)
        self.yearly = (self.rate or ZERO) / 100
        if self.option_date and not as_of < self.option_date < (self.maturity_date or date.max):
            self.option_date = None
        if self.repayment == "bullet" and not self.maturity_date:
            self.maturity_date, self.option_date = self.option_date, None
        self.last = self.option_date or self.maturity_date

    def __getattr__(self, name):
        return None


def flows(contract, as_of):
    """[(date, principal, interest)], unrounded, for the balance that is not overdue. Empty once matured."""
    with localcontext(prec=50):
        terms = Terms(contract, as_of)
        if terms.maturity_date and terms.maturity_date <= as_of:
            return []
        if terms.balance < 0:
            return [(as_of + timedelta(1), terms.balance, ZERO)]
        if terms.repayment == "schedule":
            return _scheduled(terms)
        if terms.repayment == "cumulative" or not terms.frequency:
            return [(terms.last, terms.balance, _interest_at_maturity(terms))]
        return _instalments(terms)


def _interest_at_maturity(terms):
    if terms.maturity_amount is not None and not terms.option_date:
        return terms.maturity_amount - terms.balance
    start = terms.interest_from or terms.as_of
    accrued = ZERO if terms.interest_from else terms.accrued_interest or ZERO
    if terms.repayment == "bullet":
        return accrued + terms.balance * terms.yearly * year_fraction(start, terms.last, terms.day_count)
    value = terms.balance + accrued
    for _, years in Cycle(terms.frequency or "3M", start).periods(1, start, terms.last, terms.day_count):
        value += value * terms.yearly * years
    return value - terms.balance


def _periods(terms, last):
    anchor = terms.next_due_date or terms.maturity_date
    day = anchor.day
    if is_month_end(anchor) and terms.maturity_date:
        day = max(day, terms.maturity_date.day)
    cycle = Cycle(terms.frequency, anchor, int(terms.due_day or day))
    step, after = 0, terms.as_of
    if not terms.next_due_date:
        after = max(after, terms.interest_from or after)
        while cycle[step - 1] > after:
            step -= 1
    while cycle[step] <= after:
        step += 1
    return cycle.periods(step, terms.interest_from or cycle[step - 1], last, terms.day_count)


def _level_instalment(terms):
    """The balance over what a rupee on each repaying date is worth. An option does not shorten the term."""
    worth, discount = ZERO, Decimal(1)
    for due, years in _periods(terms, terms.maturity_date):
        if due >= (terms.principal_from or due) or due == terms.maturity_date:
            if terms.repayment == "emi":
                discount /= 1 + terms.yearly * years
            worth += discount
    return terms.balance / worth


def _instalments(terms):
    instalment = terms.instalment
    if instalment is None and terms.repayment != "bullet":
        instalment = _level_instalment(terms)
    balance, result = terms.balance, []
    for due, years in _periods(terms, terms.last):
        interest = balance * terms.yearly * years
        if due == terms.last:
            principal = balance
        elif terms.repayment == "bullet" or due < (terms.principal_from or due):
            principal = ZERO
        else:
            principal = min(balance, instalment - interest if terms.repayment == "emi" else instalment)
        result.append((due, principal, interest))
        balance -= principal
        if balance == 0:
            break
    return result


def _scheduled(terms):
    rows = sorted((date.fromisoformat(str(d)), Decimal(str(p)), Decimal(str(i or 0))) for d, p, i in terms.schedule)
    balance, previous, option, result = terms.balance, terms.interest_from or terms.as_of, terms.option_date, []
    for due, principal, interest in rows:
        if option and due > option:
            if not terms.rate:
                interest = interest * (option - previous).days / (due - previous).days
            else:
                interest = balance * terms.yearly * year_fraction(previous, option, terms.day_count)
            return [*result, (option, balance, interest)]
        if due > terms.as_of:
            result.append((due, principal, interest))
            balance -= principal
        previous = due
    return result
