"""The calendar, and what the sensors make of a book's folders."""

import json
import shutil
from datetime import date, datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from almanac.analysis.status import status_rows, waiting_dates
from almanac.archive.store import publish
from almanac.book import calendar
from almanac.book.attempts import Attempt, record
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import glance, hash_inputs
from almanac.pipeline import arrivals
from almanac.pipeline.definitions import build_definitions
from almanac.pipeline.readiness import awaited_files
from almanac.returns.ladder import Ladder
from harness import AS_OF, LOAN, Built, edit, write_book, write_table

LADDERS = ["sls", "irs"]
OCTOBER = date(2026, 10, 31)
GUARANTEES = "a file like extracts/2026-09-30/positions_guarantees.csv"


@pytest.fixture
def book(tmp_path):
    return write_book(tmp_path, [LOAN], returns=LADDERS, schedule={"settle_seconds": 0, "lag_days": 2})


def to_run(book, as_of=AS_OF):
    settings = read_settings(book)
    return arrivals.returns_to_run(
        book, as_of, settings, glance(book, as_of, settings), arrivals.extract_hashes(book, as_of, settings)
    )


@pytest.mark.parametrize(
    ("frequency", "days"),
    [
        ("fortnightly", [15, 29]),
        ("monthly", [29]),
        ("quarterly", []),
        ("alternate_fridays", [4, 18]),
        ("daily", list(range(1, 30))),
    ],
)
def test_reporting_dates_in_a_leap_february(frequency, days):
    assert [day for day in range(1, 30) if calendar.falls_on(frequency, date(2028, 2, day), date(2028, 1, 7))] == days


@pytest.mark.parametrize(
    ("regime", "name", "as_of", "due"),
    [
        ("nbfc", "sls", "2026-09-30", "2026-10-15"),
        ("nbfc", "sls", "2026-09-15", "None"),
        ("nbfc-2001", "irs", "2026-09-30", "2026-10-31"),
        ("nbfc-2001", "irs", "2026-12-31", "None"),
        ("ucb-scheduled", "sls", "2026-09-15", "2026-09-22"),
        ("ucb-non-scheduled", "sls", "2026-12-31", "2027-01-21"),
    ],
)
def test_filing_deadlines(regime, name, as_of, due):
    assert str(calendar.deadline(regime, name, date.fromisoformat(as_of))) == due


def test_schedules_are_on_and_fire_after_the_lag_in_india(book):
    shutil.copytree(book.extracts(AS_OF), book.extracts(date(2026, 9, 15)))
    definitions = build_definitions(book)

    def fired(name, month, day):
        schedule = definitions.resolve_schedule_def(f"{name}_schedule")
        assert (schedule.default_status, schedule.execution_timezone) == (
            dg.DefaultScheduleStatus.RUNNING,
            "Asia/Kolkata",
        )
        at = datetime(2026, month, day, 9, tzinfo=ZoneInfo("Asia/Kolkata"))
        context = dg.build_schedule_context(instance, at, repository_def=definitions.get_repository_def())
        return [request.partition_key for request in schedule.evaluate_tick(context).run_requests or []]

    with dg.instance_for_test() as instance:
        assert [fired("sls", 9, 17), fired("irs", 9, 17), fired("irs", 10, 2)] == [["2026-09-15"], [], ["2026-09-30"]]
        assert fired("sls", 10, 1) == fired("sls", 10, 17) == []


def test_the_sensor_waits_until_files_stop_changing_and_catches_up(book):
    shutil.copytree(book.extracts(AS_OF), book.extracts(date(2026, 9, 15)))
    definitions, cursor = build_definitions(book), None

    def tick():
        nonlocal cursor
        result = definitions.resolve_sensor_def("extracts_arrived")(dg.build_sensor_context(instance, cursor))
        cursor = result.cursor
        return {
            request.partition_key: sorted(key.path[1] for key in request.asset_selection if key.path[0] == "published")
            for request in result.run_requests
        }

    with dg.instance_for_test() as instance:
        assert tick() == {}
        edit(book.extracts(AS_OF) / "positions.csv", "C1", "C2")
        assert tick() == {"2026-09-15": ["sls"]}
        assert tick() == {"2026-09-15": ["sls"], "2026-09-30": ["irs", "sls"]}
    assert json.loads(cursor).keys() == {"2026-09-15", "2026-09-30"}


def add_guarantees(book, as_of, name="positions_guarantees.csv"):
    row = {"id": "G1", "head": "event_outflow", "principal": 900, "maturity_date": "2026-11-03"}
    write_table(book.extracts(as_of) / name, [row])


def awaited(book):
    return awaited_files(book, read_settings(book))


def test_the_schedule_and_the_sensor_wait_for_the_same_files_and_say_so(book):
    shutil.copytree(book.extracts(AS_OF), book.extracts(OCTOBER))
    add_guarantees(book, AS_OF)
    edit(book.settings_file, "schedule:", "schedule:\n  start: 2026-10-01")
    definitions = build_definitions(book)
    at = datetime(2026, 11, 2, 9, tzinfo=ZoneInfo("Asia/Kolkata"))

    def answers():
        context = dg.build_schedule_context(instance, at, repository_def=definitions.get_repository_def())
        tick = definitions.resolve_schedule_def("sls_schedule").evaluate_tick(context)
        sensor = definitions.resolve_sensor_def("extracts_arrived")
        seen = sensor(dg.build_sensor_context(instance, sensor(dg.build_sensor_context(instance)).cursor))
        return [
            tick.skip_message or tick.run_requests[0].partition_key,
            seen.skip_reason.skip_message if seen.skip_reason else seen.run_requests[0].partition_key,
        ]

    with dg.instance_for_test() as instance:
        assert all(f"2026-10-31 waits for {GUARANTEES}." in each for each in answers())
        add_guarantees(book, OCTOBER)
        assert answers() == ["2026-10-31"] * 2
        edit(book.settings_file, "settle_seconds: 0", "settle_seconds: 3600")
        assert all("2026-10-31 waits for positions.csv to stop changing" in each for each in answers())


