"""Brings the 3D view, the tree and the check panel up to date, once after any burst of changes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import FreeCAD

from ..document.schema import HOOKED, TIES, Doc, objects_of, threaded_features
from ..util.packages import NUMERICS, missing
from .qt import Qt, QtCore, QtWidgets

# Called after each refresh.
listeners: list[Callable[[], object]] = []
page_listeners: list[Callable[[], object]] = []  # and once the pages have caught up
behind: set[str] = set()  # the documents whose pages have not

_pending: set[str] = set()
_shown: set[str] = set()  # the documents that have had callouts
_at_work = False
_unseen = False
_pauses = 0
_RETRY = 50  # milliseconds


def schedule(doc: Doc) -> None:
    """Asks for a refresh of a document, once FreeCAD's event loop is free."""
    if _unseen or missing(*NUMERICS):  # a document with callouts may be opened all the same
        return
    if not _pending:
        QtCore.QTimer.singleShot(0, flush)
    _pending.add(doc.Name)


def switch_off() -> None:
    """For a FreeCAD that nobody looks at."""
    global _unseen
    _unseen = True


def set_at_work(active: bool) -> None:
    """A part with threads and no callouts shows them only while the GPS workbench is active."""
    global _at_work
    _at_work = active
    for doc in filter(threaded_features, FreeCAD.listDocuments().values()):
        schedule(doc)


def is_at_work() -> bool:
    return _at_work


@contextmanager
def paused() -> Iterator[None]:
    """No refresh runs within the block, which handles events while it changes a document."""
    global _pauses
    _pauses += 1
    try:
        yield
    finally:
        _pauses -= 1


def is_settled() -> bool:
    """Whether what is shown is up to date, so that all the objects that it refers to exist."""
    return not (_pending or _pauses)


def is_at_rest() -> bool:
    """Whether the pages are up to date too."""
    return is_settled() and not behind


def postpone(doc: Doc) -> bool:
    """Takes on to update a document's pages later, unless nobody looks or the user is waiting for just that."""
    if _unseen or _pauses:
        return False
    behind.add(doc.Name)
    schedule(doc)
    return True


def catch_up(doc: Doc) -> None:
    if doc.Name in behind or (doc.Name in _pending and objects_of(doc, "page")):
        from .drawing import catching_up

        behind.add(doc.Name)
        catching_up.finish(doc)


def flush() -> None:
    """Runs the pending refreshes now, unless FreeCAD is busy or a mouse button is down."""
    names = set(_pending)
    documents = [doc for name, doc in FreeCAD.listDocuments().items() if name in names]
    # FreeCAD handles events while it opens and recomputes.
    held = QtWidgets.QApplication.mouseButtons() != Qt.NoButton  # a view may be on its way across a page
    if held or _pauses or FreeCAD.isRestoring() or any(doc.Restoring or doc.Recomputing for doc in documents):
        QtCore.QTimer.singleShot(_RETRY, flush)
        return
    _pending.clear()
    behind.intersection_update(FreeCAD.listDocuments())
    for doc in documents:
        if doc.Name in _shown or objects_of(doc, "page", *HOOKED, *TIES) or (_at_work and threaded_features(doc)):
            from . import saved_views
            from .drawing import catching_up
            from .view3d import display, interaction

            _shown.add(doc.Name)
            display.refresh(doc)
            catching_up.ask(doc)
            saved_views.revive_views(doc)
            interaction.start()
    if names and _shown:
        from .stackup import assembly_display

        assembly_display.refresh_all()  # an assembly's parts may be in any document
    if names:
        for listener in list(listeners):
            listener()
