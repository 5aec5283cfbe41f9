"""Identifiers, and the words that stand for a choice."""

import re

from almanac.extracts.faults import Unreadable
from almanac.extracts.tables import Column
from almanac.settings.fields import LONGEST_TERM
from almanac.words import choose_from

EXPONENT = re.compile(r"[0-9]([.,][0-9]+[eE][+]?|[eE][+])[0-9]+")
SPREADSHEET_ERROR = re.compile(r"#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|#+)")
PERIODS = {
    "daily": "1d", "weekly": "1w", "fortnightly": "2w", "biweekly": "2w", "monthly": "1m", "bimonthly": "2m",
    "quarterly": "3m", "halfyearly": "6m", "semiannual": "6m", "semiannually": "6m",
    "yearly": "1y", "annual": "1y", "annually": "1y",
}  # fmt: skip
AT_MATURITY = {"atmaturity", "onmaturity", "maturity", "bullet", "onetime"}
SYNONYMS = {
    "variable": "floating", "float": "floating", "debit": "dr", "d": "dr", "credit": "cr", "c": "cr",
    "actual365": "ACT/365", "act365f": "ACT/365", "actual360": "ACT/360", "actualactual": "ACT/ACT", "30e360": "30/360",
}  # fmt: skip
FLAGS = dict.fromkeys(["true", "yes", "y", "1", "t"], True) | dict.fromkeys(["false", "no", "n", "0", "f"], False)


def read_id(text: str) -> str:
    if EXPONENT.fullmatch(text):
        raise Unreadable(
            "A spreadsheet has turned an id into an exponent, and its digits are lost",
            "Export the file again with this column formatted as text.",
        )
    if SPREADSHEET_ERROR.fullmatch(text):
        raise Unreadable("A cell holds a spreadsheet error", "Correct the formula that fills it.")
    # The two ways of making Excel keep leading zeros, and a whole number saved as a decimal.
    found = re.fullmatch(r"""="(.*)"|'([0-9]+)|([1-9][0-9]*|0)\.0""", text)
    return text if found is None else found[found.lastindex or 0]


def read_choice(text: str, column: Column) -> str:
    known = {_letters(choice): choice for choice in column.choices}
    choice = known.get(_letters(text)) or SYNONYMS.get(_letters(text))
    if choice not in column.choices:
        remedy = choose_from(text, column.choices) if column.name != "head" or len(text) < 40 else ""
        raise Unreadable(f"Not a known {column.name}", f"{remedy} A code of your own can be mapped under `values:`.")
    return choice


def read_flag(text: str) -> bool:
    if text.casefold() not in FLAGS:
        raise Unreadable("Not a yes or a no", "Write true or false.")
    return FLAGS[text.casefold()]


def read_currency(text: str) -> str:
    if text.casefold().rstrip(".") in ("rs", "₹"):
        return "INR"
    if not re.fullmatch("[A-Za-z]{3}", text):
        raise Unreadable("Not a currency", "Write its three letters, as in USD.")
    return text.upper()


def read_frequency(text: str) -> str | None:
    if _letters(text) in AT_MATURITY:
        return None
    if term := PERIODS.get(_letters(text)) or _term(text):
        return term
    raise Unreadable("Not a frequency", "Write a number and D, W, M or Y, as in 1M, or a word such as monthly.")


def read_tenure(text: str) -> str:
    if term := _term(re.sub(r"^([0-9]+)(\.0+)?$", r"\1m", text)):
        return term
    raise Unreadable("Not a tenure", "Write a number of months, or a number and D, W, M or Y, up to 100 years.")


def _term(text: str) -> str | None:
    found = re.fullmatch(r"([0-9]{1,5}) ?(d|days?|w|weeks?|m|months?|y|years?)", text.casefold())
    if found and 0 < int(found[1]) <= LONGEST_TERM[found[2][0]]:
        return f"{int(found[1])}{found[2][0]}"
    return None


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())
