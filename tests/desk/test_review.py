"""Home, and from a printed figure down to a contract's flows."""

import csv
import hashlib
import io
import re
import shutil
import sys
import zipfile
from datetime import date, timedelta
from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from almanac.analysis import listing, overview
from almanac.analysis.printed import Printed
from almanac.analysis.published import published_cell
from almanac.archive import manifests
from almanac.book import attempts, audit, calendar
from almanac.desk import warehouses
from almanac.warehouse.dated import date_lock
from desk_books import AUGUST, MARKUP, ODD, RELEASED, SLS, links_in, text_of
from harness import AS_OF, edit, eventually, write_table
from portal_workbooks import DOWNLOAD, changed, put

ADVANCES = f"{SLS}/cell?line=advances&bucket=1y"
FORMS = {
    "sls": ["SLS", "SLS USD", "Portal"],
    "irs": ["IRS", "IRS USD", "Portal"],
    "dynamic": ["Dynamic"],
    "lcr": ["LCR"],
    "disclosure": ["Counterparties", "Deposits", "Borrowings", "Instruments", "Stock ratios", "Maturities"],
}


def number(text):
    return Decimal(0 if text == "-" else text.replace(",", "").removesuffix("%"))


def total_on(page):
    return number(re.search(r'id="total">([^<]*)', page.text)[1])


def rows_of(download):
    return list(csv.DictReader(io.StringIO(download.content.decode("utf-8-sig"))))


@pytest.mark.parametrize("name", FORMS)
def test_every_figure_is_the_workbooks_and_leads_to_its_own_cell(desk, name):
    version = manifests.latest(desk.book, AS_OF, name)
    printed, workbook = Printed(version), CalamineWorkbook.from_path(version.folder / f"{name}.xlsx")
    in_workbook, links = [], {}
    for sheet in FORMS[name]:
        rows = workbook.get_sheet_by_name(sheet).to_python()
        figures = [[Decimal(str(cell)) for cell in row if not isinstance(cell, str)] for row in rows]
        # The page leaves out the portal's nil rows.
        in_workbook += [figure for row in figures if sheet != "Portal" or any(row) for figure in row]
        links |= links_in(desk.viewer.get(f"/returns/{AS_OF}/{name}/v1", params={"sheet": sheet, "nil": 1}), "/cell?")
    assert [*map(number, links.values())] == in_workbook
    assert any(in_workbook)
    for cell, place in printed.places.items():
        if place.figure.value and not cell.is_of_portal:
            is_amount = not place.figure.text.endswith("%") and cell.bucket != "count"
            exact = published_cell(version, cell)[1] / (printed.unit(cell.currency).size if is_amount else 1)
            assert abs(place.figure.value - exact) <= Decimal("0.02"), cell


@pytest.mark.parametrize(
    ("name", "cell", "amount"),
    [
        ("sls", "line=total_outflows&bucket=7d", 80_700_000),
        ("sls", "line=total_outflows&bucket=total&currency=USD", 1_234_567),
        ("sls", "line=Y1250&bucket=7d", 80_700_000),
        ("dynamic", "line=total_outflows&bucket=7d", None),
        ("lcr", "line=total_hqla&bucket=weighted", 5_000_000),
        ("disclosure", "line=commercial_papers&bucket=amount", 80_000_000),
    ],
)
def test_the_contracts_add_up_to_the_cell(desk, name, cell, amount):
    page = desk.viewer.get(f"/returns/{AS_OF}/{name}/v1/cell?{cell}")
    exact = number(re.search(r"Exactly, \S+ (\S+)", text_of(page))[1])
    assert total_on(page) == exact == (amount or exact) != 0


def test_a_cell_is_paged_searched_and_downloaded_and_a_contract_has_its_flows(desk, monkeypatch):
    # From the second page on, the contracts are those that the first kept.
    monkeypatch.setattr(listing, "KEPT_FROM_ROWS", 1)
    first, second = desk.viewer.get(ADVANCES), desk.viewer.get(f"{ADVANCES}&page=2")
    listed = [*links_in(first, "/contract?").values(), *links_in(second, "/contract?").values()]
    assert listed == [ODD["id"], *(f"L{number:02}" for number in reversed(range(60)))]
    assert len([*desk.book.state.rglob("listings/*.parquet")]) == 1
    assert total_on(second) == total_on(first)
    assert "Annex" in text_of(first)
    rows = rows_of(desk.viewer.get(ADVANCES.replace("/cell", "/cell.csv")))
    assert sum(Decimal(row["amount"]) for row in rows) == total_on(first)
    assert rows[0]["counterparty"] == f"'=Acme {MARKUP}"

    found = desk.viewer.get(f"{ADVANCES}&q=ACME <img")
    (contract,) = links_in(found, "/contract?")
    # Six of its twelve equal instalments, April's to September's.
    assert total_on(found) == 6 * Decimal(7_500_000)
    flows = desk.viewer.get(contract)
    assert "5 Oct 2026 75,00,000.00 - 8,25,00,000.00" in text_of(flows)
    assert len(rows_of(desk.viewer.get(contract.replace("/contract", "/contract.csv")))) == 12
    assert "No contract in this cell matches" in desk.viewer.get(f"{ADVANCES}&q=%25'%00").text


