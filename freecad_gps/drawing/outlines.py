"""Draws the edges of views ourselves, for printing with a TechDraw that gives them no width."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby, pairwise
from typing import Any

from .. import compat
from ..document.schema import Obj
from ..layout.drawing.view_lines import uncovered
from ..layout.symbols.strokes import LINE_WIDTH, THIN_WIDTH, Box, Path, Strokes
from ..layout.symbols.svg import to_svg
from .sources import is_a, position, scale_of

_DASH_STEP = 0.75  # millimetres; a dash is four of them, and a gap one


@contextmanager
def drawn_over(page: Obj, views: Sequence[Obj], blanks: Sequence[Path]) -> Iterator[None]:
    """For the length of the block, the views' outlines have their width and hidden edges their dashes."""
    strokes, hiding = Strokes(), [view for view in views if view.HardHidden]
    for view in views:
        strokes.lines += [path for edge in view.getVisibleEdges() for path in edge_paths(edge, view, page, blanks)]
        strokes.thin += hidden_dashes(view)
    sides = (page.Template.Width.Value, page.Template.Height.Value)
    box = Box(0, 0, *(math.ceil(side / compat.SYMBOL_STEP) * compat.SYMBOL_STEP for side in sides))
    symbol = page.Document.addObject("TechDraw::DrawViewSymbol", "GPSOutlines")
    try:
        _show_hidden(hiding, False)
        strokes = Strokes(
            strokes.lines, fills=[_bar(a, b) for dash in strokes.thin for a, b in pairwise(dash) if a != b]
        )
        width = views[0].ViewObject.LineWidth.Value
        symbol.Symbol = to_svg(strokes, box, page.Label, compat.symbol_size(box.width, box.height), width / LINE_WIDTH)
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


def _bar(a: complex, b: complex) -> Path:
    """A piece of a thin line, which keeps its width beside the wide ones."""
    side = (b - a) / abs(b - a) * 0.5j * THIN_WIDTH
    return [a + side, b + side, b - side, a - side]


def on_paper(point: Any, view: Obj) -> complex:
    """Where a point of a TechDraw view's edges lies on the page."""
    return position(view) + complex(point.x, -point.y)  # a view's y runs downwards


def edge_paths(edge: Any, view: Obj, page: Obj, blanks: Sequence[Path] = ()) -> list[Path]:
    """An edge of a view as paths on the page, but for what the `blanks` of break-outs cover.

    A detail's edges run on past its circle, so they are clipped here as TechDraw masks them.
    """
    if not is_a(view, "DrawViewDetail"):
        return uncovered([[on_paper(point, view) for point in edge.discretize(Deflection=0.01)]], blanks)
    radius = float(view.Radius) * scale_of(view, page)
    runs = groupby(edge.discretize(Number=int(edge.Length / 0.2) + 2), key=lambda point: point.Length <= radius)
    paths = ([on_paper(point, view) for point in run] for inside, run in runs if inside)
    return [path for path in paths if len(path) > 1]


def hidden_dashes(view: Obj) -> Iterator[Path]:
    seen = set()
    for edge in view.getHiddenEdges() if view.HardHidden else ():
        count = max(round((edge.Length / _DASH_STEP + 1) / 5), 1)
        path = [on_paper(point, view) for point in edge.discretize(Number=5 * count)]
        # Edges behind each other would fill each other's gaps.
        marks = frozenset((round(point.real, 1), round(point.imag, 1)) for point in path)
        if marks not in seen:
            seen.add(marks)
            yield from (path[start : start + 5] for start in range(0, len(path), 5))
