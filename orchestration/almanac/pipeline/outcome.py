"""What came of a run, and its record and alerts. None of it needs Dagster."""

import errno
from dataclasses import dataclass, field, replace
from datetime import date

from almanac.alerts.outbox import Outbox
from almanac.archive.manifests import Version
from almanac.book import audit
from almanac.book.attempts import Attempt, event_of, record
from almanac.book.folders import Book
from almanac.support.errors import AlmanacError

DISK_FULL = "The disk is full. Nothing was left half-published. Free some space and run it again."
OUT_OF_MEMORY = "The run needs more memory. Raise `memory` under `resources:` in almanac.yaml."


@dataclass(frozen=True)
class Findings:
    """What the terminal and the alerts say of a return."""

    title: str
    summary: str
    headlines: list[str]
    warnings: list[str]
    breaches: list[str]
    early_warnings: list[str]


@dataclass(frozen=True)
class Publication:
    version: Version
    findings: Findings
    is_new: bool


@dataclass
class Outcome:
    # Of the inputs that the run loaded.
    fingerprint: str = ""
    published: list[Publication] = field(default_factory=list)
    left_out: dict[str, str] = field(default_factory=dict)
    failure: AlmanacError | None = None
    undelivered: list[str] = field(default_factory=list)


def explained(fault: Exception, book: Book, as_of: date) -> AlmanacError:
    if isinstance(fault, AlmanacError):
        return fault
    if getattr(fault, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG) or any(
        words in str(fault) for words in ("No space left", "disk is full", "File too large")
    ):
        return AlmanacError(DISK_FULL)
    if "Out of Memory" in str(fault):
        return AlmanacError(OUT_OF_MEMORY)
    where = f"The details are in {book.log(as_of)}"
    # An unforeseen message may quote a row, so an alert gets only its kind.
    return AlmanacError(
        f"The run stopped: {fault}\n{where}", summary=f"The run stopped with {type(fault).__name__}. {where}"
    )


def note_ending(book: Book, as_of: date, outcome: Outcome) -> list[str]:
    """Puts a run's end in the audit trail, or says why it could not: a full disk must still be announced."""
    failure = outcome.failure
    details = {
        "result": event_of(failure) if failure else "done",
        "reason": failure and failure.summary,
        "published": [f"{each.version.name} v{each.version.number}" for each in outcome.published if each.is_new],
        "unchanged": [f"{each.version.name} v{each.version.number}" for each in outcome.published if not each.is_new],
        "left_out": sorted(outcome.left_out),
    }
    try:
        # A folder that was named by mistake is left as it is.
        if book.settings_file.is_file():
            audit.note_settings(book)
            audit.record(book, "run_ended", as_of, **{name: value for name, value in details.items() if value})
    except OSError as fault:
        return [f"The audit trail lacks the end of this run: {fault.strerror or fault}."]
    return []


def conclude(book: Book, as_of: date, attempt: Attempt, outcome: Outcome) -> None:
    """Records the attempt and sends its alerts. The caller holds the date's lock."""
    outbox, failure = Outbox(book), outcome.failure
    alerts = [
        outbox.alert(event, as_of, "\n".join([f"{each.findings.title}:", *texts]))
        for each in outcome.published
        for event, texts in (("breach", each.findings.breaches), ("early_warning", each.findings.early_warnings))
        if texts
    ]
    state = event_of(failure) if failure else "done"
    crashes = attempt.crashes_in_a_row + 1 if state == "crash" else 0
    record(
        book, as_of, replace(attempt, state=state, summary=failure.summary if failure else "", crashes_in_a_row=crashes)
    )
    if failure:
        alerts.append(outbox.alert(state, as_of, failure.summary))
    outcome.undelivered = [*note_ending(book, as_of, outcome), *outbox.deliver(alerts)]
    if outcome.published and not failure:
        outbox.forget(as_of, ["refused", "unreconciled", "crash"])
