"""Every threshold that decides whether two pieces of geometry are the same."""

from dataclasses import dataclass
from functools import cached_property

from .vectors import Vec, cross, dot, norm

# An offset counts from this share of the part's radius, kept between two lengths in millimetres.
RELATIVE_OFFSET = 5e-5
LEAST_OFFSET = 1e-4
GREATEST_OFFSET = 1e-2

# A spline is taken for a plane, cylinder, cone or sphere if it keeps within this share of its own
# radius from one, or this many millimetres if that is less.
RELATIVE_FIT = 2e-4
GREATEST_FIT = 5e-3
# A motion leaves a sampled surface in place if it lifts it by less than this share of its travel.
SLIDING = 5e-4

# How far a typed point, such as a datum target, may lie from its face, in offsets.
TYPED_POINT = 10


@dataclass(frozen=True)
class Scale:
    """A sphere around the part, in millimetres. Torsors are taken about its centre, in its radii."""

    centre: Vec
    radius: float

    @cached_property
    def length(self) -> float:
        """The largest distance that is still noise, in millimetres."""
        return min(max(RELATIVE_OFFSET * self.radius, LEAST_OFFSET), GREATEST_OFFSET)

    @cached_property
    def angle(self) -> float:
        """The largest angle that is still noise, in radians: `length` at the part's radius."""
        return min(self.length / self.radius, 1e-3)

    def parallel(self, a: Vec, b: Vec) -> bool:
        return norm(cross(a, b)) <= self.angle

    def square(self, a: Vec, b: Vec) -> bool:
        return abs(dot(a, b)) <= self.angle
