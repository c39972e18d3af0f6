"""Names the translations and rotations that a force space locks or leaves free."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from .invariance import screw_of
from .space import Array, ForceSpace
from .vectors import Vec, upright, vec


@dataclass(frozen=True)
class Motion:
    kind: Literal["translation", "rotation"]
    direction: Vec


def free_motions(space: ForceSpace) -> tuple[Motion, ...]:
    return _motions(*_free(space))


def free_screws(space: ForceSpace) -> list[tuple[Motion, Vec]]:
    """Each free motion, with a point of its axis: the one nearest to the part's centre."""
    screws = []
    for motion in free_motions(space):
        point = space.scale.centre
        if motion.kind == "rotation":
            share = np.linalg.lstsq(space.twists[:, 3:].T, motion.direction, rcond=1e-6)[0]
            point = screw_of(share @ space.twists, space.scale)[0].point
        screws.append((motion, point))
    return screws


def locked_motions(before: ForceSpace, after: ForceSpace) -> tuple[Motion, ...]:
    """The motions that `before` leaves free and the larger space `after` does not."""
    (slid, turned), (slides, turns) = _free(before), _free(after)
    return _motions(slid - slides, turned - turns)


def _free(space: ForceSpace) -> tuple[Array, Array]:
    """Projectors onto the directions of the free translations and of the free rotations."""
    if not space.dimension:
        return np.eye(3), np.eye(3)
    slides = np.linalg.svd(space.rows[:, :3])[2][space.force_rank :]
    count = 6 - space.dimension - len(slides)
    turns = np.linalg.svd(space.twists[:, 3:])[2][:count] if count > 0 else np.empty((0, 3))
    return slides.T @ slides, turns.T @ turns


def _motions(slides: Array, turns: Array) -> tuple[Motion, ...]:
    return tuple(
        [Motion("translation", direction) for direction in _basis(slides)]
        + [Motion("rotation", direction) for direction in _basis(turns)]
    )


def _basis(projector: Array) -> list[Vec]:
    """A basis of a projector's range, as close to the coordinate axes as it can be."""
    found = []
    for _ in range(round(float(np.trace(projector)))):
        column = projector[:, np.argmax(np.diag(projector).round(6))]
        column = column / np.linalg.norm(column)
        projector = projector - np.outer(column, column)
        found.append(upright(vec(column)))
    return found
