"""Writes docs/rules/ from the rulebook: python -m almanac.rulebook.pages FOLDER"""

import sys
from collections.abc import Callable, Iterator
from datetime import date
from fractions import Fraction
from pathlib import Path

from almanac import rulebook
from almanac.rulebook.tables import Row
from almanac.support.words import long_date

STATEMENTS = {"sls": "Liquidity (SLS)", "irs": "Interest rate sensitivity (IRS)"}
GROUPS = {"inflow": "any asset", "outflow": "any liability"}
TAGS = {
    "dated": "with dates",
    "undated": "without dates",
    "accrued": "a contract's accrued interest",
    "provision": "a contract's provision",
    "paid_inflow": "what comes in",
    "recovery": "recovery of what devolves",
    "npa": "non-performing",
    "npas_held": "while there are NPAs",
    "negative": "a negative balance",
    "minimum": "the minimum balance",
    "required": "up to the statutory requirement",
    "trading": "with a defeasance period",
    "option": "with a call or put",
    "adjustment": "an adjustment account or declared difference",
    "withdrawable": "withdrawable early",
    "foreign": "in a foreign currency",
    "current": "for trading or due within a year",
}
ESTIMATES = {"": "any", "exit": "prepayment or early withdrawal", "option": "exercise of options"}
HIGHER_CEILING = "A higher `up_to` stands, with a warning"
METHODS = {
    "omit": "Left out",
    "due": "When it falls due",
    "sale": "On the day of sale, with no later coupon",
    "estimate": "By the lender's estimate, which is required",
    "follow_npas": "Over the NPAs, pro rata",
    "follow_pool": "Over its pool's contracts, pro rata",
    "defer": "Overdue or due within {terms}: just after {terms}. The rest: {terms} after it is due",
    "statutory": "As demand and time liabilities mature, {terms} later",
    "spread": "{spread}",
    "core": "{spread}; with an SLS assumption, its share beyond a year is the core",
}


def page(regime: str) -> str:
    parts = [
        f"# Rules for `{regime}`",
        "Generated from the rulebook by `make rules`. "
        "[Regimes](../regimes.md) explains where the rules depart from the text.",
    ]
    for about in rulebook.rows("regimes", regime=regime):
        parts += _about(about)
    for statement, title in STATEMENTS.items():
        parts += [f"## {title}", *_ladder(regime, statement)]
    for form in rulebook.rows("forms", regime=regime):
        if form["statement"] not in STATEMENTS:
            parts += [f"## {_title(form)}", _form(form["form"], otherwise="")]
    if elections := rulebook.rows("elections", regime=regime):
        parts += [
            "## Elections",
            _table(
                ["Election", "Effect", "Citation"],
                elections,
                lambda row: [f"`{row['election']}`", row["description"], row["citation"]],
            ),
        ]
    return "\n\n".join(parts) + "\n"


def _about(about: Row) -> Iterator[str]:
    if dates := _dates(about):
        yield f"For reporting dates {dates}:"
    yield (
        f"Citations are to the {about['source']}. The first row that fits decides. "
        "A *default* yields to the lender's assumption, and is listed in the return when used."
    )
    marked = ", ".join(f"`{each}`" for each in about["marked_to_market"].split())
    yield f"Shown at `market_value` where one is given: {marked} holdings ({about['marked_citation']})."
    if about["wholesale_above"]:
        yield _wholesale(about)


def _ladder(regime: str, statement: str) -> Iterator[str]:
    def rows(table: str) -> list[Row]:
        return rulebook.rows(table, regime=regime, statement=statement)

    buckets = " ".join(_dated(f"`{row['bucket']}`", row) for row in rows("buckets"))
    yield f"Buckets ({_cited(rows('buckets'), 'citation')}): {buckets}."
    if limits := rows("regulatory_limits"):
        yield _table(["Bucket", "Negative gap against outflows", "Limit", "Citation"], limits, _limit)
    yield _table(
        ["Head", "Applies to", "Treatment", "Citation"],
        rows("slotting_rules"),
        lambda row: [_heads(row), applies_to(row), treatment(row), row["citation"]],
    )
    yield (
        f"An estimate that moves an amount from where an annex puts it draws a warning "
        f"({_cited(rulebook.rows('regimes', regime=regime), 'estimates_citation')}), "
        "unless the rule is a default or the text leaves this room:"
    )
    yield _table(["Head", "Applies to", "Estimate", "Buckets", "Citation"], rows("latitudes"), _latitude)
    for form in rows("forms"):
        yield f"### {_title(form)}"
        yield _form(form["form"])


