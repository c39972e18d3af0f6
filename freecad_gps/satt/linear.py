"""Linear programs of the form: the greatest c·y for which A·y ≤ b."""

from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..util.progress import tick
from .space import Array

SLACK = 1e-7  # millimetres by which a limit may be passed and still count as kept
_ROUNDING = 1e-9  # of the longest row
_IDLE = 1e-7  # an aim's work on a motion of unit size that counts as none, as it does for HiGHS
_FAR = 1e4  # the box that the search starts from, in multiples of the largest bound


class Optimum(NamedTuple):
    value: float  # infinite if unbounded; minus infinity if infeasible
    point: Array
    duals: Array


def solve(rows: Array, bounds: Array, aim: Array) -> Optimum:
    """By HiGHS. A row, or a part of the aim, that is next to nothing beside the longest row is rounding."""
    tick()
    point, duals, lengths = np.zeros(len(aim)), np.zeros(len(rows)), np.linalg.norm(rows, axis=1)
    longest = float(lengths.max(initial=0.0))
    used = lengths > _ROUNDING * max(longest, 1e-3)
    if bounds[~used].min(initial=0.0) < -SLACK:
        return Optimum(-np.inf, point, duals)
    if not used.any():
        return Optimum(np.inf if np.linalg.norm(aim) > _IDLE else 0.0, point, duals)
    rows, bounds, aim = rows[used] / longest, bounds[used], aim / longest
    length = float(np.linalg.norm(aim))
    found = _highs(rows, bounds, aim, length or 1.0)
    if length < 1 and (found is None or found.value == np.inf):  # scaled up, its rounding may lead out of the limits
        found = _highs(rows, bounds, aim * (length > _IDLE), 1.0) or found
    if found is None:
        raise InputError(tr("The solver gave up: {cause}", cause="HiGHS"))
    duals[used] = found.duals
    return Optimum(found.value, found.point / longest, duals)


def _highs(rows: Array, bounds: Array, aim: Array, length: float) -> Optimum | None:
    """In units of the largest bound and of `length`, so that its tolerances are far below ours. None if it gives up."""
    from scipy.optimize import linprog  # slow to load, and often not needed

    unit = max(float(np.abs(bounds).max()), 1e-3)
    for method, presolve in (("highs-ds", False), ("highs-ipm", False), ("highs-ds", True)):
        for slack in (0.0, SLACK):  # limits that just meet leave rounding no room
            limits, options = (bounds + slack) / unit, {"presolve": presolve}
            found = linprog(-aim / length, rows, limits, bounds=(None, None), method=method, options=options)
            if found.status in (0, 3):
                break
        if found.status == 0 and -found.fun < 1 / _IDLE:  # any farther, and only rounding in the rows holds it
            duals = -found.ineqlin.marginals * length
            return Optimum(float(duals @ bounds), found.x * unit, duals)
        if found.status in (0, 2, 3):
            return Optimum(-np.inf if found.status == 2 else np.inf, 0 * aim, 0 * bounds)
    return None


