"""Alerts reach real servers on loopback, once, and are kept when they cannot."""

import logging
import ssl
import subprocess
import sys

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from almanac.alerts.outbox import Outbox
from almanac.book.settings.reading import read_settings
from almanac.support.errors import Unreconciled, UnusableInput
from harness import AS_OF, almanac, edit, write_book
from servers import free_port, mail_server, web_server

FAILURE = Unreconciled("for the terminal", summary="Account 1000 is out by 5,000.00 <!channel>")


def outbox(tmp_path, *channels, **settings):
    return Outbox(write_book(tmp_path, [], {"cash": 1}, alerts=list(channels), **settings))


def test_webhook_slack_and_teams_each_get_their_own_shape_once(tmp_path, hook):
    box = outbox(tmp_path, *({kind: f"{hook.url}/{kind}"} for kind in ("webhook", "slack", "teams")))
    assert box.announce(AS_OF, FAILURE) == box.announce(AS_OF, FAILURE) == []
    assert len(hook.received) == 3
    bodies = dict(hook.received)
    assert {key: bodies["/webhook"][key] for key in ("event", "entity", "as_of", "text")} == {
        "event": "unreconciled",
        "entity": "Test Finance Limited",
        "as_of": "2026-09-30",
        "text": FAILURE.summary,
    }
    assert bodies["/slack"]["text"].endswith("5,000.00 &lt;!channel&gt;")
    assert bodies["/teams"]["attachments"][0]["content"]["body"][1]["inlines"][0]["text"] == FAILURE.summary


def test_a_trouble_that_was_over_and_returns_is_a_new_event(tmp_path, hook):
    box = outbox(tmp_path, {"webhook": hook.url}, {"slack": f"{hook.url}/late", "events": "late"})
    box.announce(AS_OF, FAILURE)
    box.forget(AS_OF, ["unreconciled"])
    box.announce(AS_OF, FAILURE)
    assert hook.events() == ["unreconciled"] * 2


