"""A ledger with an account for each borrower."""

from pathlib import Path

import duckdb

from almanac.book.folders import Book
from almanac.warehouse.database import literal
from books import AS_OF, LOANS

# One account in this many holds a loan. The rest are undated: debtors by a pattern, creditors by a row each.
ACCOUNTS_TO_A_LOAN = 10
LEDGER = f"""
create table loans as select * replace ('L' || id as gl_code, null as provision) from ({{loans}});
create table ledger as
    select gl_code, principal as balance from loans
    union all
    select if(i % 2 = 0, 'D', 'C') || i, if(i % 2 = 0, 1, -1) * cast(100 + hash(i) % 9000 as decimal(18, 2))
    from range({{count}} - {{count}} // {ACCOUNTS_TO_A_LOAN}) as numbers (i);
insert into ledger select 'Capital', -sum(balance) from ledger;
"""
CHART = """
select gl_code, 'sundry_creditor' as head from ledger where regexp_matches(gl_code, '^C[0-9]')
union all values ('L*', 'term_loan'), ('D0..D99999999', 'other_asset'), ('Capital', 'equity_capital')
"""


def write_book(root: Path, count: int) -> Book:
    book = Book(root)
    folder = book.extracts(AS_OF)
    folder.mkdir(parents=True)
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(LEDGER.format(loans=LOANS.replace("$count", str(count // ACCOUNTS_TO_A_LOAN)), count=count))
        for sql, path in [
            ("from loans", folder / "positions.csv"),
            ("select gl_code, 'Account ' || gl_code as name, balance from ledger", folder / "trial_balance.csv"),
            (CHART, root / "chart.csv"),
        ]:
            connection.execute(f"copy ({sql}) to {literal(path)}")
    book.settings_file.write_text("entity: Benchmark Finance Limited\nregime: nbfc\n")
    return book
