"""Finds what joins two parts through holes in line: screws, dowels, or the pin of a pivot."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.assembly import Contact
from ..model.faces import Surface
from ..satt.space import Array
from ..standards.machine_elements import DOWELS
from ..standards.screws import SCREWS, screws_joining, screws_through
from .constraints.bodies import Body, Faces
from .constraints.contacts import hole_pairs
from .constraints.probes import ring
from .opposed_faces import ASKEW, Pair, Surfaces, contact_of, way_of

_BOLT = 0.3  # the widest single hole that is taken for a bolt's, in radii of the part
_IN_LINE = 0.2  # radii of a hole, by which what stands in it may be off its axis


class Round(NamedTuple):
    """A whole cylinder in its place."""

    body: Body
    faces: Faces
    ends: Array

    @property
    def diameter(self) -> float:
        return round(2 * abs(self.body.radius(self.faces)), 3)

    @property
    def is_hole(self) -> bool:
        return self.body.radius(self.faces) < 0

    def levels(self, other: "Round") -> Array:
        """The ends of another along this one's axis, from its first end."""
        return np.sort((other.ends - self.ends[0]) @ self.body.face(self.faces[0]).direction)

    def lines_up(self, other: "Round") -> bool:
        axis = self.body.face(self.faces[0]).direction
        away = other.ends - self.ends[0]
        if np.linalg.norm(away - np.outer(away @ axis, axis), axis=1).max() > _IN_LINE * self.diameter / 2:
            return False
        return bool(np.linalg.norm(np.cross(axis, other.body.face(other.faces[0]).direction)) <= ASKEW)

    def holds(self, other: "Round") -> bool:
        """Whether another stands in it, whatever its size."""
        low, high = self.levels(other)[[0, -1]]
        return min(high, self.levels(self)[-1]) - max(low, 0) > self.body.part.scale.length and self.lines_up(other)


def rounds_of(body: Body) -> list[Round]:
    def is_whole(faces: Faces) -> bool:
        face = body.face(faces[0])
        if face.type is not Surface.CYLINDER or face.radius is None or face.internal is None:
            return False
        return body.is_outlined(faces) and bool(body.covers(faces, ring(face.direction)).all())

    return [Round(body, faces, body.ends(faces)) for faces in body.faces_of.values() if is_whole(faces)]


class _Line(NamedTuple):
    """The narrowest holes of two parts on one axis."""

    one: list[Round]
    other: list[Round]

    @property
    def pairs(self) -> list[Pair]:
        return [(x.faces, y.faces) for x in self.one for y in self.other]

    @property
    def sizes(self) -> tuple[float, float]:
        return self.one[0].diameter, self.other[0].diameter

    @property
    def is_clevis(self) -> bool:
        """One part has holes on both sides of a hole of the other."""
        a, b = ([self.one[0].levels(each).mean() for each in own] for own in self)
        return any(min(own) < level < max(own) for own, others in ((a, b), (b, a)) for level in others)


