"""Message boxes that do not block FreeCAD."""

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ...errors import InputError
from ...util.packages import PACKAGES
from ..qt import Qt, QtCore, QtWidgets

on_missing_package: list[Callable[[], None]] = []


def reporting(action: Callable[[], object]) -> None:
    """Runs an action, and tells the user of bad input or a missing package."""
    try:
        action()
    except InputError as error:
        tell(str(error), warning=True)
    except ModuleNotFoundError as error:
        if error.name not in PACKAGES:
            raise
        for listener in on_missing_package:
            listener()


def _box(text: str, warning: bool, button: Any) -> Any:
    level = QtWidgets.QMessageBox.Warning if warning else QtWidgets.QMessageBox.Information
    box = QtWidgets.QMessageBox(level, "GPS", "", button, FreeCADGui.getMainWindow())
    box.setObjectName("GPSMessage")
    box.setTextFormat(Qt.PlainText)
    box.setText(text)
    box.setAttribute(Qt.WA_DeleteOnClose)
    return box


def tell(text: str, warning: bool = False) -> None:
    _box(text, warning, QtWidgets.QMessageBox.Close).open()


def offer(text: str, verb: str, action: Callable[[], object], warning: bool = True) -> None:
    """Shows a message with a button, named `verb`, that runs an action. Enter and Escape both decline."""
    box = _box(text, warning, decline := QtWidgets.QMessageBox.Cancel if warning else QtWidgets.QMessageBox.Close)
    button = box.addButton(verb, QtWidgets.QMessageBox.AcceptRole)
    button.setObjectName("accept")
    button.clicked.connect(lambda: QtCore.QTimer.singleShot(0, lambda: reporting(action)))  # once the box is gone
    box.setDefaultButton(decline)
    box.open()
