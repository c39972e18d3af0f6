"""Faces that are gone, or merged, for a while."""

import pytest
from FreeCAD import Placement, Rotation, Vector

import freecad_gps
from support.freecad import entries, face_at, remove_feature, reopened
from support.outcomes import outcome
from support.sketching import block, circles, rectangle, row, setting, sketched, step

pytestmark = pytest.mark.every_version
LANDS = [(20, 40, 20), (70, 40, 20)]


def in_turn(body, *changes):
    def run():
        for change in changes:
            body.Document.openTransaction("Edit")
            change()
            body.Document.recompute()
            body.Document.commitTransaction()

    return run


def slotted(body=None, x=40):
    return sketched("Pocket", rectangle(x, -5, 10, 90), body or block(), 20, Length=4)


def holes():
    body = block()
    pocket = step(body, "Pocket", Profile=circles(body, (20, 20)), Length=5)
    pattern = row(body, pocket)
    in_turn(body, setting(pattern, Length=30, Occurrences=3))()
    return body, pocket, pattern


def walls(*places):
    return [(x, 23, 18) for x in places]


def test_copies_that_move_while_the_tip_is_back_keep_their_callouts():
    body, pocket, pattern = holes()
    change = in_turn(body, setting(body, Tip=pocket), setting(pattern, Length=60), setting(body, Tip=pattern))
    assert outcome(body, walls(35, 50), change, walls(50, 80)) == ["followed"] * 2


@pytest.mark.parametrize(("length", "verdict"), [(30, "valid"), (60, "unchecked")])
def test_in_a_reopened_document_a_face_comes_back_only_if_its_like_are_as_they_were(length, verdict, tmp_path):
    body, pocket, pattern = holes()
    frame = {"id": "t", "faces": [face_at(body, 50, 23, 18)], "frame": "cylindricity|0.1"}
    freecad_gps.add_callouts(body, {"tolerances": [frame]})
    in_turn(body, setting(body, Tip=pocket), setting(pattern, Length=length))()
    body = reopened(body.Document, tmp_path / "back.FCStd").Body
    in_turn(body, setting(body, Tip=body.Document.LinearPattern))()
    assert entries(body)["t"]["verdict"] == verdict


def test_faces_that_a_later_step_parts_keep_their_callouts_when_one_is_put_before_it():
    body = slotted()
    slot, drill = body.Tip, lambda: step(body, "Pocket", Profile=circles(body, (10, 10)), Length=30)
    change = in_turn(body, setting(body, Tip=slot.BaseFeature), drill, setting(body, Tip=slot))
    points = [*LANDS, (45, 40, 16)]
    assert outcome(body, points, change, points) == ["followed"] * 3


def test_a_callout_on_two_faces_that_merge_gets_both_back():
    body = slotted()
    slot, frame = body.Tip, {"id": "t", "faces": [face_at(body, *at) for at in LANDS], "frame": "flatness|0.1 CZ"}
    freecad_gps.add_callouts(body, {"tolerances": [frame]})
    in_turn(body, setting(body, Tip=slot.BaseFeature), setting(body, Tip=slot))()
    assert sorted(entries(body)["t"]["faces"]) == sorted(face_at(body, *at) for at in LANDS)


def test_a_merged_face_that_another_step_cuts_in_two_is_lost():
    body = slotted()
    change = in_turn(body, lambda: remove_feature(body, "Pocket"), lambda: slotted(body, 55))
    assert outcome(body, LANDS, change, [None, None]) == ["lost"] * 2


def test_a_value_that_is_typed_digit_by_digit_loses_nothing():
    body = slotted()
    change = in_turn(body, *(setting(body.Document.Pad, Length=length) for length in (1, 19)))
    after = [(20, 40, 19), (70, 40, 19), (40, 40, 18)]
    assert outcome(body, [*LANDS, (40, 40, 18)], change, after) == ["followed"] * 3


def test_an_edit_right_after_many_undos_is_compared_with_the_shape_that_they_left():
    body = block()
    sketch = circles(body, (20, 20), (50, 20))
    step(body, "Pocket", Profile=sketch, Length=5)

    def change():
        in_turn(body, *(setting(sketch, Placement=Placement(Vector(0, y, 20), Rotation())) for y in (5, 9, 13, 17)))()
        for _ in range(4):
            body.Document.undo()
        sketch.Placement.Base.x = 30

    assert outcome(body, walls(20, 50), change, walls(50, 80)) == ["followed"] * 2
