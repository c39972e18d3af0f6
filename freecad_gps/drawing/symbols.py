"""Puts strokes on a page, as one TechDraw symbol for each callout, and one for the added dimensions of each view."""

import math
from functools import partial
from typing import NamedTuple

from .. import compat
from ..document.schema import Obj, may_remove, objects_of
from ..i18n import tr
from ..layout.symbols.strokes import Box, Strokes
from ..layout.symbols.svg import to_svg
from ..util.progress import aside
from .objects import SYMBOL, adopt, assign, create, on_page
from .sources import is_a, position, projections

_ON_TOP = 1000
_FRAME = 30.0  # the most that TechDraw's own frame and label add to an item's size
# After an undo, 0.20 shows a symbol's old picture at the place where it last was, until that is set again.
_last_put: dict[tuple[str, str], complex] = {}


class Picture(NamedTuple):
    """The strokes of one TechDraw symbol, in millimetres on the page."""

    strokes: Strokes
    part: str
    text: Box | None = None  # around a callout's own indicator
    middle: complex | None = None  # of the group that it is in, if that can be dragged
    alarm: bool = False
    label: str = ""  # of its callout
    boxes: tuple[Box, ...] = ()  # around each text, if it holds many dimensions


def symbols_on(page: Obj) -> dict[tuple[str, str], Obj]:
    """Our symbols on a page, by the name of the part and that of the callout, view or page that they belong to."""
    symbols = [adopt(symbol, SYMBOL) for symbol in on_page(page, SYMBOL)]
    return {(symbol.GpsOwner or page.GpsPart, symbol.GpsCallout): symbol for symbol in reversed(symbols)}


def show_symbols(page: Obj, pictures: dict[tuple[str, str], Picture], largest_view: float, zoom: float) -> None:
    """Makes, updates and removes a page's symbols, so that they show the `pictures`."""
    doc = page.Document
    symbols = {key: symbol for key, symbol in symbols_on(page).items() if key in pictures}
    kept = set(symbols.values())
    for symbol in on_page(page, SYMBOL):
        if symbol not in kept:
            page.removeView(symbol)
            if may_remove(doc):
                doc.removeObject(symbol.Name)
    others = [position(view) for view in dict.fromkeys([*projections(page), *page.Views]) if view not in kept]
    boxes = _settled([picture.strokes.box.grown(zoom / 2) for picture in pictures.values()], others, largest_view)
    for (key, picture), box in zip(pictures.items(), boxes, strict=True):
        label = picture.label or doc.getObject(key[1]).Label
        title = label if picture.text or picture.boxes else tr("Marks of {view}", view=label)
        size, colour = compat.symbol_size(box.width, box.height), "#d00000" if picture.alarm else "#000000"
        svg = aside(tr("Placing the dimensions…"), partial(to_svg, picture.strokes, box, title, size, zoom, colour))
        with compat.without_snapping():
            symbol = symbols.get(key) or _new_symbol(page, key, svg)
            _update(symbol, svg, box.centre, picture.middle, tr("{callout} on {page}", callout=title, page=page.Label))
    _keep_on_top(page)
    page.purgeTouched()


def _keep_on_top(page: Obj) -> None:
    """A view's faces are opaque. 0.20 stacks a page's items in their order, and later versions by a number."""
    levels = {symbol: level_of(symbol) for symbol in on_page(page, SYMBOL)}
    assign(page, Views=sorted(page.Views, key=lambda obj: levels.get(obj, 0)))
    for symbol, level in levels.items():
        if getattr(symbol.ViewObject, "StackOrder", level) != level:
            symbol.ViewObject.StackOrder = level


def level_of(symbol: Obj) -> int:
    """A view's marks lie under the callouts, as a break-out paints white."""
    owner = symbol.Document.getObject(symbol.GpsCallout)
    return _ON_TOP - bool(owner and is_a(owner, "DrawViewPart"))


def _new_symbol(page: Obj, key: tuple[str, str], svg: str) -> Obj:
    left = (each for each in objects_of(page.Document, SYMBOL) if not each.InList)
    symbol = next((each for each in left if (getattr(each, "GpsOwner", ""), each.GpsCallout) == key), None)
    symbol = symbol or create(page.Document, "DrawViewSymbol", "GPSSymbol", SYMBOL)
    (symbol.GpsOwner, symbol.GpsCallout), symbol.Symbol = key, svg
    page.addView(symbol)
    return symbol


def _update(symbol: Obj, svg: str, centre: complex, middle: complex | None, label: str) -> None:
    changed = assign(symbol, ScaleType="Custom", Scale=1.0, Symbol=svg)
    if not symbol.Label.startswith(label):  # FreeCAD numbers one that is repeated
        symbol.Label, changed = label, True
    key = symbol.Document.Name, symbol.Name
    if max(abs(position(symbol) - centre), abs(_last_put.get(key, centre) - centre)) > 1e-6:
        symbol.LockPosition = False
        symbol.X, symbol.Y, changed = centre.real, centre.imag, True
    _last_put[key] = centre
    placed = [round(x, 6) for at in (centre, middle) for x in (at.real, at.imag)] if middle is not None else []
    # The leader is part of the picture, so TechDraw must not drag the symbol.
    if assign(symbol, LockPosition=True, GpsPlaced=placed) or changed:
        symbol.recompute()
        symbol.purgeTouched()


def _settled(boxes: list[Box], others: list[complex], largest_view: float) -> list[Box]:
    """The boxes, padded so that their centres are in line with each other or too far apart to snap."""
    largest = max([largest_view, *(max(box.width, box.height) for box in boxes)])
    reach = compat.SNAP_SHARE * (largest + _FRAME + compat.SYMBOL_STEP) / (1 - 2 * compat.SNAP_SHARE)
    xs, ys = [at.real for at in others], [at.imag for at in others]
    settled = []
    for box in boxes:
        x, half_width = _in_lane(box.left, box.right, xs, reach)
        y, half_height = _in_lane(box.bottom, box.top, ys, reach)
        settled.append(Box(x - half_width, y - half_height, x + half_width, y + half_height))
    return settled


def _in_lane(low: float, high: float, lanes: list[float], reach: float) -> tuple[float, float]:
    """A middle for an extent, and half its padded length, which is one that TechDraw draws true."""
    middle = (low + high) / 2
    nearest = min(lanes, key=lambda lane: abs(lane - middle), default=math.inf)
    if abs(nearest - middle) > reach:
        lanes.append(nearest := middle)
    half_step = compat.SYMBOL_STEP / 2
    return nearest, math.ceil(max(high - nearest, nearest - low) / half_step) * half_step
