"""What a mapping can say beyond renaming: ranges, cases, and two mappings of one file."""

from datetime import date

import pytest
from test_misreads import book_of, read

from harness import AS_OF, ingest, refusal, write_book

CLASSES = {"..90": "standard", "91..455": "substandard", "456..": "doubtful", "9999": "loss"}


def test_ranges_include_their_ends_and_one_heading_feeds_two_columns(tmp_path):
    days = ["", "-", "0", "90", "91", "455", "456", '"1,200"', "9999"]
    data = "id,gl_code,principal,DPD\n" + "".join(f"L{n},cash,1,{each}\n" for n, each in enumerate(days))
    mapping = {"columns": {"days_overdue": "DPD", "asset_class": "DPD"}, "values": {"asset_class": CLASSES}}
    rows, _ = read(book_of(tmp_path, data, **mapping), "asset_class", f"date '{AS_OF}' - overdue_since")
    assert rows[:3] == [(None, None), (None, None), ("standard", None)]
    assert rows[3:] == [
        ("standard", 90),
        ("substandard", 91),
        ("substandard", 455),
        ("doubtful", 456),
        ("doubtful", 1200),
        ("loss", 9999),
    ]


@pytest.mark.parametrize(
    ("codes", "message"),
    [
        ({"0..90": "standard", "90..": "loss"}, "the ranges 0..90 and 90.. of asset_class overlap"),
        ({"90..0": "standard"}, "ends before it starts"),
        ({"0..90": "standard", "92..": "loss"}, "row 2, id a, column asset_class: '91'"),
    ],
)
def test_ranges_that_cannot_be_used(tmp_path, codes, message):
    data = "id,gl_code,principal,asset_class\na,cash,1,91\n"
    assert message in refusal(book_of(tmp_path, data, values={"asset_class": codes}))


REGISTER = "id,principal,Type,Pays,Drawn\na,1,TL,,01-02-2026\nb,1,cp ,,\nc,1,NCD,Yearly,\nd,1,NCD,Cum,03/25/2026\n"


def test_one_mapping_for_a_register_of_mixed_facilities(tmp_path):
    cases = [
        {"Type": ["CP", "NCD"], "set": {"product": "paper", "frequency": ""}},
        {"Type": "NCD", "set": {"frequency": "1Y"}},
        {"Type": "NCD", "Pays": "Cum", "set": {"product": "cumulative"}, "columns": {"start_date": "Drawn"}},
    ]
    book = book_of(tmp_path, REGISTER, constants={"gl_code": "cash", "frequency": "1M"}, when=cases)
    assert read(book, "product", "frequency", "start_date")[0] == [
        (None, "1m", None),
        ("paper", None, None),
        ("paper", "1y", None),
        ("cumulative", "1y", date(2026, 3, 25)),
    ]


def test_filters_and_cases_match_numbers_and_a_mappings_own_numbers_have_points(tmp_path):
    data = "id;principal;DPD;Status\na;1,5;500;1\nb;1;90;1\nc;1;0;9.0\n"
    mapping = {"constants": {"gl_code": "cash", "rate": "9.125"}, "skip": {"Status": "9"}, "decimal": "comma"}
    book = book_of(tmp_path, data, when=[{"DPD": "456..", "set": {"asset_class": "doubtful"}}], **mapping)
    assert read(book, "id", "rate", "asset_class")[0] == [("a", 9.125, "doubtful"), ("b", 9.125, None)]


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ({"Type": "CP"}, "give a heading's values and `set:`"),
        ({"Kind": "CP", "set": {"rate": "1"}}, "A column is missing"),
        ({"Type": "CP", "set": {"rate": "high"}}, "row 3, id b, column rate: 'high'"),
        ({"Type": "CP", "columns": {"provision": "Pays"}}, "cannot take provision from another column"),
    ],
)
def test_cases_that_cannot_be_used(tmp_path, case, message):
    assert message in refusal(book_of(tmp_path, REGISTER, constants={"gl_code": "cash"}, when=[case]))


def test_a_column_is_unread_only_if_no_mapping_of_the_file_reads_it(tmp_path):
    fixed = {"file": "loans.csv", "kind": "positions", "keep": {"Type": "A"}}
    floating = fixed | {"keep": {"Type": "B"}, "columns": {"next_reset_date": "Next Reset"}}
    for mappings, is_unread in [([fixed], True), ([fixed, floating], False)]:
        book = write_book(tmp_path, [], {"cash": 1}, extracts=mappings)
        (book.extracts(AS_OF) / "loans.csv").write_text("id,gl_code,principal,Type,Next Reset\na,cash,1,A,\n")
        assert ("Next Reset" in " ".join(ingest(book)[1].warnings)) == is_unread
