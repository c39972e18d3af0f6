"""Standard joints, on both parts at once."""

import math
from dataclasses import replace

import pytest

from freecad_gps.check.findings import Verdict
from freecad_gps.check.part import ResolvedPart
from freecad_gps.errors import InputError
from freecad_gps.joints.halves import Half
from freecad_gps.joints.mating import judge_pair, with_joint
from freecad_gps.joints.pairs import Picked, make_pair
from freecad_gps.joints.proposal import propose
from freecad_gps.joints.review import review
from freecad_gps.model.reading import from_data
from freecad_gps.model.writing import to_data
from freecad_gps.standards.machine_elements import KEYS, bearing_length, engaged_height, key_for
from support.schemes import X, Z, cylinder, model, plane, scheme


def paired(kind, *solids, **options):
    parts = [model(faces=faces) for faces in solids]
    joints = make_pair(kind, "pair", [Picked(ResolvedPart(part), list(part.faces)[::-1]) for part in parts], options)
    parts = [from_data(to_data(propose(replace(p, joints=(j,))).model)) for p, j in zip(parts, joints, strict=True)]
    for results in map(review, parts):
        assert {result.verdict for result in results.callouts} == {Verdict.VALID} and not results.part
    return parts


def judged(parts):
    return judge_pair([Half(f"P{n}", ResolvedPart(part), part.joints[0]) for n, part in enumerate(parts, 1)])


def plays(parts):
    result = judged(parts)
    assert not result.findings
    return [(clearance.least, clearance.greatest) for clearance in result.clearances]


def faults(parts):
    return " ".join(finding.message for finding in judged(parts).findings)


def edited(part, old, new):
    changed = [
        replace(c, **{k: getattr(c, k).replace(old, new) for k in ("frame", "text") if hasattr(c, k)})
        for c in part.callouts
    ]
    assert changed != list(part.callouts)
    return part.with_callouts(changed)


def reshaped(part, **faces):
    return replace(part, faces=dict(part.faces) | dict(model(faces=faces).faces))


def keyed(diameter, width, floor, hub):
    walls = {"a": plane((-width / 2, floor, 0), X), "b": plane((width / 2, floor, 0), (-1, 0, 0))}
    return {
        "seat": cylinder((0, 0, 0), diameter, hub),
        **walls,
        "floor": plane((0, floor, 0), (0, -1 if hub else 1, 0)),
    }


def plate(diameter, places, up):
    holes = {f"h{n}": cylinder((x, y, 0), diameter) for n, (x, y) in enumerate(places)}
    return {"seat": plane((0, 0, 0), (0, 0, 1 if up else -1)), **holes}


@pytest.mark.parametrize(
    ("diameter", "key", "j", "k", "depth", "shaft", "hub", "lengths"),
    [
        (18, (6, 6), 14.5, 20.8, 0.1, (6, 6.03), (6.03, 6.078), (14, 70)),
        (25, (8, 7), 21, 28.3, 0.2, (8, 8.036), (8.04, 8.098), (18, 90)),
    ],
)
def test_the_table_of_keys(diameter, key, j, k, depth, shaft, hub, lengths):
    row = key_for(diameter)
    assert ((row.width, row.height), (row.shortest, row.longest), row.depth_tolerance) == (key, lengths, depth)
    assert (diameter - row.shaft_depth, diameter + row.hub_depth, row.chamfer) == pytest.approx((j, k, 0.4))
    parts = paired("key", *(keyed(diameter, key[0], x - diameter / 2, x == k) for x in (j, k)), key_fit="free")
    widths = [[r.limits[::-1] for r in review(part).callouts if r.text.startswith(f"{key[0]} ")] for part in parts]
    assert widths == [[shaft], [hub]]
    assert all(f"floor: position|{depth} UZ-{depth / 2}|A|B" in scheme(part) for part in parts)


def test_every_shaft_between_the_rows_finds_a_key():
    assert [key_for(size) and key_for(size).width for size in (5.9, 17, 17.1, 22, 22.5, 30, 131)] == [
        None,
        5,
        6,
        6,
        8,
        8,
        None,
    ]
    assert all(engaged_height(key) > 0 and key.shaft_depth + key.hub_depth > key.height for key in KEYS)


