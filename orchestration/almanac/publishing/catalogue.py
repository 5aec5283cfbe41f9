"""The returns that Almanac can publish."""

from collections.abc import Callable
from dataclasses import dataclass

from almanac.publishing.document import Return
from almanac.publishing.ladder import Ladder
from almanac.warehouse import Connection

LADDER_MODELS = ("cells", "ladders", "slots", "limits", "bridge", "assumptions_used", "warnings")


@dataclass(frozen=True)
class Kind:
    description: str
    # The dbt models that it is read from.
    models: tuple[str, ...]
    build: Callable[[Connection], Return]


KINDS = {
    "sls": Kind("The Structural Liquidity Statement.", LADDER_MODELS, lambda connection: Ladder(connection, "sls").build()),
    "irs": Kind("The Interest Rate Sensitivity statement.", LADDER_MODELS, lambda connection: Ladder(connection, "irs").build()),
}
