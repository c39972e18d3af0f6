"""What all the ways of showing a feature share: finding spots of it that can be seen."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice

import numpy as np

from ..model.faces import Face, Surface
from ..model.geometry import Geometry, Spot
from ..satt.vectors import Vec, add, dot, sub
from . import routes
from .notes import Note
from .routes import Room, Route
from .strokes import Path, along
from .view import View

EDGE_ON = 1e-3  # radians
_IN_PLANE = 1e-3  # millimetres
# How unwelcome each way of showing a feature is.
CLEAR, UNUSUAL, HIDDEN = 0, 2, 5
DIAGONALS = [cmath.rect(1, math.radians(angle)) for angle in (60, 120, -60, -120, 30, 150, -30, -150)]


Maker = Callable[[Room], Iterable[Route]]


@dataclass
class Sight:
    """One way to show one member."""

    rank: int
    tips: Path  # points of the member, as seen
    makers: list[Maker] = field(default_factory=list)
    member: int = 0

    def routes(self, room: Room) -> Iterator[Route]:
        return (route for make in self.makers for route in make(room))


class Eye:
    """On a page any visible point of a face may take the leader. In 3D (`pinned`) the annotation plane
    goes through the hook, and nothing is hidden, as the part can be turned.
    """

    def __init__(self, geometry: Geometry, view: View, pinned: bool = False) -> None:
        self.geometry, self.view, self.pinned = geometry, view, pinned

    def _left(self, spots: Iterable[Spot]) -> list[Spot]:
        """The spots that a section does not cut away."""
        view = self.view
        return list(spots) if view.cut is None else [s for s in spots if view.depth(s.point) <= view.cut + _IN_PLANE]

    def _is_visible(self, spot: Spot) -> bool:
        view = self.view
        return self.pinned or (bool(self._left([spot])) and self.geometry.visible(spot, view.normal, view.cut))

    def _seen(self, spots: list[Spot], most: int | None = None) -> tuple[list[Spot], int]:
        """The spots that can be seen or, if there is none, those that the view draws as hidden."""
        seen = list(islice(filter(self._is_visible, spots), most))
        return (seen, CLEAR) if seen else (self._left(spots)[:most] if self.view.to_hidden else [], HIDDEN)

    def _seen_edge_on(self, note: Note, faces: tuple[str, ...], most: int) -> tuple[list[Spot], int]:
        """Likewise for a plane, of which only a strip along an edge may show, as in a groove."""
        inside = self._spots(note, faces, 49)
        spots, rank = self._seen(inside, most)
        if rank == HIDDEN and inside:
            rim, points = self._rim(faces), np.array([spot.point for spot in inside])
            rim = rim[:: len(rim) // 50 + 1]
            nearest = (inside[int(np.linalg.norm(points - edge.point, axis=1).argmin())] for edge in rim)
            near = [
                Spot(add(a.point, sub(b.point, a.point), 0.25), a.normal) for a, b in zip(rim, nearest, strict=True)
            ]
            seen = (
                spot for spot in filter(self._is_visible, near) if any(self.geometry.spot(n, spot.point) for n in faces)
            )
            if found := list(islice(seen, most)):
                return found, CLEAR
        return spots, rank

    def _is_cut_open(self, face: Face) -> bool:
        """Whether the view is a section through the face's axis or centre."""
        return self.view.cut is not None and abs(self.view.depth(face.point) - self.view.cut) <= _IN_PLANE

    def _unmistakable(self, note: Note, spots: list[Spot]) -> list[Spot]:
        """Leaves out the spots of an outline at which another plane is drawn as the same line."""
        if self.pinned:
            return spots
        kept = []
        for spot in spots:
            way = self.view.flat(spot.normal) * 1j
            at = along(self.view.paper(spot.point), way)
            rivals = self.geometry.faces_on(Face(Surface.PLANE, *spot))
            rims = (self._rim([name]) for name in rivals if name not in note.feature.faces)
            traces = ([along(self.view.paper(edge.point), way) for edge in rim] for rim in rims if rim)
            if not any(min(trace) - 0.1 < at < max(trace) + 0.1 for trace in traces):
                kept.append(spot)
        return kept

    def _hook(self, note: Note, faces: Iterable[str]) -> list[Spot]:
        spot = self.geometry.spot(note.face, note.anchor) if note.anchor and note.face in faces else None
        return [spot] if spot else []

    def _spots(self, note: Note, faces: tuple[str, ...], count: int) -> list[Spot]:
        """Spots for a leader to end on, the hook first."""
        hook = self._hook(note, faces)
        if self.pinned:
            return hook or self._in_the_plane(note, faces) or self._nearest_to_the_plane(note, faces[0])
        return self._left(hook) + [spot for face in faces for spot in self._left(self.geometry.inside(face))[:count]]

    def _in_the_plane(self, note: Note, faces: tuple[str, ...]) -> list[Spot]:
        """A spot of another member in the annotation plane, if that meets it."""
        if note.anchor is None:
            return []
        view, depth = self.view, self.view.depth(note.anchor)
        points = ((n, view.lifted(view.paper(s.point), depth)) for n in faces for s in self.geometry.inside(n)[:5])
        spots = filter(None, (self.geometry.spot(name, point) for name, point in points))
        return list(islice((spot for spot in spots if abs(view.depth(spot.point) - depth) < _IN_PLANE), 1))

    def _nearest_to_the_plane(self, note: Note, face: str) -> list[Spot]:
        spots, depth = self.geometry.inside(face), self.view.depth
        if note.anchor is None or face == note.face:
            return list(spots[:1])
        level = depth(note.anchor)
        return [min(spots, key=lambda spot: round(abs(depth(spot.point) - level), 6))]

    def _rim(self, faces: Iterable[str]) -> list[Spot]:
        return self._left(spot for face in faces for spot in self.geometry.rim(face))

    def _line(self, faces: Iterable[str], seen: Iterable[Spot]) -> Path:
        """Points of the line that a plane is drawn as. Its ends are left out where they are hidden."""
        view, seen, rim = self.view, list(seen), self._rim(faces)
        if not self.pinned and seen and self._is_visible(seen[0]):
            way, ends = view.flat(seen[0].normal) * 1j, list[Spot]()
            rim.sort(key=lambda spot: (round(along(view.flat(spot.point), way), 6), view.depth(spot.point)))
            for spots in (rim, reversed(rim)):
                ends += islice(
                    (spot for spot in spots if view.frames(view.paper(spot.point)) and self._is_visible(spot)), 1
                )
            rim = ends + [spot for spot in seen if view.frames(view.paper(spot.point))] or seen
        return [view.paper(spot.point) for spot in rim or seen]

    def _is_edge_on(self, normal: Vec) -> bool:
        return abs(dot(normal, self.view.normal)) < EDGE_ON

    def _spoke(self, spot: Spot, direction: complex, cost: float, end: str = "arrow") -> Maker:
        tip, depth = self.view.paper(spot.point), self.view.depth(spot.point)
        return partial(routes.spokes, tip, direction / abs(direction), depth, cost=cost, end=end)
