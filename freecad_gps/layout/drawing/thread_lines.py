"""The lines by which a view shows threads, after ISO 6410-1. The solid gives one diameter, and these add the other."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import pairwise

from ...check.holes.threaded_lengths import ThreadedLength
from ...model.geometry import Geometry, Spot
from ...satt.vectors import Vec, add, cross, dot, norm, sub, unit
from ..placement.attachment.visible_points import EDGE_ON
from ..placement.cuts import CutFaces
from ..placement.view import View
from ..symbols.strokes import Path, Strokes, arc, circle

_LEAST_GAP = 0.7  # on paper, between crests and roots, or their lines would run together
_ROOT_ARC = (80.0, 350.0)  # open at the upper right, and clear of the centre lines
_SAMPLES, _HALVINGS = 12, 7
_WIDE = 0.5
_DASH, _PAUSE = 2.0, 0.7


def stretches(holds: Callable[[float], bool], low: float, high: float) -> Iterator[tuple[float, float]]:
    """The stretches in which something holds. Both ends take after the nearest sample."""
    margin = (high - low) / 200
    places = [low + margin + (high - low - 2 * margin) * n / _SAMPLES for n in range(_SAMPLES + 1)]
    states = [holds(at) for at in places]
    ends = [low] * bool(states[0])
    for (a, before), (b, after) in pairwise(zip(places, states, strict=True)):
        if before != after:
            for _ in range(_HALVINGS):
                a, b = ((a + b) / 2, b) if holds((a + b) / 2) == before else (a, (a + b) / 2)
            ends.append((a + b) / 2)
    ends += [high] * bool(states[-1])
    return zip(ends[::2], ends[1::2], strict=True)


def _dashes(low: float, high: float, zoom: float) -> list[tuple[float, float]]:
    """`zoom` is the length on paper of one of the measure that `low` and `high` are in."""
    count = max(round(((high - low) * zoom + _PAUSE) / (_DASH + _PAUSE)), 1)
    step = (high - low + _PAUSE / zoom) / count
    return [(low + n * step, low + (n + 1) * step - _PAUSE / zoom) for n in range(count)]


class ThreadLines:
    """Threads that are seen along their axis or square to it. An oblique view shows none."""

    def __init__(self, geometry: Geometry, view: View, threads: Iterable[ThreadedLength]) -> None:
        self._view, self._geometry = view, geometry
        self._solids = [geometry, *([view.other_solids] if view.other_solids else [])]
        self.strokes = Strokes()
        self.teeth: list[Path] = []  # where a section cuts material that the solid lacks, to be hatched too
        self._hidden: set[object] = set()
        for thread in threads:
            if norm(cross(thread.direction, view.normal)) < EDGE_ON:
                self._from_the_end(thread)
            elif abs(dot(thread.direction, view.normal)) < EDGE_ON:
                self._from_the_side(thread)

    @cached_property
    def _cut(self) -> CutFaces:
        return CutFaces(self._geometry, self._view)

    def _drawn_radius(self, thread: ThreadedLength) -> float:
        """That of the diameter which the solid lacks."""
        gap = max(abs(thread.missing - thread.radius), min(_LEAST_GAP / self._view.scale, 0.4 * thread.radius))
        return thread.radius + math.copysign(gap, thread.missing - thread.radius)

    def _sees(self, point: Vec, normal: Vec) -> bool:
        return all(solid.visible(Spot(point, normal), self._view.normal, self._view.cut) for solid in self._solids)

    def _covered(self, point: Vec) -> bool:
        return not self._geometry.visible(Spot(point, self._view.normal), self._view.normal, self._view.cut)

    def _add(self, path: Path, wide: bool) -> None:
        (self.strokes.lines if wide else self.strokes.thin).append(path)
        if wide and len(path) == 2:  # the pen of lettering is narrower than that of edges
            aside = cmath.rect(_WIDE / 2, cmath.phase(path[1] - path[0])) * 1j
            self.strokes.fills.append([path[0] - aside, path[1] - aside, path[1] + aside, path[0] + aside])

    def _add_hidden(self, paths: list[Path]) -> None:
        """The dashes of threads that lie behind each other would fill each other's gaps."""
        marks = frozenset((round(p.real, 1), round(p.imag, 1)) for path in paths for p in (path[0], path[-1]))
        if marks not in self._hidden:
            self._hidden.add(marks)
            self.strokes.thin += paths

    def _clear_of_chamfers(self, thread: ThreadedLength, radius: float) -> float:
        """The standard leaves out a chamfer's circle that would hide the roots. TechDraw draws it, so they give way."""
        gap = _LEAST_GAP / self._view.scale
        edges = (edge for edge in thread.chamfers if abs(edge - radius) < gap and not thread.lacks_crests)
        return next((edge + gap if thread.internal else max(edge - gap, edge / 2) for edge in edges), radius)

    def _from_the_end(self, thread: ThreadedLength) -> None:
        view, radius = self._view, self._drawn_radius(thread)
        far, near = sorted(view.depth(thread.at(level)) for level in (thread.start, thread.end))
        if view.cut is not None and view.cut <= far + 1e-3:
            return
        sectioned, centre = view.cut is not None and view.cut < near - 1e-3, view.paper(thread.origin)
        faces_us = thread.open_end or dot(thread.direction, view.normal) < 0

        radius = radius if sectioned else self._clear_of_chamfers(thread, radius)
        level = ((view.cut or 0.0) if sectioned else near) - view.depth(thread.origin)
        shrinkage = thread.shrinkage(level / dot(thread.direction, view.normal))
        radius -= shrinkage

        def paper(degrees: float, at: float = radius) -> complex:
            return centre + cmath.rect(at * view.scale, math.radians(degrees))

        def seen(degrees: float) -> bool:
            if sectioned:
                return self._cut.holds(paper(degrees, thread.in_material - shrinkage))
            # A chamfer, or a face that is not flat, lies a little before the thread.
            points = (view.lifted(paper(degrees), near + lift * radius) for lift in (0.0, 0.6))
            return faces_us and any(self._sees(point, view.normal) for point in points)

        bow, ends = (
            partial(arc, centre, radius * view.scale, radius * view.scale),
            (0.0, 360.0) if thread.lacks_crests else _ROOT_ARC,
        )
        for low, high in stretches(lambda degrees: view.frames(paper(degrees)) and seen(degrees), *ends):
            self._add(bow(low, high, 6), thread.lacks_crests)
        if sectioned and thread.lacks_crests:
            self.teeth += [circle(centre, at * view.scale) for at in (radius, thread.radius - shrinkage)]
        if view.hidden_lines and not sectioned:
            for low, high in stretches(lambda degrees: view.frames(paper(degrees)) and not seen(degrees), *ends):
                self._add_hidden([bow(*dash, 6) for dash in _dashes(low, high, math.radians(radius * view.scale))])

    def _from_the_side(self, thread: ThreadedLength) -> None:
        view, radius = self._view, self._drawn_radius(thread)
        side, off = (
            cross(thread.direction, view.normal),
            math.inf if view.cut is None else view.cut - view.depth(thread.origin),
        )
        if off <= -min(radius, thread.radius):
            return
        sectioned = off < min(radius, thread.radius)

        def width(at: float) -> float:
            """Half of what a cylinder measures in the view."""
            return math.sqrt(max(at**2 - off**2, 0.0)) if sectioned else at

        def point(level: float, aside: float) -> Vec:
            return add(thread.at(level), side, aside - math.copysign(thread.shrinkage(level), aside))

        def there(level: float, aside: float) -> bool:
            """Whether the part has material at a place, as it has not at a chamfer."""
            if sectioned:
                return self._cut.holds(view.paper(point(level, aside)))
            return self._covered(add(point(level, aside), view.normal, 0.0 if thread.internal else -thread.radius))

        def seen(level: float, aside: float) -> bool:
            if sectioned or thread.internal:
                return sectioned
            on_it = add(point(level, aside), view.normal, math.sqrt(max(thread.radius**2 - aside**2, 0.0)))
            return self._sees(on_it, unit(sub(on_it, thread.at(level))))

        def there_and_seen(level: float, aside: float) -> tuple[bool, bool]:
            return there(level, aside), seen(level, aside)

        def draw(
            place: Callable[[float], Vec],
            test: Callable[[float], tuple[bool, bool]],
            ends: tuple[float, float],
            wide: bool,
        ) -> list[tuple[float, float]]:
            def state(at: float, wanted: bool) -> bool:
                return view.frames(view.paper(place(at))) and test(at) == (True, wanted)

            shown = list(stretches(partial(state, wanted=True), *ends))
            for run in shown:
                self._add([view.paper(place(at)) for at in run], wide)
            for run in stretches(partial(state, wanted=False), *ends) if view.hidden_lines and not sectioned else ():
                self._add_hidden([[view.paper(place(at)) for at in dash] for dash in _dashes(*run, view.scale)])
            return shown

        probe, lead = width(thread.in_material if thread.lacks_crests else radius), 0.0
        if thread.internal and not thread.lacks_crests:  # its roots reach into a chamfer
            lead = min(thread.start, 2 * (radius - thread.radius))
        for sign in (-1, 1):
            shown = draw(
                partial(point, aside=sign * width(radius)),
                partial(there_and_seen, aside=sign * probe),
                (thread.start - lead, thread.end),
                thread.lacks_crests,
            )
            for low, high in shown if thread.lacks_crests else ():
                corners = ((low, radius), (high, radius), (high, thread.radius), (low, thread.radius))
                tooth = [view.paper(point(level, sign * width(at))) for level, at in corners]
                self.strokes.lines += [[tooth[0], tooth[3]], tooth[1:3]]
                self.teeth += [tooth] * sectioned
        if thread.runs_out:
            outer, inner = width(max(radius, thread.radius)), width(min(radius, thread.radius))
            spans = [(-outer, -inner), (inner, outer)] if sectioned and not thread.internal else [(-outer, outer)]
            for span in spans:
                draw(partial(point, thread.end), lambda aside: (True, seen(thread.end, aside)), span, True)
