"""The general tolerance on a measured part. The limits are those of ISO 2768-mK for this part's lengths."""

from functools import cache

import numpy as np
import Part
import pytest
from FreeCAD import Vector

from freecad_gps.inspection.outcomes import Status
from support.scanning import Subject, bare, face_of

SIDE = [(0, 0), (100, 0), (100, 10), (80, 30), (0, 30), (0, 0)]
SHAPE = Part.Face(Part.makePolygon([Vector(x, 0, z) for x, z in SIDE])).extrude(Vector(0, 50, 0))
SHAPE = SHAPE.cut(Part.makeCylinder(10, 30, Vector(35, 20, 0)))
PLACES = {"bottom": (5, 5, 0), "front": (5, 0, 5), "left": (0, 5, 5), "right": (100, 5, 5), "top": (5, 5, 30)}
FACES = {name: face_of(SHAPE, *at) for name, at in (PLACES | {"slope": (90, 5, 20), "hole": (45, 20, 5)}).items()}
DATUMS = {letter: {"faces": [FACES[name]]} for letter, name in zip("ABC", PLACES, strict=False)}

# The face, how far its points move for an error of one, and the greatest error that holds.
ERRORS = {
    "length": ("right", lambda p, n: n, 0.3),
    "diameter": ("hole", lambda p, n: -n / 2, 0.2),
    "place": ("hole", lambda p, n: np.array([1.0, 0, 0]), 0.3),
    "straightness": ("top", lambda p, n: n * (0.5 - np.sin(p[:, :1] * np.pi / 80)), 0.2),
    "angle": ("slope", lambda p, n: n * (p[:, 2:] - 20) * 2**0.5 * np.radians(1), 0.5),
}


@cache
def subject(general):
    own = Subject(SHAPE, {"datums": DATUMS, "general": general})
    return own, own.scanned(3000)


def verdict(general, face="", move=None, without=()):
    own, touches = subject(general)
    points = {name: each for name, each in bare(touches).items() if name not in without}
    if face:
        points[FACES[face]] += move(*touches[FACES[face]])
    return own.inspect(points, 1).of(own.design.general.number)


@pytest.mark.parametrize("kind", ERRORS)
def test_a_class_holds_up_to_its_limit(kind):
    face, move, limit = ERRORS[kind]
    good, bad = (verdict("ISO 2768-mK", face, lambda p, n, x=x: x * limit * move(p, n)) for x in (0.9, 1.1))
    assert (good.status, bad.status is Status.PASS) == (Status.PASS, False), (good, bad)
    assert FACES[face] in " ".join(bad.messages)
    assert bad.status is Status.FAIL or kind == "place"


def test_a_frame_takes_a_face_from_the_class_only_in_the_turns_that_it_holds():
    frames = [{"id": "t", "faces": [FACES["right"]], "frame": "perpendicularity|0.1|A"}]
    own = Subject(SHAPE, {"datums": DATUMS, "tolerances": frames, "general": "ISO 2768-K"})
    points = bare(subject("ISO 2768-mK")[1])
    right = points[FACES["right"]]
    right[:, 0] += 0.8 * right[:, 1] / 50
    found = own.inspect(points, 1)
    assert (found.of("1").status, found.of("2").status) == (Status.PASS, Status.FAIL)
    assert found.of("2").value == pytest.approx(0.8, abs=0.01)


@pytest.mark.parametrize(
    ("frame", "shift", "passes"),
    [
        ("position|1.5|A|B", (0, 0.5, 0), True),
        ("position|1.5|A|B", (0.5, 0, 0), False),
        ("position|Ø1.5|A|B|C", (0.5, 0, 0), True),
        ("position|Ø1.5|A|C", (0, 0.5, 0), False),
    ],
)
def test_a_frame_takes_a_hole_from_the_class_only_in_the_directions_that_it_locates(frame, shift, passes):
    frames = [{"id": "t", "faces": [FACES["hole"]], "frame": frame, "derived": True}]
    own = Subject(SHAPE, {"datums": DATUMS, "tolerances": frames, "general": "ISO 2768-m"})
    points = bare(subject("ISO 2768-mK")[1])
    points[FACES["hole"]] += shift
    found = own.inspect(points, 1)
    assert (found.of("1").status, found.of("2").status is Status.PASS) == (Status.PASS, passes), found.of("2")


@pytest.mark.parametrize("general", ["ISO 2768-mK", "surface-profile|0.4|A|B|C"])
@pytest.mark.wide("profile")
def test_a_scan_of_an_end_that_is_far_off_or_of_an_undrilled_hole_does_not_pass(general):
    own, touches = subject(general)
    long, solid = bare(touches), bare(touches)
    long[FACES["right"]] += (3, 0, 0)
    wall = solid.pop(FACES["hole"])
    solid["mouth"] = (wall - (35, 20, 0)) * (wall[:, 2:] / 30) * (1, 1, 0) + (35, 20, 30)
    for points in (long, solid):
        assert own.inspect(points, named=False).of(own.design.general.number).status is not Status.PASS


def test_a_slope_that_stands_proud_is_judged_by_its_dimension():
    assert [c.limits for c in subject("ISO 2768-mK")[0].design.characteristics if c.text == "20×45°"] == [(19, 21)]
    found = [verdict("ISO 2768-mK", "slope", lambda p, n, x=x: n * x / 2**0.5).status for x in (0.98, 1.02)]
    assert found == [Status.PASS, Status.FAIL]


def test_a_slope_whose_dimension_cannot_be_taken_passes_then_needs_a_callout_and_then_fails():
    found = [verdict("ISO 2768-mK", "slope", lambda p, n, x=x: n * x, [FACES["top"]]).status for x in (0.12, 0.4, 2.5)]
    assert found == [Status.PASS, Status.UNDETERMINED, Status.FAIL]


def test_a_general_profile():
    good, bad = (verdict("surface-profile|0.4|A|B|C", "slope", lambda p, n, x=x: n * x) for x in (0.19, 0.21))
    assert [(each.status, each.value) for each in (good, bad)] == [
        (Status.PASS, pytest.approx(0.38, abs=1e-3)),
        (Status.FAIL, pytest.approx(0.42, abs=1e-3)),
    ]


@pytest.mark.parametrize("general", ["ISO 2768-mK", "surface-profile|0.4|A|B|C"])
def test_faces_that_were_not_measured_are_named(general):
    assert not any("Not measured" in each for each in verdict(general).messages)
    assert f"Not measured, or only in part: {FACES['slope']}." in verdict(general, without=[FACES["slope"]]).messages
