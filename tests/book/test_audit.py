import csv
import io
import json
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from click.testing import CliRunner

from almanac.analysis.status import verify
from almanac.book import audit
from almanac.book.audit import trail
from almanac.book.folders import Book
from almanac.book.locks import editing
from almanac.cli import almanac
from almanac.pipeline.outcome import Outcome, note_ending
from almanac.support.errors import AlmanacError, UnusableInput
from harness import AS_OF, LOAN, edit, write_book


@pytest.fixture
def book(tmp_path):
    book = write_book(tmp_path, [LOAN])
    for number in range(4):
        audit.record(book, "downloaded", AS_OF, file=f"file{number}")
    return book


def command(*arguments):
    return CliRunner().invoke(almanac, list(map(str, arguments)), catch_exceptions=False).stdout


def last(book):
    return list(audit.entries(book))[-1]


def changes(entry):
    return {each["name"]: (each["old"], each["new"]) for each in entry.details["changes"]}


def rehashed(line):
    fields = json.loads(line.replace(b"file", b"pile"))
    del fields["hash"]
    return json.dumps(fields | {"hash": trail._hash_of(fields)}).encode() + b"\n"


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda a, b, c, d: [a, b.replace(b"file1", b"file9"), c, d], "line 2 has been changed"),
        (lambda a, b, c, d: [a, rehashed(b), c, d], "line 3 does not follow"),
        (lambda a, b, c, d: [a, b, c, rehashed(d)], "line 4 is not the entry that was written"),
        (lambda a, b, c, d: [b, c, d], "line 1 holds entry 2 where 1 is due"),
        (lambda a, b, c, d: [a, c, d], "line 2 holds entry 3 where 2 is due"),
        (lambda a, b, c, d: [a, c, b, d], "line 2 holds entry 3 where 2 is due"),
        (lambda a, b, c, d: [a, b, b"a note\n", c, d], "line 3 is not an entry"),
        (lambda a, b, c, d: [a, b, c], "ends at entry 3, though 4 were written"),
        (lambda a, b, c, d: [a, b, c, d[:40]], "ends at entry 3, though 4 were written"),
        (lambda *_: [], "ends at entry 0"),
    ],
)
def test_verify_finds_each_kind_of_tampering_and_a_later_entry_does_not_hide_it(book, change, said):
    file = trail.trail_file(book)
    assert verify(book) == (0, [])
    file.write_bytes(b"".join(change(*file.read_bytes().splitlines(keepends=True))))
    assert said in verify(book)[1][0]
    audit.record(book, "downloaded")
    assert verify(book)[1]
    with pytest.raises(AlmanacError, match="not as it was written"):
        command("audit", book.root)


def test_a_lost_head_is_reported_and_then_stays_on_record(book):
    (book.controls / trail.HEAD).unlink()
    assert audit.damage(book) == ["controls/audit.head is missing or cannot be read"]
    audit.record(book, "downloaded")
    assert ([each.action for each in audit.entries(book)][-2:], audit.damage(book)) == (
        ["trail_head_lost", "downloaded"],
        [],
    )


@pytest.mark.parametrize("unwritten", [0, 1, 2, 150])
def test_a_writer_killed_twice_at_any_point_leaves_a_trail_that_verifies_and_goes_on(book, unwritten):
    file, head = trail.trail_file(book), book.controls / trail.HEAD
    old_head = head.read_bytes()
    for _ in range(2):
        audit.record(book, "killed")
        left = file.read_bytes()[: -unwritten or None]
        file.write_bytes(left)
        head.write_bytes(old_head)
        assert audit.damage(book) == []
    # An entry that lacks only its line ending is whole.
    assert audit.record(book, "next").number == (7 if unwritten <= 1 else 5)
    assert (file.read_bytes().startswith(left), audit.damage(book)) == (True, [])


def test_an_append_reads_no_earlier_line_and_writers_at_once_lose_none(book, monkeypatch):
    parsed = []
    with monkeypatch.context() as patch, ThreadPoolExecutor(4) as pool:
        patch.setattr(trail, "_parse", parsed.append)
        list(pool.map(lambda number: audit.record(book, "uploaded", count=number), range(20)))
    assert sorted(entry.details["count"] for entry in list(audit.entries(book))[4:]) == list(range(20))
    assert (parsed, audit.damage(book)) == ([], [])


