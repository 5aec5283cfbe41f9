"""Writes docs/rules/ from the seeds: python -m almanac.rulebook.pages FOLDER"""

import re
import sys
from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path

from almanac import rulebook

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
    (about,) = rulebook.rows("regimes", regime=regime)
    marked = ", ".join(f"`{each}`" for each in about["marked_to_market"].split())
    parts = [
        f"# Rules for `{regime}`",
        "Generated from the seeds by `make rules`. [Regimes](../regimes.md) explains where they depart from the text.",
        f"Citations are to the {about['source']}. The first row that fits decides. "
        "A *default* yields to the lender's assumption, and is listed in the return when used.",
        f"Shown at `market_value` where one is given: {marked} holdings ({about['marked_citation']}).",
    ]
    if about["wholesale_above"]:
        parts.append(_wholesale(about))
    for statement, title in STATEMENTS.items():
        buckets = rulebook.rows("buckets", regime=regime, statement=statement)
        parts += [
            f"## {title}",
            f"Buckets ({buckets[0]['citation']}): "
            f"{' '.join(f'`{each}`' for each in rulebook.buckets(regime, statement, None))}.",
        ]
        if limits := rulebook.rows("regulatory_limits", regime=regime, statement=statement):
            rows = [
                [
                    row["bucket"],
                    "cumulative" if row["is_cumulative"] == "true" else "its own",
                    f"{row['limit_pct']}%",
                    row["citation"],
                ]
                for row in limits
            ]
            parts.append(_table(["Bucket", "Negative gap against outflows", "Limit", "Citation"], rows))
        rules = rulebook.rows("slotting_rules", regime=regime, statement=statement)
        parts.append(
            _table(
                ["Head", "Applies to", "Treatment", "Citation"],
                ([_heads(row), applies_to(row), treatment(row), row["citation"]] for row in rules),
            )
        )
        parts += [
            f"An estimate that moves an amount from where an annex puts it draws a warning "
            f"({about['estimates_citation']}), unless the rule is a default or the text leaves this room:",
            _latitudes(regime, statement),
        ]
        for form in rulebook.rows("forms", regime=regime, statement=statement):
            parts += [f"### {form['title']} ({form['citation']})", _form(form["form"])]
    for form in rulebook.rows("forms", regime=regime):
        if form["statement"] not in STATEMENTS:
            parts += [f"## {form['title']} ({form['citation']})", _form(form["form"], otherwise="")]
    if elections := rulebook.rows("elections", regime=regime):
        rows = [[f"`{row['election']}`", row["description"], row["citation"]] for row in elections]
        parts += ["## Elections", _table(["Election", "Effect", "Citation"], rows)]
    return "\n\n".join(parts) + "\n"


def applies_to(rule: dict[str, str]) -> str:
    tags = [tag for tag in rule["tags"].split() if tag != "overdue" or "overdue_under" not in rule["tags"]]
    return ", ".join(
        f"given `{tag.replace(':', ': ')}`" if ":" in tag else TAGS.get(tag, tag.replace("_", " ")) for tag in tags
    )


def treatment(rule: dict[str, str]) -> str:
    spread = _spread(rule["terms"]) if rule["method"] in ("spread", "core") else ""
    text = METHODS[rule["method"]].format(terms=rule["terms"], spread=spread).replace(", 0d later", "")
    text += ", or at its reset or end of lock-in if earlier" if rule["reprices"] == "true" else ""
    return text + (" (default)" if rule["is_default"] == "true" else "")


def _wholesale(about: dict[str, str]) -> str:
    others = ", and those of other banks," if about["is_interbank_wholesale"] == "true" else ""
    higher = "The board may set a higher `up_to`" if about["may_raise_wholesale"] == "true" else HIGHER_CEILING
    return (
        f"Term deposits over {int(about['wholesale_above']) / 10**5:g} lakh{others} are wholesale, and keep their "
        f"dates under an estimate ({about['wholesale_citation']}). {higher}."
    )


def _latitudes(regime: str, statement: str) -> str:
    rows = [
        [_heads(row), applies_to(row), ESTIMATES[row["estimates"]], row["buckets"] or "any", row["citation"]]
        for row in rulebook.rows("latitudes", regime=regime, statement=statement)
    ]
    return _table(["Head", "Applies to", "Estimate", "Buckets", "Citation"], rows)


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


def _heads(rule: dict[str, str]) -> str:
    names = [
        f"`{name}`" if name in rulebook.heads() else GROUPS.get(name, f"all {name.replace('_', ' ')}")
        for name in rule["heads"].split()
    ]
    return ", ".join(names) or "any"


def _form(form: str, otherwise: str = "only by `line`") -> str:
    def filled_from(line: dict[str, str]) -> str:
        rules = rulebook.rows("line_rules", form=form, line=line["line"])
        found = [_heads(rule) + (f" ({applies_to(rule)})" if rule["tags"] else "") for rule in rules]
        return "; ".join(found) or (otherwise if line["role"] == "item" else "")

    rows = [
        [
            re.sub(r"\*", r"\\*", line["label"]),
            "" if line["role"] == "heading" else f"`{line['line']}`",
            filled_from(line),
        ]
        for line in rulebook.rows("form_lines", form=form)
    ]
    return _table(["Row", "Line", "Filled from, unless a more particular row takes it"], rows)


def _table(header: list[str], rows: Iterable[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


if __name__ == "__main__":
    for each in rulebook.regimes():
        Path(sys.argv[1], f"{each}.md").write_text(page(each), encoding="utf-8")
