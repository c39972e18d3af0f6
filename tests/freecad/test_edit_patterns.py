"""Edits of patterns, whose copies come from no sketch curve."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.outcomes import outcome
from support.sketching import (
    block,
    circles,
    rectangle,
    row,
    setting,
    sketched,
    step,
)

pytestmark = pytest.mark.every_version


def test_the_copy_of_another_original_takes_no_callout():
    body = block()
    one, other = (step(body, "Pocket", Profile=circles(body, at), Length=30) for at in ((10, 12), (20, 30)))
    assert outcome(body, [(57, 12, 6)], setting(row(body, one), Originals=[other]), [None]) == ["lost"]


def drilled_once(at):
    body = sketched("Pad", rectangle(-70, -70, 140, 140), Length=20)
    return body, step(body, "Pocket", Profile=circles(body, at), Length=30)


@pytest.mark.parametrize(("count", "old", "new"), [(3, 60, 120), (3, 120, 60), (6, 180, 300)])
def test_a_polar_pattern_s_new_angle_sends_no_callout_to_another_copy(count, old, new):
    def walls(angle):
        turns = (math.radians(angle * n / (count - 1)) for n in range(count))
        return [(53 * math.cos(turn), 53 * math.sin(turn), 9) for turn in turns]

    body, hole = drilled_once((50, 0))
    axis = (body.Origin.OriginFeatures[2], [""])
    pattern = step(body, "PolarPattern", Originals=[hole], Axis=axis, Occurrences=count, Angle=old)
    # A callout may stay where a hole still is.
    after = [
        a if any(math.dist(a, c) < 1e-6 for c in walls(new)) else b for a, b in zip(walls(old), walls(new), strict=True)
    ]
    assert "wrong" not in outcome(body, walls(old), setting(pattern, Angle=new), after)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (({"Reversed": True}, {}), ["followed", "lost", "lost"]),
        (({"Occurrences": 2, "Length": 20}, {"Occurrences": 3, "Length": 40}), ["followed", "followed", "lost"]),
    ],
)
def test_in_a_grid_that_is_rearranged_holes_that_stay_keep_their_callouts(changes, expected):
    body, hole = drilled_once((0, 0))
    rows = [body.Document.addObject("PartDesign::LinearPattern", "Row") for _ in range(2)]
    for each, axis, count in zip(rows, body.Origin.OriginFeatures, (3, 2), strict=False):
        setting(each, Direction=(axis, [""]), Occurrences=count, Length=20 * (count - 1))()
    step(body, "MultiTransform", Originals=[hole], Transformations=rows)
    walls = [(x + 3, 20, 9) for x in (0, 20, 40)]
    after = [wall if result == "followed" else None for wall, result in zip(walls, expected, strict=True)]

    def rearrange():
        for each, values in zip(rows, changes, strict=True):
            setting(each, **values)()

    assert outcome(body, walls, rearrange, after) == expected


@pytest.mark.parametrize(("by", "expected"), [(3, "followed"), (20, "lost")])
def test_a_mirrored_floor_does_not_take_the_callout_of_one_that_it_slides_onto(by, expected):
    body = sketched("Pad", rectangle(-80, 0, 160, 60), Length=20)
    sketch = circles(body, (20, 30), (42, 30))
    sketch.Geometry = [Part.Circle(circle.Center, Vector(0, 0, 1), 9) for circle in sketch.Geometry]
    pocket = step(body, "Pocket", Profile=sketch, Length=5)
    step(body, "Mirrored", Originals=[pocket], MirrorPlane=(body.Origin.OriginFeatures[5], [""]))
    slide = setting(sketch, Placement=FreeCAD.Placement(Vector(by, 0, 20), FreeCAD.Rotation()))
    assert outcome(body, [(-42, 30, 15)], slide, [(-42 - by, 30, 15)]) == [expected]


def test_a_copy_s_callout_does_not_stop_at_the_copy_that_it_passes():
    body, one = drilled_once((10, 8))
    other = step(body, "Pocket", Profile=circles(body, (22, 8)), Length=30)
    rows = [body.Document.addObject("PartDesign::LinearPattern", "Row") for _ in range(2)]
    for each, axis, length in zip(rows, body.Origin.OriginFeatures, (-60, 16), strict=False):
        setting(each, Direction=(axis, [""]), Occurrences=2, Length=abs(length), Reversed=length < 0)()
    step(body, "MultiTransform", Originals=[one, other], Transformations=rows)
    move = setting(one.Profile[0], Placement=FreeCAD.Placement(Vector(27, 0, 20), FreeCAD.Rotation()))
    found = outcome(body, [(13, 24, 9), (25, 24, 9)], move, [(40, 24, 9), (25, 24, 9)])
    assert "wrong" not in found
