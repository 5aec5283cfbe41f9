"""Running the row rules, and quoting each fault from its file as it is written there."""

from almanac.book.tables import TABLES, Table
from almanac.extracts import derived
from almanac.extracts.containers.sheet import Row
from almanac.extracts.contract_terms import over_contracts
from almanac.extracts.faults import Fault, FaultLog
from almanac.extracts.files import KEY_BITS, FileLoader
from almanac.extracts.row_rules import RowRule, can_arise, row_rules
from almanac.warehouse.database import Connection, batches, scalar


def _row(loader: FileLoader, key: int) -> Row:
    return loader.files[key >> KEY_BITS].sheet.quoter.row(key % (1 << KEY_BITS))


def _fault(loader: FileLoader, key: int, rule: RowRule, contract: str | None, value: object) -> Fault:
    file = loader.files[key >> KEY_BITS]
    reader, number, text = file.reader, None, "" if value is None else str(value)
    # Rereading a large clean file is worth it for a refusal, but not for a warning.
    if not (rule.is_warning and contract):
        number, cells = _row(loader, key)
        text = cells[reader.places[rule.column]] if rule.column in reader.places else text
    return Fault(
        rule.problem, rule.remedy, reader.name, number, reader.label(rule.column), text, contract, rule.is_warning
    )


def check_rows(connection: Connection, loader: FileLoader, faults: FaultLog) -> None:
    for table in TABLES.values():
        if not loader.of_kind(table.name):
            continue
        if table.name == "positions":
            _derive(connection, loader, faults)
        if table.unique:
            _check_unique(connection, table, loader, faults)
        if table.name in row_rules() and not (table.name == "schedules" and "positions" in loader.incomplete):
            rows, rules = row_rules()[table.name]
            possible = [rule for rule in rules if can_arise(rule.needs, loader.given(table.name))]
            _check_rules(connection, table, rows, possible, loader, faults)


def _derive(connection: Connection, loader: FileLoader, faults: FaultLog) -> None:
    for file in loader.files:
        if names := derived.derived_from(file.reader.columns):
            table, rows = file.sheet.table, loader.select(file, "rowid as row_id")
            rows = f"select * replace (regexp_replace(tenure, '([0-9])$', '\\1m') as tenure) from ({rows})"
            if _check_rules(connection, file.reader.table, rows, derived.REFUSALS, loader, faults):
                broken = " or ".join(f"({rule.condition})" for rule in derived.REFUSALS)
                refused = f"select row_id from ({rows}) where {broken}"
                connection.execute(f"update {table} set is_readable = false where rowid in ({refused})")
            derived.derive(connection, table, rows, names)


def _check_rules(
    connection: Connection, table: Table, relation: str, rules: list[RowRule], loader: FileLoader, faults: FaultLog
) -> bool:
    """Whether any row is refused."""
    errors = faults.errors
    broken = " | ".join(f"case when {rule.condition} then {1 << bit} else 0 end" for bit, rule in enumerate(rules))
    columns = list(dict.fromkeys(rule.column for rule in rules))
    sql = f"""
        select row_key, cast(0 as bigint) | {broken} as broken, {"id" if "id" in table.columns else "null"},
            {", ".join(f"cast({column} as varchar)" for column in columns)}
        from ({relation}) where is_readable and broken != 0 order by row_key
    """
    for key, bits, contract, *values in batches(connection, over_contracts(sql, loader)):
        for bit, rule in enumerate(rules):
            if bits >> bit & 1:
                faults.add(_fault(loader, key, rule, contract, values[columns.index(rule.column)]))
    return faults.errors > errors


def _check_unique(connection: Connection, table: Table, loader: FileLoader, faults: FaultLog) -> None:
    keys, first = ", ".join(table.unique), table.unique[0]
    repeated = f"select {keys} from files.{table.name} where {first} is not null group by all having count(*) > 1"
    # Distinct hashes prove distinct keys, in half the time.
    if scalar(connection, f"select count(*) = count(distinct hash({keys})) from files.{table.name}"):
        return
    same = " and ".join(f"repeated.{key} is not distinct from listed.{key}" for key in table.unique)
    sql = f"""
        select row_key, listed.{first}, min(row_key) over (partition by
            {", ".join(f"listed.{key}" for key in table.unique)})
        from files.{table.name} as listed semi join ({repeated}) as repeated on {same} order by row_key
    """
    first_rows = {}
    for key, value, first_key in batches(connection, sql):
        if key == first_key:
            first_rows[key] = _row(loader, key)[0]
            continue
        advice = "If two systems use the same numbers, give one file an `id_prefix:`." if first == "id" else "Keep one."
        remedy = (
            f"It is also in {loader.files[first_key >> KEY_BITS].reader.name}, row {first_rows[first_key]}. {advice}"
        )
        faults.add(_fault(loader, key, RowRule(first, f"The same {first} appears twice", remedy, ""), None, value))
