"""Other ways to project and bucket the benchmark's loans. Each returns principal and interest by bucket."""

from collections.abc import Mapping, Sequence
from datetime import date

import numpy as np
import QuantLib as ql
from numpy.typing import NDArray

Loans = Mapping[str, NDArray[np.generic]]
Ladder = NDArray[np.float64]
# What both are given: arrays that are already typed, with each loan's count of instalments worked out.
LOANS = """
select
    cast(principal - coalesce(overdue_principal, 0) as double) as balance,
    rate / 100 as rate,
    frequency = '1w' as is_weekly,
    day_count is not null as is_actual,
    next_due_date,
    1 + case when is_weekly then (maturity_date - next_due_date) // 7
        else datediff('month', next_due_date, maturity_date) end as instalments
from extracts.positions
where repayment = 'emi'
"""


def numpy_loop(loans: Loans, edges: Sequence[date]) -> Ladder:
    """One vectorised step per instalment, over the loans that are still running. Dates are worked out per calendar."""
    order = np.argsort(-loans["instalments"], kind="stable")
    balance, rate, count = (loans[name][order].astype(float) for name in ("balance", "rate", "instalments"))
    keys = loans["next_due_date"].astype("datetime64[D]").astype(int) * 4 + loans["is_weekly"] * 2 + loans["is_actual"]
    distinct, calendar = np.unique(keys[order], return_inverse=True)
    first, is_weekly, is_actual = (distinct // 4).astype("datetime64[D]"), distinct & 2 > 0, distinct & 1 > 0
    steps = np.arange(-1, int(count[0]))[:, None]
    month = first.astype("datetime64[M]")
    dues = np.where(is_weekly, first + 7 * steps, (month + steps).astype("datetime64[D]") + (first - month))
    years = np.where(is_weekly | is_actual, np.diff(dues, axis=0).astype(float) / 365, 1 / 12)
    buckets = np.searchsorted(np.array(edges, "datetime64[D]"), dues[1:])
    running = np.searchsorted(-count, -np.arange(int(count[0])), side="left")

    discount, annuity = np.ones_like(balance), np.zeros_like(balance)
    for step, live in enumerate(running):
        discount[:live] /= 1 + rate[:live] * years[step][calendar[:live]]
        annuity[:live] += discount[:live]
    instalment = balance / annuity

    ladder = np.zeros((2, len(edges) + 1))
    for step, live in enumerate(running):
        interest = balance[:live] * rate[:live] * years[step][calendar[:live]]
        principal = instalment[:live] - interest
        balance[:live] -= principal
        bucket = buckets[step][calendar[:live]]
        ladder += [np.bincount(bucket, flow, len(edges) + 1) for flow in (principal, interest)]
    return ladder


def quantlib(loans: Loans, edges: Sequence[date]) -> Ladder:
    """QuantLib's schedule, day counts and amortising bond for each loan."""
    ladder = [[0.0] * (len(edges) + 1) for _ in range(2)]
    serials = [ql.Date.from_date(edge).serialNumber() for edge in edges]
    columns = [loans[name].tolist() for name in ("balance", "rate", "is_weekly", "is_actual", "instalments")]
    firsts = loans["next_due_date"].astype("datetime64[D]").tolist()
    for balance, rate, is_weekly, is_actual, count, first in zip(*columns, firsts, strict=True):
        unit, anchor = ql.Weeks if is_weekly else ql.Months, ql.Date.from_date(first)
        start, end = anchor - ql.Period(1, unit), anchor + ql.Period(count - 1, unit)
        schedule = ql.Schedule(
            start,
            end,
            ql.Period(1, unit),
            ql.NullCalendar(),
            ql.Unadjusted,
            ql.Unadjusted,
            ql.DateGeneration.Forward,
            False,
        )
        day_count = ql.Actual365Fixed() if is_weekly or is_actual else ql.Thirty360(ql.Thirty360.European)
        growths = [1 + coupon.amount() for coupon in ql.FixedRateLeg(schedule, day_count, [1.0], [rate], ql.Unadjusted)]
        annuities = [0.0]
        for growth in reversed(growths):
            annuities.append((annuities[-1] + 1) / growth)
        notionals = [balance * annuity / annuities[-1] for annuity in annuities[:0:-1]]
        for flow in ql.AmortizingFixedRateBond(0, notionals, schedule, [rate], day_count, ql.Unadjusted).cashflows():
            day = flow.date().serialNumber()
            ladder[ql.as_coupon(flow) is not None][sum(day > edge for edge in serials)] += flow.amount()
    return np.array(ladder)
