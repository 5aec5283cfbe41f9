"""One contract's dated flows, and the rules that place them."""

from almanac import rulebook
from almanac.answers.cell import rule_of
from almanac.errors import UnusableInput
from almanac.warehouse import Connection, Record, query, scalar

FLOW_COLUMNS = ["due_date", "part", "principal", "interest", "balance"]


def position(connection: Connection, contract: str) -> Record:
    keys = query(connection, "select position_key from extracts.positions where id = ?", contract)
    if not keys:
        raise UnusableInput(f"No contract has the id {contract}. Ids are text: keep any leading zeros and prefix.")
    return query(connection, f"from stg_positions where position_key = {keys[0]['position_key']}")[0]


def flows(connection: Connection, held: Record) -> list[Record]:
    rows = [
        {
            "due_date": held["arrears_since"],
            "part": "overdue",
            "principal": held["principal_overdue"],
            "interest": held["interest_overdue"],
        },
        {"due_date": None, "part": "minimum", "principal": held["principal_minimum"], "interest": 0},
    ]
    if held["timing"] == "dated":
        sql = (
            f"select due_date, 'dated' as part, principal, interest from dated_flows "
            f"where position_key = {held['position_key']}"
        )
        rows += query(connection, f"{sql} order by due_date")
    else:
        rows.append({"due_date": None, "part": held["timing"], "principal": held["principal_remaining"], "interest": 0})
    balance = held["principal"]
    return [
        row | {"balance": (balance := balance - row["principal"])}
        for row in rows
        if row["principal"] or row["interest"]
    ]


def rules(connection: Connection, held: Record, parts: set[str]) -> list[Record]:
    regime = scalar(connection, "select regime from stg_run")
    sql = """
        select statement, estimate_id,
            treatments.flow, treatments.part, treatments.line, treatments.method, treatments.priority
        from treatments left join (from placements where basis = 'reported') using (statement, piece_id)
        where treatments.cohort_id = ? and treatments.flow != 'accrued' order by statement desc, piece_id desc
    """
    estimates = {row["estimate_id"]: row for row in query(connection, "from extracts.estimates")}
    return [
        row | rule_of(rule, estimates.get(row["estimate_id"]))
        for row in query(connection, sql, held["cohort_id"])
        for rule in rulebook.rows(
            "slotting_rules", regime=regime, statement=row["statement"], priority=str(row["priority"])
        )
        if row["part"] in parts and (row["flow"] != "provision" or held["provision"])
    ]
