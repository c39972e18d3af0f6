"""Joints that a solid's shape suggests: evident roles, bolt patterns, and long or short fits with their shoulders."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..check.frame_choice import usual_feature
from ..check.named_features import name_of
from ..check.part import ResolvedPart
from ..i18n import tr
from ..joints.by_role.neighbours import Neighbours
from ..joints.roles import Role, evident_roles, role_joint
from ..model.faces import Surface
from ..model.geometry import Round
from ..model.joints import Joint, Ranks
from ..model.notation import write_number
from ..satt.elements import coincide, distance
from ..satt.vectors import Vec, dot, mean, sub, upright
from ..standards.machine_elements import DOWELS
from ..standards.screws import SCREWS
from .solid import Solid

LONG_FIT = 0.8  # diameters; from this length on, a cylinder orients a part better than its shoulder


@dataclass(frozen=True)
class Suggestion:
    """A joint that the shape suggests, with the text that offers it to the user."""

    text: str
    joint: Joint
    further: tuple[Joint, ...] = ()  # that come with it

    @property
    def joints(self) -> tuple[Joint, ...]:
        return (self.joint, *self.further)


def _faces(rounds: Sequence[Round]) -> tuple[str, ...]:
    return tuple(name for each in rounds for name in each.faces)


def _area(solid: Solid, faces: Sequence[str]) -> float:
    return sum(solid.faces[name].area for name in faces)


def _span(solid: Solid, faces: Sequence[str], axis: Vec) -> float:
    levels = [dot(point, axis) for name in faces for point in solid.faces[name].outline]
    return max(levels) - min(levels)


def _around(solid: Solid, faces: Sequence[str]) -> set[str]:
    """The faces next to these, also across a chamfer or a fillet."""
    near = {other for name in faces for other in solid.neighbours[name]}
    blends = (name for name in near if solid.faces[name].surface.type in (Surface.CONE, Surface.REVOLUTION))
    return near.union(*(solid.neighbours[name] for name in blends))


def _seats(solid: Solid, rounds: Sequence[Round]) -> list[tuple[str, ...]]:
    """The planes across the axis that the rounds open into, each with the coplanar ones that they touch too."""
    near = _around(solid, _faces(rounds))
    surfaces = (solid.faces[name].surface for name in sorted(near, key=lambda name: int(name[4:])))
    planes = (
        s for s in surfaces if s.type is Surface.PLANE and solid.scale.parallel(s.direction, rounds[0].face.direction)
    )
    return list(dict.fromkeys(solid.whole(n for n in solid.faces_on(plane) if n in near) for plane in planes))


def _stands_out(solid: Solid, each: Round, seat: Sequence[str]) -> bool:
    """Whether it is on the open side of the plane, as a spigot or a recess is."""
    plane = solid.faces[seat[0]].surface
    return dot(sub(solid.faces[each.faces[0]].centroid, plane.point), plane.direction) > 0


def _centring(solid: Solid, holes: Sequence[Round], seat: Sequence[str], rounds: Sequence[Round]) -> Round | None:
    middle, near = mean([hole.face.point for hole in holes]), _around(solid, seat)
    found = (
        each
        for each in rounds
        if near.intersection(each.faces)
        and distance(middle, each.face.element) <= solid.scale.length
        and each not in holes
        and solid.scale.parallel(each.face.direction, holes[0].face.direction)
        and (each.face.internal or _stands_out(solid, each, seat))
    )
    return max(found, key=lambda each: (_stands_out(solid, each, seat), each.radius), default=None)


def _families(solid: Solid, rounds: Sequence[Round]) -> list[list[list[Round]]]:
    """Like rounds, and within those the coaxial ones."""
    families: dict[object, list[list[Round]]] = {}
    feet = {each.faces: each.face.element.nearest(solid.scale.centre) for each in rounds}
    for each in rounds:
        key = each.face.internal, round(each.radius, 3), tuple(round(x, 4) + 0.0 for x in upright(each.face.direction))
        lines = families.setdefault(key, [])
        near = (line for line in lines if math.dist(feet[line[0].faces], feet[each.faces]) < 10 * solid.scale.length)
        line = next((line for line in near if coincide(line[0].face.element, each.face.element, solid.scale)), None)
        if line is None:
            lines.append([each])
        else:
            line.append(each)
    return list(families.values())


def _holds_fastener(solid: Solid, hole: Round) -> bool:
    """No screw passes a blind hole, so one of a thread's or a dowel's size is not for clearance."""
    size, own = round(2 * hole.radius, 3), set(hole.faces)
    ends = (solid.whole([name]) for face in own for name in solid.neighbours[face] if name not in own)
    blind = any(own.union(end).issuperset(n for name in end for n in solid.neighbours[name]) for end in ends)
    return blind and (size in DOWELS or any(screw.has_core(size) or screw.size == size for screw in SCREWS))


def _pattern(part: ResolvedPart, solid: Solid, holes: Sequence[Round], rounds: Sequence[Round]) -> Iterator[Suggestion]:
    seats = [seat for seat in _seats(solid, holes) if all(_around(solid, h.faces) & set(seat) for h in holes)]
    size, holding = write_number(2 * holes[0].radius, 2), all(_holds_fastener(solid, hole) for hole in holes)
    for seat in sorted(seats, key=lambda seat: -_area(solid, seat))[:2]:
        centre = _centring(solid, holes, seat, rounds)
        ranks = (seat, *([centre.faces] if centre else []), _faces(holes))
        text = tr("Bolt pattern: {count}× Ø{size} on the {face}", count=len(holes), size=size, face=name_of(part, seat))
        yield Suggestion(text, Joint(tr("Bolts Ø{size}", size=size), ranks, "pressed" if holding else "helps"))


def _fit(part: ResolvedPart, solid: Solid, line: Sequence[Round]) -> Suggestion:
    seats, size = _seats(solid, line), write_number(2 * line[0].radius, 2)
    shoulders = [seat for seat in seats if any(_stands_out(solid, each, seat) for each in line)] or seats
    shoulder = max(shoulders, key=lambda seat: _area(solid, seat), default=())
    ranks = ranked(solid, tuple(rank for rank in (_faces(line), shoulder) if rank))
    names = {"feature": name_of(part, _faces(line)), "face": name_of(part, shoulder)}
    if not shoulder:
        text = tr("Fit: {feature}", feature=names["feature"])
    elif ranks[0] == shoulder:
        text = tr("Short fit: {face}, then {feature}", **names)
    else:
        text = tr("Long fit: {feature}, then {face}", **names)
    return Suggestion(text, Joint(tr("Fit Ø{size}", size=size), ranks))


def _roles(part: ResolvedPart) -> Iterator[Suggestion]:
    """All of them together come first. A shaft's two bearing seats are offered as one."""
    found = [(feature, role, role_joint(part, feature, role)) for feature, role in evident_roles(part)]
    joints = list({frozenset(joint.faces): joint for *_, joint in found}.values())
    if joints[1:]:
        yield Suggestion(tr("All {count} roles that the shape shows", count=len(joints)), joints[0], tuple(joints[1:]))
    seats = [joint for joint in joints if joint.role is Role.BEARING_SEAT]
    paired = len(seats) == 2 and part.feature([*seats[0].faces, *seats[1].faces], True).aligned
    if paired := paired and len({part.model.faces[seat.faces[0]].internal for seat in seats}) == 1:
        names = name_of(part, [*seats[0].faces, *seats[1].faces])
        yield Suggestion(tr("Bearing seats as A-B: {features}", features=names), seats[0], (seats[1],))
    for feature, role, joint in found:
        if joint in joints and not (paired and joint in seats):
            yield Suggestion(tr("{role}: {feature}", role=role.title, feature=feature.name), joint)


