"""Callouts as document objects."""

import json
import subprocess
import zipfile

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document import editing, naming, old_addon
from freecad_gps.document.parts import choose_part, final_solids
from freecad_gps.document.reading import read_part
from freecad_gps.errors import InputError
from freecad_gps.gui.drawing.exporting import show_page
from freecad_gps.model.writing import to_data
from freecad_gps.util.find_freecad import freecad_command
from support.freecad import (
    ASKEW,
    callout,
    drilled_body,
    entries,
    face_at,
    feature,
    housing,
    remove_feature,
    reopened,
    spin,
)
from support.paths import CHECKOUT, SPECS


def plate():
    body = drilled_body()
    top, hole = face_at(body, 5, 5, 10), face_at(body, 30, 23, 5)
    spec = {
        "datums": {
            "A": {
                "faces": [face_at(body, 5, 5, 0)],
                "targets": [{"point": p} for p in ([5, 5, 0], [55, 5, 0], [30, 35, 0])],
            },
            "B": {"faces": [face_at(body, 0, 5, 5)]},
        },
        "sizes": [
            {"id": "bore", "faces": [hole], "text": "Ø6 H7"},
            {"id": "thick", "faces": [top, face_at(body, 5, 5, 0)], "text": "10 ±0.1"},
        ],
        "tolerances": [
            {"id": "top", "faces": [top], "frame": "parallelism|0.1|A"},
            {"id": "hole", "faces": [hole], "derived": True, "frame": "position|Ø0.1|A|B"},
        ],
    }
    freecad_gps.add_callouts(body, spec)
    return body


def verdicts(part):
    return {entry["verdict"] for entry in entries(part).values()}


@pytest.mark.every_version
def test_callouts_save_and_reopen(tmp_path):
    body = plate()
    before = read_part(body).model.callouts
    doc = reopened(body.Document, tmp_path / "plate.FCStd")
    assert read_part(doc.Body).model.callouts == before
    assert verdicts(doc.Body) == {"valid"}


def test_annotating_is_one_undo_step():
    body = plate()
    doc, before = body.Document, entries(body)
    doc.undo()
    assert not [obj for obj in doc.Objects if obj.Name.startswith("GPS")]
    doc.redo()
    assert entries(body) == before


def test_a_spec_that_does_not_fit_changes_nothing():
    part = housing(annotated=False)
    with pytest.raises(ValueError, match="Face99"):
        freecad_gps.add_callouts(part, {"datums": {"A": {"faces": ["Face1"]}, "B": {"faces": ["Face99"]}}})
    assert part.Document.Objects == [part]


def test_a_part_is_judged_the_same_wherever_it_is_placed_and_exported_where_it_is():
    body = plate()
    before = entries(body)
    container = body.Document.addObject("App::Part", "Container")
    container.addObject(body)
    container.Placement = body.Placement = ASKEW
    body.Document.recompute()
    assert entries(body) == before
    assert not [obj.Name for obj in body.Document.Objects if "Invalid" in obj.State]
    exported = json.loads(json.dumps(to_data(read_part(body).for_file())))
    assert exported["datums"]["A"]["targets"][0]["point"] == pytest.approx(
        tuple((ASKEW * ASKEW).multVec(Vector(5, 5, 0)))
    )
    freecad_gps.add_callouts(body, exported)
    assert entries(body) == before


@pytest.mark.parametrize(("prop", "typed"), [("Letter", "k"), ("Label", "K"), ("Label", "Datum K")])
def test_renaming_a_datum_updates_every_frame_and_can_be_undone(prop, typed):
    body = plate()
    doc, datum, before = body.Document, callout(body.Document, "A"), entries(body)
    with editing.undo_step(doc, "Rename"):
        setattr(datum, prop, typed)
    assert [entries(body)[name]["frame"] for name in ("top", "hole")] == ["parallelism|0.1|K", "position|Ø0.1|K|B"]
    assert (datum.Label, datum.Targets[1].Label) == ("Datum K", "Target K2")
    doc.undo()
    assert (entries(body), datum.Letter) == (before, "A")
    doc.redo()
    assert entries(body)["top"]["frame"] == "parallelism|0.1|K"


@pytest.mark.parametrize("typed", ["B", "1|", "I"])
def test_a_taken_or_bad_letter_is_refused(typed):
    body = plate()
    datum, before = callout(body.Document, "A"), entries(body)
    datum.Letter = typed
    assert (datum.Letter, entries(body)) == ("A", before)


