import gzip
import html
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from html.parser import HTMLParser

import pytest

from almanac.archive import kept
from almanac.book import audit
from almanac.book.attempts import Attempt, record
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.desk.prepare.columns import name_of
from almanac.desk.prepare.lender import SETUP
from almanac.extracts import bounds
from almanac.onboarding import uploads
from almanac.onboarding.blank import write_blank_book
from almanac.pipeline import background
from almanac.warehouse.dated import date_lock
from harness import AS_OF, BOND, LOAN, edit, eventually, ingest, read_table, write_book

DATE, OCTOBER = f"/prepare/{AS_OF}", date(2026, 10, 31)
ODD = "<img src=x>"
LEDGER = f"""Trial balance as on 30-09-2026
Code,Account,Debit,Credit
100,Equity Share Capital,,5000
200,Sundry Creditors,,700
300,Vehicle Loans,3000,
400,Cash in Hand,2400,
500,Zqx {ODD},300,
"""
LOANS = f"""Loan No,POS,ROI,Maturity Date,Asset Class,Note
L1,1000,12,30-09-2027,STD,{ODD}
L2,1500,12,30-09-2028,STD,b
L3,400,14,30-09-2029,SUB,c
L4,100,14,30-09-2029,ZQ,d
"""


class Filled(HTMLParser):
    """The page's form that carries what it showed, as a browser would send it."""

    def __init__(self, browser, page):
        super().__init__()
        self.browser, self.page, self.action, self.fields, self.invalid = browser, page, None, {}, set()
        self._form = self._select = None
        self.feed(page.text)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self._form = given.get("action"), {}
        elif tag in ("input", "textarea") and given.get("type") != "checkbox":
            self._form[1][given["name"]] = given.get("value", "")
            if given["name"] == "seen":
                self.action, self.fields = self._form
        elif tag in ("select", "datalist"):
            self._select = given.get("name")
        elif tag == "option" and self._select and ("selected" in given or self._select not in self._form[1]):
            self._form[1][self._select] = given["value"]
        if "aria-invalid" in given:
            self.invalid.add(given["name"])

    def send(self, changes=None, **more):
        assert (changes or {}).keys() - self.fields.keys() <= {name for name in changes or {} if "remove" in name}
        return Filled(self.browser, self.browser.post(self.action, data=self.fields | (changes or {}) | more))

    @property
    def status(self):
        return self.page.status_code

    @property
    def text(self):
        return words(self.page)


def words(page):
    assert ODD not in page.text
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


def form(desk, page):
    return Filled(desk.maker, desk.maker.get(f"{DATE}/{page}"))


def upload(desk, files, address=f"{DATE}/upload", **fields):
    return desk.maker.submit(address, fields, files=[("files", each) for each in files.items()])


def checked(desk, as_of=AS_OF):
    desk.maker.submit(f"/prepare/{as_of}/run", {"action": "check"})
    eventually(lambda: background.latest_task(desk.book, as_of).state != "running")
    return desk.maker.get(f"/prepare/{as_of}/run")


def chart_of(book):
    return {row["gl_code"]: row for row in read_table(book.root / "chart.csv")}


@pytest.fixture
def small(open_desk, tmp_path):
    book = write_book(tmp_path / "book", [LOAN, BOND], {"sundry_creditor": 50}, difference_cap=10)
    book.settings_file.write_text(f"# Ours\n{book.settings_file.read_text()}")
    return open_desk(book)


