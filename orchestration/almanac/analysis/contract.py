"""One contract's dated flows, and the rules that place them."""

from decimal import Decimal

from almanac import rulebook
from almanac.analysis.cell import rule_of
from almanac.support.errors import UnusableInput
from almanac.support.words import grouped
from almanac.warehouse.database import Connection, Record, has_table, query, scalar

FLOW_COLUMNS = ["due_date", "part", "principal", "interest", "balance"]


def position(connection: Connection, contract: str) -> Record:
    keys = query(connection, "select position_key from extracts.positions where id = ?", contract)
    if not keys:
        raise UnusableInput(f"No contract has the id {contract}. Ids are text: keep any leading zeros and prefix.")
    return query(connection, f"from stg_positions where position_key = {keys[0]['position_key']}")[0]


def terms(held: Record) -> str:
    rate = held["rate"] and f"{held['rate']:g}% {held['rate_type'] or 'fixed'}"
    if held["flat_interest"]:
        rate = f"{held['flat_rate']:g}% flat on {grouped(Decimal(held['original_amount']))}"
    elif rate and held["flat_rate"] and held["repayment"] == "emi":
        rate += f" on the balance ({held['flat_rate']:g}% flat)"
    is_capitalising = held["capitalised_until"] and held["capitalised_until"] > held["as_of"]
    described = [
        held["head"],
        held["asset_class"],
        held["repayment"],
        rate,
        held["interest_frequency"] and f"interest every {held['interest_frequency'].upper()}",
        held["advance_instalments"] and f"{held['advance_instalments']} taken in advance",
        is_capitalising and f"interest capitalised until {held['capitalised_until']} and shown when it is paid",
    ]
    return ", ".join(filter(None, described))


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
            f"select due_date, 'dated' as part, principal, interest from flow_contract_payments "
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


def values(connection: Connection, held: Record) -> list[Record]:
    """Its present value and duration, if the pack was built."""
    if not has_table(connection, "main", "alco_contract_values"):
        return []
    return query(connection, "from alco_contract_values where position_key = ?", held["position_key"])


def rules(connection: Connection, held: Record, parts: set[str]) -> list[Record]:
    regime = scalar(connection, "select regime from stg_run")
    sql = """
        select statement, estimate_id,
            treatments.flow, treatments.part, treatments.line, treatments.method, treatments.priority
        from slot_treatments as treatments
        left join (from slot_placements where basis = 'reported') using (statement, piece_id)
        where treatments.cohort_id = ? and treatments.flow != 'accrued' order by statement desc, piece_id desc
    """
    estimates = {row["estimate_id"]: row for row in query(connection, "from extracts.estimates")}
    return [
        row | rule_of(rule, estimates.get(row["estimate_id"]))
        for row in query(connection, sql, held["cohort_id"])
        for rule in rulebook.in_force(
            "slotting_rules", held["as_of"], regime=regime, statement=row["statement"], priority=str(row["priority"])
        )
        if row["part"] in parts and (row["flow"] != "provision" or held["provision"])
    ]
