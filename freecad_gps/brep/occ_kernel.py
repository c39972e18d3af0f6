"""Implements the `Kernel` protocol with pythonocc, for use without FreeCAD."""

import math
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from OCC.Core import GeomAbs, TopAbs
from OCC.Core.Bnd import Bnd_Box
from OCC.Core.BRep import BRep_Builder, BRep_Tool
from OCC.Core.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCC.Core.BRepAlgoAPI import BRepAlgoAPI_Common
from OCC.Core.BRepBndLib import brepbndlib
from OCC.Core.BRepBuilderAPI import BRepBuilderAPI_Copy, BRepBuilderAPI_MakeVertex, BRepBuilderAPI_Transform
from OCC.Core.BRepExtrema import BRepExtrema_DistShapeShape
from OCC.Core.BRepGProp import brepgprop
from OCC.Core.BRepLProp import BRepLProp_SLProps
from OCC.Core.BRepMesh import BRepMesh_IncrementalMesh
from OCC.Core.BRepTools import breptools
from OCC.Core.BRepTopAdaptor import BRepTopAdaptor_FClass2d
from OCC.Core.GCPnts import GCPnts_UniformAbscissa
from OCC.Core.GeomAPI import GeomAPI_ProjectPointOnSurf
from OCC.Core.gp import gp_Pnt, gp_Pnt2d, gp_Trsf
from OCC.Core.GProp import GProp_GProps
from OCC.Core.IFSelect import IFSelect_RetDone
from OCC.Core.STEPControl import STEPControl_AsIs, STEPControl_Reader, STEPControl_Writer
from OCC.Core.TopExp import topexp
from OCC.Core.TopLoc import TopLoc_Location
from OCC.Core.TopoDS import TopoDS_Compound, TopoDS_Shape, topods
from OCC.Core.TopTools import TopTools_IndexedMapOfShape

from ..model.faces import Face, Surface
from ..model.geometry import Spot
from ..satt.space import Array
from ..satt.vectors import ZERO, Vec, mul
from .kernel import RawEdge, RawFace

_CONFUSION = 1e-7


def _vec(point: Any) -> Vec:
    return point.X(), point.Y(), point.Z()


def _parts(shape: Any, kind: Any) -> list[Any]:
    found = TopTools_IndexedMapOfShape()
    topexp.MapShapes(shape, kind, found)
    return [found.FindKey(index + 1) for index in range(found.Size())]


def _box(shape: Any) -> tuple[Vec, Vec]:
    box = Bnd_Box()
    brepbndlib.Add(shape, box)
    box.SetGap(0.0)
    return _vec(box.CornerMin()), _vec(box.CornerMax())


def _triangles(shape: Any, deflection: float, angle: float) -> list[Vec]:
    copy, corners = BRepBuilderAPI_Copy(shape).Shape(), []
    BRepMesh_IncrementalMesh(copy, deflection, False, angle)
    for face in map(topods.Face, _parts(copy, TopAbs.TopAbs_FACE)):
        place = TopLoc_Location()
        if mesh := BRep_Tool.Triangulation(face, place):
            points = [_vec(mesh.Node(n + 1).Transformed(place.Transformation())) for n in range(mesh.NbNodes())]
            way = -1 if face.Orientation() == TopAbs.TopAbs_REVERSED else 1
            corners += [points[i - 1] for n in range(mesh.NbTriangles()) for i in mesh.Triangle(n + 1).Get()[::way]]
    return corners


class _Edge:
    def __init__(self, edge: Any) -> None:
        self._edge, self.key = edge, hash(edge)

    def same(self, other: "_Edge") -> bool:
        return bool(self._edge.IsSame(other._edge))

    def turn(self) -> float | None:
        curve = BRepAdaptor_Curve(self._edge)
        if curve.GetType() == GeomAbs.GeomAbs_Circle:
            return float(curve.LastParameter() - curve.FirstParameter())
        return 0.0 if curve.GetType() == GeomAbs.GeomAbs_Line else None

    def points(self, count: int) -> list[Vec]:
        curve = BRepAdaptor_Curve(self._edge)
        steps = GCPnts_UniformAbscissa(curve, count, curve.FirstParameter(), curve.LastParameter())
        return [_vec(curve.Value(steps.Parameter(index + 1))) for index in range(steps.NbPoints())]


