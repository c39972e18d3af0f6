"""A designer at the X server's mouse and keys, whose actions are counted."""

import FreeCADGui
from FreeCAD import Vector

from freecad_gps.check.named_features import all_features, feature_at
from freecad_gps.check.part import ResolvedPart
from freecad_gps.document.parts import solid_of
from freecad_gps.document.reading import read_part
from freecad_gps.errors import InputError
from freecad_gps.gui import watch
from freecad_gps.gui.common.picking import resolve
from freecad_gps.gui.qt import QtCore, QtWidgets, around
from freecad_gps.model.callouts import written_text

from . import desk
from .freecad import spin
from .gui import seen_at, take_the_keyboard, until, view, viewport_of_view, widget, window


class Designer:
    """A click, a shortcut, a typed field, a confirmation and a turn of the view are one action each."""

    def __init__(self, part):
        self.part, self.actions = part, []
        self._bare = ResolvedPart(solid_of(part).model())
        self._last_pick = QtCore.QElapsedTimer()
        view().setAnimationEnabled(False)
        take_the_keyboard()

    def faces(self, name):
        """Those of the one feature whose name starts so."""
        (found,) = (each for each in all_features(self._bare) if each.name.startswith(name))
        return found.faces

    def stored(self, name):
        """The texts of the document's callouts on a feature."""
        faces = set(self.faces(name))
        own = (each for each in read_part(self.part).model.callouts if faces.intersection(each.faces))
        return [text for each in own if (text := written_text(each) or each.id * each.id.isalpha())]

    def command(self, name):
        """With its button on the toolbar."""
        bar = window().findChild(QtWidgets.QToolBar, "GPS")
        (action,) = (each for each in bar.actions() if each.objectName() == f"GPS_{name}")
        until(lambda: FreeCADGui.Command.update() or action.isEnabled())
        self.click(bar.widgetForAction(action), name)
        if name == "Feature":
            until(lambda: widget("hint"))
            for _ in range(3):  # the dock is widened, and then the part moves from under it
                spin(0.1)

    def click(self, target, what=""):
        self.actions.append(what or target)
        desk.click_on(target)

    def button(self, text):
        """The first button that is on, and whose name or text starts so. Scrolling to it is an action."""

        def found():
            for each in window().findChildren(QtWidgets.QAbstractButton):
                names = (each.objectName(), each.accessibleName(), each.text().replace("&", ""))
                if any(name.startswith(text) for name in names) and each.isVisible() and each.isEnabled():
                    return each
            return None

        until(lambda: watch.is_settled() and found())
        if found().visibleRegion().boundingRect() != found().rect():
            self.actions.append("scroll")
            area = around(found(), QtWidgets.QAbstractScrollArea)
            bar = area.verticalScrollBar()
            bar.setValue(bar.value() + found().mapTo(area.viewport(), QtCore.QPoint()).y() - 10)
        self.click(found(), text)

    def write(self, text):
        self.actions.append(f"type {text}")
        desk.write(text)

    def key(self, name):
        self.actions.append(name)
        desk.keys(name)

    def export(self, path):
        self.command("ExportDrawing")
        dialog = desk.in_dialog("GPSExport")
        dialog.setDirectory(str(path.parent))  # which stands for the designer's working folder
        dialog.findChild(QtWidgets.QLineEdit).selectAll()
        self.write(path.name)
        self.key("Return")
        until(path.exists, seconds=30)
        take_the_keyboard()

    def pick(self, name, held=""):
        """Where the feature is in sight, and not behind a callout or a panel. The view is turned if it is nowhere."""
        feature, solid = feature_at(self._bare, self.faces(name)[0]), solid_of(self.part)
        faces = dict.fromkeys((*feature.faces, *feature.all_faces))
        points = [spot.point for face in faces for spot in solid.faces[face].inside]
        for direction in (None, *self._directions(solid.faces[feature.faces[0]])):
            if direction:
                view().setViewDirection(tuple(-direction))
                view().fitAll()
                spin(0.15)
            if (at := next(filter(None, (self._in_sight(faces, point) for point in points)), None)) is not None:
                self.actions += ["turn the view"] * bool(direction)
                return self.click_in_view(at, name, held)
        raise AssertionError(f"{name} cannot be brought into sight")

    def click_in_view(self, at, what, held=""):
        self.actions.append(what)
        while self._last_pick.isValid() and self._last_pick.elapsed() < QtWidgets.QApplication.doubleClickInterval():
            spin()
        desk.click_on(viewport_of_view(), at, held)
        self._last_pick.start()

    def _directions(self, face):
        turn = self.part.getGlobalPlacement().Rotation
        normal, axis = Vector(*face.inside[0].normal), Vector(*face.surface.direction)
        corners = [Vector(x, y, z) for x in (1, -1) for y in (-1, 1) for z in (1, -1)]
        corners.sort(key=lambda corner: -corner.dot(normal))
        return [turn.multVec(way) for way in (*corners[:4], normal + axis * 2, normal - axis * 2, normal, axis, -axis)]

    def _in_sight(self, faces, point):
        viewport, at = viewport_of_view(), seen_at(self.part.getGlobalPlacement().multVec(Vector(*point)))
        left, panel = viewport.mapToGlobal(QtCore.QPoint()).x(), widget("hint")
        covered = panel and left < panel.mapToGlobal(QtCore.QPoint(-40, 0)).x() < left + at.x()
        if covered or not viewport.rect().contains(at):
            return None
        around = ((at.x() + dx, viewport.height() - 1 - at.y() - dy) for dx, dy in ((0, 0), (1, 1), (-1, -1)))
        return at if all(self._face_under(pixel) in faces for pixel in around) else None

    def _face_under(self, pixel):
        hit = view().getObjectInfo(pixel)
        try:
            return hit and hit["Object"] == self.part.Name and resolve(self.part, hit["Component"]).face
        except InputError:
            return None
