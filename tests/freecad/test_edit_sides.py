"""Steps that go to another side of the part, become another kind of feature, or are drawn anew."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from support.freecad import new_document
from support.outcomes import outcome
from support.sketching import block, circles, drilled, primitive, rectangle, setting, sketched, step


def duct():
    """Its walls lie below 4 and above 16."""
    body = block()
    primitive(body, "SubtractiveBox", (-1, 5, 4), Length=102, Width=70, Height=12)
    return body


def moved(sketch, x=0, y=0, z=0):
    return setting(sketch, Placement=Placement(Vector(x, y, z), Rotation()))


def test_a_window_that_goes_to_the_opposite_wall_is_another_window():
    body = sketched("Pocket", rectangle(30, 30, 20, 10), duct(), 10, Length=30)
    points = [(30, 35, 2), (40, 30, 2), (5, 10, 0)]
    found = outcome(body, points, setting(body.Tip, Reversed=True), [None, None, points[2]])
    assert found == ["lost", "lost", "followed"]


@pytest.mark.parametrize(("along", "thicker"), [(50, 0), (0, 1), (50, 1)])
def test_it_is_another_window_though_it_also_slides_or_the_walls_change(along, thicker):
    body = sketched("Pocket", rectangle(10, 30, 20, 10), duct(), 10, Length=30)

    def change():
        moved(body.Tip.Profile[0], x=along, z=10)()
        body.Tip.Reversed = True
        setting(body.Document.SubtractiveBox, Height=12 - 2 * thicker)()
        moved(body.Document.SubtractiveBox, -1, 5, 4 + thicker)()

    assert outcome(body, [(10, 35, 2), (20, 30, 2)], change, [None] * 2) == ["lost"] * 2


def test_a_window_that_goes_round_the_corner_is_another_window():
    body = sketched("Pocket", rectangle(30, -3, 20, 6), duct(), 10, Length=50)
    sketch = body.Tip.Profile[0]
    sketch.Placement.Base = Vector(0, 40, 10)
    body.Document.recompute()
    turn = setting(sketch, Placement=Placement(Vector(0, 40, 10), Rotation(Vector(1, 0, 0), -90)))
    assert outcome(body, [(30, 40, 2), (40, 37, 2)], turn, [None] * 2) == ["lost"] * 2


@pytest.mark.parametrize(
    ("angle", "along", "wanted"),
    [(45, 0, "followed"), (90, 0, "followed"), (120, 50, "followed"), (180, 0, "lost"), (180, 70, "lost")],
)
def test_a_hole_goes_round_a_tube_but_not_to_its_far_wall(angle, along, wanted):
    body = new_document().addObject("PartDesign::Body", "Body")
    primitive(body, "AdditiveCylinder", (0, 0, 0), Radius=20, Height=120)
    primitive(body, "SubtractiveCylinder", (0, 0, 0), Radius=17, Height=120)
    drill = circles(body, (0, 0))
    drill.Placement = Placement(Vector(0, 0, 30), Rotation(Vector(1, 0, 0), 90))
    step(body, "Pocket", Profile=drill, Length=40)
    motion, point = Placement(Vector(0, 0, along), Rotation(Vector(0, 0, 1), angle)), Vector(0, 18.5, 33)
    change = setting(drill, Placement=motion * drill.Placement)
    assert outcome(body, [tuple(point)], change, [tuple(motion.multVec(point))]) == [wanted]


def test_a_window_that_goes_far_along_its_wall_is_the_same_window():
    body = sketched("Pocket", rectangle(10, 10, 20, 10), duct(), 10, Length=30)
    change = moved(body.Tip.Profile[0], 50, 40, 10)
    assert outcome(body, [(10, 15, 2), (20, 10, 2)], change, [(60, 55, 2), (70, 50, 2)]) == ["followed"] * 2


def test_a_counterbore_that_is_flipped_to_the_underside_is_another_one():
    body = block()
    step(body, "Pocket", Profile=circles(body, (30, 20)), Length=30)
    rim = circles(body)
    rim.addGeometry(Part.Circle(Vector(30, 20), Vector(0, 0, 1), 6))
    step(body, "Pocket", Profile=rim, Length=5)
    flip = setting(rim, Placement=Placement(Vector(0, 40, 0), Rotation(Vector(1, 0, 0), 180)))
    found = outcome(body, [(34.5, 20, 15), (36, 20, 18), (33, 20, 10)], flip, [None, None, (33, 20, 10)])
    assert found == ["lost", "lost", "followed"]


@pytest.mark.parametrize("depth", [5, 12])
def test_the_seat_of_a_hole_that_is_flipped_is_another_seat(depth):
    body = block()
    hole = drilled(body, 30, Diameter=6, HoleCutType="Counterbore", HoleCutDiameter=12, HoleCutDepth=depth)
    flip = setting(hole.Profile[0], Placement=Placement(Vector(30, 20, 0), Rotation(Vector(1, 0, 0), 180)))
    assert outcome(body, [(34.5, 20, 20 - depth), (36, 20, 18)], flip, [None] * 2) == ["lost"] * 2


@pytest.mark.parametrize("kind", ["Pad", "Pocket"])
@pytest.mark.parametrize(("length", "along", "plate"), [(4, 0, 20), (14, 0, 20), (4, 40, 20), (4, 0, 23)])
def test_a_boss_or_a_pocket_that_goes_to_the_underside_is_another_one(kind, length, along, plate):
    body = sketched(kind, rectangle(30, 30, 20, 10), block(), 20, Length=length)
    way = 1 if kind == "Pad" else -1

    def flip():
        moved(body.Tip.Profile[0], x=along)()
        body.Tip.Reversed, body.Document.Pad.Length = True, plate

    assert outcome(body, [(30, 35, 20 + 2 * way), (40, 35, 20 + length * way)], flip, [None] * 2) == ["lost"] * 2


def test_a_boss_that_rises_with_the_face_under_it_is_the_same_boss():
    body = sketched("Pad", rectangle(30, 30, 20, 10), block(), 20, Length=4)

    def thicken():
        body.Document.Pad.Length = 50
        moved(body.Tip.Profile[0], z=50)()

    assert outcome(body, [(30, 35, 22), (40, 35, 24)], thicken, [(30, 35, 52), (40, 35, 54)]) == ["followed"] * 2


def test_a_pocket_that_goes_up_a_step_is_the_same_pocket():
    stepped = sketched("Pad", rectangle(60, 0, 40, 80), block(), 20, Length=15)
    body = sketched("Pocket", rectangle(10, 30, 20, 10), stepped, 20, Length=4)
    change = moved(body.Tip.Profile[0], x=60, z=35)
    assert outcome(body, [(10, 35, 18), (20, 35, 16)], change, [(70, 35, 33), (80, 35, 31)]) == ["followed"] * 2


def test_a_plate_keeps_its_callouts_when_a_step_goes_from_one_edge_to_the_other():
    body = sketched("Pocket", rectangle(-10, -10, 30, 100), block(), 20, Length=8)
    points = [(50, 40, 20), (50, 0, 5), (50, 40, 0)]
    assert outcome(body, points, moved(body.Tip.Profile[0], x=90, z=20), points) == ["followed"] * 3


def test_a_hole_that_a_new_step_opens_to_the_edge_is_no_hole_any_more():
    body = block()
    step(body, "Pocket", Profile=circles(body, (20, 20)), Length=30)
    found = outcome(
        body, [(23, 20, 10)], lambda: sketched("Pocket", rectangle(-1, 17, 21, 6), body, 20, Length=30), [None]
    )
    assert found == ["lost"]


def redrawn_hole(*curves):
    body = block()
    sketch = circles(body, (20, 20))
    step(body, "Pocket", Profile=sketch, Length=30)

    def change():
        sketch.addGeometry(list(curves))
        sketch.delGeometry(0)

    return body, change


def arc(x, start, end):
    return Part.ArcOfCircle(Part.Circle(Vector(x, 20), Vector(0, 0, 1), 3), math.radians(start), math.radians(end))


@pytest.mark.parametrize("angle", [0, 180])
def test_a_hole_that_is_redrawn_as_a_slot_is_not_one_end_of_it(angle):
    other = 30 if angle else 10
    sides = (Part.LineSegment(Vector(20, y), Vector(other, y)) for y in (17, 23))
    body, change = redrawn_hole(arc(20, angle - 90, angle + 90), arc(other, angle + 90, angle + 270), *sides)
    assert outcome(body, [(20, 23, 10)], change, [None]) == ["lost"]


def test_a_hole_that_is_redrawn_with_a_flat_is_the_same_hole():
    rest = arc(20, 40, 320)
    body, change = redrawn_hole(rest, Part.LineSegment(rest.EndPoint, rest.StartPoint))
    assert outcome(body, [(17, 20, 10)], change, [(17, 20, 10)]) == ["followed"]


def test_a_fillet_that_stays_as_it_is_keeps_its_callout_when_the_profile_is_drawn_anew():
    body = block()
    sketch, pad = body.Tip.Profile[0], body.Tip

    def upright():
        edges = enumerate(pad.Shape.Edges, 1)
        return pad, [f"Edge{n}" for n, edge in edges if (edge.CenterOfMass - Vector(0, 0, 10)).Length < 1e-6]

    def change():
        corners = [Vector(*corner) for corner in rectangle(0, 0, 110, 80)]
        sketch.deleteAllGeometry()
        sketch.addGeometry([Part.LineSegment(corners[n - 1], corners[n]) for n in range(4)])
        pad.recompute(True)
        fillet.Base = upright()

    fillet, offset = step(body, "Fillet", Base=upright(), Radius=5), 5 - 5 * math.sqrt(0.5)
    assert outcome(body, [(offset, offset, 10)], change, [(offset, offset, 10)]) == ["followed"]


def test_a_face_that_is_drawn_anew_and_shorter_follows_the_next_edit_too():
    body = block()
    sketch = body.Tip.Profile[0]

    def change():
        corners = [Vector(*corner) for corner in rectangle(0, 0, 90, 80)]
        sketch.deleteAllGeometry()
        sketch.addGeometry([Part.LineSegment(corners[n - 1], corners[n]) for n in range(4)])
        body.Document.recompute()
        moved(sketch, y=5)()

    assert outcome(body, [(40, 0, 10)], change, [(40, 5, 10)]) == ["followed"]
