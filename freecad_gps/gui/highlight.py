"""Tints faces in 3D, through the part. A panel cannot use FreeCAD's selection for that, as a second
click on a selected face selects its whole object."""

from collections.abc import Iterable, Sequence
from typing import Any

import FreeCADGui
from pivy import coin

from ..document.parts import solid_of
from ..document.schema import Obj
from ..satt.vectors import Vec
from .colours import FEATURE, Colour
from .scene import place


class Overlay:
    """Nodes in a part's coordinates that show through it and cannot be picked."""

    def __init__(self, tint: Colour, name: str) -> None:
        self._root = coin.SoAnnotation()
        self._root.setName(name)
        self._transform, self.content = coin.SoTransform(), coin.SoGroup()
        unpickable, flat, material = coin.SoPickStyle(), coin.SoLightModel(), coin.SoMaterial()
        unpickable.style, flat.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        material.diffuseColor, material.transparency = tint, 0.5
        for node in (unpickable, flat, material, self._transform, self.content):
            self._root.addChild(node)
        self._scenes: list[Any] = []

    def put_on(self, part: Obj) -> None:
        if not self._scenes:
            for view in FreeCADGui.getDocument(part.Document.Name).mdiViewsOfType("Gui::View3DInventor"):
                scene = view.getSceneGraph()
                scene.ref()  # it must outlive its view, until we have taken our node out
                scene.addChild(self._root)
                self._scenes.append(scene)
        place(self._transform, part.getGlobalPlacement())

    def remove(self) -> None:
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self._root)
            scene.unref()


def triangles(corners: Sequence[Vec], name: str = "") -> Any:
    """A node for triangles given three corners by three."""
    node, coordinates, faces = coin.SoSeparator(), coin.SoCoordinate3(), coin.SoFaceSet()
    node.setName(name)
    coordinates.point.setValues(0, len(corners), corners)
    faces.numVertices.setValues(0, len(corners) // 3, [3] * (len(corners) // 3))
    node.addChild(coordinates)
    node.addChild(faces)
    return node


class Highlight(Overlay):
    def __init__(self, tint: Colour = FEATURE, name: str = "GPSHighlight") -> None:
        super().__init__(tint, name)
        self._nodes: dict[object, Any] = {}

    def show(self, part: Obj, names: Iterable[str]) -> None:
        self.put_on(part)
        faces = solid_of(part).faces
        wanted = {faces[name]: name for name in names if name in faces}
        for face in [face for face in self._nodes if face not in wanted]:
            self.content.removeChild(self._nodes.pop(face))
        for face, name in wanted.items():
            if face not in self._nodes:
                self._nodes[face] = triangles(face.mesh, name)
                self.content.addChild(self._nodes[face])
