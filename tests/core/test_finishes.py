"""Surface textures and edge callouts: notation, files, the checker, proposals and verdicts."""

import json
from dataclasses import replace

import jsonschema
import numpy as np
import pytest

from freecad_gps.check.checker import check_model
from freecad_gps.check.revisions import changes
from freecad_gps.errors import InputError
from freecad_gps.exchange.measurements import inspect, read_measurements
from freecad_gps.exchange.tables.inspection_lists import write_list
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.judging import inspect_points
from freecad_gps.inspection.measured_part import PointSet
from freecad_gps.inspection.notes import checked, notes_named
from freecad_gps.inspection.outcomes import Choices
from freecad_gps.joints.proposal import Action, pending, propose
from freecad_gps.model.assembly_file import assembly_data, assembly_from
from freecad_gps.model.edge import parse_edge
from freecad_gps.model.notation import Numbers
from freecad_gps.model.reading import from_data
from freecad_gps.model.texture import parse_texture
from freecad_gps.model.writing import to_data
from freecad_gps.util.resources import RESOURCES


def plane(point, direction):
    return {"type": "plane", "point": point, "direction": direction}


FACES = {
    "top": plane([20, 20, 10], [0, 0, 1]),
    "base": plane([20, 20, 0], [0, 0, -1]),
    "left": plane([0, 20, 5], [-1, 0, 0]),
    "right": plane([40, 20, 5], [1, 0, 0]),
    "front": plane([20, 0, 5], [0, -1, 0]),
    "back": plane([20, 40, 5], [0, 1, 0]),
    "bore": {"type": "cylinder", "point": [20, 20, 5], "direction": [0, 0, 1], "radius": 3, "internal": True},
}


def part(textures=(), edges=(), **more):
    """Each callout is its faces and its text, as in "top left: -0.3"."""

    def listed(letter, texts):
        pairs = (text.split(":") for text in texts)
        return [{"id": f"{letter}{n}", "faces": f.split(), "text": t.strip()} for n, (f, t) in enumerate(pairs, 1)]

    return from_data({"faces": FACES, "textures": listed("r", textures), "edges": listed("e", edges)} | more)


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("ra1,6", "Ra 1.6"),
        ("RZ 6.3 µm;ground;", "Rz 6.3; ground"),
        ("NMR; Ra 3.2", "Ra 3.2; no removal"),
        ("unfinished; Ra 3.2", "Ra 3.2; unfinished"),  # as machined, with no coating
        ("Ra 0.8 max; Lay perpendicular; MRR", "Ra 0.8; removal required; lay ⊥"),
        ("Ra 0.4-1.6", "U Ra 1.6; L Ra 0.4"),
        ("Ra 0.4 min; Rz 10; U Ra 1.6", "U Ra 1.6; L Ra 0.4; Rz 10"),
        ("Ra 32 uin", "Ra 0.8128"),
        ("N7; process Fe/Ni15", "Ra 1.6; process Fe/Ni15"),
        ("No Removal", "no removal"),
    ],
)
def test_a_texture_has_one_spelling(typed, text):
    assert str(parse_texture(typed)) == text == str(parse_texture(text))


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("Ra 1.6; Rx 3", "Rx 3"),
        ("1.6", "1.6"),
        ("Ra 1.6 mm", "Ra 1.6 mm"),
        ("Ra 1.6; Rz", "Rz"),
        ("Ra 1.6; no remvoal", "no remvoal"),
        ("Ra 1.6; lay Q", "lay Q"),
        ("Ra 1.6; Ra 3.2", "Ra 3.2"),
        ("Ra -1", "Ra -1"),
        ("ground", "ground"),
    ],
)
def test_an_unreadable_texture_names_its_clause(text, place):
    with pytest.raises(InputError, match=f"^“{place}”"):
        parse_texture(text)


def test_inches_are_microinches_and_edges_have_signs():
    value = parse_texture("Ra 63; Rz 10 µm", microinches=True)
    assert (str(value), value.text(Numbers(inches=True))) == ("Ra 1.6002; Rz 10", "Ra 63 µin; Rz 393.7 µin")
    found = {text: parse_edge(text) for text in ("−0,3", "-0.3 +0.1", "+/-0.2", "-0.1/-0.5", "+0.5 Internal")}
    assert [(str(x), x.lower, x.upper) for x in found.values()] == [
        ("-0.3", -0.3, 0),
        ("+0.1/-0.3", -0.3, 0.1),
        ("±0.2", -0.2, 0.2),
        ("-0.1/-0.5", -0.5, -0.1),
        ("+0.5; internal", 0, 0.5),
    ]
    assert str(parse_edge("-0.01", inches=True)) == "-0.254"
    with pytest.raises(InputError, match=r"^“0\.3”"):
        parse_edge("0.3")


