"""Where the dimension of a distance or an angle between two features attaches."""

from collections.abc import Iterable
from functools import partial
from itertools import islice
from typing import NamedTuple

from ....check.dimensions import Exact
from ....check.features import Kind, Member
from ....model.geometry import Spot
from ....satt.elements import Plane, Point
from ....satt.vectors import Vec, add, cross, mean, mul, norm, sub, unit
from ...symbols.strokes import HEIGHT, Path, Segment, along
from .. import routes
from ..callout_groups import CalloutGroup
from .visible_points import BESIDE, CLEAR, EDGE_ON, HIDDEN, Attachment, Maker, VisiblePoints

_COAXIAL = 1e-4  # millimetres


class Trace(NamedTuple):
    """A plane, edge, axis, centre or median plane as a view shows it: its points on paper, and how well it shows."""

    points: Path
    rank: int
    gaps: tuple[Segment, ...] = ()  # to a corner that is rounded off, from the lines that would meet in it


class DistanceAttachments(VisiblePoints):
    """Finds where linear and angular dimensions between two features attach."""

    def _walls(self, group: CalloutGroup, sides: Iterable[tuple[str, ...]]) -> Attachment | None:
        """A dimension between two parallel planes."""
        view, (first, second) = self.view, sorted(sides, key=lambda side: group.face not in side)
        hook = next(iter(self._spots(group, first, 1)), None)
        if hook is None or not self._is_edge_on(hook.normal):
            return None
        walls = [self._wall(group, side) for side in (first, second)]
        one, other = (wall.points for wall in walls)
        if not one or not other:
            return None
        rank, depth = max(wall.rank for wall in walls), view.depth(hook.point)
        if self.pinned:  # extension lines start at the walls' nearest corners, where they can be seen
            depth = min(max(view.depth(spot.point) for spot in self._rim(side)) for side in (first, second))
        normal = view.flat(hook.normal)
        makers: list[Maker] = [partial(routes.between, one, other, (normal * 1j, normal * -1j), depth, cost=0)]
        # Where the walls face each other, the arrows can stand on them.
        levels = [[along(point, normal * 1j) for point in points] for points in (one, other)]
        low, high = max(map(min, levels)), min(map(max, levels))
        for share in (
            (0.5, 0.2, 0.8) if not self.pinned and high - low > 2 * HEIGHT and len(first + second) == 2 else ()
        ):
            level = low + (high - low) * share
            a, b = (p + normal * 1j * (level - along(p, normal * 1j)) for p in (one[0], other[0]))
            if all(self._stands_on(group, side, end) for side, end in ((first, a), (second, b))):
                cost = (5 if along(b - a, normal) > 0 else 20) * HEIGHT + abs(a - b) + 10 * abs(share - 0.5)
                makers.append(partial(routes.dimensioned, a, b, depth, cost=cost))
        return Attachment(rank, [view.paper(hook.point) if self.pinned else one[-1]], makers)

    def _stands_on(self, group: CalloutGroup, faces: tuple[str, ...], point: complex) -> bool:
        """Whether a plane is seen at a point of its line."""
        view = self.view
        depths = sorted({round(view.depth(spot.point), 6) for spot in self._spots(group, faces, 49)}, reverse=True)
        spots = filter(None, (self._spot_at(faces, view.lifted(point, depth)) for depth in depths[:3]))
        return any(self._is_drawn(group, CLEAR, spot) for spot in islice(spots, 1))

    def _wall(self, group: CalloutGroup, faces: tuple[str, ...]) -> Trace:
        spots, rank = self._drawn_edge_on(group, faces, 3)
        return Trace(self._line(group, faces, spots, rank) if spots else [], rank)

    def _rank_of(self, spots: Iterable[Spot]) -> int:
        return CLEAR if any(map(self._is_visible, spots)) else HIDDEN

    def _trace(self, group: CalloutGroup, member: Member) -> Trace:
        view = self.view
        if member.kind is Kind.PLANE:
            return self._wall(group, member.faces)
        if member.kind is Kind.LINE and not self.pinned:
            return self._corner(group, member)
        rim = self._rim(member.faces if member.kind is Kind.MEDIAN else member.sides[0])
        if not rim or self.pinned:
            rank = CLEAR
        elif member.kind is Kind.MEDIAN:
            rank = max(self._wall(group, side).rank for side in member.sides)
        elif member.kind is Kind.CENTRE or norm(cross(member.face.direction, view.normal)) < EDGE_ON:
            rank = self._rank_of(sorted(rim, key=lambda spot: -view.depth(spot.point))[:24:3])
        elif member.internal or (member.kind is Kind.POINT and member.face.internal):
            rank = int(member.kind is Kind.AXIS) if self._is_cut_open(member.face) else HIDDEN
        else:
            rank = 1 + self._rank_of(self._spots(group, member.sides[0], 12))
        if rank >= HIDDEN and group.complete and member.kind is Kind.AXIS and (shared := self._shared_axis(member)):
            return Trace([view.paper(member.element.nearest(spot.point)) for spot in shared], CLEAR + 1)
        drawn = rank < HIDDEN or view.to_hidden
        return Trace([view.paper(member.element.nearest(spot.point)) for spot in rim if drawn], rank)

    def _shared_axis(self, member: Member) -> list[Spot]:
        """The ends of the round features whose centre line is drawn, and is that of a hidden one too."""
        view, axis, found = self.view, member.element, list[Spot]()
        for other in (other for other in self.geometry.rounds if other.face.has_axis):
            face = other.face
            apart = norm(sub(axis.nearest(face.point), face.point))
            if apart > _COAXIAL or norm(cross(face.direction, member.face.direction)) > EDGE_ON:
                continue
            if norm(cross(face.direction, view.normal)) < EDGE_ON:
                left = view.cut is None or any(view.depth(end.point) < view.cut - BESIDE for end in other.ends)
                shows = left and any(map(self._is_visible, other.ends))
            elif face.internal:
                shows = self._is_cut_open(face)
            else:
                middle = axis.nearest(mean([end.point for end in other.ends]))
                side = unit(cross(face.direction, view.normal))
                shows = any(
                    self._is_visible(Spot(add(middle, way, other.radius), way)) for way in (side, mul(side, -1))
                )
            found += other.ends if shows else ()
        return found

    def _corner(self, group: CalloutGroup, member: Member) -> Trace:
        """The edge of two planes: where their lines meet, the line of one of them, or else the edge itself."""
        view, edge = self.view, member.element
        edge_on = (side for side in member.sides if self._is_edge_on(self.geometry.inside(side[0])[0].normal))
        walls = [self._wall(group, side) for side in edge_on]
        if len(walls) == 1:
            return walls[0]
        if not walls:
            rim = self._rim(member.faces)
            real = (spot for spot in rim if norm(sub(edge.nearest(spot.point), spot.point)) < BESIDE)
            return Trace([view.paper(spot.point) for spot in real if self._is_visible(spot)], CLEAR)
        if not all(wall.points for wall in walls):
            return Trace([], HIDDEN)
        corner = view.paper(edge.point)
        ends = (min(wall.points, key=lambda point: abs(point - corner)) for wall in walls)
        gaps = tuple((end, corner) for end in ends if abs(end - corner) > BESIDE * view.scale)
        return Trace([corner], max(wall.rank for wall in walls), gaps)

    def _line_of(self, member: Member) -> complex | None:
        """The direction of the line that a plane or an axis is seen as, if it is seen true."""
        if isinstance(member.element, Point) or not self._is_edge_on(member.element.direction):
            return None
        return self.view.flat(member.element.direction) * (1j if isinstance(member.element, Plane) else 1)

    def _nearest_depth(self, members: Iterable[Member]) -> float:
        return min(max(self.view.depth(s.point) for s in self.geometry.rim(member.faces[0])) for member in members)

    def _exact(self, group: CalloutGroup, exact: Exact) -> Attachment | None:
        """Holes are best located where they show as circles."""
        one, other = members = exact.ends.members
        if exact.direction is None:
            return self._wedge(group, one, other, acute=exact.value <= 90)
        if not self._is_edge_on(exact.direction):
            return None
        a, b = (self._trace(group, member) for member in members)
        if not a.points or not b.points:
            return None
        a, b = (self._at_its_side(*each) for each in zip((a, b), members, exact.shifts, strict=True))
        way = self.view.flat(exact.direction) * 1j
        make = partial(routes.between, a.points, b.points, (way, -way), self._nearest_depth(members), cost=0)
        return Attachment(max(a.rank, b.rank), a.points[:1], [partial(routes.carried, make, a.gaps + b.gaps)])

    def _at_its_side(self, trace: Trace, member: Member, shift: Vec) -> Trace:
        """The trace of an axis or a centre, moved out to its surface."""
        step = self.view.paper(add(member.element.point, shift)) - self.view.paper(member.element.point)
        return trace._replace(points=[point + step for point in trace.points])

    def _wedge(self, group: CalloutGroup, one: Member, other: Member, acute: bool | None = None) -> Attachment | None:
        u, v = self._line_of(one), self._line_of(other)
        if u is None or v is None or abs(along(u, v * 1j)) < EDGE_ON:
            return None
        a, b = (self._trace(group, member) for member in (one, other))
        if not a.points or not b.points:
            return None
        p, q = (self.view.paper(member.element.point) for member in (one, other))
        apex = p + u * along(q - p, v * 1j) / along(u, v * 1j)
        make = partial(routes.angled, apex, a.points, b.points, self._nearest_depth([one]), cost=0, acute=acute)
        return Attachment(max(a.rank, b.rank), a.points[:1], [make])
