"""Our QIF files say what the callouts and the plan say, in the schema's own fields."""

import json
from dataclasses import replace

import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.brep.sampling import Probed
from freecad_gps.document.reading import read_part
from freecad_gps.errors import InputError
from freecad_gps.exchange.qif.writer import write_qif
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.planning.plan import make_plan
from freecad_gps.model.callouts import Model
from freecad_gps.model.thread import parse_thread
from support.drawings import annotated
from support.drilled import drilled_plate
from support.freecad import face_at, feature, housing
from support.measuring import from_file, valid_qif
from support.paths import CHECKOUT, SPECS

FILES = CHECKOUT / "tests" / "faults" / "files"


class Exported:
    def __init__(self, part, data, folder, planned=False):
        model, solid = read_part(part).where_placed()
        self.design = Design(model)
        self.plan = make_plan(self.design, Probed(solid), solid.axes) if planned else None
        self.notes = write_qif(self.design, self.plan, folder / "a.qif")
        self.root = valid_qif(data, folder / "a.qif").getroot()
        for each in self.root.iter():
            each.tag = each.tag.rpartition("}")[2]
        self.by_id = {each.get("id"): each for each in self.root.iter()}

    def nominal(self, name):
        return self.root.find(f"*/*/*[Name='{name}']")

    def definition(self, name):
        return self.by_id[next(each.text for each in self.nominal(name) if each.tag.endswith("DefinitionId"))]

    def said(self, name):
        return leaves(self.definition(name))


def leaves(element):
    return {each.tag: each.text for each in element.iter() if not len(each)}


def on_housing(path):
    part = housing(annotated=False)
    freecad_gps.add_callouts(part, json.loads(path.read_text("utf-8")))
    return part


def test_modifiers_go_into_their_own_fields_or_are_listed_as_lost(data, tmp_path):
    part = on_housing(FILES / "modifiers-in-qif.gps.json")
    across = {
        "id": "across",
        "faces": ["Face21"],
        "derived": True,
        "frame": "position|0.1|A|D; orientation parallelism D",
    }
    freecad_gps.add_callouts(part, {"datums": {"D": {"faces": ["Face6"]}}, "tolerances": [across]})
    file = Exported(part, data, tmp_path)
    expected = {
        "s2": ("Diameter", {"StatisticalCharacteristic": "true"}),
        "step": ("Width", {"MaxValue": "36.1"}),
        "coaxM": ("Position", {"MaterialCondition": "MAXIMUM", "DiametricalZone": None}),
        "symM": ("Position", {"MaterialCondition": "MAXIMUM", "NonDiametricalZone": None}),
        "cylPer": ("Cylindricity", {"ToleranceValuePerUnit": "0.005", "UnitLength": "5"}),
        "flatPer": ("Flatness", {"ToleranceValuePerUnit": "0.01", "RectangularUnitAreaWidth": "20"}),
        "posUZ": ("SurfaceProfile", {"UnequallyDisposedZone": "0.1"}),
        "orient": ("UserDefinedAttribute", {}),  # which the checker refuses
        "across": ("Position", {"OrientationPlaneEnum": "PARALLEL"}),
        "inter": ("Straightness", {"IntersectionPlaneEnum": "PARALLEL"}),
        "flatMed": ("Flatness", {"MedianFeature": "true"}),
        "parPer": ("UserDefinedAttribute", {"WhatToMeasure": "parallelism|0.01/20|A"}),
        "runT": ("UserDefinedAttribute", {"WhatToMeasure": "total-runout|0.05(T)|B"}),
    }
    for name, (kind, fields) in expected.items():
        assert file.definition(name).tag == f"{kind}CharacteristicDefinition"
        assert fields.items() <= file.said(name).items()
    assert "ToleranceValue" not in file.said("cylPer") and file.nominal("lower") is None
    assert file.definition("upper").findtext("SecondCompositeSegmentPositionDefinition/ToleranceValue") == "0.1"
    assert [name for note in file.notes for name in (*expected, "upper") if f" {name} " in note] == [
        "upper",
        "parPer",
        "orient",
        "runT",
    ]
    (measured,) = from_file(file.design, FILES / "qif-composite.qif")
    statuses = {(c.callout.id, measured.of(c.number).status.value) for c in file.design.characteristics}
    assert {each for each in statuses if each[0] in ("upper", "lower")} == {("upper", "pass"), ("lower", "fail")}