@pytest.mark.parametrize("status", [500, 307])
def test_an_undelivered_alert_is_kept_shown_and_retried_without_its_secret(tmp_path, hook, monkeypatch, status):
    monkeypatch.setenv("HOOK_TOKEN", "s3cret")
    with mail_server() as mail:
        box = outbox(
            tmp_path,
            {"webhook": hook.url + "/${HOOK_TOKEN}"},
            {"email": "a@example.com", "host": "127.0.0.1", "port": mail.port},
        )
        hook.status = status
        (waiting,) = box.announce(AS_OF, FAILURE)
        assert f"channel 1 (webhook): the server answered {status}" in waiting
        assert waiting in almanac("status", tmp_path).stdout
        assert not any(b"s3cret" in path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
        hook.status = 200
        assert almanac("alerts", tmp_path).returncode == 0
    assert ([path for path, _ in hook.received], len(mail.received), box.waiting()) == (["/s3cret"], 1, [])


@pytest.mark.filterwarnings("ignore:.*login_data", "ignore:Requiring AUTH")
@pytest.mark.parametrize("security", ["none", "starttls", "ssl"])
def test_mail_with_a_login(tmp_path, monkeypatch, security):
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    monkeypatch.setenv("SMTP_PASSWORD", "pw")
    options = {
        "none": {},
        "starttls": {"tls_context": context, "require_starttls": True},
        "ssl": {"ssl_context": context},
    }[security]

    def authenticator(server, session, envelope, mechanism, given):
        return AuthResult(success=(given.login, given.password) == (b"alm", b"pw"))

    with mail_server(authenticator=authenticator, auth_required=True, auth_require_tls=False, **options) as mail:
        channel = {
            "email": ["a@example.com", "b@example.com"],
            "host": "127.0.0.1",
            "port": mail.port,
            "security": security,
        }
        box = outbox(
            tmp_path, channel | {"user": "alm", "password": "${SMTP_PASSWORD}"}, entity="Ālpha\nBcc: x@example.com"
        )
        if security != "none":
            assert "SSLCertVerificationError" in box.announce(AS_OF, FAILURE)[0]
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
        assert box.announce(AS_OF, FAILURE) == []
    (message,) = mail.received
    assert message["Subject"] == "Ālpha Bcc: x@example.com, 30 September 2026: reconciliation failed"
    assert (message["Bcc"], message["To"]) == (None, "a@example.com, b@example.com")
    assert FAILURE.summary in message.get_content()


def test_a_mail_is_kept_for_those_who_refused_it_and_goes_to_nobody_twice(tmp_path):
    first, second = "a@example.com", "b@example.com"
    with mail_server() as mail:
        channel = {"email": [first, second], "sender": "alm@example.com", "host": "127.0.0.1", "port": mail.port}
        box, mail.refused = outbox(tmp_path, channel), {second}
        (waiting,) = box.announce(AS_OF, FAILURE)
        assert "channel 1 (email): the mail server refused b@example.com (550)" in waiting
        # One bad address holds up no later alert for the others.
        assert len(box.announce(AS_OF, UnusableInput("A file is empty"))) == 2
        assert box.test(AS_OF) == [("channel 1 (email)", "the mail server refused b@example.com (550)")]
        mail.refused = set()
        assert box.deliver() == box.waiting() == []
        box.forget(AS_OF, ["unreconciled"])
        box.announce(AS_OF, FAILURE)
    assert mail.recipients == [[first]] * 3 + [[second]] * 2 + [[first, second]]
    ids = [each["Message-ID"] for each in mail.received if "reconciliation failed" in each["Subject"]]
    # Another try is the same mail. The same trouble, come back, is not: a mailbox would drop it as a copy.
    assert (ids[0] == ids[1] != ids[2], ids[0].endswith("@example.com>")) == (True, True)


def test_the_test_alert_says_which_channels_failed_and_why(tmp_path, hook):
    outbox(
        tmp_path,
        {"webhook": hook.url},
        {"slack": "${UNSET_ADDRESS}"},
        {"teams": f"http://127.0.0.1:{free_port()}/token"},
    )
    result = almanac("alerts", tmp_path, "--test")
    assert (result.returncode, hook.events()) == (1, ["test"])
    assert result.stdout.splitlines() == [
        "channel 1 (webhook): delivered",
        "channel 2 (slack): UNSET_ADDRESS is not set in the environment",
        "channel 3 (teams): Connection refused",
    ]


def test_broken_settings_are_still_announced(tmp_path, hook):
    book = write_book(tmp_path, [], {"cash": 1}, alerts=[{"webhook": hook.url}])
    edit(book.settings_file, "regime: nbfc", "regime: nbcf")
    assert almanac("run", tmp_path, "--as-of", AS_OF).returncode == 2
    assert hook.events() == ["refused"]


def test_a_password_in_the_settings_is_refused_and_not_repeated(tmp_path):
    book = write_book(
        tmp_path, [], {"cash": 1}, alerts=[{"email": "a@example.com", "user": "u", "password": "hunter2"}]
    )
    with pytest.raises(UnusableInput, match="keep the password in the environment") as raised:
        read_settings(book)
    assert "hunter2" not in str(raised.value)


def by_apprise(hook, path=""):
    return {"apprise": hook.url.replace("http://", "json://") + path}


def test_apprise_sends_each_event_once_with_its_severity_and_text_as_text(tmp_path, hook):
    box = outbox(tmp_path, by_apprise(hook, "/all"), by_apprise(hook, "/late?format=html") | {"events": "late"})
    assert box.announce(AS_OF, FAILURE) == box.announce(AS_OF, FAILURE) == []
    assert box.deliver([box.alert("late", AS_OF, "<b>A&B</b>")]) == []
    assert [(path, body["type"], body["message"]) for path, body in hook.received] == [
        ("/all", "failure", FAILURE.summary),
        ("/all", "warning", "<b>A&B</b>"),
        ("/late", "warning", "&lt;b&gt;A&amp;B&lt;/b&gt;"),
    ]
    assert hook.received[0][1]["title"] == "Test Finance Limited, 30 September 2026: reconciliation failed"


@pytest.mark.parametrize("status", [500, 307])
def test_only_the_apprise_channel_that_failed_is_retried_and_its_secret_is_kept(tmp_path, hook, monkeypatch, status):
    logged = []
    listener = logging.Handler()
    listener.emit = lambda record: logged.append(record.getMessage())
    monkeypatch.setattr(logging.root, "handlers", [listener])
    monkeypatch.setenv("ALERT_URL", by_apprise(hook, "/s3cret")["apprise"])
    level = logging.root.level
    with web_server() as other:
        box, hook.status = outbox(tmp_path, {"apprise": "${ALERT_URL}"}, by_apprise(other)), status
        logging.root.setLevel(logging.DEBUG)
        try:
            (waiting,) = box.announce(AS_OF, FAILURE)
        finally:
            logging.root.setLevel(level)
        assert waiting.endswith(f"channel 1 (apprise): the server answered {status}")
        assert "s3cret" not in repr(logged)
        assert not any(b"s3cret" in path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
        hook.status = 200
        assert box.deliver() == box.waiting() == []
    assert ([path for path, _ in hook.received], len(other.received)) == (["/s3cret"], 1)


def test_the_test_alert_says_what_is_wrong_with_an_apprise_address_without_repeating_it(tmp_path, hook):
    wrong = ["jsno://127.0.0.1/s3cret", "json://127.0.0.1/s3cret?method=s3cret", "json://${UNSET_HOST}/s3cret"]
    closed = f"json://127.0.0.1:{free_port()}/s3cret"
    outbox(tmp_path, by_apprise(hook), *({"apprise": url} for url in [*wrong, closed]))
    result = almanac("alerts", tmp_path, "--test")
    assert (result.returncode, len(hook.received)) == (1, 1)
    assert [line.split(": ")[1] for line in result.stdout.splitlines()] == [
        "delivered",
        "Apprise cannot use the address",
        "Apprise cannot use the address",
        "UNSET_HOST is not set in the environment",
        "the server cannot be reached",
    ]
    assert "s3cret" not in result.stdout + result.stderr


@pytest.mark.parametrize("address", ["s3cret", "json://127.0.0.1/a json://127.0.0.1/s3cret", ["json://s3cret"]])
def test_what_is_not_one_apprise_address_is_refused_and_not_repeated(tmp_path, address):
    book = write_book(tmp_path, [], {"cash": 1}, alerts=[{"apprise": address}])
    with pytest.raises(UnusableInput, match=r"line \d+, alerts\.1") as raised:
        read_settings(book)
    assert "s3cret" not in str(raised.value)


def test_apprise_is_imported_only_to_send(tmp_path, hook):
    outbox(tmp_path, by_apprise(hook))
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "almanac", "alerts", tmp_path], capture_output=True, text=True
    )
    assert (result.stdout, "almanac.alerts.senders" in result.stderr) == ("No alert is waiting.\n", True)
    assert "apprise" not in result.stderr
