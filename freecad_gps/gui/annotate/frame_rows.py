"""The feature editor's table of frames: a symbol, a value and datums in each row, and a row for one more."""

from collections.abc import Callable, Mapping
from typing import Any

from ...i18n import tr
from ...standards.characteristics import Characteristic
from ..common.painting import symbol_icon
from ..common.widgets import choice, choose, keeping_its_room
from ..qt import Qt, QtGui, QtWidgets
from .feature_widgets import OfferButton, Run, TextField

SHOWN = 4  # rows; more scroll
_STRETCH = (14, 8, 7, 4, 2)


class FrameRow(QtWidgets.QWidget):
    def __init__(
        self,
        index: int,
        run: Run,
        typed: Callable[[TextField, str], None],
        chosen: Callable[[int, Characteristic], None],
    ) -> None:
        super().__init__()
        titles = {"": tr("Add a frame…")} | {each.value: each.title for each in Characteristic}
        self.symbol = choice(f"symbol{index}", tr("Symbol"), titles)
        self.symbol.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.symbol.setStyleSheet("QComboBox { padding-right: 0; }")  # 1.1's theme cuts the names short
        self.symbol.setMaxVisibleItems(len(titles))
        self.symbol.view().setMinimumWidth(self.symbol.view().sizeHintForColumn(0) + 50)
        self.symbol.activated.connect(lambda at: chosen(index, list(Characteristic)[at - 1]) if at else None)
        self.value = TextField(f"value{index}", tr("Tolerance value"), typed)
        self.datums = TextField(f"datums{index}", tr("Datums"), typed)
        self.pick, self.end = OfferButton(f"pick{index}", run), OfferButton(f"end{index}", run)
        self.symbol.setFixedHeight(self.value.height())
        _line(self, self.symbol, self.value, self.datums, self.pick, self.end)
        if index < SHOWN:
            keeping_its_room(self)

    def showEvent(self, event: Any) -> None:
        """Only now has a theme given the widget its colours."""
        if self.symbol.itemIcon(1).isNull():
            for at, each in enumerate(Characteristic, 1):
                self.symbol.setItemIcon(at, symbol_icon(each, self.palette().color(QtGui.QPalette.WindowText)))

    def show_symbol(self, symbol: Characteristic | None, objections: Mapping[Characteristic, str]) -> None:
        choose(self.symbol, symbol.value if symbol else "")
        self.symbol.view().setRowHidden(0, symbol is not None)
        for at, each in enumerate(Characteristic, 1):
            item = self.symbol.model().item(at)
            item.setEnabled(each is symbol or not objections.get(each))
            item.setToolTip(objections.get(each, ""))


def _line(holder: Any, *widgets: Any) -> None:
    line = QtWidgets.QHBoxLayout(holder)
    line.setContentsMargins(0, 0, 0, 0)
    line.setSpacing(2)
    for widget, stretch in zip(widgets, _STRETCH, strict=True):
        line.addWidget(widget, stretch)


class FrameRows(QtWidgets.QScrollArea):
    def __init__(self, *callbacks: Any) -> None:
        """`callbacks` are those of a `FrameRow`."""
        super().__init__()
        self._callbacks = callbacks
        inner, heads = QtWidgets.QWidget(), QtWidgets.QWidget()
        self._column = QtWidgets.QVBoxLayout(inner)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(1)
        titles = [QtWidgets.QLabel(text) for text in (tr("Frames"), tr("Tolerance"), tr("Datums"), "", "")]
        for title in titles:
            title.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        _line(heads, *titles)
        self._column.addWidget(heads)
        self._column.addStretch()
        self.rows: list[FrameRow] = []
        self.first(SHOWN)
        self.setWidget(inner)
        self.setWidgetResizable(True)
        self.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.setFocusPolicy(Qt.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.setFixedHeight(heads.sizeHint().height() + SHOWN * (self.rows[0].value.height() + 1))

    def first(self, count: int) -> list[FrameRow]:
        """Shows just so many rows."""
        while len(self.rows) < count:
            self.rows.append(FrameRow(len(self.rows), *self._callbacks))
            self._column.insertWidget(len(self.rows), self.rows[-1])
        for index, each in enumerate(self.rows):
            each.setVisible(index < count)
        scrolls = count > SHOWN  # the bar's room is kept, or the buttons would move when it comes
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOn if scrolls else Qt.ScrollBarAlwaysOff)
        self._column.setContentsMargins(0, 0, 0 if scrolls else self.verticalScrollBar().sizeHint().width(), 0)
        return self.rows[:count]
