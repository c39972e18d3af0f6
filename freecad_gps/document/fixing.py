"""Applies the fixes that the check offers."""

from collections.abc import Iterable

from ..check.findings import Correction
from ..model.callouts import Tolerance
from . import editing
from .reading import read_part
from .schema import Obj


def apply_corrections(part: Obj, corrections: Iterable[Correction]) -> None:
    """Several may add the same callout, such as a datum that they all need."""
    annotated, corrections = read_part(part), list(corrections)
    for key in dict.fromkeys(each.removed for each in corrections if each.removed):
        editing.remove(annotated.objects[key])
    for each in corrections:
        if each.changed:
            editing.correct(annotated.objects[each.changed], each.text, each.derived)
    added = list(dict.fromkeys(new for each in corrections for new in (each.datum, each.added) if new))
    if added:
        objects = editing.put_all(part, [(callout, None) for callout in added])
        editing.settle_planes(part, *objects)
        for obj, callout in zip(objects, added, strict=True):
            if isinstance(callout, Tolerance) and not annotated.model.exact_from_model:
                editing.add_needed_dimensions(obj)
