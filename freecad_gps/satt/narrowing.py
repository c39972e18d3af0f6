"""Branch and bound on where rocking planes touch, one program at a time, for programs that are too dear to batch.

It has a bound that no pose passes from the first program on, and may be stopped at any time.
"""

import heapq
from collections.abc import Callable, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from .linear import SLACK, Optimum
from .space import Array
from .touching import Pinned, Rest, branches, floating, resting_on

Solve = Callable[[Pinned], tuple[Optimum, Array]]  # with those limits met exactly: the answer, and what each has left


class _Answer(NamedTuple):
    value: float
    pinned: Pinned
    gaps: Array
    loose: list[Rest]  # the planes that float, first that which gains most by it


class Narrowing:
    """The greatest value lies between `reached`, which a pose with all planes at rest has, and `bound`."""

    def __init__(self, solve: Solve, rests: Sequence[Rest], caps: Sequence[int]) -> None:
        """`caps` are the limits up to which each of the planes may float."""
        self._solve, self._rests, self._serial = solve, rests, count()
        self._caps = {rest.rows[0]: cap for rest, cap in zip(rests, caps, strict=True)}
        self._seen: set[Pinned] = set()
        # Open branches, each with the answer that bounds it: its own, or until that is known its parent's.
        self._open: list[tuple[float, int, int, Pinned, _Answer]] = []
        self._best: _Answer | None = None
        self._first = self._answer(frozenset())
        self._add(self._first)

    def _answer(self, pinned: Pinned) -> _Answer:
        found, gaps = self._solve(pinned)
        loose = floating(self._rests, pinned, gaps) if np.isfinite(found.value) else []
        loose.sort(key=lambda rest: -(found.duals[self._caps[rest.rows[0]]] + 1e-9) * gaps[rest.rows].min())
        return _Answer(found.value, pinned, gaps, loose)

    def _push(self, pinned: Pinned, answer: _Answer) -> None:
        heapq.heappush(self._open, (-round(answer.value, 9), -len(pinned), next(self._serial), pinned, answer))

    def _add(self, answer: _Answer) -> None:
        if answer.loose:
            self._push(answer.pinned, answer)
        elif answer.value > self.reached:
            self._best = answer

    @property
    def reached(self) -> float:
        return self._best.value if self._best else -np.inf

    @property
    def _top(self) -> _Answer:
        if self._open and self._open[0][4].value > self.reached - SLACK:
            return self._open[0][4]
        return self._best or self._first

    @property
    def bound(self) -> float:
        return max(self._top.value, self.reached)

    @property
    def pinned(self) -> Pinned:
        """Those of the program whose value is the bound."""
        return self._top.pinned

    @property
    def is_settled(self) -> bool:
        return not self._open or self._open[0][4].value <= self.reached + SLACK

    def _dive(self, answer: _Answer) -> int:
        """Lets all planes sink onto their nearest points. Most often that costs nothing, and settles the search."""
        spent = 0
        while answer.loose:
            more = answer.pinned.union(*(resting_on(rest, answer.gaps) for rest in answer.loose))
            if more == answer.pinned:
                return spent
            answer, spent = self._answer(more), spent + 1
        self._add(answer)
        return spent

    def step(self) -> int:
        """Works on the branch that gives the bound. Returns the number of programs that this took."""
        *_, pinned, answer = self._open[0]
        if pinned != answer.pinned:
            heapq.heappop(self._open)
            own = self._answer(pinned)
            self._add(own if own.value < np.inf else answer._replace(pinned=pinned))
            return 1
        spent = self._dive(answer)
        if not self.is_settled:
            heapq.heappop(self._open)
            options = set(branches(answer.loose[:1], pinned, answer.gaps) or ()) - self._seen
            self._seen |= options
            for option in sorted(options, key=lambda option: (answer.gaps[list(option)].sum(), sorted(option))):
                self._push(option, answer)
        return spent
