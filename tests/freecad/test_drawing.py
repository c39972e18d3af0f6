"""How pages are made, and how they follow the model. Places are measured on the printed PDF."""

import cmath
import math

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document import editing
from freecad_gps.document.parts import solid_of
from freecad_gps.drawing.objects import SYMBOL, VIEW, on_page
from freecad_gps.drawing.sources import position
from freecad_gps.drawing.updating import Drawn, misplaced_views, update_drawing
from freecad_gps.errors import InputError
from freecad_gps.gui.drawing.exporting import export_page, show_page
from support.drawings import add_view, annotated, export_to_look_at, symbol_of, users_page
from support.freecad import ASKEW, VERSION, callout, drilled_body, face_at, feature, housing, remove_feature, reopened
from support.pages import darkest, ink
from support.paths import CHECKOUT
from support.printed import CLOSE, PrintedPage, gap
from support.reduced import draw_reduced

FRONT, TOP, LEFT = ((0, -1, 0), (1, 0, 0)), ((0, 0, 1), (1, 0, 0)), ((-1, 0, 0), (0, -1, 0))


@pytest.fixture
def printed(tmp_path):
    return lambda page, part, **more: PrintedPage(page, part, tmp_path / "page.pdf", **more)


def tips(print_, kind, name):
    return [tip for _, tip, _ in print_.callouts()[kind, name].ends]


def plate():
    body = drilled_body()
    frames = [
        {"id": "top", "faces": [face_at(body, 5, 5, 10)], "frame": "flatness|0.1"},
        {"id": "hole", "faces": [face_at(body, 45, 23, 5)], "frame": "cylindricity|0.1"},
    ]
    freecad_gps.add_callouts(body, {"tolerances": frames})
    return body


def plate_with_page():
    body = plate()
    return body, freecad_gps.make_drawing(body, callouts_only=True)


@pytest.mark.every_version
def test_leaders_follow_the_model_and_the_views(tmp_path, printed):
    body, _ = plate_with_page()
    doc = reopened(body.Document, tmp_path / "plate.FCStd")
    show_page(doc.GPSPage)
    doc.Plate.Height, doc.Hole45.Placement.Base = 16, Vector(50, 20, -5)
    doc.GPSTop.X, doc.GPSTop.Scale = doc.GPSTop.X.Value - 30, 0.8
    doc.recompute()
    print_ = printed(doc.GPSPage, doc.Body)
    assert print_.faults() == []
    (tip,) = tips(print_, "tolerance", "hole")
    assert abs(tip - print_.views["GPSTop"].paper((50, 20, 0))) == pytest.approx(3 * 0.8, abs=0.05)
    assert "1:1.25" in doc.GPSPage.Template.EditableTexts["Scale"]


def test_the_page_follows_edited_added_deleted_and_lost_callouts():
    body, page = plate_with_page()
    doc, before = body.Document, len(on_page(page, SYMBOL))
    callout(doc, "top").Frame = "flatness|0.025"
    doc.recompute()
    assert "Flatness 0.025" in symbol_of(page, "top").Symbol
    freecad_gps.add_callouts(body, {"datums": {"A": {"faces": [face_at(body, 0, 5, 5)]}}})
    assert len(on_page(page, SYMBOL)) == before + 1
    with editing.undo_step(doc, "Delete"):
        editing.remove(callout(doc, "top"))
        doc.recompute()
    assert len(on_page(page, SYMBOL)) == before
    doc.undo()
    assert "Flatness 0.025" in symbol_of(page, "top").Symbol
    assert "#d00000" not in symbol_of(page, "hole").Symbol
    remove_feature(body, "Hole45")
    drawn = update_drawing([page])[body]
    assert (drawn, drawn.reasons) == (Drawn(2, ("hole",), 0), {"hole": "has lost its face"})
    assert "#d00000" in symbol_of(page, "hole").Symbol


def test_words_that_no_font_has_are_named_as_not_placed():
    body, page = plate_with_page()
    freecad_gps.add_callouts(
        body, {"notes": [{"id": "n", "text": "Закалить \u0378"}, {"id": "m", "text": "Tre\u0301s dur"}]}
    )
    callout(body.Document, "top").Legend = "2 面\u0379"
    drawn = update_drawing([page])[body]
    lacks = "has signs that no font on this computer has: "
    assert (drawn.placed, drawn.reasons) == (2, {"top": lacks + "\u0379", "n": lacks + "\u0378"})
    assert ["#d00000" in symbol_of(page, name).Symbol for name in ("top", "n", "m")] == [True, True, False]


