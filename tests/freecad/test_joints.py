"""Joints in a document: the example parts, edits, standard joints, and suggestions."""

import json
from dataclasses import replace

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.brep.joint_recognition import suggestions
from freecad_gps.check.part import ResolvedPart
from freecad_gps.document import editing, proposing
from freecad_gps.document.parts import solid_of
from freecad_gps.document.reading import read_part
from freecad_gps.errors import InputError
from freecad_gps.jobs.opening import open_part
from freecad_gps.joints.proposal import propose
from freecad_gps.model.joints import Joint, Values
from support.freecad import ASKEW, callout, drilled_body, face_at, feature, remove_feature, reopened
from support.paths import EXAMPLES, FAULTS

SCHEMES = {
    "cover": "flatness|0.02, A; Ø52 h6(E), perpendicularity|Ø0.04|A, B; 4× Ø6.6 H13, position|Ø0.1 CZ|A|B",
    "gear-seat": "Ø25 h6(E), A; perpendicularity|0.04|A",
    "camshaft": "2× Ø20 h6(E), straightness|Ø0.04 CZ, A; flatness|0.02 CZ, position|0.1 CZ|A, B; "
    "surface-profile|0.02, surface-profile|0.1|A|B",
    "sprinkler-axle": "Ø12 h6(E), Ø16 h6(E), straightness|Ø0.02 CZ, A; perpendicularity|0.04|A, B; "
    "flatness|0.01, position|0.1|A|B; Ø20 h6(E), coaxiality|Ø0.1|A; surface-profile|0.01, surface-profile|0.1|A|B",
    "gearbox-housing": "flatness|0.04, A; perpendicularity|0.04|A, B; position|0.1|A|B; "
    "2× Ø6 H7 ↧10, position|Ø0.1 CZ|A|B; 2× Ø32 H7(E), 2× Ø22 H7(E), straightness|Ø0.02 CZ, position|Ø0.1 CZ|A|B, "
    "straightness|Ø0.02 CZ, position|Ø0.1 CZ|C|A, C",
    "conveyor-roller": "2× Ø20 H7(E), straightness|Ø0.04 CZ, A; Ø50 h6(E), coaxiality|Ø0.1|A",
    "conveyor-axle": "2× Ø20 h6(E), straightness|Ø0.04 CZ, A; "
    "2× Ø14 h6(E), straightness|Ø0.04 CZ, coaxiality|Ø0.1 CZ|A",
    "conveyor-bracket": "2× Ø14 H7(E), straightness|Ø0.04 CZ, A; flatness|0.04, position|0.1|A, B; "
    "4× Ø9 H13, position|Ø0.1 CZ|A|B",
}


def run(part):
    annotated = read_part(part)
    proposal = propose(annotated.model, annotated.solid.axes)
    with editing.undo_step(part.Document, "Propose"):
        proposing.apply(annotated, proposal)
        part.Document.recompute()
    return proposal


def by_rank(part):
    model = read_part(part).model
    return "; ".join(
        ", ".join(
            getattr(c, "frame", getattr(c, "text", c.id))
            for c in (*model.sizes, *model.tolerances, *model.datums)
            if set(c.faces) <= set(rank) and c.joint == joint.id
        )
        for joint in model.joints
        for rank in joint.ranks
    )


def codes(part):
    return [finding["code"] for finding in freecad_gps.check_callouts(part)["part"]]


@pytest.mark.parametrize("name", SCHEMES)
def test_the_examples_give_their_schemes(name):
    part = open_part(EXAMPLES / "joints" / f"{name}.gps.json", "").part
    part.Placement = ASKEW
    for values in (Values(), Values("H", 20)):
        proposing.save_joints(read_part(part), replace(read_part(part).model, values=values))
        run(part)
        results = read_part(part).check()
        assert {result.verdict.value for result in results.callouts} == {"valid"} and not results.part
        assert results.whole.part.model.values == values and not run(part).changes
    assert by_rank(part) == SCHEMES[name]


def test_a_screw_that_is_named_reaches_the_holes_of_the_document():
    body = jointed_body()
    for screw, text in ((6, "3× M6-6H THRU"), (8, "3× M8-6H THRU"), (5, "3× Ø6 H13")):
        model = read_part(body).model
        joints = (replace(model.joints[0], screw=screw, projection=12),)
        proposing.save_joints(read_part(body), replace(model, joints=joints, values=Values()))
        run(body)
        model = read_part(body).model
        assert ([size.text for size in model.sizes], model.tolerances[-1].legend, codes(body)) == ([text], "", [])


