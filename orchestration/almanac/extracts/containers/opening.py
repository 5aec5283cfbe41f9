"""Opening a file by what it holds, whatever its name says."""

import gzip
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from almanac.extracts import bounds
from almanac.extracts.containers import delimited, markup, ods, parquet, xls, xlsx
from almanac.extracts.containers.sheet import Sheet
from almanac.extracts.faults import Unreadable
from almanac.extracts.sources import is_litter
from almanac.support.encodings import marked_encoding

TOO_LARGE = "The file is too large"
EXPORT_AGAIN = "Export it again, as CSV if you can."


@contextmanager
def reading() -> Iterator[None]:
    """Libraries report a damaged file in dozens of ways. The user needs one."""
    try:
        yield
    except (Unreadable, MemoryError):
        raise
    except BaseException as fault:
        # A panic in calamine is not an Exception.
        if not isinstance(fault, Exception) and type(fault).__name__ != "PanicException":
            raise
        if isinstance(fault, OSError) and fault.errno is not None and fault.errno != 22:
            raise
        raise Unreadable("The file is damaged or protected by a password", EXPORT_AGAIN, value=str(fault)) from None


def unpack(path: Path, scratch: Path) -> list[tuple[str, Path]]:
    """The files inside a gzip or zip, each with what to add to the name; any other file as it is."""
    size = path.stat().st_size
    if size > bounds.FILE_BYTES:
        raise Unreadable(TOO_LARGE, "Split it into files of at most 64 GiB.")
    allowed = bounds.unpacked_bytes(size)
    with reading():
        if _start(path).startswith(b"\x1f\x8b"):
            with gzip.open(path) as packed:
                return [("", _copy(packed, scratch, allowed))]  # type: ignore[arg-type]
        if not _start(path).startswith(b"PK") or _zip_kind(path) != "archive":
            return [("", path)]
        with zipfile.ZipFile(path) as archive:
            members = _files_in(archive)
            if not members:
                raise Unreadable("The file is empty", EXPORT_AGAIN)
            return [(f"/{member.filename}", _copy(archive.open(member), scratch, allowed)) for member in members]


def sheets_of(path: Path) -> list[Sheet]:
    """A workbook's sheets, or the ways that a text file could be split."""
    start = _start(path)
    with reading():
        kind = _zip_kind(path) if start.startswith(b"PK") else None
        if kind == "xlsx":
            return xlsx.sheets(path)
        if kind == "ods":
            return ods.sheets(path)
        if kind == "archive" or start.startswith(b"\x1f\x8b"):
            raise Unreadable("An archive holds another archive", "Unpack the outer one.")
        if start.startswith(b"\xd0\xcf\x11\xe0"):
            return xls.sheets(path)
        if start.startswith(b"PAR1"):
            return [parquet.sheet(path)]
        text = start.decode(marked_encoding(start) or "latin-1", errors="ignore").lstrip()
        if text.startswith("<") and (found := markup.sheets(path, text)):
            return found
        if text.startswith("%PDF") or "\0" in text:
            raise Unreadable(
                "The file is not a table",
                "It is a PDF, or holds NUL bytes. Export it again as CSV, xlsx, xls, ods or Parquet.",
            )
        return delimited.sheets(path)


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(2048)


def _zip_kind(path: Path) -> str | None:
    if not _start(path).startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return None
    with zipfile.ZipFile(path) as archive:
        sizes = {member.filename: member.file_size for member in archive.infolist()}
        files = len(_files_in(archive))
    kind = "xlsx" if "[Content_Types].xml" in sizes else "ods" if "content.xml" in sizes else "archive"
    allowed = min(
        bounds.unpacked_bytes(path.stat().st_size), bounds.FILE_BYTES if kind == "archive" else bounds.WORKBOOK_BYTES
    )
    held_whole = sum(size for name, size in sizes.items() if kind == "xlsx" and "worksheets/" not in name)
    if files > bounds.ARCHIVE_MEMBERS:
        counts = f"It has {files:,}, and at most {bounds.ARCHIVE_MEMBERS:,} are read."
        if kind == "archive":
            raise Unreadable("The zip holds too many files", f"{counts} Split it into several zips.")
        raise Unreadable("The workbook holds too many sheets and pictures", f"{counts} Save its data as plain CSV.")
    if sum(sizes.values()) > allowed or held_whole > bounds.SHARED_TEXT_BYTES:
        raise Unreadable("The file unpacks to too much", "Save its data as plain CSV.")
    return kind


def _files_in(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [
        member
        for member in archive.infolist()
        if not member.is_dir() and not is_litter(PurePosixPath(member.filename).name)
    ]


def _copy(packed: IO[bytes], scratch: Path, allowed: int) -> Path:
    with tempfile.NamedTemporaryFile(dir=scratch, delete=False) as copy:
        while block := packed.read(1 << 20):
            if copy.tell() > allowed:
                raise Unreadable("The file unpacks to too much", "Save its data as plain CSV.")
            copy.write(block)
    return Path(copy.name)