@pytest.mark.parametrize(
    ("cell", "parts"),
    [
        ("sls/v1/cell?line=mismatch_pct&bucket=7d", ["mismatch", "total_outflows"]),
        ("lcr/v1/cell?line=lcr_pct&bucket=weighted", ["adjusted_hqla", "net_cash_outflows"]),
        ("disclosure/v1/cell?line=commercial_papers&bucket=pct_of_assets", ["commercial_papers"]),
    ],
)
def test_a_ratio_leads_to_the_cells_that_it_is_worked_out_from(desk, cell, parts):
    page = desk.viewer.get(f"/returns/{AS_OF}/{cell}")
    assert [re.search(r"line=(\w+)", each)[1] for each in links_in(page, "/cell?")] == parts


def test_the_pack_is_shown_whole_with_its_charts(desk):
    page = desk.viewer.get(f"/returns/{AS_OF}/alco")
    published = (desk.book.returns(AS_OF) / "alco/v1/alco.html").read_text()
    figures = r'<td class="figure[^>]*>([^<]*)'
    assert re.findall(figures, page.text) == re.findall(figures, published)
    charts = re.findall(r'<img src="(/returns[^"]*)"', page.text)
    assert len(charts) == published.count("<svg") > 0
    assert desk.viewer.get(charts[0]).text.startswith("<svg xmlns=")


def test_a_version_of_the_first_release_has_its_cells():
    version = manifests.latest(RELEASED, AS_OF, "sls")
    assert {(cell.line, cell.bucket) for cell in Printed(version).places} == {
        (row["line"], row["bucket"]) for row in version.rows("cells.csv")
    }


def test_what_moved_is_in_the_returns_unit_and_names_counterparties(desk):
    moves = links_in(desk.viewer.get(f"{SLS}/moved"), "line=cumulative_outflows")
    link = f"{SLS}/moved/cell?line=cumulative_outflows&bucket=3y&since=2026-08-31%2Fv1"
    assert moves[link] == "+1,300.00"
    page = desk.viewer.get(link)
    assert "A Fund - 800.00 +800.00 LIC 1,000.00 1,500.00 +500.00" in text_of(page)
    assert total_on(page) == 130_000_000
    rows = rows_of(desk.viewer.get(link.replace("/cell", "/cell.csv")))
    assert [(row["id"], row["change"]) for row in rows] == [("CP1", "80000000.00"), ("B1", "50000000.00")]
    assert "nothing to compare" in desk.viewer.get(f"/returns/{AS_OF}/irs/v1/moved").text


def test_a_run_in_progress_keeps_no_page_waiting(desk, monkeypatch):
    monkeypatch.setattr(warehouses, "PATIENCE_SECONDS", 0)
    attempts.record(desk.book, AS_OF, attempts.Attempt("run", "running"))
    with date_lock(desk.book, AS_OF):
        assert "Running" in desk.viewer.get("/").text
        for address in (ADVANCES, f"{SLS}/contract?id=B1"):
            page = desk.viewer.get(address)
            assert (page.status_code, "being run" in page.text, '"refresh"' in page.text) == (202, True, True)
    assert "Run stopped" in desk.viewer.get("/").text


def test_a_warehouse_that_is_gone_is_built_apart_and_a_failure_is_told(desk, monkeypatch, tmp_path):
    shutil.rmtree(desk.book.state)
    (python := tmp_path / "python").write_text('#!/bin/sh\necho "No room for $6 v$7"; exit 1\n')
    python.chmod(0o700)
    monkeypatch.setattr(sys, "executable", str(python))
    waiting = desk.viewer.get(ADVANCES)
    assert (waiting.status_code, "being worked out again" in waiting.text) == (202, True)
    failed = eventually(lambda: (page := desk.viewer.get(ADVANCES)).status_code == 200 and text_of(page))
    assert "No room for sls v1" in failed
    assert "Term loan Principal 1y" in failed


def test_a_download_is_the_published_file_says_that_it_is_unsigned_and_is_audited(desk):
    folder = manifests.latest(desk.book, AS_OF, "sls").folder
    workbook = desk.viewer.get(f"{SLS}/files/sls.xlsx")
    assert workbook.content == (folder / "sls.xlsx").read_bytes()
    assert workbook.headers["content-disposition"] == 'attachment; filename="sls-2026-09-30-v1-UNSIGNED.xlsx"'
    *_, entry = audit.entries(desk.book)
    assert (entry.actor, entry.action, entry.as_of) == ("vimal", "downloaded", str(AS_OF))
    assert entry.details["sha256"] == hashlib.sha256(workbook.content).hexdigest()
    packed = zipfile.ZipFile(io.BytesIO(desk.viewer.get(f"{SLS}/files.zip").content))
    assert all(packed.read(path.name) == path.read_bytes() for path in folder.iterdir())
    assert b"v1: unsigned" in packed.read("sign-off.txt")


