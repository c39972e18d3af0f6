"""Cuts a shape as a section view does."""

from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector

from .. import compat
from ..model.geometry import Section
from ..satt.scale import Scale
from ..satt.vectors import Vec, vec

_HAIR = 1e-6


def behind(shape: Any, normal: Vec, depth: float) -> Any:
    """What is left of a shape's solids without all that lies further than `depth` along `normal`.

    It cuts with a block and with TechDraw's fuzz, so that it succeeds and fails where TechDraw does.
    """
    box, towards = shape.BoundBox, Vector(*normal)
    foot = box.Center + towards * (depth - box.Center.dot(towards))
    size = box.DiagonalLength
    tool = Part.makeBox(2 * size, 2 * size, size + (foot - box.Center).Length, Vector(-size, -size, 0))
    tool.Placement = Placement(foot, Rotation(Vector(0, 0, 1), towards))
    return Part.makeCompound([solid.cut(tool, compat.section_fuzz(shape)) for solid in shape.copy().Solids])


def _has_failed(shape: Any, left: Any, towards: Any, depth: float, slack: float) -> bool:
    """The kernel does not say so: it gives the part back uncut, or nothing."""
    if not left.Faces:
        return any(corner.Point.dot(towards) < depth - slack for corner in shape.Vertexes)
    return any(corner.Point.dot(towards) > depth + slack + corner.Tolerance for corner in left.Vertexes)


def outermost(shape: Any) -> Any:
    """Those pieces of a shape with no mesh that give it its bounding box. The exact box of a curved face is slow."""
    corners, faces = shape.Vertexes, shape.Faces
    if not (corners and faces) or len(Part.makeCompound(faces).Edges) < len(shape.Edges):
        return shape
    points = np.array([vec(corner.Point) for corner in corners])
    low, high, boxes = points.min(axis=0) - _HAIR, points.max(axis=0) + _HAIR, [face.BoundBox for face in faces]
    sides = np.array([(n.XMin, n.YMin, n.ZMin, n.XMax, n.YMax, n.ZMax) for n in boxes])
    bulging = np.flatnonzero(((sides[:, :3] < low) | (sides[:, 3:] > high)).any(axis=1))
    ends = (corners[n] for n in (*points.argmin(axis=0), *points.argmax(axis=0)))
    return Part.makeCompound([*ends, *(faces[n] for n in bulging)])


def section_of(shape: Any, normal: Vec, depth: float, scale: Scale) -> Section:
    """The section of a shape at `depth` along `normal`: points that bound what is left, and the cut faces' loops."""
    left, towards, fine = behind(shape, normal, depth), Vector(*normal), scale.radius / 5000
    points = [vec(p) for edge in left.Edges if not edge.Degenerated for p in edge.discretize(QuasiDeflection=5 * fine)]
    loops = []
    for face in left.Faces:
        flat = isinstance(face.Surface, Part.Plane) and face.normalAt(0, 0).dot(towards) > 1 - 1e-6
        if flat and abs(face.valueAt(0, 0).dot(towards) - depth) < scale.length:
            # A cut that grazes a corner leaves a wire of no length, which would crash the kernel.
            wires = (wire for wire in face.Wires if wire.Edges and wire.Length > fine and wire.OrderedEdges)
            loops += [[vec(point) for point in wire.discretize(QuasiDeflection=fine)] for wire in wires]
    return Section(np.array(points or [scale.centre]), loops, _has_failed(shape, left, towards, depth, 5 * fine))