def test_a_date_is_held_to_the_last_whole_one_and_only_a_renamed_file_stands_in(book):
    middle = date(2026, 10, 15)
    for as_of in (middle, OCTOBER):
        shutil.copytree(book.extracts(AS_OF), book.extracts(as_of))
    add_guarantees(book, AS_OF)
    write_table(book.extracts(AS_OF) / "plan.csv", [{"line": "expenses", "date": "2026-12-01", "amount": 5}])
    assert awaited(book) == {AS_OF: [], middle: [GUARANTEES], OCTOBER: [GUARANTEES]}
    # As many files as before, and more, but they are further loans.
    for name in ("positions_2.csv", "positions_gold.csv"):
        shutil.copy(book.extracts(AS_OF) / "positions.csv", book.extracts(OCTOBER) / name)
    assert awaited(book)[OCTOBER] == [GUARANTEES]
    add_guarantees(book, OCTOBER, "positions_from_treasury.csv")
    (book.extracts(middle) / "trial_balance.csv").unlink()
    assert awaited(book) == {AS_OF: [], middle: ["the trial balance", GUARANTEES], OCTOBER: []}


def test_the_first_date_waits_for_each_mapping_of_contracts(tmp_path):
    mappings = [{"file": "OBS*.csv", "kind": "positions"}, {"file": "Budget*.csv", "kind": "plan"}]
    book = write_book(tmp_path, [LOAN], extracts=mappings)
    assert awaited(book) == {AS_OF: ["a file named OBS*.csv"]}
    add_guarantees(book, AS_OF, "OBS Sep.csv")
    assert awaited(book) == {AS_OF: []}


def test_a_waiting_date_is_shown_and_is_late_with_or_without_a_deadline(book):
    middle = date(2026, 10, 15)
    for as_of in (middle, OCTOBER):
        shutil.copytree(book.extracts(AS_OF), book.extracts(as_of))
    add_guarantees(book, AS_OF)
    settings = read_settings(book)

    def late(month, day):
        return {
            as_of: GUARANTEES in text for as_of, text in arrivals.late_extracts(book, settings, date(2026, month, day))
        }

    # Two days' lag and three of warning after the 15th; three days before the deadline of 15 November.
    assert [late(10, 19), late(10, 20), late(11, 11)] == [{}, {middle: True}, {middle: True}]
    assert late(11, 12) == {middle: True, OCTOBER: True}
    assert ["2026-10-15", "sls", "waiting for files", "", ""] in status_rows(book, settings, OCTOBER)
    assert waiting_dates(book, settings)[0].startswith(f"2026-10-15 waits for {GUARANTEES}. If that is not coming")


def test_only_corrected_extracts_restate_a_published_date(book):
    settings, built = read_settings(book), Built(book)
    publish(book, Ladder(built.connection, "sls").build(), settings, hash_inputs(book, AS_OF, settings))
    assert to_run(book) == ["irs"]
    edit(book.settings_file, "regime: nbfc", "regime: nbfc\nunit: lakh")
    assert to_run(book) == ["irs"]
    edit(book.extracts(AS_OF) / "positions.csv", "C1", "C2")
    assert to_run(book) == LADDERS
    # Nor is it restated while a file that it was published from is on its way back.
    corrected = (book.extracts(AS_OF) / "positions.csv").rename(book.root / "corrected")
    assert awaited(book) == {AS_OF: ["a file in place of positions.csv"]}
    corrected.rename(book.extracts(AS_OF) / "positions_corrected.csv")
    assert awaited(book) == {AS_OF: []}


def test_a_refusal_waits_for_a_change_and_a_crash_is_tried_three_times(book):
    seen = glance(book, AS_OF, read_settings(book))
    for attempt, expected in [
        (Attempt("r", "crash", seen, crashes_in_a_row=2), LADDERS),
        (Attempt("r", "crash", seen, crashes_in_a_row=3), []),
        (Attempt("r", "unreconciled", seen), []),
    ]:
        record(book, AS_OF, attempt)
        assert to_run(book) == expected
    edit(book.root / "chart.csv", "reserves,reserves", "reserves,equity_capital")
    assert to_run(book) == LADDERS


def test_missing_extracts_are_late_from_three_days_before_the_deadline(book):
    settings = read_settings(book)
    assert list(arrivals.late_extracts(book, settings, date(2026, 11, 11))) == []
    assert list(arrivals.late_extracts(book, settings, date(2026, 11, 12))) == [
        (
            date(2026, 10, 31),
            "Files are missing from extracts/2026-10-31. The filing deadline for sls, irs is 15 November 2026.",
        )
    ]
    assert list(status_rows(book, settings, date(2026, 11, 12)))[1:3] == [
        ["2026-09-30", "irs", "not run", "", "2026-10-15, 28 days LATE"],
        ["2026-10-31", "sls", "no extracts", "", "2026-11-15, in 3 days"],
    ]
