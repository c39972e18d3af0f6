"""Callouts in the 3D view."""

import itertools

import FreeCAD
import FreeCADGui
import numpy as np
import Part
import pytest
from FreeCAD import Vector
from pivy import coin

import freecad_gps
from freecad_gps.document.reading import read_part
from freecad_gps.document.schema import CALLOUTS, objects_of
from freecad_gps.gui.common import colours
from freecad_gps.gui.view3d.display import display_of
from freecad_gps.gui.view_provider import provider_of
from support.freecad import (
    VERSION,
    callout,
    drilled_body,
    entries,
    face_at,
    feature,
    housing,
    remove_feature,
    reopened,
    spin,
)
from support.gui import QtWidgets, click, click_in_3d, drag_in_3d, look, press, run, screenshot, view, widget
from support.scene import colour_of, found_in, middle_of, path_to, strokes_of, tinted_faces

Selection = FreeCADGui.Selection


def test_callouts_start_outside_the_part_and_clear_of_each_other():
    part = housing()
    look()
    spin(0.25)
    boxes = [
        FreeCAD.BoundBox(*np.min(p, axis=0), *np.max(p, axis=0))
        for p in map(strokes_of, objects_of(part.Document, *CALLOUTS))
    ]
    assert not any(box.intersect(part.Shape.BoundBox) for box in boxes)
    shared = [a.intersected(b) for a, b in itertools.combinations(boxes, 2) if a.intersect(b)]
    assert all(sorted((s.XLength, s.YLength, s.ZLength))[1] < 1e-3 for s in shared)  # stacked ones touch


def leader_end(obj):
    placed = provider_of(obj).drawing.placed.footprint()
    return np.array(placed.view.lifted(placed.at, placed.depth))


@pytest.mark.every_version
def test_a_dragged_callout_keeps_its_place_and_the_others_stay(tmp_path):
    doc = housing().Document
    look("Top")
    view().getCameraNode().scaleHeight(1.5)
    start, other = middle_of(callout(doc, "t5")), middle_of(callout(doc, "t4"))
    click_in_3d(*start)
    before = leader_end(callout(doc, "t5"))
    drag_in_3d(start, np.add(start, (15, -20, 0)))
    end = middle_of(callout(doc, "t5"))
    assert leader_end(callout(doc, "t5")) - before == pytest.approx((15, -20, 0), abs=1)
    assert end[1] - start[1] == pytest.approx(-20, abs=3)  # the block may take the other side of that end
    assert middle_of(callout(doc, "t4")) == other
    doc.undo()
    spin()
    assert callout(doc, "t5").Offset.Length == 0 and middle_of(callout(doc, "t5")) == pytest.approx(start, abs=1e-3)
    doc.redo()
    doc = reopened(doc, tmp_path / "dragged.FCStd")
    assert middle_of(callout(doc, "t5")) == pytest.approx(end, abs=1e-3)


def test_a_frame_reads_from_left_to_right_from_both_sides(output):
    frame = callout(housing().Document, "t6")
    for side in ("Front", "Rear"):
        look(side)
        spin(0.25)
        right = view().getCameraOrientation().multVec(Vector(1, 0, 0))
        assert Vector(*strokes_of(frame)[0]).dot(right) < Vector(*middle_of(frame)).dot(right)  # the symbol comes first
    screenshot(output / f"behind-{VERSION}.png")


