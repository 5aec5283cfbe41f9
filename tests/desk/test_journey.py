"""From a month's exports to a checker's approval in Chromium, by keyboard, with no terminal after `users add`."""

import json
import os
import shutil
import signal
import socket
import subprocess
from datetime import date

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect, sync_playwright

from almanac.archive import manifests, sign_offs
from almanac.book import audit
from almanac.book.folders import Book
from almanac.cli import almanac
from almanac.pipeline.background import latest_task
from almanac.warehouse.dated import date_lock
from harness import ALMANAC, REPOSITORY, SHARED, eventually

SEPTEMBER = date(2026, 9, 30)
EXPORTS = next(each for root in (SHARED, REPOSITORY / "tests") if (each := root / "exports" / "september").is_dir())
CHROMIUM = shutil.which("chromium")
PASSWORD = "a long pass phrase for tests"
PATIENCE_MS = 400_000
DROP = """([input, box]) => {
    const dataTransfer = new DataTransfer();
    for (const file of input.files) dataTransfer.items.add(file);
    input.value = "";
    box.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""
UNNAMED = """[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
    .filter((each) => !each.labels.length && !each.ariaLabel).map((each) => each.name)"""

pytestmark = pytest.mark.skipif(not CHROMIUM and "ALMANAC_CI" not in os.environ, reason="Chromium is not installed")


@pytest.fixture
def served(tmp_path):
    """A new book, its desk's address, and the desk's process."""
    book = Book(tmp_path / "book")
    commands = [["init", book.root, "--regime", "nbfc"]]
    for name, role in (("asha", "maker"), ("ravi", "checker")):
        commands.append(["users", "add", book.root, name, "--role", role, "--password-stdin"])
    for command in commands:
        result = CliRunner().invoke(almanac, list(map(str, command)), input=PASSWORD, catch_exceptions=False)
        assert result.exit_code == 0, result.output
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    with subprocess.Popen([ALMANAC, "desk", book.root, "--port", str(port)], stdout=subprocess.PIPE, text=True) as desk:
        try:
            assert "The desk is at" in desk.stdout.readline()
            yield book, f"http://127.0.0.1:{port}", desk
        finally:
            desk.kill()


@pytest.fixture
def page():
    assert CHROMIUM, "CI must install Chromium"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page, complaints = browser.new_page(viewport={"width": 1366, "height": 768}), []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", lambda said: "Content Security Policy" in said.text and complaints.append(said.text))
        yield page
        browser.close()
    assert complaints == []


def look(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= 1366, page.url
    assert page.evaluate(UNNAMED) == [], page.url


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name).first.press("Enter")
    look(page)


def sees(page, words):
    expect(page.locator("main")).to_contain_text(words, timeout=PATIENCE_MS)


def type_along(page, label, *texts):
    """Into a field and those that Tab reaches after it."""
    page.get_by_label(label).first.focus()
    for text in texts:
        page.keyboard.press("Control+A")
        page.keyboard.type(text)
        page.keyboard.press("Tab")


def log_in(page, name):
    type_along(page, "Name", name, PASSWORD)
    press(page, "Log in")


def test_septembers_exports_become_a_signed_return(served, page):
    book, address, desk = served
    page.goto(address)
    log_in(page, "asha")
    press(page, "Prepare a date", "link")
    chooser = page.get_by_label("Drop the exports here")
    chooser.set_input_files(sorted(EXPORTS.iterdir()))
    page.evaluate(DROP, [chooser.element_handle(), page.locator("form.drop").element_handle()])
    press(page, "Upload")
    sees(page, "As on 30 September 2026")
    sees(page, "Drafted the columns of 7 tables and the heads of 120 accounts")

    press(page, "Next: columns", "link")
    sees(page, "Contracts marked Staggered need their instalments")
    for _ in range(7):
        press(page, "Accept")
    sees(page, "3,10,00,000.00 Cr")
    press(page, "Accept these heads")
    press(page, "Accept these heads")

    type_along(page, "The lender's name", "Sahyadri Finance Limited")
    type_along(page, "Layer", "Middle", "many")
    press(page, "Save")
    expect(page.get_by_label("Total assets")).to_be_focused()
    type_along(page, "Total assets", "1,100")
    press(page, "Save")
    press(page, "Undated balances", "link")
    type_along(page, "Head, row 1", "Creditors", "", "40", "", "", "60")
    press(page, "Save")

    press(page, "Next: check and run", "link")
    press(page, "Check only")
    sees(page, "Schedules do not add up to their contracts")
    look(page)
    press(page, "Enter its instalments", "link")
    for row, (year, crore) in enumerate(((2027, 12), (2028, 12), (2030, 16)), 1):
        type_along(page, f"Contract number, row {row}", "BORROWINGS-13", f"25-01-{year}", f"{crore},00,00,000")
    press(page, "Save")
    press(page, "Next: check and run", "link")
    press(page, "Run and publish")
    sees(page, "Started by asha")
    sees(page, "The returns are published.")
    look(page)

    press(page, "Structural liquidity", "link")
    sees(page, "Total")
    press(page, "Sign-off", "link")
    for box in page.get_by_role("checkbox").all():
        box.press("Space")
    press(page, "Submit for approval")
    signing = page.url
    press(page, "Log out")
    page.goto(signing)
    log_in(page, "ravi")
    press(page, "Approve")

    version = manifests.latest(book, SEPTEMBER, "sls")
    assert sign_offs.state(book, version).status == "approved"
    settings = version.manifest["settings"]
    assert (settings["entity"], settings["nbfc"]["layer"]) == ("Sahyadri Finance Limited", "middle")
    assert settings["assumptions"] == {"sls": {"sundry_creditor": {"14d": "40", "3m": "60"}}}
    did = {(each.actor, each.via, each.action) for each in audit.entries(book)}
    assert {("asha", "desk", action) for action in ("uploaded", "settings_changed", "run_ended")} <= did
    assert book.extract_dates() == [SEPTEMBER]
    assert "# Every setting is described in docs/settings.md" in book.settings_file.read_text()
    kill_the_desk_during_a_run(book, page, address, desk)


def kill_the_desk_during_a_run(book, page, address, desk):
    published = {path: path.read_bytes() for path in (book.root / "returns").rglob("*") if path.is_file()}
    press(page, "Log out")
    log_in(page, "asha")
    page.goto(f"{address}/prepare/{SEPTEMBER}/lender")
    type_along(page, "Print amounts in", "Lakhs")
    press(page, "Save")
    press(page, "Next: check and run", "link")
    sees(page, "The files or settings have changed since then")
    press(page, "Run and publish")
    eventually(lambda: json.loads((book.work(SEPTEMBER) / "attempt.json").read_text())["state"] == "running")
    desk.send_signal(signal.SIGKILL)
    desk.wait()
    # The run ends with the desk, and so frees its date.
    with date_lock(book, SEPTEMBER).acquire(timeout=60):
        assert {path: path.read_bytes() for path in (book.root / "returns").rglob("*") if path.is_file()} == published
    assert "killed" in latest_task(book, SEPTEMBER).message
    assert CliRunner().invoke(almanac, ["verify", str(book.root)]).exit_code == 0
