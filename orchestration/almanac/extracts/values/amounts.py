"""Numbers as people and ledgers write them."""

from almanac.book.tables import Column
from almanac.extracts.values.sql import is_like
from almanac.warehouse.database import literal

EXACT = "decimal(38, 12)"
WRITTEN = (
    r"(?:(dr|cr)\.?)?\s*([-+(\s]*)(?:₹|rs\.?|inr)?([-(\s]*)"
    r"([0-9][0-9,' ]*(?:\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]{1,2})?"
    r"\s*(?:/-|₹|rs\.?|inr)?([-)\s]*)(dr|cr)?\.?"
)
PARTS = ["side_before", "before", "between", "digits", "exponent", "after", "side_after"]
GROUPED = r"[1-9][0-9]{0,2}([,' ][0-9]{2,3})*[,' ][0-9]{3}|[0-9]*"
NIL = r"(?i)(₹|rs\.?|inr)?[\s\x{a0}\x{202f}\x{2009}]*([-−–—]+|nil)"
STORED_AS_NUMBERS = ("DECIMAL", "DOUBLE", "BIGINT", "INTEGER", "SMALLINT", "TINYINT")
# A spreadsheet shows six digits of a number that does not fit its column.
DIGITS_KEPT_BY_A_SPREADSHEET = 6
PROBLEMS = {
    "not_a_number": ("Not a number", "Write it in digits, as in 1,23,456.78 or (1,200). Cr means credit, never crore."),
    "decimal_comma": (
        "A comma may be a decimal point",
        "If it is, set `decimal: comma` in this file's mapping; if not, correct it.",
    ),
    "cut_amount": (
        "A spreadsheet has cut this amount short",
        "Export it again with the column formatted as a number.",
    ),
    "has_side": ("Not a number", "Write it in plain digits."),
    "not_whole": ("Not a whole number", "Write it in plain digits."),
}


def plain(column: Column, text: str, *, has_decimal_comma: bool) -> str:
    sign, cast = "-?" if column.lowest < 0 else "", f"cast({text} as {column.sql_type})"
    if column.kind == "amount" and not has_decimal_comma:
        fraction = r"(\.[0-9]{1,2}0*)?"
        return f"""case
            when {text} = '' then null
            when {is_like(text, sign + "[0-9]{1,15}" + fraction)} then {cast}
            when {is_like(text, sign + "[1-9][0-9]{0,2}(,[0-9]{2,3}){0,3},[0-9]{3}" + fraction)}
                then cast(replace({text}, ',', '') as {column.sql_type})
        end"""
    digits = "[0-9]{1,8}" + ("" if has_decimal_comma or column.kind == "count" else r"(\.[0-9]+)?")
    return f"case when {is_like(text, digits)} then case when {cast} <= {column.highest} then {cast} end end"


def stored(column: Column, cell: str, stored_as: str) -> str:
    """A Parquet number that the column holds exactly."""
    value = f"try_cast({cell} as {column.sql_type})"
    is_exact = f"try_cast({value} as {stored_as}) = {cell}"
    return f"case when {value} between {column.lowest} and {column.highest} and {is_exact} then {value} end"


def out_of_range(column: Column, number: str) -> str:
    below = "negative" if column.lowest == 0 else "range"
    return f"case when {number} < {column.lowest} then '{below}' when {number} > {column.highest} then 'range' end"


def steps(column: Column, *, has_decimal_comma: bool) -> list[str]:
    """An amount's value is the number as written, beside its `side`: its sign and unit depend on more than its cell."""
    text = "lower(translate(clean, '\u00a0\u202f\u2009\u2212\u2013\u2014', '   ---'))"
    if column.kind == "percent":
        text = f"regexp_replace({text}, '%$', '')"
    if has_decimal_comma:
        # The point of Rs. and Dr. is not one of the number's marks.
        text = rf"translate(regexp_replace({text}, '(rs|dr|cr)\.', '\1', 'g'), ',.', '.,')"
    read = [
        f"trim(replace({text}, '(-)', '-')) as written",
        f"regexp_extract(written, {literal(f'^{WRITTEN}$')}, {PARTS}) as part",
        r"""split_part(trim(part.digits), '.', 1) as whole, split_part(trim(part.digits), '.', 2) as fraction,
            regexp_replace(part.before || part.between || part.after, '\s', '', 'g') as marks,
            nullif(part.side_before || part.side_after, '') as side""",
        r"'0' || translate(whole, ', ''', '') || '.' || fraction || '0' || part.exponent as digits",
        f"""if(marks in ('-', '()'), -1, 1) * case
            when try_cast(digits as double) >= 1e17 then cast(1e17 as {EXACT})
            when try_cast(digits as double) < 1e-13 then 0
            else try_cast(digits as {EXACT}) end as number""",
        f"""case
            when {is_like("written", NIL)} then null
            when part.digits = '' or length(written) >= 60 or number is null or not {is_like("whole", GROUPED)}
                or marks not in ('', '+', '-', '()') or length(side) > 2
                then if({is_like("written", "-?[0-9. ]*[0-9],[0-9]+%?")}, 'decimal_comma', 'not_a_number')
            when part.exponent != '' and length(fraction) = {DIGITS_KEPT_BY_A_SPREADSHEET - 1} and abs(number) >= 1e10
                then 'cut_amount'
        end as misspelt""",
    ]
    if column.kind == "amount":
        return [*read, "misspelt as problem, if(part.digits != '', number, null) as value"]
    is_whole = column.kind == "count"
    return [
        *read,
        f"""coalesce(misspelt, case
            when {is_whole} and (side is not null or number != floor(number)) then 'not_whole'
            when side is not null then 'has_side'
            else {out_of_range(column, "number")}
        end) as problem""",
        f"if(problem is null and part.digits != '', cast(cast(number as varchar) as {column.sql_type}), null) as value",
    ]
