"""What goes wrong, by exit status. Each message is written for the user and is shown without a traceback."""


class AlmanacError(Exception):
    exit_status = 1

    def __init__(self, message: str, *, summary: str | None = None) -> None:
        super().__init__(message)
        # What may leave the machine in an alert: it names no contract and no borrower.
        self.summary = summary or message


class UnusableInput(AlmanacError):
    """A file, row or value cannot be used."""

    exit_status = 2


class Unreconciled(AlmanacError):
    """Figures disagree."""

    exit_status = 3
