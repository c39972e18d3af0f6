"""Draws the places of one course as ordinates: each value ends an extension line, and the origin has a ring and a 0."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

from ...placement.candidates import Option
from ...placement.routes import Route
from ...symbols.font import lettering
from ...symbols.strokes import HEIGHT, Path, Segment, Strokes, along, circle
from .choices import Choice, span_cost
from .figures import Figure, Lane, Site, Step
from .holds import Span
from .paper import Line
from .sides import exits_of
from .stands import Stand, pair

_RING = 0.35 * HEIGHT
_FIRST = 3.0  # from the view's box to where the lines may jog
_STRAIGHT = 2.5  # after the jog
_WALL = 12.0  # for a leader that would leave through the values
_APART = 2 * HEIGHT
_NO_JOG = 0.3
_BETWEEN = 1.6  # two values


def _feet(choice: Choice, span: Span) -> tuple[complex, complex]:
    """The origin's first."""
    group, (one, other) = choice.group, span.feet
    return (other, one) if group.exact and group.face not in group.feature.members[0].faces else (one, other)


def spread(places: Sequence[float], widths: Sequence[float]) -> list[float]:
    """Moves rising places as little as it can, so that things of these widths do not meet."""
    offsets = [0.0]
    for one, other in pairwise(widths):
        offsets.append(offsets[-1] + (one + other) / 2)
    crowds: list[tuple[float, int]] = []
    for place, offset in zip(places, offsets, strict=True):
        mean, count = place - offset, 1
        while crowds and crowds[-1][0] > mean:
            before, more = crowds.pop()
            mean, count = (before * more + mean * count) / (more + count), more + count
        crowds.append((mean, count))
    means = (mean for mean, count in crowds for _ in range(count))
    return [mean + offset for mean, offset in zip(means, offsets, strict=True)]


