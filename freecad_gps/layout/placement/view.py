"""A parallel projection of the part onto paper."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ...model.geometry import Geometry
from ...satt.vectors import Vec, across, add, cross, dot, mul, unit
from ..symbols.strokes import Box

Axes = tuple[Vec, Vec, Vec]


class Window(NamedTuple):
    """The circle that a detail view shows, in the part's coordinates."""

    centre: Vec
    radius: float


class BreakOut(NamedTuple):
    """A local section that opens a hole in the end of a shaft, from that end to a freehand border."""

    border: Vec  # on the axis
    outward: Vec  # along it, towards the end
    leeway: float  # how far the border may stray, and stay between the hole and the next feature
    opened: frozenset[str]  # the hole's faces
    spoiled: frozenset[str]  # the faces of flats, keyways and cross holes of which it takes a piece
    turned: frozenset[str]  # the shaft's outer faces that have one outline, whether it is cut or whole


@dataclass(frozen=True)
class View:
    """A parallel projection of the part onto paper or an annotation plane. It may be a section or a detail."""

    normal: Vec  # towards the viewer
    right: Vec
    scale: float = 1.0  # millimetres on paper for one of the part
    origin: complex = 0j  # where the part's origin lies on paper
    cut: float | None = None  # a section shows nothing that is nearer than this depth
    window: Window | None = None  # a detail shows nothing outside it
    hidden_lines: bool = False  # they are drawn
    to_hidden: bool = False  # callouts may point at them
    other_solids: Geometry | None = None  # the other solids that it shows, which may hide the part
    break_outs: tuple[BreakOut, ...] = ()
    pictorial: bool = False  # it only gives an idea of the part, and takes no callouts

    @classmethod
    def facing(cls, normal: Vec, axes: Axes, scale: float = 1.0, wanted: Vec | None = None) -> View:
        """The view with `wanted` to the right, or else the third axis upwards, or else the first to the right."""
        x, _, z = axes
        if wanted and abs(dot(wanted, normal)) < 0.99:
            return cls(normal, unit(across(wanted, normal)), scale)
        right = across(x, normal) if abs(dot(normal, z)) > 0.999 else cross(z, normal)
        return cls(normal, unit(right), scale)

    @cached_property
    def up(self) -> Vec:
        return cross(self.normal, self.right)

    def flat(self, direction: Vec) -> complex:
        """A direction as it is seen, unscaled."""
        return complex(dot(direction, self.right), dot(direction, self.up))

    def paper(self, point: Vec) -> complex:
        """Where a point of the part lies on paper."""
        return self.flat(point) * self.scale + self.origin

    def depth(self, point: Vec) -> float:
        return dot(point, self.normal)

    def lifted(self, point: complex, depth: float) -> Vec:
        """The point of the part's space that is seen at `point` and lies at `depth`."""
        flat = (point - self.origin) / self.scale
        return add(add(mul(self.normal, depth), self.right, flat.real), self.up, flat.imag)

    def showing(self, faces: Collection[str]) -> View | None:
        """The view as it is for some faces: a section for those in a break-out, and None if it is not for them."""
        if self.pictorial or any(not each.spoiled.isdisjoint(faces) for each in self.break_outs):
            return None
        opened = frozenset().union(*(each.opened for each in self.break_outs))
        if not opened or opened.isdisjoint(faces):
            return self
        first = self.break_outs[0]
        section = replace(self, cut=self.depth(first.border), break_outs=())
        return section if (opened | first.turned).issuperset(faces) else None

    def frames(self, point: complex) -> bool:
        """Whether a point of the paper lies in the view's window."""
        return self.window is None or abs(point - self.paper(self.window.centre)) < self.window.radius * self.scale

    def box(self, geometry: Geometry) -> Box:
        """The box on paper around what the view shows."""
        if self.window:
            return Box.around([self.paper(self.window.centre)]).grown(self.window.radius * self.scale)
        return _extent(geometry, self.normal, self.right, self.cut).scaled(self.scale).moved(self.origin)


@lru_cache(maxsize=64)
def _extent(geometry: Geometry, normal: Vec, right: Vec, cut: float | None) -> Box:
    cloud = geometry.cloud if cut is None else geometry.section(normal, cut).cloud
    seen = np.array([right, cross(normal, right)]) @ cloud.T
    return Box(*map(float, seen.min(axis=1)), *map(float, seen.max(axis=1)))


def standard_normals(axes: Axes) -> dict[str, Vec]:
    """The six principal views, named as FreeCAD's are, the most wanted first."""
    x, y, z = axes
    return {"Front": mul(y, -1), "Top": z, "Right": x, "Left": mul(x, -1), "Bottom": mul(z, -1), "Rear": y}
