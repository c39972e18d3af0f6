"""What the user sees of a part in 3D, and the zoom of a new page."""


import FreeCAD
import FreeCADGui
from FreeCAD import Vector

from ...document.schema import Obj
from ...layout.placement.view import View
from ...layout.symbols.strokes import Box
from ...layout.view3d.screen import Sight
from ...satt.vectors import Vec, X, Z, vec
from ..drawing.page_scene import open_page
from ..qt import QtCore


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


def fit_page(page: Obj) -> None:
    """Zooms to the whole page, once its window has its size."""

    def fit() -> None:
        if open_page() == page:
            FreeCADGui.getMainWindow().getActiveWindow().fitAll()

    QtCore.QTimer.singleShot(0, fit)
