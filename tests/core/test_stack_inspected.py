"""Parts with form errors that the inspector passes are put together, point on point, and stay within the stack-up."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.optimize import linprog

from freecad_gps.inspection.design import Design
from freecad_gps.inspection.outcomes import Status
from freecad_gps.model.assembly import Sampling
from freecad_gps.model.reading import from_data
from freecad_gps.stackup.report import report
from support.assemblies import (
    assembly,
    block,
    contact,
    elsewhere,
    journal,
    level,
    outcome,
    part,
    plates,
    requirement,
    roller,
    run,
    shaft_in_bore,
)
from support.measuring import inspected, judged

U, V = (each.ravel() for each in np.meshgrid(np.linspace(-1, 1, 17), np.linspace(-1, 1, 13)))
TURN, ALONG = (each.ravel() for each in np.meshgrid(np.arange(36) * np.pi / 18, np.linspace(-1, 1, 9)))
HAIR = 0.99  # of each limit, so that the inspector's rounding does not decide


def on_cylinder(radii, length, start=0):
    return np.column_stack([start + (ALONG + 1) * length / 2, radii * np.cos(TURN), radii * np.sin(TURN)])


def design_of(data):
    def outline(name):
        face = data["faces"][name]
        if face["type"] == "plane":
            return list(map(tuple, face["outline"]))
        (start, *_), (end, *_) = face["outline"]
        return list(map(tuple, on_cylinder(face["radius"], end - start, start)[np.abs(ALONG) == 1]))

    return Design(replace(from_data(data), outline=outline))


def passed(data, made, points_of):
    """Those of the parts that hold all their callouts. Some must not, or the callouts were not put to the test."""
    design = design_of(data)
    found = (inspected(design, points_of(each)) for each in made)
    verdicts = [{own.of(each.number).status for group in design.groups for each in group} for own in found]
    assert any(Status.FAIL in own for own in verdicts)
    return [each for each, own in zip(made, verdicts, strict=True) if own == {Status.PASS}]


def seated(below, bottom, top):
    """The heights of a plate's top, when it lies square on the surface below and touches it."""
    plane = np.column_stack([U, V, np.ones(len(U))])
    lean = plane @ np.linalg.lstsq(plane, below - bottom, rcond=None)[0]
    return top + lean + (below - bottom - lean).max()


@pytest.mark.parametrize(
    ("size", "frames", "more", "bow"),
    [
        ("", [("bottom", "flatness|0.3"), ("top", "flatness|0.3")], {}, 0.3),
        ("(E)", [], {}, 0.2),
        ("", [("*bottom top", "flatness|0.3")], {"standard": "ASME"}, 0.3),
        ("", [("top", "parallelism|0.05|A")], {}, 0.05),
    ],
)
def test_bowed_plates(size, frames, more, bow):
    data, random = plates("10 ±0.1" + size, frames, **more), np.random.default_rng(1)
    shapes = [U**2, V**2, (U**2 + V**2) / 2, np.cos(np.pi * U / 2) ** 2]
    made = [(depth * bow * HAIR * U**2, 0.1 * HAIR * side) for depth, side in product((-1, 0, 1, 1.5), (-1, 1))]
    for depth, side, wedge in random.uniform(-1, 1, (5, 3)):
        made.append((1.3 * depth * bow * shapes[random.integers(4)], 0.05 * (side + wedge * V)))

    def points(plate):
        heights = {"bottom": plate[0], "top": 10 + plate[0] + plate[1]}
        return {name: np.column_stack([50 * U, 30 * V, z]) for name, z in heights.items()}

    good, tops = passed(data["parts"]["p0"], made, points), [np.zeros(len(U))]
    for _ in range(3):
        tops = [seated(below, bottom, bottom + thick) for below in tops for bottom, thick in good]
    result = outcome(data)
    assert result.least - 1e-6 <= np.min(tops) < 0.95 * result.least
    assert 0.95 * result.greatest < np.max(tops) <= result.greatest + 1e-6


