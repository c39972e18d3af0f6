"""The surfaces of a part, each as the faces that split it, with their neighbours and their reach."""

from collections.abc import Iterable
from itertools import chain

import numpy as np

from ...model.callouts import Model
from ...model.faces import Face, Surface
from ...satt.scale import Scale
from ...satt.space import Array
from ...satt.vectors import Vec, dot, perpendicular_basis, sub, vec

Faces = tuple[str, ...]

_SHORT_CONE = 0.3  # of its largest radius; a longer one is a taper


class Surfaces:
    """Without the solid, no surface has neighbours, and each cylinder is taken to go round."""

    def __init__(self, model: Model, scale: Scale) -> None:
        self.model, self.scale, self.slack = model, scale, 4 * scale.length
        self._faces = dict(model.faces)
        self.order = {name: index for index, name in enumerate(self._faces)}
        split: dict[str, list[str]] = {}
        for name, face in self._faces.items():
            split.setdefault(face.feature or name, []).append(name)
        self.all = [tuple(names) for names in split.values()]
        self.of = {name: surface for surface in self.all for name in surface}
        self._points: dict[Faces, Array] = {}
        self._beside: dict[Faces, list[Faces]] = {}
        self._round: dict[Faces, bool] = {}

    def face(self, surface: Faces) -> Face:
        return self._faces[surface[0]]

    def is_plane(self, surface: Faces) -> bool:
        return self._faces[surface[0]].type is Surface.PLANE

    def plane_key(self, surface: Faces) -> object:
        """Equal for planes that are flush."""
        face = self.face(surface)
        return tuple(round(x + 2e-5, 3) + 0.0 for x in (*face.direction, dot(face.point, face.direction)))

    def points(self, surface: Faces) -> Array:
        if surface not in self._points:
            outline = self.model.outline
            found = [point for name in surface for point in outline(name)] if outline else []
            flat = chain.from_iterable(found or [self.face(surface).point])
            self._points[surface] = np.fromiter(flat, float).reshape(-1, 3)
        return self._points[surface]

    def span(self, surface: Faces, direction: Vec) -> tuple[float, float]:
        levels = self.points(surface) @ direction
        return float(levels.min()), float(levels.max())

    def length(self, surface: Faces, direction: Vec) -> float:
        low, high = self.span(surface, direction)
        return high - low

    def middle(self, faces: Iterable[str]) -> Vec:
        points = np.vstack([self.points(surface) for surface in dict.fromkeys(self.of[name] for name in faces)])
        return vec((points.min(axis=0) + points.max(axis=0)) / 2)

    def radii(self, surface: Faces, axis: Face) -> tuple[float, float]:
        """The least and the greatest distance of its edges from another face's axis."""
        offsets = self.points(surface) - axis.point
        squares = (offsets * offsets).sum(axis=1) - (offsets @ axis.direction) ** 2
        return max(float(squares.min()), 0.0) ** 0.5, max(float(squares.max()), 0.0) ** 0.5

    def beside(self, surface: Faces) -> list[Faces]:
        if surface not in self._beside:
            touching = self.model.touching
            found = {self.of[other] for name in surface for other in touching(name)} if touching else set()
            self._beside[surface] = sorted(found - {surface}, key=lambda other: self.order[other[0]])
        return self._beside[surface]

    def around(self, surface: Faces) -> list[Faces]:
        """Its neighbours, also across a turned chamfer or fillet."""
        near = self.beside(surface)
        beyond = (other for each in near if self.is_turned_blend(each) for other in self.beside(each))
        return [other for other in dict.fromkeys((*near, *beyond)) if other != surface]

    def is_turned_blend(self, surface: Faces) -> bool:
        face = self.face(surface)
        if face.type not in (Surface.CONE, Surface.REVOLUTION):
            return False
        inner, outer = self.radii(surface, face)
        length = self.length(surface, face.direction)
        return max(length, outer - inner) <= max(_SHORT_CONE * outer, min(1.0, outer)) + self.slack

    def goes_round(self, surface: Faces) -> bool:
        """Whether it is a cylinder that has opposed points, as a fillet and the end of a slot have not."""
        if surface not in self._round:
            face = self.face(surface)
            found = face.type is Surface.CYLINDER
            if found and self.model.outline:
                x, y = np.array(perpendicular_basis(face.direction)) @ (self.points(surface) - face.point).T
                angles = np.sort(np.arctan2(y, x))
                found = max(np.diff(angles).max(initial=0.0), angles[0] + 2 * np.pi - angles[-1]) < 0.99 * np.pi
            self._round[surface] = bool(found)
        return self._round[surface]

    def heights(self, surface: Faces, plane: Face) -> tuple[float, float]:
        """How far it starts and ends in front of a plane."""
        level = dot(plane.point, plane.direction)
        low, high = self.span(surface, plane.direction)
        return low - level, high - level

    def coaxial(self, one: Face, other: Face) -> bool:
        offset = sub(other.point, one.point)
        aside = dot(offset, offset) - dot(offset, one.direction) ** 2
        return self.scale.parallel(one.direction, other.direction) and aside <= self.slack**2


def joined(surfaces: Iterable[Faces]) -> Faces:
    return tuple(dict.fromkeys(name for surface in surfaces for name in surface))
