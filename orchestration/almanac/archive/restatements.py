"""Why a return differs from its last version. With no reason, no version is added."""

import re
from collections import Counter
from decimal import Decimal
from pathlib import Path

from almanac import __version__
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.settings.model import Settings
from almanac.documents.document import Return
from almanac.documents.page import render_page
from almanac.extracts.inputs import Inputs
from almanac.support.files import sha256
from almanac.support.words import counted, grouped

PRINTED_FIGURE = re.compile(r">\s*(-?[\d,]+\.\d+%?)\s*</td>")


def reasons(previous: Version, content: Return, draft: Path, settings: Settings, inputs: Inputs) -> list[str]:
    """`draft` holds the new CSV files."""
    if previous.damage():
        return [f"v{previous.number} no longer matches its manifest"]
    manifest, outputs = previous.manifest, previous.manifest["outputs"]
    changes = previous.changes(inputs.hashes, settings.used_in_returns())
    moved = [path.name for path in sorted(draft.iterdir()) if outputs.get(path.name, sha256(path)) != sha256(path)]
    # A standing file also holds other dates' contracts, so its change counts only if it moves a figure or ends a doubt.
    is_mended = not set(manifest["warnings"]) <= set(content.document.warnings)
    if not (moved or is_mended) and all(manifests.is_standing(change) for change in changes):
        changes = []
    if manifest.get("earlier_returns", {}) != content.earlier:
        changes.append("an earlier date's return changed")
    release = f"Almanac {__version__}"
    if changes:
        if moved and previous.has_other_rules:
            changes.append(f"{release} has other rules than those of v{previous.number}, which may also move figures")
        return changes
    if moved:
        ruled = [f"the rules for this date have been amended or corrected in {release}"]
        return ruled * previous.is_overruled + [
            f"{release} computes {name} differently" + (_largest_move(previous, content) if name == "cells.csv" else "")
            for name in moved
        ]
    if not previous.has_other_rules:
        return []
    if content.breaches != manifest["breaches"] or not set(content.document.warnings) <= set(manifest["warnings"]):
        return [f"{release} gives a warning, or words a breach, differently"]
    page = (previous.folder / f"{content.name}.html").read_text(encoding="utf-8")
    today = render_page(content.document, has_charts=False)
    if Counter(PRINTED_FIGURE.findall(page)) - Counter(PRINTED_FIGURE.findall(today)):
        return [f"{release} prints the same amounts differently"]
    return []


def _largest_move(previous: Version, content: Return) -> str:
    table = content.files["cells.csv"]
    rows = previous.rows("cells.csv"), [dict(zip(table.header, map(str, row), strict=True)) for row in table.rows]
    old, new = (
        {
            (row["currency"], row["line"], row["bucket"]): Decimal(row["amount"])
            for row in each
            if row["amount"] not in ("", "None")
        }
        for each in rows
    )
    moves = {key: (old.get(key, Decimal(0)), new.get(key, Decimal(0))) for key in old | new}
    moves = {key: pair for key, pair in moves.items() if pair[0] != pair[1]}
    if not moves:
        return ", though no amount moved"
    (currency, line, bucket), (before, after) = max(moves.items(), key=lambda each: abs(each[1][1] - each[1][0]))
    return (
        f", from the same inputs: {counted(len(moves), 'cell')} moved. "
        f"The largest move is in {line}, {bucket}, from {currency} {grouped(before)} to {grouped(after)}"
    )
