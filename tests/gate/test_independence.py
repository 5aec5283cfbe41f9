"""What the gate's models may read. A check that shares the returns' arithmetic would share its faults."""

import re

import pytest

from almanac import rulebook
from almanac.gate.suites import CORE_GATE, suites
from almanac.warehouse.rendering import functions, model_paths, render

SECOND_ROUTE = {name for name in model_paths() if "retraced_" in name}


def read_beyond_staging(models):
    read = {parent for name in models for parent in render(name).parents}
    return {name for name in read - models if not name.startswith("stg_")}


def test_the_second_route_reads_nothing_after_staging():
    assert len(SECOND_ROUTE) >= 5
    assert read_beyond_staging(SECOND_ROUTE) == set()


def test_the_second_route_calls_no_function_that_projects_or_slots():
    shared = set(re.findall(r"create or replace macro (\w+)", functions()))
    called = {word for name in SECOND_ROUTE for word in re.findall(r"(\w+)\(", render(name).sql)}
    assert called & shared == {"money", "scaled", "side_sign", "never", "words", "term_days", "term_months"}


def test_the_checks_of_the_book_read_nothing_after_staging():
    tables = {suite.table for suite in suites() if suite.gate == CORE_GATE and not suite.checks_models}
    assert len(tables) >= 5
    assert read_beyond_staging(tables) == set()


@pytest.mark.parametrize("regime", rulebook.regimes())
def test_the_check_of_provisions_has_the_tags_that_decide_what_is_left_out(regime):
    """`rec_provisions` looks rules up without the tags that only slotting works out."""
    unknown = re.compile(r"\b(required|npas_held|line:|overdue_under_)")
    rules = rulebook.rows("slotting_rules", regime=regime)
    for statement in ("sls", "irs"):
        own = [rule for rule in rules if rule["statement"] == statement]
        last = max(int(rule["priority"]) for rule in own if rule["method"] == "omit")
        deciding = [rule["tags"] or "" for rule in own if int(rule["priority"]) <= last]
        assert [tags for tags in deciding if unknown.search(tags) and not re.search("interest|principal", tags)] == []
