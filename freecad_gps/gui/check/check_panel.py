"""A dock that answers "Am I finished?" for the active document, and mends what is left."""

from collections import Counter
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import FreeCAD
import FreeCADGui

from ...check.findings import Verdict
from ...check.whole_part.remaining import Action, Fix, Topic
from ...document import editing
from ...document.parts import solid_of
from ...document.schema import GROUP, Doc, objects_of
from ...drawing.objects import drawings
from ...drawing.updating import recompute
from ...i18n import mark, tr
from .. import watch
from ..annotate.callout_menu import select
from ..common.docks import show_dock
from ..common.highlight import FaceColours, Highlight
from ..common.keyboard import Keys, first_field
from ..common.messages import reporting
from ..common.picking import light
from ..common.widgets import choice, label, legend, named, row
from ..qt import Qt, QtWidgets, icon
from .entries import Entry, Survey, accept, apply_all, run_fix, survey
from .line_list import COLOURS, LineList

_LEGEND = {
    Topic.ERROR: mark("Error"),
    Topic.THREAD: mark("Thread?"),
    Topic.UNHELD: mark("Nothing holds it"),
    Topic.DOUBT: mark("Doubt"),
    Topic.GENERAL: mark("No tolerance"),
}
_LIT = (0.0, 1.0, 0.0)  # as FreeCAD selects, and unlike all of those
_ANSWER_LINES, _FIXES_SHOWN, _WIDTH = 4, 3, 340


def _counted(verdicts: Counter[Verdict]) -> str:
    counts = ", ".join(f"{verdicts[v]} {v.title}" for v in reversed(Verdict) if verdicts[v])
    return (
        tr("Callouts: {count} ({verdicts})", count=verdicts.total(), verdicts=counts) if counts else tr("No callouts.")
    )


def _keeping_its_room(widget: Any) -> Any:
    policy = QtWidgets.QSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    policy.setRetainSizeWhenHidden(True)
    widget.setSizePolicy(policy)
    return widget


