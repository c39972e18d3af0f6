"""The open page's window, and our symbols in its scene."""

from typing import Any

import FreeCAD
import FreeCADGui

from ... import compat
from ...document.schema import Doc, Obj, objects_of
from ...drawing.objects import PAGE, SYMBOL, on_page
from ...drawing.sources import is_a, position
from ...drawing.symbols import level_of
from ..qt import Qt, QtCore, QtWidgets, release

_VIEW_3D = "Gui::View3DInventor"
_sizes: dict[tuple[str, str], tuple[float, float]] = {}


def open_page() -> Obj | None:
    """The page that fills the window."""
    view, doc = graphics_view(), FreeCAD.ActiveDocument  # the window's own `getPage` outlives a deleted page
    names = (view.objectName(), view.objectName().removesuffix("View")) if view and doc else ()
    return (
        next((page for page in map(doc.getObject, names) if page and is_a(page, "DrawPage")), None) if names else None
    )


def graphics_view() -> Any:
    """The Qt graphics view of the open page, or None."""
    window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).currentSubWindow()
    views = window.findChildren(QtWidgets.QGraphicsView) if window else []
    return next((view for view in views if view.inherits("TechDrawGui::QGVPage")), None)


def leave_dead_page(doc: Doc) -> None:
    """Switches to the 3D view if the open page no longer exists.

    TechDraw keeps the window of a page that is undone. Closing it would crash 1.0 after a redo.
    """
    if doc == FreeCAD.ActiveDocument and graphics_view() and open_page() is None:
        for view in FreeCADGui.getDocument(doc.Name).mdiViewsOfType(_VIEW_3D)[:1]:
            FreeCADGui.getMainWindow().setActiveWindow(view)


def reopen_resized_pages(doc: Doc) -> None:
    for page in (page for page in objects_of(doc, PAGE) if page.Template):
        key, size = (doc.Uid, page.Name), (page.Template.Width.Value, page.Template.Height.Value)
        before, _sizes[key] = _sizes.get(key, size), size
        if before != size and page.ViewObject.Visibility and compat.window_keeps_its_paper(doc):
            if not FreeCADGui.getDocument(doc.Name).mdiViewsOfType(_VIEW_3D):
                # FreeCAD would close the document with its last window, and not ask to save it.
                FreeCADGui.setActiveDocument(doc.Name)
                FreeCADGui.activateView(_VIEW_3D, True)
            _reopen(page)


def _reopen(page: Obj) -> None:
    """TechDraw would take up the closed window again, which Qt is about to delete."""
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    windows = set(area.subWindowList())
    page.ViewObject.hide()
    for closed in windows - set(area.subWindowList()):
        QtCore.QCoreApplication.sendPostedEvents(closed, QtCore.QEvent.DeferredDelete)
    page.ViewObject.doubleClicked()


def quieten(view: Any, page: Obj) -> None:
    """Hides our symbols' frames and labels, and lets clicks through, as a symbol's box reaches over its view."""
    symbols, items = {symbol.Name: symbol for symbol in on_page(page, SYMBOL)}, view.items()
    for item in items:
        if item.data(1) in symbols:
            if item.pos().isNull():  # 26.3 leaves some symbols of a saved page in its corner
                at = position(symbols[item.data(1)]) * compat.scene_units()
                item.setPos(at.real, -at.imag)
            pending = [item]
            for each in pending:
                pending += each.childItems()
                each.setAcceptedMouseButtons(Qt.NoButton)
                each.setAcceptHoverEvents(False)
            item.setZValue(level_of(symbols[item.data(1)]))
            item.setFlag(QtWidgets.QGraphicsItem.ItemIsSelectable, False)
            for child in item.childItems():
                child.setOpacity(1.0 if child.childItems() else 0.0)
    for item in items:
        release(item)
