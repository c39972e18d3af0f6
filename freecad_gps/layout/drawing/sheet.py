"""Composes one sheet: its callouts, centre lines, and the marks of sections and auxiliary views."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ...check.holes.threaded_lengths import ThreadedLength
from ...i18n import tr
from ...model.geometry import Geometry
from ...scheme.dimensions import Scheme
from ...util.gc_pause import uncollected
from ..placement.callout_groups import CalloutGroup
from ..placement.obstacles import LEADER, Obstacles
from ..placement.placed import Placed
from ..placement.standing import STANDS
from ..symbols.strokes import Box, Segment, Strokes, outline
from .centre_lines import CentreLines
from .crossings import broken, lines_crossing, texts_struck, without_rings
from .labels import add_labels, origin_lines
from .sheet_view import SheetView as SheetView
from .tiers.figures import Site
from .tiers.ink import Ink
from .tiers.layout import Letter, TierLayout
from .tiers.paper import Line, Paper
from .tiers.stands import Stand
from .view_assignment import Pin, ViewAssigner
from .view_lines import view_lines
from .view_marks import Mark, caption, marks_on


@dataclass
class Composition:
    """A sheet as it is laid out: the placed callout groups, and each view's outline and other lines."""

    groups: dict[CalloutGroup, tuple[int, Placed]]  # each with the index of its view
    extras: list[Strokes]  # for each view
    outlines: list[Box]
    labels: list[Box] = field(default_factory=list)  # the letters of marks and captions
    stands: dict[CalloutGroup, Stand] = field(default_factory=dict)  # on a complete sheet
    inks: dict[int, Ink] = field(default_factory=dict)  # of each view there, as text may stand within its box
    strain: float = 0.0  # what crowding costs a group there on average: below 10 is roomy, and above 30 cramped
    axes: list[Segment] = field(default_factory=list)  # the dashes of centre lines, and the lines of marks
    others: list[Box] = field(default_factory=list)  # tables, remarks and the title block

    def extent(self, index: int) -> Box:
        """The box around a view with all that belongs to it."""
        drawn = [s for own, placed in self.groups.values() if own == index for s in placed.strokes.values()]
        return Box.joining(
            [self.outlines[index], *(strokes.box for strokes in [*drawn, self.extras[index]] if strokes)]
        )

    def column(self, index: int, over: Box) -> Box:
        """The box around a view with what belongs to it, as far as that lies under or above a box."""
        placed = [each for own, each in self.groups.values() if own == index]
        boxes = [box for each in placed for box in (*each.boxes.values(), *each.texts)]
        boxes += [Box.between(*line) for each in placed for line in each.lines + each.extensions]
        extra = self.extras[index]
        boxes += [Box.around(path) for path in (*extra.lines, *extra.thin, *extra.fills)]
        return Box.joining([self.outlines[index], *(n for n in boxes if n.left < over.right and n.right > over.left)])

    def clear_of_others(self, title: Strokes) -> Strokes:
        """A caption, moved aside if the callouts of a neighbouring view reach to its place."""
        placed, room = [each for _, each in self.groups.values()], title.box.grown(_GAP)
        boxes = [*self.outlines, *self.labels, *self.others, *(box for each in placed for box in each.texts)]
        lines = [line for each in placed for line in each.lines + each.extensions]
        for shift in _CAPTION_SHIFTS:
            box = room.moved(shift)
            if not any(map(box.overlaps, boxes)) and not any(box.cuts(*line) for line in lines):
                return Strokes().add(title, shift)
        return title

    def overlaps(self, others: Sequence[Box] = (), sheet: Box | None = None) -> int:
        """How often a callout's text meets another's, a view, one of `others`, or the edge of the sheet."""
        count, earlier = 0, list[Box]()
        for index, placed in (each for group, each in self.groups.items() if not (group.tabled or each[1].printed_by)):
            boxes = [box.grown(-0.05) for box in placed.texts or [placed.box]]
            # A texture's symbol on its face's line is clear of the part, though not of the box around it.
            close = bool(self.inks or (placed.route and placed.route.end == STANDS))
            views = [box for n, box in enumerate(self.outlines) if not (close and n == index)]
            count += sum(any(map(other.overlaps, boxes)) for other in (*views, *self.labels, *others, *earlier))
            count += bool(self.inks) and any(map(self.inks[index].strikes, boxes))
            count += bool(sheet and not all(map(sheet.holds, boxes)))
            earlier += boxes
        return count

    def crossings(self) -> int:
        """How often a leader or a dimension line crosses another, or any line runs through a text."""
        placed = [each for _, each in self.groups.values()]
        lines = [line for each in placed for line in without_rings(each.lines)]
        every = [*lines, *(line for each in placed for line in each.extensions), *self.axes]
        texts = [each.texts or list(each.boxes.values()) for each in placed]
        return lines_crossing(lines) + texts_struck(every, [*texts, *([box] for box in self.labels + self.others)])

    def tangles(self) -> int:
        """How often the leaders and dimension lines of different callouts cross."""
        own = [placed.lines for _, placed in self.groups.values()]
        return lines_crossing([line for lines in own for line in lines]) - sum(map(lines_crossing, own))

    def struck(self) -> int:
        """How many callouts have another's line through their text."""
        placed = [each for _, each in self.groups.values()]
        return sum(
            any(
                box.cuts(*line)
                for other in placed
                if other is not own
                for line in other.lines + other.extensions
                for box in own.texts or [own.box]
            )
            for own in placed
        )


