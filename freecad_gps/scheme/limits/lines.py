"""Faces in one line, shared centre lines and tangency, along one direction."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import TypeVar

import numpy as np

from ...check.sizes.general import linear_deviation
from ...check.whole_part.graph import Sets
from ...satt.elements import coincide
from ...satt.vectors import Vec, dot
from ...standards.characteristics import Family
from ...standards.general_values import general_value
from .located import FrameLocations
from .singles import Faces
from .spans import End, Span, length_of, level_of
from .surfaces import Surfaces

T = TypeVar("T")

_MOST_PAIRS = 16  # of faces in two lines, beyond which each is only measured from the first of the other line


@dataclass
class Holds:
    """What holds a part's surfaces, beside its lengths."""

    all: Surfaces
    located: FrameLocations
    running: list[list[str]]  # the surfaces of each run-out, with its datums
    forms: str  # the class of ISO 2768-2, if there is one
    on_circles: set[str] = field(default_factory=set)
    held: Counter[str] = field(default_factory=Counter)  # in how many directions each is


def _lines(items: Sequence[tuple[float, T]], slack: float) -> Iterator[list[T]]:
    """Those that lie at one level, for each level."""
    line, last = list[T](), -math.inf
    for level, item in sorted(items, key=lambda each: each[0]):
        if line and level - last > slack:
            yield line
            line = []
        line, last = [*line, item], level
    yield from [line] * bool(line)