def test_a_blank_book_is_drafted_reviewed_and_added_to_next_month(open_desk, tmp_path):
    write_blank_book(book := Book(tmp_path / "book"), "nbfc", "Test", date(2026, 11, 30))
    desk = open_desk(book)
    assert "do not give their date" in words(upload(desk, {"Loans.csv": LOANS}, "/prepare"))
    assert "No trial balance has been recognised" in words(upload(desk, {"Loans Sep 26.csv": LOANS}, "/prepare"))
    assert "the columns of 2 tables and the heads of 5 accounts" in words(upload(desk, {"TB Sep 26.csv": LEDGER}))
    assert book.extract_dates() == [AS_OF]
    assert "These still wait" in words(desk.maker.submit(f"{DATE}/run"))

    loans, asked = form(desk, "columns"), name_of("values", "asset_class", "ZQ")
    assert "1 question" in loans.text and "1000 1500 400 100" in loans.text and ODD in loans.text
    before = book.settings_file.read_text()
    assert loans.send(action="accept").invalid == {asked}
    wrong = {asked: "bad", name_of("columns", "principal"): "", name_of("file"): "Other*"}
    assert loans.send(wrong, action="accept").invalid == wrong.keys()
    assert book.settings_file.read_text() == before
    edit(book.settings_file, "\n    kind: positions\n", "\n    kind: positions  # from the LMS\n    id_prefix: VL-\n")
    overtaken = loans.send({asked: "loss", "read:Note": "product", "skip": "Note", "skip-value": "z"}, action="accept")
    assert overtaken.status == 409
    assert "Accepted the columns of TB Sep 26.csv" in overtaken.send(action="accept").send(action="accept").text
    mapping = read_settings(book).extracts[1]
    assert (mapping.values["asset_class"]["ZQ"], mapping.columns["product"]) == ("loss", "Note")
    assert (mapping.id_prefix, mapping.skip, mapping.guess) == ("VL-", {"Note": ["z"]}, False)
    assert "# from the LMS" in book.settings_file.read_text() and "Doubt" not in book.settings_file.read_text()

    doubted = form(desk, "accounts")
    assert "head:500" in doubted.fields and "head:400" not in doubted.fields and "300.00 Dr" in doubted.text
    assert doubted.send({"head:500": "guarantee"}).invalid == {"head:500"}
    doubted.send({"head:500": "fixed_asset"}).send(**{"later:400": "on"})
    assert [code for code, row in chart_of(book).items() if row["guess"]] == ["400"]
    form(desk, "accounts").send()
    assert chart_of(book)["500"]["head"] == "fixed_asset"
    assert ingest(book)[1].rows_by_file["Loans Sep 26.csv"] == 4

    october = {
        "TB Oct 26.csv": LEDGER.replace("30-09", "31-10") + "600,NCD Series A,,900\n700,Bank Current Account,900,\n",
        "Loans Oct 26.csv": LOANS.replace("ZQ", "YY"),
        "NCD Register Oct 26.csv": "ISIN,Outstanding,Coupon,Maturity Date\nA,400,9,01-01-2029\nB,500,9,01-01-2030\n",
    }
    assert "the columns of 1 table and the heads of 2 accounts" in words(upload(desk, october, "/prepare"))
    assert read_settings(book).extracts[2].constants["gl_code"] == "600"
    assert (chart_of(book)["600"]["head"], chart_of(book)["500"]["head"]) == ("debenture", "fixed_asset")
    for page in ("columns", "accounts"):
        Filled(desk.maker, desk.maker.get(f"/prepare/{OCTOBER}/{page}")).send(action="accept")
    faults = checked(desk, OCTOBER)
    assert "Loan No L4 POS 100 ROI 14 Maturity Date 30-09-2029 Asset Class YY Note d" in words(faults)
    loans = Filled(desk.maker, desk.maker.get(re.search(r'href="([^"]+columns\?table=\w+)"', faults.text)[1]))
    loans.send({name_of("values", "asset_class", "YY"): "doubtful"})
    assert "have changed since then" in words(desk.maker.get(f"/prepare/{OCTOBER}/run"))
    assert "they agree with the ledger" in words(checked(desk, OCTOBER))


def test_a_replaced_or_removed_file_is_kept_and_a_name_stays_in_its_folder(small):
    book, folder = small.book, small.book.extracts(AS_OF)
    old = (folder / "positions.csv").read_bytes()
    assert "earlier copy kept" in words(upload(small, {"../../POSITIONS.csv": old + b"\n"}))
    assert sorted(path.name for path in book.root.rglob("*.csv")) == ["chart.csv", "positions.csv", "trial_balance.csv"]
    assert small.maker.submit(f"{DATE}/remove", {"name": "../../chart.csv"}).status_code == 422
    small.maker.submit(f"{DATE}/remove", {"name": "positions.csv"})
    replaced, removed = (each for each in audit.entries(book) if each.action in ("uploaded", "file_removed"))
    assert kept.copy_of(book, replaced.details["replaced"]).read_bytes() == old
    assert kept.copy_of(book, removed.details["kept"]).read_bytes() == old + b"\n"
    assert (replaced.actor, removed.actor, (folder / "positions.csv").exists()) == ("asha", "asha", False)


