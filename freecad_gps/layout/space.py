"""Lays a part's callouts out in 3D, each on its annotation plane."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..model.geometry import Geometry
from ..satt.space import Array
from ..satt.vectors import Vec, unit
from .notes import Note
from .placing import Placed, Placer
from .planes import assign_planes
from .strokes import HEIGHT, Box, Path
from .view import View

_TEXT_SHARE = 0.07  # the height of the lettering, in radii of the part
_ISOMETRIC = unit((1.0, -1.0, 1.0))
_COVERS_A_NOTE, _COVERS_THE_PART = 300.0, 120.0
_SIDES = np.exp(-1j * np.pi * np.arange(6) / 6)


def lay_out_in_space(notes: Sequence[Note], geometry: Geometry, radius: float) -> list[Placed]:
    """Notes on different planes also keep clear of each other as the usual isometric view shows them."""
    assign_planes(notes, geometry)
    scale = HEIGHT / (_TEXT_SHARE * radius)
    onlooker = _Onlooker(geometry, scale)
    placers: dict[Vec, Placer] = {}
    placed = []
    for note in notes:
        if note.plane is None:
            continue
        key = (round(note.plane[0], 4), round(note.plane[1], 4), round(note.plane[2], 4))
        if key not in placers:
            placers[key] = Placer(geometry, View.facing(note.plane, geometry.axes, scale), pinned=True)
        placer = placers[key]
        if found := placer.place(note, partial(onlooker.penalty, placer.view)):
            onlooker.add(found)
            placed.append(found)
    return placed


class _Onlooker:
    """Keeps what covers the screen, each as its extents in six directions."""

    def __init__(self, geometry: Geometry, scale: float) -> None:
        self._view = View.facing(_ISOMETRIC, geometry.axes, scale)
        seen = geometry.cloud @ (np.array(self._view.right) + 1j * np.array(self._view.up)) * scale
        reach = (seen[:, None] * _SIDES).real
        self._low, self._high = reach.min(axis=0)[None], reach.max(axis=0)[None]

    def _extents(self, view: View, box: Box, depth: float) -> tuple[Array, Array]:
        corners: Path = [self._view.paper(view.lifted(corner, depth)) for corner in box.corners]
        reach = (np.array(corners)[:, None] * _SIDES).real
        return reach.min(axis=0), reach.max(axis=0)

    def penalty(self, view: View, box: Box, depth: float) -> float:
        low, high = self._extents(view, box, depth)
        covered = ((self._low < high) & (self._high > low)).all(axis=1)
        return float(_COVERS_THE_PART * covered[0] + _COVERS_A_NOTE * covered[1:].sum())

    def add(self, placed: Placed) -> None:
        box = Box.around(corner for box in placed.boxes.values() for corner in box.corners)
        low, high = self._extents(placed.view, box.grown(HEIGHT / 2), placed.depth)
        self._low, self._high = np.vstack([self._low, low]), np.vstack([self._high, high])
