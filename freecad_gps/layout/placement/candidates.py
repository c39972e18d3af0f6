"""Candidate placements of a callout group: each is a leader's route with the group's block at its end."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ..symbols.strokes import ARROW, HEIGHT, Box, Path, Segment, Strokes, arrowhead, circle, cross_mark, datum_triangle
from .blocks import SHOULDER, Block, block, inline_block, is_bare_datum, standing_block
from .callout_groups import CalloutGroup
from .routes import Route, towards
from .standing import STANDS


@dataclass(eq=False)
class Option:
    """One candidate placement of a callout group: a route, and the block at its end."""

    group: CalloutGroup
    member: int  # which member of the feature the route meets
    route: Route
    path: Path
    block: Block
    heading: complex = 0j
    floor: float | None = None  # what it costs on empty paper; worked out late
    branches: list[tuple[Path, str]] | None = None  # to the other members, each with its end; worked out late

    @cached_property
    def box(self) -> Box:
        return self.block.box.moved(self.path[-1])

    @cached_property
    def lines(self) -> list[Segment]:
        """Its leader and dimension line, for collision tests.

        A slanted leader meets a target's circle within the corner of its box, which is no collision.
        """
        short = HEIGHT * self.heading * bool(self.heading.real and self.heading.imag)
        ring = self.path[-1] - self.heading * SHOULDER  # for all around, which others must keep clear of too
        return [
            *pairwise([*self.path[:-1], self.path[-1] - short]),
            *(
                (ring - way * HEIGHT, ring + way * HEIGHT)
                for way in (0.6 + 0.6j, 0.6 - 0.6j)
                if self.group.scope.extent
            ),
            *pairwise(self.route.measure[:: 1 + len(self.route.measure) // 6]),
        ]

    @cached_property
    def guards(self) -> list[Segment]:
        """Past a size that stands outside its arrows. An extension line there would make it seem the next span's."""
        route, group = self.route, self.group
        if route.line or len(route.measure) != 2 or not route.extensions or group.frames or group.datums:
            return []
        if abs((route.measure[1] - route.measure[0]).imag) > 1e-6:
            return []
        end = self.path[-1] + self.heading * self.box.width
        return [(end, end + self.heading * ARROW)]

    @cached_property
    def strikes_itself(self) -> bool:
        """Whether its own lines run through its text."""
        core = self.box.grown(-0.1)  # text on its dimension line has been fitted between the arrows
        return not self.route.line and any(core.cuts(*line) for line in (*self.lines, *self.route.extensions))


