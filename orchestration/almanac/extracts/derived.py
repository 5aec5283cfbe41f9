"""The terms that dumps give in place of a maturity date or a rate."""

from collections.abc import Collection

from almanac.book.tables import LONGEST_TENOR_YEARS
from almanac.extracts.row_rules import RowRule
from almanac.support.dates import add_term_sql
from almanac.warehouse.database import Connection

# Each derived column, and those that stand in for it.
SOURCES = {"maturity_date": {"tenure", "instalments_left"}, "rate": {"flat_rate"}}

TENOR_YEARS = """coalesce(
    term_in_years(tenure), (maturity_date - start_date) / 365,
    (next_due_date - start_date) / 365 + (nullif(instalments_left, 0) - 1) * term_in_years(frequency), 0
)"""
ADVANCE = "coalesce(advance_instalments, 0)"
# A tenure counts the instalments taken in advance. A maturity is the day of the last of the others.
INSTALMENTS = f"greatest(round({TENOR_YEARS} / (term_in_years(frequency))), 1) + if(tenure is null, {ADVANCE}, 0)"
# Dumps that mix both kinds of loan write 0 for the rate that does not apply.
IS_FLAT = "(flat_rate is not null and rate is null or flat_rate > 0 and rate = 0)"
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
        "next_due_date",
        "Instalments left are counted from within a moratorium",
        "Give the first instalment after capitalised_until as next_due_date, or a maturity_date.",
        f"{COUNTS_INSTALMENTS} and next_due_date <= capitalised_until",
    ),
    RowRule(
        "instalments_left",
        "The instalments run for over 100 years",
        "Check the count and the frequency.",
        f"{COUNTS_INSTALMENTS} and instalments_left * term_in_years(frequency) > {LONGEST_TENOR_YEARS}",
    ),
    RowRule(
        "flat_rate",
        "A flat rate cannot be converted",
        "It needs repayment emi, a frequency, and tenure or start_date; or equal_principal and original_amount."
        " Otherwise give rate.",
        f"{IS_FLAT} and repayment is distinct from 'equal_principal' and (repayment is distinct from 'emi'"
        f" or frequency is null or {TENOR_YEARS} <= 0)",
    ),
    RowRule(
        "flat_rate",
        "A flat rate cannot be converted across a moratorium",
        "Give rate, on the reducing balance.",
        f"{IS_FLAT} and flat_rate > 0 and repayment = 'emi' and (principal_from > next_due_date"
        " or coalesce(capitalised_until > start_date, capitalised_until is not null))",
    ),
    RowRule(
        "original_amount",
        "A flat rate has no amount to be charged on",
        "Give original_amount, the amount first lent. If interest runs on the balance, give rate instead.",
        f"{IS_FLAT} and flat_rate > 0 and repayment = 'equal_principal' and original_amount is null",
    ),
    RowRule(
        "advance_instalments",
        "The instalments taken in advance leave nothing lent",
        "advance_instalments is a count, not an amount, and tenure includes them. Correct one of the two.",
        f"frequency is not null and {TENOR_YEARS} > 0 and advance_instalments * (1 + ({INSTALMENTS})"
        f" * if({IS_FLAT} and repayment = 'emi', flat_rate / 100 * term_in_years(frequency), 0)) >= {INSTALMENTS}",
    ),
]
MATURITIES = f"""
    select row_id, case
        -- Nothing is still to fall due, so whatever is owed is in arrears.
        when instalments_left = 0 then overdue_since
        when instalments_left > 0 then {add_term_sql("next_due_date", "frequency", "instalments_left - 1", "due_day")}
        when advance_instalments > 0 and frequency is not null
            then {add_term_sql("term_end", "frequency", "-advance_instalments", "term_day")}
        else term_end
    end as value
    from (
        select *, {add_term_sql("start_date", "tenure", "1", "null")} as term_end,
            if(right(tenure, 1) in ('m', 'y'), day(start_date), null) as term_day
        from contracts where maturity_date is null
    )
"""
# For an EMI, the rate on the reducing balance that gives the same instalment as the flat rate, by halving.
# Instalments taken in advance come off what is lent, and off those that repay it.
RATES = f"""
    with recursive flat as (
        select row_id, term_in_years(frequency) as years, flat_rate / 100 * years as flat,
            if(day_count = 'ACT/360', 360 / 365, 1) as per_day_counted,
            {INSTALMENTS} - {ADVANCE} as dues, 1 / (dues + {ADVANCE}) + flat as emi,
            emi / (1 - {ADVANCE} * emi) as per_rupee
        from contracts where {IS_FLAT} and repayment = 'emi'
    ),
    halved (flat, dues, per_rupee, step, low) as (
        select distinct flat, dues, per_rupee, 1, flat from flat
        union all
        select flat, dues, per_rupee, step + 1,
            if(flat > 0 and per_rupee * (1 - pow(1 + middle, -dues)) > middle, middle, low)
        from (select *, low + per_rupee / pow(2, step) as middle from halved) where step < 55
    )
    select row_id, round(low / years * 100 * per_day_counted, 10) as value
    from flat inner join (from halved where step = 55) using (flat, dues, per_rupee)
    union all
    select row_id, flat_rate from contracts where {IS_FLAT} and repayment = 'equal_principal'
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