def test_a_file_that_was_changed_is_neither_shown_nor_sent(desk):
    page = desk.book.returns(AS_OF) / "sls/v1/sls.html"
    page.chmod(0o644)
    edit(page, "807.00", "708.00")
    for address in (SLS, f"{SLS}/files/sls.html", f"{SLS}/files.zip"):
        assert "is not as it was published" in desk.viewer.get(address).text


@pytest.mark.parametrize(
    "address",
    [
        "/returns/2026-02-30/sls",
        "/returns/2026-09-30/*/v1",
        "/returns/2026-09-30/sls/v2",
        f"{SLS}/files/..%2F..%2Falmanac.yaml",
        f"{SLS}/charts/0-9.svg",
        f"{SLS}/cell?line=advances&bucket=9y",
        f"{SLS}/contract?id=nobody",
        f"{SLS}/moved?since=../x",
        "/trends/2026-09-30.svg?limit=../x",
    ],
)
def test_an_address_that_names_nothing_gets_a_page_that_says_so(desk, address):
    assert desk.viewer.get(address).status_code in (404, 422)


def test_the_portals_blank_comes_back_filled_and_a_filled_one_is_compared(desk, tmp_path):
    def send(action, content):
        return desk.maker.submit(f"{SLS}/portal/{action}", files={"workbook": ("मेरा <b>.xlsx", content)})

    (link,) = links_in(send("fill", DOWNLOAD.read_bytes()), "/portal/filled")
    filled = desk.maker.get(link)
    assert filled.headers["content-disposition"].endswith("-2026-09-30-UNSIGNED.xlsx")
    assert desk.checker.get(link).status_code == 404
    # Row 44 is the banks' term loans, of which the book has none, and C137 the first week's outflows.
    own = changed(io.BytesIO(filled.content), tmp_path / "own.xlsx", put("DNBS4BStructuralLiquidity", H44=500, C137=1))
    compared = send("compare", own.read_bytes())
    assert "मेरा &lt;b&gt;.xlsx differs" in compared.text
    assert "6m H44 5,00,000.00 0.00 +5,00,000.00" in text_of(compared)
    assert links_in(compared, "Y1250") == {f"{SLS}/cell?line=Y1250&bucket=7d": "8,07,00,000.00"}
    assert send("fill", b"not a workbook").status_code == 422
    assert [each.action for each in audit.entries(desk.book)][-3:] == ["portal_filled", "downloaded", "portal_compared"]


def test_home_gives_each_dates_state_deadline_and_breaches(desk, monkeypatch):
    monkeypatch.setattr(calendar, "today", lambda: date(2026, 12, 24))
    write_table(desk.book.extracts(date(2026, 10, 31)) / "positions.csv", [{"id": 1}])
    attempts.record(desk.book, date(2026, 11, 30), attempts.Attempt("run", "refused", summary="A file is refused."))
    shutil.copytree(desk.book.extracts(AS_OF), desk.book.extracts(date(2026, 12, 15)))
    home = text_of(desk.viewer.get("/"))
    assert re.search(r"15 Dec 2026 Ready to run .* 30 Nov 2026 Refused A file is refused. ", home)
    assert re.search(r"31 Oct 2026 Waiting for files For the trial balance.* days late 30 Sep 2026 Published", home)
    assert re.search(r"30 Sep 2026 Published .* \d in SLS .*31 Aug 2026 Published", home)
    assert 'src="/trends/2026-09-30.svg?limit=' in desk.viewer.get("/").text
    trend = desk.viewer.get("/trends/2026-09-30.svg?limit=sls.INR.regulation.cumulative_gap_to_outflows.7d").text
    assert all(each in trend for each in ("Value, 31 Aug 26", "Value, 30 Sep 26", "limit, 30 Sep 26: -10.00%"))


def test_limits_are_ranked_by_headroom_on_the_side_that_they_hold(published):
    limits = [each for each in overview.limits_on(published, AS_OF) if each.value is not None]
    assert [each.is_breached for each in limits] == [each.headroom < 0 for each in limits]
    assert limits[0].is_breached
    either, below = (next(each for each in limits if each.key.endswith(f"assets.{name}")) for name in ("1y", "6m"))
    assert min(either.value, below.value) > 0
    assert (either.headroom, below.headroom) == (40 - either.value, 40 + below.value)


def test_home_reads_only_the_dates_that_it_shows(desk, monkeypatch):
    for back in range(1, 300):
        day = AUGUST - timedelta(days=back)
        desk.book.returns(day).symlink_to(desk.book.returns(AUGUST))
        desk.book.extracts(day).symlink_to(desk.book.extracts(AUGUST))
    write_table(desk.book.extracts(date(2026, 10, 31)) / "positions.csv", [{"id": 1}])
    monkeypatch.setattr(calendar, "today", lambda: date(2026, 11, 1))
    read, checksum = [], manifests.checksum
    monkeypatch.setattr(manifests, "checksum", lambda manifest: read.append(1) or checksum(manifest))
    assert "1 to 15 of 302" in text_of(desk.viewer.get("/"))
    assert len(read) < 60
