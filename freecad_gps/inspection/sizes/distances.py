"""Measures ± distances and angles between two ends, each fitted by least squares."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from ...check.features import Kind, Member
from ...check.sizes.distances import Distance, is_slanted
from ...i18n import tr
from ...model.faces import Surface
from ...satt.elements import Line, Plane, Point
from ...satt.space import Array
from ..characteristics import Characteristic
from ..derived_features import DerivedFeatures
from ..geometry.shapes import AS_IT_IS, Analytic
from ..lines import is_one_line
from ..measured_part import MeasuredPoints
from ..outcomes import Undetermined
from .grooves import bottom_of


class _Fitted(NamedTuple):
    """A plane, a line or a point, as it was measured."""

    point: Array
    direction: Array  # a plane's normal; zero for a point
    samples: Array  # all over the end
    rank: int  # 2 for a plane, 1 for a line, 0 for a point

    def nearest(self, points: Array) -> Array:
        along = np.outer((points - self.point) @ self.direction, self.direction)
        return np.asarray(points - along if self.rank == 2 else self.point + along)


def _like(direction: Array, nominal: Array) -> Array:
    return np.asarray(direction / np.linalg.norm(direction) * math.copysign(1, direction @ nominal))


def _at(point: Array) -> _Fitted:
    return _Fitted(point, np.zeros(3), point[None], 0)


class Ends:
    """The fitted ends of one measured part's distances."""

    def __init__(self, measurement: MeasuredPoints, derived_features: DerivedFeatures) -> None:
        self._derived, self._faces = derived_features, measurement.design.model.faces
        self.measurement, self.plane, self.fitted = measurement, cache(self._plane), cache(self._fitted)
        self.extent = cache(lambda end: _extent(self.fitted(end)))

    def _plane(self, faces: tuple[str, ...]) -> _Fitted:
        points = np.vstack([term.points for term in self.measurement.terms(faces, False)[0]])
        if len(points) < 3 or is_one_line(points):
            raise Undetermined(tr("{face} has too few points, or they lie in one line.", face=faces[0]))
        normal = np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2][2]
        whole = np.vstack([term.points for term in self.measurement.terms(faces)[0]])
        return _Fitted(points.mean(axis=0), _like(normal, np.array(self._faces[faces[0]].direction)), whole, 2)

    def _axis(self, faces: tuple[str, ...]) -> _Fitted:
        axes = [self._derived.axis(surface) for surface in self.measurement.surfaces(faces)]
        centres, way = np.vstack([axis.centres for axis in axes]), np.array(self._faces[faces[0]].direction)
        if axes[1:] or axes[0].has_length:
            way = _like(np.linalg.svd(centres - centres.mean(axis=0), full_matrices=False)[2][0], way)
        return _Fitted(centres.mean(axis=0), way, centres, 1)

    def _rim(self, end: Member) -> _Fitted:
        """The centre of the circle in which a cone or a torus meets its cylinder."""
        measurement, axis = self.measurement, np.array(end.face.direction)
        cylinder, cone = (measurement.surface_of(side[0]) for side in end.sides)
        shape = measurement.term(cylinder).shape
        assert isinstance(shape, Analytic)
        rim = shape.rings(shape.local(np.array([end.element.point]), AS_IT_IS)[2], 36)
        for _ in range(3):
            for surface in (cylinder, cone):
                term, pose = measurement.term(surface), measurement.own(surface).pose
                gaps, normals = term.shape.feet(rim, pose)
                gaps = gaps - term.shape.gaps(term.points, pose).mean()
                rim = rim - (
                    normals * gaps[:, None] if surface == cylinder else np.outer(gaps / (normals @ axis), axis)
                )
        return _at(rim.mean(axis=0))

    def _fitted(self, end: Member) -> _Fitted:
        if end.kind is Kind.PLANE:
            return self.plane(end.faces)
        if end.kind is Kind.CENTRE:
            surface = self.measurement.surface_of(end.faces[0])
            if len(points := self.measurement.term(surface).points) < 4 or is_one_line(points):
                raise Undetermined(tr("{face} has too few points for a centre.", face=surface))
            return _at(self.measurement.own(surface).pose.back(np.array(end.face.point)))
        if end.kind is Kind.POINT:
            if not end.sides[1:]:
                return _at(bottom_of(self.measurement, end))
            if self._faces[end.sides[1][0]].type is not Surface.PLANE:
                return self._rim(end)
            axis, plane = self._axis(end.sides[0]), self.plane(end.sides[1])
            step = (plane.point - axis.point) @ plane.direction / (axis.direction @ plane.direction)
            return _at(axis.point + step * axis.direction)
        one, *others = map(self._axis if end.kind is Kind.AXIS else self.plane, end.sides)
        if not others:
            return one
        other = others[0]
        if end.kind is Kind.LINE:
            along = _like(np.cross(one.direction, other.direction), np.cross(one.direction, other.direction))
            rows = np.array([one.direction, other.direction, along])
            point = np.linalg.solve(rows, (rows * [one.point, other.point, one.point]).sum(axis=1))
            levels = [(side.samples - point) @ along for side in (one, other)]
            reach = max(own.min() for own in levels), min(own.max() for own in levels)
            return _Fitted(point, along, point + np.outer(reach, along), 1)
        way = _like(one.direction + _like(other.direction, one.direction), one.direction)
        one, other = sorted((one, other), key=_extent)
        samples = (one.samples + other.nearest(one.samples)) / 2
        return _Fitted(samples.mean(axis=0), way, samples, one.rank)

    def radii(self, end: Member, centres: Array, towards: Array) -> Array:
        """From the centres to the surface; to the fitted one where the face does not reach."""
        measurement, found = self.measurement, []
        for surface in measurement.surfaces(end.faces):
            term, extent = measurement.term(surface), measurement.nominal.extent(surface)
            excess = float(term.shape.gaps(term.points, measurement.own(surface).pose).mean())
            radii = np.full(len(centres), (end.size or 0.0) / 2 + (-excess if end.internal else excess))
            wanted = centres + radii[:, None] * towards
            if extent and measurement.carries and (real := extent.overhang(wanted) <= 0).any():
                onto = measurement.form_model(surface).onto(wanted[real])
                radii[real] = ((onto - centres[real]) * towards[real]).sum(axis=1)
            found.append(radii)
        return np.asarray(np.mean(found, axis=0))


