"""The gate's verdicts that need no projection, from its own models and suites.

Great Expectations takes seconds to import, so the few kinds of expectation that the suites use are judged here.
"""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from almanac.gate.judge import MOST_ROWS, Verdict
from almanac.gate.models import Models
from almanac.gate.suites import Suite, suites
from almanac.warehouse import Connection, Record, query, scalar

# Each table that needs no projection, and the positions without which it cannot fail.
TABLES = {
    "rec_trial_balance": None,
    "rec_mapping": None,
    "rec_accounts": None,
    "rec_contracts": "repayment = 'schedule'",
    "rec_provisions": "coalesce(provision, accrued_interest, overdue_interest) is not null",
}


def _is_between(value: int | None, min_value: int | None = None, max_value: int | None = None) -> bool:
    return value is None or ((min_value is None or value >= min_value) and (max_value is None or value <= max_value))


OF_THE_COUNT: dict[str, Callable[..., bool]] = {
    "expect_table_row_count_to_equal": lambda count, value: count == value,
    "expect_table_row_count_to_be_between": _is_between,
}
OF_A_ROW: dict[str, Callable[..., bool]] = {
    "expect_column_values_to_not_be_null": lambda row, column: row[column] is not None,
    "expect_column_values_to_be_between": lambda row, column, **ends: _is_between(row[column], **ends),
    "expect_column_pair_values_a_to_be_greater_than_b": lambda row, column_a, column_b, or_equal=False: (
        None not in (row[column_a], row[column_b])
        and (row[column_a] > row[column_b] or (or_equal and row[column_a] == row[column_b]))
    ),
}


def preview(connection: Connection) -> list[Verdict]:
    """The suites that will fail. The warehouse holds the extracts, and is left as it was."""
    tolerance = int(scalar(connection, "select tolerance * 100 from extracts.settings"))
    parameters = {"tolerance_paise": tolerance, "minus_tolerance_paise": -tolerance}
    tables = [
        table
        for table, needed in TABLES.items()
        if not needed or query(connection, f"select 1 from extracts.positions where {needed} limit 1")
    ]
    # One transaction spares a write to the disk for each model.
    connection.begin()
    try:
        models = Models(connection)
        verdicts = [
            _judge(
                suite, query(connection, f"from {models.build(suite.table)} order by all limit {MOST_ROWS}"), parameters
            )
            for suite in suites()
            if suite.table in tables
        ]
    finally:
        connection.rollback()
    return [verdict for verdict in verdicts if not verdict.is_passed]


def _judge(suite: Suite, rows: list[Record], parameters: dict[str, int]) -> Verdict:
    seen, failing, is_counted = [_in_paise(row) for row in rows], set(), True
    for entry in suite.expectations:
        for kind, written in entry.items():
            arguments: dict[str, Any] = {
                name.lower(): parameters[value["$PARAMETER"]] if isinstance(value, dict) else value
                for name, value in written.items()
            }
            if kind in OF_THE_COUNT:
                is_counted &= OF_THE_COUNT[kind](len(rows), **arguments)
            else:
                failing |= {index for index, row in enumerate(seen) if not OF_A_ROW[kind](row, **arguments)}
    return Verdict(suite, is_counted and not failing, len(rows), [rows[index] for index in sorted(failing)])


def _in_paise(row: Record) -> Record:
    return row | {
        f"{name}_paise": int(value * 100) if isinstance(value, Decimal) else None for name, value in row.items()
    }
