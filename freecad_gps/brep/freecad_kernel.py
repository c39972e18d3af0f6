"""Implements the `Kernel` protocol with FreeCAD's `Part` module."""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import MeshPart
import numpy as np
import Part
from FreeCAD import Matrix, Placement, Vector

from ..model.faces import Face, Surface
from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import ZERO, Vec, mul
from .kernel import RawEdge, RawFace
from .region import Region

_MANY_HOLES = 50
_OUTLINES = {8: 2e-4, 40: 5e-7}  # after so many slow tests, an outline that is true to this share of the face
_PLANE = Face(Surface.PLANE, ZERO)


def _vec(vector: Any) -> Vec:
    """Unpacking one takes several times as long."""
    return vector[0], vector[1], vector[2]


def _box(shape: Any) -> tuple[Vec, Vec]:
    box = shape.BoundBox
    return (box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)


class _Edge:
    def __init__(self, edge: Any) -> None:
        self._edge, self.key = edge, edge.hashCode()

    def same(self, other: "_Edge") -> bool:
        return bool(self._edge.isSame(other._edge))

    def turn(self) -> float | None:
        with suppress(TypeError):  # FreeCAD has no class for some kinds of curve
            curve = self._edge.Curve
            if isinstance(curve, Part.Circle):
                return float(self._edge.LastParameter - self._edge.FirstParameter)
            if isinstance(curve, Part.Line):
                return 0.0
        return None

    def points(self, count: int) -> list[Vec]:
        return [_vec(point) for point in self._edge.discretize(Number=count)]


class _Face:
    def __init__(self, face: Any) -> None:
        self._face, self._sense, self._asked = face, 0.0, 0
        self._region: Region | None = None

    @cached_property
    def _surface(self) -> Any:
        return self._face.Surface

    @cached_property
    def range(self) -> tuple[float, float, float, float]:
        u0, u1, v0, v1 = self._face.ParameterRange
        return u0, u1, v0, v1

    @cached_property
    def periods(self) -> tuple[float, float]:
        surface = self._surface
        return surface.UPeriod() if surface.isUPeriodic() else 0.0, surface.VPeriod() if surface.isVPeriodic() else 0.0

    def exact(self) -> Face | None:
        surface = self._surface
        if isinstance(surface, Part.Plane):
            return _PLANE
        if isinstance(surface, Part.Cylinder):
            return Face(Surface.CYLINDER, _vec(surface.Center), _vec(surface.Axis), surface.Radius)
        if isinstance(surface, Part.Cone):
            return Face(
                Surface.CONE, _vec(surface.Apex), _vec(surface.Axis), None, abs(math.degrees(surface.SemiAngle))
            )
        if isinstance(surface, Part.Sphere):
            return Face(Surface.SPHERE, _vec(surface.Center), radius=surface.Radius)
        if isinstance(surface, Part.Toroid):
            return Face(Surface.REVOLUTION, _vec(surface.Center), _vec(surface.Axis), surface.MinorRadius)
        return None

    def poles(self) -> tuple[int, int] | None:
        return (self._surface.NbUPoles, self._surface.NbVPoles) if hasattr(self._surface, "NbUPoles") else None

    @cached_property
    def _is_spline(self) -> bool:
        return isinstance(self._surface, Part.BSplineSurface)

    def point(self, u: float, v: float) -> Vec:
        return _vec(self._face.valueAt(u, v))

    def at(self, u: float, v: float) -> Spot:
        """A spline is sampled hundreds of times, and its surface answers twenty times as fast as its face."""
        if self._is_spline:
            normal = self._surface.normal(u, v)
            self._sense = self._sense or math.copysign(1, normal.dot(self._face.normalAt(u, v)))
            return Spot(_vec(self._surface.value(u, v)), mul(_vec(normal), self._sense))
        return Spot(_vec(self._face.valueAt(u, v)), _vec(self._face.normalAt(u, v)))

    def parameters(self, point: Vec) -> tuple[float, float]:
        u, v = self._surface.parameter(Vector(*point))
        return u, v

    def has(self, u: float, v: float) -> bool:
        """The kernel goes through all the edges for each point. So a face that is often asked keeps its outline."""
        if self._region and (known := self._region.holds(u, v)) is not None:
            return known
        self._asked += 1
        if self._asked in _OUTLINES:
            with suppress(RuntimeError, TypeError, ValueError):  # an edge that has no points
                self._region = self._outlined(_OUTLINES[self._asked])
        return bool(self._face.isPartOfDomain(u, v))

    def _outlined(self, share: float) -> Region:
        face, surface, (u0, u1, v0, v1) = self._face, self._surface, self.range
        stretch = surface.Radius if isinstance(surface, Part.Cylinder) else 1.0
        fine = ((u1 - u0) * stretch + v1 - v0) * share
        if isinstance(surface, Part.Plane):
            paths = [[surface.parameter(point) for point in edge.discretize(Deflection=fine)] for edge in face.Edges]
        else:
            curves = map(face.curveOnSurface, face.Edges)
            points = (own.discretize(Deflection=fine / max(stretch, 1), First=a, Last=b) for own, a, b in curves)
            paths = [[(point.x, point.y) for point in own] for own in points]
        return Region(paths, stretch, 3 * fine + face.getTolerance(1))

    def closest(self, point: Vec) -> Vec:
        return _vec(self._face.distToShape(Part.Vertex(Vector(*point)))[1][0][0])

    def area(self) -> float:
        return float(self._face.Area)

    def centroid(self) -> Vec:
        return _vec(self._face.CenterOfMass)

    def box(self) -> tuple[Vec, Vec]:
        return _box(self._face)

    def corners(self) -> list[Vec]:
        return [_vec(vertex.Point) for vertex in self._face.Vertexes]

    def edges(self) -> list[RawEdge]:
        return [_Edge(edge) for edge in self._face.Edges if not edge.Degenerated]

    def mesh(self, deflection: float) -> Array:
        if (flat := _perforated(self._face, deflection, 0.1)) is None:
            return _triangles(*self._face.copy().tessellate(deflection))
        turned = np.cross(flat[:, 1] - flat[:, 0], flat[:, 2] - flat[:, 0]) @ _vec(self._face.normalAt(0, 0)) < 0
        flat[turned] = flat[turned, ::-1]
        return flat

    def triangles(self, deflection: float) -> Array:
        flat = _perforated(self._face, deflection)
        return _meshed(self._face, deflection) if flat is None else flat