@pytest.mark.parametrize(("holes", "arrows"), [((15, 45), 2), ((15, 30, 45), 1)])
def test_a_count_stands_for_leaders_only_if_the_part_has_no_other_such_hole(holes, arrows, printed):
    body = drilled_body()
    faces = [face_at(body, x, 23, 5) for x in holes]
    freecad_gps.add_callouts(body, {"sizes": [{"id": "s", "faces": faces, "text": "Ø6 H7"}]})
    print_ = printed(freecad_gps.make_drawing(body, callouts_only=True), body)
    assert (len(tips(print_, "size", "s")), print_.faults()) == (arrows, [])


@pytest.mark.every_version
def test_outlines_print_wide_and_hidden_lines_dashed(tmp_path):
    body, page = plate_with_page()
    export_page(page, tmp_path / "plate.pdf")
    dots, front = ink(tmp_path / "plate.pdf"), body.Document.GPSFront

    def seen(x, z):
        return position(front) + complex(x - 30, z - 5) * front.Scale

    x, y = round(10 * seen(0, 5).real), round(10 * seen(0, 5).imag)
    assert dots[y, x - 9 : x + 10].sum() == pytest.approx(5, abs=1.2)
    edge = [darkest(dots, seen(12, z / 20), 0.1) > 0.5 for z in range(20, 180)]
    assert 0.5 < sum(edge) / len(edge) < 0.97


def test_drawing_is_one_undo_step_and_the_same_input_gives_the_same_page():
    part = housing()
    doc, page = part.Document, freecad_gps.make_drawing(part, callouts_only=True)

    def content(page):
        return [
            (obj.Name, round(obj.X.Value, 3), round(obj.Y.Value, 3), getattr(obj, "Symbol", "")) for obj in page.Views
        ]

    first = content(page)
    assert freecad_gps.make_drawing(part, callouts_only=True) == page
    assert content(page) == first == content(freecad_gps.make_drawing(housing(), callouts_only=True))
    show_page(page)
    while doc.UndoNames[0] == "Make drawing":
        doc.undo()
    assert not [obj for obj in doc.Objects if obj.TypeId.startswith("TechDraw")]


def test_a_part_placed_askew_in_a_container_gets_straight_views_that_turn_with_it(tmp_path):
    part = housing()
    container = part.Document.addObject("App::Part", "Container")
    container.addObject(part)
    container.Placement = ASKEW
    page = freecad_gps.make_drawing(part, callouts_only=True)
    export_page(page, tmp_path / "before.pdf")
    part.Placement = ASKEW.inverse() * FreeCAD.Placement(Vector(), FreeCAD.Rotation(10, 20, 30))
    part.Document.recompute()
    export_page(page, tmp_path / "after.pdf")
    before, after = ink(tmp_path / "before.pdf"), ink(tmp_path / "after.pdf")
    assert (abs(before - after) > 0.9).sum() < 0.01 * before.sum()


def test_a_slanted_hole_gets_a_view_along_its_axis(output, printed):
    part = feature(Part.makeBox(60, 40, 20).cut(Part.makeCylinder(4, 80, Vector(10, 5, -20), Vector(1, 0.7, 2))))
    hole = next(f"Face{n}" for n, face in enumerate(part.Shape.Faces, 1) if isinstance(face.Surface, Part.Cylinder))
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": [hole], "text": "Ø8 H7"}]})
    page = freecad_gps.make_drawing(part, callouts_only=True)
    assert any(view.Direction.cross(Vector(1, 0.7, 2)).Length < 1e-6 for view in on_page(page, VIEW))
    export_to_look_at(page, output / f"slanted-{VERSION}.pdf")
    assert printed(page, part).faults() == []


def grooved_block():
    """Its groove can be seen only in a section."""
    body = drilled_body()
    groove = body.newObject("PartDesign::SubtractiveCylinder", "Groove")
    groove.Radius, groove.Height, groove.Placement.Base = 5, 4, Vector(30, 20, 3)
    body.Document.recompute()
    freecad_gps.add_callouts(body, {"sizes": [{"id": "s", "faces": [face_at(body, 30, 25, 5)], "text": "Ø10 H11"}]})
    return body