Marks = Sequence[tuple[int, Mark, bool]]
_BESIDE_A_CAPTION, _BESIDE_A_MARK = 3.0, 1.0
_OVERHANG = 20.0  # of a view beyond the frame
_CAPTION_SHIFTS = sorted((complex(3 * x, y) for x in range(-10, 11) for y in (0, 4, 8)), key=abs)
_GAP = 0.6  # round a text, in the centre lines and the hatching


@dataclass(frozen=True)
class _Brief:
    """What is to be placed on a sheet, and what is there already."""

    groups: Sequence[CalloutGroup]
    geometry: Geometry
    views: Sequence[SheetView]
    others: Sequence[Box]
    sheet: Box | None
    pins: Mapping[CalloutGroup, Pin]
    marks: Marks
    centres: Sequence[CentreLines]
    tabled: Sequence[CalloutGroup]  # those whose holes are in a table


def _place_freely(brief: _Brief, result: Composition) -> list[Strokes]:
    """For a reduced sheet. Gives the letter of each mark."""
    obstacles = Obstacles(brief.sheet)
    for box in brief.others:
        obstacles.add_block(box)
    assigner = ViewAssigner(brief.geometry, [each.view for each in brief.views], obstacles)
    for _, mark, drawn in brief.marks:
        obstacles.add_lines(mark.lines, LEADER)
        for box in [mark.letters[0].box, *(Box.between(*line).grown(1.0) for line in mark.lines[:1] if not drawn)]:
            obstacles.add_block(box)
    for own, box in zip(brief.centres, result.outlines, strict=True):
        obstacles.add_axes(axes := [*own.lines, *own.medians(brief.groups)])
        obstacles.add_overhangs(axes, box)
    result.groups = assigner.assign(brief.groups, brief.pins)
    placed, letters = [each for _, each in result.groups.values()], list[Strokes]()
    for _, mark, drawn in brief.marks:
        taken = [*brief.others, *result.outlines, *(letter.box for letter in letters)]
        taken += [other.box for _, other, _ in brief.marks if other is not mark]
        letters.append(mark.clear_letter(placed, taken) if drawn else mark.letters[0])
    return letters


