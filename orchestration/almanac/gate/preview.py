"""The gate's verdicts that need no projection, from its own models and suites.

Great Expectations takes seconds to import, so the few kinds of expectation that the suites use are judged here, in SQL.
"""

from collections.abc import Callable

from almanac.gate.judge import Verdict, column_sql, parameters
from almanac.gate.suites import Suite, suites
from almanac.warehouse.database import Connection, query
from almanac.warehouse.rendering import Models

# Each table that needs no projection, and the positions without which it cannot fail.
TABLES = {
    "rec_trial_balance": None,
    "rec_mapping": None,
    "rec_accounts": None,
    "rec_schedules": "repayment = 'schedule'",
    "rec_provisions": "coalesce(provision, accrued_interest, overdue_interest) is not null",
}


def _between(value: str, min_value: int | None = None, max_value: int | None = None) -> str:
    ends = [f"{value} {sign} {end}" for sign, end in ((">=", min_value), ("<=", max_value)) if end is not None]
    return f"coalesce({' and '.join(ends)}, true)"


OF_THE_COUNT: dict[str, Callable[..., str]] = {
    "expect_table_row_count_to_equal": lambda value: f"count(*) = {value}",
    "expect_table_row_count_to_be_between": lambda **ends: _between("count(*)", **ends),
}
OF_A_ROW: dict[str, Callable[..., str]] = {
    "expect_column_values_to_not_be_null": lambda column: f"{column_sql(column)} is not null",
    "expect_column_values_to_be_between": lambda column, **ends: _between(column_sql(column), **ends),
    "expect_column_pair_values_a_to_be_greater_than_b": lambda column_a, column_b, or_equal=False: (
        f"coalesce({column_sql(column_a)} {'>=' if or_equal else '>'} {column_sql(column_b)}, false)"
    ),
}


def preview(connection: Connection) -> list[Verdict]:
    """The suites that will fail. The warehouse holds the extracts, and is left as it was."""
    tables = [
        table
        for table, needed in TABLES.items()
        if not needed or query(connection, f"select 1 from extracts.positions where {needed} limit 1")
    ]
    # One transaction spares a write to the disk for each model.
    connection.begin()
    try:
        models = Models(connection)
        verdicts = [_judge(connection, suite, models.build(suite.table)) for suite in suites() if suite.table in tables]
    finally:
        connection.rollback()
    return [verdict for verdict in verdicts if not verdict.is_passed]


def book_suites() -> list[Suite]:
    return [suite for suite in suites() if suite.table in TABLES]


def foresees_failure(connection: Connection) -> bool:
    """For a warehouse in which the tables are built."""
    return not all(_judge(connection, suite, suite.table).is_passed for suite in book_suites())


def _judge(connection: Connection, suite: Suite, table: str) -> Verdict:
    known, of_the_count, of_a_row = parameters(connection), ["true"], ["true"]
    for entry in suite.expectations:
        for kind, written in entry.items():
            arguments = {
                name.lower(): known[value["$PARAMETER"]] if isinstance(value, dict) else value
                for name, value in written.items()
            }
            if kind in OF_THE_COUNT:
                of_the_count.append(OF_THE_COUNT[kind](**arguments))
            else:
                of_a_row.append(OF_A_ROW[kind](**arguments))
    (counted,) = query(connection, f"select count(*) as checked, {' and '.join(of_the_count)} as is_met from {table}")
    failing = query(connection, f"from {table} where not ({' and '.join(of_a_row)}) order by all")
    return Verdict(suite, counted["is_met"] and not failing, counted["checked"], failing)
