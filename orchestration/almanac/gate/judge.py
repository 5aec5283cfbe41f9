"""Great Expectations judges the reconciliation tables that dbt built."""

import os
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from almanac.gate.suites import Suite
from almanac.warehouse import Connection, Record, query, scalar

# Only a failing table can be longer, and then these rows are enough to fail it.
MOST_ROWS = 100_000


@dataclass(frozen=True)
class Verdict:
    suite: Suite
    is_passed: bool
    rows_checked: int
    failing_rows: list[Record]


def judge(connection: Connection, suites: list[Suite]) -> list[Verdict]:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig
    from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    source = context.data_sources.add_pandas("warehouse")
    tolerance = int(scalar(connection, "select tolerance * 100 from extracts.settings"))
    verdicts = []
    for suite in suites:
        rows = query(connection, f"select * from {suite.table} order by all limit {MOST_ROWS}")
        types = {row[0]: row[1] for row in connection.execute(f"describe {suite.table}").fetchall()}
        definition = source.add_dataframe_asset(suite.name).add_batch_definition_whole_dataframe("all")
        expectations = [
            ExpectationConfiguration(type=kind, kwargs=arguments).to_domain_obj()
            for entry in suite.expectations
            for kind, arguments in entry.items()
        ]
        result = definition.get_batch({"dataframe": _frame(rows, types)}).validate(
            gx.ExpectationSuite(name=suite.name, expectations=expectations),
            result_format="COMPLETE",
            expectation_parameters={"tolerance_paise": tolerance, "minus_tolerance_paise": -tolerance},
        )
        failing = {index for each in result.results for index in each.result.get("unexpected_index_list") or []}
        verdicts.append(Verdict(suite, bool(result.success), len(rows), [rows[index] for index in sorted(failing)]))
    return verdicts


def _frame(rows: list[Record], types: dict[str, str]) -> Any:
    """Amounts go in as whole paise, which pandas compares exactly."""
    import pandas as pd

    def paise(amount: Decimal | None) -> int | None:
        return None if amount is None else int(amount * 100)

    columns = {}
    for name, kind in types.items():
        values = [row[name] for row in rows]
        if kind.startswith("DECIMAL"):
            columns[f"{name}_paise"] = pd.Series([paise(value) for value in values], dtype="Int64")
        else:
            columns[name] = pd.Series(values, dtype="Int64" if kind == "BIGINT" else object)
    return pd.DataFrame(columns)
