"""Brings pages up to date after the edit that outdates them, while the user works on.

The layout runs in the GUI's thread, and handles events at each `tick`. A further change makes it start again.
"""

import contextvars
import time
from collections.abc import Callable
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ... import observer
from ...document.schema import Doc, objects_of
from ...drawing.objects import SYMBOL, VIEW, drawings
from ...drawing.updating import update_pages
from ...errors import InputError
from ...i18n import tr
from ...util.progress import set_aside_by, watched
from .. import watch
from ..common.background import Cancelled
from ..common.widgets import named
from ..qt import Qt, QtCore, QtWidgets
from ..view3d.display import unmodified
from .page_scene import leave_dead_page, open_page, reopen_resized_pages
from .techdraw_threads import project_again_when_idle

_SLICE, _UNSEEN = 0.03, 0.3  # seconds of work between events; and before progress is shown
_PANEL_FIRST = 2.0  # seconds for which a hidden page waits, if a task panel is open
_POLL, _STUCK = 50, 150  # milliseconds


class _Pages(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self._asked = 0.0
        self._run: object = None  # the one that may go on
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._when_free)
        self._bar = named(QtWidgets.QProgressBar(), "GPSCatchingUp", tr("Updating the drawing…"))
        self._bar.setFormat(tr("Updating the drawing…"))
        self._bar.setMaximumWidth(220)
        FreeCADGui.getMainWindow().statusBar().addPermanentWidget(self._bar)
        self._bar.hide()
        observer.listeners.append(self._changed)

    def _changed(self, _: Doc) -> None:
        self._run = None

    def ask(self, doc: Doc) -> None:
        watch.behind.add(doc.Name)
        self._asked, self._run = time.monotonic(), None
        self._timer.start(0)

    def _when_free(self) -> None:
        watch.behind.intersection_update(FreeCAD.listDocuments())
        if not watch.behind:
            return
        doc, app = FreeCAD.getDocument(min(watch.behind)), QtWidgets.QApplication
        needed = open_page() or app.activeModalWidget() or not FreeCADGui.Control.activeDialog()
        busy = not watch.is_settled() or doc.Recomputing or FreeCAD.isRestoring() or app.mouseButtons() != Qt.NoButton
        if not busy and (needed or time.monotonic() > self._asked + _PANEL_FIRST):
            self.update(doc, QtCore.QEventLoop.AllEvents)
        self._timer.start(_POLL)

    def update(self, doc: Doc, events: Any) -> None:
        self._run = run = object()
        name, start = doc.Name, time.monotonic()
        last = start

        def breathe(share: float) -> None:
            nonlocal last
            if time.monotonic() > last + _SLICE:
                self._bar.setValue(int(100 * share))
                self._bar.setVisible(last > start + _UNSEEN)
                # An event may open a dialog, and print after it. Then the timer starts another run within that.
                self._timer.start(_STUCK)
                contextvars.Context().run(QtWidgets.QApplication.processEvents, events)
                self._timer.stop()
                last = time.monotonic()
            if self._run is not run and events == QtCore.QEventLoop.AllEvents:
                raise Cancelled

        def aside(_: str, work: Callable[[], Any]) -> Any:
            with watched(breathe):
                breathe(0.0)
                return work()

        try:
            with observer.unheard(), set_aside_by(aside):
                update_pages(doc)
        except Cancelled:
            return
        except InputError as error:
            FreeCAD.Console.PrintError(f"{error}\n")
        except Exception:
            watch.behind.discard(name)  # or it would fail again and again
            raise
        finally:
            self._bar.hide()
        watch.behind.discard(name)
        _tidy(doc)


def _tidy(doc: Doc) -> None:
    with unmodified(doc):
        for obj in objects_of(doc, SYMBOL, VIEW):  # those that are on no page wait for a redo
            if obj.ViewObject.ShowInTree != bool(obj.InList):
                obj.ViewObject.ShowInTree = bool(obj.InList)
    leave_dead_page(doc)
    reopen_resized_pages(doc)
    project_again_when_idle()
    for listener in list(watch.page_listeners):
        listener()


_pages = cache(_Pages)


def ask(doc: Doc) -> None:
    """Has a document's pages updated soon."""
    if drawings(doc):
        _pages().ask(doc)
    else:
        watch.behind.discard(doc.Name)
        _tidy(doc)


def finish(doc: Doc) -> None:
    """Updates the pages now if they are behind, as they are about to be saved or printed."""
    if doc.Name in watch.behind:
        with watch.paused():
            _pages().update(doc, QtCore.QEventLoop.ExcludeUserInputEvents)
