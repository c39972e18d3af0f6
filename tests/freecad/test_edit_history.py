"""Edits in which the step or the sketch curve that made a face tells it from another."""

import math
import shutil

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from support.freecad import entries, face_at, feature, new_document, remove_feature, reopened
from support.outcomes import outcome
from support.sketching import (
    block,
    circles,
    cut_of,
    drilled,
    primitive,
    rectangle,
    redraw,
    row,
    setting,
    sketched,
    step,
)

pytestmark = pytest.mark.every_version


def revised(make, old, new, before, after):
    part = feature(make(old))
    return outcome(part, before, setting(part, Shape=make(new)), after)


def test_a_new_pocket_takes_no_callout_from_one_that_it_swallows():
    body = sketched("Pocket", rectangle(30, 20, 10, 10), block(), 20, Length=4)

    def swallow():
        sketched("Pocket", rectangle(20, 10, 60, 40), body, 20, Length=10)

    assert outcome(body, [(30, 25, 18), (35, 25, 16), (1, 1, 20)], swallow, [None, None, (1, 1, 20)]) == [
        "lost",
        "lost",
        "followed",
    ]


def test_a_deleted_bore_leaves_no_callout_to_the_hole_that_it_uncovers():
    body = block()
    primitive(body, "SubtractiveCylinder", (30, 30, -1), Radius=3, Height=30)
    bore = primitive(body, "SubtractiveCylinder", (31, 30, -1), Radius=4.5, Height=30)
    assert outcome(body, [(35.5, 30, 9)], lambda: remove_feature(body, bore.Name), [None]) == ["lost"]


def test_in_a_new_revision_a_bore_takes_no_callout_from_the_dowel_hole_that_it_swallows():
    def plate(hole):
        return Part.makeBox(100, 60, 20).cut(Part.makeCylinder(hole[1], 20, Vector(hole[0], 30, 0)))

    assert revised(plate, (30, 3), (40, 15), [(33, 30, 9)], [None]) == ["lost"]
    assert revised(plate, (30, 3), (34, 4), [(33, 30, 9)], [(38, 30, 9)]) == ["followed"]


@pytest.mark.parametrize("imported", [False, True])
@pytest.mark.parametrize(("point", "cut"), [("Flat", "Counterbore"), ("Angled", "Countersink")])
def test_a_hole_s_end_does_not_become_its_seat(point, cut, imported):
    body = block()
    hole = drilled(body, 30, Diameter=8, Depth=12, DrillPoint=point)
    part = feature(body.Shape.copy()) if imported else body
    end = (32, 20, 8 - 2 / math.tan(math.radians(59)) * (point == "Angled"))

    def through():
        setting(hole, Depth=50, HoleCutType=cut, HoleCutDiameter=14, HoleCutDepth=5 * (point == "Flat"))()
        body.Document.recompute()
        part.Shape = body.Shape.copy() if imported else part.Shape

    found = outcome(part, [end, (30, 24, 10)], through, [None, (30, 24, 10)])
    assert found[0] == "lost" and found[1] in ("followed", "lost" * imported)


def test_a_groove_that_goes_past_a_shoulder_keeps_its_callout_and_takes_no_other():
    outline = [(0, 20), (12, 20), (12, 17), (50, 17), (50, 32), (0, 32)]
    body = sketched("Groove", rectangle(2, 10, 2, 11.5), sketched("Revolution", outline))
    seat, shoulder, old = (8, 0, 20), (12, 0, 18), body.Shape.copy()
    before, after = ([seat, shoulder, (x, 0, 21.5)] for x in (3, 14))
    found = outcome(body, before, lambda: redraw(body.Tip.Profile[0], rectangle(13, 10, 2, 11.5)), after)
    assert found == ["followed"] * 3
    assert "wrong" not in revised(lambda shape: shape, old, body.Shape.copy(), before, after)


