"""The kinds of value that settings are made of."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from almanac import rulebook
from almanac.support.words import choose_from

LONGEST_TERM = {"d": 36500, "w": 5200, "m": 1200, "y": 100}


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", str_strip_whitespace=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _known_names(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        named = {as_name(key): value for key, value in given.items() if value != ""}
        unknown = [
            f"{key} is not a setting. {choose_from(key, cls.model_fields)}"
            for key in named
            if key not in cls.model_fields
        ]
        if unknown:
            raise ValueError(" ".join(unknown))
        return named


def as_name(text: object) -> str:
    return re.sub(r"\s+", "_", str(text).strip().casefold())


def one_of(what: str, valid: Callable[[], Iterable[str]]) -> BeforeValidator:
    def check(given: object) -> str:
        if as_name(given) not in valid():
            raise ValueError(f"{given} is not {what}. {choose_from(as_name(given), valid())}")
        return as_name(given)

    return BeforeValidator(check)


def among(*names: str) -> BeforeValidator:
    return one_of("one of the choices", lambda: names)


def _term(given: str) -> str:
    match = re.fullmatch(r"(\d{1,5}) ?([dwmy])", given.casefold())
    if not match or int(match[1]) > LONGEST_TERM[match[2]]:
        raise ValueError(f"{given} is not a term. Write a number and d, w, m or y, as in 14d or 3m, up to 100y.")
    return f"{int(match[1])}{match[2]}"


def _placement(given: str) -> str:
    name = as_name(given)
    if name == "non_sensitive":
        return name
    term = _term(name.removeprefix("over_"))
    if term.startswith("0"):
        raise ValueError(f"{given} is the reporting date itself. The first day is 1d.")
    return f"over_{term}" if name.startswith("over_") else term


def _plain_number(given: object) -> object:
    if isinstance(given, str) and re.fullmatch(r"\d{1,3}(,\d{2,3})*,\d{3}(\.\d+)?", given):
        return given.replace(",", "")
    return given.removesuffix("%").strip() if isinstance(given, str) else given


def _as_list(given: object) -> object:
    return given if isinstance(given, list | tuple) else [given]


Term = Annotated[str, AfterValidator(_term)]
Placement = Annotated[str, AfterValidator(_placement)]
Number = Annotated[Decimal, BeforeValidator(_plain_number), Field(gt=-(10**15), lt=10**15)]
Amount = Annotated[Number, Field(ge=0)]
Percent = Annotated[Number, Field(ge=0, le=100)]
HeadName = Annotated[str, one_of("a head", rulebook.heads)]
Ladder = Annotated[str, among("sls", "irs")]
OneOrMore = BeforeValidator(_as_list)
