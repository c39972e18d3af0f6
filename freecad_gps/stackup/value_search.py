"""Searches for the factors of the free callouts, by linear limits that are taken anew at each trial.

The rates of a worst case bound it from above for all values, and are exact where they were taken. So each limit is
replaced at the next trial, and not kept beside the new one.
"""

import math
from collections.abc import Mapping

import numpy as np

from ..satt.linear import SLACK
from ..satt.space import Array
from ..util.progress import steps
from .blocks import Conflict
from .demands import Demand, Demands, Name
from .sharing import Budget

WIDEST = 10.0  # times its present value
FINEST = 0.001  # millimetres or degrees
_TRIALS = 24
_ENOUGH = 8  # trials, after which any values that hold will do

Clashes = dict[
    tuple[object, ...], tuple[float, tuple[str, ...]]
]  # that no values cure: how large each may be, and where


class Unmet(Exception):
    """These requirements fail even with all free callouts at their least."""

    def __init__(self, demands: list[Demand], factors: Mapping[Name, float]) -> None:
        self.demands, self.factors = demands, factors


def _round_down(value: float) -> float:
    digits = 1 - math.floor(math.log10(value))
    return round(math.floor(value * 10.0**digits + 1e-9) / 10.0**digits, digits)


class ValueSearch:
    def __init__(self, demands: Demands, least_cost: bool, clashes: Clashes, widest: float = WIDEST) -> None:
        """It adds to `clashes`. A callout that serves no requirement is never widened."""
        self._demands, self._least_cost, self._clashes, self._widest = demands, least_cost, clashes, widest
        sources = [demands.callouts[name][0] for name in demands.free]
        self._widths = np.array([source.value for source in sources])
        weights = [demands.network.bodies[each.part].component.weights.get(each.id, 1.0) for each in sources]
        self._costs = weights / self._widths
        self._least = np.minimum(FINEST / self._widths, 1.0)
        self._most = np.array([widest if name in demands.serving else 1.0 for name in demands.free])
        self._limits: dict[tuple[object, ...], dict[int, tuple[Array, float]]] = {}  # by demand and row: rates and room

    def _named(self, factors: Array) -> dict[Name, float]:
        return dict(zip(self._demands.free, factors.tolist(), strict=True))

    def _allowed(self, demand: Demand) -> float:
        return self._clashes.get(demand.key, (0.0,))[0]

    def _fails(self, demand: Demand) -> bool:
        return demand.worst > self._allowed(demand) + (SLACK if demand.requirement else 10 * SLACK)

    def _is_in_reach(self, rates: Array, room: float) -> bool:
        return bool(rates @ self._least <= room + SLACK)

    def _learn(self, demand: Demand, factors: Array) -> None:
        """Takes the limits of the rows that were once the worst of their group, and of those that now are."""
        known, amounts = self._limits.setdefault(demand.key, {}), demand.excess.amounts
        for group in demand.excess.groups:
            rows = [row for row in known if group.start <= row < group.stop]
            if amounts[group].max() > max(amounts[rows], default=-np.inf) + 1e-9:
                rows.append(group.start + int(amounts[group].argmax()))
            for row in rows:
                rates, over = self._demands.slopes(demand, row), amounts[row] - self._allowed(demand)
                room = float(rates @ factors - (over if self._fails(demand) else min(over, 0.0)))
                if self._is_in_reach(rates, room) or row not in known or not self._is_in_reach(*known[row]):
                    known[row] = rates, room

    def _budget(self) -> Budget | None:
        """None if a limit leaves too little even for the least values."""
        limits = [limit for own in self._limits.values() for limit in own.values()]
        if not all(self._is_in_reach(*limit) for limit in limits):
            return None
        rates = np.array([rates for rates, _ in limits]).reshape(len(limits), len(self._widths))
        return Budget(rates, np.maximum([room for _, room in limits], rates @ self._least), self._least, self._most)

    def _rounded(self, budget: Budget) -> Array:
        """Down to two figures. A value a hair short of a round one gets that, if the limits still hold."""
        found = budget.cheapest(self._costs) if self._least_cost else budget.in_step(np.ones(len(self._widths)))
        for nudge in (1.002, 1 + 1e-7):
            down = np.array([_round_down(width * nudge) for width in self._widths * found]) / self._widths
            kept = np.isclose(found, 1, rtol=1e-6) | np.isclose(found, self._most, rtol=1e-6)
            rounded = np.where(kept, found.round(), np.maximum(down, self._least))
            if budget.holds(rounded):
                break
        return rounded

    def _give_up(self, failed: list[Demand], first: list[Demand]) -> None:
        """With all at their least. A jam that stays must get no worse than it was."""
        if unmet := [demand for demand in failed if demand.requirement]:
            raise Unmet(unmet, self._named(self._least))
        for demand in (each for each in first if any(each.key == other.key for other in failed)):
            self._clashes[demand.key] = max(demand.worst, 0.0), demand.contacts
            self._limits.pop(demand.key, None)

    def _settled(self, factors: Array, budget: Budget) -> dict[Name, float]:
        """There is no reason to touch a callout that decides nothing even at its widest."""
        tight = budget.rates[budget.rates @ factors > 0.9 * budget.room].any(axis=0) & self._least_cost
        return self._named(np.where((factors >= WIDEST) & ~tight, 1.0, factors))

    def factors(self) -> dict[Name, float] | None:
        """None if the search finds no values that hold."""
        factors = last = np.ones(len(self._widths))
        first, best = list[Demand](), None
        for trial in steps([range(1), range(1, 2), range(2, 3), range(3, _TRIALS)]):
            for number in trial:
                least = np.array_equal(factors, self._least)
                try:
                    found = self._demands.at(self._named(factors), decisive=least)
                except Conflict:  # parts this exact could not meet
                    self._least = np.where(factors < last, np.sqrt(factors * last), self._least)
                    factors = np.maximum(factors, self._least)
                    continue
                self._clashes |= {each.key: (np.inf, each.contacts) for each in found if each.worst == np.inf}
                first, last, failed = first or found, factors, list(filter(self._fails, found))
                if not failed and self._widest == 1 and not number:
                    return self._named(factors)
                if failed and least:
                    self._give_up(failed, first)
                    failed = list(filter(self._fails, found))
                for demand in (each for each in found if self._allowed(each) < np.inf):
                    self._learn(demand, factors)
                budget = self._budget()
                following = self._least if budget is None else self._rounded(budget)
                if budget and not failed:
                    best = self._settled(factors, budget)
                    if np.allclose(following, factors) or number >= _ENOUGH:
                        return best
                factors = following
        return best
