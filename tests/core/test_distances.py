"""± distances, one-sided limits and chamfers without a solid: notation, the checker, values and stack-ups."""

import math

import numpy as np
import pytest

from freecad_gps.errors import InputError
from freecad_gps.inspection.sizes.blends import chamfer_lengths, fillet_radii
from freecad_gps.model.assembly_file import assembly_from
from freecad_gps.model.chamfer import chamfer_in
from freecad_gps.model.reading import from_data
from freecad_gps.model.size import parse_size
from freecad_gps.model.writing import to_data
from freecad_gps.stackup.allocation import allocate
from freecad_gps.stackup.constraints.bodies import Body
from freecad_gps.stackup.constraints.deviations import Deviations
from support.assemblies import assembly, contact, cylinder, level, outcome, part, requirement
from support.cases import check, codes, fixes
from support.measuring import design, flat, from_file, grid, judged, rings, round_, turned

FACES = {
    "left": flat((0, 0, 0), (-1, 0, 0)),
    "front": flat((0, 0, 0), (0, -1, 0)),
    "back": flat((0, 60, 0), (0, 1, 0)),
    "top": flat((0, 0, 20), (0, 0, 1)),
    "a": round_(10, 20, 20),
    "b": round_(10, 50, 60),
    "slant": round_(6, 80, 20) | {"direction": [0.5, 0, 0.75**0.5]},
}


def size(faces, text, general=None, **more):
    data = {"faces": FACES, "sizes": [{"id": "s", "faces": faces.split(), "text": text} | more]}
    return check(data | ({"general": general} if general else {}))["sizes"][0]


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("1x45°", "1×45°"),
        ("0,5 X 30 deg", "0.5×30°"),
        ("2 x 45°", "2×45°"),
        ("2x 1 +/-0.2 x45°", "2× 1±0.2×45°"),
        ("0.5max×45°", "0.5 max×45°"),
        ("4X c0,2", "4× C0.2"),
    ],
)
def test_a_chamfer_is_read_and_is_no_plain_size(typed, text):
    assert str(chamfer_in(typed)) == str(chamfer_in(text)) == text
    with pytest.raises(InputError):
        parse_size(typed)


def test_without_the_solid_a_chamfer_is_not_called_valid():
    cone = {"type": "cone", "point": [0, 0, 0], "direction": [0, 0, 1], "half_angle": 45}
    (found,) = check({"faces": {"c": cone}, "sizes": [{"id": "s", "faces": ["c"], "text": "3×45°"}]})["sizes"]
    assert (found["verdict"], found["findings"][0]["code"]) == ("unchecked", "chamfer-unchecked")


def test_two_angles_are_no_chamfer():
    assert [chamfer_in(text) for text in ("2× 45°", "2x45° ±1°", "CR2 ±0.1")] == [None] * 3
    assert (parse_size("2× 45°").count, parse_size("r0,5 MAX").bounds) == (2, (0.5, None))


@pytest.mark.parametrize(
    ("faces", "text", "more", "ends"),
    [
        ("left a", "20 ±0.1", {}, ["plane", "centre"]),
        ("a left", "15 ±0.1", {}, ["near", "plane"]),
        ("left a", "25 0/-0.2", {}, ["plane", "far"]),
        ("left a", "24 min", {}, ["plane", "far"]),
        ("left a", "2 min", {"ends": ["plane", "near"]}, ["plane", "near"]),
        ("a b", "50 ±0.1", {}, ["centre", "centre"]),
        ("a b", "30 ±0.1", {"direction": [1, 0, 0]}, ["centre", "centre"]),
        ("a b", "60 ±0.1", {}, ["far", "far"]),
        ("front back a", "10 ±0.1", {}, ["median", "centre"]),
        ("a b left", "35 ±0.1", {}, ["middle", "plane"]),
        ("slant top", "60° ±1°", {}, ["centre", "plane"]),
        ("slant a", "150° ±1°", {}, ["centre", "centre"]),
    ],
)
def test_the_nominal_tells_the_distance(faces, text, more, ends):
    found = size(faces, text, **more)
    assert (found["ends"], found["verdict"], codes(found)) == (ends, "improvable", ["distance-ambiguous"])


