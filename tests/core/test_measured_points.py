"""Parts with known errors give those errors back."""

import numpy as np
import pytest

from freecad_gps.errors import InputError
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.outcomes import Status
from freecad_gps.model.reading import from_data
from support.assemblies import part
from support.measuring import (
    ABC,
    BLOCK,
    JOURNALS,
    SHAFT,
    block_points,
    design,
    grid,
    inspected,
    judged,
    rings,
    round_,
    shaft_points,
    turned,
)


def near(value):
    return pytest.approx(value, abs=1e-4)


def lifted(points, by):
    return points + np.outer(by(*points.T), (0, 0, 1))


def bow(x, y, z):
    return 0.03 * (1 - ((x - 40) / 40) ** 2)


def lobes(turn, z):
    return 0.01 * np.cos(3 * turn) * (z == 10)


def lobed_taper():
    return np.vstack([rings((140 - z) / 2, levels=[z], wave=lambda turn, _: lobes(turn, 10)) for z in (100, 120)])


def eccentric_taper():
    return rings(40.1, 0.02, 0, (30, 50, 70), wave=lambda turn, z: 0.001 * z)


def shifted(*by):
    return lambda points: points + by


ON_THE_BLOCK = [
    ("top", "flatness|0.1", lambda p: lifted(p, bow), 0.03),
    ("top", "flatness|0.1", lambda p: turned(lifted(p, bow), (0, 0, 20), (0.002, -0.003, 0)), 0.03),
    ("top", "flatness|0.1/45×45", lambda p: lifted(p, bow), 0.0075),
    ("top", "straightness|0.1; intersection parallelism B", lambda p: lifted(p, bow), 0.03),
    ("top", "straightness|0.1; intersection parallelism C", lambda p: lifted(p, bow), 0.0),
    ("*hole", "straightness|Ø0.1", lambda _: rings(10, 20, 20, off=lambda z: (0.04 * (z == 10), 0.01 * z)), 0.04),
    ("hole", "straightness|0.1", lambda _: rings(10, 20, 20, wave=lambda t, z: 0.02 * (z == 10) + 0.001 * z), 0.02),
    ("hole", "roundness|0.1", lambda _: rings(10, 20.2, 20, wave=lambda t, z: lobes(t, z) + 0.002 * z), 0.02),
    (
        "hole",
        "cylindricity|0.1",
        lambda _: turned(rings(10.1, 20, 20, wave=lambda t, z: 0.002 * z), (20, 20, 0), (0.01, 0, 0)),
        0.04,
    ),
    ("top", "parallelism|0.1|A", lambda p: lifted(p, lambda x, y, z: 0.3 + x / 1000), 0.08),
    ("top", "parallelism|0.1(T)|A", lambda p: lifted(p, lambda x, y, z: x / 1000 - bow(x, y, z)), 0.08),
    ("*hole", "parallelism|0.1|B", lambda _: rings(10, 20, 20, off=lambda z: (0.01 * z, 0.002 * z)), 0.04),
    (
        "back",
        "perpendicularity|0.1|A",
        lambda p: turned(turned(p, (0, 60, 0), (0.002, 0, 0)), (0, 60, 0), (0, 0, 0.004)),
        0.04,
    ),
    ("*hole", "perpendicularity|Ø0.1|A", lambda _: rings(10, 20.3, 20, off=lambda z: (0.003 * z, 0.004 * z)), 0.1),
    ("slope", "angularity|0.1|A|B", lambda p: turned(p, (90, 0, 20), (0, 0.002, 0)), 0.002 * 200**0.5),
    ("*hole", "position|Ø0.1|A|B|C", shifted(0.03, -0.04, 0), 0.1),
    ("*hole", "position|Ø0.1|A|B", shifted(0.3, -0.04, 0), 0.08),
    ("*hole", "position|Ø0.1(P)15|A|B|C", lambda _: rings(10, 20, 20, off=lambda z: (0.002 * z, 0)), 0.06),
    ("*hole other", "position|Ø0.1 CZ|A", shifted(0.5, 0.2, 0), 0.0),
    ("*ball", "position|SØ0.1|A|B|C", shifted(0.01, 0.02, 0.02), 0.06),
    ("top", "position|0.1|A", lambda p: lifted(p, lambda x, y, z: -0.04 + x / 2000), 0.08),
    ("*near far", "symmetry|0.1|D", shifted(0, 0.03, 0), 0.06),
    ("top", "surface-profile|0.1|A", lambda p: lifted(p, bow), 0.06),
    ("top", "surface-profile|0.1 UZ+0.02|A", lambda p: lifted(p, bow), 0.04),
    ("hole", "surface-profile|0.1|A|B|C", lambda _: rings(10.04, 20.01, 20), 0.06),
    ("hole", "surface-profile|0.1", lambda _: rings(10.04, 20.3, 20), 0.04),
    ("hole", "surface-profile|0.1 OZ|A|B|C", lambda _: rings(10.04, 20.01, 20), 0.02),
    ("hole", "line-profile|0.1", lambda _: rings(10.04, 20, 20, off=lambda z: (0.1 * (z == 10), 0)), 0.04),
    ("hole", "line-profile|0.1|A|B|C", lambda _: rings(10, 20, 20, off=lambda z: (0.03 * (z == 10), 0)), 0.06),
]
ON_THE_SHAFT = [
    ("*middle", "coaxiality|Ø0.1|A-B", shifted(0.012, 0.016, 0), 0.04),
    ("*second", "coaxiality|Ø0.1|A", lambda p: turned(p, (0, 0, 80), (0.001, 0, 0)), 0.04),
    ("*taper", "coaxiality|Ø0.1|A-B", shifted(0.02, 0, 0.3), 0.04),
    ("middle", "circular-runout|0.1|A-B", lambda _: eccentric_taper(), 0.04),
    ("middle", "total-runout|0.1|A-B", lambda _: eccentric_taper(), 0.08),
    ("shoulder", "circular-runout|0.1|A-B", lambda p: lifted(p, lambda x, y, z: x / 1000 + np.hypot(x, y) / 100), 0.04),
    ("shoulder", "total-runout|0.1|A-B", lambda p: lifted(p, lambda x, y, z: 0.2 + np.hypot(x, y) / 100), 0.08),
    ("taper", "circular-runout|0.1|A-B", shifted(0.02, 0, 0.1), 0.04 * 4 / 17**0.5),
    ("taper", "roundness|0.1", lambda _: lobed_taper(), 0.02),
]
CASES = [(BLOCK, ABC | {"D": "*front back"}, block_points, *case) for case in ON_THE_BLOCK]
CASES += [(SHAFT, JOURNALS, shaft_points, *case) for case in ON_THE_SHAFT]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("faces", "datums", "made", "on", "frame", "spoil", "error"), CASES, ids=[c[4] for c in CASES])
def test_a_known_error_comes_back_in_any_measuring_frame(faces, datums, made, on, frame, spoil, error, seed):
    own, points = design(faces, datums, [(on, frame)]), made()
    points |= {name: spoil(points[name]) for name in on.lstrip("*").split()}
    if seed == 3:  # only what the frame needs
        needed = [on, *(datums[letter] for letter in datums if letter in frame.partition("|")[2].replace("CZ", ""))]
        points = {name: points[name] for names in needed for name in names.lstrip("*").split()}
    for found in np.ravel(judged(own, points, seed)["t1"]):
        assert (found.value, found.status) == (near(error), Status.PASS), found.messages
        assert found.margin == near(0.1 - error)


