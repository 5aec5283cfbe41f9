"""The schedules, and the sensors that watch the book."""

import json
import time
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from typing import Any

import dagster as dg

from almanac.alerts.outbox import Outbox
from almanac.book import calendar
from almanac.book.attempts import last_attempt
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import glance
from almanac.pipeline import arrivals
from almanac.pipeline.endings import bury_all
from almanac.pipeline.readiness import awaited_files, reason_to_wait
from almanac.pipeline.session import DATES
from almanac.support.errors import UnusableInput

# Builds the request for these returns of this date, under a run key.
Request = Callable[[date, Sequence[str], str], dg.RunRequest]
# Dagster ends a tick after 60 seconds.
TICK_SECONDS = 30
LOOK_EVERY_SECONDS = 30


def schedule_for(book: Book, settings: Settings, name: str, job: str, request: Request) -> dg.ScheduleDefinition:
    def fire(context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        current = read_settings(book)
        as_of = context.scheduled_execution_time.date() - timedelta(days=current.schedule.lag_days)
        if not calendar.is_due(current, name, as_of):
            return dg.SkipReason(f"{as_of} is not a reporting date for {name}.")
        if reason := reason_to_wait(book, as_of, current, awaited_files(book, current)):
            return dg.SkipReason(f"{reason} The sensor will run it when its files are there.")
        context.instance.add_dynamic_partitions(str(DATES.name), [str(as_of)])
        return request(as_of, [name], f"{as_of} {name}")

    # Cron cannot say "two days after the month's end", so the schedule wakes daily and asks the calendar.
    return dg.ScheduleDefinition(
        name=f"{name}_schedule",
        description=f"Runs {name} {getattr(settings.schedule, name).replace('_', ' ')}, "
        f"{settings.schedule.lag_days} day(s) after the reporting date.",
        job_name=job,
        cron_schedule=["{1} {0} * * *".format(*map(int, each.split(":"))) for each in settings.schedule.time],
        execution_timezone=calendar.TIMEZONE,
        execution_fn=fire,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )


def arrivals_sensor(book: Book, settings: Settings, job: str, request: Request) -> dg.SensorDefinition:
    @dg.sensor(
        job_name=job,
        description="Runs each date whose extracts have arrived or been corrected, once they stop changing.",
        minimum_interval_seconds=max(min(settings.schedule.settle_seconds, LOOK_EVERY_SECONDS), 1),
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def extracts_arrived(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        bury_all(book, context.instance)
        try:
            current = read_settings(book)
        except UnusableInput as fault:
            return dg.SensorResult(skip_reason=str(fault))
        seen: dict[str, dict[str, Any]] = json.loads(context.cursor or "{}")
        requests, reasons, started, awaited = [], [], time.time(), awaited_files(book, current)
        for as_of in awaited:
            if as_of < (current.schedule.start or as_of):
                continue
            now = glance(book, as_of, current)
            if seen.get(str(as_of), {}).get("glance") != now:
                seen[str(as_of)] = {"glance": now, "since": started}
            entry = seen[str(as_of)]
            if reason := reason_to_wait(book, as_of, current, awaited):
                reasons.append(reason)
                continue
            # The chart and the settings must hold still too, and a file server's clock may be wrong.
            if started == entry["since"] or started - entry["since"] < current.schedule.settle_seconds:
                continue
            if "hashes" not in entry:
                if time.time() - started > TICK_SECONDS:
                    continue
                entry["hashes"] = arrivals.extract_hashes(book, as_of, current)
            if names := arrivals.returns_to_run(book, as_of, current, now, entry["hashes"]):
                attempt = last_attempt(book, as_of)
                requests.append(request(as_of, names, f"{as_of} {now} after {attempt and attempt.run_id}"))
        added = [DATES.build_add_request([str(each.partition_key) for each in requests])] if requests else []
        skipped = None if requests else " ".join(reversed(reasons)) or "No date is waiting."
        return dg.SensorResult(requests, skipped, json.dumps(seen), dynamic_partitions_requests=added)

    return extracts_arrived


def deadlines_sensor(book: Book) -> dg.SensorDefinition:
    @dg.sensor(
        description="Raises an alert for extracts that are missing near a filing deadline, "
        "and retries undelivered alerts.",
        minimum_interval_seconds=2 * LOOK_EVERY_SECONDS,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def deadlines_and_alerts() -> dg.SkipReason:
        outbox, today = Outbox(book), calendar.today()
        try:
            alerts = [
                outbox.alert("late", as_of, text)
                for as_of, text in arrivals.late_extracts(book, read_settings(book), today)
            ]
        except UnusableInput as fault:
            alerts = [outbox.alert("refused", today, fault.summary)]
        return dg.SkipReason(" ".join([each.text for each in alerts] + outbox.deliver(alerts)) or "Nothing is late.")

    return deadlines_and_alerts
