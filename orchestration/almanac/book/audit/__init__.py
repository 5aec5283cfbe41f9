"""The audit trail: who did what to a book, and when."""

from almanac.book.audit.actors import acting_as
from almanac.book.audit.changes import note_inputs, note_settings, note_start
from almanac.book.audit.trail import Entry, damage, entries, record
from almanac.book.audit.wording import describe, export

__all__ = [
    "Entry",
    "acting_as",
    "damage",
    "describe",
    "entries",
    "export",
    "note_inputs",
    "note_settings",
    "note_start",
    "record",
]
