"""What drawing a callout needs to know of the solid, beyond its faces' surfaces."""

from collections.abc import Callable, Collection, Hashable, Sequence
from typing import Any, NamedTuple, Protocol

from ..satt.space import Array
from ..satt.vectors import Vec
from .faces import Face


class Spot(NamedTuple):
    """A point of a face, with the outward normal there."""

    point: Vec
    normal: Vec


class EdgePoint(NamedTuple):
    """A point of an edge, with the outward normals of its two faces there."""

    point: Vec
    normals: tuple[Vec, Vec]
    at_an_end: bool


class Section(NamedTuple):
    cloud: Array
    loops: list[list[Vec]]  # around the cut faces and their holes
    failed: bool = False  # the kernel cannot make this cut, so no view can show it


class Round(NamedTuple):
    face: Face
    faces: tuple[str, ...]
    radius: float  # the largest
    ends: tuple[Spot, Spot]  # on its edges, the first and the last along its axis


class Piece(NamedTuple):
    """One solid of a shape."""

    shape: Any
    faces: tuple[str, ...]
    motion: Array  # three rows of four, which take its own coordinates to the shape's
    twin: int  # the index of the first piece that is this solid, maybe in another place


class Sightlines(Protocol):
    """What a drawing shows, to a few micrometres. `towards` and `cut` are those of `Geometry.visible`."""

    @property
    def shows(self) -> Callable[[Spot, Vec, float | None], bool]:
        """Whether a spot can be seen."""

    def behind_its_like(self, spot: Spot, towards: Vec, cut: float | None, own: Collection[str]) -> bool:
        """Whether a face in front of a spot of an outline, and not one of `own`, is drawn as the same line."""

    def is_blank(self, spot: Spot, towards: Vec, cut: float | None) -> bool:
        """Whether no visible line covers a hidden outline at a spot."""

    def is_sharp(self, spot: Spot) -> bool:
        """Whether another face meets a spot's at an angle there. A smooth edge is not drawn."""


class Geometry(Hashable, Protocol):
    @property
    def cloud(self) -> Array:
        """Points, one a row, that outline the part from any side."""

    @property
    def axes(self) -> tuple[Vec, Vec, Vec]:
        """The part's own three directions: X, Y and Z, unless it was modelled askew."""

    @property
    def faces(self) -> Collection[str]:
        """The names of all its faces."""

    def face(self, name: str) -> Face:
        """A face's surface."""

    def outline(self, face: str) -> Sequence[Vec]:
        """Points along the face's edges, which are quicker to get than its `rim`."""

    def fingerprint(self, face: str, origin: Vec) -> object:
        """Equal for a face of another shape that is unchanged, as seen from its own `origin`."""

    def extents(self, face: str, origin: Vec) -> object:
        """Likewise, but also equal for a plane whose holes have changed."""

    def mouth(self, face: str, towards: Vec) -> Vec | None:
        """For a whole cylinder along a direction, the centre of its end on that side."""

    def inside(self, face: str) -> Sequence[Spot]:
        """Spots within the face, the one furthest from its edges first."""

    def rim(self, face: str) -> Sequence[Spot]:
        """Spots along the face's edges."""

    @property
    def wires(self) -> Sequence[Sequence[Vec]]:
        """Points along each edge."""

    def border(self, faces: Collection[str]) -> list[list[Spot]]:
        """Spots along each edge at which these faces meet others."""

    def edge_between(self, one: tuple[str, ...], other: tuple[str, ...]) -> Sequence[EdgePoint]:
        """Points along the edges that two sets of faces share."""

    def spot(self, face: str, point: Vec) -> Spot | None:
        """The spot of the face's surface nearest to a point, if it is within the face's edges."""

    def visible(self, spot: Spot, towards: Vec, cut: float | None = None) -> bool:
        """Whether no material lies between a spot and a viewer far away in the direction `towards`.

        With `cut`, all that lies further than that in this direction is taken away.
        """

    @property
    def sightlines(self) -> Sightlines:
        """Exact, where `visible` goes by the mesh."""

    @property
    def triangles(self) -> Array:
        """A coarse mesh of the part, three corners a row."""

    def section(self, towards: Vec, cut: float) -> Section:
        """What such a cut leaves of the part."""

    def faces_on(self, surface: Face) -> Sequence[str]:
        """The faces that lie on a plane or a cylinder."""

    @property
    def rounds(self) -> Sequence[Round]:
        """The holes, pins, cones and balls that go at least half round."""
