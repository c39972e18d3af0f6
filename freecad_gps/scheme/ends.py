"""What a distance starts and ends on, and the row that it makes."""

import math
from dataclasses import dataclass, replace

from ..check.features import Kind, Member
from ..model.faces import Surface
from ..satt.vectors import Vec, add, cross, dot, mean, mul, sub, unit
from .algebra import Form, halfway, less, total
from .patches import Patch, faces_of
from .shape import Shape
from .unknowns import Unknowns


@dataclass(frozen=True, eq=False)
class End:
    kind: str  # plane, median, centre, middle, edge or point, as in `Size.ends`
    patches: tuple[Patch, ...]
    point: Vec
    along: Vec | None = None  # the direction of an axis or an edge
    side: Vec | None = None  # from the centre of a round to the side of it that is meant, as a unit vector

    @property
    def faces(self) -> tuple[str, ...]:
        return faces_of(self.patches)

    @property
    def is_flat(self) -> bool:
        return self.kind in ("plane", "median")

    def level(self, way: Vec) -> float:
        return dot(self.point, way) + (dot(self.side, way) * self.patches[0].radius if self.side else 0.0)

    def nearest(self, point: Vec) -> Vec:
        if self.is_flat:
            normal = self.patches[0].bearing.direction
            return add(point, normal, dot(sub(self.point, point), normal))
        return add(self.point, self.along, dot(sub(point, self.point), self.along)) if self.along else self.point

    def is_fixed_along(self, way: Vec, shape: Shape) -> bool:
        if self.is_flat:
            return shape.scale.parallel(self.patches[0].bearing.direction, way)
        return self.along is None or shape.scale.square(self.along, way)

    def towards(self, side: Vec) -> "End":
        return replace(self, side=side)

    def motion(self, unknowns: Unknowns, point: Vec, way: Vec) -> Form:
        """How far it goes in a direction, at a point of it."""
        first, last = self.patches[0], self.patches[-1]
        if self.kind == "plane":
            return unknowns.lift(first, point, way)
        if self.kind in ("median", "middle"):
            return halfway(end_on(first).motion(unknowns, point, way), end_on(last).motion(unknowns, point, way))
        if self.kind == "edge":
            return unknowns.edge(first, last, point, way)
        if self.kind == "point" and first is last and first.tube:  # the bottom of a groove in a flat face
            axis, middle = first.axis.direction, add(first.face.point, first.face.direction, first.tube.level)
            side = math.copysign(1, dot(sub(self.point, middle), axis))
            return total(
                (dot(way, axis), unknowns.one(first, "level")), (dot(way, axis) * side, unknowns.radius(first))
            )
        if self.kind == "point" and last.is_plane:
            return unknowns.piercing(first.axis, last, point, way)
        if self.kind == "point":
            return unknowns.ring(first, last, add(point, unknowns.across(first.bearing)[0], first.radius), way)
        found = unknowns.shift(first.axis, point, way) if self.along else unknowns.centre(first, way)
        return total((1, found), (dot(self.side, way), unknowns.radius(first))) if self.side else found


def end_on(patch: Patch) -> End:
    """A plane, an axis or the centre of a sphere."""
    if patch.is_plane:
        return End("plane", (patch,), patch.face.point)
    if patch.type is Surface.SPHERE:
        return End("centre", (patch,), patch.face.point)
    return End("centre", (patch,), patch.axis.nearest(patch.middle), patch.axis.direction)


def midway(one: Patch, other: Patch) -> End:
    """Between two parallel planes or axes."""
    a, b = end_on(one), end_on(other)
    return End("median" if one.is_plane else "middle", (one, other), mean([a.point, b.nearest(a.point)]), a.along)


def meeting(one: Patch, other: Patch) -> End | None:
    """The edge of two planes, the point where an axis meets a plane, or the circle of a cylinder and a cone."""
    own, theirs, start = one.face.direction, other.face.direction, end_on(one).point
    if other.type is Surface.CONE:
        height = one.radius / math.tan(math.radians(other.face.half_angle or 90))
        return End("point", (one, other), add(other.face.point, theirs, height))
    if one.is_plane and abs(dot(own, theirs)) > 1 - 1e-7:
        return None
    along = unit(cross(own, theirs)) if one.is_plane else None
    way = cross(along, own) if along else own
    if abs(slope := dot(way, theirs)) < 1e-4:
        return None
    point = add(start, way, dot(sub(other.face.point, start), theirs) / slope)
    return End("edge" if along else "point", (one, other), point, along)


def end_for(shape: Shape, member: Member) -> End | None:
    """The end that the checker found. None if it is on a surface that has no parameters here."""
    first, last = (shape.by_face[side[0]] for side in (member.sides[0], member.sides[-1]))
    if not (first.is_plain and last.is_plain):
        return None
    if member.kind is Kind.POINT and last.tube:
        return End("point", tuple(dict.fromkeys((first, last))), member.element.point)
    if member.kind in (Kind.LINE, Kind.POINT):
        return meeting(first, last)
    return midway(first, last) if member.sides[1:] else end_on(first)


def gap_row(shape: Shape, unknowns: Unknowns, one: End, other: End, way: Vec) -> Form:
    """The change of the distance from one end to the other, along a direction."""
    there = other.nearest(one.nearest(other.point))
    here = one.nearest(there)
    found = less(other.motion(unknowns, there, way), one.motion(unknowns, here, way))
    bearing = None if one.is_flat or other.is_flat else shape.known_bearing(way)
    if bearing is None:
        return found
    return total((1, found), (1, unknowns.tilt(bearing, mul(sub(there, here), dot(bearing.direction, way)))))
