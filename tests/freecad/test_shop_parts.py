"""Parts that have threads, holes, chamfers, distances, textures, edges and notes all at once."""

import pytest

import freecad_gps
from freecad_gps.check.revisions import changes
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.contents import contents_of
from freecad_gps.layout.drawing.planner import plan_sheets
from freecad_gps.layout.drawing.plans import Style
from freecad_gps.layout.drawing.sheet import compose
from support import spans
from support.drawings import annotated
from support.examples import callouts_of
from support.freecad import entries, face_at, feature
from support.measuring import valid_qif
from support.step import imported


@pytest.mark.parametrize(
    ("name", "distances", "sections"),
    [("shaft", {"s15", "s16", "s17", "s18", "s19", "s20"}, 2), ("housing", {"s7", "s8"}, 1)],
)
@pytest.mark.wide("shaft")
def test_an_example_is_valid_and_its_sheet_is_clear(name, distances, sections):
    part = annotated(name, callouts=callouts_of)
    doubts = {key: each["verdict"] for key, each in entries(part).items() if each["verdict"] != "valid"}
    assert doubts == dict.fromkeys(distances, "improvable")
    own = read_part(part)
    (sheet,) = plan_sheets(contents_of(own, False).groups, own.solid, Style())
    laid = compose(sheet.groups, own.solid, sheet.views)
    assert (len(laid.groups), laid.overlaps(), laid.struck()) == (len(sheet.groups), 0, 0)
    lines = [line for _, placed in laid.groups.values() for line in placed.lines + placed.extensions]
    assert len(laid.labels) == 3 * sections and not any(box.cuts(*line) for box in laid.labels for line in lines)
    cut = {group.face for group, (index, _) in laid.groups.items() if sheet.views[index].view.cut is not None}
    if name == "shaft":  # these faces are only rings behind a cut
        assert sheet.scale == 2 and not cut & {"Face8", "Face9", "Face11", "Face15"}


def test_one_of_each_kind_comes_back_from_step_and_is_valid_in_qif(data, tmp_path):
    part = feature(spans.shaft())
    big, small, flat, foot = (face_at(part, *spans.SHAFT[name]) for name in ("big", "small", "flat", "foot"))
    stated = {name: spans.ON_SHAFT[name] for name in ("keyway", "chamfer")} | {
        "seat": ("big", "Ø30 k6"),
        "thread": ("small", "M20-6g ↧20"),
        "hole": ("bore", "Ø8 H11 THRU"),
        "fillet": ("fillet", "R1.2 max"),
    }
    callouts = {
        "datums": {"A": {"faces": [big], "derived": True}},
        "sizes": spans.sizes(part, spans.SHAFT, stated),
        "tolerances": [{"id": "t1", "faces": [small], "derived": True, "frame": "coaxiality|Ø0.1|A"}],
        "textures": [{"id": "r1", "faces": [big], "text": "Ra 0.8; ground"}, {"id": "r2", "text": "Ra 3.2"}],
        "edges": [{"id": "e1", "faces": [flat, foot], "text": "-0.1/-0.5"}, {"id": "e2", "text": "-0.3; external"}],
        "notes": [{"id": "n1", "faces": [big], "text": "55 HRC min", "treated": True}, {"id": "n2", "text": "Oil"}],
        "general": "±0.2",
    }
    freecad_gps.add_callouts(part, callouts)
    verdicts = {key: each["verdict"] for key, each in entries(part).items()}
    assert verdicts == dict.fromkeys(verdicts, "valid") | {"keyway": "improvable"} and len(verdicts) == 15
    freecad_gps.save(part, tmp_path / "a.step")
    before, (after, _, findings) = read_part(part).model, imported(tmp_path / "a.step")
    assert not findings and not changes(before, after) and len(after.callouts) == len(before.callouts)
    freecad_gps.save(part, tmp_path / "a.qif")
    items = valid_qif(data, tmp_path / "a.qif").find(".//{*}CharacteristicItems")
    numbers = {each.findtext("*/{*}Designator").rstrip("abcd") for each in items}
    assert numbers == set(map(str, (*range(1, 15), *range(101, 105))))  # those of the general tolerance come last
