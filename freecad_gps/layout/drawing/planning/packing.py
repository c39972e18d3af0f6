"""Finds room on a sheet for views that stand in line and for those that may go anywhere, and spreads them evenly."""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from ...symbols.strokes import Box
from ..view_arrangement import in_line
from .room import Room

GAP = 5.0  # the least between two views with their dimensions
_GAPS = (20.0, 10.0, GAP)
EDGE = 2.0  # and to the border


def pack(
    sides: Sequence[str], boxes: Sequence[Box], room: Room, third_angle: bool, gap: float = GAP
) -> list[complex] | None:
    """The centres of views that take `boxes` around them, from the top left, or None if they do not fit.

    A view with no side may go anywhere.
    """
    block = [n for n, side in enumerate(sides) if side]
    loose = sorted((n for n, side in enumerate(sides) if not side), key=lambda n: -boxes[n].width * boxes[n].height)
    lined = in_line([sides[n] for n in block], [boxes[n] for n in block], gap, third_angle) if block else []
    centres = dict(zip(block, lined, strict=True)) | dict.fromkeys(loose, 0j)
    for from_the_right in (False, True)[: 1 + bool(block and loose)]:
        taken, found = list(room.taken), dict(centres)
        for item in filter(None, [block, *([n] for n in loose)]):
            own = [boxes[n].moved(found[n]) for n in item]
            shift = free_place(own, Room(room.frame, tuple(taken)), gap, from_the_right and item is block)
            if shift is None:
                break
            taken += [box.moved(shift) for box in own]
            found |= {n: found[n] + shift for n in item}
        else:
            return [found[n] for n in range(len(sides))]
    return None


def free_place(
    boxes: Sequence[Box], room: Room, gap: float = GAP, from_the_right: bool = False, lowest: bool = False
) -> complex | None:
    """The shift that takes some boxes together to the highest free place, or the `lowest`."""
    frame, whole = room.frame.grown(-EDGE - (gap - GAP) / 2), Box.joining(boxes)
    low = complex(frame.left - whole.left, frame.bottom - whole.bottom)
    high = complex(frame.right - whole.right, frame.top - whole.top)
    if low.real > high.real or low.imag > high.imag:
        return None
    # The shifts at which a box would come too near to another.
    barred = np.array(
        [(o.left - b.right, o.bottom - b.top, o.right - b.left, o.top - b.bottom) for o in room.taken for b in boxes]
    ).reshape(-1, 4) + np.array([-gap, -gap, gap, gap])
    xs = np.unique(np.clip([low.real, high.real, *barred[:, 0], *barred[:, 2]], low.real, high.real))
    ys = np.unique(np.clip([low.imag, high.imag, *barred[:, 1], *barred[:, 3]], low.imag, high.imag))[::-1]
    xs, ys = xs[::-1] if from_the_right else xs, ys[::-1] if lowest else ys
    across = (xs[:, None] > barred[:, 0] + 1e-6) & (xs[:, None] < barred[:, 2] - 1e-6)
    upwards = (ys[:, None] > barred[:, 1] + 1e-6) & (ys[:, None] < barred[:, 3] - 1e-6)
    free = np.argwhere(upwards.astype(int) @ across.T.astype(int) == 0)
    return complex(xs[free[0][1]], ys[free[0][0]]) if len(free) else None


def spread(sides: Sequence[str], boxes: Sequence[Box], room: Room, third_angle: bool) -> list[complex] | None:
    """Like `pack`, with the spare room shared out. Views that are in line stay so."""
    centres = next(filter(None, (pack(sides, boxes, room, third_angle, gap) for gap in _GAPS)), None)
    return centres and _relaxed(sides, boxes, centres, room)


def spread_with(
    sides: Sequence[str], boxes: Sequence[Box], extra: Box, room: Room, third_angle: bool
) -> list[complex] | None:
    """The same with one more view, the last, that goes into a gap which the others leave, if there is one."""
    sides, own, boxes = [*sides, ""], boxes, [*boxes, extra]
    packed = (pack(sides[:-1], own, room, third_angle, gap) for gap in _GAPS)
    for centres in filter(None, chain([spread(sides[:-1], own, room, third_angle)], packed)):
        left = Room(room.frame, (*room.taken, *(box.moved(at) for box, at in zip(own, centres, strict=True))))
        for place in (free_place([extra], left, gap, lowest=True) for gap in _GAPS[1:]):
            if place is not None:
                return _relaxed(sides, boxes, [*centres, place], room)
    return spread(sides, boxes, room, third_angle)


def _relaxed(sides: Sequence[str], boxes: Sequence[Box], centres: list[complex], room: Room) -> list[complex]:
    """Slides each row, column and loose view to the middle of its room, in turn."""
    movers = []
    for way in (1 + 0j, 1j):
        lanes: dict[object, list[int]] = {}
        for n, side in enumerate(sides):
            lanes.setdefault(round((centres[n] / way).real, 6) if side else (n,), []).append(n)
        movers += [(way, lane) for lane in lanes.values()]
    for _ in range(12):
        for way, lane in movers:
            laid = [box.moved(centre) for box, centre in zip(boxes, centres, strict=True)]
            others = [*room.taken, *(box for n, box in enumerate(laid) if n not in lane)]
            back, on = zip(*(_slack(laid[n], others, room.frame, way) for n in lane), strict=True)
            shift = way * min(max((min(on) - min(back)) / 2, -max(min(back) - GAP, 0)), max(min(on) - GAP, 0))
            centres = [centre + shift * (n in lane) for n, centre in enumerate(centres)]
    return centres


def _slack(box: Box, others: Sequence[Box], frame: Box, way: complex) -> tuple[float, float]:
    """How far a box could slide backwards and forwards."""
    low, high, side, other_side = (0, 2, 1, 3) if way.real else (1, 3, 0, 2)
    reach = GAP - 1e-3
    abreast = [o for o in others if o[side] < box[other_side] + reach and o[other_side] > box[side] - reach]
    back = max([frame[low], *(o[high] for o in abreast if o[high] <= box[low])])
    on = min([frame[high], *(o[low] for o in abreast if o[low] >= box[high])])
    return box[low] - back, on - box[high]