def wavy(random, largest, count):
    """Errors in radius: of size, offset, bend, lobes and taper. First at their largest, then at random."""
    amounts = [np.ones(5) * HAIR, np.ones(5) * 1.5, *(np.eye(5)[[0, n]].sum(axis=0) * HAIR for n in (2, 3))]
    amounts += list(random.uniform(-0.3, 1.1, (count, 5)))
    for index, own in enumerate(amounts):
        lobes, phase = (3, 0.0) if index < 4 else (random.integers(2, 6), random.uniform(0, 6))
        bend = 2 * ALONG**2 - 1
        waves = [1, np.cos(TURN), bend * np.cos(TURN), bend * np.cos(lobes * TURN + phase), ALONG]
        yield sum(a * b * wave for a, b, wave in zip(own, largest, waves, strict=True))


def room_in(bore, shaft):
    """The least gap, with the shaft placed at its best."""
    ways = np.column_stack([np.cos(TURN), np.sin(TURN), ALONG * np.cos(TURN), ALONG * np.sin(TURN)])
    return -linprog([0, 0, 0, 0, -1], np.column_stack([ways, 1 + 0 * TURN]), bore - shaft, bounds=(None, None)).fun


@pytest.mark.parametrize(
    ("frames", "more", "bend", "lobes"),
    [
        ([("*d", "straightness|Ø0.1(M)")], {"standard": "ASME"}, 0.05, 0),
        ([("*d", "straightness|Ø0.06"), ("d", "roundness|0.02")], {}, 0.03, 0.01),
        ([("d", "cylindricity|0.04")], {}, 0.01, 0.01),
    ],
)
def test_bent_and_lobed_shafts(frames, more, bend, lobes):
    data = shaft_in_bore("Ø20 ±0.02", frames, **more)
    made = list(wavy(np.random.default_rng(2), (0.01, 0, bend, lobes, 0), 5))
    good = passed(data["parts"]["shaft"], made, lambda errors: {"d": on_cylinder(10 + errors, 100)})
    margin = run(data).assembling[0].margin
    assert margin - 1e-6 <= min(room_in(0.0, errors) for errors in good) < 0.95 * margin


@pytest.mark.parametrize(
    ("runout", "frames", "largest"),
    [
        ("circular-runout", [("*d", "coaxiality|Ø0.04|A"), ("d", "roundness|0.03")], (0, 0.02, 0, 0.015, 0)),
        ("total-runout", [("d", "circular-runout|0.05|A")], (0, 0.015, 0, 0.01, 0.025)),
    ],
)
def test_the_run_out_of_lobed_rollers(runout, frames, largest):
    data, made = roller(runout, "Ø40 ±0.05", frames), list(wavy(np.random.default_rng(3), largest, 5))

    def points(errors):
        return {"hole": on_cylinder(10, 60), "d": on_cylinder(20 + errors, 60)}

    sections = np.array(passed(data["parts"]["roller"], made, points)).reshape(-1, 9, 36)
    reached = np.ptp(sections, axis=2 if runout == "circular-runout" else (1, 2)).max()
    bound = 2 * outcome(data).greatest
    assert 0.95 * bound < reached <= bound + 1e-6


PLANE = np.column_stack([U, V, np.ones(len(U))])
OUTSIDE = np.array([[-1, -1, 1], [1, -1, 1], [1, 1, 1], [-1, 1, 1], [3, 0, 1]])  # the corners, and an overhang
SEATS = {"ridged": -np.abs(U), "domed": -(U**2 + V**2) / 2, "twisted": (U * V - 1) / 2, "hollow": U**2 - 1}


def minimax(heights):
    """The datum plane of ISO 5459, as its two slopes and its level."""
    rows = np.block([[-PLANE, 0 * U[:, None]], [PLANE, -1 + 0 * U[:, None]]])
    return linprog([0, 0, 0, 1], rows, np.r_[-heights, heights], bounds=(None, None)).x[:3]


def tipped(heights):
    """The planes on which a flat part can rest with its weight about the centre."""
    loads = [(0.01 * np.cos(turn), 0.01 * np.sin(turn), 1) for turn in np.arange(8) * np.pi / 4 + 0.1]
    return [linprog(load, -PLANE, -heights, bounds=(None, None)).x for load in loads]


def lid_on(own):
    """A perfect lid on the top of a part of 100 × 60 × 10. Each point of `OUTSIDE` is required to the part's bottom."""
    lid = part({"bottom": level(10, -1), "top": level(15, 1)}, perfect=True)
    required = [
        requirement("position|9|A", "lid.top", [[50 * u, 30 * v, 15]], f"r{n}", A="own.bottom")
        for n, (u, v, _) in enumerate(OUTSIDE.tolist())
    ]
    found = run(assembly({"own": own, "lid": lid}, [contact("seated", "own.top", "lid.bottom")], *required))
    results = [found.worst(name) for name in found.outcomes]
    return np.array([(each.least, each.greatest) for each in results]).T, np.array([e.rocking for e in results]).T


