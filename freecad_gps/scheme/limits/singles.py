"""A scheme's dimensions one feature at a time, with the limits that the general tolerance gives them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...check.part import ResolvedPart
from ...check.sizes.general import around, length_grade, linear_deviation
from ...check.sizes.judging import SizeResult, judge_size
from ...model.callouts import Size
from ...model.faces import Surface
from ...model.hole_callout import Role as Number
from ...model.size import NOMINAL_DECIMALS, SizeValue, parse_size
from ...satt.vectors import Vec, cross, norm, sub, unit
from ...standards.general_limits import angle_deviation
from ..dimensions import Dimension, Role, Scheme
from ..numbering import is_characteristic

Faces = tuple[str, ...]


@dataclass(frozen=True)
class Swing:
    """The angle about a hub from a guide, which is a hole or a plane, to a hole."""

    hub: Faces
    guide: Faces
    hole: Faces

    @property
    def faces(self) -> Faces:
        return (*self.hub, *self.guide, *self.hole)

    def arm(self, part: ResolvedPart, faces: Faces) -> Vec:
        """From the hub's axis to a hole's."""
        point = part.model.faces[faces[0]].point
        return sub(point, part.model.faces[self.hub[0]].element.nearest(point))

    def tangent(self, part: ResolvedPart, faces: Faces) -> Vec:
        return unit(cross(part.model.faces[self.hub[0]].direction, self.arm(part, faces)))


@dataclass(frozen=True)
class Single:
    """One of the dimensions that a count stands for, as a size of its own."""

    size: Size
    on_circle: bool = False  # it is a hole's distance from the hub, and the limits are those of twice that
    swing: Swing | None = None


def singles_of(dimension: Dimension) -> list[Single]:
    """A callout that has its count in its text stays whole."""
    size, turn = dimension.callout, dimension.turn
    assert isinstance(size, Size)
    found = []
    for faces in (size.faces, *dimension.repeats):
        swing = None
        if turn:
            others = tuple(name for name in faces if name not in turn.hub)
            swing = Swing(turn.hub, others[: len(turn.guide)], others[len(turn.guide) :])
        on_circle = dimension.role is Role.BOLT_CIRCLE
        found.append(
            Single(replace(size, faces=faces, direction=None if on_circle else size.direction), on_circle, swing)
        )
    return found


def plain_sizes(part: ResolvedPart, size: Size) -> Iterator[Size]:
    """The size itself; or of a hole's callout, the diameters and the depths of flat floors."""
    if not (found := part.expansion(size)):
        yield size
        return
    yield from found.diameters
    for element in (each for each in found.elements if each.role in (Number.DEPTH, Number.COUNTERBORE_DEPTH)):
        for place in (each for each in element.places if each.faces and each.end and each.end.faces):
            faces = (*place.end.faces, *place.faces) if place.end else ()
            if all(part.model.faces[name].type is Surface.PLANE for name in faces):
                yield replace(size, faces=faces, text=str(element.value))


def singles(part: ResolvedPart, scheme: Scheme) -> list[Single]:
    """All that the general tolerance limits, in a form that needs no solid."""
    every = (each for own in filter(is_characteristic, scheme.every_dimension) for each in singles_of(own))
    stated = (replace(each, size=size) for each in every for size in plain_sizes(part, each.size))
    return [*stated, *map(Single, scheme.implied)]


def limited(part: ResolvedPart, single: Single) -> SizeResult:
    """The judged size. That of a bolt circle has the value and the limits of its diameter."""
    if single.swing:
        value, arm = parse_size(single.size.text), norm(single.swing.arm(part, single.swing.hole))
        return SizeResult(single.size, (), around(value, angle_deviation(arm, length_grade(part.model))), value)
    result = judge_size(part, single.size)
    if not (single.on_circle and result.distance):
        return result
    value = SizeValue(round(2 * result.distance.value, NOMINAL_DECIMALS), "Ø")
    return replace(result, value=value, limits=around(value, linear_deviation(part.model, value.nominal)))


def swing_deviation(part: ResolvedPart, swing: Swing) -> float | None:
    """The ± in degrees of an angle that is not stated: the class's, but no more than its circle's diameter has."""
    arm = norm(swing.arm(part, swing.hole))
    linear = linear_deviation(part.model, 2 * arm)
    found = (angle_deviation(arm, length_grade(part.model)), linear and math.degrees(linear / arm))
    return min(filter(None, found), default=None)
