"""Relates TechDraw's views to the part's own coordinates."""

import FreeCAD
import Part
import TechDraw
from FreeCAD import Vector

from .. import compat
from ..document.schema import Obj
from ..layout.view import View
from ..satt.vectors import Z, across, unit, vec


def aim(obj: Obj, part: Obj, view: View) -> None:
    placement = compat.placement_in_view(obj, part)
    obj.Direction = placement.Rotation.multVec(Vector(*view.normal))
    obj.XDirection = placement.Rotation.multVec(Vector(*view.right))
    obj.GpsPlacement = FreeCAD.Placement(Vector(), placement.Rotation)


def _aimed(obj: Obj) -> View:
    back = obj.GpsPlacement.Rotation.inverted()
    normal = unit(vec(back.multVec(obj.Direction)))
    return View(normal, unit(across(vec(back.multVec(obj.XDirection)), normal)))


def keep_aimed(obj: Obj, part: Obj) -> bool:
    """Turns the view with its part, so that it shows the same side. Tells whether it had to."""
    if compat.placement_in_view(obj, part).Rotation.isSame(obj.GpsPlacement.Rotation, 1e-12):
        return False
    aim(obj, part, _aimed(obj))
    return True


def view_of(obj: Obj, page: Obj) -> View:
    """The projection as it lies on the page, with the view's scale and rotation."""
    view = _aimed(obj)
    right = FreeCAD.Rotation(Vector(*view.normal), -obj.Rotation.Value).multVec(Vector(*view.right))
    return View(view.normal, vec(right), page.Scale if obj.ScaleType == "Page" else obj.Scale)


def origin_of(obj: Obj, part: Obj, view: View) -> complex:
    """Where the part's origin falls on the page. TechDraw centres a view on the part's bounding box."""
    unturned = _aimed(obj)
    axes = FreeCAD.Rotation(*(Vector(*axis) for axis in (unturned.right, unturned.up, unturned.normal)), "ZXY")
    shape = compat.shape_for_centring(obj, Part.getShape(part, transform=False))
    shape.Placement = FreeCAD.Placement(Vector(), axes.inverted())
    centre = axes.multVec(TechDraw.findCentroid(shape, Vector(*Z)))
    return complex(obj.X.Value, obj.Y.Value) - view.paper(vec(centre))
