"""Worst cases whose answers were worked out by hand."""

import copy

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from freecad_gps.model.assembly import Sampling
from freecad_gps.stackup.results import Fit, Status
from support.assemblies import (
    assembly,
    block,
    bore,
    contact,
    cylinder,
    example,
    journal,
    level,
    outcome,
    part,
    plane,
    requirement,
    run,
    shares,
    wall,
)


def limits(result):
    assert result.margin is not None, result.messages
    return round(result.least, 7), round(result.greatest, 7)


def said(result):
    assert (result.least, result.greatest, result.margin, result.shares) == (None, None, None, ())
    return " ".join(result.messages)


def test_a_stack_of_planes():
    found = run(example("planes"))
    height = found.worst("height")
    assert limits(height) == (-0.18, 0.18)
    assert (height.status, height.margin) == (Status.PASS, pytest.approx(0.02))
    assert list(shares(height).items()) == [("middle.height", 0.1), ("lower.height", 0.05), ("upper.height", 0.03)]
    assert limits(found.worst("overhang")) == (-0.54, 0.54)
    assert found.worst("tilt").greatest / 100 == pytest.approx(0.0036)
    assert found.fit is Fit.ALWAYS


def test_stacked_planes_do_not_hold_a_side():
    data = example("planes")
    data["parts"]["base"]["faces"]["side"] = wall(50, 1, z=(-10, 0))
    upper = data["parts"]["upper"]
    upper["faces"]["side"] = wall(50, 1, z=(40, 60))
    data["requirements"] = [requirement("position|1|A", "upper.side", A="base.side")]
    result = outcome(data)
    assert result.status is Status.UNBOUNDED
    assert "No contact or callout holds" in said(result)
    assert "translation along X" in said(result)
    assert "side of “upper”" in said(result)


def test_a_lever_on_a_small_pad():
    data = example("lever")
    assert limits(outcome(data)) == (-0.19, 0.19)
    assert shares(outcome(data)) == {"stand.position": 0.1, "stand.parallelism": 0.09}
    del data["parts"]["stand"]["tolerances"][1]
    result = outcome(data)
    assert (limits(result), result.status, result.margin) == ((-1, 1), Status.FAIL, pytest.approx(-0.8))


def test_two_bearings_and_an_overhang():
    result = outcome(example("bearings"))
    assert limits(result) == (-0.085, 0.085)
    share = shares(result)
    assert [share[name] for name in ("housing.near axis", "housing.far axis", "shaft.tip axis")] == [0.005, 0.03, 0.005]
    assert share["housing.near size"] + share["shaft.near size"] == pytest.approx(0.0075)
    assert share["housing.far size"] + share["shaft.far size"] == pytest.approx(0.0375)
    assert result.region.reachable <= result.region.allowed
    # Midway between two of the 24 directions.
    assert np.linalg.norm(result.region.reachable.vertices, axis=1) == pytest.approx(0.0857335, abs=1e-6)


def test_long_bearings_are_governed_by_their_outer_ends():
    data = example("bearings")
    for each in data["parts"].values():
        for name, x in (("near", 0), ("far", 100)):
            each["faces"][name]["outline"] = [[x - 10, 0, 0], [x + 10, 0, 0]]
    data["parts"]["shaft"]["tolerances"] += [
        {"id": "line", "faces": ["near", "far"], "derived": True, "frame": "straightness|Ø0.0000001 CZ"}
    ]
    assert outcome(data).greatest == pytest.approx(0.0733333, abs=1e-6)


@pytest.mark.parametrize(("name", "greatest"), [("planes", 0.54), ("lever", 0.19), ("bearings", 0.085)])
@pytest.mark.parametrize("seed", range(3))
def test_it_makes_no_difference_where_the_assembly_stands(name, greatest, seed):
    data, turn = example(name), Rotation.random(random_state=seed).as_matrix()
    for each in data["parts"].values():
        each["placement"] = {"origin": [9000.0, -4000.0 * seed, 7], "x": turn[:, 0].tolist(), "z": turn[:, 2].tolist()}
    assert max(each[0].greatest for each in run(data).outcomes.values()) == pytest.approx(greatest, abs=1e-6)


def test_the_shares_add_up_and_the_pose_is_the_worst():
    result = outcome(example("planes"), "overhang")
    assert sum(share.value for share in result.shares) == pytest.approx(0.54)
    twist = {(node.part, node.faces): twist for node, twist in result.pose.items()}
    moved = twist["upper", ("top",)] - twist["base", ()]
    assert abs((moved[:3] + np.cross(moved[3:], (150, 0, 60)))[2]) == pytest.approx(0.54)


