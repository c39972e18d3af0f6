"""Applies the fixes that the check offers."""

from collections.abc import Iterable

from ..check.findings import Correction
from ..check.part import ResolvedPart
from ..joints.proposal import propose
from ..joints.roles import Role, with_roles
from ..model.callouts import Tolerance
from . import editing, proposing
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


def apply_roles(part: Obj, roles: Iterable[tuple[str, Role]]) -> None:
    """Each is given with a face of its feature. The whole proposal is brought up to date with them."""
    annotated = read_part(part)
    proposing.apply(annotated, propose(with_roles(ResolvedPart(annotated.model), roles), annotated.solid.axes))
