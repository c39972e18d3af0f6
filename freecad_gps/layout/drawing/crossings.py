"""Counts where lines cross each other or run through text, and breaks the lines that may give way to it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..placement.cuts import Points
from ..symbols.strokes import Box, Path, Segment

_WITHIN = 0.1  # of a box, as a line may run along its side


def _ends(lines: Sequence[Segment]) -> tuple[Points, Points]:
    ends = np.array(lines, complex).reshape(-1, 2)
    return ends[:, 0], ends[:, 1]


def without_rings(lines: Sequence[Segment]) -> list[Segment]:
    """A callout's lines, but for the cross that only keeps others off its sign for all around."""
    middles = Counter((round((a + b).real, 6), round((a + b).imag, 6)) for a, b in lines)
    return [(a, b) for a, b in lines if middles[round((a + b).real, 6), round((a + b).imag, 6)] == 1]


def lines_crossing(lines: Sequence[Segment]) -> int:
    """How many pairs cross. Lines that only meet, as in a chain or at a knee, do not."""
    a, b = _ends(lines)
    way = (b - a).conj()[:, None]
    parts = ((a - a[:, None]) * way).imag * ((b - a[:, None]) * way).imag < -1e-3
    return int(np.count_nonzero(parts & parts.T)) // 2


def _near(lines: tuple[Points, Points], box: Box) -> NDArray[np.intp]:
    a, b = lines
    across = (np.minimum(a.real, b.real) < box.right) & (np.maximum(a.real, b.real) > box.left)
    return np.flatnonzero(across & (np.minimum(a.imag, b.imag) < box.top) & (np.maximum(a.imag, b.imag) > box.bottom))


def texts_struck(lines: Sequence[Segment], texts: Iterable[Sequence[Box]]) -> int:
    """How often a line runs through a text, each of which may have several boxes."""
    ends, count = _ends(lines), 0
    for boxes in texts:
        cores = (box.grown(-_WITHIN) for box in boxes)
        count += len({lines[n] for core in cores for n in _near(ends, core) if core.cuts(*lines[n])})
    return count


def broken(paths: Sequence[Path], boxes: Iterable[Box]) -> list[Path]:
    """Centre lines or hatching, with gaps for some texts."""
    lines = [(index, line) for index, path in enumerate(paths) for line in pairwise(path)]
    ends, met = _ends([line for _, line in lines]), dict[int, list[Box]]()
    for box in boxes:
        for index in {lines[n][0] for n in _near(ends, box) if box.cuts(*lines[n][1])}:
            met.setdefault(index, []).append(box)
    kept = [path for index, path in enumerate(paths) if index not in met]
    for a, b, own in ((*line, own) for index, own in met.items() for line in pairwise(paths[index])):
        reached = 0.0
        for low, high in [*sorted(box.span(a, b - a) for box in own if box.cuts(a, b)), (1.0, 1.0)]:
            if (low - reached) * abs(b - a) > _WITHIN:
                kept.append([a + (b - a) * reached, a + (b - a) * low])
            reached = max(reached, high)
    return kept
