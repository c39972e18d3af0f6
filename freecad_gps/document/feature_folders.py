"""Keeps a part's callouts in a folder for each feature, and the values of exact dimensions in their labels.

The folders are only for the tree: nothing reads them. They change within the undo step of an edit.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from weakref import WeakKeyDictionary

from ..brep.solid import Solid
from ..check.dimensions import judge_dimension
from ..check.named_features import feature_at, name_of
from ..check.part import ResolvedPart
from ..errors import InputError
from ..model.callouts import ExactDimension, Indication, Size
from ..model.hole_callout import is_hole_text
from .naming import label_dimension, set_quietly
from .reading import Annotated, read_part
from .schema import FEATURE, GROUP, Doc, Obj, is_too_new, kind_of, make_ours, may_remove, objects_of
from .thread_callouts import ThreadCallout
from .units import user_numbers

_named: WeakKeyDictionary[Solid, tuple[object, dict[object, str]]] = WeakKeyDictionary()


def arrange_tree(doc: Doc) -> None:
    for group in objects_of(doc, GROUP):
        if group.Part and not is_too_new(group) and not group.Part.Shape.isNull():
            with suppress(InputError):  # the check says why the part cannot be read
                _arrange(group, read_part(group.Part))


def _names(annotated: Annotated, callouts: Sequence[Indication]) -> list[str]:
    """Naming reads all the faces, so names are kept until the shape or a thread changes."""
    model = annotated.model
    threads = tuple(size for size in model.sizes if is_hole_text(size.text))
    state = model.inches, [(size.faces, size.text) for size in threads]
    if annotated.solid not in _named or _named[annotated.solid][0] != state:
        _named[annotated.solid] = state, {}
    known, part = _named[annotated.solid][1], ResolvedPart(replace(model, sizes=threads))
    spans = [(c.faces, isinstance(c, Size | ExactDimension)) for c in callouts]
    for faces, spanning in (each for each in spans if each not in known):
        first = feature_at(part, faces[0])
        known[faces, spanning] = first.name if spanning or set(faces) <= set(first.all_faces) else name_of(part, faces)
    return [known[each][:1].upper() + known[each][1:] for each in spans]


def _arrange(group: Obj, annotated: Annotated) -> None:
    part, numbers = ResolvedPart(annotated.model), user_numbers(group.Document)
    owned = dict(zip(annotated.owners, annotated.model.callouts, strict=True))
    for obj, callout in owned.items():
        if isinstance(callout, ExactDimension):
            exact = judge_dimension(part, callout).exact
            label_dimension(obj, exact.text(numbers.under(annotated.model.standard)) if exact else "?")
    folders = [obj for obj in group.Group if kind_of(obj) == FEATURE]
    homes = {obj: home for home in (group, *folders) for obj in home.Group}  # one in a folder of the user's stays
    found = {
        obj: callout
        for obj, callout in owned.items()
        if not isinstance(obj, ThreadCallout) and obj in homes and callout.faces
        if all(name in annotated.solid.faces for name in callout.faces)
    }
    members: dict[str, list[Obj]] = {}
    for obj, name in zip(found, _names(annotated, list(found.values())), strict=True):
        members.setdefault(name, []).append(obj)
    chosen = {folder.Feature: folder for folder in folders if folder.Feature in members}
    for name, own in members.items():
        held = (homes[obj] for obj in own if homes[obj] is not group and homes[obj] not in chosen.values())
        folder = chosen[name] = chosen.get(name) or next(held, None) or _new_folder(group)
        _rename(folder, name, group.Part)
        if strangers := [obj for obj in own if homes[obj] is not folder]:
            for home in dict.fromkeys(homes[obj] for obj in strangers):
                home.removeObjects([obj for obj in strangers if homes[obj] is home])
                home.purgeTouched()
            folder.addObjects(strangers)
            folder.purgeTouched()
    for folder in folders:
        if not folder.Group and may_remove(group.Document):
            group.Document.removeObject(folder.Name)
    group.purgeTouched()


def _new_folder(group: Obj) -> Obj:
    folder = group.Document.addObject("App::DocumentObjectGroup", "GPSFeature")
    make_ours(folder, FEATURE)
    group.addObject(folder)
    return folder


def _rename(folder: Obj, name: str, part: Obj) -> None:
    """A label that the user chose stays. FreeCAD would make a repeated one unique with digits, so we add the part."""
    if folder.Feature != name and folder.Label.startswith(folder.Feature):
        taken = any(other is not folder for other in folder.Document.getObjectsByLabel(name))
        set_quietly(folder, "Label", f"{name} ({part.Label})" if taken else name)
    set_quietly(folder, "Feature", name)