def pin_in_housing(frame, size="Ø20 +0.2/0", kind="fixed", **more):
    faces = {"outside": journal(60, 0, 30), "bore": bore(20, 0, 30)}
    housing = part(faces, {"A": "*outside"}, [("*bore", frame)], [("bore", size), ("outside", "Ø60 0/-0.1")], **more)
    pin = part({"shank": journal(20, 0, 30)}, sizes=[("shank", "Ø20 0/-0.02")], perfect=True)
    required = requirement("coaxiality|Ø1|A", "*pin.shank", A="*housing.outside")
    return assembly({"housing": housing, "pin": pin}, [contact(kind, "housing.bore", "pin.shank")], required)


@pytest.mark.parametrize(
    ("frame", "kind", "greatest"),
    [
        ("coaxiality|Ø0.1|A", "fixed", 0.05),
        ("coaxiality|Ø0.1(M)|A", "fixed", 0.15),  # the bonus
        ("coaxiality|Ø0.1(L)|A", "fixed", 0.15),
        ("coaxiality|Ø0.1|A", "floating", 0.16),  # half of the clearance of 0.22
        ("coaxiality|Ø0.1(M)|A", "floating", 0.26),  # the bonus comes with the clearance
        ("coaxiality|Ø0.1(L)|A", "floating", 0.16),  # and here it goes as the clearance comes
        ("coaxiality|Ø0.1|A(M)", "fixed", 0.1),  # the datum shifts
    ],
)
def test_material_modifiers(frame, kind, greatest):
    assert outcome(pin_in_housing(frame, kind=kind)).greatest == pytest.approx(greatest)


def test_a_fit_comes_from_its_iso_286_classes():
    data = pin_in_housing("coaxiality|Ø0.1|A", "Ø20 H7(E)", "floating")
    data["parts"]["pin"]["sizes"][0]["text"] = "Ø20 g6"
    found = run(data)
    (clearance,) = found.assembling[0].clearances
    assert (clearance.least, clearance.greatest) == pytest.approx((0.007, 0.041))
    assert found.worst("r").greatest == pytest.approx(0.05 + 0.0205)


@pytest.mark.parametrize(("datums", "greatest"), [("A|B", 0.0), ("B|A", 0.1)])
def test_the_order_of_datums_counts(datums, greatest):
    """The long bore follows the primary datum. The spigot, 10 long, may lean by 0.02 against the face."""
    faces = {"spigot": journal(40, -10, 0), "face": wall(0, -1, z=(-30, 30)), "bore": bore(10, 0, 50)}
    frames = [("*spigot", "perpendicularity|Ø0.02|A"), ("*bore", f"position|Ø0.04|{datums}")]
    hub = part(faces, {"A": "face", "B": "*spigot"}, frames)
    base = part({"face": wall(0, 1, z=(-30, 30))})
    required = requirement("perpendicularity|Ø1|A", "*hub.bore", A="base.face")
    data = assembly({"hub": hub, "base": base}, [contact("seated", "base.face", "hub.face")], required)
    assert outcome(data).greatest == pytest.approx(0.04 + greatest)


def in_slot(frame, slot="20.5 ±0.05(E)"):
    fork = part({"left": wall(0, 1), "right": wall(20.5, -1)}, sizes=[("left right", slot)])
    key = part({"left": wall(0, -1), "right": wall(20, 1)}, sizes=[("left right", "20 +0.1/-0.2(E)")])
    required = requirement(frame, "key.right", A="fork.right")
    return assembly({"fork": fork, "key": key}, [contact("seated", "fork.left", "key.left")], required)


@pytest.mark.parametrize(
    ("frame", "status", "margin"),
    [("gap|0.3/0.8|A", "pass", 0.05), ("Gap | 0,4 | a", "fail", -0.05), ("gap|/0.7|A", "fail", -0.05)],
)
def test_a_gap_from_sizes(frame, status, margin):
    result = outcome(in_slot(frame))
    assert (limits(result), result.nominal) == ((-0.15, 0.25), 0.5)
    assert (result.status.value, result.margin) == (status, pytest.approx(margin))


def on_base(upper, **more):
    parts = {"base": part({"top": level(0, 1)}, perfect=True), "upper": upper}
    required = requirement("position|1|A", "upper.top", A="base.top")
    return assembly(parts, [contact("seated", "base.top", "upper.bottom")], required, **more)


