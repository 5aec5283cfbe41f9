"""The rulebook hangs together on every date, and the code and docs keep up with it."""

import re

import pytest

from almanac import rulebook
from almanac.rulebook import pages
from almanac.rulebook.tables import tables
from almanac.support import project
from amending import FIRST_DAY, LAST_DAY, copied_rulebook
from coherence import faults
from harness import REPOSITORY

RULES, LIMITS, BUCKETS, FORMS = (
    f"regimes/nbfc/{table}" for table in ("slotting_rules", "regulatory_limits", "buckets", "forms")
)
LINES, LINE_RULES = "forms/nbfc_sls/form_lines", "forms/nbfc_sls/line_rules"
ENDED, BEGUN = {"valid_to": LAST_DAY}, {"valid_from": FIRST_DAY}
WEEK = {"statement": "sls", "bucket": "7d"}
CASH = {"statement": "sls", "heads": "cash"}
# What is said, and the file, the row, and the rows that take its place.
MISTAKES = {
    "regulatory_limits nbfc sls 7d true: two rows hold on 2026-09-30": (LIMITS, WEEK, {}, BEGUN),
    "slotting_rules nbfc sls 370: two rows hold on 2026-09-29": (RULES, CASH, ENDED, {"valid_from": LAST_DAY}),
    "form_lines nbfc_sls cash: two rows hold": (LINES, {"line": "cash"}, {}, {}),
    "slotting_rules nbfc sls 370: no row holds on 2026-09-30": (RULES, CASH, ENDED, {"valid_from": "2026-10-01"}),
    "2026-09-30: the sls has no rule for term_loan": (RULES, {"statement": "sls", "priority": "620"}, ENDED),
    "2000-01-01: the sls has no rule for bond": (RULES, {"statement": "sls", "priority": "610"}, BEGUN),
    "2026-09-30: nbfc_sls has no inflow row for other_asset": (LINE_RULES, {"priority": "370"}, ENDED),
    "nbfc_sls has no inflow row for cash": (LINE_RULES, {"heads": "cash"}, {"line": "bonds"}),
    "2026-09-30: nbfc_sls has no item grants": (LINES, {"line": "grants"}, ENDED),
    "2026-09-30: nbfc_sls has no sum deposits": (LINES, {"line": "deposits"}, ENDED),
    "2026-09-30: the sls has no bucket 7d": (BUCKETS, WEEK, ENDED),
    "2026-09-30: the sls has no bucket 3m": (BUCKETS, {"statement": "sls", "bucket": "3m"}, ENDED),
    "2026-09-30: the sls's buckets do not follow": (BUCKETS, {"statement": "sls", "bucket": "5y"}, ENDED),
    "the sls's buckets do not follow": (BUCKETS, WEEK, {"bucket": "10d"}, {}),
    "2026-09-30: the irs lacks a form": (FORMS, {"statement": "irs"}, ENDED),
    "2026-09-30: the lcr has a bucket and no form": (FORMS, {"statement": "lcr"}, ENDED),
    "nbfc_lrc has no rows": (FORMS, {"statement": "lcr"}, {"form": "nbfc_lrc"}),
    "2026-09-30: lcr_rules has no row": ("common/lcr_rules", {}, ENDED),
    "the lcr has no bucket 45d": ("common/lcr_rules", {}, {"horizon": "45d"}),
    "has a minimum_pct that is no integer": ("common/lcr_rules", {}, {"minimum_pct": "97.5"}),
    "has a valid_from that is no date": (LIMITS, WEEK, {"valid_from": "30/09/2026"}),
    "regulatory_limits of nbfc, row 1 ends before it begins": (LIMITS, WEEK, ENDED | BEGUN),
    "has other columns than the source declares": (LIMITS, WEEK, {"valid_until": LAST_DAY}),
    "slotting_rules names no head csah": (RULES, CASH, {"heads": "csah"}),
    "slotting_rules lists priority 385 above 380": (RULES, CASH, {"priority": "385"}),
    "portal and the form do not both have grants": ("forms/nbfc_sls/portal_rows", {"code": "Y220"}, ENDED),
    "portal has no item Y940 within borrowings": ("forms/nbfc_sls/portal_rules", {"code": "Y860"}, {"code": "Y940"}),
    "portal has no last rule for other_assets": ("forms/nbfc_sls/portal_rules", {"code": "Y1610"}, ENDED),
    "slotting_rules names a tag that no model gives: overdew": (RULES, CASH, {"tags": "overdew"}),
    "belongs to no regime": ("common/regimes", {"regime": "aifi"}),
}


def test_the_rulebook_hangs_together():
    assert faults() == []


@pytest.mark.parametrize("said", MISTAKES)
def test_a_mistake_in_the_rulebook_is_named(tmp_path, said):
    with copied_rulebook(tmp_path) as copy:
        copy.edit(*MISTAKES[said])
        assert said in "\n".join(faults())


def test_a_misnamed_file_is_not_passed_over(tmp_path):
    with copied_rulebook(tmp_path) as copy:
        (copy.root / f"{LIMITS}.csv").rename(copy.root / "regimes/nbfc/limits.csv")
        assert faults() == ["limits.csv is no table's file"]


@pytest.mark.parametrize("table", ["slotting_rules", "latitudes", "buckets", "forms", "regulatory_limits", "elections"])
def test_every_row_cites_its_source(table):
    assert all(re.search(r"Annex|Appendix|[Pp]aragraph", row["citation"]) for row in rulebook.rows(table))


def test_only_almanacs_own_vocabulary_has_no_dates():
    undated = {name for name, table in tables().items() if not {"valid_from", "valid_to"} <= table.types.keys()}
    assert undated == {"heads", "metric_definitions"}


def test_no_code_reads_the_rules_of_every_date_at_once():
    dated = re.compile(r'rulebook\.rows\(\s*"(?!heads|metric_definitions)')
    modules = [path for path in REPOSITORY.glob("orchestration/**/*.py") if path.parent.name != "rulebook"]
    assert [path.name for path in modules if dated.search(path.read_text())] == []
    source = re.compile(r"source\('rulebook', '(?!heads|metric_definitions)")
    for path in project.MODELS.rglob("*.sql"):
        assert len(source.findall(path.read_text())) == path.read_text().count("in_force("), path.name


def test_no_code_names_a_regime():
    files = [
        *project.MODELS.rglob("*.sql"),
        *project.DBT_PROJECT.rglob("macros/*.sql"),
        *REPOSITORY.glob("orchestration/**/*.py"),
    ]
    named = re.compile("|".join(f"[\"']{regime}[\"']" for regime in rulebook.regimes()))
    # The demo has a default regime, which is a choice of example and not a rule.
    # The others name a type of lender, the setting `nbfc`, or a word to print in capitals.
    found = {path.name for path in files if named.search(path.read_text())}
    assert found == {"writing.py", "lender_types.py", "lenders.py", "slotting_functions.sql", "lender.py", "frame.py"}


@pytest.mark.parametrize("regime", rulebook.regimes())
def test_the_rule_page_is_current(regime):
    assert (REPOSITORY / "docs" / "rules" / f"{regime}.md").read_text() == pages.page(regime), "run `make rules`"
