"""The dimensions and sizes of a cone: its angle, and its diameter at one end."""

import math

import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.check.dimensions import judge_dimension
from freecad_gps.check.part import ResolvedPart
from freecad_gps.document import editing, step_files
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.sources import projections
from freecad_gps.gui.drawing.exporting import export_page
from support.freecad import callout, entries, face_at, feature, new_document
from support.gui import screenshot
from support.printed import PrintedPage
from support.reduced import draw_reduced
from support.step import imported_text


def turned(*corners):
    """About X, from corners (x, radius)."""
    outline = Part.makePolygon([Vector(x, 0, radius) for x, radius in (*corners, corners[0])])
    return feature(Part.Face(outline).revolve(Vector(), Vector(1, 0, 0), 360).Solids[0])


def with_profile(corners, on_cone, frame):
    part = turned(*corners)
    spec = {
        "datums": {
            "A": {"faces": [face_at(part, 5, 20, 0)], "derived": True},
            "B": {"faces": [face_at(part, 0, 19, 0)]},
        },
        "tolerances": [{"id": "t", "faces": [face_at(part, *on_cone, 0)], "frame": frame}],
    }
    freecad_gps.add_callouts(part, spec)
    _, lacking = editing.add_needed_dimensions(callout(part.Document, "t"))
    return part, lacking


def texts(part):
    return sorted(entry["text"] for entry in freecad_gps.check_callouts(part)["dimensions"])


def tan(degrees):
    return math.tan(math.radians(degrees))


TAPER = [(0, 0), (0, 20), (15, 20), (15, 14), (55, 14 - 40 * tan(8)), (55, 0)], (35, 14 - 20 * tan(8))
SEAT = [(0, 4), (0, 20), (30, 20), (30, 16), (30 - 12 / tan(60), 4)], (30 - 6 / tan(60), 10)
CHAMFER = [(0, 0), (0, 20), (20, 20), (28, 12), (28, 0)], (24, 16)
BETWEEN_CYLINDERS = [(0, 0), (0, 20), (20, 20), (28, 12), (40, 12), (40, 0)], (24, 16)


@pytest.mark.parametrize(
    ("cone", "frame", "wanted", "told"),
    [
        (TAPER, "surface-profile|0.1", ["16°"], False),
        (TAPER, "surface-profile|0.1|A", ["16°"], False),
        (TAPER, "surface-profile|0.1|A|B", ["15", "16°", "Ø28"], False),
        (CHAMFER, "surface-profile|0.1|B|A", ["28", "90°", "Ø24"], False),
        (BETWEEN_CYLINDERS, "surface-profile|0.1|A|B", ["90°"], True),
    ],
)
def test_a_profile_gets_the_angle_and_a_gauge_diameter_if_it_is_held_along_the_axis(cone, frame, wanted, told):
    part, lacking = with_profile(*cone, frame)
    assert (texts(part), bool(lacking)) == (wanted, told)
    assert {entry["verdict"] for entry in entries(part).values()} == {"valid"}
    assert not editing.add_needed_dimensions(callout(part.Document, "t"))[0]


@pytest.mark.with_3d_view
@pytest.mark.parametrize(("name", "cone"), [("taper", TAPER), ("seat", SEAT)])
def test_they_are_printed_on_their_cone(name, cone, output):
    part, _ = with_profile(*cone, "surface-profile|0.1|A|B")
    view = FreeCADGui.getDocument(part.Document.Name).ActiveView
    view.viewIsometric()
    view.fitAll()
    screenshot(output / f"{name}.png")
    (page,), drawn = draw_reduced(part)
    export_page(page, output / f"{name}.pdf")
    printed = PrintedPage(page, part, output / f"{name}-coloured.pdf")
    assert printed.callouts().keys() == read_part(part).objects.keys(), drawn.reasons
    assert not printed.faults()
    assert [view.isDerivedFrom("TechDraw::DrawViewSection") for view in projections(page)].count(True) == (
        name == "seat"
    )


def test_they_travel_in_step_and_the_angle_in_its_standard_entities(tmp_path):
    part, _ = with_profile(*SEAT, "surface-profile|0.1|A|B")
    (told,) = step_files.export(part, tmp_path / "a.step")
    assert "d2" in told
    text = (tmp_path / "a.step").read_text()
    for version, wanted in (
        (text, {"120°", "Ø32", "30"}),
        (text.replace("freecad-gps callout", "other"), {"120°", "30"}),
    ):
        model = imported_text(version)[0]
        assert {judge_dimension(ResolvedPart(model), each).text for each in model.dimensions} == wanted


def test_the_diameter_outlasts_a_fillet_and_never_turns_into_an_angle():
    part, _ = with_profile(*TAPER, "surface-profile|0.1|A|B")
    corner = [edge for edge in part.Shape.Edges if edge.Length == pytest.approx(28 * math.pi)]
    part.Shape = part.Shape.makeFillet(1, corner)
    part.Document.recompute()
    assert texts(part) == ["15", "16°", "Ø28"]
    part.Shape = part.Shape.cut(Part.makeBox(60, 60, 30, Vector(-1, -30, 0)))
    part.Document.recompute()
    assert entries(part)["d2"]["text"] == "?"


@pytest.mark.parametrize(
    ("text", "radii", "wanted", "codes"),
    [
        ("Ø10 h7", (10, 9), "Ø20 h7", []),
        ("Ø8 h7", (10, 9), "Ø18 h7", []),
        ("Ø10 h7", (6, 4), "Ø12 h7", []),
        ("Ø8 h7", (6, 4), "Ø8 h7", []),
        ("Ø9 h7", (6, 4), "Ø9 h7", []),
        ("Ø9 h7", (10, 9), "Ø9 h7", ["size-off-cone"]),
        ("Ø500 h7", (5, 4), "Ø500 h7", ["size-off-cone"]),
    ],
)
def test_a_diameter_follows_its_end_of_a_cone_and_is_doubted_if_no_section_has_it(text, radii, wanted, codes):
    doc = new_document()
    cone = doc.addObject("Part::Cone", "Cone")
    cone.Radius1, cone.Radius2, cone.Height = 5, 4, 20
    doc.recompute()
    freecad_gps.add_callouts(cone, {"sizes": [{"id": "s", "faces": ["Face1"], "text": text}]})
    with editing.undo_step(doc, "Wider"):
        cone.Radius1, cone.Radius2 = radii
        doc.recompute()
    entry = entries(cone)["s"]
    assert (entry["text"], [finding["code"] for finding in entry["findings"]]) == (wanted, codes)
    if radii != (5, 4):
        doc.undo()
        doc.recompute()
        assert entries(cone)["s"]["text"] == text
