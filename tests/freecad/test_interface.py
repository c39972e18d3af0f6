"""The Python interface on the objects of an open document."""

import json

import FreeCAD
import pytest

import freecad_gps
from support.paths import EXAMPLES

SPEC = {
    "standard": "ASME",
    "datums": {"A": {"faces": ["Face5"]}},
    "tolerances": [{"id": "t1", "faces": ["Face6"], "frame": "parallelism|0.1|A", "criticality": "major"}],
}


@pytest.fixture
def box():
    doc = FreeCAD.newDocument()
    doc.UndoMode = 1
    part = doc.addObject("Part::Box")
    part.Placement = FreeCAD.Placement(FreeCAD.Vector(5, 6, 7), FreeCAD.Rotation(10, 20, 30))
    doc.recompute()
    freecad_gps.add_callouts(part, SPEC)
    return part


def texts(source):
    return {each["id"]: (each["text"], each["faces"]) for each in freecad_gps.list_callouts(source)}


def test_a_change_and_a_removal_are_one_undo_step_each(box):
    doc, before, steps = box.Document, freecad_gps.load(box), box.Document.UndoCount
    freecad_gps.change_callout(box, "t1", faces=["Face1"], frame="perpendicularity|0.2|A", criticality=None)
    assert texts(box)["t1"] == ("perpendicularity|0.2|A", ["Face1"])
    assert freecad_gps.compare(before, box)["changes"][0]["aspects"] == ["text", "faces", "criticality"]
    freecad_gps.remove_callouts(box, "A", "t1")
    assert (texts(box), doc.UndoCount) == ({}, steps + 2)
    doc.undo()
    doc.undo()
    assert freecad_gps.compare(before, box)["changes"] == []


def test_a_refused_change_leaves_the_document(box):
    before, steps = texts(box), box.Document.UndoCount
    with pytest.raises(ValueError, match="Face9"):
        freecad_gps.change_callout(box, "t1", faces=["Face9"])
    assert (texts(box), box.Document.UndoCount) == (before, steps)


def test_added_callouts_leave_the_parts_standard_unless_they_state_one(box):
    flat = {"tolerances": [{"id": "t2", "faces": ["Face5"], "frame": "flatness|0.02"}]}
    freecad_gps.add_callouts(box, flat)
    assert freecad_gps.load(box)["standard"] == "ASME"
    freecad_gps.add_callouts(box, flat | {"standard": "ISO"})
    assert freecad_gps.load(box)["standard"] == "ISO"


def test_writing_files_changes_nothing_in_the_document(box, tmp_path):
    doc = box.Document
    state = doc.UndoCount, len(doc.Objects), doc.FileName
    for name in ("a.step", "a.FCStd", "a.qif", "a.csv"):
        freecad_gps.save(box, tmp_path / name)
    freecad_gps.write_report(box, tmp_path / "a.html")
    assert freecad_gps.plan_inspection(box, tmp_path / "points.csv")["operations"]
    assert freecad_gps.inspect_part(box, tmp_path / "points.csv")["status"] == "pass"
    assert freecad_gps.export_drawing(box, tmp_path / "a.svg")["placed"] == 3  # the copy gets a general tolerance
    assert (doc.UndoCount, len(doc.Objects), doc.FileName) == state
    assert len([path for path in tmp_path.iterdir() if path.stat().st_size]) == 7
    assert texts(tmp_path / "a.FCStd") == texts(box)


def test_a_proposal_on_an_open_part(box):
    freecad_gps.remove_callouts(box, "A", "t1")
    freecad_gps.add_callouts(box, {"joints": [{"id": "j", "ranks": [["Face5"], ["Face1"]]}]})
    steps, proposal = box.Document.UndoCount, freecad_gps.propose_callouts(box)
    assert {step["id"] for step in proposal["steps"]} == set(texts(box)) != set()
    assert (freecad_gps.propose_callouts(box)["steps"], box.Document.UndoCount > steps) == ([], True)


def test_an_assembly_is_loaded_as_one(tmp_path):
    content = json.loads((EXAMPLES / "stack" / "conveyor.gps.json").read_text("utf-8"))
    freecad_gps.save(content, tmp_path / "conveyor.FCStd")
    doc = FreeCAD.openDocument(str(tmp_path / "conveyor.FCStd"))
    try:
        sources = (content, doc, freecad_gps.load(doc))
        worst = [freecad_gps.stack_up(source, samples=0)["requirements"][0]["max"] for source in sources]
    finally:
        FreeCAD.closeDocument(doc.Name)
    assert worst == pytest.approx([worst[0]] * 3, abs=1e-6)
