"""Pages, measured on the printed PDF."""

import json
import re

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document import editing
from freecad_gps.document.parts import choose_part
from freecad_gps.document.reading import read_part
from freecad_gps.gui.exporting import export_page
from freecad_gps.projection.objects import SYMBOL, VIEW, on_page
from freecad_gps.projection.updating import Drawn, update_page
from support.freecad import ASKEW, VERSION, callout, drilled_body, face_at, feature, housing, remove_feature, reopened
from support.pages import darkest, ink
from support.paths import BRACKET, SHAFT, SPECS


def symbol_of(page, name):
    return next(s for s in on_page(page, SYMBOL) if s.GpsCallout == callout(page.Document, name).Name)


def arrowheads(symbol):
    """The tip and the middle of each leader's arrowhead, on the page, from the symbol's own SVG."""
    width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', symbol.Symbol).groups())
    corner = complex(symbol.X.Value - width / 2, symbol.Y.Value + height / 2)
    for path in re.findall(r'd="M([^"M]*) Z"', symbol.Symbol):
        points = [corner + complex(float(x), -float(y)) for x, y in (step.split() for step in path.split(" L"))]
        if len(points) == 3 and abs(abs(points[1] - points[2]) - 1.19) < 0.02:
            yield points[0], (points[1] + points[2]) * 0.4 + points[0] * 0.2


def assert_arrows_meet_the_part(page, pdf):
    """Each arrowhead is printed where we put it, and its tip is on a line that TechDraw drew or we extended."""
    export_page(page, pdf)
    whole, symbols = ink(pdf), on_page(page, SYMBOL)
    arrows = [(symbol, *arrow) for symbol in symbols for arrow in arrowheads(symbol)]
    assert arrows
    assert all(darkest(whole, middle, 0) > 0.9 for _, _, middle in arrows)
    ends = [(s, complex(s.X.Value, s.Y.Value), s.Symbol) for s in symbols]
    for symbol in symbols:
        symbol.ViewObject.Visibility = False
    export_page(page, pdf.with_name("bare.pdf"))
    bare = ink(pdf.with_name("bare.pdf"))
    for symbol, centre, svg in ends:
        symbol.ViewObject.Visibility = True
        width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', svg).groups())
        corner = centre + complex(-width, height) / 2
        thin = re.search(r'stroke-width="0.25" d="M([^"]*)"', svg)
        lines = (
            [
                [corner + complex(float(x), -float(y)) for x, y in (p.split() for p in line.split(" L"))]
                for line in thin[1].split(" M")
            ]
            if thin
            else []
        )
        for tip, _ in arrowheads(symbol):
            extensions = [
                a for a, *_, b in lines if abs(abs(tip - a) + abs(tip - b) - abs(a - b)) < 1e-2 and tip not in (a, b)
            ]
            assert max(darkest(bare, at) for at in [tip, *extensions]) > 0.5, symbol.Label


def place_on_page(view, point):
    """Where a point of the plate falls in a view: an answer that uses none of our projection."""
    right, up = view.XDirection, view.Direction.cross(view.XDirection)
    offset = Vector(*point) - view.Source[0].Shape.BoundBox.Center
    return complex(view.X.Value, view.Y.Value) + complex(offset.dot(right), offset.dot(up)) * view.Scale


def plate_with_page():
    body = drilled_body()
    frames = [
        {"id": "top", "faces": [face_at(body, 5, 5, 10)], "frame": "flatness|0.1"},
        {"id": "hole", "faces": [face_at(body, 45, 23, 5)], "frame": "cylindricity|0.1"},
    ]
    freecad_gps.add_callouts(body, {"tolerances": frames})
    return body, freecad_gps.make_drawing(body)


def assert_on_the_right_features(page, height, hole_x):
    doc = page.Document
    ((tip, _),) = arrowheads(symbol_of(page, "top"))
    assert tip.imag == pytest.approx(place_on_page(doc.GPSFront, (0, 0, height)).imag, abs=0.02)
    ((tip, _),) = arrowheads(symbol_of(page, "hole"))
    assert abs(tip - place_on_page(doc.GPSTop, (hole_x, 20, 0))) == pytest.approx(3 * doc.GPSTop.Scale, abs=0.02)


def test_leaders_end_on_their_features_and_follow_the_model_and_the_views(tmp_path):
    body, page = plate_with_page()
    doc = body.Document
    assert_on_the_right_features(page, 10, 45)
    doc = reopened(doc, tmp_path / "plate.FCStd")
    doc.Plate.Height, doc.Hole45.Placement.Base = 16, Vector(50, 20, -5)
    doc.GPSTop.X, doc.GPSTop.Scale = doc.GPSTop.X.Value - 30, 1.5
    doc.recompute()
    assert_on_the_right_features(doc.GPSPage, 16, 50)
    assert "1.5:1" in doc.GPSPage.Template.EditableTexts["Scale"]
    assert_arrows_meet_the_part(doc.GPSPage, tmp_path / "edited.pdf")


