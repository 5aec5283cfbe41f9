"""Adding a version to returns/. It appears whole, by one rename, or not at all."""

import json
import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from almanac import __version__, rulebook
from almanac.archive import kept, manifests
from almanac.archive.manifests import Version
from almanac.archive.restatements import reasons
from almanac.book import audit
from almanac.book.folders import SIGN_OFFS, Book
from almanac.book.settings.model import Settings
from almanac.documents.document import Return
from almanac.documents.page import render_page
from almanac.documents.workbook import write_workbook
from almanac.extracts.inputs import Inputs
from almanac.support import project
from almanac.support.errors import AlmanacError
from almanac.support.files import flush_to_disk, sha256, write_csv

READ_ONLY = 0o444


@dataclass(frozen=True)
class Published:
    content: Return
    version: Version
    is_new: bool


def publish(
    book: Book, content: Return, settings: Settings, inputs: Inputs, last_check: Callable[[], object] = lambda: None
) -> Published:
    """The caller holds the date's lock. `last_check` may raise to stop the version from appearing."""
    as_of = content.document.as_of
    previous = manifests.latest(book, as_of, content.name)
    number = previous.number + 1 if previous else 1
    # The number of a version that was signed and then lost is not used again.
    while (book.returns(as_of) / content.name / SIGN_OFFS / f"v{number}").exists():
        number += 1
    version = Version(as_of, content.name, number, book.returns(as_of) / content.name / f"v{number}")
    draft = _draft_folder(book, version)
    try:
        for name, table in content.files.items():
            write_csv(draft / name, table.header, table.rows)
        changes = reasons(previous, content, draft, settings, inputs) if previous else []
        if previous and not changes:
            # An earlier release kept none.
            _keep_inputs(book, settings, inputs)
            return Published(content, previous, is_new=False)
        label = f"Version {number}, Almanac {__version__}"
        # Another process draws the page's charts, and the workbook is written meanwhile.
        with ThreadPoolExecutor(2) as beside:
            copies = beside.submit(_keep_inputs, book, settings, inputs)
            page = beside.submit(render_page, content.document, label)
            write_workbook(draft / f"{content.name}.xlsx", content.document, label)
        (draft / f"{content.name}.html").write_text(page.result(), encoding="utf-8")
        manifest = {
            "format_version": manifests.FORMAT_VERSION,
            "product_version": __version__,
            "rules_sha256": project.digest(),
            "rulebook_digest": rulebook.digest(settings.regime, as_of),
            "return": content.name,
            "as_of": str(as_of),
            "version": number,
            "published_at": datetime.now(UTC).isoformat(timespec="seconds"),
            "entity": settings.entity,
            "regime": settings.regime,
            "settings": settings.used_in_returns(),
            "fingerprint": inputs.fingerprint,
            "inputs": {manifests.SETTINGS_FILE: sha256(book.settings_file)} | inputs.hashes,
            "outputs": {path.name: sha256(path) for path in sorted(draft.iterdir())},
            "earlier_returns": content.earlier,
            "changes": changes,
            "breaches": content.breaches,
            "warnings": content.document.warnings,
        }
        text = json.dumps(manifest | {"checksum": manifests.checksum(manifest)}, indent=2, ensure_ascii=False)
        (draft / manifests.MANIFEST).write_text(text + "\n", encoding="utf-8")
        last_check()
        copies.result()
        _keep_standing_files(book, inputs, draft.with_name(f"{draft.name}-standing"))
        _move_into_place(draft, version.folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    details = {"return": content.name, "version": number, "since_last": changes}
    audit.record(book, "published", as_of, **details, checksum=version.manifest["checksum"])
    return Published(content, version, is_new=True)


def _keep_inputs(book: Book, settings: Settings, inputs: Inputs) -> None:
    own = {name: digest for name, digest in inputs.hashes.items() if not manifests.is_standing(name)}
    kept.keep_inputs(book, own, settings.resources.kept_mb * 10**6)


def _keep_standing_files(book: Book, inputs: Inputs, draft: Path) -> None:
    """They are edited as the months pass, and a version can be built again only from what it read."""
    for copy, digest in manifests.standing_copies(book, inputs.hashes).items():
        if copy.is_file() and sha256(copy) == digest:
            continue
        try:
            draft.unlink(missing_ok=True)
            shutil.copyfile(book.standing / copy.name, draft)
            if sha256(draft) != digest:
                raise AlmanacError(f"{book.standing / copy.name} changed after it was read. Run the date again.")
            flush_to_disk(draft)
            draft.chmod(READ_ONLY)
            copy.parent.mkdir(parents=True, exist_ok=True)
            draft.replace(copy)
        finally:
            draft.unlink(missing_ok=True)
        for parent in copy.parents[:3]:
            flush_to_disk(parent)


def _draft_folder(book: Book, version: Version) -> Path:
    parent = book.work(version.as_of)
    parent.mkdir(parents=True, exist_ok=True)
    archive_root = book.root / "returns"
    # A rename cannot cross file systems.
    if parent.stat().st_dev != (archive_root if archive_root.exists() else book.root).stat().st_dev:
        parent = archive_root
    draft = parent / f".draft-{version.as_of}-{version.name}"
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    return draft


def _move_into_place(draft: Path, folder: Path) -> None:
    for path in draft.iterdir():
        flush_to_disk(path)
        path.chmod(READ_ONLY)
    flush_to_disk(draft)
    folder.parent.mkdir(parents=True, exist_ok=True)
    draft.rename(folder)
    for parent in folder.parents[:3]:
        flush_to_disk(parent)
