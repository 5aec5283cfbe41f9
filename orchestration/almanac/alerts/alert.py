"""What is sent, and how sending fails."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Alert:
    """Its fields are the webhook's JSON."""

    id: str
    event: str
    entity: str
    as_of: str
    title: str
    text: str


class Undelivered(Exception):
    """Says why, without the address or the server's own words, which may hold a secret."""
