"""Submitting a version, and approving it or sending it back."""

from collections.abc import Callable

from starlette.responses import Response

from almanac.archive import sign_offs
from almanac.archive.manifests import is_standing
from almanac.desk.review.frame import VERSION, Frame, address
from almanac.desk.routing import CHECKERS, MAKERS, get, post
from almanac.desk.visits import Visit
from almanac.documents.headlines import problem_and_rest
from almanac.extracts.inputs import hash_inputs
from almanac.support.errors import AlmanacError, UnusableInput


def sign_page(visit: Visit, problem: str = "") -> Response:
    frame = Frame(visit)
    version, points = frame.version, []
    for text in sign_offs.to_acknowledge(version):
        # The page has a breach with its footnote.
        whole = next((alert for alert in frame.printed.page.alerts if alert.startswith(text)), text)
        points.append((text in version.manifest["breaches"], *problem_and_rest(whole)))
    shown = {"points": points, "others": frame.states(frame.others), "changes": _changes_since(frame)}
    return frame.page("sign", 422 if problem else 200, problem=problem, **shown)


def _changes_since(frame: Frame) -> list[str]:
    """What a run would now read differently. A standing file changes with every later date, so it does not count."""
    visit, version = frame.visit, frame.version
    if version != frame.versions[-1]:
        return []
    try:
        hashes = hash_inputs(visit.book, version.as_of, visit.settings).hashes
    except (AlmanacError, OSError):
        return ["the date's files or the settings can no longer be read"]
    return [each for each in version.changes(hashes, visit.settings.used_in_returns()) if not is_standing(each)]


def _take(visit: Visit, step: Callable[[Frame], object], notice: str) -> Response:
    frame = Frame(visit)
    try:
        if visit.form.get("checksum") != frame.version.manifest["checksum"]:
            raise UnusableInput(f"{frame.version} is not the version that your page showed. Review it again.")
        step(frame)
    except UnusableInput as fault:
        return sign_page(visit, str(fault))
    return visit.redirect(address(frame.version, "/sign"), notice)


def submit(visit: Visit) -> Response:
    def step(frame: Frame) -> object:
        ticked, points = visit.form.getlist("acknowledged"), sign_offs.to_acknowledge(frame.version)
        read = [text for number, text in enumerate(points) if str(number) in ticked]
        return sign_offs.submit(visit.book, frame.version, visit.user.name, read)

    return _take(visit, step, "Submitted. A checker can now approve it.")


def approve(visit: Visit) -> Response:
    return _take(visit, lambda frame: sign_offs.approve(visit.book, frame.version, visit.user.name), "Approved.")


def send_back(visit: Visit) -> Response:
    def step(frame: Frame) -> object:
        return sign_offs.send_back(visit.book, frame.version, visit.user.name, visit.form.get("reason", ""))

    return _take(visit, step, "Sent back to the maker.")


ROUTES = [
    get(VERSION + "/sign", sign_page),
    post(VERSION + "/submit", submit, MAKERS),
    post(VERSION + "/approve", approve, CHECKERS),
    post(VERSION + "/send-back", send_back, CHECKERS),
]
