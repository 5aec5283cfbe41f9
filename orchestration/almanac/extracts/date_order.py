"""Whether a file's dates are day first or month first, decided from all of them before any is read."""

from collections.abc import Collection

from almanac.extracts.quoting import Found, Quoter
from almanac.extracts.reader import SheetReader
from almanac.extracts.row_roles import IS_RECORD
from almanac.warehouse.database import Connection, scalar

NUMERIC = r"^\s*(\d{1,2})[-/. ](\d{1,2})[-/. ]\d{2}"


def date_order(
    connection: Connection, reader: SheetReader, scanned: str, spelt: Collection[str], quoter: Quoter
) -> tuple[str | None, list[Found]]:
    in_file = {*reader.places, *(name for case in reader.mapping.when for name in case.columns)}
    dated = [name for name in reader.given if name in in_file and reader.table.columns[name].kind == "date"]
    if reader.mapping.date_order or not set(dated).intersection(spelt):
        return reader.mapping.date_order, []
    texts = " union all ".join(
        f"select '{name}' as name, {name}_text as text, min(place) as place"
        f" from {scanned} where {IS_RECORD} group by all"
        for name in dated
        if name in spelt
    )
    rows = connection.execute(f"""
        select case
            when second <= 12 and first between 13 and 31 then 'day_first'
            when first <= 12 and second between 13 and 31 then 'month_first'
        end as proof, min((place, name, text))
        from (
            select *, try_cast(regexp_extract(text, '{NUMERIC}', 1) as integer) as first,
                try_cast(regexp_extract(text, '{NUMERIC}', 2) as integer) as second
            from ({texts})
        ) where first is not null group by all
    """).fetchall()
    proofs = {proof: where for proof, where in rows if proof}
    if len(proofs) == 2:
        (day_place, _, day_text), (place, name, _) = proofs["day_first"], proofs["month_first"]
        remedy = f"Row {quoter.row(day_place)[0]} has '{day_text}', day first. Export the file again with one order."
        return None, [Found(place, name, "Dates are written both day first and month first", remedy)]
    if reader.header.sheet.is_workbook and proofs and len(rows) == 1 and _could_be_swapped(connection, scanned, dated):
        ((place, name, _),) = proofs.values()
        remedy = "Its other dates may have day and month swapped. Export again, or set `date_order:` to vouch for them."
        problem = "A spreadsheet left only the dates after the 12th as text"
        return next(iter(proofs)), [Found(place, name, problem, remedy)]
    return next(iter(proofs), None), []


def _could_be_swapped(connection: Connection, scanned: str, dated: list[str]) -> bool:
    """Excel set to the other order turns 05-10-2026 into 10 May, and leaves 25-10-2026 as text."""
    cells = [
        f"coalesce({name}, if({name}_text like '____-__-__', try_cast({name}_text as date), null))" for name in dated
    ]
    days = f"select unnest([{', '.join(cells)}]) as cell from {scanned} where {IS_RECORD}"
    return bool(scalar(connection, f"select bool_or(day(cell) != month(cell)) and max(day(cell)) <= 12 from ({days})"))
