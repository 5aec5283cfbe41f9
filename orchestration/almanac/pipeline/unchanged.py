"""Knowing, without building anything, that a run would only repeat the last one.

A run that ends well leaves a receipt of all that it drew on and all that it said. In any doubt the job runs.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from datetime import date
from pathlib import Path
from typing import Any

import duckdb

import almanac
from almanac.archive import manifests
from almanac.book.attempts import last_attempt
from almanac.book.folders import SIGN_OFFS, Book
from almanac.book.settings.model import Settings
from almanac.extracts.inputs import glance, hash_inputs, input_files
from almanac.pipeline.outcome import Findings, Outcome, Publication, conclude
from almanac.support import project
from almanac.support.errors import AlmanacError
from almanac.support.files import replace_text, sha256
from almanac.warehouse.dated import date_lock

Receipt = dict[str, Any]


def surroundings(book: Book, as_of: date, settings: Settings) -> str | None:
    """A digest of what bears on a run, short of the bytes of its extracts. None if some of it cannot be read."""
    try:
        # Earlier extracts give warnings of missing files, and earlier returns give trends, averages and moves.
        earlier = [book.extracts(day) for day in book.extract_dates() if day < as_of]
        earlier += [book.returns(day) for day in book.return_dates() if day < as_of]
        written = [
            (str(path), status.st_size, status.st_mtime_ns, status.st_ctime_ns)
            for folder in (Path(almanac.__file__).parent, *earlier)
            for path in _entries_under(folder)
            for status in [path.stat()]
        ]
        # A file that is not read draws a warning too.
        own = [*input_files(book, as_of, settings).values(), *book.extracts(as_of).glob("*"), *book.standing.glob("*")]
        sizes = sorted((str(path), path.stat().st_size) for path in own)
        seen = [project.digest(), duckdb.__version__, sha256(book.settings_file), written, sizes]
    except (OSError, AlmanacError):
        return None
    return hashlib.sha256(json.dumps(seen).encode()).hexdigest()


def leave_receipt(book: Book, as_of: date, settings: Settings, before: str | None, outcome: Outcome) -> None:
    """`before` is the digest of the surroundings from before the run."""
    if before is None or before != surroundings(book, as_of, settings):
        return
    with suppress(OSError):
        drawn_on = {"surroundings": before, "fingerprint": outcome.fingerprint, "reports": _reports(book, as_of)}
        last = _receipt(book, as_of)
        # What a run of other returns found from the same inputs still holds.
        said = last.get("returns", {}) if last.get("drawn_on") == drawn_on else {}
        said |= {name: {"left_out": reason} for name, reason in outcome.left_out.items()}
        for each in outcome.published:
            said[each.version.name] = {"checksum": each.version.manifest["checksum"], "findings": asdict(each.findings)}
        receipt = {"drawn_on": drawn_on, "returns": said}
        replace_text(_path(book, as_of), json.dumps(receipt | {"checksum": manifests.checksum(receipt)}))


def repeat(book: Book, as_of: date, settings: Settings, names: Sequence[str]) -> Outcome | None:
    """What the job would say, recorded and announced as the job would. None if it has to run."""
    if not _path(book, as_of).is_file():
        return None
    # The lock's Timeout is an OSError: another run has the date, and the job will wait for it.
    with suppress(OSError, AlmanacError), date_lock(book, as_of).acquire(timeout=0):
        attempt, seen = last_attempt(book, as_of), glance(book, as_of, settings)
        if attempt and attempt.state == "done" and (outcome := _standing(book, as_of, settings, names)):
            conclude(book, as_of, replace(attempt, glance=seen, returns=list(names)), outcome)
            return outcome
    return None


def _standing(book: Book, as_of: date, settings: Settings, names: Sequence[str]) -> Outcome | None:
    receipt = _receipt(book, as_of)
    if not receipt or not receipt["returns"].keys() >= set(names):
        return None
    drawn_on = receipt["drawn_on"]
    if (
        drawn_on["surroundings"] != surroundings(book, as_of, settings)
        or drawn_on["reports"] != _reports(book, as_of)
        or drawn_on["fingerprint"] != hash_inputs(book, as_of, settings).fingerprint
    ):
        return None
    outcome = Outcome(drawn_on["fingerprint"])
    for name in dict.fromkeys(names):
        said, version = receipt["returns"][name], manifests.latest(book, as_of, name)
        if "left_out" in said:
            outcome.left_out[name] = said["left_out"]
        elif version and not version.damage() and version.manifest["checksum"] == said["checksum"]:
            outcome.published.append(Publication(version, Findings(**said["findings"]), is_new=False))
        else:
            return None
    return outcome


def _reports(book: Book, as_of: date) -> dict[str, str]:
    """A run writes or removes these, and its warnings point to them."""
    return {path.name: sha256(path) for path in book.reports(as_of).glob("*") if path.is_file()}


def _entries_under(folder: Path) -> Iterator[Path]:
    """Files and empty folders: an empty version is a damaged one. Links are followed, as a run follows them."""
    entries = sorted(folder.iterdir())
    if not entries:
        yield folder
    for path in entries:
        if not path.is_dir():
            yield path
        elif path.name not in ("__pycache__", SIGN_OFFS):
            yield from _entries_under(path)


def _receipt(book: Book, as_of: date) -> Receipt:
    with suppress(OSError, ValueError, TypeError):
        receipt = dict(json.loads(_path(book, as_of).read_text(encoding="utf-8")))
        if receipt.get("checksum") == manifests.checksum(receipt):
            return receipt
    return {}


def _path(book: Book, as_of: date) -> Path:
    return book.work(as_of) / "receipt.json"
