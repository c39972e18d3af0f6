"""Joints, standard joints, conditions and the graph, with the mouse."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.check.findings import Verdict
from freecad_gps.document.parts import choose_part, solid_of
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.objects import drawings_of
from freecad_gps.gui import watch
from freecad_gps.gui.common.picking import light
from freecad_gps.gui.drawing.exporting import export_drawing, show_page
from freecad_gps.gui.qt import Qt, QtCore, QtGui, QtWidgets
from support.freecad import VERSION, callout, drilled_body, entries, face_at, feature, housing, spin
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
    view,
    widget,
    window,
)
from support.paths import EXAMPLES
from support.printed import PrintedPage


def pick(part, *point):
    light(part, [face_at(part, *point)])
    spin()


def ranks():
    tree = widget("joints")
    joints = [tree.topLevelItem(n) for n in range(tree.topLevelItemCount())]
    return [[joint.child(n).text(0).partition(" ")[2] for n in range(joint.childCount())] for joint in joints]


def select(*place):
    item = widget("joints").invisibleRootItem()
    for index in place:
        item = item.child(index)
    click_at(widget("joints").viewport(), widget("joints").visualItemRect(item).center())


def lines():
    """The table's items, each with its feature."""
    table = widget("pages").findChild(QtWidgets.QTreeWidget, "preview") if widget("pages") else widget("preview")
    headings = [table.topLevelItem(n) for n in range(table.topLevelItemCount())]
    return [(heading.text(0), heading.child(n)) for heading in headings for n in range(heading.childCount())]


def previewed():
    return [" ".join(item.text(column) for column in range(3)).strip() for _, item in lines()]


def line(feature, kind):
    return next(item for name, item in lines() if name.startswith(feature) and kind in item.text(0))


def click_cell(item, column, x=None):
    table = widget("preview")
    table.scrollToItem(item)
    middle = table.visualRect(table.indexFromItem(item, column)).center()
    click_at(table.viewport(), QtCore.QPoint(x or middle.x(), middle.y()))


def enter(item, column, text):
    """A click, the text and Enter."""
    click_cell(item, column)
    editor = next(each for each in widget("preview").findChildren(QtWidgets.QLineEdit) if each.isVisible())
    for key, character in [*((0, each) for each in text), (Qt.Key_Return, "\r")]:
        QtWidgets.QApplication.sendEvent(editor, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, Qt.NoModifier, character))
    spin()


def codes(part):
    """These parts have no general tolerance."""
    return [f["code"] for f in freecad_gps.check_callouts(part)["part"] if f["code"] != "general-missing"]


def suggest(text):
    box = widget("suggest")
    position = box.findText(text, Qt.MatchStartsWith)
    assert position > 0
    box.activated.emit(position)
    spin()


@pytest.fixture(autouse=True)
def no_docks():
    yield
    for name in ("GPSGraphPanel", "GPSCheckPanel"):
        if dock := widget(name):
            dock.close()


def test_from_an_unmarked_part_to_a_drawing_by_naming_joints(data, output, tmp_path):
    doc = FreeCAD.openDocument(str(data / "freecad" / "T8_housing_bracket.FCStd"))
    doc.UndoMode, part = 1, choose_part(doc)
    look()
    run("GPS_Joints")
    suggest("Bolt pattern: 4× Ø4.5")
    suggest("Bolt pattern: 4× Ø3.4")
    screenshot(output / f"joints-{VERSION}.png")
    made = len(previewed())
    assert not read_part(part).model.callouts
    press()
    assert {entry["verdict"] for entry in entries(part).values()} == {"valid"} and len(entries(part)) == made
    assert codes(part) == ["projection-unnamed"] and doc.UndoCount == 1  # the blind holes are tapped
    run("GPS_Draw")
    (page,) = drawings_of(part)[0]
    show_page(page)
    export_drawing([page], output / f"joints-drawing-{VERSION}.pdf")
    printed = PrintedPage(page, part, tmp_path / "page.pdf", registered=False)
    assert {name for _, name in printed.callouts()} == set(entries(part)) - {"general"}
    assert "ISO 2768-m" in page.Template.EditableTexts.values()


