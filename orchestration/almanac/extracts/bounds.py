"""How much a file may hold: above what lenders bring, and low enough to refuse the rest quickly."""

FILE_BYTES = 64 * 2**30
UNPACKED_RATIO = 200
UNPACKED_BYTES_AT_ANY_RATIO = 64 * 2**20
WORKBOOK_BYTES = 2 * 2**30
SHARED_TEXT_BYTES = 256 * 2**20
ARCHIVE_MEMBERS = 1000
SHEET_CELLS = 100_000_000
COLUMNS = 1000
FIELD_CHARACTERS = 10_000
LINE_CHARACTERS = 1_000_000
TITLE_ROWS = 50


def unpacked_bytes(packed_bytes: int) -> int:
    return min(max(packed_bytes * UNPACKED_RATIO, UNPACKED_BYTES_AT_ANY_RATIO), FILE_BYTES)
