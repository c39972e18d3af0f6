"""The size panel. The nominal comes from the model; the user types the tolerance."""

from contextlib import suppress
from dataclasses import replace

from ..check.findings import Code, Correction, Finding, Unusable
from ..check.sizes import Measure, judge_size, measures
from ..document.schema import Doc, Obj
from ..errors import InputError
from ..i18n import tr
from ..layout.indicators import size_indicator
from ..layout.strokes import Strokes
from ..model.callouts import Size
from ..model.notation import write_number
from ..model.size import parse_size
from .panel import CalloutPanel
from .qt import QtWidgets
from .widgets import named, row


class SizePanel(CalloutPanel):
    def __init__(self, doc: Doc, obj: Obj | None = None) -> None:
        super().__init__(doc, obj, tr("Size"), "size")
        self.nominal = named(QtWidgets.QComboBox(), "nominal", tr("The size in the model"))
        self.nominal.activated.connect(self.update)
        self.tolerance = named(QtWidgets.QLineEdit(), "tolerance", tr("An ISO 286 class, or deviations"))
        self.tolerance.setPlaceholderText("H7   ±0.1   +0.2/0")
        self.tolerance.textEdited.connect(self.update)
        self.envelope = named(QtWidgets.QCheckBox(tr("Envelope requirement")), "envelope")
        self.envelope.clicked.connect(self.update)

        self.add_faces_row()
        self.layout.addLayout(row(self.nominal, self.tolerance, stretch=1))
        for widget in (self.envelope, self.preview, self.verdict):
            self.layout.addWidget(widget)
        self.add_closing_rows()
        self.faces_changed()
        if obj is not None:
            self._read(obj.Text)

    def _read(self, text: str) -> None:
        try:
            value = parse_size(text)
        except InputError:
            self.tolerance.setText(text.removeprefix(self.nominal.currentText()).strip())
            return
        if value.as_limits:
            self.tolerance.setText(str(replace(value, envelope=False)))
            self.envelope.setChecked(value.envelope)
            return
        if self.nominal.findText(value.nominal_text) < 0:
            self.nominal.addItem(value.nominal_text)
        self.nominal.setCurrentText(value.nominal_text)
        self.tolerance.setText(replace(value, envelope=False).tolerance_text)
        self.envelope.setChecked(value.envelope)

    def faces_changed(self) -> None:
        options: list[Measure] = []
        with suppress(Unusable):
            options = measures(self.resolved, self.faces)
        self.nominal.clear()
        self.nominal.addItems([option.nominal.nominal_text for option in options if option.values[0]])
        self.nominal.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)

    def draft(self) -> Size:
        typed, envelope = self.tolerance.text().strip(), "(E)" if self.envelope.isChecked() else ""
        text = f"{self.nominal.currentText()} {typed}".strip()
        # A whole size may be typed too, such as the diameter of a cone's section.
        for candidate in (text, typed):
            with suppress(InputError):
                value = parse_size(candidate)
                if value.as_limits and not value.prefix and self.nominal.count():
                    value = replace(value, prefix=parse_size(self.nominal.currentText()).prefix)
                if value.toleranced or candidate is text:
                    return Size(**self.common(), text=str(replace(value, envelope=value.envelope or bool(envelope))))
        return Size(**self.common(), text=text + envelope)

    def apply(self, correction: Correction) -> None:
        self._read(correction.text)
        self.update()

    def prompt(self) -> str:
        return tr("Click a cylinder, a sphere or a cone, or two planes.")

    def show_draft(self) -> None:
        draft = self.draft()
        result = judge_size(self.resolved, draft)
        findings = result.findings
        if findings and findings[0].code is Code.SIZE_UNREADABLE and not self.nominal.count():
            findings = (Finding(Code.SIZE_UNREADABLE, tr("These faces have no size yet.")),)
        self.preview.show_strokes(size_indicator(draft.text).strokes if draft.text else Strokes())
        upper, lower = map(write_number, result.limits or (0, 0))
        self.verdict.show_findings(findings, tr("From {lower} to {upper}.", lower=lower, upper=upper))
