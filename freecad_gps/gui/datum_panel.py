"""The datum panel, which also places the datum's point targets."""

from dataclasses import replace

from ..check.advice import describe_motions
from ..check.checker import judge_datum
from ..check.findings import Code, Correction, Finding
from ..document import naming
from ..document.schema import Doc, Obj
from ..errors import InputError
from ..hooks.hook import Hook
from ..i18n import tr
from ..layout.indicators import datum_indicator
from ..model.callouts import Datum, Target
from .panel import CalloutPanel
from .picking import Pick
from .qt import QtWidgets
from .widgets import label, named, row


class DatumPanel(CalloutPanel):
    def __init__(self, doc: Doc, obj: Obj | None = None, targets: bool = False) -> None:
        """With `targets`, clicks place point targets from the start."""
        super().__init__(doc, obj, tr("Datum"), "datum")
        original = self.original if isinstance(self.original, Datum) else None
        self.derived = original.derived if original else False
        self.targets = original.targets if original else ()
        self.own_derived = original is not None

        self.letter = named(QtWidgets.QLineEdit(original.id if original else ""), "letter", tr("Datum letter"))
        self.letter.textEdited.connect(self.update)
        self.derived_box = named(QtWidgets.QCheckBox(tr("Axis, centre or median plane")), "derived")
        self.derived_box.clicked.connect(self._derived_clicked)
        self.placing = named(QtWidgets.QCheckBox(tr("Clicks place point targets")), "place-targets")
        self.placing.setChecked(targets)
        self.placing.clicked.connect(self.update)
        self.targets_label = label(name="targets")
        self.undo_target = named(QtWidgets.QToolButton(), "remove-target")
        self.undo_target.setText(tr("Remove last"))
        self.undo_target.clicked.connect(self._remove_target)

        self.add_faces_row()
        self.layout.addWidget(self.derived_box)
        self.layout.addLayout(row(QtWidgets.QLabel(tr("Letter")), self.letter, stretch=1))
        self.layout.addWidget(self.placing)
        self.layout.addLayout(row(self.targets_label, self.undo_target, stretch=0))
        self.layout.addWidget(self.preview)
        self.layout.addWidget(self.verdict)
        self.add_closing_rows()

    def _free_letter(self) -> str:
        if self.original:
            return self.original.id
        return naming.free_letter(self.annotated.part) if self.annotated else "A"

    def draft(self) -> Datum:
        letter = self.letter.text().strip().upper() or self._free_letter()
        return replace(Datum(**self.common(), derived=self.derived, targets=self.targets), id=letter)

    def _derived_clicked(self) -> None:
        self.derived, self.own_derived = self.derived_box.isChecked(), True
        self.update()

    def _remove_target(self) -> None:
        self.targets = self.targets[:-1]
        self.update()

    def apply(self, correction: Correction) -> None:
        self.derived, self.own_derived = bool(correction.derived), True
        self.update()

    def faces_changed(self) -> None:
        self.targets = tuple(target for target in self.targets if target.face in self.faces)
        if not self.own_derived:
            centres = self.resolved.try_feature(self.faces, True)
            self.derived = bool(centres and centres.of_size and not self.targets)

    def take(self, pick: Pick) -> None:
        if not self.placing.isChecked() or pick.face not in self.faces:
            super().take(pick)
        if self.placing.isChecked() and self.annotated and pick.point and pick.face in self.faces:
            solid = self.annotated.solid
            point = Hook.on(solid, pick.face, pick.point).point
            spot = solid.spot(pick.face, point)
            self.targets += (Target(point, pick.face, spot.normal if spot else None),)
            if len(self.targets) == 1 and self.original is None:
                self.anchor = None  # the datum's triangle should not stand on its first target
            self.faces_changed()

    def commit(self) -> None:
        naming.require_usual(self.draft().id, self.obj)
        super().commit()

    def prompt(self) -> str:
        return tr("Click where each target goes.") if self.placing.isChecked() else super().prompt()

    def show_draft(self) -> None:
        draft = self.draft()
        self.letter.setPlaceholderText(self._free_letter())
        self.derived_box.setChecked(self.derived)
        self.derived_box.setEnabled(self.derived or self.resolved.try_feature(self.faces, True) is not None)
        names = ", ".join(f"{draft.id}{number}" for number, _ in enumerate(self.targets, 1))
        self.targets_label.setText(tr("Targets: {names}", names=names) if names else tr("No targets"))
        self.undo_target.setEnabled(bool(self.targets))
        self.preview.show_strokes(datum_indicator(draft.id).strokes)
        unnamed = replace(draft, id="")
        result, praise = judge_datum(self.resolved, unnamed), ""
        findings = list(result.findings)
        try:
            naming.require_usual(draft.id, self.obj)
            naming.checked_letter(self.annotated.part if self.annotated else None, draft.id, self.obj)
        except InputError as error:
            findings.append(Finding(Code.DATUM_DUPLICATE, str(error)))
        if result.feature:
            locked = self.resolved.no_datums.then(self.resolved.define(unnamed)).locked
            praise = tr(
                "Feature: {feature}. As a primary datum it locks {motions}.",
                feature=result.feature.title,
                motions=describe_motions(locked),
            )
        self.verdict.show_findings(findings, praise)
