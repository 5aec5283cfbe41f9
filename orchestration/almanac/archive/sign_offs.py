"""A maker submits a version, and a checker approves it or sends it back.

Each step is a file that is never changed, in `.sign-offs/vN/` beside the version. It holds the checksum of the
manifest, which has the hash of every input and output. The dot hides the folder from programs that list versions.
"""

import json
import re
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from almanac.alerts.outbox import Outbox
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book import audit, users
from almanac.book.audit.actors import DESK
from almanac.book.folders import SIGN_OFFS, Book
from almanac.support.errors import UnusableInput
from almanac.support.files import flush_to_disk, replace_text
from almanac.support.locks import locked
from almanac.support.words import counted, printable

UNSIGNED, SUBMITTED, APPROVED, SENT_BACK, VOID = "unsigned", "submitted", "approved", "sent_back", "void"
FOLLOWS = {SUBMITTED: (UNSIGNED, SENT_BACK), APPROVED: (SUBMITTED,), SENT_BACK: (SUBMITTED,)}
LONGEST_REASON = 2000
# What the trail calls a change to a date's files.
PREPARING = ("uploaded", "file_edited", "file_removed")
# And to the files that every date reads.
SETTING = ("settings_first_seen", "settings_changed", "chart_first_seen", "chart_changed")


@dataclass(frozen=True)
class Step:
    # submitted, approved or sent_back
    status: str
    who: str
    when: datetime
    reason: str
    acknowledged: list[str]
    manifest_checksum: str
    previous: str
    checksum: str = ""


@dataclass(frozen=True)
class SignOff:
    status: str
    # Oldest first.
    history: tuple[Step, ...] = ()
    # Why it is void.
    damage: tuple[str, ...] = ()

    @property
    def who(self) -> str | None:
        return self.history[-1].who if self.history else None

    @property
    def when(self) -> datetime | None:
        return self.history[-1].when if self.history else None

    @property
    def reason(self) -> str:
        """Why it was sent back, or is void."""
        return "; ".join(self.damage) or (self.history[-1].reason if self.history else "")

    @property
    def maker(self) -> str | None:
        return next((step.who for step in reversed(self.history) if step.status == SUBMITTED), None)

    @property
    def checker(self) -> str | None:
        return self.who if self.status in (APPROVED, SENT_BACK) else None

    def __str__(self) -> str:
        if self.status in (UNSIGNED, VOID):
            return self.status + (f": {self.reason}" if self.reason else "")
        said = f"{self.status.replace('_', ' ')} by {self.who} on {self.when:%Y-%m-%d at %H:%M} UTC"
        return said + {APPROVED: f", as submitted by {self.maker}", SENT_BACK: f": {self.reason}"}.get(self.status, "")


def folder_of(version: Version) -> Path:
    return version.folder.with_name(SIGN_OFFS) / version.folder.name


def to_acknowledge(version: Version) -> list[str]:
    """What a maker must have read: every breach, then every warning."""
    return list(dict.fromkeys([*version.manifest["breaches"], *version.manifest["warnings"]]))


def state(book: Book, version: Version) -> SignOff:
    history, faults = _read_steps(version)
    if history and not faults:
        faults = version.damage()
        if not faults and any(step.manifest_checksum != version.manifest["checksum"] for step in history):
            faults = [f"{version} is not the version that was signed"]
    return SignOff(VOID if faults else history[-1].status if history else UNSIGNED, tuple(history), tuple(faults))


