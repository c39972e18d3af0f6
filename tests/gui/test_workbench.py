"""The workbench, through its real widgets and clicks in the 3D view."""

import shutil

import FreeCAD
import FreeCADGui
import pytest

import freecad_gps
from freecad_gps.document.reading import read_part
from freecad_gps.document.schema import DATUM, TOLERANCE, objects_of
from freecad_gps.drawing.objects import SYMBOL, on_page
from freecad_gps.gui import actions
from freecad_gps.gui.drawing.exporting import export_page
from freecad_gps.gui.qt import QtCore, QtWidgets
from freecad_gps.model.callouts import KINDS
from support.freecad import (
    ASKEW,
    VERSION,
    callout,
    drilled_body,
    entries,
    face_at,
    housing,
    remove_feature,
    reopened,
    spin,
)
from support.gui import (
    click,
    click_at,
    click_in_3d,
    look,
    press,
    run,
    screenshot,
    select_item,
    type_in,
    widget,
    window,
)
from support.pages import ink
from support.paths import BRACKET
from support.scene import middle_of, strokes_of, tinted_faces

Selection = FreeCADGui.Selection


def lit_faces():
    return {name for entry in Selection.getSelectionEx() for name in entry.SubElementNames if name.startswith("Face")}


def tree_item(text):
    for tree in window().findChildren(QtWidgets.QTreeWidget):
        for item in tree.findItems(text, QtCore.Qt.MatchRecursive | QtCore.Qt.MatchStartsWith):
            return item


def test_the_bracket_from_bare_part_to_drawing(data, tmp_path, output):
    doc = FreeCAD.openDocument(str(shutil.copyfile(data / BRACKET, tmp_path / "bracket.FCStd")))
    spin(0.3)
    for point in ((0, 0, 16), (12, -15, -9), (17, 0, 0)):
        look()
        click_in_3d(*point)
        run("GPS_Datum")
        press()
    assert {d.Letter: d.Faces[1] for d in objects_of(doc, DATUM)} == {"A": ["Face5"], "B": ["Face3"], "C": ["Face6"]}

    run("GPS_Size")
    look()
    click_in_3d(-3.6, -13, -3.6)
    type_in("tolerance", "H8")
    assert (widget("verdict").text(), widget("explanation").text()) == ("Valid", "From 10.2 to 10.227.")
    press()

    run("GPS_Tolerance")
    look()
    click_in_3d(-3.6, -13, -3.6)
    type_in("notation", "position|Ø0.1|B|A|B")
    assert widget("verdict").text() == "Error"
    assert "Datum B is given twice" in widget("explanation").text()
    assert widget("locks2").text().endswith(" locks nothing")
    screenshot(output / f"bracket-error-{VERSION}.png")
    click("correction0")
    assert (widget("verdict").text(), widget("notation").text()) == ("Valid", "position|Ø0.1|B|A")
    click("datum-C")
    press()

    doc = reopened(doc, tmp_path / "annotated.FCStd")
    found = entries(doc.Body)
    assert (found["t1"]["frame"], found["t1"]["faces"], found["t1"]["derived"]) == (
        "position|Ø0.1|B|A|C",
        ["Face7"],
        True,
    )
    assert (found["s1"]["text"], {entry["verdict"] for entry in found.values()}) == ("Ø10.2 H8", {"valid"})
    assert all(strokes_of(callout(doc, name)) for name in found)
    look()
    screenshot(output / f"bracket-reopened-{VERSION}.png")
    run("GPS_Draw")
    assert sum(bool(symbol.GpsPlaced) for symbol in on_page(doc.GPSPage, SYMBOL)) == 7  # with the frame's two TEDs
    export_page(doc.GPSPage, output / f"bracket-by-hand-{VERSION}.pdf")
    assert ink(output / f"bracket-by-hand-{VERSION}.pdf")[400:-150, 150:-150].sum() > 20_000


def test_faces_first_greys_symbols_with_their_reasons_and_datums_are_added_by_clicking():
    part = housing()
    doc = part.Document
    freecad_gps.add_callouts(part, {"datums": {"D": {"faces": ["Face13"], "derived": True}}})
    look()
    click_in_3d(0, -22, 36)
    run("GPS_Tolerance")
    assert widget("flatness").isEnabled() and not widget("cylindricity").isEnabled()
    assert "needs a cylinder" in widget("cylindricity").toolTip()
    click("cylindricity")
    assert widget("notation").text() == ""
    click("position")
    assert "needs a datum" in widget("explanation").text()

    look()
    click_in_3d(*middle_of(callout(doc, "A")))
    assert (widget("notation").text(), widget("verdict").text()) == ("position|0.1|A", "Valid")
    assert widget("locks0").text() == "A locks translation along Z; rotation about X, Y"
    assert not widget("datum-A").isEnabled() and widget("datum-B").isEnabled()
    click_in_3d(*middle_of(callout(doc, "A")))
    assert widget("notation").text() == "position|0.1|A"
    assert "not at a right angle to A" in widget("perpendicularity").toolTip()
    assert tinted_faces() == {"Face18"}

    click("pick-datums")
    click_in_3d(0, -26, 24)
    assert (widget("notation").text(), widget("verdict").text()) == ("position|0.1|A|D", "Improvable")
    click("remove1")
    type_in("value", "0,25")
    click("override")
    click("perpendicularity")
    assert widget("verdict").text() == "Error"
    steps = doc.UndoCount
    press()
    assert (entries(part)["t8"]["frame"], doc.UndoCount) == ("perpendicularity|0.25|A", steps + 1)
    doc.undo()
    assert "t8" not in entries(part)


