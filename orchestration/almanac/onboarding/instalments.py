"""Whether a stated instalment repays a balance, and how."""

from collections import Counter

from almanac.onboarding.profiles import Profile

CYCLE_DAYS = {"1M": 365 / 12, "1W": 7, "2W": 14, "3M": 365 / 4, "6M": 365 / 2, "1Y": 365, "1D": 1}


def fitting_cycle(columns: dict[str, Profile], cycles: list[str | None] | None = None) -> tuple[str, str] | None:
    """The repayment and frequency under which most sampled rows are repaid by their maturity.

    `cycles` is each row's own frequency, where the file gives it.
    """
    if not {"instalment", "principal"} <= columns.keys():
        return None
    votes: Counter[tuple[str, str]] = Counter()
    tried = 0
    for row, instalment in enumerate(columns["instalment"].numbers):
        balance, days = abs(columns["principal"].numbers[row] or 0), _days_left(columns, row)
        if not instalment or not balance or days <= 0:
            continue
        tried += 1
        rate = (columns["rate"].numbers[row] or 0) / 100 if "rate" in columns else 0
        misses = {
            (repayment, "" if cycles else cycle): _miss(balance, abs(instalment), rate * earns, days, CYCLE_DAYS[cycle])
            for cycle in CYCLE_DAYS
            if not cycles or cycles[row] == cycle
            for repayment, earns in (("emi", 1), ("equal_principal", 0))
        }
        if misses and min(misses.values()) < 0.15:
            votes[min(misses, key=misses.__getitem__)] += 1
    return next((terms for terms, count in votes.most_common(1) if count > tried / 2), None)


def _days_left(columns: dict[str, Profile], row: int) -> float:
    if "maturity_date" in columns:
        return columns["maturity_date"].days[row] or 0
    if {"start_date", "tenure"} <= columns.keys():
        return (columns["start_date"].days[row] or 0) + (columns["tenure"].numbers[row] or 0) * CYCLE_DAYS["1M"]
    return 0


def _miss(balance: float, instalment: float, rate: float, days: float, cycle_days: float) -> float:
    """How far the instalments' present value is from the balance, as a share of it."""
    count, growth = -((0.1 * cycle_days - days) // cycle_days), min(max(rate, 0), 1) * cycle_days / 365
    worth = instalment * ((1 - (1 + growth) ** -count) / growth if growth else count)
    return float(abs(worth / balance - 1))
