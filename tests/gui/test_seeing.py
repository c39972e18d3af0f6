"""New callouts as the user sees them: in 3D, in the tree, and in context menus."""

import random

import FreeCADGui
import Part
import pytest

import freecad_gps
from freecad_gps.document.editing import put, undo_step
from freecad_gps.document.parts import solid_of
from freecad_gps.document.schema import CALLOUTS, FEATURE, GROUP, objects_of
from freecad_gps.drawing.updating import recompute
from freecad_gps.gui import watch
from freecad_gps.gui.common.picking import selected
from freecad_gps.gui.qt import Qt, QtCore, QtWidgets
from freecad_gps.gui.view_provider import provider_of
from freecad_gps.model.callouts import Tolerance
from freecad_gps.model.faces import Surface
from freecad_gps.satt.vectors import dot
from support.freecad import callout, drilled_body, face_at, feature, open_document, reopened, spin
from support.gui import (
    add,
    gps_menu,
    look,
    mouse,
    screenshot,
    seen_at,
    until,
    view,
    viewport_of_view,
)
from support.paths import CHECKOUT, EXAMPLES
from support.space import in_space


def corners(obj):
    placed = provider_of(obj).drawing.placed
    return [in_space(placed, corner) for corner in placed.box.corners]


def tree(doc):
    return {folder.Label: sorted(obj.Label for obj in folder.Group) for folder in objects_of(doc, FEATURE)}


@pytest.mark.parametrize("direction", ["Top", "Right", "Isometric"])
def test_new_callouts_face_the_user_beside_their_features_and_nothing_else_moves(direction, output):
    part = feature(Part.read(str(EXAMPLES / "shaft.step")))
    look(direction)
    view().getCameraNode().scaleHeight(1.1)
    camera, eye, places = view().getCameraNode().height.getValue(), tuple(-view().getViewDirection()), {}
    faces = {f"Face{n}": face for n, face in enumerate(part.Shape.Faces, 1)}
    surfaces = solid_of(part).model().faces
    journals = [name for name, face in surfaces.items() if face.type is Surface.CYLINDER and not face.internal]
    for name in sorted(journals, key=lambda name: -faces[name].Area)[:4]:
        for new in (add(part, "Size", [name]), add(part, "Tolerance", [name], notation="roundness|0.01")):
            assert abs(dot(provider_of(new).drawing.placed.view.normal, eye)) > 0.4
            assert all(viewport_of_view().rect().contains(seen_at(corner)) for corner in corners(new))
            box = faces[name].BoundBox
            assert min(z for _, _, z in corners(new)) < box.ZMax + 5
            assert max(z for _, _, z in corners(new)) > box.ZMin - 5
            assert {obj: corners(obj) for obj in places} == places
            places[new] = corners(new)
    general = add(part, "General", [])
    assert abs(dot(provider_of(general).drawing.placed.view.normal, eye)) > 0.4
    assert all(viewport_of_view().rect().contains(seen_at(corner)) for corner in corners(general))
    assert view().getCameraNode().height.getValue() == camera
    screenshot(output / f"seeing-{direction}.png")


@pytest.mark.every_version
def test_the_tree_groups_callouts_by_feature_and_follows_edits_and_undo():
    body = drilled_body()
    doc, hole, side = body.Document, face_at(body, 18, 20, 5), face_at(body, 0, 20, 5)
    add(body, "Size", [hole], tolerance="H7")
    add(body, "Dimension", [hole, side])
    first = {"3× Ø6 holes": ["d1: Exact dimension 15", "s1: Ø6 H7"]}
    assert tree(doc) == first
    datum = add(body, "Datum", [side])
    assert len(tree(doc)) == 2 and datum.getParentGroup().getParentGroup() == doc.GPS
    FreeCADGui.Selection.addSelection(datum)
    FreeCADGui.runCommand("Std_Delete")
    assert tree(doc) == first
    doc.openTransaction("Edit")
    doc.Hole15.Radius, doc.Hole15.Placement.Base.x = 4, 12
    doc.recompute()
    doc.commitTransaction()
    assert tree(doc) == {"Ø8 hole": ["d1: Exact dimension 12", "s1: Ø8 H7"]}
    assert doc.UndoCount == 5
    doc.undo()
    assert tree(doc) == first
    doc.undo()
    assert ["Datum A"] in tree(doc).values()
    for _ in range(3):
        doc.undo()
    spin()
    assert not [obj for obj in doc.Objects if obj.Name.startswith("GPS")]


