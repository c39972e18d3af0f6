"""Holes and threads in inspection: their characteristics, and verdicts from points, values and gauges."""

import csv
from dataclasses import replace
from functools import cache

import numpy as np
import Part
import pytest
from FreeCAD import Vector as V

from freecad_gps.errors import InputError
from freecad_gps.exchange.measurements import inspect, read_measurements
from freecad_gps.exchange.tables.inspection_lists import write_list
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.notes import checked, notes_named
from freecad_gps.inspection.outcomes import Choices, Status
from freecad_gps.inspection.report import report
from freecad_gps.inspection.wording import status_of
from support.scanning import Subject, bare, face_of

PASS, OPEN, FAIL = Status.PASS, Status.UNDETERMINED, Status.FAIL


def turned(x, *profile):
    """A tool from (radius, depth) pairs."""
    points = [V(x + r, 15, 20 - d) for r, d in [(0, 0), *profile, *[(0, profile[-1][1])] * bool(profile[-1][0])]]
    return Part.Face(Part.makePolygon([*points, points[0]])).revolve(V(x, 15, 0), V(0, 0, 1), 360)


SHAPE = Part.makeBox(100, 30, 20).cut(
    [
        turned(10, (5.5, 0), (5.5, 6), (3.3, 6), (3.3, 20)),
        turned(30, (6.5, 0), (3.3, 3.2), (3.3, 20)),
        turned(50, (4, 0), (4, 12), (0, 14.4)),
        turned(70, (3.4, 0), (3.4, 20)),
        turned(90, (3.4, 0), (3.4, 20)),
    ]
)
AT = {"bore": (13.3, 10), "head": (15.5, 17), "floor": (14, 14), "sink": (35, 18.5), "sunk": (33.3, 5), "top": (2, 20)}
AT |= {"blind": (54, 15), "point": (52, 6.8), "tapped": (73.4, 9), "other": (93.4, 9), "left": (0, 5)}
F = {name: face_of(SHAPE, x, 15, z) for name, (x, z) in AT.items()} | {"front": face_of(SHAPE, 5, 0, 5)}


def subject(sizes, frames=(), general=""):
    spec = {"datums": {x: {"faces": [F[n]]} for x, n in zip("ABC", ("top", "front", "left"), strict=True)}}
    spec["sizes"] = [
        {"id": f"s{n}", "faces": [F[x] for x in at.split()], "text": t} for n, (at, t) in enumerate(sizes, 1)
    ]
    spec["tolerances"] = [{"id": at, "faces": [F[at]], "frame": text, "derived": True} for at, text in frames]
    return Subject(SHAPE, spec | ({"general": general} if general else {}))


@cache
def plate():
    found = subject(
        [
            ("bore", "Ø6.6 +0.2/0 THRU ⌴Ø11 ±0.1 ↧6 ±0.1"),
            ("sunk", "Ø6.6 ±0.1 THRU ⌵Ø13 ±0.2×90° ±1°"),
            ("blind", "Ø8 ±0.1 ↧12 ±0.2"),
            ("tapped other", "2× M8-6H THRU"),
        ],
        [("tapped", "position|Ø0.2(M)|A|B|C"), ("bore", "position|Ø0.2(M)|A|B|C")],
    )
    return found, found.planned()


def numbers(design):
    return {(each.callout.id, each.hole.letter if each.hole else ""): each.number for each in design.characteristics}


def from_table(design, tmp_path, *rows):
    (path := tmp_path / "values.csv").write_text("\n".join(["number,measured", *rows]), "utf-8")
    return inspect(design, [read_measurements(path, design, None, False)], Choices(), None)[0]


def test_each_number_on_each_hole_is_a_characteristic_whose_letter_goes_by_its_role():
    found = subject(
        [("bore", "Ø6.6 +0.2/0 THRU ⌴Ø11 ↧6"), ("tapped other", "2× M8-6H THRU; (Ø6.8)")], general="ISO 2768-m"
    )
    own = [(c.number[1:], c.kind, c.text, c.limits) for c in found.design.written if c.hole]
    assert own == [
        ("c", "diameter", "Ø6.6 +0.2/0 THRU", (6.6, 6.8)),
        ("e", "diameter", "⌴Ø11", (10.8, 11.2)),
        ("f", "depth", "⌴↧6", (5.9, 6.1)),
        (".1a", "thread", "M8-6H THRU", (None, None)),
        (".2a", "thread", "M8-6H THRU", (None, None)),
    ]


