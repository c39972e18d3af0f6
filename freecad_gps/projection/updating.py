"""Keeps the callouts on a page in step with the model."""

import math
from dataclasses import dataclass

from .. import compat
from ..check.part import ResolvedPart
from ..document.reading import Annotated, read_part
from ..document.schema import Doc, Obj, is_too_new, objects_of
from ..i18n import tr
from ..layout.font import lettering
from ..layout.notes import gather
from ..layout.sheet import BORDER, TITLE_BLOCK, place_in_views
from ..layout.strokes import HEIGHT, Box, Strokes
from ..layout.svg import to_svg
from .objects import PAGE, SYMBOL, VIEW, assign, create, on_page
from .views import keep_aimed, origin_of, view_of

_MISSING = "-"  # stands for a callout's name in the symbol that lists those not on the page


@dataclass(frozen=True)
class Drawn:
    placed: int
    unplaced: tuple[str, ...]  # ids
    overlaps: int


_last: dict[tuple[str, str], tuple[object, Drawn]] = {}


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

    notes, _ = gather(ResolvedPart(annotated.with_whole_features()))
    pictures: dict[str, Strokes] = {}
    blocks: list[Box] = []
    obstacles = [Box(page.Template.Width.Value - BORDER - TITLE_BLOCK[0], 0, math.inf, BORDER + TITLE_BLOCK[1])] if page.Template else []
    for obj, view, placed in zip(objects, views, place_in_views(notes, annotated.solid, views), strict=True):
        origin = origin_of(obj, part, view)
        obstacles.append(view.box(annotated.solid.cloud).moved(origin))
        for note in placed:
            blocks += [box.moved(origin).grown(-0.05) for box in note.boxes.values()]
            pictures |= {annotated.objects[k].Name: Strokes().add(s, origin) for k, s in note.strokes.items()}
    missing = [k[1] for k, obj in annotated.objects.items() if obj.Name not in pictures]
    overlaps = sum(box.overlaps(other) for n, box in enumerate(blocks) for other in obstacles + blocks[:n])
    drawn = Drawn(len(pictures), tuple(missing), overlaps)
    if missing:
        warning = tr("NOT SHOWN: {callouts}", callouts=", ".join(missing))
        pictures[_MISSING] = Strokes().add(lettering(warning)[0], complex(BORDER + HEIGHT, BORDER + HEIGHT))
    _show(page, pictures)
    _last[key] = _state(page, annotated), drawn
    return drawn


def _state(page: Obj, annotated: Annotated) -> object:
    """All that the symbols depend on, and the symbols, which an undo may have changed."""
    views = [(view_of(view, page), view.X.Value, view.Y.Value) for view in on_page(page, VIEW)]
    symbols = [(symbol.Name, symbol.Symbol, symbol.X.Value, symbol.Y.Value) for symbol in on_page(page, SYMBOL)]
    return annotated.solid, annotated.model.callouts, views, symbols


def _show(page: Obj, pictures: dict[str, Strokes]) -> None:
    doc = page.Document
    symbols = {}
    for symbol in on_page(page, SYMBOL):
        if symbol.GpsCallout in pictures and symbol.GpsCallout not in symbols:
            symbols[symbol.GpsCallout] = symbol
        else:
            page.removeView(symbol)
            doc.removeObject(symbol.Name)
    for name, strokes in pictures.items():
        title = tr("Callouts not shown") if name == _MISSING else doc.getObject(name).Label
        box = _in_whole_pixels(strokes.box.grown(0.5))
        svg = to_svg(strokes, box, title, compat.symbol_size(box.width, box.height))
        symbol = symbols.get(name)
        if symbol is None:
            symbol = create(doc, "DrawViewSymbol", "GPSSymbol", SYMBOL)
            symbol.GpsCallout, symbol.Symbol = name, svg
            page.addView(symbol)
        changed = assign(symbol, ScaleType="Custom", Scale=1.0, Symbol=svg)
        changed |= assign(symbol, Label=tr("{callout} on {page}", callout=title, page=page.Label))
        if abs(complex(symbol.X.Value, symbol.Y.Value) - box.centre) > 1e-6:
            symbol.LockPosition = False
            symbol.X, symbol.Y, changed = box.centre.real, box.centre.imag, True
        # The leader is part of the picture, so a dragged symbol would point at the wrong place.
        if assign(symbol, LockPosition=True) or changed:
            symbol.recompute()
            symbol.purgeTouched()
    page.purgeTouched()


def _in_whole_pixels(box: Box) -> Box:
    per_mm = compat.SYMBOL_UNITS_PER_MM
    width, height = (2 * math.ceil(side * per_mm / 2) / per_mm for side in (box.width, box.height))
    return Box(0, 0, width, height).moved(box.centre - complex(width, height) / 2)