def test_folders_outlast_saving_and_callouts_outlast_their_folder(tmp_path):
    body = drilled_body()
    add(body, "Size", [face_at(body, 18, 20, 5)], tolerance="H7")
    add(body, "Datum", [face_at(body, 0, 20, 5)])
    before, report = tree(body.Document), freecad_gps.check_callouts(body)
    doc = reopened(body.Document, tmp_path / "saved.FCStd")
    assert tree(doc) == before and doc.GPS.GpsVersion == 1
    with undo_step(doc, "Delete"):
        doc.removeObject(callout(doc, "s1").getParentGroup().Name)
        doc.recompute()
    assert freecad_gps.check_callouts(doc.Body)["sizes"] == report["sizes"]
    doc.undo()
    assert tree(doc) == before
    with undo_step(doc, "Rename"):
        callout(doc, "s1").getParentGroup().Label = "Dowels"
        doc.Hole15.Radius = 4
        doc.recompute()
    assert tree(doc)["Dowels"] == ["s1: Ø8 H7"]


@pytest.mark.parametrize("seed", range(2))
def test_each_callout_is_in_one_folder_whatever_is_done_and_undone(seed):
    body, chance = drilled_body(), random.Random(seed)
    doc = body.Document
    for _ in range(30):
        step, own = chance.choice(["add", "add", "delete", "edit", "undo", "undo", "redo"]), objects_of(doc, *CALLOUTS)
        if step in ("undo", "redo"):
            getattr(doc, step)()
            doc.recompute()
        else:
            with undo_step(doc, step):
                if step == "add":
                    put(body, Tolerance(id="", faces=(f"Face{chance.randint(1, 9)}",), frame="surface-profile|0.1"))
                    recompute(doc)
                elif step == "edit":
                    doc.getObject(chance.choice(["Hole15", "Hole30"])).Radius = chance.choice([3, 4])
                elif own:
                    doc.removeObject(chance.choice(own).Name)
                doc.recompute()
        folders = objects_of(doc, FEATURE)
        assert sorted(obj.Name for each in folders for obj in each.Group) == sorted(
            obj.Name for obj in objects_of(doc, *CALLOUTS)
        )
        assert all(each.Group for each in folders) and all(
            set(each.Group) == set(folders) for each in objects_of(doc, GROUP)
        )


def test_an_older_document_gets_its_folders_with_an_edit_and_not_by_opening():
    doc = open_document(CHECKOUT / "tests" / "saved" / "body-format-1-freecad-1.1.FCStd")
    until(watch.is_at_rest)
    assert not tree(doc) and not doc.UndoCount
    add(objects_of(doc, "group")[0].Part, "General", [])
    assert tree(doc) and doc.UndoCount == 1


def context_menu(at):
    """The commands of ours that a right click in 3D offers."""
    found = []

    def read():
        if menu := QtWidgets.QApplication.activePopupWidget():
            found.extend(action.objectName() for action in menu.actions())
            menu.close()

    timer = QtCore.QTimer()
    timer.timeout.connect(read)
    timer.start(20)
    mouse(viewport_of_view(), QtCore.QEvent.MouseMove, at, Qt.NoButton)
    spin()
    for kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonRelease):
        mouse(viewport_of_view(), kind, at, Qt.RightButton)
    until(lambda: found)
    timer.stop()
    return [name.removeprefix("GPS_") for name in found if name.startswith("GPS_") or name == "Std_Delete"]


def test_a_right_click_offers_what_suits_the_face_or_the_callout_under_it():
    body = drilled_body()
    look()
    view().getCameraNode().scaleHeight(1.5)
    frame = add(body, "Tolerance", [face_at(body, 5, 5, 10)], notation="flatness|0.1")
    assert {"Feature", "Size"} <= set(context_menu(seen_at((50, 0, 5))))
    assert selected()[0].face == face_at(body, 50, 0, 5)
    placed = provider_of(frame).drawing.placed
    assert {"Feature", "Repeat", "Zone", "Std_Delete"} <= set(
        context_menu(seen_at(in_space(placed, placed.box.centre)))
    )
    assert FreeCADGui.Selection.getSelection() == [frame]


def test_each_command_has_an_icon_of_its_own():
    pictures = [action.icon().pixmap(24, 24).toImage() for action in gps_menu().actions() if not action.isSeparator()]
    assert all(pictures.count(picture) == 1 and not picture.isNull() for picture in pictures)
