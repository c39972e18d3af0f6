"""One callout as Coin nodes."""

from collections.abc import Sequence, Sized
from typing import Any

import numpy as np
from pivy import coin

from ..layout.placed import Placed
from ..layout.strokes import HEIGHT, Box, Strokes
from ..model.callouts import Key
from ..satt.space import Array
from ..satt.vectors import Vec, dot, mul, norm
from .colours import Colour

_LIFT = 0.02 * HEIGHT  # off the plane, so that strokes on a face do not sink into it
_EDGE_ON = 0.07  # radians; lettering seen flatter than this is a mere line, which would strike the others through


class Sides:
    """Tells, for each annotation plane of a part, whether the viewer is behind it, or sees it edge-on."""

    def __init__(self) -> None:
        self._switches: dict[Vec, Any] = {}
        self._towards: Vec = (0.0, 0.0, 0.0)

    def master(self, normal: Vec) -> Any:
        """A switch whose choice, 0 in front, 1 behind and 2 edge-on, the callouts of one plane follow."""
        if normal not in self._switches:
            self._switches[normal] = coin.SoSwitch()
            self._switches[normal].ref()
            self.look(self._towards)
        return self._switches[normal]

    def look(self, towards: Vec) -> None:
        """`towards` points to the viewer, in the part's axes."""
        self._towards = towards
        for normal, switch in self._switches.items():
            side = 2 if abs(facing := dot(normal, towards)) < _EDGE_ON * norm(towards) else int(facing < 0)
            if switch.whichChild.getValue() != side:
                switch.whichChild = side


class CalloutDrawing:
    def __init__(self, obj: Any) -> None:
        self.root = coin.SoSeparator()
        self.placed: Placed | None = None
        self._transform, self._colour, self._sides = coin.SoTransform(), coin.SoBaseColor(), coin.SoSwitch()
        shift = coin.SoTranslation()
        self._shift = shift.translation  # looking a field up takes longer than setting it
        self._paint: tuple[Colour, Colour] | None = None
        self._mark_colour = coin.SoBaseColor()
        self._placement: object = None
        flat = coin.SoLightModel()
        flat.model = coin.SoLightModel.BASE_COLOR
        # FreeCAD's own node colours its children when they are selected or under the pointer.
        selectable = coin.SoType.fromName("SoFCSelection").createInstance()
        selectable.documentName.setValue(obj.Document.Name)
        selectable.objectName.setValue(obj.Name)
        selectable.style = "EMISSIVE_DIFFUSE"
        selectable.addChild(self._sides)
        self._switch = coin.SoSwitch()
        self._switch.addChild(selectable)
        self._switch.whichChild = 0
        for node in (self._transform, shift, flat, self._colour, self._switch):
            self.root.addChild(node)

    def hide(self, hidden: bool) -> None:
        """For a while: the callout's own visibility stays as it is saved."""
        if self._switch.whichChild.getValue() != -hidden:
            self._switch.whichChild = -int(hidden)

    def move(self, placement: Any) -> None:
        if placement != self._placement:
            self._placement = placement
            place(self._transform, placement)

    def paint(self, colour: Colour, on_faces: Colour) -> None:
        if (colour, on_faces) != self._paint:
            self._paint = colour, on_faces
            self._colour.rgb.setValue(*colour)
            self._mark_colour.rgb.setValue(*on_faces)

    def clear(self) -> None:
        self.placed = None
        self._sides.removeAllChildren()

    def draw(self, key: Key, placed: Placed, sides: Sides) -> None:
        before = self.placed
        if placed is before:
            return
        self._shift.setValue(*placed.shift)
        if before is None or placed.strokes is not before.strokes:
            self.clear()
            sided = ((placed.strokes[key], _LIFT), (placed.behind[key], -_LIFT))
            groups = [_nodes(strokes, placed.boxes[key], placed, lift) for strokes, lift in sided]
            leads = key == next(iter(placed.strokes))
            for group in (*groups, groups[0] if placed.lost else self._stand_in(placed)):
                if leads and placed.ties:
                    _add_paths(group, _pen(1.2), coin.SoLineSet(), np.vstack(placed.ties), placed.ties)
                if marks := placed.marks.get(key):
                    group.addChild(self._mark_colour)
                    _add_paths(group, _pen(2.0), coin.SoLineSet(), np.vstack(marks), marks)
                if leads and placed.buried and any(group is own for own in groups):
                    group.addChild(self._seen_through(placed))
                self._sides.addChild(group)
            self._sides.whichChild.connectFrom(sides.master(placed.view.normal).whichChild)
        self.placed = placed

    def _stand_in(self, placed: Placed) -> Any:
        """A dot on the feature of a callout that is seen edge-on. It has both inks, to show on any ground."""
        group, on_top, coordinates = coin.SoSeparator(), coin.SoAnnotation(), coin.SoCoordinate3()
        contact = placed.route.contacts[0] if placed.route else placed.at
        coordinates.point.setValue(*placed.view.lifted(contact, placed.depth))
        rim, core = coin.SoDrawStyle(), coin.SoDrawStyle()
        rim.pointSize, core.pointSize = 7, 4
        for node in (coordinates, rim, coin.SoPointSet(), self._mark_colour, core, coin.SoPointSet()):
            on_top.addChild(node)
        group.addChild(on_top)
        return group

    def _seen_through(self, placed: Placed) -> Any:
        group, dashed = coin.SoAnnotation(), _pen(1.2)
        dashed.linePattern = 0xFF3F
        group.addChild(self._mark_colour)
        points = [placed.view.lifted(point, placed.depth) for path in placed.buried for point in path]
        _add_paths(group, dashed, coin.SoLineSet(), np.array(points), placed.buried)
        return group


def _nodes(strokes: Strokes, box: Box, placed: Placed, lift: float) -> Any:
    view, depth = placed.view, placed.depth + lift / placed.view.scale
    # An unseen plate lets a click between the strokes of a frame select it.
    unseen = coin.SoDrawStyle()
    unseen.style = coin.SoDrawStyle.INVISIBLE
    group = coin.SoAnnotation() if placed.lost else coin.SoSeparator()
    axes = np.array([view.right, view.up]) / view.scale
    for paths, shape, style in (
        (strokes.lines, coin.SoLineSet, _pen(2.0)),
        (strokes.thin, coin.SoLineSet, _pen(1.2)),
        (strokes.fills, coin.SoFaceSet, _pen(1.0)),
        ([box.corners], coin.SoFaceSet, unseen),
    ):
        if paths:
            flat = np.array([point for path in paths for point in path], dtype=complex).view(float).reshape(-1, 2)
            _add_paths(group, style, shape(), flat @ axes + mul(view.normal, depth), paths)
    return group


def _add_paths(group: Any, style: Any, shape: Any, points: Array, paths: Sequence[Sized]) -> None:
    coordinates = coin.SoCoordinate3()
    coordinates.point.setValues(0, len(points), points.tolist())
    shape.numVertices.setValues(0, len(paths), [len(path) for path in paths])
    for node in (style, coordinates, shape):
        group.addChild(node)


def place(transform: Any, placement: Any) -> None:
    """A field that is set, even to the value that it has, makes Coin draw the scene again."""
    translation, rotation = coin.SbVec3f(*placement.Base), coin.SbRotation(*placement.Rotation.Q)
    if transform.translation.getValue() != translation or transform.rotation.getValue() != rotation:
        transform.translation.setValue(translation)
        transform.rotation.setValue(rotation)


def _pen(width: float) -> Any:
    style = coin.SoDrawStyle()
    style.lineWidth = width
    return style
