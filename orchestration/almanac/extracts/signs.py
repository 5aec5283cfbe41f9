"""An amount's sign and unit, from its marks, its row and its file's mapping."""

from almanac.extracts.reader import SheetReader
from almanac.extracts.values.amounts import out_of_range
from almanac.support.words import UNITS

# The amounts that are a ledger's debit or credit. Any other is a size, whatever its sign in the file.
BALANCES = {"principal": "dr_cr", "carrying_amount": "dr_cr", "balance": "dr_cr", "opening": "opening_dr_cr"}
ONE_SIDED = dict.fromkeys(["debit", "opening_debit", "debit_movement"], "dr")
ONE_SIDED |= dict.fromkeys(["credit", "opening_credit", "credit_movement"], "cr")
LEDGER_TABLES = ("trial_balance", "schedules", "differences")
MOST_CRORE = 10_000


def has_signs(reader: SheetReader) -> bool:
    """Whether a plain number may need another sign."""
    return reader.mapping.sign != "own_side" or bool(set(BALANCES.values()).intersection(reader.given))


def side(reader: SheetReader, name: str) -> str:
    is_marked = _is_balance(reader, name) and BALANCES[name] in reader.given
    return f"coalesce({name}_side, {BALANCES[name]}_value)" if is_marked else f"{name}_side"


def net(reader: SheetReader, name: str) -> str:
    """As a total row adds it: in rupees, with credits negative."""
    is_credit = "false" if ONE_SIDED.get(name) == "cr" else f"{side(reader, name)} = 'cr'"
    return _in_rupees(reader, name, f"if({is_credit}, -abs({name}_value), {name}_value)")


def exact(reader: SheetReader, name: str) -> str:
    """In rupees, and positive on its own side. The row has `is_asset` where `needs_sides` says so."""
    number, mark, sign = f"{name}_value", side(reader, name), reader.mapping.sign
    is_own_side = sign == "own_side"
    if name in ONE_SIDED:
        unmarked = number if is_own_side else f"abs({number})"
        signed = f"case when {mark} is null then {unmarked} when {mark} = '{ONE_SIDED[name]}' then {number}"
        signed += f" else -{number} end"
    elif not _is_balance(reader, name):
        signed = f"if({mark} is null and {is_own_side}, {number}, abs({number}))"
    else:
        debit = f"case {mark} when 'dr' then abs({number}) when 'cr' then -abs({number})"
        debit += f" else {'-' if sign == 'credit_positive' else ''}{number} end"
        is_debit_own = "true" if reader.table.name == "trial_balance" else "is_asset"
        signed = f"if({is_debit_own} or ({mark} is null and {is_own_side}), 1, -1) * {debit}"
    return _in_rupees(reader, name, signed)


def needs_sides(reader: SheetReader) -> bool:
    return reader.table.name != "trial_balance" and any(_is_balance(reader, name) for name in reader.given)


def problem(reader: SheetReader, name: str) -> str:
    number, mark, cases = f"{name}_value", side(reader, name), []
    if reader.table.name not in LEDGER_TABLES and name not in reader.units and reader.mapping.sign == "own_side":
        # No ledger account would show up this misreading.
        is_unreconciled = "gl_code_value is null" if "gl_code" in reader.given else "true"
        cases.append(f"when {name}_side = 'cr' and {number} < {MOST_CRORE} and {is_unreconciled} then 'crore'")
    if _is_balance(reader, name):
        is_doubled = f"{mark} = 'dr'" if reader.table.name == "trial_balance" else f"{mark} is not null"
        cases.append(f"when {number} < 0 and {is_doubled} then 'two_signs'")
    ranged = out_of_range(reader.table.columns[name], f"{name}_exact")
    return f"case {' '.join(cases)} else {ranged} end" if cases else ranged


def _is_balance(reader: SheetReader, name: str) -> bool:
    return name in BALANCES and reader.table.name != "schedules"


def _in_rupees(reader: SheetReader, name: str, number: str) -> str:
    return f"({number}) * {UNITS[reader.units[name]]}" if name in reader.units else number
