"""What only the solids tell: parts that overlap, and how far apart those are that should meet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Protocol

import numpy as np

from ..i18n import tr
from ..model.assembly import Side
from ..model.notation import write_number
from ..satt.space import Array
from ..stackup.constraints.bodies import Body
from ..stackup.holes_in_line import Round, rounds_of
from ..standards.screws import SCREWS
from ..util.progress import steps
from .results import Cause, Finding

_PRESS = 0.002, 0.05  # the most that a press fit overlaps in diameter: this share of it, and these millimetres
_THREAD = 1.35  # the widest thread in a hole, in its diameters
_NOISE = 0.001  # millimetres


class Solids(Protocol):
    """The parts in their places, by name."""

    boxes: dict[str, Array]  # the lowest and the highest corner

    def distance(self, one: str, other: str, /) -> float: ...

    def overlaps(self, one: str, other: str, /) -> Sequence[tuple[float, Array]]:
        """Each piece that lies within both: its volume, and points all over it."""


def _box_gap(solids: Solids, one: str, other: str) -> Array:
    """Along each axis; negative where the boxes overlap."""
    a, b = solids.boxes[one], solids.boxes[other]
    return np.asarray(np.maximum(a[0], b[0]) - np.minimum(a[1], b[1]))


def _widest_in(hole: Round, other: Body) -> float:
    """How wide the other part may be where it stands in the hole: as a pressed pin, or as a screw's thread."""
    screwed = "screw" in (hole.body.component.bought, other.component.bought) or hole.body.part.thread_on(hole.faces)
    for shaft in (each for each in rounds_of(other) if not (screwed or each.is_hole) and hole.holds(each)):
        tapped = any(screw.size == shaft.diameter and screw.has_core(hole.diameter) for screw in SCREWS)
        screwed = screwed or tapped or other.part.thread_on(shaft.faces)
    return hole.diameter * _THREAD if screwed else hole.diameter * (1 + _PRESS[0]) + _PRESS[1]


def _is_meant(points: Array, one: Body, other: Body) -> bool:
    """Whether the points of an overlap lie in a thin tube around a hole of one part, and not beyond its ends."""
    for hole in (each for each in rounds_of(one) if each.is_hole):
        axis, away = one.face(hole.faces[0]).direction, points - hole.ends[0]
        levels = away @ axis
        across = 2 * np.linalg.norm(away - np.outer(levels, axis), axis=1)
        if across.min() >= hole.diameter - 2 * _NOISE and np.ptp(across) <= (_THREAD - 1) * hole.diameter:
            rim = (across.max() - hole.diameter) + _NOISE  # room for a chamfer
            within = levels.min() >= -rim and levels.max() <= hole.levels(hole)[-1] + rim
            if within and across.max() <= _widest_in(hole, other) + 2 * _NOISE:
                return True
    return False


def _is_film(volume: float, points: Array) -> bool:
    """Faces that touch leave one where they were placed a little askew."""
    sides = np.sort(np.ptp(points, axis=0))
    return bool(volume <= _NOISE * sides[1] * sides[2] / 10)


def overlaps(bodies: Mapping[str, Body], solids: Solids) -> Iterator[Finding]:
    """All but screws in their tapped holes, and press fits."""
    near = [pair for pair in combinations(solids.boxes, 2) if _box_gap(solids, *pair).max() < -_NOISE]
    for one, other in steps(near):
        a, b = bodies[one], bodies[other]
        pieces = [
            (volume, points)
            for volume, points in solids.overlaps(one, other)
            if not (_is_film(volume, points) or _is_meant(points, a, b) or _is_meant(points, b, a))
        ]
        if pieces:
            points = max(pieces, key=lambda piece: piece[0])[1]
            middle = points[np.linalg.norm(points - points.mean(axis=0), axis=1).argmin()]
            message = tr(
                "“{one}” and “{other}” overlap by {volume} mm³, near ({place}).",
                one=one,
                other=other,
                volume=write_number(float(f"{sum(volume for volume, _ in pieces):.3g}"), 4),
                place="; ".join(write_number(round(x, 1) + 0.0, 1) for x in middle),
            )
            yield Finding(Cause.OVERLAP, message, (Side(one, ()), Side(other, ())))


def _nearest(solids: Solids, own: Sequence[str], others: Sequence[str]) -> tuple[float, str, str]:
    def least(pair: tuple[str, str]) -> float:
        return float(np.linalg.norm(np.maximum(_box_gap(solids, *pair), 0)))

    best = np.inf, "", ""
    for pair in sorted(((one, other) for one in own for other in others), key=least):
        if least(pair) < best[0] - _NOISE:
            best = min(best, (solids.distance(*pair), *pair))
    return best


def measured(finding: Finding, solids: Solids) -> Finding:
    """A finding on parts that do not meet, with the least distance between them."""
    named = [side.part for side in finding.sides if side.part in solids.boxes]
    if finding.cause is Cause.HINT_DISAGREES and finding.stops:
        own, others = named[:1], named[1:]
    elif finding.cause in (Cause.TOUCHES_NOTHING, Cause.NOT_CARRIED):
        own, others = named, [name for name in solids.boxes if name not in named]
    else:
        return finding
    gap, one, other = _nearest(solids, own, others)
    if not one:
        return finding
    if gap > _NOISE:
        more = tr("“{one}” is {gap} mm from “{other}”.", one=one, other=other, gap=write_number(gap, 3))
    else:
        more = tr("“{one}” reaches “{other}”, but not with faces that lie on each other.", one=one, other=other)
    return replace(finding, message=f"{finding.message} {more}")
