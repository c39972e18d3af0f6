"""The mouse on callouts on a page: a double click opens one, and it can be dragged."""

from typing import Any, NamedTuple

import FreeCADGui

from ... import compat
from ...document import editing
from ...document.schema import CALLOUTS, Obj, kind_of
from ...document.thread_callouts import ThreadCallout
from ...drawing.sheets import PartSheet
from ...drawing.updating import Shown, shown, update_pages
from ...i18n import tr
from ...layout.placement.callout_groups import CalloutGroup
from ...layout.placement.placed import Placed
from ...layout.symbols.strokes import Box
from .. import watch
from ..annotate.callout_menu import open_callout, show_menu
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .page_scene import graphics_view, open_page, quieten


class _Hit(NamedTuple):
    callout: Obj
    sheet: PartSheet | None = None
    group: CalloutGroup | None = None


def _hit(page: Obj, at: complex) -> _Hit | None:
    own = shown.get((page.Document.Name, page.Name), Shown())
    owners = {obj.Name: obj for sheet in own.sheets for obj in sheet.annotated.objects.values()}
    for (_, name), picture in own.pictures.items():
        callout, box = owners.get(name), picture.text
        if (
            box
            and box.left <= at.real <= box.right
            and box.bottom <= at.imag <= box.top
            and kind_of(callout) in CALLOUTS
        ):
            for sheet in own.sheets:
                for group in sheet.composition.groups:
                    if any(sheet.annotated.objects.get(key) == callout for key in group.keys):
                        return _Hit(callout, sheet, group)
            return _Hit(callout)
    return None


class _Drag(QtWidgets.QWidget):
    """Paints the group at the pointer, over the page. The document changes only when it is dropped."""

    def __init__(self, view: Any, sheet: PartSheet, group: CalloutGroup, start: complex) -> None:
        super().__init__(view.viewport())
        self._view, self._sheet, self._group, self._start = view, sheet, group, start
        self._found: tuple[int, Placed] | None = None
        self._back = False  # dropped on a view, it goes back to its automatic place
        self.setAttribute(Qt.WA_TransparentForMouseEvents)
        self.resize(view.viewport().size())

    def follow(self, at: complex) -> None:
        sheet = self._sheet
        pixels = abs(at - self._start) * compat.scene_units() * self._view.transform().m11()
        if self._found or pixels >= QtWidgets.QApplication.startDragDistance():
            middle = sheet.composition.groups[self._group][1].box.centre + (at - self._start) / sheet.zoom
            self._back = any(box.holds(Box.around([at / sheet.zoom])) for box in sheet.composition.outlines)
            self._found = (
                sheet.composition.groups[self._group] if self._back else sheet.drop(self._group, middle) or self._found
            )
            self.show()
            self.update()

    def paintEvent(self, _event: Any) -> None:
        painter, factor = QtGui.QPainter(self), self._sheet.zoom * compat.scene_units()
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setPen(QtGui.QPen(QtGui.QColor("#0060df"), 1.5))
        for strokes in self._found[1].strokes.values() if self._found else ():
            for path in strokes.lines + strokes.thin + [[*fill, fill[0]] for fill in strokes.fills]:
                scene = QtGui.QPolygonF([QtCore.QPointF(p.real * factor, -p.imag * factor) for p in path])
                painter.drawPolyline(self._view.viewportTransform().map(scene))
        painter.end()

    def drop(self) -> None:
        self.hide()
        self.deleteLater()
        if self._found:
            with editing.undo_step(self._sheet.page.Document, tr("Move callout")):
                if self._back:
                    self._sheet.unpin(self._group)
                else:
                    self._sheet.pin(self._group, *self._found)
                update_pages(self._sheet.page.Document)


class PagePointer(QtCore.QObject):
    """The event filter that opens and drags callouts in the viewport of the open page."""

    _drag: _Drag | None = None
    _view: Any = None

    def watch(self) -> None:
        page = open_page()
        self._view = graphics_view() if page and kind_of(page) else None
        if self._view and page:
            self._view.viewport().installEventFilter(self)
            quieten(self._view, page)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        kind, events = event.type(), QtCore.QEvent
        if self._drag and kind == events.MouseMove:
            self._drag.follow(self._on_paper(event))
            return True
        if self._drag and kind == events.MouseButtonRelease:
            drag, self._drag = self._drag, None
            drag.drop()
            return True
        menu = kind == events.ContextMenu
        if not menu and (
            kind not in (events.MouseButtonPress, events.MouseButtonDblClick) or event.button() != Qt.LeftButton
        ):
            return False
        page = open_page() if self._view and watch.is_settled() and not FreeCADGui.Control.activeDialog() else None
        hit = _hit(page, self._on_paper(event)) if page else None
        if hit is None:
            return False
        if menu:
            return isinstance(hit.callout, ThreadCallout) and show_menu(hit.callout, watched, event)
        if kind == events.MouseButtonDblClick:
            return open_callout(hit.callout)
        if hit.sheet and hit.group:
            self._drag = _Drag(self._view, hit.sheet, hit.group, self._on_paper(event))
        return True

    def _on_paper(self, event: Any) -> complex:
        at = self._view.mapToScene(event.position().toPoint() if hasattr(event, "position") else event.pos())
        return complex(at.x(), -at.y()) / compat.scene_units()