def test_the_whole_vocabulary_is_valid_and_only_what_is_listed_becomes_text(data, tmp_path):
    file = Exported(on_housing(SPECS / "vocabulary.gps.json"), data, tmp_path)
    texts = {each.findtext("Name") for each in file.root.iter("UserDefinedAttributeCharacteristicNominal")}
    assert texts - {each.id for each in file.design.model.remarks} == {
        note.split()[3] for note in file.notes if "only as text" in note
    }
    areas = [t for datum in file.design.model.datums for t in datum.targets if t.kind != "point"]
    assert areas and len(file.root.findall(".//TargetZoneId")) == len(areas)
    limited = [t.id for t in file.design.model.tolerances if t.restriction and t.id not in texts]
    assert limited and all(file.nominal(name).find("FeatureZoneIds") is not None for name in limited)


def test_round_features_have_their_extents_and_a_step_is_a_distance(data, tmp_path):
    block = Part.makeBox(40, 40, 20).cut(Part.makeBox(10, 40, 5, Vector(30, 0, 15)))
    tools = [
        Part.makeCylinder(3, 8, Vector(10, 10, 12)),
        Part.makeCylinder(5, 20),
        Part.makeCone(2, 6, 20, Vector(15, 28)),
    ]
    part = feature(block.cut(tools).Solids[0])
    hole, corner, cone = face_at(part, 13, 10, 15), face_at(part, 3, 4, 10), face_at(part, 19, 28, 10)
    top, step = face_at(part, 25, 5, 20), face_at(part, 35, 5, 15)
    frames = {hole: "perpendicularity|Ø0.1(P)10|A", corner: "cylindricity|0.1", cone: "roundness|0.1"}
    spec = {
        "datums": {"A": {"faces": [top]}},
        "sizes": [{"id": "step", "faces": [top, step], "text": "5 ±0.1"}],
        "tolerances": [{"id": "t" + on, "faces": [on], "frame": f, "derived": on == hole} for on, f in frames.items()],
    }
    freecad_gps.add_callouts(part, spec)
    file = Exported(part, data, tmp_path)
    found = {name: leaves(file.nominal(name)) | file.said(name) for name in frames}
    assert {"AxisPoint": "10 10 20", "Direction": "0 0 -1", "Length": "8"}.items() <= found[hole].items()
    assert {"AxisPoint": "0 0 0", "DirBeg": "1 0 0", "DomainAngle": "0 90"}.items() <= found[corner].items()
    assert [float(found[cone][f"{end}EndDistance"]) for end in ("Small", "Large")] == pytest.approx([10, 30])
    assert "DirBeg" not in found[hole] | found[cone]
    ends = {file.by_id[each.text].findtext("Name") for each in file.nominal("step").find("FeatureNominalPairs")[0]}
    assert (file.nominal("step").tag, ends) == ("DistanceBetweenCharacteristicNominal", {top, step})


def ball_on_a_block():
    """The ball takes several probes, and the block's faces serve only the alignment."""
    stem = Part.makeCylinder(2, 20, Vector(15, 15, 10))
    part = feature(Part.makeBox(30, 30, 10).fuse([stem, Part.makeSphere(8, Vector(15, 15, 35))]).Solids[0])
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": [face_at(part, 15, 15, 43)], "text": "SØ16 ±0.1"}]})
    return part


@pytest.mark.parametrize("make", [ball_on_a_block, lambda: annotated("shaft")])
def test_each_step_has_the_points_of_its_operation_and_all_is_measured_before_it_is_judged(make, data, tmp_path):
    file = Exported(make(), data, tmp_path, planned=True)
    operations = [each for *_, each in file.plan.rows()]
    assert len({each.faces for each in operations}) < len(operations)
    if make is ball_on_a_block:
        assert len(file.plan.set_ups) == 1 and not all(each.numbers for each in operations)
    for step, operation in zip(file.root.iter("MeasureSpecifiedFeatures"), operations, strict=True):
        item = file.by_id[step.findtext("FeatureItemIds/Id")]
        (points,) = (file.by_id[each.text] for each in item.find("PointList"))
        assert np.array([each.text.split() for each in points.iter("Point")], float) == pytest.approx(operation.points)
        words = [file.by_id[each.text][0].text for each in step.find("WorkInstructionIds")]
        assert ("Alignment" in words) == (not operation.numbers and not operation.datums)
    for group in file.root.iter("OrderedActionGroup"):
        measured = {each.text for each in group.iterfind(".//FeatureItemIds/Id")}
        judged = [file.by_id[each.text] for each in group.iterfind(".//CharacteristicItemIds/Id")]
        assert judged and {each.text for item in judged for each in item.iterfind("FeatureItemIds/Id")} <= measured


