"""Puts our docks into FreeCAD's main window."""

from typing import Any

import FreeCADGui

from ..qt import Qt, QtWidgets

_LEAST_VIEW = 500  # pixels of width, in which faces can still be picked


def view_width() -> int:
    return max(int(FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).width()), 1)


def covered_widths() -> list[int]:
    """The pixels of the view that docks cover, on the left and the right. 1.1 lays the task panel over it."""
    window, covering = FreeCADGui.getMainWindow(), FreeCADGui.Control.activeDialog()
    overlays = (window.findChild(QtWidgets.QTabWidget, name) for name in ("OverlayLeft", "OverlayRight"))
    return [each.width() if each and each.count() and (covering or each.isVisible()) else 0 for each in overlays]


def put_check_away() -> Any:
    """Hides the check's dock if it and a task panel leave too little of the view. Gives the dock, or else None."""
    dock, covered = FreeCADGui.getMainWindow().findChild(QtWidgets.QDockWidget, "GPSCheckPanel"), sum(covered_widths())
    if not (dock and dock.isVisible() and not dock.isFloating() and covered and view_width() - covered < _LEAST_VIEW):
        return None
    dock.hide()
    dock.parentWidget().layout().activate()  # so that the view has its new size
    return dock


def show_dock(dock: Any) -> None:
    """Shows a dock, at first on the right as a tab of those there: one above another, they overflow a small screen."""
    window = FreeCADGui.getMainWindow()
    if dock.parentWidget() is None:
        others = [
            other
            for other in window.findChildren(QtWidgets.QDockWidget)
            if window.dockWidgetArea(other) == Qt.RightDockWidgetArea
            and not other.isFloating()
            and (other.objectName().startswith("GPS") or other.isVisible())
        ]
        window.addDockWidget(Qt.RightDockWidgetArea, dock)
        if others:
            window.tabifyDockWidget(others[0], dock)
    dock.show()
    dock.raise_()
    window.layout().activate()  # so that a new callout is placed in the view that is left
