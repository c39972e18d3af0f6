"""The mouse and the keys on a page: they select, drag, open and delete callouts and dimensions."""

from functools import partial
from typing import Any

import FreeCADGui

from ... import compat
from ...document.schema import Obj, kind_of
from ...drawing.hits import Hit, hit_again, hit_at, row_at
from ...drawing.sheets import Drop
from ...layout.placement.callout_groups import CalloutGroup
from ...layout.symbols.strokes import Box
from ...model.callouts import Key
from .. import watch
from ..common.picking import page_clicks
from ..qt import Qt, QtCore, QtWidgets
from . import page_actions
from .page_menu import show_page_menu
from .page_overlay import DRAGGED, HOVERED, SELECTED, Overlay
from .page_picks import picks_at, selected_at
from .page_scene import graphics_view, open_page, quieten
from .unseen_scenes import keep_viewed

_EVENT = QtCore.QEvent
_KEYS = (Qt.Key_Delete, Qt.Key_Backspace, Qt.Key_Escape, Qt.Key_Return, Qt.Key_Enter)


def _pixel(event: Any) -> Any:
    return event.position().toPoint() if hasattr(event, "position") else event.pos()


class _Drag:
    """A group on its way across the page. The document changes only when it is dropped."""

    def __init__(self, hit: Hit, group: CalloutGroup, start: complex) -> None:
        self._sheet, self._group, self._start = hit.sheet, group, start
        self.found: Drop | None = None
        self._back = False  # dropped on a view, it goes back to its automatic place

    def follow(self, at: complex, overlay: Overlay, pixels: float) -> None:
        """`pixels` are those of a millimetre."""
        sheet = self._sheet
        if self.found or abs(at - self._start) * pixels >= QtWidgets.QApplication.startDragDistance():
            index, placed = sheet.composition.groups[self._group]
            middle = placed.box.centre + (at - self._start) / sheet.zoom
            if any(box.holds(Box.around([at / sheet.zoom])) for box in sheet.composition.outlines):
                self.found, self._back = Drop(index, placed, middle), True
            elif found := sheet.drop(self._group, middle):
                self.found, self._back = found, False
            overlay.mark(DRAGGED, self.found.placed.strokes.values() if self.found else (), sheet.zoom)

    def drop(self) -> None:
        if self.found:
            page_actions.move(self._sheet, self._group, None if self._back else self.found)


