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
from ..common.widgets import named, row
from ..qt import Qt, QtCore, QtWidgets
from ..view3d.display import unmodified
from .page_scene import leave_dead_page, open_page, reopen_resized_pages
from .techdraw_threads import project_again_when_idle
from .unseen_scenes import keep_viewed

_SLICE, _UNSEEN = 0.03, 0.3  # seconds of work between events; and before progress is shown
_PANEL_FIRST = 2.0  # seconds for which a hidden page waits, if a task panel is open
_POLL, _STUCK = 50, 150  # milliseconds


class _Status(QtWidgets.QWidget):
    """In the status bar: that the work goes on, or that the user has stopped it."""

    def __init__(self, stop: Callable[[], None], resume: Callable[[], None]) -> None:
        super().__init__()
        self.setObjectName("GPSCatchingUp")
        self._text, self._bar = QtWidgets.QLabel(), QtWidgets.QProgressBar()
        self._button = named(QtWidgets.QToolButton(), "GPSStopOrUpdate")
        self._button.clicked.connect(lambda *_: resume() if self._bar.isHidden() else stop())
        self._bar.setMaximum(0)  # the steps' shares are not known beforehand
        self._bar.setMaximumWidth(80)
        self.setLayout(row(self._text, self._bar, self._button))
        self.layout().setContentsMargins(0, 0, 0, 0)
        FreeCADGui.getMainWindow().statusBar().addPermanentWidget(self)
        self.hide()

    def _say(self, text: str, verb: str, working: bool) -> None:
        self._text.setText(text)
        self._button.setText(verb)
        self._button.setAccessibleName(verb)
        self._bar.setVisible(working)

    def work(self) -> None:
        self._say(tr("Updating the drawing…"), tr("Stop"), True)
        self.show()

    def rest(self, stopped: bool) -> None:
        self._say(tr("The drawing is out of date."), tr("Update"), False)
        self.setVisible(stopped)


def _may_print(dialog: Any) -> bool:
    """Whether it may be that of TechDraw's own export. It cannot return before an update that starts within it."""
    return bool(dialog and any(map(dialog.inherits, ("QFileDialog", "QPrintDialog", "QPrintPreviewDialog"))))


class _Pages(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self._asked = 0.0
        self._stopped = False  # by the user, until the next edit
        self._run: object = None  # the one that may go on
        self._dialogs: list[Any] = []  # the modal one, or None, under which each run began that has not returned
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._when_free)
        self._status = _Status(self._stop, self._resume)
        observer.listeners.append(self._changed)

    def _changed(self, _: Doc) -> None:
        self._run = None

    def _stop(self) -> None:
        self._stopped, self._run = True, None

    def _resume(self) -> None:
        self._stopped = False
        self._timer.start(0)

    def ask(self, doc: Doc) -> None:
        watch.behind.add(doc.Name)
        self._asked, self._run = time.monotonic(), None
        self._resume()

    def _when_free(self) -> None:
        watch.behind.intersection_update(FreeCAD.listDocuments())
        app = QtWidgets.QApplication
        self._stopped = self._stopped and bool(watch.behind) and not _may_print(app.activeModalWidget())
        self._status.rest(self._stopped)
        if not watch.behind:
            return
        doc = FreeCAD.getDocument(min(watch.behind))
        needed = open_page() or app.activeModalWidget() or not FreeCADGui.Control.activeDialog()
        busy = not watch.is_settled() or doc.Recomputing or FreeCAD.isRestoring() or app.mouseButtons() != Qt.NoButton
        busy = busy or (self._dialogs and self._dialogs[-1] is app.activeModalWidget())
        if not (busy or self._stopped) and (needed or time.monotonic() > self._asked + _PANEL_FIRST):
            self.update(doc, QtCore.QEventLoop.AllEvents)
        self._timer.start(_POLL)

    def update(self, doc: Doc, events: Any) -> None:
        self._run = run = object()
        name, start = doc.Name, time.monotonic()
        last = start
        keep_viewed(doc)

        def breathe(_: float) -> None:
            nonlocal last
            if time.monotonic() > last + _SLICE:
                if last > start + _UNSEEN:
                    self._status.work()
                # An event may open a dialog, and print after it. Then the timer starts another run within that.
                self._timer.start(_STUCK)
                contextvars.Context().run(QtWidgets.QApplication.processEvents, events)
                self._timer.stop()
                last = time.monotonic()
            if self._run is not run and events == QtCore.QEventLoop.AllEvents:
                raise Cancelled

        def aside(_: str, work: Callable[[], Any]) -> Any:
            breathe(0.0)
            return work()

        self._dialogs.append(QtWidgets.QApplication.activeModalWidget())
        try:
            with observer.unheard(), set_aside_by(aside), watched(breathe):
                update_pages(doc)
        except Cancelled:
            return
        except InputError as error:
            FreeCAD.Console.PrintError(f"{error}\n")
        except Exception:
            watch.behind.discard(name)  # or it would fail again and again
            raise
        finally:
            self._dialogs.pop()
            self._status.rest(False)
            self._timer.start(_POLL)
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
