"""The lines and texts on a complete sheet, and what it costs a further one to meet them."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from enum import IntEnum

from ...symbols.strokes import ARROW, HEIGHT, Box, Segment

Meeting = tuple[float, Hashable]  # its cost in millimetres of leader, and with whom

FAULT = 400.0  # from here up, it must not be
CROSSING, STRUCK, OVERLAP = 500.0, 900.0, 2500.0
IN_LINE = 6.0  # what a dimension gains by carrying another on
_CELL = 24.0
_CLOSE, _BESIDE = 0.45 * HEIGHT, 0.95 * HEIGHT
_CLEAR, _ROOMY = 0.4, 2.2  # round a text
_CRAMPED = 14.0


class Line(IntEnum):
    MEASURE = 0  # a dimension line between its arrows
    TAIL = 1  # past them, to its text
    STUB = 2  # an arrow that stands outside
    LEADER = 3
    JOG = 4  # in an ordinate's extension line
    EXTENSION = 5
    PLANNED = 6  # an extension line that is still to come
    GUARD = 7  # not drawn: past a text that stands outside, where an extension line would make a span for it
    SHADOW = 8  # likewise, one tier further in
    AIM = 9  # not drawn: on from a frame's arrow, as one that faced it would make a dimension of the two
    AXIS = 10
    FENCE = 11  # only text keeps off it: the circle round a detail, or the way on from an ordinate
    MARK = 12  # of a section
    APRON = 13  # not drawn: past that mark, where a dimension line would have its text among the arrow and letter


_EXTENSIONS = (Line.EXTENSION, Line.PLANNED)
_UNDRAWN = (Line.GUARD, Line.SHADOW, Line.AIM, Line.APRON)
_OVER_EXTENSION = {Line.MEASURE: 32.0, Line.TAIL: 32.0, Line.STUB: 8.0, Line.LEADER: 9.0, Line.JOG: 200.0}
_OVER_EXTENSION |= {Line.EXTENSION: 2.0, Line.GUARD: 150.0, Line.SHADOW: 20.0}
_THROUGH_TEXT = {
    Line.PLANNED: 200.0,
    Line.GUARD: 0.0,
    Line.SHADOW: 0.0,
    Line.AIM: 0.0,
    Line.APRON: 0.0,
    Line.AXIS: 30.0,
    Line.FENCE: 200.0,
}


def _crossing(one: Line, other: Line) -> float:
    one, other = sorted((one, other))
    if other <= Line.JOG:
        return CROSSING
    if other is Line.APRON:
        return 2 * _CRAMPED * (one is Line.MEASURE)
    if other is Line.MARK:
        return CROSSING if one < Line.JOG else {Line.JOG: 60.0, Line.EXTENSION: 4.0}.get(one, 0.0)
    if other in _UNDRAWN:
        return _OVER_EXTENSION.get(other, 0.0) * (one in _EXTENSIONS)
    return _OVER_EXTENSION.get(one, 0.0) * (other in _EXTENSIONS)


_CROSSINGS = [[_crossing(one, other) for other in Line] for one in Line]


def _side_by_side(length: float, a: complex, b: complex, kind: Line, other: Line) -> float:
    apart, low, high = max(abs(a.imag), abs(b.imag)), min(a.real, b.real), max(a.real, b.real)
    shared = min(high, length) - max(low, 0.0)
    first, second = (kind, other) if kind < other else (other, kind)
    if first is second is Line.AIM:
        return FAULT * (apart < _CLOSE and shared > 0 and b.real < a.real)
    if second is Line.APRON and first < Line.JOG:  # it would seem to carry the cutting line on
        return 4 * _CRAMPED * (shared > 0)
    if first > Line.JOG or second in (*_UNDRAWN, Line.FENCE):
        return 0.0
    if second is Line.MARK and first < Line.JOG:
        return FAULT * (shared > -ARROW)
    if second > Line.JOG:  # a leader along an extension line or an axis would seem to end elsewhere
        return 150.0 * (apart < _CLOSE and shared > 0.5)
    if apart < 0.05 and second <= Line.STUB:
        if second is Line.MEASURE and shared < 0.05:
            return -IN_LINE * (shared > -0.05)
        if first is Line.MEASURE and second is Line.STUB:  # in a chain, the neighbour's arrow serves
            chained = min(abs(low), abs(high - length)) < 0.05 and max(length, high - low) > 2 * ARROW
            return FAULT * (shared > -1 and not chained)
    if first is Line.JOG:  # they start as close as their features are
        return 0.0
    # A leader that ends nearly in line with a dimension would mean the axis or the median plane.
    return FAULT * (shared > (-ARROW if apart < _CLOSE or first < second == Line.LEADER else 0))


def _clash(length: float, a: complex, b: complex, kind: Line, other: Line) -> float:
    """The first line runs from 0 to `length`."""
    beside = abs(a.imag - b.imag) < 0.12 * abs(a.real - b.real) and max(abs(a.imag), abs(b.imag)) < _BESIDE
    if beside and ((cost := _side_by_side(length, a, b, kind, other)) or a.imag * b.imag > -1e-4):
        return cost
    if not (cost := _CROSSINGS[kind][other]) or abs(a.imag - b.imag) < 1e-9:
        return 0.0
    # Two that must not cross must not touch either. An extension line overshoots its own dimension line.
    slack = 0.6 if cost == CROSSING and not kind is other is Line.JOG else -0.05
    if min(a.imag, b.imag) > slack or max(a.imag, b.imag) < -slack:
        return 0.0
    share = min(max(a.imag / (a.imag - b.imag), 0.0), 1.0)
    return cost * (-slack < a.real + (b.real - a.real) * share < length + slack)


_Item = tuple[float, float, float, float, Segment | Box, Line | None, Hashable]  # a text has no kind of line


def _cells(left: float, bottom: float, right: float, top: float) -> list[tuple[int, int]]:
    rows = range(int(bottom // _CELL), int(top // _CELL) + 1)
    return [(column, row) for column in range(int(left // _CELL), int(right // _CELL) + 1) for row in rows]


class Paper:
    """Holds lines and texts, each with its owner. `sheet` is the paper that may be used, if it has bounds."""

    def __init__(self, sheet: Box | None) -> None:
        self.sheet = sheet
        self._grid: dict[tuple[int, int], dict[int, _Item]] = defaultdict(dict)
        self._owned: dict[Hashable, list[tuple[int, list[tuple[int, int]]]]] = defaultdict(list)
        self._known: dict[tuple[Segment, Line], list[Meeting]] = {}
        self._count = 0

    def add(self, owner: Hashable, lines: Iterable[tuple[Segment, Line]] = (), texts: Iterable[Box] = ()) -> None:
        items: list[_Item] = [(*Box.between(*line).grown(ARROW), line, kind, owner) for line, kind in lines]
        items += [(*box.grown(2 * _CLEAR), box.grown(_CLEAR), None, owner) for box in texts]
        self._enter(owner, items)

    def keep_text_off(self, boxes: Iterable[Box]) -> None:
        """Lines may run over these."""
        self._enter(None, [(*box.grown(_CLEAR), box, Line.GUARD, None) for box in boxes])

    def keep_values_off(self, owner: Hashable, boxes: Iterable[Box]) -> None:
        """A dimension's value that stood close beside one of these blocks would be read with it."""
        halos = (box._replace(left=box.left - 2 * _ROOMY, right=box.right + 2 * _ROOMY) for box in boxes)
        self._enter(owner, [(*halo, halo, Line.SHADOW, owner) for halo in halos])

    def _enter(self, owner: Hashable, items: Iterable[_Item]) -> None:
        for item in items:
            self._count += 1
            cells = _cells(*item[:4])
            self._owned[owner].append((self._count, cells))
            for cell in cells:
                self._grid[cell][self._count] = item
        self._known.clear()

    def remove(self, owner: Hashable) -> None:
        for number, cells in self._owned.pop(owner, ()):
            for cell in cells:
                del self._grid[cell][number]
        self._known.clear()

    def _near(self, box: Box) -> list[_Item]:
        left, bottom, right, top = box
        found: dict[int, _Item] = {}
        for cell in _cells(*box):
            if cell in self._grid:
                found |= self._grid[cell]
        return [n for n in found.values() if n[0] < right and n[2] > left and n[1] < top and n[3] > bottom]

    def line_meets(self, line: Segment, kind: Line) -> list[Meeting]:
        if (line, kind) not in self._known:
            self._known[line, kind] = list(self._line_meets(line, kind))
        return self._known[line, kind]

    def _line_meets(self, line: Segment, kind: Line) -> Iterator[Meeting]:
        start, length, reach = line[0], abs(line[1] - line[0]), Box.between(*line)
        if length < 1e-6:
            return
        if self.sheet and kind not in (*_UNDRAWN, Line.FENCE) and not self.sheet.holds(reach):
            yield OVERLAP, None
        turn = length / (line[1] - start)
        for _, _, _, _, item, other, owner in self._near(reach):
            if isinstance(item, Box):
                cost = _THROUGH_TEXT.get(kind, STRUCK) if other is None and item.cuts(*line) else 0.0
            else:
                assert other is not None
                cost = _clash(length, (item[0] - start) * turn, (item[1] - start) * turn, kind, other)
            if cost:
                yield cost, owner

    def text_meets(self, box: Box, roomy: bool) -> Iterator[Meeting]:
        """A `roomy` text is free to stand elsewhere, so it had better not stand close to another's."""
        if self.sheet and not self.sheet.holds(box):
            yield 2 * OVERLAP, None
        room, wide = box.grown(_CLEAR), box.grown(_ROOMY if roomy else _CLEAR)
        for _, _, _, _, item, kind, owner in self._near(wide):
            if isinstance(item, Box):
                if kind is Line.SHADOW:
                    yield 3 * _CRAMPED * (not roomy), owner
                elif item.overlaps(room):
                    yield OVERLAP if item.grown(-_CLEAR).overlaps(box) else FAULT, owner
                elif item.overlaps(wide):
                    yield _CRAMPED * (3 if item.bottom < box.top and box.bottom < item.top else 1), owner
            elif kind is not None and (cost := _THROUGH_TEXT.get(kind, STRUCK)) and wide.cuts(*item):
                if room.cuts(*item):
                    yield cost, owner
                elif kind <= Line.EXTENSION and box.grown(_ROOMY / 2).cuts(*item):  # it seems to hang on that line
                    yield 3 * _CRAMPED, owner
                else:
                    yield _CRAMPED * (kind is not Line.AXIS) / (1 + (kind > Line.LEADER)), owner

    def tip_meets(self, tip: complex) -> Iterator[Meeting]:
        """An arrow on a centre line or at a dimension's end would mean the axis, and one on a leader its feature."""
        room, spot = Box.between(tip, tip).grown(_CLOSE), Box.between(tip, tip).grown(0.4)
        for _, _, _, _, item, kind, owner in self._near(room):
            if not isinstance(item, Box) and kind is not None:
                if kind <= Line.LEADER and room.cuts(*item):
                    yield FAULT, owner
                elif kind is Line.AXIS and spot.cuts(*item):
                    yield 200.0, owner
