"""Our page of FreeCAD's preferences."""

from typing import Any

import FreeCAD

from ..document import preferences
from ..drawing.objects import TEXT_HEIGHTS
from ..i18n import tr
from . import watch
from .common.colours import inks
from .common.messages import tell
from .common.widgets import choice, choose, millimetres, named
from .qt import Qt, QtGui, QtWidgets

_CLASSES = [f"ISO 2768-{sizes}{geometry}" for sizes in "fmcv" for geometry in ("", "H", "K", "L")]


class _Swatch(QtWidgets.QPushButton):
    def __init__(self) -> None:
        super().__init__()
        self.rgb = 0
        self.clicked.connect(self._ask)

    def show_colour(self, colour: Any) -> None:
        self.rgb, patch = colour.rgb() & 0xFFFFFF, QtGui.QPixmap(16, 16)
        patch.fill(colour)
        self.setIcon(QtGui.QIcon(patch))
        self.setText(colour.name())

    def _ask(self, *_: Any) -> None:
        dialog = QtWidgets.QColorDialog(QtGui.QColor(self.rgb), self)
        dialog.setAttribute(Qt.WA_DeleteOnClose)
        dialog.colorSelected.connect(self.show_colour)
        dialog.open()


class PreferencesPage:
    """The GPS page of FreeCAD's preferences dialog."""

    def __init__(self, parent: Any = None) -> None:
        self.form = named(QtWidgets.QWidget(), "GPSPreferences")
        self.form.setWindowTitle(tr("General"))
        self._standard = choice("standard", tr("For parts that have no callouts yet"), {"ISO": "ISO", "ASME": "ASME"})
        self._height = millimetres("text-height", tr("On new drawings"), *TEXT_HEIGHTS, 0.1)
        self._value = millimetres("frame-value", tr("What a new frame starts with"), 0.001, 100, 0.01)
        self._size = named(QtWidgets.QLineEdit(), "size-tolerance", tr("An ISO 286 class, or deviations"))
        self._size.setPlaceholderText("H7   ±0.1   +0.2/0")
        classes = {name: name for name in (*_CLASSES, preferences.GENERAL_TOLERANCE.get())}
        self._general = choice("general-tolerance", tr("A complete drawing adds it to a part that has none"), classes)
        self._own = named(QtWidgets.QCheckBox(tr("Own colours in 3D, whatever the background")), "own-colours")
        self._swatches = [named(_Swatch(), f"colour{index}") for index in range(len(preferences.COLOURS))]
        self._own.toggled.connect(lambda on: [swatch.setEnabled(on) for swatch in self._swatches])
        rows = QtWidgets.QFormLayout(self.form)
        rows.addRow(tr("Standard"), self._standard)
        rows.addRow(tr("Text height"), self._height)
        rows.addRow(tr("Value of a new frame"), self._value)
        rows.addRow(tr("Tolerance of a new size"), self._size)
        rows.addRow(tr("General tolerance"), self._general)
        rows.addRow(self._own)
        for title, swatch in zip(
            (tr("Callouts"), tr("Wrong or lost"), tr("On a selected face")), self._swatches, strict=True
        ):
            swatch.setEnabled(False)
            rows.addRow(title, swatch)

    def loadSettings(self) -> None:
        choose(self._standard, preferences.standard())
        self._height.setValue(preferences.TEXT_HEIGHT.get())
        self._value.setValue(preferences.FRAME_VALUE.get())
        self._size.setText(preferences.SIZE_TOLERANCE.get())
        choose(self._general, preferences.GENERAL_TOLERANCE.get())
        self._own.setChecked(preferences.OWN_COLOURS.get())
        for swatch, own, automatic in zip(self._swatches, preferences.COLOURS, inks(), strict=True):
            swatch.show_colour(QtGui.QColor(own.get()) if own.is_set() else QtGui.QColor.fromRgbF(*automatic))

    def saveSettings(self) -> None:
        preferences.STANDARD.set(self._standard.currentData())
        for box, preference in ((self._height, preferences.TEXT_HEIGHT), (self._value, preferences.FRAME_VALUE)):
            if box.complaint:  # FreeCAD's dialog cannot be kept open
                tell(tr("{cause} The preference stays as it was.", cause=box.complaint), warning=True)
            else:
                preference.set(box.value())
        preferences.SIZE_TOLERANCE.set(self._size.text().strip())
        preferences.GENERAL_TOLERANCE.set(self._general.currentData())
        preferences.OWN_COLOURS.set(self._own.isChecked())
        for swatch, colour in zip(self._swatches, preferences.COLOURS, strict=True):
            if self._own.isChecked():
                colour.set(swatch.rgb)
        for doc in FreeCAD.listDocuments().values():
            watch.schedule(doc)
