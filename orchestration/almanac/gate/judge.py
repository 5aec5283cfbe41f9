"""Great Expectations judges every row of the reconciliation tables that dbt built."""

from dataclasses import dataclass

from almanac.gate.examiner import EXAMINER, Paper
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
    verdicts, known = [], parameters(connection)
    for suite in suites:
        judged = ", ".join(f"{column_sql(name)} as {name}" for name in sorted(suite.judged_columns))
        columns = connection.execute(f"select rowid as row_id, {judged} from {suite.table}").fetchnumpy()
        row_ids = columns.pop("row_id")
        (mark,) = EXAMINER.ask(Paper(suite.name, suite.expectations, known, row_ids, columns))
        verdicts.append(Verdict(suite, mark.is_passed, len(row_ids), _rows(connection, suite, mark.failing_row_ids)))
    return verdicts


def _rows(connection: Connection, suite: Suite, row_ids: set[int]) -> list[Record]:
    if not row_ids:
        return []
    among = "select cast(unnest(string_split(?, ',')) as bigint)"
    return query(connection, f"from {suite.table} where rowid in ({among}) order by all", ",".join(map(str, row_ids)))
