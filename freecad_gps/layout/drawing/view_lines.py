"""What we draw within a view besides TechDraw's edges: threads, hatching, break-outs and a detail's border."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from ...check.holes.threaded_lengths import ThreadedLength
from ...model.geometry import Geometry
from ...satt.vectors import dot, mean, sub
from ..placement.cuts import CutFaces, Points, encloses
from ..placement.view import BreakOut, View
from ..symbols.strokes import Box, Path, Strokes, along, circle
from .thread_lines import ThreadLines, stretches

_EDGE = 0.5  # the width of TechDraw's lines
_WAVE = 0.8  # how far a freehand line strays on paper


def view_lines(geometry: Geometry, view: View, threads: Sequence[ThreadedLength], ours: bool) -> Strokes:
    """TechDraw hatches and frames the views that are not `ours`."""
    if view.pictorial:
        return Strokes()
    lines = ThreadLines(geometry, view, threads)
    strokes = lines.strokes
    if ours and view.cut is not None:
        hatched = CutFaces(geometry, view).hatched(lines.teeth)
        if view.window:
            box = view.box(geometry)
            hatched = Strokes(_within(hatched.lines, box, view.frames), _within(hatched.thin, box, view.frames))
        strokes.add(hatched)
    if ours and view.window:
        strokes.thin.append(circle(view.paper(view.window.centre), view.window.radius * view.scale))
    for each in view.break_outs:
        strokes.add(_broken_out(geometry, view, each, threads))
    return strokes


def _within(paths: Iterable[Path], box: Box, holds: Callable[[complex], bool]) -> list[Path]:
    """The pieces of lines that lie in an area, which is within a box."""
    pieces = []
    for a, b in (pair for path in paths for pair in pairwise(path) if box.cuts(*pair)):
        low, high = box.span(a, b - a)

        def is_in(share: float, a: complex = a, b: complex = b) -> bool:
            return holds(a + (b - a) * share)

        pieces += [[a + (b - a) * at for at in run] for run in stretches(is_in, max(low, 0.0), min(high, 1.0))]
    return pieces


def uncovered(paths: list[Path], blanks: Sequence[Path]) -> list[Path]:
    """What is left to be seen of lines that lie under the white of break-outs."""
    for blank in blanks:
        whole = Box.around(point for path in paths for point in path).grown(1e-3) if paths else None
        if whole and whole.overlaps(Box.around(blank)):
            corners = np.array(blank)
            paths = _within(paths, whole, partial(_is_outside, corners, np.roll(corners, 1)))
    return paths


def _is_outside(starts: Points, ends: Points, point: complex) -> bool:
    return not encloses(starts, ends, point)


def _broken_out(geometry: Geometry, view: View, out: BreakOut, threads: Sequence[ThreadedLength]) -> Strokes:
    """TechDraw has no local section. So the shaft's end is covered with white, and drawn again as a section."""
    section = replace(view, cut=view.depth(out.border), break_outs=(), hidden_lines=False)
    cut, whole = CutFaces(geometry, section), view.box(geometry).grown(_EDGE)
    start, way = view.paper(out.border), view.flat(out.outward)
    reach = [(corner - start) / way for corner in whole.corners]
    low, high, end = min(at.imag for at in reach), max(at.imag for at in reach), max(at.real for at in reach)

    def border(aside: float) -> complex:
        wave = 0.7 * math.sin(aside / 2.3 + 0.6) + 0.3 * math.sin(aside / 1.1)
        return start + way * complex(min(_WAVE, 0.7 * out.leeway * view.scale) * wave, aside)

    def is_open(point: complex) -> bool:
        return along(point - border(along(point - start, way * 1j)), way) > 0

    count = math.ceil((high - low) / 0.5)
    wavy = [border(low + (high - low) * n / count) for n in range(count + 1)]
    blank = [*wavy, start + way * complex(end, high), start + way * complex(end, low)]
    box = Box.around(blank)
    tapped = [each for each in threads if each.internal and dot(sub(each.origin, out.border), out.outward) > 0]
    lines = ThreadLines(geometry, section, tapped)
    hatched = cut.hatched(lines.teeth)
    edges = _within([*hatched.lines, *_behind_the_cut(geometry, section, out, cut)], box, is_open)
    strokes = Strokes(edges, _within(hatched.thin, box, is_open) + _within([wavy], box.grown(1), cut.holds))
    for a, b in edges:  # the pen of lettering is narrower than that of edges
        aside = (b - a) / abs(b - a) * 0.5j * _EDGE if a != b else 0j
        strokes.fills.append([a - aside, b - aside, b + aside, a + aside])
    strokes.blanks.append(blank)
    return strokes.add(lines.strokes)


def _behind_the_cut(geometry: Geometry, section: View, out: BreakOut, cut: CutFaces) -> list[Path]:
    """The sharp edges that a break-out uncovers."""
    found = []
    for name in sorted(out.opened | out.spoiled):
        sharp = (edge for edge in geometry.border([name]) if geometry.sightlines.is_sharp(edge[len(edge) // 2]))
        for a, b in (pair for edge in sharp for pair in pairwise(edge)):
            middle = mean([a.point, b.point])
            if section.depth(middle) < (section.cut or 0.0) and (
                name in out.opened
                or (not cut.holds(section.paper(middle)) and geometry.visible(a, section.normal, section.cut))
            ):
                found.append([section.paper(a.point), section.paper(b.point)])
    return found
