"""Composes one sheet: its callouts, centre lines, and the marks of sections and auxiliary views."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations

from ...check.holes.threaded_lengths import ThreadedLength
from ...model.geometry import Geometry
from ...scheme.dimensions import Scheme
from ...util.gc_pause import uncollected
from ..placement.callout_groups import CalloutGroup
from ..placement.cuts import CutFaces
from ..placement.obstacles import LEADER, Obstacles
from ..placement.placed import Placed
from ..placement.standing import STANDS
from ..placement.view import View
from ..symbols.font import lettering
from ..symbols.strokes import HEIGHT, Box, Segment, Strokes, along, arrowhead, cross_each_other
from .centre_lines import CentreLines
from .thread_lines import ThreadLines
from .tiers.stands import Stand
from .view_assignment import Pin, ViewAssigner

_LARGE = 1.4 * HEIGHT
_STROKE = 2 * HEIGHT  # the wide end of a cutting line


@dataclass(frozen=True)
class Mark:
    """A lettered arrow that shows where a section or an auxiliary view is taken, with the room that it needs."""

    arrow: Strokes
    letters: tuple[Strokes, ...]  # the letter at each place where it may stand, the usual one first
    lines: tuple[Segment, ...]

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


def _arrow(letter: str, tip: complex, tail: complex) -> Mark:
    strokes = Strokes([[tip, tip + tail * 2.6 * HEIGHT]], fills=[arrowhead(tip, tail, _LARGE)])
    beyond = [tip + tail * (2.6 * HEIGHT + step * _LARGE) for step in (0.8, 1.3, 1.8)]
    beside = [tip + tail * complex(1.6 * HEIGHT, side * _LARGE) for side in (1, -1)]
    letters = tuple(_letter(letter, place) for place in (beyond[0], *beside, *beyond[1:]))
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
        mark = _arrow(letter, start + way * 0.7 * _STROKE, tail)
        mark.arrow.fills.append(
            [end + tail * side for end, side in zip(ends + ends[::-1], (0.35, 0.35, -0.35, -0.35), strict=True)]
        )
        marks.append(replace(mark, lines=(*mark.lines, ends)))
    return marks


def viewing_arrow(view: View, letter: str, base: View, part: Box, others: Sequence[Box]) -> Mark:
    """The lettered arrow that points at the `base` view from where an auxiliary view is seen."""
    away = base.flat(view.normal)
    away /= abs(away)
    tip = part.centre + away * (part.span(part.centre, away)[1] + HEIGHT)
    while any(box.grown(1).overlaps(_arrow(letter, tip, away).box) for box in others):
        tip += away * HEIGHT
    return _arrow(letter, tip, away)


def caption(text: str, part: Box, taken: Box) -> Strokes:
    """A view's title, such as A-A, above the view and all that belongs to it."""
    return _letter(text, complex(part.centre.real, taken.top + HEIGHT + _LARGE / 2))


@dataclass(frozen=True)
class SheetView:
    """A view on a sheet, with its name and which of its marks we draw."""

    name: str
    view: View
    ours: bool = True  # so its centre lines, hatching and caption are ours to draw
    letter: str = ""  # of a section or an auxiliary view
    base: str = ""  # the view that shows where that is taken
    marked: bool = True  # that mark is ours to draw; otherwise we only keep clear of it


@dataclass
class Composition:
    """A sheet as it is laid out: the placed callout groups, and each view's outline and other lines."""

    groups: dict[CalloutGroup, tuple[int, Placed]]  # each with the index of its view
    extras: list[Strokes]  # for each view
    outlines: list[Box]
    labels: list[Box] = field(default_factory=list)  # the letters of marks and captions
    stands: dict[CalloutGroup, Stand] = field(default_factory=dict)  # on a complete sheet

    def extent(self, index: int) -> Box:
        """The box around a view with all that belongs to it."""
        drawn = [s for own, placed in self.groups.values() if own == index for s in placed.strokes.values()]
        return Box.joining(
            [self.outlines[index], *(strokes.box for strokes in [*drawn, self.extras[index]] if strokes)]
        )

    def overlaps(self, others: Sequence[Box] = (), sheet: Box | None = None) -> int:
        """How often a callout's text meets another's, a view, one of `others`, or the edge of the sheet."""
        blocks = [placed.box.grown(-0.05) for _, placed in self.groups.values()]
        fixed = [*self.outlines, *self.labels, *others]
        count = sum(box.overlaps(other) for n, box in enumerate(blocks) for other in fixed + blocks[:n])
        count -= sum(  # a texture's symbol on its face's line is clear of the part, though not of the box around it
            box.overlaps(self.outlines[index])
            for box, (index, placed) in zip(blocks, self.groups.values(), strict=True)
            if placed.route and placed.route.end == STANDS
        )
        return count + sum(not sheet.holds(box) for box in blocks if sheet)

    def crossings(self) -> int:
        """How often the leaders and dimension lines of different callouts cross."""
        lines = [(group, line) for group, (_, placed) in self.groups.items() for line in placed.lines]
        return sum(one is not other and cross_each_other(a, b) for (one, a), (other, b) in combinations(lines, 2))

    def struck(self) -> int:
        """How many callouts have another's line through their text."""
        placed = [each for _, each in self.groups.values()]
        return sum(
            any(box.cuts(*line) for other in placed if other is not own for line in other.lines + other.extensions)
            for own, box in ((own, own.box) for own in placed)
        )


