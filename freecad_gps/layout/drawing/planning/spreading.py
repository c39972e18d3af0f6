"""Sets views out on a sheet as a draughtsman would: each near to where it is taken, and the spare room shared out."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from ...symbols.strokes import Box
from .packing import ANYWHERE, GAP, Footprint, Unit, block_of, covered, free_place, packings, slack
from .room import Room

_GAPS, _AIR = (16.0, 10.0, GAP), 7.0
_FAR = 35.0  # the most that spare room puts between two views
# Costs, in millimetres between a view and its mark.
_PER_GAP, _PER_PICTURE, _NO_PICTURE, _NO_ROW = 2.0, 2.0, 1e4, 200.0


def spread(
    views: Sequence[Footprint], room: Room, third_angle: bool, pictures: Sequence[Box] = ()
) -> tuple[list[complex], int | None] | None:
    """The centres of the views, or None if they do not fit. Those that are in line stay so.

    `pictures` are the sizes that one more view may have, the largest first. The index of the one that it gets is
    given too, and its centre is the last.
    """
    options = []
    views = [view._replace(mark=-view.mark) if view.folds and not third_angle else view for view in views]
    for cost, gap, centres in _arrangements(views, room, third_angle, pictures[-1:]):
        left = Room(room.frame, (*room.taken, *covered(views, dict(enumerate(centres)))))
        cost += _PER_GAP * (_GAPS[0] - gap) + sum(
            abs(centres[view.base] + view.mark - centre)
            for view, centre in zip(views, centres, strict=True)
            if view.base is not None and not view.side
        )
        if found := _picture_in(pictures, left):
            cost -= _PER_PICTURE * pictures[found[0]].width + _NO_PICTURE
        options.append((round(cost, 6), centres, found))
    if not options:
        return None
    _, centres, found = min(options, key=lambda option: option[0])
    if found:
        views, centres = [*views, Footprint((pictures[found[0]],))], [*centres, found[1]]
    return _relaxed(views, centres, room, bool(found)), found[0] if found else None


def _picture_in(pictures: Sequence[Box], room: Room) -> tuple[int, complex] | None:
    """The largest that has air around it, as near to the title block as it can be."""
    tries = [*((n, _AIR) for n in range(len(pictures))), *((n, GAP) for n in range(len(pictures))[-1:])]
    places = ((n, free_place([pictures[n]], room, gap, near=room.frame.corners[1])) for n, gap in tries)
    return next(((n, place) for n, place in places if place is not None), None)


def _arrangements(
    views: Sequence[Footprint], room: Room, third_angle: bool, extra: Sequence[Box]
) -> Iterator[tuple[float, float, list[complex]]]:
    """Each with its cost and its gap. The last ones leave room for the `extra` views, if any can."""
    row = sorted((n for n, view in enumerate(views) if view.in_row and not view.side), key=lambda n: views[n].mark.real)
    no_row = _NO_ROW * bool(row[1:])
    for gap in _GAPS:
        block = block_of(views, gap, third_angle)
        rows = [_row(views, row, gap, share) for share in (1, 0)] + [_column(views, row, gap)] if row[1:] else []
        for own, corner in product([*rows, {}], (0.5, 0.0, 1.0)):
            units = [block, own, *({n: 0j} for n in range(len(views)) if n not in block and n not in own)]
            if centres := _near_their_marks(views, list(filter(None, units)), room, gap, corner):
                yield no_row * (0.0 if own in rows[:2] else 0.5 if own else 1.0), gap, centres
        yield from ((no_row, gap, centres) for centres in packings(views, room, third_angle, gap))
    for centres in packings([*views, Footprint(tuple(extra))], room, third_angle) if extra else ():
        yield no_row, GAP, centres[:-1]


def _row(views: Sequence[Footprint], row: Sequence[int], gap: float, share: float) -> Unit:
    """Cross sections in the order of their cuts, and at least a share as far apart as those."""
    unit = {row[0]: 0j}
    for before, n in pairwise(row):
        least = views[before].box.right + gap - views[n].box.left
        unit[n] = unit[before] + max(least, share * (views[n].mark - views[before].mark).real)
    return unit


def _column(views: Sequence[Footprint], row: Sequence[int], gap: float) -> Unit:
    unit = {row[0]: 0j}
    for before, n in pairwise(row):
        unit[n] = unit[before] + 1j * (views[before].box.bottom - gap - views[n].box.top)
    return unit


def _near_their_marks(
    views: Sequence[Footprint], units: Sequence[Unit], room: Room, gap: float, corner: float
) -> list[complex] | None:
    """The first unit stands at the top, a share of the way from the left to the right."""
    found: Unit = {}
    for unit in units:
        boxes, frame = covered(views, unit), room.frame
        wishes = [found[base] + views[n].mark - at for n, at in unit.items() if (base := views[n].base) in found]
        near = complex(frame.left + corner * frame.width, frame.top) - Box.joining(boxes).centre
        near = sum(wishes) / len(wishes) if wishes else near
        shift = free_place(boxes, Room(frame, (*room.taken, *covered(views, found))), gap, near=near)
        if shift is None:
            return None
        found |= {n: centre + shift for n, centre in unit.items()}
    return [found[n] for n in range(len(views))]


def _lanes(views: Sequence[Footprint], centres: Sequence[complex], way: complex) -> list[list[int]]:
    """The views that slide together: those in line, a row of cross sections, and a view with the base that it faces."""
    low, high = (0, 2) if way.real else (1, 3)
    keys: list[object] = [
        (bool(view.side), round((centre / way).real, 6)) if view.side or view.in_row else n
        for n, (view, centre) in enumerate(zip(views, centres, strict=True))
    ]
    for n, view in enumerate(views):
        if view.base is not None and not view.side:
            base = views[view.base].box.moved(centres[view.base])
            kin = [at for at, own in zip(centres, views, strict=True) if own.in_row] if view.in_row else [centres[n]]
            if base[low] < (sum(kin) / len(kin) / way).real < base[high]:
                keys[n] = keys[view.base]
    return [[n for n, own in enumerate(keys) if own == key] for key in dict.fromkeys(keys)]


def _relaxed(views: Sequence[Footprint], centres: list[complex], room: Room, pictured: bool) -> list[complex]:
    """Slides each lane to the middle of its room, in turn, but not far from its neighbour. Then all slide as one.

    A picture, which is the last view, keeps near to the title block instead.
    """
    whole = list(range(len(views)))
    movers = [(way, lane) for way in (1 + 0j, 1j) for lane in (*_lanes(views, centres, way), whole)]
    for _ in range(12):
        for way, lane in movers:
            others = covered(views, {n: at for n, at in enumerate(centres) if n not in lane})
            own = covered(views, {n: centres[n] for n in lane})
            back, on = _slacks(own, [*room.taken, *others], room.frame, way)
            behind, ahead = _slacks(own, room.taken if pictured and lane == whole[-1:] else others, ANYWHERE, way)
            shift = (on - back) / 2
            if math.isinf(behind) != math.isinf(ahead):
                shift = min(shift, _FAR - behind) if math.isinf(ahead) else max(shift, ahead - _FAR)
            shift = min(max(shift, -max(back - GAP, 0)), max(on - GAP, 0))
            centres = [centre + way * shift * (n in lane) for n, centre in enumerate(centres)]
    return centres


def _slacks(own: Sequence[Box], others: Sequence[Box], frame: Box, way: complex) -> tuple[float, float]:
    back, on = zip(*(slack(box, others, frame, way) for box in own), strict=True)
    return min(back), min(on)
