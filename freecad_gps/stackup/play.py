"""The motions that seats leave to parts, and how they open and close the gaps of the fits."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ..satt.linear import SLACK, widest_margin
from ..satt.space import Array
from ..satt.sparse import SparseProgram
from ..util.progress import tick
from .constraints.linear_forms import Flags, split

LARGE = 500  # gaps, which are those of about ten fits
_PUSHES = 40
_PROOFS = 300


def _groups(ties: Array) -> list[list[int]]:
    """The columns of the poses of each set of parts that are tied to each other."""
    from scipy.sparse.csgraph import connected_components  # slow to load, and often not needed

    touched = np.abs(ties).reshape(len(ties), ties.shape[1] // 6, 6).max(axis=2) > 1e-9
    count, labels = connected_components(touched.T @ touched, directed=False)
    return [np.flatnonzero(np.repeat(labels, 6) == label).tolist() for label in range(count)]


def _smallest_first(gaps: Array, groups: list[list[int]]) -> Iterator[list[int]]:
    """A group takes those before it along, and so moves their gaps too."""
    moved = {index: np.abs(gaps[:, columns]).max(axis=1) > 1e-9 for index, columns in enumerate(groups)}
    while moved:
        own = moved.pop(index := min(moved, key=lambda index: moved[index].sum()))
        moved = {other: rows | own if (rows & own).any() else rows for other, rows in moved.items()}
        yield groups[index]


class Play:
    """The poses `moves`·z keep the ties, and close the gaps by `rows`·z. The columns of `rows` are orthonormal.

    Among many parts, each column moves as few as it can, so that `rows` is sparse.
    """

    def __init__(self, ties: Array, gaps: Array) -> None:
        """Each matrix tells how those rows change with the poses."""
        self.is_large, size = len(gaps) > LARGE, ties.shape[1]
        self.rows, self.moves = np.zeros((len(gaps), 0)), np.zeros((size, 0))
        for columns in _smallest_first(gaps, _groups(ties)) if self.is_large else [list(range(size))]:
            loose = split(ties[:, columns])[3]
            closing = gaps[:, columns] @ loose
            along = self.rows.T @ closing
            rows, weights, right, _ = split(closing - self.rows @ along)
            moves = -self.moves @ along
            moves[columns] += loose
            self.rows = np.hstack([self.rows, np.where(np.abs(rows) > 1e-11, rows, 0.0)])
            self.moves = np.hstack([self.moves, moves @ (right / weights)])

    def centring(self, weights: Array, first: Flags) -> Array:
        """The matrix that takes gaps to the z of their least-squares fit, in which each square has its weight.

        The `first` gaps are fitted by themselves, and the others in the motions that those leave.
        """
        found, free = np.zeros(self.rows.T.shape), np.eye(self.rows.shape[1])
        for chosen in (first, ~first):
            rows, sizes, moves, left = split(self.rows[chosen] @ free)
            weighted = rows.T * weights[chosen]
            fit = free @ (moves / sizes) @ np.linalg.solve(weighted @ rows, weighted)
            found -= (fit @ self.rows[chosen]) @ found
            found[:, chosen] += fit
            free = free @ left
        return found

    @cached_property
    def sparse(self) -> Any:
        from scipy.sparse import csr_matrix

        return csr_matrix(self.rows)

    @cached_property
    def _program(self) -> SparseProgram:
        from scipy.sparse import bmat

        return SparseProgram(bmat([[self.sparse, np.ones((len(self.rows), 1))], [None, np.ones((1, 1))]]))

    def widest(self, room: Array) -> tuple[float, Array, Array]:
        """For a large one: the least gap at its greatest, up to a cap; the z for it; and the gaps that decide it.

        Those are weights. Their sum over any other room is also a limit to the least gap there.
        """
        aim = np.zeros(self.rows.shape[1] + 1)
        aim[-1] = 1.0
        found = self._program.solve(np.append(room, 2 * np.abs(room).max() + 1e-3), aim)
        return found.value, found.point[:-1], found.duals[:-1]

    @cached_property
    def _thrifty(self) -> SparseProgram:
        """With further unknowns, for the size of each move."""
        from scipy.sparse import bmat, eye

        size = self.rows.shape[1]
        each, moves = eye(size), eye(size, size + 1)
        return SparseProgram(bmat([[self._program.rows, None], [moves, -each], [-moves, -each]]))

    def best_place(self, room: Array) -> Array:
        """The z at which the least gap is greatest. Of many parts, those that have no say in it stay where they are."""
        if not (self.is_large and (size := self.rows.shape[1])):
            return np.asarray(widest_margin(self.rows, room[None])[1][0])
        bounds = np.concatenate([room, [2 * np.abs(room).max() + 1e-3], np.zeros(2 * size)])
        return self._thrifty.solve(bounds, np.repeat([0.0, 1.0, -1e-4], [size, 1, size])).point[:size]


class Fitter:
    """Finds a place in the play for sampled parts, or that they jam. Samples are columns."""

    def __init__(self, play: Play) -> None:
        self._play, self.rows = play, play.sparse if play.is_large else play.rows
        self._proofs = np.zeros((0, len(play.rows)))  # weights of gaps that no move opens, from samples that jammed

    def fit(self, room: Array, start: Array) -> tuple[Array, Flags]:
        """The z of each sample, and whether it jams."""
        if not self._play.is_large:
            margins, places = widest_margin(self.rows, room.T)
            return places.T, margins < -SLACK
        places, left = self._pushed(room, start)
        jammed = np.zeros(room.shape[1], dtype=bool)
        jammed[left] = (self._proofs @ room[:, left]).min(axis=0, initial=0.0) < -SLACK
        for sample in (sample for sample in left if not jammed[sample]):
            margin, places[:, sample], proof = self._play.widest(room[:, sample])
            if margin < -SLACK:
                self._proofs = np.vstack([self._proofs, proof])[-_PROOFS:]
                jammed[left] |= proof @ room[:, left] < -SLACK
                jammed[sample] = True
        return places, jammed

    def _pushed(self, room: Array, start: Array) -> tuple[Array, list[int]]:
        """Centres the tight fits first, and then pushes parts out of each other. With the samples that still clash."""
        slack = room - self.rows @ start
        usual = np.maximum(slack.mean(axis=1, keepdims=True), 1e-4)
        weighted = self._play.sparse.multiply(usual**-2).T.tocsr()
        inverse = np.linalg.inv((weighted @ self.rows).toarray())
        places, left = start + inverse @ (weighted @ slack), np.arange(room.shape[1])
        for _ in range(_PUSHES):
            tick()
            slack = room[:, left] - self.rows @ places[:, left]
            clashing = slack.min(axis=0) < 0
            left, short = left[clashing], np.maximum(0.03 * usual - slack[:, clashing], 0.0)
            if not len(left):
                break
            push = weighted @ short
            way = inverse @ push
            places[:, left] -= way * ((short / usual) ** 2).sum(axis=0) / np.maximum((push * way).sum(axis=0), 1e-9)
        return places, left.tolist()