def test_a_fillet_that_goes_from_the_top_edge_to_the_bottom_one_is_another():
    body = block()
    pad, fillet = body.Tip, body.newObject("PartDesign::Fillet", "Fillet")
    edges = enumerate(pad.Shape.Edges, 1)
    front = {round(e.CenterOfMass.z): f"Edge{n}" for n, e in edges if math.dist(tuple(e.CenterOfMass)[:2], (50, 0)) < 1}
    fillet.Base, fillet.Radius = (pad, [front[20]]), 2
    body.Document.recompute()
    on_it = (50, 2 - 2**0.5, 18 + 2**0.5)
    assert outcome(body, [on_it], setting(fillet, Base=(pad, [front[0]])), [None]) == ["lost"]


def test_the_end_of_a_row_that_is_shifted_by_its_pitch_does_not_jump_to_its_start():
    def plate(start):
        return Part.makeBox(120, 60, 10).cut([Part.makeCylinder(2.5, 10, Vector(start + x, 30, 0)) for x in (0, 12)])

    assert revised(plate, 40, 28, [(52, 32.5, 5)], [(40, 32.5, 5)]) != ["wrong"]


@pytest.mark.parametrize("angle", [90, 180])
def test_callouts_turn_with_a_sketch(angle):
    body = sketched("Pad", rectangle(-30, -20, 60, 40), Length=10)
    primitive(body, "SubtractiveCylinder", (5, 5, -1), Radius=3, Height=30)
    turn, hole = FreeCAD.Rotation(Vector(0, 0, 1), angle), body.Tip

    def turned():
        body.Document.Sketch.Placement = FreeCAD.Placement(Vector(), turn)
        hole.Placement = FreeCAD.Placement(turn.multVec(hole.Placement.Base), FreeCAD.Rotation())

    walls = [(-30, 1, 5), (1, -20, 5)]
    assert outcome(body, walls, turned, [tuple(turn.multVec(Vector(*at))) for at in walls]) == ["followed"] * 2


def test_a_wall_that_gets_a_taper_is_the_same_wall():
    body = block()
    after = [(-10 * math.tan(math.radians(5)), 40, 10)]
    assert outcome(body, [(0, 40, 10)], setting(body.Tip, TaperAngle=5), after) == ["followed"]


def test_holes_of_one_sketch_that_trade_places_keep_their_callouts():
    body = block()
    sketch = body.newObject("Sketcher::SketchObject", "Holes")
    sketch.addGeometry([Part.Circle(Vector(x, 20), Vector(0, 0, 1), r) for x, r in ((15, 3), (45, 5))])
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length, pocket.Reversed = sketch, 5, True
    body.Document.recompute()

    def trade():
        move = getattr(sketch, "moveGeometry", None) or sketch.movePoint
        for index, x in enumerate((45, 15)):
            move(index, 3, Vector(x, 20), 0)

    before, after = ([(a, 23, 2), (b, 25, 2), (a, 20, 5), (b, 20, 5)] for a, b in ((15, 45), (45, 15)))
    assert outcome(body, before, trade, after) == ["followed"] * 4


def test_the_tools_of_a_boolean_cut_keep_their_callouts():
    doc = new_document()
    tools = [doc.addObject("Part::Cylinder", "Drill") for _ in range(2)]
    part = doc.addObject("Part::Box", "Plate")
    part.Length, part.Width = 100, 40
    for tool, x in zip(tools, (20, 50), strict=True):
        tool.Placement.Base = Vector(x, 20, 0)
        base, part = part, doc.addObject("Part::Cut", "Cut")
        part.Base, part.Tool = base, tool
    doc.recompute()

    def cross():
        for tool, x in zip(tools, (55, 25), strict=True):
            tool.Placement = FreeCAD.Placement(Vector(x, 20, 0), FreeCAD.Rotation())

    assert outcome(part, [(20, 22, 5), (50, 22, 5)], cross, [(55, 22, 5), (25, 22, 5)]) == ["followed"] * 2


def test_an_imported_solid_under_a_step_keeps_the_limits_of_an_imported_one():
    def plate(x):
        return Part.makeBox(80, 50, 12).cut(Part.makeCylinder(4, 12, Vector(x, 15, 0)))

    for x, expected in ((70, "lost"), (18, "followed")):
        base = feature(plate(15))
        assert outcome(cut_of(base), [(19, 15, 5)], setting(base, Shape=plate(x)), [(x + 4, 15, 5)]) == [expected]


