"""Arranges views on a sheet, in line with each other as first-angle or third-angle projection asks."""

from collections.abc import Sequence
from itertools import product

from ..symbols.strokes import Box

Cell = tuple[int, int]

# Columns and rows from the front view. In first-angle projection a view lies beyond the part.
_CELLS = {"Front": (0, 0), "Top": (0, -1), "Bottom": (0, 1), "Left": (1, 0), "Right": (-1, 0)}
_GAPS = (45.0, 30.0, 18.0, 9.0)


def arrange(
    sides: Sequence[str], boxes: Sequence[Box], paper: Box, taken: Sequence[Box], third_angle: bool
) -> list[complex] | None:
    """The centres of views that take `boxes` around them, or None if they do not fit. A side of "" may go anywhere.

    The first of the boxes that are `taken` is the title block.
    """
    cells = _cells(sides, boxes, paper, third_angle)
    for gap in _GAPS:
        centres = _centres(cells, boxes, gap)
        laid = [box.moved(centre) for box, centre in zip(boxes, centres, strict=True)]
        whole, room = Box.joining(laid), paper.grown(-gap / 3)
        if whole.width > room.width or whole.height > room.height:
            continue
        above = Box(paper.left, taken[0].top, paper.right, paper.top).centre - whole.centre
        corner = complex(room.left - whole.left, room.top - whole.top)
        middle = paper.centre - whole.centre
        shifts = [above, complex(middle.real, corner.imag)]
        shifts += [
            complex(middle.real + (corner - middle).real * a, middle.imag + (corner - middle).imag * b)
            for a, b in product((0, 0.5, 1), repeat=2)
        ]
        for shift in shifts:
            if room.grown(1e-6).holds(whole.moved(shift)) and not any(
                b.moved(shift).overlaps(other.grown(gap / 3)) for b in laid for other in taken
            ):
                return [centre + shift for centre in centres]
    return None


def in_any_case(sides: Sequence[str], boxes: Sequence[Box], paper: Box, third_angle: bool) -> list[complex]:
    """The centres of the views when they fit no sheet: close together, about the middle of the paper."""
    centres = _centres(_cells(sides, boxes, paper, third_angle), boxes, _GAPS[-1])
    whole = Box.joining(box.moved(centre) for box, centre in zip(boxes, centres, strict=True))
    return [centre + paper.centre - whole.centre for centre in centres]


def in_line(sides: Sequence[str], boxes: Sequence[Box], gap: float, third_angle: bool) -> list[complex]:
    """The centres of principal views, about no point in particular."""
    cells = _principal_cells(sides, third_angle)
    return _centres([cells[index] for index in range(len(sides))], boxes, gap)


def way_from_front(side: str, third_angle: bool) -> complex:
    """The direction on paper in which a neighbour of the front view stands; 0 for any other view."""
    return complex(*_CELLS.get(side, (0, 0))) * (-1 if third_angle else 1)


def _principal_cells(sides: Sequence[str], third_angle: bool) -> dict[int, Cell]:
    sense = -1 if third_angle else 1
    places = _CELLS | {"Rear": (2 if "Left" in sides else -2, 0)}
    return {n: (sense * places[side][0], sense * places[side][1]) for n, side in enumerate(sides) if side}


def _cells(sides: Sequence[str], boxes: Sequence[Box], paper: Box, third_angle: bool) -> list[Cell]:
    cells = _principal_cells(sides, third_angle)

    def fill(cell: Cell, index: int) -> tuple[float, ...]:
        own = [boxes[n] for n in [*cells, index]]
        whole = Box.joining(
            b.moved(at) for b, at in zip(own, _centres([*cells.values(), cell], own, _GAPS[-1]), strict=True)
        )
        return (
            round(max(whole.width / paper.width, whole.height / (0.85 * paper.height)), 3),
            round(whole.width * whole.height),
            -cell[0],
            -cell[1],
        )

    for index in (n for n, side in enumerate(sides) if not side):
        columns, rows = zip(*cells.values(), strict=True)
        grid = product(range(min(columns), max(columns) + 2), range(min(rows) - 1, max(rows) + 1))
        cells[index] = min((cell for cell in grid if cell not in cells.values()), key=lambda cell: fill(cell, index))
    return [cells[index] for index in range(len(sides))]


def _centres(cells: Sequence[Cell], boxes: Sequence[Box], gap: float) -> list[complex]:
    xs = _lanes([cell[0] for cell in cells], [(box.left, box.right) for box in boxes], gap)
    ys = _lanes([cell[1] for cell in cells], [(box.bottom, box.top) for box in boxes], gap)
    return [complex(xs[column], ys[row]) for column, row in cells]


def _lanes(indices: list[int], extents: list[tuple[float, float]], gap: float) -> dict[int, float]:
    """Where the centre of each column or row goes."""
    lanes, edge = {}, 0.0
    for lane in sorted(set(indices)):
        own = [extent for index, extent in zip(indices, extents, strict=True) if index == lane]
        lanes[lane] = edge - min(low for low, _ in own)
        edge = lanes[lane] + max(high for _, high in own) + gap
    return lanes
