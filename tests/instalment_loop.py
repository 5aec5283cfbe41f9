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
DATES += ["next_interest_date", "capitalised_until", "start_date"]
AMOUNTS = ["principal", "overdue_principal", "rate", "instalment", "accrued_interest", "maturity_amount"]
AMOUNTS += ["flat_rate", "original_amount"]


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

    def first_after(self, day):
        step = 0
        while self[step - 1] > day:
            step -= 1
        while self[step] <= day:
            step += 1
        return step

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
        self.is_flat = self.repayment == "equal_principal" and self.flat_rate and self.original_amount
        if self.next_interest_date == self.next_due_date:
            self.next_interest_date = None
        is_apart = (self.interest_frequency or self.next_interest_date) and self.repayment != "emi"
        self.has_interest_cycle = is_apart and not self.is_flat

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
            is_bare = terms.rate and all(interest is None for *_, interest in terms.schedule)
            return _redeemed_in_parts(terms) if is_bare else _scheduled(terms)
        if terms.repayment == "cumulative" or not (terms.frequency or terms.interest_frequency):
            return [(terms.last, terms.balance, _interest_at_maturity(terms))]
        if terms.capitalised_until and terms.capitalised_until > as_of:
            return _after_a_moratorium(terms)
        return _periodic(terms)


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


def _cycle(terms, frequency):
    anchor = terms.next_due_date or terms.maturity_date
    day = anchor.day
    if is_month_end(anchor) and terms.maturity_date:
        day = max(day, terms.maturity_date.day)
    return Cycle(frequency, anchor, int(terms.due_day or day))


def _interest_cycle(terms):
    frequency, anchor = terms.interest_frequency or terms.frequency, terms.next_interest_date
    if not anchor:
        return _cycle(terms, frequency)
    later = int(terms.due_day or (terms.maturity_date or anchor).day)
    return Cycle(frequency, anchor, max(anchor.day, later) if is_month_end(anchor) else None)


def _first_period(terms, cycle, steps_back):
    """The step of the first date on which anything is paid, and the day from which its interest runs."""
    moratorium = terms.capitalised_until or date.min
    if steps_back:
        step = cycle.first_after(max(terms.as_of, moratorium, terms.interest_from or date.min))
    else:
        step = max(cycle.first_after(max(terms.as_of, moratorium)), 0)
    if terms.interest_from:
        return step, max(terms.interest_from, moratorium)
    is_unpaid_since = terms.capitalised_until and cycle[cycle.first_after(moratorium)] > terms.as_of
    return step, moratorium if is_unpaid_since else cycle[step - 1]


def _periods(terms, last):
    cycle = _cycle(terms, terms.frequency)
    return cycle.periods(*_first_period(terms, cycle, not terms.next_due_date), last, terms.day_count)


def _periodic(terms):
    if not terms.has_interest_cycle:
        return _instalments(terms)
    repaid = [(terms.last, terms.balance)] if terms.repayment == "bullet" else [f[:2] for f in _instalments(terms)]
    return _with_interest(terms, repaid, _interest_cycle(terms), steps_back=True)


def _with_interest(terms, repaid, cycle, steps_back):
    """Each period's interest is on the balance of each of its days."""
    end = max(due for due, principal in repaid if principal)
    step, start = _first_period(terms, cycle, steps_back)
    result = [(due, principal, ZERO) for due, principal in repaid if principal]
    if terms.repayment == "schedule":
        rows = sorted((date.fromisoformat(str(due)), Decimal(str(principal))) for due, principal, _ in terms.schedule)
        repaid = [row for row in rows if start < row[0] <= terms.as_of] + repaid
    elif terms.accrued_interest is not None and _has_repaid_since(terms, max(start, cycle[step - 1])):
        start = terms.as_of
        result.append((min(cycle[step], end), ZERO, terms.accrued_interest))
    balance, waiting = sum(principal for _, principal in repaid), repaid[::-1]
    for due, years in cycle.periods(step, start, end, terms.day_count):
        whole, since, weighted = year_fraction(start, due, terms.day_count), start, ZERO
        while waiting and waiting[-1][0] < due:
            day, principal = waiting.pop()
            weighted += balance * year_fraction(since, day, terms.day_count)
            balance, since = balance - principal, max(since, day)
        weighted += balance * year_fraction(since, due, terms.day_count)
        result.append((due, ZERO, weighted / whole * years * terms.yearly if whole else ZERO))
        start = due
    return by_date(result)