def test_only_a_part_with_the_new_kinds_has_version_2():
    model = part(["top: Ra 1.6", ": no removal"], [": -0.3"], texture_standard="ISO 1302")
    data = to_data(model)
    jsonschema.validate(data, json.loads((RESOURCES / "gps.schema.json").read_text("utf-8")))
    assert (data["version"], to_data(part())["version"]) == (2, 1)
    assert from_data(data) == from_data(data | {"version": 1}) == model
    assembly = assembly_from({"parts": {"a": {"faces": FACES}, "b": data}, "contacts": []})
    assert assembly_data(assembly)["version"] == 2
    assert assembly_data(replace(assembly, parts=assembly.parts[:1]))["version"] == 1
    assert changes(model, part(["top: ra 1,6", ": no material removal"], [": -0.3"])) == []


@pytest.mark.parametrize(
    "foreign",
    [{"textures": ["oak.png"]}, {"edges": [{"id": "e1", "faces": ["top", "left"], "length": 40}]}, {"Texture": "oak"}],
)
def test_another_programs_entry_in_version_1_is_passed_on(foreign):
    model = from_data({"version": 1, "faces": FACES} | foreign)
    assert not model.callouts and foreign.items() <= to_data(model).items() and to_data(model)["version"] == 1
    both = from_data(to_data(replace(part(["top: Ra 1.6"], [": -0.3"]), others=model.others)))
    assert len(both.callouts) == 2 and list(both.others.values()) == list(foreign.values())
    with pytest.raises(InputError):
        from_data({"version": 2, "faces": FACES} | foreign)


def test_a_slip_in_a_hand_written_file_is_not_passed_over():
    with pytest.raises(InputError, match="“textures” meant"):
        from_data({"faces": FACES, "texture": [{"id": "r1", "faces": ["top"], "text": "Ra 1.6"}]})
    with pytest.raises(InputError, match="“faces” meant"):
        from_data({"faces": FACES, "textures": [{"id": "r1", "face": ["top"], "text": "Ra 1.6"}]})
    said = check_model(from_data({"faces": FACES, "textures": {"top": "Ra 1.6"}})).part
    assert "not-read" in [finding.code.value for finding in said]


FITTED = {
    "sizes": [{"id": "s1", "faces": ["bore"], "text": "Ø6 H7"}],
    "tolerances": [{"id": "t1", "faces": ["top"], "frame": "flatness|0.02"}],
}


@pytest.mark.parametrize(
    ("textures", "edges", "code"),
    [
        (["bore: Ra 0.8", "top: Ra 1.6", ": Ra 12.5; no removal"], ["top left bore: -0.3", ": ±0.2"], ""),
        (["bore: Ra 3.2"], [], "texture-too-rough"),
        (["top: Rz 16"], [], "texture-too-rough"),
        ([": Ra 3.2", "top: Ra 0.8"], [], "texture-too-rough"),
        (["bore: Ra 0.8; no removal"], [], "texture-unmachined"),
        (["left: Ra 1.6", "left right: Ra 3.2"], [], "texture-conflict"),
        (["left: Ra 1.6", "left: L Ra 3.2"], [], "texture-conflict"),
        (["left: Ra 1.6", "left: Rz 10"], [], ""),
        ([": Ra 0.4", ": Ra 0.2"], [], "texture-conflict"),
        (["left: Ra 1.6; ground; no removal"], [], "texture-conflict"),
        (["left: U Ra 1; L Ra 2"], [], "texture-limits"),
        (["left: smooth"], [], "texture-unreadable"),
        (["lid: Ra 1.6"], [], "face-lost"),
        ([], ["top base: -0.3"], "edge-unsuitable"),
        ([], ["top: -0.3"], "edge-unsuitable"),
        ([], ["top left: 0"], "edge-limits"),
        ([], ["top left: -0.3", "left top: +0.1"], "edge-conflict"),
        ([], ["top left: -0.3", "top right: +0.1"], ""),
        ([], [": -0.3; external", ": +0.3; internal"], ""),
        ([], [": -0.3", ": +0.3; internal"], "edge-conflict"),
    ],
)
def test_the_checker(textures, edges, code):
    results = check_model(part(textures, edges, **FITTED)).callouts
    assert {finding.code.value for result in results for finding in result.findings} == {code} - {""}


