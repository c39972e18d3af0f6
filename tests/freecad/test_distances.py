"""± distances, chamfers, fillets and one-sided limits on real solids, from the checker to the measured part."""

from dataclasses import replace

import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.brep.sampling import Probed, outline_of
from freecad_gps.brep.solid import Solid
from freecad_gps.check.checker import check_model
from freecad_gps.check.revisions import changes
from freecad_gps.document import editing
from freecad_gps.document.reading import read_part
from freecad_gps.exchange.qif.writer import write_qif
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.judging import inspect_points
from freecad_gps.inspection.measured_part import PointSet
from freecad_gps.inspection.outcomes import Choices
from freecad_gps.inspection.planning.plan import make_plan
from freecad_gps.model.assembly import Component
from freecad_gps.stackup.constraints.bodies import Body
from freecad_gps.stackup.constraints.deviations import Deviations
from support.freecad import entries, feature, reopened
from support.measuring import elsewhere, valid_qif
from support.paths import SHARED
from support.spans import ON_PLATE, ON_SHAFT, PLATE, SHAFT, plate, shaft, sizes
from support.step import imported

PARTS = {"plate": (plate, PLATE, ON_PLATE), "shaft": (shaft, SHAFT, ON_SHAFT)}


def annotated(name, stated=None, **more):
    make, places, usual = PARTS[name]
    part = feature(make())
    freecad_gps.add_callouts(part, {"sizes": sizes(part, places, stated or usual)} | more)
    return part


def codes(part):
    return {name: [f["code"] for f in entry["findings"]] for name, entry in entries(part).items()}


def texts(part):
    return {size.id: size.text for size in read_part(part).model.sizes}


def test_chamfers_are_judged_against_the_model():
    stated = {
        "short": ("chamfer", "C2"),
        "long": ("chamfer", "3×45°"),
        "steep": ("chamfer", "2×30°"),
        "limit": ("chamfer", "1.5 max×45°"),
        "count": ("chamfer", "2× 2×45°"),
        "flat": ("hole", "2×45°"),
        "round": ("fillet", "R2 max"),
    }
    found = entries(annotated("plate", stated))
    assert {name: [(f["code"], f["fix"]) for f in found[name]["findings"]] for name in stated} == {
        "short": [],
        "long": [("size-nominal", "2×45°")],
        "steep": [("size-nominal", "2×45°")],
        "limit": [("size-nominal", None)],
        "count": [("size-count", "2×45°")],
        "flat": [("size-unsuitable", None)],
        "round": [("size-nominal", None)],
    }


def test_a_stack_up_leaves_out_a_distance_to_the_edge_of_a_cone():
    annotated_part = read_part(annotated("shaft", {"rim": ON_SHAFT["rim"]}))
    model = replace(annotated_part.model, touching=None, outline=None, probe=None)
    outlines = {name: outline_of(face) for name, face in annotated_part.solid.faces.items()}
    found = Deviations(Body(Component("shaft", model, outlines)))
    assert not found.faults and ["edge of a cone" in note for note in found.notes] == [True]


def test_each_stays_the_same_dimension_through_edits(tmp_path):
    part = annotated("plate")
    assert {entry["verdict"] for entry in entries(part).values()} == {"valid", "improvable"}
    part = reopened(part.Document, tmp_path / "plate.FCStd").getObject("Solid")
    part.Shape = plate(hole=16, chamfer=2.5, slot=21, fillet=3.2)
    part.Document.recompute()
    changed = {"place": "16 ±0.1", "pitch": "29 ±0.1", "length": "29 +0.2/0", "middle": "29.5 ±0.2"}
    changed |= {"edge": "97.5 ±0.3", "chamfer": "2.5±0.2×45°"}
    assert texts(part) == {name: own[1] for name, own in ON_PLATE.items()} | changed
    part.Shape = plate(hole=17, chamfer=2.5, slot=21, fillet=3.2)
    part.Document.recompute()
    assert "size-nominal" in codes(part)["wall"]  # 15 is left, though the centres are more than 16 apart

    part = annotated("shaft")
    part.Shape = shaft(flat=10.5, chamfer=1.5, fillet=1.2, bore=4.5)
    part.Document.recompute()
    assert list(texts(part).values()) == ["25.5 +0.1/-0.2", "5.5 ±0.1", "1.5×45°", "R1.2 ±0.2", "68.5 ±0.3"]


