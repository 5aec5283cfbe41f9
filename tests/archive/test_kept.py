import shutil

import pytest

from almanac.analysis.rebuilding import InputsChanged, warehouse_of
from almanac.analysis.status import verify
from almanac.archive import kept
from almanac.archive.store import publish
from almanac.book import audit
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import hash_inputs
from almanac.gate.suites import CORE_GATE
from almanac.pipeline import intake
from almanac.pipeline.outcome import Outcome
from almanac.support.files import sha256
from almanac.support.progress import Progress
from almanac.warehouse.database import scalar
from almanac.warehouse.dated import DateWarehouse, stamps_in
from harness import AS_OF, LOAN, Built, edit, write_book

SECRET = "https://hooks.test/hush"


@pytest.fixture(scope="module")
def unpublished(tmp_path_factory):
    book = write_book(tmp_path_factory.mktemp("kept"), [LOAN], unit="lakh", alerts=[{"webhook": SECRET}])
    return book, Built(book).statement("sls")


@pytest.fixture
def book(unpublished, tmp_path, monkeypatch):
    monkeypatch.setattr(kept, "_clone", lambda *_: False)
    return Book(shutil.copytree(unpublished[0].root, tmp_path / "book"))


@pytest.fixture
def release(book, unpublished):
    def release():
        settings = read_settings(book)
        return publish(book, unpublished[1], settings, hash_inputs(book, AS_OF, settings)).version

    return release


def load(book):
    warehouse = DateWarehouse(book, AS_OF, Progress())
    with warehouse.held():
        intake.ingest(warehouse)
        warehouse.stamp(**{CORE_GATE: intake.current_inputs(warehouse).fingerprint})
    return stamps_in(warehouse.folder)


@pytest.fixture
def rebuilds(monkeypatch):
    """The unit in the settings of each rebuild, which here only loads the files."""
    units = []

    def rebuild(book, as_of, settings, names, progress):
        load(book)
        units.append(settings.unit)
        return Outcome()

    monkeypatch.setattr("almanac.pipeline.runner.rebuild", rebuild)
    return units


def principal(book, version):
    with warehouse_of(book, version, Progress()) as connection:
        return scalar(connection, "select sum(principal) from extracts.positions")


def test_a_version_is_built_again_after_its_extracts_chart_and_settings_are_edited_in_place(book, release, rebuilds):
    first = release()
    edit(book.extracts(AS_OF) / "positions.csv", "1200", "1300")
    (book.extracts(AS_OF) / "positions_more.csv").write_text("id,gl_code,principal\nX,reserves,5\n")
    edit(book.root / "chart.csv", "term_loan,term_loan", "term_loan,lease")
    edit(book.settings_file, "lakh", "crore")
    current, recorded = load(book), len(list(audit.entries(book)))

    assert (principal(book, first), rebuilds) == (1200, ["lakh"])
    assert stamps_in(DateWarehouse(book, AS_OF, Progress()).folder) == current
    assert len(list(audit.entries(book))) == recorded
    # The next run does not drop it.
    load(book)
    assert (principal(book, first), rebuilds) == (1200, ["lakh"])
    assert not any(SECRET.encode() in path.read_bytes() for path in book.controls.rglob("*") if path.is_file())


def test_a_file_is_kept_once_and_verify_finds_a_copy_that_has_changed(book, release, rebuilds):
    first, file = release(), book.extracts(AS_OF) / "positions.csv"
    copy = kept.copy_of(book, sha256(file))
    written = copy.stat().st_ino
    edit(book.settings_file, "lakh", "crore")
    assert (release().number, kept.keep(book, file), copy.stat().st_ino) == (2, copy.name, written)
    kept.keep(book, book.settings_file)
    assert len(list(copy.parent.glob("[!.]*"))) == 3

    copy.chmod(0o644)
    edit(copy, "1200", "1300")
    assert verify(book) == (2, [f"controls/kept/{copy.name} has been changed"])
    assert principal(book, first) == 1200
    kept.keep(book, file)
    assert verify(book) == (2, [])


def test_a_file_past_the_limit_is_kept_only_when_almanac_replaces_it(book, release, rebuilds):
    book.settings_file.write_text(f"{book.settings_file.read_text()}resources: {{kept_mb: 0}}\n")
    first, file = release(), book.extracts(AS_OF) / "positions.csv"
    edit(file, "1200", "1300")
    with pytest.raises(InputsChanged, match=r"positions\.csv was changed, and no sound copy is kept"):
        principal(book, first)
    edit(file, "1300", "1200")
    kept.keep(book, file)
    file.unlink()
    assert principal(book, first) == 1200
