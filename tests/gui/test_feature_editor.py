"""The feature editor, at the X server's mouse and keys."""

import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document.parts import solid_of
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.hits import view_at
from freecad_gps.gui.annotate.feature_widgets import OfferButton
from freecad_gps.gui.common.docks import covered_widths
from freecad_gps.gui.common.picking import light
from freecad_gps.gui.drawing.exporting import show_page
from freecad_gps.gui.drawing.page_scene import graphics_view
from freecad_gps.gui.view3d.camera import fit_page
from freecad_gps.gui.view3d.display import view_of
from support import desk
from support.designer import Designer
from support.freecad import callout, feature, spin
from support.gui import (
    leave_page,
    look,
    on_show,
    page_pixel,
    run,
    seen_at,
    until,
    view,
    viewport_of_view,
    widget,
    window,
    without_consoles,
)
from support.paths import EXAMPLES
from support.scene import middle_of, tinted_faces

LOWER, UPPER, GEAR, END = "Ø25 journal at Z 48", "Ø25 journal at Z 120", "Ø30 journal", "Ø20 journal"


@pytest.fixture(autouse=True)
def room():
    with without_consoles():
        yield


def at_work_on(shape):
    part = feature(Part.read(str(EXAMPLES / f"{shape}.step")) if isinstance(shape, str) else shape)
    look()
    return Designer(part)


def add(me, **callouts):
    freecad_gps.add_callouts(me.part, callouts)
    spin()


def shown(*names):
    return [widget(name).text() for name in names]


def said():
    return widget("explanation").text()


@pytest.mark.every_version
def test_it_stays_open_previews_edits_what_exists_and_stores_each_feature_as_one_step():
    me = at_work_on("shaft")
    doc, steps = me.part.Document, me.part.Document.UndoCount
    me.pick(LOWER)
    me.command("Feature")
    assert [widget(f"fit{n}").offer.text for n in (0, 2)] == ["g6\n-7/-20", "k6\n+15/+2"]
    me.write("k6 E; cyl 0,004; Ra 0.8; datum")
    assert shown("size", "value0", "letter", "texture") == ["Ø25 k6(E)", "0.004", "A", "Ra 0.8"]
    until(lambda: on_show("GPSDraft"))
    assert not me.stored(LOWER) and "From 25.002 to 25.015" in said()
    me.pick(END)
    assert me.stored(LOWER) == ["A", "Ø25 k6(E)", "cylindricity|0.004", "Ra 0.8"] and not on_show("GPSDraft")
    me.write("0.1")
    me.key("Return")
    assert me.stored(END) == ["Ø20 ±0.1"] and doc.UndoCount == steps + 2

    me.pick(LOWER)
    me.button("h6")
    me.write("cyl 0.005; oops")
    me.pick(END)
    assert "Not stored" in said() and widget("feature").currentText() == LOWER
    desk.keys(*["BackSpace"] * 4, "Return")
    assert me.stored(LOWER) == ["A", "Ø25 h6(E)", "cylindricity|0.005", "Ra 0.8"] and doc.UndoCount == steps + 3
    me.key("ctrl+z")
    until(lambda: shown("size", "value0") == ["Ø25 k6(E)", "0.004"])
    me.write("g6")
    me.key("Escape")
    assert shown("size") == ["Ø25 k6(E)"] and FreeCADGui.Control.activeDialog()
    desk.close_panel("Escape")
    assert me.stored(LOWER)[1] == "Ø25 k6(E)" and doc.UndoCount == steps + 2


def test_datums_are_made_on_the_spot_and_frames_are_remembered_changed_repeated_and_painted():
    me = at_work_on("shaft")
    me.command("Feature")
    me.pick(GEAR)
    desk.choose_in("symbol0", "coaxiality")
    me.write("0.02")
    me.button("pick0")
    me.pick(LOWER)
    me.pick(UPPER)
    me.key("Return")
    assert [me.stored(name) for name in (LOWER, UPPER, GEAR)] == [["A"], ["B"], ["coaxiality|Ø0.02|A-B"]]
    assert callout(me.part.Document, "t1").Derived
    desk.choose_in("symbol0", "circular-runout")
    me.pick(END)
    assert me.stored(GEAR) == ["circular-runout|0.02|A-B"] and not callout(me.part.Document, "t1").Derived
    me.button("Add Circular run-out 0.02 A-B")
    me.button("h6")
    me.button("Ra 1.6")
    me.pick("Ø38 journal")
    me.button("repeat")
    me.button("paint")
    me.pick(GEAR)
    me.key("Escape")
    for name in (END, "Ø38 journal", GEAR):
        assert me.stored(name) == [f"{name[:3]} h6", "circular-runout|0.02|A-B", "Ra 1.6"]


def test_two_journals_are_offered_as_a_common_datum_and_selected_callouts_change_together():
    me = at_work_on("shaft")
    me.command("Feature")
    me.pick(LOWER)
    me.button(f"A-B with {UPPER}")
    me.pick(GEAR)
    me.pick(END, held="ctrl")
    me.write("h7; runout 0.02")
    me.button("OK")
    assert [me.stored(name) for name in (UPPER, END)] == [["B"], ["Ø20 h7", "circular-runout|0.02|A-B"]]
    doc = me.part.Document
    steps = doc.UndoCount
    for name in ("t1", "t2"):
        FreeCADGui.Selection.addSelection(callout(doc, name))
    me.command("Feature")
    assert widget("feature").currentText() == "2 callouts"
    me.write("total 0.05")
    me.key("Return")
    assert me.stored(GEAR) == ["Ø30 h7", "total-runout|0.05|A-B"] and me.stored(END)[1] == "total-runout|0.05|A-B"
    assert doc.UndoCount == steps + 1


