"""A document has the oldest version of the format that holds its callouts."""

import FreeCAD
import pytest

import freecad_gps
from freecad_gps.document import schema
from freecad_gps.document.reading import read_part
from freecad_gps.model.versions import NEWEST
from freecad_gps.model.writing import to_data
from support.freecad import callout, drilled_body, entries, face_at, spin
from support.paths import CHECKOUT


def saved_versions(body, path):
    body.Document.saveAs(str(path))
    objects = schema.owned_by(body, schema.GROUP, *schema.CALLOUTS)
    return [obj.GpsVersion for obj in objects], to_data(read_part(body).model)["version"]


def test_the_version_follows_what_is_typed_and_deleted(tmp_path):
    assert schema.VERSION == NEWEST
    body, path = drilled_body(), tmp_path / "plate.FCStd"
    sizes = [{"id": f"s{x}", "faces": [face_at(body, x, 23, 5)], "text": "Ø6 H7"} for x in (15, 30)]
    freecad_gps.add_callouts(body, {"sizes": sizes})
    assert saved_versions(body, path) == ([1, 1, 1], 1)
    callout(body.Document, "s30").Text = "Ø6 min"
    assert saved_versions(body, path) == ([2, 1, 2], 2)
    body.Document.removeObject(callout(body.Document, "s30").Name)
    assert saved_versions(body, path) == ([1, 1], 1)


SHOP = {
    "bored": "Ø4.5 +0.2/0 THRU ⌴Ø8 ↧4.4",
    "tapped": "M6-6H ↧12 min; Ø5 ↧16",
    "chamfer": "2±0.2×45°",
    "fillet": "R3 max",
    "pitch": "20 ±0.2",
    "wall": "17.75 +0.2/0",
    "thread-Hole": "2× M8 ↧9; Ø6.8 ↧12",
    "height": "20",
    "general": "±0.1",
    "hard": "Закалить 45 HRC",
    "seat": "Ra 1.6; ground",
    "rest": "Rz 25",
    "break": "-0.3",
}


@pytest.mark.parametrize("name", ["shop-format-2-freecad-1.1.FCStd", "shop-format-2.gps.json"])
def test_what_was_saved_in_format_2_opens_whole(name):
    source = CHECKOUT / "tests" / "saved" / name
    if source.suffix == ".FCStd":
        source = FreeCAD.openDocument(str(source)).Body
        spin()
    found, saved = entries(source), freecad_gps.load(source)
    assert {key: entry["text"] for key, entry in found.items() if key not in ("A", "flat")} == SHOP
    assert {key for key, entry in found.items() if entry["verdict"] != "valid"} == {"pitch", "wall"}
    assert found["pitch"]["verdict"] == found["wall"]["verdict"] == "improvable"
    (pitch,), (note,) = (size for size in saved["sizes"] if size["id"] == "pitch"), saved["notes"]
    assert (pitch["direction"], pitch["ends"]) == ([1, 0, 0], ["centre", "centre"])
    assert saved["version"] == 2 and note["treated"] and len(note["faces"]) == 1


def test_without_its_folder_each_callout_carries_the_version_and_saving_adds_nothing(tmp_path):
    body = drilled_body()
    doc, top = body.Document, face_at(body, 5, 5, 10)
    datums, textures = {"A": {"faces": [top]}}, [{"id": "r", "faces": [top], "text": "Ra 1.6"}]
    freecad_gps.add_callouts(body, {"datums": datums, "textures": textures})
    doc.removeObject(schema.objects_of(doc, schema.GROUP)[0].Name)
    before = len(doc.Objects), doc.UndoCount
    doc.saveAs(str(tmp_path / "a.FCStd"))
    assert (len(doc.Objects), doc.UndoCount) == before and callout(doc, "A").GpsVersion == 2
