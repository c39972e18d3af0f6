"""The room on a sheet, and where its tables stand."""

from collections.abc import Sequence
from typing import NamedTuple

from ...placement.callout_groups import CalloutGroup
from ...symbols.strokes import HEIGHT, Box
from ..formats import Blank
from ..tables import Table, fit_table, hole_tables


class Room(NamedTuple):
    """In the layout's units."""

    frame: Box
    taken: tuple[Box, ...]  # by the title block first, with the notes above it

    @property
    def table_height(self) -> float:
        return self.frame.top - max(self.taken[0].top, self.frame.bottom) - 2 * HEIGHT


def room_on(blank: Blank, zoom: float, remarks: float) -> Room:
    """`remarks` is the height to keep free above the title block."""
    title, *others = (box.scaled(1 / zoom) for box in blank.taken)
    return Room(blank.frame.scaled(1 / zoom), (title._replace(top=title.top + remarks), *others))


def tables_of(groups: Sequence[CalloutGroup], height: float, with_fits: bool) -> list[Table]:
    """All of a drawing's tables, in pieces no higher than `height`."""
    fits = fit_table(groups) if with_fits else None
    return [*hole_tables(groups, height), *([fits] if fits else [])]


def tables_on(room: Room, sizes: Sequence[complex]) -> list[Box]:
    """The boxes of as many of the tables as fit: from the top right corner downwards, and then in further columns."""
    frame, boxes = room.frame.grown(-HEIGHT), list[Box]()
    right = frame.right
    for size in sizes:
        while right - size.real >= frame.left:
            abreast = [box for box in (*room.taken, *boxes) if box.left < right and box.right > right - size.real]
            tops = sorted({frame.top, *(min(box.bottom - HEIGHT, frame.top) for box in abreast)}, reverse=True)
            places = (Box(right - size.real, top - size.imag, right, top) for top in tops)
            if found := next(
                (n for n in places if n.bottom >= frame.bottom and not any(map(n.overlaps, abreast))), None
            ):
                boxes.append(found)
                break
            right = min([box.left for box in abreast if box in boxes] or [right - size.real]) - HEIGHT
        else:
            break
    return boxes
