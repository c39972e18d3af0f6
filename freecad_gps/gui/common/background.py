"""Runs a calculation beside the GUI, with a progress bar and a button that cancels it."""

import gc
import threading
from collections.abc import Callable
from typing import Any

from ...errors import InputError
from ...i18n import tr
from ...util.progress import watched
from ..qt import QtCore, QtWidgets
from .widgets import named, row

_POLL = 50  # milliseconds


class Cancelled(Exception):
    pass


class Job(threading.Thread):
    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__(daemon=True)
        self.work, self.share, self.cancelled = work, 0.0, False
        self.result: Any = None
        self.error: Exception | None = None

    def _watch(self, share: float) -> None:
        if self.cancelled:
            raise Cancelled
        self.share = share

    def start(self) -> None:
        if not _running:
            QtCore.QTimer.singleShot(_POLL, _collect)
        gc.disable()
        _running.append(self)
        super().start()

    def run(self) -> None:
        try:
            with watched(self._watch):
                self.result = self.work()
        except Exception as error:  # it is raised again in the GUI's thread
            self.error = error


_running: list[Job] = []


def _collect() -> None:
    """Qt's and Coin's objects must die in the GUI's thread, so only that collects garbage while a job runs."""
    _running[:] = [job for job in _running if job.is_alive()]
    if _running:
        gc.collect(1)
        QtCore.QTimer.singleShot(4 * _POLL, _collect)
    else:
        gc.enable()


class Progress(QtWidgets.QWidget):
    """A progress bar with a Cancel button, which runs a job in a thread.

    It shows only while a job runs. The work must touch no document and no widget.
    """

    def __init__(self, failed: Callable[[str], None]) -> None:
        super().__init__()
        self._job: Job | None = None
        self._done: Callable[[Any], None] = lambda _: None
        self._failed = failed
        self._bar, cancel = (
            named(QtWidgets.QProgressBar(), "progress"),
            named(QtWidgets.QPushButton(tr("Cancel")), "cancel"),
        )
        cancel.setAutoDefault(False)
        cancel.clicked.connect(self._cancel_clicked)
        self.setLayout(row(self._bar, cancel, stretch=0))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._poll)
        self.hide()

    def start(self, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        self.cancel()
        self._job, self._done = Job(work), done
        self._job.start()
        self._bar.setValue(0)
        self._timer.start(_POLL)
        self.show()

    def cancel(self) -> None:
        if self._job:
            self._job.cancelled = True
        self._job = None
        self._timer.stop()
        self.hide()

    def _cancel_clicked(self, *_: Any) -> None:
        self.cancel()
        self._failed(tr("Cancelled."))

    def _poll(self) -> None:
        if not (job := self._job):
            return
        self._bar.setValue(int(100 * job.share))
        if job.is_alive():
            return
        self.cancel()
        if job.error is None:
            return self._done(job.result)
        self._failed(str(job.error))
        if not isinstance(job.error, InputError):
            raise job.error
