"""Fixes that give a callout the faces that it left out, and a feature the size that its frame relies on."""

from dataclasses import replace

from ....i18n import tr
from ....model.callouts import Datum, Size, Texture, Tolerance, key_of, written_text
from ...findings import Correction
from ...likeness import likeness
from ...named_features import name_of
from ...part import ResolvedPart
from ..completeness import usual_size
from .fixes import adding, are_sound, corrected
from .lines import Action, Fix


def extending(part: ResolvedPart, faces: tuple[str, ...]) -> tuple[Fix, ...]:
    """For holes that their like's callouts leave out. Where those differ, only the designer knows which is meant."""
    model, kind = part.model, likeness(part.model.faces[faces[0]])
    meant = Fix(tr("It is meant"), tr("Yes"), action=Action.ACCEPT)
    own = [
        each
        for each in model.callouts
        if isinstance(each, Datum | Size | Tolerance | Texture) and each.faces and set(each.faces).isdisjoint(faces)
        if all(name in model.faces and likeness(model.faces[name]) == kind for name in each.faces)
    ]
    if len({part.surface_names(each.faces) for each in own}) != 1 or any(each.proposed for each in own):
        return (meant,)
    if part.sizes_on(faces):
        own = [each for each in own if not isinstance(each, Size)]
    wider = [replace(each, faces=each.faces + faces) for each in own]
    wider = [corrected(part, each) if isinstance(each, Size) else each for each in wider]
    others = [each for each in model.callouts if each not in own]
    if not (wider and are_sound(ResolvedPart(model.with_callouts([*others, *wider])), wider)):
        return (meant,)
    corrections = tuple(Correction(written_text(each) or each.id, added=each, removed=key_of(each)) for each in wider)
    title = tr(
        "Extend {callouts} to the {feature}", callouts=", ".join(c.id for c in own), feature=name_of(part, faces)
    )
    return Fix(title, tr("Extend"), corrections), meant


def sizing(part: ResolvedPart, faces: tuple[str, ...]) -> tuple[Fix, ...]:
    """Nothing where there is a size already, whose tolerance is for the designer to give."""
    if part.surface_names(faces) & part.surface_names(name for size in part.model.sizes for name in size.faces):
        return ()
    return tuple(adding(each.added) for each in usual_size(part, faces) if each.added)
