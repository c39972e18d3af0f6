"""Chooses a sheet, a scale and first-angle views for a part's notes, and arranges the views."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model.geometry import Geometry
from ..satt.vectors import Vec, mul
from .centres import centre_lines, chain
from .notes import Note
from .placing import Placed, Placer
from .planes import assign_planes, rank_from, same_direction
from .strokes import Box
from .view import Axes, View, standard_normals

SHEETS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
BORDER = 10.0
TITLE_BLOCK = (180.0, 24.0)
_GAP = 10.0  # between views, and from them to the border
_SCALES = [step * 10.0**power for power in range(2, -5, -1) for step in (5, 2, 1)]
# Columns and rows from the front view. In first-angle projection a view lies beyond the part.
_CELLS = {"Front": (0, 0), "Top": (0, -1), "Bottom": (0, 1), "Left": (1, 0), "Right": (-1, 0), "Rear": (2, 0)}


@dataclass(frozen=True)
class SheetView:
    name: str
    view: View
    centre: complex = 0j  # of the part's outline, on the sheet
    hidden_lines: bool = False


@dataclass(frozen=True)
class Sheet:
    size: str
    scale: float
    views: tuple[SheetView, ...]


def place_in_views(notes: Sequence[Note], geometry: Geometry, views: Sequence[View]) -> list[list[Placed]]:
    """Puts each note in the view of its annotation plane or, lacking that, the best one that suits."""
    shares: list[list[Note]] = [[] for _ in views]
    # Dimensions have the least freedom, so they take their places first.
    for note in sorted(notes, key=lambda note: (not note.span, not note.target, _width(note))):
        own = [i for i, view in enumerate(views) if note.plane and same_direction(note.plane, view.normal)]
        for indices in (own, range(len(views))):
            ranks = {i: rank for i in indices if (rank := rank_from(note, geometry, views[i].normal)) is not None}
            if ranks:
                shares[min(ranks, key=ranks.__getitem__)].append(note)
                break
    return [_place(share, geometry, view) for share, view in zip(shares, views, strict=True)]


def _place(notes: list[Note], geometry: Geometry, view: View) -> list[Placed]:
    placer, placed = Placer(geometry, view), []
    centres = [centre_lines(note, geometry, view) for note in notes]
    for line in (line for lines in centres for line in lines):
        placer.obstacles.add_axis(line)
    for note in notes:
        placer.reserve(note)
    for note, lines in zip(notes, centres, strict=True):
        if found := placer.place(note):
            placer.keep(found)
            found.strokes[note.keys[0]].thin += [dash for line in lines for dash in chain(*line)]
            placed.append(found)
    return placed


def _width(note: Note) -> float:
    """Narrow dimensions go nearest to the part, so that extension lines do not cross them."""
    return note.exact[1].value if note.exact else note.feature.members[0].size or 0.0


def plan_sheet(notes: Sequence[Note], geometry: Geometry, remarks: float = 0.0) -> Sheet:
    """`remarks` is the height to keep free above the title block."""
    assign_planes(notes, geometry)
    axes, extents = _drawing_axes(geometry)
    views = _views(notes, axes)
    wanted = next((s for s in _SCALES if s * max(extents) <= 170 + 2 * len(notes)), _SCALES[-1])
    smaller = _SCALES[_SCALES.index(wanted) + 1 :]
    legible = [wanted, *(scale for scale in smaller if scale * max(extents) >= 60)]
    attempts = [(wanted, "A4"), *((scale, size) for size in list(SHEETS)[1:] for scale in legible)]
    attempts += [(scale, "A0") for scale in smaller]
    measured: dict[float, tuple[list[SheetView], list[Box]]] = {}
    for scale, size in attempts:
        if scale not in measured:
            measured[scale] = _measure(notes, geometry, views, scale)
        scaled, boxes = measured[scale]
        centres, fits = _arrange([view.name for view in scaled], boxes, size, remarks)
        if fits:
            break
    return Sheet(size, scale, tuple(replace(view, centre=at) for view, at in zip(scaled, centres, strict=True)))


def _drawing_axes(geometry: Geometry) -> tuple[Axes, list[float]]:
    """The part's axes, with a tall and slender part laid on its side as it lies in a lathe."""
    x, y, z = geometry.axes
    extents = [float(np.ptp(geometry.cloud @ np.array(axis))) for axis in (x, y, z)]
    return ((z, y, mul(x, -1)) if extents[2] > 1.8 * max(extents[:2]) else (x, y, z)), extents