def test_the_plans_points_judge_all_but_the_threads_which_need_their_gauge():
    found, touches = plate()
    part, design = found.inspect(bare(touches)), found.design
    threads = [c.number for c in design.characteristics if c.thread]
    assert {n: m.messages for n, m in part.measured.items() if m.status is not PASS}.keys() == set(threads)
    assert F["other"] not in touches and status_of(design, part) is OPEN
    assert status_of(design, checked(part, notes_named(design, ["s4"]))) is PASS
    assert status_of(design, checked(part, notes_named(design, threads[:1]))) is OPEN
    with pytest.raises(InputError, match="notes or threads"):
        notes_named(design, ["s1"])
    entry = next(each for each in report(design, [part])["sizes"] if each["id"] == "s3")
    assert [(own["role"], round(own["measured"], 3)) for own in entry["features"]] == [("bore", 8), ("depth", 12)]


def wider(points, x, by):
    out = (points - (x, 15, 0)) * (1, 1, 0)
    return points + out / np.linalg.norm(out, axis=1, keepdims=True) * np.reshape(by / 2, (-1, 1))


ERRORS = {  # the face, the tolerance, and how its points move for an error
    ("s1", "e"): ("head", 0.1, lambda p, e: wider(p, 10, e)),
    ("s1", "f"): ("floor", 0.1, lambda p, e: p - (0, 0, e)),
    ("s2", "e"): ("sink", 0.2, lambda p, e: wider(p, 30, e)),
    ("s2", "f"): ("sink", 1.0, lambda p, e: wider(p, 30, 2 * (20 - p[:, 2]) * (1 - np.tan(np.radians(45 + e / 2))))),
    ("s3", "d"): ("point", 0.2, lambda p, e: p - (0, 0, e)),
}


@pytest.mark.parametrize("seed", range(4))
def test_two_percent_either_side_of_a_limit(seed):
    (found, touches), random = plate(), np.random.default_rng(seed)
    points, wanted = bare(touches), {}
    for index, (key, (face, tolerance, move)) in enumerate(ERRORS.items()):
        if face != "sink" or (key[1] == "e") == (seed < 2):
            share = (0.98, 1.02)[(seed + index) % 2]
            points[F[face]] = move(points[F[face]], share * tolerance * random.choice([-1, 1]))
            wanted[numbers(found.design)[key]] = (
                PASS if share < 1 else FAIL,
                pytest.approx((1 - share) * tolerance, abs=5e-4),
            )
    # The thread's crests are far from its cylinder, and give no bonus. The bore's size does.
    share = (0.98, 1.02)[seed % 2]
    points[F["tapped"]] = wider(points[F["tapped"]], 70, np.array(1.2)) + np.array([0.1 * share, 0, 0])
    points[F["bore"]] = wider(points[F["bore"]], 10, np.array(0.1)) + np.array([0, 0.15 * share, 0])
    for name, tolerance in (("tapped", 0.2), ("bore", 0.3)):
        margin = pytest.approx((1 - share) * tolerance, abs=5e-4)
        wanted[numbers(found.design)[name, ""]] = (PASS if share < 1 else FAIL, margin)
    part = found.inspect(points, seed)
    assert {n: (part.of(n).status, part.of(n).margin) for n in wanted} == wanted


@pytest.mark.parametrize(("share", "status"), [(0.98, PASS), (1.02, FAIL)])
def test_a_thread_is_a_datum_that_does_not_shift(share, status):
    datums = {"A": {"faces": [F["top"]]}, "B": {"faces": [F["tapped"]], "derived": True}}
    size = {"id": "s", "faces": [F["tapped"], F["other"]], "text": "2× M8-6H THRU"}
    frame = {"id": "t", "faces": [F["other"]], "frame": "position|Ø0.2(M)|A|B(M)", "derived": True}
    found = Subject(SHAPE, {"datums": datums, "sizes": [size], "tolerances": [frame]})
    points = bare(found.planned())
    points[F["tapped"]] = wider(points[F["tapped"]], 70, np.array(0.4)) - (0.1 * share, 0, 0)
    own = found.judged(points)["t"]
    assert (own.status, own.value) == (status, pytest.approx(0.2 * share, abs=5e-4))


