"""Callouts, and the model that holds them with their part's faces."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ..satt.scale import Scale
from ..satt.vectors import ZERO, Vec, mean, norm, sub
from .faces import Face, Surface


@dataclass(frozen=True)
class Target:
    """A point target of a datum."""

    point: Vec
    face: str = ""  # the datum's nearest face if empty
    normal: Vec | None = None  # needed where the face's description does not give it
    offset: Vec | None = None  # from the point to where the user dragged its circle


@dataclass(frozen=True)
class Restriction:
    """Limits a toleranced feature to a point, a line or a circle of its faces."""

    kind: Literal["point", "line", "circle"]
    point: Vec  # the point; a point of the line; the circle's centre
    direction: Vec | None = None  # along the line; square to the circle
    radius: float | None = None


@dataclass(frozen=True, kw_only=True)
class Callout:
    id: str
    faces: tuple[str, ...]
    anchor: Vec | None = None  # where the leader meets the first face
    plane: Vec | None = None  # the normal of the annotation plane; automatic if None
    offset: Vec | None = None  # from the anchor to where the user dragged it; automatic if None
    comment: str = ""


@dataclass(frozen=True, kw_only=True)
class Datum(Callout):
    """Its id is its letter."""

    derived: bool = False
    targets: tuple[Target, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Size(Callout):
    text: str


@dataclass(frozen=True, kw_only=True)
class Tolerance(Callout):
    frame: str  # as text, so that an unfinished frame can be kept
    derived: bool = False
    restriction: Restriction | None = None


@dataclass(frozen=True, kw_only=True)
class ExactDimension(Callout):
    """A boxed, theoretically exact dimension between its faces."""


Indication = Datum | Size | Tolerance  # the callouts that documents can hold


@dataclass(frozen=True)
class Model:
    faces: Mapping[str, Face] = field(default_factory=dict)
    datums: tuple[Datum, ...] = ()
    sizes: tuple[Size, ...] = ()
    tolerances: tuple[Tolerance, ...] = ()
    dimensions: tuple[ExactDimension, ...] = ()
    standard: str = "ISO"
    exact_from_model: bool = True  # the CAD model gives the theoretically exact dimensions
    bounds: Scale | None = None  # known where the solid is at hand; not saved
    solid: str = ""  # the part's B-Rep, packed
    others: Mapping[str, Any] = field(default_factory=dict)  # entries of the file that we pass on unread

    @property
    def callouts(self) -> tuple[Callout, ...]:
        return (*self.datums, *self.sizes, *self.tolerances, *self.dimensions)

    def scale(self) -> Scale:
        """The part's centre and size. Without the solid, the points of its faces stand in for it."""
        if self.bounds:
            return self.bounds
        faces = list(self.faces.values())
        planes = [face.point for face in faces if face.type is Surface.PLANE]
        least = max(_reach(planes), min((face.radius for face in faces if face.radius), default=0.0))
        # The apex of a slight taper, or the axis of a slight curve, lies far outside the part.
        near = [f for f in faces if f.type is not Surface.CONE and (f.radius or 0.0) <= 50 * least] or faces
        points = [face.point for face in near] or [ZERO]
        return Scale(mean(points), max([_reach(points), *(face.radius or 0.0 for face in near)]) or 1.0)


def _reach(points: list[Vec]) -> float:
    centre = mean(points) if points else ZERO
    return max((norm(sub(point, centre)) for point in points), default=0.0)
