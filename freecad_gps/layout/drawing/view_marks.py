"""The lettered marks that show where a section, a detail or an auxiliary view is taken, and the views' captions."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model.geometry import Geometry
from ..placement.placed import Placed
from ..placement.view import View, Window
from ..symbols.font import lettering
from ..symbols.strokes import HEIGHT, Box, Segment, Strokes, along, arrowhead, circle
from .sheet_view import SheetView

_LARGE = 1.4 * HEIGHT
_STROKE = 2 * HEIGHT  # the wide end of a cutting line
_APRON = 1.7 * HEIGHT


@dataclass(frozen=True)
class Mark:
    """A lettered arrow or circle that shows where another view is taken, with the room that it needs."""

    arrow: Strokes
    letters: tuple[Strokes, ...]  # the letter at each place where it may stand, the usual one first
    lines: tuple[Segment, ...]
    apron: tuple[Segment, ...] = ()  # along a cutting line and past both its ends, where other lines keep off

    @property
    def box(self) -> Box:
        return Box.joining([self.arrow.box, self.letters[0].box])

    def clear_letter(self, placed: Sequence[Placed], taken: Sequence[Box]) -> Strokes:
        """An extension line cannot give way to the letter, so the letter does."""
        lines = [line for each in placed for line in each.lines + each.extensions]
        boxes = [*taken, *(each.box for each in placed)]

        def is_clear(box: Box) -> bool:
            return not any(box.cuts(*line) for line in lines) and not any(map(box.overlaps, boxes))

        return next((letter for letter in self.letters if is_clear(letter.box.grown(0.3))), self.letters[0])


def _letter(text: str, centre: complex) -> Strokes:
    letters, width = lettering(text, _LARGE)
    return Strokes().add(letters, centre - complex(width, _LARGE) / 2)


def _arrow(letter: str, tip: complex, tail: complex, out: complex = 0j) -> Mark:
    strokes = Strokes([[tip, tip + tail * 2.6 * HEIGHT]], fills=[arrowhead(tip, tail, _LARGE)])
    side = out or tail * 1j
    places = [tail * (2.6 * HEIGHT + 0.8 * _LARGE), tail * 1.6 * HEIGHT + side * _LARGE]
    if out:  # beyond the end of the cutting line, and behind it
        places += [out * (0.3 * _STROKE + _LARGE), -tail * _LARGE, tail * 2.6 * HEIGHT + out * _LARGE]
    places += [tail * 1.6 * HEIGHT - side * _LARGE, tail * (2.6 * HEIGHT + 1.3 * _LARGE)]
    letters = tuple(_letter(letter, tip + place) for place in places)
    return Mark(strokes, letters, ((tip, tip + tail * 2.6 * HEIGHT),))


def cutting_line(section: View, letter: str, base: View, part: Box) -> list[Mark]:
    """Both ends of the cutting plane, just outside the `base` view, each with an arrow in the direction of sight."""
    tail = base.flat(section.normal)
    tail /= abs(tail)
    on = part.centre + tail * along(base.paper(section.lifted(section.origin, section.cut or 0.0)) - part.centre, tail)
    low, high = part.grown(HEIGHT).span(on, tail * 1j)
    marks = []
    for reach, way in ((low, tail * -1j), (high, tail * 1j)):
        start = on + tail * 1j * reach
        ends = (start, start + way * _STROKE)
        mark = _arrow(letter, start + way * 0.7 * _STROKE, tail, way)
        mark.arrow.fills.append(
            [end + tail * side for end, side in zip(ends + ends[::-1], (0.35, 0.35, -0.35, -0.35), strict=True)]
        )
        marks.append(
            replace(mark, lines=(*mark.lines, ends), apron=((start - way * 2 * _APRON, ends[1] + way * _APRON),))
        )
    return marks


def viewing_arrow(
    view: View, letter: str, base: View, part: Box, others: Sequence[Box], geometry: Geometry | None
) -> Mark:
    """The lettered arrow that points at the `base` view from where an auxiliary view is seen.

    Given the `geometry`, it comes up to the part, and not only to the box around it.
    """
    away = base.flat(view.normal)
    away /= abs(away)
    reach = part.span(part.centre, away)[1]
    if geometry:
        flat = (np.array(base.right) + 1j * np.array(base.up)) * base.scale
        seen = (geometry.triangles @ flat + base.origin - part.centre) / away
        abreast = (seen.imag.min(axis=1) < 2 * _LARGE) & (seen.imag.max(axis=1) > -2 * _LARGE)
        reach = min(reach, float(seen.real[abreast].max(initial=0.0)))
    tip = part.centre + away * (reach + HEIGHT)
    while any(box.grown(1).overlaps(_arrow(letter, tip, away).box) for box in others):
        tip += away * HEIGHT
    return _arrow(letter, tip, away)


def caption(text: str, part: Box, taken: Box) -> Strokes:
    """A view's title, such as A-A, above the view and all that belongs to it."""
    return _letter(text, complex(part.centre.real, taken.top + HEIGHT + _LARGE / 2))


def detail_circle(window: Window, letter: str, base: View, part: Box) -> Mark:
    """The circle around what a detail shows. Its letter stands beside it, off the part if it can."""
    centre, radius = base.paper(window.centre), window.radius * base.scale
    ways = [cmath.rect(1, math.radians(angle)) for angle in (45, 135, -45, -135, 90, -90, 0, 180, 20, 160, -20, -160)]
    places = [centre + way * (radius + step * _LARGE) for step in (0.9, 1.3) for way in ways]
    letters = sorted((_letter(letter, place) for place in places), key=lambda each: each.box.overlaps(part))
    return Mark(Strokes(thin=[circle(centre, radius)]), tuple(letters), ())


def marks_on(
    views: Sequence[SheetView], outlines: Sequence[Box], geometry: Geometry | None = None
) -> list[tuple[int, Mark, bool]]:
    """Each mark on a sheet, with the index of the view that it stands at, and whether it is ours to draw."""
    bases = {view.name: index for index, view in enumerate(views)}
    taken = [(bases[each.base], each.letter, each.view, each.marked) for each in views if each.base in bases]
    taken += [(index, letter, view, True) for index, each in enumerate(views) for letter, view in each.elsewhere]
    found: list[tuple[int, Mark, bool]] = []
    # A view and its repeat have one mark.
    once = {(*n[:2], n[2].window, *(round(x, 4) for x in (*n[2].normal, n[2].cut or 0))): n for n in taken}
    for index, letter, view, drawn in sorted(once.values(), key=lambda each: each[2].cut is None):
        base, part = views[index].view, outlines[index]
        if view.window:
            marks = [detail_circle(view.window, letter, base, part)]
        elif abs(base.flat(view.normal)) <= 0.1:
            marks = []
        elif view.cut is None:
            others = [mark.box for own, mark, _ in found if own == index]
            marks = [viewing_arrow(view, letter, base, part, others, geometry)]
        else:
            marks = cutting_line(view, letter, base, part)
        found += [(index, mark, drawn) for mark in marks]
    return found
