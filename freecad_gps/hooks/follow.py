"""Finds a hooked face again after the part was edited. Where two answers are possible, it gives none.

FreeCAD's own link is one witness, but not enough: 0.20 keeps the face's number whatever the edit,
and later versions may bind a lost face to a like one.
"""

from collections.abc import Sequence
from dataclasses import replace

from .changes import SAMPLED
from .descent import descendants
from .hook import Hook
from .matching import Edit, edit_between
from .returns import peers_of, remembered, taken_back, traced_anew
from .solid import Solid

__all__ = ["Edit", "edit_between", "follow", "lose", "since"]


def follow(
    hook: Hook, linked: str, solid: Solid, earlier: Sequence[Solid], under: Solid | None = None
) -> tuple[str, ...]:
    """The faces that the hook's face has become: one, the pieces of one feature, or none.

    `linked` is what FreeCAD's link now says, and `earlier` are the part's last shapes, if known. Only with the shape
    that was `under` the hook when it was stored can a face be told from a like one that has come to its very place.
    """
    if hook.lost:
        return taken_back(hook, (solid, *earlier))
    return _heirs(hook, linked, solid, earlier, under) or traced_anew(hook, solid) or ()


def _heirs(hook: Hook, linked: str, solid: Solid, earlier: Sequence[Solid], under: Solid | None) -> tuple[str, ...]:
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
    return (linked,) if described else hook.faces_in(solid) or _in_its_place(hook, linked, solid)


def lose(hook: Hook, solid: Solid, earlier: Sequence[Solid], under: Solid | None = None) -> Hook:
    """The hook, for which `follow` found no face."""
    if not hook.lost and (before := _shape_of(hook, [under, *earlier] if under else earlier)):
        hook = replace(hook, peers=peers_of(hook, before), since=remembered(hook.name, before, solid))
    return replace(hook, lost=True, displaced=hook.displaced or bool(hook.faces_in(solid)))


def since(hook: Hook, solid: Solid, under: Solid | None) -> tuple[str, ...]:
    """For a hook whose face has changed. If the edit took faces away, it may have joined another for a while."""
    if hook.lost or not under:
        return ()
    earlier = solid.bygones.get(hook.since[0]) if hook.since else None
    if earlier and len(solid.faces) < len(earlier.faces):
        return hook.since
    shrunk = len(solid.faces) < len(under.faces) and hook.describes(under, hook.name)
    return remembered(hook.name, under, solid) if shrunk else ()


def _shape_of(hook: Hook, shapes: Sequence[Solid]) -> Solid | None:
    return next((shape for shape in shapes if hook.describes(shape, hook.name)), None)


def _in_its_place(hook: Hook, linked: str, solid: Solid) -> tuple[str, ...]:
    """With the old shape unknown: the linked face, if it alone lies on the old surface, and still holds the point."""
    alone = linked in solid.faces and list(solid.faces_on(hook.surface)) == [linked]
    return (linked,) if alone and solid.faces[linked].holds(hook.point, solid.scale.length) else ()