def suggestions(solid: Solid) -> list[Suggestion]:
    """The joints that a solid suggests: roles, then hole patterns, then fits, and the larger before the smaller."""
    part = ResolvedPart(solid.model())
    near = Neighbours(part)
    rounds = [r for r in solid.rounds if r.face.type is Surface.CYLINDER and usual_feature(part, r.faces).derived]
    rounds = [each for each in rounds if not near.is_land(each.faces)]
    patterns, fits = [], []
    for lines in sorted(_families(solid, rounds), key=lambda lines: -sum(_area(solid, _faces(line)) for line in lines)):
        holes = [line[0] for line in lines]
        if len(lines) > 1 and holes[0].face.internal and all(len(line) == 1 for line in lines):
            smaller = (r for r in rounds if r.face.internal and r.radius < holes[0].radius - solid.scale.length)
            if any(coincide(each.face.element, holes[0].face.element, solid.scale) for each in smaller):
                continue  # counterbores
            if found := list(_pattern(part, solid, holes, rounds)):
                patterns += found
                continue
        fits += [_fit(part, solid, line) for line in lines[:4]]
    return [*_roles(part), *patterns, *fits]


def ranked(solid: Solid, ranks: Ranks) -> Ranks:
    """Sorts a joint's groups of faces by precedence: a long fit, planes by area, short fits, then patterns."""

    def weight(faces: tuple[str, ...]) -> tuple[int, float]:
        first, *others = (solid.faces[name].surface for name in faces)
        if first.type is Surface.PLANE:
            return 1, -_area(solid, faces)
        if not first.has_axis or not all(coincide(first.element, other.element, solid.scale) for other in others):
            return 3, -_area(solid, faces)
        long = _span(solid, faces, first.direction) >= LONG_FIT * 2 * (first.radius or 0.0)
        return 0 if long else 2, -_area(solid, faces)

    return tuple(sorted(ranks, key=weight))