class _Face:
    def __init__(self, face: Any) -> None:
        self._face = face

    @cached_property
    def _surface(self) -> Any:
        return BRepAdaptor_Surface(self._face)

    @cached_property
    def _unbounded(self) -> Any:
        return BRep_Tool.Surface(self._face)

    @cached_property
    def _domain(self) -> Any:
        return BRepTopAdaptor_FClass2d(self._face, _CONFUSION)

    @cached_property
    def _mass(self) -> Any:
        mass = GProp_GProps()
        brepgprop.SurfaceProperties(self._face, mass)
        return mass

    @cached_property
    def range(self) -> tuple[float, float, float, float]:
        u0, u1, v0, v1 = breptools.UVBounds(self._face)
        return u0, u1, v0, v1

    @cached_property
    def periods(self) -> tuple[float, float]:
        surface = self._unbounded
        return surface.UPeriod() if surface.IsUPeriodic() else 0.0, surface.VPeriod() if surface.IsVPeriodic() else 0.0

    def exact(self) -> Face | None:
        surface, kind = self._surface, self._surface.GetType()
        if kind == GeomAbs.GeomAbs_Plane:
            return Face(Surface.PLANE, ZERO)
        if kind == GeomAbs.GeomAbs_Cylinder:
            own = surface.Cylinder()
            return Face(Surface.CYLINDER, _vec(own.Location()), _vec(own.Axis().Direction()), own.Radius())
        if kind == GeomAbs.GeomAbs_Cone:
            own = surface.Cone()
            angle = abs(math.degrees(own.SemiAngle()))
            return Face(Surface.CONE, _vec(own.Apex()), _vec(own.Axis().Direction()), half_angle=angle)
        if kind == GeomAbs.GeomAbs_Sphere:
            own = surface.Sphere()
            return Face(Surface.SPHERE, _vec(own.Location()), radius=own.Radius())
        if kind == GeomAbs.GeomAbs_Torus:
            own = surface.Torus()
            return Face(Surface.REVOLUTION, _vec(own.Location()), _vec(own.Axis().Direction()), own.MinorRadius())
        return None

    def poles(self) -> tuple[int, int] | None:
        spline = self._surface.GetType() in (GeomAbs.GeomAbs_BSplineSurface, GeomAbs.GeomAbs_BezierSurface)
        return (self._surface.NbUPoles(), self._surface.NbVPoles()) if spline else None

    def point(self, u: float, v: float) -> Vec:
        return _vec(self._surface.Value(u, v))

    def at(self, u: float, v: float) -> Spot:
        local = BRepLProp_SLProps(self._surface, u, v, 2, _CONFUSION)
        if not local.IsNormalDefined():
            raise RuntimeError("no normal")
        sense = -1 if self._face.Orientation() == TopAbs.TopAbs_REVERSED else 1
        return Spot(self.point(u, v), mul(_vec(local.Normal()), sense))

    def parameters(self, point: Vec) -> tuple[float, float]:
        u, v = GeomAPI_ProjectPointOnSurf(gp_Pnt(*point), self._unbounded).LowerDistanceParameters()
        return u, v

    def has(self, u: float, v: float) -> bool:
        return self._domain.Perform(gp_Pnt2d(u, v)) in (TopAbs.TopAbs_IN, TopAbs.TopAbs_ON)

    def closest(self, point: Vec) -> Vec:
        vertex = BRepBuilderAPI_MakeVertex(gp_Pnt(*point)).Vertex()
        search = BRepExtrema_DistShapeShape(self._face, vertex)
        return _vec(search.PointOnShape1(1))

    def area(self) -> float:
        return float(self._mass.Mass())

    def centroid(self) -> Vec:
        return _vec(self._mass.CentreOfMass())

    def box(self) -> tuple[Vec, Vec]:
        return _box(self._face)

    def corners(self) -> list[Vec]:
        return [_vec(BRep_Tool.Pnt(topods.Vertex(vertex))) for vertex in _parts(self._face, TopAbs.TopAbs_VERTEX)]

    def edges(self) -> list[RawEdge]:
        edges = map(topods.Edge, _parts(self._face, TopAbs.TopAbs_EDGE))
        return [_Edge(edge) for edge in edges if not BRep_Tool.Degenerated(edge)]

    def mesh(self, deflection: float) -> Array:
        return np.array(_triangles(self._face, deflection, 0.1)).reshape(-1, 3, 3)

    def triangles(self, deflection: float) -> Array:
        return np.array(_triangles(self._face, deflection, 1.0)).reshape(-1, 3, 3)