class HolesInLine:
    """The holes of an assembly's parts, and what stands in them."""

    def __init__(self, parts: Sequence[Surfaces], screws: Sequence[Body], taken: set[tuple[str, str]]) -> None:
        """`taken` are the faces, with their parts, that touch something."""
        rounds = [each for part in parts for each in rounds_of(part.body)]
        self._holes = {
            part.body.name: {
                each.faces: each
                for each in rounds
                if each.body is part.body and each.is_hole and (part.body.name, each.faces[0]) not in taken
            }
            for part in parts
        }
        self._shafts = [each for each in rounds if not each.is_hole]
        self._shanks = [each for screw in screws for each in rounds_of(screw) if not each.is_hole]

    def _lines(self, one: Surfaces, other: Surfaces, apart: bool) -> list[_Line]:
        """Those that no shaft passes through. Unless they may be `apart`, the holes are close along their axis too."""
        a, b = one.body, other.body
        own, theirs = self._holes[a.name], self._holes[b.name]
        pairs = ((x, y) for x in own for y in theirs) if apart else one.near(other)
        lines: list[tuple[dict[Faces, Round], dict[Faces, Round]]] = []
        for x, y in pairs:
            if x in own and y in theirs and own[x].lines_up(theirs[y]) and hole_pairs(a, x, b, y):
                line = next((each for each in lines if next(iter(each[0].values())).lines_up(own[x])), None)
                if line is None:
                    lines.append(line := ({}, {}))
                line[0][x], line[1][y] = own[x], theirs[y]
        found = (_Line(*(_narrowest(list(holes.values())) for holes in line)) for line in lines)
        return [line for line in found if not _standing_in(line, self._shafts)]

    def _screw_in(self, line: _Line) -> float | None:
        """The thread that is stated on a hole, or else that of the screw which stands in them."""
        stated = [thread.major for each in (*line.one, *line.other) if (thread := each.body.part.thread_on(each.faces))]
        if stated:
            return round(stated[0], 4)
        shanks = [each.diameter for each in _standing_in(line, self._shanks) if each.diameter <= max(line.sizes)]
        sizes = [screw.size for screw in SCREWS if shanks and screw.taps(max(shanks))]
        return sizes[0] if sizes else max(shanks, default=None)

    def contacts(self, one: Surfaces, other: Surfaces, touch: bool, turns: bool) -> Iterator[Contact]:
        """`turns`: a joint says that one part turns on the other."""
        if one.body.component.bought == "bearing" or other.body.component.bought == "bearing":
            return
        if not (touch or turns or one.meets(other)):
            return
        lines = self._lines(one, other, apart=turns or not touch)
        pivots = [line for line in lines if len(set(line.sizes)) == 1 and (turns or line.is_clevis)]
        if len(pivots) == 1 and (turns or len(lines) == 1) and not self._screw_in(pivots[0]):
            yield contact_of("floating", one.body, other.body, pivots[0].pairs, pivots[0].sizes[0])
            return
        groups: dict[tuple[tuple[float, float], float | None, object], list[_Line]] = defaultdict(list)
        for line in lines if touch else ():
            groups[line.sizes, self._screw_in(line), way_of(one.body, line.one[0].faces)].append(line)
        for (sizes, screw, way), own in groups.items():
            if screw is None:  # holes that are like those with a screw are for one too
                screw = next((each for s, each, w in groups if each and (s, w) == (sizes, way)), None)
            if pin := screw or _likely_pin(own, len(groups) > 1):
                yield from _pinned(own, pin)


def _narrowest(holes: Sequence[Round]) -> list[Round]:
    """A stated thread counts before a narrower hole."""
    holes = [each for each in holes if each.body.part.thread_on(each.faces)] or holes
    return [each for each in holes if each.diameter == min(hole.diameter for hole in holes)]


def _standing_in(line: _Line, shafts: Sequence[Round]) -> list[Round]:
    holes = (*line.one, *line.other)
    return [each for each in shafts if any(_passes(each, hole) for hole in holes)]


def _passes(shaft: Round, hole: Round) -> bool:
    """A boss around a hole is in line with it too, but wider than any thread in it."""
    return shaft.body is not hole.body and shaft.diameter < 1.35 * hole.diameter and hole.holds(shaft)


def _likely_pin(lines: Sequence[_Line], others: bool) -> float | None:
    """For empty holes. Where two sizes differ, the smaller may be tapped. `others`: the parts share other holes too."""
    (small, large), bodies = sorted(lines[0].sizes), (lines[0].one[0].body, lines[0].other[0].body)
    if len(lines) == 1 and large > _BOLT * min(body.part.scale.radius for body in bodies):
        return None  # a pipe's bore
    if small == large and large in DOWELS and len(lines) <= 2 and (others or not screws_through(large)):
        return large
    pin = max((screw.size for screw in screws_joining(small, large) or SCREWS if screw.size < large), default=0.0)
    return pin if small > pin >= 0.8 * large or pin >= small >= 0.75 * pin else None


def _pinned(lines: Sequence[_Line], pin: float) -> Iterator[Contact]:
    """The side that holds the pin comes first."""
    (first, second), a, b = lines[0].sizes, lines[0].one[0], lines[0].other[0]
    threads = [bool(each.body.part.thread_on(each.faces)) for each in (a, b)]
    contact = contact_of("fixed", a.body, b.body, [pair for line in lines for pair in line.pairs], pin)
    if all(threads) or (any(threads) and not pin < (first, second)[threads[0]] <= 2 * pin):
        return
    if min(first, second) > pin and not any(threads):
        yield replace(contact, kind="floating")
    elif threads[0] or (first <= second and not threads[1]):
        yield contact
    else:
        yield replace(contact, sides=(contact.sides[1], contact.sides[0]))
