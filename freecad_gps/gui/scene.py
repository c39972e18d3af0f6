"""One callout as Coin nodes."""

from typing import Any

from pivy import coin

from ..layout.notes import Key
from ..layout.placing import Placed
from ..layout.strokes import HEIGHT

Colour = tuple[float, float, float]

_LIFT = 0.02 * HEIGHT  # off the plane, so that strokes on a face do not sink into it


class CalloutDrawing:
    def __init__(self, obj: Any) -> None:
        self.root = coin.SoSeparator()
        self._transform = coin.SoTransform()
        self._colour = coin.SoBaseColor()
        self._shapes = coin.SoSeparator()
        self._plate = coin.SoSeparator()
        flat = coin.SoLightModel()
        flat.model = coin.SoLightModel.BASE_COLOR
        # FreeCAD's own node colours its children when they are selected or under the pointer.
        selectable = coin.SoType.fromName("SoFCSelection").createInstance()
        selectable.documentName.setValue(obj.Document.Name)
        selectable.objectName.setValue(obj.Name)
        selectable.style = "EMISSIVE_DIFFUSE"
        for node in (self._shapes, self._plate):
            selectable.addChild(node)
        for node in (self._transform, flat, self._colour, selectable):
            self.root.addChild(node)

    def move(self, placement: Any) -> None:
        place(self._transform, placement)

    def paint(self, colour: Colour) -> None:
        self._colour.rgb.setValue(*colour)

    def clear(self) -> None:
        self._shapes.removeAllChildren()
        self._plate.removeAllChildren()

    def draw(self, key: Key, placed: Placed) -> None:
        self.clear()
        strokes, depth = placed.strokes[key], placed.depth + _LIFT / placed.view.scale

        def add(parent: Any, paths: list[list[complex]], shape: Any, style: Any) -> None:
            if not paths:
                return
            points = [placed.view.lifted(point, depth) for path in paths for point in path]
            coordinates = coin.SoCoordinate3()
            coordinates.point.setValues(0, len(points), points)
            shape.numVertices.setValues(0, len(paths), [len(path) for path in paths])
            for node in (style, coordinates, shape):
                parent.addChild(node)

        add(self._shapes, strokes.lines, coin.SoLineSet(), _pen(2.0))
        add(self._shapes, strokes.thin, coin.SoLineSet(), _pen(1.2))
        add(self._shapes, strokes.fills, coin.SoFaceSet(), _pen(1.0))
        # An unseen plate lets a click between the strokes of a frame select it.
        unseen = coin.SoDrawStyle()
        unseen.style = coin.SoDrawStyle.INVISIBLE
        add(self._plate, [placed.boxes[key].corners], coin.SoFaceSet(), unseen)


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
