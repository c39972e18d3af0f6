"""Notes in any script, and notes with a leader: on paper, through edits and through STEP."""

import json

import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.check.revisions import changes
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.contents import contents_of
from freecad_gps.drawing.updating import shown, update_drawing
from freecad_gps.exchange.step import terms
from freecad_gps.gui.drawing.exporting import export_page
from freecad_gps.layout.placement.marks import marks_of
from freecad_gps.layout.placement.view import View
from freecad_gps.layout.symbols.font import lettering, missing_glyphs
from freecad_gps.layout.symbols.strokes import Box
from support.freecad import callout, drilled_body, face_at, feature, remove_feature, reopened
from support.pages import darkest, ink
from support.paths import CHECKOUT
from support.step import imported, imported_text


def shaft(*notes):
    part = feature(Part.makeCylinder(10, 40).fuse(Part.makeCylinder(6, 30, Vector(0, 0, 40))).removeSplitter())
    named = {"seat": face_at(part, 6, 0, 55), "body": face_at(part, 10, 0, 20), "end": face_at(part, 0, 0, 0)}
    listed = [
        {"id": f"n{n}", "faces": [named[face] for face in faces.split()], "text": text, "treated": treated}
        for n, (faces, text, treated) in enumerate(notes, 1)
    ]
    size = {"id": "s", "faces": [named["seat"]], "text": "Ø12 h6", "legend": "两处"}
    freecad_gps.add_callouts(part, {"notes": listed, "sizes": [size]})
    return part


def strokes_on(page, part, name):
    return shown[page.Document.Name, page.Name].pictures[part.Name, callout(page.Document, name).Name].strokes


@pytest.mark.every_version
def test_a_note_in_four_scripts_is_printed_with_the_holes_of_its_signs_open(tmp_path):
    notes = json.loads((CHECKOUT / "tests/faults/files/cyrillic-note.gps.json").read_text("utf-8"))["notes"]
    part = shaft(("", notes[0]["text"], False), ("", "口", False))
    page = freecad_gps.make_drawing(part, callouts_only=True)
    assert update_drawing([page])[part].reasons == {}
    export_page(page, tmp_path / "page.pdf")
    paper, note, square = ink(tmp_path / "page.pdf"), strokes_on(page, part, "n1"), strokes_on(page, part, "n2").box
    assert (len(note.lines), len(note.fills)) == (
        len(lettering(notes[0]["text"].replace("去毛刺", ""))[0].lines),
        len(lettering("去毛刺")[0].fills),
    )
    assert min(darkest(paper, at) for at in [path[0] for path in note.lines] + list(map(np.mean, note.fills))) > 0.5
    assert darkest(paper, square.centre, 0.8) == 0
    assert darkest(paper, complex(square.left + 0.15, square.centre.imag)) > 0.9


@pytest.mark.every_version
def test_arabic_is_joined_and_hebrew_runs_from_the_right():
    assert missing_glyphs("سسس א. 去\u0378") == "\u0378"
    assert lettering("سسس")[1] < 2.7 * lettering("س")[1]
    strokes, width = lettering("א.")
    assert max(Box.around(piece).top for piece in strokes.fills if Box.around(piece).left < 0.25 * width) < 1


def test_the_chain_line_runs_beside_the_outline_of_treated_faces_only():
    annotated = read_part(shaft(("seat", "Harden", True), ("end", "Paint", True), ("body", "Mark", False)))
    seat, end, body = (group for group in contents_of(annotated, False).groups if group.note)

    def points(group, normal):
        view = View.facing(normal, annotated.solid.axes)
        return np.array([p for path in marks_of(group, annotated.solid, view).lines for p in path]).round(2)

    side, top = (0.0, -1.0, 0.0), (0.0, 0.0, 1.0)
    assert (set(points(seat, side).real), *np.percentile(points(seat, side).imag, (0, 100))) == ({-7.05, 7.05}, 40, 70)
    assert Box.around(points(end, side)) == (-10, -1.05, 10, -1.05)
    assert abs(points(seat, top)) == pytest.approx(7.05, abs=0.1)
    assert abs(points(end, top)) == pytest.approx(8.95, abs=0.1)
    assert len(points(body, side)) == 0


def test_a_note_follows_its_face_and_is_flagged_when_that_is_gone(tmp_path):
    body = drilled_body()
    note = {"id": "n", "faces": [face_at(body, 30, 23, 5)], "text": "Mask", "treated": True}
    freecad_gps.add_callouts(body, {"notes": [note]})
    body = reopened(body.Document, tmp_path / "a.FCStd").Body
    assert callout(body.Document, "n").GpsVersion == 2
    remove_feature(body, "Hole15")
    (entry,) = freecad_gps.check_callouts(body)["notes"]
    assert (entry["faces"], entry["treated"], entry["verdict"]) == ([face_at(body, 30, 23, 5)], True, "valid")
    page = freecad_gps.make_drawing(body, callouts_only=True)
    assert update_drawing([page])[body].placed == 1
    remove_feature(body, "Hole30")
    assert [f["code"] for f in freecad_gps.check_callouts(body)["notes"][0]["findings"]] == ["face-lost"]
    assert update_drawing([page])[body].reasons == {"n": "has lost its face"}


def test_notes_come_back_from_step_on_their_faces_and_apart_from_legends(tmp_path):
    part = shaft(("seat", "淬火 HRC 58", True), ("body end", "Окрасить\n\u0378", False), ("", "Deburr", False))
    losses = " ".join(freecad_gps.save(part, tmp_path / "a.step"))
    assert "n1 marks its faces as treated" in losses and "as numbers: \u0378." in losses
    before, after = read_part(part).model, imported(tmp_path / "a.step")[0]
    assert changes(before, after) == []
    text = (tmp_path / "a.step").read_text().replace(f"'{terms.OURS}'", "'other'")
    for own in (text, text.replace(terms.NOTED, "")):  # as other programs see it, and as they write it
        notes = {note.text: (set(note.faces), note.unread) for note in imported_text(own)[0].remarks}
        kept = before.remarks if own is text else before.remarks[1:]  # on a size's faces it is then taken as its legend
        assert notes == {note.text: (set(note.faces), "") for note in kept}
