"""Our own STEP files: they come back whole, and their standard entities alone say what the callouts say."""

import json
import math
import re
from dataclasses import asdict

import FreeCAD
import Import
import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.brep.kernel import installed
from freecad_gps.brep.step_io import StepImport, write_step
from freecad_gps.check.revisions import changes
from freecad_gps.document import step_files
from freecad_gps.document.reading import read_part
from freecad_gps.exchange.step.geometry import Coordinates
from freecad_gps.exchange.step.part21 import StepFile
from freecad_gps.model.callouts import Remark
from freecad_gps.model.faces import Surface
from freecad_gps.model.frame_text import parse_frame
from support.drawings import OWN, annotated
from support.examples import callouts_of
from support.freecad import ASKEW, drilled_body, entries, face_at, feature, housing, new_document, remove_feature
from support.paths import CHECKOUT, EXAMPLES, SPECS
from support.step import by_id, edited, imported, imported_text, judged, nist, places

FAULTS = CHECKOUT / "tests" / "faults" / "files"


def rounded(value):
    if isinstance(value, dict):
        return {key: rounded(inner) for key, inner in value.items() if key not in ("face", "overhangs")}
    if isinstance(value, list | tuple):
        return [rounded(inner) for inner in value]
    return round(value, 3) + 0.0 if isinstance(value, float) else value


def essence(model, solid):
    callouts = [rounded(asdict(c)) | {"faces": places(solid, solid.whole(c.faces))} for c in model.callouts]
    views = [rounded(asdict(view)) for view in model.views]
    return *callouts, *views, model.standard, model.inches, model.lettering, model.exact_from_model


def assert_same(one, other):
    for a, b in zip(essence(*one), essence(*other), strict=True):
        assert a == b


def vocabulary():
    part = housing(annotated=False)
    freecad_gps.add_callouts(part, json.loads((SPECS / "vocabulary.gps.json").read_text("utf-8")))
    return part


def without_extras(path):
    return path.read_text().replace("freecad-gps callout", "unknown")


@pytest.mark.parametrize("name", [*OWN, "vocabulary"])
@pytest.mark.wide("flange", "shaft")
def test_a_document_comes_back_the_same_wherever_its_part_is(name, tmp_path):
    part = vocabulary() if name == "vocabulary" else annotated(name, callouts=callouts_of)
    part.Placement = ASKEW
    step_files.export(part, tmp_path / "a.step")
    (back,), findings = step_files.add_all(new_document(), StepImport(tmp_path / "a.step", installed()), "Back")
    assert not findings
    assert_same(read_part(back).where_placed(), read_part(part).where_placed())
    assert [entry["verdict"] for entry in entries(back).values()] == [
        entry["verdict"] for entry in entries(part).values()
    ]


def meaning(model, solid):
    def says(callout):
        text = getattr(callout, "frame", "") and str(parse_frame(callout.frame))
        targets = [(t.kind, rounded(t.size), rounded(t.point), t.movable) for t in getattr(callout, "targets", ())]
        faces = [] if "all over" in text else places(solid, solid.whole(callout.faces))
        return str(
            (
                type(callout).__name__,
                text or re.sub(r"^\d+× ", "", getattr(callout, "text", "")),
                getattr(callout, "derived", ""),
                targets,
                faces,
            )
        )

    return {says(c): c.id for c in model.callouts if not (c.unread or isinstance(c, Remark))}


@pytest.mark.parametrize("name", ["ctc_01", "ctc_05", "ftc_06", "ftc_10"])
@pytest.mark.every_version
@pytest.mark.wide("ftc_10")
def test_nists_parts_come_back_the_same_and_also_from_the_standard_entities_alone(name, data, tmp_path):
    model, solid, _ = nist(name)
    write_step(model, solid, name, tmp_path / "a.stp")
    assert_same(imported(tmp_path / "a.stp")[:2], (model, solid))
    assert meaning(*imported_text(without_extras(tmp_path / "a.stp"))[:2]).keys() == meaning(model, solid).keys()


def test_the_user_is_told_of_just_what_the_standard_entities_do_not_say(tmp_path):
    part = vocabulary()
    notes = step_files.export(part, tmp_path / "a.step")
    model, solid = read_part(part).where_placed()
    plain = meaning(*imported_text(without_extras(tmp_path / "a.step"))[:2])
    lost = {name for says, name in meaning(model, solid).items() if says not in plain}
    lost |= {tolerance.id for tolerance in model.tolerances if tolerance.restriction}
    lost -= {t.id for t in model.tolerances if "(A)" in t.frame}  # which comes back as on its axis
    assert lost and {re.match(r"Other programs \w+ (\w+)", note)[1] for note in notes[:-1]} == lost
    assert notes[-1].endswith("Open CASCADE miss them. t2: UZ; t4: the value per unit.")


