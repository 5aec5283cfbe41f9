"""Seeded books of any size. Every value is a hash of its row's number, so a book is the same on every machine."""

from datetime import date
from pathlib import Path

import duckdb

from almanac.book.folders import Book
from almanac.support.files import write_csv
from almanac.warehouse.database import literal

AS_OF = date(2026, 9, 30)
INSTALMENTS_SCHEDULED = 36

# Tenors to 25 years; a third on ACT/365; 8% weekly, 20% floating, 6% overdue and 3% non-performing.
LOANS = f"""
with drawn as (
    select
        i,
        hash(i, 'frequency') % 100 < 8 as is_weekly,
        cast(case
            when is_weekly then 4 + hash(i, 'tenor') % 100
            when hash(i, 'long') % 100 < 12 then 60 + hash(i, 'tenor') % 241
            else 1 + hash(i, 'tenor') % 72
        end as integer) as instalments,
        date '{AS_OF}' + cast(1 + hash(i, 'day') % case when is_weekly then 7 else 28 end as integer) as next_due_date,
        cast((2000000 + hash(i, 'size') % 198000000) / 100 as decimal(18, 2)) as principal,
        hash(i, 'arrears') % 100 as arrears,
        hash(i, 'floating') % 100 < 20 as is_floating
    from range($count) as numbers (i)
)
select
    'LN' || lpad(cast(i as varchar), 10, '0') as id,
    '1000' as gl_code,
    principal,
    8 + hash(i, 'rate') % 361 * 0.05 as rate,
    case when is_floating then 'floating' end as rate_type,
    case when is_floating then date '{AS_OF}' + cast(1 + hash(i, 'reset') % 365 as integer) end as next_reset_date,
    'emi' as repayment,
    case when is_weekly then '1W' else '1M' end as frequency,
    next_due_date,
    case when is_weekly then next_due_date + 7 * (instalments - 1)
        else cast(next_due_date + to_months(instalments - 1) as date) end as maturity_date,
    case when hash(i, 'day count') % 3 = 0 then 'ACT/365' end as day_count,
    case when arrears < 9 then cast(principal * 0.04 as decimal(18, 2)) end as overdue_principal,
    case when arrears < 9 then date '{AS_OF}' - cast(
        case when arrears < 1 then 600 when arrears < 3 then 120 else 1 end + hash(i, 'since') % 85 as integer
    ) end as overdue_since,
    case when arrears < 1 then 'doubtful' when arrears < 3 then 'substandard' end as asset_class,
    case when arrears < 3 then cast(principal * 0.25 as decimal(18, 2)) end as provision
from drawn
"""
SCHEDULED_LOANS = f"""
select
    'LN' || lpad(cast(i as varchar), 10, '0') as id,
    '1000' as gl_code,
    cast((1000 + hash(i, 'size') % 50000) * {INSTALMENTS_SCHEDULED} as decimal(18, 2)) as principal,
    'schedule' as repayment
from range($count) as numbers (i)
"""
SCHEDULES = f"""
select
    'LN' || lpad(cast(i as varchar), 10, '0') as id,
    cast(date '{AS_OF}' + cast(1 + hash(i, 'day') % 28 as integer) + to_months(cast(n as integer)) as date) as due_date,
    cast(1000 + hash(i, 'size') % 50000 as decimal(18, 2)) as principal,
    cast(principal * ({INSTALMENTS_SCHEDULED} - n) * 0.0125 as decimal(18, 2)) as interest
from (
    select row // {INSTALMENTS_SCHEDULED} as i, row % {INSTALMENTS_SCHEDULED} as n
    from range($count * {INSTALMENTS_SCHEDULED}) as numbers (row)
)
"""


def write_book(root: Path, count: int, *, has_schedules: bool = False, memory: str | None = None) -> Book:
    book = Book(root)
    folder = book.extracts(AS_OF)
    folder.mkdir(parents=True)
    loans = (SCHEDULED_LOANS if has_schedules else LOANS).replace("$count", str(count))
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(f"copy ({loans}) to {literal(folder / 'positions.csv')}")
        if has_schedules:
            connection.execute(
                f"copy ({SCHEDULES.replace('$count', str(count))}) to {literal(folder / 'schedules.csv')}"
            )
        provision = "0" if has_schedules else "coalesce(sum(provision), 0)"
        ((lent, provided),) = connection.execute(f"select sum(principal), {provision} from ({loans})").fetchall()
    borrowed = round(lent * 3 / 4, 2)
    write_csv(
        folder / "positions_funding.csv",
        ["id", "gl_code", "principal", "rate", "repayment", "frequency", "maturity_date"],
        [["TL1", "2000", borrowed, 9, "equal_principal", "3M", "2033-09-30"]],
    )
    ledger = [
        ("1000", "term_loan", lent),
        ("2000", "term_borrowing", -borrowed),
        ("2100", "loan_provision", -provided),
        ("3000", "equity_capital", borrowed + provided - lent),
    ]
    write_csv(folder / "trial_balance.csv", ["gl_code", "name", "balance"], ledger)
    write_csv(root / "chart.csv", ["gl_code", "head"], [row[:2] for row in ledger])
    resources = f"resources: {{memory: {memory}}}\n" if memory else ""
    book.settings_file.write_text(f"entity: Benchmark Finance Limited\nregime: nbfc\n{resources}")
    return book