@pytest.mark.every_version
def test_no_frame_is_upside_down_from_any_corner_and_a_turned_stack_is_picked_where_it_is_seen():
    doc = housing().Document
    look()
    start = view().getCameraOrientation()
    for tilt, angle in itertools.product((0, 70), (0, 90, 180, 270)):
        camera = FreeCAD.Rotation(Vector(0, 0, 1), angle) * start * FreeCAD.Rotation(Vector(1, 0, 0), tilt)
        view().setCameraOrientation(camera.Q)
        spin(0.25)
        right, up = (camera.multVec(way) for way in (Vector(1, 0, 0), Vector(0, 1, 0)))
        for name in ("t5", "t6"):  # a level and an upright plane
            frame = callout(doc, name)
            assert Vector(*strokes_of(frame)[0]).dot(right) < Vector(*middle_of(frame)).dot(right), (tilt, angle, name)
        size, frame = (Vector(*middle_of(callout(doc, name))) for name in ("s4", "t5"))
        assert (size.y - frame.y) * up.y > 0, (tilt, angle)
    view().setCameraOrientation((FreeCAD.Rotation(Vector(0, 0, 1), 180)).Q)
    spin(0.25)
    for name in ("s4", "t5"):
        click_in_3d(*middle_of(callout(doc, name)))
        assert Selection.getSelection() == [callout(doc, name)]


def test_a_frame_that_is_edited_shows_its_new_text_on_both_sides():
    frame = callout(housing().Document, "t6")
    counts = []
    for side, other in (("Front", "Rear"), ("Rear", "Front")):
        look(side)
        spin(0.25)
        frame.Frame = frame.Frame.replace("|0.", "|0.8", 1)
        spin()
        counts.append(len(strokes_of(frame)))
        look(other)
        spin(0.25)
        assert len(strokes_of(frame)) == counts[-1]
    assert counts[0] < counts[1]


def test_a_frame_on_a_level_plane_is_upright_from_above_and_below_and_keeps_its_room():
    frame = callout(housing().Document, "t5")
    middles = []
    for side in ("Top", "Bottom"):
        look(side)
        spin(0.25)
        right, up = (view().getCameraOrientation().multVec(way) for way in (Vector(1, 0, 0), Vector(0, 1, 0)))
        middle, size = Vector(*middle_of(frame)), Vector(*middle_of(callout(frame.Document, "s4")))
        assert Vector(*strokes_of(frame)[0]).dot(right) < middle.dot(right) and middle.dot(up) < size.dot(up)
        middles.append((middle.y + size.y) / 2)
    assert middles[0] == pytest.approx(middles[1], abs=1)


@pytest.mark.every_version
def test_a_callout_that_is_seen_edge_on_is_a_dot():
    frame = callout(housing().Document, "t5")
    heights = []
    for side, shown in (("Front", coin.SoPointSet), ("Top", coin.SoLineSet)):
        look(side)
        spin(0.25)
        assert path_to(frame.ViewObject.RootNode, kind=coin.SoShape).getTail().isOfType(shown.getClassTypeId())
        view().fitAll()
        heights.append(view().getCameraNode().height.getValue())
    assert heights[0] == pytest.approx(heights[1], rel=0.05)  # or turning the view would crop the callouts


def test_a_frame_takes_the_leader_when_its_size_is_hidden():
    doc = housing().Document
    spin()
    size, frame = callout(doc, "s4"), callout(doc, "t5")
    whole = frame.ViewObject.Proxy.drawing.placed
    assert whole.strokes["size", "s4"].fills and not whole.strokes["tolerance", "t5"].fills
    size.Visibility = False
    spin()
    alone = frame.ViewObject.Proxy.drawing.placed
    assert alone.strokes["tolerance", "t5"].fills and alone.at == pytest.approx(whole.at)
    size.Visibility = True
    spin()
    assert frame.ViewObject.Proxy.drawing.placed is whole


