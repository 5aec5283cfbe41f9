"""Almanac installed from git, outside the checkout: the demo, the real daemon, and the UI in Chromium."""

import json
import os
import re
import select
import shutil
import signal
import subprocess
import sys
import threading
import time
import urllib.request
from datetime import datetime, timedelta
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

from almanac.book.attempts import Attempt, record
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import glance
from almanac.support.files import replace_text
from harness import BOND, LOAN, REPOSITORY, edit, eventually, write_book
from servers import free_port, web_server

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET_BROWSER = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
QUIET_BROWSER += ["--disable-gpu", "--disable-software-rasterizer"]
# Loaded by every Python process that the installed copy starts. It notes an outside address, and stops the call.
WATCH_THE_NETWORK = """
import os, sys

def watch(event, arguments):
    address = arguments[1] if event == "socket.connect" else arguments if event == "socket.getaddrinfo" else None
    if isinstance(address, tuple) and address[0] not in ("127.0.0.1", "localhost", "::1", None):
        with open(os.environ["CONNECTIONS"], "a") as file:
            print(address[0], file=file)
        raise OSError("not loopback")

sys.addaudithook(watch)
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    root = tmp_path_factory.mktemp("installed")
    source, site = root / "source", root / "site"
    source.mkdir()
    for name in ("orchestration", "models", "dbt_project", "expectations", "pyproject.toml", "README.md", ".gitignore"):
        (shutil.copytree if (REPOSITORY / name).is_dir() else shutil.copy)(REPOSITORY / name, source / name)
    for arguments in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Copy"],
    ):
        subprocess.run(["git", *arguments], cwd=source, check=True, capture_output=True)
    # pip builds the wheel from the clone, and installs that.
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--no-index", "--target", site]
    subprocess.run([*pip, f"git+{source.as_uri()}"], check=True, capture_output=True)
    shutil.rmtree(source)
    (site / "sitecustomize.py").write_text(WATCH_THE_NETWORK)
    environment = os.environ | {
        "PYTHONPATH": str(site),
        "ALMANAC_CACHE": str(root / "cache"),
        "CONNECTIONS": str(root / "connections"),
    }
    where = subprocess.run(
        [sys.executable, "-c", "from almanac.support.project import ROOT; print(ROOT)"],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert where.stdout.strip() == str(site / "almanac" / "_project")
    for path in site.rglob("*"):
        path.chmod(path.stat().st_mode & ~0o222)

    def files():
        return {
            path: path.stat().st_mtime_ns
            for path in site.rglob("*")
            if "__pycache__" not in path.parts and path.is_file()
        }

    before = files()
    yield SimpleNamespace(
        root=root, command=[sys.executable, "-m", "almanac"], options={"env": environment, "cwd": root, "text": True}
    )
    # The modes do not stop root, so look.
    assert files() == before
    assert not (root / "connections").exists(), (root / "connections").read_text()
    for path in site.rglob("*"):
        path.chmod(path.stat().st_mode | 0o200)


@pytest.fixture(scope="module")
def served(installed):
    """Yesterday does not tie, and an older date has no files. The path is one that Dagster and DuckDB would misread.

    Only the schedule will run yesterday, because the sensor finds that these very files have been tried.
    """
    now, port = datetime.now(ZoneInfo("Asia/Kolkata")), free_port()
    if now.hour == 23 and now.minute > 47:
        time.sleep(60 * (60 - now.minute))
        now = datetime.now(ZoneInfo("Asia/Kolkata"))
    yesterday, older = now.date() - timedelta(days=1), now.date() - timedelta(days=50)
    times = [f"{now + timedelta(minutes=minutes, seconds=-20):%H:%M}" for minutes in range(1, 12)]
    with web_server() as hook:
        settings = {
            "returns": "sls",
            "alerts": [{"webhook": hook.url}],
            "schedule": {"sls": "daily", "time": times, "settle_seconds": 1},
        }
        loan = LOAN | {"next_due_date": None, "maturity_date": now.date() + timedelta(days=300)}
        contracts = [loan, BOND | {"maturity_date": now.date() + timedelta(days=900)}]
        book = write_book(installed.root / "book [1]?", contracts, as_of=yesterday, **settings)
        book.extracts(older).mkdir()
        edit(book.extracts(yesterday) / "positions.csv", ",1200,", ",1150,")
        record(book, yesterday, Attempt("by hand", "unreconciled", glance(book, yesterday, read_settings(book))))
        server = subprocess.Popen(
            [*installed.command, "serve", book.root, "--port", str(port)], stdout=subprocess.PIPE, **installed.options
        )
        try:
            banner = "".join(server.stdout.readline() for _ in range(3))
            served = SimpleNamespace(
                book=book, hook=hook, url=f"http://127.0.0.1:{port}", banner=banner, server=server, yesterday=yesterday
            )
            threading.Thread(target=stop_the_schedule_once_it_fires, args=(served,), daemon=True).start()
            yield served
        finally:
            server.send_signal(signal.SIGTERM)
            status = server.wait(90)
            server.stdout.close()
    assert status == 0


def stop_the_schedule_once_it_fires(served):
    """It would run the date again each minute."""
    eventually(lambda: runs(served), seconds=700)
    file = served.book.settings_file
    replace_text(file, file.read_text().replace("sls: daily", "sls: never"))


def ask(served, query):
    request = urllib.request.Request(
        f"{served.url}/graphql", json.dumps({"query": query}).encode(), {"Content-Type": "application/json"}
    )
    with urllib.request.urlopen(request) as answer:
        return json.load(answer)["data"]


def runs(served):
    """After a pause: asked without one, the web server would take a core from the run."""
    time.sleep(1.5)
    found = ask(served, "{ runsOrError { ... on Runs { results { status tags { key value } } } } }")["runsOrError"][
        "results"
    ]
    tagged = [({tag["key"]: tag["value"] for tag in each["tags"]}, each["status"]) for each in found]
    return {
        (tags.get("dagster/schedule_name") or tags["dagster/sensor_name"], tags["dagster/partition"], status)
        for tags, status in tagged
    }


def test_serve_says_where_it_is_and_that_there_is_no_login(served):
    assert served.url in served.banner
    assert "no login" in served.banner


def test_dagster_has_our_settings(served):
    instance = ask(served, "{ instance { info runQueueConfig { maxConcurrentRuns } } }")["instance"]
    assert instance["runQueueConfig"]["maxConcurrentRuns"] == 1
    assert yaml.safe_load(instance["info"])["telemetry"] == {"enabled": False}


def test_the_demo_runs(installed):
    """Here, it fills the wait for the schedule's minute."""
    result = subprocess.run([*installed.command, "demo"], capture_output=True, **installed.options)
    assert result.returncode == 0, result.stderr
    assert "DNBS04B: Statement of Structural Liquidity" in result.stdout
    assert (installed.root / "demo-book/returns/2026-09-30/irs/v1/irs.xlsx").is_file()
    assert "<svg" in (installed.root / "demo-book/returns/2026-09-30/irs/v1/irs.html").read_text()