def test_the_tree_is_edited_and_a_bad_joint_changes_nothing():
    body = drilled_body()
    doc, top, right = body.Document, face_at(body, 5, 5, 10), face_at(body, 60, 5, 5)
    look()
    run("GPS_Joints")
    click_in_3d(5, 5, 10)
    pick(body, 18, 20, 5)
    click("offer0")
    pick(body, 5, 5, 10)
    assert "in another rank" in widget("hint").text()
    assert ranks()[0] == ["flat face at Z 10", "3× Ø6 holes"]
    select(0, 1)
    click("insert")
    press()
    assert "rank 2 has no face" in widget("hint").text() and not doc.UndoCount
    pick(body, 5, 0, 5)
    assert ranks()[0][1] == "flat face at Y 0"
    click("replace")
    pick(body, 60, 5, 5)
    click("up")
    assert ranks()[0][:2] == ["flat face at X 60", "flat face at Z 10"]
    select(0)
    click("sort")
    select(0, 1)
    height = view().getCameraNode().height.getValue()
    select(0, 2)
    click("zoom")
    assert view().getCameraNode().height.getValue() != height
    widget("pages").setCurrentIndex(1)
    select_item("clearance", "helps")
    assert "+ Position Ø0.15 CZ(M) A|B" in previewed() and "Ø6 is no screw's" in widget("status").text()
    select_item("screw", "4")
    assert "+ Position Ø1 CZ(M) A|B" in previewed() and "no screw's" not in widget("status").text()
    select_item("table", "iso")
    assert "+ Position Ø0.5 CZ(M) A|B" in previewed()
    assert "Virtual size Ø5.5. Bonus up to 0.18" in line("3× Ø6", "Position").toolTip(1)
    click("add-joint")
    click("remove")
    press()
    assert read_part(body).model.joints[0].ranks[:2] == ((top,), (right,)) and doc.UndoCount == 1
    assert (read_part(body).model.joints[0].screw, read_part(body).model.values.grade) == (4, "H")

    doc.removeObject(callout(doc, "t1").Name)
    callout(doc, "t2").Frame = "perpendicularity|0.03|A"
    doc.GPSJoint.ViewObject.Proxy.doubleClicked(doc.GPSJoint.ViewObject)
    spin()
    widget("pages").setCurrentIndex(1)
    assert widget("status").text() == "The callouts are up to date." and widget("screw").currentText() == "M4"
    select_item("table", "fit")
    assert widget("status").text().startswith("Out of date") and not widget("percent").isEnabled()
    select_item("table", "iso")
    widget("percent").setValue(50)
    assert widget("status").text().startswith("Out of date") and "✎ Perpendicularity 0.03 A" in previewed()
    widget("percent").setValue(100)
    widget("pages").setCurrentIndex(0)
    click_cell(line("Flat face at Z 10", "Flatness"), 0, x=14)
    press()
    assert {"flatness|0.1", "perpendicularity|0.03|A"} < {t.frame for t in read_part(body).model.tolerances}


def test_the_shafts_suggested_roles_are_edited_in_the_table(output):
    shaft = feature(Part.read(str(EXAMPLES / "shaft.step")))
    look()
    run("GPS_Joints")
    suggest("Gear or pulley seat: Ø30")
    enter(line("Ø30 journal", "Size"), 1, "m6")
    enter(line("8 keyway", "Symmetry"), 1, "0,05")
    assert "✎ Symmetry 0.05 A" in previewed()
    suggest("All 6 roles")
    assert {"✎ Size Ø30 m6(E)", "✎ Symmetry 0.05 C", "+ Circular run-out 0.008 A-B"} < set(previewed())
    enter(line("Ø20 journal", "Size"), 1, "snug")
    assert "“snug” is not a size" in widget("hint").text() and "+ Size Ø20 k6(E)" in previewed()
    enter(line("Ø30 journal", "Total run-out"), 2, "Z")
    press()
    assert "no datum Z" in widget("hint").text() and not shaft.Document.UndoCount
    enter(line("Ø30 journal", "Total run-out"), 2, "a-b")
    click_cell(line("Ø20 shoulder", "Total run-out"), 0, x=14)
    pick(shaft, 0, 19, 109)
    select_item("role", "seal-land")
    assert line("Ø38 journal", "Texture").text(1) == "Ra 0.4"
    click_cell(line("Ø30 journal", "Datum"), 0, x=80)
    screenshot(output / f"roles-{VERSION}.png")
    press()
    model = read_part(shaft).model
    frames = {t.faces: t.frame for t in model.tolerances}
    assert "Ø30 m6(E)" in [size.text for size in model.sizes] and frames["Face12", "Face14"] == "symmetry|0.05|C"
    assert ("Face4",) not in frames and frames["Face15",] == "circular-runout|0.025|A-B"
    assert shaft.Document.UndoCount == 1 and "proposal-stale" not in codes(shaft)

    run("GPS_Joints")
    assert widget("status").text().startswith("The callouts are up to date.")
    enter(line("Ø30 journal", "Size"), 1, "n6")
    click_cell(line("Ø20 shoulder", "Total run-out"), 0, x=14)
    click_cell(line("Ø38 journal", "Texture"), 0, x=14)
    press()
    after = read_part(shaft).model
    assert [size.text for size in after.sizes] == [size.text.replace("m6", "n6") for size in model.sizes]
    assert (len(after.tolerances), len(after.textures)) == (len(model.tolerances) + 1, len(model.textures) - 1)


def test_the_panel_fits_a_screen_768_high(output):
    feature(Part.read(str(EXAMPLES / "shaft.step")))
    before = window().geometry()
    window().setGeometry(0, 0, 1366, 768)
    try:
        run("GPS_Joints")
        suggest("All 6 roles")
        pages, place = widget("pages"), widget("run").pos()
        assert widget("joints") and pages.parent().sizeHint().height() <= 310  # what FreeCAD 1.1 leaves a panel
        screenshot(output / f"joints-low-{VERSION}.png")
        pages.setCurrentIndex(1)
        assert "+ Circular run-out 0.008 A-B" in previewed() and widget("run").pos() == place
        press()
    finally:
        window().setGeometry(before)


