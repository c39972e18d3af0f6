"""What the user sees of a part in 3D, and the zoom of a new page."""

from collections.abc import Iterable

import FreeCAD
import FreeCADGui
from FreeCAD import Vector
from pivy import coin

from ...document.schema import Obj
from ...layout.placement.view import View
from ...layout.symbols.strokes import Box
from ...layout.view3d.screen import Sight
from ...satt.vectors import Vec, X, Z, add, vec
from .. import watch
from ..drawing.page_scene import open_page
from ..qt import QtCore
from ..view_provider import provider_of


def sight_of(part: Obj) -> Sight | None:
    """That of the document's active window, if that is a 3D view."""
    view = FreeCADGui.getDocument(part.Document.Name).ActiveView
    if not hasattr(view, "getCameraNode"):
        return None
    camera, (width, height) = view.getCameraNode(), view.getSize()
    own = part.getGlobalPlacement().inverse() * FreeCAD.Placement(
        Vector(*camera.position.getValue().getValue()), view.getCameraOrientation()
    )
    seen = View(vec(own.Rotation.multVec(Vector(Z))), vec(own.Rotation.multVec(Vector(X))))
    volume = camera.getViewVolume(1.0)
    reach = volume.getHeight() / 2
    if view.getCameraType() == "Perspective":  # the volume's height is that of its near plane
        reach *= camera.focalDistance.getValue() / max(volume.getNearDist(), 1e-9)
    middle, corner = seen.flat(vec(own.Base)), reach * complex(width, height) / max(min(width, height), 1)
    return Sight(seen, Box.between(middle - corner, middle + corner))


def eye_on(part: Obj) -> Vec | None:
    return sight.view.normal if (sight := sight_of(part)) else None


_MARGIN = 1.05
_MOST = 2.5  # a user who is closer than this is at work on a detail, and keeps that view


def make_room_for(part: Obj, callouts: Iterable[Obj]) -> None:
    """Zooms the 3D view out until the callouts are in it."""
    watch.flush()
    view, placement = FreeCADGui.getDocument(part.Document.Name).ActiveView, part.getGlobalPlacement()
    if not hasattr(view, "getCameraNode"):
        return
    camera, (width, height) = view.getCameraNode(), view.getSize()
    volume, reach = camera.getViewVolume(width / max(height, 1)), 0.0
    for placed in filter(None, (provider_of(callout).drawing.placed for callout in callouts)):
        for corner in placed.box.corners:
            point = FreeCAD.Vector(*add(placed.view.lifted(corner, placed.depth), placed.shift))
            seen = volume.projectToScreen(coin.SbVec3f(*placement.multVec(point))).getValue()
            reach = max(reach, *(abs(2 * share - 1) for share in seen[:2]))
    factor = _MARGIN * reach * min(1.0, width / max(height, 1))  # Coin widens the volume of an upright window
    if 1 < factor <= _MOST:
        camera.scaleHeight(factor)


def fit_page(page: Obj) -> None:
    """Zooms to the whole page, once its window has its size."""

    def fit() -> None:
        if open_page() == page:
            FreeCADGui.getMainWindow().getActiveWindow().fitAll()

    QtCore.QTimer.singleShot(0, fit)
