"""Faces that are gone, or merged, for a while."""

import pytest
from FreeCAD import Placement, Rotation, Vector

import freecad_gps
from support.freecad import entries, face_at, remove_feature, reopened
from support.outcomes import outcome
from support.sketching import block, circles, primitive, rectangle, row, setting, sketched, step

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
    slot, drill = body.Tip, lambda: step(body, "Pocket", Profile=circles(body, (10, 10), (80, 10)), Length=8)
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


@pytest.mark.parametrize("refined", [False, True])
@pytest.mark.parametrize("reopen", [False, True])
def test_a_floor_that_passes_the_level_of_another_does_not_leave_its_callout_there(refined, reopen, tmp_path):
    body = sketched("Pocket", rectangle(10, 10, 60, 40), block(), 20, Length=5, Refine=refined)
    sketched("Pocket", rectangle(50, 20, 40, 20), body, 20, Length=7, Refine=refined)
    size = {"id": "s", "faces": [face_at(body, 60, 30, 13), face_at(body, 1, 1, 0)], "text": "13 ±0.1"}
    freecad_gps.add_callouts(body, {"sizes": [size]})
    in_turn(body, setting(body.Tip, Length=5))()
    body = reopened(body.Document, tmp_path / "level.FCStd").Body if reopen else body
    in_turn(body, setting(body.Tip, Length=4))()
    found = entries(body)["s"]
    assert (found["verdict"] == "unchecked") if reopen else ((found["text"], found["verdict"]) == ("16 ±0.1", "valid"))


@pytest.mark.parametrize("refined", [False, True])
def test_the_floors_of_copies_that_overlap_for_a_while_keep_their_callouts(refined):
    body = block()
    pattern = row(body, step(body, "Pocket", Profile=circles(body, (20, 20)), Length=5))
    in_turn(body, setting(pattern, Length=30, Occurrences=3, Refine=refined))()
    change = in_turn(body, *(setting(pattern, Length=length) for length in (0.6, 6, 60)))
    before, after = ([(20 + n * pitch, 20, 15) for n in range(3)] for pitch in (15, 30))
    assert outcome(body, before, change, after) == ["followed"] * 3


def test_a_group_s_nominal_follows_members_that_change_one_after_the_other():
    body = block()
    drills = [primitive(body, "SubtractiveCylinder", (x, 20, 0), Radius=3, Height=30) for x in (20, 50)]
    size = {"id": "s", "faces": [face_at(body, *at) for at in walls(20, 50)], "text": "2× Ø6 H7"}
    freecad_gps.add_callouts(body, {"sizes": [size]})
    in_turn(body, *(setting(drill, Radius=4) for drill in drills))()
    assert entries(body)["s"]["text"] == "2× Ø8 H7"


@pytest.mark.parametrize(("count", "length", "last"), [(2, 15, "lost"), (4, 45, "followed")])
def test_a_row_s_count_and_length_may_be_set_one_after_the_other(count, length, last):
    body, _, pattern = holes()
    change = in_turn(body, setting(pattern, Occurrences=count), setting(pattern, Length=length))
    after = walls(35, 50) if last == "followed" else [*walls(35), None]
    assert outcome(body, walls(35, 50), change, after) == ["followed", last]


def test_callouts_stay_on_a_stretched_row_when_holes_are_added_between():
    body, _, pattern = holes()
    change = in_turn(body, setting(pattern, Length=60), setting(pattern, Occurrences=5))
    assert outcome(body, walls(35, 50), change, walls(50, 80)) == ["followed"] * 2


def test_a_copy_that_got_another_number_does_not_leave_its_callout_to_one_that_comes_to_its_place():
    body, _, pattern = holes()
    change = in_turn(body, setting(pattern, Occurrences=5), setting(pattern, Length=40))
    assert outcome(body, walls(50), change, walls(60)) != ["wrong"]


def test_the_land_before_a_dropped_slot_does_not_pass_its_callout_to_the_next():
    body = slotted(x=10)
    pattern = row(body, body.Tip)
    in_turn(body, setting(pattern, Occurrences=4, Length=60))()
    change = in_turn(body, setting(pattern, Occurrences=3), setting(pattern, Length=40))
    assert "wrong" not in outcome(body, [(65, 40, 20)], change, [(65, 40, 20)])


def test_a_land_that_is_gone_does_not_pass_its_callout_to_the_one_that_returns():
    body = slotted()
    sketch = body.Tip.Profile[0]
    moves = (setting(sketch, Placement=Placement(Vector(x, 0, 20), Rotation())) for x in (-42, 52))
    assert outcome(body, LANDS[1:], in_turn(body, *moves), [None]) == ["lost"]


@pytest.mark.parametrize("together", [False, True])
def test_a_hole_in_a_tube_s_other_wall_stays_lost_when_it_is_shifted(together):
    body = sketched("Revolution", rectangle(0, 15, 60, 5))
    sketch = circles(body, (30, 0))
    sketch.Placement.Base.z = 0
    changes = (
        setting(step(body, "Pocket", Profile=sketch, Length=30), Reversed=True),
        setting(sketch, Placement=Placement(Vector(3, 0), Rotation())),
    )
    change = (lambda: [each() for each in changes]) if together else in_turn(body, *changes)
    assert outcome(body, [(33, 0, -17)], change, [None]) == ["lost"]


def test_a_chamfer_that_goes_to_another_edge_between_the_same_faces_stays_lost():
    def edge(y):
        edges = enumerate(flat.Shape.Edges, 1)
        return flat, [next(f"Edge{n}" for n, each in edges if (each.CenterOfMass - Vector(30, y, 16)).Length < 1e-6)]

    body = sketched("Revolution", rectangle(0, 0, 60, 20))
    flat = sketched("Pocket", rectangle(-5, -25, 70, 50), body, 20, Length=4).Tip
    chamfer = step(body, "Chamfer", Base=edge(12), Size=1)
    point = tuple(min(body.Shape.Faces, key=lambda face: face.Area).CenterOfMass)
    change = in_turn(body, setting(chamfer, Base=edge(-12)), setting(flat, Length=5))
    assert outcome(body, [point], change, [None]) == ["lost"]


def test_a_dropped_copy_s_callout_is_not_taken_by_another_that_comes_to_its_place():
    body, _, pattern = holes()
    change = in_turn(body, setting(pattern, Occurrences=2, Length=15), setting(pattern, Length=30))
    assert outcome(body, walls(35, 50), change, [*walls(50), None]) == ["followed", "lost"]


def test_a_merged_top_whose_step_is_deleted_after_reopening_is_lost(tmp_path):
    body = sketched("Pad", rectangle(0, 0, 30, 80), block(), 20, Length=10, Refine=True)
    name = sketched("Pad", rectangle(30, 0, 40, 80), body, 20, Length=5, Refine=True).Tip.Name
    frame = {"id": "t", "faces": [face_at(body, 35, 5, 25)], "frame": "flatness|0.1"}
    freecad_gps.add_callouts(body, {"tolerances": [frame]})
    in_turn(body, setting(body.Tip, Length=10))()
    body = reopened(body.Document, tmp_path / "level.FCStd").Body
    in_turn(body, lambda: remove_feature(body, name))()
    assert entries(body)["t"]["verdict"] == "unchecked"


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