def applies_to(rule: Row) -> str:
    tags = [tag for tag in rule["tags"].split() if tag != "overdue" or "overdue_under" not in rule["tags"]]
    return ", ".join(
        f"given `{tag.replace(':', ': ')}`" if ":" in tag else TAGS.get(tag, tag.replace("_", " ")) for tag in tags
    )


def treatment(rule: Row) -> str:
    spread = _spread(rule["terms"]) if rule["method"] in ("spread", "core") else ""
    text = METHODS[rule["method"]].format(terms=rule["terms"], spread=spread).replace(", 0d later", "")
    text += ", or at its reset or end of lock-in if earlier" if rule["reprices"] == "true" else ""
    return text + (" (default)" if rule["is_default"] == "true" else "")


def _wholesale(about: Row) -> str:
    others = ", and those of other banks," if about["is_interbank_wholesale"] == "true" else ""
    higher = "The board may set a higher `up_to`" if about["may_raise_wholesale"] == "true" else HIGHER_CEILING
    return (
        f"Term deposits over {int(about['wholesale_above']) / 10**5:g} lakh{others} are wholesale, and keep their "
        f"dates under an estimate ({about['wholesale_citation']}). {higher}."
    )


def _limit(row: Row) -> list[str]:
    gap = "cumulative" if row["is_cumulative"] == "true" else "its own"
    return [row["bucket"], gap, f"{row['limit_pct']}%", row["citation"]]


def _latitude(row: Row) -> list[str]:
    return [_heads(row), applies_to(row), ESTIMATES[row["estimates"]], row["buckets"] or "any", row["citation"]]


def _spread(terms: str) -> str:
    steps = [(term, Fraction(weight or 1)) for term, _, weight in (step.partition(":") for step in terms.split())]
    whole = sum(weight for _, weight in steps)
    names = {"first": "the first bucket", "last": "the last bucket"}
    text = ", ".join(
        ("" if weight == whole else f"{float(100 * weight / whole):.4g}% ")
        + ("non-sensitive" if term == "non_sensitive" else f"in {names.get(term, term)}")
        for term, weight in steps
    )
    return text[0].upper() + text[1:]


def _heads(rule: Row) -> str:
    names = [
        f"`{name}`" if name in rulebook.heads() else GROUPS.get(name, f"all {name.replace('_', ' ')}")
        for name in rule["heads"].split()
    ]
    return ", ".join(names) or "any"


def _title(form: Row) -> str:
    return _dated(f"{form['title']} ({form['citation']})", form)


def _form(form: str, otherwise: str = "only by `line`") -> str:
    def cells(line: Row) -> list[str]:
        rules = rulebook.rows("line_rules", form=form, line=line["line"])
        found = [_dated(_heads(rule) + (f" ({applies_to(rule)})" if rule["tags"] else ""), rule) for rule in rules]
        return [
            line["label"].replace("*", r"\*"),
            "" if line["role"] == "heading" else f"`{line['line']}`",
            "; ".join(found) or (otherwise if line["role"] == "item" else ""),
        ]

    header = ["Row", "Line", "Filled from, unless a more particular row takes it"]
    return _table(header, rulebook.rows("form_lines", form=form), cells)


def _cited(rows: list[Row], column: str) -> str:
    return "; ".join(dict.fromkeys(row[column] for row in rows))


def _dates(row: Row) -> str:
    first, last = (row[name] and long_date(date.fromisoformat(row[name])) for name in ("valid_from", "valid_to"))
    return " ".join(filter(None, [first and f"from {first}", last and f"until {last}"]))


def _dated(text: str, row: Row) -> str:
    return f"{text} ({_dates(row)})" if _dates(row) else text


def _table(header: list[str], rows: list[Row], cells: Callable[[Row], list[str]]) -> str:
    """It has a column of dates only if some row has one."""
    lines = [header, *map(cells, rows)]
    if any(map(_dates, rows)):
        lines = [[*line, dates] for line, dates in zip(lines, ["Holds", *map(_dates, rows)], strict=True)]
    return "\n".join(f"| {' | '.join(line)} |" for line in [lines[0], ["---"] * len(lines[0]), *lines[1:]])


if __name__ == "__main__":
    for each in rulebook.regimes():
        Path(sys.argv[1], f"{each}.md").write_text(page(each), encoding="utf-8")