def test_no_distance_is_guessed():
    assert codes(size("left a", "2 min")) == codes(size("a b", "55 ±0.1")) == ["distance-unclear"]
    wrong = size("left a", "21 ±0.1")
    assert (codes(wrong), fixes(wrong)) == (["size-nominal"], ["20 ±0.1", "25 ±0.1", "15 ±0.1"])
    assert codes(size("left a", "20 ±0.1", direction=[0, 1, 0])) == ["size-unsuitable"]
    assert codes(size("front back", "60 ±0.1", direction=[1, 0, 0])) == ["size-unsuitable"]


def test_a_general_tolerance_limits_what_has_no_tolerance():
    for general, limits in (("ISO 2768-m", (20.2, 19.8)), ("+/-0,05 mm", (20.05, 19.95))):
        found = size("left a", "20", general)
        assert (found["verdict"], found["upper"], found["lower"]) == ("valid", *limits)
    assert codes(size("left a", "20", "ISO 2768-K")) == codes(size("slant top", "60°", "±0.1")) == ["size-untoleranced"]


def test_two_distances_hold_a_hole_and_one_does_not():
    def loose(*sizes):
        frames = [("front", "perpendicularity|0.1|A")]
        found = check(part({n: FACES[n] for n in ("left", "front", "a")}, {"A": "left"}, frames, sizes))["part"]
        return [f["faces"] for f in found if f["code"] == "face-underspecified"]

    assert loose(("left a", "20 ±0.1")) == [["a"]]
    assert loose(("left a", "20 ±0.1"), ("a front", "20 ±0.1")) == []


def test_a_distance_keeps_a_wall():
    def worst(text, ending=""):
        sizes = [("a", "Ø10 +0.2/0(E)"), ("b", f"Ø10 +0.4/0{ending}"), ("a b", text)]
        conditions = [{"id": "w", "between": [["a"], ["b"]], "least": 39}]
        return check(part(FACES, sizes=sizes, conditions=conditions))["conditions"][0]["worst"]

    # From the centres, each hole takes half its tolerance by its size, and as much by its lobes.
    assert (worst("50 ±0.1", "(E)"), worst("50 ±0.1"), worst("40 ±0.5")) == (39.3, None, 39.5)


def test_the_file_keeps_the_ends_and_has_version_2():
    entry = {"id": "s", "faces": ["a", "b"], "text": "2 min", "direction": [1, 0, 0], "ends": ["near", "near"]}
    assert to_data(from_data({"faces": FACES, "sizes": [entry]}))["sizes"] == [entry]
    versions = [
        to_data(from_data(part(FACES, sizes=[own])))["version"] for own in (("a b", "50"), ("front back", "60"))
    ]
    assert versions == [2, 1]
    with pytest.raises(InputError, match="ends"):
        from_data({"faces": FACES, "sizes": [entry | {"ends": ["near"]}]})


def test_blends_are_measured_from_their_depths():
    square, depths = math.pi / 2, np.array([[0.2, 0.292893], [0.3, 0.292893]])
    assert chamfer_lengths(np.array(0.4), np.array(0.6), square, square / 2) == pytest.approx(1)
    assert fillet_radii(*depths, square) == pytest.approx([0.8464, 1], abs=1e-4)
    assert fillet_radii(*np.full((2, 1), 2 - 2 * math.sin(math.pi / 3)), 2 * math.pi / 3) == pytest.approx([2])


def test_one_limit_is_judged_from_values(tmp_path):
    own = design(FACES, sizes=[("front back", "2 min"), ("a", "Ø10 max"), ("left a", "20 ±0.1")])
    one, other = from_file(
        own, tmp_path / "v.csv", "part,number,value\np,1,2.3\np,2,9\np,3,20.05\nq,1,1.9\nq,2,10.1\nq,3,20.2"
    )
    assert [(one.of(n).status.value, round(one.of(n).margin, 6)) for n in "123"] == [
        ("pass", x) for x in (0.3, 1, 0.05)
    ]
    assert [other.of(n).status.value for n in "123"] == ["fail"] * 3


