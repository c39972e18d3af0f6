"""A part's surfaces, as far as lengths are measured from them."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from ...check.part import ResolvedPart
from ...model.faces import Surface
from ...satt.vectors import Vec, perpendicular_basis
from .singles import Faces


def is_round(part: ResolvedPart, faces: Faces) -> bool:
    """Whether a cylinder goes at least half way round, and so has an axis to measure from."""
    face, outline = part.model.faces[faces[0]], part.model.outline
    rim = [point for name in faces for point in outline(name)] if outline else []
    if len(rim) <= 4:  # a few points stand for a whole
        return True
    x, y = np.array(perpendicular_basis(face.direction)) @ (np.array(rim) - face.point).T
    turns = np.sort(np.arctan2(y, x))
    return bool(np.diff(turns, append=turns[0] + math.tau).max() < 1.02 * math.pi)


class Surfaces:
    """A part's planes, and the cylinders that have an axis to measure from."""

    def __init__(self, part: ResolvedPart) -> None:
        self.part, self.faces, self.faces_of = part, dict(part.model.faces), dict[str, Faces]()
        for name in self.faces:
            self.faces_of[self.of(name)] = (*self.faces_of.get(self.of(name), ()), name)
        self.face = {name: self.faces[own[0]] for name, own in self.faces_of.items()}
        self.planes = [name for name, face in self.face.items() if face.type is Surface.PLANE]
        rounds = (name for name, face in self.face.items() if face.type is Surface.CYLINDER)
        self.axes = [name for name in rounds if is_round(part, self.faces_of[name])]
        self.extent = cache(self._extent)

    def of(self, face: str) -> str:
        return self.faces[face].feature or face

    def on(self, faces: Sequence[str]) -> list[str]:
        return list(dict.fromkeys(map(self.of, faces)))

    def _extent(self, surface: str) -> float:
        """About the diameter of the least ball around it; nothing without an outline."""
        outline = self.part.model.outline
        rim = np.array([point for name in self.faces_of[surface] for point in outline(name)] if outline else [])
        far = rim[np.linalg.norm(rim - rim.mean(axis=0), axis=1).argmax()] if len(rim) else None
        return 0.0 if far is None else round(float(np.linalg.norm(rim - far, axis=1).max()), 3)

    def across(self, way: Vec) -> list[str]:
        """The planes that face this way or the other, the largest first."""
        found = (name for name in self.planes if self.part.scale.parallel(self.face[name].direction, way))
        return sorted(found, key=lambda name: -self.extent(name))
