"""What can be searched and edited in the files of a drawing, and what prints without the add-on."""

import re
import subprocess
from xml.etree import ElementTree

import ezdxf
import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps import observer
from freecad_gps.drawing.updating import shown
from freecad_gps.gui import watch
from freecad_gps.gui.drawing.exporting import export_drawing, export_page
from freecad_gps.util.find_freecad import freecad_command
from support.freecad import face_at, feature
from support.gui import until
from support.pages import ink

pytestmark = pytest.mark.every_version

NOTE = "Кромки <притупить> & 5%%c (M)"
ALPHABETS = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя АБВГДЕЖЗИКЛМНОП αβγδεζηθικλμνξοπρστυφχψω"  # more than one font holds
PRINT = """import os, sys, time, FreeCAD, FreeCADGui, TechDrawGui
from PySide import QtCore
def run():
    page = FreeCAD.openDocument({document!r}).GPSPage
    page.ViewObject.doubleClicked()
    for _ in range(10):
        QtCore.QThreadPool.globalInstance().waitForDone()
        FreeCADGui.updateGui()
        time.sleep(0.02)
    TechDrawGui.exportPageAsPdf(page, {pdf!r})
    os._exit("freecad_gps" in sys.modules)
QtCore.QTimer.singleShot(0, run)
"""


def flange():
    shape = Part.makeBox(60, 60, 8, Vector(-30, -30, 0)).cut(Part.makeCylinder(10, 8))
    places = [(x, y) for x in (-20, 20) for y in (-20, 20)]
    part = feature(shape.cut([Part.makeCylinder(2.5, 8, Vector(x, y, 0)) for x, y in places]))
    part.Label = "flange"
    sizes = [{"id": "bore", "faces": [face_at(part, 0, 10, 4)], "text": "Ø20 H7"}]
    sizes += [{"id": "tapped", "faces": [face_at(part, x, y + 2.5, 4) for x, y in places], "text": "M6"}]
    notes = [{"id": "note", "text": NOTE}, {"id": "signs", "text": ALPHABETS}]
    freecad_gps.add_callouts(part, {"sizes": sizes, "notes": notes})
    return part


def poppler(*arguments):
    done = subprocess.run(list(map(str, arguments)), capture_output=True, encoding="utf-8", check=True)
    assert all("closepath" in line for line in done.stderr.splitlines())  # Qt 5 closes empty paths
    return done.stdout


def test_one_pdf_holds_all_sheets_and_their_callouts_can_be_searched(output):
    part, pdf = flange(), output / "sheets.pdf"
    first, second = (
        freecad_gps.make_drawing(part, format="A3"),
        freecad_gps.make_drawing(feature(Part.makeBox(9, 7, 5), part.Document), format="A4"),
    )
    assert export_drawing([first, second], pdf) == [pdf] and not (output / "sheets-2.pdf").exists()
    widths = re.findall(r"size:\s+([\d.]+) x", poppler("pdfinfo", "-l", 9, pdf))
    assert [float(width) * 25.4 / 72 for width in widths] == pytest.approx([420, 297], abs=0.5)
    one, two, _ = poppler("pdftotext", pdf, "-").split("\f")
    assert all(text in one and text not in two for text in ("Ø20 H7", "4× M6", NOTE, "flange", *ALPHABETS.split()))
    assert "GPS" not in one  # no view has its label printed
    assert {"9", "7", "5"} <= set(two.split())
    (word,) = re.findall(
        r'xMin="(.*)" yMin="(.*)" xMax="(.*)" yMax="(.*)">Кромки<', poppler("pdftotext", "-bbox", pdf, "-")
    )
    left, top, _, bottom = (float(side) * 25.4 / 72 for side in word)
    pictures = shown[part.Document.Name, first.Name].pictures.values()
    (stem,) = (own.strokes.lines[0] for own in pictures if [text.text for text in own.strokes.texts] == [NOTE])
    assert left == pytest.approx(stem[0].real, abs=0.6) and top < 297 - (sum(stem) / 2).imag < bottom


def test_svg_and_dxf_have_the_callouts_as_text(output):
    page = freecad_gps.make_drawing(flange())
    export_page(page, output / "texts.svg")
    texts = [each.text for each in ElementTree.parse(output / "texts.svg").iter("{http://www.w3.org/2000/svg}text")]
    assert NOTE in texts and any("Ø20 H7" in text for text in filter(None, texts))
    export_page(page, output / "texts.dxf", fresh=True)
    drawing = ezdxf.readfile(output / "texts.dxf")
    audit, space = drawing.audit(), drawing.modelspace()
    assert (audit.errors, audit.fixes) == ([], [])
    (note,) = (text for text in space.query("TEXT") if text.dxf.text.startswith("Кромки"))
    assert ezdxf.decode_dxf_unicode(note.dxf.text) == NOTE and note.dxf.height == pytest.approx(3.5)
    assert [entity.dxftype() for entity in space if entity.dxf.layer == note.dxf.layer] == ["TEXT"]
    assert any(text.dxf.text.startswith("4× M6") for text in space.query("TEXT"))
    assert {circle.dxf.lineweight for circle in space.query("CIRCLE[linetype!='GPS_HIDDEN']")} == {50}
    assert {line.dxf.lineweight for line in space.query("*[linetype=='GPS_CENTRE']")} == {25}


def test_the_page_opens_and_prints_without_the_add_on(output, tmp_path):
    page = freecad_gps.make_drawing(flange())
    export_page(page, output / "with.pdf")
    page.Document.saveAs(document := str(tmp_path / "a.FCStd"))
    if int(FreeCAD.Version()[0]) > 1:  # 26.3 opens whatever is locked in the page's corner (FreeCAD's issue 30723)
        until(watch.is_at_rest, seconds=60)  # or saving would lock them again
        with observer.unheard():
            for symbol in page.Views:
                symbol.LockPosition = False
        page.Document.save()
    (script := tmp_path / "bare.py").write_text(PRINT.format(document=document, pdf=str(output / "without.pdf")))
    command, environment = freecad_command(script, tmp_path, gui=True)
    subprocess.run(command, env=environment, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    ours, bare = ink(output / "with.pdf"), ink(output / "without.pdf")
    # 0.20 prints its own outlines thin, which our export mends.
    assert np.minimum(ours, bare).sum() > (0.7 if FreeCAD.Version()[0] == "0" else 0.97) * ours.sum()