def test_all_fourteen_characteristics_are_among_them():
    assert len({case[4].partition("|")[0] for case in CASES}) == 14


def test_a_pattern_is_held_together_only_by_cz():
    points = block_points()
    points["other"] += np.array([50, 20, 0]) / np.hypot(50, 20) * 0.06
    found = judged(
        design(BLOCK, ABC, [("*hole other", f"position|Ø0.05 {x}") for x in ("CZ|A", "SZ|A|B|C")]), points, 1
    )
    assert [(each.value, each.status) for each in found["t1"]] == [(near(0.06), Status.FAIL)] * 2
    assert [(each.value, each.status) for each in found["t2"]] == [(near(0), Status.PASS), (near(0.12), Status.FAIL)]


def test_the_margins_have_signs():
    points = block_points()
    points["top"] = lifted(points["top"], lambda x, y, z: 0.02 + x / 2000)
    found = judged(design(BLOCK, ABC, [("top", "position|0.1|A")]), points)["t1"]
    assert (found.margins, found.margin, found.status) == (near((0.07, -0.01)), near(-0.02), Status.FAIL)


@pytest.mark.parametrize(
    ("choices", "value", "criterion"),
    [({}, 0.0, "A: minimax, outside the material"), ({"least_squares": True}, 0.03, "A: least squares")],
)
def test_a_datum_plane_lies_outside_the_material_unless_least_squares_are_asked_for(choices, value, criterion):
    points = block_points()
    points["bottom"] = lifted(points["bottom"], lambda x, y, z: 0.03 * (1 - ((x - 50) / 50) ** 2))
    found = judged(design(BLOCK, ABC, [("top", "position|0.1|A")]), points, 2, **choices)["t1"]
    assert (found.value, found.criterion) == (near(value), criterion)


