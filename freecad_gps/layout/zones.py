"""The shape of a frame's tolerance zone, enlarged so that it can be seen."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ..check.features import Kind, Member
from ..check.frames import FrameResult
from ..model.geometry import Geometry
from ..satt.elements import Line, Plane
from ..satt.vectors import Vec, Z, across, add, cross, dot, norm, ring, squares, sub, unit

_SIDES = 24


def zone_triangles(
    result: FrameResult, geometry: Geometry, mesh: Callable[[str], Sequence[Vec]], width: float
) -> list[Vec]:
    """The bounds of the zone as if its value were `width`, as triangles given three corners by three."""
    if not result.frame or not result.feature:
        return []
    corners: list[Vec] = []
    for member in result.feature.members:
        if member.kind is Kind.CENTRE and result.frame.zone == "SØ":
            corners += _ball(member.element.point, width / 2)
        elif member.kind in (Kind.AXIS, Kind.CENTRE):
            start, end = _extent(member, geometry, width, _datum_direction(result))
            if result.frame.zone:
                corners += _tube([(start, width / 2), (end, width / 2)], unit(sub(end, start)))
            else:
                corners += _slab(start, end, _width_direction(result, member), width)
        else:
            corners += _skins(member, geometry, mesh, width)
    return corners


def _datum_direction(result: FrameResult) -> Vec:
    axes = result.system.axes if result.system else ()
    return axes[0].direction if axes else Z


def _extent(member: Member, geometry: Geometry, width: float, otherwise: Vec) -> tuple[Vec, Vec]:
    if not isinstance(member.element, Line):
        return add(member.element.point, otherwise, -width), add(member.element.point, otherwise, width)
    axis = member.element
    levels = [dot(sub(spot.point, axis.point), axis.direction) for face in member.faces for spot in geometry.rim(face)]
    return add(axis.point, axis.direction, min(levels)), add(axis.point, axis.direction, max(levels))


def _width_direction(result: FrameResult, member: Member) -> Vec:
    """Across two planes that hold an axis or a centre: where the datums control it."""
    own = member.element.direction if isinstance(member.element, Line) else None
    for datum in result.system.datums if result.system else ():
        for element in datum.directions:
            if isinstance(element, Plane):
                side = across(element.direction, own) if own else element.direction
            else:
                side = cross(element.direction, own) if own else Z
                side = (
                    side
                    if own and norm(side) > 1e-6
                    else across(sub(member.element.point, element.point), element.direction)
                )
            if norm(side) > 1e-6:
                return unit(side)
    return squares(own or Z)[0]


def _quad(a: Vec, b: Vec, c: Vec, d: Vec) -> list[Vec]:
    return [a, b, c, a, c, d]


def _tube(rings: Sequence[tuple[Vec, float]], direction: Vec) -> Iterator[Vec]:
    grid = [ring(at, direction, radius, _SIDES) for at, radius in rings]
    for one, other in pairwise(grid):
        for step in range(_SIDES):
            yield from _quad(one[step - 1], one[step], other[step], other[step - 1])


def _ball(centre: Vec, radius: float) -> Iterator[Vec]:
    angles = [step * math.pi / 12 for step in range(13)]
    return _tube([(add(centre, Z, radius * math.cos(a)), radius * math.sin(a)) for a in angles], Z)


def _slab(start: Vec, end: Vec, normal: Vec, width: float) -> Iterator[Vec]:
    middle, half = add(start, sub(end, start), 0.5), norm(sub(end, start)) / 2
    length = across(sub(end, start), normal)
    u = unit(length) if norm(length) > 1e-6 * half else squares(normal)[0]
    for side in (-0.5, 0.5):
        at = add(middle, normal, side * width)
        a, b, c, d = (
            add(add(at, u, i * half), cross(normal, u), j * width) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))
        )
        yield from _quad(a, b, c, d)


def _skins(member: Member, geometry: Geometry, mesh: Callable[[str], Sequence[Vec]], width: float) -> Iterator[Vec]:
    """Two copies of the faces, one on each side. For a median plane, of one wall moved onto it."""
    for name in member.sides[0]:
        fallback, normals = geometry.inside(name)[0].normal, {}
        for corner in set(mesh(name)):
            normal = member.face.normal_at(corner)
            spot = None if normal else geometry.spot(name, corner)
            normals[corner] = normal or (spot.normal if spot else fallback)
        for side in (-0.5, 0.5):
            for corner in mesh(name):
                point = member.element.nearest(corner) if member.kind is Kind.MEDIAN else corner
                yield add(point, normals[corner], side * width)