def drilled_plate():
    holes = [Part.makeCylinder(4, 10, Vector(x, 15, 0)) for x in (15, 45)]
    return Part.makeBox(60, 40, 10).cut(holes).Solids[0]


def test_a_rim_and_a_callout_pick_the_whole_pattern_whose_frame_brings_its_dimensions():
    me = at_work_on(drilled_plate())
    faces = solid_of(me.part).faces
    sides = [
        next(n for n, face in faces.items() if face.surface.direction[axis] < -0.9 and not face.surface.radius)
        for axis in (2, 1, 0)
    ]
    add(me, datums={letter: {"faces": [name]} for letter, name in zip("ABC", sides, strict=True)})
    look()
    me.command("Feature")
    me.click_in_view(seen_at((15 + 2.83, 15 - 2.83, 10)), "rim")
    assert set(tinted_faces()) == set(me.faces("2× Ø8")) and widget("fit0").offer
    me.write("H7; pos 0.1 M A B C")
    me.button("OK")
    assert me.stored("2× Ø8") == ["2× Ø8 H7 THRU", "position|Ø0.1 CZ(M)|A|B|C"]
    report = freecad_gps.check_callouts(me.part)
    assert len(read_part(me.part).model.dimensions) == 3 and report["tolerances"][0]["verdict"] == "valid"
    look()
    me.command("Feature")
    me.click_in_view(seen_at(middle_of(callout(me.part.Document, "t1"))), "callout")
    assert shown("size", "datums0") == ["2× Ø8 H7 THRU", "A B C"]
    me.button("end0")
    me.key("Return")
    assert me.stored("2× Ø8") == ["2× Ø8 H7 THRU"] and not read_part(me.part).model.dimensions


def test_a_click_on_a_drawing_s_view_finds_the_face():
    me = at_work_on(drilled_plate())
    page = freecad_gps.make_drawing(me.part)
    show_page(page)
    FreeCADGui.activateWorkbench("GPSWorkbench")
    fit_page(page)
    spin(0.3)
    (top,) = (view for view in page.Views if hasattr(view, "Direction") and abs(view.Direction.z) > 0.99)
    sheet, index = view_at(page, complex(top.X.Value, top.Y.Value))
    on_rim = sheet.views[index].view.paper((15 + 2.83, 15 - 2.83, 10)) * sheet.zoom
    me.command("Feature")
    desk.click_on(graphics_view().viewport(), page_pixel(on_rim))
    assert widget("feature").currentText() == "2× Ø8 holes"
    me.write("H7")
    me.button("OK")
    leave_page()
    assert me.stored("2× Ø8") == ["2× Ø8 H7 THRU"]


def test_more_leads_to_a_callout_s_own_panel_and_back():
    me = at_work_on("shaft")
    light(me.part, me.faces(END))
    run("GPS_Feature")
    me.write("cyl 0.01")
    me.button("more")
    until(lambda: widget("GPSMoreMenu"))
    desk.keys("Down", "Return")
    assert desk.shown("notation").text() == "cylindricity|0.01"
    me.write("0.02")
    me.key("Return")
    assert desk.shown("value0").text() == "0.02" and me.stored(END) == ["cylindricity|0.02"]


def test_while_it_picks_a_callout_answers_at_its_text_and_its_lines_let_clicks_through():
    me = at_work_on("shaft")
    add(me, sizes=[{"id": "s", "faces": list(me.faces("8 keyway")), "text": "8 N9"}])
    look()
    size = read_part(me.part).owners[0]
    placed = view_of(size).drawing.placed
    (strokes,) = placed.strokes.values()
    on_lines = [placed.view.lifted((path[0] + path[1]) / 2, placed.depth) for path in strokes.thin]

    def answers(point):
        at = seen_at(point)
        hit = view().getObjectInfo((at.x(), viewport_of_view().height() - 1 - at.y()))
        return bool(hit and hit["Object"] == size.Name)

    before = sum(map(answers, on_lines))
    me.command("Feature")
    spin(0.2)
    look()
    assert answers(middle_of(size)) and sum(map(answers, on_lines)) < before - 1
    desk.close_panel("Escape")
    look()
    assert sum(map(answers, on_lines)) == before


def test_it_offers_no_frame_that_would_be_wrong_and_shows_no_common_axis_that_nothing_uses():
    me = at_work_on("shaft")
    add(
        me,
        datums={
            a: {"faces": list(me.faces(b)), "derived": True} for a, b in zip("ABC", (LOWER, UPPER, GEAR), strict=True)
        },
    )
    me.command("Feature")
    me.pick(GEAR)
    me.write("runout 0.02 A-B")
    assert widget("datum0").isChecked() and not widget("datum1").isChecked()
    me.pick(END)
    assert widget("pick0").offer.text == "+"
    me.pick("6 keyway")
    assert not any(each.offer for each in window().findChildren(OfferButton, "pick0") if each.isVisible())
    desk.close_panel("Escape")


def test_on_a_small_screen_neither_it_nor_the_check_covers_the_part():
    size = window().size()
    window().resize(1366, 740)
    try:
        with without_consoles("GPSCheckPanel"):
            me = at_work_on(Part.makeBox(200, 20, 10))
            run("GPS_Check")
            look("Top")
            check = widget("GPSCheckPanel")
            me.command("Feature")
            spin(0.3)
            if not sum(covered_widths()):
                pytest.skip("this FreeCAD docks the task panel beside the view")
            free = viewport_of_view().width() - covered_widths()[1]
            assert not check.isVisible() and 0 <= seen_at((0, 0, 0)).x() < seen_at((200, 0, 0)).x() <= free + 1
            desk.close_panel("Escape")
            assert check.isVisible()
    finally:
        window().resize(size)
