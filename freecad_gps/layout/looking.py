"""What all the ways of showing a feature share: finding spots of it that can be seen."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial

from ..model.geometry import Geometry, Spot
from ..satt.vectors import Vec, dot
from . import routes
from .notes import Note
from .routes import Route
from .strokes import Box, Path
from .view import View

EDGE_ON = 1e-3  # radians
# How unwelcome each way of showing a feature is.
CLEAR, UNUSUAL, HIDDEN = 0, 2, 5
DIAGONALS = [cmath.rect(1, math.radians(angle)) for angle in (60, 120, -60, -120, 30, 150, -30, -150)]


@dataclass
class Sight:
    """One way to show one member."""

    rank: int
    tips: Path  # points of the member, as seen
    makers: list[Callable[[Box], Iterable[Route]]] = field(default_factory=list)
    member: int = 0

    def routes(self, part: Box) -> Iterator[Route]:
        return (replace(route, member=self.member) for make in self.makers for route in make(part))


class Eye:
    """On a page any visible point of a face may take the leader. In 3D (`pinned`) the annotation plane
    goes through the hook, and nothing is hidden, as the part can be turned.
    """

    def __init__(self, geometry: Geometry, view: View, pinned: bool = False) -> None:
        self.geometry, self.view, self.pinned = geometry, view, pinned

    def _seen(self, spots: list[Spot]) -> tuple[list[Spot], int]:
        """The spots that can be seen or, if there is none, all of them as hidden."""
        seen = spots if self.pinned else [spot for spot in spots if self.geometry.visible(spot, self.view.normal)]
        return (seen, CLEAR) if seen else (spots, HIDDEN)

    def _hook(self, note: Note, faces: Iterable[str]) -> list[Spot]:
        spot = self.geometry.spot(note.face, note.anchor) if note.anchor and note.face in faces else None
        return [spot] if spot else []

    def _spots(self, note: Note, faces: tuple[str, ...], count: int) -> list[Spot]:
        """Spots for a leader to end on, the hook first."""
        hook = self._hook(note, faces)
        if self.pinned:
            return hook or list(self.geometry.inside(faces[0])[:1])
        return hook + [spot for face in faces for spot in self.geometry.inside(face)[:count]]

    def _rim(self, faces: Iterable[str]) -> list[Spot]:
        return [spot for face in faces for spot in self.geometry.rim(face)]

    def _is_edge_on(self, normal: Vec) -> bool:
        return abs(dot(normal, self.view.normal)) < EDGE_ON

    def _spoke(
        self, spot: Spot, direction: complex, cost: float, end: str = "arrow"
    ) -> Callable[[Box], Iterable[Route]]:
        tip, depth = self.view.paper(spot.point), self.view.depth(spot.point)
        return partial(routes.spokes, tip, direction / abs(direction), depth, cost=cost, end=end)
