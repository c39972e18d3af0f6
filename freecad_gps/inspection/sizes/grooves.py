"""Measures a torus that is no fillet, such as a round groove, by the circle that fits its points in a section."""

import math

import numpy as np

from ...check.features import Member
from ...check.sizes.tori import turning_circle
from ...i18n import tr
from ...satt.space import Array
from ..geometry.shapes import AS_IT_IS, Analytic, Pose
from ..measured_part import MeasuredPoints
from ..outcomes import Undetermined
from ..sections import arc_of


def _section(measurement: MeasuredPoints, member: Member) -> tuple[Array, float, Pose]:
    """The arc's centre, from the axis and along it; its radius; and how the torus lies."""
    surface = measurement.surface_of(member.faces[0])
    points, line = measurement.term(surface).points, Analytic(member.face.point, member.face.direction)
    pose = measurement.own(surface).pose if len(points) > 8 else AS_IT_IS
    x, y, heights = line.local(points, pose)
    middle = np.array([np.hypot(x, y).mean(), heights.mean()])
    section = np.column_stack([np.hypot(x, y), heights]) - middle
    rows = np.column_stack([2 * section, np.ones(len(section))])
    fit, _, rank, _ = np.linalg.lstsq(rows, (section**2).sum(axis=1), rcond=1e-4)
    if rank < 3 or arc_of(*(section - fit[:2]).T) < math.radians(19):
        raise Undetermined(tr("The points of {face} span too short an arc to tell its size.", face=surface))
    return middle + fit[:2], float(np.linalg.norm(section - fit[:2], axis=1).mean()), pose


def tube_size(measurement: MeasuredPoints, member: Member, diameter: bool) -> float:
    """Its radius, or the diameter at its bottom."""
    centre, radius, _ = _section(measurement, member)
    if not diameter:
        return radius
    if (circle := turning_circle(measurement.design.model, member.faces)) is None:
        raise Undetermined(tr("This size cannot be worked out from points."))
    return 2 * (float(centre[0]) + circle.outwards * radius)


def bottom_of(measurement: MeasuredPoints, end: Member) -> Array:
    """The centre of the circle at the bottom of a groove in a flat face."""
    (centre, radius, pose), axis = _section(measurement, end), np.array(end.face.direction)
    side = math.copysign(1, np.subtract(end.element.point, end.face.point) @ axis - centre[1])
    return pose.back(end.face.point + axis * (centre[1] + side * radius))