def damage(book: Book) -> list[str]:
    """Every sign-off that is void, and every step that the files and the audit trail do not both have."""
    # The trail is read on both sides of the files, so that a step being taken meanwhile is not reported.
    before = _recorded_steps(book)
    found: list[str] = []
    taken: dict[str, str] = {}
    for as_of in book.return_dates():
        for folder in sorted(book.returns(as_of).glob(f"*/{SIGN_OFFS}/v*")):
            if re.fullmatch(r"v[1-9]\d*", folder.name):
                place = folder.parent.with_name(folder.name)
                version = Version(as_of, place.parent.name, int(folder.name[1:]), place)
                drafts = {path.name[1:] for path in folder.glob(".*")}
                now = state(book, version)
                before = {step: entry for step, entry in before.items() if step not in drafts}
                taken |= {step.checksum: f"{version}: that {step.who} {_deed(step.status)}" for step in now.history}
                found += [*now.damage, f"{version}: its sign-off is void"] if now.damage else []
    # A copy of returns/ alone has no trail.
    after = _recorded_steps(book) if book.settings_file.exists() else taken
    found += [f"{deed} is not in the audit trail" for step, deed in taken.items() if step not in after]
    return found + [
        f"{entry.as_of} {entry.details.get('return')} v{entry.details.get('version')}: "
        f"the audit trail says that {entry.actor} {_deed(entry.action)}, and its sign-off does not"
        for step, entry in before.items()
        if step not in taken
    ]


def _recorded_steps(book: Book) -> dict[str, audit.Entry]:
    return {str(entry.details.get("step")): entry for entry in audit.entries(book) if entry.action in FOLLOWS}


def _deed(status: str) -> str:
    return "sent it back" if status == SENT_BACK else f"{status} it"


def submit(book: Book, version: Version, maker: str, acknowledged: Iterable[str]) -> SignOff:
    """`acknowledged` must hold every text of `to_acknowledge`."""
    # A browser rewrites the line endings in a form's values.
    given = {" ".join(text.split()) for text in acknowledged}

    def check(_: SignOff) -> None:
        if left := [text for text in to_acknowledge(version) if " ".join(text.split()) not in given]:
            count = counted(len(left), "warning")
            raise UnusableInput(f"Acknowledge each breach and warning first. {count} left, starting with: {left[0]}")

    return _take_step(book, version, SUBMITTED, maker, "", check)


def approve(book: Book, version: Version, checker: str) -> SignOff:
    return _take_step(book, version, APPROVED, checker, "", lambda now: _refuse_own_work(book, version, now, checker))


def send_back(book: Book, version: Version, checker: str, reason: str) -> SignOff:
    reason = " ".join(printable(reason).split())

    def check(now: SignOff) -> None:
        _refuse_own_work(book, version, now, checker)
        if not reason or len(reason) > LONGEST_REASON:
            raise UnusableInput(f"Tell the maker why it is sent back, in up to {LONGEST_REASON:,} characters.")

    return _take_step(book, version, SENT_BACK, checker, reason, check)


def _refuse_own_work(book: Book, version: Version, now: SignOff, checker: str) -> None:
    """By name, so that neither a new role nor a new account of the same name makes anyone their own checker."""
    makers = {step.who: "submitted" for step in now.history if step.status == SUBMITTED}
    entries = list(audit.entries(book))
    for entry in entries:
        if entry.via != DESK or entry.as_of != str(version.as_of):
            continue
        if entry.action == "published" and entry.details.get("checksum") == version.manifest["checksum"]:
            makers.setdefault(entry.actor, "ran")
        elif entry.action in PREPARING:
            makers.setdefault(entry.actor, "prepared files for")
    for entry in _unchecked_changes(entries, version):
        makers.setdefault(entry.actor, f"changed {entry.details.get('file')} for")
    for maker, deed in makers.items():
        if users.person(maker) == users.person(checker):
            raise UnusableInput(f"{maker} {deed} {version}, so someone else must check it.")


def _unchecked_changes(entries: list[audit.Entry], version: Version) -> list[audit.Entry]:
    """To the settings and the chart, at the desk: those that this version has, and no approved one of its return."""
    own = [each for each in entries if each.details.get("return") == version.name]
    published = {each.details.get("checksum"): each.number for each in own if each.action == "published"}
    approved = (published.get(each.details.get("checksum"), 0) for each in own if each.action == APPROVED)
    first, last = max(approved, default=0), published.get(version.manifest["checksum"], 0)
    return [each for each in entries if each.via == DESK and each.action in SETTING and first < each.number < last]


