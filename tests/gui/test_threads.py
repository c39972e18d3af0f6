"""The callout of a threaded Hole, with the mouse."""

import FreeCADGui
import numpy as np
import pytest
from pivy import coin

from freecad_gps.document.reading import read_part
from freecad_gps.drawing.updating import shown
from freecad_gps.gui.drawing.page_scene import graphics_view
from freecad_gps.gui.qt import Qt, QtCore, QtGui, QtWidgets
from freecad_gps.gui.view3d import threads
from support.freecad import VERSION, reopened, spin
from support.gui import (
    click_in_3d,
    drag_in_3d,
    look,
    mouse,
    press,
    run,
    screenshot,
    seen_at,
    view,
    viewport_of_view,
    wait_for_panel,
    widget,
)
from support.scene import path_to
from support.sketching import block
from support.threads import retap, tapped


def on_show(doc):
    """The middle of each thread's text in the 3D view."""
    spin(0.15)
    scene, found = view().getSceneGraph(), []
    for each in threads.views.get(doc.Name, {}).values():
        search = coin.SoSearchAction()
        search.setNode(each.drawing.root)
        search.apply(scene)
        if search.getPath():
            points = np.array(
                [p.getValue() for p in path_to(each.drawing.root, kind=coin.SoCoordinate3).getTail().point]
            )
            found.append((points.min(axis=0) + points.max(axis=0)) / 2)
    return found


def delete_from_the_menu(name="GPSThreadMenu"):
    menu = widget(name)
    menu.setActiveAction(menu.actions()[1])
    QtWidgets.QApplication.sendEvent(menu, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Return, Qt.NoModifier))
    spin()


@pytest.fixture
def doc(tmp_path):
    FreeCADGui.activateWorkbench("GPSWorkbench")
    doc = reopened(tapped(block(), (20, 20)).Document, tmp_path / "tapped.FCStd")
    look("Top")
    view().getCameraNode().scaleHeight(1.6)
    return doc


@pytest.mark.every_version
def test_it_is_shown_dragged_and_deleted_and_the_hole_stays(doc, output):
    objects, (start,) = doc.Objects, on_show(doc)
    assert not FreeCADGui.getDocument(doc.Name).Modified
    FreeCADGui.activateWorkbench("PartWorkbench")
    assert not on_show(doc)
    FreeCADGui.activateWorkbench("GPSWorkbench")
    assert on_show(doc) and doc.Objects == objects
    drag_in_3d(start, np.add(start, (-15, -20, 0)))
    assert on_show(doc)[0] - start == pytest.approx((-15, -20, 0), abs=3) and doc.UndoNames == ["Move callout"]
    screenshot(output / f"thread-{VERSION}.png")
    doc.undo()
    assert on_show(doc)[0] == pytest.approx(start, abs=1e-3) and doc.Objects == objects
    mouse(viewport_of_view(), QtCore.QEvent.MouseButtonPress, seen_at(start), Qt.RightButton)
    delete_from_the_menu()
    assert not on_show(doc) and doc.Hole.Threaded and doc.UndoNames == ["Delete thread callout"]
    doc.undo()
    assert on_show(doc)


def test_a_double_click_makes_it_the_designers_callout(doc):
    click_in_3d(*on_show(doc)[0], double=True)
    wait_for_panel()
    press(QtWidgets.QDialogButtonBox.Cancel)
    assert not doc.UndoNames
    click_in_3d(*on_show(doc)[0], double=True)
    wait_for_panel()
    press()
    annotated = read_part(doc.Body)
    assert [(obj.TypeId, obj.Text, obj.Number) for obj in annotated.owners] == [("App::FeaturePython", "M8 ↧12", 1)]
    assert not on_show(doc) and len(doc.UndoNames) == 1


def test_it_is_checked_and_drawn_and_the_page_follows_the_hole(doc):
    run("GPS_Draw")

    def texts():
        pictures = shown[doc.Name, "GPSPage"].pictures.values()
        return {picture.label: picture.text for picture in pictures if picture.label.startswith("thread")}

    assert list(texts()) == ["thread-Hole: M8 ↧12"] and len(doc.UndoNames) == 1
    retap(doc.Hole, "M10")
    doc.recompute()
    spin(0.3)
    at = texts()["thread-Hole: M10 ↧12"].centre
    pixel = graphics_view().mapFromScene(QtCore.QPointF(10 * at.real, -10 * at.imag))
    viewport = graphics_view().viewport()
    event = QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Mouse, pixel, viewport.mapToGlobal(pixel))
    QtWidgets.QApplication.sendEvent(viewport, event)
    delete_from_the_menu("GPSPageMenu")
    assert not texts() and doc.Hole.Threaded
