"""Checks a match of faces against the part's history, and finds those that places alone cannot tell."""

from .changes import alike
from .hook import Hook
from .lineage import OWN, Lineage, Origin
from .matching import Edit

Origins = frozenset[Origin]


def descendants(edit: Edit, hook: Hook, linked: str, found: tuple[str, ...]) -> tuple[str, ...]:
    """What the hooked face has become, given the faces that were `found` by their places."""
    past, present = edit.before.lineage, edit.after.lineage
    if past is None or present is None:
        return found
    in_place = len(found) == 1 and found[0] in edit.stayed(hook.name)
    if edit.is_beyond_doubt(hook.name, linked, found) and (in_place or past.variants == present.variants):
        return found
    hooked = past.origins_at(hook.name, hook.point)
    copied = any(past.steps[origin.step].repeats for origin in hooked)
    if in_place and not copied and hooked & present.origins_at(found[0], hook.point):
        return found
    origins = past.origins(hook.name, hook.point)
    steps = (lineage.steps.get(origin.step) for origin in origins for lineage in (past, present))
    if not origins or any(step and step.stale for step in steps):
        return found
    return _Descent(edit, hook, past, present, origins).heirs(linked, found)


def _is_traced(origins: Origins) -> bool:
    return bool(origins) and all(origin.curve for origin in origins)


class _Descent:
    def __init__(self, edit: Edit, hook: Hook, past: Lineage, present: Lineage, origins: Origins) -> None:
        self._edit, self._hook, self._past, self._present, self._origins = edit, hook, past, present, origins
        self._traced = _is_traced(origins)
        self._is_copy = any(past.steps[origin.step].repeats for origin in origins)
        # A curve sweeps one wall, whichever way that faces. Ends, and the faces of primitives, differ by that alone.
        self._is_wall = all(o.curve not in (None, OWN) and not o.cap for o in origins)

    def heirs(self, linked: str, found: tuple[str, ...]) -> tuple[str, ...]:
        edit, name = self._edit, self._hook.name
        stayed = edit.stayed(name)
        in_its_place = found if set(found) <= set(stayed) else ()
        kept = any(map(self._is_kin, stayed))
        if self._makes_other_faces() and not (kept and self._traced):
            return tuple(stayed) if len(stayed) == 1 and edit.is_unchanged(name, stayed[0]) else in_its_place
        if any(self._is_kin(new) or self._was_tilted(new) for new in found):
            settled = self._traced or (in_its_place and not self._is_copy) or edit.is_unchanged(name, found[0])
            return found if settled or self._may_trust_places(found[0]) else ()
        if not (news := self._family(self._present)):
            return in_its_place  # another step has taken its place over, or it is gone
        if self._traced and kept and len(news) == 1 and set(stayed) == set(edit.after.feature(news[0])):
            return tuple(stayed)
        olds, own = self._family(self._past), edit.before.feature(name)
        heir = edit.paired_in_order(olds, news).get(own[0]) if len(olds) == len(news) else None
        if heir is None or len(edit.after.feature(heir)) != len(own):
            return ()
        if self._traced and len(olds) == 1:
            return edit.after.feature(heir)
        return (heir,) if heir == linked and self._has_the_same_setting(heir) and self._may_trust_places(heir) else ()

    def _may_trust_places(self, new: str) -> bool:
        """For a face that comes from no curve, and is not just where it was."""
        edit, name = self._edit, self._hook.name
        if self._places_mislead():
            return False
        if self._is_copy:  # copies keep their order if their originals do
            if self._originals_pass_each_other():
                return False
            olds, news = self._family(self._past), self._family(self._present)
            if len(olds) != len(news):
                return new in edit.stayed(name)
            if any(edit.is_unchanged(other, new) for other in olds if other not in edit.before.feature(name)):
                return False  # that copy has not moved
            return edit.paired_in_order(olds, news).get(edit.before.feature(name)[0]) in edit.after.feature(new)
        if any(self._past.steps[origin.step].opaque for origin in self._origins):
            return edit.is_plausible(name, new, imported=True) and not edit.may_have_crossed(name)
        # A fillet stays beside the faces that it was made on.
        around = frozenset().union(*map(self._present.origins, edit.after.neighbours[new]))
        beside = map(self._past.origins, edit.before.neighbours[name])
        return self._was_tilted(new) or all(origins & around for origins in beside if _is_traced(origins))

    def _places_mislead(self) -> bool:
        """Whether a like face that does come from a curve has gone to another's place. This may be its copy."""
        edit, surface = self._edit, self._hook.surface
        pairs = edit.pairs(self._hook.name)
        for old in (name for name, face in edit.before.faces.items() if alike(surface, face.surface)):
            places = [pairs[old]] if old in pairs else edit.stayed(old)
            origins = self._past.origins(old)
            if places and _is_traced(origins) and not any(origins & self._present.origins(new) for new in places):
                return True
        return False

    def _originals_pass_each_other(self) -> bool:
        olds, news = (
            tuple(
                name
                for name, face in lineage.solid.faces.items()
                if alike(self._hook.surface, face.surface) and _is_traced(lineage.origins(name))
            )
            for lineage in (self._past, self._present)
        )
        pairs = self._edit.paired_in_order(olds, news) if len(olds) == len(news) else {}
        return any(self._past.origins(old).isdisjoint(self._present.origins(new)) for old, new in pairs.items())

    def _is_kin(self, new: str) -> bool:
        return not self._origins.isdisjoint(self._present.origins(new, self._hook.point))

    def _makes_other_faces(self) -> bool:
        steps = ((self._past.steps[origin.step], self._present.steps.get(origin.step)) for origin in self._origins)
        return any(new and new.variant != old.variant for old, new in steps)

    def _was_tilted(self, new: str) -> bool:
        """A draft makes a face anew, but it stays the designer's face."""
        sides = (self._past, self._origins), (self._present, self._present.origins(new))
        turned = not self._edit.after.scale.parallel(
            self._hook.surface.direction, self._edit.after.faces[new].surface.direction
        )
        return turned and any(lineage.steps[origin.step].tilts for lineage, origins in sides for origin in origins)

    def _family(self, lineage: Lineage) -> tuple[str, ...]:
        """The features like the hooked face that share an origin with it, each by its first face."""
        solid, old = lineage.solid, self._hook.surface
        turns = self._is_wall and not any(self._past.steps[origin.step].drilled for origin in self._origins)
        names = (
            name
            for name, face in solid.faces.items()
            if alike(old, face.surface)
            or (turns and (old.type, old.internal) == (face.surface.type, face.surface.internal))
        )
        return tuple(dict.fromkeys(solid.feature(name)[0] for name in names if lineage.origins(name) & self._origins))

    def _has_the_same_setting(self, heir: str) -> bool:
        """What a pattern's copies and fillets have to go by, as they come from no curve."""
        edit, name = self._edit, self._hook.name
        if edit.before.sources != edit.after.sources or any(self._past.steps[o.step].opaque for o in self._origins):
            return False
        old, new = (
            {lineage.origins(other) for other in lineage.solid.neighbours[face]}
            for lineage, face in ((self._past, name), (self._present, heir))
        )
        return old == new and not edit.leaves_a_neighbour(name, heir)
