"""The distances and angles that lie between two ends, and which of them a ± dimension means (ISO 14405-2)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from ...i18n import mark, tr
from ...model.faces import Surface
from ...model.size import NOMINAL_DECIMALS, SizeValue
from ...satt.elements import Line, Plane, Point, coincide
from ...satt.scale import Scale
from ...satt.space import ForceSpace
from ...satt.vectors import ZERO, Vec, add, cross, dot, mean, mul, norm, perpendicular_basis, sub, unit, upright
from ..dimensions import Exact, between, end_of, fixed_along
from ..features import Feature, Kind, Member
from ..part import ResolvedPart
from .tori import rim_of, turning_circle

_MOST_SURFACES = 12

_NAMES = {Kind.PLANE: "plane", Kind.MEDIAN: "median", Kind.LINE: "edge", Kind.POINT: "point"}
_TITLES = {
    "plane": mark("plane"),
    "median": mark("median plane"),
    "edge": mark("edge"),
    "point": mark("point"),
    "centre": mark("centre"),
    "middle": mark("middle"),
    "near": mark("near side"),
    "far": mark("far side"),
}


@dataclass(frozen=True)
class Distance(Exact):
    """A distance or an angle, as the model has it."""

    names: tuple[str, str] = ("", "")  # of its ends, as `Size.ends` has them
    way: Vec = ZERO  # a move of the second end this way makes a distance longer
    legs: tuple[Vec, Vec] = (ZERO, ZERO)  # what tells it from the others of these ends, however an edit moves them

    @property
    def nominal(self) -> SizeValue:
        return SizeValue(round(self.value, NOMINAL_DECIMALS), angular=self.direction is None)

    @property
    def title(self) -> str:
        return tr("{one} to {other}", one=tr(_TITLES[self.names[0]]), other=tr(_TITLES[self.names[1]]))

    def growth(self, index: int) -> int:
        """By how much it grows with the radius of an end."""
        reach = dot(self.shifts[index], self.way)
        return 0 if not reach else round(math.copysign(1, reach)) * (1 if index else -1)


def _end(part: ResolvedPart, faces: Sequence[str]) -> Member | None:
    """An exact dimension's end; or surfaces in line, the middle of two like cylinders, or the rim of a cylinder."""
    if found := end_of(part, faces):
        return found
    members, scale = part.feature(faces, False).members, part.scale
    first, last, kinds = members[0], members[-1], {member.kind for member in members}
    aligned = all(coincide(first.element, member.element, scale) for member in members)
    if kinds == {Kind.PLANE}:
        facing = all(dot(first.face.direction, member.face.direction) > 0 for member in members)
        return replace(first, sides=(tuple(faces),)) if aligned and facing else None
    if kinds == {Kind.CYLINDER} and all(abs((m.size or 0) - (first.size or 0)) <= scale.length for m in members):
        if aligned:
            return replace(first, kind=Kind.AXIS, sides=(tuple(faces),))
        parallel = scale.parallel(first.face.direction, last.face.direction)
        if len(members) == 2 and parallel:
            line = Line(mean([first.face.point, last.element.nearest(first.face.point)]), first.face.direction)
            return Member(Kind.AXIS, line, ForceSpace.of_element(line, scale), (first.faces, last.faces), first.face)
    if len(members) == 2 and kinds == {Kind.REVOLUTION, Kind.CYLINDER} and aligned:
        torus, cylinder = members if first.kind is Kind.REVOLUTION else members[::-1]
        centre = rim_of(part.model, torus.faces, cylinder.faces)
        return _rim(cylinder, torus, centre, scale) if centre else None
    if len(members) == 2 and kinds == {Kind.CONE, Kind.CYLINDER} and aligned:
        cone, cylinder = members if first.kind is Kind.CONE else members[::-1]
        apex, axis = cone.face.point, cone.face.direction
        opening = dot(sub(mean(part.model.outline(cone.faces[0])), apex), axis) if part.model.outline else 1.0
        height = (cylinder.face.radius or 0.0) / math.tan(math.radians(cone.face.half_angle or 90))
        return _rim(cylinder, cone, add(apex, axis, math.copysign(height, opening)), scale)
    return None