def test_a_note_starts_below_the_callouts_and_can_be_dragged(tmp_path):
    body = drilled_body()
    below = {"faces": [face_at(body, 5, 5, 0)], "anchor": [30, 38, 0], "plane": [0, -1, 0]}
    spec = {
        "datums": {"A": below},
        "tolerances": [below | {"id": "t", "frame": "flatness|0.1"}],
        "notes": [{"id": "n", "text": "Break all sharp edges"}],
    }
    freecad_gps.add_callouts(body, spec)
    look("Front")
    view().getCameraNode().scaleHeight(1.5)
    note, start = callout(body.Document, "n"), middle_of(callout(body.Document, "n"))
    assert max(p[2] for p in strokes_of(note)) < min(p[2] for p in strokes_of(callout(body.Document, "A")))
    click_in_3d(*start)
    drag_in_3d(start, np.add(start, (10, 0, 50)))
    doc = reopened(body.Document, tmp_path / "note.FCStd")
    assert np.subtract(middle_of(callout(doc, "n")), start) == pytest.approx((10, 0, 50), abs=1)


def test_marks_lie_on_a_round_face_and_opposite_planes_keep_clear_of_each_other():
    part = feature(Part.makeCylinder(10, 40))
    targets = [
        {"point": [0, -10, 8], "kind": "ring", "size": [20]},
        {"point": [0, -10, 30], "kind": "rectangle", "size": [8, 8], "direction": [0, 0, 1]},
    ]
    frames = [
        {"id": f"t{y}", "faces": ["Face1"], "frame": "straightness|0.1", "anchor": [0, 10 * y, 20], "plane": [0, y, 0]}
        | {"restriction": {"kind": "line", "point": [0, 10 * y, 20], "direction": [0, 0, 1]}}
        for y in (-1, 1)
    ]
    freecad_gps.add_callouts(part, {"datums": {"A": {"faces": ["Face1"], "targets": targets}}, "tolerances": frames})
    spin()
    for target, width in zip(callout(part.Document, "A").Targets, (20, 7.4), strict=True):
        (paths,) = target.ViewObject.Proxy.drawing.placed.marks.values()
        points = np.vstack(paths)
        assert np.hypot(*points.T[:2]) == pytest.approx(10.05, abs=0.05)
        assert np.ptp(points[:, 0]) == pytest.approx(width, abs=0.3)
    look("Front")
    spin(0.25)
    one, other = (np.array(strokes_of(callout(part.Document, f"t{y}")))[:, ::2] for y in (-1, 1))
    assert (one.min(axis=0) > other.max(axis=0)).any() or (other.min(axis=0) > one.max(axis=0)).any()


def test_the_ink_follows_the_background():
    frame, settings = callout(housing().Document, "t6"), FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    spin(0.25)
    light = sum(colour_of(frame))
    names = ("BackgroundColor2", "BackgroundColor3")
    try:
        for name in names:
            settings.SetUnsigned(name, 0xFFFFFFFF)
        spin(0.5)
        assert sum(colour_of(frame)) < light - 1
    finally:
        for name in names:
            settings.RemUnsigned(name)


def test_a_callout_lights_its_faces_and_datums_and_a_face_finds_its_callouts(output):
    part = housing()
    doc = part.Document
    look()
    Selection.addSelection(callout(doc, "t4"))
    spin()
    assert (tinted_faces("GPSFeatures"), tinted_faces("GPSDatums")) == ({"Face20"}, {"Face5", "Face17"})
    screenshot(output / f"selected-{VERSION}.png")
    Selection.clearSelection()
    Selection.addSelection(part, "Face17")
    spin()
    found = {
        obj.Identifier for obj in objects_of(doc, *CALLOUTS) if colour_of(obj) == pytest.approx(colours.inks().found)
    }
    assert (found, tinted_faces("GPSFeatures")) == ({"B", "s1", "t2"}, set())