def test_two_parts_of_a_document_that_both_carry_the_interference_are_doubted():
    shaft = feature(Part.makeCylinder(15, 40))
    hub = shaft.Document.addObject("Part::Feature", "Hub")
    hub.Shape = Part.makeCylinder(30, 40).cut(shaft.Shape)

    def doubted(part, clearance):
        joint = Joint("seat", ((face_at(part, 0, 15, 20),),), clearance)
        proposing.save_joints(read_part(part), replace(read_part(part).model, joints=(joint,)))
        run(part)
        return ["mate-doubtful" in codes(each) for each in (shaft, hub)]

    assert doubted(shaft, "pressed") == [False, False]
    assert doubted(hub, "pressed") == [True, True]
    assert doubted(hub, "") == [False, False]


def test_two_closed_slots_in_line_are_two():
    part = feature(Part.read(str(FAULTS / "files" / "slots.step")))
    freecad_gps.add_callouts(part, json.loads((FAULTS / "files" / "slots.gps.json").read_text("utf-8")))
    (size,) = read_part(part).check().callouts
    slots = ResolvedPart(read_part(part).model).feature(size.callout.faces, True).members
    assert not size.findings and [set(slot.faces) for slot in slots] == [{"Face8", "Face9"}, {"Face12", "Face14"}]


def test_a_flatness_in_metres_is_doubted():
    flatness, position = freecad_gps.check_callouts(FAULTS / "files" / "metre.step")["tolerances"]
    assert [finding["code"] for finding in flatness["findings"]] == ["zone-too-large"] and not position["findings"]


def jointed_body():
    body = drilled_body()
    holes = [face_at(body, x + 3, 20, 5) for x in (15, 30, 45)]
    ranks = [[face_at(body, 1, 1, 0)], [face_at(body, 1, 0, 1)], holes]
    joints = [{"id": "seat", "ranks": ranks, "clearance": "helps"}]
    freecad_gps.add_callouts(body, {"joints": joints, "proposal": {"class": "H"}, "general": "ISO 2768-mK"})
    return body


def test_joints_follow_their_faces_through_edits_and_saving(tmp_path):
    body = jointed_body()
    run(body)
    scheme = "flatness|0.1, A; perpendicularity|0.2|A, B; 3× Ø6 H13, position|Ø0.5 CZ(M)|A|B"
    assert by_rank(body) == scheme
    body = reopened(body.Document, tmp_path / "plate.FCStd").Body
    before = read_part(body).model.joints[0].ranks
    body.newObject("PartDesign::SubtractiveBox", "Notch").Placement.Base = Vector(-5, 35, 5)
    body.Document.recompute()
    (joint,) = read_part(body).model.joints
    assert before != joint.ranks and joint.clearance == "helps" and not codes(body)
    assert joint.faces == tuple(
        face_at(body, *at) for at in [(1, 1, 0), (1, 0, 1), (18, 20, 5), (33, 20, 5), (48, 20, 5)]
    )
    body.Document.Plate.Length = 120
    body.Document.recompute()
    assert codes(body) == ["proposal-stale"]
    run(body)
    assert by_rank(body) == scheme.replace("0.2", "0.3").replace("0.1", "0.2") and not codes(body)


def test_a_proposal_is_one_undo_step_and_survives_a_renamed_datum():
    body = jointed_body()
    doc, before = body.Document, len(body.Document.Objects)
    run(body)
    doc.undo()
    assert len(doc.Objects) == before and not read_part(body).model.joints[0].made
    doc.redo()
    callout(doc, "A").Letter = "S"
    annotated = read_part(body)
    halved = replace(annotated.model, values=replace(annotated.model.values, percent=50))
    assert [step.text for step in propose(halved).changes][1] == "perpendicularity|0.1|S"


def test_a_lost_face_stops_the_proposal_and_changes_nothing():
    body = jointed_body()
    run(body)
    remove_feature(body, "Hole45")
    objects = list(body.Document.Objects)
    with pytest.raises(InputError, match="“seat”: the part does not have this face"):
        run(body)
    assert body.Document.Objects == objects and "face-lost" in codes(body)
    with pytest.raises(InputError, match="given twice"):
        freecad_gps.add_callouts(drilled_body(), {"joints": [{"id": "j", "ranks": [["Face1"], ["face1"]]}]})


