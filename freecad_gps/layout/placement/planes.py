"""Chooses annotation planes: the directions from which callouts read best."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...check.features import Kind
from ...model.faces import Surface
from ...model.geometry import Geometry
from ...satt.vectors import Vec, add, cross, dot, mul, norm, perpendicular_basis, unit
from .attachment.finder import AttachmentFinder
from .attachment.visible_points import EDGE_ON, HIDDEN
from .callout_groups import CalloutGroup
from .view import View, standard_normals

_NEW_VIEW = 1.5
_OBLIQUE = 2.0
_LEGIBLE = 0.4  # the least cosine between a plane's normal and the way to the eye
_ILLEGIBLE = 4 * HIDDEN


def same_direction(a: Vec, b: Vec) -> bool:
    return dot(a, b) > 0 and norm(cross(a, b)) < EDGE_ON


def rank_in(group: CalloutGroup, geometry: Geometry, view: View) -> int | None:
    """How poorly a view shows a callout group, from CLEAR up; None if its callouts would not mean the same there."""
    finder = AttachmentFinder(geometry, view)
    if not (attachments := finder.best(group)):
        return None
    ranks = [attachment.rank for attachment in attachments]
    for index in other_members(group, attachments[0].member):
        if not (further := finder.further(group, index)):
            return None
        ranks.append(further.rank)
    return max(ranks)


def other_members(group: CalloutGroup, led: int) -> list[int]:
    """The indices of the feature's members, other than `led`, that need a leader of their own."""
    if group.datums and not (group.size or group.frames) and all(datum.targets for datum in group.datums):
        return []  # its targets show where it is
    spanned = group.exact or (group.span and group.feature.kinds == {Kind.PLANE})
    return (
        []
        if group.counted or spanned or group.scope.extent or group.scope.between or group.scope.restriction
        else [i for i in range(len(group.feature.members)) if i != led]
    )


def oblique_normals(group: CalloutGroup, geometry: Geometry) -> Iterator[Vec]:
    """Directions along and square to the feature, for one that lies askew in its part."""
    faces = [member.face for member in group.feature.members]
    direction = faces[0].direction
    if faces[0].type in (Surface.FREEFORM, Surface.SPHERE) and not faces[0].has_axis:
        direction = geometry.inside(group.face)[0].normal
    along = [direction, *(aspect.direction for aspect in group.aspects if aspect.along)]
    others = (faces[-1].direction, *(aspect.direction for aspect in group.aspects[:3]), *geometry.axes)
    sides = [unit(side) for other in others if norm(side := cross(direction, other)) > 0.05]
    yield from (mul(way, sense) for way in along + sides for sense in (1, -1))
    yield perpendicular_basis(direction)[0]


def _suits_in_space(group: CalloutGroup, geometry: Geometry, normal: Vec) -> bool:
    return bool(AttachmentFinder(geometry, View.facing(normal, geometry.axes), pinned=True).best(group))


def is_legible(normal: Vec, eye: Vec) -> bool:
    """From behind too, as the lettering turns."""
    return abs(dot(normal, eye)) >= _LEGIBLE


def _normals_near(group: CalloutGroup, eye: Vec) -> list[Vec]:
    """Those of planes along the feature that face the eye, or half so: a keyway may break the outline in one."""
    along = group.feature.members[0].face.direction
    if norm(side := cross(along, eye)) < EDGE_ON:
        return []
    front = unit(cross(side, along))
    return [unit(add(front, unit(side), turn)) for turn in (0, 0.6, -0.6, 1, -1)]


def drop_illegible_planes(groups: Sequence[CalloutGroup], eye: Vec | None) -> None:
    """A new callout turns the group that it joins, if that is seen edge-on and has not been dragged."""
    for group in groups:
        joined = any(callout.plane is None for callout in group.callouts) and not (group.offset or group.bound)
        if eye and joined and group.plane and not is_legible(group.plane, eye):
            group.plane = None


def choose_plane(group: CalloutGroup, geometry: Geometry, in_use: Sequence[Vec], eye: Vec | None = None) -> Vec | None:
    """The normal of the best annotation plane for a group. One in use wins over an equally good new one.

    One that is legible from the direction `eye` wins over all others, unless the plane is part of the meaning.
    """
    standard = list(standard_normals(geometry.axes).values())
    options = [(0.1 * index, normal) for index, normal in enumerate(standard)]
    options += [(_OBLIQUE, normal) for normal in (*in_use, *oblique_normals(group, geometry))]
    options += [(2 * _OBLIQUE, normal) for normal in (_normals_near(group, eye) if eye and not group.bound else ())]
    priced = [(cost + (0 if any(same_direction(n, u) for u in in_use) else _NEW_VIEW), n) for cost, n in options]
    if eye and not group.bound:
        priced = [(cost + _ILLEGIBLE * (not is_legible(n, eye)), n) for cost, n in priced]
    best: tuple[float, Vec] | None = None
    for cost, normal in sorted(priced, key=lambda option: option[0]):
        if best and cost >= best[0]:
            break
        if _suits_in_space(group, geometry, normal):
            rank = rank_in(group, geometry, replace(View.facing(normal, geometry.axes), to_hidden=True))
            cost += 3 * HIDDEN if rank is None else rank
            best = (cost, normal) if best is None or cost < best[0] else best
    if best is None and (group.aspects or group.linewise):  # a frame that contradicts its feature is shown all the same
        group.aspects, group.linewise = (), False
        return choose_plane(group, geometry, in_use, eye)
    return best[1] if best else None


def assign_planes(
    groups: Sequence[CalloutGroup], geometry: Geometry, used: Sequence[Vec] = (), eye: Vec | None = None
) -> None:
    """Gives a plane to each group that has none, or whose own no longer suits its feature."""
    for group in groups:
        if group.plane and not _suits_in_space(group, geometry, group.plane):
            group.plane = None
    in_use = list(dict.fromkeys([*used, *(group.plane for group in groups if group.plane)]))
    # Derived features have the fewest good directions, so they choose first.
    for group in sorted(groups, key=lambda group: not group.feature.derived):
        if group.plane is None:
            group.plane = choose_plane(group, geometry, in_use, eye)
            if group.plane and group.plane not in in_use:
                in_use.append(group.plane)