@dataclass(eq=False)
class Run:
    """The ordinates on one side of a view. They all start their jogs `level` beyond its box."""

    site: Site
    out: complex
    spans: dict[Choice, Span] = field(default_factory=dict)
    level: float = _FIRST
    jog: float = 0.0
    shifts: dict[Choice | None, float] = field(default_factory=dict)  # of each value from its line; None is the origin

    @property
    def way(self) -> complex:
        return next(iter(self.spans.values())).way

    def foot(self, choice: Choice | None) -> complex:
        if choice:
            return _feet(choice, self.spans[choice])[1]
        return max((_feet(*each)[0] for each in self.spans.items()), key=lambda foot: round(along(foot, self.out), 6))

    def spread_out(self) -> None:
        members = sorted([None, *self.spans], key=lambda each: round(along(self.foot(each), self.way), 6))
        lines = {n: (round(along(self.foot(n), self.way), 4), n and n.wording.looks) for n in members}
        own = {line: n for n, line in lines.items()}  # equal values share their line and their text
        places = [along(self.foot(each), self.way) for each in own.values()]
        widths = [(n.wording.extent.height if n and n.wording.extent else HEIGHT) + _BETWEEN for n in own.values()]
        shifts = {line: to - at for line, at, to in zip(own, places, spread(places, widths), strict=True)}
        self.shifts = {n: round(shifts[line], 6) if abs(shifts[line]) > _NO_JOG else 0.0 for n, line in lines.items()}
        most = max(map(abs, self.shifts.values()))
        self.jog = round(4.0 + 0.35 * most, 6) if most > 0.01 else 3.0

    def _line(self, choice: Choice | None, level: float, shift: float) -> tuple[Path, list[tuple[Segment, Line]]]:
        foot, out = self.foot(choice), self.out
        knee = foot + out * (self.site.border(out) + level - along(foot, out))
        bend = knee + out * self.jog + self.way * shift
        path = [foot, knee, bend, bend + out * _STRAIGHT] if abs(shift) > 0.01 else [foot, bend + out * _STRAIGHT]
        return path, list(zip(pairwise(path), (Line.EXTENSION, Line.JOG, Line.EXTENSION), strict=False))

    def figure(self, choice: Choice | None, level: float, shift: float) -> Figure:
        path, lines = self._line(choice, level, shift)
        out, reading = self.out, Span(0, 0, (0j, self.out), 0j, (), 0).way
        stand: Stand = {"kind": "ordinate", "way": pair(out), "level": level, "text": shift}
        cost = 2 * abs(level - self.level) + 2 * abs(shift - self.shifts.get(choice, 0.0))
        if choice is None:
            letters, width = lettering("0")
            corner = path[-1] + out * (0.8 + width / 2) - reading * complex(width, HEIGHT) / 2
            ring = path[0] + out * (self.site.border(out) + _RING + 0.6 - along(path[0], out))
            zero = Strokes().add(letters, corner, reading)
            strokes = Strokes(thin=[path, circle(ring, _RING)]).add(zero)
            lines += [((ring - arm, ring + arm), Line.MARK) for arm in (_RING * (1 + 1j), _RING * (1 - 1j))]
            return Figure(self.site, None, lines, [zero.box], cost, stand, more=strokes)
        wording, span = choice.wording, self.spans[choice]
        assert wording.extent
        foot = path[-1] + out * (wording.extent.width / 2 + 0.8) - reading * wording.extent.centre
        route = Route((foot,), span.depth, 0.0, "", (*pairwise(path), *span.gaps), line=reading)
        option = Option(choice.group, span.member, route, [foot], wording.block(reading))
        lines += [(line, Line.EXTENSION) for line in span.gaps]
        beyond = path[-1] + out * (wording.extent.width + 1.6)  # a text there would be read with it
        lines += [((beyond + aside, beyond + aside + out * _APART), Line.FENCE) for aside in (self.way, -self.way)]
        value = wording.looks, round(foot.real, 3), round(foot.imag, 3)
        return Figure(self.site, option, lines, wording.boxes(foot, reading), cost, stand, value=value)

    def _step(self, choice: Choice | None, level: float, shift: float) -> Iterator[Figure]:
        yield self.figure(choice, level, shift)

    def lane(self, choice: Choice | None) -> Lane:
        """Its place in the run, or else aside from that or further out."""
        own = self.shifts.get(choice, 0.0)
        steps = [(out, aside) for out in (0, 6, 12, 18, 26) for aside in (0, 1.5, -1.5, 3, -3, 5, -5, 8, -8)]
        for out, aside in sorted(steps, key=lambda step: step[0] + abs(step[1])):
            yield Step(2 * (out + abs(aside)), figures=partial(self._step, choice, self.level + out, own + aside))


def runs_of(choices: Sequence[Choice], earlier: dict[Choice, Stand]) -> list[Run]:
    """Each course goes where the most of it shows, or where it was. A side has one run, so its origin is clear."""
    offers: dict[tuple[str, Site, complex, float], dict[Choice, Span]] = defaultdict(dict)
    for choice in choices:
        dimension, stand = choice.group.dimension, earlier.get(choice)
        if dimension and dimension.style == "ordinate" and choice.wording.extent:
            for site, span in (each for each in choice.spans() if each[1].out):
                if not stand or (stand["kind"], stand["view"], stand.get("way")) == (
                    "ordinate",
                    site.name,
                    pair(span.out),
                ):
                    origin = round(along(_feet(choice, span)[0] - site.view.origin, span.way), 3)
                    offers[dimension.course, site, span.out, origin].setdefault(choice, span)

    exits = exits_of(choices)

    def merit(key: tuple[str, Site, complex, float]) -> tuple[bool, float]:
        site, spans = key[1], offers[key]
        costs = (n.costs[site] - min(n.costs.values()) + span_cost(site, span) / 2 - 60 for n, span in spans.items())
        walled = _WALL * len(exits.get(key[1:3], ()))
        return not any(n in earlier for n in spans), round(sum(costs) + walled + 2 * (along(key[2], 1 + 1j) > 0), 3)

    runs: list[Run] = []
    while offers := {key: own for key, own in offers.items() if len(own) > 1 or any(n in earlier for n in own)}:
        best = min(offers, key=merit)
        runs.append(Run(best[1], best[2], offers[best]))
        runs[-1].spread_out()
        offers = {
            key: {n: span for n, span in own.items() if n not in runs[-1].spans}
            for key, own in offers.items()
            if key[1:3] != best[1:3]
        }
    return runs
