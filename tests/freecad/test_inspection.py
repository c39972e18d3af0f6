"""Inspection with a solid: plans, points that name no face, numbers in documents, and saved results."""

from dataclasses import replace

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.brep.sampling import Probed
from freecad_gps.document import editing
from freecad_gps.document.measured import put_measured, saved_parts
from freecad_gps.document.reading import read_part
from freecad_gps.errors import InputError
from freecad_gps.exchange.measurements import inspect, read_measurements
from freecad_gps.exchange.qif.writer import write_qif
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.judging import inspect_points
from freecad_gps.inspection.measured_part import PointSet
from freecad_gps.inspection.outcomes import Choices, Status
from freecad_gps.inspection.planning.plan import make_plan
from support.drawings import annotated
from support.freecad import ASKEW, callout, face_at, feature, housing, reopened
from support.measuring import elsewhere, from_file, valid_qif
from support.paths import CHECKOUT, EXAMPLES
from support.step import imported, nist_path

POINTS = EXAMPLES / "measured" / "housing.csv"


def subject(part):
    model, solid = read_part(part).where_placed()
    return Design(model), solid


def planned(design, solid):
    plan = make_plan(design, Probed(solid), solid.axes)
    return plan, [operation for *_, operation in plan.rows()]


def unnamed(design, solid, points, seed, **choices):
    sets = [PointSet("", elsewhere({"": points}, seed)[""])]
    return inspect_points(design, "scan", sets, Choices(**choices), Probed(solid))


@pytest.mark.parametrize("name", ["housing", "block"])
def test_a_plan_takes_datums_first_keeps_clear_of_edges_and_is_enough_to_judge_by(data, tmp_path, name):
    part = annotated(name)
    part.Placement = ASKEW
    design, solid = subject(part)
    plan, operations = planned(design, solid)
    for set_up in plan.set_ups:
        datums = [bool(each.datums) for _, run in set_up.runs for each in run]
        assert datums == sorted(datums, reverse=True)
    assert operations[0].datums == ("A",)
    for each in operations:
        face = part.Shape.getElement(each.faces[0])
        borders = Part.Compound([edge for edge in face.Edges if not edge.isSeam(face)])
        for point, normal in zip(each.points[::3], each.normals[::3], strict=True):
            assert Part.Vertex(*point).distToShape(face)[0] < 1e-6
            assert Part.Vertex(*point).distToShape(borders)[0] > 0.3
            assert (face.normalAt(*face.Surface.parameter(Vector(*point))) - Vector(*normal)).Length < 1e-6
    sets = [PointSet(each.faces[0], each.points + each.normals, 1.0) for each in operations]
    found = inspect_points(design, "perfect", sets, Choices(), Probed(solid))
    assert {found.of(c.number).status for c in design.characteristics if c.kind != "note"} == {Status.PASS}
    write_qif(design, plan, tmp_path / "a.qif")
    root = valid_qif(data, tmp_path / "a.qif")
    assert len(root.findall(".//{*}MeasureSpecifiedFeatures")) == len(operations)
    assert len(root.findall(".//{*}MeasurePoint")) >= 12 * len({each.faces for each in operations})


def test_what_no_stylus_reaches_is_named():
    plan, _ = planned(*subject(annotated("flange")))
    assert plan.notes == (
        "Number 5: no straight stylus reaches Face31.",
        "Number 6: no straight stylus reaches Face29.",
        "These set-ups do not reach the dimensions 104.",
        "Number 23: these set-ups do not reach Face29, Face31, Face33.",
    )


def test_a_suppliers_part_with_targets_is_planned_and_found_from_bare_points(data, tmp_path):
    model, solid, _ = imported(nist_path("ctc_05"))
    plan, operations = planned(design := Design(model), solid)
    found = unnamed(design, solid, np.vstack([each.points for each in operations]), 3)
    assert [found.of(c.number).value for c in design.characteristics if c.frame] == pytest.approx([0] * 10, abs=1e-4)
    write_qif(design, plan, tmp_path / "a.qif")
    assert len(valid_qif(data, tmp_path / "a.qif").findall(".//{*}DatumTarget")) == 2


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.wide("0")
def test_points_without_names_give_the_same_results(seed):
    design, solid = subject(housing())
    (named,) = inspect(design, [read_measurements(POINTS, design)], Choices(), Probed(solid))
    points = np.loadtxt(POINTS, delimiter=",", skiprows=1, usecols=(1, 2, 3))
    found = unnamed(design, solid, np.vstack([points, points[:2] + 400]), seed)
    assert [note.partition(" (")[0] for note in found.notes] == [
        "Points that lie off the part, and are left out: 2. They are at"
    ]
    for number, each in named.measured.items():
        assert (found.of(number).value, found.of(number).status) == (pytest.approx(each.value, abs=1e-4), each.status)
    if not seed:
        with pytest.raises(InputError, match="Check their unit"):
            unnamed(design, solid, points / 25.4, 0)


def test_a_face_with_bare_points_far_off_it_cannot_pass():
    design, solid = subject(housing())
    points = np.vstack([each.points for each in planned(design, solid)[1]])
    points[np.flatnonzero(points[:, 2] > 35.99)[:3], 2] += 3
    found = unnamed(design, solid, points, 0)
    assert [number for number, each in found.measured.items() if each.status is not Status.PASS] == ["11", "12"]


