"""Tints faces in 3D, through the part. A panel cannot use FreeCAD's selection for that, as a second
click on a selected face selects its whole object."""

from typing import Any

import FreeCADGui
from pivy import coin

from ..document.parts import solid_of
from ..document.schema import Obj
from .scene import place

_TINT = (1.0, 0.62, 0.0)


class Highlight:
    def __init__(self) -> None:
        self._root = coin.SoAnnotation()
        self._root.setName("GPSHighlight")
        self._transform, self._faces = coin.SoTransform(), coin.SoGroup()
        unpickable, flat, material = coin.SoPickStyle(), coin.SoLightModel(), coin.SoMaterial()
        unpickable.style, flat.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        material.diffuseColor, material.transparency = _TINT, 0.45
        for node in (unpickable, flat, material, self._transform, self._faces):
            self._root.addChild(node)
        self._nodes: dict[object, Any] = {}
        self._scenes: list[Any] = []

    def show(self, part: Obj, names: tuple[str, ...]) -> None:
        if not self._scenes:
            for view in FreeCADGui.getDocument(part.Document.Name).mdiViewsOfType("Gui::View3DInventor"):
                scene = view.getSceneGraph()
                scene.ref()  # it must outlive its view, until we have taken our node out
                scene.addChild(self._root)
                self._scenes.append(scene)
        place(self._transform, part.getGlobalPlacement())
        faces = solid_of(part).faces
        wanted = {faces[name]: name for name in names if name in faces}
        for face in [face for face in self._nodes if face not in wanted]:
            self._faces.removeChild(self._nodes.pop(face))
        for face, name in wanted.items():
            if face not in self._nodes:
                node, corners, triangles = coin.SoSeparator(), coin.SoCoordinate3(), coin.SoFaceSet()
                node.setName(name)
                corners.point.setValues(0, len(face.mesh), face.mesh)
                triangles.numVertices.setValues(0, len(face.mesh) // 3, [3] * (len(face.mesh) // 3))
                node.addChild(corners)
                node.addChild(triangles)
                self._faces.addChild(node)
                self._nodes[face] = node

    def remove(self) -> None:
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self._root)
            scene.unref()