def test_the_page_follows_edited_added_deleted_and_lost_callouts():
    body, page = plate_with_page()
    doc = body.Document
    callout(doc, "top").Frame = "flatness|0.025"
    doc.recompute()
    assert "Flatness 0.025" in symbol_of(page, "top").Symbol
    freecad_gps.add_callouts(body, {"datums": {"A": {"faces": [face_at(body, 0, 5, 5)]}}})
    assert len(on_page(page, SYMBOL)) == 3
    with editing.undo_step(doc, "Delete"):
        editing.remove(callout(doc, "top"))
        doc.recompute()
    assert len(on_page(page, SYMBOL)) == 2
    doc.undo()
    assert "Flatness 0.025" in symbol_of(page, "top").Symbol
    remove_feature(body, "Hole45")
    assert update_page(page, read_part(body)) == Drawn(2, ("hole",), 0)
    assert any("not shown" in symbol.Label for symbol in on_page(page, SYMBOL))


@pytest.mark.parametrize(("holes", "arrows"), [((15, 45), 2), ((15, 30, 45), 1)])
def test_a_count_stands_for_leaders_only_if_the_part_has_no_other_such_hole(holes, arrows):
    body = drilled_body()
    faces = [face_at(body, x, 23, 5) for x in holes]
    freecad_gps.add_callouts(body, {"sizes": [{"id": "s", "faces": faces, "text": "Ø6 H7"}]})
    assert len(list(arrowheads(symbol_of(freecad_gps.make_drawing(body), "s")))) == arrows


def test_outlines_print_wide_and_hidden_lines_dashed(tmp_path):
    body, page = plate_with_page()
    export_page(page, tmp_path / "plate.pdf")
    printed, front = ink(tmp_path / "plate.pdf"), body.Document.GPSFront
    x, y = (round(10 * v) for v in (place_on_page(front, (0, 0, 5)).real, place_on_page(front, (0, 0, 5)).imag))
    assert printed[y, x - 9 : x + 10].sum() == pytest.approx(5, abs=1.2)
    edge = [darkest(printed, place_on_page(front, (12, 0, z / 20)), 0.1) > 0.5 for z in range(20, 180)]
    assert 0.5 < sum(edge) / len(edge) < 0.97


def test_drawing_is_one_undo_step_and_drawing_again_reuses_the_page():
    body, page = plate_with_page()
    doc = body.Document
    names = {obj.Name for obj in doc.Objects}
    assert freecad_gps.make_drawing(body) == page
    assert {obj.Name for obj in doc.Objects} == names
    while doc.UndoNames[0] == "Make drawing":
        doc.undo()
    assert not [obj for obj in doc.Objects if obj.TypeId.startswith("TechDraw")]


def test_a_part_placed_askew_in_a_container_gets_straight_views(tmp_path):
    part = housing()
    container = part.Document.addObject("App::Part", "Container")
    container.addObject(part)
    container.Placement = ASKEW
    page = freecad_gps.make_drawing(part)
    part.Placement = ASKEW.inverse() * FreeCAD.Placement(Vector(), FreeCAD.Rotation(10, 20, 30))
    part.Document.recompute()
    assert_arrows_meet_the_part(page, tmp_path / "askew.pdf")


def test_a_slanted_hole_gets_a_view_along_its_axis(output):
    part = feature(Part.makeBox(60, 40, 20).cut(Part.makeCylinder(4, 80, Vector(10, 5, -20), Vector(1, 0.7, 2))))
    hole = next(f"Face{n}" for n, face in enumerate(part.Shape.Faces, 1) if isinstance(face.Surface, Part.Cylinder))
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": [hole], "text": "Ø8 H7"}]})
    page = freecad_gps.make_drawing(part)
    assert any(view.Direction.cross(Vector(1, 0.7, 2)).Length < 1e-6 for view in on_page(page, VIEW))
    assert_arrows_meet_the_part(page, output / f"slanted-{VERSION}.pdf")


@pytest.mark.parametrize(
    ("name", "source", "count"), [("bracket", BRACKET, 15), ("shaft", SHAFT, 10), ("housing", None, 15)]
)
def test_real_parts(name, source, count, request, output):
    if source is None:
        part = housing()
    else:
        path = str(request.getfixturevalue("data") / source)
        part = choose_part(FreeCAD.openDocument(path)) if name == "bracket" else feature(Part.read(path))
        freecad_gps.add_callouts(part, json.loads((SPECS / f"{name}.gps.json").read_text("utf-8")))
    page = freecad_gps.make_drawing(part)
    assert update_page(page, read_part(part)) == Drawn(count, (), 0)
    assert_arrows_meet_the_part(page, output / f"{name}-{VERSION}.pdf")
