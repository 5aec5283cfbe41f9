"""The small tables in which the row rules, the doubts and `explain` look things up."""

from datetime import date

from almanac import rulebook
from almanac.extracts.files import FileLoader
from almanac.rulebook.tables import Row
from almanac.support.dates import SQL_FUNCTIONS
from almanac.warehouse.database import Connection, create_table

# Money lent or borrowed for a term, which earns interest as a rule.
LENT = {
    "term_loan", "short_term_loan", "lease", "bank_deposit", "term_deposit", "inter_corporate_deposit",
    "term_borrowing", "official_borrowing", "refinance", "bond", "fixed_rate_note", "subordinated_debt",
    "debenture", "convertible_debenture", "perpetual_debt",
}  # fmt: skip
SHORT = {
    "short_term_loan", "bill", "call_money", "reverse_repo", "commercial_paper", "certificate_of_deposit",
    "call_borrowing", "working_capital_borrowing", "repo",
}  # fmt: skip
LAPSING = {"underwriting", "loan_commitment", "commitment_repayment", "credit_line_given", "credit_line_available"}
# The schedules that give no interest after the reporting date.
INTEREST_FREE = """
    select id, count(interest) > 0 as is_written_for_the_past from files.schedules
    where id in (select id from files.schedules where interest is null)
    group by id having count(interest) filter (due_date > date '{as_of}') = 0
"""
NO_SCHEDULES = "select '' as id, false as is_written_for_the_past where false"


def load_lookups(connection: Connection, regime: str, as_of: date, loader: FileLoader) -> None:
    connection.execute(SQL_FUNCTIONS)
    _load_heads(connection, regime, as_of)
    names = [{"number": file.number, "name": file.reader.name} for file in loader.files]
    create_table(connection, "files.names", {"number": "integer", "name": "varchar"}, names)
    interest_free = INTEREST_FREE.format(as_of=as_of) if loader.of_kind("schedules") else NO_SCHEDULES
    connection.execute(f"create view files.interest_free as {interest_free}")
    connection.execute(f"create view files.filtered_ids as {loader.select_filtered_ids()}")
    if loader.of_kind("footnotes"):
        buckets = rulebook.in_force("buckets", as_of, regime=regime)
        create_table(connection, "files.buckets", {"statement": "varchar", "bucket": "varchar"}, buckets)
    if loader.of_kind("plan"):
        planned = [{"line": line} for line in rulebook.plan_lines(regime, as_of)]
        create_table(connection, "files.plan_lines", {"line": "varchar"}, planned)


def _load_heads(connection: Connection, regime: str, as_of: date) -> None:
    lines = rulebook.nameable_lines(regime)
    marked = rulebook.in_force("regimes", as_of, regime=regime)[0]["marked_to_market"]
    sls, irs = (rulebook.in_force("slotting_rules", as_of, regime=regime, statement=name) for name in ("sls", "irs"))
    heads = [
        {
            "head": name,
            "side": head.side,
            "family": head.family,
            "lines": " ".join(lines[name]),
            "marked": marked,
            "needs_dates": "needs_dates" in head.traits,
            "needs_estimate": "needs_estimate" in head.traits,
            "is_listed": "listed" in head.traits,
            "is_lent": name in LENT,
            "is_short": name in SHORT,
            "lapses": name in LAPSING,
            "ignores_dates": not head.is_off_balance and _dated_rule(sls, head)["method"] != "due",
            "is_insensitive": _dated_rule(irs, head)["terms"] == "non_sensitive",
        }
        for name, head in rulebook.heads().items()
    ]
    types = {name: "boolean" if isinstance(value, bool) else "varchar" for name, value in heads[0].items()}
    create_table(connection, "files.heads", types, heads)


def _dated_rule(rules: list[Row], head: rulebook.Head) -> Row:
    """The rule that places the principal of a plain dated contract under this head."""
    tags = {head.name, head.family, head.side, "standard", "principal", "dated"}
    return next(
        rule
        for rule in rules
        if tags.intersection(rule["heads"].split() or tags) and tags.issuperset(rule["tags"].split())
    )
