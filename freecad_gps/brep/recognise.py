"""Recognises the type of a sampled surface, from the rigid motions that leave it in place (its invariance)."""

import math
from collections.abc import Callable

import numpy as np

from ..model.faces import Face, Surface
from ..satt.elements import Line
from ..satt.invariance import centre_of, fastest_turn, screw_of
from ..satt.scale import GREATEST_FIT, RELATIVE_FIT, SLIDING, Scale
from ..satt.space import Array
from ..satt.vectors import Vec, add, mul, perpendicular_basis, unit, upright, vec

_WORTH_A_FIT = 0.02  # a motion that lifts the surface by more than this share rules its shape out


def recognise(points: Array, normals: Array) -> Face:
    """The plane, cylinder, cone, sphere or other surface that points lie on.

    `normals` are outward unit vectors, one for each row of `points`.
    """
    middle = points.mean(axis=0)
    scale = Scale(vec(middle), float(np.linalg.norm(points - middle, axis=1).max()) or 1.0)
    tolerance = min(RELATIVE_FIT * scale.radius, GREATEST_FIT)

    flat = np.linalg.svd(points - middle, full_matrices=False)[2][2]
    if np.abs((points - middle) @ flat).max() <= tolerance and np.abs(normals @ flat).min() > 1 - _WORTH_A_FIT:
        return Face(Surface.PLANE, scale.centre, vec(flat * np.sign(normals.mean(axis=0) @ flat)))

    torsors = np.hstack([normals, np.cross((points - middle) / scale.radius, normals)])
    _, lifts, twists = np.linalg.svd(torsors / math.sqrt(len(points)), full_matrices=False)
    if lifts[4] < _WORTH_A_FIT and (face := _cylinder(points, normals, twists[4:], scale, tolerance)):
        return face
    if lifts[3] < _WORTH_A_FIT and (face := _sphere(points, normals, twists[3:], scale, tolerance)):
        return face

    _, spread, directions = np.linalg.svd(normals / math.sqrt(len(points)), full_matrices=False)
    if spread[2] < SLIDING * spread[1]:
        return Face(Surface.PRISM, scale.centre, upright(vec(directions[2])))
    if lifts[5] < _WORTH_A_FIT and np.linalg.norm(twists[5, 3:]) > SLIDING:
        axis, pitch = screw_of(twists[5], scale)
        if face := _cone(points, normals, axis, scale, tolerance):
            return face
        if _lift(points, normals, axis, 0.0) < SLIDING:
            radius, inward = _arc_radius(points, axis, tolerance), is_internal(points, normals, axis)
            return Face(Surface.REVOLUTION, axis.point, axis.direction, radius, internal=inward)
        if _lift(points, normals, axis, pitch) < SLIDING:
            inward = is_internal(points, normals, axis)
            return Face(Surface.FREEFORM, axis.point, axis.direction, internal=inward, pitch=pitch)
    return Face(Surface.FREEFORM, scale.centre)


def _polar(points: Array, axis: Line) -> tuple[Array, Array]:
    """Each point's place along an axis, and its offset from it."""
    offsets = points - axis.point
    along = offsets @ np.array(axis.direction)
    return along, offsets - np.outer(along, axis.direction)


def is_internal(points: Array, normals: Array, axis: Line) -> bool:
    """Whether the normals point towards the axis on the whole, as those of a hole do."""
    return bool(np.sum(_polar(points, axis)[1] * normals) < 0)


def _arc_radius(points: Array, axis: Line, tolerance: float) -> float | None:
    """Of the curve that is turned, if that is an arc. Some programs write a fillet so where its torus has no hole."""
    along, offsets = _polar(points, axis)
    profile = np.column_stack([along, np.linalg.norm(offsets, axis=1)])
    profile -= profile.mean(axis=0)
    terms = np.column_stack([2 * profile, np.ones(len(profile))])
    centre = np.linalg.lstsq(terms, (profile**2).sum(axis=1), rcond=None)[0][:2]
    radii = np.linalg.norm(profile - centre, axis=1)
    return float(radii.mean()) if np.ptp(radii) <= tolerance / 10 else None


