"""Where each group of a complete sheet stands, as a record that a page can keep.

Lengths are the layout's. A point or a direction is a pair of numbers.

| Key | Holds |
|---|---|
| view | The name of its view |
| kind | `tier`, `chord`, `ordinate`, `leader`, `extended` or `arc` |
| way | To its side of the view, or the direction in which its leader leaves |
| level, pitch | How far its tier is from the view's box, and from the next tier |
| text | Where its text is along the line, from the middle of the span or from its extension line |
| tip, depth | Where it meets the feature, in the part's millimetres |
| path, heading | Its leader from there, and how that arrives at the block |
| zero | The level, the length of the jogs and the shift of the 0, in its run of ordinates |
| style | That of its course, as another is laid out afresh |
| middle | Of its text, from the part's origin |
| faults | What it ran into already then, so that it is not moved for that |
"""

import math
from itertools import pairwise
from typing import Any

Stand = dict[str, Any]

_EVERY = {"view": "", "style": "", "middle": [0, 0], "faults": 0}
_LEADER = {"tip": [0, 0], "depth": 0, "way": [0, 0], "out": [0, 0]}
_SHAPES: dict[str, dict[str, Any]] = {
    "tier": {"tip": [0, 0], "way": [0, 0], "level": 0, "pitch": 0, "text": 0},
    "chord": {"tip": [0, 0], "way": [0, 0], "text": 0},
    "ordinate": {"way": [0, 0], "level": 0, "text": 0, "zero": [0, 0, 0]},
    "arc": {"way": [0, 0], "level": 0},
    "leader": _LEADER,
    "extended": _LEADER,
}


def _is_like(value: object, shape: object) -> bool:
    if isinstance(shape, list):
        return isinstance(value, list) and len(value) == len(shape) and all(map(_is_like, value, shape))
    if isinstance(shape, str):
        return isinstance(value, str)
    return isinstance(value, (int, float)) and abs(value) < 1e6


def is_sound(stand: Stand) -> bool:
    """Whether it is a record of ours. Any other is as good as none."""
    shapes = _SHAPES.get(str(stand.get("kind")))
    if not shapes or not all(_is_like(stand.get(key), shape) for key, shape in (_EVERY | shapes).items()):
        return False
    if shapes is not _LEADER:
        return "pitch" not in shapes or stand["pitch"] > 1
    path = stand.get("path")
    if not (isinstance(path, list) and len(path) > 1 and all(_is_like(point, [0, 0]) for point in path)):
        return False
    return all(math.dist(a, b) > 0.1 for a, b in pairwise(path))


def pair(point: complex) -> list[float]:
    return [round(point.real, 6) + 0.0, round(point.imag, 6) + 0.0]


def point_of(stand: Stand, key: str) -> complex:
    return complex(*stand[key])
