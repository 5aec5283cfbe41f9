"""The returns that Almanac can publish."""

from collections.abc import Callable
from dataclasses import dataclass

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.documents.document import Return
from almanac.returns import disclosure, dynamic
from almanac.returns.alco.pack import Pack
from almanac.returns.ladder import Ladder
from almanac.returns.lcr import Coverage
from almanac.warehouse.database import Connection

EXPLAINING_MODELS = ("flow_contract_payments", "flow_contract_intervals")
LADDER_MODELS = (
    "ladder_cells",
    "ladder_totals",
    "slots",
    "ladder_limits",
    "rec_bridge_items",
    "ladder_assumptions",
    "ladder_warnings",
    "ladder_portal_cells",
    *EXPLAINING_MODELS,
)
PACK_MODELS = (
    "alco_metrics",
    "lcr_limit",
    "alco_stress_results",
    "alco_stressed_limits",
    "alco_transfer_pricing",
    "alco_value_changes",
)
CORE_GATE = "reconciliation"


@dataclass(frozen=True)
class Kind:
    description: str
    # The dbt models that it is read from.
    models: tuple[str, ...]
    build: Callable[[Connection, Book, Settings], Return]
    # The groups of expectation suites that it must pass.
    gates: tuple[str, ...] = (CORE_GATE,)
    # Why the book cannot give it, if it cannot.
    lacks: Callable[[Connection], str | None] = lambda _: None
    # It draws on the returns of earlier dates, so dates are published in order.
    looks_back: bool = False


KINDS = {
    "sls": Kind(
        "The Structural Liquidity Statement.", LADDER_MODELS, lambda connection, *_: Ladder(connection, "sls").build()
    ),
    "irs": Kind(
        "The Interest Rate Sensitivity statement.",
        LADDER_MODELS,
        lambda connection, *_: Ladder(connection, "irs").build(),
    ),
    "dynamic": Kind(
        "The statement of short-term dynamic liquidity.",
        (*LADDER_MODELS, "dynamic_cells", "dynamic_items", "dynamic_forecast"),
        lambda connection, book, settings: dynamic.Dynamic(connection, book, settings).build(),
        (CORE_GATE, "dynamic"),
        dynamic.lacks,
        looks_back=True,
    ),
    "lcr": Kind(
        "The liquidity coverage ratio, with the quarter's averages.",
        (*LADDER_MODELS, "lcr_cells", "lcr_items", "lcr_limit", "lcr_scope", "lcr_readings"),
        lambda connection, book, settings: Coverage(connection, book, settings).build(),
        (CORE_GATE, "lcr"),
        looks_back=True,
    ),
    "disclosure": Kind(
        "The public disclosure on liquidity risk.",
        (*LADDER_MODELS, "disclosure_cells", "disclosure_items"),
        lambda connection, book, settings: disclosure.Disclosure(connection, book, settings).build(),
        (CORE_GATE, "disclosure"),
        disclosure.lacks,
    ),
    "alco": Kind(
        "The pack for the asset-liability committee.",
        (*LADDER_MODELS, *PACK_MODELS),
        lambda connection, book, settings: Pack(connection, book, settings).build(),
        (CORE_GATE, "alco"),
        looks_back=True,
    ),
}
