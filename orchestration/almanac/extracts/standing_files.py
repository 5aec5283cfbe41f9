"""Which rows of the standing files belong to a reporting date."""

from datetime import date

from almanac.extracts.faults import Fault, FaultLog
from almanac.extracts.files import KEY_BITS
from almanac.extracts.sources import STANDING_MARK
from almanac.warehouse.database import Connection, literal, query

# `listed` is every file's rows. A row that cannot be read stays, so that it is refused.
KEPT = {
    "positions": """
        not is_readable or (
            coalesce(maturity_date > {as_of}, true)
            -- A leg or a commitment may be dealt before it starts.
            and (gl_code is null or coalesce(start_date <= {as_of}, true))
            and id not in (select id from {listed} where not {is_standing} and id is not null)
        )
    """,
    "schedules": """
        not is_readable or (
            id in (select id from files.positions where principal != 0)
            and id not in (select id from {listed} where not {is_standing} and id is not null)
        )
    """,
}
OF_ONE_DATE = {
    **{
        name: f"{name} != 0"
        for name in ("accrued_interest", "overdue_principal", "overdue_interest", "market_value", "fx_rate")
    },
    # Once its first period is over, it would stretch the next one.
    "interest_from": "interest_from is not null and next_due_date <= {as_of}",
}


def keep_rows_in_force(connection: Connection, as_of: date, faults: FaultLog) -> None:
    """Hides a standing file's rows for contracts that are repaid, not yet issued, or in the date's own files."""
    names = dict(connection.execute("select number, name from files.names").fetchall())
    numbers = [number for number, name in names.items() if name.startswith(STANDING_MARK)]
    if not numbers:
        return
    day, is_standing = f"date {literal(as_of)}", f"(row_key >> {KEY_BITS} in {numbers})"
    for kind, kept in KEPT.items():
        # The rows are hidden and not deleted, since a row's key is its place in its table.
        connection.execute(f"alter view files.{kind} rename to listed_{kind}")
        listed = f"files.listed_{kind}"
        connection.execute(
            f"create view files.{kind} as from {listed} where not {is_standing} union all "
            f"from {listed} where {is_standing} and ({kept.format(as_of=day, listed=listed, is_standing=is_standing)})"
        )
    unused = f"""
        select id, min(row_key) >> {KEY_BITS} as number from files.listed_schedules
        where {is_standing} and due_date > {day} and id not in (from files.filtered_ids)
            and id not in (select id from files.listed_positions where id is not null)
        group by id order by min(row_key)
    """
    for row in query(connection, unused):
        remedy = "That is right if it is repaid or not yet issued. Otherwise correct its id."
        problem = "A standing schedule was left out, as this date has no such contract"
        faults.add(Fault(problem, remedy, names[row["number"]], id=row["id"], is_warning=True))
    for column, is_stale in OF_ONE_DATE.items():
        stale = f"""
            select id, row_key >> {KEY_BITS} as number from files.positions
            where {is_standing} and {is_stale.format(as_of=day)} order by row_key
        """
        for row in query(connection, stale):
            remedy = "Leave it blank, or list the contract in each date's own file."
            problem = "A standing contract has a value that is true of one date only"
            faults.add(Fault(problem, remedy, names[row["number"]], column=column, id=row["id"], is_warning=True))
