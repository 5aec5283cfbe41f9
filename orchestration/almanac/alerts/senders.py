"""Delivering an alert to one channel. A new service belongs in Apprise; two senders are our own.

The POST keeps the released bodies of `webhook`, `slack` and `teams`, at any address. Apprise's JSON has its own fields,
its Slack and Teams accept only those vendors' addresses, and its Teams card reads users' text as Markdown.
The mail says which recipients were refused, so that only those are tried again. Apprise reports one result for all.
"""

import html
import json
import os
import smtplib
import ssl
import urllib.error
import urllib.request
from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import asdict
from email.message import EmailMessage
from email.utils import formatdate
from http.client import HTTPException
from typing import Any

from almanac.alerts.alert import Alert, Undelivered
from almanac.book.settings.operations import SECRET, Channel
from almanac.support.words import printable

TIMEOUT_SECONDS = 10
PORTS = {"none": 25, "starttls": 587, "ssl": 465}


def send(channel: Channel, alert: Alert, recipients: Sequence[str], token: str) -> dict[str, int]:
    """Returns the mail server's code for each recipient that it refused. `token` makes the mail's Message-ID."""
    if channel.apprise:
        # It takes most of a second to load its services.
        from almanac.alerts.by_apprise import notify

        notify(_from_environment(channel.apprise).strip(), alert)
        return {}
    try:
        if not channel.url:
            return _mail(channel, alert, recipients, token)
        _post(_from_environment(channel.url), _payload(channel, alert))
        return {}
    except urllib.error.HTTPError as fault:
        raise Undelivered(f"the server answered {fault.code}") from None
    except smtplib.SMTPResponseException as fault:
        raise Undelivered(f"the mail server answered {fault.smtp_code}") from None
    except (OSError, HTTPException, ValueError) as fault:
        cause = fault.reason if isinstance(fault, urllib.error.URLError) else fault
        is_system_error = isinstance(cause, OSError) and cause.errno is not None and not isinstance(cause, ssl.SSLError)
        raise Undelivered(str(getattr(cause, "strerror", "")) if is_system_error else type(cause).__name__) from None


def _from_environment(text: str) -> str:
    for name in SECRET.findall(text):
        if not os.environ.get(name):
            raise Undelivered(f"{name} is not set in the environment")
    return SECRET.sub(lambda found: os.environ[found[1]], text)


def _payload(channel: Channel, alert: Alert) -> dict[str, Any]:
    if channel.slack:
        return {"text": html.escape(f"{alert.title}\n{alert.text}", quote=False), "mrkdwn": False}
    if channel.teams:
        # Text runs, unlike text blocks, are not read as Markdown.
        lines = [{"text": alert.title, "weight": "Bolder"}]
        lines += [{"text": line, "fontType": "Monospace"} for line in alert.text.splitlines() if line]
        body = [{"type": "RichTextBlock", "inlines": [{"type": "TextRun", **line}]} for line in lines]
        card = {"type": "AdaptiveCard", "version": "1.4", "body": body}
        return {
            "type": "message",
            "attachments": [{"contentType": "application/vnd.microsoft.card.adaptive", "content": card}],
        }
    return asdict(alert)


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *arguments: Any) -> None:
        """A redirect would drop the body, and lead to a host that nobody configured."""


def _post(url: str, payload: dict[str, Any]) -> None:
    if not url.startswith(("http://", "https://")):
        raise Undelivered("the address does not start with https:// or http://")
    request = urllib.request.Request(url, json.dumps(payload).encode(), {"Content-Type": "application/json"})
    urllib.request.build_opener(_NoRedirects).open(request, timeout=TIMEOUT_SECONDS).close()


def _mail(channel: Channel, alert: Alert, recipients: Sequence[str], token: str) -> dict[str, int]:
    message = EmailMessage()
    message["Subject"] = printable(alert.title)
    message["From"], message["To"] = channel.sender, ", ".join(channel.email or [])
    message["Date"] = formatdate(localtime=True)
    message["Message-ID"] = f"<{token}@{channel.sender.partition('@')[2].encode('idna').decode()}>"
    message.set_content(f"{alert.title}\n\n{alert.text}\n", cte="quoted-printable")
    host, port = _from_environment(channel.host), channel.port or PORTS[channel.security]
    server: smtplib.SMTP
    if channel.security == "ssl":
        server = smtplib.SMTP_SSL(host, port, timeout=TIMEOUT_SECONDS, context=ssl.create_default_context())
    else:
        server = smtplib.SMTP(host, port, timeout=TIMEOUT_SECONDS)
    with closing(server):
        if channel.security == "starttls":
            server.starttls(context=ssl.create_default_context())
        if channel.user and channel.password:
            server.login(_from_environment(channel.user), _from_environment(channel.password))
        try:
            refused = server.send_message(message, to_addrs=list(recipients))
        except smtplib.SMTPRecipientsRefused as fault:
            refused = fault.recipients
            # A server that hangs up at one recipient has taken the mail for none.
            refused = dict.fromkeys(recipients, next(iter(refused.values()))) | refused
        # The mail is delivered, however the farewell goes.
        with suppress(OSError):
            server.quit()
    return {address: code for address, (code, _) in refused.items()}
