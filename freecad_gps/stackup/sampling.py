"""Draws points from a polytope rows·y ≤ bounds. Samples are columns, so that numpy works along long rows."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..satt.linear import solve, widest_margin
from ..satt.space import Array
from ..util.progress import tick
from .blocks import DenseBlock
from .constraints.linear_forms import Constraint, Form, FormError, Node, split

SIGMAS = 3.0  # from the middle of a zone to its limit

Floats = NDArray[np.floating[Any]]  # single precision is enough for a sample, and twice as fast


def wander(rows: Floats, slack: Floats, sweeps: int, random: np.random.Generator) -> Array:
    """Steps from inner points, each to anywhere on its chord along one axis. The points tend to be uniform.

    `slack` is what each point has left of each limit. Where a chord has no end, the point goes to the other.
    """
    slack = np.maximum(slack, 1e-12).astype(np.float32)
    moved, work = np.zeros((rows.shape[1], slack.shape[1])), np.empty_like(slack)
    for _ in range(sweeps):
        tick()
        for axis, column in enumerate(rows.T.astype(np.float32)[:, :, None]):
            used = np.flatnonzero(column)
            few = 0 < 2 * len(used) < len(column)  # then it pays to copy their rows
            column, own = (column[used], slack[used]) if few else (column, slack)
            rates = np.divide(column, own, out=work[: len(own)])
            ahead, behind = rates.max(axis=0), rates.min(axis=0)
            if column.max() > 1e-6 and column.min() < -1e-6:
                share = random.random(len(ahead), dtype=np.float32)
                step = (share / ahead + (1 - share) / behind) * np.float32(0.9999)
            else:
                step = np.float32(0.9999) / (ahead if column.max() > 1e-6 else behind)
            moved[axis] += step
            own -= np.multiply(column, step, out=rates)
            np.maximum(own, np.float32(1e-12), out=own)
            if few:
                slack[used] = own
    return moved


def inscribed(rows: Array, bounds: Array) -> tuple[Array, Array]:
    """The centre and the axes of the largest ellipsoid inside; a point if the polytope is flat.

    Newton's method follows the central path of Zhang and Gao's conditions: the weighted sides balance, and a side
    has weight only where the ellipsoid touches it.
    """
    (margin,), (start,) = widest_margin(rows, bounds[None])
    if margin <= 1e-9:
        return start, np.zeros((rows.shape[1], 0))
    sides = np.unique((rows / (bounds - rows @ start)[:, None]).round(9), axis=0)
    count, size = sides.shape
    centre, weights, spare = np.zeros(size), np.ones(count), np.ones(count)
    for _ in range(100):
        tick()
        shape = np.linalg.inv(sides.T @ (sides * weights[:, None]))
        products = sides @ shape @ sides.T
        reach, room = np.sqrt(products.diagonal()), 1 - sides @ centre
        gap = float(weights @ spare) / count
        if gap < 1e-6 and np.abs(room - reach - spare).max() < 1e-5:
            break
        aim, shrinking = max(0.2 * gap, 1e-7) / weights, products**2 * weights / (2 * reach[:, None])
        balance = (sides.T * weights) @ (np.diag(reach) - shrinking)
        system = np.block([[np.zeros((size, size)), balance], [sides, -shrinking - np.diag(spare)]])
        move, growth = np.split(
            np.linalg.solve(system, np.r_[-sides.T @ (weights * reach), room - reach - aim]), [size]
        )
        freed = aim - spare * (1 + growth)
        step = 0.9 / max(0.9, *np.r_[-growth, -freed / spare, sides @ move / room])
        centre, weights, spare = centre + step * move, weights * (1 + step * growth), spare + step * freed
    axes = np.linalg.cholesky((shape + shape.T) / 2)
    return start + centre, axes * ((1 - sides @ centre) / np.linalg.norm(sides @ axes, axis=1)).min()


def _closed(rows: Array, bounds: Array) -> tuple[Array, Array]:
    """With a far box, if the polytope is open to a side; nothing depends on that."""
    size, used = rows.shape[1], np.linalg.norm(rows, axis=1) > 1e-9
    rows, bounds = rows[used], bounds[used]
    if size and np.isinf(solve(rows, bounds, -rows.sum(axis=0)).value):
        far = np.full(2 * size, 2 * np.linalg.norm(bounds) + 1e-6)
        rows, bounds = np.vstack([rows, np.eye(size), -np.eye(size)]), np.concatenate([bounds, far])
    return rows, bounds


class _Polytope:
    """Normal: its sides are three standard deviations from the middle, and what falls outside is scrap."""

    def __init__(self, rows: Array, bounds: Array, uniform: bool) -> None:
        rows, bounds = _closed(rows, bounds)
        self.centre, self.axes = inscribed(rows, bounds) if rows.shape[1] else (np.zeros(0), np.zeros((0, 0)))
        self._rows = (rows @ self.axes / np.maximum(bounds - rows @ self.centre, 1e-12)[:, None]).astype(np.float32)
        self._uniform = uniform

    def _normal(self, count: int, random: np.random.Generator) -> Floats:
        points = random.standard_normal((self.axes.shape[1], count), dtype=np.float32) / np.float32(SIGMAS)
        scrap = np.flatnonzero((self._rows @ points).max(axis=0, initial=0.0) > 1 - 1e-5)
        if len(scrap):
            tick()
            points[:, scrap] = self._normal(len(scrap), random)
        return points

    def draw(self, count: int, random: np.random.Generator) -> Floats:
        """In the ellipsoid's units."""
        points = self._normal(count, random)
        if self._uniform and len(points):
            return points + wander(self._rows, 1 - self._rows @ points, 8, random)
        return points


