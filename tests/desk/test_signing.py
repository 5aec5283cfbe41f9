"""Signing at the desk, and the trail's page."""

import csv
import io
import re

from almanac.archive import manifests, sign_offs
from almanac.archive.store import publish
from almanac.book import audit
from almanac.book.settings.reading import read_settings
from almanac.documents.document import Document, Return, Row, Table
from almanac.extracts.inputs import hash_inputs
from desk_books import MARKUP, SECRET, SLS, text_of
from harness import AS_OF, edit


def form_on(browser, address=SLS):
    page = browser.get(f"{address}/sign").text
    ticks = re.findall(r'name="acknowledged" value="(\d+)"', page)
    return {"checksum": re.search(r'name="checksum" value="(\w+)"', page)[1], "acknowledged": ticks}


def status(desk):
    return sign_offs.state(desk.book, manifests.latest(desk.book, AS_OF, "sls")).status


def sign(desk, address=SLS):
    desk.maker.submit(f"{address}/submit", form_on(desk.maker, address))
    return desk.checker.submit(f"{address}/approve", form_on(desk.checker, address))


def test_a_version_is_submitted_sent_back_and_approved(desk):
    form = form_on(desk.maker)
    assert f"Financing: A bank line {MARKUP}" in text_of(desk.maker.get(f"{SLS}/sign"))
    assert "has not been submitted" in desk.checker.submit(f"{SLS}/approve", form).text
    hasty = desk.maker.submit(f"{SLS}/submit", form | {"acknowledged": form["acknowledged"][1:]})
    assert (hasty.status_code, hasty.text.count(" checked>")) == (422, len(form["acknowledged"]) - 1)
    assert desk.maker.submit(f"{SLS}/submit", form | {"checksum": "0"}).status_code == 422
    assert status(desk) == "unsigned"

    desk.maker.submit(f"{SLS}/submit", form)
    assert "Awaiting a checker" in desk.viewer.get("/").text
    assert desk.maker.submit(f"{SLS}/approve", form).status_code == 403
    assert desk.checker.submit(f"{SLS}/send-back", form | {"reason": " "}).status_code == 422
    desk.checker.submit(f"{SLS}/send-back", form | {"reason": f"Why {MARKUP}"})
    assert f"ravi sent it back: Why {MARKUP}" in text_of(desk.maker.get(SLS))

    assert "Approved by ravi" in text_of(sign(desk))
    workbook = desk.viewer.get(f"{SLS}/files/sls.xlsx")
    assert 'v1-signed.xlsx"' in workbook.headers["content-disposition"]
    assert workbook.content == (desk.book.returns(AS_OF) / "sls/v1/sls.xlsx").read_bytes()


def test_a_date_is_signed_once_all_its_returns_are(desk):
    for name in manifests.published_names(desk.book, AS_OF):
        assert "30 Sep 2026 Published" in text_of(desk.viewer.get("/"))
        sign(desk, SLS.replace("sls", name))
    assert "30 Sep 2026 Signed" in text_of(desk.viewer.get("/"))
    (cells := desk.book.returns(AS_OF) / "sls/v1/slots.csv").chmod(0o644)
    edit(cells, "cash", "gold")
    assert "30 Sep 2026 Damaged" in text_of(desk.viewer.get("/"))
    assert "The sign-off is void" in desk.viewer.get(SLS).text
    assert "UNSIGNED" in desk.viewer.get(f"{SLS}/files/sls.xlsx").headers["content-disposition"]


def test_a_restatement_needs_a_new_sign_off(desk):
    sign(desk)
    edit(desk.book.settings_file, "unit: lakh", "unit: crore")
    settings = read_settings(desk.book)
    document = Document("SLS", "Test", AS_OF, [Table("SLS", "SLS", ["Text"], [Row(["Restated"])])])
    publish(desk.book, Return("sls", document, {}, ""), settings, hash_inputs(desk.book, AS_OF, settings))
    assert status(desk) == "unsigned"
    assert "This version is superseded" in desk.viewer.get(SLS).text
    assert "signed-SUPERSEDED.xlsx" in desk.viewer.get(f"{SLS}/files/sls.xlsx").headers["content-disposition"]
    assert "Unsigned the setting unit was changed" in text_of(desk.viewer.get(f"{SLS}/files"))


def test_the_trail_is_filtered_exported_and_checked(desk):
    sign(desk)
    desk.viewer.get("/trail")
    edit(desk.book.settings_file, "unit: lakh", "unit: crore")
    assert "unit changed from lakh to crore" in desk.viewer.get("/trail?q=LAKH&action=settings_changed").text
    assert "The chain is whole" in desk.viewer.get("/trail").text
    assert "No entry matches" in desk.viewer.get("/trail?to=2001-01-01").text
    assert desk.viewer.get("/trail?from=yesterday").status_code == 400
    exported = desk.viewer.get("/trail.csv?actor=ravi&from=2001-01-01").content.decode("utf-8-sig")
    assert [row["action"] for row in csv.DictReader(io.StringIO(exported))] == ["approved"]
    *_, last = audit.entries(desk.book)
    assert (last.actor, last.details["filters"]) == ("vimal", {"actor": "ravi", "from": "2001-01-01"})
    edit(desk.book.controls / "audit.jsonl", '"actor": "ravi"', '"actor": "asha"')
    assert "has been changed" in desk.viewer.get("/trail").text


def test_a_slip_in_the_settings_shows_no_secret(desk):
    hook = f"https://127.0.0.1:9/{SECRET}"
    for slip in (
        f"schedule:\n- slack: {hook}",
        f"returns:\n- sls\n- slack: {hook}",
        f"alerts:\n- events: late\n    slack {hook}",
        f"alerts:\n- {{email: a@example.in, user: a, password:{SECRET}}}",
    ):
        desk.book.settings_file.write_text(f"entity: Test\nregime: nbfc\n{slip}\n")
        home = desk.viewer.get("/").text
        assert "almanac.yaml, line" in home
        assert SECRET not in home + desk.viewer.get("/trail").text + desk.viewer.get("/trail.csv").text


def test_a_checker_is_told_that_the_files_have_changed_since_the_run(desk):
    desk.maker.submit(f"{SLS}/submit", form_on(desk.maker))
    assert "has changed since" not in desk.checker.get(f"{SLS}/sign").text
    edit(desk.book.extracts(AS_OF) / "positions.csv", "A Fund", "B Fund")
    assert f"published: extracts/{AS_OF}/positions.csv was changed" in text_of(desk.checker.get(f"{SLS}/sign"))


def test_contracts_worked_out_by_another_releases_rules_are_not_named_signed(desk, monkeypatch):
    def marks():
        cell = "cell.csv?line=total_outflows&bucket=7d"
        files = ["files/sls.xlsx", cell, f"moved/{cell}", "contract.csv?id=B1"]
        return ["-signed." in desk.viewer.get(f"{SLS}/{each}").headers["content-disposition"] for each in files]

    sign(desk)
    assert marks() == [True, True, True, True]
    monkeypatch.setattr(manifests.Version, "has_other_rules", True)
    assert marks() == [True, False, False, False]


def test_a_wrong_password_is_recorded_against_its_user_in_any_case(desk):
    desk.browser().log_in("RAVI", "not the pass phrase")
    *_, last = audit.entries(desk.book)
    assert (last.actor, last.action) == ("ravi", "login_failed")