def _place_in_tiers(brief: _Brief, result: Composition, earlier: Mapping[CalloutGroup, Stand]) -> list[Strokes]:
    """For a complete sheet. Gives the letter of each mark."""
    sheet = brief.sheet
    if sheet and any(not sheet.grown(_OVERHANG).holds(box) for box in result.outlines):
        sheet = None  # no search could mend that, and the report counts what leaves the sheet
    paper = Paper(sheet)
    sites = [Site(index, each.name, brief.geometry, each.view) for index, each in enumerate(brief.views)]
    paper.add(None, texts=result.others)
    paper.keep_text_off(box for box in brief.others if box not in result.others)
    for site, own in zip(sites, brief.centres, strict=True):
        paper.add(site, texts=[site.box])
        paper.add(None, [(line, Line.AXIS) for line in (*own.lines, *own.bows, *own.medians(brief.groups))])
        arrows, rings = origin_lines(brief.tabled, site.view)
        paper.add(None, [*((line, Line.AXIS) for line in arrows), *((line, Line.EXTENSION) for line in rings)])
    for _, mark, _ in brief.marks:
        paper.add(None, [(line, Line.MARK) for line in mark.lines])
        paper.add(None, [(line, Line.APRON) for line in mark.apron])
        around = (pairwise(outline(Box.between(*line).grown(_BESIDE_A_MARK))) for line in mark.lines)
        paper.add(None, [(line, Line.FENCE) for lines in around for line in lines])
        paper.add(None, [(line, Line.FENCE) for path in mark.arrow.thin for line in pairwise(path)])
    letters = [Letter(sites[index], mark.letters if drawn else mark.letters[:1]) for index, mark, drawn in brief.marks]
    layout = TierLayout(brief.groups, [site for site in sites if not site.view.pictorial], paper)
    layout.lay_out(letters, earlier, brief.pins)
    for group, index, placed, stand in layout.results():
        result.groups[group], result.stands[group] = (index, placed), stand
    result.strain = layout.strain()
    result.inks = {index: sites[index].ink for index, _ in result.groups.values()}
    return [layout.figure_of(letter) for letter in letters]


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
    outlines = [each.view.box(geometry) for each in views]
    result = Composition({}, [Strokes() for _ in views], outlines)
    result.others = [box for box in others if not any(map(box.overlaps, outlines))]  # not other solids in our views
    centres = [CentreLines(geometry, each.view, scheme) for each in views]
    led = [group for group in groups if not group.tabled]
    tabled = [group for group in groups if group.table]
    marks = marks_on(views, outlines, geometry if scheme else None)
    brief = _Brief(led, geometry, views, others, sheet, pins or {}, marks, centres, tabled)
    letters = _place_freely(brief, result) if scheme is None else _place_in_tiers(brief, result, earlier or {})
    for (index, mark, drawn), letter in zip(brief.marks, letters, strict=True):
        result.labels.append(letter.box)
        result.axes += mark.lines
        if drawn:
            result.extras[index].add(mark.arrow).add(letter)
    texts = [box.grown(_GAP) for _, placed in result.groups.values() for box in placed.texts]
    texts += [] if scheme is None else [box.grown(_GAP) for box in result.labels]
    for index, each in enumerate(views):
        axes = centres[index].strokes(n for n, (own, _) in result.groups.items() if own == index)
        more = view_lines(geometry, each.view, threads, each.ours)
        axes.thin, more.thin = broken(axes.thin, texts), broken(more.thin, texts)
        result.axes += [line for path in axes.thin for line in pairwise(path)]
        result.extras[index].add(axes).add(more)
    add_labels(groups, geometry, [each.view for each in views], result)
    for index, each in enumerate(views):
        if text := each.caption:
            if scheme and text == each.letter:  # a lone letter would pass for a datum's or a feature's
                text = tr("VIEW {letter}", letter=text)
            above = result.extent(index)
            if scheme:  # as low as it can
                above = result.column(index, caption(text, result.outlines[index], above).box.grown(_BESIDE_A_CAPTION))
            title = caption(text, result.outlines[index], above)
            title = result.clear_of_others(title) if scheme else title
            result.extras[index].add(title)
            result.labels.append(title.box)
    return result
