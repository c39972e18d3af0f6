"""A designer at the X server's mouse and keys, whose actions are counted."""

import FreeCAD
import FreeCADGui
from FreeCAD import Vector

from freecad_gps.document.parts import solid_of
from freecad_gps.gui.qt import QtCore, QtWidgets

from . import desk
from .freecad import spin
from .gui import seen_at, take_the_keyboard, until, view, viewport_of_view, widget, window


class Designer:
    """A click, a shortcut, a typed field and a confirmation are one action each. Turns of the view are told apart."""

    def __init__(self, part):
        self.part, self.actions, self.turns = part, [], 0
        self._last_pick = QtCore.QElapsedTimer()
        view().setAnimationEnabled(False)
        take_the_keyboard()

    def command(self, name):
        """With its button on the toolbar."""
        bar = window().findChild(QtWidgets.QToolBar, "GPS")
        (action,) = (each for each in bar.actions() if each.objectName() == f"GPS_{name}")
        until(lambda: FreeCADGui.Command.update() or action.isEnabled())
        self.click(bar.widgetForAction(action), name)

    def click(self, target, what=""):
        self.actions.append(what or target)
        desk.click_on(target)

    def button(self, text):
        """The button whose text starts so."""

        def found():
            buttons = (each for each in window().findChildren(QtWidgets.QAbstractButton) if each.isVisible())
            return next((each for each in buttons if (each.accessibleName() or each.text()).startswith(text)), None)

        until(found)
        self.click(found(), text)

    def write(self, text):
        self.actions.append(f"type {text}")
        desk.write(text)

    def key(self, name):
        self.actions.append(name)
        desk.keys(name)

    def pick(self, face, held=""):
        """Where the face is in sight, and not behind a callout or a panel. The view is turned if it is nowhere."""
        spots = solid_of(self.part).faces[face].inside
        for direction in (None, *self._directions(face, spots)):
            if direction:
                view().setViewDirection(tuple(-direction))
                view().fitAll()
                spin(0.15)
            if (at := next(filter(None, (self._in_sight(face, spot.point) for spot in spots)), None)) is not None:
                self.turns += bool(direction)
                return self.click_in_view(at, face, held)
        raise AssertionError(f"{face} cannot be brought into sight")

    def click_in_view(self, at, what, held=""):
        self.actions.append(what)
        while self._last_pick.isValid() and self._last_pick.elapsed() < QtWidgets.QApplication.doubleClickInterval():
            spin()
        desk.click_on(viewport_of_view(), at, held)
        self._last_pick.start()

    def _directions(self, face, spots):
        own, turn = solid_of(self.part).faces[face].surface, self.part.getGlobalPlacement().Rotation
        normal, axis = Vector(*spots[0].normal), Vector(*own.direction)
        corners = [Vector(x, y, z) for x in (1, -1) for y in (-1, 1) for z in (1, -1)]
        corners.sort(key=lambda corner: -corner.dot(normal))
        return [turn.multVec(way) for way in (*corners[:4], normal + axis * 2, normal - axis * 2, normal)]

    def _in_sight(self, face, point):
        viewport, at = viewport_of_view(), seen_at(self.part.getGlobalPlacement().multVec(FreeCAD.Vector(*point)))
        panel = widget("hint")
        covered = (
            panel
            and viewport.mapToGlobal(at).x()
            > panel.mapToGlobal(QtCore.QPoint(-40, 0)).x()
            > viewport.mapToGlobal(QtCore.QPoint()).x()
        )
        if covered or not viewport.rect().contains(at):
            return None
        for dx, dy in ((0, 0), (2, 0), (-2, 0), (0, 2), (0, -2)):
            hit = view().getObjectInfo((at.x() + dx, viewport.height() - 1 - at.y() - dy))
            if not hit or (hit["Object"], hit["Component"]) != (self.part.Name, face):
                return None
        return at
