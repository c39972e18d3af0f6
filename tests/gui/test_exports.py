"""The files of a drawing."""

import ezdxf
import FreeCAD
import Part
import pytest

import freecad_gps
from freecad_gps.drawing.sources import projections
from freecad_gps.errors import InputError
from freecad_gps.gui.drawing import commands
from freecad_gps.gui.drawing.exporting import export_drawing, export_page, show_page
from freecad_gps.gui.qt import QtWidgets
from support.documents import draw_job
from support.drawings import add_view, users_page
from support.freecad import feature, housing, spin
from support.gui import until, widget


def two_sheets():
    part = feature(Part.makeBox(30, 20, 10))
    freecad_gps.add_callouts(part, {"datums": {"A": {"faces": ["Face1"]}}})
    sheets = [users_page(part.Document), users_page(part.Document)]
    for page in sheets:
        add_view(page, part, (0, 0, 1), (1, 0, 0), 200 + 150j)
    part.Document.recompute()
    return sheets


def test_the_command_line_does_not_replace_a_file_that_was_not_named(tmp_path):
    two_sheets()[0].Document.saveAs(str(tmp_path / "a.FCStd"))
    (other := tmp_path / "a-2.svg").write_text("another part")
    with pytest.raises(InputError, match=r"would replace a-2\.svg.*--replace-sheets"):
        draw_job(tmp_path / "a.FCStd", tmp_path / "a.svg", callouts_only=True)
    assert (other.read_text(), (tmp_path / "a.svg").exists()) == ("another part", False)
    answer = draw_job(tmp_path / "a.FCStd", tmp_path / "a.svg", True, callouts_only=True)
    assert answer["files"] == [str(tmp_path / "a.svg"), str(other)]
    assert "<svg" in other.read_text()


def test_a_second_sheet_replaces_a_file_only_when_the_user_says_so(tmp_path):
    sheets = two_sheets()
    (other := tmp_path / "a-2.svg").write_text("another part")
    for agreed in (False, True):
        commands._export(sheets, tmp_path / "a.svg")
        box = widget("GPSMessage")
        assert "2 sheets, and would replace a-2.svg" in box.text()
        (box.findChild(QtWidgets.QPushButton, "accept") if agreed else box.defaultButton()).click()
        spin(0.1)
        if not agreed:
            assert (list(tmp_path.iterdir()), other.read_text()) == ([other], "another part")
    until((tmp_path / "a.svg").exists)
    assert "<svg" in other.read_text()
    other.chmod(0o444)
    (tmp_path / "a.svg").write_text("first")
    with pytest.raises(InputError, match="read-only"):
        export_drawing(sheets, tmp_path / "a.svg", replace=True)
    assert (len(list(tmp_path.iterdir())), (tmp_path / "a.svg").read_text()) == (2, "first")


@pytest.mark.every_version
def test_dxf_keeps_the_users_dimensions_and_text_in_any_alphabet(output):
    page, doc = freecad_gps.make_drawing(housing(), callouts_only=True), FreeCAD.ActiveDocument
    show_page(page)
    note, dimension = doc.addObject("TechDraw::DrawViewAnnotation"), doc.addObject("TechDraw::DrawViewDimension", "Own")
    view = projections(page)[0]
    number, edge = next((n, e) for n, e in enumerate(view.getVisibleEdges()) if e.Curve.TypeId == "Part::GeomLine")
    note.Text, dimension.References2D = ["Größe ⌀5 Привет"], [(view, f"Edge{number}")]
    for item in (note, dimension):
        page.addView(item)
        item.recompute()
    page.Template.EditableTexts |= {"Title": "Корпус 5%%c"}
    export_page(page, output / "pièce.dxf")
    written = ezdxf.readfile(output / "pièce.dxf")
    audit, space = written.audit(), written.modelspace()
    assert (audit.errors, audit.fixes, written.units) == ([], [], ezdxf.units.MM)
    assert {"Größe ⌀5 Привет", r"Корпус 5\U+0025%c"} <= {text.dxf.text for text in space.query("TEXT")}
    (kept,) = space.query("DIMENSION")
    assert kept.dxf.layer == "Own" and len(kept.get_geometry_block()) > 2
    assert (kept.dxf.defpoint2 - kept.dxf.defpoint3).magnitude == pytest.approx(edge.Length, abs=0.001)
