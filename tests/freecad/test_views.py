"""Which views a complete drawing has, and on what paper."""

import json

import Part
import pytest
from ezdxf import readfile
from FreeCAD import Vector

import freecad_gps
from freecad_gps.drawing import pages
from freecad_gps.drawing.outlines import edge_paths
from freecad_gps.drawing.sources import position, projections
from freecad_gps.drawing.updating import recompute, shown
from freecad_gps.gui.drawing.exporting import export_page, show_page
from support.freecad import face_at, feature
from support.pages import darkest, ink
from support.paths import CHECKOUT

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
FAULTS = CHECKOUT / "tests" / "faults" / "files"


def drawn_sheet(part, **options):
    (page,), drawn = pages.draw(part, None, pages.Options(**options))
    assert (drawn.unplaced, drawn.overlaps) == ((), 0)
    return sheet_of(page)


def sheet_of(page):
    return shown[page.Document.Name, page.Name].sheets[0]


def roles(sheet):
    return sorted(obj.GpsRole.rstrip("0123456789") for obj in sheet.objects)


def view_named(sheet, role):
    return next((o, n.view) for o, n in zip(sheet.objects, sheet.views, strict=True) if o.GpsRole.startswith(role))


def turned(*corners):
    """About Z, from corners (z, radius)."""
    outline = Part.makePolygon([Vector(radius, 0, z) for z, radius in (*corners, corners[0])])
    return Part.Face(outline).revolve(Vector(), Z, 360).Solids[0]


@pytest.mark.parametrize(("callouts_only", "wanted"), [(True, ["Front"]), (False, ["Front", "Isometric"])])
def test_a_grooved_pin_has_one_view(callouts_only, wanted):
    part = feature(Part.read(str(FAULTS / "groove.step")))
    freecad_gps.add_callouts(part, json.loads((FAULTS / "groove.gps.json").read_text("utf-8")))
    assert roles(drawn_sheet(part, callouts_only=callouts_only)) == wanted


@pytest.mark.every_version
def test_a_solid_shaft_has_a_cross_section_and_a_break_out(tmp_path):
    shape = turned((0, 0), (0, 10), (60, 10), (60, 15), (98, 15), (100, 13), (100, 4), (82, 4), (82, 0))
    keyway = Part.makeBox(5, 6, 20, Vector(6.5, -3, 20))
    for z in (20, 40):
        keyway = keyway.fuse(Part.makeCylinder(3, 5, Vector(6.5, 0, z), X))
    sheet = drawn_sheet(feature(shape.cut(keyway).removeSplitter().Solids[0]))
    assert roles(sheet) == ["Front", "Isometric", "Section"]
    (obj, front), (_, section) = view_named(sheet, "Front"), view_named(sheet, "Section")
    assert front.normal == pytest.approx((1, 0, 0)) and front.right == pytest.approx((0, 0, -1))  # thick end left
    assert abs(section.normal[2]) == pytest.approx(1) and 17 < abs(section.cut) < 43
    # The chamfer's edge is gone where the shaft is broken open, and the hole's floor is drawn.
    covered, floor = front.paper((0, 2, 98)), front.paper((0, 2, 82))
    export_page(sheet.page, tmp_path / "shaft.pdf")
    printed = ink(tmp_path / "shaft.pdf")
    assert darkest(printed, floor) > darkest(printed, covered) + 0.5
    export_page(sheet.page, tmp_path / "shaft.dxf")
    edges = readfile(tmp_path / "shaft.dxf").modelspace().query(f'LWPOLYLINE[layer=="{obj.Name}"]')
    xs = [x for edge in edges for x, _ in edge.get_points("xy")]
    assert min(xs) > floor.real and max(xs) == pytest.approx(front.paper((0, 0, 0)).real, abs=0.05)


@pytest.mark.every_version
@pytest.mark.parametrize("bore", [0, 12])
@pytest.mark.wide("0")
def test_neighbouring_grooves_share_a_detail_and_a_chamfer_gets_none(bore):
    grooves = [(40, 20), (40, 19), (41.1, 19), (41.1, 20), (43, 20), (43, 18.5), (44.6, 18.5), (44.6, 20)]
    part = feature(turned((0, bore), (0, 20), *grooves, (179.5, 20), (180, 19.5), (180, bore)))
    sheet = drawn_sheet(part, scale=1.0)
    assert roles(sheet).count("Detail") == 1
    obj, detail = view_named(sheet, "Detail")
    index = sheet.objects.index(obj)
    own = {group.size.text for group, (n, _) in sheet.composition.groups.items() if n == index and group.size}
    assert own >= {"1.1", "1.6"} and sheet.views[index].caption.endswith("(5:1)")
    show_page(sheet.page)
    points = [at for edge in obj.getVisibleEdges() for path in edge_paths(edge, obj, sheet.page) for at in path]
    sense = 1 if detail.flat(detail.window.centre).imag > 0 else -1
    for z, radius in grooves:
        corner = detail.paper((0, 0, z)) + 1j * sense * radius * detail.scale
        assert min(abs(at - corner) for at in points) < 0.25


