"""Controlled rounding: each amount goes up or down to the last printed digit, so that every total still adds up."""

import math
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Generic, TypeVar

from almanac.documents.document import Figure
from almanac.support.words import PAISA, UNITS, to_paisa

# What it costs to give up each aim. Rounding an ordinary figure away from the nearest costs about its weight.
COST_OF_UNLIKE = 1e3
COST_OF_MISQUOTING = 1e5
COST_OF_STRAYING = 1e7
# Among many equal amounts, proving a rounding the very cheapest takes seconds.
NEAR_ENOUGH = 0.1
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True)
class Unit:
    size: int
    note: str
    is_indian: bool = True
    # The figures that a form has already printed, by their exact amounts.
    known: Mapping[Decimal, Decimal] = field(default_factory=dict)

    @staticmethod
    def of(currency: str, unit: str) -> "Unit":
        if currency != "INR":
            return Unit(UNITS["million"], f"Amounts in {currency} million", is_indian=False)
        return Unit(UNITS[unit], "Amounts in ₹" + ("" if unit == "rupee" else f" {unit}"))

    @property
    def name(self) -> str:
        return self.note.removeprefix("Amounts in ")

    def printed(self, amount: Decimal) -> Decimal:
        return self.known.get(amount, to_paisa(amount / self.size))

    def figure(self, amount: Decimal | None) -> Figure:
        return Figure(None if amount is None else self.printed(amount))

    def quoting(self, figures: Iterable[tuple[Decimal, Decimal]]) -> "Unit":
        """Takes pairs of an amount and its figure. An amount that has two figures among them is passed over."""
        found: dict[Decimal, set[Decimal]] = {}
        for amount, figure in figures:
            found.setdefault(amount, set()).add(figure)
        agreed = {amount: min(each) for amount, each in found.items() if len(each) == 1}
        return replace(self, known={**self.known, **agreed})


@dataclass
class Rounding(Generic[Key]):
    """Amounts that are printed together.

    If the totals form at most two hierarchies, such as down and across, this is a network flow, and a rounding
    always exists (Cox and Ernst, 1982). Totals that cut across both must be `loose`.
    """

    unit: Unit
    exact: dict[Key, Decimal] = field(default_factory=dict)
    # Each total's addends, with their signs.
    totals: dict[Key, Sequence[tuple[Key, int]]] = field(default_factory=dict)
    weights: dict[Key, float] = field(default_factory=dict)
    # Those that are also printed alone, by `unit`.
    quoted: set[Key] = field(default_factory=set)
    # Pairs that are one quantity.
    alike: list[tuple[Key, Key]] = field(default_factory=list)
    # Those that may stray by more than a digit, if there is no other way.
    loose: set[Key] = field(default_factory=set)
    # Figures that are already printed elsewhere.
    fixed: dict[Key, Decimal] = field(default_factory=dict)

    def add_up(self, total: Key, addends: Sequence[tuple[Key, int]]) -> None:
        self.totals[total] = addends
        self.exact[total] = sum((self.exact[key] * sign for key, sign in addends), Decimal(0))

    def figures(self) -> dict[Key, Decimal]:
        digits = {key: amount / self.unit.size / PAISA for key, amount in self.exact.items()}
        digits |= {key: figure / PAISA for key, figure in self.fixed.items()}
        floors = {key: math.floor(each) for key, each in digits.items()}
        costs = {key: self._cost(key, each - floors[key]) for key, each in digits.items() if each != floors[key]}
        steps = {key: int(cost < 0) for key, cost in costs.items()}
        if not self._adds_up({key: floor + steps.get(key, 0) for key, floor in floors.items()}):
            steps = self._steps(floors, costs)
        return {key: (floor + steps.get(key, 0)) * PAISA for key, floor in floors.items()}

    def _adds_up(self, digits: Mapping[Key, int]) -> bool:
        return all(
            digits[total] == sum(digits[key] * sign for key, sign in addends) for total, addends in self.totals.items()
        )

    def _cost(self, key: Key, fraction: Decimal) -> float:
        """Of rounding up, as against down."""
        amount = self.exact[key]
        if key in self.quoted:
            cost = COST_OF_MISQUOTING
        elif amount in self.unit.known:
            cost = COST_OF_UNLIKE
        else:
            cost = self.weights.get(key, 1) * (abs(1 - 2 * float(fraction)) + 0.01)
        return -cost if self.unit.printed(amount) * self.unit.size > amount else cost

    def _steps(self, floors: Mapping[Key, int], costs: Mapping[Key, float]) -> dict[Key, int]:
        """How far above its floor each figure stands. The solver sees only these small numbers."""
        program = _Program()
        moves = {key: [(program.variable(cost, 1), 1)] for key, cost in costs.items()}
        for key in (key for key in floors if key in self.loose):
            moves.setdefault(key, []).extend(program.slack(COST_OF_STRAYING))

        def equate(total: Key, addends: Sequence[tuple[Key, int]], slack: Collection[tuple[int, int]] = ()) -> None:
            signed = [(total, -1), *addends]
            terms = [(variable, way * sign) for key, sign in signed for variable, way in moves.get(key, [])]
            program.equation([*terms, *slack], -sum(floors[key] * sign for key, sign in signed))

        for total, addends in self.totals.items():
            equate(total, addends)
        for one, other in self.alike:
            if one in costs:
                equate(one, [(other, 1)], program.slack(COST_OF_UNLIKE))
        values = program.solve()
        return {key: sum(values[variable] * way for variable, way in each) for key, each in moves.items()}


class _Program:
    """The cheapest whole numbers that satisfy some equations."""

    def __init__(self) -> None:
        self.costs: list[float] = []
        self.ceilings: list[float] = []
        self.entries: list[tuple[int, int, int]] = []
        self.sides: list[int] = []

    def variable(self, cost: float, ceiling: float) -> int:
        self.costs.append(cost)
        self.ceilings.append(ceiling)
        return len(self.costs) - 1

    def slack(self, cost: float) -> list[tuple[int, int]]:
        return [(self.variable(cost, math.inf), way) for way in (1, -1)]

    def equation(self, terms: Iterable[tuple[int, int]], side: int) -> None:
        self.entries += [(len(self.sides), variable, factor) for variable, factor in terms]
        self.sides.append(side)

    def solve(self) -> list[int]:
        # SciPy takes half a second to import, which most commands need not pay.
        from scipy import optimize, sparse

        # A fixed last variable makes the objective what is given up, so that the gap is a share of that.
        costs = [*self.costs, -sum(cost for cost in self.costs if cost < 0)]
        rows, variables, factors = ([entry[index] for entry in self.entries] for index in range(3))
        matrix = sparse.csc_array((factors, (rows, variables)), shape=(len(self.sides), len(costs)))
        result = optimize.milp(
            costs,
            integrality=1,
            bounds=optimize.Bounds([0] * len(self.costs) + [1], [*self.ceilings, 1]),
            constraints=optimize.LinearConstraint(matrix, self.sides, self.sides),
            options={"mip_rel_gap": NEAR_ENOUGH},
        )
        if not result.success:
            raise ArithmeticError(f"The figures cannot be rounded so that they add up: {result.message}")
        return [round(value) for value in result.x]
