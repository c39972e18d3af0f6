"""The layout of complete sheets: tiers, ordinates, and what stays where it is."""

import json
import math
import random
from dataclasses import replace
from functools import partial
from itertools import combinations

import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.contents import contents_of
from freecad_gps.layout.drawing.formats import OWN_BLANKS
from freecad_gps.layout.drawing.planner import plan_sheets
from freecad_gps.layout.drawing.planning.sheets import plan_complete
from freecad_gps.layout.drawing.plans import Paper, Style
from freecad_gps.layout.drawing.sheet import SheetView, compose
from freecad_gps.layout.drawing.stated import stated_on
from freecad_gps.layout.drawing.view_assignment import Pin
from freecad_gps.layout.placement.view import View, Window
from freecad_gps.layout.symbols.strokes import ARROW, HEIGHT, Box, along, cross_each_other
from freecad_gps.scheme.dimensions import Role
from support.drawings import annotated
from support.examples import callouts_of
from support.freecad import face_at, feature
from support.paths import EXAMPLES, FAULTS

PLAN = [
    SheetView("Top", View((0, 0, 1), (1, 0, 0))),
    SheetView("Front", View((0, -1, 0), (1, 0, 0), origin=-200j)),
]


def composer(part, views=None, complete=True, scale=None):
    """Composes the part's first sheet, in the views that are planned for it unless others are given."""
    own = read_part(part)
    contents, paper = contents_of(own, complete), Paper(OWN_BLANKS, scale)
    groups = contents.groups
    if views is None:
        plan = partial(plan_complete, scheme=contents.scheme) if complete else plan_sheets
        sheet = plan(groups, own.solid, style=Style(), paper=paper)[0]
        groups, views = sheet.groups, sheet.views
    return partial(compose, groups, own.solid, views, scheme=contents.scheme)


def plate(holes, length=120):
    shape = Part.makeBox(length, 70, 8)
    for n, (x, y) in enumerate(holes):
        shape = shape.cut(Part.makeCylinder(1.5 + n / 4, 8, Vector(x, y, 0)))
    return feature(shape.Solids[0])


def name_of(group):
    return group.keys[0], group.repeat


def places(laid):
    return {name_of(group): (index, placed.box.centre) for group, (index, placed) in laid.groups.items()}


def moved(before, after):
    one, other = places(before), places(after)
    return {key for key in one if one[key][0] != other[key][0] or abs(one[key][1] - other[key][1]) > 0.01}


def stored(laid):
    return {group: json.loads(json.dumps(stand)) for group, stand in laid.stands.items()}


def linear(laid):
    """The view, the arrows' tips and the drawing of each dimension that has extension lines."""
    for index, placed in laid.groups.values():
        if (route := placed.route) and len(route.measure) == 2 and route.extensions:
            yield index, tuple(tip for tip, _ in route.arrows), placed


@pytest.mark.parametrize("complete", [True, False])
def test_a_size_that_stands_outside_its_arrows_fills_no_other_span(complete):
    part = feature(Part.read(str(FAULTS / "files" / "band.step")))
    freecad_gps.add_callouts(part, json.loads((FAULTS / "files" / "band.gps.json").read_text("utf-8")))
    laid, outside = composer(part, complete=complete, scale=5)(), 0
    extensions = [line for _, placed in laid.groups.values() for line in placed.extensions]
    for _, (a, b), placed in linear(laid):
        near, box = min((a, b), key=lambda tip: abs(tip - placed.box.centre)), placed.box
        if abs(a.imag - b.imag) < 1e-6 and not min(a.real, b.real) < box.centre.real < max(a.real, b.real):
            outside += 1
            start, stop = (box.left, box.right + ARROW) if box.left > near.real else (box.right, box.left - ARROW)
            beside = (complex(start, near.imag), complex(stop, near.imag))
            assert not any(cross_each_other(beside, line) for line in extensions)
    assert outside


@pytest.mark.parametrize("name", ["housing", "shaft"])
@pytest.mark.wide("housing")
def test_an_example_is_clear_and_a_drag_moves_nothing_else(name):
    lay_out = composer(annotated(name, callouts=callouts_of))
    laid = lay_out()
    assert (len(laid.groups), laid.crossings(), laid.overlaps()) == (len(lay_out.args[0]), 0, 0)
    for _, _, placed in linear(laid):  # text reads from the bottom or from the right
        assert all(along(text.up, -1 + 1j) > 0 for own in placed.strokes.values() for text in own.texts)
    assert not moved(laid, lay_out(earlier=stored(laid)))
    luck = random.Random(name)
    for group in luck.sample(list(laid.groups), 3):
        index, placed = laid.groups[group]
        away = placed.box.centre - laid.outlines[index].centre
        point = placed.box.centre + 25 * away / abs(away)
        dragged = lay_out(pins={group: Pin.at(index, laid.outlines[index], point)}, earlier=stored(laid))
        assert moved(laid, dragged) == {name_of(group)}
        assert abs(dragged.groups[group][1].box.centre - point) < abs(placed.box.centre - point)
        assert not moved(dragged, lay_out(earlier=stored(dragged)))


