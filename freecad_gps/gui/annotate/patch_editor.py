"""The widgets that shape a target or a restricted feature: its kind, its sizes and its direction."""

from collections.abc import Callable, Sequence

from ...i18n import tr
from ...satt.vectors import Vec, dot
from ..common.widgets import LengthField, choice, choose, row
from ..qt import QtWidgets

_USUAL_SIZE = 5.0  # millimetres


class PatchEditor(QtWidgets.QWidget):
    """The row of fields for the shape of a datum target or a restricted feature."""

    def __init__(self, kinds: dict[str, str], changed: Callable[[], None]) -> None:
        super().__init__()
        self._kind = choice("patch", tr("Shape"), kinds)
        self._kind.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self._axis = choice("patch-axis", tr("The axis of the part that its length lies along"), {a: a for a in "XYZ"})
        tips = {"patch-length": tr("Length or diameter"), "patch-width": tr("Width")}
        self._sizes = [LengthField(name, tip, changed, needed=True) for name, tip in tips.items()]
        for field in self._sizes:
            field.setMaximumWidth(56)
            field.show_length(_USUAL_SIZE)
        for box in (self._kind, self._axis):
            box.activated.connect(lambda *_: changed())
        self.setLayout(row(QtWidgets.QLabel(tr("Shape")), self._kind, *self._sizes, self._axis, stretch=1))
        self.layout().setContentsMargins(0, 0, 0, 0)

    @property
    def kind(self) -> str:
        return str(self._kind.currentData())

    @property
    def sizes(self) -> tuple[float, ...]:
        return tuple(abs(field.length or _USUAL_SIZE) for field in self._sizes)

    def direction(self, axes: Sequence[Vec], normal: Vec | None) -> Vec:
        """The chosen axis. One that stands on the face gives way to the next, in the box too."""
        upright = [bool(normal and abs(dot(axis, normal)) > 0.999) for axis in axes]
        for index, barred in enumerate(upright):
            self._axis.model().item(index).setEnabled(not barred)
        if upright[self._axis.currentIndex()]:
            self._axis.setCurrentIndex((self._axis.currentIndex() + 1) % 3)
        return axes[int(self._axis.currentIndex())]

    def show_direction(self, axes: Sequence[Vec], direction: Vec | None) -> None:
        if direction:
            self._axis.setCurrentIndex(max(range(3), key=lambda index: abs(dot(axes[index], direction))))

    def show_patch(self, kind: str, sizes: Sequence[float]) -> None:
        choose(self._kind, kind)
        for field, size in zip(self._sizes, sizes, strict=False):
            field.show_length(size)

    def ask_for(self, sizes: int, direction: bool) -> None:
        """Shows only the fields that the kind has."""
        for index, field in enumerate(self._sizes):
            field.setVisible(index < sizes)
        self._axis.setVisible(direction)