def with_callouts(name, solid):
    part = feature(Part.read(str(solid)).Solids[0])
    freecad_gps.add_callouts(part, json.loads((FAULTS / f"{name}.gps.json").read_text("utf-8")))
    return part


def test_a_median_plane_and_its_walls_are_written_apart_and_no_word_passes_for_another(tmp_path):
    notes = step_files.export(with_callouts("modifiers-in-step", EXAMPLES / "block.step"), tmp_path / "a.step")
    text = (tmp_path / "a.step").read_text()
    file = StepFile(text)
    targets = {each.text(0): file.kind(each.ref(3)) for each in file.all("PERPENDICULARITY_TOLERANCE")}
    assert targets == {"median": "CENTRE_OF_SYMMETRY", "walls": "COMPOSITE_GROUP_SHAPE_ASPECT"}
    assert "CIRCLE_A" not in text and "UNITED_FEATURE" not in text
    plain = [(t.frame, t.derived) for t in imported_text(without_extras(tmp_path / "a.step"))[0].tolerances]
    assert plain[:2] == [("parallelism|Ø0.2|A", True), ("flatness|0.05 CZ", False)]
    assert notes == [
        "Other programs read UF as flatness|0.05 CZ; its picture shows the rest.",
        "Other programs may take walls to be on an axis or a median plane.",
    ]


def test_a_projected_zone_starts_at_a_plane_and_one_on_the_other_side_is_doubted(tmp_path):
    step_files.export(with_callouts("modifiers-in-qif", EXAMPLES / "housing.step"), tmp_path / "a.step")
    text = without_extras(tmp_path / "a.step")
    file = StepFile(text)
    (end,) = (each.ref(2) for each in file.all("PROJECTED_ZONE_DEFINITION"))
    (face,) = (each.ref(4) for each in file.all("GEOMETRIC_ITEM_SPECIFIC_USAGE") if each.ref(2) == end)
    planes = {n: Coordinates(file, 1, 1, np.eye(4)[:3]).surface(n) for n in file.numbers("ADVANCED_FACE")}
    assert (planes[face].type, planes[face].direction, planes[face].point[2]) == (Surface.PLANE, (0, 0, -1), 0)
    top = next(n for n, own in planes.items() if own.type is Surface.PLANE and own.direction[2] * own.point[2] == 12)
    turned = re.sub(rf"(USAGE\('','',#{int(end)},#\d+,#)\d+", rf"\g<1>{top}", text)
    doubts = [[t.assumed for t in imported_text(each)[0].tolerances if "(P)" in t.frame] for each in (text, turned)]
    assert doubts[0] == [""] and "past the other end" in doubts[1][0]


def test_a_datum_on_one_face_of_a_split_surface_comes_back_unchanged(tmp_path):
    part = with_callouts("split", FAULTS / "split.step")
    step_files.export(part, tmp_path / "a.step")
    before, after = read_part(part).where_placed()[0], imported(tmp_path / "a.step")[0]
    assert len(before.datums[0].faces) < len(after.datums[0].faces) and changes(before, after) == []


@pytest.mark.parametrize("also_the_solids", [False, True])
def test_an_angle_unit_that_a_frame_does_not_use_does_not_cost_it(also_the_solids):
    text = (FAULTS / "angle-unit.step").read_text()
    model = imported_text(text.replace(".RADIAN.", ".METRE.") if also_the_solids else text)[0]
    assert [(t.frame.partition("|")[0], t.unread) for t in model.tolerances if "position" in t.frame or t.unread] == [
        ("position", "")
    ]


def test_every_callout_has_a_picture_on_its_plane(tmp_path):
    part = annotated("flange")
    step_files.export(part, tmp_path / "a.step")
    file = StepFile((tmp_path / "a.step").read_text())
    assert len(file.numbers("DRAUGHTING_CALLOUT")) == len(read_part(part).objects)
    for plane in file.all("ANNOTATION_PLANE"):
        axes = file.values(file.values(plane.ref(2)).ref(1))
        origin, normal = (Vector(*file.values(axes.ref(index)).numbers(1)) for index in (1, 2))
        lists = [file.values(n).numbers(2) for n in file.closure(plane.refs(3)) if file.kind(n) == "COORDINATES_LIST"]
        points = [Vector(*flat[at : at + 3]) for flat in lists for at in range(0, len(flat), 3)]
        assert len(points) > 10 and max(abs((point - origin).dot(normal)) for point in points) < 1e-3
    file.closure(file)  # which refuses a reference that dangles


