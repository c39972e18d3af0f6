"""The tabs of what the proposal would change, and of what it found."""

from typing import Any

from ...check.findings import Verdict
from ...check.panel_queries import list_faces
from ...i18n import tr
from ...joints.proposal import Action
from ...model.assembly import Side
from ...model.callouts import key_of
from ..common.widgets import label, named
from ..joints.proposal_table import SIGNS
from ..qt import QtWidgets
from .tab import Host, Row, Tab


class ChangesTab(Tab):
    def __init__(self, host: Host) -> None:
        super().__init__(host, "changes", [tr("Callout"), tr("Serves")])
        self._restore = named(QtWidgets.QCheckBox(tr("Bring back deleted callouts")), "restore")
        self._restore.setChecked(self.draft.restore)
        self._restore.toggled.connect(self._restore_ticked)
        self.column.addWidget(self._restore)

    def _restore_ticked(self, ticked: bool) -> None:
        self.host.edit(lambda: setattr(self.draft, "restore", ticked))

    def fill(self) -> None:
        parts = self.draft.found.parts if self.draft.found else ()
        for part in parts:
            uses = [each.name for each in self.draft.assembly.parts if each.design == part.part]
            count = len(part.proposal.changes)
            title = tr("{part}. Changes: {count}", part=part.part, count=count)
            title = title if count else tr("{part}: no change", part=part.part)
            top = self.add(None, [title], Row((part.part,), [Side(use, ()) for use in uses]))
            for step in part.listed:
                callout = step.callout
                cells = [f"{SIGNS.get(step.action, '')} {step.text}", ", ".join(part.serves.get(key_of(callout), ()))]
                own = Row((part.part, *key_of(callout)), [Side(use, callout.faces) for use in uses])
                tip = f"{step.text} ({list_faces(callout.faces)}): {tr(step.action.value)}"
                item, font = self.add(top, cells, own, tip=tip), self.font()
                font.setStrikeOut(step.action in (Action.REMOVE, Action.DELETED))
                item.setFont(0, font)
            for note in part.proposal.notes:
                self.add(top, [note], Row((part.part, note), [Side(use, ()) for use in uses]), Verdict.DOUBTFUL)
            top.setExpanded(True)
        deleted = any(step.action is Action.DELETED for part in parts for step in part.listed)
        self._restore.setVisible(deleted or self.draft.restore)


class FindingsTab(Tab):
    """A finding is a few sentences, so the chosen one is written out below the list."""

    def __init__(self, host: Host) -> None:
        super().__init__(host, "findings", [tr("Findings")])
        self.tree.setHeaderHidden(True)
        self._text: Any = label(name="finding")
        self.column.addWidget(self._text)

    def fill(self) -> None:
        for each in sorted(self.draft.found.findings if self.draft.found else (), key=lambda each: not each.stops):
            badge = Verdict.ERROR if each.stops else Verdict.DOUBTFUL
            self.add(None, [each.message], Row((each.message,), each.sides[:1], each.sides[1:]), badge)

    def show_editors(self, key: tuple[str, ...]) -> None:
        some = self.tree.topLevelItemCount()
        self._text.setText(key[0] if key else tr("Click a finding to read it, and to see its parts.") if some else "")
