"""The panels for a surface texture and for the state of edges. With no faces, either is the part's general one."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...check.findings import Correction
from ...check.finishes import finish_words, judge_finish
from ...document import editing
from ...document.schema import Doc, Obj
from ...document.units import user_numbers
from ...errors import InputError
from ...i18n import tr
from ...layout.symbols.finishes import finish_symbol
from ...layout.symbols.strokes import Strokes
from ...model.callouts import ISO_1302, ISO_21920, Edge, Texture
from ...model.edge import parse_edge
from ...model.finishes import parse_finish
from ...model.texture import FORBIDDEN, GRADES, GRADES_IN_MICROINCHES, REQUIRED, height_unit, parse_texture
from ..common.picking import chosen_parts
from ..common.widgets import choice, choose
from ..qt import QtWidgets
from .callout_panel import CalloutPanel


class _FinishPanel(CalloutPanel):
    kind: type[Texture] | type[Edge]

    def __init__(self, doc: Doc, obj: Obj | None, title: str, name: str, tip: str, usual: list[str]) -> None:
        """The first of the `usual` texts is that of a new callout."""
        super().__init__(doc, obj, title, name)
        self._numbers = user_numbers()
        if obj is None and len(parts := chosen_parts()) == 1:
            self.use_part(parts[0])
        self.text = choice(name, tip, {text: text for text in usual})
        self.text.setEditable(True)
        self.text.setCompleter(None)
        self.text.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self._saved = obj.Text if obj is not None else ""
        self.text.setEditText(self._shown(self._saved) if obj is not None else usual[0])
        self.text.lineEdit().selectAll()
        self.text.editTextChanged.connect(lambda _: self.update())
        self.verdict.shown_as = self._shown
        self.rows = QtWidgets.QFormLayout()
        self.add_faces_row()
        self.rows.addRow(title, self.text)
        self.layout.addLayout(self.rows)
        self.add_closing_rows()

    def typed(self) -> Any:
        """The value of the text field, in the user's unit."""
        raise NotImplementedError

    def _shown(self, text: str) -> str:
        with suppress(InputError):
            return parse_finish(self.kind(id="", faces=(), text=text)).text(self._numbers)
        return text

    def symbols(self) -> str:
        return self.resolved.model.texture_symbols

    def draft(self) -> Texture | Edge:
        text = self.text.currentText().strip()
        if self._saved and text == self._shown(self._saved):  # inches must not round a value that is left alone
            text = self._saved
        else:
            with suppress(InputError):  # the checker tells why
                text = str(self.typed())
        return self.kind(**self.common(), text=text)

    def apply(self, correction: Correction) -> None:
        self._saved = correction.text
        self.text.setEditText(self._shown(correction.text))

    def show_draft(self) -> None:
        draft = self.draft()
        result = judge_finish(self.resolved, draft)
        self.preview.show_strokes(finish_symbol(draft, self.symbols(), self._numbers) if draft.text else Strokes())
        self.verdict.show_findings(result.findings, finish_words(result, self._numbers))
        if not self.faces:
            self.faces_label.setText(tr("No faces: it holds for all that has no callout of its own."))

    def require_complete(self) -> None:
        if self.faces:
            super().require_complete()
        elif not self.annotated:
            raise InputError(tr("Select the part first."))
        if not self.draft().text:
            raise InputError(tr("Type the text first."))


class TexturePanel(_FinishPanel):
    """The task panel for a surface texture. Its lists write their clauses into the text."""

    kind = Texture

    def __init__(self, doc: Doc, obj: Obj | None = None) -> None:
        numbers = user_numbers()
        grades = GRADES_IN_MICROINCHES if numbers.inches else GRADES
        usual = [f"Ra {numbers.number(grades[n])}" for n in (6, 7, 8, 9, 5, 4, 3)]
        usual += [] if numbers.inches else [f"Rz {numbers.number(x)}" for x in (4, 6.3, 16, 25)]
        tip = tr("For example Ra 1.6; ground")
        super().__init__(doc, obj, tr("Surface texture"), "texture", tip, [*usual, FORBIDDEN])
        removals = {"": tr("Any process"), REQUIRED: tr("Removal required"), FORBIDDEN: tr("No removal")}
        lays = {"": tr("Any lay"), "=": tr("= parallel"), "⊥": tr("⊥ perpendicular"), "X": tr("X crossed")}
        lays |= {"M": tr("M multidirectional"), "C": tr("C circular"), "R": tr("R radial"), "P": tr("P particulate")}
        self._lists = {"removal": choice("removal", "", removals), "lay": choice("lay", "", lays)}
        for (field, box), title in zip(self._lists.items(), (tr("Material"), tr("Lay")), strict=True):
            box.activated.connect(lambda _, field=field: self._chosen(field))
            self.rows.addRow(title, box)
        self._standard = choice("symbols", tr("For all the part's textures"), {x: x for x in (ISO_21920, ISO_1302)})
        self._standard.activated.connect(lambda _: self.update())
        choose(self._standard, self.resolved.model.texture_standard)
        if not self.resolved.asme:
            self.rows.addRow(tr("Symbol"), self._standard)

    def use_part(self, part: Obj) -> Any:
        before, annotated = self.annotated, super().use_part(part)
        if hasattr(self, "_standard") and not (before and before.part == part):
            choose(self._standard, annotated.model.texture_standard)
        return annotated

    def typed(self) -> Any:
        return parse_texture(self.text.currentText(), self._numbers.inches)

    def symbols(self) -> str:
        return "ASME" if self.resolved.asme else str(self._standard.currentData())

    def _chosen(self, field: str) -> None:
        with suppress(InputError):
            value = replace(parse_texture(self.draft().text), **{field: self._lists[field].currentData()})
            self.apply(Correction(str(value)))
        self.update()

    def show_draft(self) -> None:
        super().show_draft()
        with suppress(InputError):
            for field, box in self._lists.items():
                choose(box, getattr(self.typed(), field))

    def prompt(self) -> str:
        return tr("Click the faces. Values are in {unit}.", unit=height_unit(self._numbers))

    def store_settings(self, part: Obj) -> None:
        if self._standard.currentData() != self.resolved.model.texture_standard:
            editing.group_of(part).TextureStandard = self._standard.currentData()


class EdgePanel(_FinishPanel):
    """The task panel for the state of edges, to ISO 13715."""

    kind = Edge

    def __init__(self, doc: Doc, obj: Obj | None = None) -> None:
        usual = ["-0.3", "-0.1/-0.5", "+0.1/-0.3", "±0.2", "+0.1", "-0.3; external", "+0.3; internal"]
        if user_numbers().inches:
            usual = ["-0.01", "-0.005/-0.015", "±0.005", "-0.01; external", "+0.01; internal"]
        super().__init__(doc, obj, tr("Edges"), "edge", tr("Minus breaks the edge, and plus allows a burr"), usual)

    def typed(self) -> Any:
        return parse_edge(self.text.currentText(), self._numbers.inches)

    def prompt(self) -> str:
        return tr("Click the two faces that meet in each edge. Values are in {unit}.", unit=self._numbers.unit)