@pytest.mark.parametrize(
    ("diameter", "torque", "chamfer", "height", "length"),
    [(18, 50, 0.25, 2.12, 34.94), (18, 50, 0.4, 1.97, 37.60), (18, 100, 0.4, 1.97, 75.20), (25, 100, 0.4, 2.31, 46.18)],
)
def test_the_length_of_a_key(diameter, torque, chamfer, height, length):
    key = key_for(diameter)
    assert engaged_height(key, chamfer) == pytest.approx(height)
    assert bearing_length(key, diameter, torque, 75, chamfer) == pytest.approx(length, abs=0.005)


def test_a_parallel_key():
    solids = keyed(18, 6, 5.5, False), keyed(18, 6, 11.8, True)
    shaft, hub = paired("key", *solids, key_fit="free", torque=50)
    assert scheme(shaft) == {
        *(
            "seat: Ø18 k6(E)",
            "*seat: A",
            "b a: 6 H9",
            "*b a: symmetry|0.03|A",
            "*b a: B",
            "floor: position|0.1 UZ-0.05|A|B",
        )
    }
    assert plays([shaft, hub])[1:] == [(0, 0.06), (0.03, 0.108)]
    assert "37.6 mm of flank, and a key of 43.6 mm" in judged([shaft, hub]).facts[-1]
    assert "No key is long enough: the longest has 70" in faults(paired("key", *solids, torque=100, ends="square"))
    assert "is 8 wide, but this shaft's key 6" in faults([shaft, reshaped(hub, **keyed(18, 8, 11.8, True))])
    assert "is 21.5 from the far side, not 20.8" in faults([shaft, reshaped(hub, **keyed(18, 6, 12.5, True))])
    assert [size.text for part in paired("key", *solids) for size in part.sizes[1:]] == ["6 N9", "6 JS9"]


def test_a_plain_fit_and_the_edits_that_spoil_it():
    shaft, hub = paired("fit", {"pin": cylinder((0, 0, 0), 20, False)}, {"bore": cylinder((0, 0, 0), 20)})
    assert scheme(hub) == {"bore: Ø20 H7(E)", "*bore: A", "*bore: straightness|Ø0.0065"}
    assert plays([shaft, hub]) == [(0.007, 0.041)]
    assert plays([edited(shaft, "g6", "f7"), hub]) == [(0.02, 0.062)]
    assert "may now interfere" in faults([edited(shaft, "g6", "p6"), hub])
    assert "“P1” measures 22, but “P2” 20" in faults([reshaped(shaft, pin=cylinder((0, 0, 0), 22, False)), hub])
    assert "“P2” has no size tolerance on the Ø20 bore" in faults([shaft, replace(hub, sizes=())])
    assert judged([shaft]).verdict is Verdict.UNCHECKED


def test_a_bearing_between_a_shaft_and_a_housing():
    solids = ({"seat": cylinder((0, 0, 0), size, size > 30), "stop": plane((0, 0, 0), Z)} for size in (25, 52))
    shaft, housing = paired("bearing", *solids)
    assert scheme(shaft) == {
        "seat: Ø25 k6(E)",
        "*seat: A",
        "*seat: straightness|Ø0.0045",
        "stop: perpendicularity|0.009|A",
    }
    assert plays([shaft, housing]) == [(-0.025, -0.002), (0, 0.043)]
    assert "may now be loose" in faults([edited(shaft, "k6", "g6"), housing])
    assert "needs Ø52, but “P2” has Ø47" in faults([shaft, reshaped(housing, seat=cylinder((0, 0, 0), 47))])


PLACES = [(0, 0), (40, 0), (40, 25)]


def test_floating_and_fixed_fasteners():
    floating = paired("bolts", plate(9, PLACES, True), plate(8.4, PLACES, False))
    assert [part.tolerances[-1].frame for part in floating] == ["position|Ø1 CZ(M)|A", "position|Ø0.4 CZ(M)|A"]
    assert plays(floating) == [(0.4, 1.22)]
    assert "might not go together" in faults([edited(floating[0], "Ø1 ", "Ø1.01 "), floating[1]])
    tapped, cover = paired("bolts", plate(6.8, PLACES, True), plate(9, PLACES, False))
    assert cover.tolerances[-1].frame == "position|Ø0.5 CZ(M)|A" and plays([tapped, cover]) == [(1, 1.22)]
    assert tapped.tolerances[-1].frame.startswith("position|Ø0.5 CZ(P)")
    assert (tapped.sizes, tapped.tolerances[-1].legend) == ((), "3× M8")
    assert "might not go together" in faults(
        [tapped, reshaped(edited(cover, "Ø9", "Ø8.6"), **plate(8.6, PLACES, False))]
    )


