"""A book and its returns as each format version stored them. Never write these folders again: add the next."""

import csv
import json
import shutil
from dataclasses import replace
from datetime import date

import pytest
from click.testing import CliRunner

from almanac.analysis.status import verify
from almanac.archive.store import publish
from almanac.book.attempts import last_attempt
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.diff import diff
from almanac.cli.explain import explain
from almanac.extracts.inputs import hash_inputs
from almanac.pipeline import intake
from almanac.pipeline.outcome import Outcome
from almanac.returns.catalogue import CORE_GATE
from almanac.warehouse.dated import DateWarehouse
from forking import command
from harness import AS_OF, LOAN, REPOSITORY, Built, build_models, edit, models_of, write_book


@pytest.mark.parametrize("folder", sorted((REPOSITORY / "tests" / "released").iterdir()), ids=lambda path: path.name)
def test_a_stored_book_opens_whole_and_a_later_date_draws_on_it(folder, tmp_path):
    book, later = Book(shutil.copytree(folder, tmp_path / "book")), date(2026, 10, 3)
    assert verify(book) == (6, [])
    shutil.copytree(book.extracts(AS_OF), book.extracts(later))
    edit(book.extracts(later) / "trial_balance.csv", "900", "950")
    edit(book.extracts(later) / "trial_balance.csv", "-1600", "-1650")
    built = Built(book, later, models_of("dynamic", "alco"))
    assert built.differences() == []
    # Nothing was planned or due in those three days, and no loan or borrowing moved.
    assert [row[1:] for row in built.statement("dynamic").files["plan_against_actual.csv"].rows] == [[0] * 5] * 4
    changed = next(table for table in built.statement("alco").document.tables if table.sheet == "What changed")
    # The gap to three months was (900 + 3 x 100 - 500) / 500, and the cash has grown by 50.
    assert [cell.value for cell in changed.rows[0].cells[1:4]] == [150, 140, 10]


def corrected(name, tmp_path):
    """A book that release 0.1.0 published, and on which today's release differs."""
    book = Book(shutil.copytree(REPOSITORY / "tests" / "corrected" / name, tmp_path / "book"))
    assert verify(book) == (1, [])
    return book


def ask(question, book, *arguments):
    result = CliRunner().invoke(question, [str(book.root), *map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == 0
    return result


def test_a_corrected_cell_shows_both_figures_and_running_again_says_why(tmp_path, monkeypatch):
    def run(book, as_of, settings, names, progress):
        warehouse = DateWarehouse(book, as_of, progress)
        with warehouse.held():
            intake.ingest(warehouse)
            build_models(warehouse.connection, models_of(*names))
            warehouse.stamp(**{CORE_GATE: intake.current_inputs(warehouse).fingerprint})
        return Outcome()

    monkeypatch.setattr("almanac.pipeline.runner.rebuild", run)
    book, inflows = corrected("gain-counted-twice", tmp_path), ("--as-of", AS_OF, "--line", "total_inflows")
    # Units that cost 10 lakh and are worth 11, whose gain of 1 was counted twice.
    said = ask(explain, book, *inflows).stdout
    assert ("INR 12,00,000.00 as published, and 11,00,000.00 today" in said, "MF1" in said) == (True, True)
    listed = ask(explain, book, *inflows, "--csv")
    assert sum(float(row["amount"]) for row in csv.DictReader(listed.stdout.splitlines())) == 1_100_000
    assert "12,00,000.00 as published" in listed.stderr
    assert "today" not in ask(explain, book, "--as-of", AS_OF, "--line", "total_outflows").stdout
    assert "These flows are by today's rules" in ask(explain, book, "--as-of", AS_OF, "--id", "MF1").stdout

    built = Built(book)
    why = built.publish("sls").version.manifest["changes"][0]
    assert ("computes cells.csv differently" in why, "from INR 12,00,000.00 to 11,00,000.00" in why) == (True, True)
    assert (verify(book), built.publish("sls").is_new) == ((2, []), False)
    assert why in ask(diff, book, AS_OF).stdout
    assert "as published" in ask(explain, book, *inflows, "--version", 1).stdout


def test_a_return_whose_files_are_now_refused_is_explained_from_what_it_published(tmp_path, hook):
    book, cell = corrected("cut-short", tmp_path), ("--as-of", AS_OF, "--line", "total_outflows", "--bucket", "5y")
    settings = book.settings_file.read_text()
    book.settings_file.write_text(f"{settings}alerts: [{{webhook: '{hook.url}'}}]\n")
    said = command("explain", book.root, *cell)
    # The second bond's 10 crore, and two coupons of 9%.
    assert all(text in said for text in ("5y: INR 11,80,00,000.00", "1,80,00,000.00", "The file was cut short"))
    # A question is not a run that failed.
    assert (hook.events(), last_attempt(book, AS_OF)) == ([], None)

    (book.extracts(AS_OF) / "positions.csv").unlink()
    listed = ask(explain, book, *cell, "--csv")
    assert [row["amount"] for row in csv.DictReader(listed.stdout.splitlines())] == ["100000000.00", "18000000.00"]
    assert "positions.csv was removed" in listed.stderr
    # A slip in today's settings is not the version's.
    book.settings_file.write_text(f"{settings}unit: furlong\n")
    assert "positions.csv was removed" in ask(explain, book, "--as-of", AS_OF, "--id", "NCD1").stdout


def test_another_release_restates_what_it_warns_of_or_prints_differently_and_nothing_else(tmp_path, monkeypatch):
    book = write_book(tmp_path, [LOAN], unit="rupee")
    content, settings = Built(book).statement("sls"), read_settings(book)

    def changes(release, content):
        monkeypatch.setattr("almanac.support.project.digest", lambda: release)
        published = publish(book, content, settings, hash_inputs(book, AS_OF, settings))
        return published.is_new and json.dumps(published.version.manifest["changes"])

    assert (changes("first", content), changes("second", content)) == ("[]", False)
    content = replace(content, document=replace(content.document, warnings=["Look again."]))
    assert "gives a warning" in changes("third", content)
    content = replace(content, document=replace(content.document, tables=content.document.tables[1:]))
    assert "prints the same amounts differently" in changes("fourth", content)
