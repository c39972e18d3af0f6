"""Leaders, datum triangles and extension lines end on lines that TechDraw draws for their own features."""

import json

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.drawing.sources import projections
from freecad_gps.drawing.updating import Drawn, shown, update_drawing
from freecad_gps.gui.drawing.exporting import export_page, show_page
from freecad_gps.layout.symbols.strokes import Box
from support.drawings import add_view, annotate_at_random, shop_part, users_page, users_views
from support.ends import Sighting, judged_ends, stray_ends
from support.freecad import face_at, feature
from support.pages import darkest, ink
from support.paths import FAULTS
from support.printed import CLOSE, PrintedPage
from support.reduced import draw_reduced

FRONT, TOP = ((0, -1, 0), (1, 0, 0)), ((0, 0, 1), (1, 0, 0))


def on_one_view(part, spec, aim, cut=None, **more):
    """The user's page with that view, or with a section through the point `cut` as well."""
    freecad_gps.add_callouts(part, spec)
    page = users_page(part.Document)
    base = add_view(page, part, *aim, 130 + 200j, **more)
    if cut:
        add_view(page, part, *FRONT, 290 + 150j, kind="Section", BaseView=base, SectionOrigin=Vector(*cut))
    return page, draw_reduced(part)[1]


@pytest.mark.parametrize(
    ("name", "seed", "own_sheet"),
    [
        ("e3d-back-plate.step", 1, False),
        ("e3d-bed-bracket.step", 1, False),
        ("e3d-dock-pin.step", 1, True),
        ("e3d-pulley-standoff.step", 1, False),
        ("jig-boost-axle.FCStd", 1, True),
        ("mesospim-galvo-mount.step", 1, True),
        ("odri-motor-pulley.step", 1, False),
    ],
)
@pytest.mark.wide("standoff", "bracket")
def test_on_shop_parts(name, seed, own_sheet, data):
    part = shop_part(data / "shop" / name)
    annotate_at_random(part, seed, 5 if own_sheet else 10)
    (page,), drawn = draw_reduced(part, None if own_sheet else [users_views(part, seed)])
    ends = judged_ends(page)
    assert len(ends) >= 5 and not (own_sheet and drawn.unplaced)
    assert [end for end in ends if end.why] == []


def countersunk(text=None):
    part = feature(Part.read(str(FAULTS / "files" / "csk.step")))
    spec = json.loads((FAULTS / "files" / "csk.gps.json").read_text("utf-8"))
    spec["sizes"][0]["text"] = text or spec["sizes"][0]["text"]
    return part, spec


def test_a_countersinks_diameter_is_printed_at_its_rim(tmp_path):
    part, spec = countersunk()
    freecad_gps.add_callouts(part, spec)
    (page,), drawn = draw_reduced(part)
    printed = PrintedPage(page, part, tmp_path / "page.pdf")
    assert (drawn, printed.faults(), stray_ends(page)) == (Drawn(1, (), 0), [], [])
    size, section = printed.callouts()["size", "s1"], printed.views["GPSSection"]
    rims = [edge for edge in part.Shape.Edges if getattr(edge.Curve, "Radius", 0) == pytest.approx(6.5)]
    level = section.paper(rims[0].Curve.Center)
    axis = section.paper(rims[0].Curve.Center + rims[0].Curve.Axis) - level
    (_, a, _), (_, b, _) = size.ends
    assert abs(a - b) == pytest.approx(13 * section.scale, abs=0.05)
    for _, tip, tail in size.ends:
        assert min(abs(((foot - level) / axis).real) for foot in size.feet(tip, tail)) < CLOSE


@pytest.mark.parametrize("diameter", [20, 17.5, 12, 22, 10])
def test_a_cones_diameter_stands_at_the_section_that_has_it(diameter):
    """The last two lie beyond its ends."""
    part = feature(Part.makeCone(10, 6, 30))
    page, drawn = on_one_view(part, {"sizes": [{"id": "s", "faces": ["Face1"], "text": f"Ø{diameter} ±0.1"}]}, FRONT)
    ends = judged_ends(page)
    assert not drawn.unplaced and "diameter" in {end.end for end in ends} and not any(end.why for end in ends)


@pytest.mark.parametrize(
    ("text", "reasons"),
    [
        ("2× Ø13 +0.3/0", []),
        ("2× Ø10 +0.3/0", ["needs a section"]),
        ("2× Ø500 +0.3/0", ["is the diameter of no section"]),
    ],
)
def test_from_its_end_a_cone_takes_only_the_diameter_of_an_edge(text, reasons):
    page, drawn = on_one_view(*countersunk(text), TOP)
    assert [told[: len(start)] for told, start in zip(drawn.reasons.values(), reasons, strict=True)] == reasons
    assert [(end.end, end.why) for end in judged_ends(page)] == [("arrow", None)] * (not reasons)


