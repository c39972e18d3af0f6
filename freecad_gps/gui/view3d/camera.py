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
from ..qt import QtCore, QtWidgets

_MOST_COVERED = 0.4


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
    window, (left, right) = Box.between(middle - corner, middle + corner), _covered_sides()
    return Sight(
        seen, window._replace(left=window.left + left * window.width, right=window.right - right * window.width)
    )


def _covered_sides() -> list[float]:
    """The shares of the view's width that docks cover, on the left and the right. 1.1 lays the task panel over it."""
    window = FreeCADGui.getMainWindow()
    width = max(window.findChild(QtWidgets.QMdiArea).width(), 1)
    overlays = (window.findChild(QtWidgets.QTabWidget, name) for name in ("OverlayLeft", "OverlayRight"))
    covering = FreeCADGui.Control.activeDialog()
    return [
        min(each.width() / width, _MOST_COVERED) if each and each.count() and (covering or each.isVisible()) else 0.0
        for each in overlays
    ]


def eye_on(part: Obj) -> Vec | None:
    return sight.view.normal if (sight := sight_of(part)) else None


def fit_page(page: Obj) -> None:
    """Zooms to the whole page, once its window has its size."""

    def fit() -> None:
        if open_page() == page:
            FreeCADGui.getMainWindow().getActiveWindow().fitAll()

    QtCore.QTimer.singleShot(0, fit)
