"""Finds the features that are too small to dimension at a drawing's scale, and enlarges them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....check.features import Kind
from ....model.geometry import Geometry
from ....scheme.dimensions import Role
from ...placement.attachment.visible_points import HIDDEN
from ...placement.callout_groups import CalloutGroup
from ...placement.planes import rank_in
from ...placement.view import View, Window
from ..plans import SCALES

SMALL = 3.0  # on paper
_LEGIBLE = 2.0  # from here up, a step that has no small neighbour reads well in its view
_ENLARGED = 4.0  # the least that a detail makes of it
_RADII = (19.0, 36.0)  # of a detail on paper
_AROUND = 11.0  # what it shows beyond the features


class Detail(NamedTuple):
    base: int  # the index of the view that it enlarges
    view: View
    groups: tuple[CalloutGroup, ...]


def length_of(group: CalloutGroup) -> float | None:
    """The length of a distance or a width. A hole, a chamfer or a radius is stated well by a leader at any size."""
    if group.dimension and group.dimension.role in (Role.OVERALL, Role.CHAMFER, Role.RADIUS, Role.BOLT_CIRCLE):
        return None
    if group.exact:
        return group.exact[1].value or None if group.exact[1].direction and group.exact[1].ends.is_group else None
    return group.feature.members[0].size if group.span and group.feature.kinds == {Kind.MEDIAN} else None


def details_for(
    homes: Mapping[CalloutGroup, int], geometry: Geometry, views: Sequence[View], zoom: float, most: int
) -> list[Detail]:
    """The details of views at their scale. Small features that lie near each other share one."""
    lengths = {group: length for group in homes if (length := length_of(group))}
    found: list[tuple[Detail, list[complex]]] = []
    for group in sorted(lengths, key=lambda group: round(lengths[group], 6)):
        index = homes[group]
        base = views[index]
        if lengths[group] * base.scale >= SMALL or base.showing(group.feature.faces) is not base:
            continue
        larger = [scale / zoom for scale in SCALES if scale / zoom > 1.5 * base.scale][:3]
        scale = next((scale for scale in larger if scale * lengths[group] >= _ENLARGED), max(larger, default=0.0))
        places = list(_places(group, geometry, base))
        offers = [
            (
                n,
                _enlarging(base, index, [*points, *place], detail.view.scale, (*detail.groups, group)),
                [*points, *place],
            )
            for n, (detail, points) in enumerate(found)
            for place in places
            if detail.base == index
        ]
        if len(found) < most and scale:
            offers += [(len(found), _enlarging(base, index, place, scale, (group,)), place) for place in places]
        for n, detail, points in offers:
            if detail and _shows_all(detail, geometry):
                found[n : n + 1] = [(detail, points)]
                break
    return [
        _widened(detail, geometry, views[detail.base], points)
        for detail, points in found
        if detail.groups[1:] or lengths[detail.groups[0]] * views[detail.base].scale < _LEGIBLE - 1e-6
    ]


def _widened(detail: Detail, geometry: Geometry, base: View, points: Sequence[complex]) -> Detail:
    """It shows the whole of a slot or a pocket if it can, as a piece of one is hard to recognise."""
    faces = [name for group in detail.groups for name in group.feature.faces]
    whole = _enlarging(base, detail.base, [*points, *_seen(geometry, faces, base)], detail.view.scale, detail.groups)
    return whole if whole and _shows_all(whole, geometry) else detail


def _shows_all(detail: Detail, geometry: Geometry) -> bool:
    ranks = (rank_in(group, geometry, detail.view) for group in reversed(detail.groups))
    return all(rank is not None and rank < HIDDEN for rank in ranks)


def _enlarging(
    base: View, index: int, points: Sequence[complex], scale: float, groups: tuple[CalloutGroup, ...]
) -> Detail | None:
    """The detail around some points, which are as `base` sees them, unscaled."""
    xs, ys = [at.real for at in points], [at.imag for at in points]
    middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
    radius = max(max(abs(at - middle) for at in points) * scale + _AROUND, _RADII[0])
    if radius > _RADII[1]:
        return None
    centre = base.lifted(middle * base.scale + base.origin, base.cut or 0.0)
    window = Window(centre, radius / scale)
    return Detail(index, View(base.normal, base.right, scale, cut=base.cut, window=window), groups)


def _places(group: CalloutGroup, geometry: Geometry, view: View) -> Iterator[list[complex]]:
    """Where the two ends of a dimension come nearest to each other, the upper places first."""
    members = group.feature.members
    sides = [member.faces for member in members] if group.exact else members[0].sides
    one, other = (_seen(geometry, faces, view) for faces in sides)
    if not len(one) or not len(other):
        return
    gaps = abs(one[:, None] - other[None])
    near = np.argwhere(gaps <= 1.02 * gaps.min() + 1e-6)
    pairs = sorted(((one[a], other[b]) for a, b in near), key=lambda pair: (-round(sum(pair).imag, 4), -sum(pair).real))
    for index in dict.fromkeys([0, len(pairs) - 1, len(pairs) // 3, 2 * len(pairs) // 3]):
        yield [complex(at) for at in pairs[index]]


def _seen(geometry: Geometry, faces: Sequence[str], view: View) -> NDArray[np.complex128]:
    """Points of the faces' edges as the view has them, no more than are quick to pair."""
    points = np.array([at for name in faces for at in geometry.outline(name)]).reshape(-1, 3)
    if view.cut is not None:
        points = points[points @ view.normal <= view.cut + 1e-3]
    seen = np.unique((points @ view.right + 1j * (points @ view.up)).round(5))
    return seen[:: len(seen) // 400 + 1]
