"""Tells whether a spot of a part can be seen, by casting a ray through the part's triangles."""

from functools import lru_cache

import numpy as np

from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import Vec, add, dot, perpendicular_basis

_ASIDE = 3.1e-7, 1.9e-7  # keeps a ray off the triangles' edges, where it would count twice
_BELOW = 1e-4  # of a cut: a face that lies in it is not behind it
_CELLS = 24  # across the part, each with the triangles that a ray there may meet
_PAIRS = 2_000_000  # of a ray and a triangle, that are looked at together


def _crossings(a: Array) -> tuple[Array, np.ndarray]:
    """For triangles seen from a ray's start: how far ahead the ray meets each one's plane, and whether within it."""
    b, c = a[:, (1, 2, 0)], a[:, (2, 0, 1)]
    weights = b[..., 0] * c[..., 1] - b[..., 1] * c[..., 0]
    weights /= weights.sum(axis=1, keepdims=True)
    return (weights * a[..., 2]).sum(axis=1), np.asarray((weights >= 0).all(axis=1))


class _Cells:
    """Triangles as they are seen, sorted into the cells of a grid when a ray first comes there."""

    def __init__(self, seen: Array, low: Array, high: Array, least: float) -> None:
        self._seen, self._low, self._high = seen, low, high
        self._size = max(float(np.ptp(seen[..., :2], axis=(0, 1)).max()) / _CELLS if len(seen) else 0.0, least)
        self._forms: dict[tuple[int, int], Array] = {}

    def _forms_in(self, column: int, row: int) -> Array:
        """Four rows for each triangle, which take a point of the cell to its three weights and its depth."""
        (low, high, size), x, y = (self._low, self._high, self._size), column * self._size, row * self._size
        a = self._seen[(low[0] <= x + size) & (high[0] >= x) & (low[1] <= y + size) & (high[1] >= y)] - (x, y, 0)
        (bx, by, _), (cx, cy, _) = a[:, (1, 2, 0)].T, a[:, (2, 0, 1)].T
        weights = np.stack([by - cy, cx - bx, bx * cy - by * cx], axis=2)
        weights /= weights[..., 2].sum(axis=0)[:, None]
        return np.concatenate([*weights, (weights * a[..., 2].T[..., None]).sum(axis=0)])

    def depths(self, x: float, y: float) -> list[float]:
        """Those of the triangles that cover a point."""
        (column, x), (row, y) = divmod(x, self._size), divmod(y, self._size)
        if (cell := (int(column), int(row))) not in self._forms:
            self._forms[cell] = self._forms_in(*cell)
        values = self._forms[cell].dot((x, y, 1.0)).reshape(4, -1)
        return list(values[3][np.minimum(np.minimum(values[0], values[1]), values[2]) >= 0].tolist())


class Occluder:
    """Casts rays through a part's mesh. The viewer is far away in the direction `towards`."""

    def __init__(self, triangles: Array, deflection: float) -> None:
        """`triangles` has three corners a row, and strays from the surface by `deflection` at most."""
        self._triangles = triangles
        self.lift = 3 * deflection
        self._views: dict[Vec, tuple[Array, Array, Array, Array]] = {}
        self._cells: dict[Vec, tuple[Vec, Vec, _Cells]] = {}
        self.visible = lru_cache(maxsize=1 << 16)(self._visible)

    def _view(self, towards: Vec) -> tuple[Array, Array, Array, Array]:
        """Its axes, the triangles along them, and their lowest and highest corners."""
        if towards not in self._views:
            basis = np.array([*perpendicular_basis(towards), towards]).T
            seen = self._triangles @ basis
            sides = seen[:, 1:, :2] - seen[:, :1, :2]
            seen = seen[np.abs(sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0]) > 1e-9 * self.lift**2]
            self._views[towards] = basis, seen, seen.min(axis=1).T.copy(), seen.max(axis=1).T.copy()
        return self._views[towards]

    def clear(self, points: Array, towards: Vec) -> np.ndarray:
        """For many points off the part at once: whether nothing lies ahead of each."""
        (basis, seen, low, high), found = self._view(towards), np.ones(len(points), dtype=bool)
        at = points @ basis + (*_ASIDE, 2 * self.lift)
        (x0, y0, z0), (x1, y1, _) = at.min(axis=0, initial=np.inf), at.max(axis=0, initial=-np.inf)
        near = np.flatnonzero((low[0] <= x1) & (high[0] >= x0))
        near = near[(low[1, near] <= y1) & (high[1, near] >= y0) & (high[2, near] > z0)]
        low, high = low[:, near], high[:, near]
        for run in np.array_split(np.arange(len(at)), len(at) * len(near) // _PAIRS + 1) if len(near) else ():
            x, y, depth = at[run].T[..., None]
            rows, own = np.nonzero((low[0] <= x) & (high[0] >= x) & (low[1] <= y) & (high[1] >= y) & (high[2] > depth))
            aheads, inside = _crossings(seen[near[own]] - at[run[rows], None])
            found[run[rows[inside & (aheads > 0)]]] = False
        return found

    def _hits(self, point: Vec, towards: Vec) -> list[float]:
        """How far ahead of a point the ray goes through triangles. Some may lie behind it."""
        if towards not in self._cells:
            self._cells[towards] = *perpendicular_basis(towards), _Cells(*self._view(towards)[1:], self.lift)
        (right, up, cells), depth = self._cells[towards], dot(point, towards)
        return [own - depth for own in cells.depths(dot(point, right) + _ASIDE[0], dot(point, up) + _ASIDE[1])]

    def _visible(self, spot: Spot, towards: Vec, cut: float | None, least: float | None = None) -> bool:
        """The ray is lifted clear of the mesh's error. In a slit too narrow for that, it may be lifted by `least`."""
        start = add(spot.point, spot.normal, self.lift)
        hits = self._hits(start, towards)
        if least and sum(ahead > 0 for ahead in hits) % 2:
            hits = self._hits(start := add(spot.point, spot.normal, least), towards)
        if cut is None:
            return all(ahead <= self.lift for ahead in hits)
        reach = cut - _BELOW - dot(start, towards)
        beyond = sum(ahead >= reach for ahead in hits)  # an odd number, if the ray ends in a cut face
        return not (any(self.lift < ahead < reach for ahead in hits) or (beyond % 2 and reach > self.lift))

    def first_met(self, point: Vec, towards: Vec, cut: float | None) -> Vec | None:
        """What the viewer sees in front of a point."""
        hits = [ahead for ahead in self._hits(point, towards) if ahead > 0]
        reach = np.inf if cut is None else cut - dot(point, towards)
        left = [ahead for ahead in hits if ahead < reach - _BELOW]
        if (len(hits) - len(left)) % 2:
            return add(point, towards, reach)
        return add(point, towards, max(left)) if left else None