class CheckPanel(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("GPS check"))
        self.setObjectName("GPSCheckPanel")
        self._survey, self._doc_name, self._working = Survey(), "", False
        self._tints: list[FaceColours] = []
        self._tinted: object = None
        self._lit = Highlight(_LIT, "GPSCheckLit")
        self._list = named(LineList(self._fix, self._fix_all), "findings", "")
        self._list.setAccessibleName(tr("What is left"))
        self._list.currentRowChanged.connect(self._select)
        self._list.itemClicked.connect(self._select)
        self._list.itemDoubleClicked.connect(self._edit)
        content = QtWidgets.QWidget()
        content.setMinimumWidth(_WIDTH)
        layout = QtWidgets.QVBoxLayout(content)
        layout.setSpacing(3)
        layout.addLayout(self._make_answer())
        layout.addWidget(self._list, 1)
        self._make_details(layout)
        self._make_foot(layout)
        self.setWidget(content)
        self._keys = Keys(content, lambda: first_field(content))
        watch.listeners.append(self.refresh)
        watch.page_listeners.append(self._pages_updated)

    def _make_answer(self) -> Any:
        self._badge, self._answer = QtWidgets.QLabel(), label(name="answer")
        font = self._answer.font()
        font.setBold(True)
        self._answer.setFont(font)
        self._answer.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self._answer.setFixedHeight(_ANSWER_LINES * self._answer.fontMetrics().lineSpacing() + 2)
        self._badge.setFixedWidth(26)
        return row(self._badge, self._answer, stretch=1)

    def _make_details(self, layout: Any) -> None:
        self._fixes = [named(QtWidgets.QPushButton(), f"correction{n}") for n in range(_FIXES_SHOWN)]
        for index, button in enumerate(self._fixes):
            button.clicked.connect(partial(self._fix_current, index))
        layout.addWidget(_keeping_its_room(self._fixes[0]))
        layout.addLayout(row(*map(_keeping_its_room, self._fixes[1:])))
        tip = tr("An accepted finding stays in the list, and no longer counts")
        self._reason = named(QtWidgets.QLineEdit(), "reason", tip)
        self._reason.setPlaceholderText(tr("Why it may stay so"))
        self._accept = named(QtWidgets.QPushButton(tr("Accept")), "accept")
        self._reason.textChanged.connect(lambda text: self._accept.setEnabled(bool(text.strip())))
        self._reason.returnPressed.connect(lambda: self._reason.isReadOnly() or self._accept.click())
        self._accept.clicked.connect(self._toggle_acceptance)
        self._accepting = _keeping_its_room(QtWidgets.QWidget())
        self._accepting.setLayout(row(QtWidgets.QLabel(tr("Reason")), self._reason, self._accept, stretch=1))
        self._accepting.layout().setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._accepting)

    def _make_foot(self, layout: Any) -> None:
        self._colour = named(QtWidgets.QCheckBox(tr("Colour the faces")), "colour-left", tr("In the 3D view"))
        self._colour.setChecked(True)
        self._colour.toggled.connect(self._tint)
        standards = {"ISO": "ISO", "ASME": "ASME"}
        self._standard = choice("standard", tr("The rules that the document is judged by"), standards)
        self._standard.activated.connect(self._standard_chosen)
        self._summary = _keeping_its_room(label(name="summary"))
        self._summary.setWordWrap(False)
        layout.addLayout(row(self._colour, QtWidgets.QLabel(tr("Standard")), self._standard, stretch=0))
        layout.addWidget(named(legend({tr(title): COLOURS[topic] for topic, title in _LEGEND.items()}), "legend"))
        layout.addWidget(self._summary)

    def showEvent(self, event: Any) -> None:
        self.refresh(afresh=True)

    def hideEvent(self, event: Any) -> None:
        self._lit.remove()
        self._tint()

    def refresh(self, afresh: bool = False) -> None:
        """The lines keep their places after a fix, and while the pointer is on them."""
        if not self.isVisible() or self._working:
            return
        doc, before = FreeCAD.ActiveDocument, self._survey
        self._survey, name = survey(doc) if doc else Survey(), doc.Name if doc else ""
        same = [entry.key for entry in before.entries] == [entry.key for entry in self._survey.entries]
        self._show(name == self._doc_name and not afresh and (same or self._list.underMouse()))
        self._doc_name = name

    def _pages_updated(self) -> None:
        if FreeCAD.ActiveDocument and drawings(FreeCAD.ActiveDocument):
            self.refresh()

    def _show(self, in_place: bool) -> None:
        found, doc = self._survey, FreeCAD.ActiveDocument
        judged, left = bool(found.parts or found.entries), found.remaining
        self._answer.setText(left.answer if judged else tr("Select the part first, and run the check again."))
        self._answer.setToolTip(f"<p>{self._answer.text()}</p>")
        wrong = any(line.counts and line.topic in (Topic.ERROR, Topic.LOST) for line in left.lines)
        verdict = Verdict.VALID if left.finished else Verdict.ERROR if wrong else Verdict.DOUBTFUL
        self._badge.setPixmap(icon(f"verdict-{(verdict if judged else Verdict.UNCHECKED).value}").pixmap(22, 22))
        self._summary.setText(_counted(found.verdicts))
        standards = {group.Standard for group in objects_of(doc, GROUP)} if doc else set()
        self._standard.setEnabled(bool(standards))
        self._standard.setCurrentIndex(self._standard.findData(min(standards)) if len(standards) == 1 else -1)
        current = self._list.current
        self._list.show_entries(found.entries, in_place)
        if not (current and self._list.current and current.line == self._list.current.line):
            self._lit.remove()
            self._show_details()
        self._tint()

    def _tint(self, *_: Any) -> None:
        """Colours the faces of the lines. The part's own colours are not touched."""
        colours: dict[Any, dict[str, str]] = {}
        for topic, colour in COLOURS.items() if self.isVisible() and self._colour.isChecked() else ():
            for entry in (e for e in self._survey.entries if e.line.topic is topic and e.line.counts and e.part):
                own = colours.setdefault(entry.part, {})
                own |= {name: colour for name in entry.line.faces if name not in own and not name.startswith("?")}
        state = [(part, solid_of(part), part.getGlobalPlacement(), own) for part, own in colours.items() if own]
        if state != self._tinted:
            while self._tints:
                self._tints.pop().remove()
            for part, solid, _place, own in state:
                self._tints.append(FaceColours("GPSLeft"))
                self._tints[-1].show(part, {name: colour for name, colour in own.items() if name in solid.faces})
            self._tinted = state

    def _change(self, change: Callable[[Doc], None]) -> None:
        """What is shown may be older than the document, and then nothing is done."""
        doc = FreeCAD.ActiveDocument
        if not (doc and doc.Name == self._doc_name and watch.is_settled()) or self._working:
            return
        self._working = True
        try:
            reporting(lambda: change(doc))
        finally:
            self._working = False
        if doc is FreeCAD.ActiveDocument:
            self._survey = survey(doc)
            self._show(in_place=True)

    def _fix(self, entry: Entry, fix: Fix) -> None:
        """A click may come before the refresh that the last one asked for. It counts if its fix is still on offer."""
        if not watch.is_settled():
            watch.flush()
            watch.flush()  # as the first may have put new callouts into folders
            same = (each for each in self._survey.entries if each.key == entry.key and fix in each.line.fixes)
            if (now := next(same, None)) is None:
                return
            entry = now
        self._change(lambda doc: run_fix(doc, entry, fix))

    def _fix_all(self, entries: list[Entry]) -> None:
        self._change(lambda doc: apply_all(doc, entries))

    def _fix_current(self, index: int, _checked: bool = False) -> None:
        if entry := self._list.current:
            self._fix(entry, entry.line.fixes[index])

    def _edit(self) -> None:
        if (entry := self._list.current) and entry.part and (entry.obj or entry.line.faces):
            self._fix(entry, Fix("", "", action=Action.EDIT))

    def _toggle_acceptance(self, *_: Any) -> None:
        if entry := self._list.current:
            reason = "" if entry.line.finding.accepted else self._reason.text().strip()
            self._change(lambda doc: accept(doc, entry, reason))

    def _standard_chosen(self, _position: int = 0) -> None:
        doc = FreeCAD.ActiveDocument
        with editing.undo_step(doc, tr("Choose the standard")):
            for group in objects_of(doc, GROUP):
                group.Standard = self._standard.currentData()
            recompute(doc)

    def _select(self, *_: Any) -> None:
        """A task panel has the selection to itself, so the faces are lit by an overlay too."""
        self._lit.remove()
        self._show_details()
        if not (entry := self._list.current) or not watch.is_settled():
            return
        if entry.part:
            self._lit.show(entry.part, entry.line.faces)
        if not FreeCADGui.Control.activeDialog():
            FreeCADGui.Selection.clearSelection()
            if entry.obj:
                select(entry.obj)
            if entry.part and entry.line.topic not in (Topic.GENERAL, Topic.TEXTURE):
                light(entry.part, entry.line.faces)

    def _show_details(self) -> None:
        line = entry.line if (entry := self._list.current) else None
        reason = line.finding.accepted if line else ""
        fixes = line.fixes if line and not reason else ()
        for index, button in enumerate(self._fixes):
            button.setVisible(index < len(fixes))
            if index < len(fixes):
                room = self._list.width() // (2 if index else 1) - 12
                text = button.fontMetrics().elidedText(fixes[index].title, Qt.ElideMiddle, room)
                button.setText(text.replace("&", "&&"))
                button.setToolTip(fixes[index].title)
        self._reason.setText(reason)
        self._reason.setReadOnly(bool(reason))
        self._accept.setText(tr("Withdraw") if reason else tr("Accept"))
        self._accept.setEnabled(bool(reason))
        self._accepting.setVisible(bool(line and line.accepts))


@cache
def _panel() -> CheckPanel:
    return CheckPanel()


def show_check_panel() -> None:
    shown = _panel().isVisible()
    show_dock(_panel())
    if shown:  # or else showing it has done so
        _panel().refresh(afresh=True)