def _extent(end: _Fitted) -> float:
    return float(np.linalg.norm(np.ptp(end.samples, axis=0)))


def _angle(found: Distance, a: _Fitted, b: _Fitted) -> float:
    one, other = (end.element for end in found.ends.members)
    assert not isinstance(one, Point) and not isinstance(other, Point)
    if a.rank == b.rank:
        u, v = (_like(end.direction, np.array(leg)) for end, leg in zip((a, b), found.legs, strict=True))
        return math.degrees(math.atan2(float(np.linalg.norm(np.cross(u, v))), u @ v))
    acute = math.degrees(math.atan2(abs(a.direction @ b.direction), np.linalg.norm(np.cross(a.direction, b.direction))))
    return 180 - acute if found.value > 90.001 else acute


def measured_distances(ends: Ends, own: Characteristic) -> Array:
    """From all over the smaller end to the other. A plane is the larger of any two, and gives the direction."""
    found = own.distance
    assert found
    measurement = ends.measurement
    members, scale = found.ends.members, measurement.part.scale
    fitted = [ends.fitted(end) for end in members]
    if found.direction is None:
        return np.array([_angle(found, *fitted)])
    order = [(each.rank, end.kind is Kind.PLANE, ends.extent(end)) for each, end in zip(fitted, members, strict=True)]
    small = int(order[1] <= order[0])
    moved, held, way = fitted[small], fitted[1 - small], np.array(found.way)
    one, other = (end.element for end in members)
    points = moved.samples
    crossing = isinstance(one, Line) and isinstance(other, Line) and not scale.parallel(one.direction, other.direction)
    if slanted := is_slanted(found, scale):
        if not own.guide:
            raise Undetermined(tr("No plane of the part gives this distance its direction."))
        ends.plane((own.guide,))  # it must have points that tell how it lies
        way = way @ measurement.own(measurement.surface_of(own.guide)).pose.turn
    elif held.rank == 2:
        way = _like(held.direction, way)
    elif crossing:
        way = _like(np.cross(moved.direction, held.direction), way)
        normal = np.cross(held.direction, way)
        points = moved.point + np.outer(
            (held.point - moved.point) @ normal / (moved.direction @ normal), moved.direction
        )
    centres = (held.nearest(points), points) if small else (points, held.nearest(points))
    steps, ways = centres[1] - centres[0], np.tile(way, (len(points), 1))
    base = members[1 - small].element
    gap = np.subtract(members[small].element.point, base.nearest(members[small].element.point))
    concentric = np.linalg.norm(gap) <= scale.length and not isinstance(base, Plane)
    if concentric and all(found.growth(index) for index in (0, 1)):  # a wall all round is thinnest and thickest in line
        steps[np.linalg.norm(steps, axis=1) < 1e-9] = 1e-9 * way
        ways = np.vstack([steps, -steps]) / np.tile(np.linalg.norm(steps, axis=1), 2)[:, None]
        steps, centres = np.vstack([steps, steps]), (np.vstack([centres[0]] * 2), np.vstack([centres[1]] * 2))
    elif held.rank < 2 and not (concentric or slanted or crossing):
        ways = steps / np.linalg.norm(steps, axis=1)[:, None] * np.sign(steps @ way)[:, None]  # the shortest way
    lengths = (steps * ways).sum(axis=1)
    for index, end in enumerate(members):
        if growth := found.growth(index):
            lengths = lengths + growth * ends.radii(end, centres[index], ways * growth * (1 if index else -1))
    return np.asarray(lengths * (2 if own.on_circle else 1))