def _take_step(
    book: Book, version: Version, status: str, name: str, reason: str, check: Callable[[SignOff], None]
) -> SignOff:
    with locked(book.controls / ".sign-offs.lock"):
        user, role = users.find_user(book, name), "maker" if status == SUBMITTED else "checker"
        if user.role != role:
            raise UnusableInput(f"{user.name} is a {user.role}, and only a {role} can do this.")
        now = _open_for(book, version, status)
        check(now)
        step = Step(
            status,
            user.name,
            datetime.now(UTC).replace(microsecond=0),
            reason,
            to_acknowledge(version) if status == SUBMITTED else [],
            version.manifest["checksum"],
            now.history[-1].checksum if now.history else "",
        )
        step = _write(book, version, step, len(now.history) + 1)
    signed = SignOff(status, (*now.history, step))
    outbox = Outbox(book)
    # The reason may name a borrower, which no alert does.
    alert = outbox.alert(status, version.as_of, f"{version} was {status.replace('_', ' ')} by {user.name}.")
    outbox.deliver([replace(alert, id=f"{version.as_of}-{status}-{step.checksum[:16]}")])
    return signed


def _open_for(book: Book, version: Version, status: str) -> SignOff:
    # Read afresh, as the caller's may have remembered a manifest that has since changed.
    latest = manifests.latest(book, version.as_of, version.name)
    if latest is None or latest.number < version.number:
        raise UnusableInput(f"{version} is not published.")
    if latest.number > version.number:
        raise UnusableInput(f"{version} has been restated. Only the latest, v{latest.number}, can be signed.")
    now = state(book, latest)
    if faults := now.damage or latest.damage():
        raise UnusableInput(
            f"{faults[0].rstrip('.')}. It cannot be signed as it is. `almanac verify` lists the damage."
        )
    if latest.manifest["checksum"] != version.manifest["checksum"]:
        raise UnusableInput(f"{version} has been replaced since it was opened. Review it again.")
    if now.status not in FOLLOWS[status]:
        raise UnusableInput(
            f"{version} has not been submitted." if not now.history else f"{version} was already {now}."
        )
    return now


def _write(book: Book, version: Version, step: Step, number: int) -> Step:
    """No step takes effect before the trail has it. A draft that is left shows that one was killed in between."""
    fields = asdict(step) | {"when": step.when.isoformat()}
    checksum = manifests.checksum(fields)
    draft = folder_of(version) / f".{checksum}"
    replace_text(draft, json.dumps(fields | {"checksum": checksum}, indent=2) + "\n")
    draft.chmod(0o444)
    details = {"return": version.name, "version": version.number, "reason": step.reason}
    details |= {"acknowledged": step.acknowledged, "checksum": step.manifest_checksum, "step": checksum}
    with audit.acting_as(step.who):
        audit.record(book, step.status, version.as_of, **details)
    draft.rename(draft.with_name(f"{number}.json"))
    for parent in draft.parents[:3]:
        flush_to_disk(parent)
    return replace(step, checksum=checksum)


def _read_steps(version: Version) -> tuple[list[Step], list[str]]:
    """The steps up to the first that cannot be trusted, and what is wrong with that one."""
    folder, steps = folder_of(version), list[Step]()
    count = sum(1 for path in folder.glob("*.json") if re.fullmatch(r"[1-9]\d*", path.stem))
    for number in range(1, count + 1):
        path = folder / f"{number}.json"
        step, last = _read_step(path), steps[-1] if steps else None
        if (
            step is None
            or step.previous != (last.checksum if last else "")
            or (last.status if last else UNSIGNED) not in FOLLOWS.get(step.status, ())
        ):
            problem = "has been changed" if path.exists() else "is missing"
            return steps, [f"{version}: step {number} of its sign-off {problem}"]
        steps.append(step)
    return steps, []


def _read_step(path: Path) -> Step | None:
    try:
        fields = json.loads(path.read_bytes())
        if fields["checksum"] == manifests.checksum(fields):
            return Step(**fields | {"when": datetime.fromisoformat(fields["when"])})
    except (FileNotFoundError, ValueError, TypeError, KeyError):
        pass
    return None
