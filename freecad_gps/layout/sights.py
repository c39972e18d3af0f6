"""How a note's feature shows in a view, and so which routes mean the right thing there."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial

from ..check.dimensions import Exact
from ..check.features import Kind, Member
from ..model.faces import Surface
from ..model.geometry import Geometry, Spot
from ..satt.elements import Line, Plane, Point
from ..satt.vectors import Vec, Z, add, cross, dot, mul, norm, sub, unit
from . import routes
from .notes import Note
from .routes import Route
from .strokes import HEIGHT, Box, Path, along
from .view import View

EDGE_ON = 1e-3  # radians
# How unwelcome each way of showing a feature is.
CLEAR, UNUSUAL, HIDDEN = 0, 2, 5
_DIAGONALS = [cmath.rect(1, math.radians(angle)) for angle in (60, 120, -60, -120, 30, 150, -30, -150)]
_MEMBERS_TRIED = 8


@dataclass
class Sight:
    """One way to show one member."""

    rank: int
    tips: Path  # points of the member, as seen
    makers: list[Callable[[Box], Iterable[Route]]] = field(default_factory=list)
    member: int = 0

    def routes(self, part: Box) -> Iterator[Route]:
        return (replace(route, member=self.member) for make in self.makers for route in make(part))


class Looker:
    """Looks at notes in one view.

    On a page any visible point of a face may take the leader. In 3D (`pinned`) the annotation plane
    goes through the hook, and nothing is hidden, as the part can be turned.
    """

    def __init__(self, geometry: Geometry, view: View, pinned: bool = False) -> None:
        self.geometry, self.view, self.pinned = geometry, view, pinned

    def best(self, note: Note) -> list[Sight]:
        """The best sights of the members that may take the note's leader; none if the view does not suit."""
        members = note.feature.members
        if note.target or note.scope.restriction:
            found = [self._patch(note)]
        elif note.exact:
            found = [self._exact(note.exact[1])]
        elif note.span and note.feature.kinds == {Kind.PLANE}:
            found = [
                self._wedge(members[0], members[1])
                if note.span == "angle"
                else self._walls(note, [m.faces for m in members])
            ]
        else:
            hooked = next(index for index, member in enumerate(members) if note.face in member.faces)
            free = note.counted and not self.pinned
            tried = range(0, len(members), math.ceil(len(members) / _MEMBERS_TRIED)) if free else [hooked]
            found = [self.member(note, index) for index in tried]
        sights = [sight for sight in found if sight]
        return [sight for sight in sights if sight.rank == min(s.rank for s in sights)]

    def member(self, note: Note, index: int) -> Sight | None:
        member = note.feature.members[index]
        if member.kind is Kind.MEDIAN:
            found = [self._walls(note, member.sides)]
        elif note.radial:
            found = [(self._circle if member.face.type is Surface.CYLINDER else self._profile)(note, member)]
        elif note.span:
            found = [self._circle(note, member) if note.span == "across" else None, self._profile(note, member)]
        else:
            found = [self._circle(note, member) or self._profile(note, member) or self._edge_on(note, member)]
            found.append(self._face_on(note, member))
        sight = min(filter(None, found), key=lambda sight: sight.rank, default=None)
        return replace(sight, member=index) if sight else None

    def _seen(self, spots: list[Spot]) -> tuple[list[Spot], int]:
        """The spots that can be seen or, if there is none, all of them as hidden."""
        seen = spots if self.pinned else [spot for spot in spots if self.geometry.visible(spot, self.view.normal)]
        return (seen, CLEAR) if seen else (spots, HIDDEN)

    def _hook(self, note: Note, faces: Iterable[str]) -> list[Spot]:
        spot = self.geometry.spot(note.face, note.anchor) if note.anchor and note.face in faces else None
        return [spot] if spot else []

    def _spots(self, note: Note, faces: tuple[str, ...], count: int) -> list[Spot]:
        """Spots for a leader to end on, the hook first."""
        hook = self._hook(note, faces)
        if self.pinned:
            return hook or list(self.geometry.inside(faces[0])[:1])
        return hook + [spot for face in faces for spot in self.geometry.inside(face)[:count]]

    def _rim(self, faces: Iterable[str]) -> list[Spot]:
        return [spot for face in faces for spot in self.geometry.rim(face)]

    def _is_edge_on(self, normal: Vec) -> bool:
        return abs(dot(normal, self.view.normal)) < EDGE_ON

    def _spoke(
        self, spot: Spot, direction: complex, cost: float, end: str = "arrow"
    ) -> Callable[[Box], Iterable[Route]]:
        tip, depth = self.view.paper(spot.point), self.view.depth(spot.point)
        return partial(routes.spokes, tip, direction / abs(direction), depth, cost=cost, end=end)

    def _patch(self, note: Note) -> Sight | None:
        """A target or a restricted feature, which is best seen face-on."""
        spot, limit = self._spots(note, (note.face,), 1)[0], note.scope.restriction
        kind = note.target[1].kind if note.target else limit.kind if limit else ""
        facing, face = dot(spot.normal, self.view.normal), note.feature.members[0].face
        if facing < -EDGE_ON or (
            limit and limit.kind == "line" and norm(cross(limit.direction or Z, self.view.normal)) < 0.5
        ):
            return None
        rank = self._seen([spot])[1] + (CLEAR if facing > 0.7 else 2 * UNUSUAL)
        end = (
            "cross"
            if kind == "point"
            else "dot"
            if kind in ("area", "rectangle") or (note.target and kind == "circle")
            else "arrow"
        )
        if limit and kind == "circle" and face.type is Surface.PLANE:
            tips = [
                (add(spot.point, self.view.lifted(d * self.view.scale, 0), limit.radius or 0), d) for d in _DIAGONALS
            ]
        else:
            tips = [(spot.point, direction) for direction in _DIAGONALS]
        return Sight(
            rank, [self.view.paper(spot.point)], [self._spoke(Spot(tip, spot.normal), d, 0, end) for tip, d in tips]
        )

    def _face_on(self, note: Note, member: Member) -> Sight | None:
        """A dot within the face's outline."""
        spots = [spot for spot in self._spots(note, member.faces, 6) if dot(spot.normal, self.view.normal) > 0.3]
        spots, rank = self._seen(spots)
        if rank == HIDDEN:
            return None
        makers = [self._spoke(s, d, HEIGHT * n, "dot") for n, s in enumerate(spots[:4]) for d in _DIAGONALS[:4]]
        return Sight(UNUSUAL + 1, [self.view.paper(spot.point) for spot in spots], makers)

    def _edge_on(self, note: Note, member: Member) -> Sight | None:
        """An arrow square to the line that a plane or a prism is seen as, or to a plane's extension."""
        face, view = member.face, self.view
        flat = face.type is Surface.PLANE and self._is_edge_on(face.direction)
        if not flat and not (face.type is Surface.PRISM and norm(cross(face.direction, view.normal)) < EDGE_ON):
            return None
        distinct: dict[tuple[int, int], Spot] = {}
        for spot in self._spots(note, member.faces, 49):
            seen = view.paper(spot.point) / HEIGHT
            distinct.setdefault((round(seen.real), round(seen.imag)), spot)
        spots, rank = self._seen(list(distinct.values()))
        spots = spots[:8]
        makers = [self._spoke(spot, view.flat(spot.normal), 0.5 * n) for n, spot in enumerate(spots)]
        if flat:
            normal = view.flat(face.direction)
            ends = [view.paper(spot.point) for spot in (spots if self.pinned else self._rim(member.faces))]
            # A line too short to stand a datum triangle or an arrow on is better carried on.
            short = not self.pinned and max(abs(end - ends[0]) for end in ends) < 1.5 * HEIGHT
            if not self.pinned:  # an arrow near a corner could mean either face
                line = sorted(ends, key=partial(along, normal * 1j))
                room = [min(abs(view.paper(spot.point) - end) for end in (line[0], line[-1])) for spot in spots]
                makers = [make for make, gap in zip(makers, room, strict=True) if gap >= min(HEIGHT, max(room))]
            makers = [] if short else makers
            for outward in (normal * 1j, normal * -1j):
                edge, cost = max(ends, key=partial(along, outward)), 3 * HEIGHT
                makers.append(partial(routes.extended, edge, outward, normal, view.depth(spots[0].point), cost=cost))
        return Sight(rank, [view.paper(spot.point) for spot in spots], makers)

    def _circle(self, note: Note, member: Member) -> Sight | None:
        """A radial arrow on the circle that a cylinder is seen as from its end."""
        face, view = member.face, self.view
        if face.type is not Surface.CYLINDER or norm(cross(face.direction, view.normal)) > EDGE_ON:
            return None
        centre = view.paper(face.point)
        nearest: dict[int, Spot] = {}  # for each 15° around the axis, the spot nearest to the viewer
        inside = [] if self.pinned else [spot for name in member.faces for spot in self.geometry.inside(name)[:3]]
        rim = sorted(self._rim(member.faces), key=lambda spot: -round(view.depth(spot.point), 6))
        for spot in rim + inside:
            nearest.setdefault(round(math.degrees(cmath.phase(view.paper(spot.point) - centre)) / 15) % 24, spot)
        slanted = [spot for step, spot in sorted(nearest.items()) if step % 6 in (2, 3, 4)]
        spots, rank = self._seen(slanted or list(nearest.values()))
        whole = len(nearest) > 12
        makers = []
        for spot in spots:
            outward = view.paper(spot.point) - centre
            makers.append(self._spoke(spot, outward, 0 if whole or not face.internal else 6 * HEIGHT))
            if not whole and face.internal:  # the arrow of a fillet comes from the air
                makers.append(self._spoke(spot, -outward, 0))
        usual = face.internal or not whole
        return Sight(rank + (CLEAR if usual else UNUSUAL), [view.paper(spot.point) for spot in spots], makers)

    def _profile(self, note: Note, member: Member) -> Sight | None:
        """A surface of revolution from the side: arrows on its outline, or a dimension across it."""
        face, view = member.face, self.view
        if face.type is not Surface.SPHERE and not (face.has_axis and self._is_edge_on(face.direction)):
            return None
        pairs = self._sections(note, member)
        pairs = [pair for pair in pairs if len(pair) == 2] if note.span else pairs
        spots, rank = self._seen([spot for pair in pairs for spot in pair])
        if not spots:
            return None
        tips, depth = [view.paper(spot.point) for spot in spots], view.depth(face.point)
        sight = Sight(HIDDEN if face.internal else rank, tips)
        if note.span == "angle":
            apex = view.paper(face.point)
            length = max(norm(sub(spot.point, face.point)) for spot in self._rim(member.faces)) * view.scale
            one, other = (
                apex + (tip - apex) / abs(tip - apex) * length for tip in (view.paper(s.point) for s in pairs[0])
            )
            sight.makers.append(partial(routes.angled, apex, one, other, depth, cost=0))
        elif note.span:
            short = False
            if face.type is Surface.CYLINDER and not self.pinned:
                axis = view.flat(face.direction)
                levels = [along(view.paper(spot.point), axis) for spot in self._rim(member.faces)]
                seen = [view.paper(spot.point) for spot in pairs[0]]
                upper, lower = ([p + axis * (end - along(p, axis)) for end in (min(levels), max(levels))] for p in seen)
                sight.makers.append(partial(routes.between, upper, lower, axis * 1j, depth, cost=0))
                short = max(levels) - min(levels) < 2.5 * HEIGHT
            for n, pair in enumerate(pairs):
                a, b = (view.paper(spot.point) for spot in pair)
                across = 60 * short + (0 if self.pinned else 0.8 * abs(a - b))  # a long line clutters the view
                sight.makers.append(
                    partial(routes.dimensioned, a, b, depth, cost=0.5 * n + across, outside=self.pinned)
                )
        else:
            sight.makers += [self._spoke(spot, view.flat(spot.normal), 0.25 * n) for n, spot in enumerate(spots)]
        return sight

    def _sections(self, note: Note, member: Member) -> list[list[Spot]]:
        """Where the member's circular sections meet its outline, on both sides if the face is there."""
        face = member.face
        if face.type is Surface.SPHERE:
            turned = [add(mul(self.view.right, d.real), self.view.up, d.imag) for d in (1j, 1, *_DIAGONALS[:2])]
            chords = [(face.point, mul(side, face.radius or 0.0)) for side in turned]
        else:
            axis, side = Line(face.point, face.direction), unit(cross(face.direction, self.view.normal))
            points = [spot.point for spot in self._spots(note, member.faces, 49)]
            levels = {round(dot(point, axis.direction) * self.view.scale / HEIGHT): point for point in reversed(points)}
            chosen = [point for point in points if point in levels.values()][:7]
            chords = [(axis.nearest(p), mul(side, norm(sub(p, axis.nearest(p))))) for p in chosen]
        found = []
        for centre, reach in chords:
            ends = [add(centre, reach), sub(centre, reach)] if norm(reach) else []
            near = ([self.geometry.spot(name, end) for name in member.faces] for end in ends)
            found.append([spot for options in near if (spot := next(filter(None, options), None))])
        return found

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