def _rim(cylinder: Member, other: Member, centre: Vec, scale: Scale) -> Member:
    point = Point(centre)
    return Member(Kind.POINT, point, ForceSpace.of_element(point, scale), (cylinder.faces, other.faces), cylinder.face)


def _bottom(part: ResolvedPart, faces: Sequence[str]) -> Member | None:
    """Of a round groove in a flat face, which only a section shows."""
    face = part.model.faces[faces[0]]
    circle = turning_circle(part.model, faces) if face.type is Surface.REVOLUTION else None
    if circle is None or circle.outwards:
        return None
    point = Point(circle.centre)
    space = ForceSpace.of_element(point, part.scale)
    return Member(Kind.POINT, point, space, (tuple(faces),), replace(face, internal=True))


def _pairs(part: ResolvedPart, faces: Sequence[str]) -> Iterator[tuple[Member, Member]]:
    """The faces are those of one end, and then those of the other."""
    surfaces = [member.faces for member in part.feature(faces, False).members]
    for cut in range(len(surfaces) - 1, 0, -1) if len(surfaces) <= _MOST_SURFACES else ():
        one, other = (_end(part, sum(own, ())) for own in (surfaces[:cut], surfaces[cut:]))
        if one and other:
            yield one, other
    if len(surfaces) == 2 and any(bottoms := [_bottom(part, own) for own in surfaces]):
        one, other = (bottom or _end(part, own) for bottom, own in zip(bottoms, surfaces, strict=True))
        if one and other and Kind.PLANE in (one.kind, other.kind):
            yield one, other
    if len(surfaces) == 3:  # two edges of the middle one, as those of a dovetail's floor are
        one, other = (_end(part, own + surfaces[1]) for own in (surfaces[0], surfaces[2]))
        flat = [part.model.faces[name].type is Surface.PLANE for name in faces]
        if (
            one
            and other
            and (one.kind is other.kind is Kind.LINE or (not any(flat) and one.kind is other.kind is Kind.POINT))
        ):
            yield one, other


def _name(end: Member) -> str:
    return _NAMES.get(end.kind, "middle" if end.sides[1:] else "centre")


def _radius(end: Member) -> float:
    return (end.size or 0.0) / 2 if end.kind in (Kind.AXIS, Kind.CENTRE) else 0.0


def _way(a: Member, b: Member, direction: Vec | None, scale: Scale) -> Vec | None:
    """From the first end to the second. Where they meet, as a flat may meet its axis, the sides still lie apart."""
    elements = a.element, b.element
    if (exact := between(a, b, direction, scale)) and exact.direction:
        return mul(exact.direction, math.copysign(1, dot(sub(b.element.point, a.element.point), exact.direction)))
    ways = [mul(e.direction, sign) for e, sign in zip(elements, (-1, 1), strict=True) if isinstance(e, Plane)]
    if direction:
        ways = [way for way in ways if scale.parallel(way, direction)] or [direction]
    elif not ways and coincide(*elements, scale):
        ways = [perpendicular_basis(a.face.direction)[0]]
    return next((way for way in ways if all(fixed_along(element, way, scale) for element in elements)), None)


def _lengths(a: Member, b: Member, direction: Vec | None, scale: Scale) -> Iterator[Distance]:
    if (way := _way(a, b, direction, scale)) is None:
        return
    gap, radii = dot(sub(b.element.point, a.element.point), way), (_radius(a), _radius(b))
    concentric = all(radii) and coincide(a.element, b.element, scale)
    for one, other in product(*((0, -1, 1) if radius else (0,) for radius in radii)):  # 1 is the far side
        # From the near side of one to the far side of its like is the distance of their centres again.
        if (one, other) != (-1, 1) if concentric else one * other < 0 and abs(radii[0] - radii[1]) <= scale.length:
            continue
        length = gap + one * radii[0] + other * radii[1]
        if abs(length) > scale.length:
            first, second = (("", "far", "near")[side] or _name(end) for side, end in ((one, a), (other, b)))
            shifts = mul(way, -one * radii[0]), mul(way, other * radii[1])
            ends, longer = Feature((a, b), False, scale), mul(way, math.copysign(1, length))
            names = ("near", "near") if concentric else (first, second)
            yield Distance(ends, abs(length), upright(way), "", shifts, names, longer, shifts)