def solve_many(rows: Array, bounds: Array, aims: Array) -> tuple[Array, Array]:
    """The values and points of many programs with the same rows; `bounds` or `aims` has a row for each.

    A call of HiGHS costs more than a small program does, so this runs the dual simplex method on all of them at
    once. An answer stands only if it is feasible and so is its dual. HiGHS decides the others.
    """
    count, size = max(len(bounds), len(aims)), rows.shape[1]
    bounds, aims = np.broadcast_to(bounds, (count, len(rows))), np.broadcast_to(aims, (count, size))
    values, points = np.full(count, np.nan), np.zeros((count, size))
    if not rows.size:
        loose = np.where(np.linalg.norm(aims, axis=1) > _IDLE, np.inf, 0.0)
        return np.where(bounds.min(axis=1, initial=0.0) >= -SLACK, loose, -np.inf), points
    batch = max(1, 500_000 // (size * size + len(rows)))
    for part in (slice(start, start + batch) for start in range(0, count, batch)):
        _dual_simplex(rows, bounds[part], aims[part], values[part], points[part])
    for index in np.flatnonzero(np.isnan(values)):
        values[index], points[index], _ = solve(rows, bounds[index], aims[index])
    return values, points


def _dual_simplex(rows: Array, bounds: Array, aims: Array, values: Array, points: Array) -> None:
    """Fills in what it can prove. Each program starts at the corner of a far box that its aim points to."""
    count, size = aims.shape
    signs, lengths = np.where(aims < 0, -1.0, 1.0), np.linalg.norm(aims, axis=1, keepdims=True) + 1e-12
    edges = signs[:, :, None] * np.eye(size)  # row j: the step that tightens the basis's limit j alone, by one
    duals = np.abs(aims) / lengths + 1e-9 * np.random.default_rng(0).uniform(1, 2, size)  # nudged, against ties
    unit = max(float(np.abs(bounds).max(initial=0.0)), 1e-3)
    point, boxed, left = signs * _FAR * unit, np.ones((count, size), dtype=bool), np.arange(count)
    for _ in range(30 * size + 50):
        tick()
        each = np.arange(len(left))
        excess = point @ rows.T - bounds
        worst = excess.argmax(axis=1)
        passed = excess[each, worst]
        rates = (edges @ rows[worst][:, :, None])[:, :, 0]
        usable = rates > 1e-8
        leaving = np.where(usable, duals / np.where(usable, rates, 1.0), np.inf).argmin(axis=1)
        feasible, stuck = passed <= 1e-9 * unit, ~usable.any(axis=1)
        if (ended := feasible | stuck).any():
            true = (edges[ended] @ aims[ended][:, :, None])[:, :, 0] / lengths[ended]
            proved = feasible[ended] & (np.where(boxed[ended], np.abs(true), -true).max(axis=1) < 1e-7)
            sure = np.flatnonzero(ended)[proved]
            by_box = (true * boxed[ended] * lengths[ended]).sum(axis=1)[proved] * _FAR * unit  # only rounding
            values[left[sure]], points[left[sure]] = (aims[sure] * point[sure]).sum(axis=1) - by_box, point[sure]
            rays = (edges[ended] * boxed[ended][:, :, None]).sum(axis=1)  # the way that a point goes if the box grows
            rays /= np.linalg.norm(rays, axis=1, keepdims=True) + 1e-12
            endless = ((rays * aims[ended]).sum(axis=1) > 1e-3 * np.maximum(lengths[ended, 0], 1e-2)) & ~proved
            endless &= feasible[ended] & ((rays @ rows.T).max(axis=1) < 1e-12)
            values[left[np.flatnonzero(ended)[endless]]] = np.inf
            if ended.all():
                return
            state = (left, bounds, aims, lengths, edges, duals, point, boxed, passed, rates, leaving)
            left, bounds, aims, lengths, edges, duals, point, boxed, passed, rates, leaving = (x[~ended] for x in state)
            each = np.arange(len(left))
        pivot = rates[each, leaving]
        edge, step = edges[each, leaving] / pivot[:, None], duals[each, leaving] / pivot
        point = point - passed[:, None] * edge
        edges -= rates[:, :, None] * edge[:, None, :]
        duals = np.maximum(duals - step[:, None] * rates, 0.0)
        edges[each, leaving], duals[each, leaving], boxed[each, leaving] = edge, step, False


def widest_margin(rows: Array, bounds: Array) -> tuple[Array, Array]:
    """For each row of `bounds`: the most by which all limits can be kept at once, up to a cap, and where."""
    size = rows.shape[1]
    widened = np.vstack([np.column_stack([rows, np.ones(len(rows))]), np.eye(size + 1)[-1:]])
    cap = np.full((len(bounds), 1), 2 * np.abs(bounds).max(initial=0.0) + 1e-3)
    margins, points = solve_many(widened, np.hstack([bounds, cap]), np.eye(size + 1)[-1:])
    return margins, points[:, :-1]