def _lift(points: Array, normals: Array, axis: Line, pitch: float) -> float:
    """The share of a screw motion's travel that goes along the normals."""
    travel = np.cross(axis.direction, points - axis.point) + np.array(axis.direction) * pitch / math.tau
    return float(np.linalg.norm(np.sum(travel * normals, axis=1)) / np.linalg.norm(travel))


def _refined(residuals: Callable[[Array], Array], count: int, tolerance: float) -> Array | None:
    """The `count` corrections that bring all residuals within the tolerance, if some do."""
    shift: Array = np.zeros(count)
    if np.abs(residuals(shift)).max() > tolerance * 1e-4:
        from scipy.optimize import least_squares  # slow to load, and exact splines do without

        rough = least_squares(residuals, shift, method="lm", max_nfev=100, ftol=0.1)
        # On the right shape, one more linear step would take away nearly all that is left. Blends end here.
        left = rough.fun - rough.jac @ np.linalg.lstsq(rough.jac, rough.fun, rcond=None)[0]
        if np.linalg.norm(left) > max(np.linalg.norm(rough.fun) / 2, 2 * tolerance * math.sqrt(len(left))):
            return None
        shift = least_squares(residuals, rough.x, method="lm", max_nfev=100).x
    return shift if np.abs(residuals(shift)).max() <= tolerance else None


def _nudged(axis: Line, shift: Array, scale: Scale) -> Line:
    u, v = perpendicular_basis(axis.direction)
    point = add(add(axis.point, u, shift[0] * scale.radius), v, shift[1] * scale.radius)
    return Line(vec(point), vec(unit(add(add(axis.direction, u, shift[2]), v, shift[3]))))


def _cylinder(points: Array, normals: Array, twists: Array, scale: Scale, tolerance: float) -> Face | None:
    turn = fastest_turn(twists)
    if np.linalg.norm(turn[3:]) < 1e-9:
        return None
    guess = screw_of(turn, scale)[0]

    def radii(shift: Array) -> Array:
        return np.asarray(np.linalg.norm(_polar(points, _nudged(guess, shift, scale))[1], axis=1))

    shift = _refined(lambda x: radii(x) - radii(x).mean(), 4, tolerance)
    if shift is None:
        return None
    axis = _nudged(guess, shift, scale)
    inward = is_internal(points, normals, axis)
    return Face(Surface.CYLINDER, axis.point, axis.direction, float(radii(shift).mean()), internal=inward)


def _sphere(points: Array, normals: Array, twists: Array, scale: Scale, tolerance: float) -> Face | None:
    guess = np.array(centre_of(twists, scale).point)

    def radii(shift: Array) -> Array:
        return np.asarray(np.linalg.norm(points - guess - shift * scale.radius, axis=1))

    shift = _refined(lambda x: radii(x) - radii(x).mean(), 3, tolerance)
    if shift is None:
        return None
    centre = guess + shift * scale.radius
    inward = bool(np.sum((points - centre) * normals) < 0)
    return Face(Surface.SPHERE, vec(centre), radius=float(radii(shift).mean()), internal=inward)


def _cone(points: Array, normals: Array, guess: Line, scale: Scale, tolerance: float) -> Face | None:
    def generator(shift: Array) -> tuple[float, float, Array]:
        """The slope and intercept of radius over length, and each point's distance from that line."""
        along, offsets = _polar(points, _nudged(guess, shift, scale))
        radii = np.linalg.norm(offsets, axis=1)
        slope, intercept = np.linalg.lstsq(np.column_stack([along, np.ones(len(along))]), radii, rcond=None)[0]
        return float(slope), float(intercept), (radii - slope * along - intercept) / math.hypot(1, slope)

    shift = _refined(lambda x: generator(x)[2], 4, tolerance)
    if shift is None:
        return None
    axis, (slope, intercept, _) = _nudged(guess, shift, scale), generator(shift)
    if abs(slope) < 1e-9:
        return None
    opening: Vec = mul(axis.direction, math.copysign(1, slope))
    return Face(
        Surface.CONE,
        add(axis.point, axis.direction, -intercept / slope),
        opening,
        half_angle=math.degrees(math.atan(abs(slope))),
        internal=is_internal(points, normals, axis),
    )
