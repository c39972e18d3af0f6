"""Tells quickly whether a point lies within a face, by its outline in the surface's parameters."""

from collections.abc import Sequence

import numpy as np


class Region:
    """What some paths of points (u, v) enclose. A seam, along which u is constant, may be missing.

    A step in u is `stretch` times as long as one in v. The paths may stray from the true edges by `slack`.
    """

    def __init__(self, paths: Sequence[Sequence[tuple[float, float]]], stretch: float, slack: float) -> None:
        self._starts = np.array([complex(v, u * stretch) for path in paths for u, v in path[:-1]])
        self._ends = np.array([complex(v, u * stretch) for path in paths for u, v in path[1:]])
        self._stretch, self._slack = stretch, slack
        heights = self._starts.imag, self._ends.imag
        self._low, self._high = np.minimum(*heights) - slack, np.maximum(*heights) + slack
        self._within = self._low.min() + 3 * slack, self._high.max() - 3 * slack

    def holds(self, u: float, v: float) -> bool | None:
        """None if it is too near to an edge to tell, or beyond the range of u, which may wrap round."""
        point = complex(v, u * self._stretch + 0.137 * self._slack)  # off the round values at which paths end
        if not self._within[0] < point.imag < self._within[1]:
            return None
        abreast = np.flatnonzero((self._low < point.imag) & (self._high > point.imag))
        before = beyond = 0
        for a, b in zip((self._starts[abreast] - point).tolist(), (self._ends[abreast] - point).tolist(), strict=True):
            if abs(a + (b - a) * min(max((a / ((a - b) or 1)).real, 0.0), 1.0)) < self._slack:
                return None
            if (a.imag > 0) != (b.imag > 0):
                if a.real + (b - a).real * a.imag / (a - b).imag > 0:
                    beyond += 1
                else:
                    before += 1
        # The two differ if the line through the point has slipped between two paths.
        return bool(beyond % 2) if (before + beyond) % 2 == 0 else None
