"""The worst case holds all that the callouts allow, and no general tolerance or convention narrows it."""

import numpy as np
import pytest

from freecad_gps.model.assembly import Sampling
from freecad_gps.model.assembly_file import assembly_from
from freecad_gps.stackup.allocation import allocate
from freecad_gps.stackup.results import Fit, Status
from support.assemblies import (
    X,
    assembly,
    block,
    bolted,
    bore,
    contact,
    cylinder,
    journal,
    level,
    outcome,
    part,
    plates,
    requirement,
    run,
    wall,
)


def pin_in_hub(fit):
    faces = {"outside": journal(60, 0, 30), "d": bore(20, 0, 30)}
    hub = part(faces, {"A": "*outside"}, [("*d", "coaxiality|Ø0.1|A")], [("d", "Ø20 H7(E)")])
    pin = part({"d": journal(20, 0, 30)}, sizes=[("d", f"Ø20 {fit}(E)")], perfect=True)
    required = requirement("coaxiality|Ø0.11|A", "*pin.d", A="*hub.outside")
    return assembly({"hub": hub, "pin": pin}, [contact("fixed", "hub.d", "pin.d")], required)


@pytest.mark.parametrize(("fit", "clearance"), [("m6", 0.013), ("n6", 0.006), ("s6", 0)])
def test_a_transition_fit_has_the_play_of_its_loosest_parts(fit, clearance):
    found = run(pin_in_hub(fit), Sampling(50))
    assert (found.fit, found.worst("r").greatest) == (Fit.ALWAYS, pytest.approx(0.05 + clearance / 2))
    assert found.worst("r").spread.samples == 50


def test_an_allocation_leaves_room_for_that_play():
    assert [change.new for change in allocate(assembly_from(pin_in_hub("m6"))).changes] == ["coaxiality|Ø0.097|A"]


@pytest.mark.parametrize("frame", ["position|2(F)|A", "flatness|0.5/50", "straightness|0.5"])
def test_the_general_tolerance_does_not_stand_in_for_a_wider_callout(frame):
    data = plates("10 ±1", [("top", frame), ("bottom", frame)][: 1 if "A" in frame else 2], 1, general="ISO 2768-mK")
    if "A" in frame:
        data["parts"]["p0"]["sizes"] = []
    assert outcome(data).status is Status.UNBOUNDED


def test_a_size_in_brackets_limits_nothing():
    data = plates("(10 ±0.01)", [], 1, general="ISO 2768-mK-E")
    assert outcome(data).greatest == pytest.approx(0.2)


def test_steps_with_no_datum_are_each_taken_from_the_end_of_the_part():
    faces = {"low": level(10, 1), "high": level(12, 1), "end": level(0, -1), "other": level(50, 1, (0, 9), (0, 9))}
    parts = {"cover": part({"foot": level(10, -1)}, perfect=True), "steps": part(faces, general="ISO 2768-mK-E")}
    required = requirement("position|2|A", "steps.high", A="cover.foot")
    found = run(assembly(parts, [contact("seated", "steps.low", "cover.foot")], required))
    assert found.worst("r").greatest == pytest.approx(0.2 + 0.2)  # and not the 0.1 of a step of 2
    assert {share.text for share in found.worst("r").shares} == {"10 ±0.2 (end, low)", "12 ±0.2 (end, high)"}


@pytest.mark.parametrize("height", [20, 15])
def test_a_gap_is_measured_from_its_face_wherever_its_points_were_left(height):
    frame = part({"floor": level(0, 1), "roof": level(21, -1)}, perfect=True)
    required = requirement("gap|0.5/1.5|A", "block.top", [[0, 0, height]], A="frame.roof")
    parts = {"frame": frame, "block": block(0, 20, 0.2)}
    result = outcome(assembly(parts, [contact("seated", "frame.floor", "block.bottom")], required))
    assert (result.status, result.nominal) == (Status.PASS, pytest.approx(1))


