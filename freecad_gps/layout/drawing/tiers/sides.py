"""Gives each linear dimension a view and a side of it, before any is drawn."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import partial

from ...symbols.strokes import along
from .choices import Choice, span_cost
from .figures import Site
from .holds import Span

Side = tuple[Site, complex]

_OUTS = (1 + 0j, 1j, -1 + 0j, -1j)
_OPENING = 5.0  # a side, for each that the view has in use
_A_TIER, _TANGLED, _CHAINED, _IN_COURSE = 2.5, 20.0, 3.0, 5.0
_WALL, _WALL_TO_A_FRAME = 7.0, 18.0  # for a leader that would leave there
BESIDE_ORDINATES = 60.0
_UNUSUAL_SIDE = 0.5  # above the view, or to its right
_NO_ROOM = 10.0  # for text across a shaft
_SWEEPS = 3
_NEIGHBOURS = 24  # that are looked at, as a side with more is full anyway


def _together(one: Span, other: Span) -> float:
    """What it costs that two stand on one side."""
    (a, b), (c, d) = one.ends, other.ends
    shared = min(b, d) - max(a, c)
    if shared < 0.01:
        return -_CHAINED * (shared > -0.01)
    nested = shared > min(b - a, d - c) - 0.01
    return _A_TIER + _TANGLED * (not nested)


def exits_of(choices: Sequence[Choice]) -> dict[Side, list[tuple[complex, float]]]:
    """The tips of the leaders, by the side that they are nearest to, each with the cost of a dimension in its way."""
    exits = defaultdict(list)
    for choice in choices:
        site = choice.sites[0]
        holds, group = choice.holds[site], choice.group
        # What is within the part has a long way out in any case.
        framed = bool(group.frames or group.datums) and site.view.cut is None
        ways = [(out, n.tip) for n in holds.spokes if not n.out for out in _OUTS if along(n.way, out) > 0.4]
        if holds.spans:  # a diameter across a shaft runs on to its frames
            chords = (n for n in holds.spans if not (n.out or choice.wording.extent) and n.way in _OUTS)
            ways = [(n.way, max(n.feet, key=partial(along, n.way))) for n in chords][:1]
            framed = framed and not min(holds.spans, key=partial(span_cost, site)).out  # else it needs no way out
        if nearest := min(ways, key=lambda n: (round(site.border(n[0]) - along(n[1], n[0])), -n[0].imag), default=None):
            exits[site, nearest[0]].append((nearest[1], _WALL_TO_A_FRAME if framed else _WALL))
    return exits


class SidePlan:
    """Keeps extension lines short and apart from dimension lines, and leaves sides open for the leaders."""

    def __init__(self, choices: Sequence[Choice], taken: Collection[Side]) -> None:
        """The `taken` sides have ordinates."""
        self._exits, self._taken = exits_of(choices), taken
        self._on: dict[Side, dict[Choice, Span]] = defaultdict(dict)

    def enter(self, choice: Choice, site: Site, span: Span) -> None:
        choice.planned = site, span
        if span.out:
            self._on[site, span.out][choice] = span

    def walling(self, site: Site, span: Span) -> float:
        """What it costs that a dimension stands in the way of leaders."""
        (low, high), exits = span.ends, self._exits.get((site, span.out), ())
        return sum(wall for tip, wall in exits if low - 3 < along(tip, span.way) < high + 3)

    def _alone(self, choice: Choice, site: Site, span: Span) -> float:
        cost = choice.costs[site] + span_cost(site, span)
        if not span.out:
            return cost + _NO_ROOM * (2 * choice.wording.half > span.length / 2)
        cost += self.walling(site, span)
        return (
            cost + BESIDE_ORDINATES * ((site, span.out) in self._taken) + _UNUSUAL_SIDE * (along(span.out, 1 + 1j) > 0)
        )

    def _among_others(self, choice: Choice, site: Site, span: Span) -> float:
        if not span.out:
            return 0.0
        if not (others := self._on[site, span.out]):
            used = [out for out in _OUTS if self._on[site, out] or (site, out) in self._taken]
            return _OPENING * len(used)
        near = list(others.items())[-_NEIGHBOURS:]
        course = getattr(choice.group.dimension, "course", "")
        kin = course and any(getattr(other.group.dimension, "course", "") == course for other, _ in near)
        return sum(_together(span, other) for _, other in near) * len(others) / len(near) - _IN_COURSE * bool(kin)

    def share_out(self, choices: Sequence[Choice]) -> None:
        """Those that have the least freedom choose first. Then each may change its mind."""
        offers = {n: [(self._alone(n, site, span), site, span) for site, span in n.spans()] for n in choices}
        for choice, own in offers.items():
            plain = [choice.costs[site] + 30 for site in choice.sites if not choice.holds[site].spans]
            own.sort(key=lambda offer: round(offer[0], 3))
            if own and plain and min(plain) < own[0][0]:  # a leader is clearer, as to a hole seen from its end
                own.clear()
        ranked = [choice for choice in choices if offers[choice]]
        ranked.sort(key=lambda n: round(offers[n][0][0] - (offers[n][1][0] if offers[n][1:] else 1e3), 3))
        for _ in range(_SWEEPS):
            for choice in ranked:
                if choice.planned:
                    self._on[choice.planned[0], choice.planned[1].out].pop(choice, None)
                _, site, span = min(offers[choice], key=lambda n: round(n[0] + self._among_others(choice, *n[1:]), 3))
                self.enter(choice, site, span)
