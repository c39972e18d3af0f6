"""Puts letters and the labels of tables beside their features, and a table's origin in its views."""

import cmath
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise, product
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...check.features import Kind
from ...model.geometry import Geometry
from ...satt.vectors import cross, norm
from ...scheme.dimensions import HoleTable
from ..placement.attachment.finder import AttachmentFinder
from ..placement.attachment.visible_points import EDGE_ON
from ..placement.callout_groups import CalloutGroup
from ..placement.placed import Placed
from ..placement.routes import Room
from ..placement.view import View
from ..symbols.font import lettering
from ..symbols.strokes import ARROW, HEIGHT, Box, Segment, Strokes, arc, arrowhead, circle

if TYPE_CHECKING:
    from .sheet import Composition

_LETTERS = 2.5  # their height
_CELL = 0.5
_AROUND = [cmath.rect(1, math.radians(angle)) for angle in (45, 135, -45, -135, 25, 155, -25, -155, 65, 115, -65, -115)]
_AXIS = 4 * HEIGHT
_EDGE, _LINE, _TEXT = 1, 8, 64  # what a cell costs that has one


class _Paper:
    """What is drawn in and around a view, on a grid, so that pricing a place takes a fixed time."""

    def __init__(self, box: Box) -> None:
        self._corner = complex(box.left, box.bottom)
        self._cells = np.zeros((int(box.width / _CELL) + 1, int(box.height / _CELL) + 1), np.uint8)

    def _under(self, box: Box) -> np.ndarray:
        left, bottom, right, top = (max(side / _CELL, 0) for side in box.moved(-self._corner))
        return self._cells[int(left) : math.ceil(right), int(bottom) : math.ceil(top)]

    def _along(self, lines: Iterable[Segment]) -> tuple[np.ndarray, np.ndarray]:
        ends = (np.array(list(lines), complex).reshape(-1, 2) - self._corner) / _CELL
        steps = np.abs(ends[:, 1] - ends[:, 0]).astype(int) + 2
        own = np.repeat(np.arange(len(ends)), steps)
        shares = (np.arange(len(own)) - (np.cumsum(steps) - steps)[own]) / (steps[own] - 1)
        points = ends[own, 0] + (ends[own, 1] - ends[own, 0]) * shares
        x, y = np.floor(points.real).astype(int), np.floor(points.imag).astype(int)
        within = (x >= 0) & (y >= 0) & (x < self._cells.shape[0]) & (y < self._cells.shape[1])
        return x[within], y[within]

    def add_lines(self, lines: Iterable[Segment], cost: int) -> None:
        cells = self._along(lines)
        self._cells[cells] = np.maximum(self._cells[cells], cost)

    def add_text(self, box: Box) -> None:
        self._under(box)[:] = _TEXT

    def price(self, box: Box, leader: Segment | None) -> float:
        crossed = self._cells[self._along([leader])] if leader else np.zeros(0)
        return float(self._under(box.grown(0.2)).sum()) + float(crossed[crossed > _EDGE].sum())


class _Place(NamedTuple):
    tip: complex
    way: complex
    reach: float  # from the tip to the text
    end: str = ""  # of its leader; it has none if that is empty
    cost: float = 0.0


class ViewLabels:
    """The labels of one view. They come last, and give way to all else."""

    def __init__(self, geometry: Geometry, view: View, lines: Sequence[Segment], texts: Sequence[Box]) -> None:
        self._geometry, self.view, self._lines, self._texts = geometry, view, lines, texts
        self._finder, self._box = AttachmentFinder(geometry, view), view.box(geometry)
        self._origins: set[int] = set()
        self.boxes: list[Box] = []
        self.strokes = Strokes()

    @cached_property
    def _paper(self) -> _Paper:
        paper = _Paper(self._box.grown(8 * HEIGHT))
        paper.add_lines(self._edges(), _EDGE)
        paper.add_lines(self._lines, _LINE)
        for box in self._texts:
            paper.add_text(box)
        return paper

    def _edges(self) -> Iterator[Segment]:
        """The part's edges, seen or not."""
        for edge in self._geometry.wires:
            yield from pairwise(map(self.view.paper, edge))

    def places(self, group: CalloutGroup, index: int) -> list[_Place]:
        """Beside a circle, or else on a short leader. None if the view does not show the member."""
        member, view = group.feature.members[index], self.view
        if member.kind is Kind.AXIS and norm(cross(member.face.direction, view.normal)) < EDGE_ON:
            if not (radius := self._finder.seen_radius(group, index)):
                return []
            centre = view.paper(member.element.point)
            rings = product(((0.4, ""), (1.4, ""), (1.3 * ARROW, "line"), (2.2 * ARROW, "line")), enumerate(_AROUND))
            return [_Place(centre + way * radius, way, gap, end, 0.02 * n + gap) for (gap, end), (n, way) in rings]
        attachment = None if group.table else self._finder.further(group, index)
        routes = [r for r in attachment.routes(Room(self._box, 1)) if not r.line] if attachment else []
        starts = {(r.path[0], (r.path[1] - r.path[0]) / abs(r.path[1] - r.path[0]), r.end or "arrow") for r in routes}
        direct = {(r.path[0], r.end) for r in routes if not r.extensions}
        if attachment and not direct:
            return [_Place(attachment.tips[0], way, 2 * ARROW, "arrow") for way in _AROUND]
        ordered = sorted(starts, key=lambda s: (s[0].real, s[0].imag, s[1].real, s[1].imag))
        return [
            _Place(tip, way, reach * ARROW, end, reach)
            for tip, way, end in ordered
            for reach in (1.6, 2.4, 3.2)
            if (tip, end) in direct or (tip, "") in direct
        ]

    def put(self, text: str, places: Sequence[_Place]) -> Strokes:
        letters, width = lettering(text, _LETTERS)
        half, best = complex(width, _LETTERS) / 2, None
        for place in places:
            if best and place.cost >= best[0]:
                continue
            way, end = place.way, place.tip + place.way * place.reach
            centre = end + way * (half.real * abs(way.real) + half.imag * abs(way.imag) + 0.3)
            box = Box.between(centre - half, centre + half)
            cost = place.cost + self._paper.price(box, (place.tip + way, end) if place.end else None)
            best = (cost, place, box, end) if best is None or cost < best[0] else best
        assert best
        _, place, box, end = best
        strokes = Strokes().add(letters, box.centre - half)
        if place.end:
            self._paper.add_lines([(place.tip, end)], _LINE)
            strokes.thin.append([place.tip, end])
        if place.end == "arrow":
            strokes.fills.append(arrowhead(place.tip, place.way, _LETTERS))
        elif place.end in ("dot", "ring"):
            (strokes.fills if place.end == "dot" else strokes.thin).append(circle(place.tip, 0.2 * HEIGHT))
        self._paper.add_text(box.grown(0.5))
        self.boxes.append(box)
        return strokes

    def put_origin(self, table: HoleTable) -> None:
        if id(table) in self._origins:
            return
        self._origins.add(id(table))
        origin = self.view.paper(table.origin)
        self.strokes.lines.append(circle(origin, 0.4 * HEIGHT))
        for name, way in zip("XY", map(self.view.flat, table.directions), strict=True):
            tip = origin + way * _AXIS
            self.strokes.lines.append([origin, tip])
            self.strokes.fills.append(arrowhead(tip, -way, 1.2 * ARROW))
            self._paper.add_lines([(origin, tip)], _LINE)
            sides = product((0.5, 1.0, 0.0, 1.5, 2.0), (1j, -1j))
            places = [_Place(tip - way * back * ARROW, way * side, 1.0) for back, side in sides]
            outside = [
                place._replace(cost=0.5 * self._box.holds(Box.around([place.tip + place.way]))) for place in places
            ]
            self.strokes.add(self.put(name, outside))


