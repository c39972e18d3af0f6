import gc
import os
import sys
import traceback

import FreeCAD
import FreeCADGui
import pytest

from freecad_gps.gui import watch
from freecad_gps.gui.qt import QtCore, QtGui, QtWidgets

from .freecad import close_everything, spin
from .gui import window

# From 1.0, a warning pops up over the task panel for many seconds, and takes the next click.
FreeCAD.ParamGet("User parameter:BaseApp/Preferences/NotificationArea").SetBool(
    "NonIntrusiveNotificationsEnabled", False
)


@pytest.fixture(autouse=True)
def clean_freecad(capfd, request):
    """Starts in our workbench, and fails on an exception that FreeCAD or Qt would only have printed."""
    assert not ("pixels" in request.keywords and os.environ.get("LP_NO_RAST")), "this test needs a painted screen"
    FreeCADGui.activateWorkbench("GPSWorkbench")
    if not gc.get_freeze_count():
        gc.freeze()  # or each collection goes through all the modules
    QtGui.QCursor.setPos(0, 0)  # 1.1 gives clicks to the overlay that the cursor was left over
    window().setGeometry(0, 0, 1600, 1000)
    raised = []
    before, sys.excepthook = sys.excepthook, lambda *info: raised.append(info[1])
    yield
    idle = any(spin(0.02 * attempt) or watch.is_settled() for attempt in range(10))
    close_everything()
    for dock in window().findChildren(QtWidgets.QDockWidget):
        if dock.objectName().startswith("GPS"):
            dock.close()  # so that each test has the same room in the 3D view
    # Qt puts these off until control is back in its main loop, which is not before the last test has ended.
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    sys.excepthook = before
    printed = "".join(capfd.readouterr())
    assert not raised, "".join(traceback.format_exception(raised[0]))
    assert "Traceback" not in printed, printed
    assert idle, "each refresh asks for another"