def _marks(views: Sequence[SheetView], outlines: Sequence[Box]) -> list[tuple[int, Mark, bool]]:
    bases = {view.name: index for index, view in enumerate(views)}
    found: list[tuple[int, Mark, bool]] = []
    for taken in sorted((view for view in views if view.base in bases), key=lambda each: each.view.cut is None):
        index = bases[taken.base]
        base, part = views[index].view, outlines[index]
        if abs(base.flat(taken.view.normal)) > 0.1:
            if taken.view.cut is None:
                others = [mark.box for own, mark, _ in found if own == index]
                marks = [viewing_arrow(taken.view, taken.letter, base, part, others)]
            else:
                marks = cutting_line(taken.view, taken.letter, base, part)
            found += [(index, mark, taken.marked) for mark in marks]
    return found


@uncollected()
def compose(
    groups: Sequence[CalloutGroup],
    geometry: Geometry,
    views: Sequence[SheetView],
    others: Sequence[Box] = (),
    sheet: Box | None = None,
    pins: Mapping[CalloutGroup, Pin] | None = None,
    threads: Sequence[ThreadedLength] = (),
    scheme: Scheme | None = None,
    earlier: Mapping[CalloutGroup, Stand] | None = None,
) -> Composition:
    """Places the callout groups in a sheet's views, and draws the views' marks.

    `others` is what else is on the sheet. `threads` are all the part's, on whichever sheet their callouts stand.
    With a `scheme` the sheet is a complete one, whose dimensions stand in tiers. There, what still fits where it
    stood `earlier` stays.
    """
    obstacles = Obstacles(sheet)
    for box in others:
        obstacles.add_block(box)
    assigner = ViewAssigner(geometry, [each.view for each in views], obstacles)
    result = Composition({}, [Strokes() for _ in views], [placer.part for placer in assigner.placers])
    marks = _marks(views, result.outlines)
    for _, mark, drawn in marks:
        obstacles.add_lines(mark.lines, LEADER)
        for box in [mark.letters[0].box, *(Box.between(*line).grown(1.0) for line in mark.lines[:1] if not drawn)]:
            obstacles.add_block(box)
    centres = [CentreLines(geometry, each.view) for each in views]
    for own, outline in zip(centres, result.outlines, strict=True):
        obstacles.add_axes(axes := [*own.lines, *own.medians(groups)])
        obstacles.add_overhangs(axes, outline)
    result.groups = assigner.assign(groups, pins or {})
    placed = [each for _, each in result.groups.values()]
    for index, mark, drawn in marks:
        taken = [*others, *result.outlines, *result.labels, *(n.box for _, n, _ in marks if n is not mark)]
        letter = mark.clear_letter(placed, taken) if drawn else mark.letters[0]
        result.labels.append(letter.box)
        if drawn:
            result.extras[index].add(mark.arrow).add(letter)
    for index, each in enumerate(views):
        result.extras[index].add(centres[index].strokes(n for n, (own, _) in result.groups.items() if own == index))
        thread_lines = ThreadLines(geometry, each.view, threads)
        result.extras[index].add(thread_lines.strokes)
        if each.ours and each.view.cut is not None:
            result.extras[index].add(CutFaces(geometry, each.view).hatched(thread_lines.teeth))
        if each.ours and each.letter:
            text = each.letter if each.view.cut is None else f"{each.letter}-{each.letter}"
            title = caption(text, result.outlines[index], result.extent(index))
            result.extras[index].add(title)
            result.labels.append(title.box)
    return result