def _triangles(corners: Sequence[Any], rows: Sequence[Sequence[int]]) -> Array:
    return np.asarray(np.array(list(map(_vec, corners))).reshape(-1, 3)[np.array(rows, int).reshape(-1, 3)])


def _meshed(shape: Any, deflection: float) -> Array:
    # A shape's own `tessellate` cuts each circle a hundred times, which takes seconds on a drilled plate.
    mesh = MeshPart.meshFromShape(Shape=shape.copy(), LinearDeflection=deflection, AngularDeflection=1.0)
    return _triangles(*mesh.Topology)


def _perforated(face: Any, deflection: float, angle: float = 0.5) -> Array | None:
    if face.countElement("Wire") < _MANY_HOLES or not isinstance(face.Surface, Part.Plane):
        return None
    from .triangulation import flat_triangles  # scipy is slow to load

    edges = [[_vec(point) for point in edge.discretize(Angular=angle, Curvature=deflection)] for edge in face.Edges]
    return flat_triangles(edges, _vec(face.Surface.Axis), face.Area)


class _Kernel:
    box = staticmethod(_box)

    def faces(self, shape: Any) -> Sequence[RawFace]:
        return [] if shape.isNull() else [_Face(face) for face in shape.Faces]

    def face_count(self, shape: Any) -> int:
        return int(shape.countElement("Face"))

    def triangles(self, shape: Any, deflection: float) -> Array:
        faces = shape.Faces
        flat = [_perforated(face, deflection) for face in faces]
        own = [triangles for triangles in flat if triangles is not None]
        rest = [face for face, triangles in zip(faces, flat, strict=True) if triangles is None]
        return np.concatenate([*own, _meshed(Part.makeCompound(rest) if own else shape, deflection)])

    def solids(self, shape: Any) -> list[Any]:
        return [] if shape.isNull() else list(shape.Solids)

    def compound(self, shapes: Sequence[Any]) -> Any:
        return Part.makeCompound(list(shapes))

    def motion(self, shape: Any) -> Array:
        return np.array(shape.Placement.toMatrix().A).reshape(4, 4)[:3]

    def twins(self, a: Any, b: Any) -> bool:
        return bool(a.isPartner(b))

    def moved(self, shape: Any, motion: Array) -> Any:
        copy = shape.copy()
        copy.Placement = Placement(Matrix(*motion.ravel().tolist())).multiply(copy.Placement)
        return copy

    def common(self, a: Any, b: Any) -> Any:
        return a.common(b)

    def volume(self, shape: Any) -> float:
        return float(shape.Volume)

    def distance(self, a: Any, b: Any) -> float:
        return float(a.distToShape(b)[0])

    def to_text(self, shape: Any) -> str:
        return str(shape.cleaned().exportBrepToString())

    def from_text(self, text: str) -> Any | None:
        shape = Part.Shape()
        shape.importBrepFromString(text)
        return None if shape.isNull() else shape

    def read_step(self, path: Path) -> Any | None:
        with suppress(OSError, RuntimeError):
            return Part.read(str(path))
        return None

    def write_step(self, shape: Any, path: Path) -> None:
        shape.exportStep(str(path))


KERNEL = _Kernel()