def test_the_schedule_fires_and_its_failure_raises_an_alert(served):
    eventually(lambda: ("sls_schedule", str(served.yesterday), "FAILURE") in runs(served))
    alert = next(body for _, body in served.hook.received if body["event"] == "unreconciled")
    assert alert["as_of"] == str(served.yesterday)
    assert ("term_loan" in alert["text"], "50.00" in alert["text"]) == (True, True)
    eventually(lambda: "late" in served.hook.events())


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_the_ui_shows_the_graph_and_the_rows_behind_the_failed_check(served):
    outside = []

    def keep_local(route):
        outside.append(route.request.url)
        route.abort()

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET_BROWSER).new_page(
            viewport={"width": 1700, "height": 1000}, reduced_motion="reduce"
        )
        page.set_default_timeout(180_000)
        page.route(re.compile(r"^https?://(?!127\.0\.0\.1)"), keep_local)
        page.goto(f"{served.url}/asset-groups")
        for group in ("extracts", "cash_flows", "reconciliation", "published"):
            expect(page.get_by_text(group, exact=True).first).to_be_visible(timeout=180_000)
        page.goto(f"{served.url}/assets/reconciliation?view=checks&checkDetail=accounts_equal_contracts")
        expect(page.get_by_text("Failed").first).to_be_visible(timeout=180_000)
        expect(page.get_by_text("1150.00").first).to_be_visible(timeout=180_000)
    assert outside == []


def test_the_sensor_runs_corrected_extracts_though_the_state_is_deleted(served):
    shutil.rmtree(served.book.state, ignore_errors=True)
    edit(served.book.extracts(served.yesterday) / "positions.csv", ",1150,", ",1200,")
    assert select.select([served.server.stdout], [], [], 240)[0], "it did not start again"
    assert served.url in served.server.stdout.readline()
    eventually(lambda: ("extracts_arrived", str(served.yesterday), "SUCCESS") in runs(served))
    assert served.book.return_dates() == [served.yesterday]