def test_patterns_must_line_up_wherever_the_parts_lie():
    a, b = paired("bolts", plate(9, PLACES, True), plate(9, PLACES, False))
    turned = [(100 + x * math.cos(1) - y * math.sin(1), x * math.sin(1) + y * math.cos(1)) for x, y in PLACES]
    assert not faults([a, reshaped(b, **plate(9, turned, False))])
    assert "do not line up" in faults([a, reshaped(b, **plate(9, [(0, 0), (40, 0), (40, 25.1)], False))])
    assert "do not line up" in faults([a, reshaped(b, **plate(9, PLACES, True))])  # it would go on upside down


def test_a_dowel_pair():
    solids = plate(6, PLACES[:2], True), plate(6, PLACES[:2], False)
    parts = paired("dowels", *solids)
    assert [part.sizes[0].text for part in parts] == ["2× Ø6 H7", "2× Ø6 D9"]
    assert parts[1].tolerances[-1].frame == "position|Ø0.009 CZ(M)|A"
    assert plays(parts) == [(-0.012, 0.008), (0.018, 0.056)]
    with pytest.raises(InputError, match="leaves a dowel m6 no clearance"):
        paired("dowels", *solids, fit="H7/H7")


@pytest.mark.parametrize(
    ("kind", "second", "options", "cause"),
    [
        ("fit", {"pin": cylinder((0, 0, 0), 20, False)}, {}, "One part needs the hole"),
        ("fit", {"bore": cylinder((0, 0, 0), 20)}, {"fit": "snug"}, "is not a fit"),
        ("key", {"bore": cylinder((0, 0, 0), 20)}, {}, "both walls of the keyway"),
    ],
)
def test_unsuitable_faces_and_options_are_refused(kind, second, options, cause):
    with pytest.raises(InputError, match=cause):
        paired(kind, {"pin": cylinder((0, 0, 0), 20, False)}, second, **options)


@pytest.mark.parametrize(
    ("holes", "screw"), [((15.5, 12), 14), ((14.5, 10.2), 12), ((9, 8), 8), ((20, 20), 18), ((6.4, 7), 6)]
)
def test_the_screw_is_found_from_the_holes_each_time(holes, screw):
    mate = paired("bolts", plate(holes[0], PLACES, True), plate(holes[1], PLACES, False))[0].joints[0].mate
    assert (mate.options["thread"], mate.options["screw"]) == (screw, 0)


@pytest.mark.parametrize(("old", "new"), [(" CZ", ""), ("Ø1 ", "1 "), ("(M)|A", "(M)")])
def test_bolts_need_a_round_combined_zone_from_their_seat(old, new):
    a, b = paired("bolts", plate(9, PLACES, True), plate(9, PLACES, False))
    assert "need a position with Ø and CZ" in faults([edited(a, old, new), b])


def test_a_key_needs_its_symmetry_and_a_fit_its_envelope():
    shaft, hub = paired("key", keyed(18, 6, 5.5, False), keyed(18, 6, 11.8, True), fit="h6/F8")
    assert [part.sizes[0].text for part in (shaft, hub)] == ["Ø18 h6(E)", "Ø18 F8(E)"]
    assert "needs a frame of about 0.03" in faults([edited(shaft, "symmetry|0.03", "symmetry|2"), hub])
    assert "has no Ⓔ" in faults([edited(shaft, "(E)", ""), hub])
    wide = edited(hub, "F8", "+0.5/+0.016")
    assert "far wider" in faults([shaft, wide]) and "asks for Ø18 F8(E)" in propose(wide).notes[0]