class Endings:
    """Makes candidate placements of one callout group, by ending routes with its block."""

    def __init__(self, group: CalloutGroup) -> None:
        self._group, self._bare = group, is_bare_datum(group)
        self._blocks: dict[complex, Block] = {}
        self._inline: dict[complex, Block | None] = {}
        self._shoulder = SHOULDER * (1 + bool(group.scope.extent))  # a level leader must leave room for the rings

    def _block(self, heading: complex) -> Block:
        if heading not in self._blocks:
            self._blocks[heading] = block(self._group, heading)
        return self._blocks[heading]

    def _on_line(self, route: Route) -> Block | None:
        way = route.line / abs(route.line)
        way = complex(round(way.real, 9), round(way.imag, 9))
        if way not in self._inline:
            self._inline[way] = inline_block(self._group, way)
        found = self._inline[way]
        return found if found and found.length <= abs(route.line) - ARROW else None

    def options(self, member: int, route: Route) -> Iterator[Option]:
        group, path = self._group, list(route.path)
        if route.end == STANDS:
            yield Option(group, member, route, path[:1], standing_block(group, path[1] - path[0]))
            return
        if route.line:
            if inline := self._on_line(route):
                yield Option(group, member, route, path, inline)
            return
        direction = (path[-1] - path[-2]) / abs(path[-1] - path[-2])
        sides = (1, -1) if abs(direction.real) < 0.05 else (1 if direction.real > 0 else -1,)
        if group.target:
            endings = [(path, complex(round(direction.real, 6), round(direction.imag, 6)))]
        elif self._bare and route.end == "dot":  # the datum stands on the leader's shoulder
            endings = [([*path, *_stand(path[-1], side)], 1j) for side in sides]
        elif abs(direction.imag) < 1e-3:
            endings = [([*path[:-1], path[-1] + sides[0] * (self._shoulder - SHOULDER)], complex(sides[0]))]
        elif abs(direction.real) < 1e-3 and self._bare:
            endings = [(path, complex(0, round(direction.imag)))]
        else:
            endings = [([*path, path[-1] + side * SHOULDER], complex(side)) for side in sides]
        for ending, heading in endings:
            yield Option(group, member, route, ending, self._block(heading), heading)

    def options_at(
        self, routes: Callable[[complex], list[tuple[int, Route]]], at: complex, centred: bool
    ) -> Iterator[Option]:
        """The placements whose block is `centred` on a point, or else is met there.

        `routes` reach for a given point.
        """
        group = self._group
        for member, route in routes(at):
            if route.line and (inline := self._on_line(route)):
                wanted = at - inline.box.centre * centred
                for _, fitted in routes(wanted):
                    if fitted.line and abs(fitted.path[0] - wanted) < 0.01 and self._on_line(fitted):
                        yield Option(group, member, fitted._replace(cost=0.0), list(fitted.path), inline)
        for heading in (1, -1, 1j, -1j) if self._bare or group.target else (1, -1):
            shape = self._block(complex(heading))
            end = at - shape.box.centre * centred
            for shoulder in (0.0,) if group.target else (0.0, SHOULDER):
                for member, route in routes(end - heading * shoulder):
                    if route.line:
                        continue
                    if self._bare and route.end == "dot":
                        knees = [(end - _stand(0j, side)[-1], side) for side in (1, -1) if heading == 1j]
                        ways = [(towards(route, knee), _stand(knee, side)) for knee, side in knees]
                    else:
                        ways = [(towards(route, end - heading * shoulder), [end] if shoulder else [])]
                    for bent, rest in ways:
                        arrival = (bent.path[-1] - bent.path[-2]) / heading
                        if rest or (arrival.real > 0 and (group.target or abs(arrival.imag) < 0.01)):
                            cost = bent.cost + shoulder + 1000 * (arrival.real < -0.01 and len(rest) == 1)
                            yield Option(
                                group, member, bent._replace(cost=cost), [*bent.path, *rest], shape, complex(heading)
                            )


def _stand(knee: complex, side: int) -> Path:
    foot = knee + side * 2 * SHOULDER
    return [foot + side * HEIGHT, foot, foot + 2j * HEIGHT]


_DOT = 0.2 * HEIGHT


def leader_strokes(option: Option, branches: Sequence[tuple[Path, str]]) -> Strokes:
    """A placement's leaders, extension lines and dimension line, with their arrowheads, dots or datum triangles."""
    route = option.route
    lines = [list(line) for line in (*route.extensions, route.measure) if line and line[0] != line[-1]]
    strokes = Strokes(thin=lines, fills=[arrowhead(*arrow) for arrow in route.arrows])
    if not route.line and route.end != STANDS:
        _add(strokes, option.path, route.end, is_bare_datum(option.group))
    for path, end in branches:
        _add(strokes, path, end, False)
    return strokes


def _add(strokes: Strokes, path: Path, end: str, datum: bool) -> None:
    tip, length = path[0], abs(path[1] - path[0])
    tail = (path[1] - tip) / length if length else 1
    if end == "ring":  # to a face at the back
        steps = [2 * _DOT + n * HEIGHT for n in range(int(length / HEIGHT) + 1)]
        strokes.thin += [[tip + tail * at, tip + tail * min(at + 0.75 * HEIGHT, length)] for at in steps if at < length]
        strokes.thin.append(circle(tip, 2 * _DOT))
        return
    strokes.thin.append(path)
    if end == "dot":
        strokes.fills.append(circle(tip, _DOT)[:-1])
        if datum:
            strokes.fills.append(datum_triangle(path[-2], 1j))
    elif end == "cross":
        strokes.lines += cross_mark(tip)
    elif end:
        strokes.fills.append(datum_triangle(tip, tail) if datum else arrowhead(tip, tail))
