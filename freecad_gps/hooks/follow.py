"""Finds a hooked face again after the part was edited. Where two answers are possible, it gives none.

FreeCAD's own link is one witness, but not enough: 0.20 keeps the face's number whatever the edit,
and later versions may bind a lost face to a like one.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..satt.vectors import ZERO, Vec, add, norm, sub, vec
from .changes import SAMPLED, alike
from .descent import descendants
from .hook import Hook
from .matching import Edit, edit_between
from .solid import Solid

__all__ = ["Edit", "edit_between", "follow", "lose"]


def follow(
    hook: Hook, linked: str, solid: Solid, earlier: Sequence[Solid], under: Solid | None = None
) -> tuple[str, ...]:
    """The faces that the hook's face has become: one, the pieces of one feature, or none.

    `linked` is what FreeCAD's link now says, and `earlier` are the part's last shapes, if known. Only with the shape
    that was `under` the hook when it was stored can a face be told from a like one that has come to its very place.
    """
    if hook.lost:
        return () if hook.displaced else _taken_back(hook, (solid, *earlier))
    if under and hook.describes(under, hook.name):
        if under is solid:
            return (hook.name,)
        if under.lineage and solid.lineage:
            return descendants(under.lineage, solid.lineage, hook, linked)
    described = hook.describes(solid, linked)
    if described and hook.surface.type not in SAMPLED:
        return (linked,)
    if before := _shape_of(hook, earlier):
        edit = edit_between(before, solid)
        if described and not edit.is_turned_over(hook.name, linked):
            return (linked,)
        if before.lineage and solid.lineage:
            return descendants(before.lineage, solid.lineage, hook, linked)
        return edit.successors(hook.name, linked)
    return (linked,) if described else _described(hook, solid) or _in_its_place(hook, linked, solid)


def lose(hook: Hook, solid: Solid, earlier: Sequence[Solid]) -> Hook:
    """The hook, for which `follow` found no face."""
    before = None if hook.lost else _shape_of(hook, earlier)
    peers = _peers(hook, before) if before else hook.peers
    return replace(hook, lost=True, displaced=hook.displaced or bool(_described(hook, solid)), peers=peers)


def _shape_of(hook: Hook, shapes: Sequence[Solid]) -> Solid | None:
    return next((shape for shape in shapes if hook.describes(shape, hook.name)), None)


def _described(hook: Hook, solid: Solid) -> tuple[str, ...]:
    return tuple(name for name in solid.faces if hook.describes(solid, name))[:1]


def _in_its_place(hook: Hook, linked: str, solid: Solid) -> tuple[str, ...]:
    """With the old shape unknown: the linked face, if it alone lies on the old surface, and still holds the point."""
    alone = linked in solid.faces and list(solid.faces_on(hook.surface)) == [linked]
    return (linked,) if alone and solid.faces[linked].holds(hook.point, solid.scale.length) else ()


def _peers(hook: Hook, solid: Solid) -> Vec:
    """Each is counted from a point outside the part, so that none adds nothing."""
    outside = add(solid.scale.centre, (2.0, 2.0, 2.0), solid.scale.radius)
    places = [sub(face.middle, outside) for face in solid.faces.values() if alike(hook.surface, face.surface)]
    return vec(np.sum([ZERO, *places], axis=0))


def _taken_back(hook: Hook, history: Sequence[Solid]) -> tuple[str, ...]:
    """A lost face is back if it appears in its old place. A like one that may have moved there is not it."""
    found = _described(hook, solid := history[0])
    if not found or (hook.peers and norm(sub(_peers(hook, solid), hook.peers)) <= solid.scale.length):
        return found
    for after, before in pairwise(history):
        if not _described(hook, before):
            return () if edit_between(before, after).has_left(hook.surface) else found
    return found
