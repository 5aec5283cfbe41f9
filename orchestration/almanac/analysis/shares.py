"""Each contract's share of some slots, by the models in models/analysis. The shares add up to the slots, to the paisa.

All that is built here is temporary, so a question leaves the warehouse as it was.
"""

from almanac.warehouse.database import Connection, query
from almanac.warehouse.rendering import render

WANTED = "analysis_wanted_slots"
WEIGHT = "group_id, position_key, weight"
# Rows of analysis_shares, with what names their contracts.
LABELLED = """
select positions.id, cohorts.gl_code, positions.counterparty, shares.head, shares.flow, shares.line, shares.bucket,
    shares.amount, shares.priority, shares.estimate_id, files.name as file
from ({}) as shares
inner join stg_cohorts as cohorts using (cohort_id)
left join extracts.positions on shares.position_key = positions.position_key
left join files.names as files on shares.position_key >> 40 = files.number
"""


def keep(
    connection: Connection, model: str, columns: str = "*", rows: str = "true", *parameters: object, name: str = ""
) -> None:
    """Stores the model's rows that meet a condition, under its own name unless given one, for later models to read."""
    sql = f"create or replace temp table {name or model} as select {columns} from ({render(model).sql}) where {rows}"
    connection.execute(sql, parameters)


def share_out(connection: Connection) -> None:
    """From the temporary table WANTED, makes the view analysis_shares."""
    group_slots(connection)
    weigh(connection)


def group_slots(connection: Connection) -> None:
    """Enough to say which rules placed the slots. It reads no contract."""
    keep(connection, "analysis_slot_groups")


def weigh(connection: Connection) -> None:
    (asked,) = query(
        connection,
        """
        select list(distinct cohort_id) filter (part = 'dated') as cohorts, list(distinct due_after) as starts,
            list(distinct due_by) as ends, list(distinct [due_after, due_by]) as intervals,
            bool_or(part = 'overdue') as has_arrears,
            bool_or(part not in ('dated', 'overdue')) as has_balances
        from analysis_slot_groups
        """,
    )
    # A join would evaluate every interval and position first. These filters reach the scans.
    keep(
        connection,
        "analysis_dated_weights",
        WEIGHT,
        "cohort_id in ?::ubigint[] and due_after in ?::date[] and due_by in ?::date[] "
        "and list_contains(?::date[][], [due_after, due_by])",
        *(asked[name] for name in ("cohorts", "starts", "ends", "intervals")),
    )
    undated = "true" if asked["has_balances"] else "is_in_arrears" if asked["has_arrears"] else "false"
    keep(connection, "analysis_undated_weights", WEIGHT, undated)
    _view(connection, "analysis_weights")
    keep(connection, "analysis_weighed_groups")
    _view(connection, "analysis_shares")


def _view(connection: Connection, model: str) -> None:
    connection.execute(f"create or replace temp view {model} as {render(model).sql}")
