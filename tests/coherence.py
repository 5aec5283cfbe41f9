"""What is wrong with the rulebook. It changes only with a release, so the tests check it and a run does not."""

import re
from collections import defaultdict
from datetime import date, timedelta
from functools import cache
from itertools import pairwise

from almanac import rulebook
from almanac.book.tables import POSITIONS
from almanac.rulebook.tables import tables
from almanac.support import project
from almanac.support.dates import add_term

PATTERNS = {
    "varchar": r"(\S(.*\S)?)?",
    "integer": r"(-?\d+)?",
    "decimal(9, 4)": r"\d+(\.\d{1,4})?",
    "boolean": "(true|false)?",
    "date": r"(20\d\d-\d\d-\d\d)?",
}
LADDERS = ("sls", "irs")
# The committee's pack measures the gap at these edges.
PACK_EDGES = {"3m", "1y"}


def faults():
    """Nothing else can be judged until every value can be read."""
    if found := list(_unreadable()):
        return found
    found = list(_clashes())
    for regime in rulebook.regimes():
        for day in [date(2000, 1, 1), *rulebook.amended_on(regime)]:
            if rulebook.in_force("regimes", day, regime=regime):
                found += [f"{regime} on {day}: {fault}" for fault in _incomplete(regime, day)]
    return found


def _unreadable():
    for path in project.RULEBOOK.rglob("*.*"):
        if path.suffix != ".csv" or path.stem not in tables():
            yield f"{path.name} is no table's file"
    for table in tables().values():
        for row in rulebook.rows(table.name):
            place = f"{table.name} of {row.get('regime') or row.get('form') or 'all'}, row {row['file_row']}"
            if row.keys() | {"file_row"} != table.types.keys() | {"file_row"} or None in row.values():
                yield f"{place} has other columns than the source declares"
            # A cast would round 7.5 to 8, and say nothing.
            elif bad := [name for name, kind in table.types.items() if not re.fullmatch(PATTERNS[kind], row[name])]:
                yield f"{place} has a {bad[0]} that is no {table.types[bad[0]]}"
            elif _first(row) > _last(row):
                yield f"{place} ends before it begins"
            if "regime" in row and row["regime"] not in rulebook.regimes():
                yield f"{place} belongs to no regime"


def _first(row):
    return date.fromisoformat(row.get("valid_from") or "0001-01-01")


def _last(row):
    return date.fromisoformat(row.get("valid_to") or "9999-01-01")


def _clashes():
    for table in tables().values():
        by_key = defaultdict(list)
        for row in rulebook.rows(table.name):
            by_key[" ".join([table.name, *(row[name] for name in table.key)])].append(row)
        for key, rows in by_key.items():
            for earlier, later in pairwise(sorted(rows, key=_first)):
                after = _last(earlier) + timedelta(days=1)
                if _first(later) < after:
                    yield f"{key}: two rows hold on {_first(later)}"
                # A later rule would take the amount, so nothing else shows a mistyped date. A limit may be suspended.
                elif _first(later) > after and ("priority" in table.key or table.name == "regimes"):
                    yield f"{key}: no row holds on {after}"


def _incomplete(regime, day):
    rows = {table: rulebook.of_regime(table, regime, day) for table in tables()}

    def of(table, **where):
        return [row for row in rows[table] if where.items() <= row.items()]

    kinds = ["false", "true"] if rows["regimes"][0]["has_currency_statements"] == "true" else ["false"]
    for statement in LADDERS:
        yield from (
            f"the {statement} lacks a form" for kind in kinds if not of("forms", statement=statement, is_foreign=kind)
        )
        yield from _unslotted(statement, of("slotting_rules", statement=statement))
    for statement in {*LADDERS, *rulebook.statements(regime, day)} - {"disclosure"}:
        buckets = rulebook.buckets(regime, statement, day)
        yield from _out_of_order(statement, buckets, day)
        named = {row["bucket"] for row in of("regulatory_limits", statement=statement)}
        named |= {name for row in of("latitudes", statement=statement) for name in row["buckets"].split()}
        named |= PACK_EDGES if statement == "sls" else set()
        named |= {row["horizon"] for row in rows["lcr_rules"]} if statement == "lcr" else set()
        yield from (f"the {statement} has no bucket {name}" for name in named - set(buckets))
    # The pack would go on showing the ratio.
    if of("buckets", statement="lcr") and not of("forms", statement="lcr"):
        yield "the lcr has a bucket and no form"
    for form in rows["forms"]:
        lines, rules, planned = (of(table, form=form["form"]) for table in ("form_lines", "line_rules", "plan_lines"))
        yield from (f"{form['form']} {fault}" for fault in _loose_ends(lines, rules + planned))
        if form["statement"] in LADDERS:
            yield from (f"{form['form']} {fault}" for fault in _unshown(lines, rules))
        if portal_rows := of("portal_rows", form=form["form"]):
            untied = _untied(lines, portal_rows, of("portal_rules", form=form["form"]))
            yield from (f"{form['form']}'s portal {fault}" for fault in untied)
    yield from (f"{table} has no row" for table in ("lcr_rules", "rate_shocks") if not rows[table])
    for table in ("slotting_rules", "latitudes", "line_rules", "portal_rules"):
        yield from _misnamed(table, rows[table])


