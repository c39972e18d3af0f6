"""Puts strokes on a page, as one TechDraw symbol for each callout."""

import math

from .. import compat
from ..document.schema import Obj
from ..i18n import tr
from ..layout.strokes import Box, Strokes
from ..layout.svg import to_svg
from .objects import SYMBOL, assign, create, on_page

MISSING = "-"  # in place of a callout's name, for the symbol that lists those not on the page

_FRAME = 30.0  # the most that TechDraw's own frame and label add to an item's size


def show_symbols(page: Obj, pictures: dict[str, Strokes], largest_view: float) -> None:
    """`pictures` are by the name of their callout, or of the view that they caption, in the page's coordinates."""
    doc = page.Document
    symbols = {}
    for symbol in on_page(page, SYMBOL):
        if symbol.GpsCallout in pictures and symbol.GpsCallout not in symbols:
            symbols[symbol.GpsCallout] = symbol
        else:
            page.removeView(symbol)
            doc.removeObject(symbol.Name)
    others = [complex(view.X.Value, view.Y.Value) for view in page.Views if view not in symbols.values()]
    boxes = _settled([strokes.box.grown(0.5) for strokes in pictures.values()], others, largest_view)
    with compat.without_snapping():
        for (name, strokes), box in zip(pictures.items(), boxes, strict=True):
            title = tr("Callouts not shown") if name == MISSING else doc.getObject(name).Label
            svg = to_svg(strokes, box, title, compat.symbol_size(box.width, box.height))
            symbol = symbols.get(name) or _new_symbol(page, name, svg)
            _update(symbol, svg, box.centre, tr("{callout} on {page}", callout=title, page=page.Label))
    page.purgeTouched()


def _new_symbol(page: Obj, name: str, svg: str) -> Obj:
    symbol = create(page.Document, "DrawViewSymbol", "GPSSymbol", SYMBOL)
    symbol.GpsCallout, symbol.Symbol = name, svg
    page.addView(symbol)
    return symbol


def _update(symbol: Obj, svg: str, centre: complex, label: str) -> None:
    changed = assign(symbol, ScaleType="Custom", Scale=1.0, Symbol=svg, Label=label)
    if abs(complex(symbol.X.Value, symbol.Y.Value) - centre) > 1e-6:
        symbol.LockPosition = False
        symbol.X, symbol.Y, changed = centre.real, centre.imag, True
    # The leader is part of the picture, so a dragged symbol would point at the wrong place.
    if assign(symbol, LockPosition=True) or changed:
        symbol.recompute()
        symbol.purgeTouched()


def _settled(boxes: list[Box], others: list[complex], largest_view: float) -> list[Box]:
    """The boxes, padded so that their centres are in line with each other or too far apart to snap."""
    largest = max([largest_view, *(max(box.width, box.height) for box in boxes)])
    reach = compat.SNAP_SHARE * (largest + _FRAME) / (1 - 2 * compat.SNAP_SHARE)
    xs, ys = [at.real for at in others], [at.imag for at in others]
    settled = []
    for box in boxes:
        x, half_width = _in_lane(box.left, box.right, xs, reach)
        y, half_height = _in_lane(box.bottom, box.top, ys, reach)
        settled.append(Box(x - half_width, y - half_height, x + half_width, y + half_height))
    return settled


def _in_lane(low: float, high: float, lanes: list[float], reach: float) -> tuple[float, float]:
    """A middle for an extent, and half its padded length, which is a whole number of pixels."""
    middle = (low + high) / 2
    nearest = min(lanes, key=lambda lane: abs(lane - middle), default=math.inf)
    if abs(nearest - middle) > reach:
        lanes.append(nearest := middle)
    per_mm = compat.SYMBOL_UNITS_PER_MM
    return nearest, math.ceil(max(high - nearest, nearest - low) * per_mm) / per_mm
