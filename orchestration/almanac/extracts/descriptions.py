"""What the columns of `extracts` mean, taken from wherever each is defined."""

from collections.abc import Callable, Mapping

from almanac.book.tables import TABLES

ADDED_BY_READING = {
    "is_readable": "Every value of the row could be read. Otherwise the date is refused.",
    "row_key": "The row's file and its place there, as one number.",
    "position_key": "The row_key, by which the models know a contract.",
}


def described_columns(table: str, contract_of: Callable[[str], Mapping[str, str]]) -> Mapping[str, str]:
    """A file's are in the input contract. Those made from settings are in the staging model that passes them on."""
    if table in TABLES:
        return {name: column.description for name, column in TABLES[table].columns.items()} | ADDED_BY_READING
    return contract_of("stg_run" if table == "settings" else f"stg_{table}")
