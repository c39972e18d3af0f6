"""The ways in which a view lets a group take hold of its feature, as the attachments give them."""

import cmath
import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ....model.geometry import Geometry
from ...placement.attachment.finder import AttachmentFinder
from ...placement.attachment.visible_points import Attachment, Maker
from ...placement.callout_groups import CalloutGroup
from ...placement.planes import other_members
from ...placement.routes import Room, Route, extended
from ...placement.view import View
from ...symbols.strokes import HEIGHT, Box, Segment, along

_READING = cmath.rect(1, math.radians(28))  # text may lean that far past upright
_PAST_OTHERS = 3.0  # for each millimetre
_ROOMY_CHORD = 10.0  # what a dimension across a journal costs at most, if it is clear of both ends


class Span(NamedTuple):
    """A length between two feet. Its extension lines run `out`; with none, its arrows stand on the feet."""

    member: int
    depth: float
    feet: tuple[complex, complex]
    out: complex
    gaps: tuple[Segment, ...]  # further extension lines, to feet that lie off the part's lines
    cost: float

    @property
    def way(self) -> complex:
        """Along its dimension line, as its text reads: from the bottom or from the right."""
        way = self.out * 1j if self.out else unit(self.feet[1] - self.feet[0])
        return way if along(way, _READING) > 0 else -way

    @property
    def ends(self) -> tuple[float, float]:
        one, other = (along(foot, self.way) for foot in self.feet)
        return min(one, other), max(one, other)

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]


class Spoke(NamedTuple):
    """The start of a leader. With a direction `out`, it stands on an extension line that runs so from the tip."""

    member: int
    depth: float
    tip: complex
    way: complex
    end: str
    gaps: tuple[Segment, ...]
    cost: float
    out: complex = 0j


class Bow(NamedTuple):
    """An angle. `make` gives its routes as if the part's origin were at 0."""

    member: int
    make: Maker


@dataclass
class Holds:
    """All of a group's holds in one view, and how poorly that shows its feature."""

    rank: int
    spans: list[Span] = field(default_factory=list)
    spokes: list[Spoke] = field(default_factory=list)
    bows: list[Bow] = field(default_factory=list)


def unit(step: complex) -> complex:
    """Rounded, so that like directions are equal."""
    return complex(round(step.real / abs(step), 9) + 0.0, round(step.imag / abs(step), 9) + 0.0)


def moved(lines: tuple[Segment, ...], by: complex) -> tuple[Segment, ...]:
    return tuple((a + by, b + by) for a, b in lines)


def _span(member: int, route: Route) -> Span:
    (a, _), (b, _) = route.arrows
    lines = route.extensions
    if len(lines) > 1 and all(abs(along(end - start, unit(b - a))) < 1e-6 for start, end in lines[:2]):
        return Span(member, route.depth, (lines[0][0], lines[1][0]), unit(lines[0][1] - lines[0][0]), lines[2:], 0.0)
    return Span(member, route.depth, (a, b), 0j, lines, route.cost)


def _read(attachment: Attachment, view: View, part: Box, holds: Holds) -> None:
    member = attachment.member
    for make in attachment.makers:
        routes, seen = list(make(Room(part, 2))), set()
        for route in (route for route in routes if all(map(view.frames, route.contacts))):
            if len(route.measure) > 2:
                holds.bows.append(Bow(member, make))
                break
            if route.measure:
                span = _span(member, route)
                if span.out not in seen:
                    seen.add(span.out)
                    holds.spans.append(span)
                continue
            tip, step = route.path[0], route.path[1] - route.path[0]
            spoke = Spoke(member, route.depth, tip, unit(step), route.end, route.extensions, route.cost - abs(step))
            if getattr(make, "func", None) is extended:
                foot = route.extensions[0][0]
                spoke = spoke._replace(tip=foot, gaps=(), cost=spoke.cost - abs(tip - foot), out=unit(tip - foot))
            holds.spokes.append(spoke)
            break


_found: WeakKeyDictionary[CalloutGroup, dict[tuple[Geometry, View], Holds | None]] = WeakKeyDictionary()


def _astray(span: Span, part: Box, roomy: bool) -> float:
    """A diameter that is carried far past other steps reads as one of theirs. A `roomy` journal needs none of that."""
    past = max(along(corner, span.out) for corner in part.corners) - max(along(foot, span.out) for foot in span.feet)
    return _PAST_OTHERS * max(past - (HEIGHT if roomy else span.length / 2), 0.0)


def _find(group: CalloutGroup, geometry: Geometry, view: View) -> Holds | None:
    finder = AttachmentFinder(geometry, view)
    if not (attachments := finder.best(group)):
        return None
    holds, part = Holds(attachments[0].rank), view.box(geometry)
    for index in other_members(group, attachments[0].member):
        if (further := finder.further(group, index)) is None:
            return None
        if not any(map(view.frames, further.tips)):
            return None
        holds.rank = max(holds.rank, further.rank)
    for attachment in attachments:
        _read(attachment, view, part, holds)
    if group.span == "across" and (face := group.feature.members[0].face).has_axis:
        roomy = not face.internal and any(not span.out and span.cost < _ROOMY_CHORD for span in holds.spans)
        holds.spans = [span._replace(cost=_astray(span, part, roomy)) if span.out else span for span in holds.spans]
    return holds if holds.spans or holds.spokes or holds.bows else None


def holds_in(group: CalloutGroup, geometry: Geometry, view: View) -> Holds | None:
    """None if the view does not suit. Views that differ only in their place on paper share the work."""
    known, key, by = _found.setdefault(group, {}), (geometry, replace(view, origin=0j)), view.origin
    if key not in known:
        known[key] = _find(group, *key)
    if (holds := known[key]) is None:
        return None
    spans = [n._replace(feet=(n.feet[0] + by, n.feet[1] + by), gaps=moved(n.gaps, by)) for n in holds.spans]
    spokes = [n._replace(tip=n.tip + by, gaps=moved(n.gaps, by)) for n in holds.spokes]
    return Holds(holds.rank, spans, spokes, holds.bows)
