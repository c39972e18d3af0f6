"""One callout as Coin nodes."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any

import numpy as np
from pivy import coin

from ...layout.placement.placed import Placed
from ...layout.symbols.strokes import HEIGHT, TURNS, Box, Strokes, flattened
from ...model.callouts import Key
from ...satt.space import Array
from ...satt.vectors import Vec, mul
from ..common.colours import Colour
from ..common.picking import callout_lines_style
from .text_orientation import EDGE_ON, TextOrientation

_LIFT = 0.02 * HEIGHT  # off the plane, so that strokes on a face do not sink into it
_THICK, _THIN, _DASHED = 2.0, 1.2, 0xFF3F


class CalloutDrawing:
    """The Coin scene graph of one callout, with a version of its lettering for each side that it is seen from."""

    def __init__(self, obj: Any) -> None:
        self.root = coin.SoSeparator()
        self.placed: Placed | None = None
        self._transform, self._colour, self._sides = coin.SoTransform(), coin.SoBaseColor(), coin.SoSwitch()
        shift = coin.SoTranslation()
        self._shift = shift.translation  # looking a field up takes longer than setting it
        self._paint: tuple[Colour, Colour] | None = None
        self._mark_colour = coin.SoBaseColor()
        self._turns = [_Side() for _ in TURNS]
        self._drawn: set[int] = set()
        self._facing: TextOrientation | None = None
        self._dot, self._dot_points = self._stand_in()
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
        for node in (self._transform, shift, flat, callout_lines_style(), self._colour, self._switch):
            self.root.addChild(node)

    def hide(self, hidden: bool) -> None:
        """Hides or shows the callout for a while. Its own visibility stays as it is saved."""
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

    def draw(self, key: Key, placed: Placed, facing: TextOrientation) -> None:
        before, self._facing = self.placed if facing is self._facing else None, facing
        if placed is before:
            return
        self._shift.setValue(*placed.shift)
        if before is None or placed.strokes is not before.strokes:
            self._drawn.clear()
            facing.serve(placed.view, self, partial(self._draw_turned, key, placed))
            contact = placed.route.contacts[0] if placed.route else placed.at
            reach = (contact, *placed.boxes[key].corners)
            self._dot_points.setValues(0, len(reach), [placed.view.lifted(point, placed.depth) for point in reach])
            if before is None or before.view != placed.view or not (_is_plain(before) and _is_plain(placed)):
                self._assemble(key, placed, facing)
        self.placed = placed

    def _draw_turned(self, key: Key, placed: Placed, choice: int) -> None:
        choice = 0 if choice == EDGE_ON and placed.lost else choice
        if choice != EDGE_ON and choice not in self._drawn:
            self._drawn.add(choice)
            strokes, boxes = placed.reading(turn := TURNS[choice])
            self._turns[choice].draw(strokes[key], boxes[key], placed, _LIFT * turn.x * turn.y)

    def _assemble(self, key: Key, placed: Placed, facing: TextOrientation) -> None:
        self.clear()
        leads = key == next(iter(placed.strokes))
        on_faces = coin.SoGroup()
        if leads and placed.ties:
            _add_lines(on_faces, _pen(_THIN), placed.ties)
        if marks := placed.marks.get(key):
            on_faces.addChild(self._mark_colour)
            _add_lines(on_faces, _pen(_THICK), marks)
        buried = self._seen_through(placed) if leads and placed.buried else None
        roots = [side.root for side in self._turns]
        for own in (*roots, roots[0] if placed.lost else self._dot):
            group = coin.SoAnnotation() if placed.lost else coin.SoSeparator()
            group.addChild(own)
            if on_faces.getNumChildren():
                group.addChild(on_faces)
            if buried is not None and own is not self._dot:
                group.addChild(buried)
            self._sides.addChild(group)
        self._sides.whichChild.connectFrom(facing.master(placed.view).whichChild)

    def _stand_in(self) -> tuple[Any, Any]:
        """A dot on the feature of a callout that is seen edge-on, in both inks so that it shows on any ground.

        Its first point is that place. Further ones are unseen, and make "Fit all" leave room for the callout.
        """
        on_top, coordinates = coin.SoAnnotation(), coin.SoCoordinate3()
        first, out_of_reach = coin.SoPointSet(), coin.SoPickStyle()
        first.numPoints, out_of_reach.style = 1, coin.SoPickStyle.UNPICKABLE
        unseen = (out_of_reach, _pen(1.0, unseen=True), coin.SoPointSet())
        for node in (coordinates, _pen(7), first, self._mark_colour, _pen(4), first, *unseen):
            on_top.addChild(node)
        return on_top, coordinates.point

    def _seen_through(self, placed: Placed) -> Any:
        group = coin.SoAnnotation()
        group.addChild(self._mark_colour)
        paths = [[placed.view.lifted(point, placed.depth) for point in path] for path in placed.buried]
        _add_lines(group, _pen(_THIN, _DASHED), paths)
        return group


def _is_plain(placed: Placed) -> bool:
    return not (placed.lost or placed.ties or placed.marks or placed.buried)


class _Paths:
    """Lines or areas in one style. It keeps its fields, as looking one up takes longer than setting it."""

    def __init__(self, group: Any, style: Any, shape: Any) -> None:
        coordinates = coin.SoCoordinate3()
        self._points, self._counts = coordinates.point, shape.numVertices
        self._shown: tuple[bytes, list[int]] = b"", [-1]  # a new field has one value
        for node in (style, coordinates, shape):
            group.addChild(node)

    def set(self, points: Array, lengths: list[int]) -> None:
        before, self._shown = self._shown, (points.tobytes(), lengths)
        if before[0] != self._shown[0]:
            _fill(self._points, points.tolist(), sum(before[1]))
        if before[1] != lengths:
            _fill(self._counts, lengths, len(before[1]))


def _fill(field: Any, values: list[Any], before: int) -> None:
    """A field grows by itself."""
    if len(values) < before:
        field.setNum(len(values))
    if values:
        field.setValues(0, len(values), values)


def _add_lines(group: Any, style: Any, paths: Sequence[Sequence[Vec]]) -> None:
    _Paths(group, style, coin.SoLineSet()).set(np.vstack(paths), list(map(len, paths)))


class _Side:
    """A callout as it reads with one turn."""

    def __init__(self) -> None:
        self.root = coin.SoSeparator()
        self._kinds: dict[int, _Paths] = {}

    def draw(self, strokes: Strokes, box: Box, placed: Placed, lift: float) -> None:
        view = placed.view
        axes = np.array([view.right, view.up]) / view.scale
        level = np.array(mul(view.normal, placed.depth + lift / view.scale))
        # An unseen plate lets a click between the strokes of a frame select it.
        kinds = (strokes.flat_lines, *map(flattened, (strokes.thin, strokes.fills, [box.corners])))
        for kind, (points, lengths) in enumerate(kinds):
            if lengths and kind not in self._kinds:
                style = _pen((_THICK, _THIN, 1.0, 1.0)[kind], unseen=kind == 3)
                group = self._for_plate() if kind == 3 else self.root
                self._kinds[kind] = _Paths(group, style, coin.SoLineSet() if kind < 2 else coin.SoFaceSet())
            if kind in self._kinds:
                self._kinds[kind].set(points.view(float).reshape(-1, 2) @ axes + level, lengths)

    def _for_plate(self) -> Any:
        """A group that takes clicks, even while the callout's lines do not."""
        group = coin.SoSeparator()
        group.addChild(coin.SoPickStyle())
        self.root.addChild(group)
        return group


def place(transform: Any, placement: Any) -> None:
    """Sets a Coin transform to a placement, if they differ.

    A field that is set, even to the value that it has, makes Coin draw the scene again.
    """
    translation, rotation = coin.SbVec3f(*placement.Base), coin.SbRotation(*placement.Rotation.Q)
    if transform.translation.getValue() != translation or transform.rotation.getValue() != rotation:
        transform.translation.setValue(translation)
        transform.rotation.setValue(rotation)


@cache
def _pen(width: float, pattern: int = 0xFFFF, unseen: bool = False) -> Any:
    """All the callouts share it."""
    style = coin.SoDrawStyle()
    style.lineWidth, style.pointSize, style.linePattern = width, width, pattern
    style.style = coin.SoDrawStyle.INVISIBLE if unseen else coin.SoDrawStyle.FILLED
    return style
