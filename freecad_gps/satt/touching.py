"""Finds the points at which rocking planes touch, by branch and bound.

A linear program lets such a plane float up to its cap. Each branch pins one more point down.
"""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from .linear import solve, solve_many
from .space import Array

_MOST = 6000  # programs, after which the best bound stands, which is on the safe side
_OPEN = 50.0  # a bound that holds nothing, in multiples of the largest

Pinned = frozenset[int]


class Rest(NamedTuple):
    rows: list[int]  # the program's limits that keep a plane's points clear
    ways: Array  # how each moves with the plane's lift and tilts.


def _ways(rest: Rest, rows: Pinned) -> Array:
    return rest.ways[[index for index, row in enumerate(rest.rows) if row in rows]]


def _rank(ways: Array) -> int:
    return min(len(ways), 1) if ways.shape[1] == 1 or not len(ways) else int(np.linalg.matrix_rank(ways, 1e-6))


def _is_steady(ways: Array) -> bool:
    """Whether a plane that touches at these points can neither sink nor tip: its middle lies among them."""
    from scipy.optimize import nnls  # slow to load, and often not needed

    size = ways.shape[1]
    return bool(_rank(ways) == size and (size == 1 or nnls(ways.T, np.eye(size)[0])[1] < 1e-6))


def floating(rests: Sequence[Rest], pinned: Pinned, gaps: Array) -> list[Rest]:
    touching = frozenset(row for rest in rests for row in rest.rows if gaps[row] < 1e-7) | pinned
    return [rest for rest in rests if not _is_steady(_ways(rest, touching))]


def resting_on(rest: Rest, gaps: Array) -> list[int]:
    """The points on which a plane would come to rest, if nothing else moved."""
    if rest.ways.shape[1] == 1:
        return [rest.rows[int((gaps[rest.rows] / rest.ways[:, 0]).argmin())]]
    duals = solve(rest.ways, np.maximum(gaps[rest.rows], 0.0), np.eye(rest.ways.shape[1])[0]).duals
    return [row for row, dual in zip(rest.rows, duals, strict=True) if dual > 1e-9]


def branches(rests: Sequence[Rest], pinned: Pinned, gaps: Array) -> Iterator[Pinned] | None:
    """For the plane that floats most; None if all rest."""
    if not (loose := floating(rests, pinned, gaps)):
        return None
    rest = max(loose, key=lambda rest: gaps[rest.rows].min())
    rank, options = _rank(_ways(rest, pinned)), {pinned | {row}: None for row in rest.rows}
    if rank + 1 == rest.ways.shape[1]:
        return (option for option in options if _is_steady(_ways(rest, option)))
    return (option for option in options if _rank(_ways(rest, option)) > rank)


def search(
    rows: Array, bounds: Array, aims: Array, rests: Sequence[Rest], most: float = _MOST
) -> tuple[Array, list[Pinned], bool]:
    """The greatest value of each aim, the limits that must be met exactly for it, and whether the search ended."""
    values, points = solve_many(rows, bounds[None], aims)
    if not rests:
        return values, [frozenset()] * len(aims), True
    own, serial = [row for rest in rests for row in rest.rows], count()
    both, far = np.vstack([rows, -rows[own]]), _OPEN * np.abs(bounds).max(initial=1e-3)
    heaps = [[(-round(v, 10), 0, 0, v, frozenset[int](), p)] for v, p in zip(values, points, strict=True)]
    seen: list[set[Pinned]] = [set() for _ in aims]
    active = np.flatnonzero(np.isfinite(values)).tolist()
    while active and sum(map(len, seen)) < most:
        tried: list[tuple[int, Pinned]] = []
        for aim in list(active):
            *_, pinned, point = heaps[aim][0]
            if heaps[aim][0][0] < np.inf and (options := branches(rests, pinned, bounds - rows @ point)) is not None:
                own_branches = set(options)
                tried += [(aim, branch) for branch in sorted(own_branches - seen[aim], key=sorted)]
                seen[aim] |= own_branches
                last = heapq.heappop(heaps[aim])
                heapq.heappush(heaps[aim], (np.inf, 0, next(serial), *last[3:]))  # stands only if no branch can
            else:
                active.remove(aim)
        if tried:
            limits = np.array([[*bounds, *(-bounds[r] if r in pinned else far for r in own)] for _, pinned in tried])
            found = solve_many(both, limits, aims[[aim for aim, _ in tried]])
            for (aim, pinned), value, point in zip(tried, *found, strict=True):
                if np.isfinite(value):
                    heapq.heappush(heaps[aim], (-round(value, 10), -len(pinned), next(serial), value, pinned, point))
    return np.array([heap[0][3] for heap in heaps]), [heap[0][4] for heap in heaps], not active
