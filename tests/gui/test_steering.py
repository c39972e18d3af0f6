"""Steering a complete drawing on its page, with the mouse and the keys."""

import FreeCAD
import FreeCADGui
import Part
import pytest

import freecad_gps
from freecad_gps.document.parts import solid_of
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.objects import is_complete
from freecad_gps.drawing.updating import shown
from freecad_gps.gui import watch
from freecad_gps.gui.drawing import working
from freecad_gps.gui.drawing.page_overlay import HOVERED, SELECTED
from freecad_gps.gui.drawing.page_scene import graphics_view
from freecad_gps.gui.drawing.techdraw_threads import wait_for_views
from freecad_gps.gui.qt import Qt, QtCore, QtGui, QtWidgets
from support.desk import click_on, keys
from support.freecad import VERSION, face_at, feature, spin
from support.gui import (
    click,
    click_at,
    leave_page,
    mouse,
    page_drag,
    page_pixel,
    press,
    run,
    screenshot,
    select_item,
    take_the_keyboard,
    type_in,
    until,
    widget,
)
from support.steered import drill, named, plate, seen, texts

PLAIN = ["11", "12", "13", "21", "34", "38", "52", "61", "80", "Ø5 THRU", "Ø6 THRU", "Ø9 THRU"]


@pytest.fixture
def body():
    body = plate()
    run("GPS_Draw")
    assert "so it now has ISO 2768-m" in widget("GPSMessage").text()
    widget("GPSMessage").close()
    wait_for_views()
    assert texts(body) == PLAIN and body.Document.UndoNames == ["Make drawing"]
    pointer = QtGui.QCursor.pos()
    yield body
    QtGui.QCursor.setPos(pointer)
    spin()
    leave_page()


def middle(body, text):
    return seen(body)[named(body, text)].middle


def menu_at(at):
    until(watch.is_at_rest)  # or TechDraw would open its own, and wait
    viewport, pixel = graphics_view().viewport(), page_pixel(at)
    event = QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Mouse, pixel, viewport.mapToGlobal(pixel))
    QtWidgets.QApplication.sendEvent(viewport, event)
    return widget("GPSPageMenu")


def from_menu(at, name, picture=None):
    menu = menu_at(at)
    if picture:
        screenshot(picture)
    menu.setActiveAction(menu.findChild(type(menu.menuAction()), name))
    QtWidgets.QApplication.sendEvent(menu, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Return, Qt.NoModifier))
    spin(0.1)


def on_paper(body, view, point):
    (sheet,) = shown[body.Document.Name, "GPSPage"].sheets
    return next(each.view for each in sheet.views if each.name == view).paper(point) * sheet.zoom


@pytest.mark.every_version
def test_a_dimension_is_hovered_dragged_deleted_and_brought_back(body, output):
    doc, before, name = body.Document, seen(body), named(body, "80")
    viewport, start = graphics_view().viewport(), before[name].middle
    mouse(viewport, QtCore.QEvent.MouseMove, page_pixel(start), Qt.NoButton)
    assert list(widget("GPSPageOverlay").marked) == [HOVERED]
    outwards = start - on_paper(body, before[name].view, (40, 26, 6))
    outwards *= 14 / abs(outwards)
    page_drag(start, start + outwards)
    dragged = seen(body)
    assert [each for each in before if before[each] != dragged[each]] == [name]
    assert abs(dragged[name].middle - start - outwards) < 2 and doc.UndoNames[0] == "Move dimension"
    doc.undo()
    spin()
    assert seen(body) == before
    doc.redo()
    spin()
    assert seen(body) == dragged

    take_the_keyboard()
    click_on(viewport, page_pixel(middle(body, "34")))
    assert SELECTED in widget("GPSPageOverlay").marked
    keys("Delete")
    until(lambda: "34" not in texts(body))
    assert len(texts(body)) == len(PLAIN) and doc.UndoNames[0] == "Delete dimension"
    assert all(each == dragged[own] for own, each in seen(body).items() if own in dragged)
    from_menu(middle(body, "80"), "restore", output / f"steering-menu-{VERSION}.png")
    assert texts(body) == PLAIN and len(doc.UndoNames) == 4
    from_menu(middle(body, "80"), "rearrange")
    assert {each.text: each.middle for each in seen(body).values()} == {n.text: n.middle for n in before.values()}


def test_the_menu_chooses_origins_and_styles_and_callouts_only(body, output):
    doc, others = body.Document, set(PLAIN) - {"13", "34", "61"}
    thickness = menu_at(middle(body, "12"))
    assert {"origin0", "ordinate"} & {each.objectName() for each in thickness.actions()} == {"origin0"}
    thickness.close()
    spin()
    from_menu(on_paper(body, seen(body)[named(body, "34")].view, (80, 45, 6)), "origin0")
    assert set(texts(body)) - others == {"19", "46", "67"} and doc.UndoNames[0] == "Choose origin"
    from_menu(middle(body, "46"), "chain")
    assert texts(body) == sorted([*others, "19", "27", "21"])
    from_menu(middle(body, "27"), "ordinate")
    screenshot(output / f"steering-ordinate-{VERSION}.png")
    assert {"19", "46", "67"} < set(texts(body))
    from_menu(middle(body, "46"), "automatic")
    from_menu(middle(body, "34"), "baseline")
    assert texts(body) == PLAIN and len(doc.UndoNames) == 6
    from_menu(middle(body, "34"), "callouts-only")
    assert not seen(body) and not is_complete(doc.GPSPage)
    doc.undo()
    spin()
    assert texts(body) == PLAIN


