"""Finds the words and the chain lines in strokes again, for a format that has texts and line types."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from .font import lettering, words_in
from .strokes import CHAIN_DOT, CHAIN_GAP, Path, Strokes, Text


def without_words(strokes: Strokes) -> tuple[Strokes, list[Text]]:
    """A drawing without the lettering of its words and numbers, and those. Symbols stay in the drawing."""
    words, letters = [word for text in strokes.texts for word in words_in(text)], Strokes()
    for word in words:
        letters.add(lettering(word.text, 10, circled=False)[0], word.at, word.up / 10j)
    return Strokes(_without(strokes.lines, letters.lines), strokes.thin, _without(strokes.fills, letters.fills)), words


def _without(paths: Sequence[Path], others: Sequence[Path]) -> list[Path]:
    def marks(these: Sequence[Path]) -> list[tuple[float, ...]]:
        return [(len(path), path[0].real, path[0].imag, path[1].real, path[1].imag) for path in these]

    if not paths or not others:
        return list(paths)
    ours, theirs = np.array(marks(paths)), np.array(marks(others))
    return [path for path, own in zip(paths, ours, strict=True) if np.abs(theirs - own).max(axis=1).min() > 1e-4]


def chains_among(thin: Sequence[Path], zoom: float) -> tuple[list[Path], list[Path]]:
    """The solid lines, and each chain line as one path."""

    def is_about(length: float, usual: float) -> bool:
        return abs(length / (usual * zoom) - 1) < 0.02

    def goes_on(before: Path, dot: Path, after: Path) -> bool:
        gaps = (abs(dot[0] - before[-1]), abs(after[0] - dot[-1]))
        length = sum(abs(b - a) for a, b in pairwise(dot))
        return is_about(length, CHAIN_DOT) and all(is_about(gap, CHAIN_GAP) for gap in gaps)

    solid: list[Path] = []
    chains: list[Path] = []
    at = 0
    while at < len(thin):
        start = at
        while at + 2 < len(thin) and goes_on(*thin[at : at + 3]):
            at += 2
        at += 1
        path = [point for piece in thin[start:at] for point in piece]
        if at == start + 1:
            solid.append(path)
        else:
            is_straight = sum(abs(b - a) for a, b in pairwise(path)) < abs(path[-1] - path[0]) + 1e-6
            chains.append([path[0], path[-1]] if is_straight else path)
    return solid, chains
