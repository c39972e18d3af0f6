"""Theoretically exact dimensions: what one measures, and which ones a frame needs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..i18n import tr
from ..model.callouts import ExactDimension
from ..model.notation import MILLIMETRES, Numbers
from ..model.size import NOMINAL_DECIMALS
from ..satt.elements import Element, Line, Plane, Point, parallel, square
from ..satt.scale import Scale
from ..satt.vectors import Vec, cross, dot, norm, sub, unit, upright
from ..standards.characteristics import Characteristic as C
from ..standards.characteristics import Family
from .features import Feature, Kind, Member, require_faces
from .findings import Code, Finding, Judged, Unusable
from .frames import FrameResult
from .part import ResolvedPart

_ENDS = {Kind.PLANE, Kind.MEDIAN, Kind.AXIS, Kind.CENTRE}


@dataclass(frozen=True)
class Exact:
    """A distance along `direction`, or an angle if that is None."""

    ends: Feature  # of two members
    value: float
    direction: Vec | None

    def text(self, numbers: Numbers = MILLIMETRES) -> str:
        value = round(self.value, NOMINAL_DECIMALS)
        return numbers.length(value) if self.direction else numbers.number(value) + "°"


@dataclass(frozen=True)
class DimensionResult(Judged):
    callout: ExactDimension
    findings: tuple[Finding, ...] = ()
    exact: Exact | None = None

    @property
    def text(self) -> str:
        return self.exact.text() if self.exact else "?"


def judge_dimension(part: ResolvedPart, dimension: ExactDimension) -> DimensionResult:
    try:
        return DimensionResult(dimension, exact=measure(part, dimension))
    except Unusable as problem:
        return DimensionResult(dimension, (problem.finding,))


def _end(part: ResolvedPart, faces: Sequence[str]) -> Member | None:
    feature = part.try_feature(faces, True) or part.try_feature(faces, False)
    return feature.members[0] if feature and not feature.is_group and feature.kinds <= _ENDS else None


def measure(part: ResolvedPart, dimension: ExactDimension) -> Exact:
    """The faces are those of one end, then those of the other. A median plane comes first."""
    faces = dimension.faces
    require_faces(part.model, faces)
    for cut in range(len(faces) - 1, 0, -1):
        a, b = _end(part, faces[:cut]), _end(part, faces[cut:])
        if a and b and (exact := _between(a, b, dimension.direction, part.scale)):
            return exact
    message = tr("An exact dimension needs two planes, axes or centres, with a distance or an angle between them.")
    raise Unusable(Code.DIMENSION_UNSUITABLE, message)


def _between(a: Member, b: Member, direction: Vec | None, scale: Scale) -> Exact | None:
    ends, one, other = Feature((a, b), False, scale), a.element, b.element
    if direction is None and not isinstance(one, Point) and not isinstance(other, Point):
        if type(one) is type(other) is Line and square(one, other, scale):
            direction = unit(cross(one.direction, other.direction))
        elif not parallel(one, other, scale):
            angle = math.degrees(math.acos(min(abs(dot(one.direction, other.direction)), 1.0)))
            return Exact(ends, angle if type(one) is type(other) else 90 - angle, None)
    if direction is None:
        larger, smaller = sorted((one, other), key=lambda element: [Plane, Line, Point].index(type(element)))
        gap = sub(smaller.point, larger.nearest(smaller.point))
        direction = unit(gap) if norm(gap) > scale.length else None
    if direction is None or not all(_fixed_along(element, direction, scale) for element in (one, other)):
        return None
    value = abs(dot(sub(other.point, one.point), direction))
    return Exact(ends, value, upright(direction)) if value > scale.length else None


def _fixed_along(element: Element, direction: Vec, scale: Scale) -> bool:
    """Whether the whole element lies at one place along a direction."""
    test = scale.parallel if isinstance(element, Plane) else scale.square
    return isinstance(element, Point) or test(element.direction, direction)


def needed_by(part: ResolvedPart, result: FrameResult, axes: Sequence[Vec]) -> list[ExactDimension]:
    """The dimensions that a frame needs and the part lacks. Zero and right angles go without saying."""
    known = {_meaning(found.exact) for d in part.model.dimensions if (found := judge_dimension(part, d)).exact}
    needed = []
    for a, b, direction in _candidates(result, axes):
        exact = _between(a, b, direction, part.scale) if {a.kind, b.kind} <= _ENDS else None
        if exact and _meaning(exact) not in known and (exact.direction or abs(exact.value - 90) > 1e-3):
            known.add(_meaning(exact))
            first, second = (b, a) if b.kind is Kind.MEDIAN else (a, b)
            needed.append(ExactDimension(id="", faces=first.faces + second.faces, direction=direction))
    return needed


def _meaning(exact: Exact | None) -> object:
    """Two dimensions say the same if they lie between the same two places along one direction."""
    if exact is None or exact.direction is None:
        return exact and exact.ends.faces
    places = sorted(round(dot(member.element.point, exact.direction), 3) + 0.0 for member in exact.ends.members)
    return (*places, *(round(x, 4) + 0.0 for x in exact.direction))


def _candidates(result: FrameResult, axes: Sequence[Vec]) -> Iterator[tuple[Member, Member, Vec | None]]:
    if not (result.frame and result.feature and result.system):
        return
    symbol, members, system = result.frame.characteristic, result.feature.members, result.system
    locates = symbol is C.POSITION or symbol.family is Family.PROFILE
    turns = any(motion.kind == "rotation" for motion in system.free)
    for step in system.acting if locates or symbol is C.ANGULARITY else ():
        datum = step.last.feature.members[0]
        slides = [motion.direction for motion in step.locked if motion.kind == "translation"]
        for member in members:
            if locates:  # about an axis that nothing clocks, only the radius is held
                yield from ((datum, member, d) for d in ([None] if turns and len(slides) > 1 else slides))
            angle = _between(datum, member, None, system.scale)
            if angle and angle.direction is None and step is system.acting[0]:
                yield datum, member, None
    if (
        locates
        and result.frame.grouping == "CZ"
        and result.control
        and result.control.located < result.feature.space.force_rank + turns
    ):
        yield from ((members[0], member, axis) for member in members[1:] for axis in axes)
