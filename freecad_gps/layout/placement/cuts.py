"""Where a plane cuts the part's material: the hatched faces of a section, and the lines that material hides in 3D."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...model.geometry import Geometry
from ..symbols.strokes import HEIGHT, Path, Segment, Strokes, hatching
from .view import View

Points = NDArray[np.complex128]


class CutFaces:
    """The faces that a section cuts, as outlines on paper."""

    def __init__(self, geometry: Geometry, view: View) -> None:
        self._box = view.box(geometry)
        self._loops = [
            [view.paper(point) for point in loop] for loop in geometry.section(view.normal, view.cut or 0).loops
        ]
        self._starts = np.array([point for loop in self._loops for point in loop], dtype=complex)
        self._ends = np.array([point for loop in self._loops for point in (*loop[1:], loop[0])], dtype=complex)
        steps = [np.diff([loop[-2], *loop]) for loop in self._loops if len(loop) > 2]
        points = [np.array(loop[:-1]) for loop in self._loops if len(loop) > 2]
        sharp = (at[abs(np.angle(step[1:] * step[:-1].conj())) > 0.5] for at, step in zip(points, steps, strict=True))
        self._corners = np.concatenate([np.empty(0), *sharp])

    def hatched(self, more: Sequence[Path] = ()) -> Strokes:
        """The hatching, which is wider on a larger view. It also covers what lies within `more` loops.

        It comes with the outlines, some of which TechDraw loses where a cut is tangent to a face.
        """
        pitch = min(max((self._box.width * self._box.height) ** 0.5 / 35, 1.5), 4.0)
        return Strokes([[*loop, loop[0]] for loop in self._loops], hatching([*self._loops, *more], pitch))

    def holds(self, point: complex) -> bool:
        return encloses(self._starts, self._ends, point)

    def room_at(self, point: complex) -> float:
        """How far it is to the nearest corner."""
        return float(abs(self._corners - point).min(initial=np.inf))

    def length_on(self, line: Segment) -> float:
        """How much of a line lies on the faces. One along an edge does not."""
        return _length_within(self._starts, self._ends, line, 0.01) if self._box.cuts(*line) else 0.0


class Material:
    """Measures how much of a line in 3D lies within the part.

    It goes by the part's mesh, so a line must be a little below a face to count.
    """

    def __init__(self, geometry: Geometry, view: View) -> None:
        self._geometry, self._view = geometry, view
        self._slices: dict[float, tuple[Points, Points]] = {}

    def length_on(self, line: Segment, depth: float) -> float:
        skin, lengths = 0.05 * HEIGHT, []
        if not self._span[0] + skin < depth * self._view.scale < self._span[1] - skin:
            return 0.0  # which spares the mesh
        for level in (depth * self._view.scale + skin, depth * self._view.scale - skin):
            lengths.append(_length_within(*self._slice(round(level, 2) + 1e-5), line, skin))
            if not lengths[-1]:
                break
        return min(lengths)

    @cached_property
    def _span(self) -> tuple[float, float]:
        depths = self._geometry.cloud @ np.array(self._view.normal) * self._view.scale
        return float(depths.min()), float(depths.max())

    def _slice(self, level: float) -> tuple[Points, Points]:
        """The starts and ends of the lines in which the triangles meet a plane."""
        if level not in self._slices:
            view, triangles = self._view, self._geometry.triangles
            heights = triangles @ np.array(view.normal) * view.scale - level
            met = (heights.min(axis=1) < 0) & (heights.max(axis=1) >= 0)
            a = triangles[met] @ (np.array(view.right) + 1j * np.array(view.up)) * view.scale + view.origin
            b, low, high = np.roll(a, 1, axis=1), heights[met], np.roll(heights[met], 1, axis=1)
            crosses = (low < 0) != (high < 0)
            points = a[crosses] + (b - a)[crosses] * low[crosses] / (low - high)[crosses]
            self._slices[level] = points[::2], points[1::2]
        return self._slices[level]


def encloses(starts: Points, ends: Points, point: complex) -> bool:
    """Whether a point lies in the area that these sides enclose."""
    a, b = starts - point, ends - point
    crosses = (a.imag < 0) != (b.imag < 0)
    a, b = a[crosses], b[crosses]
    return bool(np.count_nonzero(a.real - (b - a).real * a.imag / (b - a).imag > 0) % 2)


def _length_within(starts: Points, ends: Points, line: Segment, margin: float) -> float:
    """How much of a line has the area that these sides enclose on both its sides."""
    if not (length := abs(line[1] - line[0])):
        return 0.0
    a, b = ((points - line[0]) * length / (line[1] - line[0]) for points in (starts, ends))
    covered = []
    for side in (-margin, margin):
        crosses = (a.imag < side) != (b.imag < side)
        p, q = a[crosses], b[crosses]
        places = np.sort(p.real + (q - p).real * (side - p.imag) / (q - p).imag).clip(0, length)
        covered.append(float(np.diff(places)[::2].sum()))
    return min(covered)
