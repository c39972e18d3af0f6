"""Turns ± distances and angles between two ends into constraints."""

import math
from dataclasses import replace

import numpy as np

from ...check.features import Kind, Member
from ...check.sizes.distances import Distance
from ...check.sizes.judging import SizeResult
from ...model.faces import Surface
from ...satt.elements import Line, Plane, Point, parallel
from ...satt.space import Array
from ...satt.vectors import Vec, cross, dot, mul, norm, perpendicular_basis, sub, unit, vec
from . import form_errors
from .bodies import Body, Faces
from .linear_forms import Constraint, Form
from .probes import Probes
from .sizes import middle_and_width, within


def _shares(body: Body, end: Member, way: Vec) -> list[tuple[tuple[str, ...], Vec]]:
    """The surfaces that place an end. Its move along `way` is the sum of their moves along these vectors."""
    if end.kind is Kind.LINE:
        normals = np.array([body.face(side[0]).direction for side in end.sides])
        weights = np.linalg.lstsq(normals.T, np.array(way), rcond=None)[0]
        return [(side, vec(weight * own)) for side, weight, own in zip(end.sides, weights, normals, strict=True)]
    if end.kind is Kind.POINT:
        axis, normal = (body.face(side[0]).direction for side in end.sides)
        flat = mul(normal, dot(way, axis) / dot(normal, axis))
        return [(end.sides[0], sub(way, flat)), (end.sides[1], flat)]
    sides = [body.surfaces(side) for side in end.sides]
    return [(faces, mul(way, 1 / len(sides) / len(own))) for own in sides for faces in own]


def _moves(body: Body, end: Member, points: Array, way: Vec) -> Form:
    forms = (Probes.on(body.node(faces), points, along).form for faces, along in _shares(body, end, way))
    return sum(forms, Form({}, len(points)))


def _places(body: Body, end: Member) -> Array:
    """The points that bound an end."""
    if isinstance(end.element, Point):
        return np.array([end.element.point])
    if isinstance(end.element, Plane):
        return np.array([end.element.nearest(vec(point)) for point in body.hull(end.sides[0])])
    along = (body.outline(end.sides[0]) - end.element.point) @ end.element.direction
    return np.asarray(end.element.point + np.outer([along.min(), along.max()], end.element.direction))


def _lengths(body: Body, found: Distance, guide: Faces | None) -> tuple[Form, Form, Array]:
    """How much longer it is at most and at least, all over its smaller end."""
    a, b = ends = found.ends.members
    places = [_places(body, end) for end in ends]
    sizes = [
        (end.kind is Kind.PLANE, isinstance(end.element, Plane), round(float(np.linalg.norm(np.ptp(own, axis=0))), 4))
        for end, own in zip(ends, places, strict=True)
    ]
    points = places[small := int(sizes[1] <= sizes[0])]
    one, other = a.element, b.element
    if isinstance(one, Line) and isinstance(other, Line) and not parallel(one, other, body.part.scale):
        normal = cross(other.direction, found.way)  # they have a distance only where they pass each other
        step = dot(sub(other.point, one.point), normal) / dot(one.direction, normal)
        points = np.array([one.point]) + step * np.array(one.direction)
    # An edge moves with its two planes where it lies, however they tilt.
    on = [
        np.array([e.element.nearest(vec(point)) for point in points]) if e.kind is Kind.LINE else points for e in ends
    ]
    most = least = _moves(body, b, on[1], found.way) - _moves(body, a, on[0], found.way)
    if guide:  # each end moves where it is, as seen from the plane that gives the direction
        own = [np.array([end.element.nearest(vec(point)) for point in points]) for end in ends]
        frames = [Probes.on(body.node(guide), each, found.way).form for each in own]
        most = least = _moves(body, b, own[1], found.way) - frames[1] - _moves(body, a, own[0], found.way) + frames[0]
    for index, end in enumerate(ends):
        if found.growth(index) and (growth := body.growth(end.faces)):
            grown = Form.of(growth, np.full(len(points), found.growth(index) * (-1.0 if end.internal else 1.0)))
            most, least = most + grown, least + grown
        if index == small and end.kind is Kind.AXIS and len(points) > 1 and not end.sides[1:]:  # each section counts
            bend = form_errors.repeated(form_errors.bend_along(body, end.faces, found.way), len(points))
            most, least = most + bend, least - bend
        if end.kind is Kind.PLANE:  # its node lies on its high points, and it is measured anywhere in its depth
            sunk = form_errors.repeated(form_errors.depth(body, end.faces), len(points))
            lessens = (dot(end.face.direction, found.way) > 0) == bool(index)
            most, least = (most - sunk, least) if lessens else (most, least + sunk)
    return most, least, points


def _opening(body: Body, found: Distance, lever: float) -> Form:
    """By how much an angle opens, times the lever. A line that is square to a plane can lean either way."""
    a, b = found.ends.members
    assert not isinstance(a.element, Point) and not isinstance(b.element, Point)
    u, v = found.legs
    if type(a.element) is not type(b.element):
        u, v = a.element.direction, b.element.direction
        v = mul(v, math.copysign(1, dot(u, v)) * (1 if found.value > 90 else -1))
    turns = [unit(cross(u, v))] if norm(cross(u, v)) > body.part.scale.angle else perpendicular_basis(u)
    forms = []
    for turn in turns:
        own = []
        for end in (a, b):
            assert not isinstance(end.element, Point)
            along, swept = end.element.direction, cross(turn, end.element.direction)
            arm, way = (swept, mul(along, -1)) if isinstance(end.element, Plane) else (along, swept)
            moves = _moves(body, end, end.element.point + np.outer([0, lever], arm), way)
            own.append(moves[[1]] - moves[[0]])
        forms.append(own[1] - own[0])
    return Form.stack(forms)


def add_distance(body: Body, result: SizeResult, guide: Faces | None = None) -> bool:
    """Adds the constraints of a ± distance or angle. Returns False for one that has no place in the model."""
    found, (middle, width) = result.distance, middle_and_width(body, result)
    assert found and result.value
    if any(
        end.kind is Kind.POINT and body.face(end.sides[-1][0]).type is not Surface.PLANE for end in found.ends.members
    ):
        return False
    if body.component.perfect:
        return True
    side, offset = result.value.side, replace(width, value=middle - found.value, width=False)
    if found.direction is None:
        lever, points = body.part.scale.radius, body.outline(result.callout.faces)
        off = _opening(body, found, lever).plus(offset, -math.radians(lever))
        rows = within(off, side).plus(width, -math.radians(lever) / 2)
        body.constraints.append(Constraint(rows, points, width))
        return True
    most, least, points = _lengths(body, found, guide)
    for form, sign, open_ in ((most, 1.0, "min"), (least, -1.0, "max")):
        if side != open_:
            body.constraints.append(Constraint((form.plus(offset, -1.0) * sign).plus(width, -0.5), points, width))
    return True
