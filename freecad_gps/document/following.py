"""What a callout does when its part is recomputed."""

from contextlib import suppress
from dataclasses import replace
from weakref import WeakSet

from ..check.findings import Unusable
from ..check.part import ResolvedPart
from ..check.sizes import Measure, measure_for, measures
from ..errors import InputError
from ..garbage import uncollected
from ..hooks.hook import Hook, hook_from_text
from ..hooks.solid import Solid
from ..model.callouts import Model
from ..model.size import SizeValue, parse_size
from ..satt.scale import Scale
from . import naming
from .attachment import reattach
from .parts import keep_shape, solid_of
from .schema import DATUM, HOOKED, SIZE, Obj, is_too_new, kind_of, owned_by

_followed: WeakSet[Solid] = WeakSet()


@uncollected()
def follow_part(obj: Obj) -> None:
    """The first callout to meet a new shape also does the work of those that wait their turn.

    FreeCAD redraws its window between objects, ten times a second, which in a crowded view takes most of that time.
    """
    part = obj.Faces[0]
    solid = solid_of(part)
    _follow(obj)
    keep_shape(part, solid)
    if solid not in _followed:
        _followed.add(solid)
        for other in owned_by(part, *HOOKED):
            if other is not obj and "Touched" in other.State and not is_too_new(other):
                _follow(other)


def _follow(obj: Obj) -> None:
    texts = obj.Hooks
    after = reattach(obj)
    if kind_of(obj) == DATUM:
        naming.renumber_targets(obj)
    if kind_of(obj) != SIZE:
        return
    if obj.Hooks != texts:
        before = [hook for text in texts if (hook := hook_from_text(text))]
        if _may_differ(before, after) and not any(hook.lost for hook in after):
            with suppress(InputError, Unusable):  # the checker reports these
                _follow_nominal(obj, before, after)
        # A later recompute may be in no undo step. Undoing this one must then bring back the hooks and their text.
        naming.record_text(obj)
    naming.mend_label(obj)


def _may_differ(before: list[Hook], after: list[Hook]) -> bool:
    """Round features that only moved keep their size."""
    radii = [[hook.surface.radius for hook in hooks] for hooks in (before, after)]
    return after != before and (None in radii[0] or radii[0] != radii[1])


def _follow_nominal(obj: Obj, before: list[Hook], after: list[Hook]) -> None:
    """A nominal that was the model's stays the model's. One that differed is left for the checker."""
    value, scale = parse_size(obj.Text), solid_of(obj.Faces[0]).scale
    old, new = _measured(value, before, scale), _measured(value, after, scale)
    if old and new and not value.as_limits and len(_rounded(new)) == 1:
        # The members of a group may have been changed one after the other.
        was_the_models = any(size and abs(size - value.nominal) < 1e-3 for size in old.values)
        if was_the_models and new.nominal.nominal and _rounded(new) != _rounded(old):
            obj.Text = str(replace(value, nominal=new.nominal.nominal))


def _rounded(measure: Measure) -> set[float]:
    return {round(size or 0, 4) for size in measure.values}


def _measured(value: SizeValue, hooks: list[Hook], scale: Scale) -> Measure | None:
    faces = {str(index): hook.surface for index, hook in enumerate(hooks)}
    return measure_for(value, measures(ResolvedPart(Model(faces, bounds=scale)), list(faces)))
