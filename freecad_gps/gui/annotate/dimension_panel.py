"""The panel for a theoretically exact dimension."""

from ...check.dimensions import judge_dimension
from ...document.schema import Doc, Obj
from ...document.units import user_numbers
from ...i18n import tr
from ...layout.symbols.indicators import boxed_indicator
from ...layout.symbols.strokes import Strokes
from ...model.callouts import ExactDimension
from ..common.widgets import choice, choose, row
from ..qt import QtWidgets
from .callout_panel import CalloutPanel


class DimensionPanel(CalloutPanel):
    """The task panel for a theoretically exact (basic) dimension."""

    def __init__(self, doc: Doc, obj: Obj | None = None) -> None:
        super().__init__(doc, obj, tr("Exact dimension"), "dimension")
        self.direction = self.original.direction if isinstance(self.original, ExactDimension) else None
        self.along = choice(
            "along", tr("The direction of the distance"), {"": tr("Shortest"), "0": "X", "1": "Y", "2": "Z"}
        )
        self.along.activated.connect(self._along_chosen)
        self.add_faces_row()
        self.layout.addLayout(row(QtWidgets.QLabel(tr("Along")), self.along, stretch=1))
        self.add_closing_rows()

    def _along_chosen(self) -> None:
        index = self.along.currentData()
        self.direction = self.annotated.solid.axes[int(index)] if index and self.annotated else None
        self.update()

    def draft(self) -> ExactDimension:
        return ExactDimension(**self.common(), direction=self.direction)

    def prompt(self) -> str:
        return tr("Click a round face, or the two ends. For a median plane or an edge, click its two faces first.")

    def show_draft(self) -> None:
        axes = self.annotated.solid.axes if self.annotated else ()
        choose(self.along, next((str(n) for n, axis in enumerate(axes) if axis == self.direction), ""))
        result = judge_dimension(self.resolved, self.draft())
        self.preview.show_strokes(
            boxed_indicator(result.exact.text(user_numbers())).strokes if result.exact else Strokes()
        )
        self.verdict.show_findings(result.findings, tr("The value follows the model."))