def test_what_the_reader_would_refuse_is_not_kept(small, monkeypatch):
    monkeypatch.setattr(bounds, "UNPACKED_BYTES_AT_ANY_RATIO", 1000)
    files = {"a.pdf": b"%PDF-1.7", "b.csv": b"", "c.csv.gz": gzip.compress(b"0" * 2**22), "~$d.xlsx": b"x"}
    said = words(
        upload(small, files | {"e.csv": b"1", "E.csv": b"2", "fx_rates Oct 26.csv": b"currency,rate\nUSD,83\n"})
    )
    assert said.count("was not kept") == 6 and "unpacks to too much" in said
    assert "seems to be as on 31 October 2026" in said
    assert len(list(small.book.extracts(AS_OF).iterdir())) == 3


def test_an_upload_that_stops_leaves_the_old_file_whole(small, monkeypatch):
    def stop(*_):
        raise OSError(28, "No space left on device")

    old = {path: path.read_bytes() for path in small.book.extracts(AS_OF).iterdir()}
    part = 'Content-Disposition: form-data; name="files"; filename="positions.csv"\r\n\r\nid,gl_code,principal\nC1,'
    headers = {"content-type": "multipart/form-data; boundary=b", "x-csrf-token": small.maker.token}
    assert small.maker.post(f"{DATE}/upload", content=f"--b\r\n{part}", headers=headers).status_code == 400
    monkeypatch.setattr(uploads, "flush_to_disk", stop)
    assert "No space left" in words(upload(small, {"positions.csv": "id,gl_code,principal\n"}))
    assert {path: path.read_bytes() for path in small.book.extracts(AS_OF).iterdir()} == old


@pytest.mark.parametrize(
    ("page", "typed", "marked"),
    [
        ("lender", {"entity": "", "tolerance": "-1", "lock_in": "soon"}, {"entity", "tolerance", "lock_in"}),
        ("lender", {"nbfc.layer": "base", "nbfc.takes_deposits": "true"}, {"nbfc.layer"}),
        ("lender", {"nbfc.assets_crore": "18000000000"}, {"nbfc.assets_crore"}),
        ("assumptions", {"0.head": "sundry_creditor", "0.7d": "40", "0.1m": "50"}, {"0.7d", "0.1m"}),
        ("assumptions", {"0.7d": ODD}, {"0.head", "0.7d"}),
        ("footnotes", {"0.statement": "sls", "0.bucket": "non_sensitive", "0.text": "=1"}, {"0.bucket", "0.text"}),
        ("differences", {"0.gl_code": "9", "0.amount": "1.005"}, {"0.gl_code", "0.amount", "0.reason"}),
        ("differences", {"0.gl_code": "bond", "0.amount": "-11.00", "0.reason": "Late"}, {"0.amount"}),
        ("schedules", {"0.id": "C1", "0.due_date": "31-02-2027"}, {"0.due_date", "0.principal"}),
        ("plan", {"0.line": "dreams", "0.date": "2026-10-01", "0.amount": "5.00"}, {"0.line"}),
        ("requirements", {"0.statutory": "slr", "0.amount": "-5"}, {"0.amount"}),
        ("accounts", {"adjustment:bond": "true"}, {"pool:bond"}),
    ],
)
def test_a_bad_value_is_marked_and_nothing_is_saved(small, page, typed, marked):
    def files():
        return {path: path.read_bytes() for path in small.book.root.rglob("*") if path.suffix in (".csv", ".yaml")}

    before, answer = files(), form(small, page).send(typed)
    assert (answer.status, answer.invalid, "Nothing was saved" in answer.text) == (422, marked, True)
    assert typed.items() <= answer.fields.items() and files() == before