@pytest.mark.parametrize("how", ["pattern", "moved body", "binder", "clone", "extrusion"])
@pytest.mark.wide("clone")
def test_like_holes_that_change_sides_do_not_trade_callouts(how):
    part = body = block()
    profile = sketch = circles(body, (20, 15), (30, 32))
    if how == "binder":
        profile = body.newObject("PartDesign::ShapeBinder", "Binder")
        profile.Support = [(sketch, "")]
        body.Document.recompute()
    if how == "extrusion":
        part = cut_of(body)
        part.Tool = body.Document.addObject("Part::Extrusion", "Drills")
        setting(part.Tool, Base=sketch, Dir=Vector(0, 0, -1), LengthFwd=30, Solid=True)()
    else:
        pocket = step(body, "Pocket", Profile=profile, Length=30)
    if how == "pattern":
        row(body, pocket)
    elif how == "moved body":
        body.Placement.Base = Vector(0, 0, 1)
        part = cut_of(body)
    elif how == "clone":
        part = body.Document.addObject("PartDesign::Body", "Copy")
        step(part, "FeatureBase", BaseFeature=body).Placement.Base = Vector(0, 0, 2)
    body.Document.recompute()

    def cross():
        for index, at in enumerate(((20, 34), (30, 16))):
            (getattr(sketch, "moveGeometry", None) or sketch.movePoint)(index, 3, Vector(*at), 0)

    x = 67 if how == "pattern" else 23
    assert outcome(part, [(x, 15, 6)], cross, [(x, 34, 6)]) == ["followed"]


def test_a_reversed_pocket_does_not_take_its_callout_to_the_fork_s_other_ear():
    body = block()
    primitive(body, "SubtractiveBox", (10, -1, 5), Length=200, Width=90, Height=10)
    sketch = circles(body, (50, 40))
    sketch.Placement.Base = Vector(0, 0, 10)
    pocket = step(body, "Pocket", Profile=sketch, Length=30)
    assert outcome(body, [(53, 40, 2)], setting(pocket, Reversed=True), [None]) == ["lost"]


def test_a_freeform_face_does_not_pass_its_callout_to_one_that_faces_the_other_way():
    def skin(level):
        sheet = Part.BSplineSurface()
        sheet.interpolate(
            [[Vector(x, y, level + math.sin(x * y / 90)) for y in range(0, 31, 10)] for x in range(0, 31, 10)]
        )
        return sheet.toShape().extrude(Vector(0, 0, 2))

    assert "wrong" not in revised(skin, 0, -2, [(10, 10, math.sin(10 / 9))], [(10, 10, math.sin(10 / 9) - 2)])


def test_a_sketch_that_was_saved_ahead_of_its_shape_does_not_mislead(tmp_path):
    def stair(x):
        return [(0, 0), (x + 20, 0), (x + 20, 20), (x, 20), (x, 10), (0, 10)]

    body = sketched("Pad", stair(40), Length=30)
    frame = {"id": "t", "faces": [face_at(body, 40, 15, 5)], "frame": "flatness|0.1"}
    freecad_gps.add_callouts(body, {"tolerances": [frame]})
    redraw(body.Document.Sketch, stair(20))
    body.Document.Sketch.solve()
    body = reopened(body.Document, tmp_path / "ahead.FCStd").Body
    entries(body)
    body.Document.recompute()
    found = entries(body)["t"]
    assert found["verdict"] == "unchecked" or found["faces"] == [face_at(body, 20, 15, 5)]


def test_a_step_that_was_saved_behind_its_base_does_not_mislead(tmp_path):
    body = block()
    sketch = circles(body, (20, 40), (50, 40))
    pocket = step(body, "Pocket", Profile=sketch, Length=5)
    step(body, "Fillet", Base=(pocket, [face_at(pocket, 50, 0, 10)]), Radius=2)
    frame = {"id": "t", "faces": [face_at(body, 53, 40, 18)], "frame": "cylindricity|0.1"}
    freecad_gps.add_callouts(body, {"tolerances": [frame]})
    body.Tip.Radius, sketch.Placement.Base.x = 50, 30
    body.Document.recompute()  # which fails
    body = reopened(body.Document, tmp_path / "broken.FCStd").Body
    body.Tip.Radius = 2
    body.Document.recompute()
    found = entries(body)["t"]
    assert found["verdict"] == "unchecked" or found["faces"] == [face_at(body, 83, 40, 18)]


