"""Tells where a count stands for further leaders."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from ...check.features import Kind
from ...check.likeness import like_size, likeness
from ...check.part import ResolvedPart
from ...model.faces import Face
from .mouths import countable

if TYPE_CHECKING:
    from .callout_groups import CalloutGroup


def _likeness(face: Face, radial: bool) -> object:
    """A fillet runs on round its corners, whatever kinds of surface that takes."""
    return like_size(face.radius or face.half_angle) if radial else likeness(face)


def set_counted(groups: list[CalloutGroup], part: ResolvedPart) -> None:
    """A count does for further leaders if no like feature is left, but those whose own sizes point at them."""
    holes = {group: found for group in groups if group.mouths and group.size and (found := part.expansion(group.size))}
    clear = countable(part, list(holes.values()))
    for group, found in holes.items():
        group.counted = found.size.id in clear
    plain = (group for group in groups if not (group.exact or group.mouths))
    patterns = [group for group in plain if group.alike and Kind.MEDIAN not in group.feature.kinds]
    patterns = [group for group in patterns if len({own for own, _ in group.edges}) == len(group.edges)]
    if not patterns:
        return
    alone = part.surface_names(n.face for n in groups if n.size and not n.feature.is_group)
    features = {face.feature or name: face for name, face in part.model.faces.items()}
    for radial in {group.radial for group in patterns}:
        every = Counter(_likeness(face, radial) for face in features.values())
        left = Counter(_likeness(face, radial) for name, face in features.items() if name not in alone)
        for group in (group for group in patterns if group.radial == radial):
            census = every if alone & part.surface_names(group.feature.faces) else left
            group.counted = census[_likeness(group.feature.members[0].face, radial)] == len(group.feature.members)
