"""Draws a group at the end of a leader, or at the arc of an angle."""

import cmath
import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ....model.callouts import Texture
from ...placement.attachment.visible_points import EDGE_ON
from ...placement.candidates import Option
from ...placement.planes import other_members
from ...placement.routes import Room, Route
from ...placement.standing import STANDS, standing_routes
from ...symbols.strokes import ARROW, HEIGHT, Box, Path, along
from .dimensions import OVERSHOOT, Wording
from .figures import Figure, Lane, Site, Step
from .holds import Bow, Spoke, moved, unit
from .paper import FAULT, STRUCK, Line
from .stands import Stand, pair

SHORTEST = 1.8 * ARROW
_REACHES = (5.0, 8.5, 12.5, 17.0, 23.0, 30.0, 39.0, 50.0, 64.0, 80.0)  # into the air
_TURNS = [cmath.rect(1, math.radians(angle)) for angle in (45, -45, 90, -90)]
_KINK, _DOUBLING_BACK = 18.0, 60.0
_ON_ITS_SIDE = 25.0  # for a texture's symbol that is read from the right
_ROOM_FOR_TEXT = 3.0  # what a block costs at least, as a rule
_AIM = 30.0
_ACROSS_A_BORE = 80.0  # where it looks like a dimension line
_RADII = (11.0, 15.0, 20.0, 26.0, 33.0, 42.0)


def _figure(site: Site, option: Option, cost: float, stand: Stand) -> Figure:
    route = option.route
    lines = [(line, Line.LEADER) for line in option.lines] + [(line, Line.EXTENSION) for line in route.extensions]
    stand = stand | {"heading": pair(option.heading)}
    if route.end == "arrow" and (option.group.frames or option.group.datums):
        lines.append(((route.path[0], route.path[0] - unit(route.path[1] - route.path[0]) * _AIM), Line.AIM))
    box = option.box
    if route.end == STANDS:  # its point is on the part
        cut = (route.path[1] - route.path[0]) * (2 * site.ink.cell)
        box = Box(box.left, box.bottom + cut.imag, box.right + cut.real, box.top)
        stand["stands"] = True
    return Figure(site, option, lines, [box], cost, stand, own_fault=STRUCK * option.strikes_itself)


def _price(wording: Wording, site: Site, spoke: Spoke) -> float:
    """An arrow in a corner of a section could mean either face, and one at the rim of a detail could mean that."""
    cost, view = spoke.cost, site.view
    if view.window:
        cost += 20 * max(abs(spoke.tip - view.paper(view.window.centre)) + HEIGHT - view.window.radius * view.scale, 0)
    cornered = site.cut and spoke.end == "arrow" and not spoke.out and not wording.group.edges
    return cost + (40 * max(0.5 * HEIGHT - site.cut.room_at(spoke.tip), 0.0) if cornered and site.cut else 0.0)


def led(wording: Wording, site: Site, spoke: Spoke, path: Path, cost: float = 0.0) -> Iterator[Figure]:
    """Along a path, which starts at the spoke's tip or on its extension line."""
    lines = ((spoke.tip, path[0] + spoke.out * 1.5 * OVERSHOOT),) if spoke.out else spoke.gaps
    route = Route(tuple(path), spoke.depth, 0.0, spoke.end, lines)
    stand: Stand = {
        "kind": "extended" if spoke.out else "leader",
        "tip": pair((spoke.tip - site.view.origin) / site.view.scale),
        "depth": round(spoke.depth, 6),
        "way": pair(spoke.way),
        "out": pair(spoke.out),
        "path": [pair(point - spoke.tip) for point in path],
    }
    length = sum(abs(b - a) for a, b in pairwise(path))
    cost += 0.6 * abs(path[0] - spoke.tip) + _KINK * (len(path) - 2)
    if wording.group.edges:  # a leader over the part passes other edges
        cost += 8 * sum(site.ink.under(line).body for line in pairwise(path))
    for option in wording.endings.options(spoke.member, route):
        yield _figure(site, option, cost + length, stand)
    group = wording.group
    if isinstance(group.finish, Texture) and not (group.legend or other_members(group, 0)) and length < SHORTEST + 3:
        cost += (_ON_ITS_SIDE + abs(path[0] - spoke.tip)) * (spoke.way.real < -0.5)
        for member, standing in standing_routes([(spoke.member, route)]):
            yield from (_figure(site, option, cost, stand) for option in wording.endings.options(member, standing))


def _onward(wording: Wording, site: Site, spoke: Spoke, start: Path, way: complex, cost: float) -> Lane:
    before = sum(abs(b - a) for a, b in pairwise(start)) + _KINK * (len(start) - 1) + 0.6 * abs(start[0] - spoke.tip)
    stem = [(line, Line.LEADER) for line in pairwise(start)]
    stem += [((spoke.tip, start[0]), Line.EXTENSION)] if spoke.out else []
    yield Step(cost + before, stem)
    air = site.ink.to_the_air(start[-1], way)
    for reach in _REACHES[: 3 if spoke.out else 7 if stem else None]:
        length = max(air + reach, SHORTEST)
        end = start[-1] + way * length
        figures = partial(led, wording, site, spoke, [*start, end], cost)
        stands = wording.group.finish and length < SHORTEST + 3
        yield Step(
            cost + before + (length + _ROOM_FOR_TEXT) * (not stands), [*stem, ((start[-1], end), Line.LEADER)], figures
        )


