"""Flat line art. A point is a complex number, x + yj, with y upwards."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

HEIGHT = 3.5  # of the lettering
LINE_WIDTH = HEIGHT / 10
THIN_WIDTH = 0.25
ARROW = HEIGHT
CHAIN_GAP, CHAIN_DOT = 0.25 * HEIGHT, 0.2 * HEIGHT

Path = list[complex]
Segment = tuple[complex, complex]


class Turn(NamedTuple):
    """A mirroring that makes lettering read right from the back of its plane, or upside down. -1 reverses an axis."""

    x: int
    y: int

    def of(self, point: complex, about: complex = 0) -> complex:
        point -= about
        return complex(point.real * self.x, point.imag * self.y) + about


UNTURNED = Turn(1, 1)
TURNS = (UNTURNED, Turn(-1, 1), Turn(1, -1), Turn(-1, -1))


class Box(NamedTuple):
    """A rectangle on paper, with its sides along the axes."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> Box:
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def between(cls, a: complex, b: complex) -> Box:
        x0, y0, x1, y1 = a.real, a.imag, b.real, b.imag
        return cls(x0 if x0 < x1 else x1, y0 if y0 < y1 else y1, x1 if x0 < x1 else x0, y1 if y0 < y1 else y0)

    @classmethod
    def joining(cls, boxes: Iterable[Box]) -> Box:
        left, bottom, right, top = zip(*boxes, strict=True)
        return cls(min(left), min(bottom), max(right), max(top))

    @property
    def corners(self) -> Path:
        left, bottom, right, top = self
        return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def moved(self, by: complex) -> Box:
        return Box(self.left + by.real, self.bottom + by.imag, self.right + by.real, self.top + by.imag)

    def turned(self, turn: Turn, about: complex = 0) -> Box:
        return Box.around(turn.of(corner, about) for corner in self.corners)

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def holds(self, other: Box) -> bool:
        return (
            self.left <= other.left
            and other.right <= self.right
            and self.bottom <= other.bottom
            and other.top <= self.top
        )

    def scaled(self, factor: float) -> Box:
        return Box(*(side * factor for side in self))

    def span(self, start: complex, step: complex) -> tuple[float, float]:
        """The range of t in which start + t * step is in the box; empty if its ends are reversed."""
        (left, bottom, right, top), x, y, across, up = self, start.real, start.imag, step.real, step.imag
        low, high = -math.inf, math.inf
        if abs(across) > 1e-9:
            low, high = (left - x) / across, (right - x) / across
            low, high = (low, high) if low < high else (high, low)
        elif not left < x < right:
            return 1.0, 0.0
        if abs(up) <= 1e-9:
            return (low, high) if bottom < y < top else (1.0, 0.0)
        one, other = (bottom - y) / up, (top - y) / up
        one, other = (one, other) if one < other else (other, one)
        return low if low > one else one, high if high < other else other

    def cuts(self, start: complex, end: complex) -> float:
        """The length of a segment that lies in the box."""
        low, high = self.span(start, end - start)
        return max(min(high, 1.0) - max(low, 0.0), 0.0) * abs(end - start)


class Text(NamedTuple):
    """What a line of lettering says, for files in which it can be searched or edited."""

    text: str
    at: complex  # where its baseline starts
    up: complex  # from there to the top of a capital
    circled: bool  # "(M)" is drawn as a circled M

    def moved(self, at: complex, factor: complex) -> Text:
        return Text(self.text, self.at * factor + at, self.up * factor, self.circled)


class Flat(NamedTuple):
    """Paths packed into one array: all their points, and the number in each path."""

    points: NDArray[np.complex128]
    lengths: list[int]


def flattened(paths: Sequence[Path]) -> Flat:
    return Flat(np.array([point for path in paths for point in path], complex), list(map(len, paths)))