def test_two_people_and_an_editor_lose_nothing(small):
    book, first, second = small.book, form(small, "lender"), form(small, "lender")
    edit(book.settings_file, "difference_cap: 10", "difference_cap: 20  # by the board")
    with ThreadPoolExecutor() as pool:
        list(
            pool.map(Filled.send, (first, second), ({"unit": "lakh"}, {"nbfc.layer": "upper", SETUP: "ALCO: monthly"}))
        )
    clash = second.send({"unit": "rupee", "tolerance": "5"})
    settings = read_settings(book)
    assert (settings.unit, settings.nbfc.layer, settings.difference_cap, settings.tolerance) == ("lakh", "upper", 20, 1)
    assert (clash.status, clash.invalid, "has made this lakh" in clash.text) == (409, {"unit"}, True)
    assert settings.disclosure.institutional_setup == "ALCO: monthly"
    clash.send()
    assert (read_settings(book).unit, read_settings(book).tolerance) == ("rupee", 5)

    first, second = form(small, "assumptions"), form(small, "assumptions")
    first.send({"0.head": "guarantee", "0.3m": "2"})
    second.send({"0.head": "other_asset", "0.1y": "100%"})
    assert second.send({"0.head": "guarantee", "0.1y": "3"}).status == 409
    stale = form(small, "assumptions")
    edit(book.settings_file, "{3m: 2}", "{3m: 4}")
    assert stale.send({"0.remove": "on"}).status == 409
    stale.send({"1.remove": "on"})
    assert read_settings(book).assumptions.sls == {"guarantee": {"3m": 4}}
    assert re.findall("# .*", book.settings_file.read_text()) == ["# Ours", "# by the board"]

    first, second = form(small, "accounts"), form(small, "accounts")
    first.send({"head:bond": "debenture"})
    assert second.send({"head:bond": "repo"}).status == 409
    second.send({"head:sundry_creditor": "other_liability"})
    assert [chart_of(book)[code]["head"] for code in ("bond", "sundry_creditor")] == ["debenture", "other_liability"]

    first, second = form(small, "footnotes"), form(small, "footnotes")
    first.send({"0.statement": "sls", "0.text": ODD})
    second.send({"0.statement": "sls", "0.bucket": "7d", "0.text": "A line, from a bank"})
    assert {row["text"] for row in read_table(book.extracts(AS_OF) / "footnotes.csv")} == {ODD, "A line, from a bank"}
    assert ODD in (notes := form(small, "footnotes")).fields.values() and ODD not in notes.page.text


def test_a_refusal_names_the_account_and_its_difference_can_be_declared(small):
    edit(small.book.extracts(AS_OF) / "positions.csv", "1200", "1207")
    page = checked(small)
    assert "term_loan Term_Loan 1,200.00 1,207.00 -7.00 See the account" in words(page)
    declaring = small.maker.get(html.unescape(re.search(r'href="([^"]+)">Declare it', page.text)[1]))
    Filled(small.maker, declaring).send({"0.reason": "Posted a day late"})
    assert read_table(small.book.extracts(AS_OF) / "differences.csv")[0]["amount"] == "-7.00"
    assert "they agree with the ledger" in words(checked(small))
    form(small, "differences").send({"0.remove": "on"})
    assert not (small.book.extracts(AS_OF) / "differences.csv").exists()


def test_a_run_from_elsewhere_is_shown_and_a_killed_one_does_not_block_the_date(small):
    record(small.book, AS_OF, Attempt("a-run", "running"))
    with date_lock(small.book, AS_OF):
        page = small.maker.submit(f"{DATE}/run")
        assert "already being checked or run" in words(page) and 'http-equiv="refresh"' in page.text
        assert "Started from a terminal" in words(small.maker.get(f"{DATE}/run?progress=1"))
    assert "The run was killed" in words(small.maker.get(f"{DATE}/run"))
    assert "they agree with the ledger" in words(checked(small))


def test_every_page_opens_for_a_viewer_and_on_a_date_with_no_files(small):
    pages = "columns accounts lender assumptions?statement=irs schedules differences footnotes fx_rates run"
    for page in ["", *(f"/{each}" for each in pages.split())]:
        assert "Only a maker can change anything" in words(small.viewer.get(DATE + page)), page
        assert small.maker.get(f"/prepare/{OCTOBER}{page}").status_code == 200, page
    assert small.book.extract_dates() == [AS_OF]
