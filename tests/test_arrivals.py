"""The calendar, and what the sensors make of a book's folders."""

import json
import shutil
from datetime import date, datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from almanac import arrivals, calendar
from almanac.answers.standing import status_rows
from almanac.attempts import Attempt, record
from almanac.extracts.inputs import glance, hash_inputs
from almanac.pipeline.definitions import build_definitions
from almanac.publishing.ladder import Ladder
from almanac.publishing.store import publish
from almanac.settings.reading import read_settings
from harness import AS_OF, LOAN, Built, edit, write_book

LADDERS = ["sls", "irs"]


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


def test_a_date_has_not_arrived_while_a_file_of_contracts_is_missing(book):
    later = date(2026, 10, 31)
    shutil.copytree(book.extracts(AS_OF), book.extracts(later), ignore=shutil.ignore_patterns("positions*"))
    assert [arrivals.has_arrived(book, day, read_settings(book)) for day in (AS_OF, later)] == [True, False]


def test_only_corrected_extracts_restate_a_published_date(book):
    settings, built = read_settings(book), Built(book)
    publish(book, Ladder(built.connection, "sls").build(), settings, hash_inputs(book, AS_OF, settings))
    assert to_run(book) == ["irs"]
    edit(book.settings_file, "regime: nbfc", "regime: nbfc\nunit: lakh")
    assert to_run(book) == ["irs"]
    edit(book.extracts(AS_OF) / "positions.csv", "C1", "C2")
    assert to_run(book) == LADDERS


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
