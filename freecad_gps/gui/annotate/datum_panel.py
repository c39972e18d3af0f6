"""The datum panel, which also places the datum's targets."""

from dataclasses import replace
from typing import Any

from ...brep.patches import centred, checked_target
from ...check.checker import judge_datum
from ...check.findings import Code, Correction, Finding
from ...check.panel_queries import describe_motions
from ...document import naming
from ...document.schema import Doc, Obj
from ...errors import InputError
from ...i18n import tr
from ...layout.symbols.indicators import boxed_indicator
from ...model.callouts import TARGET_KINDS, Datum, Target
from ...tracking.hook import Hook
from ..common.keyboard import first_field
from ..common.picking import Pick
from ..common.widgets import choice, choose, label, named, row
from ..qt import QtWidgets
from .callout_panel import CalloutPanel
from .patch_editor import PatchEditor


class DatumPanel(CalloutPanel):
    """The task panel for a datum and its targets."""

    def __init__(self, doc: Doc, obj: Obj | None = None, targets: bool = False, target: int | None = None) -> None:
        """With `targets`, clicks place targets from the start. `target` is the index of one to reshape."""
        super().__init__(doc, obj, tr("Datum"), "datum")
        original = self.original if isinstance(self.original, Datum) else None
        self.derived = original.derived if original else False
        self.targets = original.targets if original else ()
        self.own_derived = original is not None

        self.letter = named(QtWidgets.QLineEdit(original.id if original else ""), "letter", tr("Datum letter"))
        self.letter.textEdited.connect(self.update)
        self.derived_box = named(QtWidgets.QCheckBox(tr("Axis, centre or median plane")), "derived")
        self.derived_box.clicked.connect(self._derived_clicked)
        places = {"": tr("Under its feature's frame, if any"), "apart": tr("On its size, or on the feature")}
        self.stands = choice("stands", tr("Where the datum's triangle stands"), places)
        choose(self.stands, "apart" if original and original.apart else "")
        self.stands.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.placing = named(QtWidgets.QCheckBox(tr("Clicks place targets")), "place-targets")
        self.placing.setChecked(targets)
        self.placing.clicked.connect(self.update)
        forms = {
            "point": tr("Point"),
            "line": tr("Line"),
            "ring": tr("Circular line"),
            "circle": tr("Round area"),
            "rectangle": tr("Rectangular area"),
        }
        self.shape = PatchEditor(forms, self._shape_changed)
        self.movable = named(QtWidgets.QCheckBox(tr("Movable")), "movable")
        self.movable.clicked.connect(self._shape_changed)
        self.centred = named(QtWidgets.QCheckBox(tr("Around the nearest hole or boss")), "centred")
        self.centred.clicked.connect(self._shape_changed)
        self._current = None if target is None else (target, self.targets[target])  # as placed; it follows the widgets
        if self._current and self.annotated:
            own = self._current[1]
            self.shape.show_patch(own.kind, own.size)
            self.shape.show_direction(self.annotated.solid.axes, own.direction)
            self.movable.setChecked(own.movable)
        self.targets_label = label(name="targets")
        self.undo_target = named(QtWidgets.QToolButton(), "remove-target")
        self.undo_target.setText(tr("Remove last"))
        self.undo_target.clicked.connect(self._remove_target)

        self.add_faces_row()
        self.layout.addWidget(self.derived_box)
        self.layout.addLayout(row(QtWidgets.QLabel(tr("Letter")), self.letter, stretch=1))
        self.layout.addLayout(row(QtWidgets.QLabel(tr("Placement")), self.stands, stretch=1))
        self.layout.addLayout(row(self.placing, self.movable, stretch=0))
        self.layout.addLayout(row(self.targets_label, self.undo_target, stretch=0))
        self.layout.addWidget(self.shape)
        self.layout.addWidget(self.centred)
        self.add_closing_rows()

    def _free_letter(self) -> str:
        if self.original:
            return self.original.id
        return naming.free_letter(self.annotated.part) if self.annotated else "A"

    def draft(self) -> Datum:
        letter = self.letter.text().strip().upper() or self._free_letter()
        targets = tuple(checked_target(self.annotated.solid, t) for t in self.targets) if self.annotated else ()
        return replace(
            Datum(**self.common(), derived=self.derived, targets=targets),
            id=letter,
            apart=bool(self.stands.currentData()),
        )

    def _derived_clicked(self) -> None:
        self.derived, self.own_derived = self.derived_box.isChecked(), True
        self.update()

    def _shaped(self, target: Target) -> Target:
        kind, solid = self.shape.kind, self.annotated.solid if self.annotated else None
        if solid is None or target.face not in solid.faces:
            return target
        size, normal = self.shape.sizes[: TARGET_KINDS[kind]], solid.faces[target.face].project(target.point).normal
        direction = self.shape.direction(solid.axes, normal) if kind in ("line", "rectangle") else None
        target = replace(target, kind=kind, size=size, direction=direction, movable=self.movable.isChecked())
        return centred(solid, target) if kind == "ring" and self.centred.isChecked() else target

    def _shape_changed(self, *_: object) -> None:
        if self._current:
            index, target = self._current
            self.targets = (*self.targets[:index], self._shaped(target), *self.targets[index + 1 :])
        self.update()

    def _remove_target(self) -> None:
        self.targets, self._current = self.targets[:-1], None
        self.update()

    def apply(self, correction: Correction) -> None:
        self.derived, self.own_derived = bool(correction.derived), True
        self.update()

    def faces_changed(self) -> None:
        if any(target.face not in self.faces for target in self.targets):
            self.targets, self._current = tuple(t for t in self.targets if t.face in self.faces), None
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
            self._current = len(self.targets), Target(point, pick.face, spot.normal if spot else None)
            self.targets += (self._shaped(self._current[1]),)
            if len(self.targets) == 1 and self.original is None:
                self.anchor = None  # the datum's triangle should not stand on its first target
            self.faces_changed()

    def value_field(self) -> Any:
        """The size of the targets, while they have one."""
        return (self.shape.isVisibleTo(self.form) and first_field(self.shape)) or self.letter

    def require_complete(self) -> None:
        naming.require_usual(self.draft().id, self.obj)
        super().require_complete()

    def prompt(self) -> str:
        return tr("Click where each target goes.") if self.placing.isChecked() else super().prompt()

    def show_draft(self) -> None:
        draft = self.draft()
        self.letter.setPlaceholderText(self._free_letter())
        self.derived_box.setChecked(self.derived)
        self.derived_box.setEnabled(self.derived or self.resolved.try_feature(self.faces, True) is not None)
        names = ", ".join(f"{draft.id}{number}" for number, _ in enumerate(self.targets, 1))
        self.targets_label.setText(tr("Targets: {names}", names=names) if names else tr("No targets"))
        shaping = self.placing.isChecked() or self._current is not None
        self.movable.setVisible(shaping)
        self.shape.setVisible(shaping)
        self.centred.setVisible(shaping and self.shape.kind == "ring")
        self.shape.ask_for(TARGET_KINDS[self.shape.kind], self.shape.kind in ("line", "rectangle"))
        self.undo_target.setEnabled(bool(self.targets))
        self.preview.show_strokes(boxed_indicator(draft.id).strokes)
        unnamed = replace(draft, id="")
        result, if_valid = judge_datum(self.resolved, unnamed), ""
        findings = list(result.findings)
        try:
            naming.require_usual(draft.id, self.obj)
            naming.checked_letter(self.annotated.part if self.annotated else None, draft.id, self.obj)
        except InputError as error:
            findings.append(Finding(Code.DATUM_DUPLICATE, str(error)))
        if result.feature:
            locked = self.resolved.no_datums.then(self.resolved.define(unnamed)).locked
            if_valid = tr(
                "Feature: {feature}. As a primary datum it locks {motions}.",
                feature=result.feature.title,
                motions=describe_motions(locked),
            )
        self.verdict.show_findings(findings, if_valid)
