"""The parameters of each surface, and how a small change of them moves its points.

A plane has its offset; a centre line its place across; a cylinder its radius; a cone its girth and its angle; a torus
its two radii and its level; a sphere its centre and radius. A direction that is not one of the part's own can tilt.
Tilts are counted in radii of the part, so that all rows are of about one size.
"""

import math
from collections.abc import Collection, Sequence

from ..model.faces import Surface
from ..satt.vectors import Vec, across, add, cross, dot, mul, norm, perpendicular_basis, sub, unit
from .algebra import Form, halfway, less, total
from .patches import Axis, Bearing, Patch
from .shape import Shape


class Unknowns:
    def __init__(self, shape: Shape, chamfers: Collection[Patch]) -> None:
        """Nobody takes two chamfers for parallel, so each has a direction of its own."""
        self._shape, self._length = shape, shape.scale.radius
        self._numbers: dict[tuple[object, object], int] = {}
        self._own = {patch: Bearing(patch.bearing.direction) for patch in chamfers if patch.is_plane}
        self._ways: dict[Bearing, tuple[tuple[Vec, Vec], int]] = {}

    def one(self, owner: object, name: object) -> Form:
        return {self._numbers.setdefault((owner, name), len(self._numbers)): 1.0}

    def _sideways(self, bearing: Bearing) -> tuple[tuple[Vec, Vec], int]:
        """Two ways across a direction, and in how many of them it can tilt. A right angle in a view is granted."""
        if bearing not in self._ways:
            way, frame = bearing.direction, self._shape.frame
            square = [main for main in frame if self._shape.scale.square(main, way)]
            if bearing.main is not None:
                self._ways[bearing] = (frame[bearing.main - 1], frame[bearing.main - 2]), 0
            elif square:
                self._ways[bearing] = (unit(cross(way, square[0])), square[0]), 1
            else:
                self._ways[bearing] = perpendicular_basis(way), 2
        return self._ways[bearing]

    def across(self, bearing: Bearing) -> tuple[Vec, Vec]:
        return self._sideways(bearing)[0]

    def tilt(self, bearing: Bearing, lever: Vec) -> Form:
        """The change of a direction, times a vector."""
        if bearing.main is not None:
            return {}
        ways, count = self._sideways(bearing)
        return total(*((dot(way, lever) / self._length, self.one(bearing, n)) for n, way in enumerate(ways[:count])))

    def shift(self, axis: Axis, point: Vec, way: Vec) -> Form:
        """How far a point that is fixed to a centre line goes in a direction."""
        u, v = self.across(axis.bearing)
        found = total((dot(u, way), self.one(axis, 0)), (dot(v, way), self.one(axis, 1)))
        if axis.bearing.main is not None:
            return found
        lever = add(
            mul(way, dot(sub(point, axis.point), axis.direction)), axis.offset(point), -dot(way, axis.direction)
        )
        return total((1, found), (1, self.tilt(axis.bearing, lever)))

    def centre(self, sphere: Patch, way: Vec) -> Form:
        return total(*((dot(main, way), self.one(sphere, n)) for n, main in enumerate(self._shape.frame)))

    def radius(self, patch: Patch) -> Form:
        return self.one(patch, "radius")

    def taper(self, cone: Patch) -> Form:
        return self.one(cone, "angle")

    def lift(self, patch: Patch, point: Vec, normal: Vec | None = None) -> Form:
        """How far a surface moves at a point of it, along its normal or along one that is given for it."""
        own = patch.normal(point)
        normal = normal or own
        side = math.copysign(1, dot(own, normal))
        if patch.is_plane:
            bearing = self._own.get(patch, patch.bearing)
            lean = self.tilt(bearing, sub(point, patch.face.point))
            return total((side, self.one(patch, "offset")), (-math.copysign(1, dot(normal, bearing.direction)), lean))
        if patch.type is Surface.SPHERE:
            return total((1, self.centre(patch, normal)), (side, self.radius(patch)))
        axis = patch.axis
        terms = [(1.0, self.shift(axis, point, normal)), (side, self.radius(patch))]
        if patch.type is Surface.CONE:
            slant = dot(sub(point, patch.middle), patch.face.direction) / math.cos(
                math.radians(patch.face.half_angle or 0)
            )
            terms.append((side * slant / self._length, self.taper(patch)))
        elif patch.tube is not None:
            out = axis.offset(point)
            terms.append((dot(normal, out) / (norm(out) or 1.0), self.one(patch, "major")))
            terms.append((dot(normal, axis.direction), self.one(patch, "level")))
        return total(*terms)

    def edge(self, one: Patch, other: Patch, point: Vec, way: Vec) -> Form:
        """How far the edge of two surfaces goes at a point, in a direction across it."""
        a, b = one.normal(point), other.normal(point)
        cosine = dot(a, b)
        if (sine := 1 - cosine**2) < 1e-9:
            return {}
        shares = (dot(way, a) - cosine * dot(way, b)) / sine, (dot(way, b) - cosine * dot(way, a)) / sine
        return total((shares[0], self.lift(one, point)), (shares[1], self.lift(other, point)))

    def ring(self, turned: Patch, other: Patch, point: Vec, way: Vec) -> Form:
        """How far the centre of the circular edge through a point goes."""
        axis = turned.axis
        along = halfway(*(self.edge(turned, other, at, axis.direction) for at in (point, axis.opposite(point))))
        return total((dot(way, axis.direction), along), (1, self.shift(axis, axis.nearest(point), way)))

    def piercing(self, axis: Axis, patch: Patch, point: Vec, way: Vec) -> Form:
        """How far the point goes at which a centre line meets a surface."""
        normal = patch.normal(point)
        if abs(slope := dot(normal, axis.direction)) < 1e-6:
            return self.shift(axis, point, way)
        along = less(self.lift(patch, point), self.shift(axis, point, normal))
        return total((dot(way, axis.direction) / slope, along), (1, self.shift(axis, point, way)))

    def girth(self, cone: Patch, level: Vec, rise: Form) -> Form:
        """The change of a cone's radius at a point of its axis, which itself goes along that axis by `rise`."""
        axis, face = cone.axis, cone.face
        radius = abs(dot(sub(level, face.point), face.direction)) * math.tan(math.radians(face.half_angle or 0))
        point = add(axis.nearest(level), out := self.across(axis.bearing)[0], radius)
        normal = cone.normal(point)
        lift = halfway(self.lift(cone, point), self.lift(cone, axis.opposite(point)))
        share = dot(normal, out) or 1.0
        return total((1 / share, lift), (-dot(normal, axis.direction) / share, rise))

    def swing(self, patch: Patch, point: Vec, about: Vec) -> Form:
        """How far a plane or an axis turns about a direction; or at a point of it, a cone's side."""
        if patch.type is Surface.CONE and norm(patch.axis.offset(point)) > self._shape.scale.length:
            outwards = dot(cross(about, patch.face.direction), patch.axis.offset(point))
            own = total((math.copysign(1, outwards), self.taper(patch)))
        else:
            own = {}
        bearing = self._own.get(patch, patch.bearing)
        lever = mul(cross(about, across(bearing.direction, about)), self._length)
        return total((1, own), (1, self.tilt(bearing, lever)))

    def of(self, patch: Patch) -> dict[str, Sequence[Form]]:
        """All its parameters, by what they tell: its size, its angle and its place."""
        if patch.type is Surface.SPHERE:
            return {"size": [self.radius(patch)], "place": [self.one(patch, n) for n in range(3)]}
        bearing = self._own.get(patch, patch.bearing)
        tilts = [self.one(bearing, n) for n in range(self._sideways(bearing)[1])]
        if patch.is_plane:
            return {"angle": tilts, "place": [self.one(patch, "offset")]}
        place = [self.one(patch.axis, 0), self.one(patch.axis, 1)]
        if patch.type is Surface.CONE:
            return {"angle": [*tilts, self.taper(patch)], "place": [*place, self.radius(patch)]}
        place += [self.one(patch, "major"), self.one(patch, "level")] if patch.tube else []
        return {"size": [self.radius(patch)], "angle": tilts, "place": place}