class _Stamp:
    """Lines that are drawn in many places, and never change."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self.paths = paths

    @cached_property
    def flat(self) -> Flat:
        return flattened(self.paths)


class Strokes:
    """A line drawing: wide lines, thin lines and filled shapes.

    Lettering has many points, so copies may share them, until their `lines` are asked for.
    """

    def __init__(
        self, lines: list[Path] | None = None, thin: list[Path] | None = None, fills: list[Path] | None = None
    ) -> None:
        self._stamps: list[tuple[_Stamp, complex]] = []
        self._lines = [] if lines is None else lines  # lettering, symbols and frames
        self.thin = [] if thin is None else thin  # leaders, and dimension and centre lines
        self.fills = (
            [] if fills is None else fills
        )  # convex: arrowheads, dots, datum triangles, pieces of a font's letters
        self.blanks: list[Path] = []  # white patches, which cover what lies below the drawing
        self.texts: list[Text] = []  # of the lettering among the lines and fills

    @property
    def lines(self) -> list[Path]:
        if self._stamps:
            self._lines[:0] = [[p + at for p in path] for stamp, at in self._stamps for path in stamp.paths]
            self._stamps = []
        return self._lines

    @lines.setter
    def lines(self, paths: list[Path]) -> None:
        self._stamps, self._lines = [], paths

    @property
    def flat_lines(self) -> Flat:
        parts = [*((stamp.flat, at) for stamp, at in self._stamps), (flattened(self._lines), 0j)]
        return Flat(np.concatenate([f.points + at for f, at in parts]), [n for f, _ in parts for n in f.lengths])

    def shared(self) -> Strokes:
        """A copy whose lines are shared when it is added to others, which is quicker for many uses."""
        strokes = Strokes(None, self.thin, self.fills)
        strokes._stamps.append((_Stamp(self.lines), 0j))
        strokes.blanks, strokes.texts = list(self.blanks), list(self.texts)
        return strokes

    def __bool__(self) -> bool:
        return bool(self._lines or self.thin or self.fills or self.blanks) or any(
            stamp.paths for stamp, _ in self._stamps
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Strokes) and (self.lines, self.thin, self.fills) == (
            other.lines,
            other.thin,
            other.fills,
        )

    def add(self, other: Strokes, at: complex = 0, factor: complex = 1.0) -> Strokes:
        """Adds another drawing, scaled and turned by `factor` and then moved by `at`. Returns this one."""
        if other.texts:
            self.texts += [text.moved(at, factor) for text in other.texts]
        if other.blanks:
            self.blanks += [[point * factor + at for point in path] for path in other.blanks]
        if factor != 1:
            kinds = (other.lines, other.thin, other.fills)
            other = Strokes(*([[point * factor for point in path] for path in paths] for paths in kinds))
        self._stamps += [(stamp, place + at) for stamp, place in other._stamps]
        for ours, theirs in ((self._lines, other._lines), (self.thin, other.thin), (self.fills, other.fills)):
            if theirs:
                ours += [[point + at for point in path] for path in theirs]
        return self

    def turned(self, turn: Turn, about: complex = 0) -> Strokes:
        kinds = (self.lines, self.thin, self.fills)
        strokes = Strokes(*([[turn.of(point, about) for point in path] for path in paths] for paths in kinds))
        strokes.blanks = [[turn.of(point, about) for point in path] for path in self.blanks]
        if turn.x == turn.y:  # mirrored lettering is for the 3D view alone
            strokes.texts = [text.moved(about - about * turn.x, turn.x) for text in self.texts]
        return strokes

    @property
    def box(self) -> Box:
        return Box.around(point for path in self.lines + self.thin + self.fills + self.blanks for point in path)


def along(a: complex, b: complex) -> float:
    """The scalar product."""
    return a.real * b.real + a.imag * b.imag


def cross_each_other(one: Segment, other: Segment) -> bool:
    def parts(line: Segment, ends: Segment) -> bool:
        way = (line[1] - line[0]).conjugate()
        return ((ends[0] - line[0]) * way).imag * ((ends[1] - line[0]) * way).imag < -1e-3

    return parts(one, other) and parts(other, one)


def arc(centre: complex, rx: float, ry: float, start: float, end: float, step: float = 12) -> Path:
    """Part of an ellipse, between angles in degrees."""
    count = max(math.ceil(abs(end - start) / step), 2)
    turns = (cmath.rect(1, math.radians(start + (end - start) * n / count)) for n in range(count + 1))
    return [centre + complex(rx * turn.real, ry * turn.imag) for turn in turns]


def circle(centre: complex, radius: float) -> Path:
    return arc(centre, radius, radius, 0, 360)


def outline(box: Box) -> Path:
    return [*box.corners, box.corners[0]]


def arrowhead(tip: complex, tail: complex, length: float = ARROW) -> Path:
    """The corners of an arrowhead. `tail` is the unit direction from the tip back along the line."""
    return [tip, tip + tail * complex(1, 0.17) * length, tip + tail * complex(1, -0.17) * length]


def cross_mark(at: complex) -> list[Path]:
    return [[at - arm, at + arm] for arm in (complex(1, 1) * HEIGHT / 2.5, complex(1, -1) * HEIGHT / 2.5)]


def datum_triangle(base: complex, outward: complex) -> Path:
    return [base + outward * 0.55j * HEIGHT, base - outward * 0.55j * HEIGHT, base + outward * 0.95 * HEIGHT]


def chain(start: complex, end: complex) -> list[Path]:
    """A chain line of long dashes and dots. An odd number of dashes makes two centre lines cross in a dash."""
    length, gap, dot = abs(end - start), CHAIN_GAP, CHAIN_DOT
    pause, direction = 2 * gap + dot, (end - start) / length
    count = 1 if length < 4 * HEIGHT else round((length + pause) / (3 * HEIGHT + pause)) | 1
    dash = (length + pause) / count - pause
    marks = []
    for index in range(count):
        at = index * (dash + pause)
        marks += [(at, at + dash), (at + dash + gap, at + dash + gap + dot)]
    return [[start + direction * a, start + direction * b] for a, b in marks[:-1]]


def hatching(loops: Iterable[Path], pitch: float) -> list[Path]:
    """Lines at 45° over what lies within an odd number of the loops."""
    turn = cmath.rect(1, math.pi / 4)
    crossings: dict[int, Path] = {}
    turned = [[point / turn for point in loop] for loop in loops]
    first = min((point.imag for loop in turned for point in loop), default=0.0) + 0.53 * pitch
    for loop in turned:
        for a, b in zip(loop, [*loop[1:], loop[0]], strict=True):
            low, high = sorted(math.ceil((point.imag - first) / pitch) for point in (a, b))
            for row in range(low, high):
                crossings.setdefault(row, []).append(a + (b - a) * (first + row * pitch - a.imag) / (b - a).imag)
    rows = [sorted(crossings[row], key=lambda point: point.real) for row in sorted(crossings)]
    return [[a * turn, b * turn] for row in rows for a, b in zip(row[::2], row[1::2], strict=False)]