@pytest.mark.parametrize(("off", "fault"), [(0, ""), (3, "do not line up once “fit” is together")])
def test_a_spigot_guides_the_bolts_whichever_was_made_first(off, fault):
    solids = [plate(9, PLACES, up) | {"spigot": cylinder((25 + off * up, 8, 0), 12, up)} for up in (True, False)]
    parts = [model(faces=faces) for faces in solids]
    for kind, faces in (("bolts", ["seat", "h0", "h1", "h2"]), ("fit", ["spigot"])):
        joints = make_pair(kind, kind, [Picked(ResolvedPart(part), faces) for part in parts], {})
        parts = [propose(replace(p, joints=with_joint(p.joints, j))).model for p, j in zip(parts, joints, strict=True)]
    assert [t.frame for t in parts[0].tolerances if "h0" in t.faces] == ["position|Ø1 CZ(M)|A|B"]

    def bolts(parts):
        return " ".join(
            f.message for f in judge_pair([Half("P", ResolvedPart(p), p.joints[1]) for p in parts]).findings
        )

    assert fault in bolts(parts) and bool(fault) == bool(bolts(parts))
    assert "any joint that guides" in bolts([edited(parts[0], "(M)|A|B", "(M)|A"), parts[1]])


def test_a_table_position_that_a_screw_cannot_pass_is_pointed_out():
    joints = [{"id": "j", "ranks": [["seat"], ["h0", "h1", "h2"]], "clearance": "helps"}]
    (note,) = propose(model(faces=plate(3.4, PLACES, True), joints=joints, proposal={"class": "H"})).notes
    assert "Ø3.4 bore at X 40, Y 25, whose clearance allows 0.2" in note


@pytest.mark.parametrize(("fit", "value"), [("H7/f7", 0.01), ("H7/h6", None)])
def test_a_second_fit_between_two_parts_shares_its_clearance(fit, value):
    solids = [{"a": cylinder((0, 0, 0), 30, hub), "b": cylinder((0, 0, 40), 20, hub)} for hub in (True, False)]
    parts = [model(faces=faces) for faces in solids]
    for name in "ab":
        joints = make_pair("fit", name, [Picked(ResolvedPart(part), [name]) for part in parts], {"fit": fit})
        parts = [propose(replace(p, joints=with_joint(p.joints, j))).model for p, j in zip(parts, joints, strict=True)]

    def jams(parts):
        result = judge_pair([Half("P", ResolvedPart(part), part.joints[1]) for part in parts])
        return ["might not go together" in finding.message for finding in result.findings]

    assert jams(parts) == ([] if value else [True])
    if value:
        assert all(f"*b: coaxiality|Ø{value}|A" in scheme(part) for part in parts)
        assert jams([edited(parts[0], f"Ø{value}|", "Ø0.011|"), parts[1]]) == [True]


@pytest.mark.parametrize(
    ("kind", "fit", "bore", "fault"),
    [
        ("bearing", "H7/k6", 42, "about 0.013 from “a”"),
        ("fit", "H7/p6", 20, "about 0.013 from “a”"),
        ("bearing", "H7/f7", 20, "might not go together"),  # a plain bearing
    ],
)
def test_the_place_of_a_second_bearing_or_pressed_fit_is_judged(kind, fit, bore, fault):
    def seats(size, hub):
        return {
            name + end: face
            for name, z in (("a", 0), ("b", 80))
            for end, face in (("", cylinder((0, 0, z), size, hub)), ("s", plane((0, 0, z + 5), Z)))
        }

    parts = [model(faces=seats(20, False)), model(faces=seats(bore, True))]
    for name in "ab":
        faces = [name, name + "s"] if kind == "bearing" else [name]
        joints = make_pair(kind, name, [Picked(ResolvedPart(part), faces) for part in parts], {"fit": fit})
        parts = [propose(replace(p, joints=with_joint(p.joints, j))).model for p, j in zip(parts, joints, strict=True)]

    def second(shaft):
        halves = [Half("P", ResolvedPart(part), part.joints[1]) for part in (shaft, parts[1])]
        return " ".join(finding.message for finding in judge_pair(halves).findings)

    (place,) = (t for t in parts[0].tolerances if t.frame.startswith("coaxiality"))
    assert second(parts[0]) == ""
    assert fault in second(edited(parts[0], place.frame, "coaxiality|Ø0.03|A"))
    assert second(replace(parts[0], tolerances=tuple(t for t in parts[0].tolerances if t is not place)))
