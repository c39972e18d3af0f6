"""Steps that go to another side of the part, or become another kind of feature."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from support.outcomes import outcome
from support.sketching import block, circles, primitive, rectangle, setting, sketched, step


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


@pytest.mark.parametrize("kind", ["Pad", "Pocket"])
def test_a_boss_or_a_pocket_that_goes_to_the_underside_is_another_one(kind):
    body = sketched(kind, rectangle(30, 30, 20, 10), block(), 20, Length=4)
    way = 1 if kind == "Pad" else -1

    def flip():
        moved(body.Tip.Profile[0])()
        body.Tip.Reversed = True

    assert outcome(body, [(30, 35, 20 + 2 * way), (40, 35, 20 + 4 * way)], flip, [None] * 2) == ["lost"] * 2


def test_a_boss_that_rises_with_the_face_under_it_is_the_same_boss():
    body = sketched("Pad", rectangle(30, 30, 20, 10), block(), 20, Length=4)

    def thicken():
        body.Document.Pad.Length = 50
        moved(body.Tip.Profile[0], z=50)()

    assert outcome(body, [(30, 35, 22), (40, 35, 24)], thicken, [(30, 35, 52), (40, 35, 54)]) == ["followed"] * 2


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
