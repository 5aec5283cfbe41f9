"""The settings as tables, so that no user's text is ever part of a model's SQL."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from almanac import rulebook
from almanac.book.settings.behaviour import Estimate
from almanac.book.settings.committee import MONTHS, NO_SHOCK, Scenario
from almanac.book.settings.model import Settings
from almanac.warehouse.database import Connection, Record, create_table

MONEY, PERCENT = "decimal(18, 2)", "decimal(9, 4)"
TEXT = "varchar"


def load_settings(connection: Connection, settings: Settings, as_of: date) -> None:
    types = {"as_of": "date", "entity": TEXT, "regime": TEXT, "unit": TEXT, "lock_in": TEXT, "elections": TEXT}
    types |= {"tolerance": MONEY, "difference_cap": MONEY}
    types |= dict.fromkeys(["significant_pct", "operating_cost_pct", "liquidity_premium_pct"], PERCENT)
    types |= dict.fromkeys(["institutional_setup", "lcr_discussion", "benchmark_tenor", "layer"], TEXT)
    types |= dict.fromkeys(["takes_deposits", "core_investment_company", "deposits_callable"], "boolean")
    types |= {"assets_crore": "double"}
    elections = [name for name in settings.elections if name in rulebook.elections(settings.regime, as_of)]
    row = (
        dict(settings)
        | dict(settings.alco)
        | dict(settings.disclosure)
        | dict(settings.nbfc)
        | {"as_of": as_of, "elections": " ".join(elections)}
    )
    create_table(connection, "extracts.settings", types, [row])

    texts = "statement head gl_code product scope terms rollover_term recovery_term approval subject description"
    types = {"estimate_id": "integer", "up_to": MONEY} | dict.fromkeys(texts.split(), TEXT)
    types |= dict.fromkeys(["exit_pct", "rollover_pct", "option_exercise_pct", "recovery_pct"], PERCENT)
    rows = [row | {"estimate_id": number} for number, row in enumerate(_estimates(settings), 1)]
    create_table(connection, "extracts.estimates", types, rows)

    types = dict.fromkeys(["statement", "bucket", "against", "reference"], TEXT)
    types |= {"is_cumulative": "boolean", "is_two_sided": "boolean", "limit_pct": PERCENT, "warning_pct": PERCENT}
    rows = [
        dict(limit)
        | {
            "bucket": bucket,
            "is_cumulative": limit.cumulative,
            "is_two_sided": limit.either_sign,
            "reference": limit.approval,
        }
        for limit in settings.limits
        for bucket in limit.bucket_names(settings.regime, as_of)
    ]
    create_table(connection, "extracts.board_limits", types, rows)
    _load_committee(connection, settings)


def _load_committee(connection: Connection, settings: Settings) -> None:
    def table(name: str, types: dict[str, str], rows: list[Record]) -> None:
        create_table(connection, f"extracts.{name}", types, rows)

    types = dict.fromkeys(Scenario.model_fields, PERCENT) | dict.fromkeys(["margin_calls", "new_lending"], MONEY)
    types |= dict.fromkeys(["scenario", "name", "description", "sets_in", "lasts", "late_by"], TEXT)
    types |= {"ordinal": "integer", "wholesale_closed": "boolean"}
    scenarios = [
        dict(each) | {"scenario": each.name, "ordinal": number, "description": _shocks(each)}
        for number, each in enumerate([Scenario(name=NO_SHOCK), *settings.alco.scenarios])
    ]
    table("scenarios", types, scenarios)
    types = {"name": TEXT, "amount": MONEY, "available_in": TEXT, "wholesale": "boolean"}
    table("contingency", types, [dict(each) for each in settings.alco.contingency])
    rates = [{"head": head, "rate_pct": rate} for head, rate in settings.alco.rates.items()]
    table("assumed_rates", {"head": TEXT, "rate_pct": PERCENT}, rates)
    premiums = [{"product": product, "premium_pct": pct} for product, pct in settings.alco.risk_premiums.items()]
    table("risk_premiums", {"product": TEXT, "premium_pct": PERCENT}, premiums)
    types = {"metric": TEXT, "approval": TEXT} | dict.fromkeys(["at_least", "at_most", "warning"], "decimal(38, 6)")
    table("metric_limits", types, [dict(each) for each in settings.metric_limits])
    seasons = [
        {"line": line, "month": MONTHS.index(month) + 1, "index_pct": index}
        for line, months in settings.seasonality.items()
        for month, index in months.items()
    ]
    table("seasonality", {"line": TEXT, "month": "integer", "index_pct": "double"}, seasons)


def _shocks(scenario: Scenario) -> str:
    given = scenario.model_dump(exclude={"name"}, exclude_defaults=True)
    return ", ".join(
        name.replace("_pct", "").replace("_", " ") + ("" if value is True else f" {value}{'%' * name.endswith('_pct')}")
        for name, value in given.items()
    )


def _estimates(settings: Settings) -> Iterator[Record]:
    """In the order of precedence: `behaviour` as listed, then `assumptions`."""
    for estimate in settings.behaviour:
        for statement in estimate.applied_in:
            rollover = estimate.rollover if statement == "sls" else None
            yield {
                "statement": statement,
                "head": estimate.head,
                "gl_code": estimate.account,
                "product": estimate.product,
                "up_to": estimate.up_to,
                "scope": estimate.applies_to if estimate.profile else "dated",
                "terms": estimate.profile and _terms(estimate.profile),
                "exit_pct": estimate.exit_pct,
                "rollover_pct": rollover and rollover.pct,
                "rollover_term": rollover and rollover.after,
                "option_exercise_pct": estimate.option_exercise_pct,
                "recovery_pct": estimate.recovery and estimate.recovery.pct,
                "recovery_term": estimate.recovery and estimate.recovery.after,
                "approval": estimate.approval,
                "subject": _subject(estimate),
                "description": _description(estimate, statement),
            }
    for statement, profiles in settings.assumptions:
        for head, profile in profiles.items():
            row = {"statement": statement, "head": head, "scope": "undated", "terms": _terms(profile), "subject": head}
            yield row | {"description": _shares(profile)}


def _terms(profile: Mapping[str, Decimal]) -> str:
    return " ".join(f"{term}:{share:f}" for term, share in profile.items())


def _shares(profile: Mapping[str, Decimal]) -> str:
    return ", ".join(f"{share:f}% at {term}" for term, share in profile.items())


def _subject(estimate: Estimate) -> str:
    named = {"": estimate.head, "account ": estimate.account, "product ": estimate.product, "up to Rs ": estimate.up_to}
    return ", ".join(f"{label}{value}" for label, value in named.items() if value is not None)


def _description(estimate: Estimate, statement: str) -> str:
    parts = []
    if estimate.profile:
        parts.append(("arrears " if estimate.applies_to == "overdue" else "") + _shares(estimate.profile))
    if estimate.recovery:
        parts.append(f"{estimate.recovery.pct}% recovered after {estimate.recovery.after}")
    if estimate.exit_pct is not None:
        parts.append(
            f"{estimate.exit_pct}% a year {'prepaid' if estimate.withdrawal_pct is None else 'withdrawn early'}"
        )
    if estimate.rollover and statement == "sls":
        parts.append(f"{estimate.rollover.pct}% rolled over for {estimate.rollover.after}")
    if estimate.option_exercise_pct is not None:
        parts.append(f"{estimate.option_exercise_pct}% of options exercised")
    return f"For {_subject(estimate)}: {'; '.join(parts)}"
