"""Identifiers, and the words that stand for a choice."""

import re

from almanac.book.settings.fields import LONGEST_TERM
from almanac.book.tables import Column
from almanac.extracts import bounds
from almanac.extracts.values.sql import is_like, listed, looked_up

EXPONENT = r"[0-9]([.,][0-9]+[eE][+]?|[eE][+])[0-9]+"
SPREADSHEET_ERROR = r"#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!|CALC!|ERROR!|GETTING_DATA|#+)|Err:\d{3}"
# No space or invisible mark at either end, and no spreadsheet error.
PLAIN_TEXT = r"(?s)[$-~](.*[!-~])?"
# Whatever a spreadsheet may have made of a number.
DOUBTFUL_ID = r"^[^0-9A-Za-z]|[^!-~]$|\.0$|^[0-9][.,][0-9]+[eE]|[eE]\+|^Err:"
BARE_NUMBER = r"([0-9]+)(\.0+)?"
PLAIN_TERMS = ["1d", "7d", "14d", "15d", "28d", "30d", "1w", "2w", "4w", "1m", "2m", "3m", "4m", "6m", "12m", "1y"]
PERIODS = {
    "daily": "1d", "weekly": "1w", "fortnightly": "2w", "biweekly": "2w", "monthly": "1m", "bimonthly": "2m",
    "quarterly": "3m", "halfyearly": "6m", "semiannual": "6m", "semiannually": "6m",
    "yearly": "1y", "annual": "1y", "annually": "1y",
}  # fmt: skip
AT_MATURITY = ["atmaturity", "onmaturity", "maturity", "bullet", "onetime"]
SYNONYMS = {
    "variable": "floating", "float": "floating", "debit": "dr", "d": "dr", "credit": "cr", "c": "cr",
    "actual365": "ACT/365", "act365f": "ACT/365", "actual360": "ACT/360", "actualactual": "ACT/ACT", "30e360": "30/360",
}  # fmt: skip
FLAGS = dict.fromkeys(["true", "yes", "y", "1", "t"], True) | dict.fromkeys(["false", "no", "n", "0", "f"], False)
LETTERS = r"regexp_replace(lower(clean), '[^0-9a-z\x{c0}-\x{1fff}]', '', 'g')"
PROBLEMS = {
    "exponent": (
        "A spreadsheet has turned an id into an exponent, and its digits are lost",
        "Export the file again with this column formatted as text.",
    ),
    "error": ("A cell holds a spreadsheet error", "Correct the formula that fills it."),
    "flag": ("Not a yes or a no", "Write true or false."),
    "currency": ("Not a currency", "Write its three letters, as in USD."),
    "frequency": ("Not a frequency", "Write a number and D, W, M or Y, as in 1M, or a word such as monthly."),
    "tenure": ("Not a tenure", "Write a number of months, or a number and D, W, M or Y, up to 100 years."),
}


def plain(column: Column, text: str) -> str:
    fits = f"strlen({text}) between 1 and {bounds.FIELD_CHARACTERS}"
    is_plain, value = {
        "id": (f"{fits} and not regexp_matches({text}, '{DOUBTFUL_ID}')", text),
        "text": (f"{fits} and {is_like(text, PLAIN_TEXT)} and not starts_with({text}, 'Err:')", text),
        "choice": (f"{text} in ({listed(column.choices)})", text),
        "currency": (is_like(text, "[A-Z]{3}"), text),
        "flag": (f"lower({text}) in ('true', 'false')", f"lower({text}) = 'true'"),
        "frequency": (f"lower({text}) in ({listed(PLAIN_TERMS)})", f"lower({text})"),
        "tenure": (is_like(text, "[1-9][0-9]{0,2}"), text),
    }[column.kind]
    return f"case when {is_plain} then {value} end"


def steps(column: Column) -> list[str]:
    kind, is_error = column.kind, is_like("clean", SPREADSHEET_ERROR)
    if kind == "text":
        return [f"clean as value, case when {is_error} then 'error' end as problem"]
    if kind == "id":
        # The two ways of making Excel keep leading zeros, and a whole number saved as a decimal.
        unwrapped = r"""regexp_replace(clean, '^(?:="(.*)"|''([0-9]+)|([1-9][0-9]*|0)\.0)$', '\1\2\3')"""
        problem = f"case when {is_like('clean', EXPONENT)} then 'exponent' when {is_error} then 'error' end"
        return [f"nullif({unwrapped}, '') as value, {problem} as problem"]
    if kind in ("frequency", "tenure"):
        return _term_steps(kind)
    known = {word: choice for word, choice in SYNONYMS.items() if choice in column.choices}
    known |= {re.sub(r"[\W_]", "", choice.lower()): choice for choice in column.choices}
    value = {
        "choice": looked_up(LETTERS, known),
        "flag": f"cast({looked_up('lower(clean)', FLAGS)} as boolean)",
        "currency": f"""case when rtrim(lower(clean), '.') in ('rs', '₹') then 'INR'
            when {is_like("clean", "[A-Za-z]{3}")} then upper(clean) end""",
    }[kind]
    return [f"{value} as value", f"case when value is null then '{kind}' end as problem"]


def _term_steps(kind: str) -> list[str]:
    is_frequency = kind == "frequency"
    text = "lower(clean)" if is_frequency else rf"regexp_replace(lower(clean), '^{BARE_NUMBER}$', '\1m')"
    # A bare tenure means months, but stays bare: it may have been meant to count something else.
    unit = "unit" if is_frequency else f"if({is_like('clean', BARE_NUMBER)}, '', unit)"
    return [
        f"""{LETTERS} as letters,
            regexp_extract({text}, '^([0-9]{{1,5}}) ?(d|days?|w|weeks?|m|months?|y|years?)$', ['count', 'unit']) as term
        """,
        "try_cast(term.count as integer) as count, left(term.unit, 1) as unit",
        f"""case
            when count between 1 and cast({looked_up("unit", LONGEST_TERM)} as integer) then count || {unit}
            when {is_frequency} then {looked_up("letters", PERIODS)}
        end as value""",
        f"""case when value is null and not ({is_frequency} and letters in ({listed(AT_MATURITY)})) then '{kind}' end
            as problem""",
    ]
