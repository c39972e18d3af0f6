"""The nominal surface of a face. Lengths are millimetres and directions unit vectors."""

import math
from dataclasses import dataclass
from enum import Enum

from ..satt.elements import Element, Line, Plane, Point, coincide, distance
from ..satt.scale import Scale
from ..satt.space import ForceSpace
from ..satt.vectors import Vec, Z, across, add, dot, mul, norm, sub, unit


class Surface(Enum):
    PLANE = "plane"
    CYLINDER = "cylinder"
    CONE = "cone"
    SPHERE = "sphere"
    REVOLUTION = "revolution"
    PRISM = "prism"
    FREEFORM = "freeform"


@dataclass(frozen=True)
class Face:
    type: Surface
    point: Vec  # on the plane or the axis; the apex; the centre
    direction: Vec = Z  # outward normal, or axis
    radius: float | None = None
    half_angle: float | None = None  # degrees
    internal: bool | None = None  # a hole, not a pin
    pitch: float | None = None  # makes a freeform face helical about its point and direction
    feature: str = ""  # shared by the faces that split one surface; empty if that is not known

    @property
    def has_axis(self) -> bool:
        return self.type in (Surface.CYLINDER, Surface.CONE, Surface.REVOLUTION) or self.pitch is not None

    @property
    def element(self) -> Element:
        """The face's main situation feature: its plane, its axis or direction, or its centre."""
        if self.type is Surface.PLANE:
            return Plane(self.point, self.direction)
        if self.has_axis or self.type is Surface.PRISM:
            return Line(self.point, self.direction)
        return Point(self.point)

    def space(self, scale: Scale) -> ForceSpace:
        if self.type in (Surface.PLANE, Surface.CYLINDER, Surface.SPHERE):
            return ForceSpace.of_element(self.element, scale)
        if self.has_axis:
            return ForceSpace.of_screw(Line(self.point, self.direction), self.pitch or 0.0, scale)
        if self.type is Surface.PRISM:
            return ForceSpace.of_prism(self.direction, scale)
        return ForceSpace.full(scale)

    def normal_at(self, point: Vec) -> Vec | None:
        """The line of the normal at a point of the face, if the description is enough to tell."""
        if self.type is Surface.PLANE:
            return self.direction
        outward = sub(point, self.element.nearest(point))
        if not norm(outward):
            return None
        if self.type in (Surface.CYLINDER, Surface.SPHERE):
            return unit(outward)
        if self.type is Surface.CONE and self.half_angle is not None:
            angle = math.radians(self.half_angle)
            opening = math.copysign(1, dot(sub(point, self.point), self.direction))
            return add(mul(unit(outward), math.cos(angle)), self.direction, -opening * math.sin(angle))
        return None

    def gap_to(self, point: Vec) -> float | None:
        """The distance from a point to the unbounded surface, if the description is enough to tell."""
        if self.type is Surface.PLANE:
            return distance(point, self.element)
        if self.type in (Surface.CYLINDER, Surface.SPHERE) and self.radius is not None:
            return abs(distance(point, self.element) - self.radius)
        if self.type is Surface.CONE and self.half_angle is not None:
            offset, angle = sub(point, self.point), math.radians(self.half_angle)
            radial, axial = norm(across(offset, self.direction)), abs(dot(offset, self.direction))
            return abs(radial * math.cos(angle) - axial * math.sin(angle))
        return None


def same_surface(a: Face, b: Face, scale: Scale) -> bool:
    """Whether two faces lie on one plane, cylinder, cone or sphere, with the material on one side."""
    if a.type is not b.type or a.internal != b.internal or not coincide(a.element, b.element, scale):
        return False
    if a.type is Surface.PLANE:
        return dot(a.direction, b.direction) > 0
    if a.type is Surface.CONE:
        turn = math.radians(abs((a.half_angle or 0) - (b.half_angle or 0)))
        shift = norm(sub(a.point, b.point)) * math.sin(math.radians(a.half_angle or 90))
        return turn <= scale.angle and shift <= scale.length
    if a.type in (Surface.CYLINDER, Surface.SPHERE):
        return abs((a.radius or 0) - (b.radius or 0)) <= scale.length
    return False