@pytest.mark.parametrize(("x", "expected"), [(80, "lost"), (-3, "followed")])
def test_a_floor_between_new_walls_is_the_same_only_in_its_place(x, expected):
    body = sketched("Pocket", rectangle(-5, -5, 15, 90), block(), 20, Length=5)
    sketch, corners = body.Tip.Profile[0], [Vector(*corner) for corner in rectangle(x, -5, 15 if x < 0 else 25, 90)]

    def draw_anew():
        sketch.deleteAllGeometry()
        sketch.addGeometry([Part.LineSegment(corners[n - 1], corners[n]) for n in range(4)])

    assert outcome(body, [(5, 30, 15)], draw_anew, [(5, 30, 15) if x < 0 else None]) == [expected]


def test_a_reversed_pocket_does_not_take_its_callout_to_a_tube_s_other_wall():
    body = sketched("Revolution", rectangle(0, 15, 60, 5))
    sketch = circles(body, (30, 0))
    sketch.Placement.Base.z = 0
    pocket = step(body, "Pocket", Profile=sketch, Length=30)
    assert outcome(body, [(33, 0, -17)], setting(pocket, Reversed=True), [None]) == ["lost"]


def test_a_drill_s_point_goes_down_with_its_hole():
    body = block()
    hole = drilled(body, 30, Diameter=6, Depth=5)
    tip = 1.5 / math.tan(math.radians(hole.DrillPointAngle.Value / 2))
    assert outcome(body, [(31.5, 20, 15 - tip)], setting(hole, Depth=12), [(31.5, 20, 8 - tip)]) == ["followed"]


def test_a_bore_does_not_become_the_pin_that_its_curve_now_makes():
    body = block()
    sketch = circles(body, (30, 30))
    step(body, "Pocket", Profile=sketch, Length=5)
    around = Part.Circle(Vector(30, 30), Vector(0, 0, 1), 9)
    assert outcome(body, [(33, 30, 18)], lambda: sketch.addGeometry(around), [None]) == ["lost"]


def test_an_end_face_does_not_go_to_the_shoulder_that_its_line_is_dragged_to():
    body = sketched("Revolution", [(0, 0), (0, 10), (80, 10), (80, 0)])
    sketch = body.Document.Sketch
    sketch.Constraints = []

    def add_a_spigot():
        for curve, end, to in ((1, 2, (70, 10)), (2, 1, (70, 10)), (2, 2, (70, 6))):
            (getattr(sketch, "moveGeometry", None) or sketch.movePoint)(curve, end, Vector(*to), 0)
        sketch.addGeometry([Part.LineSegment(Vector(*at), Vector(80, 6)) for at in ((70, 6), (80, 0))])

    assert outcome(body, [(80, 1, 1)], add_a_spigot, [(80, 1, 1)]) != ["wrong"]


def test_walls_that_are_trimmed_short_keep_their_callouts():
    body = block()
    sketch = body.Document.Sketch
    sketch.Constraints = []

    def notch():
        sketch.addGeometry([Part.LineSegment(Vector(*at), Vector(10, 70)) for at in ((10, 0), (100, 70))])
        sketch.trim(0, Vector(90, 0))
        sketch.trim(1, Vector(100, 5))

    walls = [(5, 0, 5), (100, 75, 5)]
    assert outcome(body, walls, notch, walls) == ["followed"] * 2


def test_the_first_edit_of_a_document_that_saved_no_direction_for_its_pad_is_followed(data, tmp_path):
    doc = FreeCAD.openDocument(str(shutil.copyfile(data / "freecad" / "indexing-wheel.FCStd", tmp_path / "w.FCStd")))
    walls = [face for face in doc.Body.Shape.Faces if face.BoundBox.ZLength > 0.5][::25]
    points = [tuple(face.valueAt(*np.reshape(face.ParameterRange, (2, 2)).mean(axis=1))) for face in walls]
    assert set(outcome(doc.Body, points, setting(doc.Pad, Length=1.1), points)) == {"followed"}


