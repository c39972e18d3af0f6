"""Measures where planes and axes lie along a direction or about a hub, for what no size can say."""

import math
from functools import cache

import numpy as np

from ...i18n import tr
from ...satt.space import Array
from ...satt.vectors import Vec, norm
from ...scheme.limits.singles import Faces, Swing
from ...scheme.limits.spans import End, Span
from ..derived_features import DerivedFeatures
from ..geometry.shapes import AS_IT_IS, Pose
from ..lines import is_one_line
from ..measured_part import MeasuredPoints
from ..outcomes import Undetermined


class Levels:
    """A direction is that of the largest measured plane across it. With none, it is that of the best fit."""

    def __init__(self, measurement: MeasuredPoints, derived_features: DerivedFeatures) -> None:
        self._measurement, self._derived, self._faces = measurement, derived_features, measurement.nominal.faces
        self._pose, self._side = cache(self._pose_along), cache(self._deviations)

    def _pose_along(self, way: Vec) -> Pose:
        measurement = self._measurement
        planes = (name for name in measurement.design.surfaces.across(way) if name in measurement.points)
        covered = (name for name in planes if not measurement.lack(name))
        largest = max(covered, key=lambda name: np.linalg.norm(np.ptp(measurement.points[name], axis=0)), default=None)
        return measurement.own(largest).pose if largest else AS_IT_IS

    def _points(self, surface: str) -> Array:
        axial = self._faces[surface].has_axis
        return self._derived.axis(surface).centres if axial else self._measurement.whole(surface).points

    def _deviations(self, faces: Faces, way: Vec) -> tuple[float, float]:
        points = np.vstack([self._points(surface) for surface in self._measurement.surfaces(faces)])
        off = (self._pose(way).of(points) - self._faces[faces[0]].point) @ way
        return float(off.min()), float(off.max())

    def _range(self, end: End, way: Vec) -> tuple[float, float]:
        sides = [self._side(faces, way) for faces in end]
        return (middle := float(np.mean(sides)), middle) if sides[1:] else sides[0]

    def off(self, span: Span) -> float:
        """By how much its end is out at worst, from the middle of its start. Raises Undetermined."""
        middle = sum(self._range(span.start, span.way)) / 2
        return max((each - middle for each in self._range(span.end, span.way)), key=abs)

    def turned(self, swing: Swing) -> float:
        """By how many degrees the hole is turned further than the guide, about the hub's direction."""
        part, measurement = self._measurement.part, self._measurement
        axis, hub = np.array(self._faces[swing.hub[0]].direction), measurement.surface_of(swing.hub[0])
        square = self._pose(self._faces[hub].direction)
        centre = square.of(self._points(hub)).mean(axis=0)

        def angle(faces: Faces) -> float:
            surface = measurement.surface_of(faces[0])
            if self._faces[surface].has_axis:
                nominal, real = np.array(swing.arm(part, faces)), square.of(self._points(surface)).mean(axis=0) - centre
            elif len(points := measurement.term(surface).points) < 3 or is_one_line(points):
                raise Undetermined(tr("{face} has too few points, or they lie in one line.", face=surface))
            else:
                nominal = np.array(self._faces[surface].direction)
                real = square.turn @ (nominal @ measurement.own(surface).pose.turn)
            return math.degrees(math.atan2(np.cross(nominal, real) @ axis, nominal @ real))

        return angle(swing.hole) - angle(swing.guide)

    def angle(self, swing: Swing, nominal: float) -> float:
        """The measured angle that has this nominal. Its first leg runs along the guide's line, or square to it."""
        part, guide = self._measurement.part, self._faces[swing.guide[0]]
        leg, arm = swing.arm(part, swing.guide) if guide.has_axis else guide.direction, swing.arm(part, swing.hole)
        sine = float(np.cross(leg, arm) @ self._faces[swing.hub[0]].direction) / norm(leg) / norm(arm)
        signed = math.degrees(math.atan2(sine, float(np.dot(leg, arm)) / norm(leg) / norm(arm)))
        period = 360 if guide.has_axis else 90
        sense = min((1, -1), key=lambda sign: round(abs(math.remainder(sign * signed - nominal, period)), 2))
        return nominal + sense * self.turned(swing)
