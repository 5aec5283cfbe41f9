"""The least funding that brings the rupee SLS within all its limits, and the shortest tenor that keeps it there."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from almanac.warehouse.database import Record


@dataclass(frozen=True)
class Cure:
    # What must come in, by the ordinal of its bucket.
    tranches: dict[int, Decimal]
    # The first bucket in which all of it can be repaid, if there is one.
    repaid_in: int | None

    @property
    def amount(self) -> Decimal:
        return sum(self.tranches.values(), Decimal(0))


def _shortfall(limit: Record, tranches: dict[int, Decimal], repaid_in: int | None = None) -> Decimal:
    def counts(ordinal: int | None) -> bool:
        at = limit["bucket_ordinal"]
        return ordinal is not None and bool(ordinal == at or (limit["is_cumulative"] and ordinal < at))

    repaid = sum(tranches.values()) if counts(repaid_in) else 0
    gap = limit["gap"] + sum(amount for ordinal, amount in tranches.items() if counts(ordinal)) - repaid
    base = limit["base"] + (repaid if limit["against"] == "outflows" else 0)
    return Decimal(-gap - max(base, 0) * limit["limit_pct"] / 100).quantize(Decimal("0.01"), ROUND_CEILING)


def cure(limits: list[Record], buckets: int, cash_needed: Decimal = Decimal(0), cash_until: int = 0) -> Cure:
    """`cash_needed` is for the LCR: in hand now, and not repaid up to the bucket `cash_until`."""
    tranches = {1: cash_needed} if cash_needed > 0 else {}
    for limit in sorted(limits, key=lambda each: each["bucket_ordinal"]):
        if (short := _shortfall(limit, tranches)) > 0:
            tranches[limit["bucket_ordinal"]] = tranches.get(limit["bucket_ordinal"], Decimal(0)) + short
    after = max([*tranches, cash_until if cash_needed > 0 else 0])
    fitting = (
        each
        for each in range(after + 1, buckets + 1)
        if all(_shortfall(limit, tranches, each) <= 0 for limit in limits)
    )
    return Cure(tranches, next(fitting, None))