def test_a_change_is_its_editors_and_one_made_elsewhere_is_not_put_down_to_its_finder(book):
    audit.note_settings(book)
    edit(book.settings_file, "Test", "Best")
    with audit.acting_as("asha"), editing(book):
        found = last(book)
        edit(book.root / "chart.csv", "term_loan,term_loan", "term_loan,lease")
    assert (found.actor, found.via, found.details["found_by"]) == ("unknown", "outside", "asha")
    assert changes(found) == {"entity": ("Test Finance Limited", "Best Finance Limited")}
    own = last(book)
    assert (own.actor, own.via, changes(own)) == ("asha", "desk", {"term_loan": ("head: term_loan", "head: lease")})

    sound = book.settings_file.read_text()
    book.settings_file.write_text("entity: [")
    audit.note_settings(book)
    assert last(book).details["problem"] == "the file cannot be read"
    book.settings_file.write_text(f"{sound}assumptions: {{sls: {{sundry_creditor: {{14d: 100}}}}}}\n")
    audit.note_settings(book)
    audit.note_settings(book)
    assert changes(last(book)) == {"assumptions.sls.sundry_creditor.14d": (None, "100")}


def test_a_secret_is_seen_to_change_and_is_written_nowhere(book):
    sound = book.settings_file.read_text()
    for secret in ("hush1", "hush2"):
        channels = f"[{{slack: 'https://x.test/{secret}'}}, {{email: a@b.test, password: '${{P}}', key: hush3}}]"
        book.settings_file.write_text(f"{sound}alerts: {channels}\nalrets: [{{hook: 'tgram://hush4'}}]\n")
        audit.note_settings(book)
    assert changes(last(book)) == {"alerts.1.slack": ("(secret)", "(secret)")}
    written = "".join(path.read_text() for path in book.controls.rglob("*") if path.is_file())
    assert ("hush" in written, "a@b.test" in written, "${P}" in written) == (False, True, True)


def test_a_second_editor_waits_and_is_then_told_why(book, monkeypatch):
    monkeypatch.setattr("almanac.book.locks.WAIT_SECONDS", 0.05)
    entered = threading.Event()

    def other():
        with editing(book):
            entered.set()

    with ThreadPoolExecutor(1) as pool:
        with editing(book), editing(book), pytest.raises(AlmanacError, match="Someone else"):
            pool.submit(other).result()
        assert not entered.is_set()
        pool.submit(other).result()
    assert entered.is_set()


def test_a_run_names_the_files_that_changed_and_why_it_was_refused(book, monkeypatch):
    audit.note_inputs(book, AS_OF, {"same": "1", "edited": "2", "gone": "3"})
    audit.note_inputs(book, AS_OF, {"same": "1", "edited": "4", "new": "5"})
    assert changes(last(book)) == {"edited": ("2", "4"), "new": (None, "5"), "gone": ("3", None)}
    refused = Outcome(failure=UnusableInput("Row 2, of Mr Rao", summary="1 fault."))
    assert (note_ending(book, AS_OF, refused), last(book).details) == ([], {"result": "refused", "reason": "1 fault."})

    trail.trail_file(book).unlink()
    trail.trail_file(book).mkdir()
    assert "lacks the end of this run" in note_ending(book, AS_OF, refused)[0]


def test_the_terminals_commands_are_recorded_and_the_export_keeps_text_as_text(tmp_path):
    book = Book(tmp_path / "book")
    command("init", book.root, "--regime", "aifi", "--entity", "श्री Finance")
    (book.root / "chart.csv").write_text("gl_code,head,guess\n1,cash,true\n")
    command("accept", book.root, "--all")
    with audit.acting_as("=cmd()"):
        audit.record(book, "login_refused", AS_OF, file="\x1b[2J\udcff")
    rows = list(csv.DictReader(io.StringIO(command("audit", book.root, "--csv"))))
    assert [(row["action"], row["via"]) for row in rows] == [
        *((action, "terminal") for action in ("book_started", "settings_first_seen", "chart_first_seen")),
        ("chart_changed", "outside"),
        ("guesses_accepted", "terminal"),
        ("chart_changed", "terminal"),
        ("login_refused", "desk"),
    ]
    assert json.loads(rows[1]["details"])["changes"][0] == {"name": "entity", "old": None, "new": "श्री Finance"}
    assert rows[-1]["actor"] == "'=cmd()"
    shown = command("audit", book.root, "--as-of", AS_OF, "--top", 1)
    assert (len(shown.splitlines()), "login_refused" in shown, "\x1b" in shown) == (2, True, False)
    assert rows[-1]["hash"] in command("verify", book.root)