def test_deleting_a_datum_flags_its_frames_and_its_letter_is_not_given_out_again():
    body = plate()
    editing.remove(callout(body.Document, "A"))
    assert [f["code"] for f in entries(body)["top"]["findings"]] == ["datum-undefined"]
    assert naming.free_letter(body) == "C"


def test_callouts_follow_changed_dimensions_and_sizes_take_the_new_nominal():
    body = plate()
    doc = body.Document
    with editing.undo_step(doc, "Edit"):
        doc.Plate.Height, doc.Hole30.Radius = 25, 4
        doc.recompute()
    found = entries(body)
    assert (found["bore"]["text"], found["thick"]["text"], verdicts(body)) == ("Ø8 H7", "25 ±0.1", {"valid"})
    assert (found["top"]["faces"], found["hole"]["faces"]) == ([face_at(body, 5, 5, 25)], [face_at(body, 30, 24, 5)])
    doc.undo()
    doc.recompute()
    assert (entries(body)["bore"]["text"], verdicts(body)) == ("Ø6 H7", {"valid"})


@pytest.mark.every_version
def test_callouts_follow_the_first_edit_after_reopening(tmp_path):
    doc = reopened(plate().Document, tmp_path / "plate.FCStd")
    doc.Plate.Height = 14
    doc.recompute()
    assert (entries(doc.Body)["thick"]["text"], verdicts(doc.Body)) == ("14 ±0.1", {"valid"})


def test_a_renumbered_face_is_followed():
    body = plate()
    before = entries(body)["hole"]["faces"]
    remove_feature(body, "Hole15")
    assert before != entries(body)["hole"]["faces"] == [face_at(body, 30, 23, 5)]


@pytest.mark.every_version
def test_a_deleted_hole_is_flagged_and_its_callout_does_not_move_to_a_like_one():
    body = plate()
    remove_feature(body, "Hole30")
    assert [f["code"] for f in entries(body)["hole"]["findings"]] == ["face-lost"]
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Another")
    hole.Radius, hole.Height, hole.Placement.Base = 3, 100, Vector(30, 8, -5)
    body.Document.recompute()
    assert (entries(body)["hole"]["verdict"], entries(body)["top"]["verdict"]) == ("unchecked", "valid")


def test_holes_shifted_by_their_pitch_do_not_swap_callouts():
    body = plate()
    doc = body.Document
    doc.Hole15.Placement.Base, doc.Hole30.Placement.Base = Vector(30, 20, -5), Vector(38, 20, -5)
    doc.Plate.touch()
    for _ in range(2):
        doc.recompute()
        assert entries(body)["hole"]["faces"] == [face_at(body, 38, 23, 5)]


@pytest.mark.parametrize(("x", "verdict"), [(12, "valid"), (50, "unchecked")])
def test_on_a_solid_with_no_history_a_hole_far_away_is_not_taken_for_the_old_one(x, verdict):
    def drilled(at):
        return Part.makeBox(60, 40, 10).cut(Part.makeCylinder(3, 10, Vector(at, 20, 0)))

    part = feature(drilled(10))
    frame = {"id": "hole", "faces": [face_at(part, 10, 23, 5)], "frame": "cylindricity|0.1"}
    freecad_gps.add_callouts(part, {"tolerances": [frame]})
    part.Shape = drilled(x)
    part.Document.recompute()
    assert entries(part)["hole"]["verdict"] == verdict


def test_callouts_on_a_solid_that_is_then_cut_are_reported():
    body = plate()
    doc = body.Document
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = body, doc.addObject("Part::Box", "Box")
    doc.recompute()
    assert [f["code"] for f in freecad_gps.check_callouts(body)["part"]][:2] == ["part-superseded", "datum-untied"]


@pytest.mark.every_version
def test_a_copied_part_takes_its_callouts_along():
    body = plate()
    doc, before = body.Document, entries(body)
    doc.copyObject(doc.GPS, True)
    doc.recompute()
    assert entries(doc.Body001) == entries(body) == before
    assert [obj.Label for obj in doc.Objects if obj.Label.startswith("bore")] == [
        "bore: Ø6 H7",
        f"bore: Ø6 H7 ({doc.Body001.Label})",
    ]


