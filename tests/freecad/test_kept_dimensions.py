"""A complete drawing through edits, saving, undo and the neutral file."""

import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document import editing, preferences
from freecad_gps.document.reading import read_part
from freecad_gps.document.schema import NOTE, owned_by
from freecad_gps.drawing import pages, steering
from freecad_gps.drawing.objects import SYMBOL, is_complete, on_page
from freecad_gps.drawing.report import report_of
from freecad_gps.drawing.updating import recompute, update_drawing
from support.drawings import add_view, users_page
from support.freecad import face_at, feature, reopened
from support.steered import changed, drill, named, plate, seen, texts


def with_datums():
    body = plate()
    faces = {"A": (3, 3, 0), "B": (3, 0, 3), "C": (0, 3, 3)}
    freecad_gps.add_callouts(body, {"datums": {name: {"faces": [face_at(body, *at)]} for name, at in faces.items()}})
    return body


def edited(body, change):
    with editing.undo_step(body.Document, "Edit"):
        change()
        body.Document.recompute()


def add_fillet(body):
    edges = [
        f"Edge{n}" for n, edge in enumerate(body.Shape.Edges, 1) if edge.CenterOfMass.isEqual(Vector(80, 52, 6), 0.1)
    ]
    tip, fillet = body.Tip, body.newObject("PartDesign::Fillet", "Fillet")
    fillet.Base, fillet.Radius = (tip, edges), 7


def move(hole, x, y):
    hole.Placement.Base = Vector(x, y, -5)
    hole.touch()  # 0.20 would move all that was made before it too


@pytest.mark.every_version
def test_after_a_fillet_or_a_moved_hole_the_others_stay_where_they_were(tmp_path):
    body = with_datums()
    freecad_gps.make_drawing(body)
    first = seen(body)
    assert {"A", "B", "C"} < first.keys() and len(first) == 3 + 3 + 3 * 3
    edited(body, lambda: add_fillet(body))
    second = seen(body)
    assert [each.text for name, each in second.items() if name not in first] == ["R7"]
    assert not changed(first, second)
    body.Document.undo()
    recompute(body.Document, at_once=True)
    assert seen(body).keys() == first.keys() and not changed(first, seen(body))
    body.Document.redo()
    body = reopened(body.Document, tmp_path / "plate.FCStd").Body
    recompute(body.Document, at_once=True)
    assert seen(body).keys() == second.keys() and not changed(second, seen(body))
    moved = [named(body, "34"), named(body, "Ø6 THRU")]
    edited(body, lambda: move(body.Document.Middle, 37, 38))
    third = seen(body)
    assert changed(second, third) == set(moved) and third[moved[0]].text == "37"
    assert {name: each.number for name, each in third.items()} == {name: each.number for name, each in second.items()}


def test_a_new_hole_and_a_new_callout_reach_the_drawing_and_take_new_numbers():
    body = with_datums()
    page = freecad_gps.make_drawing(body)
    before = seen(body)
    edited(body, lambda: drill(body, "New", 4, 71, 44))
    flatness = {"id": "t", "faces": [face_at(body, 3, 3, 12)], "frame": "flatness|0.1"}
    freecad_gps.add_callouts(body, {"tolerances": [flatness]})
    after = seen(body)
    new = [each for name, each in after.items() if name not in before]
    assert sorted(each.text for each in new if each.text) == ["44", "71", "Ø4 THRU"] and "t" in after
    assert min(each.number for each in new) > max(each.number or 0 for each in before.values())
    assert len({each.number for each in new}) == 4 and update_drawing([page])[body].in_order


def test_choices_outlast_a_lost_face_and_go_through_the_neutral_file(tmp_path):
    body = with_datums()
    freecad_gps.make_drawing(body)
    doc = body.Document
    steering.set_course(body, [(1, 0, 0)], (face_at(body, 65.5, 21, 6),))
    recompute(doc, at_once=True)
    steered = texts(body)
    assert {"48", "27"} < set(steered)
    edited(body, lambda: setattr(body, "Tip", doc.Middle))
    assert {"13", "34"} < set(texts(body))
    edited(body, lambda: setattr(body, "Tip", doc.Large))
    assert texts(body) == steered
    freecad_gps.save(body, tmp_path / "plate.gps.json")
    copy = feature(body.Shape.copy())
    freecad_gps.add_callouts(copy, tmp_path / "plate.gps.json")
    assert read_part(copy).model.dimensioning == read_part(body).model.dimensioning


def test_a_bare_part_gets_the_preferred_general_tolerance_in_the_same_undo_step():
    body = plate()
    doc, before = body.Document, len(body.Document.Objects)
    preferences.GENERAL_TOLERANCE.set("ISO 2768-f")
    try:
        with editing.undo_step(doc, "Make drawing"):
            (page,), drawn = pages.draw(body)
    finally:
        preferences.GENERAL_TOLERANCE.set(preferences.GENERAL_TOLERANCE.default)
    assert [note.Text for note in owned_by(body, NOTE)] == [drawn.general_added] == ["ISO 2768-f"]
    assert drawn.in_order and drawn.placed == 1 and len(drawn.stated) == 12 and page.GpsVersion == 2
    assert len(on_page(page, SYMBOL)) < 8 and not any("CAD model" in each.Symbol for each in on_page(page, SYMBOL))
    edited(body, lambda: editing.remove(owned_by(body, NOTE)[0]))
    assert [each["what"] for each in update_drawing([page])[body].undefined] == ["general tolerance"]
    doc.undo()
    doc.undo()
    assert len(doc.Objects) == before


def test_the_users_page_is_left_alone_unless_the_callouts_alone_are_asked_for():
    body = plate()
    view = add_view(page := users_page(body.Document), body, (0, 0, 1), (1, 0, 0), 150 + 190j)
    assert pages.pages_for(body, pages.Options(callouts_only=True)) == [page]
    (new,), drawn = pages.draw(body)
    assert new != page and page.Views == [view] and not hasattr(page, "GpsParts")
    assert report_of([new], drawn)["complete"] and not report_of([new], drawn)["undefined"]
    reduced = report_of(*pages.draw(body, [page], pages.Options(callouts_only=True)))
    assert not reduced["complete"] and [each["by_model"] for each in reduced["undefined"]] == [True]


def test_the_users_page_is_completed_unless_it_has_dimensions_of_its_own():
    body = plate()
    bare, dimensioned = users_page(body.Document), users_page(body.Document)
    for page in (bare, dimensioned):
        view = add_view(page, body, (0, 0, 1), (1, 0, 0), 150 + 190j)
    own = body.Document.addObject("TechDraw::DrawViewDimension", "Own")
    own.References2D = [(view, "Edge0")]
    dimensioned.addView(own)
    drawn = pages.draw(body, [bare])[1]
    assert len(drawn.stated) == 11 and [reason.startswith("needs a view") for reason in drawn.reasons.values()] == [
        True
    ]
    assert sum("#d00000" in symbol.Symbol for symbol in on_page(bare, SYMBOL)) == 1
    add_view(bare, body, (0, -1, 0), (1, 0, 0), 150 + 100j)
    drawn = update_drawing([bare])[body]
    assert drawn.in_order and len(drawn.stated) == 12
    assert not pages.draw(body, [dimensioned])[1].stated and not is_complete(dimensioned)
