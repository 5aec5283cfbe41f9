"""What the Dagster UI shows beside an asset."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import dagster as dg

from almanac.warehouse.database import Connection, Record, scalar

ROWS_SHOWN = 100


def shape(connection: Connection, relation: str, *, is_counted: bool = True) -> dict[str, Any]:
    described = connection.execute(f"describe {relation}").fetchall()
    metadata: dict[str, Any] = {
        "dagster/column_schema": dg.TableSchema([dg.TableColumn(row[0], row[1].lower()) for row in described])
    }
    if is_counted:
        metadata["dagster/row_count"] = scalar(connection, f"select count(*) from {relation}")
    return metadata


def table(rows: list[Record], labels: Mapping[str, str] | None = None) -> dg.MetadataValue[Any]:
    labels = labels or {name: name for name in (rows[0] if rows else [])}
    records = [dg.TableRecord({label: _text(row[name]) for name, label in labels.items()}) for row in rows[:ROWS_SHOWN]]
    return dg.MetadataValue.table(records, dg.TableSchema([dg.TableColumn(label) for label in labels.values()]))


def preformatted(lines: Iterable[str]) -> dg.MetadataValue[Any]:
    """Indented, so that Markdown takes all of it as text."""
    return dg.MetadataValue.md("\n".join(f"    {line}" for line in lines))


def _text(value: object) -> str:
    return "" if value is None else f"{value:f}" if isinstance(value, Decimal) else str(value)
