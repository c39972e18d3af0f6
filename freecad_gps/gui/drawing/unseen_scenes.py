"""Gives the scene of a page that has no window a hidden view.

In a scene with no view, Qt measures all of a TechDraw view's edges each time that one is added. For a thousand holes,
that holds the window for minutes.
"""

from typing import Any

import FreeCADGui

from ...document.schema import Doc, Obj, objects_of
from ..qt import QtWidgets

_NAME = "GPSUnseenView"


def _scene_of(page: Obj) -> Any:
    """`getSceneForPage` fails on 1.1, but an item knows the scene that it is in. 0.20 has none without a window."""
    import TechDrawGui

    if not (page.ViewObject and hasattr(TechDrawGui, "addQGObjToScene")):
        return None
    item = QtWidgets.QGraphicsWidget()
    TechDrawGui.addQGObjToScene(page, item)
    if scene := item.scene():
        scene.removeItem(item)
    return scene


def keep_viewed(doc: Doc) -> None:
    """A page that has a window loses the hidden view, as TechDraw may take a scene's first view for its own."""
    for scene in filter(None, map(_scene_of, objects_of(doc, "page"))):
        if not (views := scene.views()):
            view = QtWidgets.QGraphicsView(scene, FreeCADGui.getMainWindow())
            view.setObjectName(_NAME)
            view.hide()
            scene.destroyed.connect(view.deleteLater)
        for view in (view for view in views if len(views) > 1 and view.objectName() == _NAME):
            view.setScene(None)
            view.deleteLater()