def test_symbol_first_lets_only_faces_that_suit_be_picked():
    body = drilled_body()
    run("GPS_Tolerance")
    look()
    click("cylindricity")
    click_in_3d(5, 5, 10)
    assert "needs a cylinder" in widget("hint").text()
    assert not tinted_faces()
    for x in (15, 30, 45, 30):
        click_in_3d(x - 2.12, 22.12, 8.5)
    holes = {face_at(body, x, 23, 5) for x in (15, 45)}
    assert tinted_faces() == holes
    click("position")
    select_item("material", "M")
    assert (widget("notation").text(), widget("verdict").text()) == ("position|Ø0.1 CZ(M)", "Doubtful")
    press()
    assert (set(entries(body)["t1"]["faces"]), entries(body)["t1"]["derived"]) == (holes, True)


def test_targets_go_where_the_user_clicks_on_a_placed_part():
    body = drilled_body()
    container = body.Document.addObject("App::Part", "Container")
    container.addObject(body)
    container.Placement = FreeCAD.Placement(FreeCAD.Vector(100, 50, 20), FreeCAD.Rotation(30, 0, 0))
    body.Document.recompute()
    run("GPS_Target")
    look("Top")
    points = [(5, 5, 10), (55, 5, 10), (30, 35, 10)]
    for point in points:
        click_in_3d(*container.Placement.multVec(FreeCAD.Vector(*point)))
    press()
    (datum,) = read_part(body).model.datums
    assert [target.point for target in datum.targets] == [pytest.approx(point, abs=0.4) for point in points]
    Selection.addSelection(callout(body.Document, "A"))
    FreeCADGui.runCommand("Std_Delete")
    assert not [obj for obj in body.Document.Objects if obj.Name.startswith(("GPSDatum", "GPSTarget"))]


@pytest.mark.parametrize(
    ("name", "field", "text"),
    [("t5", "notation", "position|Ø0.4 CZ(M)|A|B|C"), ("s1", "tolerance", "h6"), ("B", "letter", "B")],
)
def test_a_double_click_reopens_any_callout_and_changes_nothing_by_itself(name, field, text):
    part = housing()
    before = entries(part)
    look()
    click_in_3d(*middle_of(callout(part.Document, name)), double=True)
    assert (widget(field).text(), widget("verdict").text()) == (text, "Valid")
    press()
    assert entries(part) == before


def test_renaming_in_the_datum_panel_refuses_a_taken_letter():
    part = housing()
    spin()
    callout(part.Document, "A").ViewObject.doubleClicked()
    spin()
    type_in("letter", "b")
    press()
    assert "exists already" in widget("explanation").text()
    type_in("letter", "p")
    press()
    assert entries(part)["t4"]["frame"] == "coaxiality|Ø0.02|P|B"


def test_cancelling_leaves_the_document_as_it_was():
    part = housing(annotated=False)
    Selection.addSelection(part, "Face2")
    run("GPS_Tolerance")
    click("flatness")
    press(QtWidgets.QDialogButtonBox.Cancel)
    assert (part.Document.Objects, part.Document.UndoCount) == ([part], 0)
    Selection.addSelection(part, "Edge1")
    assert Selection.hasSelection() and not tinted_faces()


def test_closing_the_document_closes_its_panel():
    part = housing()
    run("GPS_Tolerance")
    FreeCAD.closeDocument(part.Document.Name)
    spin()
    assert not FreeCADGui.Control.activeDialog()


def test_the_check_panel_and_the_tree_show_findings(output):
    part = housing()
    doc = part.Document
    look()
    frame = callout(doc, "t7")
    spin(0.3)
    valid = tree_item("t7").icon(0).pixmap(16).toImage()
    run("GPS_Check")
    findings = widget("findings")
    of_the_part = findings.count()
    assert "needs a general tolerance" in findings.item(0).text()
    frame.Frame = "perpendicularity|0.05|A"
    doc.recompute()
    spin(0.4)
    assert tree_item("t7").icon(0).pixmap(16).toImage() != valid
    assert "not at a right angle" in findings.item(0).text()
    click_at(findings.viewport(), findings.visualItemRect(findings.item(0)).center())
    assert frame in Selection.getSelection() and lit_faces() == {"Face18"}
    screenshot(output / f"check-panel-{VERSION}.png")
    click("correction0")
    assert frame.Frame == "parallelism|0.05|A" and "error" not in widget("answer").text()
    run("GPS_Check")
    assert findings.count() == of_the_part
    widget("GPSCheckPanel").close()


def test_callouts_move_with_their_part_and_are_selected_by_a_click():
    part = housing()
    spin()
    frame = objects_of(part.Document, TOLERANCE)[4]
    before = strokes_of(frame)
    part.Placement = ASKEW
    spin()
    assert strokes_of(frame)[0] == pytest.approx(tuple(ASKEW.multVec(FreeCAD.Vector(*before[0]))), abs=1e-3)
    look("Top")
    click_in_3d(*middle_of(frame))
    assert Selection.getSelection() == [frame]


def test_a_pick_repairs_a_callout_that_lost_its_face():
    body = drilled_body()
    doc = body.Document
    freecad_gps.add_callouts(
        body, {"tolerances": [{"id": "t", "faces": [face_at(body, 45, 23, 5)], "frame": "roundness|0.1"}]}
    )
    remove_feature(body, "Hole45")
    spin()
    callout(doc, "t").ViewObject.doubleClicked()
    spin()
    assert widget("verdict").text() == "Unchecked"
    look()
    click_in_3d(27.88, 22.12, 8.5)
    press()
    assert (entries(body)["t"]["verdict"], entries(body)["t"]["faces"]) == ("valid", [face_at(body, 30, 23, 5)])


def test_every_kind_of_callout_has_a_panel():
    assert {kind.stored for kind in KINDS} <= set(actions._PANELS)