def test_results_with_no_units_get_a_question_and_then_fail():
    part = feature(Part.read(str(FILES / "csk.step")).Solids[0])
    freecad_gps.add_callouts(part, json.loads((FILES / "csk-for-qif.gps.json").read_text("utf-8")))
    design = Design(read_part(part).where_placed()[0])
    with pytest.raises(InputError, match="--units"):
        from_file(design, FILES / "no-units.qif")
    (found,) = from_file(design, FILES / "no-units.qif", factor=1.0)
    assert {(each.status.value, each.value) for each in found.measured.values()} == {("fail", 0.15), ("fail", 88.2)}


def test_each_number_of_a_hole_is_a_characteristic_under_its_own_number(data, tmp_path):
    model, solid = drilled_plate()
    design = Design(model)
    notes = write_qif(design, make_plan(design, Probed(solid), solid.axes), tmp_path / "a.qif")
    root = valid_qif(data, tmp_path / "a.qif").getroot()
    for each in root.iter():
        each.tag = each.tag.rpartition("}")[2]
    by_id, said = {each.get("id"): each for each in root.iter()}, {}
    for item in root.find("*/CharacteristicItems"):
        nominal = by_id[item.findtext("CharacteristicNominalId")]
        fields = leaves(by_id[nominal.findtext("CharacteristicDefinitionId")])
        thread = by_id[fields["ThreadSpecificationId"]] if "ThreadSpecificationId" in fields else None
        limits = nominal.findtext("TargetValue"), fields.get("MinValue"), fields.get("MaxValue")
        kinds = [by_id[each.text].tag.partition("Feature")[0] for each in item.find("FeatureItemIds")]
        values = limits if thread is None else tuple(each.text for each in thread.iter() if not len(each))
        said[item.findtext("*/Designator")] = item.tag.partition("Char")[0], *values, kinds
    assert said.keys() == design.by_number.keys()
    expected = {
        "1.2c": ("Diameter", "4.5", "4.5", "4.7", ["Cylinder"]),
        "1.2e": ("Diameter", "8", "8", "8.09", ["Cylinder"]),
        "1.2f": ("Depth", "4.4", "4.3", "4.5", ["Cylinder", "Plane", "Plane"]),
        "2.1d": ("Depth", "14", "14", "14.5", ["Cylinder", "Cone", "Plane"]),
        "3c": ("Diameter", "6.6", None, None, ["Cylinder"]),
        "3e": ("Diameter", "13", "12.8", "13.2", ["Cone"]),
        "3f": ("Angle", "90", "89", "91", ["Cone"]),
        "4a": ("Thread", "6", "M", "6H", "true", "1", ["Cylinder"]),
        "4b": ("Depth", "12", "12", None, ["Cylinder"]),
        "5a": ("Thread", "10", "M", "EXT_5G", "EXT_6G", "0.8", ["Cylinder"]),
    }
    assert {number: said[number] for number in expected} == expected
    assert len(notes) == sum(own[0] != "Thread" and own[2:4] == (None, None) for own in said.values()) == 5


def test_every_series_and_class_of_threads_is_valid(data, tmp_path):
    model = drilled_plate()[0]
    stud = next(size for size in model.sizes if size.id == "stud")
    texts = {"M10-4c": "4c", "M10": "UNDEFINED", "3/8-16 UNC-2A": "2A", "G 1/8 A": "A", "3/8 BSW": "UNDEFINED"}
    for text, name in (texts | {"1/8 NPT": "UNDEFINED"}).items():
        faces = {n: replace(model.faces[n], radius=parse_thread(text).major / 2) for n in stud.faces}
        bare = Model(faces, sizes=(replace(stud, text=text),))
        write_qif(Design(bare), None, tmp_path / "a.qif")
        assert valid_qif(data, tmp_path / "a.qif").findtext(".//{*}ThreadToleranceClass/*") == name