def test_a_hidden_groove_gets_a_section_that_follows_it(printed):
    body = grooved_block()
    doc, page = body.Document, freecad_gps.make_drawing(body, callouts_only=True)
    show_page(page)
    doc.Groove.Placement.Base, doc.Hole30.Placement.Base = Vector(31, 22, 3), Vector(31, 22, -5)
    doc.Plate.touch()
    doc.recompute()
    print_ = printed(page, body)
    assert (doc.GPSSection.SectionOrigin - Vector(31, 22, 5)).dot(doc.GPSSection.Direction) == pytest.approx(0)
    assert (len(tips(print_, "size", "s")), print_.faults()) == (2, [])


def test_a_callout_that_fits_no_view_is_reported_with_the_view_that_would_take_it(printed):
    body = grooved_block()
    freecad_gps.add_callouts(body, {"sizes": [{"id": "h", "faces": [face_at(body, 15, 23, 5)], "text": "Ø6 H7"}]})
    page = users_page(body.Document)
    front = add_view(page, body, *FRONT, 110 + 220j)
    assert draw_reduced(body)[1].reasons == {
        "s": "needs a section through (30; 20; 5), seen from the front",
        "h": "needs a view from the top",
    }
    assert "#d00000" in symbol_of(page, "s").Symbol
    show_page(page)
    top = add_view(page, body, *TOP, 110 + 130j)
    add_view(page, body, *FRONT, 290 + 220j, kind="Section", BaseView=top, SectionOrigin=Vector(30, 20, 5))
    front.recompute()
    assert update_drawing([page])[body] == Drawn(2, (), 0)
    assert printed(page, body).faults() == []


@pytest.mark.parametrize("third_angle", [False, True])
@pytest.mark.wide("False")
def test_the_projection_and_the_text_height_can_be_chosen(third_angle, printed, output):
    part = annotated("block")
    page = freecad_gps.make_drawing(part, third_angle=third_angle, text_height=5, callouts_only=True)
    doc = part.Document
    assert (doc.GPSTop.Y > doc.GPSFront.Y) == third_angle == page.ProjectionType.startswith("Third")
    beyond = (doc.GPSSection.X.Value - doc.GPSFront.X.Value) * doc.GPSSection.Direction.dot(doc.GPSFront.XDirection)
    assert (beyond > 0) == third_angle and beyond
    assert printed(page, part, height=5).faults() == []
    export_to_look_at(page, output / f"angle-{third_angle}-{VERSION}.pdf")


@pytest.mark.parametrize(
    ("frame", "plane", "side"),
    [
        ("straightness|0.1", [1, 0, 0], "Left"),
        ("straightness|0.1", [0, -1, 0], "Front"),
        ("straightness|0.1; intersection parallelism A", [0, -1, 0], "Left"),
        ("straightness|0.1; intersection perpendicularity A", [1, 0, 0], "Front"),
    ],
)
def test_line_elements_go_only_in_a_view_of_their_plane(frame, plane, side):
    body = drilled_body()
    spec = {
        "datums": {"A": {"faces": [face_at(body, 0, 5, 5)]}},
        "tolerances": [{"id": "t", "faces": [face_at(body, 5, 5, 10)], "frame": frame, "plane": plane}],
    }
    freecad_gps.add_callouts(body, spec)
    for name, aim in (("Front", FRONT), ("Top", TOP), ("Left", LEFT)):
        page = users_page(body.Document)
        add_view(page, body, *aim, 150 + 180j)
        assert ("t" in draw_reduced(body, [page])[1].unplaced) == (name != side)


def test_an_arrow_never_points_at_a_line_that_two_faces_share(printed):
    pads = [Part.makeBox(30, 10, 20, Vector(15, y, 0)) for y in (0, 30)]
    part = feature(Part.makeBox(60, 40, 10).fuse(pads).removeSplitter())
    frame = {"id": "t", "faces": [face_at(part, 30, 35, 20)], "frame": "flatness|0.1"}
    freecad_gps.add_callouts(part, {"tolerances": [frame]})
    page = users_page(part.Document)
    add_view(page, part, *FRONT, 150 + 220j)
    assert draw_reduced(part)[1].unplaced == ("t",)
    add_view(page, part, *TOP, 150 + 130j)
    assert draw_reduced(part)[1].unplaced == ()
    print_ = printed(page, part)
    assert ([kind for kind, _, _ in print_.callouts()["tolerance", "t"].ends], print_.faults()) == (["dot"], [])