def tops_that_pass(own, tops):
    def points(top):
        return {name: np.column_stack([50 * U, 30 * V, z]) for name, z in (("bottom", 0 * U), ("top", 10 + top))}

    return passed(own, [*tops, 0.15 + 0 * U], points)


def stay_within(planes, bounds):
    heights = np.array(planes) @ OUTSIDE.T
    return bool((bounds[0] - 1e-6 <= heights).all() and (heights <= bounds[1] + 1e-6).all())


def test_a_seat_that_is_hollow_or_level_lies_within_the_worst_case_and_a_leaning_one_within_rocking():
    own = block(0, 10, 0.2)
    flat, rocking = lid_on(own)
    level_ = [HAIR * (0.1 + 0.2 * shape) for shape in SEATS.values()]
    leaning = {name: shape + 0.5 * (U - V) for name, shape in SEATS.items()}
    leaning = {name: HAIR * (0.2 * (z - z.min()) / np.ptp(z) - 0.1) for name, z in leaning.items()}
    assert len(tops_that_pass(own, [*level_, *leaning.values()])) == 8
    assert stay_within([minimax(top) for top in [*level_, leaning.pop("hollow")]], flat)
    for top in leaning.values():  # its datum plane stands above the corner that is highest
        assert not stay_within([minimax(top)], flat)
        assert stay_within([minimax(top)], rocking)


@pytest.mark.parametrize(
    ("frames", "size", "fall"),
    [
        ([("top", "position|0.2|A")], "", 0.2),
        ([("top", "position|0.2|A"), ("top", "flatness|0.03")], "", 0.06),
        ([("top", "position|0.2|A"), ("top", "parallelism|0.05|A")], "", 0.05),
        ([], "10 ±0.1(E)", 0.2),
        ([("top", "flatness|0.03")], "10 ±0.1(E)", 0.06),
    ],
)
def test_parts_that_tip_on_a_ridge_stay_within_rocking_and_come_near_it(frames, size, fall):
    faces, random = {"bottom": level(0, -1), "top": level(10, 1)}, np.random.default_rng(4)
    own = part(faces, {"A": "bottom"}, frames, [("bottom top", size)] * bool(size))
    # One slope runs along the zone's limit, and the other falls away from it.
    tops = [0.1 + fall * np.minimum(U, 0) + (0.2 - fall) * share * (U - 1) / 2 for share in (0, 1) if fall != 0.05]
    tops = [HAIR * top for top in [*tops, 0.1 + fall * np.minimum(U, 0)]]
    for shape in SEATS.values():
        top = fall * random.uniform(0.3, 1) * shape + PLANE @ random.uniform(-0.2, 0.2, 3) * fall
        tops.append(top - top.max() + 0.1 * HAIR)
    planes = [plane for top in tops_that_pass(own, tops) for plane in (minimax(top), *tipped(top))]
    flat, rocking = lid_on(own)
    assert stay_within(planes, rocking) and not stay_within(planes, flat)
    assert (np.array(planes) @ OUTSIDE.T).max(axis=0)[[1, 4]] == pytest.approx(rocking[1][[1, 4]], rel=0.03)


def two_seats(allowed, kind="seated", flatness=0.01):
    parts = {"low": block(0, 10, 0.02), "middle": block(10, 20, 0.2), "high": block(20, 30, 0.02)}
    for name in ("middle", "high") if flatness else ():
        parts[name]["tolerances"].append({"id": "flat", "faces": ["bottom"], "frame": f"flatness|{flatness}"})
    contacts = [contact(kind, "low.top", "middle.bottom"), contact(kind, "middle.top", "high.bottom")]
    found = run(assembly(parts, contacts, requirement(f"position|{allowed}|A", "high.top", A="low.bottom")))
    (entry,) = report(found)["requirements"]
    return entry["status"], entry["rocking"], " ".join(entry["messages"])


