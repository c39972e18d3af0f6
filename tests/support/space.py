"""Counts what a reader would find amiss in a 3D layout."""

from itertools import combinations, permutations

import FreeCAD
import numpy as np

from freecad_gps.layout.placement.view import View
from freecad_gps.layout.symbols.strokes import HEIGHT
from freecad_gps.layout.view3d.screen import ISOMETRIC
from freecad_gps.satt.vectors import add, cross, norm


def in_space(placed, point):
    return add(placed.view.lifted(point, placed.depth), placed.shift)


def _points(a, b, step):
    return a + (b - a) * np.linspace(0, 1, int(abs(b - a) / step) + 2)


def _within(placed, eye, points):
    """Whether any of the points, which are on the paper of `eye`, is seen in one of the group's indicators."""
    origin, right, up = (eye.paper(in_space(placed, point)) for point in (0j, 1 + 0j, 1j))
    axes = np.array([right - origin, up - origin])
    x, y = np.linalg.solve([axes.real, axes.imag], [(points - origin).real, (points - origin).imag])
    boxes = (box.grown(-0.1 * HEIGHT) for box in placed.boxes.values())
    return any(((box.left < x) & (x < box.right) & (box.bottom < y) & (y < box.top)).any() for box in boxes)


def _seen(placed, eye, lines):
    return np.concatenate([[], *(_points(*(eye.paper(in_space(placed, p)) for p in line), 0.5) for line in lines)])


def _sides(placed):
    boxes = (box.grown(-0.1 * HEIGHT).corners for box in placed.boxes.values())
    return [(corners[n - 1], corners[n]) for corners in boxes for n in range(4)]


def _buried(placed, shape):
    """The length of its leaders that lies in material, in heights of the lettering."""
    points = [p for line in placed.lines for p in _points(*line, HEIGHT)[1:-1]]
    points = (FreeCAD.Vector(*in_space(placed, point)) for point in points)
    return sum(
        shape.BoundBox.isInside(p) and shape.isInside(p, 0.03 * HEIGHT / placed.view.scale, False) for p in points
    )


def faults(laid, solid):
    """For each kind of fault, the keys of the groups that have it."""
    found = {}
    for (group, one), (other_group, other) in permutations(laid, 2):
        eyes = {"isometric": View.facing(ISOMETRIC, solid.axes, one.view.scale)}
        if norm(cross(one.view.normal, other.view.normal)) < 1e-3:
            eyes["face-on"] = one.view
        for name, eye in eyes.items():
            if abs(np.dot(eye.normal, one.view.normal)) < 0.1:
                continue
            for kind, lines in (("covered", _sides(other)), ("struck", other.lines + other.extensions)):
                if _within(one, eye, _seen(other, eye, lines)):
                    found.setdefault(f"{kind} {name}", []).append((group.keys[0], other_group.keys[0]))
    for (group, one), (other_group, other) in combinations(laid, 2):
        if norm(cross(one.view.normal, other.view.normal)) < 1e-3 and not (one.extensions or other.extensions):
            a, b = (one.view.paper(in_space(placed, placed.lines[0][0])) for placed in (one, other))
            if (
                abs(a - b) < 0.3 * HEIGHT
                and abs(one.view.depth(in_space(other, 0j)) - one.depth) * one.view.scale < HEIGHT
            ):
                found.setdefault("one tip", []).append((group.keys[0], other_group.keys[0]))
    for group, placed in laid:
        across = (group.feature.members[0].size or 0) * placed.view.scale / HEIGHT * (group.span == "across")
        if _buried(placed, solid.shape) > 2 + across and not placed.buried:
            found.setdefault("buried", []).append(group.keys[0])
    return found