@pytest.mark.parametrize(("general", "greatest"), [("surface-profile|0.6|A", 0.3), ("ISO 2768-mK-E", 0.2)])
def test_the_general_tolerance_holds_what_no_callout_does(general, greatest):
    upper = part({"bottom": level(0, -1), "top": level(20, 1)}, {"A": "bottom"}, general=general)
    found = run(on_base(upper))
    assert limits(found.worst("r")) == (-greatest, greatest)
    assert [share.kind for share in found.worst("r").shares] == ["general"]
    assert found.worst("r").shares[0].text == ("20 ±0.2 (bottom, top)" if general.startswith("ISO") else general)


def test_a_round_face_is_not_flattered_by_the_points_on_its_edge():
    """The pad tilts the disc about a line that runs midway between two of its 24 points."""

    def disc(z, up, phase=0.0):
        turns = (np.arange(24) + phase) * np.pi / 12
        return plane([0, 0, up], *np.column_stack([50 * np.cos(turns), 50 * np.sin(turns), np.full(24, z)]).tolist())

    data = on_base(part({"bottom": disc(0, -1), "top": disc(20, 1)}, {"A": "bottom"}, [("top", "position|0.2|A")]))
    data["parts"]["base"]["faces"]["top"] = level(0, 1, y=(-50, 50))
    assert limits(outcome(data)) == (-0.1, 0.1)
    data = example("lever")
    del data["parts"]["stand"]["tolerances"][1], data["requirements"][0]["at"]
    data["parts"]["stand"]["faces"]["pad"] = level(30, 1, (-10, 10), (-20, 20))
    data["parts"]["arm"]["faces"] = {"underside": level(30, -1), "top": disc(36, 1, 0.5)}
    assert outcome(data).greatest == pytest.approx(0.5, abs=1e-6)


def test_an_offset_zone_shifts_the_result():
    upper = block(0, 20, 0.2)
    upper["tolerances"][0]["frame"] = "surface-profile|0.2 UZ+0.1|A"
    assert limits(outcome(on_base(upper))) == (0, 0.2)


def test_a_part_used_twice_varies_by_itself_each_time():
    data = on_base(block(0, 20, 0.2))
    data["parts"]["second"] = {"like": "upper", "placement": [0, 0, 20]}
    data["contacts"].append(contact("seated", "upper.top", "second.bottom"))
    data["requirements"] = [requirement("position|1|A", "second.top", A="base.top")]
    assert shares(outcome(data)) == {"upper.t1": 0.1, "second.t1": 0.1}


def test_a_shoulder_after_a_long_fit_touches_at_its_high_point():
    """The face may lean by 0.04 in its zone, and the collar that runs against it stays square to the shaft."""
    faces = {"journal": journal(20, 0, 60), "shoulder": wall(0, 1, (-20, 20), (-20, 20)), "end": wall(-10, -1)}
    frames = [
        ("shoulder", "position|0.2|A|B"),
        ("shoulder", "perpendicularity|0.04|A"),
        ("end", "perpendicularity|0.1|A"),
    ]
    shaft = part(faces, {"A": "*journal", "B": "end"}, frames)
    faces = {"bore": bore(20, 0, 60), "near": wall(0, -1, (-20, 20), (-20, 20)), "far": wall(60, 1)}
    contacts = [contact("fixed", "shaft.journal", "collar.bore"), contact("seated", "shaft.shoulder", "collar.near")]
    required = requirement("position|1|A", "collar.far", [[60, 0, 0]], A="shaft.shoulder")
    data = assembly({"shaft": shaft, "collar": part(faces, perfect=True)}, contacts, required)
    least, greatest = limits(outcome(data))
    assert (least, greatest) == pytest.approx((0, 0.02), abs=1e-6)


def test_temperature_shifts_a_result():
    data = on_base(block(0, 20, 0.2) | {"expansion": 23}, states=[{"id": "hot", "temperature": 120}])
    assert "expansion is missing for “base”" in said(outcome(data))
    data["parts"]["base"]["expansion"] = 11
    found = run(data)
    assert [limits(each) for each in found.outcomes["r"]] == [(-0.1, 0.1), (-0.054, 0.146)]
    assert found.worst("r").state.id == "hot"
    assert shares(found.worst("r"))["upper."] == 0.046


