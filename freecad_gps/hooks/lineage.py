"""Tells which step of a part's history made a face, and from which curve of its sketch."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import Vec, dot
from .solid import Solid

CAP = "cap"  # stands for the curve of an extrusion's end face
OWN = "own"  # and for that of a primitive's face


@dataclass(eq=False)
class Step:
    mark: Hashable  # editing the step leaves it alone
    solid: Solid  # what it gives, in the part's coordinates
    curves: Callable[[Spot], Iterable[Hashable]]  # those of its sketch that sweep a spot, if it can tell
    variant: Hashable = None  # with another, the same curves make other faces
    opaque: bool = False  # its shape may be replaced by any other
    outline: Sequence[Hashable] = ()  # the curves of its sketch, if they make a single profile
    drilled: bool = False  # each curve makes several faces
    stale: bool = False  # it waits for a recompute, so its sketch need not be the one that made its shape
    repeats: bool = False  # it is a pattern
    tilts: bool = False  # it gives faces a draft

    @cached_property
    def _boxes(self) -> tuple[list[str], Array]:
        faces = self.solid.faces
        return list(faces), np.array([face.box for face in faces.values()]).reshape(-1, 2, 3)

    def facing(self, spot: Spot, slack: float) -> int:
        """1 if a face of its shape runs through a spot, -1 if that faces the other way, as a tool's does, or else 0."""
        (names, boxes), point = self._boxes, np.array(spot.point)
        room = slack + np.ptp(boxes, axis=1).max(axis=1, keepdims=True) / 50  # a box may be that of the mesh
        near = np.flatnonzero(((boxes[:, 0] - room <= point) & (point <= boxes[:, 1] + room)).all(axis=1))
        faces = (face for index in near if (face := self.solid.faces[names[index]]).holds(spot.point, slack))
        cosines = (dot(face.project(spot.point).normal, spot.normal) for face in faces)
        return next((round(cosine) for cosine in cosines if abs(cosine) > 0.999), 0)


class Origin(NamedTuple):
    step: Hashable
    facing: int
    curve: Hashable
    cap: bool = False  # an end face, beside the wall from that curve


class Lineage:
    """The origins of one shape's faces. A face that two steps made level has both."""

    def __init__(self, solid: Solid, steps: Sequence[Step]) -> None:
        """The `steps` are in the order in which they are built."""
        self.solid = solid
        self.steps = {step.mark: step for step in steps}
        self._of_points: dict[tuple[str, Vec], frozenset[Origin]] = {}
        self._made: dict[str, frozenset[Origin]] = {}
        self._origins: dict[str, frozenset[Origin]] = {}

    @cached_property
    def variants(self) -> list[Hashable]:
        return [step.variant for step in self.steps.values()]

    def origins(self, name: str, point: Vec | None = None) -> frozenset[Origin]:
        """Those of a few spots of a face, and of a point if that is on it."""
        if name not in self._origins:
            self._origins[name] = self._with_profiles(name, self._sampled(name))
        return self._origins[name] | self.origins_at(name, point) if point else self._origins[name]

    def origins_at(self, name: str, point: Vec) -> frozenset[Origin]:
        if (name, point) not in self._of_points:
            spot = self.solid.faces[name].spot(point)
            self._of_points[name, point] = self._with_profiles(name, self._at(spot)) if spot else frozenset()
        return self._of_points[name, point]

    def _sampled(self, name: str) -> frozenset[Origin]:
        if name not in self._made:
            self._made[name] = frozenset(each for spot in self.solid.faces[name].few() for each in self._at(spot))
        return self._made[name]

    def _at(self, spot: Spot) -> frozenset[Origin]:
        for step in self.steps.values():
            if facing := step.facing(spot, self.solid.scale.length):
                return frozenset(Origin(step.mark, facing, curve) for curve in [*step.curves(spot)] or [None])
        return frozenset()

    def _with_profiles(self, name: str, made: frozenset[Origin]) -> frozenset[Origin]:
        """A sketch may have several profiles, so an end face is known by the walls around it."""
        traced = {origin.step for origin in made if origin.curve}  # the corner of a tapered wall comes from no curve
        found = {o for o in made if o.curve != CAP and (o.curve or o.step not in traced)}
        for cap in (origin for origin in made if origin.curve == CAP):
            around = (each for other in self.solid.neighbours[name] for each in self._sampled(other))
            own = (each.curve for each in around if each.step == cap.step and each.curve not in (None, CAP))
            walls = self.steps[cap.step].outline or set(own)
            found |= {cap._replace(curve=wall, cap=True) for wall in walls} or {cap._replace(curve=None)}
        return frozenset(found)
