import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from argon2 import PasswordHasher
from click.testing import CliRunner

from almanac.analysis.status import verify
from almanac.archive import manifests
from almanac.archive.sign_offs import approve, folder_of, send_back, state, submit, to_acknowledge
from almanac.archive.store import publish
from almanac.book import audit, users
from almanac.book.folders import Book
from almanac.book.locks import editing
from almanac.book.settings.reading import read_settings
from almanac.cli import almanac
from almanac.extracts.inputs import hash_inputs
from almanac.extracts.sources import is_litter
from almanac.pipeline.unchanged import surroundings
from almanac.support.errors import UnusableInput
from harness import AS_OF, BOND, LOAN, Built, edit, write_book

PASSWORD = "blue tiger lamp"


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    """Meena ran it at the desk. The bond has no rate, which warns, and falls due at once, which breaches."""
    book = write_book(tmp_path_factory.mktemp("signing"), [LOAN, BOND | {"maturity_date": "2026-10-02"}])
    built = Built(book)
    with audit.acting_as("meena"):
        return book, built.publish("sls").content


@pytest.fixture
def book(published, tmp_path, monkeypatch):
    monkeypatch.setattr(users, "HASHER", PasswordHasher(1, 8, 1))
    book = Book(shutil.copytree(published[0].root, tmp_path / "book"))
    for name, role in {"anil": "maker", "ravi": "checker", "usha": "checker", "meena": "checker"}.items():
        users.add_user(book, name, role, PASSWORD)
    return book


def latest(book):
    return manifests.latest(book, AS_OF, "sls")


def submitted(book):
    submit(book, latest(book), "anil", to_acknowledge(latest(book)))
    return latest(book)


def restate(book, published):
    edit(book.settings_file, "Test", "Best")
    settings = read_settings(book)
    return publish(book, published[1], settings, hash_inputs(book, AS_OF, settings)).version


def status(book):
    return CliRunner().invoke(almanac, ["status", str(book.root)], catch_exceptions=False).stdout


def test_a_version_is_sent_back_submitted_again_and_approved_and_nothing_else_changes(book):
    version, table = latest(book), status(book)
    later = surroundings(book, AS_OF.replace(month=10), read_settings(book))
    assert state(book, version).status == "unsigned"
    submitted(book)
    with pytest.raises(UnusableInput, match="Tell the maker why"):
        send_back(book, version, "ravi", " \n")
    assert send_back(book, version, "ravi", "Check\r\nthe bond").reason == "Check the bond"
    with pytest.raises(UnusableInput, match="already sent back by ravi"):
        approve(book, version, "usha")
    approve(book, submitted(book), "usha")
    with pytest.raises(UnusableInput, match="already approved by usha"):
        submitted(book)

    signed = state(book, version)
    assert [step.status for step in signed.history] == ["submitted", "sent_back", "submitted", "approved"]
    assert (signed.maker, signed.checker, signed.history[0].acknowledged) == ("anil", "usha", to_acknowledge(version))
    assert [entry.actor for entry in audit.entries(book)][-4:] == ["anil", "ravi", "anil", "usha"]
    (added,) = set(status(book).splitlines()) - set(table.splitlines())
    assert added.startswith("Sign-off of 2026-09-30 sls v1: approved by usha on ")
    assert (verify(book), surroundings(book, AS_OF.replace(month=10), read_settings(book))) == ((1, []), later)
    # Earlier releases pass over such a folder.
    assert is_litter(folder_of(version).parent.name)


def test_the_commands_that_read_write_nothing_so_that_a_read_only_book_answers(book):
    approve(book, submitted(book), "ravi")
    edit(book.settings_file, "Test", "Best")
    before = {path: path.stat().st_mtime_ns for path in book.root.rglob("*")}
    for command in (["status"], ["verify"], ["audit"], ["users", "list"]):
        assert CliRunner().invoke(almanac, [*command, str(book.root)], catch_exceptions=False).exit_code == 0
    assert {path: path.stat().st_mtime_ns for path in book.root.rglob("*")} == before


def test_every_breach_and_warning_must_be_acknowledged(book):
    version = latest(book)
    assert version.manifest["breaches"] and version.manifest["warnings"]
    for left_out in to_acknowledge(version):
        with pytest.raises(UnusableInput, match="1 warning left"):
            submit(book, version, "anil", set(to_acknowledge(version)) - {left_out})
    with pytest.raises(UnusableInput, match="has not been submitted"):
        approve(book, version, "ravi")