def flatness_at(part, *point):
    return {"tolerances": [{"id": "t", "faces": [face_at(part, *point)], "frame": "flatness|0.1"}]}


def test_a_floor_behind_a_cut_face_is_not_pointed_at():
    """The pocket is closed, and the section passes before it."""
    part = feature(Part.makeBox(60, 40, 20).cut(Part.makeBox(20, 10, 8, Vector(20, 20, 6))))
    assert on_one_view(part, flatness_at(part, 30, 25, 6), TOP, cut=(30, 10, 10))[1].unplaced == ("t",)
    (page,), drawn = draw_reduced(part, [])
    assert (drawn.unplaced, stray_ends(page)) == ((), [])


def test_a_face_that_only_reaches_up_to_a_section_is_cut_away():
    part = feature(Part.makeBox(60, 40, 20).cut(Part.makeBox(20, 10, 8, Vector(20, 10, 6))))
    assert on_one_view(part, flatness_at(part, 30, 15, 6), TOP, cut=(30, 20, 10))[1].unplaced == ("t",)


@pytest.mark.parametrize("hidden_lines", [False, True])
def test_a_shallow_recess_is_not_shown_by_the_line_of_its_rim(hidden_lines):
    part = feature(Part.makeBox(150, 100, 20).cut(Part.makeBox(50, 50, 1, Vector(50, 25, 19.9))))
    assert on_one_view(part, flatness_at(part, 75, 50, 19.9), FRONT, HardHidden=hidden_lines)[1].unplaced == ("t",)


@pytest.mark.parametrize(("y", "unplaced"), [(10, ()), (30, ("s",))])
def test_the_outline_of_two_pins_in_line_is_the_nearer_ones(y, unplaced):
    pins = [Part.makeCylinder(4, 20, Vector(30, at, 5)) for at in (10, 30)]
    part = feature(Part.makeBox(60, 40, 5).fuse(pins).removeSplitter())
    spec = {"sizes": [{"id": "s", "faces": [face_at(part, 34, y, 15)], "text": "Ø8 h7"}]}
    page, drawn = on_one_view(part, spec, FRONT)
    assert (drawn.unplaced, stray_ends(page)) == (unplaced, [])


@pytest.mark.every_version
@pytest.mark.parametrize("held", ["container", "sources", "link"])
def test_another_part_in_the_view_hides_faces_until_it_is_moved(held):
    part = feature(Part.makeBox(60, 40, 10).cut(Part.makeCylinder(4, 10, Vector(20, 20, 0))))
    doc, page = part.Document, users_page(part.Document)
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": [face_at(part, 24, 20, 5)], "text": "Ø8 H7"}]})
    part.Placement.Base = Vector(100, 0, 0)
    cover = doc.addObject("App::Link", "Twin") if held == "link" else feature(Part.makeBox(60, 40, 10), doc)
    if held == "link":
        cover.setLink(part)
    cover.Placement = FreeCAD.Placement(Vector(160, 40, 10), FreeCAD.Rotation(Vector(0, 0, 1), 180))
    sources = [part, cover]
    if held != "sources":
        sources = [doc.addObject("App::Part", "Container")]
        sources[0].addObjects([part, cover])
    doc.recompute()
    add_view(page, part, *TOP, 150 + 170j, Source=sources)
    assert draw_reduced(part)[1].reasons == {"s": "is hidden by another part"}
    show_page(page)
    cover.Placement.Base = Vector(190, 40, 10)
    doc.recompute()
    assert (update_drawing([page]), stray_ends(page)) == ({part: Drawn(1, (), 0)}, [])
    (sheet,) = shown[doc.Name, page.Name].sheets
    ((_, placed),) = sheet.composition.groups.values()
    assert not placed.box.overlaps(Box.between(*map(placed.view.paper, [(30, 0, 0), (90, 40, 0)])))


@pytest.fixture
def default_hidden_lines():
    """As a new user has them: solid on 0.20."""
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    before = preferences.GetInt("HiddenLine")
    preferences.RemInt("HiddenLine")
    yield
    preferences.SetInt("HiddenLine", before)


