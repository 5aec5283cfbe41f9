"""The seeds hang together, and the code and docs keep up with them."""

import re

import pytest

from almanac import rulebook
from almanac.rulebook import pages
from almanac.support import project
from harness import REPOSITORY

FORMS = sorted({row["form"] for name in ("sls", "irs") for row in rulebook.rows("forms", statement=name)})
GROUPS = {*rulebook.heads(), *(head.family for head in rulebook.heads().values()), "inflow", "outflow"}


def fits(rule, tags):
    return (not rule["heads"] or tags & set(rule["heads"].split())) and set(rule["tags"].split()) <= tags


@pytest.mark.parametrize("form", FORMS)
def test_every_head_has_a_line_on_its_own_side(form):
    items = {line["line"]: line for line in rulebook.rows("form_lines", form=form, role="item")}
    rules = rulebook.rows("line_rules", form=form)
    assert {rule["line"] for rule in rules} <= items.keys()
    for head in rulebook.heads().values():
        for side in {head.side, "inflow"} if "either_side" in head.traits else {head.side}:
            for flow in ("principal", "interest"):
                line = next(
                    rule["line"] for rule in rules if fits(rule, {head.name, head.family, side, flow, "standard"})
                )
                assert items[line]["side"] == side or (
                    items[line]["side"] == "other_products" and "notional" in head.traits
                )


@pytest.mark.parametrize("seed", ["slotting_rules", "latitudes", "line_rules"])
def test_rules_name_real_heads(seed):
    assert {name for rule in rulebook.rows(seed) for name in rule["heads"].split()} <= GROUPS


@pytest.mark.parametrize("seed", ["slotting_rules", "latitudes", "buckets", "forms", "regulatory_limits", "elections"])
def test_every_row_cites_its_source(seed):
    assert all(re.search(r"Annex|Appendix|[Pp]aragraph", row["citation"]) for row in rulebook.rows(seed))


def test_no_code_names_a_regime():
    files = [
        *project.MODELS.rglob("*.sql"),
        *project.DBT_PROJECT.rglob("macros/*.sql"),
        *REPOSITORY.glob("orchestration/**/*.py"),
    ]
    named = re.compile("|".join(f"[\"']{regime}[\"']" for regime in rulebook.regimes()))
    # The demo has a default regime, which is a choice of example and not a rule.
    assert [path.name for path in files if named.search(path.read_text())] == ["writing.py"]


@pytest.mark.parametrize("regime", rulebook.regimes())
def test_the_rule_page_is_current(regime):
    assert (REPOSITORY / "docs" / "rules" / f"{regime}.md").read_text() == pages.page(regime), "run `make rules`"