def test_a_picture_reaches_a_face_that_its_plane_misses(tmp_path):
    pads = [Part.makeBox(20, 20, 10, Vector(x, y, 10)) for x, y in ((0, 0), (60, 50))]
    part = feature(Part.makeBox(80, 70, 10).fuse(pads).removeSplitter().Solids[0])
    faces = [face_at(part, 10, 10, 20), face_at(part, 70, 60, 20)]
    frame = {"id": "t", "faces": faces, "frame": "flatness|0.1 CZ", "plane": [0, -1, 0]}
    freecad_gps.add_callouts(part, {"tolerances": [frame]})
    step_files.export(part, tmp_path / "a.step")
    lists = [values.numbers(2) for values in StepFile((tmp_path / "a.step").read_text()).all("COORDINATES_LIST")]
    points = [Vector(*flat[at : at + 3]) for flat in lists for at in range(0, len(flat), 3)]
    assert all(any(part.Shape.getElement(face).isInside(p, 1e-3, True) for p in points) for face in faces)


def test_an_edit_in_another_program_counts(tmp_path):
    step_files.export(housing(), tmp_path / "a.step")
    text = edited((tmp_path / "a.step").read_text(), "=FLATNESS_TOLERANCE", "=CYLINDRICITY_TOLERANCE")
    wrong = [entry["frame"] for entry in judged(imported_text(text)[0]).values() if entry["verdict"] == "error"]
    assert wrong == ["cylindricity|0.02"]


def test_users_text_stays_text(tmp_path):
    words = "Größe 'a');\n#1=X('\\X2\\ /* 🔧 ISO 1101 Y14.5"
    part = housing()
    part.Label = "it's #5; ASME Y14.5"
    spec = {
        "notes": [{"id": "n'1", "text": words}],
        "datums": {"A": {"faces": ["Face5"], "legend": words, "comment": words}},
    }
    freecad_gps.add_callouts(part, spec)
    step_files.export(part, tmp_path / "a.step")
    model = imported(tmp_path / "a.step")[0]
    assert (by_id(model, "n'1").text, by_id(model, "A").legend, by_id(model, "A").comment) == (words,) * 3
    assert model.standard == "ISO" and imported_text(without_extras(tmp_path / "a.step"))[0].remarks[0].text == words


def test_unfinished_and_lost_callouts_are_kept_but_state_nothing(tmp_path):
    body = drilled_body()
    hole, top = face_at(body, 33, 20, 5), face_at(body, 5, 5, 10)
    frames = {"lost": (hole, "cylindricity|0.1"), "draft": (top, "flatness|"), "orphan": (top, "parallelism|0.1|Z")}
    freecad_gps.add_callouts(
        body, {"tolerances": [{"id": i, "faces": [on], "frame": f} for i, (on, f) in frames.items()]}
    )
    remove_feature(body, "Hole30")
    assert (
        len(step_files.export(body, tmp_path / "a.step")) == 3
        and "_TOLERANCE(" not in (tmp_path / "a.step").read_text()
    )
    back = judged(imported(tmp_path / "a.step")[0])
    assert {i: (e["frame"], e["verdict"], len(e["faces"])) for i, e in back.items()} == {
        "lost": ("cylindricity|0.1", "unchecked", 0),
        "draft": ("flatness|", "unchecked", 1),
        "orphan": ("parallelism|0.1|Z", "error", 1),
    }


def test_what_would_break_the_schema_is_not_written(tmp_path):
    frames = [
        "parallelism|0.1",
        "circular-runout|0.1(F)",
        "flatness|0.1|A",
        "flatness|-0.1",
        "position|0.1(P)|A",
        "position|0.1|A|A",
        "position|0.1|A|B|A-B|B-A",
        "surface-profile|0.1|A-B; all around",
    ]
    part = feature(Part.makeBox(10, 20, 30))
    spec = {
        "datums": {"A": {"faces": ["Face1"]}, "B": {"faces": ["Face3"]}},
        "sizes": [{"id": "s", "faces": ["Face1", "Face2"], "text": "10 -0.1/+0.1"}],
        "tolerances": [{"id": f"t{n}", "faces": ["Face6"], "frame": frame} for n, frame in enumerate(frames)],
    }
    freecad_gps.add_callouts(part, spec)
    assert len(step_files.export(part, tmp_path / "a.step")) == len(frames) + 1
    file = StepFile((tmp_path / "a.step").read_text())
    assert {kind for kind in file.kinds if kind.endswith("_TOLERANCE")} == {
        "GEOMETRIC_TOLERANCE",
        "SURFACE_PROFILE_TOLERANCE",
    }
    assert not file.numbers("ALL_AROUND_SHAPE_ASPECT")
    assert [cell.get(1) for cell in file.all("DATUM_REFERENCE_COMPARTMENT", "DATUM_REFERENCE_ELEMENT")] == [None] * 3
    assert [tolerance.frame for tolerance in imported(tmp_path / "a.step")[0].tolerances] == frames