def test_a_leaning_hole_is_measured_at_its_worst_end():
    own = design({n: FACES[n] for n in "ab"}, sizes=[("a b", "50 ±0.1"), ("a b", "60 ±0.1")])
    points = {"a": rings(10.2, 20, 20), "b": rings(10, 50, 60, off=lambda z: (0.0018 * z, 0.0024 * z))}
    found = judged(own, points)
    assert (found["s1"].span, found["s2"].span) == (
        pytest.approx((50, 50.06), abs=1e-3),
        pytest.approx((60.1, 60.16), abs=1e-3),
    )


def bracket(*texts):
    """A bore 30 above the seat, which stands on a perfect base."""
    faces = {"seat": level(0, -1), "bore": cylinder(10, (0, -30, 30), (0, 30, 30), True)}
    own = part(
        faces,
        frames=[("seat", "flatness|0.02")],
        sizes=[*(("seat bore", text) for text in texts), ("bore", "Ø10 +0.1/0(E)")],
    )
    parts = {"base": part({"top": level(0, 1)}, perfect=True), "bracket": own}
    height = requirement("position|0.6|A", "*bracket.bore", A="base.top")
    return assembly(parts, [contact("seated", "base.top", "bracket.seat")], height)


@pytest.mark.parametrize(("text", "reach"), [("30 ±0.1", 0.12), ("35 ±0.1", 0.15), ("25 ±0.1", 0.17)])
def test_a_distance_limits_a_stack_up(text, reach):
    """With the seat's flatness, and from a side of the bore also with half of its size."""
    found = outcome(bracket(text))
    assert max(-found.least, found.greatest) == pytest.approx(reach, abs=1e-6), found


def test_one_limit_holds_one_side():
    assert outcome(bracket("34.9 min")).margin is None
    assert outcome(bracket("34.9 min", "25.1 max")).margin is not None

    def height(*texts):
        faces = {"seat": level(0, -1), "top": level(20, 1)}
        own = part(
            faces, frames=[(name, "flatness|0.0000001") for name in faces], sizes=[("seat top", x) for x in texts]
        )
        parts, wanted = (
            {"base": part({"top": level(0, 1)}, perfect=True), "b": own},
            requirement("position|1|A", "b.top", A="base.top"),
        )
        found = outcome(assembly(parts, [contact("seated", "base.top", "b.seat")], wanted))
        return found.least, found.greatest

    assert height("20 ±0.3", "19.9 min") == pytest.approx((-0.1, 0.3), abs=1e-5)
    assert height("20 ±0.3", "20.2 max") == pytest.approx((-0.3, 0.2), abs=1e-5)


def test_a_distance_is_allocated():
    assert "s1" in [change.id for change in allocate(assembly_from(bracket("30 ±0.1"))).changes]


def test_an_angle_to_an_axis_is_measured_and_stacked():
    """The hole leans 0.2° more than it should. In the stack-up it may only stand up, by 0.5° over its 20."""
    faces = {"top": FACES["top"], "slant": FACES["slant"] | {"point": [0, 0, 0]}}
    own = design(faces, sizes=[("slant top", "60° ±0.1°"), ("slant top", "120° ±0.3°")])
    points = {"top": grid((-30, 30), (-30, 30), 20), "slant": turned(rings(6), 0, (0, math.radians(30.2), 0))}
    found = judged(own, points)
    assert [(found[n].status.value, round(found[n].value, 3)) for n in found] == [("fail", 59.8), ("pass", 120.2)]

    faces = {"seat": level(0, -1), "hole": cylinder(6, (0, 0, 0), (10, 0, 300**0.5), True)}
    for text, sign in (("60° +0.5°/0°", -1), ("120° +0.5°/0°", 1)):
        data = assembly({"p": part(faces, sizes=[("hole seat", text)])}, [])
        body = Deviations(Body(assembly_from(data).parts[0])).body
        (rows,) = (each.form for each in body.constraints)
        leaning = np.array([0, 0, 0, 0, sign * math.radians(0.5), 0])  # about Y, towards the plane if it is positive
        used = rows.nodes[body.node(("hole",))] @ leaning + rows.constant({})
        assert used.max() == pytest.approx(0, abs=1e-9)
