"""What the Dagster UI shows beside an asset."""

from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from typing import Any

import dagster as dg

from almanac.warehouse.database import Connection, Record, literal, scalar

ROWS_SHOWN = 100
COLUMNS, ROW_COUNT = "dagster/column_schema", "dagster/row_count"


def shapes(
    connection: Connection, declared: Mapping[str, Mapping[str, Any]], uncounted: Collection[str] = ()
) -> dict[str, dict[str, Any]]:
    """The columns and row count of each `schema.name`. `declared` has its columns as dbt's manifest gives them."""
    found: dict[str, dict[str, Any]] = {}
    for relation, described in declared.items():
        listed = connection.execute(f"select name, lower(type) from pragma_table_info({literal(relation)})").fetchall()
        typed = [dg.TableColumn(name, kind, described.get(name, {}).get("description")) for name, kind in listed]
        found[relation] = {COLUMNS: dg.TableSchema(typed)}
        if relation not in uncounted:
            found[relation][ROW_COUNT] = scalar(connection, f"select count(*) from {relation}")
    return found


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
