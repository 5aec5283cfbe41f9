"""Great Expectations judges every row of the reconciliation tables that dbt built."""

import os
from dataclasses import dataclass
from typing import Any

from almanac.gate.suites import CORE_GATE, Suite
from almanac.warehouse.database import Connection, Record, query, scalar


@dataclass(frozen=True)
class Verdict:
    suite: Suite
    is_passed: bool
    rows_checked: int
    failing_rows: list[Record]


def causes(failed: list[Verdict]) -> list[Verdict]:
    """Models cannot tie to a book that does not, nor a companion to such models. Saying so would hide the cause."""
    core = [verdict for verdict in failed if verdict.suite.gate == CORE_GATE]
    return [verdict for verdict in core if not verdict.suite.checks_models] or core or failed


def parameters(connection: Connection) -> dict[str, int]:
    tolerance = int(scalar(connection, "select tolerance * 100 from extracts.settings"))
    return {"tolerance_paise": tolerance, "minus_tolerance_paise": -tolerance}


def column_sql(name: str) -> str:
    """Amounts are judged as whole paise, which compare exactly."""
    return f"cast({name.removesuffix('_paise')} * 100 as bigint)" if name.endswith("_paise") else name


def judge(connection: Connection, suites: list[Suite]) -> list[Verdict]:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig
    from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    source = context.data_sources.add_pandas("warehouse")
    verdicts = []
    for suite in suites:
        frame = _frame(connection, suite)
        definition = source.add_dataframe_asset(suite.name).add_batch_definition_whole_dataframe("all")
        expectations = [
            ExpectationConfiguration(type=kind, kwargs=arguments).to_domain_obj()
            for entry in suite.expectations
            for kind, arguments in entry.items()
        ]
        result = definition.get_batch({"dataframe": frame}).validate(
            gx.ExpectationSuite(name=suite.name, expectations=expectations),
            result_format="COMPLETE",
            expectation_parameters=parameters(connection),
        )
        failing = {index for each in result.results for index in each.result.get("unexpected_index_list") or []}
        verdicts.append(Verdict(suite, bool(result.success), len(frame), _rows(connection, suite, failing)))
    return verdicts


def _frame(connection: Connection, suite: Suite) -> Any:
    """The whole table, in the columns that the suite judges, indexed by DuckDB's row id."""
    columns = ", ".join(f"{column_sql(name)} as {name}" for name in sorted(suite.judged_columns))
    frame = connection.execute(f"select rowid as row_id, {columns} from {suite.table}").df()
    # With a named index, Great Expectations would report each failing row as a dictionary.
    return frame.set_index("row_id").rename_axis(None)


def _rows(connection: Connection, suite: Suite, row_ids: set[int]) -> list[Record]:
    if not row_ids:
        return []
    among = "select cast(unnest(string_split(?, ',')) as bigint)"
    return query(connection, f"from {suite.table} where rowid in ({among}) order by all", ",".join(map(str, row_ids)))
