"""Distances and angles between two features."""

from collections.abc import Callable, Iterable
from functools import partial

from ..check.dimensions import Exact
from ..check.features import Kind, Member
from ..satt.elements import Plane, Point
from ..satt.vectors import cross, norm
from . import routes
from .looking import CLEAR, EDGE_ON, HIDDEN, Eye, Sight
from .notes import Note
from .routes import Route
from .strokes import HEIGHT, Box, Path, along


class SpanSights(Eye):
    def _walls(self, note: Note, sides: Iterable[tuple[str, ...]]) -> Sight | None:
        """A dimension between two parallel planes."""
        view, (first, second) = self.view, sorted(sides, key=lambda side: note.face not in side)
        hook = self._spots(note, first, 1)[0]
        if not self._is_edge_on(hook.normal):
            return None
        rank = max(self._seen(self._spots(note, side, 6))[1] for side in (first, second))
        one, other = ([view.paper(spot.point) for spot in self._rim(side)] for side in (first, second))
        depth = view.depth(hook.point)
        if self.pinned:  # extension lines start at the walls' nearest corners, where they can be seen
            depth = min(max(view.depth(spot.point) for spot in self._rim(side)) for side in (first, second))
        normal = view.flat(hook.normal)
        makers: list[Callable[[Box], Iterable[Route]]] = [partial(routes.between, one, other, normal, depth, cost=0)]
        # Where the walls face each other, the arrows can stand on them.
        levels = [[along(point, normal * 1j) for point in points] for points in (one, other)]
        low, high = max(map(min, levels)), min(map(max, levels))
        if not self.pinned and high - low > 2 * HEIGHT:
            a, b = (p + normal * 1j * ((low + high) / 2 - along(p, normal * 1j)) for p in (one[0], other[0]))
            makers.append(partial(routes.dimensioned, a, b, depth, cost=15 * HEIGHT + 2 * abs(a - b)))
        return Sight(rank, [view.paper(hook.point)], makers)

    def _trace(self, member: Member) -> Path:
        """Points of a plane, axis, centre or median plane, as they are seen."""
        return [self.view.paper(member.element.nearest(spot.point)) for spot in self._rim(member.faces)]

    def _line_of(self, member: Member) -> complex | None:
        """The direction of the line that a plane or an axis is seen as, if it is seen true."""
        if isinstance(member.element, Point) or not self._is_edge_on(member.element.direction):
            return None
        return self.view.flat(member.element.direction) * (1j if isinstance(member.element, Plane) else 1)

    def _nearest_depth(self, members: Iterable[Member]) -> float:
        return min(max(self.view.depth(spot.point) for spot in self._rim(member.faces)) for member in members)

    def _exact(self, exact: Exact) -> Sight | None:
        """Holes are best located where they show as circles."""
        one, other = members = exact.ends.members
        if exact.direction is None:
            return self._wedge(one, other, acute=True)
        if not self._is_edge_on(exact.direction):
            return None
        circles = [self._circle_rank(member) for member in members if member.kind is Kind.AXIS]
        a, b, across = self._trace(one), self._trace(other), self.view.flat(exact.direction)
        return Sight(
            max(circles, default=CLEAR),
            a[:1],
            [partial(routes.between, a, b, across, self._nearest_depth(members), cost=0)],
        )

    def _circle_rank(self, member: Member) -> int:
        if norm(cross(member.face.direction, self.view.normal)) > EDGE_ON:
            return HIDDEN if member.internal else CLEAR
        return self._seen(self._rim(member.faces)[::6])[1]

    def _wedge(self, one: Member, other: Member, acute: bool = False) -> Sight | None:
        u, v = self._line_of(one), self._line_of(other)
        if u is None or v is None or abs(along(u, v * 1j)) < EDGE_ON:
            return None
        p, q = (self.view.paper(member.element.point) for member in (one, other))
        apex = p + u * along(q - p, v * 1j) / along(u, v * 1j)
        a, b = (max(self._trace(member), key=lambda point: abs(point - apex)) for member in (one, other))
        if acute and along(a - apex, b - apex) < 0:  # measured to the first one's extension
            a = apex + (apex - a) / abs(apex - a) * 0.01
        return Sight(CLEAR, [a, b], [partial(routes.angled, apex, a, b, self._nearest_depth([one]), cost=0)])
