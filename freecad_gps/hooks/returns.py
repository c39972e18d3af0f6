"""Finds a face that comes back after some edits, as when a Body's tip goes back and forth, or a value is typed."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from uuid import uuid4

import numpy as np

from ..satt.vectors import ZERO, Vec, add, norm, sub, vec
from .changes import alike
from .descent import descent_between
from .hook import Hook
from .matching import edit_between
from .solid import Solid

_SHAPES_KEPT = 8


def remembered(name: str, before: Solid, solid: Solid) -> tuple[str, ...]:
    """Keeps an earlier shape at hand, and gives what a hook's `since` needs to find one of its faces."""
    if not before.lineage:
        return ()
    shapes = solid.bygones
    token = next((token for token, shape in shapes.items() if shape is before), None) or uuid4().hex[:12]
    shapes[token] = before
    for oldest in list(shapes)[:-_SHAPES_KEPT]:
        del shapes[oldest]
    return token, name


def joined(one: Hook, other: Hook) -> Hook:
    """For two hooks of a callout that have come to one face. Either both faces come back, or none."""
    same = one.since and one.since[:1] == other.since[:1]
    return replace(one, since=tuple(dict.fromkeys(one.since + other.since)) if same else ())


def traced_anew(hook: Hook, solid: Solid) -> tuple[str, ...] | None:
    """Takes all the edits since the hook's remembered shape as one. None if the two histories cannot tell."""
    before = solid.bygones.get(hook.since[0]) if hook.since else None
    if not (before and before.lineage and solid.lineage):
        return None
    descent, found = descent_between(before.lineage, solid.lineage), list[str]()
    if not all(map(descent.can_tell, hook.since[1:])):
        return None
    for name in hook.since[1:]:
        face = before.faces[name]
        heirs = descent.heirs(Hook(name, hook.point, face.surface, face.area, face.centroid))
        if not (heirs and descent.is_back(name, heirs, parted=not hook.lost)):
            return ()
        found += heirs
    return tuple(dict.fromkeys(found))


def taken_back(hook: Hook, history: Sequence[Solid]) -> tuple[str, ...]:
    """By place, a lost face is back if it appears in its old one. A like face that may have moved there is not it."""
    if (traced := traced_anew(hook, solid := history[0])) is not None:
        return traced
    found = () if hook.displaced else hook.faces_in(solid)
    if not found or (hook.peers and norm(sub(peers_of(hook, solid), hook.peers)) <= solid.scale.length):
        return found
    if solid.lineage:
        return ()  # its steps may have changed while they were out of use
    for after, before in pairwise(history):
        if not hook.faces_in(before):
            return () if edit_between(before, after).has_left(hook.surface) else found
    return found


def peers_of(hook: Hook, solid: Solid) -> Vec:
    """Each is counted from a point outside the part, so that none adds nothing."""
    outside = add(solid.scale.centre, (2.0, 2.0, 2.0), solid.scale.radius)
    places = [sub(face.middle, outside) for face in solid.faces.values() if alike(hook.surface, face.surface)]
    return vec(np.sum([ZERO, *places], axis=0))
