"""All that we ask of a B-Rep kernel. FreeCAD's `Part` and pythonocc both serve it.

A call that fails, as at a singular point, raises RuntimeError.
"""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Protocol

from ..model.faces import Face
from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import Vec


class RawEdge(Protocol):
    """An edge, as a kernel gives it."""

    @property
    def key(self) -> int:
        """A hash that is equal for the same edge, and seldom for another."""

    def same(self, other: Any) -> bool: ...

    def turn(self) -> float | None:
        """The angle of a circular arc in radians, 0 for a line, and None for any other curve."""

    def points(self, count: int) -> list[Vec]:
        """Evenly spaced points along the edge, from end to end."""


class RawFace(Protocol):
    """A face, as a kernel gives it. `u` and `v` are the parameters of its surface."""

    @property
    def range(self) -> tuple[float, float, float, float]:
        """The lowest and highest u, then v."""

    @property
    def periods(self) -> tuple[float, float]:
        """The periods of u and v; 0 for one that is not periodic."""

    def exact(self) -> Face | None:
        """Its plane, cylinder, cone, sphere or torus, whichever side the material is on."""

    def poles(self) -> tuple[int, int] | None:
        """The number of a spline's control points in u and v; None for another surface."""

    def point(self, u: float, v: float) -> Vec: ...

    def at(self, u: float, v: float) -> Spot: ...

    def parameters(self, point: Vec) -> tuple[float, float]:
        """The u and v of the nearest point of the unbounded surface."""

    def has(self, u: float, v: float) -> bool:
        """Whether this place is within the face's edges, or on one."""

    def closest(self, point: Vec) -> Vec: ...

    def area(self) -> float: ...

    def centroid(self) -> Vec: ...

    def box(self) -> tuple[Vec, Vec]: ...

    def corners(self) -> list[Vec]: ...

    def edges(self) -> list[RawEdge]:
        """Its edges, without the degenerate ones."""

    def mesh(self, deflection: float) -> Array: ...  # triangles by corners by coordinates
    def triangles(self, deflection: float) -> Array:
        """A coarser mesh than `mesh`, which gives a small circle as many triangles as a large one."""


class Kernel(Protocol):
    """The operations of a B-Rep kernel on whole shapes. A shape is the kernel's own object."""

    def faces(self, shape: Any) -> Sequence[RawFace]: ...

    def face_count(self, shape: Any) -> int: ...

    def box(self, shape: Any) -> tuple[Vec, Vec]: ...

    def triangles(self, shape: Any, deflection: float) -> Array: ...

    def solids(self, shape: Any) -> list[Any]: ...

    def compound(self, shapes: Sequence[Any]) -> Any: ...

    def motion(self, shape: Any) -> Array:
        """The shape's placement, as a 3 × 4 matrix."""

    def twins(self, a: Any, b: Any) -> bool:
        """Whether `a` and `b` are two placements of one shape."""

    def moved(self, shape: Any, motion: Array) -> Any:
        """A copy of the shape, moved on by a 3 × 4 matrix."""

    def common(self, a: Any, b: Any) -> Any:
        """What lies within both."""

    def volume(self, shape: Any) -> float: ...

    def distance(self, a: Any, b: Any) -> float: ...

    def to_text(self, shape: Any) -> str:
        """The shape as BREP text, without a mesh."""

    def from_text(self, text: str) -> Any | None: ...

    def read_step(self, path: Path) -> Any | None: ...

    def write_step(self, shape: Any, path: Path) -> None:
        """Writes the shape as one product, in the coordinates in which it is placed."""


def kernel_of(shape: Any) -> Kernel:
    return _kernel(type(shape).__module__.startswith("OCC."))


def installed() -> Kernel:
    """The kernel at hand: FreeCAD's when we run inside it, and otherwise pythonocc's."""
    return _kernel("FreeCAD" not in sys.modules)


def _kernel(pythonocc: bool) -> Kernel:
    if pythonocc:
        from .occ_kernel import KERNEL
    else:
        from .freecad_kernel import KERNEL  # type: ignore[assignment]
    return KERNEL