@pytest.mark.every_version
@pytest.mark.parametrize(("base_turn", "own_turn", "cut"), [(90, 20, False), (30, 0, True)])
@pytest.mark.wide("30-0")
def test_a_detail_takes_the_small_callouts_that_it_shows(base_turn, own_turn, cut, printed, output):
    part = annotated("shaft")
    doc, aim = part.Document, ((0, -1, 0), (0, 0, 1))
    page = users_page(doc, "A1")
    end = add_view(page, part, (0, 0, 1), (1, 0, 0), 150 + 450j)
    more = {"kind": "Section", "BaseView": end, "SectionOrigin": Vector(0, 0, 70)} if cut else {}
    base = add_view(page, part, *aim, 400 + 400j, Rotation=base_turn, **more)
    turns = hasattr(base, "getGeometricCenter")  # from 1.0, the anchor is in the turned view
    anchor = complex(59.5, 11.5) * cmath.rect(1, math.radians(base_turn * turns))
    more = {"BaseView": base, "AnchorPoint": Vector(anchor.real, anchor.imag), "Radius": 6, "Rotation": own_turn}
    show_page(page)
    detail = add_view(page, part, *aim, 200 + 170j, 5, "Detail", **more)
    draw_reduced(part)
    export_page(page, output / f"detail-{base_turn}-{cut}-{VERSION}.pdf")
    print_ = printed(page, part, registered=False)
    groove = print_.callouts()["size", "s8"]
    (_, a, tail), (_, b, other) = groove.ends
    assert abs(a - b) == pytest.approx(15, abs=0.05) and abs(a - position(detail)) < 60
    assert all(min(gap(foot, print_.black) for foot in groove.feet(*end)) < CLOSE for end in ((a, tail), (b, other)))


def test_a_projection_group_and_the_items_around_it(printed, output):
    part = housing()
    doc, page = part.Document, users_page(part.Document)
    group = doc.addObject("TechDraw::DrawProjGroup", "Group")
    page.addView(group)
    group.Source, group.ScaleType, group.Scale, group.spacingY = [part], "Custom", 1.0, 55
    for side in ("Front", "Top"):
        group.addProjection(side)
    group.Anchor.Direction, group.Anchor.XDirection, group.X, group.Y = Vector(0, -1, 0), Vector(1, 0, 0), 140, 225
    text = doc.addObject("TechDraw::DrawViewAnnotation", "Text")
    page.addView(text)
    text.Text, text.X, text.Y = ["A note of the user's"], 235, 225
    for _ in range(2):
        group.Anchor.touch()
        doc.recompute()
        show_page(page)
    assert draw_reduced(part) == ([page], Drawn(15, (), 0))
    export_page(page, output / f"group-{VERSION}.pdf")
    assert printed(page, part).faults() == []


@pytest.mark.parametrize("shown", ["tip", "link", "container", "beside another"])
def test_a_view_of_something_that_holds_the_part(shown, tmp_path):
    body = plate()
    doc, page = body.Document, users_page(body.Document)
    body.Placement = FreeCAD.Placement(Vector(5, 10, 20), FreeCAD.Rotation(Vector(0, 0, 1), 90))
    source = body.Tip if shown == "tip" else body
    if shown == "link":
        source = doc.addObject("App::Link", "Link")
        source.setLink(body)
        source.Placement = FreeCAD.Placement(Vector(50, 0, 0), FreeCAD.Rotation(Vector(0, 0, 1), 180))
    elif shown == "container":
        source = doc.addObject("App::Part", "Container")
        source.addObject(body)
        source.Placement = FreeCAD.Placement(Vector(9, 9, 9), FreeCAD.Rotation(Vector(0, 0, 1), 45))
    doc.recompute()
    others = [feature(Part.makeBox(9, 9, 9, Vector(90, -20, 0)), doc)] if shown == "beside another" else []
    add_view(page, source, *TOP, 150 + 170j, Source=[source, *others])
    assert draw_reduced(body)[1].unplaced == ()
    print_ = PrintedPage(page, body, tmp_path / "page.pdf", registered=False)
    (tip,) = tips(print_, "tolerance", "hole")
    assert gap(tip, print_.black) < 0.05 and not misplaced_views(page)


def test_a_view_that_is_out_of_date_is_never_printed(tmp_path):
    body = plate()
    page = users_page(body.Document)
    view = add_view(page, body, *TOP, 150 + 170j)
    draw_reduced(body)
    show_page(page)
    page.KeepUpdated = False
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General").SetBool("AllowPageOverride", True)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General").SetBool("GlobalUpdateDrawings", False)
    try:
        body.Document.Plate.Length = 90
        body.Document.recompute()
        with pytest.raises(InputError, match=view.Label):
            export_page(page, tmp_path / "page.pdf")
    finally:
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General").RemBool("GlobalUpdateDrawings")