def _views(notes: Sequence[Note], axes: Axes) -> dict[str, View]:
    standard = standard_normals(axes)
    names = {"Front"}
    oblique: list[Vec] = []
    for plane in filter(None, (note.plane for note in notes)):
        name = next((name for name, normal in standard.items() if same_direction(plane, normal)), None)
        if name:
            names.add(name)
        elif not any(same_direction(plane, other) for other in oblique):
            oblique.append(plane)
    if "Rear" in names:
        names.add("Left")
    if len(names) == 1:
        names.add("Top")
    views = {name: View.facing(normal, axes) for name, normal in standard.items() if name in names}
    return views | {f"Auxiliary{n}": View.facing(normal, axes) for n, normal in enumerate(oblique, 1)}


def _measure(
    notes: Sequence[Note], geometry: Geometry, views: dict[str, View], scale: float
) -> tuple[list[SheetView], list[Box]]:
    """The views at a scale, and the paper that each takes with its notes, about its own centre."""
    scaled = [replace(view, scale=scale) for view in views.values()]
    found, boxes = [], []
    for name, view, placed in zip(views, scaled, place_in_views(notes, geometry, scaled), strict=True):
        part = view.box(geometry.cloud)
        drawn = [corner for note in placed for strokes in note.strokes.values() for corner in strokes.box.corners]
        boxes.append(Box.around(part.corners + drawn).moved(-part.centre))
        found.append(SheetView(name, view, hidden_lines=any(note.hidden for note in placed)))
    return found, boxes


def _arrange(names: list[str], boxes: list[Box], size: str, remarks: float) -> tuple[list[complex], bool]:
    """The views' centres on a sheet, in line with each other, and whether they fit on it."""
    oblique = [name for name in names if name not in _CELLS]
    cells = [_CELLS.get(name) or (3 + oblique.index(name) // 2, -(oblique.index(name) % 2)) for name in names]
    width, height = SHEETS[size]
    paper = Box(0, 0, width, height).grown(-BORDER - _GAP / 2)
    title = Box(width - BORDER - TITLE_BLOCK[0], 0, width, BORDER + TITLE_BLOCK[1] + remarks + _GAP / 2)
    for gap in (2.5 * _GAP, _GAP):
        xs = _lanes([c[0] for c in cells], [(box.left, box.right) for box in boxes], gap)
        ys = _lanes([c[1] for c in cells], [(box.bottom, box.top) for box in boxes], gap)
        centres = [complex(xs[column], ys[row]) for column, row in cells]
        laid = [box.moved(centre) for box, centre in zip(boxes, centres, strict=True)]
        whole = Box.around(corner for box in laid for corner in box.corners)
        above = Box(paper.left, title.top, paper.right, paper.top).centre - whole.centre
        top = complex(above.real, paper.top - whole.top)
        beside = Box(paper.left, paper.bottom, title.left, paper.top).centre - whole.centre
        for shift in (above, top, beside, complex(paper.left - whole.left, top.imag)):
            inside = whole.moved(shift).grown(-1e-6)
            within = paper.left <= inside.left and inside.right <= paper.right
            within = within and paper.bottom <= inside.bottom and inside.top <= paper.top
            if within and not any(box.moved(shift).overlaps(title) for box in laid):
                return [centre + shift for centre in centres], True
    return [centre + above for centre in centres], False


def _lanes(indices: list[int], extents: list[tuple[float, float]], gap: float) -> dict[int, float]:
    """Where the centre of each column or row goes."""
    lanes, edge = {}, 0.0
    for lane in sorted(set(indices)):
        own = [extent for index, extent in zip(indices, extents, strict=True) if index == lane]
        lanes[lane] = edge - min(low for low, _ in own)
        edge = lanes[lane] + max(high for _, high in own) + gap
    return lanes
