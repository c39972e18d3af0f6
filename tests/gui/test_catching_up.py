"""A drawing follows an edit while the user works on, and is never saved or printed before it has."""

import zipfile

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document.editing import put, undo_step
from freecad_gps.document.schema import objects_of
from freecad_gps.drawing.objects import SYMBOL, VIEW, drawings, on_page
from freecad_gps.drawing.updating import shown
from freecad_gps.gui import watch
from freecad_gps.gui.drawing import catching_up
from freecad_gps.gui.drawing.exporting import export_drawing
from freecad_gps.gui.drawing.techdraw_threads import wait_for_views
from freecad_gps.gui.qt import QtCore, QtWidgets
from freecad_gps.model.callouts import Tolerance
from support.freecad import callout, drilled_body, face_at, feature, spin
from support.gui import add, until, widget, window


def drawn(page):
    return {symbol.GpsCallout: symbol.Symbol for symbol in on_page(page, SYMBOL)}


def has_red_list(page):
    return any(each.alarm for each in shown[page.Document.Name, page.Name].pictures.values())


def retype(size, text):
    size.Document.openTransaction("Edit")
    size.Text = text
    FreeCADGui.doCommand("App.ActiveDocument.recompute()")  # as FreeCAD's own panels do
    size.Document.commitTransaction()


@pytest.mark.every_version
def test_a_drawing_catches_up_by_itself_and_undo_stays_one_step(tmp_path):
    body = drilled_body()
    doc, page = body.Document, freecad_gps.make_drawing(body)
    until(watch.is_at_rest)
    steps, before, kept = doc.UndoCount, drawn(page), doc.GPS.Dimensioning
    name = add(body, "Size", [face_at(body, 18, 20, 5)], tolerance="H7").Name
    until(watch.is_at_rest)
    after = drawn(page)
    assert name in after and not has_red_list(page)
    for _ in range(2):
        doc.undo()
        until(watch.is_at_rest)
        assert (drawn(page), doc.GPS.Dimensioning, doc.UndoCount, doc.RedoCount) == (before, kept, steps, 1)
        assert all(obj.InList for obj in objects_of(doc, SYMBOL) if obj.ViewObject.ShowInTree)
        doc.redo()
        until(watch.is_at_rest)
        assert (drawn(page), doc.UndoCount) == (after, steps + 1)
    retype(callout(doc, "s1"), "Ø6 F8")
    assert drawn(page) == after
    doc.saveCopy(str(tmp_path / "saved.FCStd"))
    with zipfile.ZipFile(tmp_path / "saved.FCStd") as saved:
        assert "F8" in drawn(page)[name] and "Ø6 H7" not in saved.read("Document.xml").decode()


@pytest.mark.every_version
@pytest.mark.parametrize("callouts_only", [False, True])
def test_a_callout_that_no_view_shows_gets_one(callouts_only):
    part = feature(Part.makeBox(60, 40, 30))
    doc = part.Document
    add(part, "Tolerance", [face_at(part, 0, 20, 5)], notation="flatness|0.1")
    page = freecad_gps.make_drawing(part, callouts_only=callouts_only)
    wait_for_views()
    until(watch.is_at_rest)
    views, steps = on_page(page, VIEW), doc.UndoCount
    bore, groove = Part.makeCylinder(8, 20, Vector(30, 20, 10)), Part.makeCylinder(10, 3, Vector(30, 20, 15))
    with undo_step(doc, "Groove"):
        part.Shape = part.Shape.cut([bore, groove]).Solids[0]
        name = put(part, Tolerance(id="", faces=(face_at(part, 39, 20, 15),), frame="flatness|0.02")).Name
        FreeCADGui.doCommand("App.ActiveDocument.recompute()")

    def has_it():
        until(watch.is_at_rest)
        wait_for_views()
        return any(name in drawn(each) for each in drawings(doc)[0]) and not has_red_list(page)

    assert has_it() and len(objects_of(doc, VIEW)) > len(views) and doc.UndoCount == steps + 1
    doc.undo()
    assert not has_it() and on_page(page, VIEW) == views
    doc.redo()
    assert has_it()


@pytest.fixture
def meanwhile(monkeypatch):
    """Edits a size of a drawn part, and gives a function that acts at a later moment of the update."""
    monkeypatch.setattr(catching_up, "_SLICE", -1)  # as on a large part
    monkeypatch.setattr(catching_up, "_UNSEEN", -1)
    body = drilled_body()
    size = add(body, "Size", [face_at(body, 18, 20, 5)], tolerance="H7")
    page = freecad_gps.make_drawing(body)
    wait_for_views()
    until(watch.is_at_rest)

    def meanwhile(text, action, moment=2):
        timer, moments = QtCore.QTimer(), []

        def act():
            if widget("GPSCatchingUp"):
                moments.append(True)
            if len(moments) == moment:
                timer.stop()
                action()

        timer.timeout.connect(act)
        timer.start(0)
        retype(size, text)
        until(lambda: not timer.isActive())

    return size, page, meanwhile


@pytest.mark.every_version
def test_an_edit_an_undo_a_deletion_or_closing_cuts_an_update_short(meanwhile):
    size, page, meanwhile = meanwhile
    doc, name, steps = page.Document, size.Name, page.Document.UndoCount
    for moment in (1, 4, 8):
        meanwhile("Ø6 F8", lambda: retype(size, f"Ø6 D{moment + 4}"), moment)  # noqa: B023
        until(watch.is_at_rest)
        before = drawn(page)
        assert f"D{moment + 4}" in before[name]
        meanwhile("Ø6 E9", doc.undo, moment)
        until(watch.is_at_rest)
        assert (drawn(page), doc.RedoCount) == (before, 1)
    assert doc.UndoCount == steps + 6
    meanwhile("Ø6 F8", lambda: FreeCADGui.Selection.addSelection(size) or FreeCADGui.runCommand("Std_Delete"))
    until(watch.is_at_rest)
    assert name not in drawn(page) and not has_red_list(page)
    doc.undo()
    until(watch.is_at_rest)
    size = doc.getObject(name)
    key = doc.Name, page.Name
    meanwhile("Ø6 H6", lambda: FreeCAD.closeDocument(doc.Name))
    until(watch.is_at_rest)
    assert key not in shown and not widget("GPSCatchingUp")


def test_a_stopped_update_says_so_and_goes_on_when_asked_or_before_printing(meanwhile, tmp_path):
    size, page, meanwhile = meanwhile
    dialog = QtWidgets.QFileDialog(window())  # as that of TechDraw's own export

    def click():
        widget("GPSStopOrUpdate").click()

    for fit, go_on in (("F8", click), ("E9", lambda: export_drawing([page], tmp_path / "a.svg")), ("D9", dialog.open)):
        meanwhile(f"Ø6 {fit}", click)
        spin(0.2)
        assert fit not in drawn(page)[size.Name]
        assert widget("GPSCatchingUp").findChild(QtWidgets.QLabel).text() == "The drawing is out of date."
        go_on()
        until(lambda: watch.is_at_rest() and not widget("GPSCatchingUp"))
        assert fit in drawn(page)[size.Name]
    dialog.reject()
    assert "E9" in (tmp_path / "a.svg").read_text("utf-8")