@pytest.mark.parametrize(
    ("state", "shift", "remark", "fit"),
    [
        ({"temperature": 120}, 0.024, "", Fit.ALWAYS),
        ({"temperature": -40}, -0.0144, "may-seize", Fit.MAY_JAM),
        ({"temperature": 20, "parts": {"pin": 270}}, -0.055, "seizes", Fit.CANNOT),
    ],
)
def test_temperature_shifts_a_fit(state, shift, remark, fit):
    data = pin_in_housing("coaxiality|Ø0.1|A", "Ø20 +0.03/+0.01(E)", "floating", expansion=23)
    data["parts"]["pin"]["expansion"] = 11
    data["states"] = [{"id": "state"} | state]
    found = run(data)
    (clearance,) = found.assembling[1].clearances
    assert (clearance.least, clearance.greatest) == pytest.approx((0.01 + shift, 0.05 + shift))
    assert (clearance.remark, found.assembling[0].fit, found.assembling[1].fit) == (remark, Fit.ALWAYS, fit)
    assert found.outcomes["r"][1].greatest == pytest.approx(0.05 + max(0.05 + shift, 0) / 2)


def test_unconnected_parts_are_named():
    data = example("planes")
    del data["contacts"][1]
    found = run(data)
    assert "No contact leads from “upper” to “base”" in said(found.worst("height"))
    assert (found.worst("height").status, found.fit) == (Status.ERROR, Fit.ERROR)


def test_contradictory_contacts_are_named():
    data = in_slot("gap|0|A")
    data["contacts"].append(contact("seated", "fork.right", "key.right"))
    found = run(data)
    message = said(found.worst("r"))
    assert all(name in message for name in ("fork.left/key.left", "fork.right/key.right", "s1 of “fork”"))
    assert found.fit is Fit.CANNOT


def test_a_frame_in_error_is_named_and_stops_only_what_passes_through_its_part():
    data = example("planes")
    data["parts"]["upper"]["tolerances"][0]["frame"] = "position|Ø0.1(M)|A"
    data["requirements"].append(requirement("position|1|A", "lower.top", A="base.top"))
    found = run(data)
    assert "height of “upper” must be corrected first" in said(found.worst("height"))
    assert limits(found.worst("r")) == (-0.05, 0.05)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda d: d["requirements"][0].update(frame="perpendicularity|0.1|A"), "Requirement “height”"),
        (lambda d: d["requirements"][0].update(frame="position|0.1|B"), "B"),
        (lambda d: d["requirements"][0].update(frame="flatness|0.1"), "needs a datum"),
        (lambda d: d["requirements"][0].update(frame="gap|wide|A"), "is not a gap"),
        (lambda d: d["requirements"][0].update(frame="gap|0.1|A"), "do not face each other"),
        (lambda d: d["requirements"][0].update(faces=["lid"]), "“upper” has no face lid"),
        (lambda d: d["contacts"][1]["sides"][1].update(faces=["top"]), "no face of “middle” touches top of “lower”"),
        (lambda d: d["contacts"][1]["sides"][1].update(part="lower"), "No contact leads"),
        (lambda d: d["parts"]["lower"]["faces"]["top"].pop("outline"), "top of “lower” has no outline"),
    ],
)
def test_what_cannot_be_used_gets_a_message_and_no_number(change, words):
    data = example("planes")
    change(data)
    assert words in said(outcome(data))


def test_a_missing_callout_is_named():
    data = example("planes")
    data["parts"]["middle"]["tolerances"][0]["frame"] = "parallelism|0.1|A"
    found = run(data)
    assert "No callout limits" in said(found.worst("height"))
    assert "translation along Z" in said(found.worst("height"))
    assert {(side.part, side.faces) for side in found.worst("height").concerns} == {
        ("middle", ("top",)),
        ("middle", ("bottom",)),
    }
    assert found.worst("tilt").greatest == pytest.approx(0.26)