def test_a_frame_shows_its_zone_and_plays_its_free_motions(output):
    doc = housing().Document
    look()
    Selection.addSelection(callout(doc, "t3"))
    run("GPS_Zone")
    assert widget("reading").text().startswith("The axis must lie within a cylinder of diameter 0.05 mm.")
    assert widget("playing").text().endswith("rotation about Z")
    motion, shape = found_in(view().getSceneGraph(), "GPSZone").getChild(4).getChildren()
    corners = np.array([point.getValue() for point in shape.getChild(0).point.getValues()])
    assert np.ptp(np.hypot(corners[:, 0] - 40, corners[:, 1])) < 1e-4
    assert (corners[:, 2].min(), corners[:, 2].max()) == pytest.approx((0, 12), abs=1e-4)
    assert motion.center.getValue().getValue()[:2] == pytest.approx((0, 0), abs=1e-4)  # about B
    turn = motion.rotation.getValue().getValue()
    screenshot(output / f"zone-{VERSION}.png")
    assert motion.rotation.getValue().getValue() != turn
    press(QtWidgets.QDialogButtonBox.Close)
    assert found_in(view().getSceneGraph(), "GPSZone") is None


def test_an_annotation_view_brings_back_its_callouts_and_direction(tmp_path):
    doc = housing().Document
    look("Top")
    for name in ("s4", "t5"):
        Selection.addSelection(callout(doc, name))
    run("GPS_SaveView")
    look("Front")
    doc = reopened(doc, tmp_path / "views.FCStd")
    doc.GPSView.ViewObject.doubleClicked()
    spin(0.2)
    assert {obj.Identifier for obj in objects_of(doc, *CALLOUTS) if obj.Visibility} == {"s4", "t5"}
    assert view().getViewDirection().isEqual(Vector(0, 0, -1), 1e-5)
    FreeCADGui.runCommand("GPS_ShowAll")
    assert all(obj.Visibility for obj in objects_of(doc, *CALLOUTS))


def plate():
    body = drilled_body()
    frames = [{"id": f"h{x}", "faces": [face_at(body, x, 23, 5)], "frame": "roundness|0.1"} for x in (15, 30, 45)]
    freecad_gps.add_callouts(body, {"tolerances": frames})
    spin()
    return body, body.Document


def test_only_callouts_whose_faces_changed_are_judged_again():
    _, doc = plate()
    display = display_of(callout(doc, "h15"))
    doc.Hole30.Radius = 4
    doc.recompute()
    spin(0.3)
    assert display.verdicts.judged == {"h15": 1, "h30": 2, "h45": 1}


@pytest.mark.every_version
def test_a_lost_callout_is_marked_and_offers_ranked_repairs(output):
    body, doc = plate()
    remove_feature(body, "Hole45")
    look()
    assert strokes_of(callout(doc, "h45")) and colour_of(callout(doc, "h45")) == pytest.approx(colours.inks().alarm)
    callout(doc, "h45").ViewObject.doubleClicked()
    spin()
    assert [widget(f"offer{n}").text().split()[2] for n in range(2)] == ["15", "30"]
    screenshot(output / f"lost-{VERSION}.png")
    click("offer0")
    press()
    assert entries(body)["h45"]["faces"] == [face_at(body, 30, 23, 5)]


def test_one_hole_offers_its_pattern_and_one_wall_the_other():
    part = housing(annotated=False)
    for face, offered in (("Face11", {"Face11", "Face12", "Face14", "Face16"}), ("Face6", {"Face6", "Face7"})):
        Selection.addSelection(part, face)
        run("GPS_Size")
        click("offer0")
        assert tinted_faces() == offered
        press(QtWidgets.QDialogButtonBox.Cancel)


def test_a_face_picked_through_a_link_is_that_of_the_body():
    body = drilled_body()
    link = body.Document.addObject("App::Link", "Link")
    link.setLink(body)
    link.Placement = FreeCAD.Placement(Vector(200, 0, 0), FreeCAD.Rotation(90, 0, 0))
    body.Document.recompute()
    run("GPS_Datum")
    look("Top")
    click_in_3d(*link.Placement.multVec(Vector(8, 9, 10)))
    press()
    (datum,) = read_part(body).model.datums
    assert (datum.faces, datum.anchor) == ((face_at(body, 5, 5, 10),), pytest.approx((8, 9, 10), abs=0.7))