def test_joints_that_a_document_kept_as_text_become_objects():
    body = drilled_body()
    editing.group_of(body).Others = json.dumps({"joints": [{"id": "old", "ranks": [["Face1"]], "by": "me"}], "x": 1})
    run(body)
    assert json.loads(body.Document.GPS.Others) == {"x": 1}
    assert [(joint.id, joint.ranks, joint.others) for joint in read_part(body).model.joints] == [
        ("old", (("Face1",),), {"by": "me"})
    ]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("cover", "Bolt pattern: 4× Ø6.6"),
        ("gear-seat", "Long fit: Ø25"),
        ("cover", "Short fit: Ø52 shoulder, then Ø52 journal"),
    ],
)
def test_the_shape_suggests_the_joints_of_the_examples(name, text):
    part = open_part(EXAMPLES / "joints" / f"{name}.gps.json", "").part
    (joint,) = read_part(part).model.joints
    offered = [found.joint.ranks for found in suggestions(solid_of(part)) if found.text.startswith(text)]
    assert any(ranks == joint.ranks[: len(ranks)] and len(ranks) > 1 + ("Bolt" in text) for ranks in offered)


@pytest.mark.parametrize(
    ("size", "depth", "point", "clearance"),
    [(6.8, 12, False, "pressed"), (6.8, 12, True, "pressed"), (6.8, 20, False, "helps"), (9, 12, False, "helps")],
)
def test_blind_holes_of_a_threads_size_are_suggested_as_screwed_in(size, depth, point, clearance):
    ends = [Vector(x, 20, 20 - depth) for x in (15, 30, 45)]
    tools = [Part.makeCylinder(size / 2, depth, end) for end in ends]
    tools += [Part.makeCone(size / 2, 0, 2, end, Vector(0, 0, -1)) for end in ends if point]
    found = suggestions(solid_of(feature(Part.makeBox(60, 40, 20).cut(tools))))
    assert {each.joint.clearance for each in found if not each.joint.role} == {clearance}


def test_every_suggestion_on_real_parts_gives_a_valid_proposal(data):
    count = 0
    for name in ("DN15_Stamped_Flange", "SKxx_Linear_Rail_Shaft_Support", "T8_housing_bracket", "shaft-collar"):
        (path,) = (path for path in (data / "freecad").iterdir() if path.stem == name)
        annotated = read_part(open_part(path, "").part)
        for found in (each for each in suggestions(annotated.solid) if not each.joint.role):
            after = propose(replace(annotated.model, joints=(found.joint,)), annotated.solid.axes).model
            results = replace(annotated, model=after).check()
            assert {r.verdict.value for r in results.callouts} == {"valid"}, (name, found.text)
            open_ = {"general-missing", "screw-unnamed", "projection-unnamed"}
            tapped = {face for size in annotated.model.sizes for face in size.faces}  # a Hole's, which no joint locates
            findings = (f for f in results.part if not (f.faces and tapped.issuperset(f.faces)))
            assert {f.code.value for f in findings} <= open_, (name, found.text)
            count += 1
    assert count > 12


def test_the_keyway_must_be_long_enough_for_the_torque():
    from freecad_gps.joints.pairs import Picked, make_pair

    doc = FreeCAD.newDocument()
    shaft = feature(Part.makeCylinder(9, 60).cut(Part.makeBox(6, 9, 40, Vector(-3, 5.5, 10))), doc)
    bore = Part.makeCylinder(9, 30).fuse(Part.makeBox(6, 11.8, 30, Vector(-3, 0, 0)))
    hub = feature(Part.makeCylinder(20, 30).cut(bore).removeSplitter(), doc)
    picks = [
        Picked(ResolvedPart(read_part(part).model), solid_of(part).whole(face_at(part, *at) for at in points))
        for part, points in (
            (shaft, [(0, -9, 20), (3, 6, 20), (-3, 6, 20), (0, 5.5, 20)]),
            (hub, [(0, -9, 20), (3, 10, 20), (-3, 10, 20), (0, 11.8, 20)]),
        )
    ]
    for part, joint in zip((shaft, hub), make_pair("key", "key", picks, {"torque": 50}), strict=True):
        proposing.save_joints(read_part(part), replace(read_part(part).model, joints=(joint,)))
        run(part)
    for part in (shaft, hub):
        (finding,) = (f for f in freecad_gps.check_callouts(part)["part"] if f["level"] == "error")
        assert finding["code"] == "pair-disagrees" and f"“{hub.Label}” has only 30 mm of flank" in finding["message"]
