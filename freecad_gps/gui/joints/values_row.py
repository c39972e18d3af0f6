"""The choice of where a proposal's values come from."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCADGui

from ...i18n import tr
from ...joints.values import grades_of, load_table
from ...model.joints import Values
from ..common.boxes import NumberBox
from ..common.messages import reporting
from ..common.widgets import choice, choose, named, row, unheard
from ..qt import Qt, QtWidgets


class ValuesRow(QtWidgets.QWidget):
    """The row that chooses where proposed tolerance values come from: the fits, ISO 2768 or a company table."""

    def __init__(self, values: Values, changed: Callable[[], None]) -> None:
        super().__init__()
        self.values, self._changed = values, changed
        self._grade = choice("class", tr("The class of the table"), {})
        self._grade.activated.connect(lambda _: self._set(grade=self._grade.currentData()))
        self._percent = named(NumberBox(0.1, 1000, "%"), "percent", tr("Of the table's values"))
        self._percent.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)
        self._percent.setMaximumWidth(self.fontMetrics().boundingRect("100.0 % ").width() + 6)
        self._percent.setValue(values.percent)
        self._percent.valueChanged.connect(lambda _: self._set(percent=self._percent.value()))
        self._table = choice("table", tr("Where the values come from"), {})
        self._table.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self._table.activated.connect(self._table_chosen)
        layout = row(self._table, self._grade, self._percent, stretch=0)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self._show()

    def _show(self) -> None:
        own = {"own": tr("Company table")} if self.values.table else {}
        tables = {"fit": tr("From the fits"), "iso": "ISO 2768"} | own | {"load": tr("Load a CSV table…")}
        for box, options in ((self._table, tables), (self._grade, {name: name for name in grades_of(self.values)})):
            with unheard(box):
                box.clear()
                for value, text in options.items():
                    box.addItem(text, value)
        choose(self._table, "own" if own else "iso" if self.values.grade else "fit")
        choose(self._grade, self.values.grade)
        for widget in (self._grade, self._percent):
            widget.setEnabled(bool(self.values.grade))

    def _set(self, **changes: Any) -> None:
        self.values = replace(self.values, **changes)
        if self.values.grade not in grades_of(self.values):
            self.values = replace(self.values, grade=grades_of(self.values)[0])
        self._show()
        self._changed()

    def _table_chosen(self, _position: int = 0) -> None:
        if self._table.currentData() == "fit":
            self.values = Values()
            with unheard(self._percent):
                self._percent.setValue(self.values.percent)
            self._show()
            self._changed()
        elif self._table.currentData() == "iso":
            self._set(table=())
        elif self._table.currentData() == "load":
            self._show()
            dialog = named(QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), tr("Load a table of values")), "GPSTable")
            dialog.setAttribute(Qt.WA_DeleteOnClose)
            dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
            dialog.setNameFilters(["CSV (*.csv *.CSV *.txt *.tsv)", "* (*)"])
            dialog.fileSelected.connect(lambda name: reporting(lambda: self._set(table=load_table(Path(name)))))
            dialog.open()