def test_thru_needs_points_to_the_far_end():
    found, touches = plate()
    points = bare(touches)
    points[F["sunk"]] = points[F["sunk"]][points[F["sunk"]][:, 2] > 6]
    assert found.inspect(points).of(numbers(found.design)["s2", "c"]).status is OPEN


def test_the_general_tolerance_gives_limits_and_does_not_judge_the_numbers_again():
    sizes = [("bore", "Ø6.6 THRU ⌴Ø11 ↧6 +0.8/0"), ("blind", "Ø8 ↧12 +1/0"), ("tapped other", "2× M8-6H THRU")]
    found = subject(sizes, general="ISO 2768-mK")
    points, named = bare(found.planned()), numbers(found.design)
    for face in ("floor", "point"):
        points[F[face]] -= (0, 0, 0.7)
    points[F["tapped"]] = wider(points[F["tapped"]], 70, np.array(-0.3))
    points[F["head"]] = wider(points[F["head"]], 10, np.array(0.204))
    part = found.inspect(points)
    assert [n for n, m in part.measured.items() if m.status is FAIL] == [named["s1", "e"]]
    assert part.of(found.design.general.number).status is PASS


def test_values_and_gauges(tmp_path):
    design = subject([("blind", "M8-6H ↧10 +1/0; Ø6.8 ↧12"), ("bore", "Ø6.6 +0.2/0 THRU ⌴Ø11 ±0.1 ↧6")]).design
    a, b, d, bore, depth = (
        numbers(design)[key] for key in [("s1", "a"), ("s1", "b"), ("s1", "d"), ("s2", "c"), ("s2", "f")]
    )
    part = from_table(design, tmp_path, f"{a},pass", f"{b.upper()},10.98", f"{d},12", f"{bore},6.804", "s2,6")
    assert [part.of(n).status for n in (a, b, d, bore, depth)] == [PASS, PASS, OPEN, FAIL, OPEN]
    assert "no general tolerance" in part.of(d).messages[0] and "could be for any of" in part.unmatched[0]
    for row, status in (("s1,fail", FAIL), ("s1,pass", PASS), (f"{a},7.9", OPEN)):
        part = from_table(design, tmp_path, row)
        assert (part.of(a).status, part.of(b).status) == (status, OPEN)
    assert b not in notes_named(design, ["s1"]) and notes_named(design, [b]) == [b]


def test_a_frames_value_gets_a_bonus_from_a_bore_and_none_from_a_thread(tmp_path):
    design = plate()[0].design
    thread, frame, bore = (numbers(design)[key] for key in [("tapped", ""), ("bore", ""), ("s1", "c")])
    for share, status in ((0.98, PASS), (1.02, FAIL)):
        part = from_table(design, tmp_path, f"{thread},{0.2 * share:.4f}", f"{frame},{0.3 * share:.4f}", f"{bore},6.7")
        assert [(part.of(n).status, round(part.of(n).bonus, 6)) for n in (thread, frame)] == [
            (status, 0),
            (status, 0.1),
        ]


@pytest.mark.parametrize("form", [False, True])
def test_a_filled_in_list_is_read_back_even_without_the_solid(form, tmp_path):
    design, path = plate()[0].design, tmp_path / "list.csv"
    write_list(design, "plate", path, form)
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))
    for row in rows:
        if row and (own := design.by_number.get(row[0])):
            row[4 if form else 10] = "pass" if own.thread else own.limits[1]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    for own in (design, Design(replace(design.model, outline=None, touching=None, probe=None))):
        (part,) = inspect(own, [read_measurements(path, own, None, False)], Choices(), None)
        assert (status_of(own, part), part.unmatched, len(part.measured)) == (PASS, (), 12)
