"""A parallel projection of the part onto paper."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..satt.space import Array
from ..satt.vectors import Vec, across, add, cross, dot, mul, unit
from .strokes import Box

Axes = tuple[Vec, Vec, Vec]


@dataclass(frozen=True)
class View:
    normal: Vec  # towards the viewer
    right: Vec
    scale: float = 1.0  # millimetres on paper for one of the part

    @classmethod
    def facing(cls, normal: Vec, axes: Axes, scale: float = 1.0) -> View:
        """The view that has the third axis upwards, or the first to the right when it looks along that."""
        x, _, z = axes
        right = across(x, normal) if abs(dot(normal, z)) > 0.999 else cross(z, normal)
        return cls(normal, unit(right), scale)

    @property
    def up(self) -> Vec:
        return cross(self.normal, self.right)

    def flat(self, direction: Vec) -> complex:
        """A direction as it is seen, unscaled."""
        return complex(dot(direction, self.right), dot(direction, self.up))

    def paper(self, point: Vec) -> complex:
        return self.flat(point) * self.scale

    def depth(self, point: Vec) -> float:
        return dot(point, self.normal)

    def lifted(self, point: complex, depth: float) -> Vec:
        """The point of the part's space that is seen at `point` and lies at `depth`."""
        return add(add(mul(self.normal, depth), self.right, point.real / self.scale), self.up, point.imag / self.scale)

    def box(self, cloud: Array) -> Box:
        seen = cloud @ np.array([self.right, self.up]).T * self.scale
        return Box(*map(float, seen.min(axis=0)), *map(float, seen.max(axis=0)))


def standard_normals(axes: Axes) -> dict[str, Vec]:
    """The six principal views, named as FreeCAD's are, the most wanted first."""
    x, y, z = axes
    return {"Front": mul(y, -1), "Top": z, "Right": x, "Left": mul(x, -1), "Bottom": mul(z, -1), "Rear": y}
