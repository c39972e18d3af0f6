"""Traces lines of sight on the part's exact surfaces. A mesh is too coarse to tell whose line a drawing shows."""

import math
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ..model.faces import Face, Surface
from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import Vec, across, add, cross, dot, norm, perpendicular_basis, sub, unit
from .boxes import BoxIndex
from .face import BrepFace
from .visibility import Occluder

if TYPE_CHECKING:
    from .solid import Solid

_SOLVED = (Surface.PLANE, Surface.CYLINDER, Surface.CONE, Surface.SPHERE)
_SMOOTH = math.cos(math.radians(5))
_ALIKE = 1 - 1e-6


class Sightlines:
    """Exact visibility tests for a drawing view.

    The viewer is far away in the direction `towards`, and a section removes all that lies beyond `cut`.
    """

    def __init__(self, solid: "Solid", occluder: Occluder) -> None:
        self._solid, self._occluder = solid, occluder
        self._hair = 1e-3 + solid.scale.length  # by which a line of sight passes its spot
        self._views: dict[Vec, tuple[Array, BoxIndex]] = {}
        self.shows = lru_cache(maxsize=1 << 16)(self._shows)

    def _ahead(self, point: Vec, towards: Vec, cut: float | None, start: float) -> list[str]:
        """The faces that the line through a point may meet, from `start` ahead of it."""
        if towards not in self._views:
            basis, boxes = np.array([*perpendicular_basis(towards), towards]).T, self._solid.boxes
            middles, halves = boxes.mean(axis=1) @ basis, (boxes[:, 1] - boxes[:, 0]) / 2 @ np.abs(basis)
            self._views[towards] = basis, BoxIndex(np.stack([middles - halves, middles + halves], axis=1))
        basis, index = self._views[towards]
        x, y, depth = (np.array(point) @ basis).tolist()
        return index.faces_meeting(np.array([(x, y, depth + start), (x, y, math.inf if cut is None else cut)]))

    def _shows(self, spot: Spot, towards: Vec, cut: float | None) -> bool:
        """The mesh finds most that is hidden. It misses what overhangs a spot by little, or rises right beside it."""
        hair = self._hair
        if dot(spot.normal, towards) < -0.01 or not self._occluder.visible(spot, towards, cut, hair):
            return False
        start = add(spot.point, spot.normal, hair)
        reach = math.inf if cut is None else cut - dot(start, towards) - hair
        for name in self._ahead(start, towards, cut, -hair):
            face = self._solid.faces[name]
            for ahead in _crossings(face.surface, start, towards) if face.exact_type in _SOLVED else ():
                point = add(start, towards, ahead)
                met = -10 * hair < ahead < reach and (ahead > hair or dot(face.project(point).normal, towards) < 0)
                if met and face.holds(point, hair):
                    return False
        return True

    def behind_its_like(self, spot: Spot, towards: Vec, cut: float | None, own: Collection[str]) -> bool:
        """Whether another face, in front of a spot, has the same outline in this view.

        `own` are the feature's faces.
        """
        solid, hair = self._solid, self._hair
        reach = math.inf if cut is None else cut - dot(spot.point, towards)
        for name in self._ahead(spot.point, towards, cut, hair) if reach > hair else ():
            # A fillet that runs into the feature has its outline too, and nobody would take that for the fillet's.
            apart = name not in own and solid.neighbours[name].isdisjoint(own)
            if apart and self._grazes(solid.faces[name], spot, towards, reach + hair):
                return True
        return False

    def _grazes(self, face: BrepFace, spot: Spot, towards: Vec, reach: float) -> bool:
        """Whether a spot's line of sight touches a face that looks the same way, within a reach."""
        surface, point = face.surface, spot.point
        if surface.type is Surface.PLANE:
            if dot(surface.direction, spot.normal) < _ALIKE:
                return False
            nearest = 0.0
        elif surface.type is Surface.SPHERE or norm(cross(surface.direction, towards)) < 1e-3:
            nearest = dot(sub(surface.point, point), towards)
        elif surface.has_axis:
            slant = across(towards, surface.direction)
            nearest = dot(sub(surface.point, point), slant) / dot(slant, slant)
        else:
            return False
        touch = add(point, towards, nearest)
        found = face.project(touch)
        if dot(found.normal, spot.normal) < _ALIKE or norm(sub(found.point, touch)) > 2 * self._hair:
            return False
        lengthwise = (
            surface.type in (Surface.CYLINDER, Surface.PRISM) and norm(cross(surface.direction, towards)) < 1e-3
        )
        if surface.type is not Surface.PLANE and not lengthwise:
            return self._hair < nearest < reach and face.holds(found.point, self._hair)
        (a, b), (s, t) = ((face.segments - point) @ way for way in (cross(spot.normal, towards), towards))
        met = (a < 0) != (b < 0)
        levels = np.unique(s[met] + (t - s)[met] * a[met] / (a - b)[met]).tolist()
        middles = ((first + last) / 2 for first, last in pairwise(levels) if last > self._hair and first < reach)
        return any(face.holds(add(point, towards, middle), 2 * self._hair) for middle in middles)

    def is_blank(self, spot: Spot, towards: Vec, cut: float | None) -> bool:
        """Whether one smooth face, or a cut face, is seen on both sides of an outline."""
        mesh, side = self._occluder, unit(across(spot.normal, towards))
        one, other = (mesh.first_met(add(spot.point, side, way * mesh.lift), towards, cut) for way in (1, -1))
        if one is None or other is None:
            return one is other
        on_the_cut = [cut is not None and abs(dot(point, towards) - cut) < 1e-9 for point in (one, other)]
        if any(on_the_cut):
            return all(on_the_cut)
        (face, a), (other_face, b) = (self._nearest(point) for point in (one, other))
        step = abs(dot(sub(a.point, b.point), add(a.normal, b.normal)))
        return step < self._hair + mesh.lift / 20 and (face is other_face or dot(a.normal, b.normal) > _SMOOTH)

    def _around(self, point: Vec, reach: float) -> Iterator[BrepFace]:
        box = np.array(point) + np.array([[-reach], [reach]])
        return (self._solid.faces[name] for name in self._solid.index.faces_meeting(box))

    def _nearest(self, point: Vec) -> tuple[BrepFace, Spot]:
        """To a point of the mesh."""
        spots = [(face, face.project(point)) for face in self._around(point, self._occluder.lift)]
        return min(spots, key=lambda found: norm(sub(found[1].point, point)))

    def is_sharp(self, spot: Spot) -> bool:
        """Whether a spot lies on a sharp edge, where faces meet at more than 5°."""
        for face in self._around(spot.point, self._hair):
            found = face.project(spot.point)
            meets = norm(sub(found.point, spot.point)) < self._hair and dot(found.normal, spot.normal) < _SMOOTH
            if meets and face.spot(spot.point):
                return True
        return False


def _crossings(surface: Face, start: Vec, way: Vec) -> list[float]:
    """How far along a line it goes through a plane, a cylinder, a cone or a sphere."""
    off, axis = sub(start, surface.point), surface.direction
    rise, height = dot(way, axis), dot(off, axis)
    if surface.type is Surface.PLANE:
        return [-height / rise] if abs(rise) > 1e-6 else []
    # All three are |x|² - k (x · axis)² = r².
    k = 0.0 if surface.type is Surface.SPHERE else math.cos(math.radians(surface.half_angle or 0.0)) ** -2
    a, b = 1 - k * rise**2, dot(off, way) - k * rise * height
    c = dot(off, off) - k * height**2 - (surface.radius or 0.0) ** 2
    if abs(a) < 1e-9:
        return [-c / (2 * b)] if abs(b) > 1e-6 and surface.type is Surface.CONE else []
    root = b * b - a * c
    return [(-b + sign * math.sqrt(root)) / a for sign in (1, -1)] if root > 0 else []
