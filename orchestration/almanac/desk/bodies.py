"""Reading a posted form. No byte of a file is stored until the form's token and the size have passed."""

import hmac
import re
import shutil
import tempfile
import time
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO
from urllib.parse import parse_qsl

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import ImmutableMultiDict
from starlette.exceptions import HTTPException
from starlette.requests import Request

from almanac.book.folders import Book
from almanac.support.words import grouped, printable

TOKEN_FIELD, TOKEN_HEADER = "token", "x-csrf-token"
FORM_BYTES = 8 * 2**20
MOST_FIELDS, MOST_FILES = 100_000, 200
NAME_BYTES = 200
SPARE_BYTES = 256 * 2**20
ABANDONED_SECONDS = 3600
STALE = "This form is out of date, and nothing was changed. Go back, reload the page and send it again."
MALFORMED = "The form did not arrive whole, and nothing was changed. Send it again."


@dataclass(frozen=True)
class Upload:
    field: str
    # As the user named it, without any folder.
    name: str
    # On the book's disk until the request ends. Rename it to keep it.
    path: Path


def file_name(sent: str) -> str:
    name = re.split(r"[/\\]", sent)[-1].strip()
    if not name or name.startswith(".") or name != printable(name) or len(name.encode()) > NAME_BYTES:
        raise HTTPException(400, f"A file cannot be named {printable(sent)[:NAME_BYTES]}. Rename it.")
    return name


def sweep(book: Book) -> None:
    """Removes what a desk that was killed had half received. Another desk may be receiving the rest."""
    for folder in (book.state / "uploads").glob("*"):
        with suppress(OSError):
            if max(path.stat().st_mtime for path in [folder, *folder.iterdir()]) < time.time() - ABANDONED_SECONDS:
                shutil.rmtree(folder)


class Body:
    def __init__(self, book: Book, token: str, most_bytes: int, *, takes_files: bool) -> None:
        self.book, self.token, self.most_bytes, self.takes_files = book, token, most_bytes, takes_files
        self.uploads: list[Upload] = []
        self._fields: list[tuple[str, str]] = []
        self._cleanup = ExitStack()
        self._folder: Path | None = None
        self._file: BinaryIO | None = None
        self._header, self._value, self._disposition = b"", bytearray(), b""
        self._sent_token, self._text_bytes, self._declared, self._is_whole = "", 0, 0, False

    @property
    def form(self) -> ImmutableMultiDict[str, str]:
        return ImmutableMultiDict(self._fields)

    def close(self) -> None:
        self._cleanup.close()

    async def read(self, request: Request) -> None:
        kind, options = parse_options_header(request.headers.get("content-type", ""))
        is_multipart = kind == b"multipart/form-data"
        most = self.most_bytes if is_multipart else min(self.most_bytes, FORM_BYTES)
        too_large = HTTPException(413, f"This form takes at most {grouped(max(most // 2**20, 1), places=0)} MB.")
        length = request.headers.get("content-length", "")
        self._declared = int(length) if re.fullmatch(r"[0-9]{1,20}", length) else 0
        if self._declared > most:
            raise too_large
        self._sent_token = request.headers.get(TOKEN_HEADER, "")
        received, text = 0, bytearray()
        try:
            parser = self._parser(options.get(b"boundary", b"")) if is_multipart else None
            async for chunk in request.stream():
                if (received := received + len(chunk)) > most:
                    raise too_large
                if parser:
                    await run_in_threadpool(parser.write, chunk)
                else:
                    text += chunk
            if not parser:
                self._fields = parse_qsl(text.decode(), keep_blank_values=True, max_num_fields=MOST_FIELDS)
            elif not self._is_whole:
                raise HTTPException(400, MALFORMED)
        except (FormParserError, ValueError):
            raise HTTPException(400, MALFORMED) from None
        self._check_token()

    def _check_token(self) -> None:
        sent = self._sent_token or next((value for name, value in self._fields if name == TOKEN_FIELD), "")
        if not self.token or not hmac.compare_digest(sent.encode(), self.token.encode()):
            raise HTTPException(403, STALE)

    def _parser(self, boundary: bytes) -> MultipartParser:
        return MultipartParser(
            boundary,
            {
                "on_header_field": self._on_header_name,
                "on_header_value": self._on_data,
                "on_header_end": self._on_header_end,
                "on_headers_finished": self._on_part_start,
                "on_part_data": self._on_data,
                "on_part_end": self._on_part_end,
                "on_end": self._on_end,
            },
        )

    def _count_text(self, size: int) -> None:
        self._text_bytes += size
        if self._text_bytes > FORM_BYTES or len(self._fields) > MOST_FIELDS:
            raise HTTPException(413, "This form holds too much text.")

    def _on_header_name(self, data: bytes, start: int, end: int) -> None:
        self._count_text(end - start)
        self._header += data[start:end]

    def _on_data(self, data: bytes, start: int, end: int) -> None:
        if self._file:
            self._file.write(data[start:end])
        else:
            self._count_text(end - start)
            self._value += data[start:end]

    def _on_header_end(self) -> None:
        if self._header.lower() == b"content-disposition":
            self._disposition = bytes(self._value)
        self._header, self._value = b"", bytearray()

    def _option(self, name: bytes) -> str:
        return parse_options_header(self._disposition)[1].get(name, b"").decode(errors="replace")

    def _on_part_start(self) -> None:
        # A file's field that was left empty comes with no name.
        if not (sent := self._option(b"filename")):
            return
        self._check_token()
        if not self.takes_files or len(self.uploads) >= MOST_FILES:
            raise HTTPException(413, f"This form takes at most {MOST_FILES * self.takes_files} files.")
        name = file_name(sent)
        if self._folder is None:
            if shutil.disk_usage(self.book.root).free < self._declared + SPARE_BYTES:
                raise HTTPException(413, "The book's disk has no room for these files. Tell whoever runs the desk.")
            (parent := self.book.state / "uploads").mkdir(parents=True, exist_ok=True)
            sweep(self.book)
            folder = tempfile.TemporaryDirectory(dir=parent, ignore_cleanup_errors=True)
            self._folder = Path(self._cleanup.enter_context(folder))
        self.uploads.append(Upload(self._option(b"name"), name, self._folder / str(len(self.uploads))))
        self._file = self._cleanup.enter_context(self.uploads[-1].path.open("wb"))

    def _on_part_end(self) -> None:
        if self._file:
            self._file.close()
        else:
            self._fields.append((self._option(b"name"), self._value.decode(errors="replace")))
        self._file, self._value, self._disposition = None, bytearray(), b""

    def _on_end(self) -> None:
        self._is_whole = True
