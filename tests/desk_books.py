"""A published book with its warehouses on the disk, as a run leaves them, and markup in every name."""

import re
import shutil
from contextlib import closing
from datetime import date
from html import unescape
from unittest import mock

from almanac.archive.store import publish
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import hash_inputs
from almanac.extracts.loading import load
from almanac.returns.catalogue import KINDS
from almanac.support import project
from almanac.support.progress import Progress
from almanac.warehouse.dated import DateWarehouse
from almanac.warehouse.rendering import Models
from harness import AS_OF, LOAN, REPOSITORY, models_of, write_book

RELEASED = Book(REPOSITORY / "tests/released/format-1")
AUGUST = date(2026, 8, 31)
MARKUP = "<img src=x onerror=alert(1)>\"'&"
SECRET = "T0KEN-OF-THE-HOOK"
SLS = "/returns/2026-09-30/sls/v1"
LOANS = [LOAN | {"id": f"L{number:02}", "principal": 1_234_567 + 111_111 * number, "rate": 12} for number in range(60)]
ODD = LOAN | {"id": f"A/1?#{MARKUP}", "principal": 90_000_000, "counterparty": f"=Acme {MARKUP}", "product": MARKUP}
BOND = {"id": "B1", "head": "bond", "principal": 150_000_000, "maturity_date": "2028-09-30", "counterparty": "LIC"}
PAPER = {"id": "CP1", "head": "commercial_paper", "principal": 80_000_000, "maturity_date": "2026-10-05"}
PAPER |= {"counterparty": "A Fund"}
DOLLARS = BOND | {"id": "U1", "principal": 1_234_567, "currency": "USD", "fx_rate": 80, "statement_currency": "USD"}
SETTINGS = {
    "entity": f"Test {MARKUP}",
    "unit": "lakh",
    "limits": [
        {"statement": "irs", "buckets": ["1y"], "against": "assets", "limit_pct": 40, "either_sign": True},
        {"statement": "irs", "buckets": ["6m"], "against": "assets", "limit_pct": 40},
    ],
    "alerts": [{"webhook": f"http://127.0.0.1:9/{SECRET}", "events": ["late"]}],
}


def publish_stored(book, as_of, names):
    warehouse, settings = DateWarehouse(book, as_of, Progress()), read_settings(book)
    inputs = hash_inputs(book, as_of, settings)
    warehouse.clear(inputs.fingerprint)
    with closing(warehouse):
        connection = warehouse.connection
        connection.execute("set threads = 1")
        load(connection, book, as_of, settings, warehouse.folder)
        models = Models(connection)
        for model in models_of(*names):
            if not model.startswith("rec_") or model[4:] in ("accounts", "bridge", "bridge_items", *names):
                models.build(model)
        for name in names:
            publish(book, KINDS[name].build(connection, book, settings), settings, inputs)
    gates = {gate: inputs.fingerprint for name in names for gate in KINDS[name].gates}
    warehouse.stamp(rules=project.digest(), fingerprint=inputs.fingerprint, published="yes", **gates)


def write_published(root):
    balances = {"cash": 5_000_000, "sundry_creditor": 700_000}
    write_book(root, [*LOANS[1:], BOND | {"principal": 100_000_000}], balances, as_of=AUGUST, **SETTINGS)
    files = {
        "plan": [{"line": "disbursements", "date": "2026-10-20", "amount": 3_000_000}],
        "footnotes": [{"statement": "sls", "text": f"A bank line {MARKUP}"}],
    }
    book = write_book(root, [*LOANS, ODD, BOND, PAPER, DOLLARS], balances, files=files, **SETTINGS)
    # Charts and the pack take longer than all the rest, so they are those of the first release.
    with mock.patch("almanac.documents.page.render_chart", return_value=""):
        publish_stored(book, AUGUST, ["sls"])
        publish_stored(book, AS_OF, [name for name in KINDS if name != "alco"])
    shutil.copytree(RELEASED.returns(AS_OF) / "alco", book.returns(AS_OF) / "alco")
    return book


def text_of(page):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


def links_in(page, containing=""):
    """Each address, and the text that leads to it."""
    found = re.findall(r'<a [^>]*?href="([^"]*)"[^>]*>([^<]*)', page.text)
    return {unescape(address): unescape(text) for address, text in found if containing in address}
