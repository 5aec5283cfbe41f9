"""Settings for running Almanac. None of them changes a figure, so none goes into a return."""

import re
from datetime import date
from typing import Annotated, Self

from pydantic import Field, model_validator

from almanac.book.settings.fields import OneOrMore, Section, among

EVENTS = ("unreconciled", "refused", "breach", "early_warning", "late", "crash")
# A channel gets these only if it names them.
SIGN_OFF_EVENTS = ("submitted", "approved", "sent_back")
SECRET = re.compile(r"\$\{(\w+)\}")
Frequency = Annotated[
    str, among("daily", "fortnightly", "alternate_fridays", "monthly", "quarterly", "half_yearly", "never")
]
Address = Annotated[str, Field(pattern=r"^[^\s@,;<>]+@[^\s@,;<>]+$")]
ClockTime = Annotated[str, Field(pattern=r"^([01]?\d|2[0-3]):[0-5]\d$")]


class Resources(Section):
    memory: Annotated[str, Field(pattern=r"(?i)^\d+(\.\d+)? ?[MGT]i?B$")] = "3GB"
    threads: Annotated[int, Field(ge=1, le=1024)] | None = None
    spill_folder: str | None = None
    # How much of a version's inputs a run copies, so that it can be built again after they are edited.
    kept_mb: Annotated[int, Field(ge=0)] = 200


class Schedule(Section):
    sls: Frequency = "fortnightly"
    irs: Frequency = "monthly"
    dynamic: Frequency = "quarterly"
    lcr: Frequency = "fortnightly"
    disclosure: Frequency = "quarterly"
    alco: Frequency = "monthly"
    lag_days: Annotated[int, Field(ge=0, le=90)] = 1
    time: Annotated[list[ClockTime], OneOrMore, Field(min_length=1)] = ["09:00"]
    reporting_friday: date | None = None
    start: date | None = None
    settle_seconds: Annotated[int, Field(ge=0, le=86400)] = 120
    warn_days: Annotated[int, Field(ge=0, le=90)] = 3

    @model_validator(mode="after")
    def _fridays_are_anchored(self) -> Self:
        is_friday = self.reporting_friday is not None and self.reporting_friday.strftime("%u") == "5"
        if "alternate_fridays" in dict(self).values() and not is_friday:
            raise ValueError("alternate_fridays needs reporting_friday. Give the date of any one reporting Friday.")
        return self


class Channel(Section):
    webhook: str | None = None
    slack: str | None = None
    teams: str | None = None
    apprise: str | None = None
    email: Annotated[list[Address], OneOrMore, Field(min_length=1)] | None = None
    sender: Address = "almanac@localhost"
    host: str = "localhost"
    port: Annotated[int, Field(ge=1, le=65535)] | None = None
    security: Annotated[str, among("none", "starttls", "ssl")] = "none"
    user: str | None = None
    password: str | None = None
    events: Annotated[list[Annotated[str, among(*EVENTS, *SIGN_OFF_EVENTS)]], OneOrMore] = list(EVENTS)

    @property
    def kinds(self) -> list[str]:
        return [kind for kind in ("webhook", "slack", "teams", "apprise", "email") if getattr(self, kind)]

    @property
    def url(self) -> str | None:
        return self.webhook or self.slack or self.teams or self.apprise

    @model_validator(mode="after")
    def _coherent(self) -> Self:
        if len(self.kinds) != 1:
            raise ValueError("each alert needs exactly one of webhook, slack, teams, apprise and email.")
        if self.apprise and not re.fullmatch(r"([A-Za-z0-9]+://|\$\{)\S+", self.apprise):
            raise ValueError("apprise takes one address, as in tgram://TOKEN/CHAT, or ${NAME} from the environment.")
        if self.url and not self.apprise and not self.url.startswith(("http://", "https://", "${")):
            raise ValueError("the address must start with https:// or http://, or be ${NAME} from the environment.")
        if self.password and not SECRET.fullmatch(self.password):
            raise ValueError("keep the password in the environment, and write ${NAME} here.")
        if bool(self.user) != bool(self.password):
            raise ValueError("a login needs both user and password.")
        return self
