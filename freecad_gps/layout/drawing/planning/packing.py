"""Finds room on a sheet for views that stand in line, and for those that may go anywhere."""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...symbols.strokes import Box
from ..view_arrangement import in_line
from .room import Room

GAP = 5.0  # the least between two views with their dimensions
EDGE = 2.0  # and to the border
ANYWHERE = Box(-np.inf, -np.inf, np.inf, np.inf)
_STRIPS, _NARROWEST = 5, 40.0

Unit = dict[int, complex]  # views that move as one: the centre of each, by its index


class Footprint(NamedTuple):
    """The paper that a view takes with its callouts, about its centre, and where it belongs."""

    boxes: tuple[Box, ...]
    side: str = ""  # a view with none may go anywhere
    base: int | None = None  # the index of the view that shows where it is taken
    mark: complex = 0j  # that place, from the base's centre
    in_row: bool = False  # it is a shaft's cross section
    folds: bool = False  # it is seen from its mark, and so belongs on the side that the projection gives it

    @property
    def box(self) -> Box:
        return Box.joining(self.boxes)


def strips(boxes: Sequence[Box]) -> tuple[Box, ...]:
    """A few upright strips that cover the boxes, so that a neighbour can use a corner which they leave free."""
    whole = Box.joining(boxes)
    count = min(max(int(whole.width / _NARROWEST), 1), _STRIPS)
    edges, found = np.linspace(whole.left, whole.right, count + 1).tolist(), []
    for left, right in itertools.pairwise(edges):
        own = Box.joining([box for box in boxes if box.left <= right and box.right >= left] or [whole])
        found.append(own._replace(left=left, right=right))
    return tuple(found)


def covered(views: Sequence[Footprint], unit: Unit) -> list[Box]:
    return [box.moved(centre) for n, centre in unit.items() for box in views[n].boxes]


def block_of(views: Sequence[Footprint], gap: float, third_angle: bool) -> Unit:
    """The views that stand in line."""
    own = [n for n, view in enumerate(views) if view.side]
    lined = in_line([views[n].side for n in own], [views[n].box for n in own], gap, third_angle) if own else []
    block = dict(zip(own, lined, strict=True))
    front = next((block[n] for n in own if views[n].side == "Front"), None)
    if front is None or not any(views[n].boxes[1:] for n in own):
        return block
    for n in sorted((n for n in own if block[n] != front), key=lambda n: abs(block[n] - front)):  # each closes up
        way = (block[n] - front) / abs(block[n] - front)
        others = [box.grown(gap - GAP) for box in covered(views, {m: at for m, at in block.items() if m != n})]
        rooms = (slack(box, others, ANYWHERE, way)[way.real + way.imag < 0] for box in covered(views, {n: block[n]}))
        if GAP < (room := min(rooms)) < np.inf:
            block[n] -= way * (room - GAP - 1e-6)
    return block


def packings(views: Sequence[Footprint], room: Room, third_angle: bool, gap: float = GAP) -> Iterator[list[complex]]:
    """The centres of the views, close together in an upper corner, in each way that they fit."""
    block = block_of(views, gap, third_angle)
    loose = sorted(
        (n for n in range(len(views)) if n not in block), key=lambda n: -views[n].box.width * views[n].box.height
    )
    for from_the_right in (False, True)[: 1 + bool(block and loose)]:
        found: Unit = {}
        for unit in filter(None, [block, *({n: 0j} for n in loose)]):
            left = Room(room.frame, (*room.taken, *covered(views, found)))
            shift = free_place(covered(views, unit), left, gap, from_the_right and unit is block)
            if shift is None:
                break
            found |= {n: centre + shift for n, centre in unit.items()}
        else:
            yield [found[n] for n in range(len(views))]


def fits(views: Sequence[Footprint], room: Room, third_angle: bool) -> bool:
    return next(packings(views, room, third_angle), None) is not None


def free_place(
    boxes: Sequence[Box], room: Room, gap: float = GAP, from_the_right: bool = False, near: complex | None = None
) -> complex | None:
    """The shift that takes some boxes together to the highest free place, or the free one that is nearest to `near`."""
    frame, whole = room.frame.grown(-EDGE - (gap - GAP) / 2), Box.joining(boxes)
    low = complex(frame.left - whole.left, frame.bottom - whole.bottom)
    high = complex(frame.right - whole.right, frame.top - whole.top)
    if low.real > high.real or low.imag > high.imag:
        return None
    # The shifts at which a box would come too near to another.
    barred = (np.array(room.taken).reshape(-1, 1, 4) - np.array(boxes)[:, [2, 3, 0, 1]]).reshape(-1, 4)
    barred += np.array([-gap, -gap, gap, gap])
    wished = low if near is None else near
    xs = np.unique(np.clip([low.real, high.real, wished.real, *barred[:, 0], *barred[:, 2]], low.real, high.real))
    ys = np.unique(np.clip([low.imag, high.imag, wished.imag, *barred[:, 1], *barred[:, 3]], low.imag, high.imag))
    xs, ys = xs[::-1] if from_the_right else xs, ys[::-1]
    across = (xs[:, None] > barred[:, 0] + 1e-6) & (xs[:, None] < barred[:, 2] - 1e-6)
    upwards = (ys[:, None] > barred[:, 1] + 1e-6) & (ys[:, None] < barred[:, 3] - 1e-6)
    free = (xs + 1j * ys[:, None])[upwards.astype(np.float32) @ across.T.astype(np.float32) == 0]
    if not len(free):
        return None
    return complex(free[0 if near is None else np.abs(free - near).round(6).argmin()])


def slack(box: Box, others: Sequence[Box], frame: Box, way: complex) -> tuple[float, float]:
    """How far a box could slide backwards and forwards."""
    low, high, side, other_side = (0, 2, 1, 3) if way.real else (1, 3, 0, 2)
    reach = GAP - 1e-3
    abreast = [o for o in others if o[side] < box[other_side] + reach and o[other_side] > box[side] - reach]
    back = max([frame[low], *(o[high] for o in abreast if o[high] <= box[low])])
    on = min([frame[high], *(o[low] for o in abreast if o[low] >= box[high])])
    return box[low] - back, on - box[high]