def _has_repaid_since(terms, start):
    if terms.repayment != "equal_principal":
        return False
    cycle = _cycle(terms, terms.frequency)
    previous = cycle[_first_period(terms, cycle, not terms.next_due_date)[0] - 1]
    return max(start, terms.start_date or start) < previous <= terms.as_of and previous >= (
        terms.principal_from or start
    )


def by_date(paid):
    days = {}
    for due, principal, interest in sorted(paid):
        before = days.get(due, (ZERO, ZERO))
        days[due] = (before[0] + principal, before[1] + interest)
    return [(due, *amounts) for due, amounts in days.items()]


def _after_a_moratorium(terms):
    """The grown balance is repaid as any loan is. What was added to it is still interest."""
    cycle, lent, earned = _interest_cycle(terms), terms.balance, ZERO
    start = terms.interest_from
    if not start and terms.accrued_interest is not None:
        start, earned = terms.as_of, terms.accrued_interest
    elif not start:
        start = cycle[cycle.first_after(terms.as_of) - 1]
        if terms.start_date and start < terms.start_date <= terms.as_of:
            start = terms.start_date
    until = min(terms.capitalised_until, terms.last or date.max)
    for _, years in cycle.periods(cycle.first_after(max(start, terms.as_of)), start, until, terms.day_count):
        terms.balance += terms.balance * terms.yearly * years + earned
        earned = ZERO
    share = lent / terms.balance
    return [(due, repaid * share, interest + repaid * (1 - share)) for due, repaid, interest in _periodic(terms)]


def _redeemed_in_parts(terms):
    repaid = [row[:2] for row in _scheduled(terms)]
    dates = sorted(date.fromisoformat(str(row[0])) for row in terms.schedule)
    if terms.frequency or terms.interest_frequency:
        terms.maturity_date = terms.maturity_date or dates[-1]
        return _with_interest(
            terms, repaid, _interest_cycle(terms), terms.has_interest_cycle or not terms.next_due_date
        )
    known = [day for day in dates if day <= terms.as_of] + ([terms.interest_from] if terms.interest_from else [])
    start, earned = (max(known), ZERO) if known else (terms.as_of, terms.accrued_interest or ZERO)
    balance, result = terms.balance, []
    for due, principal in repaid:
        result.append((due, principal, earned + balance * terms.yearly * year_fraction(start, due, terms.day_count)))
        balance, start, earned = balance - principal, max(start, due), ZERO
    return by_date(result)


def _level_instalment(terms):
    """The balance over what a rupee on each repaying date is worth. An option does not shorten the term."""
    worth, discount = ZERO, Decimal(1)
    for due, years in _periods(terms, terms.maturity_date):
        if due >= (terms.principal_from or due) or due == terms.maturity_date:
            if terms.repayment == "emi":
                discount /= 1 + terms.yearly * years
            worth += discount
    return terms.balance / worth


def _matures_next(terms, due):
    cycle = _cycle(terms, terms.frequency)
    return cycle[cycle.first_after(due)] >= (terms.maturity_date or date.max)


def _instalments(terms):
    instalment = terms.instalment
    if instalment is None and terms.repayment != "bullet":
        instalment = _level_instalment(terms)
    balance, result = terms.balance, []
    for due, years in _periods(terms, terms.last):
        interest = (terms.original_amount * terms.flat_rate / 100 if terms.is_flat else balance * terms.yearly) * years
        if due == terms.last:
            principal = balance
        elif terms.repayment == "bullet" or due < (terms.principal_from or due):
            principal = ZERO
        else:
            principal = min(balance, instalment - interest if terms.repayment == "emi" else instalment)
            if terms.is_flat and balance - principal <= instalment / 10 and not _matures_next(terms, due):
                principal = balance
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