@pytest.mark.every_version
def test_a_document_saved_without_the_add_on_gets_its_callouts_back(tmp_path):
    body = plate()
    before, path, script = entries(body), tmp_path / "plate.FCStd", tmp_path / "resave.py"
    body.Document.saveAs(str(path))
    FreeCAD.closeDocument(body.Document.Name)
    script.write_text(f"import os, FreeCAD\nFreeCAD.openDocument({str(path)!r}).save()\nos._exit(0)\n")
    command, environment = freecad_command(script, tmp_path, gui=False)
    subprocess.run(command, env=environment, cwd=tmp_path, check=True, capture_output=True)
    assert b"freecad_gps" not in zipfile.ZipFile(path).read("Document.xml")
    doc = FreeCAD.openDocument(str(path))
    spin()
    assert entries(doc.Body) == before
    assert callout(doc, "top").ViewObject.Proxy.drawing.placed
    doc.Plate.Height = 14
    doc.recompute()
    assert callout(doc, "thick").Text == "14 ±0.1"


def test_annotating_and_drawing_never_rebuild_the_part(data):
    """From 1.0, FreeCAD wants to recompute this old file, and would make three faces of its nineteen."""
    part = choose_part(FreeCAD.openDocument(str(data / "freecad" / "DN15_Stamped_Flange.FCStd")))
    shape = part.Shape
    freecad_gps.add_callouts(part, {"datums": {"A": {"faces": ["Face1"]}}})
    show_page(freecad_gps.make_drawing(part, callouts_only=True))
    assert part.Shape.isPartner(shape)


def test_annotations_of_the_old_add_on_are_converted_once(data):
    doc = FreeCAD.openDocument(str(data / "freecad-gdt" / "Base.FCStd"))
    assert old_addon.convert(doc).left == []
    found = [(e.get("frame") or e.get("text") or e["id"], e["faces"]) for e in entries(doc.Body).values()]
    assert ("B", ["Face5"]) in found and ("Ø8 +0.5/-1", ["Face7"]) in found
    assert ("cylindricity|Ø0.172(M)|A|B", ["Face8", "Face9"]) in found
    assert (len(found), old_addon.convert(doc).made) == (9, [])


def test_the_conversion_finds_faces_of_earlier_steps_and_lists_what_it_leaves(data):
    doc = FreeCAD.openDocument(str(data / "freecad-gdt" / "Plaque.FCStd"))
    doc.Annotation2.faces = []
    assert [line.partition(":")[0] for line in old_addon.convert(doc).left] == [doc.Annotation2.Label]
    (name,) = entries(doc.Body)["A"]["faces"]
    assert doc.Body.Shape.getElement(name).normalAt(0, 0).isEqual(doc.Chamfer.Shape.Face3.normalAt(0, 0), 1e-9)


def test_each_part_has_its_own_datums():
    one = housing()
    other = feature(Part.makeBox(9, 9, 9), one.Document)
    assert naming.free_letter(other) == "A"
    freecad_gps.add_callouts(
        other,
        {
            "datums": {"A": {"faces": ["Face1"]}},
            "tolerances": [{"id": "t1", "faces": ["Face2"], "frame": "parallelism|1|B"}],
        },
    )
    assert (entries(other)["t1"]["verdict"], verdicts(one)) == ("error", {"valid"})
    assert set(entries(other)) == {"A", "t1"}
    with pytest.raises(InputError, match=r"several parts.*Solid, Solid001"):
        choose_part(one.Document)


def test_the_final_solid_is_not_one_that_another_is_made_from():
    body = drilled_body()
    doc = body.Document
    box, cut, sized = (doc.addObject(f"Part::{kind}", kind) for kind in ("Box", "Cut", "Cylinder"))
    cut.Base, cut.Tool = body, box
    sized.setExpression("Height", "Cut.Placement.Base.x + 5 mm")
    doc.recompute()
    assert final_solids(doc) == [cut, sized]


def test_a_callout_from_a_newer_version_is_left_untouched():
    body = plate()
    frame = callout(body.Document, "top")
    frame.GpsVersion, hooks = 99, frame.Hooks
    body.Document.Plate.Height = 12
    body.Document.recompute()
    spin()
    assert frame.Hooks == hooks
    with pytest.raises(ValueError, match="newer"):
        freecad_gps.check_callouts(body)


@pytest.mark.every_version
def test_a_document_saved_in_format_1_opens_whole():
    doc = FreeCAD.openDocument(str(CHECKOUT / "tests" / "saved" / "housing-format-1.FCStd"))
    spin()
    assert entries(choose_part(doc)) == entries(housing())


VOCABULARY = json.loads((SPECS / "vocabulary.gps.json").read_text("utf-8"))


