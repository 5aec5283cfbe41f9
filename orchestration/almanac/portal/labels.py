"""What a row's label, a column's heading, and a figure say, however they are worded."""

import re
from dataclasses import dataclass
from decimal import Decimal
from difflib import SequenceMatcher

NUMBER = re.compile(
    r"""\s*(?i:of\s+which\W*?)?(?:
        \(\s*(?P<bracketed>\d{1,2}|[a-zA-Z]{1,2}|[ivxIVX]+)\s*\)\.?
        | (?P<dotted>[ivx]+\.\d\b\.?)
        | (?P<digits>\d{1,2})[a-zA-Z]?(?:\s*[.)]|\s|(?=[A-Z][a-z]))
        | (?P<letters>[a-zA-Z]\d?|[ivxIVX]+)\s*[.)]
        | (?P<bare>[A-F]\d?|[IVX]+|[a-h]|[ivx]+)\s
    )\s*""",
    re.VERBOSE,
)
FILLER = {"of", "which", "the", "in", "on", "from", "to", "by", "and", "for", "a", "as", "with", "etc", "please"}
FILLER |= {"specify", "if", "any", "subscribed", "nature"}
# One of these turns a row into its neighbour, so labels that differ by one are never taken as alike.
OPPOSING = {"non", "un", "not", "other", "less", "greater", "more", "fixed", "floating", "reverse", "cumulative"}
OPPOSING |= {"inflow", "outflow", "total", "secured", "listed", "beyond", "perpetual", "foreign"}
COUNTS = {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "twelve": 12, "fourteen": 14}
SAME_TERM = {"28d": "1m", "29d": "1m", "30d": "1m", "31d": "1m", "12m": "1y", "36m": "3y", "60m": "5y"}


@dataclass(frozen=True)
class Label:
    # "(iv)" is "iv". Empty if the row has none.
    number: str
    # Without its number, sums, guidance, plurals and small words.
    words: tuple[str, ...]

    @property
    def key(self) -> str:
        return "".join(self.words)


def label(text: str) -> Label:
    found = NUMBER.match(text)
    number = next(filter(None, found.groups())).rstrip(".") if found else ""
    rest = text[found.end() :] if found else text
    # The innermost brackets go first, and one that is never closed runs to the end.
    while (bare := re.sub(r"[(\[][^()\[\]]*(?:[)\]]|$)", " ", rest)) != rest:
        rest = bare
    rest = re.sub(r"\b(non|un)(?=secured|listed|current|convertible|cumulative|perpetual)", r"\1 ", rest.casefold())
    return Label(number, tuple(word for word in _words(rest.replace("%", " percentage ")) if word not in FILLER))


def summary_line(said: Label) -> str | None:
    """The line of a total or a gap, which is known by a few words."""
    words = {"mismatch" if word == "gap" else word for word in said.words}
    if said.number.isdigit() or said.number.islower():
        return None
    running = "cumulative_" if "cumulative" in words else ""
    if "percentage" in words or "percent" in words:
        return f"{running}mismatch_pct" if "outflow" in words else None
    if words - {"net", "cumulative"} == {"mismatch"}:
        return f"{running}mismatch"
    sides = words - {"total", "cumulative"}
    return f"{running or 'total_'}{min(sides)}s" if sides != words and sides in ({"inflow"}, {"outflow"}) else None


def likeness(one: Label, other: Label, usual: set[str]) -> float:
    """From 0 to 1. `usual` are the words that the first shares with its neighbours, which alone prove nothing."""
    ours, theirs = set(one.words), set(other.words)
    shared = {word for word in ours if any(_is_same_word(word, each) for each in theirs)}
    if not shared - usual or (ours ^ theirs) & OPPOSING:
        return 0
    return min(2 * len(shared) / (len(ours) + len(theirs)), 1)


def bucket(heading: str) -> str | None:
    """The bucket that a column's heading names, by its upper edge; or `total`."""
    text = " ".join(re.sub(r"\([^)]*\)", " ", heading.casefold()).split())
    if re.fullmatch(r"(grand )?total( amount)?", text):
        return "total"
    if re.fullmatch(r"non\W*(rate\W*)?sensitive", text):
        return "non_sensitive"
    text = re.sub("[a-z]+", lambda word: str(COUNTS.get(word[0], word[0])), text)
    terms = re.findall(r"(\d+)\s*(d(?=ays?\b|\b)|m(?=onths?\b|ths?\b|\b)|y(?=ears?\b|rs?\b|\b))", text)
    if not terms or len(text) > 60:
        return None
    edge = "".join(terms[-1])
    edge = SAME_TERM.get(edge, edge)
    is_open = len(re.findall(r"\d+", text)) == 1 and re.search("over|above|more than|beyond|>", text)
    return f"over_{edge}" if is_open else edge


def figure(text: str) -> Decimal | None:
    """A cell's number, as a spreadsheet stores it or as someone types it. None for other text."""
    bare = re.sub(r"[\s,%]", "", text).replace("−", "-")
    if re.fullmatch(r"(?i)[-–—]*|nil|n\.?a\.?|n/a", bare):
        return Decimal(0)
    bare = re.sub(r"^\((.*)\)$", r"-\1", bare)
    return Decimal(bare) if re.fullmatch(r"(?i)[-+]?(\d{1,20}\.?\d*|\.\d+)(e[-+]?\d{1,2})?", bare) else None


def _words(text: str) -> list[str]:
    return [re.sub(r"(?<=\w)(?<!s)s$", "", re.sub("ies$", "y", word)) for word in re.findall(r"[^\W_]+", text)]


def _is_same_word(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    return short == long or (
        len(short) >= 4 and (long.startswith(short) or SequenceMatcher(None, one, other).ratio() > 0.85)
    )
