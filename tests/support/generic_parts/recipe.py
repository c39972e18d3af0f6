"""A part as prisms and turned bodies, which is cheap to work out again with one of its numbers nudged."""

import cmath
import math
import random
from typing import NamedTuple

import numpy as np

X, Y, Z = np.eye(3)
ADD, CUT, KEEP = "fuse", "cut", "common"
# By the axis of a prism, the directions of its outline's coordinates.
_PLANES = {"x": (Y, Z, X), "y": (X, Z, Y), "z": (X, Y, Z)}


class Corner(NamedTuple):
    """Of an outline. One with a radius is an arc from `start` to `end`."""

    at: complex
    radius: float
    start: complex
    end: complex
    centre: complex


class Body(NamedTuple):
    """An outline in the plane of `u` and `v`. It is pushed along `push`, or without that turned about `v`."""

    how: str
    origin: np.ndarray
    u: np.ndarray
    v: np.ndarray
    corners: list
    push: np.ndarray | None = None
    eased: tuple | None = None  # "chamfer" or "fillet", and its size, all round the end that it is pushed to

    def point(self, at):
        return self.origin + at.real * self.u + at.imag * self.v


def _corners(outline):
    """From (u, v) or (u, v, radius)."""
    points, found = [complex(*each[:2]) for each in outline], []
    for n, (at, each) in enumerate(zip(points, outline, strict=True)):
        if radius := each[2] if len(each) > 2 else 0:
            back, on = ((other - at) / abs(other - at) for other in (points[n - 1], points[(n + 1) % len(points)]))
            half = abs(cmath.phase(on / back)) / 2
            reach, centre = radius / math.tan(half), at + (back + on) / abs(back + on) * radius / math.sin(half)
            found.append(Corner(at, radius, at + back * reach, at + on * reach, centre))
        else:
            found.append(Corner(at, 0, at, at, at))
    return found


def rectangle(left, bottom, right, top, radius=0):
    return [(left, bottom, radius), (right, bottom, radius), (right, top, radius), (left, top, radius)]


def slot(u, v, length, width, degrees=0):
    """With round ends, about its middle."""
    way = cmath.rect(1, math.radians(degrees))
    corners = (complex(*c[:2]) * way for c in rectangle(-length / 2, -width / 2, length / 2, width / 2))
    return [(u + at.real, v + at.imag, width / 2) for at in corners]


def radial(degrees):
    return X * math.cos(math.radians(degrees)) + Y * math.sin(math.radians(degrees))


class Recipe:
    """Each choice depends on the seed and its own name alone, so a feature can be left out and the rest stays."""

    def __init__(self, seed, without=(), given=None, decimals=3):
        self.seed, self.without, self.given, self.decimals = seed, without, given, decimals
        self.parameters, self.features, self.bodies = {}, [], []
        self.bearings = []  # directions from the middle of a bolt circle to its holes

    def _luck(self, name):
        return random.Random(f"{self.seed}/{name}")

    def number(self, name, low, high):
        """A parameter. None is a round number, or nearly the same as another."""
        if name not in self.parameters and self.given:
            self.parameters[name] = self.given[name]
        elif name not in self.parameters:
            luck = self._luck(name)
            tries = (round(luck.uniform(low, high), self.decimals) for _ in range(1000))
            self.parameters[name] = next(
                value
                for value in tries
                if round(value * 1000) % 10 and all(abs(value - other) > 0.012 for other in self.parameters.values())
            )
        return self.parameters[name]

    def pick(self, name, *options):
        return self._luck(f"{name}?").choice(options)

    def has(self, feature, odds=1.0):
        if feature not in self.features and feature not in self.without and self._luck(f"{feature}!").random() < odds:
            self.features.append(feature)
        return feature in self.features

    def prism(self, how, axis, outline, start, end, eased=None, turn=0):
        """`turn` is in degrees about Z."""
        u, v, w = (way[0] * radial(turn) + way[1] * radial(turn + 90) + way[2] * Z for way in _PLANES[axis])
        self.bodies.append(Body(how, w * start, u, v, _corners(outline), w * (end - start), eased))

    def turned(self, how, origin, axis, outline):
        """From diameters, with their places along the axis, and perhaps the radius of that corner."""
        across = np.cross(Y, axis) if abs(axis[2]) > 0.5 else np.cross(Z, axis)
        corners = _corners([(diameter / 2, *rest) for diameter, *rest in outline])
        self.bodies.append(Body(how, np.array(origin, float), across / np.linalg.norm(across), axis, corners))

    def hole(self, name, style, mouth, into, through, diameters=(4, 7), depths=(6, 10)):
        """Holes of one name share their sizes. `through` is how far a through hole has to reach."""
        d, blind = self.number(f"{name} Ø", *diameters), style in ("flat", "drilled")
        depth = self.number(f"{name} depth", *depths) if blind else through
        head = [(d, 0)]
        if style == "counterbored":
            wide = self.number(f"{name} counterbore Ø", d + 2.5, d + 4.5)
            deep = self.number(f"{name} counterbore depth", 2, 4)
            head = [(wide, 0), (wide, deep), (d, deep)]
        elif style == "countersunk":
            wide = self.number(f"{name} countersink Ø", d + 2.5, d + 4.5)
            head = [(wide, 0), (d, (wide - d) / 2)]
        tip = d / 2 / math.tan(math.radians(59)) if style == "drilled" else 0
        self.turned(CUT, mouth, into, [(0, 0), *head, (d, depth), (0, depth + tip)])

    def bolt_circle(self, name, style, centre, diameter, count, start, through, diameters):
        """Drilled downwards."""
        for way in (radial(start + 360 * n / count) for n in range(count)):
            self.bearings.append(way)
            self.hole(name, style, np.array(centre) + way * diameter / 2, -Z, through, diameters, (4, 6))
