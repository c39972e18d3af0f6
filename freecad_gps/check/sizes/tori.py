"""The arc of a torus, found from its edges, and the diameter at the bottom of a round groove."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...model.callouts import Model
from ...model.faces import Face, Surface
from ...satt.space import Array
from ...satt.vectors import Vec, add


class Tube(NamedTuple):
    """The centre of the arc."""

    major: float  # from the axis
    level: float  # along it, from the face's point


def _profile(face: Face, points: Sequence[Vec]) -> tuple[Array, Array]:
    offsets = np.array(points) - face.point
    return np.linalg.norm(np.cross(offsets, face.direction), axis=1), offsets @ face.direction


def tube_of(face: Face, points: Sequence[Vec]) -> Tube | None:
    """None unless the points lie on an arc of the face's radius."""
    if face.type is not Surface.REVOLUTION or not face.radius or len(points) < 3:
        return None
    out, along = _profile(face, points)
    terms = np.column_stack([2 * out, 2 * along, np.ones(len(out))])
    (major, level, _), *_ = np.linalg.lstsq(terms, out**2 + along**2, rcond=None)
    fits = np.abs(np.hypot(out - major, along - level) - face.radius).max() < 0.01 * face.radius
    return Tube(float(major), float(level)) if fits else None


class Turning(NamedTuple):
    """The circle at the bottom of a round groove, or at the crest of a bead."""

    diameter: float
    centre: Vec
    outwards: int  # 1 or -1 if it lies outside or inside the arc's centre; 0 for one in a flat face


def turning_circle(model: Model, faces: Sequence[str]) -> Turning | None:
    """The face may be split there. A fillet has none."""
    face, outline = model.faces[faces[0]], model.outline
    if outline is None or not (tube := tube_of(face, points := [p for name in faces for p in outline(name)])):
        return None
    for name in {other for own in faces for other in model.touching(own)} if model.touching else ():
        if tube_of(model.faces[name], outline(name)) and tube_of(face, [*points, *outline(name)]):
            points += outline(name)
    out, along = _profile(face, points)
    radius, section = face.radius or 0.0, out - tube.major + 1j * (along - tube.level)
    for side in (1, -1, 1j, -1j):
        own = (section / side).imag[(section / side).real > radius / 20]
        if len(own) and own.min() < -radius / 20 and own.max() > radius / 20 and np.abs(own).min() < radius / 4:
            reach, centre = tube.major + side.real * radius, tube.level + side.imag * radius
            found = Turning(2 * reach, add(face.point, face.direction, centre), int(side.real))
            return found if reach > radius / 20 else None
    return None


def turning_diameter(model: Model, faces: Sequence[str]) -> float | None:
    return found.diameter if (found := turning_circle(model, faces)) else None


def rim_of(model: Model, torus: Sequence[str], cylinder: Sequence[str]) -> Vec | None:
    """The centre of the circle in which a groove or a bead cuts a cylinder. Where they are tangent there is none."""
    face, wall, outline = model.faces[torus[0]], model.faces[cylinder[0]], model.outline
    if outline is None or not (tube := tube_of(face, [point for name in torus for point in outline(name)])):
        return None
    rise, radius = (wall.radius or 0.0) - tube.major, face.radius or 0.0
    if abs(rise) > 0.99 * radius:
        return None
    _, along = _profile(face, [point for name in cylinder for point in outline(name)])
    levels = (tube.level + side * math.sqrt(radius**2 - rise**2) for side in (1, -1))
    met = [level for level in levels if np.abs(along - level).min() < radius / 100]
    return add(face.point, face.direction, met[0]) if len(met) == 1 else None
