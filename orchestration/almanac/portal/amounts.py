"""Our amounts, in the rows of the lender's sheet."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

from almanac.documents.form import Cell
from almanac.portal.matching import Matching
from almanac.portal.outline import Node

Amounts = dict[Node, dict[str, Decimal]]


def in_sheet_rows(matching: Matching, cells: Mapping[Cell, Decimal]) -> Amounts:
    """An item goes to its row and to each row above that, so the sums hold wherever the lender has put it."""
    ours, found = matching.ours, matching.found
    amounts: Amounts = {node: defaultdict(Decimal) for node in found.values()}
    for code, row in ours.rows.items():
        role, reached = row["role"], []
        above = nearest_row(matching, code)
        while role != "sum" and above and above not in reached:
            reached.append(above)
            above = matching.parent(above) if role == "item" else None
        for each in reached:
            for bucket in matching.grid.columns:
                if (code, bucket) in cells:
                    amounts.setdefault(each, defaultdict(Decimal))[bucket] += cells[code, bucket]
    return amounts


def nearest_row(matching: Matching, code: str) -> Node | None:
    """The row's own, or else that of the nearest sum above it."""
    found = matching.found
    while code and code not in found:
        code = matching.ours.rows[code]["parent"]
    return found.get(code)


def homeless(matching: Matching, cells: Mapping[Cell, Decimal]) -> list[str]:
    """Our items that have an amount, and no row in the sheet."""
    found = matching.found
    return [
        code
        for code, row in matching.ours.rows.items()
        if row["role"] == "item"
        and code not in found
        and any(cells.get((code, each)) for each in matching.grid.columns)
    ]
