"""Finds a hooked face again after the part was edited. Where two answers are possible, it gives none.

FreeCAD's own link is one witness, but not enough: 0.20 keeps the face's number whatever the edit,
and later versions may bind a lost face to a like one.
"""

from collections.abc import Sequence

import numpy as np

from ..model.faces import Face, Surface, same_surface
from ..satt.elements import coincide, distance
from ..satt.scale import Scale
from ..satt.vectors import dot, norm, sub
from .hook import Hook
from .solid import Solid

_LONGEST_MOVE = 0.3  # of a hole in one edit, in radii of the part
_TURNED = 0.7  # the cosine of the most that a face may turn in one edit


def follow(hook: Hook, linked: str, solid: Solid, earlier: Sequence[Solid]) -> tuple[str, ...]:
    """The faces that the hook's face has become: one, the pieces of one feature, or none.

    `linked` is what FreeCAD's link now says, and `earlier` are the part's last shapes, if known.
    """
    if hook.displaced:
        return ()
    if hook.describes(solid, linked):
        return (linked,)
    before = next((shape for shape in earlier if hook.describes(shape, hook.name)), None)
    if before is None or hook.lost:
        return tuple(name for name in solid.faces if hook.describes(solid, name))[:1]
    return edit_between(before, solid).successors(hook.name, linked)


class Edit:
    """Matches the faces of a shape to those of the shape that an edit made of it."""

    def __init__(self, before: Solid, after: Solid) -> None:
        self.before, self.after = before, after
        self._stayed: dict[str, list[str]] = {}
        self._moved: dict[str, str | None] = {}

    def successors(self, name: str, linked: str) -> tuple[str, ...]:
        stayed = self.stayed(name)
        if stayed:
            split = len({self.after.feature(piece) for piece in stayed}) > 1
            return () if split or self._shifted_onto_a_twin(name, linked, stayed) else tuple(stayed)
        if name not in self._moved:
            self._match_moved(name)
        moved = self._moved[name]
        return (moved,) if moved and self._confirmed(name, moved, linked) else ()

    def stayed(self, name: str) -> list[str]:
        """The faces that now cover some of the place where a face was."""
        if name not in self._stayed:
            old, scale = self.before.faces[name], self.after.scale
            same = [n for n, new in self.after.faces.items() if _may_coincide(old.surface, new.surface, scale)]
            unchanged = Hook(name, old.centroid, old.surface, old.area, old.centroid)
            found = [new for new in same if unchanged.describes(self.after, new)]
            self._stayed[name] = found or [new for new in same if self._overlap(name, new)]
        return self._stayed[name]

    def _overlap(self, old_name: str, new_name: str) -> bool:
        old, new, slack = self.before.faces[old_name], self.after.faces[new_name], self.after.scale.length
        pairs = ((old, new), (new, old))
        return old.may_touch(new) and any(b.holds(spot.point, slack) for a, b in pairs for spot in a.samples())

    def _shifted_onto_a_twin(self, name: str, linked: str, stayed: list[str]) -> bool:
        """Whether the face may have moved while a like one took its place, as in a row shifted by its pitch."""
        if linked in stayed or linked not in self.after.faces or len(self.before.faces) != len(self.after.faces):
            return False
        gone, come = self._unmatched(name)
        return bool(gone and come) and _alike(self.before.faces[name].surface, self.after.faces[linked].surface)

    def _unmatched(self, name: str) -> tuple[list[str], list[str]]:
        """The faces like this one that left their place, and those that took a new place."""
        surface = self.before.faces[name].surface
        olds = [n for n, face in self.before.faces.items() if _alike(surface, face.surface)]
        taken = {new for old in olds for new in self.stayed(old)}
        come = [n for n, face in self.after.faces.items() if n not in taken and _alike(surface, face.surface)]
        return [old for old in olds if not self.stayed(old)], come

    def _match_moved(self, name: str) -> None:
        gone, come = self._unmatched(name)
        self._moved[name] = None
        if len(gone) != len(come):
            return
        from scipy.optimize import linear_sum_assignment  # slow to load

        old, new = self.before.faces, self.after.faces
        sizes = np.array([[(old[a].surface.radius or 0) - (new[b].surface.radius or 0) for b in come] for a in gone])
        steps = np.array([[norm(sub(old[a].centroid, new[b].centroid)) for b in come] for a in gone])
        # Squared distances give the same pairs wherever the whole set has moved.
        rows, columns = linear_sum_assignment(steps**2 + sizes**2)
        self._moved[name] = come[columns[list(rows).index(gone.index(name))]]

    def _confirmed(self, name: str, moved: str, linked: str) -> bool:
        """A match by place needs a second witness: the link, the face's axis, or its neighbours."""
        old, new = self.before.neighbours[name], self.after.neighbours[moved]
        kept = sum(any(piece in new for piece in self.stayed(neighbour)) for neighbour in old)
        if not self._nearby(name, moved):
            return False
        if linked == moved:
            return len(self.before.faces) == len(self.after.faces) or 2 * kept > len(old)
        a, b = self.before.faces[name].surface, self.after.faces[moved].surface
        same_count = len(self.before.faces) == len(self.after.faces)
        if a.has_axis and coincide(a.element, b.element, self.after.scale):
            return same_count or 2 * kept > len(old)
        if len(self._unmatched(name)[0]) > 1 or (linked.startswith("?") and not same_count):
            return False
        return 2 * kept > len(old)

    def _nearby(self, name: str, moved: str) -> bool:
        """One hole deleted and another drilled elsewhere is not a hole that moved."""
        old, new = self.before.faces[name].surface, self.after.faces[moved].surface
        if not old.has_axis and old.type is not Surface.SPHERE:
            return True
        was, now = self.before.scale, self.after.scale
        growth = 2 * (abs(now.radius - was.radius) + norm(sub(now.centre, was.centre)))
        return distance(new.point, old.element) <= max(2 * (old.radius or 0), _LONGEST_MOVE * was.radius) + growth


_last_edit: list[Edit] = []


def edit_between(before: Solid, after: Solid) -> Edit:
    """All the callouts of a part ask about the same edit, one after the other."""
    if not _last_edit or _last_edit[0].before is not before or _last_edit[0].after is not after:
        _last_edit[:] = [Edit(before, after)]
    return _last_edit[0]


def _may_coincide(a: Face, b: Face, scale: Scale) -> bool:
    if a.type in (Surface.REVOLUTION, Surface.PRISM, Surface.FREEFORM):
        return a.type is b.type
    return same_surface(a, b, scale)


def _alike(a: Face, b: Face) -> bool:
    """Whether a change of dimensions can turn one surface into the other."""
    if a.type is not b.type or a.internal != b.internal:
        return False
    cosine = dot(a.direction, b.direction)
    return (cosine if a.type in (Surface.PLANE, Surface.CONE) else abs(cosine)) > _TURNED
