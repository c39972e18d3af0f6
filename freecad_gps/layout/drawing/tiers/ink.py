"""Where a view has the part and its lines, on a fine grid. What is left is free paper."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....model.geometry import Geometry
from ....satt.vectors import Vec
from ...placement.view import View
from ...symbols.strokes import Box, Segment

Array = NDArray[Any]

_CELLS = 320
_SMOOTH = 0.9  # the cosine between two triangles of one curved face


@lru_cache(maxsize=4)
def _mesh_edges(geometry: Geometry) -> tuple[Array, Array, Array]:
    """Each edge's ends, and the normals of its two triangles. An edge that has only one gets opposite normals."""
    triangles = geometry.triangles
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    normals = np.repeat(normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30), 3, axis=0)
    ends = np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=2).reshape(-1, 2, 3)
    middles = np.round(ends.sum(axis=1), 4)
    order = np.lexsort(middles.T)
    same = (middles[order[1:]] == middles[order[:-1]]).all(axis=1)
    first = np.flatnonzero(~np.r_[False, same])
    paired = np.r_[same, False][first]
    own, other = normals[order[first]], normals[order[first + paired]]
    return ends[order[first]], own, np.where(paired[:, None], other, -own)


def _edges(geometry: Geometry, normal: Vec, cut: float | None, dashed: bool) -> Array:
    """The sharp edges and the outlines. Some that the part hides are among them."""
    ends, one, other = _mesh_edges(geometry)
    a, b = one @ np.array(normal), other @ np.array(normal)
    sharp = ((one * other).sum(axis=1) < _SMOOTH) & (dashed | (np.maximum(a, b) > -1e-6))
    ends = ends[np.flatnonzero(sharp | ((a > 1e-6) != (b > 1e-6)))]
    if cut is None:
        return np.asarray(ends)
    heights = ends @ np.array(normal) - cut
    ends, heights = ends[heights.min(axis=1) < 0], heights[heights.min(axis=1) < 0]
    share = np.maximum(heights, 0) / np.maximum(abs(heights - heights[:, ::-1]), 1e-30)
    ends = ends + (ends[:, ::-1] - ends) * share[..., None]
    loops = (np.array(loop) for loop in geometry.section(normal, cut).loops)
    return np.concatenate([ends, *(np.stack([loop, np.roll(loop, 1, axis=0)], axis=1) for loop in loops)])


class _Grid(NamedTuple):
    corner: complex
    cell: float
    lines: Array  # by column and row, with an empty margin
    body: Array
    line_sums: Array  # over all that lies to the left and below
    body_sums: Array


def _summed(grid: Array) -> Array:
    return np.pad(grid, (1, 0)).cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)


@lru_cache(maxsize=32)
def _grid(geometry: Geometry, view: View) -> _Grid:
    box = view.box(geometry)
    cell = max(box.width, box.height, 1e-6) / _CELLS
    corner = complex(box.left, box.bottom) - 1.5 * cell * (1 + 1j)
    seen = _edges(geometry, view.normal, view.cut, view.hidden_lines) @ (np.array(view.right) + 1j * np.array(view.up))
    seen = (seen - corner) / cell
    counts = np.minimum(abs(seen[:, 1] - seen[:, 0]) * 1.5 + 2, 40 * _CELLS).astype(int)
    own = np.repeat(np.arange(len(seen)), counts)
    shares = (np.arange(len(own)) - np.repeat(counts.cumsum() - counts, counts)) / (counts[own] - 1)
    points = seen[own, 0] + (seen[own, 1] - seen[own, 0]) * shares
    if view.window:
        centre, radius = (view.paper(view.window.centre) - corner) / cell, view.window.radius / cell
        ring = centre + radius * np.exp(1j * np.linspace(0, 2 * np.pi, 6 * _CELLS))
        points = np.concatenate([points[abs(points - centre) < radius], ring])
    lines = np.zeros((int(box.width / cell) + 6, int(box.height / cell) + 5), bool)
    x, y = (
        np.clip(n, 1, size - 2).astype(int) for n, size in zip((points.real, points.imag), lines.shape, strict=True)
    )
    lines[x, y] = lines[x + 1, y] = True  # so that no slanted line slips through
    body = np.ones_like(lines)  # what has lines on all its four sides
    for axis in (0, 1):
        body &= np.maximum.accumulate(lines, axis) & np.flip(np.maximum.accumulate(np.flip(lines, axis), axis), axis)
    return _Grid(corner, cell, lines, body, _summed(lines), _summed(body))


class Under(NamedTuple):
    """How much of a line runs over the part, how much of it on the part's lines, and how many of those it meets."""

    body: float = 0.0
    lines: float = 0.0
    met: int = 0


class Ink:
    """Tells what of a view lies under a text or a line."""

    def __init__(self, geometry: Geometry, view: View) -> None:
        plain = View(view.normal, view.right, cut=view.cut, window=view.window, hidden_lines=view.hidden_lines)
        self._grid = _grid(geometry, plain)
        self._corner, self.cell = self._grid.corner * view.scale + view.origin, self._grid.cell * view.scale
        self._box = view.box(geometry).grown(self.cell)
        self._runs: dict[Segment, Under] = {}

    def _count(self, sums: Array, box: Box) -> int:
        if not box.overlaps(self._box):
            return 0
        (columns, rows), corner, cell = sums.shape, self._corner, self.cell
        left, bottom = max(int((box.left - corner.real) / cell), 0), max(int((box.bottom - corner.imag) / cell), 0)
        right = min(int((box.right - corner.real) / cell) + 1, columns - 1)
        top = min(int((box.top - corner.imag) / cell) + 1, rows - 1)
        return int(sums[right, top] - sums[left, top] - sums[right, bottom] + sums[left, bottom])

    def covers(self, box: Box) -> bool:
        """Whether some of the part lies in a box."""
        return self._count(self._grid.body_sums, box) > 0

    def strikes(self, box: Box) -> bool:
        """Whether one of the part's lines does."""
        return self._count(self._grid.line_sums, box) > 0

    def _cells(self, start: complex, way: complex, low: float, high: float) -> tuple[Array, Array]:
        points = (start - self._corner) / self.cell + way * np.arange(low / self.cell, high / self.cell)
        return points.real.astype(int), points.imag.astype(int)

    def under(self, line: Segment) -> Under:
        if line not in self._runs:
            length = abs(line[1] - line[0])
            way = (line[1] - line[0]) / (length or 1)
            low, high = self._box.span(line[0], way)
            low, high = max(low, 2 * self.cell), min(high, length)
            self._runs[line] = Under()
            if low < high:
                cells = self._cells(line[0], way, low, high)
                lines, body = self._grid.lines[cells], np.count_nonzero(self._grid.body[cells])
                met = int(np.count_nonzero(lines[1:] > lines[:-1]))
                self._runs[line] = Under(float(body * self.cell), float(np.count_nonzero(lines) * self.cell), met)
        return self._runs[line]

    def to_the_air(self, start: complex, way: complex) -> float:
        """How far it is from a point to free paper, in a direction."""
        low, high = self._box.span(start, way)
        if not low <= 0 < high:
            return 0.0
        free = np.flatnonzero(~self._grid.body[self._cells(start, way, 0.0, high)])
        return float(free[0] * self.cell) if len(free) else high
