import pytest

from almanac.book.folders import Book
from almanac.book.settings.editing import SettingsFile
from almanac.book.settings.reading import read_settings
from almanac.support.errors import AlmanacError, UnusableInput

WRITTEN = """# Kept by treasury
entity: "A # B Finance"   # as registered
regime: nbfc
nbfc: {layer: middle}  # since 2024
assumptions:
  sls:
    # ALCO of July
    Sundry Creditor:
      14d: 40  # trade
      3m: 60
    other_asset: {1y: 100}
extracts:
- unit: lakh  # says the title
  file: Loans*.csv
  kind: positions
# The end
"""
COMMENTS = ["Kept by treasury", "as registered", "since 2024", "ALCO of July", "trade", "says the title", "The end"]


def book_with(tmp_path, text):
    (tmp_path / "almanac.yaml").write_bytes(text.encode())
    return Book(tmp_path)


@pytest.mark.parametrize(
    ("place", "value"),
    [
        (["entity"], "null"),
        (["entity"], "X: {y}, #1 'é' \"z\""),
        (["unit"], "lakh"),
        (["nbfc", "assets_crore"], "1800"),
        (["nbfc", "layer"], None),
        (["assumptions", "sls", "sundry_creditor"], {"1m": "100"}),
        (["assumptions", "sls", "sundry_creditor"], None),
        (["assumptions", "irs", "cash_credit"], {"6m": "100"}),
        (["assumptions"], None),
        (["extracts", 0, "unit"], None),
        (["extracts", 0, "values", "gl_code"], {"": "0123", "No": ""}),
        (["extracts", 0], None),
    ],
)
def test_every_comment_survives_a_change(tmp_path, place, value):
    book = book_with(tmp_path, WRITTEN)
    file = SettingsFile(book)
    file.set(place, value)
    file.save()
    assert SettingsFile(book).get(*place) == value
    assert [book.settings_file.read_text().count(f"# {each}\n") for each in COMMENTS] == [1] * len(COMMENTS)


def test_only_what_changes_is_rewritten_and_the_file_stays_as_private(tmp_path):
    book = book_with(tmp_path, WRITTEN.replace("\n", "\r\n"))
    book.settings_file.chmod(0o600)
    file = SettingsFile(book)
    file.set(["assumptions", "sls", "sundry_creditor"], {"14d": "30", "3m": "70"})
    file.save()
    expected = WRITTEN.replace("14d: 40", "14d: 30").replace("3m: 60", "3m: 70").replace("\n", "\r\n")
    assert (book.settings_file.read_bytes().decode(), book.settings_file.stat().st_mode & 0o777) == (expected, 0o600)


@pytest.mark.parametrize("had", ["", "extracts:\n", "extracts: [{file: a, kind: plan}]", WRITTEN.split("100}\n")[1]])
def test_a_list_is_added_to_however_it_is_written(tmp_path, had):
    book = book_with(tmp_path, f"entity: A\nregime: nbfc\n{had}")
    file = SettingsFile(book)
    file.append("extracts", "  - file: b\n    # Doubt: why\n    kind: positions\n")
    file.save()
    assert [each.file for each in read_settings(book).extracts][("file" in had) :] == ["b"]
    assert "# Doubt: why" in book.settings_file.read_text()


def test_nothing_is_saved_that_is_invalid_tangled_or_overtaken(tmp_path):
    text = "entity: A\nregime: nbfc\nassumptions:\n  sls: &same {other_asset: {1y: 100}}\n  irs: *same\n"
    file = SettingsFile(book := book_with(tmp_path, text))
    with pytest.raises(AlmanacError, match="aliases"):
        file.set(["assumptions", "sls", "other_asset"], {"3y": "100"})
    file.set(["unit"], "dozen")
    with pytest.raises(UnusableInput, match="dozen"):
        file.save()
    file.set(["unit"], "lakh")
    book.settings_file.write_text(f"{text}# typed meanwhile\n")
    with pytest.raises(AlmanacError, match="just changed"):
        file.save()
    assert book.settings_file.read_text() == f"{text}# typed meanwhile\n"
