"""One face of a solid, read lazily through the few calls that `kernel.RawFace` names."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice, pairwise, product

import numpy as np

from ..model.faces import Face, Surface
from ..model.geometry import Spot
from ..satt.elements import Line
from ..satt.scale import GREATEST_FIT
from ..satt.space import Array
from ..satt.vectors import Vec, across, add, dot, mean, mul, norm, sub, unit, upright
from .kernel import RawEdge, RawFace
from .recognise import recognise

_GRID = 7
_SHARES = (0.47291, 0.09137, 0.91873)
_SPOTS_KEPT = 2048
_RIM_STEP = math.radians(15)


def _steps(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * (index + 0.5) / count for index in range(count)]


class BrepFace:
    """A B-Rep face, with its nominal surface, its edges, and points on it. A `Spot` is a point with its normal."""

    def __init__(self, face: RawFace) -> None:
        self._face = face
        self._spots: dict[Vec, Spot | None] = {}
        self._held: tuple[object, bool] = None, False

    def _grid(self, across_u: int, across_v: int) -> Iterator[tuple[float, float]]:
        u0, u1, v0, v1 = self._face.range
        return ((u, v) for u in _steps(u0, u1, across_u) for v in _steps(v0, v1, across_v))

    @property
    def _halfway(self) -> tuple[float, float]:
        u0, u1, v0, v1 = self._face.range
        return u0 + (u1 - u0) / 2, v0 + (v1 - v0) / 2

    @cached_property
    def _exact(self) -> Face | None:
        return self._face.exact()

    @property
    def exact_type(self) -> Surface | None:
        return self._exact.type if self._exact else None

    @property
    def elementary(self) -> bool:
        """Whether the kernel holds it as a plane, cylinder, cone, sphere or torus."""
        return self._exact is not None

    @cached_property
    def surface(self) -> Face:
        """The nominal surface. Its point is near the face wherever the type leaves a choice."""
        exact = self._exact
        if exact is None:
            return self._sampled()
        point, normal = self._face.at(*self._halfway)
        if exact.type is Surface.PLANE:
            return Face(Surface.PLANE, point, normal)
        centre, radius = exact.point, exact.radius
        if exact.type is Surface.SPHERE:
            return Face(Surface.SPHERE, centre, radius=radius, internal=dot(normal, sub(point, centre)) < 0)
        direction = upright(exact.direction)
        inward = dot(normal, across(sub(point, centre), direction)) < 0
        if exact.type is Surface.CYLINDER:
            return Face(Surface.CYLINDER, Line(centre, direction).nearest(point), direction, radius, internal=inward)
        if exact.type is Surface.REVOLUTION:
            return Face(Surface.REVOLUTION, centre, direction, radius, internal=inward)
        opening = mul(direction, math.copysign(1, dot(sub(point, centre), direction)))
        return Face(Surface.CONE, centre, opening, half_angle=exact.half_angle, internal=inward)

    def _sampled(self) -> Face:
        """Samples twice for each pole of a spline, so that no bump hides between the samples."""
        counts = (min(max(2 * poles, 9), 41) for poles in self._face.poles() or (6, 6))
        spots = []
        for u, v in self._grid(*counts):
            with suppress(RuntimeError):  # a singular point has no normal
                spots.append(self._face.at(u, v))
        if len(spots) < 12:
            return Face(Surface.FREEFORM, self.centroid)
        return recognise(np.array([s.point for s in spots]), np.array([s.normal for s in spots]))

    @cached_property
    def area(self) -> float:
        if self._is_sleeve or self._is_shell:
            u0, u1, v0, v1 = self._face.range
            return (u1 - u0) * (self.surface.radius or 0.0) * (v1 - v0)
        return self._face.area()

    @cached_property
    def centroid(self) -> Vec:
        if self._is_shell:
            half, centre = (self._face.range[1] - self._face.range[0]) / 2, self.surface.point
            return add(centre, sub(self._face.point(*self._halfway), centre), math.sin(half) / half)
        return self.surface.point if self._is_sleeve else self._face.centroid()

    @cached_property
    def _is_shell(self) -> bool:
        """A part of a cylinder between two arcs and two lines, as the halves of other programs' holes are."""
        if self.exact_type is not Surface.CYLINDER or len(self.edges) != 4 or self.goes_round:
            return False
        turns, whole = (
            sorted(-1.0 if (turn := edge.turn()) is None else turn for edge in self.edges),
            self._face.range[1] - self._face.range[0],
        )
        return turns[:2] == [0, 0] and all(math.isclose(turn, whole, rel_tol=1e-7) for turn in turns[2:])

    @cached_property
    def _is_sleeve(self) -> bool:
        """A whole cylinder between two circles, as most holes are. It needs none of the kernel's slow integrals."""
        if self.exact_type is not Surface.CYLINDER or len(self.edges) != 3:
            return False
        u0, u1, v0, v1 = self._face.range
        circles = [edge for edge in self.edges if math.isclose(edge.turn() or 0.0, math.tau)]
        if len(circles) != 2 or not math.isclose(u1 - u0, math.tau):
            return False
        one, other = (circle.points(2)[0] for circle in circles)
        return math.isclose(abs(dot(sub(other, one), self.surface.direction)), v1 - v0)

    def mouth(self, towards: Vec) -> Vec | None:
        """For a whole cylinder along a direction, the centre of its end on that side."""
        if not self._is_sleeve or abs(dot(self.surface.direction, towards)) < 1 - 1e-9:
            return None
        v0, v1 = self._face.range[2:]
        return add(self.surface.point, towards, (v1 - v0) / 2)

    @property
    def middle(self) -> Vec:
        """A point near the centroid, which for a whole cylinder is far quicker to find."""
        return self.surface.point if self.goes_round else self.centroid

    @cached_property
    def edges(self) -> list[RawEdge]:
        return self._face.edges()

    @cached_property
    def _edges_by_key(self) -> dict[int, list[RawEdge]]:
        found: dict[int, list[RawEdge]] = {}
        for edge in self.edges:
            found.setdefault(edge.key, []).append(edge)
        return found

    def meets(self, other: "BrepFace") -> bool:
        """Whether the two faces share an edge."""
        own, theirs = self._edges_by_key, other._edges_by_key
        return any(a.same(b) for key in own.keys() & theirs.keys() for a in own[key] for b in theirs[key])

    @cached_property
    def corners(self) -> list[Vec]:
        return self._face.corners()

    @cached_property
    def box(self) -> tuple[Vec, Vec]:
        """The lowest and the highest corner of its bounding box, which may be larger than the face."""
        return self._face.box()

    def _nearest(self, point: Vec) -> tuple[float, float]:
        """The parameters of a point, in the period that the face uses."""
        u0, u1, v0, v1 = self._face.range
        (u, v), (round_u, round_v) = self._face.parameters(point), self._face.periods
        return _wrapped(u, (u0 + u1) / 2, round_u), _wrapped(v, (v0 + v1) / 2, round_v)

    def project(self, point: Vec) -> Spot:
        """The spot of the unbounded surface that is nearest to a point."""
        with suppress(RuntimeError):
            return self._foot(point) or self._face.at(*self._nearest(point))
        return Spot(point, self.surface.direction)

    def _foot(self, point: Vec) -> Spot | None:
        """On a plane or a cylinder, without the kernel, which goes through all the face's edges for each point."""
        if self.exact_type is Surface.PLANE:
            normal = self.surface.direction
            return Spot(add(point, normal, dot(sub(self.surface.point, point), normal)), normal)
        if self.exact_type is not Surface.CYLINDER:
            return None
        surface = self.surface
        out = across(sub(point, surface.point), surface.direction)
        if (gap := norm(out)) < 1e-6:
            return None
        return Spot(add(point, out, (surface.radius or 0.0) / gap - 1), mul(out, (-1 if surface.internal else 1) / gap))

    def spot(self, point: Vec) -> Spot | None:
        """The spot of the surface nearest to a point, if it is within the face's edges."""
        if point not in self._spots:
            if len(self._spots) > _SPOTS_KEPT:
                self._spots.clear()
            found = self._spots[point] = self._spot(point)
            if found:
                self._spots.setdefault(found.point, found)
        return self._spots[point]

    def _spot(self, point: Vec) -> Spot | None:
        with suppress(RuntimeError):
            u, v = self._nearest(point)
            found = self._foot(point) or self._face.at(u, v)
            if self._fills(u, v) or self._face.has(u, v) or norm(sub(self.closest(found.point), found.point)) < 1e-5:
                return found
        return None

    def holds(self, point: Vec, slack: float) -> bool:
        """Whether a point lies on the face, within `slack`.

        The last answer is kept, as the callouts on one face ask the same.
        """
        if self._held[0] != (point, slack):
            self._held = (point, slack), self._holds(point, slack)
        return self._held[1]

    def _holds(self, point: Vec, slack: float) -> bool:
        with suppress(RuntimeError):
            u, v = self._nearest(point)
            foot = spot.point if (spot := self._foot(point)) else self._face.point(u, v)
            return norm(sub(foot, point)) <= slack and (self._fills(u, v) or self._face.has(u, v))
        return False

    def _fills(self, u: float, v: float) -> bool:
        """A cylinder that fills its range has all that lies within it, which spares the kernel's slow test."""
        (u0, u1, v0, v1), exact = self._face.range, self._exact
        if not (exact and exact.type is Surface.CYLINDER and u0 < u < u1 and v0 < v < v1):
            return False
        return math.isclose(self.area, (exact.radius or 0.0) * (u1 - u0) * (v1 - v0), rel_tol=1e-9)

    def closest(self, point: Vec) -> Vec:
        """The point of the bounded face that is nearest to any point."""
        return self._face.closest(point)

    @cached_property
    def facets(self) -> Array:
        """A fine triangle mesh, as an array of triangles by corners by coordinates."""
        return self._face.mesh(math.sqrt(abs(self.area)) / 200 or 1.0)

    @cached_property
    def mesh(self) -> list[Vec]:
        """The corners of `facets`, three by three."""
        return [(x, y, z) for x, y, z in self.facets.reshape(-1, 3).tolist()]

    def triangles(self, deflection: float) -> Array:
        return self._face.triangles(deflection)

    @cached_property
    def outline(self) -> list[Vec]:
        """Points along all its edges."""
        return [point for edge in self.edges for point in edge_points(edge)]

    @cached_property
    def segments(self) -> Array:
        """The steps along its edges: all their starts, and all their ends."""
        pairs = [pair for edge in self.edges for pair in pairwise(edge_points(edge))]
        return np.array(pairs).reshape(-1, 2, 3).transpose(1, 0, 2).copy()

    @cached_property
    def rim(self) -> list[Spot]:
        """The points of `outline`, each with its normal."""
        if self.surface.type is Surface.PLANE:
            return [Spot(point, self.surface.direction) for point in self.outline]
        spots = []
        for point in self.outline:
            with suppress(RuntimeError):
                spots.append(Spot(point, self._face.at(*self._nearest(point)).normal))
        return spots

    def samples(self) -> Iterator[Spot]:
        """Spots within the face, found one by one: on a face with many holes each takes milliseconds."""
        count = 0
        for u, v in self._grid(_GRID, _GRID):
            with suppress(RuntimeError):
                if self._face.has(u, v):
                    yield self._face.at(u, v)
                    count += 1
        if count < _GRID:  # a thin ring or strip slips through the grid
            middles = [mean(self.mesh[start : start + 3]) for start in range(0, len(self.mesh), 3)]
            yield from filter(None, map(self.spot, middles[:: max(len(middles) // 24, 1)]))

    @cached_property
    def few(self) -> list[Spot]:
        """A few spots that are spread over the face, and off the round places where other faces often cross it."""
        return list(self._spread()) or list(islice(self.samples(), 3)) or self.inside[:1]

    @cached_property
    def somewhere(self) -> Spot:
        """One spot within the face: the first of `few`."""
        return next(self._spread(), None) or self.few[0]

    @cached_property
    def probe(self) -> Spot:
        """A spot of its surface that is quick to find. That of a plane may lie beyond its edges."""
        return Spot(self.surface.point, self.surface.direction) if self.exact_type is Surface.PLANE else self.somewhere

    def _spread(self) -> Iterator[Spot]:
        u0, u1, v0, v1 = self._face.range
        for u, v in product(_SHARES[:1] if self.goes_round else _SHARES, _SHARES):
            with suppress(RuntimeError):
                at = u0 + (u1 - u0) * u, v0 + (v1 - v0) * v
                if self._is_sleeve or self._face.has(*at):
                    yield self._face.at(*at)

    @property
    def goes_round(self) -> bool:
        """Whether it is a cylinder all round its axis."""
        return self.exact_type is Surface.CYLINDER and math.isclose(self._face.range[1] - self._face.range[0], math.tau)

    def may_lie_on(self, surface: Face, slack: float) -> bool:
        """A quick test of whether the face can lie on a surface. False spares the work of recognising a spline."""
        if self.elementary:
            return self.exact_type is surface.type
        return (surface.gap_to(self._centre) or 0.0) <= slack + 2 * GREATEST_FIT

    @cached_property
    def _centre(self) -> Vec:
        return self._face.point(*self._halfway)

    def may_touch(self, other: "BrepFace") -> bool:
        """Whether the bounding boxes of the two faces meet, with a small margin."""
        (low, high), (other_low, other_high) = self.box, other.box
        slack = (norm(sub(high, low)) + norm(sub(other_high, other_low))) / 100
        return all(low[i] <= other_high[i] + slack and other_low[i] <= high[i] + slack for i in range(3))

    def must_overlap(self, other: "BrepFace") -> bool:
        """Whether two faces of one plane surely overlap.

        They do if they are larger together than the projection of the box around both.
        """
        if self.exact_type is not Surface.PLANE or other.exact_type is not Surface.PLANE:
            return False
        x, y, z = np.ptp([*self.box, *other.box], axis=0)
        return bool(self.area + other.area > 1.05 * np.abs(self.surface.direction) @ (y * z, x * z, x * y))

    @cached_property
    def inside(self) -> list[Spot]:
        """Spots within the face, those furthest from its edges first. There is always one."""
        spots = list(self.samples())
        if not spots:
            return self.rim[:1] or [Spot(self.centroid, self.surface.direction)]
        if not self.outline:
            return spots
        gaps = np.array([s.point for s in spots])[:, None] - np.array(self.outline)[None]
        room = np.linalg.norm(gaps, axis=2).min(axis=1)
        # Among spots with about as much room, the one that a viewer at the front, right and top sees.
        facing = np.array([s.normal for s in spots]) @ np.array(unit((1.0, -1.1, 0.9)))
        score = (room / (room.max() or 1.0) + 0.3 * facing).round(6)
        return [spots[index] for index in np.argsort(-score, kind="stable")]


def _wrapped(value: float, middle: float, period: float) -> float:
    return value - period * round((value - middle) / period) if period else value


def edge_points(edge: RawEdge) -> list[Vec]:
    """Points along an edge: every 15° of a circle, which include its extremes as it is usually modelled."""
    turn = edge.turn()
    return edge.points(13 if turn is None else max(round(turn / _RIM_STEP), 2) + 1 if turn else 9)