def test_a_freeform_face():
    top = Part.BSplineCurve()
    top.interpolate([Vector(0, 0, 10), Vector(15, 0, 14), Vector(30, 0, 9), Vector(50, 0, 13)])
    base = Part.makePolygon([Vector(50, 0, 13), Vector(50, 0, 0), Vector(), Vector(0, 0, 10)])
    part = feature(Part.Face(Part.Wire([top.toShape(), *base.Edges])).extrude(Vector(0, 30, 0)))
    wave, datums = face_at(part, 15, 5, 14), {"A": (9, 9, 0), "B": (9, 0, 3), "C": (0, 9, 3)}
    frames = [
        {"id": f"t{n}", "faces": [wave], "frame": f"surface-profile|0.2{tail}"}
        for n, tail in enumerate(("|A|B|C", " OZ|A|B|C"))
    ]
    spec = {"datums": {x: {"faces": [face_at(part, *at)]} for x, at in datums.items()}, "tolerances": frames}
    freecad_gps.add_callouts(part, spec)
    design, solid = subject(part)
    points = {o.faces[0]: o.points + 0.03 * o.normals * (o.faces == (wave,)) for o in planned(design, solid)[1]}
    sets = [PointSet(name, each) for name, each in elsewhere(points, 4).items()]
    found = inspect_points(design, "a", sets, Choices(), Probed(solid))
    assert (found.of("1").value, found.of("2").value) == pytest.approx((0.06, 0), abs=1e-4)


def numbers(part):
    return {each.callout.id: each.callout.number for each in subject(part)[0].characteristics}


def test_numbers_stay_through_edits_undo_and_saving(tmp_path):
    part = housing()
    doc, before, name = part.Document, numbers(part), part.Name
    last = next(c for c in read_part(part).model.callouts if c.id == "t7")
    with editing.undo_step(doc, "edit"):
        for gone in ("s2", "t7"):
            doc.removeObject(callout(doc, gone).Name)
        callout(doc, "t1").Frame = "flatness|0.03"
        editing.put_all(part, [(replace(last, id="t8", number=None), None)])
    after = {key: number for key, number in before.items() if key not in ("s2", "t7")} | {"t8": 13}
    assert numbers(part) == after
    doc.undo()
    assert numbers(part) == before
    doc.redo()
    assert numbers(reopened(doc, tmp_path / "a.FCStd").getObject(name)) == after


def test_results_are_saved_and_go_stale_with_their_callout(tmp_path):
    part = housing()
    design, name = subject(part)[0], part.Name
    (found,) = from_file(design, POINTS, uncertainty=0.001)
    put_measured(part, design, found)
    part = reopened(part.Document, tmp_path / "a.FCStd").getObject(name)
    assert list(saved_parts(part, subject(part)[0]).values()) == [found]
    callout(part.Document, "t4").Frame = "coaxiality|Ø0.05|A|B"
    (again,) = saved_parts(part, subject(part)[0]).values()
    assert [number for number in found.measured if again.of(number) != found.of(number)] == ["9"]
    assert again.of("9").status is Status.UNDETERMINED


def test_a_tick_overrules_no_saved_failure(tmp_path):
    part = feature(Part.makeCylinder(5, 20))
    textures = [{"id": f"r{n}", "faces": [f"Face{n}"], "text": "Ra 1.6"} for n in (1, 2, 3)]
    freecad_gps.add_callouts(part, {"textures": textures})
    design = subject(part)[0]
    put_measured(part, design, *from_file(design, tmp_path / "a.csv", "number,measured\n1,2.5\n"))
    put_measured(part, design, *from_file(design, tmp_path / "a.csv", "number,measured\n2,1.2\n"), ticked=["1", "3"])
    (found,) = saved_parts(part, design).values()
    assert [found.of(number).status for number in "123"] == [Status.FAIL, Status.PASS, Status.PASS]


def test_a_saved_document_keeps_its_measured_parts():
    doc = FreeCAD.openDocument(str(CHECKOUT / "tests" / "saved" / "measured-format-1.FCStd"))
    part = callout(doc, "t4").Faces[0]
    (found,) = saved_parts(part, subject(part)[0]).values()
    assert (found.of("9").value, found.of("9").status) == (pytest.approx(0.03, abs=0.001), Status.FAIL)


def test_a_saved_pass_is_stale_once_the_general_tolerance_gives_other_limits(tmp_path):
    part = feature(Part.makeCylinder(5, 20))
    freecad_gps.add_callouts(part, {"general": "±0.2", "sizes": [{"id": "s", "faces": ["Face1"], "text": "Ø10"}]})
    design = subject(part)[0]
    number = next(each.number for each in design.characteristics if each.size)
    put_measured(part, design, *from_file(design, tmp_path / "a.csv", f"number,measured\n{number},10.15\n"))

    def status():
        (found,) = saved_parts(part, subject(part)[0]).values()
        return found.of(number).status

    assert status() is Status.PASS
    callout(part.Document, "general").Text = "±0.1"
    assert status() is Status.UNDETERMINED
