"""The ways in which a leader or a dimension can run from a feature to free paper."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, permutations

from .strokes import ARROW, HEIGHT, Box, Path, along, arc

CLEARANCE = 2.3 * HEIGHT  # from the part to the first row of callouts
_PITCH = 2.6 * HEIGHT  # between rows
_ROWS = 8
_OVERSHOOT = 0.6 * HEIGHT  # of an extension line past its arrow


@dataclass(frozen=True)
class Route:
    path: tuple[complex, ...]  # from the feature to where the note's block may start
    depth: float  # of the annotation plane
    cost: float = 0.0
    end: str = "arrow"  # at the feature: "arrow", "dot", "cross", or "" where `arrows` has them
    extras: tuple[tuple[complex, ...], ...] = ()  # extension and dimension lines
    arrows: tuple[tuple[complex, complex], ...] = ()  # tips, and the directions of their tails
    line: complex = 0  # a dimension line, from end to end, if the block sits on its middle
    member: int = 0  # which member of the feature it meets


def _exit(start: complex, direction: complex, part: Box) -> float:
    low, high = part.grown(0.01).span(start, direction)
    return max(high, 0.0) if low <= high else 0.0


def _onward(route: Route, direction: complex, part: Box, least: float = CLEARANCE) -> Iterator[Route]:
    """Carries a route on until it is clear of the part: straight to each row, or sideways to dodge."""
    start = route.path[-1]
    inside = _exit(start, direction, part)
    first = max(inside + CLEARANCE if inside else 0.0, least)
    cost = route.cost + 1.5 * inside
    for row in range(_ROWS):
        end = start + direction * (first + row * _PITCH)
        yield replace(route, path=(*route.path, end), cost=cost + abs(end - start))
    knee = start + direction * max(first - 0.5 * HEIGHT, 1.5 * ARROW)
    for step in (1, -1, 2, -2, 3, -3, 5, -5):
        end = knee + direction * complex(0.5 * abs(step), step) * _PITCH
        yield replace(route, path=(*route.path, knee, end), cost=cost + first + abs(end - knee) + 6 * HEIGHT)


def towards(route: Route, end: complex) -> Route:
    """The route, leaving its feature as it does, but bent to end at a point. It costs its detour."""
    start = route.path[0]
    direction = (route.path[1] - start) / abs(route.path[1] - start)
    reach = along(end - start, direction)
    if direction.real * (end - start).real > 0 and abs(direction.real) > 0.05:
        reach = min(reach, (end - start).real / direction.real - 0.1)
    knee = start + direction * max(reach, 1.5 * ARROW)
    path = (start, knee) if abs(end - knee) < HEIGHT / 2 else (start, knee, end)
    extras = sum(abs(line[-1] - line[0]) for line in route.extras) / 4
    turns_back = (end - path[-2]).real * (end - start).real < 0  # the block would then lie on its own leader
    return replace(route, path=path, cost=abs(knee - start) + 3 * abs(end - knee) + extras + 1000 * turns_back)


def branch(route: Route, knee: complex, part: Box) -> Path:
    """A further leader from a route's tip to another leader's knee, which keeps out of the material."""
    tip = route.path[0]
    direction = (route.path[1] - tip) / abs(route.path[1] - tip)
    if route.end == "dot" or along(knee - tip, direction) >= 0.85 * abs(knee - tip):
        return [tip, knee]
    start = tip + direction * (_exit(tip, direction, part) + 1.5 * ARROW)
    corners = part.grown(ARROW).corners
    ways = [[], *([c] for c in corners), *([a, b] for a, b in permutations(corners, 2))]
    paths = [[start, *way, knee] for way in ways]
    return [tip, *min(paths, key=lambda p: sum(abs(b - a) + 20 * part.cuts(a, b) for a, b in pairwise(p)))]


def spokes(
    tip: complex, direction: complex, depth: float, part: Box, cost: float, end: str = "arrow"
) -> Iterator[Route]:
    """Leaders that leave a point in a given direction."""
    return _onward(Route((tip,), depth, cost, end), direction, part)


def extended(edge: complex, outward: complex, normal: complex, depth: float, part: Box, cost: float) -> Iterator[Route]:
    """Leaders that stand on an extension line, which carries a plane on from its `edge`."""
    inside = _exit(edge, outward, part)
    for row in range(4):
        reach = inside + CLEARANCE + row * _PITCH
        tip = edge + outward * reach
        for length in (2.2 * HEIGHT, 2.2 * HEIGHT + _PITCH):
            line = (edge, tip + outward * 1.5 * _OVERSHOOT)
            yield Route((tip, tip + normal * length), depth, cost + 0.5 * inside + reach + length, extras=(line,))


def dimensioned(
    a: complex,
    b: complex,
    depth: float,
    part: Box,
    cost: float,
    lines: tuple[tuple[complex, ...], ...] = (),
    outside: bool = False,
) -> Iterator[Route]:
    """Dimension lines from `a` to `b` that run on to the note, past either end, or that carry it."""
    if not outside:
        arrows = ((a, (b - a) / abs(b - a)), (b, (a - b) / abs(b - a)))
        for share in (0.5, 0.3, 0.7):
            room = (b - a) * (1 - abs(1 - 2 * share))
            yield Route((a + (b - a) * share,), depth, cost + 20 * abs(share - 0.5), "", (*lines, (a, b)), arrows, room)
    for near, far in ((a, b), (b, a)):
        direction = (far - near) / abs(far - near)
        inward = -1 if outside or abs(far - near) < 3 * ARROW else 1
        start = near - direction * 2 * ARROW if inward < 0 else near
        arrows = ((near, direction * inward), (far, -direction * inward))
        route = Route((far,), depth, cost, "", (*lines, (start, far)), arrows)
        yield from _onward(route, direction, part, 1.5 * ARROW)


def between(one: Path, other: Path, normal: complex, depth: float, part: Box, cost: float) -> Iterator[Route]:
    """Dimensions between two parallel planes seen edge-on, on extension lines to either side."""
    for outward in (normal * 1j, normal * -1j):
        edges = [max(points, key=lambda point: along(point, outward)) for points in (one, other)]
        border = max(along(corner, outward) for corner in part.corners)
        inside = border - sum(along(edge, outward) for edge in edges) / 2
        for row in range(5):
            level = border + CLEARANCE + row * _PITCH
            a, b = (edge + outward * (level - along(edge, outward)) for edge in edges)
            lines = tuple((edge, end + outward * _OVERSHOOT) for edge, end in zip(edges, (a, b), strict=True))
            yield from dimensioned(a, b, depth, part, cost + level - border + 2 * inside, lines)


def angled(apex: complex, one: complex, other: complex, depth: float, part: Box, cost: float) -> Iterator[Route]:
    """Angular dimensions between the lines from `apex` to two points, on that side of it or the other."""
    sweep = math.degrees(cmath.phase((other - apex) / (one - apex)))
    for sense, nearest in ((1, max(abs(one - apex), abs(other - apex))), (-1, 0.0)):
        sides = [sense * (point - apex) / abs(point - apex) for point in (one, other)]
        start = math.degrees(cmath.phase(sides[0]))
        for row in range(3):
            radius = nearest + 1.5 * CLEARANCE + row * _PITCH
            bow = arc(apex, radius, radius, start, start + sweep, step=3)
            lines = tuple((p, apex + side * (radius + _OVERSHOOT)) for p, side in zip((one, other), sides, strict=True))
            turn = 1j * math.copysign(1, sweep) * (1 if radius * math.radians(abs(sweep)) > 3 * ARROW else -1)
            arrows = ((bow[0], sides[0] * turn), (bow[-1], -sides[1] * turn))
            price = cost + abs(lines[0][1] - one) + 3 * sum(part.cuts(a, b) for a, b in pairwise(bow))
            for share in (0.5, 0.2, 0.8):
                outward = cmath.rect(1, math.radians(start + sweep * share))
                route = Route((apex + outward * radius,), depth, price, "", (*lines, tuple(bow)), arrows)
                yield from _onward(route, outward, part, HEIGHT)