def test_tiers_are_evenly_spaced_with_the_shortest_nearest():
    laid = composer(plate([(22, 15), (47, 24), (76, 33), (98, 54)]), PLAN)()
    assert (laid.crossings(), laid.overlaps()) == (0, 0)
    pitches = []
    for (view, one, _), (other_view, other, _) in combinations(linear(laid), 2):
        (a, b), (c, d) = sorted((one, other), key=lambda ends: abs(ends[1] - ends[0]))
        out = (b - a) / abs(b - a) * 1j
        inner, outer = (along(tip - laid.outlines[view].centre, out) for tip in (a, c))
        within = all(-1e-6 < ((tip - c) / (d - c)).real < 1 + 1e-6 for tip in (a, b))
        if view == other_view and abs(along(d - c, out)) < 1e-6 and inner * outer > 0 and within:
            pitches.append(abs(outer) - abs(inner))
    assert len(pitches) > 4 and 1.6 * HEIGHT < min(pitches) < 2.5 * HEIGHT
    assert all(abs(each / min(pitches) - round(each / min(pitches))) < 1e-6 for each in pitches)


def test_a_dimension_is_dragged_to_another_side_and_view():
    lay_out = composer(plate([(22, 15)]), PLAN)
    laid = lay_out()
    length = next(group for group in laid.groups if group.dimension and group.dimension.value == pytest.approx(120))
    for view, point in ((0, 90 + 110j), (0, 30 - 50j), (1, 60 - 240j), (1, 150 - 160j)):
        dragged = lay_out(pins={length: Pin.at(view, laid.outlines[view], point)}, earlier=stored(laid))
        index, placed = dragged.groups[length]
        assert index == view and abs(placed.box.centre - point) < 2 and moved(laid, dragged) == {name_of(length)}
        assert sorted(tip.real for tip, _ in placed.route.arrows) == pytest.approx([0, 120])


def test_many_places_are_ordinates_that_jog_where_they_crowd():
    holes = [(11, 9), (31, 58), (32.5, 21), (34, 40), (61, 13), (83, 49), (107, 30)]
    lay_out = composer(plate(holes), PLAN)
    laid = lay_out()
    assert (laid.crossings(), laid.overlaps()) == (0, 0) and not moved(laid, lay_out(earlier=stored(laid)))
    ordinates = {
        group: placed for group, (_, placed) in laid.groups.items() if laid.stands[group]["kind"] == "ordinate"
    }
    assert len(ordinates) >= 2 * len(holes) and any(len(each.route.extensions) == 3 for each in ordinates.values())
    marked = [each for each in ordinates.values() if any(t.text == "0" for s in each.strokes.values() for t in s.texts)]
    origins = {
        laid.stands[group]["way"][0] == 0: each.extensions[len(each.route.extensions)][0]
        for group, each in ordinates.items()
        if each in marked
    }
    assert len(marked) == len(origins) == 2
    for group, placed in ordinates.items():  # each value is the way from the line of the 0 to its own
        level = laid.stands[group]["way"][0] == 0
        step = placed.route.extensions[0][0] - origins[level]
        assert abs(step.real if level else step.imag) == pytest.approx(group.dimension.value)


def test_a_detail_takes_only_what_lies_in_its_circle():
    detail = View((0, -1, 0), (1, 0, 0), 5, 400 + 0j, cut=-15, window=Window((23, 15, 7), 5))
    laid = composer(plate([(22, 15), (100, 15)]), [PLAN[1], SheetView("Detail", detail)])()
    contacts = [point for index, placed in laid.groups.values() if index == 1 for point in placed.route.contacts]
    assert contacts and all(map(detail.frames, contacts))


def test_after_an_edit_only_what_no_longer_fits_moves():
    holes = [(22, 15), (47, 24), (98, 54)]
    before = composer(plate(holes), PLAN)()
    lay_out = composer(plate([*holes[:2], (91, 54), (70, 40)]), PLAN)

    def value(group):
        return group.dimension.role, round(group.dimension.value, 6)

    stands = {value(group): stand for group, stand in stored(before).items()}
    after = lay_out(earlier={group: stands[value(group)] for group in lay_out.args[0] if value(group) in stands})
    old, new = ({value(group): placed.box for group, (_, placed) in laid.groups.items()} for laid in (before, after))
    stayed = [key for key in old if new.get(key) == pytest.approx(old[key])]
    assert len(stayed) >= len(old) - 3 and (after.crossings(), after.overlaps()) == (0, 0)


def test_a_damaged_record_is_as_good_as_none():
    lay_out = composer(plate([(22, 15)]), PLAN)
    laid = lay_out()
    for spoil in ({"kind": "spiral"}, {"view": "Gone"}, {"middle": "here"}, {"way": [1]}, {"faults": None}):
        assert not moved(laid, lay_out(earlier={group: stand | spoil for group, stand in laid.stands.items()}))