def test_two_parts_share_a_page():
    body = plate()
    other = feature(Part.makeCylinder(10, 30), body.Document)
    freecad_gps.add_callouts(other, {"sizes": [{"id": "s", "faces": ["Face1"], "text": "Ø20 h7"}]})
    page = users_page(body.Document)
    add_view(page, body, *TOP, 110 + 180j)
    add_view(page, other, *FRONT, 200 + 180j)
    for part in (body, other):
        draw_reduced(part)
    assert update_drawing([page]) == {body: Drawn(2, (), 0), other: Drawn(1, (), 0)}
    assert all(symbol_of(page, name) for name in ("top", "hole", "s"))


@pytest.mark.wide
def test_a_crowded_part_gets_a_second_sheet_and_each_callout_once(printed):
    places = [Vector(15 + 20 * (n % 8), 15 + 20 * (n // 8), -1) for n in range(48)]
    part = feature(
        Part.makeBox(170, 130, 8).cut([Part.makeCylinder(3 + n / 50, 10, at) for n, at in enumerate(places)])
    )
    holes = {name: face.surface.radius for name, face in solid_of(part).faces.items() if face.surface.radius}
    freecad_gps.add_callouts(
        part, {"sizes": [{"id": n, "faces": [n], "text": f"Ø{2 * r:g} H7"} for n, r in holes.items()]}
    )
    sheets, drawn = draw_reduced(part)
    prints = [printed(page, part) for page in sheets]
    assert (len(sheets), drawn) == (2, Drawn(48, (), 0))
    assert sorted(name for print_ in prints for _, name in print_.callouts()) == sorted(holes)
    assert [print_.faults() for print_ in prints] == [[], []]
    for name in list(holes)[5:]:
        editing.remove(callout(part.Document, name))
    assert draw_reduced(part)[0] == part.Document.findObjects("TechDraw::DrawPage") == sheets[:1]


@pytest.mark.parametrize("version", ["0.20", "1.0", "1.1"])
@pytest.mark.every_version
def test_a_page_saved_in_format_1_follows_its_part(version, printed):
    doc = FreeCAD.openDocument(str(CHECKOUT / "tests" / "saved" / f"body-format-1-freecad-{version}.FCStd"))
    show_page(doc.GPSPage)
    doc.Plate.Height = 14
    doc.recompute()
    print_ = printed(doc.GPSPage, doc.Body)
    assert (len(print_.callouts()), print_.faults()) == (3, [])


@pytest.mark.every_version
def test_a_view_turned_while_techdraw_was_busy_is_projected_again_before_printing(tmp_path):
    part = annotated("flange")
    page = users_page(part.Document)
    view = add_view(page, part, *TOP, 200 + 190j)
    view.Rotation = 30
    view.recompute()
    draw_reduced(part)
    export_page(page, tmp_path / "page.pdf")
    (dowel,) = {
        round(cmath.phase(complex(e.Curve.Center.x, -e.Curve.Center.y)), 6)
        for e in view.getVisibleEdges()
        if abs(getattr(e.Curve, "Radius", 0) - 3) < 1e-6
    }
    assert math.degrees(dowel) == pytest.approx(120, abs=0.01)


def test_a_new_plan_is_undone_whole_and_never_disturbs_what_the_user_added(printed):
    part = housing()
    doc, page = part.Document, freecad_gps.make_drawing(part, callouts_only=True)
    show_page(page)
    freecad_gps.make_drawing(part, text_height=7, callouts_only=True)
    assert page.Template.Width.Value > 420 and printed(page, part, height=7).faults() == []
    doc.undo()
    assert page.Template.Width.Value == 420 and printed(page, part).faults() == []
    page.addView(doc.addObject("TechDraw::DrawViewAnnotation", "Text"))
    before = position(doc.GPSTop)
    freecad_gps.make_drawing(part, text_height=7, callouts_only=True)
    assert (page.Template.Width.Value, position(doc.GPSTop)) == (420, before)


def test_views_that_the_part_has_outgrown_count_as_overlaps():
    body, page = plate_with_page()
    body.Document.Plate.Length = 400
    body.Document.recompute()
    assert update_drawing([page])[body].overlaps and not draw_reduced(body)[1].overlaps
