"""Stores the editor's draft in the document."""

from ..authoring.draft import Draft
from ..model.callouts import key_of
from . import editing
from .proposing import save_joints
from .reading import Annotated
from .schema import Obj


def store(annotated: Annotated, draft: Draft) -> list[Obj]:
    """`draft` was made from `annotated`. Changed callouts keep their objects. Gives the new ones."""
    olds = [draft.replaced_by(callout) for callout in draft.changed]
    for callout in (callout for callout in draft.removed if callout not in olds):
        editing.remove(annotated.objects[key_of(callout)])
    owners = [old and annotated.objects[key_of(old)] for old in olds]
    objects = editing.put_all(annotated.part, list(zip(draft.changed, owners, strict=True)))
    if draft.model.joints != annotated.model.joints:
        save_joints(annotated, draft.model)
    editing.settle_planes(annotated.part, *objects)
    return [obj for obj, old in zip(objects, olds, strict=True) if old is None]
