"""Which of a trial balance's columns are its opening, its movements and its closing."""

import re

from almanac.book.settings.mapping import FileMapping
from almanac.support.words import normal

Places = dict[str, list[int]]
CHECK_COLUMNS = ("opening", "opening_debit", "opening_credit", "opening_dr_cr", "debit_movement", "credit_movement")
REST = (
    r"(_?(bal|balance|amt|amount|net|total|dr|cr|debit|credit)|_(rs|inr|rupees|lakhs?|lacs?|crores?|lcy|\d+)"
    r"|_(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)*(_(as_)?(on|at|of|in)_.*)?$"
)
# A short or common word counts only before one of these: `Period End` is a date, and `Open` a flag.
OF_A_BALANCE = r"(?=_?(bal|dr|cr|debit|credit))"
EARLIER = re.compile(r"(^|_)(previous|prev|prior|last|py)(_|$)")
OPENING = re.compile(
    r"(^|_)(opening|brought_forward|b_f|carry_?forward|ob"
    rf"|(op|opg|opn|open|begin|beginning|start|starting){OF_A_BALANCE}){REST}"
    r"|(^|_)(previous|prev)_(closing|bal|balance)(_bal|_balance)?$|balance_(of_)?(previous|prior)_periods?$"
)
CLOSING = re.compile(
    r"(^|_)(closing|carried_forward|c_f|cb|(current|net)(?=_bal)"
    rf"|(cl|clg|cls|clo|close|end|ending|accumulated){OF_A_BALANCE}){REST}"
)
# A debit or a credit that is headed otherwise, such as Revised Dr, is not taken for a movement.
MOVEMENT = re.compile(
    r"^(total_)?(dr|cr|debit|credit)s?(_(amt|amount|total|rs|inr))*$"
    r"|(^|_)(transactions?|trans|txns?|movements?|turnover|activity|during|period|month)(_|$)"
)
BARE = re.compile(rf"balance{REST}")
MARK = re.compile(r"(^|_)(dr_cr|cr_dr|d_c|drcr|debit_credit)(_ind|_flag|_indicator)?$")


def _is_closing(heading: str) -> bool:
    return bool(CLOSING.search(heading)) and not EARLIER.search(heading)


def _side(heading: str) -> str | None:
    words = set(heading.split("_")[-5:])
    is_debit, is_credit = bool(words & {"dr", "debit", "debits"}), bool(words & {"cr", "credit", "credits"})
    return None if is_debit == is_credit else "debit" if is_debit else "credit"


def place_balances(found: Places, headings: list[str], mapping: FileMapping) -> Places:
    """`found`, with the closing as its balance, or its debit and credit, and the others there to check it."""
    found = dict(found)
    marks = [index for index, heading in enumerate(headings) if MARK.search(heading)]
    # Closing Balance (Dr/Cr) holds the amount, unless that is in the column before.
    marks = [index for index in marks if "bal" not in headings[index] or _stem(headings[index]) == headings[index - 1]]
    taken = {*marks, *found.get("gl_code", []), *found.get("name", [])}
    free = {index: heading for index, heading in enumerate(headings) if index not in taken}
    opening = _by_side({index: heading for index, heading in free.items() if OPENING.search(heading)})
    closing = _by_side({index: heading for index, heading in free.items() if _is_closing(heading)})
    bare = [index for index in found.get("balance", []) if not _side(headings[index])]
    bare = [index for index in bare if not OPENING.search(headings[index]) and not CLOSING.search(headings[index])]
    bare = [index for index in bare if "balance" in mapping.columns or BARE.fullmatch(headings[index])]
    if len(bare) == 2 and not opening and not closing:
        opening, closing = {"": bare[:1]}, {"": bare[1:]}
    elif len(bare) == 1 and ("debit" not in found or not closing):
        closing = {"": bare}
    # The word Opening, written once above a single column, seems to stand over the movements beside it too.
    opening = {"": opening[""]} if "" in opening else opening
    placed = {index for period in (opening, closing) for indexes in period.values() for index in indexes}
    pair = {side: closing[side] for side in ("debit", "credit")} if {"debit", "credit"} <= closing.keys() else {}
    own = {name: found.pop(name) for name in ("debit", "credit", "balance") if name in found}
    if "balance" in mapping.columns and len(own.get("balance", [])) == 1:
        chosen = {name: own[name] for name in own if name == "balance" or name in mapping.columns}
    elif _names_balances(own, headings, mapping) or not (pair or "" in closing):
        # A heading that spans a debit and a credit column names neither.
        chosen = {name: at for name, at in own.items() if name != "balance" or not {"debit", "credit"} <= own.keys()}
    else:
        chosen = pair or {"balance": closing[""]}
    used = {index for indexes in chosen.values() for index in indexes}
    moved = _by_side({at: heading for at, heading in free.items() if at not in placed | used and _side(heading)})
    checks = {f"opening_{side}".rstrip("_"): at for side, at in opening.items()}
    checks |= {f"{side}_movement": at for side, at in moved.items()}
    for name, at in (("dr_cr", chosen.get("balance", [])), ("opening_dr_cr", opening.get("", []))):
        if beside := [index + 1 for index in at if index + 1 in marks]:
            found[name] = beside
    if found.get("dr_cr") == found.get("opening_dr_cr") and "dr_cr" not in mapping.columns:
        found.pop("dr_cr", None)
    for name in CHECK_COLUMNS:
        if name not in mapping.columns and name != "opening_dr_cr":
            found.pop(name, None)
            if len(checks.get(name, [])) == 1 and checks[name][0] not in used and name not in mapping.constants:
                found[name] = checks[name]
    return found | chosen


def _by_side(headings: dict[int, str]) -> Places:
    sides: Places = {}
    for index, heading in headings.items():
        sides.setdefault(_side(heading) or "", []).append(index)
    return sides


def _stem(heading: str) -> str:
    return MARK.sub("", heading)


def _names_balances(own: Places, headings: list[str], mapping: FileMapping) -> bool:
    """Whether the mapping names a debit and a credit whose headings are not those of movements."""
    named = [own.get(side, []) for side in ("debit", "credit") if side in mapping.columns]
    return len(named) == 2 and all(
        len(at) == 1
        and (_is_closing(headings[at[0]]) or not any(map(MOVEMENT.search, _spellings(headings[at[0]], mapping))))
        for at in named
    )


def _spellings(heading: str, mapping: FileMapping) -> list[str]:
    """The heading whole, and as the mapping writes it, without a title that stands over it."""
    written = map(normal, mapping.columns.values())
    return [heading, *(each for each in written if heading.endswith(each))]
