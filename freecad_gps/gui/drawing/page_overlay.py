"""Paints over a page what is under the pointer, selected, or being dragged. The document does not change."""

from collections.abc import Iterable
from typing import Any

from ... import compat
from ...layout.symbols.strokes import Strokes
from ..common.widgets import named
from ..qt import Qt, QtCore, QtGui, QtWidgets

HOVERED, SELECTED, DRAGGED = "#e08a00", "#00a030", "#0060df"


class Overlay(QtWidgets.QWidget):
    def __init__(self, view: Any) -> None:
        super().__init__(view.viewport())
        named(self, "GPSPageOverlay")
        self._view = view
        self.marked: dict[str, Strokes] = {}  # by colour, in millimetres
        self.setAttribute(Qt.WA_TransparentForMouseEvents)

    def mark(self, colour: str, strokes: Iterable[Strokes] = (), zoom: float = 1.0, by: complex = 0j) -> None:
        whole = Strokes()
        for each in strokes:
            whole.add(each, by, zoom)
        if self.marked.pop(colour, None) or whole:
            self.marked |= {colour: whole} if whole else {}
            self.cover()
            self.setVisible(bool(self.marked))
            self.update()

    def cover(self) -> None:
        """Qt moves a viewport's children when it scrolls."""
        if self.geometry() != self.parentWidget().rect():
            self.setGeometry(self.parentWidget().rect())

    def paintEvent(self, _event: Any) -> None:
        painter, factor = QtGui.QPainter(self), compat.scene_units()
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        width = max(1.5, 0.45 * factor * self._view.transform().m11())
        for colour in (colour for colour in (HOVERED, SELECTED, DRAGGED) if colour in self.marked):
            painter.setPen(QtGui.QPen(QtGui.QColor(colour), width))
            strokes = self.marked[colour]
            for path in strokes.lines + strokes.thin + [[*fill, fill[0]] for fill in strokes.fills]:
                scene = QtGui.QPolygonF([QtCore.QPointF(p.real * factor, -p.imag * factor) for p in path])
                painter.drawPolyline(self._view.viewportTransform().map(scene))
        painter.end()
