"""Lays a part's callouts out in 3D, each on its annotation plane."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..model.callouts import Datum, Indication, Size, Tolerance
from ..model.geometry import Geometry
from ..satt.scale import Scale
from ..satt.space import Array
from ..satt.vectors import Vec, add, unit
from .font import lettering
from .indicators import boxed_indicator, frame_indicators, size_indicator
from .notes import Key, Note, key_of
from .placing import Placed, Placer
from .planes import assign_planes
from .strokes import HEIGHT, Box, Path, Strokes, circle
from .view import View, standard_normals

_TEXT_SHARE = 0.07  # the height of the lettering, in radii of the part
_DRIFT = 0.2  # by how much it may be off before all is laid out anew
_ISOMETRIC = unit((1.0, -1.0, 1.0))
_COVERS_A_NOTE, _COVERS_THE_PART = 300.0, 120.0
_SIDES = np.exp(-1j * np.pi * np.arange(6) / 6)


class SpaceLayout:
    """A part's notes in 3D. A note that has not changed keeps its place, and is not worked out again.

    Notes on different planes also keep clear of each other as the usual isometric view shows them.
    """

    def __init__(self) -> None:
        self._bounds: Scale | None = None
        self._scale = 0.0
        self._kept: dict[object, Placed] = {}

    def update(self, notes: Sequence[Note], geometry: Geometry, bounds: Scale) -> list[tuple[Note, Placed]]:
        self._follow_size(geometry, bounds)
        marks = [_fingerprint(note, geometry) for note in notes]
        self._kept = {mark: self._kept[mark] for mark in marks if mark in self._kept}
        if new := [(mark, note) for mark, note in zip(marks, notes, strict=True) if mark not in self._kept]:
            self._add(new, geometry)
        return [(note, self._kept[mark]) for mark, note in zip(marks, notes, strict=True) if mark in self._kept]

    def _follow_size(self, geometry: Geometry, bounds: Scale) -> None:
        """Starts again if the lettering no longer suits the part, and drops what the part has grown over."""
        wanted = HEIGHT / (_TEXT_SHARE * bounds.radius)
        if abs(self._scale / wanted - 1) > _DRIFT:
            self._scale, self._kept = wanted, {}
        elif bounds != self._bounds:
            parts = {view: view.box(geometry.cloud) for view in {placed.view for placed in self._kept.values()}}
            self._kept = {mark: p for mark, p in self._kept.items() if not p.box.overlaps(parts[p.view])}
        self._bounds = bounds

    def _add(self, new: list[tuple[object, Note]], geometry: Geometry) -> None:
        assign_planes([note for _, note in new], geometry, [placed.view.normal for placed in self._kept.values()])
        onlooker = _Onlooker(geometry, self._scale)
        placers: dict[tuple[float, ...], Placer] = {}

        def placer_for(normal: Vec) -> Placer:
            key = tuple(round(x, 4) for x in normal)
            if key not in placers:
                placers[key] = Placer(geometry, View.facing(normal, geometry.axes, self._scale), pinned=True)
            return placers[key]

        for placed in self._kept.values():
            placer_for(placed.view.normal).keep(placed)
            onlooker.add(placed)
        for _, note in new:
            if note.plane:
                placer_for(note.plane).reserve(note)
        for mark, note in sorted(new, key=lambda item: item[1].offset is None):
            placer = placer_for(note.plane) if note.plane else None
            if placer and note.offset and note.anchor:
                found = placer.place_at(note, placer.view.paper(add(note.anchor, note.offset)))
            else:
                found = placer.place(note, partial(onlooker.penalty, placer.view)) if placer else None
            if placer and found:
                placer.keep(found)
                onlooker.add(found)
                self._kept[mark] = found

    def remarks(self, column: dict[Key, Strokes], geometry: Geometry) -> dict[Key, Placed]:
        """Puts the part's general tolerance and notes in its front plane, below all else that the usual view shows."""
        view = View.facing(standard_normals(geometry.axes)["Front"], geometry.axes, self._scale)
        part, depth = view.box(geometry.cloud), float((geometry.cloud @ np.array(view.normal)).max())
        corners = [p.view.lifted(corner, p.depth) for p in self._kept.values() for corner in p.box.corners]
        slid = (add(c, _ISOMETRIC, (depth - view.depth(c)) / view.depth(_ISOMETRIC)) for c in corners)
        at = complex(part.left, min([part.bottom, *(view.paper(point).imag for point in slid)]) - HEIGHT)
        width = max(strokes.box.right for strokes in column.values())
        placed = {}
        for key, strokes in column.items():
            front, behind = Strokes().add(strokes, at), Strokes().add(strokes.mirrored(), at + width)
            placed[key] = Placed(view, depth, {key: front}, {key: front.box}, {key: behind})
        return placed

    def stranded(self, callout: Indication, geometry: Geometry, bounds: Scale) -> Placed:
        """A callout that has lost its face, beside a question mark where its leader used to end."""
        view = View.facing(callout.plane or _ISOMETRIC, geometry.axes, self._scale)
        anchor = callout.anchor or bounds.centre
        tip, key = view.paper(anchor), key_of(callout)
        away = tip - view.paper(bounds.centre) or 1j
        at = view.paper(bounds.centre) + away / abs(away) * 1.2 * bounds.radius * self._scale
        if isinstance(callout, Tolerance):
            indicator = frame_indicators([callout.frame])[0]
        else:
            indicator = (
                size_indicator(callout.text)
                if isinstance(callout, Size)
                else boxed_indicator(callout.id if isinstance(callout, Datum) else "?")
            )
        corner = at + complex(0 if away.real > 0 else -indicator.width, indicator.height / 2)
        mark, width = lettering("?")
        ring = Strokes([circle(tip, HEIGHT)], [[tip + away / abs(away) * HEIGHT, at]])
        ring.add(mark, tip - complex(width, HEIGHT) / 2)
        box = Box(0, -indicator.height, indicator.width, 0).moved(corner)
        behind = Strokes().add(ring).add(indicator.strokes.mirrored(), corner + indicator.width)
        return Placed(
            view, view.depth(anchor), {key: ring.add(indicator.strokes, corner)}, {key: box}, {key: behind}, lost=True
        )


def _fingerprint(note: Note, geometry: Geometry) -> object:
    """All that a note's picture depends on. Face names are not among it, as edits renumber them."""
    texts = tuple(
        c.frame if isinstance(c, Tolerance) else c.text if isinstance(c, Size) else len(c.targets)
        for c in note.callouts
    )
    faces = frozenset(map(geometry.fingerprint, note.feature.faces))
    return (
        tuple(note.keys),
        texts,
        faces,
        note.feature.derived,
        note.anchor,
        note.plane,
        note.offset,
        note.counted,
        note.exact and note.exact[1].text(),
        note.numbers,
        note.scope,
        note.target and replace(note.target[1], face=""),
    )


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
        low, high = self._extents(placed.view, placed.box.grown(HEIGHT / 2), placed.depth)
        self._low, self._high = np.vstack([self._low, low]), np.vstack([self._high, high])
