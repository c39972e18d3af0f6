"""Keeps the callouts on a page in step with the model."""

import math
from dataclasses import dataclass

from ..check.part import ResolvedPart
from ..document.reading import Annotated, read_part
from ..document.schema import CALLOUTS, GROUP, SAVED_VIEW, Doc, Obj, is_too_new, objects_of
from ..document.units import user_numbers
from ..i18n import tr
from ..layout.captions import auxiliary_captions
from ..layout.font import lettering
from ..layout.notes import gather
from ..layout.remarks import column_height, remark_column
from ..layout.sheet import BORDER, SHEETS, TITLE_BLOCK, place_in_views
from ..layout.strokes import HEIGHT, Box, Strokes
from ..layout.view import View
from .objects import PAGE, SYMBOL, VIEW, on_page
from .symbols import MISSING, show_symbols
from .views import keep_aimed, origin_of, view_of


@dataclass(frozen=True)
class Drawn:
    placed: int
    unplaced: tuple[str, ...]  # ids
    overlaps: int


_last: dict[tuple[str, str], tuple[object, Drawn]] = {}


def recompute(doc: Doc) -> None:
    """Brings our objects and pages up to date, and no part.

    FreeCAD marks all of an older document for recomputing, and may then rebuild its part otherwise.
    That is for the user to start.
    """
    for obj in objects_of(doc, *CALLOUTS) + objects_of(doc, GROUP, SAVED_VIEW):
        if "Touched" in obj.State:
            obj.recompute()
            obj.purgeTouched()
    update_pages(doc)


def update_pages(doc: Doc) -> None:
    for page in objects_of(doc, PAGE):
        part = doc.getObject(page.GpsPart)
        if part and not is_too_new(page) and not part.Shape.isNull():
            update_page(page, read_part(part))


def update_page(page: Obj, annotated: Annotated) -> Drawn:
    part, objects = annotated.part, [view for view in on_page(page, VIEW) if annotated.part in view.Source]
    for obj in objects:
        if keep_aimed(obj, part):
            obj.recompute()
    views = [view_of(obj, page) for obj in objects]
    key = (page.Document.Name, page.Name)
    if key in _last and _last[key][0] == _state(page, annotated):
        return _last[key][1]

    notes = gather(ResolvedPart(annotated.with_whole_features()), user_numbers())
    pictures: dict[str, Strokes] = {}
    blocks: list[Box] = []
    outlines: list[Box] = []
    layout = place_in_views(notes, annotated.solid, views)
    captions = auxiliary_captions(views, layout, annotated.solid, [datum.id for datum in annotated.model.datums])
    extras: dict[str, Strokes] = {}
    for obj, view, placed, caption in zip(objects, views, layout, captions, strict=True):
        origin = origin_of(obj, part, view)
        if caption.lines:
            extras[obj.Name] = Strokes().add(caption, origin)
        outlines.append(view.box(annotated.solid.cloud).moved(origin))
        for note in placed:
            blocks += [box.moved(origin).grown(-0.05) for box in note.boxes.values()]
            pictures |= {annotated.objects[k].Name: Strokes().add(s, origin) for k, s in note.strokes.items()}
    column = remark_column(annotated.model.remarks, user_numbers())
    corner = complex(_sheet(page).right - TITLE_BLOCK[0], BORDER + TITLE_BLOCK[1] + column_height(column))
    remarks = {annotated.objects[k].Name: Strokes().add(strokes, corner) for k, strokes in column.items()}
    pictures |= remarks
    blocks += [strokes.box for strokes in remarks.values()]
    missing = [k[1] for k, obj in annotated.objects.items() if obj.Name not in pictures]
    obstacles = outlines + _margins(page)
    overlaps = sum(box.overlaps(other) for n, box in enumerate(blocks) for other in obstacles + blocks[:n])
    drawn = Drawn(len(pictures), tuple(missing), overlaps)
    if missing:
        warning = tr("NOT SHOWN: {callouts}", callouts=", ".join(missing))
        pictures[MISSING] = Strokes().add(lettering(warning)[0], complex(BORDER + HEIGHT, BORDER + HEIGHT))
    _state_scale_and_unit(page, views)
    show_symbols(page, pictures | extras, max([0.0, *(max(box.width, box.height) for box in outlines)]))
    _last[key] = _state(page, annotated), drawn
    return drawn


def _state_scale_and_unit(page: Obj, views: list[View]) -> None:
    texts = dict(page.Template.EditableTexts) if page.Template else {}
    ratios = ", ".join(dict.fromkeys(f"{v.scale:g}:1" if v.scale >= 1 else f"1:{1 / v.scale:g}" for v in views))
    stated = {key: text for key, text in (("Scale", ratios), ("Unit", user_numbers().unit)) if key in texts}
    if texts | stated != texts:
        page.Template.EditableTexts = texts | stated
        page.Template.recompute()


def _sheet(page: Obj) -> Box:
    """What lies within the border."""
    sides = (page.Template.Width.Value, page.Template.Height.Value) if page.Template else SHEETS["A4"]
    return Box(0, 0, *sides).grown(-BORDER)


def _margins(page: Obj) -> list[Box]:
    """The title block, and all that lies outside the border."""
    left, bottom, right, top = _sheet(page)
    far = math.inf
    outside = [
        Box(-far, -far, left, far),
        Box(right, -far, far, far),
        Box(left, -far, right, bottom),
        Box(left, top, right, far),
    ]
    return [Box(right - TITLE_BLOCK[0], bottom, right, bottom + TITLE_BLOCK[1]), *outside]


def _state(page: Obj, annotated: Annotated) -> object:
    """All that the symbols depend on, and the symbols, which an undo may have changed."""
    views = [(view_of(view, page), view.X.Value, view.Y.Value) for view in on_page(page, VIEW)]
    symbols = [(symbol.Name, symbol.Symbol, symbol.X.Value, symbol.Y.Value) for symbol in on_page(page, SYMBOL)]
    return annotated.solid, annotated.model.callouts, user_numbers(), views, symbols