def _angles(a: Member, b: Member, scale: Scale) -> Iterator[Distance]:
    one, other = a.element, b.element
    if isinstance(one, Point) or isinstance(other, Point):
        return
    u, v = one.direction, mul(other.direction, math.copysign(1, dot(one.direction, other.direction)))
    acute = math.degrees(math.acos(min(dot(u, v), 1.0)))
    if type(one) is not type(other):
        acute, v = 90 - acute, u
    slack = math.degrees(scale.angle)
    for angle, sign in ((acute, 1), (180 - acute, -1))[: 0 if acute <= slack else 1 if acute >= 90 - slack else 2]:
        yield Distance(Feature((a, b), False, scale), angle, None, names=(_name(a), _name(b)), legs=(u, mul(v, sign)))


def distances(part: ResolvedPart, faces: Sequence[str], direction: Vec | None = None) -> list[Distance]:
    """All that the faces can carry, the usual one first. With a direction there are no angles."""
    pairs = list(_pairs(part, faces))
    found = [each for a, b in pairs for each in _lengths(a, b, direction, part.scale)]
    return found + [each for a, b in pairs if direction is None for each in _angles(a, b, part.scale)]


def is_slanted(found: Distance, scale: Scale) -> bool:
    """Whether it runs in a direction that its ends alone do not give."""
    one, other = (end.element for end in found.ends.members)
    if found.direction is None or isinstance(one, Plane) or isinstance(other, Plane):
        return False
    shortest = _way(found.ends.members[0], found.ends.members[1], None, scale)
    return shortest is not None and not coincide(one, other, scale) and not scale.parallel(shortest, found.way)


def guide_of(part: ResolvedPart, found: Distance) -> str | None:
    """The plane that gives a slanted distance its direction on a real part: a datum, or else the largest."""
    a, b = found.ends.members
    turn, model = unit(cross(_way(a, b, None, part.scale) or ZERO, found.way)), part.model
    datums = part.surface_names(name for datum in model.datums for name in datum.faces)

    def rank(name: str) -> tuple[bool, bool, float]:
        rim = model.outline(name) if model.outline else ()
        reach = max((norm(sub(point, rim[0])) for point in rim), default=0.0)
        return (
            part.surface_names([name]) <= datums,
            part.scale.parallel(model.faces[name].direction, found.way),
            round(reach, 3),
        )

    planes = (
        n for n, face in model.faces.items() if face.type is Surface.PLANE and part.scale.square(face.direction, turn)
    )
    return max(planes, key=rank, default=None)


def admits(value: SizeValue, modelled: float, slack: float) -> bool:
    """Parts are modelled at the nominal, or anywhere within the limits."""
    upper, lower = value.bounds
    within = (upper is None or modelled <= upper + slack) and (lower is None or modelled >= lower - slack)
    return abs(modelled - value.nominal) <= slack or (within and (upper, lower) != (None, None))


def fitting(value: SizeValue, options: Sequence[Distance], slack: float) -> list[Distance]:
    """Those that have the nominal, or else those within the limits."""
    exact = [each for each in options if abs(each.value - value.nominal) <= slack and not value.as_limits]
    return exact or [each for each in options if admits(value, each.value, slack)]


def successor(old: Distance, options: Sequence[Distance]) -> Distance | None:
    """The same distance after an edit. A near side becomes the far one if the other end passes the axis."""

    def same(new: Distance) -> bool:
        if [m.kind for m in new.ends.members] != [m.kind for m in old.ends.members]:
            return False
        turns = [dot(a, b) for a, b in zip(old.legs, new.legs, strict=True)]
        if old.direction is None or new.direction is None:
            return old.direction is new.direction and turns[0] * turns[1] > 0
        if not any(isinstance(end.element, Plane) for end in old.ends.members):
            return new.names == old.names
        return all(turn > 0 or not (norm(a) or norm(b)) for turn, a, b in zip(turns, old.legs, new.legs, strict=True))

    found = list(filter(same, options))
    return found[0] if len(found) == 1 else None