def test_a_bolted_pair_is_flagged_when_one_part_changes(output):
    cover = drilled_body()
    doc = cover.Document
    holes = [Part.makeCylinder(2.1, 12, Vector(x, 20, -42)) for x in (15, 30, 45)]
    base = feature(Part.makeBox(60, 40, 20, Vector(0, 0, -50)).cut(holes), doc)
    look()
    run("GPS_Pair")
    select_item("kind", "bolts")
    for part, seat, hole in ((cover, (1, 1, 0), (18, 20, 5)), (base, (1, 1, -30), (17.1, 20, -35))):
        pick(part, *seat)
        pick(part, *hole)
        click("offer0")
    for seat in ((1, 1, -30), (1, 1, -50)):  # the underside, which the blind holes do not reach
        pick(base, *seat)
    assert "do not open into" in widget("figures").text()
    for seat in ((1, 1, -30), (1, 1, -50)):
        pick(base, *seat)
    assert "Screw M5: clearance 1 to 1.18 mm" in widget("figures").text() and widget("verdict").text() == "Valid"
    screenshot(output / f"pair-{VERSION}.png")
    press()
    assert [read_part(part).model.tolerances[-1].frame for part in (cover, base)] == [
        "position|Ø0.5 CZ(M)|A",
        "position|Ø0.5 CZ(P)10|A",
    ]
    assert not codes(cover) and not codes(base) and doc.UndoCount == 1
    doc.Plate.Height = 12
    doc.recompute()
    assert "Ⓟ over the other part's thickness" in freecad_gps.check_callouts(base)["part"][-1]["message"]
    doc.Hole45.Placement.Base = Vector(46, 20, -5)
    doc.Hole45.touch()
    doc.recompute()
    watch.flush()
    assert codes(cover) == codes(base) == ["pair-disagrees"] * 2
    assert doc.GPSJoint.ViewObject.Proxy.verdict is Verdict.ERROR
    doc.GPSJoint.ViewObject.Proxy.doubleClicked(doc.GPSJoint.ViewObject)
    spin()
    assert "do not line up" in widget("explanation").text()


def test_a_condition_is_checked_after_each_recompute():
    body = drilled_body()
    doc, ranked = body.Document, [[face_at(body, *at)] for at in ((1, 1, 0), (1, 0, 1), (18, 20, 5))]
    freecad_gps.add_callouts(body, {"joints": [{"id": "j", "ranks": ranked}], "proposal": {"class": "H"}})
    run("GPS_Joints")
    press()
    FreeCADGui.runCommand("GPS_Condition")
    pick(body, 18, 20, 5)
    pick(body, 1, 0, 1)
    type_in("least", "16,5")
    assert widget("explanation").text().startswith("The wall is 17 mm, and 16.538 at worst")
    press()
    assert doc.GPSCondition.ViewObject.Proxy.verdict is Verdict.VALID
    doc.Hole15.Radius = 3.1
    doc.recompute()
    watch.flush()
    assert doc.GPSCondition.ViewObject.Proxy.verdict is Verdict.ERROR and codes(body) == ["condition-broken"]


@pytest.mark.pixels
def test_the_graph_is_clicked_colours_faces_and_focuses(output):
    part = housing()
    look()
    run("GPS_Graph")
    graph, results = widget("graph"), read_part(part).check()
    frame = next(node for node in graph.diagram.nodes if node.key and node.key[0] == "tolerance")
    click_at(graph, graph.rect_of(frame.box).center().toPoint())
    assert FreeCADGui.Selection.getSelection() == [callout(part.Document, frame.key[1])]
    assert "must lie" in widget("details").text()
    click("colour")
    screenshot(output / f"graph-{VERSION}.png")
    picture = QtWidgets.QApplication.primaryScreen().grabWindow(FreeCADGui.getMainWindow().winId()).toImage()
    pixels = (picture.pixelColor(QtCore.QPoint(x, y)) for x in range(450, 1150, 10) for y in range(200, 800, 10))
    assert sum(abs(colour.hue() - 202) < 4 and colour.saturation() > 200 for colour in pixels) > 20

    everything, (one, other) = (
        len(graph.diagram.nodes),
        (datum.faces[0] for datum in results.whole.part.model.datums[:2]),
    )
    FreeCADGui.Selection.clearSelection()
    light(part, [one, other])
    click("focus")
    shown = {node.key for node in graph.diagram.nodes if node.key}
    assert shown == results.whole.graph.between(one, other) and 0 < len(graph.diagram.nodes) < everything
    screenshot(output / f"focus-{VERSION}.png")
    click("focus")
    assert len(graph.diagram.nodes) == everything
    FreeCADGui.Selection.clearSelection()
    light(part, [next(name for name in solid_of(part).faces if results.whole.status(name).value != "fully")])
    spin()
    assert widget("details").text().startswith("Flat face at X -50: Free.")
