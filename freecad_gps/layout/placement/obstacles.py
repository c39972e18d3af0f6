"""Collision tests for the layout: what is on the paper already, and what it costs to run into it."""

import cmath
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Generic, TypeVar

from ..symbols.strokes import ARROW, HEIGHT, Box, Segment

T = TypeVar("T")
Collision = tuple[float, Hashable]  # its cost, and whose block or line is in the way
_Entry = tuple[float, float, float, float, tuple[T, Hashable]]  # a box, its item and its owner

_CELL, _FEW = 12 * HEIGHT, 16
_MARGIN, _BESIDE = 0.5 * HEIGHT, 1.6 * HEIGHT
# What each collision costs, in millimetres of leader.
OVERLAP, THROUGH_TEXT, _ALONG_A_LINE = 3000.0, 600.0, 200.0
LEADER, EXTENSION, GUARD = range(3)  # a dimension line counts as a leader; a guard is not drawn
CROSSING = 80.0
_CROSSING = {
    (LEADER, LEADER): CROSSING,
    (LEADER, EXTENSION): 22.0,
    (EXTENSION, LEADER): 22.0,
    (EXTENSION, EXTENSION): 5.0,
    (GUARD, EXTENSION): _ALONG_A_LINE,
}


class _Index(Generic[T]):
    """Finds the items whose boxes meet a box. Searches crowd together, so it keeps what lies about each."""

    def __init__(self) -> None:
        self._items: list[_Entry[T]] = []
        self._about: dict[tuple[float, ...], list[_Entry[T]]] = {}

    def add(self, item: T, box: Box, owner: Hashable) -> None:
        self._items.append((*box, (item, owner)))
        self._about.clear()

    def remove(self, owner: Hashable) -> None:
        self._items = [entry for entry in self._items if entry[4][1] is not owner]
        self._about.clear()

    def near(self, box: Box) -> list[tuple[T, Hashable]]:
        left, bottom, right, top = box
        if not (items := self._items):
            return []
        if len(items) > _FEW:
            cells = left // _CELL, bottom // _CELL, right // _CELL + 1, top // _CELL + 1
            items = self._about[cells] if cells in self._about else self._gather(cells)
        return [found for x0, y0, x1, y1, found in items if x0 < right and x1 > left and y0 < top and y1 > bottom]

    def _gather(self, cells: tuple[float, ...]) -> list[_Entry[T]]:
        left, bottom, right, top = (cell * _CELL for cell in cells)
        self._about[cells] = [
            e for e in self._items if e[0] <= right and e[2] >= left and e[1] <= top and e[3] >= bottom
        ]
        return self._about[cells]


