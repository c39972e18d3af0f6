"""Points, straight lines and planes, and how they lie to each other. Directions are unit vectors."""

from dataclasses import dataclass

from .scale import Scale
from .vectors import Vec, across, add, cross, dot, norm, sub, unit


@dataclass(frozen=True)
class Point:
    point: Vec

    def nearest(self, to: Vec) -> Vec:
        return self.point


@dataclass(frozen=True)
class Line:
    point: Vec
    direction: Vec

    def nearest(self, to: Vec) -> Vec:
        return add(self.point, self.direction, dot(sub(to, self.point), self.direction))


@dataclass(frozen=True)
class Plane:
    point: Vec
    direction: Vec  # the normal

    def nearest(self, to: Vec) -> Vec:
        return add(self.point, across(sub(to, self.point), self.direction))


Element = Point | Line | Plane

_DIMENSION = {Point: 0, Line: 1, Plane: 2}


def distance(point: Vec, element: Element) -> float:
    return norm(sub(point, element.nearest(point)))


def parallel(a: Line | Plane, b: Line | Plane, scale: Scale) -> bool:
    """Whether the elements are parallel: a line is so to a plane when it is square to its normal."""
    test = scale.parallel if type(a) is type(b) else scale.square
    return test(a.direction, b.direction)


def square(a: Line | Plane, b: Line | Plane, scale: Scale) -> bool:
    test = scale.square if type(a) is type(b) else scale.parallel
    return test(a.direction, b.direction)


def incident(a: Element, b: Element, scale: Scale) -> bool:
    """Whether one element lies wholly in the other."""
    if _DIMENSION[type(a)] > _DIMENSION[type(b)]:
        a, b = b, a
    if not isinstance(a, Point) and not isinstance(b, Point) and not parallel(a, b, scale):
        return False
    return distance(a.nearest(scale.centre), b) <= scale.length


def coincide(a: Element, b: Element, scale: Scale) -> bool:
    return type(a) is type(b) and incident(a, b, scale)


def mirrored(element: Element, mirror: Plane) -> Element:
    point = add(element.point, sub(mirror.nearest(element.point), element.point), 2)
    if isinstance(element, Point):
        return Point(point)
    return type(element)(point, add(element.direction, mirror.direction, -2 * dot(element.direction, mirror.direction)))


def crossing(a: Line, b: Line, scale: Scale) -> bool:
    """Whether two lines meet in one point."""
    if scale.parallel(a.direction, b.direction):
        return False
    gap = sub(a.nearest(scale.centre), b.nearest(scale.centre))
    return abs(dot(gap, unit(cross(a.direction, b.direction)))) <= scale.length
