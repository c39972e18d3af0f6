"""Callouts on a page, with the mouse."""

import subprocess

import FreeCAD
import FreeCADGui
import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps import compat
from freecad_gps.drawing.objects import is_complete
from freecad_gps.drawing.sources import position
from freecad_gps.gui.drawing.exporting import export_page, show_page
from freecad_gps.gui.drawing.page_scene import graphics_view, open_page
from freecad_gps.gui.qt import QtWidgets
from support.drawings import add_view, annotated, symbol_of, users_page
from support.freecad import VERSION, callout, entries, face_at, feature, housing, reopened, spin
from support.gui import click_at, page_drag, page_pixel, press, run, screenshot, select_item, type_in, widget, window
from support.pages import ink
from support.printed import PrintedPage, bounds


class Sheet:
    def __init__(self, part, folder):
        self.part, self.folder, self.page = part, folder, freecad_gps.make_drawing(part, callouts_only=True)
        show_page(self.page)
        FreeCADGui.getMainWindow().getActiveWindow().fitAll()
        spin(0.2)

    def printed(self, registered=True):
        return PrintedPage(self.page, self.part, self.folder / "page.pdf", registered=registered)

    def middle(self, kind, name):
        """Of a callout's text, as it is printed."""
        box = bounds(np.concatenate(self.printed(False).callouts()[kind, name].letters))
        spin()
        return complex(*(box[:2] + box[2:])) / 2


@pytest.mark.parametrize(
    ("kind", "name", "by"),
    [("size", "s5", 30 + 6j), ("datum", "C", 25 - 20j)],
)
@pytest.mark.wide("datum")
def test_a_dragged_callout_keeps_its_place_and_its_leader_follows(kind, name, by, tmp_path, output):
    sheet = Sheet(housing(), tmp_path)
    doc, start = sheet.part.Document, sheet.middle(kind, name)
    page_drag(start, start + by, lambda: screenshot(output / f"dragging-{name}-{VERSION}.png"))
    dropped = sheet.middle(kind, name)
    assert abs(dropped - start - by) < 1.5
    assert doc.UndoNames[0] == "Move callout"
    assert not [fault for fault in sheet.printed().faults() if name in fault]
    doc.undo()
    spin()
    assert abs(sheet.middle(kind, name) - start) < 0.05
    doc.redo()
    spin()
    callout(doc, "t1").Frame = "flatness|0.0125"
    doc = reopened(doc, tmp_path / "housing.FCStd")
    sheet.part, sheet.page = doc.Solid, doc.GPSPage
    show_page(sheet.page)
    with compat.without_snapping():
        for view in (doc.GPSTop, doc.GPSSection):
            view.X = view.X.Value + 20
        spin()
    assert abs(sheet.middle(kind, name) - dropped - 20) < 0.05
    FreeCADGui.getMainWindow().getActiveWindow().fitAll()
    spin(0.2)
    page_drag(dropped + 20, position(doc.GPSTop))
    assert abs(sheet.middle(kind, name) - start - 20) < 0.05


def test_a_symbol_that_a_script_moves_counts_as_dragged(tmp_path):
    sheet = Sheet(housing(), tmp_path)
    start, symbol = sheet.middle("tolerance", "t6"), symbol_of(sheet.page, "t6")
    symbol.X = symbol.X.Value + 35
    sheet.part.Document.recompute()
    assert abs(sheet.middle("tolerance", "t6") - start - 35) < 0.1 and sheet.printed().faults() == []


@pytest.mark.every_version
def test_a_view_is_dragged_from_under_its_callouts_and_carries_them(tmp_path, output):
    part = housing()
    view = add_view(users_page(part.Document), part, (0, 0, 1), (1, 0, 0), 150 + 170j)
    sheet = Sheet(part, tmp_path)
    start = sheet.middle("size", "s5")
    spin(0.2)
    screenshot(output / f"page-{VERSION}.png")
    before = position(view)
    page_drag(before - 49 + 34j, before - 19 + 34j)  # TechDraw takes a view by what lies outside its faces
    page_drag(380 + 270j, 380 + 270j)  # TechDraw crashes if a view is still selected when a script closes its document
    assert abs(position(view) - before - 30) < 1.5
    assert abs(sheet.middle("size", "s5") - start - (position(view) - before)) < 0.1


@pytest.mark.every_version
def test_a_double_click_opens_the_panel_with_the_checker(tmp_path, output):
    sheet = Sheet(housing(), tmp_path)
    at = sheet.middle("tolerance", "t1")
    click_at(graphics_view().viewport(), page_pixel(at), double=True)
    spin(0.2)
    type_in("notation", "flatness|0.03|B")
    assert widget("verdict").text() == "Error"
    screenshot(output / f"page-panel-{VERSION}.png")
    type_in("notation", "flatness|0.03")
    press()
    assert entries(sheet.part)["t1"]["value"] == 0.03 and "Flatness 0.03" in symbol_of(sheet.page, "t1").Symbol