class _Kernel:
    box = staticmethod(_box)

    def faces(self, shape: Any) -> Sequence[RawFace]:
        return [] if shape.IsNull() else [_Face(topods.Face(face)) for face in _parts(shape, TopAbs.TopAbs_FACE)]

    def face_count(self, shape: Any) -> int:
        return len(_parts(shape, TopAbs.TopAbs_FACE))

    def triangles(self, shape: Any, deflection: float) -> Array:
        return np.array(_triangles(shape, deflection, 1.0)).reshape(-1, 3, 3)

    def solids(self, shape: Any) -> list[Any]:
        return [] if shape.IsNull() else [topods.Solid(solid) for solid in _parts(shape, TopAbs.TopAbs_SOLID)]

    def compound(self, shapes: Sequence[Any]) -> Any:
        compound, builder = TopoDS_Compound(), BRep_Builder()
        builder.MakeCompound(compound)
        for shape in shapes:
            builder.Add(compound, shape)
        return compound

    def motion(self, shape: Any) -> Array:
        place = shape.Location()
        matrix = place.Transformation()
        return np.array([[matrix.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])

    def twins(self, a: Any, b: Any) -> bool:
        return bool(a.IsPartner(b))

    def moved(self, shape: Any, motion: Array) -> Any:
        matrix = gp_Trsf()
        matrix.SetValues(*motion.ravel().tolist())
        return BRepBuilderAPI_Transform(shape, matrix, True).Shape()

    def common(self, a: Any, b: Any) -> Any:
        return BRepAlgoAPI_Common(a, b).Shape()

    def volume(self, shape: Any) -> float:
        properties = GProp_GProps()
        brepgprop.VolumeProperties(shape, properties)
        return float(properties.Mass())

    def distance(self, a: Any, b: Any) -> float:
        return float(BRepExtrema_DistShapeShape(a, b).Value())

    def to_text(self, shape: Any) -> str:
        with TemporaryDirectory() as folder:
            path = Path(folder) / "part.brep"
            breptools.Write(BRepBuilderAPI_Copy(shape).Shape(), str(path))
            return path.read_text()

    def from_text(self, text: str) -> Any | None:
        with TemporaryDirectory() as folder:
            path, shape = Path(folder) / "part.brep", TopoDS_Shape()
            path.write_text(text)
            breptools.Read(shape, str(path), BRep_Builder())
        return None if shape.IsNull() else shape

    def read_step(self, path: Path) -> Any | None:
        reader = STEPControl_Reader()
        if reader.ReadFile(str(path)) != IFSelect_RetDone:
            return None
        reader.TransferRoots()
        return reader.OneShape() or self.compound([])

    def write_step(self, shape: Any, path: Path) -> None:
        writer = STEPControl_Writer()
        if writer.Transfer(shape, STEPControl_AsIs) != IFSelect_RetDone or writer.Write(str(path)) != IFSelect_RetDone:
            raise RuntimeError("the solid cannot be written")


KERNEL = _Kernel()
