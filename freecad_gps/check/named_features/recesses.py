"""Finds slots, keyways, pockets and grooves: two walls that face each other, and what joins them."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...model.faces import Surface
from ...satt.vectors import Vec, cross, dot, perpendicular_basis, sub, unit
from .surfaces import Faces, Surfaces, joined
from .whole import FeatureKind

_STEPS = 4  # from wall to wall: a fillet, the floor, a fillet and the wall
_BUSY = 24  # neighbours; a face that has more, and does not touch the wall, is no part of its slot
_OVER = 0.6  # of the smaller wall, lies opposite the other
_LIKE_WALLS = 0.2  # a wall has at least this share of the other's area
_LONG = 2.5  # widths; a shorter recess that is closed all round is a pocket
_SHALLOW = 8.0  # depths; a wider recess is only a lowered face


class Recess(NamedTuple):
    kind: FeatureKind
    walls: tuple[Faces, Faces]
    width: float
    floor: Faces
    ends: tuple[Faces, ...]
    seat: Faces
    own: tuple[Faces, ...]  # the surfaces on which a click means it


def grooves(part: Surfaces) -> Iterator[Recess]:
    """The shoulder beside a relief groove is its wall, but stays a feature of its own."""
    for floor in filter(part.goes_round, part.all):
        axis = part.face(floor)
        planes = [s for s in part.around(floor) if part.is_plane(s)]
        planes = [s for s in planes if part.scale.parallel(part.face(s).direction, axis.direction)]
        walls = [s for s in planes if part.heights(floor, part.face(s))[0] > -part.slack]
        if len(walls) != 2 or dot(part.face(walls[0]).direction, part.face(walls[1]).direction) > 0:
            continue
        radius, width = axis.radius or 0.0, _gap(part, walls[0], walls[1])
        depths = [abs(part.radii(wall, axis)[not axis.internal] - radius) for wall in walls]
        if width <= min(radius, _SHALLOW * max(min(depths), 0.5)):
            own = [wall for wall, depth in zip(walls, depths, strict=True) if depth <= 1.5 * min(depths)]
            blends = [s for s in part.beside(floor) if part.is_turned_blend(s)]
            yield Recess(FeatureKind.GROOVE, (walls[0], walls[1]), width, floor, (), (), (floor, *own, *blends))


def slots(part: Surfaces, taken: Collection[str]) -> list[Recess]:
    """The narrowest first, so that a slot's square ends are not taken for a wider one."""
    found: dict[frozenset[Faces], Recess] = {}
    paired: set[Faces] = set()
    for wall in (s for s in part.all if part.is_plane(s) and s[0] not in taken):
        if wall not in paired and (recess := _slot_at(part, wall, taken)):
            found[frozenset(recess.walls)] = recess
            paired.update(recess.walls)
    slits = (slit for bore in filter(part.goes_round, part.all) for slit in _slits(part, bore))
    return [*sorted(found.values(), key=lambda recess: round(recess.width, 6)), *slits]


def _slits(part: Surfaces, bore: Faces) -> Iterator[Recess]:
    """The cut through a clamp has no floor, so only the bore joins its walls."""
    axis = part.face(bore)
    planes = [s for s in part.beside(bore) if part.is_plane(s)] if axis.internal else []
    heights = {s: dot(sub(axis.point, part.face(s).point), part.face(s).direction) for s in planes}
    walls = [s for s in planes if part.scale.square(part.face(s).direction, axis.direction)]
    walls = [s for s in walls if part.slack < heights[s] < (axis.radius or 0.0) / 2]
    sides: dict[object, list[Faces]] = {}
    for wall in walls:
        sides.setdefault(part.plane_key(wall), []).append(wall)
    if len(sides) == 2:
        one, other = map(joined, sides.values())
        if dot(part.face(one).direction, part.face(other).direction) < -1 + 1e-8:
            yield Recess(FeatureKind.SLOT, (one, other), _gap(part, one, other), (), (), (), (one, other))


def _gap(part: Surfaces, wall: Faces, other: Faces) -> float:
    return dot(sub(part.face(other).point, part.face(wall).point), part.face(wall).direction)