def test_the_command_uses_the_selected_page_and_says_what_does_not_fit():
    part = annotated("flange")
    first, second = (users_page(part.Document) for _ in range(2))
    for page in (first, second):
        view = add_view(page, part, (0, 0, 1), (1, 0, 0), 200 + 190j)
    FreeCADGui.Selection.addSelection(view)
    run("GPS_Draw")
    assert "s6 needs a section through" in widget("GPSMessage").text()
    widget("GPSMessage").close()
    assert len(first.Views) == 1 and symbol_of(second, "s2")


def test_the_command_leaves_the_users_open_page_alone():
    part = feature(Part.makeBox(40, 30, 20))
    view = add_view(page := users_page(part.Document), part, (0, 0, 1), (1, 0, 0), 200 + 190j)
    show_page(page)
    FreeCADGui.Selection.clearSelection()
    run("GPS_Draw")
    widget("GPSMessage").close()
    assert page.Views == [view] and is_complete(part.Document.GPSPage)


def test_a_new_drawing_and_its_export(tmp_path):
    part = housing()
    FreeCADGui.runCommand("GPS_NewDrawing")
    spin()
    select_item("angle", "third")
    widget("text-height").setValue(2.5)
    widget("callouts-only").setChecked(True)  # `faults` has the rules of such sheets
    press()
    page = FreeCAD.ActiveDocument.GPSPage
    assert (page.ProjectionType[:5], page.GpsTextHeight) == ("Third", 2.5)
    assert PrintedPage(page, part, tmp_path / "page.pdf", height=2.5).faults() == []
    FreeCADGui.runCommand("GPS_ExportDrawing")
    spin()
    widget("GPSExport").findChild(QtWidgets.QLineEdit).setText(str(tmp_path / "housing.dxf"))
    widget("GPSExport").accept()
    spin(0.3)
    assert callout(part.Document, "t1").Name in (tmp_path / "housing.dxf").read_text()


def test_the_command_takes_the_open_page_and_stays_in_the_workbench():
    doc = housing().Document
    for _ in range(2):
        run("GPS_Draw")
    assert len(doc.findObjects("TechDraw::DrawPage")) == 1 and doc.UndoNames[0] == "Make drawing"
    assert FreeCADGui.activeWorkbench().name() == "GPSWorkbench"


def test_a_page_prints_whole_though_the_user_has_techdraw_keep_the_workbench(tmp_path):
    general, prints = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General"), []
    try:
        for switch in (False, True):
            general.SetBool("SwitchToWB", switch)
            doc = feature(Part.makeBox(60, 40, 10)).Document
            run("GPS_Draw")
            export_page(doc.GPSPage, tmp_path / "page.pdf")
            prints.append(ink(tmp_path / "page.pdf").sum())
            assert general.GetBool("SwitchToWB") == switch
    finally:
        general.RemBool("SwitchToWB")
    assert prints[0] == pytest.approx(prints[1], rel=0.01)


def test_a_callout_cannot_be_dropped_off_the_sheet(tmp_path):
    sheet = Sheet(housing(), tmp_path)
    page_drag(sheet.middle("size", "s4"), -15 + 100j)
    assert sheet.printed().faults() == []


@pytest.mark.parametrize("by", [-9 + 7j, 25 + 20j, -30 - 30j])
def test_a_dragged_angle_keeps_its_extension_lines(by, tmp_path):
    part = feature(
        Part.Face(Part.makePolygon([(0, 0, 0), (60, 0, 0), (60, 0, 10), (50, 0, 20), (0, 0, 20), (0, 0, 0)])).extrude(
            Vector(0, 30, 0)
        )
    )
    faces = [face_at(part, 55, 5, 15), face_at(part, 5, 5, 0)]
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": faces, "text": "45° ±1°"}]})
    sheet = Sheet(part, tmp_path)
    start = sheet.middle("size", "s")
    page_drag(start, start + by)
    assert not [fault for fault in sheet.printed().faults() if "not on its feature" in fault]


@pytest.mark.parametrize("only_window", [False, True])
def test_a_sheet_that_grows_stays_open_and_prints_on_its_paper(only_window, tmp_path):
    part = housing()
    doc, page = part.Document, freecad_gps.make_drawing(part, callouts_only=True)
    show_page(page)
    for each in window().findChild(QtWidgets.QMdiArea).subWindowList():
        if only_window and each.widget().inherits("Gui::View3DInventor"):
            each.close()
    spin()
    assert bool(FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")) != only_window
    freecad_gps.make_drawing(part, text_height=7, callouts_only=True)
    spin(0.2)
    assert list(FreeCAD.listDocuments().values()) == [doc] and open_page() == page
    export_page(page, tmp_path / "page.pdf")
    info = subprocess.run(["pdfinfo", tmp_path / "page.pdf"], capture_output=True, text=True, check=True).stdout
    assert page.Template.Width.Value == 594 and "(A2)" in info
