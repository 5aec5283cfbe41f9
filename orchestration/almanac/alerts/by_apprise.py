"""Delivering an alert to any service that Apprise knows."""

import logging
import re

from apprise import Apprise, AppriseAsset, AppriseResultStatus, NotifyFormat, NotifyType

from almanac.alerts.alert import Alert, Undelivered
from almanac.support.words import printable

LONGEST_SECONDS = 30
SEVERITIES = {"test": NotifyType.INFO, "early_warning": NotifyType.WARNING, "late": NotifyType.WARNING}
UNUSABLE = (
    "Apprise cannot use the address: it knows no such service, a part is missing or wrong, or the service needs a "
    "library that is not installed. Compare it with the service's page in Apprise's manual"
)

# Their logs quote addresses, so they stop here.
for name in ("apprise", "urllib3"):
    logging.getLogger(name).propagate = False


def notify(url: str, alert: Alert) -> None:
    # No redirect and no icon from GitHub: both lead to a host that nobody configured.
    asset = AppriseAsset(
        app_id="Almanac", app_desc="Almanac", image_url_mask="", image_url_logo="", http_redirects=False
    )
    try:
        # Unlike Apprise.add, this does not take a comma to start a second address.
        service = Apprise.instantiate(url, asset)
    except Exception:
        # Each service has its own parser, whose errors may quote the address.
        service = None
    if service is None:
        raise Undelivered(UNUSABLE)
    severity = SEVERITIES.get(alert.event, NotifyType.FAILURE)
    with Apprise(service, asset).notify(
        alert.text, printable(alert.title), severity, NotifyFormat.TEXT, timeout=LONGEST_SECONDS
    ) as result:
        if result.status == AppriseResultStatus.TIMEOUT:
            raise Undelivered(f"the server took more than {LONGEST_SECONDS} seconds")
        if not result:
            raise Undelivered(_reason(" ".join(entry.message for entry in result.logs())))


def _reason(logged: str) -> str:
    """Apprise gives it only in its log, of which nothing but an HTTP status is repeated."""
    if status := re.search(r"\berror=([1-5]\d\d)\b", logged):
        return f"the server answered {status[1]}"
    return "the server cannot be reached" if "connection error" in logged.lower() else "the service did not take it"
