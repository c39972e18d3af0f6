"""Several edits, one after the other, of a plate with like holes."""

import random
from itertools import combinations

import FreeCAD
import FreeCADGui
import Part
import pytest
import Sketcher
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document import editing
from freecad_gps.gui import watch
from support.freecad import callout, entries, face_at, new_document, remove_feature

HOLES = ("Hole15", "Hole30", "Hole45")
SEEDS = 4


def sketch(body, name):
    return body.Document.getObject(f"{name}Sketch")


def wall(body, name):
    """The hole's face, or None if the plate has none."""
    at = sketch(body, name).Placement.Base
    if body.Document.getObject(name) is None or at.x > 60:
        return None
    return face_at(body, at.x, at.y + sketch(body, name).Geometry[0].Radius, 5)


def annotated():
    body = new_document().addObject("PartDesign::Body", "Body")
    body.Document.UndoMode = 1
    plate = body.newObject("PartDesign::AdditiveBox", "Plate")
    plate.Length, plate.Width, plate.Height = 60, 40, 10
    for name in HOLES:
        circle = body.newObject("Sketcher::SketchObject", f"{name}Sketch")
        circle.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 3))
        circle.addConstraint(Sketcher.Constraint("Radius", 0, 3))
        circle.Placement.Base = Vector(int(name[4:]), 20)
        pocket = body.newObject("PartDesign::Pocket", name)
        pocket.Profile, pocket.Length, pocket.Reversed = circle, 20, True
    body.Document.recompute()
    pair = [wall(body, "Hole30"), wall(body, "Hole15")]
    spec = {
        "datums": {"B": {"faces": pair, "derived": True}},
        "sizes": [{"id": name, "faces": [wall(body, name)], "text": "Ø6 H7"} for name in HOLES],
        "tolerances": [{"id": "t", "faces": pair[:1], "frame": "cylindricity|0.1"}],
        "dimensions": [{"id": "d", "faces": pair}],
    }
    freecad_gps.add_callouts(body, spec)
    return body


def move(body, name, x, y=20):
    sketch(body, name).Placement.Base = Vector(x, y)
    body.Document.recompute()


def lost(body):
    return {name for name, entry in entries(body).items() if entry["verdict"] == "unchecked"}


@pytest.mark.every_version
def test_faces_that_are_lost_in_turn_stay_apart():
    body = annotated()
    remove_feature(body, "Hole15")
    move(body, "Hole30", 200)
    move(body, "Hole30", 30)
    assert lost(body) == {"B", "d", "Hole15"}
    assert entries(body)["B"]["faces"][0] == wall(body, "Hole30")


@pytest.mark.every_version
def test_a_hole_that_moves_to_a_deleted_one_s_place_does_not_take_its_callouts():
    body = annotated()
    remove_feature(body, "Hole15")
    for x in (23, 15, 22):
        move(body, "Hole30", x)
        assert lost(body) == {"B", "d", "Hole15"}


def test_holes_that_jump_past_each_other_keep_their_callouts():
    body = annotated()
    for first, last in (((52, 6), (6, 34)), ((15, 20), (45, 20))):
        sketch(body, "Hole15").Placement.Base = Vector(*first)
        move(body, "Hole45", *last)
        assert [entries(body)[name]["faces"] for name in HOLES] == [[wall(body, name)] for name in HOLES]


def test_callouts_catch_up_with_recomputes_that_left_them_out():
    body = annotated()
    for radius in (3.5, 4, 4.5, 5):
        sketch(body, "Hole30").setDatum(0, radius)
        body.Document.recompute([body])
        watch.flush()
    body.Document.recompute()
    assert (entries(body)["Hole30"]["text"], lost(body)) == ("Ø10 H7", set())


@pytest.mark.every_version
@pytest.mark.with_3d_view
@pytest.mark.parametrize("steps", [1, 2])
def test_a_size_is_undone_though_its_recompute_was_in_no_undo_step(steps):
    body = annotated()
    doc, size = body.Document, callout(body.Document, "Hole30")
    with editing.undo_step(doc, "Thicker"):
        doc.Plate.Height = 12
        doc.recompute()
    with editing.undo_step(doc, "Wider"):
        sketch(body, "Hole30").setDatum(0, 5)
    FreeCADGui.runCommand("Std_Refresh")
    assert size.Text == "Ø10 H7"
    for _ in range(steps):
        doc.undo()
    doc.recompute()
    assert (size.Text, size.Label.removesuffix(" (Body)")) == ("Ø6 H7", "Hole30: Ø6 H7")


def test_a_label_of_the_user_s_outlasts_a_move():
    body = annotated()
    callout(body.Document, "Hole30").Label = "Dowel"
    move(body, "Hole30", 31)
    assert callout(body.Document, "Hole30").Label == "Dowel"


def test_lost_callouts_are_drawn_clear_of_each_other():
    body = annotated()
    remove_feature(body, "Hole30")
    watch.flush()
    drawn = [callout(body.Document, name).ViewObject.Proxy.drawing.placed for name in lost(body)]
    pairs = [(a, b) for a, b in combinations(drawn, 2) if a.view == b.view]
    assert pairs and not [pair for pair in pairs if pair[0].box.overlaps(pair[1].box)]


def edit_at_random(body, chance):
    """Returns whether all faces must be followed."""
    doc = body.Document
    hole = chance.choice([hole for hole in map(doc.getObject, HOLES) if hole])
    others = [sketch(body, name).Placement.Base for name in HOLES if doc.getObject(name) not in (None, hole)]
    kind = chance.choice(["nudge", "nudge", "resize", "thicken", "jump", "leave", "delete"])
    at = sketch(body, hole.Name).Placement.Base
    x, y = at.x + chance.choice([-1, 1]), at.y + chance.choice([-1, 0, 1])
    if kind in ("jump", "leave"):
        x, y = chance.choice([(15, 20), (30, 20), (45, 20), (10, 8), (50, 32)]) if kind == "jump" else (200, 20)
    if at.x > 100 and kind == "jump":  # a hole that appears in another's old place cannot be told from it
        x, y = int(hole.Name[4:]), 20
    if kind == "resize":
        sketch(body, hole.Name).setDatum(0, chance.choice([2.5, 3, 3.5]))
    elif kind == "thicken":
        doc.Plate.Height = chance.choice([10, 12])
    elif kind == "delete" and others:
        remove_feature(body, hole.Name)
    elif 5 < y < 35 and (5 < x < 55 or x > 100) and all((other - Vector(x, y)).Length > 8 for other in others):
        move(body, hole.Name, x, y)
    doc.recompute()
    return kind in ("nudge", "resize", "thicken")


@pytest.mark.every_version
def test_no_series_of_edits_takes_a_callout_to_another_hole():
    means = {"B": ("Hole30", "Hole15"), "d": ("Hole30", "Hole15"), "t": ("Hole30",)} | {name: (name,) for name in HOLES}
    for seed in range(SEEDS):
        body, chance = annotated(), random.Random(seed)
        for step in range(10):
            before, mild = lost(body), edit_at_random(body, chance)
            found, gone = entries(body), lost(body)
            assert not mild or gone <= before, (seed, step)
            for name, entry in found.items():
                right = [wall(body, hole) for hole in means[name]]
                assert name in gone or entry["faces"] == right, (seed, step, name)
        FreeCAD.closeDocument(body.Document.Name)