def _slot_at(part: Surfaces, wall: Faces, taken: Collection[str]) -> Recess | None:
    face = part.face(wall)
    reached, edge, opposite = {wall: 0}, [wall], list[Faces]()
    for step in range(1, _STEPS + 1):
        fresh = dict.fromkeys(s for each in edge for s in part.beside(each) if s not in reached and s[0] not in taken)
        edge = []
        for surface in (s for s in fresh if _is_in_front(part, s, wall)):
            reached[surface] = step
            facing = part.is_plane(surface) and dot(part.face(surface).direction, face.direction) < -1 + 1e-8
            if facing:
                opposite.append(surface)
            elif step == 1 or len(part.beside(surface)) <= _BUSY:
                edge.append(surface)
    for other in sorted(opposite, key=lambda other: _gap(part, wall, other))[:3]:
        width = _gap(part, wall, other)
        between = [s for s, step in reached.items() if 0 < step <= 2 and s not in opposite]
        between += [s for s in part.beside(other) if s in reached and s not in between]
        between = [s for s in between if part.heights(s, face)[1] <= width + part.slack]
        if between and (recess := _recess(part, (wall, other), width, between)):
            return recess
    return None


def _is_in_front(part: Surfaces, surface: Faces, wall: Faces) -> bool:
    face = part.face(wall)
    points = part.points(surface)
    few = points[:: 1 + len(points) // 32]  # they rule out a face with a thousand slots in it
    if ((few - face.point) @ face.direction).min() < -part.slack:
        return False
    low, high = part.heights(surface, face)
    return low >= -part.slack and high > part.slack and not part.goes_round(surface)


def _ways(part: Surfaces, normal: Vec, between: list[Faces]) -> tuple[Vec, Vec]:
    others = (part.face(surface).direction for surface in between)
    first = next((way for way in others if part.scale.square(way, normal)), perpendicular_basis(normal)[0])
    return first, unit(cross(normal, first))


def _recess(part: Surfaces, walls: tuple[Faces, Faces], width: float, between: list[Faces]) -> Recess | None:
    normal = part.face(walls[0]).direction
    spans = [[part.span(wall, way) for way in _ways(part, normal, between)] for wall in walls]
    shared = [max(min(a[1], b[1]) - max(a[0], b[0]), 0.0) for a, b in zip(*spans, strict=True)]
    areas = sorted((u[1] - u[0]) * (v[1] - v[0]) for u, v in spans)
    if shared[0] * shared[1] <= max(_OVER * areas[0], _LIKE_WALLS * areas[1]):
        return None
    flats = [s for s in between if part.is_plane(s) and part.scale.square(part.face(s).direction, normal)]
    rounds = [s for s in between if part.face(s).type is Surface.CYLINDER and part.face(s).internal]
    rounds = [s for s in rounds if abs(2 * (part.face(s).radius or 0.0) - width) <= part.slack]
    closing = [s for s in flats if any(dot(part.face(s).direction, part.face(o).direction) < -0.99 for o in flats)]
    floors = [s for s in flats if s not in closing and part.length(s, normal) > width / 2]
    floor = max(floors, key=lambda s: part.length(s, cross(normal, part.face(s).direction)), default=())
    ends = tuple(s for s in (*rounds, *flats) if s != floor)
    if seat := _keyed_seat(part, walls, width, floor, between):
        return Recess(FeatureKind.KEYWAY, walls, width, floor, ends, seat, (*walls, *between))
    if not rounds and (width > 2 * max(shared) or width > _SHALLOW * min(shared)):
        return None
    if closing and max(shared) < _LONG * width:
        return Recess(FeatureKind.POCKET, walls, width, floor, (), (), walls)
    return Recess(FeatureKind.SLOT, walls, width, floor, ends, (), (*walls, *between))


def _keyed_seat(part: Surfaces, walls: tuple[Faces, Faces], width: float, floor: Faces, between: list[Faces]) -> Faces:
    """The longest cylinder that both walls are cut in, along its axis and not through it."""
    wall = part.face(walls[0])
    milled = [s for s in between if part.face(s).type is Surface.CYLINDER]  # the floor for a Woodruff key
    bottom = floor or next((s for s in milled if part.scale.parallel(part.face(s).direction, wall.direction)), ())

    def is_keyed(seat: Faces) -> bool:
        face = part.face(seat)
        centred = abs(dot(sub(face.point, wall.point), wall.direction) - width / 2) <= part.slack
        along = all(part.scale.square(face.direction, part.face(s).direction) for s in (walls[0], bottom))
        return centred and along and width < 1.2 * (face.radius or 0.0) and seat in part.beside(walls[1])

    seats = [s for s in part.beside(walls[0]) if bottom and part.goes_round(s) and is_keyed(s)]
    return max(seats, key=lambda s: part.length(s, part.face(s).direction), default=())