class Obstacles:
    """The text blocks, lines and arrowheads on the paper, each with its owner.

    `sheet` is the paper that may be used, if it has bounds.
    """

    def __init__(self, sheet: Box | None = None) -> None:
        self.sheet = sheet
        self._blocks: _Index[Box] = _Index()
        self._lines: _Index[tuple[Segment, int]] = _Index()
        self._tips: _Index[Box] = _Index()
        self._overhangs: _Index[complex] = _Index()
        self._axes: dict[int, _Index[Segment]] = {}  # by their slope
        self._on_axes: dict[complex, list[Collision]] = {}  # of tips
        self._known: dict[tuple[Segment, int, Box], list[Collision]] = {}  # many routes share a line

    def add_block(self, box: Box, owner: Hashable = None) -> None:
        self._blocks.add(box, box, owner)
        self._known.clear()

    def add_lines(self, lines: Iterable[Segment], kind: int, owner: Hashable = None) -> None:
        for line in lines:
            self._lines.add((line, kind), Box.between(*line).grown(ARROW), owner)
        self._known.clear()

    def add_tip(self, tip: complex, owner: Hashable) -> None:
        """Adds a leader's arrowhead. A dimension line that ended there would make the leader mean the axis."""
        room = Box.between(tip, tip).grown(_MARGIN)
        self._tips.add(room, room, owner)
        self._known.clear()

    def add_axes(self, lines: Iterable[Segment]) -> None:
        """Adds centre lines. Leaders may cross one, but a leader along it would mean the axis."""
        self._on_axes.clear()
        for line in lines:
            self._axes.setdefault(_slope(line), _Index()).add(line, Box.between(*line).grown(_MARGIN), None)

    def add_overhangs(self, lines: Iterable[Segment], outline: Box) -> None:
        """Adds the ends of centre lines that stand out of their view.

        Lines may cross there, but no block may stand there.
        """
        for end in (end for line in lines for end in line if not outline.holds(Box.between(end, end))):
            self._overhangs.add(end, Box.between(end, end).grown(_MARGIN / 2), None)

    def remove(self, owner: Hashable) -> None:
        self._blocks.remove(owner)
        self._lines.remove(owner)
        self._tips.remove(owner)
        self._known.clear()

    def covers(self, block: Box) -> bool:
        """Whether a block would lie on another, or on the part."""
        return bool(self._blocks.near(block))

    def block_collisions(self, block: Box, own: Box | None = None) -> Iterator[Collision]:
        """The collisions of a text block with lines, with the edge of the sheet, and with all blocks but `own`."""
        room = block.grown(_MARGIN)
        if self.sheet and not self.sheet.holds(block):
            yield 2 * OVERLAP, None
        for box, owner in self._blocks.near(room):
            if box != own:
                yield OVERLAP if box.overlaps(block) else THROUGH_TEXT / 2, owner
        if self._overhangs.near(block):
            yield THROUGH_TEXT, None
        for (line, kind), owner in self._lines.near(room):
            if (room if kind == LEADER else block.grown(_MARGIN / 2)).cuts(*line):
                yield THROUGH_TEXT, owner

    def line_collisions(self, lines: Sequence[Segment], kind: int, own: Box) -> Iterator[Collision]:
        """The collisions of some lines of one kind. `own` is the outline of their view."""
        for line in lines:
            if (collisions := self._known.get((line, kind, own))) is None:
                collisions = self._known[line, kind, own] = list(self._collisions_of(line, kind, own))
            yield from collisions

    def _collisions_of(self, line: Segment, kind: int, own: Box) -> Iterator[Collision]:
        start, length, reach = line[0], abs(line[1] - line[0]), Box.between(*line)
        if not length:
            return
        if self.sheet and kind != GUARD and not self.sheet.holds(reach):
            yield OVERLAP, None
        for box, owner in self._blocks.near(reach.grown(_MARGIN / 2)):
            if box != own and kind != GUARD and box.grown(_MARGIN / 2).cuts(*line):
                yield THROUGH_TEXT, owner
        if kind == LEADER:
            yield from ((THROUGH_TEXT, owner) for owner in self.tips_on(line))
        turn = length / (line[1] - start)
        for ((p, q), its_kind), owner in self._lines.near(reach):
            a, b = (p - start) * turn, (q - start) * turn
            aside = (a.imag > _BESIDE and b.imag > _BESIDE) or (a.imag < -_BESIDE and b.imag < -_BESIDE)
            if not aside and (cost := _clash(length, a, b, (kind, its_kind))):
                yield cost, owner
        if kind == LEADER and (axes := self._axes.get(_slope(line))):
            seen = (((p - start) * turn, (q - start) * turn) for (p, q), _ in axes.near(reach))
            if any(_clash(length, a, b, (LEADER, EXTENSION)) == _ALONG_A_LINE for a, b in seen):
                yield _ALONG_A_LINE, None

    def tips_on(self, line: Segment) -> list[Hashable]:
        """The owners of the arrows that a line runs into."""
        return [owner for room, owner in self._tips.near(Box.between(*line).grown(0.1)) if room.cuts(*line)]

    def tip_collisions(self, tip: complex) -> Iterator[Collision]:
        """The collisions of an arrowhead.

        An arrow on a centre line would mean the axis, and one on another's leader that one's feature.
        """
        room = Box.between(tip, tip).grown(_MARGIN / 4)
        wide = Box.between(tip, tip).grown(_MARGIN)
        lines = ((line, owner) for (line, kind), owner in self._lines.near(wide) if kind == LEADER)
        yield from ((THROUGH_TEXT, owner) for line, owner in lines if wide.cuts(*line))
        if tip not in self._on_axes:
            axes = (line for index in self._axes.values() for line, _ in index.near(room))
            self._on_axes[tip] = [(_ALONG_A_LINE, None) for line in axes if room.cuts(*line)]
        yield from self._on_axes[tip]


def _slope(line: Segment) -> int:
    return round(cmath.phase(line[1] - line[0]) / math.pi * 36) % 36


def _clash(length: float, a: complex, b: complex, kinds: tuple[int, int]) -> float:
    """The cost of two lines that cross, or that run too close to be told apart. The first runs from 0 to `length`."""
    apart = max(abs(a.imag), abs(b.imag))
    if kinds == (GUARD, LEADER):
        return 0.0
    if apart < 0.8 * HEIGHT and abs(a.imag - b.imag) < 0.3 * abs(a.real - b.real):
        low, high = sorted((a.real, b.real))
        if kinds == (EXTENSION, EXTENSION):  # one line may serve several dimensions
            return 0.0
        if EXTENSION in kinds:
            return _ALONG_A_LINE * (apart < 0.5 * HEIGHT and low < length - 0.1 and high > 0.1)
        chained = apart < 0.01 and (abs(low - length) < 0.01 or abs(high) < 0.01)
        return _ALONG_A_LINE * (not chained and low < length + ARROW and high > -ARROW)
    if apart < _BESIDE and abs(a.imag - b.imag) < 0.05 * abs(a.real - b.real) and LEADER in kinds:
        return 0.6 * max(min(max(a.real, b.real), length) - max(min(a.real, b.real), 0.0), 0.0)  # side by side
    if a.imag * b.imag > -1e-4:
        return 0.0
    crosses = 0.01 < a.real + (b.real - a.real) * a.imag / (a.imag - b.imag) < length - 0.01
    return _CROSSING.get(kinds, 0.0) * crosses
