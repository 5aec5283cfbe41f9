"""The returns that Almanac can publish."""

from collections.abc import Callable
from dataclasses import dataclass

from almanac.answers.cell import Cell, Explanation, explain_ladder
from almanac.publishing.document import Return
from almanac.publishing.ladder import Ladder
from almanac.warehouse import Connection

LADDER_MODELS = ("cells", "ladders", "slots", "limits", "bridge", "assumptions_used", "warnings", "dated_flows")


@dataclass(frozen=True)
class Kind:
    description: str
    # The dbt models that it is read from.
    models: tuple[str, ...]
    build: Callable[[Connection], Return]
    explain: Callable[[Connection, Cell], Explanation] = explain_ladder
    # The reconciliations that it must pass.
    gates: tuple[str, ...] = ("reconciliation",)


KINDS = {
    "sls": Kind(
        "The Structural Liquidity Statement.", LADDER_MODELS, lambda connection: Ladder(connection, "sls").build()
    ),
    "irs": Kind(
        "The Interest Rate Sensitivity statement.", LADDER_MODELS, lambda connection: Ladder(connection, "irs").build()
    ),
}