def test_a_datum_bore_is_the_largest_cylinder_that_goes_in():
    """Its dent takes no room from that, but draws the least squares aside."""
    points, frames = block_points(), [("*other", "position|Ø0.1|A|D|B")]
    points["hole"] = rings(10, 20, 20, wave=lambda turn, z: 0.12 * (turn == 0))
    own = design(BLOCK, ABC | {"D": "*hole"}, frames)
    assert (judged(own, points, 1)["t1"].value, "D: inscribed" in judged(own, points)["t1"].criterion) == (
        near(0),
        True,
    )
    assert judged(own, points, 1, least_squares=True)["t1"].value == near(0.02)
    assert judged(own, points, 1, easy=True)["t1"].value == near(0.02)


def test_a_later_datum_takes_only_the_motions_that_are_left():
    points = block_points()
    points["front"] = turned(points["front"], (0, 0, 0), (0.005, 0, 0))  # its top edge stands out by 0.1
    points["other"] = (
        turned(points["other"], (70, 40, 10), (0, 0, 0.2)) + np.array([50, 20, 0]) / np.hypot(50, 20) * 0.3
    )
    frames = [("*hole", "position|Ø0.3|A|B|C"), ("*ball", "position|SØ0.1|A|D|E")]
    found = judged(design(BLOCK, ABC | {"D": "*hole", "E": "*other"}, frames), points, 1)
    assert (found["t1"].value, found["t2"].value) == (near(0.2), near(0))


def test_targets_take_only_their_points():
    points, data = block_points(), part(BLOCK, ABC, [("top", "position|0.1|A")])
    points["bottom"] = lifted(points["bottom"], lambda x, y, z: -0.5 * (y == 30))
    data["datums"]["A"]["targets"] = [{"point": point} for point in ([0, 0, 0], [100, 0, 0], [50, 60, 0])]
    own = Design(from_data(data))
    assert judged(own, points, 1)["t1"].value == near(0)
    points["bottom"] = points["bottom"][1:]
    assert "No point lies on target A1" in judged(own, points)["t1"].messages[0]


@pytest.mark.parametrize(
    ("modifier", "diameter", "off", "status", "bonus", "margin"),
    [
        ("(M)", 10.15, 0.12, Status.PASS, 0.15, 0.01),
        ("(M)", 10.05, 0.12, Status.FAIL, 0.05, -0.09),
        ("(L)", 10.05, 0.12, Status.PASS, 0.15, 0.01),
        ("(L)", 10.15, 0.12, Status.FAIL, 0.05, -0.09),
    ],
)
def test_virtual_boundaries(modifier, diameter, off, status, bonus, margin):
    """With eight points in a ring, and the hole off between two of them."""
    way = np.array([np.cos(np.pi / 8), np.sin(np.pi / 8)])
    points = block_points() | {"hole": rings(diameter, *(20 + off * way), count=8)}
    own = design(BLOCK, ABC, [("*hole", f"position|Ø0.1{modifier}|A|B|C")], [("hole", "Ø10 +0.2/0")])
    found = judged(own, points, 1)["t1"]
    assert (found.value, found.status, found.bonus, found.margin) == (near(0.24), status, near(bonus), near(margin))


