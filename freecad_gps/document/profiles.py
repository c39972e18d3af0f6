"""Traces a point of a face back to the sketch curve that was extruded, revolved or drilled to make it."""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Vector

from ..hooks.lineage import CAP
from ..model.geometry import Spot
from ..satt.space import Array
from .schema import Obj

DRILLED = "PartDesign::Hole"
_REVOLVED = ("PartDesign::Revolution", "PartDesign::Groove", "Part::Revolution")
_SWEPT = ("PartDesign::Pad", "PartDesign::Pocket", "Part::Extrusion", DRILLED, *_REVOLVED)
_SLACK = 1e-4


def _profile_of(step: Obj) -> Obj | None:
    if step.TypeId not in _SWEPT:
        return None
    if hasattr(step, "Profile"):
        return step.Profile[0] if step.Profile else None
    return step.Source if step.TypeId in _REVOLVED else step.Base


def sketch_of(step: Obj) -> Obj | None:
    """The sketch of a step that `Profile` can trace. A shape binder may stand for it."""
    profile = _profile_of(step)
    if profile and profile.TypeId == "PartDesign::ShapeBinder" and len(profile.Support) == 1:
        return profile.Support[0][0]
    return profile


class Profile:
    """A step's sketch as it is now. Later edits do not change it."""

    def __init__(self, step: Obj, frame: Placement, curves: Sequence[Any]) -> None:
        """`frame` takes the step's sketch and axis to the part's coordinates."""
        local = (_profile_of(step) or step).Placement.inverse()
        self._kind, self._curves, self._to_sketch = step.TypeId, curves, local * frame.inverse()
        if self._kind in _REVOLVED:
            self._foot, self._axis = local.multVec(step.Base), local.Rotation.multVec(step.Axis)

    @cached_property
    def _edges(self) -> list[tuple[Any, Any]]:
        return [(curve, curve.toShape()) for curve in self._curves if not isinstance(curve, Part.Point)]

    @cached_property
    def _boxes(self) -> Array:
        boxes = (edge.BoundBox for _, edge in self._edges)
        return np.array([[(box.XMin, box.YMin), (box.XMax, box.YMax)] for box in boxes]).reshape(-1, 2, 2)

    def curves_at(self, spot: Spot) -> list[Hashable]:
        """Their tags, which editing them leaves alone."""
        point = self._to_sketch.multVec(Vector(*spot.point))
        if self._kind in _REVOLVED:
            axis = Vector(self._axis).normalize()
            centre = self._foot + axis * (point - self._foot).dot(axis)
            reach = Vector(-axis.y, axis.x, 0) * (point - centre).Length
            return self._through(centre + reach) or self._through(centre - reach)
        flat = Vector(point.x, point.y, 0)
        if self._kind == DRILLED:
            centres = (curve for curve in self._curves if hasattr(curve, "Center"))
            return [curve.Tag for curve in sorted(centres, key=lambda curve: (curve.Center - flat).Length)[:1]]
        normal = self._to_sketch.Rotation.multVec(Vector(*spot.normal))
        if abs(normal.z) > 1 - 1e-9:
            return [CAP]
        slope = Vector(0, 0, 1) - normal * normal.z  # a wall may be tapered
        return self._through(point - slope * (point.z / slope.z))

    def _through(self, point: Any) -> list[Hashable]:
        flat, found = np.array([point.x, point.y]), []
        near = ((self._boxes[:, 0] - _SLACK <= flat) & (flat <= self._boxes[:, 1] + _SLACK)).all(axis=1)
        for curve, edge in (self._edges[index] for index in np.flatnonzero(near)):
            with suppress(Part.OCCError):
                found += [curve.Tag] * (edge.distToShape(Part.Vertex(point))[0] < _SLACK)
        return found
