"""What the Dagster UI shows beside an asset."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import dagster as dg

from almanac.warehouse.database import Record

ROWS_SHOWN = 100
COLUMNS, ROW_COUNT = "dagster/column_schema", "dagster/row_count"


def shape(types: Mapping[str, str], declared: Mapping[str, Any], rows: int | None = None) -> dict[str, Any]:
    """`declared` has the columns that dbt's manifest describes."""
    typed = [dg.TableColumn(name, kind, declared.get(name, {}).get("description")) for name, kind in types.items()]
    return ({COLUMNS: dg.TableSchema(typed)} if typed else {}) | ({} if rows is None else {ROW_COUNT: rows})


def columns(descriptions: Mapping[str, str | None]) -> dict[str, Any]:
    return {COLUMNS: dg.TableSchema([dg.TableColumn(name, description=text) for name, text in descriptions.items()])}


def table(rows: list[Record], labels: Mapping[str, str] | None = None) -> dg.MetadataValue[Any]:
    labels = labels or {name: name for name in (rows[0] if rows else [])}
    records = [dg.TableRecord({label: _text(row[name]) for name, label in labels.items()}) for row in rows[:ROWS_SHOWN]]
    return dg.MetadataValue.table(records, dg.TableSchema([dg.TableColumn(label) for label in labels.values()]))


def preformatted(lines: Iterable[str]) -> dg.MetadataValue[Any]:
    """Indented, so that Markdown takes all of it as text."""
    return dg.MetadataValue.md("\n".join(f"    {line}" for line in lines))


def _text(value: object) -> str:
    return "" if value is None else f"{value:f}" if isinstance(value, Decimal) else str(value)
