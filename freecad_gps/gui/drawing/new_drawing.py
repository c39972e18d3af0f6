"""The dialog that asks what a new drawing is to be like."""

from pathlib import Path
from typing import Any

import FreeCAD

from ... import compat
from ...document import preferences
from ...drawing.objects import TEXT_HEIGHTS
from ...drawing.options import Options
from ...drawing.stationery import blanks
from ...i18n import tr
from ...layout.drawing.formats import FORMATS, scale_named, scale_text
from ..common.dialog import Dialog
from ..common.widgets import choice, choose, millimetres, named, row
from ..qt import Qt, QtWidgets

_SCALES = (10, 5, 2, 1, 0.5, 0.2, 0.1)


class NewDrawingDialog(Dialog):
    options = Options()

    def __init__(self) -> None:
        super().__init__("GPSNewDrawing", tr("New drawing"))
        self._template = named(QtWidgets.QLineEdit(), "template", tr("The SVG file of a TechDraw template"))
        self._template.setPlaceholderText(Path(preferences.default_template()).name or tr("Automatic"))
        self._template.setMinimumWidth(260)
        browse = named(QtWidgets.QPushButton(tr("Choose…")), "browse")
        browse.clicked.connect(self._browse)
        self._format = choice("format", tr("Format"), {"": tr("Automatic")} | {name: name for name in FORMATS})
        self._scale = choice("scale", tr("Scale"), {text: text for text in ("", *map(scale_text, _SCALES))})
        self._scale.setEditable(True)
        self._scale.setCompleter(None)  # which would make 1:10 of 1:1
        self._scale.lineEdit().setPlaceholderText(tr("Automatic"))
        self._angle = choice("angle", tr("Projection"), {"first": tr("First angle"), "third": tr("Third angle")})
        choose(self._angle, "third" if compat.prefers_third_angle() else "first")
        self._height = millimetres("text-height", tr("Text height"), *TEXT_HEIGHTS, 0.1)
        self._height.setValue(preferences.TEXT_HEIGHT.get())
        tip = tr("Leaves all other dimensions to the CAD model")
        self._reduced = named(QtWidgets.QCheckBox(tr("Callouts only")), "callouts-only", tip)
        form = QtWidgets.QFormLayout(self)
        form.addRow(tr("Template"), row(self._template, browse, stretch=0))
        form.addRow(tr("Format"), self._format)
        form.addRow(tr("Scale"), self._scale)
        form.addRow(tr("Projection"), self._angle)
        form.addRow(tr("Text height"), self._height)
        for widget in (self._reduced, self.message, self.buttons):
            form.addRow(widget)

    def value_field(self) -> Any:
        return self._height

    def _browse(self, *_: Any) -> None:
        usual = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
        start = self._template.text() or preferences.default_template() or str(usual)
        dialog = named(QtWidgets.QFileDialog(self, tr("Template"), start, "SVG (*.svg)"), "GPSTemplate")
        dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
        dialog.setAttribute(Qt.WA_DeleteOnClose)
        dialog.fileSelected.connect(self._template.setText)
        dialog.open()

    def commit(self) -> None:
        template, scale = self._template.text().strip().strip('"'), self._scale.currentText().strip()
        blanks(template, self._format.currentData())  # a template that does not do keeps the dialog open
        self.options = Options(
            third_angle=self._angle.currentData() == "third",
            text_height=self._height.value(),
            callouts_only=self._reduced.isChecked(),
            template=template and str(Path(template).absolute()),
            format=self._format.currentData(),
            scale=scale_named(scale) if scale else None,
        )