class PagePointer(QtCore.QObject):
    """The event filter on the open page's view and its viewport."""

    _drag: _Drag | None = None
    _view: Any = None
    _right_press: Any = None
    _hovered: Hit | None = None
    _selected: tuple[str, Key, int] | None = None  # the part, the key and which of its symbols

    def watch(self) -> None:
        """After each update, and when another window comes to the front."""
        page, before = open_page(), self._view
        self._view = graphics_view() if page and kind_of(page) else None
        self._hovered = self._drag = None
        page_clicks.last = list
        if self._view and page:
            keep_viewed(page.Document)
            self._view.installEventFilter(self)
            self._view.viewport().installEventFilter(self)
            self._view.viewport().setMouseTracking(True)
            quieten(self._view, page)
            self._mark(HOVERED, None)
            self._mark(DRAGGED, None)
            self._select(self._selection(page) if self._view is before else None)

    @property
    def _overlay(self) -> Overlay:
        return self._view.viewport().findChild(Overlay) or Overlay(self._view)

    def _mark(self, colour: str, hit: Hit | None) -> None:
        if hit and hit.placed:
            self._overlay.mark(colour, [hit.placed.strokes[hit.key]], hit.sheet.zoom)
        else:
            self._overlay.mark(colour)

    def _selection(self, page: Obj) -> Hit | None:
        return hit_again(page, *self._selected) if self._selected else None

    def _select(self, hit: Hit | None) -> None:
        self._selected = (hit.sheet.annotated.part.Name, hit.key, hit.group.repeat) if hit and hit.group else None
        self._mark(SELECTED, hit)

    def _page(self) -> Obj | None:
        return open_page() if watch.is_at_rest() and not FreeCADGui.Control.activeDialog() else None

    def eventFilter(self, watched: Any, event: Any) -> bool:
        kind = event.type()
        if kind in (_EVENT.ShortcutOverride, _EVENT.KeyPress):
            return bool(self._view and self._selected and event.key() in _KEYS and self._key(event))
        if not self._view or isinstance(watched, QtWidgets.QGraphicsView):
            return False
        if kind == _EVENT.Paint:
            if overlay := watched.findChild(Overlay):
                overlay.cover()
        elif kind == _EVENT.Leave and self._hovered:
            self._hover(None)
        elif kind == _EVENT.MouseMove:
            return self._moved(event)
        elif kind == _EVENT.MouseButtonRelease and self._drag:
            drag, self._drag = self._drag, None
            self._mark(DRAGGED, None)
            drag.drop()
            return True
        elif kind == _EVENT.MouseButtonPress and event.button() == Qt.RightButton:
            self._right_press = _pixel(event)
        elif kind == _EVENT.ContextMenu and not self._has_panned(event) and (page := self._page()):
            self._select(hit := hit_at(page, self._on_paper(event)))
            return show_page_menu(page, self._on_paper(event), hit, event.globalPos())
        elif kind in (_EVENT.MouseButtonPress, _EVENT.MouseButtonDblClick) and event.button() == Qt.LeftButton:
            return self._pressed(self._on_paper(event), kind == _EVENT.MouseButtonDblClick)
        return False

    def _has_panned(self, event: Any) -> bool:
        """Some navigation styles pan with the right button, and Windows asks for the menu when that is let go."""
        start, self._right_press = self._right_press, None
        far = QtWidgets.QApplication.startDragDistance()
        return start is not None and bool((_pixel(event) - start).manhattanLength() >= far)

    def _key(self, event: Any) -> bool:
        """Accepting the override keeps the key from FreeCAD's own shortcuts."""
        if not ((page := self._page()) and (hit := self._selection(page))) or FreeCADGui.Selection.hasSelection():
            return False
        event.accept()
        if event.type() == _EVENT.KeyPress:
            if event.key() == Qt.Key_Escape:
                self._drag = None
                self._mark(DRAGGED, None)
                self._select(None)
            elif not self._drag:
                (page_actions.edit if event.key() in (Qt.Key_Return, Qt.Key_Enter) else page_actions.delete)(hit)
        return True

    def _hover(self, hit: Hit | None) -> None:
        if hit != self._hovered:
            self._hovered = hit
            self._mark(HOVERED, hit)

    def _moved(self, event: Any) -> bool:
        if self._drag:
            pixels = compat.scene_units() * self._view.transform().m11()
            self._drag.follow(self._on_paper(event), self._overlay, pixels)
            return True
        page = self._page() if event.buttons() == Qt.NoButton else None
        self._hover(hit_at(page, self._on_paper(event)) if page else None)
        return False

    def _pressed(self, at: complex, twice: bool) -> bool:
        if page_clicks.picker and watch.is_settled() and (page := open_page()):
            page_clicks.picker.offer([] if twice else picks_at(page, at))
            return True
        page = self._page()
        page_clicks.last = partial(selected_at, page, at) if page else list
        self._select(hit := hit_at(page, at) if page else None)
        if hit is None:
            if row := row_at(page, at) if page and twice else None:
                page_actions.edit_row(*row)
            return bool(row)
        FreeCADGui.Selection.clearSelection()  # or Delete would take a view with it
        self._view.setFocus()
        if twice:
            page_actions.edit(hit)
        elif hit.group and not hit.group.tabled:
            self._drag = _Drag(hit, hit.group, at)
        return True

    def _on_paper(self, event: Any) -> complex:
        at = self._view.mapToScene(_pixel(event))
        return complex(at.x(), -at.y()) / compat.scene_units()
