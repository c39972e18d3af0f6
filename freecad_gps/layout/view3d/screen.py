"""What covers what on the screen, for callouts on different planes."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from ...model.geometry import Geometry
from ...satt.space import Array
from ...satt.vectors import Vec, add, unit
from ..placement.obstacles import THROUGH_TEXT, Collision
from ..placement.placed import Placed
from ..placement.placer import Penalty
from ..placement.view import View
from ..symbols.strokes import HEIGHT, Box, Segment

ISOMETRIC = unit((1.0, -1.0, 1.0))
_COVERS_A_GROUP, _COVERS_THE_PART, _STRIKES_THROUGH = 2 * THROUGH_TEXT, 0.4 * THROUGH_TEXT, 0.6 * THROUGH_TEXT
_SIDES = np.exp(-1j * np.pi * np.arange(6) / 6)
FLAT = 0.07  # radians; lettering seen flatter than this is a mere line, and is not drawn
_GRID = [n / 16 for n in range(1, 16)]
_OUT_OF_SIGHT, _UNWATCHED = 1.5 * THROUGH_TEXT, 0.3


class Sight(NamedTuple):
    """Where the user looks from, and what the window holds of that unscaled view."""

    view: View
    window: Box

    def holds(self, point: Vec | None) -> bool:
        return point is not None and self.window.holds(Box.around([self.view.flat(point)]))


class Screens:
    """The isometric view, and the user's if there is one. In the other, only groups then count, and for less."""

    def __init__(self, geometry: Geometry, scale: float, sight: Sight | None) -> None:
        usual = View.facing(ISOMETRIC, geometry.axes, scale)
        self._sight, self._scale = sight, scale
        self._all = [(1.0, ScreenOverlap(geometry, replace(sight.view, scale=scale) if sight else usual))]
        if sight and sight.view.depth(ISOMETRIC) < 0.99:
            self._all.append((_UNWATCHED, ScreenOverlap(geometry, usual)))

    def penalty(self, view: View, anchor: Vec | None) -> Penalty:
        """For a group in a plane. It is to stay in the window if its anchor is there."""
        sight = self._sight
        window = sight.window.scaled(self._scale) if sight and sight.holds(anchor) else None

        def collisions(box: Box | None, lines: Sequence[Segment], depth: float) -> Iterator[Collision]:
            (_, watched), *others = self._all
            yield from watched.collisions(view, box, lines, depth, window)
            if sight:
                yield from watched.alignments(view, lines, depth)
            for weight, screen in others if abs(view.depth(ISOMETRIC)) > FLAT else ():
                found = screen.collisions(view, box, lines, depth, None)
                yield from ((weight * cost, owner) for cost, owner in found if owner is not None)

        return collisions

    def place_in_sight(self, view: View, box: Box, depth: float) -> complex:
        """How far a block of text with no leader must move in its plane, to be in the window and clear of the rest."""
        assert self._sight
        seen, window = self._sight
        penalty, moves = self.penalty(view, seen.lifted(window.centre, 0.0)), [0j]
        for up, right in product(_GRID, _GRID):
            point = seen.lifted(complex(window.left + right * window.width, window.bottom + up * window.height), 0.0)
            point = add(point, seen.normal, (depth - view.depth(point)) / view.depth(seen.normal))
            moves.append(view.paper(point) - box.centre)
        moves.sort(key=abs)  # or a view that is fitted to all would grow with each note
        return min(moves, key=lambda move: sum(cost for cost, _ in penalty(box.moved(move), (), depth)))

    def add(self, placed: Placed, owner: Hashable) -> None:
        for _, screen in self._all:
            screen.add(placed, owner)

    def remove(self, owner: Hashable) -> None:
        for _, screen in self._all:
            screen.remove(owner)


