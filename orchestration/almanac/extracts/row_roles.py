"""What each row of a sheet is: a record, a total, or layout such as a page heading or a ruled line."""

import re
from collections.abc import Collection
from enum import IntEnum

from almanac.extracts.cells import Cells
from almanac.extracts.containers.sheet import Row
from almanac.extracts.reader import SheetReader
from almanac.extracts.values.amounts import WRITTEN
from almanac.extracts.values.sql import SPACE, is_like, listed
from almanac.warehouse.database import Connection, literal

# Spaces, punctuation and box drawing. Unicode's classes would say so better, but take long to compile.
MARKS = r"[\x00-/:-@\[-`{-\x{bf}\x{2000}-\x{2bff}\x{feff}]*"
TOTAL = rf"(?is){MARKS}(grand|sub|page|net)?[\s-]*totals?\b({MARKS}|\s+(for|of)\b.*)"
MENTIONS_TOTAL = r"(?i)(\b|sub)totals?\b|^\W*((overall )?result|sum|grand tot)\W*$"
# No contract's id ends so, though a ledger account's name may.
ENDS_IN_TOTAL = r"(?is).*\s(sub)?totals?\W*"
CARRIED = rf"(?i)\s*((total|balance)\s+)?(carried (over|forward)|brought forward|[bc]/f){MARKS}"
LAYOUT = (
    rf"{MARKS}(|page{MARKS}(no{MARKS})?\d+(\s*(of|/)\s*\d+)?|end of (the )?(report|statement|file)"
    r"|(total )?(no\.?|number) of (accounts|a/cs|records|rows)\W*\d+|(prepared|checked|verified) by\b\D*"
    rf"|(report )?(printed|generated|run|exported) (on|by|at|date)\b.*|\d+ (rows?|records?) (selected|affected)){MARKS}"
)
# Ends in a digit, or is one word with a digit in it.
LIKE_A_CODE = r"[0-9]$|^\S*[0-9]\S*$"
# Nearly every id, and a quick test of the same.
USUAL_CODE = r"[A-Za-z/_-]{0,4}[0-9][0-9/_-]*"
# Beyond these, a column that is not read is not looked at, so DuckDB can pass over it.
COLUMNS_SEEN = 24


class Role(IntEnum):
    RECORD = 0
    LAYOUT = 1
    TOTAL = 2
    # It has no key, or one such as Total Gas Ltd. It is a total if it equals one.
    MAY_BE_TOTAL = 3


IS_RECORD = f"role = {Role.RECORD} and is_kept"


def role(reader: SheetReader, cells: Cells) -> str:
    header = reader.header
    seen = sorted({*range(min(len(cells.types), COLUMNS_SEEN)), *reader.places.values()})

    def shapes(rows: list[Row]) -> set[str]:
        texts = (" ".join(row[index] for index in seen if index < len(row)) for _, row in rows)
        return {" ".join(text.lower().split()) for text in texts}

    index = reader.places.get(reader.table.key)
    key = "''" if index is None else f"coalesce({cells.text(index)}, '')"
    is_keyless = is_like(key, f"{SPACE}*")
    has_value = {each: f"c{each} != ''" if cells.types[each] == "VARCHAR" else f"c{each} is not null" for each in seen}
    usual = [has_value[each] for each in dict.fromkeys([*reader.places.values(), *seen])][:3]
    filled = " + ".join(f"if({each}, 1, 0)" for each in has_value.values())
    joined = f"concat_ws(' ', {', '.join(map(cells.text, seen))})"
    shape = rf"trim(regexp_replace(lower({joined}), '{SPACE}+', ' ', 'g'))"
    has_amount = " or ".join(
        is_like(f"lower(trim(coalesce({cells.text(each)}, '')))", WRITTEN) for each in reader.amounts.values()
    )
    titles = {re.sub(r"\d+", "", title) for title in shapes(header.titles)} - {""}
    is_aside = is_like(shape, rf"{MARKS}cont(inue)?d\b.*")
    if header.sheet.is_printed and reader.amounts and reader.table.name != "trial_balance":
        # A branch's heading, or the rest of a name that was too long for its column.
        is_aside += f" or not regexp_matches({key}, '[0-9]') or contains({shape}, ':')"
    is_layout = rf"""
        {shape} in ({listed(shapes(header.rows))}) or {is_like(shape, LAYOUT)}
        or (regexp_replace({shape}, '\d+', '', 'g') in ({listed(titles) or "null"}) or {is_aside})
        and not ({has_amount or "false"})
    """
    mentions_total = f"regexp_matches({key}, {literal(MENTIONS_TOTAL)})"
    is_total = is_like(key, TOTAL) + (f" or {is_like(key, ENDS_IN_TOTAL)}" if reader.table.key == "id" else "")
    # Its label is in a column of serial numbers, and the count of rows may stand where an id would.
    first = cells.text(0)
    labelled_aside = f"""
        when strlen({first}) >= 5 and {is_like(first, TOTAL)} and not {is_keyless} and not ({is_total})
            then {Role.MAY_BE_TOTAL}
    """
    totals = f"""
        when {is_like(key, CARRIED)} then {Role.LAYOUT}
        when {is_total} or ({is_keyless} and regexp_matches({joined}, {literal(MENTIONS_TOTAL)}))
            then {Role.TOTAL}
        when {mentions_total} or ({is_keyless} and {index is not None}) then {Role.MAY_BE_TOTAL}
    """
    return f"""cast(case
        {labelled_aside if index and reader.amounts else ""}
        when {" and ".join(usual)} and {len(usual) == 3} and {is_like(key, USUAL_CODE)} then {Role.RECORD}
        when {filled} >= 3 and regexp_matches({key}, '{LIKE_A_CODE}')
            and not regexp_matches({key}, '(?i)total') then {Role.RECORD}
        when {is_layout} then {Role.LAYOUT}
        {totals if reader.amounts else ""}
        else {Role.RECORD}
    end as tinyint)"""


def among(places: Collection[int]) -> str:
    """As one text, since a list of a million literals takes DuckDB long to parse."""
    return f"(select cast(unnest(string_split('{','.join(map(str, places))}', ',')) as bigint))"


def set_role(connection: Connection, table: str, new: Role, places: Collection[int]) -> None:
    if places:
        connection.execute(f"update {table} set role = {new} where place in {among(places)}")