def test_an_angle_gives_way_to_the_one_beside_it_only_if_it_does_not_fit(tmp_path):
    cases = {
        "91°/89.5°": ("91°/89.5°", False),
        "89.5° +1.5°/0°": ("89.5° +1.5°/0°", False),
        "89.9°/89.6°": ("90.4°/90.1°", False),
        "89.75° +0.1°/0°": ("90.25° 0°/-0.1°", False),
        "269.5° +0.5°/0°": ("90.5° 0°/-0.5°", False),
        "89.75° ±1°": ("89.75° ±1°", True),
    }
    corners = [Vector(0, 0, 0), Vector(20, 0, 0), Vector(-20 * math.tan(math.radians(0.25)), 20, 0)]
    part = feature(Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 0, 10)))
    sizes = [{"id": f"s{n}", "faces": ["Face1", "Face3"], "text": text} for n, text in enumerate(cases)]
    freecad_gps.add_callouts(part, {"sizes": sizes})
    step_files.export(part, tmp_path / "a.step")
    read = imported_text(without_extras(tmp_path / "a.step"))[0].sizes
    assert [(size.text, bool(size.assumed)) for size in read] == list(cases.values())


def test_a_part_of_several_solids(tmp_path):
    twin = Part.makeCylinder(3, 8)
    part = feature(Part.makeCompound([twin, twin.translated(Vector(20, 0, 0))]))
    freecad_gps.add_callouts(part, {"tolerances": [{"id": "t", "faces": ["Face4"], "frame": "cylindricity|0.1"}]})
    step_files.export(part, tmp_path / "a.step")
    model, solid, _ = imported(tmp_path / "a.step")
    assert places(solid, model.tolerances[0].faces)[0][:3] == (20, 0, 4)


def assembly(path, toleranced):
    """A pin, and two plates that are turned and moved. Flatness is added to the first plane of each named product."""
    doc = new_document()
    top = doc.addObject("App::Part", "Top")
    for name, shape in (("Pin", Part.makeCylinder(3, 8)), ("Plate", Part.makeBox(10, 20, 3))):
        top.addObject(feature(shape, doc))
        top.Group[-1].Label = name
    top.Group[1].Placement = ASKEW
    again = doc.addObject("App::Link", "Again")
    again.LinkedObject, again.Placement = top.Group[1], FreeCAD.Placement(Vector(0, 50, 0), FreeCAD.Rotation())
    top.addObject(again)
    doc.recompute()
    Import.export([top], str(path))
    file, lines = StepFile(path.read_text()), []
    for link in file.all("SHAPE_DEFINITION_REPRESENTATION"):
        shape, representation = link.ref(0), link.ref(1)
        names = [file.values(n).text(1) for n in file.closure([shape]) if file.kind(n) == "PRODUCT"]
        faces = [n for n in file.closure([representation]) if file.kind(n) == "ADVANCED_FACE"]
        if faces and names[0] in toleranced:
            n, unit = 90000 + 10 * len(lines), file.numbers("LENGTH_UNIT")[0]
            face = next(face for face in faces if file.kind(file.values(face).ref(2)) == "PLANE")
            lines.append(
                f"#{n}=SHAPE_ASPECT('','',#{shape},.T.);"
                f"#{n + 1}=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#{n},#{representation},#{face});"
                f"#{n + 2}=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#{unit});"
                f"#{n + 3}=FLATNESS_TOLERANCE('','',#{n + 2},#{n});"
            )
    head, _, tail = path.read_text().rpartition("ENDSEC;")
    path.write_text(head + "".join(lines) + "ENDSEC;" + tail)
    return path


def test_an_assemblys_callouts_go_on_their_own_parts(tmp_path):
    parts, _ = step_files.add_all(
        new_document(), StepImport(assembly(tmp_path / "a.step", {"Pin", "Plate"}), installed()), "a"
    )
    found = {part.Label: read_part(part).where_placed() for part in parts}
    assert len(parts) == 3 and [len(model.tolerances) for model, _ in found.values()] == [1, 1, 0]
    model, solid = found["Plate"]
    assert solid.faces[model.tolerances[0].faces[0]].centroid == pytest.approx(tuple(ASKEW.multVec(Vector(0, 10, 1.5))))
    finding = freecad_gps.check_callouts(tmp_path / "a.step")["part"][0]
    assert finding["code"] == "not-read" and "Solid1 (Pin), Solid2 (Plate)" in finding["message"]


def test_an_assembly_with_one_toleranced_part_is_checked_whole(tmp_path):
    model, solid, _ = imported(assembly(tmp_path / "a.step", {"Plate"}))
    assert len(solid.faces) == 15
    assert solid.faces[model.tolerances[0].faces[0]].centroid == pytest.approx(tuple(ASKEW.multVec(Vector(0, 10, 1.5))))