def origin_lines(groups: Iterable[CalloutGroup], view: View) -> tuple[list[Segment], list[Segment]]:
    """What callouts must keep off, as it comes after them: each origin's arrows, and rings around it."""
    arrows, rings = list[Segment](), list[Segment]()
    for table in {id(group.table): group.table for group in groups if group.table}.values():
        if norm(cross(cross(*table.directions), view.normal)) < EDGE_ON:
            origin = view.paper(table.origin)
            arrows += [(origin, origin + view.flat(way) * (_AXIS + ARROW)) for way in table.directions]
            for radius in (0.4 * HEIGHT, 0.8 * HEIGHT):  # no corner lies where a leader would slip through
                rings += pairwise(arc(origin, radius, radius, 7, 367, 45))
    return arrows, rings


def add_labels(groups: Iterable[CalloutGroup], geometry: Geometry, views: Sequence[View], sheet: "Composition") -> None:
    """Completes a sheet. A group with a feature that no view shows is not placed, as its letter would be missing."""
    if not (groups := [g for g in groups if g.tabled or ((g.letter or g.table) and g in sheet.groups)]):
        return
    placed = [each for _, each in sheet.groups.values()]
    lines = [line for each in placed for line in each.lines + each.extensions]
    lines += [line for extra in sheet.extras for path in extra.thin for line in pairwise(path)]
    texts = [*sheet.labels, *(box for each in placed for box in each.texts or each.boxes.values())]
    labels = [ViewLabels(geometry, view, lines, texts) for view in views]
    for group, found in list(_labelled(groups, labels, sheet.groups)):
        if found:
            sheet.groups[group] = found
        else:
            sheet.groups.pop(group, None)
    for extra, own in zip(sheet.extras, labels, strict=True):
        extra.add(own.strokes)
        sheet.labels += own.boxes


def _labelled(
    groups: Iterable[CalloutGroup], views: Sequence[ViewLabels], placed: Mapping[CalloutGroup, tuple[int, Placed]]
) -> Iterator[tuple[CalloutGroup, tuple[int, Placed] | None]]:
    """Labels stand in the view that shows the most of them, and are that view's, wherever their callout goes.

    Yields the groups that have a feature in no view, and those of tables, which are nothing but their labels.
    """
    homes: dict[int, int] = {}  # of the tables
    for group in groups:
        texts = {n: text for n, text in enumerate(group.labels or [group.letter] * len(group.feature.members)) if text}
        found = [{n: own for n in texts if (own := view.places(group, n))} for view in views]
        home = placed[group][0] if group in placed else homes.get(id(group.table))
        order = sorted(range(len(views)), key=lambda i: (-len(found[i]), i != home, views[i].view.cut is not None))
        if not views or any(all(n not in own for own in found) for n in texts):
            yield group, None
            continue
        homes.setdefault(id(group.table), order[0])
        strokes, boxes = Strokes(), []
        for n, text in texts.items():
            index = next(index for index in order if n in found[index])
            if group.table:
                views[index].put_origin(group.table)
            label = views[index].put(text, found[index][n])
            if group.tabled and index == order[0]:
                strokes.add(label)
                boxes.append(views[index].boxes[-1])
            else:
                views[index].strokes.add(label)
        if group.tabled:
            key = group.keys[0]
            yield group, (order[0], Placed(views[order[0]].view, 0.0, {key: strokes}, {key: boxes[0]}))