def test_a_slot_at_maximum_material():
    points = block_points()
    points["far"] += (0, 0.15, 0)
    own = design(BLOCK, ABC, [("*near far", "position|0.1(M)|B")], [("near far", "10 +0.2/0")])
    found = judged(own, points, 2)
    assert (found["t1"].value, found["t1"].margin, found["s1"].value) == (near(0.15), near(0.1), near(10.15))


@pytest.mark.parametrize(
    ("diameter", "value", "status"), [(20, 0.14, "fail"), (19.95, 0.09, "pass"), (20.01, None, "fail")]
)
def test_a_datum_at_maximum_material_floats(diameter, value, status):
    points = shaft_points() | {"first": rings(diameter, count=360), "middle": rings(40, 0.07, 0, (30, 50, 70))}
    own = design(SHAFT, JOURNALS, [("*middle", "coaxiality|Ø0.1|C|A(M)")], [("first", "Ø20 0/-0.1")])
    found = judged(own, points, 1)["t1"]
    assert (found.value, found.status.value) == (value and near(value), status)


def test_an_orientation_to_a_datum_that_floats():
    """The clearance of 0.04 over 20 lets the part lean by 0.002, which is 0.08 across the shoulder."""
    points = shaft_points() | {"first": rings(19.96, count=72)}
    points["shoulder"] = turned(points["shoulder"], (0, 0, 30), (0, 0.003, 0)) + np.array([0, 0, 0.4])
    own = design(SHAFT, JOURNALS, [("shoulder", "perpendicularity|0.1|A(M)")], [("first", "Ø20 0/-0.1")])
    assert judged(own, points, 1)["t1"].value == pytest.approx(0.04, abs=2e-4)


@pytest.mark.parametrize("seed", [0, 1])
def test_sizes(seed):
    points = block_points() | {"hole": rings(10.1, 20.2, 20, wave=lambda turn, z: 0.02 * np.cos(2 * turn))}
    points["other"] = rings(10.02, 70, 40, wave=lambda turn, z: 0.03 * np.cos(3 * turn))
    points["top"] = lifted(points["top"], lambda x, y, z: x / 1000)
    points["slope"] = turned(points["slope"], (90, 0, 20), (0, np.radians(0.2), 0))
    points["ball"] = (points["ball"] - (80, 15, 30)) * 1.01 + (80, 15, 30)
    sizes = [("hole", "Ø10 +0.3/0"), ("other", "Ø10 +0.2/0"), ("other", "Ø10 +0.2/0(E)"), ("top bottom", "20 ±0.05")]
    sizes += [("slope bottom", "45° ±0.5°"), ("ball", "SØ10 ±0.2")]
    found = judged(design(BLOCK, sizes=[size for size in sizes if "(E)" not in size[1]]), points, seed)
    assert (found["s1"].span, found["s1"].mean, found["s1"].value) == (near((10.06, 10.14)), near(10.1), near(10.06))
    assert (found["s2"].span, found["s2"].status) == (near((10.02, 10.02)), Status.PASS)  # three lobes hide from it
    assert (found["s3"].span, found["s3"].status) == (near((20, 20.08)), Status.FAIL)
    assert (found["s4"].value, found["s5"].value) == (near(45.2), near(10.1))
    enveloped = judged(design(BLOCK, sizes=sizes[2:3]), points, seed)["s1"]
    assert (enveloped.value, enveloped.status) == (near(9.96), Status.FAIL)


def test_the_probes_radius_is_taken_off():
    points = block_points() | {"hole": rings(10.1 - 6, 20.3, 20)}
    for name in ("bottom", "front", "left"):
        points[name] += 3 * np.array(BLOCK[name]["direction"])
    own = design(BLOCK, ABC, [("*hole", "position|Ø1|A|B|C"), ("hole", "cylindricity|0.1")], [("hole", "Ø10 +0.2/0")])
    found = judged(own, {name: points[name] for name in ("bottom", "front", "left", "hole")}, 1, probe_radius=3)
    assert [found[name].value for name in ("t1", "t2", "s1")] == near([0.6, 0, 10.1])