def test_the_frame_takes_the_place_of_a_distance():
    part = annotated("plate", {"place": ON_PLATE["place"]})
    (result,) = check_model(read_part(part).model).callouts
    editing.correct_part(part, result.findings[0].corrections[0])
    model = read_part(part).model
    assert (model.sizes, [t.frame for t in model.tolerances]) == ((), ["position|0.2|A"])
    assert (model.datums[0].faces + model.tolerances[0].faces, codes(part)["t1"]) == (result.callout.faces, [])


def measured(part, real, seed):
    """The plan's points, moved onto the part as it was made."""
    own = read_part(part)
    design, probed, made = Design(own.model), Probed(own.solid), Solid(real)
    plan, points = make_plan(design, probed, own.solid.axes), {}
    for *_, operation in plan.rows():
        face = own.solid.faces[operation.faces[0]]
        like = (f for f in made.faces.values() if f.surface.type is face.surface.type)
        twin = min(
            like,
            key=lambda f: np.linalg.norm(np.subtract(f.centroid, face.centroid)) + abs(f.area - face.area) / face.area,
        )
        points.setdefault(operation.faces[0], []).extend(twin.project(tuple(p)).point for p in operation.points)
    moved = elsewhere({name: np.array(each) for name, each in points.items()}, seed)
    found = inspect_points(design, "part", [PointSet(*each) for each in moved.items()], Choices(), probed)
    return {c.callout.id: found.of(c.number) for c in design.written}


@pytest.mark.parametrize(
    ("name", "made", "values", "failing"),
    [
        (
            "plate",
            {"hole": 15.06, "bore": 44.9, "chamfer": 2.25, "fillet": 3.1, "slot": 20.1},
            [15.06, 29.84, 16.84, 28.1, 45, 25, 29.95, 97.75, 2.25, 3.1],
            {"pitch", "chamfer"},
        ),
        (
            "shaft",
            {"flat": 10.85, "chamfer": 1.1, "fillet": 1.25, "bore": 4.05},
            [25.85, 5.95, 1.1, 1.25, 68.9],
            {"fillet"},
        ),
    ],
)
def test_the_plans_points_measure_each(name, made, values, failing):
    found = measured(annotated(name, general="±0.3"), PARTS[name][0](**made), 3)
    assert [found[each].value for each in PARTS[name][2]] == pytest.approx(values, abs=2e-3)
    said = {key: own.status.value for key, own in found.items()}
    assert said == {key: "fail" if key in failing else "pass" for key in said}, found


@pytest.mark.parametrize("name", PARTS)
def test_each_is_drawn_and_travels(name, tmp_path):
    part = annotated(name, general="±0.05")
    own = read_part(part)
    freecad_gps.save(part, tmp_path / "part.step")
    assert changes(own.model, imported(tmp_path / "part.step")[0]) == []
    design = Design(own.model)
    write_qif(design, None, tmp_path / "part.qif")
    if SHARED.exists():
        valid_qif(SHARED, tmp_path / "part.qif")
    assert all(size.plane for size in own.model.sizes)


def test_the_radius_of_a_groove_is_measured():
    def grooved(radius):
        return Part.makeCylinder(30, 20).cut(Part.makeTorus(16, radius, Vector(0, 0, 22)))

    part = feature(grooved(5))
    freecad_gps.add_callouts(part, {"sizes": sizes(part, {"groove": (0, 16, 17)}, {"r": ("groove", "R5 ±0.05")})})
    found = measured(part, grooved(5.1), 0)["r"]
    assert (found.status.value, found.value) == ("fail", pytest.approx(5.1, abs=2e-3))