def test_the_layout_does_not_depend_on_where_the_views_are():
    part = plate([(22, 15), (47, 24), (98, 54)])
    shifted = [replace(each, view=replace(each.view, origin=each.view.origin + 1234.5 - 77.7j)) for each in PLAN]
    here, there = places(composer(part, PLAN)()), places(composer(part, shifted)())
    assert {key: (index, pytest.approx(at + 1234.5 - 77.7j)) for key, (index, at) in here.items()} == there


def test_equal_ordinates_are_printed_once():
    holes = [(11, 9), (31, 58), (47, 21), (61, 13), (83, 49), (107, 30)]
    shape = plate(holes).Shape.cut(Part.makeBox(47, 6, 8, Vector(0, 64, 0)))  # a step, in line with a hole
    laid = composer(feature(shape.Solids[0]), PLAN)()
    texts = [text.text for _, placed in laid.groups.values() for own in placed.strokes.values() for text in own.texts]
    (shared,) = (each for each in stated_on(laid.groups) if each.text == "73")
    assert texts.count("73") == 1 and len(shared.faces) == 3 and (laid.crossings(), laid.overlaps()) == (0, 0)


def test_a_shaft_has_no_text_on_it_and_its_keyways_widths_at_their_sections():
    lay_out = composer(feature(Part.read(str(EXAMPLES / "shaft.step"))))
    laid, views = lay_out(), lay_out.args[2]
    assert not any(laid.inks[index].covers(box) for index, placed in laid.groups.values() for box in placed.texts)
    widths = [index for group, (index, _) in laid.groups.items() if group.dimension.role is Role.WIDTH]
    assert sum(views[index].view.cut is not None for index in widths) == 2


def test_a_slender_cones_angle_stands_close_to_it():
    shape = Part.makeCone(20, 20 - 60 * math.tan(math.radians(6)), 60, Vector(), Vector(1, 0, 0)).fuse(
        Part.makeCylinder(20, 9, Vector(), Vector(-1, 0, 0))
    )
    laid = composer(feature(shape.Solids[0]), PLAN[1:])()
    (angle,) = (placed for group, (_, placed) in laid.groups.items() if laid.stands[group]["kind"] == "arc")
    assert max(abs(b - a) for a, b in angle.extensions) < 25


def test_callouts_that_a_view_cannot_hold_go_to_a_repeat_of_it(monkeypatch):
    """With no effort to spare for making room, the shaft is too small at 1:1."""
    monkeypatch.setattr("freecad_gps.layout.drawing.tiers.layout._EFFORT", 0)
    own = read_part(annotated("shaft", callouts=callouts_of))
    contents, placed = contents_of(own, True), []
    sheets = plan_complete(contents.groups, own.solid, contents.scheme, Style(), Paper(OWN_BLANKS, 1.0))
    for sheet in sheets:
        laid = compose(sheet.groups, own.solid, sheet.views, scheme=contents.scheme, earlier=sheet.stands)
        assert (laid.crossings(), laid.overlaps()) == (0, 0)
        placed += laid.groups
    views = [(each.view.normal, each.view.cut) for sheet in sheets for each in sheet.views]
    assert len(set(views)) < len(views) and len(placed) == len(contents.groups)


def test_ordinates_stay_close_to_the_frame():
    lay_out = composer(plate([(11, 9), (31, 58), (47, 21), (61, 13), (83, 49), (107, 30)]), PLAN)
    laid = lay_out()
    frame = Box.joining(map(laid.extent, range(len(PLAN)))).grown(2)
    assert not moved(laid, lay_out(sheet=frame, earlier=stored(laid)))


def test_a_journal_has_its_diameter_across_it_and_its_texture_on_its_frame():
    steps = ((19, 0, 10), (12.5, 10, 30), (10, 40, 50))
    shapes = [Part.makeCylinder(radius, length, Vector(x, 0, 0), Vector(1, 0, 0)) for radius, x, length in steps]
    part = feature(shapes[0].fuse(shapes[1:]).Solids[0])
    collar, seat = face_at(part, 5, 0, 19), face_at(part, 25, 0, 12.5)
    callouts = {
        "sizes": [{"id": "fit", "faces": [seat], "text": "Ø25 k6"}],
        "tolerances": [{"id": "form", "faces": [seat], "frame": "cylindricity|0.004"}],
        "textures": [{"id": "ground", "faces": [seat, collar], "text": "Ra 0.8"}],
    }
    freecad_gps.add_callouts(part, callouts)
    laid = composer(part, PLAN[1:])()
    (size,) = (placed for group, (_, placed) in laid.groups.items() if group.size and group.size.id == "fit")
    assert not size.route.extensions and all(20 < tip.real < 30 for tip, _ in size.route.arrows)
    (host,) = (group for group in laid.groups if group.frames)
    placed = laid.groups[host][1]
    frame, symbol = (placed.boxes[key] for key in host.keys)
    assert symbol.bottom == pytest.approx(frame.top) and 10 + 2 * HEIGHT <= placed.tips[0].real <= 40 - 2 * HEIGHT
    assert [(group.face, group.repeat > 0) for group in laid.groups if group.finish] == [(collar, True)]
    assert (laid.crossings(), laid.overlaps()) == (0, 0)