@pytest.mark.parametrize(
    ("frame", "change", "words"),
    [
        (("top", "flatness|0.1"), {"top": grid((0, 80), (0, 60), 20, 2)[:3]}, "too few points"),
        (("top", "flatness|0.1"), {"top": grid((0, 80), 30, 20, 9)}, "in one line"),
        (("top", "position|0.1|A"), {"bottom": grid((0, 80), 30, 0, 9)}, "Datum A has too few points"),
        (("top", "position|0.1|A"), {"bottom": None}, "bottom has no points"),
        (("*hole", "perpendicularity|Ø0.1|A"), {"hole": rings(10, 20, 20, [10])}, "one section only"),
        (("*hole", "straightness|Ø0.1"), {"hole": rings(10, 20, 20, [0, 20])}, "three sections"),
        (("*hole", "position|Ø0.1(M)|A|B|C"), {"hole": rings(10, 20.1, 20)}, "needs a bonus"),
        (("*hole", "position|Ø0.1|A|B|C"), {"hole": rings(10, 20.049, 20)}, "measurement uncertainty"),
        (("*hole", "position|Ø0.1|A|B|C"), {"hole": rings(10, 20.051, 20)}, "measurement uncertainty"),
        (("*hole", "position|[Ø9.9](M)|A|B|C"), {}, "only the EASY GPS way"),
        (("*hole", "flatness|0.1"), {}, "must be corrected first"),
    ],
)
def test_what_is_undetermined_says_why(frame, change, words):
    points = {name: own for name, own in (block_points() | change).items() if own is not None}
    found = judged(design(BLOCK, ABC, [frame]), points, 1, uncertainty=0.005)["t1"]
    assert (found.status, words in " ".join(found.messages)) == (Status.UNDETERMINED, True), found


def test_the_general_tolerance_holds_the_measured_faces_that_have_no_callout():
    points = block_points()
    points["back"] += (0, 0.3, 0)
    found = judged(design(BLOCK, ABC, general="surface-profile|0.5|A|B|C"), points, 1)["general"]
    assert (found.value, found.status, found.messages[0]) == (near(0.6), Status.FAIL, "At worst on back.")


def test_points_in_inches_are_refused_and_unknown_names_are_listed():
    own = design(BLOCK, ABC, [("top", "flatness|0.1")])
    with pytest.raises(InputError, match="their unit is “inch”"):
        inspected(own, {name: each / 25.4 for name, each in block_points().items()}, 1)
    assert "“lid”" in inspected(own, block_points() | {"lid": grid(0, 0, (0, 1))}).unmatched[0]


@pytest.mark.parametrize("seed", range(6))
def test_scattered_points_give_the_errors_back_too(seed):
    random, faces = np.random.default_rng(seed), {**BLOCK, "hole": round_(10, 20, 20)}
    count = (60, 700, 30_000)[seed % 3]
    turns, heights = random.uniform(0, 2 * np.pi, count), np.r_[0, 20, random.uniform(0, 20, count - 2)]
    hole = np.column_stack([20.03 + 5.05 * np.cos(turns), 20 + 5.05 * np.sin(turns), heights])
    top = np.column_stack([random.uniform(0, 80, count), random.uniform(0, 60, count), np.full(count, 20.0)])
    top[:5] = (0, 0, 20), (80, 0, 20), (0, 60, 20), (80, 60, 20), (40, 30, 20.02)
    points = block_points() | {"hole": turned(hole, (20.03, 20, 0), (0, 0.001, 0)), "top": random.permutation(top)}
    frames = [("*hole", "position|Ø0.2|A|B|C"), ("hole", "roundness|0.1"), ("top", "flatness|0.1")]
    found = judged(design(faces, ABC, frames, [("hole", "Ø10 +0.2/0(E)")]), points, seed)
    assert [each.value for each in found.values()] == near([10.1, 0.1, 0, 0.02])


@pytest.mark.parametrize("seed", range(3))
def test_one_section_that_wavers_keeps_its_ovality(seed):
    own = design(BLOCK, ABC, [("hole", "roundness|0.1")], [("hole", "Ø10 ±0.1")])
    ring = rings(10, 20, 20, [10], 200, wave=lambda turn, z: 0.02 * np.cos(2 * turn))
    ring[:, 2] += np.random.default_rng(seed).uniform(-0.04, 0.04, 200)
    for others in (block_points(), {}):
        found = judged(own, others | {"hole": ring}, seed)
        assert (found["t1"].value, found["s1"].span) == (near(0.04), near((9.96, 10.04)))
