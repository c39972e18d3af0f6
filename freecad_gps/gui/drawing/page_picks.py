"""What a click on a page picks of the part: a callout, the faces of a dimension, or a face."""

import FreeCADGui

from ...document.schema import Obj
from ...drawing.face_picks import face_at
from ...drawing.hits import hit_at
from ...drawing.sources import projections
from ..common.picking import Pick
from .page_scene import open_page


def picks_at(page: Obj, at: complex) -> list[Pick]:
    hit = hit_at(page, at)
    if hit and hit.callout:
        return [Pick(hit.callout)]
    if hit and hit.group:
        return [Pick(hit.sheet.annotated.part, hit.group.face)]
    found = face_at(page, at)
    return [Pick(*found)] if found else []


def selected_at(page: Obj, at: complex) -> list[Pick]:
    """What the last click picked, for as long as it is shown as selected."""
    if open_page() != page:
        return []
    chosen = FreeCADGui.Selection.getSelectionEx()
    if hit_at(page, at):
        return [] if chosen else picks_at(page, at)
    in_view = len(chosen) == 1 and len(chosen[0].SubElementNames) == 1 and chosen[0].Object in projections(page)
    return picks_at(page, at) if in_view else []
