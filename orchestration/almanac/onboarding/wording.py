"""Names and headings as plain words, and the clues that are looked for in them."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

UNKNOWN = "_"
FILLERS = {"of", "the", "and", "s"}
INITIALS = re.compile(r"(?<![a-z])(?:[a-z]\. ?)+[a-z](?![a-z/])\.?")
CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
LONGEST_NAME = 200


@cache
def vocabulary(name: str) -> dict[str, Any]:
    text = (Path(__file__).parent / "vocabulary" / f"{name}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@dataclass(frozen=True)
class Clue:
    """Parts joined by &, each of which must be among the words, or with ! must not."""

    wanted: tuple[re.Pattern[str], ...]
    barred: tuple[re.Pattern[str], ...]

    def fits(self, words: str) -> bool:
        return all(part.search(words) for part in self.wanted) and not any(part.search(words) for part in self.barred)


class Wording:
    """The words of one field, `accounts` or `headings`. Every clue is added before any text is read."""

    def __init__(self, field: str, lists: dict[str, str]) -> None:
        common, own = vocabulary("words")["common"], vocabulary("words")[field]
        self._lists = {name: words.replace(" |", "|") for name, words in lists.items()}
        phrases = own["phrases"] | common["phrases"]
        self._phrases = [(re.compile(pattern), words) for pattern, words in phrases.items()]
        # One pass over the starts of words rules out most names.
        at_start = "|".join(phrases).replace(r"|\b", "|").removeprefix(r"\b")
        self._any_phrase = re.compile(rf"[%#]|(?<![a-z])(?:{at_start})")
        self._short: dict[str, str] = {
            form: words for part in (common, own) for words, forms in part["short"].items() for form in forms.split()
        }
        self._shortest_part = int(own["shortest_part"])
        self._plain = set(own["plain"].split())
        self._known = {word for words in [*self._short.values(), *phrases.values()] for word in words.split()}
        self._word = lru_cache(200_000)(self._read_word)

    def clue(self, text: str) -> Clue:
        text = re.sub(r"\$([a-z_]+)", lambda found: f"({self._lists[found[1]]})", text)
        self._known.update(re.findall("[a-z]+|[0-9]+", text))
        parts = [part.strip() for part in text.split("&")]
        patterns = [(part.startswith("!"), re.compile(rf"\b(?:{part.removeprefix('!')})\b")) for part in parts]
        return Clue(
            tuple(pattern for is_barred, pattern in patterns if not is_barred),
            tuple(pattern for is_barred, pattern in patterns if is_barred),
        )

    def words(self, text: str) -> str:
        """`INT.RCVBL ON HSG LNS` is `interest receivable on housing loan`. A word that no clue uses is `_`."""
        text = CAMEL_HUMP.sub(" ", text[:LONGEST_NAME]).casefold().replace("_", " ")
        text = INITIALS.sub(lambda found: re.sub(r"[. ]", "", found[0]) + " ", text)
        for pattern, words in self._phrases if self._any_phrase.search(text) else ():
            # A replacement that ends in _ is a prefix of the next word.
            text = pattern.sub(f" {words[:-1]}" if words.endswith("_") else f" {words} ", text)
        tokens = [self._word(token) for token in re.findall(r"1st|[^\W\d]+|\d+", text) if token not in FILLERS]
        return " ".join(filter(None, tokens))

    def _read_word(self, token: str) -> str:
        if token.isdigit():
            return token if token in self._known else ""
        return self._listed(token) or self._shortened(token) or self._misspelt(token) or self._joined(token) or UNKNOWN

    def _listed(self, token: str) -> str | None:
        forms = [token, token.removesuffix("s"), token.removesuffix("es"), re.sub("ies$", "y", token)]
        for form in forms if len(token) > 3 else forms[:1]:
            if form in self._short:
                return self._short[form]
            if form in self._known:
                return form
            if form in self._plain:
                return UNKNOWN
        return None

    def _shortened(self, token: str) -> str | None:
        """A word cut off, as in a narrow field, or written without its vowels."""
        if len(token) < 4:
            return None
        alike = self._starting_with(token[0])
        found = [word for word in alike if word.startswith(token)]
        if not found and len(re.findall("[aeiou]", token[1:])) <= len(token) // 6:
            in_order = re.compile(".*".join(map(re.escape, token.removesuffix("s"))))
            found = [word for word in alike if in_order.match(word) and len(_skeleton(word)) <= len(token) + 2]
        return self._listed(min(found, key=len)) if found else None

    def _misspelt(self, token: str) -> str | None:
        if len(token) < 6:
            return None
        letters = set(token)
        alike = [word for word in self._starting_with(token[0]) if len(word) > 5 and abs(len(word) - len(token)) < 3]
        alike = [word for word in alike if len(letters.symmetric_difference(word)) < 3]
        return next((self._listed(word) for word in get_close_matches(token, alike, 1, 0.86)), None)

    def _joined(self, token: str, parts: int = 4) -> str | None:
        """INTRATE is two words, and LOANACNO three."""
        for end in range(min(len(token) - 2, 14), 1, -1) if parts > 1 else ():
            first, rest = token[:end], token[end:]
            if min(end, len(rest)) >= self._shortest_part and (
                first in self._short or (first in self._known and end > 2)
            ):
                after = self._listed(rest) or self._joined(rest, parts - 1)
                if after and after != UNKNOWN:
                    return f"{self._listed(first)} {after}"
        return None

    @cache  # noqa: B019 - there are two of these objects, and they last as long as the process.
    def _starting_with(self, letter: str) -> list[str]:
        return sorted(word for word in {*self._known, *self._short} if word[0] == letter and len(word) > 4)


def _skeleton(word: str) -> str:
    return word[0] + re.sub(r"[aeiou]|(.)(?=\1)", "", word[1:])