@pytest.mark.every_version
def test_hidden_lines_take_callouts_only_if_dashed_and_always_print_so(default_hidden_lines, tmp_path):
    pockets = [Part.makeBox(10, 10, 8, Vector(*at)) for at in ((10, 5, 4), (40, 25, 18))]
    part = feature(Part.makeBox(60, 40, 30).cut(pockets))  # no section opens both
    spec = {"sizes": [{"id": "s", "faces": [face_at(part, 10, 10, 8), face_at(part, 50, 30, 22)], "text": "40 ±0.1"}]}
    page, drawn = on_one_view(part, spec, FRONT, HardHidden=True)
    dashed = FreeCAD.Version()[0] != "0"
    assert (drawn.unplaced == (), stray_ends(page)) == (dashed, [])
    export_page(page, tmp_path / "page.pdf")
    dots = ink(tmp_path / "page.pdf")
    edge = [darkest(dots, 130 + 200j + complex(x / 20 - 30, 4 - 15), 0.1) > 0.5 for x in range(220, 380)]
    assert 0.5 < sum(edge) / len(edge) < 0.97
    (sheet,), drawn = draw_reduced(part, [])
    assert (drawn.unplaced == (), any(view.HardHidden for view in projections(sheet))) == (dashed, dashed)


def test_the_arrow_of_a_short_arc_keeps_off_its_corners():
    """At a corner it could mean the next face."""
    wedge = Part.makeCylinder(50, 10, Vector(), Vector(0, 0, 1), 10)
    wedge.rotate(Vector(), Vector(0, 0, 1), 39)
    part = feature(Part.makeCompound([wedge]).copy())
    arc = next(f"Face{n}" for n, face in enumerate(wedge.Faces, 1) if isinstance(face.Surface, Part.Cylinder))
    page, _ = on_one_view(part, {"sizes": [{"id": "s", "faces": [arc], "text": "R50 ±0.1"}]}, TOP)
    (end,) = judged_ends(page)
    (sheet,) = shown[part.Document.Name, page.Name].sheets
    corners = (sheet.views[0].view.paper(tuple(vertex.Point)) for vertex in wedge.Vertexes)
    assert not end.why and min(abs(end.at - corner) for corner in corners) > 1


def test_a_dot_is_not_put_on_a_flank_that_a_crest_just_covers():
    """The crest is a free-form face, and overhangs by less than the mesh's error."""
    outline = [(0, 0), (100, 0), (100, 10), (100.1, 10), (100, 10.1), (100, 12), (100.11, 12), (100.11, 20), (0, 20)]
    wire = Part.makePolygon([Vector(x, 0, z) for x, z in [*outline, outline[0]]])
    part = feature(Part.Face(wire).extrude(Vector(0, 40, 0)).toNurbs())
    flank = face_at(part, 100.05, 20, 10.05)
    spec = {"tolerances": [{"id": "t", "faces": [flank], "frame": "surface-profile|0.1"}]}
    assert on_one_view(part, spec, TOP)[1].unplaced == ("t",)


def test_a_slit_far_narrower_than_its_part_is_seen():
    part = feature(Part.makeBox(400, 100, 40).cut(Part.makeBox(0.3, 100, 20, Vector(200, 0, 20))))
    spec = {"sizes": [{"id": "s", "faces": [face_at(part, x, 50, 30) for x in (200, 200.3)], "text": "0.3 ±0.05"}]}
    page, drawn = on_one_view(part, spec, FRONT, scale=0.5)
    assert (drawn.unplaced, stray_ends(page)) == ((), [])


def test_a_corner_that_is_rounded_off_gets_extension_lines_from_its_faces():
    box = Part.makeBox(60, 40, 20)
    corner = [edge for edge in box.Edges if edge.BoundBox.XMin == 60 and edge.BoundBox.ZMin == 20]
    part = feature(box.makeFillet(6, corner))
    faces = [face_at(part, *point) for point in ((60, 20, 5), (30, 20, 20), (0, 20, 5))]
    page, drawn = on_one_view(part, {"dimensions": [{"id": "d", "faces": faces}]}, FRONT)
    ends = judged_ends(page)
    assert not drawn.unplaced and [end.why for end in ends] == [None] * 3


def test_the_judging_tells_a_faces_own_line_from_others():
    pads = [Part.makeBox(10, 10, 10, Vector(5, y, 20)) for y in (0, 30)]
    part = feature(
        Part.makeBox(60, 40, 20).fuse(pads).cut(Part.makeBox(10, 10, 8, Vector(40, 15, 12))).removeSplitter()
    )
    page, _ = on_one_view(part, flatness_at(part, 30, 20, 0), FRONT)
    judged_ends(page)
    (sheet,) = shown[part.Document.Name, page.Name].sheets
    sighting = Sighting(sheet.objects[0], page, sheet.views[0].view, part.Shape)

    def fault(point, of=None):
        return sighting.line_fault(sighting.view.paper(point), [face_at(part, *(of or point))])

    assert fault((10, 5, 30)) is None
    assert fault((10, 35, 30)) == "is on the line of a like face in front"
    assert fault((45, 20, 12)) == "is on no line that is drawn"
    assert fault((40, 20, 20), of=(40, 20, 15)) == "is on a line that hides its feature"
    assert fault((30, 20, 20), of=(45, 20, 12)).startswith("is not on its feature")
