"""The panel of a standard joint, which tolerances both of its parts."""

import itertools
from dataclasses import replace
from typing import Any

from ...check.findings import Unusable
from ...check.pairs import PairResult
from ...check.part import ResolvedPart
from ...document import editing, proposing
from ...document.reading import read_part
from ...document.schema import JOINT, Doc, objects_of, part_of
from ...drawing.updating import recompute
from ...errors import InputError
from ...i18n import tr
from ...joints.halves import Half
from ...joints.mating import judge_pair, with_joint
from ...joints.pairs import DEFAULTS, NEEDS, TITLES, Options, Picked, make_pair
from ...joints.proposal import Proposal, Step, propose
from ..common.boxes import NumberBox
from ..common.picking import Pick, selected
from ..common.widgets import VerdictBox, choice, choose, label, named, row
from ..qt import QtWidgets
from .proposal_table import ProposalTable
from .sides import TwoSidedPanel


def _number(name: str, tip: str, unit: str, nothing: str = "") -> Any:
    return named(NumberBox(0 if nothing else 1, 1e6, unit, nothing), name, tip)


class PairPanel(TwoSidedPanel):
    """The task panel for a fit, a bearing seat, a key, bolts or dowels between two parts."""

    def __init__(self, doc: Doc, name: str = "") -> None:
        super().__init__(doc, tr("Standard joint"), "pair")
        self._name = name
        self.kind = choice("kind", tr("The kind of joint"), {kind: tr(title) for kind, title in TITLES.items()})
        self.kind.activated.connect(self._kind_chosen)
        fits = {"free": tr("Free: H9, D10"), "normal": tr("Normal: N9, JS9"), "tight": tr("Tight: P9, P9")}
        self.fields: dict[str, tuple[str, Any]] = {
            "fit": (tr("Fit"), named(QtWidgets.QLineEdit(), "fit", tr("Hole and shaft; for dowels, the two holes"))),
            "key_fit": (tr("Key"), choice("key_fit", tr("The keyways of the shaft and the hub"), fits)),
            "ends": (tr("Ends"), choice("ends", tr("Of the key"), {"round": tr("Round"), "square": tr("Square")})),
            "torque": (tr("Torque"), _number("torque", tr("For the key's length"), "N·m", tr("Not given"))),
            "pressure": (tr("Pressure"), _number("pressure", tr("Allowed: 30 in harsh service, up to 115"), "MPa")),
            "screw": (tr("Thread"), _number("screw", tr("The screw's diameter"), "mm", tr("From the holes"))),
        }
        self._labels = {key: label(text) for key, (text, _) in self.fields.items()}
        grid = QtWidgets.QGridLayout()
        for number, (key, (_, field)) in enumerate(self.fields.items()):
            grid.addWidget(self._labels[key], number, 0)
            grid.addWidget(field, number, 1)
            signal = next(getattr(field, x) for x in ("activated", "valueChanged", "textEdited") if hasattr(field, x))
            signal.connect(lambda _: self.update())
        self.preview = ProposalTable(self.update, self._light, editable=False)
        self.preview.setFixedHeight(150)
        self.figures, self.verdict = label(name="figures"), VerdictBox(lambda _: None)
        self.layout.addLayout(row(label(tr("Kind")), self.kind, stretch=1))
        for widget in (*self.buttons, self.offers, self.hint):
            self.layout.addWidget(widget)
        self.layout.addLayout(grid)
        for widget in (self.preview, self.figures, self.verdict):
            self.layout.addWidget(widget)
        self._show_options(self._load() or DEFAULTS["fit"])

    def _load(self) -> Options:
        options: Options = {}
        holders = (part_of(obj) for obj in objects_of(self.doc, JOINT) if obj.Identifier == self._name)
        for annotated in map(read_part, filter(None, holders)):
            for joint in annotated.model.joints:
                if joint.id == self._name and joint.mate:
                    self.parts[joint.mate.side], self.faces[joint.mate.side] = annotated, joint.faces
                    choose(self.kind, joint.mate.kind)
                    options = {**DEFAULTS[joint.mate.kind], **joint.mate.options}
        return options

    def _show_options(self, options: Options) -> None:
        for key, (_, field) in self.fields.items():
            for widget in (field, self._labels[key]):
                widget.setVisible(key in options)
            if key in options:
                field.blockSignals(True)
                if isinstance(field, QtWidgets.QComboBox):
                    choose(field, str(options[key]))
                elif isinstance(field, QtWidgets.QLineEdit):
                    field.setText(str(options[key]))
                else:
                    field.setValue(float(options[key]))
                field.blockSignals(False)

    def _options(self) -> Options:
        fields = {key: self.fields[key][1] for key in DEFAULTS[self.kind.currentData()]}
        readers = ("currentData", "value", "text")
        return {key: next(getattr(f, name) for name in readers if hasattr(f, name))() for key, f in fields.items()}

    def _kind_chosen(self, _position: int = 0) -> None:
        self._show_options(DEFAULTS[self.kind.currentData()])
        self.update()

    def prompt(self) -> str:
        return tr(NEEDS[self.kind.currentData()])

    def _side_for(self, pick: Pick) -> int | None:
        own = (side for side, annotated in enumerate(self.parts) if annotated and annotated.part == pick.obj)
        empty = (
            side
            for side in (self.side, 1 - self.side)
            if not self.faces[side] and not (self._name and self.parts[side])
        )
        return next(itertools.chain(own, empty), None)

    def objection(self, pick: Pick) -> str:
        third = pick.face and self._side_for(pick) is None
        return tr("This face is on a third part.") if third else super().objection(pick)

    def take(self, pick: Pick) -> None:
        side = self._side_for(pick) or 0
        self.buttons[side].setChecked(True)
        self.add(side, pick)

    def _light(self, step: Step, side: int) -> None:
        for number, annotated in enumerate(self.parts):
            if annotated:
                self.highlights[number].show(annotated.part, step.callout.faces if number == side else ())

    def _free_name(self) -> str:
        taken, title = {obj.Identifier for obj in objects_of(self.doc, JOINT)}, self.kind.currentText()
        return next(name for number in itertools.count(1) if (name := f"{title} {number}") not in taken)

    def _proposals(self) -> tuple[list[Proposal], PairResult]:
        parts = [annotated for annotated in self.parts if annotated]
        if len(parts) < 2 or not all(self.faces):
            raise InputError(tr("Pick faces on both parts."))
        picks = [
            Picked(ResolvedPart(annotated.model), faces) for annotated, faces in zip(parts, self.faces, strict=True)
        ]
        try:
            joints = make_pair(self.kind.currentData(), self._name or self._free_name(), picks, self._options())
        except Unusable as problem:
            raise InputError(str(problem)) from None
        proposals = [
            propose(replace(a.model, joints=with_joint(a.model.joints, joint)), a.solid.axes, self.preview.restored)
            for a, joint in zip(parts, joints, strict=True)
        ]
        halves = zip(parts, proposals, joints, strict=True)
        return proposals, judge_pair([Half(a.part.Label, ResolvedPart(p.model), joint) for a, p, joint in halves])

    def update(self) -> None:
        names = [annotated.part.Label if annotated else "" for annotated in self.parts]
        self.show_sides(lambda side: names[side] or (tr("Second part") if side else tr("First part")))
        try:
            proposals, result = self._proposals()
        except InputError as error:
            self.preview.show_proposals([])
            self.figures.setText(str(error))
            self.verdict.hide()
            return
        self.preview.show_proposals(proposals, names)
        self.figures.setText("\n".join([*result.lines, *(note for proposal in proposals for note in proposal.notes)]))
        self.verdict.show_findings(result.findings, tr("The two parts agree."))
        self.verdict.show()

    def launch(self) -> None:
        for pick in selected() if not self._name else ():
            if not self.objection(pick) and pick.face not in self.faces[self._side_for(pick) or 0]:
                self.take(pick)
        super().launch()

    def commit(self) -> None:
        proposals, _ = self._proposals()
        with editing.undo_step(self.doc, self.title):
            for annotated, proposal in zip(filter(None, self.parts), proposals, strict=True):
                proposing.apply(annotated, proposal)
            recompute(self.doc)
