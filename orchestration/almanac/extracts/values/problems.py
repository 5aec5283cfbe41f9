"""What to tell the user of each `problem` that the SQL names."""

from almanac.book.tables import Column
from almanac.extracts.values import amounts, dates, names
from almanac.support.words import choose_from, grouped

PROBLEMS = amounts.PROBLEMS | dates.PROBLEMS | names.PROBLEMS
PROBLEMS |= {
    "long": ("A value is longer than 10,000 characters", "Shorten it, or look for an unclosed quote."),
    "uncalculated": (
        "A formula has no stored value",
        "The program that wrote it did not calculate it. Open the workbook in Excel and save it.",
    ),
    "merged": (
        "An amount is merged over several rows",
        "It could be each row's or their sum. Unmerge it, and give each row its own.",
    ),
    "crore": (
        "Cr could mean crore or credit",
        "Write it in rupees, without Cr. If this file does mark credits so, set `sign:` in its mapping.",
    ),
    "two_signs": ("An amount has both a minus sign and Dr or Cr", "Keep one of them."),
    "rounded": ("An amount finer than a paisa was rounded", "Round it in the export to choose how."),
}


def describe(code: str, column: Column, text: str) -> tuple[str, str]:
    """The problem and its remedy."""
    if code == "blank":
        return f"{column.name} is blank", "Fill it in, or remove the row."
    if code == "choice":
        hint = choose_from(text.strip(), column.choices) if column.name != "head" or len(text) < 40 else ""
        return f"Not a known {column.name}", f"{hint} A code of your own can be mapped under `values:`."
    if code in ("negative", "range"):
        low, high = (grouped(bound, places=0) for bound in (column.lowest, column.highest))
        remedy = f"It must be from {low} to {high}. Correct it, or the file's mapping."
        return f"{column.name} is {'negative' if code == 'negative' else 'out of range'}", remedy
    return PROBLEMS[code]
