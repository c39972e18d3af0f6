"""Composes one sheet: its callouts, centre lines, and the marks of sections and auxiliary views."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from ...check.holes.threaded_lengths import ThreadedLength
from ...model.geometry import Geometry
from ...scheme.dimensions import Scheme
from ...util.gc_pause import uncollected
from ..placement.callout_groups import CalloutGroup
from ..placement.obstacles import LEADER, Obstacles
from ..placement.placed import Placed
from ..placement.standing import STANDS
from ..symbols.strokes import Box, Strokes, cross_each_other
from .centre_lines import CentreLines
from .labels import add_labels
from .sheet_view import SheetView as SheetView
from .tiers.stands import Stand
from .view_assignment import Pin, ViewAssigner
from .view_lines import view_lines
from .view_marks import caption, marks_on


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
        led = [each for group, each in self.groups.items() if not group.tabled]
        blocks = [placed.box.grown(-0.05) for _, placed in led]
        fixed = [*self.outlines, *self.labels, *others]
        count = sum(box.overlaps(other) for n, box in enumerate(blocks) for other in fixed + blocks[:n])
        count -= sum(  # a texture's symbol on its face's line is clear of the part, though not of the box around it
            box.overlaps(self.outlines[index])
            for box, (index, placed) in zip(blocks, led, strict=True)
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
    marks = marks_on(views, result.outlines)
    for _, mark, drawn in marks:
        obstacles.add_lines(mark.lines, LEADER)
        for box in [mark.letters[0].box, *(Box.between(*line).grown(1.0) for line in mark.lines[:1] if not drawn)]:
            obstacles.add_block(box)
    centres = [CentreLines(geometry, each.view, scheme) for each in views]
    for own, outline in zip(centres, result.outlines, strict=True):
        obstacles.add_axes(axes := [*own.lines, *own.medians(groups)])
        obstacles.add_overhangs(axes, outline)
    result.groups = assigner.assign([group for group in groups if not group.tabled], pins or {})
    placed = [each for _, each in result.groups.values()]
    for index, mark, drawn in marks:
        taken = [*others, *result.outlines, *result.labels, *(n.box for _, n, _ in marks if n is not mark)]
        letter = mark.clear_letter(placed, taken) if drawn else mark.letters[0]
        result.labels.append(letter.box)
        if drawn:
            result.extras[index].add(mark.arrow).add(letter)
    for index, each in enumerate(views):
        result.extras[index].add(centres[index].strokes(n for n, (own, _) in result.groups.items() if own == index))
        result.extras[index].add(view_lines(geometry, each.view, threads, each.ours))
    add_labels(groups, geometry, [each.view for each in views], result)
    for index, each in enumerate(views):
        if text := each.caption:
            title = caption(text, result.outlines[index], result.extent(index))
            result.extras[index].add(title)
            result.labels.append(title.box)
    return result