def test_nobody_checks_their_own_work_under_any_role_or_spelling(book):
    with pytest.raises(UnusableInput, match="only a maker"):
        submit(book, latest(book), "ravi", to_acknowledge(latest(book)))
    version = submitted(book)
    with audit.acting_as("usha"):
        audit.record(book, "uploaded", AS_OF, file="positions.csv")
    refusals = {"anil": "only a checker", "nobody": "not a user", "meena": "meena ran", "usha": "usha prepared"}
    for name, said in refusals.items():
        with pytest.raises(UnusableInput, match=said):
            approve(book, version, name)
    for old, new in [("anil", "anil"), ("anil", "An1l")]:
        users.remove_user(book, old)
        users.add_user(book, new, "checker", PASSWORD)
        with pytest.raises(UnusableInput, match="anil submitted"):
            approve(book, version, new)
    assert state(book, version).status == "submitted"


def test_of_two_checkers_at_once_one_decides(book):
    version = submitted(book)
    with ThreadPoolExecutor(2) as pool:
        tries = [pool.submit(approve, book, version, "ravi"), pool.submit(send_back, book, version, "usha", "No")]
    assert sum(isinstance(each.exception(), UnusableInput) for each in tries) == 1
    assert (len(state(book, version).history), verify(book)) == (2, (1, []))


def test_a_restatement_needs_its_own_sign_off(book, published):
    first = submitted(book)
    second = restate(book, published)
    with pytest.raises(UnusableInput, match="Only the latest, v2"):
        approve(book, first, "ravi")
    assert state(book, second).status == "unsigned"
    assert "v2: unsigned, as it restates v1, which was submitted by anil" in status(book)

    approve(book, submitted(book), "ravi")
    shutil.rmtree(folder_of(second))
    shutil.copytree(folder_of(first), folder_of(second))
    assert "is not the version that was signed" in state(book, second).reason


def test_a_signed_version_that_is_lost_is_missed_and_its_number_is_not_used_again(book, published):
    shutil.rmtree(submitted(book).folder)
    assert "2026-09-30 sls v1: its sign-off is void" in verify(book)[1]
    assert restate(book, published).number == 2


def rewrite(path, old, new):
    path.chmod(0o644)
    edit(path, old, new)


@pytest.mark.parametrize(
    ("change", "left", "said"),
    [
        (lambda _, version: rewrite(version.folder / "cells.csv", "1000", "1001"), "void", "sign-off is void"),
        (lambda _, version: rewrite(folder_of(version) / "2.json", "ravi", "usha"), "void", "step 2 of its sign-off"),
        (lambda _, version: (folder_of(version) / "1.json").unlink(), "void", "step 1 of its sign-off is missing"),
        (lambda _, version: (folder_of(version) / "2.json").unlink(), "submitted", "trail says that ravi approved it"),
        (lambda book, _: shutil.rmtree(book.controls), "approved", "ravi approved it is not in the audit trail"),
    ],
)
def test_verify_finds_a_sign_off_that_no_longer_holds(book, change, left, said):
    approve(book, submitted(book), "ravi")
    change(book, latest(book))
    assert (state(book, latest(book)).status, said in "\n".join(verify(book)[1])) == (left, True)


def test_a_damaged_version_cannot_be_submitted(book):
    rewrite(latest(book).folder / "cells.csv", "1000", "1001")
    with pytest.raises(UnusableInput, match=r"cells\.csv has been changed"):
        submitted(book)


def test_a_step_that_is_killed_halfway_takes_no_effect_and_can_be_taken_again(book, monkeypatch):
    version = submitted(book)
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(Path, "rename", lambda *_: 1 / 0)
        approve(book, version, "ravi")
    assert (state(book, version).status, verify(book)) == ("submitted", (1, []))
    assert (approve(book, version, "usha").status, verify(book)) == ("approved", (1, []))


def test_only_a_channel_that_asks_hears_of_each_step(book, hook):
    channels = f"[{{webhook: '{hook.url}?old'}}, {{webhook: '{hook.url}', events: [submitted, approved, sent_back]}}]"
    book.settings_file.write_text(f"{book.settings_file.read_text()}alerts: {channels}\n")
    send_back(book, submitted(book), "ravi", "Mr Rao's loan is missing")
    approve(book, submitted(book), "ravi")
    assert hook.events() == ["submitted", "sent_back", "submitted", "approved"]
    assert not any("Rao" in path.read_text() for path in (book.state / "alerts").iterdir())


def test_whoever_changed_the_settings_cannot_be_the_first_to_check_them(book, published):
    with audit.acting_as("ravi"), editing(book):
        edit(book.settings_file, "Test", "A Test")
    restate(book, published)
    with pytest.raises(UnusableInput, match=r"ravi changed almanac\.yaml for 2026-09-30 sls v2"):
        approve(book, submitted(book), "ravi")
    approve(book, latest(book), "usha")
    edit(book.settings_file, "Best", "Test Rest")
    restate(book, published)
    assert approve(book, submitted(book), "ravi").status == "approved"
