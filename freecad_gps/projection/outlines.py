"""Draws the edges of views ourselves, for printing with a TechDraw that gives them no width."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from .. import compat
from ..document.schema import Obj
from ..layout.strokes import Box, Path, Strokes
from ..layout.svg import to_svg

_DASH_STEP = 0.75  # millimetres; a dash is four of them, and a gap one


@contextmanager
def drawn_over(page: Obj, views: Sequence[Obj]) -> Iterator[None]:
    """For the length of the block, the views' outlines have their width and hidden edges their dashes."""
    strokes, hiding = Strokes(), [view for view in views if view.HardHidden]
    for view in views:
        centre = complex(view.X.Value, view.Y.Value)
        strokes.lines += [_path(edge.discretize(Deflection=0.01), centre) for edge in view.getVisibleEdges()]
        strokes.thin += _dashes(view.getHiddenEdges() if view.HardHidden else [], centre)
    sides = (
        round(side.Value * compat.SYMBOL_UNITS_PER_MM / 2) * 2 for side in (page.Template.Width, page.Template.Height)
    )
    box = Box(0, 0, *(side / compat.SYMBOL_UNITS_PER_MM for side in sides))
    symbol = page.Document.addObject("TechDraw::DrawViewSymbol", "GPSOutlines")
    try:
        _show_hidden(hiding, False)
        width = views[0].ViewObject.LineWidth.Value
        symbol.Symbol = to_svg(strokes, box, page.Label, compat.symbol_size(box.width, box.height), width)
        page.addView(symbol)
        symbol.ScaleType, symbol.Scale, symbol.X, symbol.Y = "Custom", 1.0, box.centre.real, box.centre.imag
        symbol.recompute()
        yield
    finally:
        page.removeView(symbol)
        page.Document.removeObject(symbol.Name)
        _show_hidden(hiding, True)


def _show_hidden(views: Sequence[Obj], shown: bool) -> None:
    for view in views:
        view.HardHidden = shown
        view.recompute()
        view.purgeTouched()


def _path(points: Sequence[Any], centre: complex) -> Path:
    return [centre + complex(point.x, -point.y) for point in points]  # a view's y runs downwards


def _dashes(edges: Sequence[Any], centre: complex) -> Iterator[Path]:
    seen = set()
    for edge in edges:
        count = max(round((edge.Length / _DASH_STEP + 1) / 5), 1)
        path = _path(edge.discretize(Number=5 * count), centre)
        # Edges behind each other would fill each other's gaps.
        marks = frozenset((round(point.real, 1), round(point.imag, 1)) for point in path)
        if marks not in seen:
            seen.add(marks)
            yield from (path[start : start + 5] for start in range(0, len(path), 5))