@pytest.mark.parametrize(
    ("frames", "general", "off"), [([("*b", "coaxiality|Ø0.02|A")], "", 0.01), ([], "ISO 2768-H", 0.05)]
)
def test_a_common_datum_with_no_common_zone_may_be_the_minimax_one(frames, general, off):
    """With the ends of B at +1 and −1, the minimax axis passes the middle of A at 0.8, and least squares at 0.12."""
    faces = {"a": journal(20, 0, 20), "b": journal(20, 80, 100), "collar": journal(30, 10, 10)}
    shaft = part(faces, {"A": "*a", "B": "*b"}, [*frames, ("*collar", "coaxiality|Ø0.1|A-B")], general=general or None)
    parts = {"shaft": shaft, "hub": part({"d": bore(20, 0, 20)}, perfect=True)}
    required = requirement("coaxiality|Ø1|A", "*shaft.collar", A="*hub.d")
    result = outcome(assembly(parts, [contact("fixed", "hub.d", "shaft.a")], required))
    assert 0.8 * off <= result.greatest - 0.05 <= 1.2 * off
    assert sum(share.value for share in result.shares) == pytest.approx(result.greatest)


@pytest.mark.parametrize(("standard", "fit"), [("ASME", Fit.ALWAYS), ("ISO", Fit.MAY_JAM)])
def test_frames_with_the_same_datums_are_one_pattern_under_asme(standard, fit):
    data, holes = bolted(0.6), ["h1", "h2", "h3", "h4"]
    for side in data["contacts"][1]["sides"]:
        side["faces"] = holes
    for own in data["parts"].values():
        low, high = ((0, -10, z) for _, _, z in own["faces"]["h3"]["outline"])
        own["faces"]["h4"] = cylinder(6.6, low, high, True)
        own["sizes"][0] |= {"faces": holes, "text": "4× Ø6.6 +0.2/0"}
        frame = {"frame": f"position|Ø0.6{' CZ' * (standard == 'ISO')}(M)|A", "derived": True}
        own["tolerances"] = [frame | {"id": f"t{n}", "faces": holes[n : n + 2]} for n in (0, 2)]
        own["standard"] = standard
    assert run(data).fit is fit


def test_a_later_datum_plane_on_another_part_touches_at_its_high_point():
    """A face that leans by 0.2 has its middle 0.1 below the datum. The pusher touches that face's high point too."""
    faces = {"bottom": level(0, -1), "side": wall(50, 1)}
    stop = part(faces, {"A": "bottom"}, [("side", "perpendicularity|0.2|A")])
    pusher = part({"bottom": level(0, -1, (50, 70)), "near": wall(50, -1), "far": wall(70, 1)}, perfect=True)
    parts = {"base": part({"top": level(0, 1, (-50, 70))}, perfect=True), "stop": stop, "pusher": pusher}
    contacts = [contact("fixed", "base.top", f"{name}.bottom") for name in ("stop", "pusher")]
    required = requirement("position|1|A|B", "pusher.far", [[70, 0, 5]], A="base.top", B="stop.side")
    result = outcome(assembly(parts, [*contacts, contact("seated", "stop.side", "pusher.near")], required))
    assert (result.least, result.greatest) == pytest.approx((0, 0), abs=1e-6)


def test_a_requirements_pattern_after_a_plane_lies_within_the_zones_of_its_holes():
    data = bolted(0.2, modifier="", size="3× Ø6.6 +0.02/0(E)")
    data["requirements"] = [requirement("position|Ø9|A|B", "*cover.h3", A="base.seat", B="*base.h1 h2 h3")]
    result = run(data, Sampling(100)).worst("r")
    assert 0.62 + 0.1 + 0.1 < result.greatest < 1.05  # the play of the bolts, and the zones of both parts
    assert result.spread.greatest < result.greatest == pytest.approx(sum(share.value for share in result.shares))


def taper(internal):
    turns = np.arange(24) * np.pi / 12
    points = [[x, x / 10 * np.cos(turn), x / 10 * np.sin(turn)] for x in (100, 140) for turn in turns]
    face = {"type": "cone", "point": [0, 0, 0], "direction": X, "half_angle": np.degrees(np.arctan(0.1))}
    return face | {"internal": internal, "outline": points}


def test_a_taper_seats_anywhere_within_its_form():
    def offset(*frames):
        frames = [("*d", "coaxiality|Ø0.02|A"), *frames]
        tool = part({"cone": taper(False), "d": journal(10, 120, 120)}, {"A": "*cone"}, frames)
        parts = {"spindle": part({"cone": taper(True)}, perfect=True), "tool": tool}
        required = requirement("coaxiality|Ø1|A", "*tool.d", A="*spindle.cone")
        return outcome(assembly(parts, [contact("seated", "spindle.cone", "tool.cone")], required))

    assert offset(("cone", "surface-profile|0.01")).greatest == pytest.approx(0.01 + 0.005, rel=0.02)
    assert "Give it a surface profile" in offset().messages[0]