@pytest.mark.parametrize("version", ["0.20", "1.0", "1.1"])
@pytest.mark.every_version
@pytest.mark.wide("1.0")
def test_the_whole_vocabulary_opens_whichever_freecad_saved_it(version):
    fresh = housing(annotated=False)
    freecad_gps.add_callouts(fresh, VOCABULARY)
    doc = FreeCAD.openDocument(str(CHECKOUT / "tests" / "saved" / f"vocabulary-format-1-freecad-{version}.FCStd"))
    doc.recompute()
    spin()
    assert entries(doc.Solid) == entries(fresh)
    assert all(obj.ViewObject.Proxy.drawing.placed for obj in read_part(doc.Solid).objects.values())


def test_the_whole_vocabulary_goes_into_a_document_and_comes_out_again():
    part = housing(annotated=False)
    freecad_gps.add_callouts(part, VOCABULARY)
    assert verdicts(part) == {"valid"}

    def holds(given, found):
        if isinstance(given, dict):
            return all(holds(value, found[key]) for key, value in given.items())
        if isinstance(given, list):
            return all(holds(*pair) for pair in zip(given, found, strict=True))
        return found == pytest.approx(given, abs=1e-9)

    assert holds(VOCABULARY, to_data(read_part(part).for_file()))
    callout(part.Document, "A").Letter = "P"
    assert entries(part)["general"]["text"] == "surface-profile|0.5|P|B|C"
    assert entries(part)["t3"]["frame"].endswith("intersection parallelism P")


def test_targets_and_areas_keep_their_place_and_are_flagged_while_their_face_has_left_them():
    body = drilled_body()
    top = [face_at(body, 5, 5, 10)]
    area = {"kind": "area", "point": [54, 32, 10], "direction": [0, 0, 1], "radius": 4}
    spec = {
        "datums": {"A": {"faces": top, "targets": [{"point": [54, 8, 10]}]}},
        "tolerances": [{"id": "t", "faces": top, "frame": "flatness|0.01", "restriction": area}],
    }
    freecad_gps.add_callouts(body, spec)
    for length, flagged in ((56, {"t"}), (50, {"A", "t"}), (60, set())):
        body.Document.Plate.Length = length
        body.Document.recompute()
        found = {
            name: [f["code"] for f in entry["findings"]] for name, entry in entries(body).items() if entry["findings"]
        }
        assert found == {name: ["point-off-face"] for name in flagged}
        model = read_part(body).model
        assert model.tolerances[0].restriction.point + model.datums[0].targets[0].point == pytest.approx(
            (54, 32, 10, 54, 8, 10)
        )


@pytest.mark.parametrize(
    ("faces", "addition", "verdict"),
    [
        ("1 3", "between J-K", "valid"),
        ("3 4", "between J-K", "error"),
        ("1 3 2 4", "between J-K", "error"),
        ("1 3 2 4", "all around", "valid"),
        ("1 3 2", "all around", "error"),
        ("1 3 4 6", "all around", "error"),
    ],
)
def test_between_needs_an_open_chain_and_all_around_a_closed_one(faces, addition, verdict):
    box = feature(Part.makeBox(9, 9, 9))
    frame = {"id": "t", "faces": [f"Face{n}" for n in faces.split()], "frame": f"surface-profile|0.1 CZ; {addition}"}
    freecad_gps.add_callouts(box, {"tolerances": [frame]})
    assert verdicts(box) == {verdict}


@pytest.mark.every_version
def test_package_xml_passes_freecads_reader():
    metadata = FreeCAD.Metadata(str(CHECKOUT / "package.xml"))
    assert (metadata.Version, metadata.Content["workbench"][0].Classname) == (freecad_gps.__version__, "GPSWorkbench")
    assert (CHECKOUT / metadata.Icon).is_file()


@pytest.mark.every_version
def test_what_is_computed_from_a_callout_follows_it():
    body = drilled_body()
    sizes = [{"id": f"s{x}", "faces": [face_at(body, x, 23, 5)], "text": "Ø6 H7"} for x in (15, 30, 45)]
    freecad_gps.add_callouts(body, {"sizes": sizes})
    doc, readers = body.Document, []
    for size in sizes:
        readers.append(reader := doc.addObject("App::FeaturePython", "Reader"))
        reader.addProperty("App::PropertyString", "Said")
        reader.setExpression("Said", f"{callout(doc, size['id']).Name}.Text")
    doc.recompute()
    doc.Hole15.Radius = doc.Hole30.Radius = doc.Hole45.Radius = 4
    doc.recompute()
    assert [reader.Said for reader in readers] == ["Ø8 H7"] * 3