def test_a_double_click_makes_it_a_callout_in_the_same_place_with_the_same_number(body, output):
    for text, typed, now in (("34", "±0.05", "34 ±0.05"), ("Ø9 THRU", "H7", "Ø9 H7 THRU")):
        before, name = seen(body), named(body, text)
        click_at(graphics_view().viewport(), page_pixel(before[name].middle), double=True)
        spin(0.2)
        type_in("tolerance", typed)
        press()
        after, size = seen(body), read_part(body).model.sizes[-1]
        old, new = before.pop(name), after.pop(size.id)
        assert (size.text, size.number, new.view) == (now, old.number, old.view) and after == before
        assert abs(new.middle - old.middle) < 6
    from_menu(new.middle, "fit-table")
    screenshot(output / f"steering-tolerance-{VERSION}.png")
    assert any(symbol.Label.startswith("Tables") for symbol in body.Document.GPSPage.Views)
    assert len(body.Document.UndoNames) == 4


def double_click(at):
    click_at(graphics_view().viewport(), page_pixel(at), double=True)
    spin(0.2)


def test_a_double_click_on_a_boxed_dimension_or_a_row_opens_its_frame_or_offers_one():
    places = [(9 + 13 * (n % 5) + n * n % 4, 9 + 15 * (n // 5) + n * n % 5) for n in range(14)]
    holes = [Part.makeCylinder(2, 9, FreeCAD.Vector(x, y, 0)) for x, y in places]
    part = feature(Part.makeBox(80, 60, 8).cut(holes).Solids[0])
    sides = {"A": (1, 1, 0), "B": (0, 1, 1), "C": (1, 0, 1)}
    frame = {"id": "t", "faces": [face_at(part, 80, 27, 4)], "frame": "surface-profile|0.3|A|B|C"}
    datums = {letter: {"faces": [face_at(part, *at)]} for letter, at in sides.items()}
    freecad_gps.add_callouts(part, {"datums": datums, "tolerances": [frame], "general": "ISO 2768-m"})
    run("GPS_Draw")
    wait_for_views()
    if message := widget("GPSMessage"):
        message.close()
    (sheet,) = shown[part.Document.Name, "GPSPage"].sheets
    boxed = next(placed for group, (_, placed) in sheet.composition.groups.items() if group.exact)
    double_click(boxed.box.centre * sheet.zoom)
    assert widget("notation").text() == frame["frame"]
    press(QtWidgets.QDialogButtonBox.Cancel)
    until(watch.is_at_rest)
    ((table, box),) = sheet.tables
    row, faces = table.holes[3]
    double_click((row.centre + complex(box.left, box.top)) * sheet.zoom)
    assert "position frame" in widget("GPSMessage").text()
    widget("accept").click()
    until(FreeCADGui.Control.activeDialog)
    assert solid_of(part).faces[faces[0]].surface.radius == 2
    leave_page()


def test_new_drawing_takes_a_format_and_a_scale_and_names_what_is_wrong():
    body = plate()
    drill(body, "Tapped", 6.647, 70, 42)
    body.Document.recompute()
    run("GPS_NewDrawing")
    select_item("format", "A3")
    type_in("scale", "2:")
    press()
    assert "is not a scale" in widget("message").text()
    type_in("scale", "2:1")
    type_in("template", "nowhere.svg")
    press()
    assert "nowhere.svg" in widget("message").text()
    widget("template").clear()
    click("callouts-only")
    press()
    page = body.Document.GPSPage
    assert (page.Template.Width.Value, page.Scale, is_complete(page)) == (420, 2, False)
    assert "minor diameter of M8" in widget("GPSMessage").text()


@pytest.mark.every_version
@pytest.mark.parametrize("step", ["Planning the sheets…", "Placing the dimensions…"])
def test_the_window_is_alive_meanwhile_and_cancel_leaves_nothing(step, monkeypatch):
    monkeypatch.setattr(working, "_UNSEEN", -1)  # as on a large part
    doc, timer = plate().Document, QtCore.QTimer()
    before = [obj.Name for obj in doc.Objects]

    def cancel():
        if (dialog := widget("GPSWorking")) and dialog.findChild(QtWidgets.QLabel).text() == step:
            timer.stop()
            dialog.findChild(QtWidgets.QPushButton, "cancel").click()

    timer.timeout.connect(cancel)
    timer.start(0)
    run("GPS_Draw")
    assert not timer.isActive() and not widget("GPSWorking") and not widget("GPSMessage")
    assert [obj.Name for obj in doc.Objects] == before and not doc.UndoNames
    assert FreeCAD.ActiveDocument == doc and hasattr(FreeCADGui.ActiveDocument.ActiveView, "getCameraNode")
