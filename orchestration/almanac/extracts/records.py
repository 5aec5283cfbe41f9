"""Finishing a scanned file: the texts that were not plain are spelt out, and amounts get their signs and units."""

from collections.abc import Collection

from almanac import rulebook
from almanac.extracts import signs
from almanac.extracts.reader import SheetReader
from almanac.extracts.scanning import finished, unread
from almanac.extracts.values.spellings import Habits, spelt_out
from almanac.extracts.values.sql import SPACE, listed, stepped
from almanac.warehouse.database import Connection, create_table

WARNINGS = ("rounded",)


def spell_out(
    connection: Connection, reader: SheetReader, scanned: str, names: Collection[str], habits: Habits
) -> None:
    """Makes the table NAME_spellings for each of `names`."""
    for name in names:
        texts = f"(select distinct {name}_text as text from {scanned} where {name}_text is not null)"
        sql = spelt_out(reader.table.columns[name], texts, reader.mapping.values.get(name, {}), habits)
        connection.execute(f"create or replace temp table {name}_spellings as {sql}")


def records(
    connection: Connection, reader: SheetReader, scanned: str, spelt: Collection[str], *, has_totals: bool
) -> str:
    """Every row with its `place`, its typed values, and its `problems` as words such as rate:not_a_number."""
    columns = reader.table.columns
    amounts = [name for name in reader.given if columns[name].kind == "amount"]
    signed = [name for name in amounts if name in spelt or signs.has_signs(reader)]
    joined = ["place", "role", "is_kept", "bad_filter", *unread(reader)]
    for name in reader.given:
        joined += _joined(reader, name, is_spelt=name in spelt)
    joins = " ".join(f"left join {name}_spellings on {name}_text = {name}_spellings.text" for name in spelt)
    relation = f"(select {', '.join(joined)} from {scanned} as scanned {joins})"
    if signs.needs_sides(reader) and signed:
        relation = _with_sides(connection, reader, scanned, spelt, relation)
    steps = [f"{signs.exact(reader, name)} as {name}_exact" for name in signed]
    steps = [", ".join(steps)] if steps else []
    problems = {name: _problem(reader, name, name in spelt, name in signed) for name in reader.given}
    problems = {name: problem for name, problem in problems.items() if problem}
    if problems:
        steps.append(", ".join(f"{problem} as {name}_fault" for name, problem in problems.items()))
    is_readable = [f"({name}_fault is null or {name}_fault in ({listed(WARNINGS)}))" for name in problems]
    named = [f"'{name}:' || {name}_fault" for name in problems]
    selected = [
        "place, role, is_kept, bad_filter",
        f"{' and '.join(is_readable) or 'true'} as is_readable",
        f"concat_ws(' ', {', '.join(named) or 'null'}) as problems",
        *(f"{_value(reader, name, name in signed)} as {name}" for name in reader.given),
        *unread(reader),
    ]
    if has_totals:
        selected += [f"{signs.net(reader, name)} as {name}_net" for name in reader.amounts]
    if reader.table.name == "trial_balance":
        selected += [f"{name}_indent" for name in ("gl_code", "name") if name in reader.given]
    return f"select {', '.join(selected)} from {stepped(relation, steps)}"


def _joined(reader: SheetReader, name: str, *, is_spelt: bool) -> list[str]:
    column, own, spelling = reader.table.columns[name], f"scanned.{name}", f"{name}_spellings"
    value = f"{spelling}.value" if column.kind == "amount" else finished(reader, name, f"{spelling}.value")
    if column.kind == "amount" and name in reader.table.required:
        value = f"if({spelling}.is_nil, 0, {value})"
    found = [f"{f'coalesce({own}, {value})' if is_spelt else own} as {name}_value"]
    found += [f"{spelling}.problem as {name}_problem"] if is_spelt else []
    if column.kind == "amount":
        found.append(f"cast({f'{spelling}.side' if is_spelt else 'null'} as varchar) as {name}_side")
    if reader.table.name == "trial_balance" and name in ("gl_code", "name"):
        found.append(f"coalesce(length(regexp_extract({name}_text, '^{SPACE}*')), 0) as {name}_indent")
    return found


def _with_sides(
    connection: Connection, reader: SheetReader, scanned: str, spelt: Collection[str], relation: str
) -> str:
    """Adds `is_asset`, by the row's account in the chart or else by its own head."""
    outflows = [name for name, head in rulebook.heads().items() if head.side != "inflow"]
    by_head = f"coalesce(head_value not in ({listed(outflows)}), true)" if "head" in reader.given else "true"
    if "gl_code" not in reader.given:
        return f"(select *, {by_head} as is_asset from {relation})"
    used = f"select gl_code from {scanned}" + (" union select value from gl_code_spellings" * ("gl_code" in spelt))
    codes = connection.execute(f"select distinct gl_code from ({used}) where gl_code is not null").fetchall()
    sides = [{"code": code, "is_debit": reader.chart.is_asset(code)} for (code,) in codes if reader.chart.has(code)]
    create_table(connection, "files.sides", {"code": "varchar", "is_debit": "boolean"}, sides)
    joined = f"{relation} left join files.sides on gl_code_value = code"
    return f"(select *, coalesce(is_debit, {by_head}) as is_asset from {joined})"


def _problem(reader: SheetReader, name: str, is_spelt: bool, is_signed: bool) -> str | None:
    found = [f"{name}_problem"] if is_spelt else []
    if is_signed:
        found.append(signs.problem(reader, name))
    if is_signed and is_spelt:
        error = f"abs(round({name}_exact, 2) - {name}_exact)"
        found.append(f"case when {error} != 0 then if({error} > abs({name}_exact) * 1e-14, 'rounded', null) end")
    if is_spelt and name in reader.table.required:
        found.append(f"case when {name}_value is null then 'blank' end")
    return f"coalesce({', '.join(found)})" if found else None


def _value(reader: SheetReader, name: str, is_signed: bool) -> str:
    if not is_signed:
        return f"{name}_value"
    amount = f"try_cast(round({name}_exact, 2) as {reader.table.columns[name].sql_type})"
    return f"if({name}_fault is null or {name}_fault in ({listed(WARNINGS)}), {finished(reader, name, amount)}, null)"
