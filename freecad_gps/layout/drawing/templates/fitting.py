"""Fits texts into the cells of a title block."""

import math
from collections.abc import Mapping, Sequence

from .artwork import Label

_SMALLEST = 1.5  # font size, in millimetres


def _length(label: Label, text: str) -> float:
    return label.length_of(text) / label.shrunk


def broken(text: str, rows: Sequence[Label], rooms: Mapping[str, float]) -> list[str]:
    """A title on its first line or, if it is too long for that, shared evenly with the second."""
    lines = [text]
    if len(rows) > 1 and _length(rows[0], text) > rooms.get(rows[0].field, math.inf):
        cuts = [(text[:at].rstrip(), text[at:]) for at in range(1, len(text)) if text[at - 1] in " _-"]
        lines = list(min(cuts, key=lambda cut: max(map(_length, rows, cut)), default=lines))
    return lines + [""] * (len(rows) - len(lines))


def share_for(label: Label, text: str, room: float) -> float:
    """The share of a field's full font size at which a text fits, in steps of a twentieth."""
    fitting = math.floor(20 * room / (_length(label, text) or 1e-6)) / 20
    return min(max(fitting, round(_SMALLEST * label.shrunk / label.size, 2)), 1.0)