def leader_lanes(wording: Wording, site: Site, spoke: Spoke) -> Iterator[Lane]:
    cost, tip = _price(wording, site, spoke), spoke.tip
    if spoke.out:
        yield _along_the_extension(wording, site, spoke, cost)
        return
    group, face = wording.group, wording.group.feature.members[spoke.member].face
    in_a_bore = face.internal and face.has_axis and abs(site.view.depth(face.direction)) < EDGE_ON
    across = bool(in_a_bore and group.frames and not group.span)
    yield _onward(wording, site, spoke, [tip], spoke.way, cost + _ACROSS_A_BORE * across)
    if spoke.end == "arrow":
        yield _kinked(wording, site, spoke, cost)


def _along_the_extension(wording: Wording, site: Site, spoke: Spoke, cost: float) -> Lane:
    air = site.ink.to_the_air(spoke.tip, spoke.out)
    for reach in (air + 4 + 3.5 * step for step in range(12)):
        lane = _onward(wording, site, spoke, [spoke.tip + spoke.out * reach], spoke.way, cost)
        yield Step(cost + 0.6 * reach, lanes=partial(list, [lane]))


def _kinked(wording: Wording, site: Site, spoke: Spoke, cost: float) -> Lane:
    """It turns soon, as out of a bore, or in the air, as between the part and the first tier."""
    yield Step(cost + _KINK + 2 * SHORTEST)
    air, slanted = site.ink.to_the_air(spoke.tip, spoke.way), abs(spoke.way.real * spoke.way.imag) > 0.01
    for reach in sorted({SHORTEST, max(air + 3.5, 1.3 * ARROW), air + 14}):
        start = [spoke.tip, spoke.tip + spoke.way * reach]
        turns = ((spoke.way * turn, _DOUBLING_BACK * (slanted and turn.real < 0.1)) for turn in _TURNS)
        lanes = [_onward(wording, site, spoke, start, way, cost + more) for way, more in turns]
        yield Step(cost + _KINK + reach + SHORTEST, [((start[0], start[1]), Line.LEADER)], lanes=partial(list, lanes))


class Angle:
    """An angle's arcs, of any radius and on either side of its apex."""

    def __init__(self, wording: Wording, site: Site, bow: Bow) -> None:
        self._wording, self._site, self._bow = wording, site, bow
        self._part = site.box.moved(-site.view.origin)
        route = next(iter(bow.make(Room(self._part, 2))))
        (a, u), (b, v) = ((end, end - start) for start, end in route.extensions[:2])
        self.apex = a + u * along(b - a, v * 1j) / along(u, v * 1j) + site.view.origin

    def _routes(self, radius: float) -> list[Route]:
        """One for each side."""
        by = self._site.view.origin
        routes = self._bow.make(Room(self._part, 2, self.apex - by + radius + 1.5 * ARROW))
        return [
            route._replace(
                extensions=moved(route.extensions, by),
                measure=tuple(point + by for point in route.measure),
                arrows=tuple((tip + by, tail) for tip, tail in route.arrows),
            )
            for route in {route.measure: route for route in routes}.values()
        ]

    def lane(self) -> Lane:
        reaches, nearest = {0.0}, math.inf
        for route in self._routes(2 * ARROW):
            nearest = min(nearest, *(abs(start - self.apex) for start, _ in route.extensions))
            for end in (route.measure[0], route.measure[-1]):
                reaches.add(round(self._site.ink.to_the_air(self.apex, unit(end - self.apex))))
        for route in self._routes(1e4):
            reaches.add(round(max(abs(start - self.apex) for start, _ in route.extensions)))
        radii = {(each, reach + each - 4 * bool(reach)) for reach in reaches for each in _RADII}
        # A slender cone's apex is far off, so its arc stands close to its small end.
        radii |= {(each, round(nearest) + 4 - each) for each in _RADII if _RADII[-1] < nearest + 4 - each < math.inf}
        return (Step(0.3 * each, figures=partial(self.figures, radius)) for each, radius in sorted(radii))

    def figures(self, radius: float) -> Iterator[Figure]:
        for route in self._routes(radius):
            bow = route.measure
            cost = 0.1 * min(radius, _RADII[-1]) + 0.4 * sum(abs(b - a) for a, b in route.extensions)
            buried = 2 * sum(self._site.ink.under(line).body for line in pairwise(bow[:: 1 + len(bow) // 6]))
            turn = cmath.phase((bow[-1] - self.apex) / (bow[0] - self.apex))
            for share in (0.5, 0.2, 0.8):
                out = unit((bow[0] - self.apex) * cmath.rect(1, turn * share))
                stand: Stand = {"kind": "arc", "level": round(radius, 6), "way": pair(out)}
                for figure in self._worded(route, self.apex + out * radius, out, cost + 8 * abs(share - 0.5), stand):
                    figure.own_fault += min(buried, FAULT / 2)  # which is worth moving others for
                    yield figure

    def _worded(self, route: Route, on: complex, out: complex, cost: float, stand: Stand) -> Iterator[Figure]:
        """A value alone stands level, just outside its arc. Where it has no room there, it gets a leader."""
        wording, site, member = self._wording, self._site, self._bow.member
        if extent := wording.extent:
            away = (abs(out.real) * extent.width + abs(out.imag) * extent.height) / 2 + 1.0
            foot = on + out * away - extent.centre
            option = Option(wording.group, member, route._replace(path=(foot,), line=1), [foot], wording.block(1))
            figure = _figure(site, option, cost, stand | {"text": 0})
            figure.texts = wording.boxes(foot, 1)
            if not any(figure.texts[0].grown(0.3).cuts(*line) for line, _ in figure.lines):
                yield figure
        for reach in (ARROW, 3 * ARROW):
            for option in wording.endings.options(member, route._replace(path=(on, on + out * reach))):
                yield _figure(site, option, cost + 8 + reach, stand | {"text": reach})