def test_a_pattern_locates_a_cover():
    """Two dowels, 100 apart, pressed in holes that may each be 0.05 off. A point 100 beyond the second is levered."""

    def holes(low, high):
        return {name: cylinder(8, (x, 0, low), (x, 0, high), True) for name, x in (("h1", -50), ("h2", 50))}

    faces = holes(-10, 0) | {"seat": level(0, 1), "edge": wall(-60, -1, z=(-10, 0))}
    faces["front"] = {"type": "plane", "point": [0, -30, 0], "direction": [0, -1, 0]}
    faces["front"]["outline"] = [[x, -30, z] for x in (-50, 50) for z in (-10, 0)]
    frames = [("*h1 h2", "position|Ø0.1|A|B|C"), ("*h1 h2", "perpendicularity|Ø0.0000001|A")]
    frames += [("front", "perpendicularity|0.0000001|A"), ("edge", "perpendicularity|0.0000001|A|B")]
    base = part(faces, {"A": "seat", "B": "front", "C": "edge"}, frames)
    flank = copy.deepcopy(faces["front"])
    cover = part(
        holes(0, 10) | {"seat": level(0, -1), "flank": flank}, sizes=[("h1 h2", "2× Ø8 +0.2/+0.1")], perfect=True
    )
    contacts = [contact("seated", "base.seat", "cover.seat"), contact("fixed", "base.h1 h2", "cover.h1 h2", pin=8)]
    required = requirement("position|1|A|B", "cover.flank", [[150, -30, 0]], A="base.seat", B="base.front")
    found = run(assembly({"base": base, "cover": cover}, contacts, required))
    assert found.worst("r").greatest == pytest.approx((0.05 + 0.1) * 3, abs=1e-5)
    assert found.fit is Fit.ALWAYS


def front(y, out, x=(-50, 50), z=(0, 10)):
    return plane([0, out, 0], *((a, y, c) for a in x for c in z))


def test_iso_2768_never_tightens_a_callout():
    assert limits(outcome(on_base(block(0, 20, 1) | {"general": "ISO 2768-mK"}))) == (-0.5, 0.5)
    assert outcome(pin_in_housing("coaxiality|Ø0.6|A", general="ISO 2768-mK")).greatest == pytest.approx(0.3)


@pytest.mark.parametrize(("frames", "lean"), [([], 0.4), ([("side", "perpendicularity|1|A")], 1)])
def test_iso_2768_holds_the_shorter_side_to_the_longer(frames, lean):
    faces = {"bottom": level(0, -1), "side": wall(50, 1, z=(0, 20))}
    data = on_base(part(faces, {"A": "bottom"}, frames, general="ISO 2768-mK"))
    data["requirements"] = [requirement("perpendicularity|1|A", "upper.side", A="base.top")]
    assert outcome(data).greatest == pytest.approx(lean)


def test_a_bonus_comes_from_a_general_size_too_and_has_no_end_without_one():
    data = pin_in_housing("coaxiality|Ø0.1(M)|A", general="ISO 2768-m")
    del data["parts"]["housing"]["sizes"][0]
    assert outcome(data).greatest == pytest.approx(0.25 + 0.11)  # the pin is loose in a bore of 20.2
    del data["parts"]["housing"]["general"]
    assert outcome(data).status is Status.UNBOUNDED


def test_a_slots_bonus_comes_from_its_own_size():
    faces = {
        "left": wall(-10, 1),
        "right": wall(10, -1),
        "out1": wall(-20, -1),
        "out2": wall(20, 1),
        "end": wall(60, 1),
    }
    sizes = [("left out1", "10 ±0.02"), ("right out2", "10 ±0.02"), ("left right", "20 ±0.2")]
    fork = part(faces, {"A": "end"}, [("*left right", "position|0.1(M)|A")], sizes)
    required = requirement("position|1|A", "*fork.left right", A="base.face")
    data = assembly(
        {"fork": fork, "base": part({"face": wall(60, -1)}, perfect=True)},
        [contact("seated", "fork.end", "base.face")],
        required,
    )
    assert limits(outcome(data)) == (-0.25, 0.25)


def test_a_gap_counts_where_it_is_modelled_wider_too():
    faces = {
        "foot": level(-10, -1),
        "a": level(0, 1, x=(-50, -10)),
        "b": level(-0.1, 1, x=(10, 50)),
        "post": level(0.5, 1),
    }
    frames = [("a", "position|0.1|A"), ("b", "position|1.6|A"), ("post", "position|0.0000001|A")]
    parts = {"base": part(faces, {"A": "foot"}, frames), "lid": part({"under": level(0.5, -1)})}
    required = requirement("gap|0.3|A", "base.a b", A="lid.under")
    result = outcome(assembly(parts, [contact("seated", "base.post", "lid.under")], required))
    assert (result.status, result.nominal + result.least) == (Status.FAIL, pytest.approx(-0.2, abs=1e-6))


def test_a_plate_on_two_pads_rests_on_any_three_points_around_its_middle():
    """With the pads 0.1 apart in height, it rests on x = -50 and x = 10."""
    faces = {"foot": level(-10, -1), "a": level(0, 1, x=(-50, -10)), "b": level(0, 1, x=(10, 50))}
    parts = {
        "base": part(faces, {"A": "foot"}, [("a b", "position|0.1 CZ|A")]),
        "plate": part({"under": level(0, -1)}, perfect=True),
    }
    required = requirement("parallelism|0.13|A", "plate.under", A="base.foot")
    data = assembly(parts, [contact("seated", "base.a b", "plate.under")], required)
    assert 0.1 * 100 / 60 - 1e-6 < outcome(data).greatest < 0.21


