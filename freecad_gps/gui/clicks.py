"""Opens a callout on a double click in the 3D view, which FreeCAD does only for the tree."""

from typing import Any

import FreeCADGui

from ..document.schema import CALLOUTS, kind_of
from .qt import Qt, QtCore, QtWidgets


class _DoubleClicks(QtCore.QObject):
    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.MouseButtonDblClick or event.button() != Qt.LeftButton:
            return False
        gui = FreeCADGui.ActiveDocument
        view = gui.ActiveView
        at = event.position() if hasattr(event, "position") else event.pos()  # Qt 6, Qt 5
        ratio = watched.devicePixelRatioF()
        pixel = (round(at.x() * ratio), round((watched.height() - 1 - at.y()) * ratio))
        hit = view.getObjectInfo(pixel) if hasattr(view, "getObjectInfo") else None
        obj = gui.Document.getObject(hit["Object"]) if hit else None
        if obj is None or kind_of(obj) not in CALLOUTS or FreeCADGui.Control.activeDialog():
            return False
        return bool(obj.ViewObject.Proxy.doubleClicked(obj.ViewObject))


_filter: list[_DoubleClicks] = []


def listen() -> None:
    """Covers the 3D views that are open now, and any that the user turns to later."""
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    if not _filter:
        _filter.append(_DoubleClicks())
        area.subWindowActivated.connect(lambda _: listen())
    for view in area.findChildren(QtWidgets.QGraphicsView):
        if view.inherits("SIM::Coin3D::Quarter::QuarterWidget"):
            view.viewport().installEventFilter(_filter[0])