def test_rocking_is_told_where_it_passes_the_limits_with_the_seat_that_matters_most():
    rocking = pytest.approx([-0.12 - 0.02, 0.12 + 0.02 + 0.2 + 0.02])
    assert two_seats(0.8) == ("pass", rocking, "")
    status, figures, words = two_seats(0.3)
    assert (status, figures) == ("pass", rocking)
    assert "−0.14 to +0.36 mm" in words and "“middle.top/high.bottom” matters most" in words
    assert two_seats(0.3, "fixed") == ("pass", None, "")
    assert two_seats(0.1) == ("fail", None, "")
    status, figures, words = two_seats(0.3, flatness=0)
    assert (status, figures) == ("pass", [None, None]) and "Nothing limits the form of bottom of" in words


def measured(own, frame, feature, points):
    """What an inspection finds for one more frame on the part."""
    probe = {"id": "probe", "frame": frame, "faces": [feature], "derived": "Ø" in frame}
    found = judged(design_of(own | {"tolerances": [*own["tolerances"], probe]}), points)
    probed = found.pop("probe")
    assert {each.status for each in found.values()} == {Status.PASS}
    return probed.value


@pytest.mark.parametrize("lobes", [0.0, 0.02])
def test_a_requirements_common_axis_takes_in_the_one_that_an_inspection_finds(lobes):
    """By least squares, the collar is 0.003 off at most."""
    faces = {"a": journal(20, 0, 20), "b": journal(20, 80, 100), "collar": journal(30, 8, 12)}
    frames = [(name, f"cylindricity|{0.0002 + 2 * lobes * (name == 'b'):.4f}") for name in faces]
    own = part(
        faces, {"A": "*a", "B": "*b"}, [*frames, ("*b", "coaxiality|Ø0.02|A"), ("*collar", "coaxiality|Ø0.002|A")]
    )
    points = {"a": on_cylinder(10, 20), "collar": on_cylinder(15, 4, 8)}
    points["b"] = on_cylinder(10 + HAIR * (0.01 * ALONG * np.cos(TURN) + lobes * np.cos(3 * TURN)), 20, 80)
    offset = measured(own, "coaxiality|Ø1|A-B", "collar", points) / 2
    parts = {"shaft": own, "hub": part({"d": journal(30, 8, 12) | {"internal": True}}, perfect=True)}
    required = requirement("coaxiality|Ø1|A-B", "*hub.d", A="*shaft.a", B="*shaft.b")
    data = assembly(parts, [contact("fixed", "shaft.collar", "hub.d")], required)
    result = run(data, Sampling(200)).worst("r")
    assert 0.6 * result.greatest < offset <= result.greatest
    assert result.spread.greatest < result.greatest == pytest.approx(sum(share.value for share in result.shares))
    assert outcome(elsewhere(data, 1)).greatest == pytest.approx(result.greatest, rel=0.02)
    own["tolerances"].pop(0)
    assert any("a of “shaft”" in words for words in outcome(data).messages)  # its form has a say in the axis


def test_a_common_plane_on_two_parts_takes_in_the_one_that_an_inspection_finds():
    """The inspection measures the two blocks and their base as one part."""
    spans = {"a": (-50, -30), "b": (30, 50)}
    faces = {name: level(10, 1, x) for name, x in spans.items()} | {"base": level(0, 1)}
    whole = part(faces, {"A": "a", "B": "b", "C": "base"}, [("a", "position|0.2|C"), ("b", "position|0.2|C")])
    parts = {name: block(0, 10, 0.2, x=x) for name, x in spans.items()}
    parts["base"] = part({"top": level(0, 1)}, perfect=True)
    contacts = [contact("seated", "base.top", f"{name}.bottom") for name in spans]
    required = requirement("position|2|A-B", "base.top", A="a.top", B="b.top")
    result, zones = outcome(assembly(parts, contacts, required)), []
    for a, b in ((U, 1 + 0 * U), (-1 + 0 * U, -1 + 0 * U), (-1 + 0 * U, U)):
        tops = {
            "a": (10 * U - 40, 10 + 0.1 * HAIR * a),
            "b": (10 * U + 40, 10 + 0.1 * HAIR * b),
            "base": (50 * U, 0 * U),
        }
        points = {name: np.column_stack([x, 30 * V, z]) for name, (x, z) in tops.items()}
        zones.append(measured(whole, "position|2|A-B", "base", points) / 2)
    assert 0.6 * -result.least < max(zones) <= -result.least
    assert result.greatest == pytest.approx(0.1)
