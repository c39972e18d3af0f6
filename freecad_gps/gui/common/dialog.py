"""The base class of our dialogs."""

from typing import Any

import FreeCADGui

from ...errors import InputError
from ..qt import Qt, QtWidgets
from .keyboard import Keys, end_editing, first_field
from .widgets import complaint_in, label

_BUTTONS = QtWidgets.QDialogButtonBox


class Dialog(QtWidgets.QDialog):
    """A dialog with OK and Cancel. Enter is OK, whatever was clicked last. The layout needs `message` and `buttons`."""

    def __init__(self, name: str, title: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setObjectName(name)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WA_DeleteOnClose)
        self.message = label(name="message")
        self.buttons = _BUTTONS(_BUTTONS.Ok | _BUTTONS.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.ok = self.buttons.button(_BUTTONS.Ok)

    def commit(self) -> None:
        """Stores what the user entered, on OK. An InputError keeps the dialog open."""

    def value_field(self) -> Any:
        """The field that typing goes to after a click."""
        return first_field(self)

    def open(self) -> None:
        for button in self.findChildren(QtWidgets.QPushButton):
            button.setAutoDefault(False)
        self.ok.setDefault(True)
        self._keys = Keys(self, self.value_field, lambda ok: self.ok.click() if ok else self.reject())
        super().open()
        self._keys.to_field()

    def accept(self) -> None:
        end_editing(self)
        try:
            if complaint := complaint_in(self):
                raise InputError(complaint)
            self.commit()
        except InputError as error:
            self.message.setText(str(error))
        else:
            super().accept()
