"""Numbers as people and ledgers write them."""

import re
from decimal import Decimal
from typing import NamedTuple

from almanac.extracts.faults import Unreadable

PLAIN = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,12})?")
WRITTEN = re.compile(
    r"(?:(?P<side_before>dr|cr)\.?)?\s*(?P<before>[-+(\s]*)(?:₹|rs\.?|inr)?(?P<between>[-(\s]*)"
    r"(?P<digits>[0-9][0-9,' ]*(?:\.[0-9]*)?|\.[0-9]+)(?P<exponent>e[-+]?[0-9]{1,2})?"
    r"\s*(?:/-|₹|rs\.?|inr)?(?P<after>[-)\s]*)(?P<side>dr|cr)?\.?"
)
GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([,' ])[0-9]{2,3})*[,' ][0-9]{3}|[0-9]*")
SPACES_AND_DASHES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009", " ") | dict.fromkeys("\u2212\u2013\u2014", "-"))
SWAP_MARKS = str.maketrans(",.", ".,")
NIL = re.compile(r"(?i)(₹|rs\.?|inr)?\s*(-+|nil)")
# A spreadsheet shows six digits of a number that does not fit its column.
DIGITS_KEPT_BY_A_SPREADSHEET = 6


class Written(NamedTuple):
    number: Decimal
    side: str | None = None


def read_number(text: str, *, has_decimal_comma: bool = False) -> Written | None:
    """None for a dash or `nil`."""
    if not has_decimal_comma and PLAIN.fullmatch(text):
        return Written(Decimal(text))
    text = text.translate(SPACES_AND_DASHES).casefold().strip()
    if NIL.fullmatch(text):
        return None
    if has_decimal_comma:
        text = re.sub(r"[0-9][0-9.,]*", lambda found: found[0].translate(SWAP_MARKS), text)
    found = WRITTEN.fullmatch(text.replace("(-)", "-")) if len(text) < 60 else None
    if not found:
        raise _not_a_number(text)
    whole, _, fraction = found["digits"].strip().partition(".")
    marks = "".join((found["before"] + found["between"] + found["after"]).split())
    if not GROUPED.fullmatch(whole) or marks not in ("", "+", "-", "()") or (found["side"] and found["side_before"]):
        raise _not_a_number(text)
    number = Decimal(f"{re.sub(r'[^0-9]', '', whole) or 0}.{fraction or 0}{found['exponent'] or ''}")
    if found["exponent"] and len(fraction) == DIGITS_KEPT_BY_A_SPREADSHEET - 1 and number >= 10**10:
        raise Unreadable(
            "A spreadsheet has cut this amount short", "Export it again with the column formatted as a number."
        )
    return Written(-number if marks in ("-", "()") else number, found["side"] or found["side_before"])


def _not_a_number(text: str) -> Unreadable:
    if re.fullmatch(r"-?[0-9. ]*[0-9],[0-9]+%?", text):
        return Unreadable(
            "A comma may be a decimal point",
            "If it is, set `decimal: comma` in this file's mapping; if not, correct it.",
        )
    return Unreadable("Not a number", "Write it in digits, as in 1,23,456.78 or (1,200). Cr means credit, never crore.")
