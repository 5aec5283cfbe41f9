"""The terms that dumps give in place of a maturity date or a rate."""

from collections.abc import Collection

from almanac.extracts.row_rules import RowRule
from almanac.extracts.tables import LONGEST_TENOR_YEARS
from almanac.warehouse import Connection

# Each derived column, and those that stand in for it.
SOURCES = {"maturity_date": {"tenure", "instalments_left"}, "rate": {"flat_rate"}}


def _years(term: str) -> str:
    return (
        f"cast({term}[:-2] as integer)"
        f" / case right({term}, 1) when 'm' then 12 when 'y' then 1 when 'w' then 365 / 7 else 365 end"
    )


def _stepped(start: str, term: str, times: str, day: str) -> str:
    count = f"cast({term}[:-2] as integer) * ({times})"
    month = f"last_day({start} + to_months({count} * if(right({term}, 1) = 'y', 12, 1)))"
    return f"""
        case right({term}, 1) when 'd' then {start} + {count} when 'w' then {start} + 7 * {count}
        else {month} - cast(greatest(day({month}) - coalesce({day}, day({start})), 0) as integer) end
    """


TENOR_YEARS = f"coalesce({_years('tenure')}, (maturity_date - start_date) / 365, 0)"
COUNTS_INSTALMENTS = "maturity_date is null and instalments_left > 0"
REFUSALS = [
    RowRule(
        "tenure",
        "A tenure has no start date",
        "Give start_date, or a maturity_date.",
        "maturity_date is null and instalments_left is null and tenure is not null and start_date is null",
    ),
    RowRule(
        "instalments_left",
        "Instalments left cannot be dated",
        "Give next_due_date and frequency, or a maturity_date.",
        f"{COUNTS_INSTALMENTS} and (frequency is null or next_due_date is null)",
    ),
    RowRule(
        "instalments_left",
        "The instalments run for over 100 years",
        "Check the count and the frequency.",
        f"{COUNTS_INSTALMENTS} and instalments_left * {_years('frequency')} > {LONGEST_TENOR_YEARS}",
    ),
    RowRule(
        "flat_rate",
        "A flat rate cannot be converted",
        "It needs repayment emi, a frequency, and tenure or start_date. Otherwise give rate.",
        "flat_rate is not null and rate is null and (repayment is distinct from 'emi' or frequency is null or not"
        f" ({TENOR_YEARS} > 0 or (maturity_date is null and instalments_left > 0 and start_date < next_due_date)))",
    ),
]
MATURITIES = f"""
    select row_id, case
        -- Nothing is still to fall due, so whatever is owed is in arrears.
        when instalments_left = 0 then overdue_since
        when instalments_left > 0 then {_stepped("next_due_date", "frequency", "instalments_left - 1", "due_day")}
        else {_stepped("start_date", "tenure", "1", "null")}
    end as value
    from contracts where maturity_date is null
"""
# The rate on the reducing balance that gives the same instalment as the flat rate, by halving.
RATES = f"""
    with recursive flat as (
        select row_id, {_years("frequency")} as years, flat_rate / 100 * years as flat,
            greatest(round({TENOR_YEARS} / years), 1) as instalments
        from contracts where rate is null and flat_rate is not null
    ),
    halved (flat, instalments, step, low) as (
        select distinct flat, instalments, 1, flat from flat
        union all
        select flat, instalments, step + 1,
            if((1 / instalments + flat) * (1 - pow(1 + middle, -instalments)) > middle, middle, low)
        from (select *, low + flat / pow(2, step) as middle from halved) where step < 50
    )
    select row_id, round(low / years * 100, 10) as value
    from flat inner join (from halved where step = 50) using (flat, instalments)
"""
VALUES = {"maturity_date": MATURITIES, "rate": RATES}


def derived_from(columns: Collection[str]) -> list[str]:
    return [name for name, sources in SOURCES.items() if sources.intersection(columns)]


def derive(connection: Connection, table: str, rows: str, names: list[str]) -> None:
    """`rows` selects every column of `table`, and `row_id`. Those that broke a refusal are no longer readable."""
    for name in names:
        connection.execute(f"""
            update {table} as file set {name} = derived.value
            from (with contracts as (from ({rows}) where is_readable) from ({VALUES[name]})) as derived
            where file.rowid = derived.row_id
        """)
