"""Tells whether a spot of a part can be seen, by casting a ray through the part's triangles."""

import numpy as np

from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import Vec, add, squares


class Occluder:
    def __init__(self, triangles: Array, deflection: float) -> None:
        """`triangles` has three corners a row, and strays from the surface by `deflection` at most."""
        self._triangles = triangles
        self._lift = 3 * deflection
        self._views: dict[Vec, tuple[Array, Array, Array, Array]] = {}

    def visible(self, spot: Spot, towards: Vec) -> bool:
        if towards not in self._views:
            basis = np.array([*squares(towards), towards]).T
            seen = self._triangles @ basis
            self._views[towards] = basis, seen, seen.min(axis=1), seen.max(axis=1)
        basis, seen, low, high = self._views[towards]
        x, y, depth = np.array(add(spot.point, spot.normal, self._lift)) @ basis
        near = (low[:, 0] <= x) & (high[:, 0] >= x) & (low[:, 1] <= y) & (high[:, 1] >= y) & (high[:, 2] > depth)
        a = seen[near] - (x, y, depth)
        b, c = np.roll(a, -1, axis=1), np.roll(a, -2, axis=1)
        weights = b[..., 0] * c[..., 1] - b[..., 1] * c[..., 0]
        area = weights.sum(axis=1)
        solid = np.abs(area) > 1e-9 * self._lift**2
        weights = weights[solid] / area[solid, None]
        hit = (weights >= -1e-9).all(axis=1) & ((weights * a[solid, :, 2]).sum(axis=1) > self._lift)
        return not hit.any()
