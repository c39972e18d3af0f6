"""Shares out what linear limits allow: factors f within their ranges, with rates·f ≤ room. No rate is negative."""

from dataclasses import dataclass

import numpy as np

from ..satt.space import Array

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Budget:
    rates: Array
    room: Array  # enough for the least factors
    least: Array
    most: Array

    def holds(self, factors: Array) -> bool:
        return bool((self.rates @ factors <= self.room + _ROUNDING).all())

    def in_step(self, start: Array) -> Array:
        """All grow in proportion to `start`. Those that use a limit up stop there, and the others go on."""
        factors, active = self.least.copy(), np.ones(len(start), dtype=bool)

        def at(level: float) -> Array:
            return np.where(active, np.clip(level * start, self.least, self.most), factors)

        low, top = 0.0, float((self.most / start).max(initial=1.0))
        while not self.holds(at(high := top)):
            for _ in range(50):
                middle = (low + high) / 2
                low, high = (middle, high) if self.holds(at(middle)) else (low, middle)
            blamed = self.rates[self.rates @ at(high) > self.room + _ROUNDING].any(axis=0) & active
            factors = at(low)
            if not blamed.any():
                return factors
            active &= ~blamed
        return at(top)

    def cheapest(self, costs: Array) -> Array:
        """Where the sum of cost / factor is least. In logarithms that is a convex program."""
        from scipy.optimize import minimize  # slow to load, and often not needed

        factors = self.in_step(np.ones(len(costs)))
        roomy = self.room > self.rates @ self.least + 1e-7
        free = self.rates[roomy].any(axis=0) & ~self.rates[~roomy].any(axis=0) & (self.least < self.most)
        if not free.any():
            return factors
        used = self.rates[:, free].any(axis=1)
        room = self.room - self.rates[:, ~free] @ factors[~free]
        rates, costs = self.rates[used][:, free] / room[used, None], costs[free] / (costs / factors)[free].sum()
        limits = {"type": "ineq", "fun": lambda x: 1 - rates @ np.exp(x), "jac": lambda x: -rates * np.exp(x)}
        found = minimize(
            lambda x: (costs @ np.exp(-x), -costs * np.exp(-x)),
            np.log(factors[free]),
            jac=True,
            method="SLSQP",
            bounds=np.log([self.least[free], self.most[free]]).T,
            constraints=limits,
            options={"ftol": 1e-13, "maxiter": 300},
        )
        if costs @ np.exp(-found.x) < 1:
            factors[free] = np.exp(found.x)
        return self.in_step(factors)  # takes its rounding off
