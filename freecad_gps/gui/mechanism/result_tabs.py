"""The tabs of what the proposal would change, and of what it found."""

from typing import Any

from ...check.findings import Verdict
from ...check.named_features import name_of
from ...check.part import ResolvedPart
from ...i18n import tr
from ...joints.proposal import Action, Step
from ...mechanism.results import PartProposal
from ...model.assembly import Side
from ...model.callouts import key_of
from ..common.widgets import label, named
from ..joints.proposal_table import SIGNS
from ..qt import QtWidgets
from .tab import Host, Row, Tab

_OPEN_PARTS = 3  # more are listed closed
_SERVES = 100  # pixels


class ChangesTab(Tab):
    def __init__(self, host: Host) -> None:
        super().__init__(host, "changes", [tr("Callout"), tr("Serves")])
        self.tree.setIndentation(10)
        self.tree.header().setSectionResizeMode(1, QtWidgets.QHeaderView.Interactive)
        self.tree.setColumnWidth(1, _SERVES)
        self._restore = named(QtWidgets.QCheckBox(tr("Bring back deleted callouts")), "restore")
        self._restore.setChecked(self.draft.restore)
        self._restore.toggled.connect(self._restore_ticked)
        self.column.addWidget(self._restore)

    def _restore_ticked(self, ticked: bool) -> None:
        self.host.edit(lambda: setattr(self.draft, "restore", ticked))

    def _line(self, heading: Any, part: PartProposal, step: Step, uses: list[str]) -> None:
        callout, font = step.callout, self.font()
        cells = [f"{SIGNS.get(step.action, '')} {step.text}", ", ".join(part.serves.get(key_of(callout), ()))]
        own = Row((part.part, *key_of(callout)), [Side(use, callout.faces) for use in uses])
        item = self.add(heading, cells, own, tip=" · ".join(filter(None, [step.text, tr(step.action.value), cells[1]])))
        font.setStrikeOut(step.action in (Action.REMOVE, Action.DELETED))
        item.setFont(0, font)

    def fill(self) -> None:
        parts = self.draft.found.parts if self.draft.found else ()
        (bold := self.font()).setBold(True)
        for part in parts:
            uses = [each.name for each in self.draft.assembly.parts if each.design == part.part]
            count = len(part.proposal.changes)
            title = tr("{part}. Changes: {count}", part=part.part, count=count)
            title = title if count else tr("{part}: no change", part=part.part)
            top = self.add(None, [title], Row((part.part,), [Side(use, ()) for use in uses]))
            resolved, features = ResolvedPart(part.proposal.model), dict[str, list[Step]]()
            for step in part.listed:
                features.setdefault(name_of(resolved, step.about or step.callout.faces), []).append(step)
            for name, steps in features.items():
                own = Row((part.part, name), [Side(use, steps[0].about or steps[0].callout.faces) for use in uses])
                heading = self.add(top, [name[:1].upper() + name[1:]], own)
                for step in steps:
                    self._line(heading, part, step, uses)
                heading.setExpanded(True)
            for note in part.proposal.notes:
                self.add(top, [note], Row((part.part, note), [Side(use, ()) for use in uses]), Verdict.DOUBTFUL)
            top.setFont(0, bold)
            top.setExpanded(len(parts) <= _OPEN_PARTS)
        deleted = any(step.action is Action.DELETED for part in parts for step in part.listed)
        self._restore.setVisible(deleted or self.draft.restore)


class FindingsTab(Tab):
    """A finding is a few sentences, so the chosen one is written out below the list."""

    def __init__(self, host: Host) -> None:
        super().__init__(host, "findings", [tr("Findings")])
        self.tree.setHeaderHidden(True)
        self._text = label(name="finding")
        self.column.addWidget(self._text)

    def fill(self) -> None:
        for each in sorted(self.draft.found.findings if self.draft.found else (), key=lambda each: not each.stops):
            badge = Verdict.ERROR if each.stops else Verdict.DOUBTFUL
            self.add(None, [each.message], Row((each.message,), each.sides[:1], each.sides[1:]), badge)

    def show_editors(self, key: tuple[str, ...]) -> None:
        some = self.tree.topLevelItemCount()
        self._text.setText(key[0] if key else tr("Click a finding to read it, and to see its parts.") if some else "")
