"""Waits for TechDraw, which from 1.0 projects views in threads, and drops a recompute that comes while it does."""

import time

import FreeCAD
import FreeCADGui

from ...drawing.updating import reaimed
from ..qt import QtCore
from .unseen_scenes import keep_viewed

_LONGEST_PROJECTION = 900.0  # seconds
_PAUSE = 0.02
_CALM = 3  # pauses in a row: one thread's end starts the next, through the event loop


def _is_idle() -> bool:
    return not QtCore.QThreadPool.globalInstance().activeThreadCount()


def _project_again() -> None:
    documents = FreeCAD.listDocuments()
    views = [documents[doc].getObject(name) for doc, name in sorted(reaimed) if doc in documents]
    for doc in {doc for doc, _ in reaimed}.intersection(documents):
        keep_viewed(documents[doc])
    reaimed.clear()
    for view in sorted(filter(None, views), key=lambda view: hasattr(view, "BaseView")):
        view.touch()
        view.recompute()
        view.purgeTouched()


def wait_for_views() -> None:
    deadline, calm = time.monotonic() + _LONGEST_PROJECTION, 0
    while calm < _CALM and time.monotonic() < deadline:
        FreeCADGui.updateGui()
        calm = calm + 1 if _is_idle() else 0
        if calm == _CALM and reaimed:
            _project_again()
            calm = 0
        time.sleep(_PAUSE)


def project_again_when_idle(calm: int = 0) -> None:
    if calm == _CALM:
        _project_again()
    elif reaimed:
        QtCore.QTimer.singleShot(round(1000 * _PAUSE), lambda: project_again_when_idle(calm + 1 if _is_idle() else 0))
