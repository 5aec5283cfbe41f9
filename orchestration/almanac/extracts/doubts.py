"""What can be read and slotted, but is probably not what the lender meant."""

from almanac.extracts.faults import FaultLog
from almanac.extracts.files import FileLoader
from almanac.warehouse import Connection


def find_doubts(connection: Connection, loader: FileLoader, faults: FaultLog) -> None:
    """Runs after the row rules."""
