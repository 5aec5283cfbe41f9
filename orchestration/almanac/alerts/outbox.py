"""Each event is sent once to each channel. What cannot be delivered is kept and tried again."""

import hashlib
import json
import logging
import uuid
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import date
from pathlib import Path

from filelock import FileLock
from pydantic import TypeAdapter, ValidationError

from almanac.alerts.alert import Alert, Undelivered
from almanac.alerts.senders import send
from almanac.book.attempts import event_of
from almanac.book.folders import Book
from almanac.book.settings.fields import as_name
from almanac.book.settings.model import Settings
from almanac.book.settings.operations import Channel
from almanac.book.settings.reading import compose, plain
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.files import replace_text
from almanac.support.words import long_date, printable

log = logging.getLogger(__name__)
TITLES = {
    "unreconciled": "reconciliation failed",
    "refused": "the extracts were refused",
    "breach": "a limit is breached",
    "early_warning": "a limit is near",
    "late": "extracts are late",
    "crash": "the run stopped",
    "submitted": "a return awaits its checker",
    "approved": "a return is approved",
    "sent_back": "a return was sent back",
    "test": "this is a test",
}


@dataclass
class _Letter:
    alert: Alert
    delivered_to: list[str] = field(default_factory=list)
    # Empty once every channel has it.
    errors: list[str] = field(default_factory=lambda: ["not yet tried"])
    # The same on every try, and different when the same trouble comes back.
    token: str = field(default_factory=lambda: uuid.uuid4().hex)


class Outbox:
    def __init__(self, book: Book, settings: Settings | None = None) -> None:
        """`settings` is left out where they may be unusable."""
        self.folder = book.state / "alerts"
        self.entity, self.channels = (settings.entity, settings.alerts) if settings else _addressees(book)

    def alert(self, event: str, as_of: date, text: str) -> Alert:
        digest = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]
        title = f"{printable(self.entity)}, {long_date(as_of)}: {TITLES[event]}"
        return Alert(f"{as_of}-{event}-{digest}", event, self.entity, str(as_of), title, text)

    def deliver(self, alerts: Collection[Alert] = ()) -> list[str]:
        """Sends what is new or still waiting, and describes what remains. It never raises."""
        if not self.channels:
            return []
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
        try:
            with FileLock(self.folder / "lock"):
                return self._deliver(alerts)
        except OSError:
            # Even a full disk must be announced.
            return self._deliver(alerts)

    def announce(self, as_of: date, failure: AlmanacError) -> list[str]:
        return self.deliver([self.alert(event_of(failure), as_of, failure.summary)])

    def waiting(self) -> list[str]:
        return [_describe(letter) for letter in self._letters() if letter.errors]

    def forget(self, as_of: date, events: Collection[str]) -> None:
        """The trouble is over, so if it comes back it is a new event."""
        for letter in self._letters():
            if letter.alert.as_of == str(as_of) and letter.alert.event in events and not letter.errors:
                self._path(letter.alert).unlink(missing_ok=True)

    def test(self, today: date) -> list[tuple[str, str | None]]:
        alert = self.alert("test", today, "Alerts from Almanac reach you.")
        return [
            (_label(number, channel), _try(channel, _Letter(alert))[0])
            for number, channel in enumerate(self.channels, 1)
        ]

    def _deliver(self, alerts: Collection[Alert]) -> list[str]:
        new = [_Letter(alert) for alert in alerts if not self._path(alert).exists()]
        letters = [letter for letter in self._letters() if letter.errors] + new
        for letter in new:
            self._save(letter)
        down: dict[int, str] = {}
        for letter in letters:
            errors = []
            for number, channel in enumerate(self.channels, 1):
                if letter.alert.event not in channel.events or not _still_to_reach(channel, letter):
                    continue
                error, is_down = (down[number], True) if number in down else _try(channel, letter)
                self._save(letter)
                if error:
                    errors.append(f"{_label(number, channel)}: {error}")
                    log.warning("Alert %s was not delivered to %s", letter.alert.id, errors[-1])
                    if is_down:
                        down[number] = error
            letter.errors = errors
            self._save(letter)
        return [_describe(letter) for letter in letters if letter.errors]

    def _letters(self) -> Iterator[_Letter]:
        for path in sorted(self.folder.glob("*.json")):
            with suppress(OSError, ValueError, KeyError, TypeError):
                saved = json.loads(path.read_text(encoding="utf-8"))
                yield _Letter(**saved | {"alert": Alert(**saved["alert"])})

    def _save(self, letter: _Letter) -> None:
        with suppress(OSError):
            replace_text(self._path(letter.alert), json.dumps(asdict(letter), indent=2))

    def _path(self, alert: Alert) -> Path:
        return self.folder / f"{alert.id}.json"


def _addressees(book: Book) -> tuple[str, list[Channel]]:
    """Read apart from the other settings, so that a fault in those can still be announced."""
    try:
        given = {as_name(name): value for name, value in plain(compose(book)).items()}
        return str(given.get("entity", book.root.name)), TypeAdapter(list[Channel]).validate_python(
            given.get("alerts") or []
        )
    except (UnusableInput, ValidationError, OSError):
        return book.root.name, []


def _key(*address: object) -> str:
    return hashlib.sha256(repr(address).encode()).hexdigest()[:16]


def _still_to_reach(channel: Channel, letter: _Letter) -> dict[str, str]:
    """Each address of the channel that has not had the letter, with the key that will say it has."""
    whole = _key(channel.url, channel.email)
    keys = {channel.url: whole} if channel.url else {each: _key(channel.host, each) for each in channel.email or []}
    return {address: key for address, key in keys.items() if {key, whole}.isdisjoint(letter.delivered_to)}


def _try(channel: Channel, letter: _Letter) -> tuple[str | None, bool]:
    """Notes whom it reached. Returns what went wrong, and whether the whole channel is down."""
    addresses = _still_to_reach(channel, letter)
    try:
        refused = send(channel, letter.alert, list(addresses), letter.token)
    except Undelivered as fault:
        return str(fault), True
    letter.delivered_to += [key for address, key in addresses.items() if address not in refused]
    named = ", ".join(f"{address} ({code})" for address, code in refused.items())
    return f"the mail server refused {named}" if refused else None, False


def _label(number: int, channel: Channel) -> str:
    return f"channel {number} ({channel.kinds[0]})"


def _describe(letter: _Letter) -> str:
    return f"Alert not delivered, and kept for another try: {letter.alert.title}. {'; '.join(letter.errors)}"
