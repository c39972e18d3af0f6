"""Shows the widest values that meet all requirements, lets the user lock some, and applies the rest."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...document import editing
from ...document.assemblies import Assembled, put_changes, put_settings
from ...drawing.updating import recompute
from ...i18n import tr
from ...model.assembly import Assembly
from ...stackup.allocation import Allocation, Change, allocate
from ..common.background import Progress
from ..common.dialog import Dialog
from ..common.widgets import named, unheard
from ..qt import Qt, QtCore, QtWidgets


class AllocationDialog(Dialog):
    """The dialog for tolerance allocation."""

    def __init__(self, read: Assembled, applied: Callable[[], None]) -> None:
        super().__init__("GPSAllocation", tr("Allocate tolerances"))
        self._read = read
        self.accepted.connect(applied)
        self._changes: list[Change] = []
        self._rows: dict[tuple[str, str], Any] = {}  # by part and callout
        self._weights: dict[tuple[str, str], Any] = {}
        self._cheap = named(QtWidgets.QCheckBox(tr("At least cost")), "least cost")
        self._cheap.setToolTip(tr("A callout costs its weight divided by its value. The sum is made least."))
        self._tree = named(QtWidgets.QTreeWidget(), "values", tr("Tick a callout to lock its value"))
        self._tree.setHeaderLabels([tr("Lock"), tr("Callout"), tr("Current"), tr("Proposed"), tr("Weight")])
        self._tree.setRootIsDecorated(False)
        self._tree.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        for part in (part for part in read.assembly.parts if not part.like):
            texts = {t.id: t.frame for t in part.model.tolerances} | {s.id: s.text for s in part.model.sizes}
            for name in (name for name in part.locked if name in texts):
                self._row(part.name, name, texts[name]).setCheckState(0, Qt.Checked)
            for name in (name for name in part.weights if name in texts):
                self._row(part.name, name, texts[name])
        self._cheap.toggled.connect(self._search)
        self._tree.itemChanged.connect(self._search)
        self._progress = Progress(self.message.setText)
        self.finished.connect(lambda _: self._progress.cancel())
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (self._tree, self._cheap, self.message, self._progress, self.buttons):
            layout.addWidget(widget)
        self.resize(760, 420)
        self._search()

    def _row(self, part: str, name: str, text: str) -> Any:
        if (part, name) not in self._rows:
            self._rows[part, name] = QtWidgets.QTreeWidgetItem(self._tree, ["", f"{part}: {name}", text])
            self._rows[part, name].setCheckState(0, Qt.Unchecked)
            self._weights[part, name] = weight = QtWidgets.QDoubleSpinBox()
            weight.setRange(0.01, 1000)
            weight.setKeyboardTracking(False)
            weight.setValue(next(p for p in self._read.assembly.parts if p.name == part).weights.get(name, 1.0))
            weight.valueChanged.connect(self._search)
            self._rows[part, name].setSizeHint(0, weight.sizeHint().boundedTo(QtCore.QSize(40, 100)))
            self._tree.setItemWidget(self._rows[part, name], 4, weight)
        return self._rows[part, name]

    def _draft(self) -> Assembly:
        locked = [key for key, item in self._rows.items() if item.checkState(0) == Qt.Checked]
        weights = {key: box.value() for key, box in self._weights.items() if box.value() != 1}
        parts = tuple(
            replace(
                p,
                locked=tuple(name for part, name in locked if part == p.design),
                weights={name: weight for (part, name), weight in weights.items() if part == p.design},
            )
            for p in self._read.assembly.parts
        )
        return replace(self._read.assembly, parts=parts)

    def _search(self, *_: Any) -> None:
        draft, cheap = self._draft(), self._cheap.isChecked()
        self._tree.setColumnHidden(4, not cheap)
        self.ok.setEnabled(False)
        self.message.setText("")
        with unheard(self._tree):
            for item in self._rows.values():
                item.setText(3, "")
        self._progress.start(lambda: allocate(draft, cheap), self._show)

    def _show(self, allocation: Allocation) -> None:
        self._changes = changes = allocation.changes
        with unheard(self._tree):
            for change in changes:
                self._row(change.part, change.id, change.old).setText(3, change.new)
        found = tr("With these values, every requirement passes at its worst case. Fits and ISO 286 classes are kept.")
        self.message.setText("\n".join([found if changes else tr("No value needs to change."), *allocation.notes]))
        self.ok.setEnabled(True)

    def commit(self) -> None:
        read = self._read
        with editing.undo_step(read.doc, self.windowTitle()):
            put_settings(read.doc, self._draft(), read.instances)
            put_changes(read, self._changes)
            for doc in dict.fromkeys(read.instances[change.part].part.Document for change in self._changes):
                recompute(doc)
