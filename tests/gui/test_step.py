"""File > Import and File > Export."""

import importlib

import FreeCAD
import pytest

import freecad_gps
from freecad_gps.document.schema import CALLOUTS, SAVED_VIEW, objects_of
from freecad_gps.gui import importing
from freecad_gps.gui.qt import QtCore, QtWidgets
from support.freecad import VERSION, callout, entries, housing, new_document, reopened, spin
from support.gui import press, run, screenshot, select_item, view, widget
from support.paths import EXAMPLES
from support.step import nist_path

MODULE = "freecad_gps.gui.step_files"


def import_file(path, doc):
    """As FreeCAD does when the user has chosen our entry of the file dialog."""
    assert MODULE in FreeCAD.getImportType(path.suffix[1:])
    importlib.import_module(MODULE).insert(str(path), doc.Name)
    spin()


def message():
    box = widget("GPSMessage")
    text = box.text() if box else ""
    if box:
        box.close()
    return text


@pytest.mark.every_version
def test_an_import_is_one_undo_step_with_live_callouts_and_the_files_views(data, output, tmp_path):
    doc = new_document()
    import_file(nist_path("ftc_06"), doc)
    assert "could not be read" not in message() and doc.UndoCount == 1
    doc.undo()
    assert not doc.Objects
    doc.redo()
    unread = {"id": "u1", "faces": [], "text": "5 ±0.1", "unread": "it is on a curve"}
    freecad_gps.add_callouts(doc.Solid, {"sizes": [unread]})
    doc = reopened(doc, tmp_path / "a.FCStd")
    drawn = {obj: obj.ViewObject.Proxy.drawing.placed for obj in objects_of(doc, *CALLOUTS)}
    assert all(placed.lost == bool(getattr(obj, "Unread", "")) for obj, placed in drawn.items())
    assert [e["verdict"] for e in entries(doc.Solid).values()].count("unchecked") == 1
    saved = objects_of(doc, SAVED_VIEW)[2]
    saved.ViewObject.doubleClicked()
    assert callout(doc, "t345").Visibility and not callout(doc, "t146").Visibility
    assert view().getViewDirection().dot(FreeCAD.Vector(0, -1, 1).normalize()) > 0.99
    screenshot(output / f"import-{VERSION}.png")

    callout(doc, "t348").ViewObject.doubleClicked()  # accepting the panel confirms what the import had to assume
    spin()
    press()
    assert entries(doc.Solid)["t348"]["verdict"] == "valid"
    callout(doc, "u1").ViewObject.doubleClicked()  # one that has no faces asks for some
    spin()
    press()
    assert "Pick a face" in widget("hint").text()


def test_the_check_panel_chooses_the_standard(data):
    doc = new_document()
    import_file(nist_path("ctc_03"), doc)
    assert "does not name its standard" in message()
    run("GPS_Check")
    assert "2 improvable" in widget("summary").text().splitlines()[0]  # a needless datum, and a stepped ± distance
    select_item("standard", "ASME")
    spin(0.2)
    assert doc.GPS.Standard == "ASME" and "1 improvable" in widget("summary").text().splitlines()[0]
    page = freecad_gps.make_drawing(doc.Solid, callouts_only=True)
    texts = page.Template.EditableTexts
    assert (texts["Tolerancing"], texts["Unit"], page.ProjectionType.lower()) == ("ASME Y14.5", "in", "third angle")
    widget("GPSCheckPanel").close()


def test_export_takes_a_part_or_one_of_its_callouts(tmp_path):
    part = housing()
    assert MODULE in FreeCAD.getExportType("step")
    export = importlib.import_module(MODULE).export
    export([], str(tmp_path / "a.step"))
    assert "Select one part" in message() and not list(tmp_path.iterdir())
    export([callout(part.Document, "t1"), part.Document.GPS], str(tmp_path / "a.stpz"))
    assert "s1: (E)" in message()
    doc = new_document()
    import_file(tmp_path / "a.stpz", doc)
    assert not message() and entries(doc.Solid) == entries(part)


def test_bad_input_gets_a_message_and_leaves_the_document_alone(tmp_path):
    (tmp_path / "a.stp").write_bytes((EXAMPLES / "housing.step").read_bytes()[:9000])
    doc = new_document()
    import_file(tmp_path / "a.stp", doc)
    assert "cut short" in message() and not doc.Objects


@pytest.mark.parametrize("cancel", [False, True])
def test_a_long_import_shows_progress_and_can_be_cancelled(cancel, monkeypatch):
    monkeypatch.setattr(importing, "_LONG", 0)  # so that a small file is treated as a long one
    doc, seen, timer = new_document(), [], QtCore.QTimer()

    def look():
        if box := widget("GPSProgress"):
            seen.append(box.value())
            if cancel:
                box.findChild(QtWidgets.QPushButton).click()

    timer.timeout.connect(look)
    timer.start(10)
    import_file(EXAMPLES / "housing.step", doc)
    timer.stop()
    assert seen and seen == sorted(seen) and not widget("GPSProgress")
    assert [len(obj.Shape.Faces) for obj in doc.Objects] == ([] if cancel else [22])