def test_a_pin_fills_its_sheet_and_has_no_view_that_explains_nothing():
    groove = [(29.5, 2), (29.5, 1.2), (30, 1.2), (30, 1.5)]
    pin = turned((0, 0), (0, 2), *groove, (33.5, 1.5), (33.5, 0)).cut(Part.makeCylinder(0.9, 6, Vector(-3, 0, 24), X))
    sheet = drawn_sheet(feature(pin.Solids[0]))
    assert (sheet.page.Template.Width.Value, sheet.page.Scale, roles(sheet)) == (297, 5, ["Front", "Isometric"])
    assert view_named(sheet, "Isometric")[1].scale > 2


def test_the_cross_sections_of_a_shaft_are_lettered_and_set_out_as_they_are_cut():
    shape = turned((0, 0), (0, 10), (60, 10), (60, 15), (130, 15), (130, 0))
    for x, width, z in ((6.5, 6, 20), (11, 8, 85)):
        shape = shape.cut(Part.makeBox(9, width, 25, Vector(x, -width / 2, z)))
    sheet = drawn_sheet(feature(shape.Solids[0]), format="A3", scale=2.0)
    front = view_named(sheet, "Front")[1]
    cuts = sorted((each.letter, each.view) for each in sheet.views if each.view.cut is not None)
    marks = [front.paper(view.lifted(view.origin, view.cut)) for _, view in cuts]
    first, second = (view.paper((0, 0, 0)) for _, view in cuts)
    assert marks[0].real < marks[1].real and first.imag == pytest.approx(second.imag) and first.imag < marks[0].imag
    assert [first.real, second.real] == pytest.approx([mark.real for mark in marks], abs=15)


def test_a_plate_is_seen_from_its_face_however_it_was_modelled():
    plate = Part.makeBox(8, 60, 110).cut(Part.makeCylinder(4, 8, Vector(0, 17, 31), X))
    sheet = drawn_sheet(feature(plate.Solids[0]))
    front = view_named(sheet, "Front")[1]
    assert abs(front.normal[0]) == pytest.approx(1) and len(sheet.views) == 3
    assert (sheet.page.Template.Width.Value, sheet.page.Scale) == (297, 1)


def test_a_hole_in_the_back_gets_a_view_and_moves_nothing_until_rearranged():
    block = Part.makeBox(90, 50, 30).cut(Part.makeCylinder(5, 8, Vector(25, 21, 30), -Z)).Solids[0]
    part = feature(block)
    sheet = drawn_sheet(part, format="A3", scale=1.0)
    before = {obj.Name: (position(obj), obj.Scale) for obj in sheet.objects}
    part.Shape = block.cut(Part.makeCylinder(3, 7, Vector(61, 33, 0), Z)).Solids[0]
    recompute(part.Document, at_once=True)
    sheet = drawn_sheet(part)
    now = {obj.Name: (position(obj), obj.Scale) for obj in sheet.objects}
    assert len(now) == len(before) + 1 and now.items() > before.items()
    hole = next(
        index
        for group, (index, _) in sheet.composition.groups.items()
        if group.mouths and group.face == face_at(part, 64, 33, 3)
    )
    assert sheet.objects[hole].Name not in before
    sheet = drawn_sheet(part, rearrange=True)
    assert now != {obj.Name: (position(obj), obj.Scale) for obj in sheet.objects}
    assert (sheet.page.Template.Width.Value, sheet.page.Scale) == (420, 1)


def test_views_that_outgrow_a_chosen_format_go_on_a_second_sheet():
    block = Part.makeBox(170, 90, 80).cut(Part.makeCylinder(5, 8, Vector(25, 21, 80), -Z)).Solids[0]
    (first, second), drawn = pages.draw(feature(block), None, pages.Options(format="A4", scale=1.0))
    assert (drawn.unplaced, drawn.overlaps, drawn.misfit) == ((), 0, "")
    (moved,) = (each for each in sheet_of(second).views if not each.view.pictorial)
    assert [letter for each in sheet_of(first).views for letter, _ in each.elsewhere] == [moved.caption] == ["A"]
    assert sum(obj.GpsRole == "Isometric" for page in (first, second) for obj in projections(page)) == 1


@pytest.mark.parametrize("callouts_only", [False, True])
def test_a_scale_that_does_not_fit_the_chosen_format_says_so(callouts_only):
    options = pages.Options(callouts_only=callouts_only, format="A4", scale=5.0)
    (page,), drawn = pages.draw(feature(Part.makeBox(90, 50, 30)), None, options)
    assert drawn.misfit == "The views do not fit on A4 at 5:1." and not drawn.in_order
    assert (page.Template.Width.Value, page.Scale) == (297, 5)


def test_a_section_gives_its_letter_to_a_new_datum():
    part = feature(turned((0, 8), (0, 20), (30, 20), (30, 12), (20, 12), (20, 8)))
    assert [each.caption for each in drawn_sheet(part).views if each.letter] == ["A-A"]
    freecad_gps.add_callouts(part, {"datums": {"A": {"faces": [face_at(part, 15, 0, 0)]}}})
    assert [each.caption for each in drawn_sheet(part).views if each.letter] == ["B-B"]
