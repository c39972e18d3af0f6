"""The table of a proposal's callouts, feature by feature, whose values are edited in place."""

import html
from collections.abc import Callable, Sequence
from typing import Any

from ...check.boundaries import describe_boundary
from ...check.checker import judge
from ...check.findings import Verdict
from ...check.frames import judge_frame
from ...check.named_features import name_of
from ...check.part import ResolvedPart
from ...document.units import user_numbers
from ...errors import InputError
from ...i18n import tr
from ...joints.edits import Edit, Line, cells_of, with_datums, with_value
from ...joints.proposal import Action, Proposal, Step
from ...model.callouts import Datum, ExactDimension, Size, Texture, Tolerance
from ...model.frame_text import parse_frame
from ..common.widgets import named, unheard
from ..qt import Qt, QtCore, QtWidgets, icon

KIND, VALUE, DATUMS = range(3)

SIGNS = {Action.ADD: "+", Action.CHANGE: "≠", Action.REMOVE: "−", Action.SAME: "=", Action.KEEP: "✎"}
_GONE = (Action.REMOVE, Action.DELETED)
_ORDER = (Size, Tolerance, Datum, Texture, ExactDimension)


def _kind(step: Step) -> str:
    callout = step.callout
    if isinstance(callout, Tolerance):
        try:
            return parse_frame(callout.frame).characteristic.title
        except InputError:
            return tr("Tolerance")
    if isinstance(callout, Size) and step.about and set(step.about) != set(callout.faces):
        return tr("Distance")
    return {Size: tr("Size"), Datum: tr("Datum"), Texture: tr("Texture")}.get(type(callout), tr("Exact dimension"))


