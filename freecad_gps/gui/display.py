"""Shows a document's callouts in 3D, and their verdicts in the tree."""

from contextlib import suppress

import FreeCAD
import FreeCADGui

from ..check.checker import Result
from ..check.findings import Verdict
from ..check.part import ResolvedPart
from ..document.proxies import revive
from ..document.reading import Annotated, read_part
from ..document.schema import CALLOUTS, Doc, Obj, annotated_parts, objects_of, part_of
from ..errors import InputError
from ..layout.notes import gather
from ..layout.space import lay_out_in_space
from . import clicks
from .view_provider import CalloutView, provider_of


def refresh(doc: Doc) -> None:
    """What is shown follows from the data, so showing it is no change that needs saving."""
    gui = FreeCADGui.getDocument(doc.Name)
    modified = gui.Modified
    revive(doc)
    clicks.listen()
    _refresh(doc)
    if gui.Modified and not modified:
        with suppress(AttributeError):  # read-only on 0.20
            gui.Modified = False


def _refresh(doc: Doc) -> None:
    for part in annotated_parts(doc):
        try:
            _refresh_part(read_part(part))
        except InputError as error:
            FreeCAD.Console.PrintError(f"{error}\n")
    for orphan in (obj for obj in objects_of(doc, *CALLOUTS) if part_of(obj) is None):
        provider_of(orphan).show_verdict(Verdict.UNCHECKED)
        provider_of(orphan).drawing.clear()


def _refresh_part(annotated: Annotated) -> None:
    objects = [*annotated.owners, *annotated.objects.values(), *annotated.strays]
    providers: dict[Obj, CalloutView] = {obj: provider_of(obj) for obj in objects}
    placement = annotated.part.getGlobalPlacement()
    for obj, provider in providers.items():
        container = obj.getParentGeoFeatureGroup()
        provider.drawing.move(container.getGlobalPlacement().inverse() * placement if container else placement)

    model = annotated.model
    state = (annotated.solid, model.callouts, model.standard, model.exact_from_model)
    if all(provider.state == state for provider in providers.values()):
        return
    results: dict[Obj, Result] = {}
    with suppress(InputError):  # a standard that we have no rules for
        results = dict(zip(annotated.owners, annotated.check().callouts, strict=True))
    results |= {target: results[obj] for obj in list(results) for target in getattr(obj, "Targets", ())}
    notes, _ = gather(ResolvedPart(annotated.with_whole_features()))
    placed = lay_out_in_space(notes, annotated.solid, annotated.solid.scale.radius)
    pictures = {annotated.objects[key]: (key, note) for note in placed for key in note.strokes}
    for obj, provider in providers.items():
        provider.state = state
        provider.show_verdict(results[obj].verdict if obj in results else Verdict.UNCHECKED)
        if obj in pictures:
            provider.drawing.draw(*pictures[obj])
        else:
            provider.drawing.clear()