def test_proposed_textures_are_kept_and_merged():
    joints = [{"id": "j1", "ranks": [["base"], ["bore"]]}]
    first = propose(part(joints=joints, proposal={"class": "K"})).model
    assert {t.faces: t.text for t in first.textures} == {("base",): "Ra 3.2", ("bore",): "Ra 1.6"}
    assert not propose(first).changes and not any(r.findings for r in check_model(first).callouts)
    by_hand = replace(first, textures=(replace(first.textures[0], text="Rz 10"),))
    actions = [step.action for step in propose(by_hand).steps if step.slot.split()[1:2] == ["texture"]]
    assert actions == [Action.KEEP, Action.DELETED]
    assert not pending(replace(first, textures=(), joints=(replace(first.joints[0], made=()),)))
    assert not propose(part([": Ra 0.4"], joints=joints)).model.textures[1:]


def verdicts(tmp_path, model, table):
    (path := tmp_path / "values.csv").write_text(table, "utf-8")
    design = Design(model)
    (found,) = inspect(design, [read_measurements(path, design)], Choices(), None)
    return [each.status.value for each in found.measured.values()]


@pytest.mark.parametrize(
    ("heading", "cells", "status"),
    [
        ("measured", "1.6", "pass"),
        ("measured", "1.62", "fail"),
        ("measured", "Ra 1.2", "pass"),
        ("measured (mm)", "1.2", "pass"),
        ("measured (mm)", "0.0031", "undetermined"),
        ("measured", "0.0031 mm", "fail"),
        ("measured;unit", "0.0012;mm", "pass"),
        ("measured;unit", "1.2;mm", "undetermined"),
        ("measured", "60 µin", "pass"),
        ("measured;unit", "70;µin", "fail"),
        ("measured", "60", "undetermined"),
        ("measured (inch)", "60", "pass"),
        ("measured (inch)", "3.2", "undetermined"),
        ("measured (µm)", "25", "fail"),
    ],
)
def test_a_roughness_is_never_taken_for_millimetres(tmp_path, heading, cells, status):
    assert verdicts(tmp_path, part(["top: Ra 1.6"]), f"id;{heading}\nr1;{cells}\n") == [status]


def test_each_parameter_and_edge_gets_its_own_verdict(tmp_path):
    model = part(["top: U Ra 1.6; L Ra 0.4; Rz 10"], ["top left: -0.3"])
    assert verdicts(tmp_path, model, "number;measured\n1.1;0.3\n1.2;9\n2;-0.2\n") == ["fail", "pass", "pass"]
    assert verdicts(tmp_path, model, "id;measured\nr1;1.2\ne1;0.1\n") == ["undetermined", "undetermined", "fail"]
    assert verdicts(tmp_path, model, "id;measured\nr1;Rz 11\nr1;Ra 1.2\n") == ["fail", "pass"]
    six = "id;measured\n" + "r1;1.2\n" * 5 + "r1;1.9\n"
    assert verdicts(tmp_path, part(["top: Ra 1.6"]), six) == ["fail"]
    assert verdicts(tmp_path, part(["top: Ra 1.6"], texture_standard="ISO 1302"), six) == ["pass"]
    write_list(Design(model), "part", tmp_path / "list.csv")
    assert ",0.4,1.6,µm," in (tmp_path / "list.csv").read_text("utf-8-sig")


@pytest.mark.parametrize(
    ("edges", "distance", "status"),
    [
        (["top left: -0.3"], 0.2, "pass"),
        ([": -0.3"], 0.2, "pass"),
        ([": -0.3; internal"], 0.2, "fail"),
        (["top left: -0.3"], 1.0, "fail"),
        (["top right: -0.3"], 0.2, "fail"),
    ],
)
def test_points_in_an_edges_band_do_not_count_for_the_face(edges, distance, status):
    design = Design(part(["top: Ra 1.6"], edges, tolerances=FITTED["tolerances"]))
    grid = [(x, y, 10.0) for x in np.linspace(2, 38, 8) for y in np.linspace(2, 38, 8)]
    found = inspect_points(design, "p", [PointSet("top", np.array([*grid, (distance, 20, 9.9)]))], Choices())
    assert [found.of(number).status.value for number in "123"] == [status, "undetermined", "undetermined"]
    assert checked(found, notes_named(design, ["r1", 3])).of("2").status.value == "pass"