class Direction:
    """Ties together the planes and axes that no dimension and no frame holds to each other along one direction."""

    def __init__(self, holds: Holds, way: Vec, spans: Sequence[Span] = ()) -> None:
        self.holds, self.part, self.all, self.spans, self.way = holds, holds.all.part, holds.all, spans, way
        self.ties: list[Span] = []
        self.twins: list[tuple[Faces, float, float | None]] = []  # two planes, their distance and its ±
        self.planes = self.all.across(self.way)
        axes = [n for n in self.all.axes if self.part.scale.square(self.all.face[n].direction, self.way)]
        self.level = {name: dot(self.all.face[name].point, self.way) for name in (*self.planes, *axes)}
        self.sets, framed = Sets(self.level), list(holds.located.together(self.level, np.array(self.way)))
        for group in (*framed, *holds.running, *(self.all.on(span.faces) for span in spans)):
            self.sets.join(name for name in group if name in self.level)
        self.framed = {name for group in framed for name in group}
        self.settled = {name for name in axes if holds.held[name] > 1}  # by other directions, or on a bolt circle

    def _end(self, name: str) -> End:
        return (self.all.faces_of[name],)

    def _first(self, end: End) -> str:
        return self.all.of(end[0][0])

    def _is_apart(self, one: str, other: str) -> bool:
        return self.sets.find(one) != self.sets.find(other)

    def _tie(self, start: End, end: End, deviation: float | None) -> None:
        self.sets.join(map(self._first, (start, end)))
        self.ties += [Span(start, end, self.way, deviation)] if deviation else []

    def _centre(self, start: End, end: End) -> None:
        """By ISO 2768-2's symmetry; or else as closely as a dimension from the furthest side would."""
        if self.holds.forms and (start[1:] or end[1:]):
            shorter = min(self.all.extent(self._first(own)) for own in (start, end))
            self._tie(start, end, general_value(Family.LOCATION, shorter, self.holds.forms) / 2)
            return
        here = level_of(self.part, start, self.way)
        sides = [self.level[name] for name in self.planes] or self.level.values()
        reach = max(abs(side - here) for side in sides)
        if reach <= self.part.scale.length:  # as across a plain shaft, whose side is the furthest
            reach = max(self.all.face[name].radius or 0.0 for name in self.level)
        self._tie(start, end, linear_deviation(self.part.model, reach))

    def _coaxial(self, line: Sequence[str]) -> None:
        """A counterbore stays with a hole that a frame or a bolt circle places."""
        axes = [name for name in line if self.all.face[name].has_axis]
        placed = [name for name in axes if name in self.framed or name in self.holds.on_circles]
        others = [name for name in axes if name not in placed and name not in self.settled]
        for one, other in product(placed, others):
            elements = self.all.face[one].element, self.all.face[other].element
            if self._is_apart(one, other) and coincide(*elements, self.part.scale):
                self._centre(self._end(one), self._end(other))
                if one in self.settled:
                    self.settled.add(other)

    def _in_line(self, lines: Sequence[Sequence[str]]) -> None:
        """A dimension to a line holds for every face and axis in that line."""
        plain = [span for span in self.spans if not (span.start[1:] or span.end[1:])]
        plain.sort(key=lambda span: length_of(self.part, span))
        arriving = {self._first(span.end): span for span in plain}
        leaving = {self._first(span.start): replace(span, start=span.end, end=span.start) for span in plain}
        twins: dict[str, list[str]] = {}
        for line in ([name for name in own if name not in self.settled] for own in lines):
            anchor = next((name for spans in (arriving, leaving) for name in line if name in spans), None)
            span = (arriving.get(anchor) or leaving[anchor]) if anchor else None
            for name in (name for name in line if anchor and span and self._is_apart(name, anchor)):
                assert anchor and span
                if name in self.planes and {anchor, self._first(span.start)} <= {*self.planes}:
                    twins.setdefault(anchor, []).append(name)
                    self.sets.join((anchor, name))
                else:
                    self._tie(span.start, self._end(name), self._widest(span))
        for span in (span for span in plain if set(self.all.on(span.faces)) <= {*self.planes}):
            one, other = ([name, *twins.get(name, ())] for name in map(self._first, (span.start, span.end)))
            pairs = list(product(one, other))[1:]
            for a, b in pairs if len(pairs) < _MOST_PAIRS else (p for p in pairs if p[0] == one[0] or p[1] == other[0]):
                self.twins.append(
                    (self.all.faces_of[a] + self.all.faces_of[b], length_of(self.part, span), self._widest(span))
                )

    def _widest(self, span: Span) -> float | None:
        """A designer's close limits are only for the faces that they are on."""
        general = linear_deviation(self.part.model, length_of(self.part, span))
        return general and max(general, span.deviation or 0.0)

    def _middles(self) -> Iterator[tuple[float, End]]:
        """Of each width and spacing, of the outermost two of each group, and of each plane and axis by itself."""
        groups: dict[tuple[str, bool], list[str]] = {}
        for name in (name for name in self.level if name not in self.holds.on_circles):
            groups.setdefault((self.sets.find(name), self.all.face[name].has_axis), []).append(name)
            yield self.level[name], self._end(name)
        pairs = [
            (min(own, key=self.level.__getitem__), max(own, key=self.level.__getitem__)) for own in groups.values()
        ]
        pairs += [(self._first(s.start), self._first(s.end)) for s in self.spans if not (s.start[1:] or s.end[1:])]
        for a, b in (pair for pair in pairs if {*pair} <= self.level.keys()):
            alike = self.all.face[a].type is self.all.face[b].type
            if alike and abs(self.level[a] - self.level[b]) > self.part.scale.length:
                yield (self.level[a] + self.level[b]) / 2, (*self._end(a), *self._end(b))

    def _centred(self) -> None:
        def rank(end: End) -> tuple[bool, float]:
            face, sides = self.all.face[self._first(end)], [self.level[self.all.of(side[0])] for side in end]
            return face.has_axis and bool(end[1:]), -max(max(sides) - min(sides), 2 * (face.radius or 0.0))

        for line in _lines(list(self._middles()), self.part.scale.length):
            start, *others = sorted(line, key=rank)
            for end in (end for end in others if self._is_apart(self._first(start), self._first(end))):
                if self._first(end) not in self.settled:
                    self._centre(start, end)

    def _tangent(self) -> None:
        for axis in (name for name in self.level if self.all.face[name].radius):
            radius = self.all.face[axis].radius or 0.0
            for plane in self.planes:
                touches = abs(abs(self.level[plane] - self.level[axis]) - radius) <= self.part.scale.length
                if touches and self._is_apart(plane, axis):
                    self._tie(self._end(axis), self._end(plane), linear_deviation(self.part.model, 2 * radius))

    def read(self) -> None:
        lines = list(_lines([(level, name) for name, level in self.level.items()], self.part.scale.length))
        for line in lines:
            self._coaxial(line)
        self._in_line(lines)
        self._centred()
        self._tangent()
        sizes = Counter(map(self.sets.find, self.level))
        self.holds.held.update(name for name in self.level if sizes[self.sets.find(name)] > 1)

    def left_over(self, placed: Collection[str]) -> Iterator[Span]:
        """From the largest plane to each group that nothing here ties to it, unless one of them is `placed`."""
        groups: dict[str, list[str]] = {}
        for name in self.level if self.planes else ():
            groups.setdefault(self.sets.find(name), []).append(name)
        for names in (own for own in groups.values() if self.planes[0] not in own):
            reach = max(abs(self.level[name] - self.level[names[0]]) for name in (*self.planes, *names))
            if not any(name in placed for name in names):
                yield Span(
                    self._end(self.planes[0]),
                    self._end(names[0]),
                    self.way,
                    linear_deviation(self.part.model, max(reach, 1.0)),
                )