def _fits(rule, tags):
    return (not rule["heads"] or tags & set(rule["heads"].split())) and set(rule["tags"].split()) <= tags


def _amounts():
    """Each head on each side that it can take, with no tag that an amount might lack."""
    for head in rulebook.heads().values():
        for side in sorted({head.side, "inflow"} if "either_side" in head.traits else {head.side}):
            yield head, side, {head.name, head.family, side}


def _unslotted(statement, rules):
    for head, _, tags in _amounts():
        if not any(_fits(rule, tags) for rule in rules):
            yield f"the {statement} has no rule for {head.name}"


def _unshown(lines, rules):
    sides = {line["line"]: line["side"] for line in lines}
    for head, side, tags in _amounts():
        allowed = {side, "other_products"} if "notional" in head.traits else {side}
        for flow in ("principal", "interest"):
            line = next((rule["line"] for rule in rules if _fits(rule, tags | {flow, "standard"})), None)
            if sides.get(line) not in allowed:
                yield f"has no {side} row for {head.name} {flow}"


def _loose_ends(lines, rules):
    roles = {line["line"]: line["role"] for line in lines}
    if not lines:
        yield "has no rows"
    for name in {rule.get(column) for rule in rules for column in ("line", "opposite")}:
        if name and roles.get(name) != "item":
            yield f"has no item {name}"
    yield from (
        f"has no sum {name}" for name in {line["parent"] for line in lines} if name and roles.get(name) != "sum"
    )


def _untied(lines, portal_rows, rules):
    rows = {row["code"]: row for row in portal_rows}
    roles = {row["line"]: row["role"] for row in portal_rows if row["line"]}
    amounts = {line["line"] for line in lines if line["role"] != "heading"}
    yield from (f"and the form do not both have {line}" for line in amounts ^ roles.keys())
    for rule in rules:
        row = rows.get(rule["code"], {})
        is_item = row.get("role") == "item"
        while row and not row["line"]:
            row = rows.get(row["parent"], {})
        if not is_item or row.get("line") != rule["line"]:
            yield f"has no item {rule['code']} within {rule['line']}"
    split = {line["line"] for line in lines if line["role"] == "item" and roles.get(line["line"]) == "sum"}
    caught = {rule["line"] for rule in rules if not rule["heads"] + rule["tags"]}
    yield from (f"has no last rule for {line}" for line in split - caught)


def _out_of_order(statement, buckets, day):
    terms = [name for name in buckets if name[0].isdigit()]
    ends = [add_term(day, term) for term in terms]
    last = [f"over_{term}" for term in terms[-1:]]
    rest = {"sls": last, "irs": [*last, "non_sensitive"]}.get(statement, [])
    if not terms or ends != sorted(set(ends)) or buckets != terms + rest:
        yield f"the {statement}'s buckets do not follow one another"


@cache
def _words_of_the_models():
    sql = " ".join(path.read_text() for path in project.MODELS.rglob("*.sql"))
    return {*re.findall(r"'(\w+)'", sql), *(choice for column in POSITIONS.values() for choice in column.choices)}


def _misnamed(table, rules):
    heads = rulebook.heads()
    groups = {*heads, *(head.family for head in heads.values()), "inflow", "outflow"}
    yield from (f"{table} names no head {name}" for rule in rules for name in set(rule["heads"].split()) - groups)
    # Such a rule would never fire, and the second route reads the same tags.
    given = groups | _words_of_the_models() | {row["election"] for row in rulebook.rows("elections")}
    tags = {
        tag
        for rule in rules
        for tag in rule["tags"].split()
        if not re.match(r"\w+:|(overdue_under_\d+m|paid_(in|out)flow)$", tag)
    }
    yield from (f"{table} names a tag that no model gives: {tag}" for tag in tags - given)
    for earlier, later in pairwise(rules):
        is_alike = all(earlier.get(name) == later.get(name) for name in ("statement", "form"))
        if is_alike and int(earlier["priority"]) > int(later["priority"]):
            yield f"{table} lists priority {earlier['priority']} above {later['priority']}"
