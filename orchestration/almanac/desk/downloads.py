"""Files that leave the desk. Each is in the audit trail before its first byte is sent."""

import io
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import date
from typing import IO, TextIO
from urllib.parse import quote

from starlette.responses import Response, StreamingResponse

from almanac.archive import manifests, sign_offs
from almanac.archive.manifests import Version
from almanac.book import audit
from almanac.book.folders import Book
from almanac.desk.visits import Visit

CHUNK_BYTES = 2**18


def signature(book: Book, *versions: Version, is_reworked: bool = False) -> str:
    """For a file's name, as the file itself is never altered. Nobody signed what other rules have worked out again."""
    is_signed = not is_reworked and all(sign_offs.state(book, each).status == sign_offs.APPROVED for each in versions)
    is_latest = all(manifests.latest(book, each.as_of, each.name) == each for each in versions)
    return ("signed" if is_signed else "UNSIGNED") + ("" if is_latest else "-SUPERSEDED")


def download(visit: Visit, name: str, content: bytes | IO[bytes], as_of: date | None, **details: object) -> Response:
    audit.record(visit.book, "downloaded", as_of, file=name, **details)
    encoded = quote(name, safe="", errors="replace")
    given = f'filename="{name}"' if encoded == name else f"filename*=utf-8''{encoded}"
    headers = {"content-disposition": f"attachment; {given}", "content-type": "application/octet-stream"}
    if isinstance(content, bytes):
        return Response(content, headers=headers)
    headers["content-length"] = str(content.seek(0, io.SEEK_END))
    return StreamingResponse(_chunks(content), headers=headers)


def download_from(
    visit: Visit, version: Version, part: str, content: bytes | IO[bytes], is_reworked: bool = False, **details: object
) -> Response:
    """`part` ends the name: .xlsx, or -cells.csv."""
    stem, dot, suffix = part.rpartition(".")
    mark = signature(visit.book, version, is_reworked=is_reworked)
    name = f"{version.name}-{version.as_of}-v{version.number}{stem}-{mark}{dot}{suffix}"
    details = {"return": version.name, "version": version.number} | details
    return download(visit, name, content, version.as_of, **details)


def spooled(book: Book, write: Callable[[TextIO], None]) -> IO[bytes]:
    """In a file with no name, so that no warehouse is held while a browser reads, and a kill leaves nothing."""
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile(dir=book.warehouses()))
        # Excel needs the mark to read UTF-8.
        text = io.TextIOWrapper(file, encoding="utf-8-sig", errors="replace", newline="")
        write(text)
        text.detach()
        on_failure.pop_all()
        return file


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        while chunk := file.read(CHUNK_BYTES):
            yield chunk
