"""Behaviour estimated from the book's past extracts, each estimate tested on the last interval without it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby
from pathlib import Path

import yaml

from almanac import rulebook
from almanac.warehouse.database import Connection, Record, literal, query

MODELS = ("flow_contract_payments", "stg_accounts")
POSITIONS = """
select id, head, family, counterparty, start_date, maturity_date, as_of, asset_class, principal, principal_remaining,
    devolved, timing = 'dated' as is_dated, coalesce(scheduled, 0) as scheduled
from stg_positions left join (
    select position_key, sum(principal) as scheduled from flow_contract_payments where due_date > {next} group by all
) using (position_key)
"""
BALANCES = """
select as_of, head, sum(balance * side_sign(side)) as balance from stg_accounts, stg_run
where head in ('savings_deposit', 'current_deposit', 'cash_credit') group by all
"""
INTERVALS = """
create temp view intervals as
select as_of, lead(as_of) over (order by as_of) as until, (until - as_of) / 365 as years
from (select distinct as_of from positions) qualify until is not null
"""
# Each gives, by head and interval, how many contracts were watched, what was exposed and what happened to it.
EXITS = """
select was.head, until, years, count(*) as contracts, sum(was.scheduled) as exposed,
    sum(was.scheduled - least(coalesce(now.principal_remaining, 0), was.scheduled)) as happened
from positions as was inner join intervals using (as_of)
left join positions as now on was.id = now.id and now.as_of = until
where was.is_dated and was.scheduled > 0 and (was.family = 'advances' or was.head = 'term_deposit')
    and was.asset_class = 'standard' and coalesce(now.asset_class, 'standard') = 'standard'
group by all order by 1, 2
"""
ROLLOVERS = """
with matured as (
    select head, as_of, until, coalesce(counterparty, id) as holder, count(*) as contracts, sum(principal) as exposed
    from positions inner join intervals using (as_of)
    where head = 'term_deposit' and maturity_date > as_of and maturity_date <= until group by all
), renewed as (
    select now.head, until, coalesce(now.counterparty, now.id) as holder, sum(now.principal) as amount
    from positions as now inner join intervals on now.as_of = until
    left join positions as was on now.id = was.id and was.as_of = intervals.as_of
    where now.maturity_date > until and (was.id is null or was.maturity_date <= until) group by all
)
select head, until, 1 as years, sum(contracts) as contracts, sum(exposed) as exposed,
    sum(least(coalesce(amount, 0), exposed)) as happened
from matured left join renewed using (head, until, holder) group by all order by 1, 2
"""
DEVOLVEMENTS = """
select head, until, years, count(*) as contracts, sum(principal) as exposed,
    (select coalesce(sum(devolved), 0) from positions as now where now.head = was.head and now.as_of = until)
        as happened
from positions as was inner join intervals using (as_of)
where head in (select head from positions where devolved is not null)
group by head, until, years having exposed > 0 order by 1, 2
"""


@dataclass(frozen=True)
class Finding:
    head: str
    measure: str
    pct: float
    sample: str
    # On the last date: what the earlier dates foretold, and what happened.
    back_test: tuple[float, float] | None
    # As a row of `behaviour`.
    setting: dict[str, object]


def keep(connection: Connection, as_of: date, following: date, folder: Path) -> None:
    for name, sql in (("positions", POSITIONS.format(next=literal(following))), ("balances", BALANCES)):
        connection.execute(f"copy ({sql}) to {literal(folder / f'{name}-{as_of}.parquet')} (format parquet)")


def findings(connection: Connection, folder: Path, regime: str, as_of: date) -> Iterator[Finding]:
    for name in ("positions", "balances"):
        files = [literal(path) for path in sorted(folder.glob(f"{name}-*.parquet"))]
        connection.execute(f"create temp view {name} as from read_parquet([{', '.join(files)}])")
    connection.execute(INTERVALS)
    yield from _core_balances(connection, rulebook.buckets(regime, "sls", as_of)[0])
    for sql, measure, fit in (
        (EXITS, "exit", _yearly_exit),
        (ROLLOVERS, "rollover", _simple),
        (DEVOLVEMENTS, "devolvement", _simple),
    ):
        for head, group in groupby(query(connection, sql), lambda row: row["head"]):
            rows = [row | {name: float(row[name]) for name in ("exposed", "happened", "years")} for row in group]
            yield _finding(head, measure, rows, fit)


def _yearly_exit(rows: Sequence[Record]) -> float:
    """Balances decay at a steady rate. Each interval weighs by what was exposed in it."""
    decay = sum(row["exposed"] * math.log(max(1 - row["happened"] / row["exposed"], 1e-12)) for row in rows)
    return 100 * (1 - math.exp(decay / sum(row["exposed"] * row["years"] for row in rows)))


def _simple(rows: Sequence[Record]) -> float:
    return float(
        min(100 * sum(row["happened"] for row in rows) / sum(row["exposed"] * row["years"] for row in rows), 100)
    )


def _finding(head: str, measure: str, rows: list[Record], fit: Callable[[Sequence[Record]], float]) -> Finding:
    pct = round(fit(rows), 2)
    if measure == "exit":
        measure = "withdrawal" if head == "term_deposit" else "prepayment"
    settings: dict[str, dict[str, object]] = {
        "rollover": {"rollover": {"pct": pct, "after": "1y"}},
        "devolvement": {"profile": {"1y": pct}},
    }
    sample = f"{sum(row['contracts'] for row in rows)} observations in {len(rows)} intervals"
    back_test = (fit(rows[:-1]), fit(rows[-1:])) if len(rows) > 1 else None
    return Finding(head, measure, pct, sample, back_test, settings.get(measure, {f"{measure}_pct": pct}))


def _core_balances(connection: Connection, first_bucket: str) -> Iterator[Finding]:
    sql = (
        "select head, list(cast(balance as double) order by as_of) as amounts from balances "
        "group by head having count(*) > 1 and min(balance) > 0 order by head"
    )
    for row in query(connection, sql):
        amounts = row["amounts"]
        core = round(100 * min(amounts) * len(amounts) / sum(amounts), 2)
        mean_before = sum(amounts[:-1]) / (len(amounts) - 1)
        back_test = (
            (100 * min(amounts[:-1]) / mean_before, 100 * amounts[-1] / mean_before) if len(amounts) > 2 else None
        )
        profile = {first_bucket: round(100 - core, 2), "3y": core}
        yield Finding(
            row["head"], "core", core, f"{len(amounts)} dates", back_test, {"statements": ["sls"], "profile": profile}
        )


def draft(found: Sequence[Finding]) -> str:
    rows: dict[str, dict[str, object]] = {}
    for each in found:
        rows.setdefault(each.head, {"head": each.head, "approval": None}).update(each.setting)
    return (
        "# A draft, which Almanac does not read. Once a row is approved, fill in its approval "
        "and copy it to almanac.yaml.\n"
        "# The terms (3y for a core balance, 1y for a renewal) are not estimated: choose them.\n"
        + yaml.safe_dump({"behaviour": list(rows.values())}, sort_keys=False)
    )