class ProposalTable(QtWidgets.QTreeWidget):
    """A line's box says whether the part will have that callout. With `editable`, a click on a value edits it."""

    def __init__(self, changed: Callable[[], None], chosen: Callable[[Step, int], None], editable: bool) -> None:
        super().__init__()
        named(self, "preview", tr("What the proposal will do: + add, ≠ change, − remove, = unchanged, ✎ your own"))
        self.setHeaderLabels([tr("Callout"), tr("Value"), tr("Datums")])
        self.setRootIsDecorated(False)
        self.setItemsExpandable(False)
        self.setIndentation(4)
        self.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.header().setSectionResizeMode(VALUE, QtWidgets.QHeaderView.Stretch)
        self.restored: set[tuple[str, str]] = set()
        self.edits: dict[Line, Edit] = {}
        self.refusal = ""  # why the last entry was not taken
        self.faults: list[str] = []  # the errors that the checker finds in the edited lines
        self._steps: list[tuple[Step, int]] = []
        self._changed, self._chosen, self._editable = changed, chosen, editable
        self.itemChanged.connect(self._edited)
        self.itemClicked.connect(self._open)
        self.currentItemChanged.connect(self._selected)

    def _step(self, item: Any) -> tuple[Step, int]:
        """A feature's heading stands for its first line."""
        return self._steps[int((item.child(0) or item).data(KIND, Qt.UserRole))]

    def _selected(self, item: Any, _before: Any = None) -> None:
        if item is not None:
            self._chosen(*self._step(item))

    def _open(self, item: Any, column: int) -> None:
        framed = isinstance(self._step(item)[0].callout, Tolerance)
        if item.flags() & Qt.ItemIsEditable and (column == VALUE or (column == DATUMS and framed)):
            self.editItem(item, column)

    def keyPressEvent(self, event: Any) -> None:
        typing = event.text().strip() and event.text().isprintable()
        if (item := self.currentItem()) is None or not (typing or event.key() == Qt.Key_F2):
            super().keyPressEvent(event)
            return
        self._open(item, DATUMS if self.currentColumn() == DATUMS else VALUE)
        if typing and isinstance(editor := self.focusWidget(), QtWidgets.QLineEdit):
            editor.setText(event.text())

    def _edited(self, item: Any, column: int) -> None:
        step, self.refusal = self._step(item)[0], ""
        try:
            if column == KIND:
                self._ticked(step, item.checkState(KIND) == Qt.Checked)
            elif step.line:
                self._typed(step, step.line, column, item.text(column).strip())
        except InputError as error:
            self.refusal = str(error)
        QtCore.QTimer.singleShot(0, self._changed)  # the item must outlive its editor

    def _ticked(self, step: Step, wanted: bool) -> None:
        slot = step.callout.joint, step.slot
        if wanted and step.line in self.edits:
            del self.edits[step.line]
        elif wanted or slot in self.restored:
            self.restored ^= {slot}
        elif step.line:
            self.edits[step.line] = Edit(step.offered, "")

    def _typed(self, step: Step, line: Line, column: int, text: str) -> None:
        """An empty value goes back to the proposed one."""
        if column == DATUMS and isinstance(step.callout, Tolerance):
            self.edits[line] = Edit(step.offered, with_datums(step.callout, text))
        else:
            self.edits[line] = Edit(
                step.offered, with_value(step.callout, text, user_numbers()) if text else step.offered
            )

    def show_proposals(self, proposals: Sequence[Proposal], names: Sequence[str] = ()) -> None:
        """`names` are those of the parts, where there are several."""
        place, current = self.verticalScrollBar().value(), self.currentItem()
        selected = current.data(KIND, Qt.UserRole) if current else None
        self._steps, self.faults = [], []
        with unheard(self):
            self.clear()
            for number, proposal in enumerate(proposals):
                part, features = ResolvedPart(proposal.model), dict[str, list[Step]]()
                for step in proposal.steps:
                    features.setdefault(name_of(part, step.about or step.callout.faces), []).append(step)
                for name, steps in features.items():
                    heading = self._heading(f"{names[number]}: {name}" if names else name)
                    for step in sorted(steps, key=lambda step: _ORDER.index(type(step.callout))):
                        item = self._line(heading, part, step)
                        item.setData(KIND, Qt.UserRole, len(self._steps))
                        if len(self._steps) == selected:
                            self.setCurrentItem(item, VALUE)
                        self._steps.append((step, number))
            self.expandAll()
            self.doItemsLayout()
        self.verticalScrollBar().setValue(place)

    def _heading(self, text: str) -> Any:
        item = QtWidgets.QTreeWidgetItem(self, [text[:1].upper() + text[1:]])
        item.setFirstColumnSpanned(True)
        font = self.font()
        font.setBold(True)
        item.setFont(KIND, font)
        return item

    def _line(self, heading: Any, part: ResolvedPart, step: Step) -> Any:
        callout, gone, numbers = step.callout, step.action in _GONE, user_numbers()
        value, datums = cells_of(callout, numbers)
        value = callout.id if isinstance(callout, Datum) else value or step.text
        edited = step.line in self.edits and step.text != step.offered and not gone
        sign = "✎" if edited else SIGNS.get(step.action, "")
        item = QtWidgets.QTreeWidgetItem(heading, [f"{sign} {_kind(step)}".strip(), value, datums])
        tip = [step.text, f"{tr(step.action.value)}; {callout.joint}"]
        if isinstance(callout, Tolerance) and "(" in callout.frame:
            tip.append(describe_boundary(part, judge_frame(part, callout), numbers))
        if edited and (result := judge(part, callout)).verdict is not Verdict.VALID:
            item.setIcon(VALUE, icon(f"verdict-{result.verdict.value}"))
            tip += [finding.message for finding in result.findings]
            if result.verdict is Verdict.ERROR:
                self.faults.append(f"{heading.text(KIND)}: {result.findings[0].message}")
        font = self.font()
        font.setStrikeOut(gone)
        for column in (KIND, VALUE, DATUMS):
            item.setFont(column, font)
            item.setToolTip(column, "<qt>" + "<br>".join(map(html.escape, filter(None, tip))))
        comes_back = step.action is Action.DELETED or (callout.joint, step.slot) in self.restored
        item.setCheckState(KIND, Qt.Unchecked if gone else Qt.Checked)
        if not step.line or isinstance(callout, Datum) or not (self._editable or comes_back):
            item.setFlags(item.flags() & ~Qt.ItemIsUserCheckable)
        if self._editable and step.line and not gone and isinstance(callout, Size | Tolerance | Texture):
            item.setFlags(item.flags() | Qt.ItemIsEditable)
        return item