class Sampler:
    """Draws the unknowns of a block: `centre` + `axes`·column."""

    def __init__(self, block: DenseBlock, bounds: Array, distribution: str) -> None:
        self._rows, self._bounds, uniform = block.rows, bounds, distribution == "uniform"
        self._sinks = [self._sink(block, cap) for cap in block.spans if cap.caps in block.spans]
        self._sinks += [self._deepening(block, node) for node in block.nodes if node.flaw is FormError.DIP]
        sized, of_form = np.zeros((2, len(bounds)), dtype=bool)
        traded = any(each.bonus for each in block.spans)
        for each, span in block.spans.items():
            sized[span], of_form[span] = traded and bool(each.cause and each.cause.is_size), each.of_form
        left, weights, flaws, perfect = split(block.rows[of_form])
        middle, rows = flaws @ (left.T @ bounds[of_form] / weights), block.rows @ perfect
        _, _, sizes, places = split(rows[sized])
        self._stages: list[tuple[Array, _Polytope]] = []
        for axes, used in ((perfect @ sizes, sized), (perfect @ places, ~of_form), (flaws, sized | ~sized)):
            own = _Polytope(block.rows[used] @ axes, (bounds - block.rows @ middle)[used], uniform)
            middle = middle if axes is flaws else middle + axes @ own.centre
            self._stages.append((axes, own))
        self._middle, self._direct = middle, not (sized.any() or self._sinks or flaws.size)
        axes, own = self._stages[1]
        self.centre = middle if self._direct else np.zeros(len(middle))
        self.axes = axes @ own.axes if self._direct else np.eye(len(middle))

    @staticmethod
    def _sink(block: DenseBlock, cap: Constraint) -> Array:
        """The step that lowers a datum plane towards its feature, and changes nothing else."""
        assert cap.caps and cap.caps.ways is not None
        wanted = np.zeros(len(block.rows))
        wanted[block.spans[cap.caps]], wanted[block.spans[cap]] = cap.caps.ways[:, 0], -1.0
        return block.rows.T @ wanted

    @staticmethod
    def _deepening(block: DenseBlock, dip: Node) -> Array:
        """The step that takes a plane's lowest point down, and changes nothing else."""
        rates = Form.stack([each.form for each in block.spans]).terms[dip][:, 0]
        return np.asarray(block.rows.T @ rates)

    def draw(self, count: int, random: np.random.Generator) -> Floats:
        """Sizes come first, so that a bonus does not draw them to one limit. Places, then flaws, fill the room left."""
        (sizes, first), (places, second), (flaws, third) = self._stages
        if self._direct:
            return second.draw(count, random)
        points = self._middle[:, None] + sizes @ first.axes @ first.draw(count, random)
        usual = self._bounds - self._rows @ self._middle
        for axes, stage, start in ((places, second, 0 * second.centre), (flaws, third, third.centre)):
            steps = axes @ (start[:, None] + stage.axes @ stage.draw(count, random))
            own = (np.linalg.norm(self._rows @ axes, axis=1) > 1e-9) & (usual > 1e-9)
            if own.any():
                room = ((self._bounds[own, None] - self._rows[own] @ points) / usual[own, None]).min(axis=0)
                points += steps * np.maximum(room, 0.0)
        for sink in self._sinks:
            rates = self._rows @ sink
            slack = self._bounds[rates > 1e-6, None] - self._rows[rates > 1e-6] @ points
            points += np.outer(sink, np.maximum((slack / rates[rates > 1e-6, None]).min(axis=0), 0.0))
        return np.asarray(points)