class ScreenOverlap:
    """Finds callouts that cover each other or the part in one view of it, or leave the window.

    Each block is kept as its extents in six directions.
    """

    def __init__(self, geometry: Geometry, view: View) -> None:
        self._view, scale = view, view.scale
        seen = geometry.cloud @ (np.array(self._view.right) + 1j * np.array(self._view.up)) * scale
        self._part = (seen[:, None] * _SIDES).real
        self._part = np.array([self._part.min(axis=0), self._part.max(axis=0)])
        self._blocks, self._lines = np.empty((0, 2, 6)), np.empty((0, 2, 6))
        self._owners: list[Hashable] = []  # of the blocks
        self._line_owners: list[Hashable] = []
        self._waiting: dict[Hashable, Placed] = {}

    def _reach(self, view: View, points: Sequence[complex], depth: float) -> Array:
        """How far each point of a plane is seen to lie in the six directions."""
        origin, right, up = (self._view.paper(view.lifted(point, depth)) for point in (0j, 1 + 0j, 1j))
        flat = np.array(points, dtype=complex)
        seen = origin + flat.real * (right - origin) + flat.imag * (up - origin)
        reach: Array = (seen[:, None] * _SIDES).real
        return reach

    def _seen(self, view: View, box: Box, lines: Sequence[Segment], depth: float) -> tuple[Array, Array]:
        reach = self._reach(view, [*box.corners, *(end for line in lines for end in line)], depth)
        return np.array([reach[:4].min(axis=0), reach[:4].max(axis=0)]), reach[4:].reshape(-1, 2, 6)

    def collisions(
        self, view: View, box: Box | None, lines: Sequence[Segment], depth: float, window: Box | None
    ) -> Iterator[Collision]:
        """The collisions on screen of a block and its lines, which lie in a view's plane at a depth."""
        self._catch_up()
        block, own = self._seen(view, box or Box(0, 0, 0, 0), lines, depth)
        yield from ((_STRIKES_THROUGH, self._owners[n]) for n in np.nonzero(_cuts(own, self._blocks))[1])
        if box:
            covered = ((self._blocks[:, 0] < block[1]) & (self._blocks[:, 1] > block[0])).all(axis=1)
            yield from ((_COVERS_A_GROUP, self._owners[n]) for n in np.flatnonzero(covered))
            yield from (
                (_STRIKES_THROUGH, self._line_owners[n]) for n in np.flatnonzero(_cuts(self._lines, block[None]))
            )
            if ((self._part[0] < block[1]) & (self._part[1] > block[0])).all():
                yield _COVERS_THE_PART, None
            if window and not window.holds(Box(block[0, 0], block[0, 3], block[1, 0], block[1, 3])):
                yield _OUT_OF_SIGHT, None

    def alignments(self, view: View, lines: Sequence[Segment], depth: float) -> Iterator[Collision]:
        """Lines that are seen along another group's. A leader in line with a size would seem to mean the axis."""
        self._catch_up()
        own = self._seen(view, Box(0, 0, 0, 0), lines, depth)[1]
        ours, theirs = (each[..., 0] + 1j * each[..., 3] for each in (own, self._lines))
        step = theirs[:, 1] - theirs[:, 0]
        ends = (ours[:, :, None] - theirs[:, 0]) / np.exp(1j * np.angle(step))
        shared = np.minimum(ends.real.max(axis=1), abs(step)) - np.maximum(ends.real.min(axis=1), 0)
        along = (abs(ends.imag).max(axis=1) < HEIGHT / 3) & (shared > HEIGHT / 3)
        yield from ((_STRIKES_THROUGH, self._line_owners[n]) for n in np.flatnonzero(along.any(axis=0)))

    def add(self, placed: Placed, owner: Hashable) -> None:
        if abs(self._view.depth(placed.view.normal)) > FLAT:
            self._waiting[owner] = placed

    def remove(self, owner: Hashable) -> None:
        self._catch_up()
        self._blocks = self._blocks[np.array([other is not owner for other in self._owners], dtype=bool)]
        self._lines = self._lines[np.array([other is not owner for other in self._line_owners], dtype=bool)]
        self._owners = [other for other in self._owners if other is not owner]
        self._line_owners = [other for other in self._line_owners if other is not owner]

    def _catch_up(self) -> None:
        if waiting := self._waiting:
            seen = [
                self._seen(p.view, p.box.grown(HEIGHT / 4), p.lines + p.extensions, p.depth) for p in waiting.values()
            ]
            self._blocks = np.concatenate([self._blocks, [block for block, _ in seen]])
            self._lines, self._waiting = np.concatenate([self._lines, *(own for _, own in seen)]), {}
            self._owners += waiting
            self._line_owners += [owner for owner, (_, own) in zip(waiting, seen, strict=True) for _ in own]


def _cuts(lines: Array, blocks: Array) -> Array:
    """For each line and block, whether the one runs through the other."""
    start, step = lines[:, None, 0], lines[:, None, 1] - lines[:, None, 0] + 1e-9
    one, other = (blocks[None, :, 0] - start) / step, (blocks[None, :, 1] - start) / step
    enters, leaves = np.minimum(one, other).max(axis=2, initial=0.0), np.maximum(one, other).min(axis=2, initial=1.0)
    cut: Array = enters < leaves
    return cut