def in_a_corner():
    faces = {
        "bottom": level(0, -1),
        "front": front(-30, -1),
        "left": wall(-50, -1),
        "hole": cylinder(8, (0, 0, 0), (0, 0, 10), True),
    }
    frames = [
        ("front", "perpendicularity|0.1|A"),
        ("left", "perpendicularity|0.1|A|B"),
        ("*hole", "position|Ø0.2|A|B|C"),
    ]
    corner = part({"bottom": level(0, 1), "front": front(-30, 1), "left": wall(-50, 1)}, perfect=True)
    contacts = [contact("seated", f"corner.{name}", f"block.{name}") for name in ("bottom", "front", "left")]
    required = requirement("position|Ø0.2|A|B|C", "*block.hole", A="corner.bottom", B="corner.front", C="corner.left")
    return assembly(
        {"corner": corner, "block": part(faces, {"A": "bottom", "B": "front", "C": "left"}, frames)}, contacts, required
    )


def test_a_block_in_a_corner_lies_on_its_datums():
    result = run(in_a_corner(), Sampling(2000)).worst("r")
    assert (limits(result), shares(result), result.spread.passed) == ((-0.1, 0.1), {"block.t3": 0.1}, 2000)


def test_a_requirement_shares_the_datums_of_a_part_however_they_lean():
    data = in_a_corner()
    del data["parts"]["block"]["tolerances"][:2]
    assert "tilts" in said(outcome(data))
    data["requirements"] = [
        requirement("position|Ø1|A|B|C", "*block.hole", A="block.bottom", B="block.front", C="block.left")
    ]
    assert limits(outcome(data)) == (-0.1, 0.1)


def test_a_requirements_later_datum_touches_at_its_high_point():
    data = in_a_corner()
    data["requirements"] = [requirement("position|1|A|B", "corner.front", A="block.bottom", B="block.front")]
    assert limits(outcome(data)) == (0, 0)


def test_a_pressed_fit_that_comes_loose_floats():
    data = pin_in_housing("coaxiality|Ø0.1|A", "Ø20 -0.03/-0.04", expansion=23)
    data["parts"]["pin"]["expansion"] = 11
    data["states"] = [{"id": "hot", "temperature": 270}]
    cold, hot = run(data).outcomes["r"]
    assert (cold.greatest, hot.greatest) == pytest.approx((0.05, 0.05 + (0.06 - 0.01) / 2))
    assert "may come loose" in hot.messages[0]


def test_a_shaft_can_leave_an_open_cradle():
    data = pin_in_housing("coaxiality|Ø0.1|A", kind="floating")
    turns = np.radians(np.arange(210, 331, 15))
    data["parts"]["housing"]["faces"]["bore"]["outline"] = [
        [x, 10 * np.cos(t), 10 * np.sin(t)] for x in (0, 30) for t in turns
    ]
    assert outcome(data).status is Status.UNBOUNDED


def test_a_slot_has_a_clearance_that_temperature_shifts():
    data = in_slot("gap|0|A", "20.5 -0.3/-0.35(E)")
    data["contacts"] = [contact("floating", "fork.left right", "key.left right")]
    data["parts"]["key"]["expansion"], data["parts"]["fork"]["expansion"] = 20, 0
    data["states"] = [{"id": "hot", "temperature": 220}]
    (cold,), (hot,) = (each.clearances for each in run(data).assembling)
    assert (cold.least, cold.greatest, hot.least) == pytest.approx((0.05, 0.4, -0.03))
    assert (cold.remark, hot.remark) == ("", "may-seize")


@pytest.mark.parametrize("off", [0, 0.02, 0.1])
def test_a_pin_that_is_modelled_off_centre_has_the_same_gap(off):
    data = pin_in_housing("coaxiality|Ø0.1|A", "Ø20 +0.2/+0.1", perfect=True)
    data["parts"]["pin"]["placement"] = [0, 0, off]
    data["requirements"] = [requirement("gap|0|A", "pin.shank", A="housing.bore")]
    result = outcome(data)
    assert (result.nominal + result.least, result.nominal + result.greatest) == pytest.approx((0.05, 0.11), abs=2e-3)
