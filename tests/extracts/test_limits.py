"""Each limit on a file holds at its edge, and the refusal names the limit. So does the range of Python versions."""

import tomllib
import zipfile
from importlib.metadata import metadata

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from almanac.book.settings.reading import read_settings
from almanac.extracts import bounds, inputs
from almanac.pipeline import arrivals, intake
from almanac.support.errors import UnusableInput
from almanac.support.files import sha256
from almanac.support.progress import Progress
from almanac.warehouse.dated import DateWarehouse
from harness import AS_OF, LOAN, REPOSITORY, ingest, refusal, write_book


def test_a_file_over_the_limit_is_refused_without_being_hashed(tmp_path, monkeypatch):
    def small_only(path):
        assert path.stat().st_size < 10_000
        return sha256(path)

    monkeypatch.setattr(inputs, "sha256", small_only)
    # The same size on two dates, as a copy would have.
    for as_of in (AS_OF.replace(day=15), AS_OF):
        book = write_book(tmp_path, [LOAN], as_of=as_of)
        with (book.extracts(as_of) / "positions_all.csv").open("wb") as sparse:
            sparse.truncate(bounds.FILE_BYTES + 1)
    assert len(arrivals.extract_hashes(book, AS_OF, read_settings(book))) == 3
    warehouse = DateWarehouse(book, AS_OF, Progress())
    with warehouse.held(), pytest.raises(UnusableInput, match=r"too large \(1\)\s+positions_all.csv\s+Split it"):
        intake.ingest(warehouse)


def test_fifty_rows_may_stand_above_the_header(tmp_path):
    book = write_book(tmp_path, [LOAN])
    file = book.extracts(AS_OF) / "positions.csv"
    table = file.read_text()

    def titled(count):
        file.write_text("".join(f"Note,{number}\n" for number in range(count)) + table)
        return book

    assert ingest(titled(50))[1].rows_by_file["positions.csv"] == 1
    for count in (51, 300):
        said = refusal(titled(count))
        assert f"too many rows above it (1)\n  positions.csv, row {count + 1}\n  It has {count} above it" in said
    assert "at most 50 rows above it" in refusal(titled(2001))


def test_a_zip_may_hold_a_thousand_files_beside_its_folders_and_litter(tmp_path, monkeypatch):
    book = write_book(tmp_path, [], {"cash": 1})

    def zipped(count):
        with zipfile.ZipFile(book.extracts(AS_OF) / "positions.zip", "w") as archive:
            archive.mkdir("branches")
            archive.writestr("branches/.DS_Store", "")
            for number in range(count):
                archive.writestr(f"branches/{number}.csv", f"id,gl_code,principal\n{number},cash,0\n")
        return book

    said = refusal(zipped(1001))
    assert ("The zip holds too many files" in said, "It has 1,001, and at most 1,000" in said) == (True, True)
    monkeypatch.setattr(bounds, "ARCHIVE_MEMBERS", 2)
    assert sum(name.startswith("positions.zip") for name in ingest(zipped(2))[1].rows_by_file) == 2


def test_every_dependency_runs_on_each_python_that_almanac_admits():
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text())["project"]
    admitted = list(SpecifierSet(project["requires-python"]).filter(f"3.{minor}" for minor in range(40)))
    assert admitted
    for line in [*project["dependencies"], *project["optional-dependencies"]["cluster"]]:
        theirs = SpecifierSet(metadata(Requirement(line).name).get("Requires-Python", ""))
        assert list(theirs.filter(admitted)) == admitted, line