def test_a_cone_s_base_does_not_become_its_top():
    body = new_document().addObject("PartDesign::Body", "Body")
    cone = primitive(body, "AdditiveCone", (0, 0, 0), Radius1=10, Radius2=0, Height=10)
    assert outcome(body, [(1, 1, 0)], setting(cone, Radius1=0, Radius2=10), [None]) == ["lost"]


def test_the_wall_of_a_steeply_tapered_hole_is_not_its_point():
    body = block()
    hole, radius = drilled(body, 30, Diameter=6, Depth=10), 3 - 5 / math.tan(math.radians(75))
    taper = setting(hole, Tapered=True, TaperedAngle=75)
    assert outcome(body, [(33, 20, 15)], taper, [(30 + radius, 20, 15)]) == ["followed"]


@pytest.mark.parametrize("inwards", [True, False])
def test_the_like_walls_of_a_shell_keep_their_callouts(inwards):
    def corners(x):
        return [(0, 0), (x + 30, 0), (x + 30, 20), (x, 20), (x, 60), (0, 60)]

    def walls(x, wall):
        return [(at - side + wall * (not inwards), y, 15) for at, y in ((x + 30, 10), (x, 40)) for side in (0, wall)]

    def change():
        redraw(body.Document.Sketch, corners(60))
        shell.Value = 3

    body = sketched("Pad", corners(30), Length=30)
    top = (body.Tip, [face_at(body, 5, 5, 30)])
    shell = step(body, "Thickness", Base=top, Value=2, Reversed=inwards, Join=1)
    assert outcome(body, walls(30, 2), change, walls(60, 3)) == ["followed"] * 4


@pytest.mark.parametrize("how", ["Refine", "Compound", "Link", "Mirroring"])
def test_holes_that_pass_each_other_behind_another_step_do_not_trade_callouts(how):
    body = block()
    sketches, doc = [circles(body, (x, 20)) for x in (30, 45)], body.Document
    for sketch in sketches:
        step(body, "Pocket", Profile=sketch, Length=30)
    part = doc.addObject("App::Link" if how == "Link" else f"Part::{how}", how)
    setattr(
        part, {"Compound": "Links", "Link": "LinkedObject"}.get(how, "Source"), [body] if how == "Compound" else body
    )
    part, z = cut_of(part) if how == "Link" else part, -9 if how == "Mirroring" else 9
    doc.recompute()

    def cross():
        for sketch, by in zip(sketches, (12, -12), strict=True):
            sketch.Placement = FreeCAD.Placement(Vector(by, 0, 20), FreeCAD.Rotation())

    found = outcome(part, [(30, 23, z), (45, 23, z)], cross, [(42, 23, z), (33, 23, z)])
    assert found == ["followed"] * 2


def test_chamfers_do_not_trade_callouts_when_their_bosses_pass_each_other():
    body = block()
    bosses = [step(body, "Pad", Profile=circles(body, (x, 30)), Length=length) for x, length in ((30, 10), (60, 20))]
    rims = [f"Edge{n}" for n, edge in enumerate(body.Tip.Shape.Edges, 1) if edge.BoundBox.ZMin > 29]
    step(body, "Chamfer", Base=(body.Tip, rims), Size=1)

    def cross():
        for boss, by in zip(bosses, (15, -40), strict=True):
            boss.Profile[0].Placement = FreeCAD.Placement(Vector(by, 0, 20), FreeCAD.Rotation())

    assert outcome(body, [(32.5, 30, 29.5)], cross, [(47.5, 30, 29.5)]) == ["followed"]


def test_a_wall_that_gets_a_draft_is_the_same_wall():
    body = block()
    pad, wall, floor = body.Tip, face_at(body, 0, 40, 10), face_at(body, 50, 40, 0)

    def tilt():
        step(body, "Draft", Base=(pad, [wall]), NeutralPlane=(pad, [floor]), Angle=5)
        (face,) = (face for face in body.Shape.Faces if 0.9 < abs(face.normalAt(0, 0).x) < 0.999)
        after[0] = tuple(face.CenterOfMass)

    after = [None, (100, 40, 10)]
    assert outcome(body, [(0, 40, 10), (100, 40, 10)], tilt, after) == ["followed"] * 2
