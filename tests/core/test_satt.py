import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import null_space
from scipy.spatial.transform import Rotation

from freecad_gps.check.part import ResolvedPart
from freecad_gps.model.callouts import Restriction
from freecad_gps.model.reading import from_data
from freecad_gps.satt.elements import Line, distance
from freecad_gps.satt.invariance import Invariance, situation
from freecad_gps.satt.scale import Scale
from freecad_gps.satt.space import ForceSpace
from freecad_gps.satt.vectors import vec
from support.cases import PART, judge

RESOLVED = ResolvedPart(from_data(PART))


@pytest.mark.parametrize(
    ("faces", "derived", "invariance", "dimension"),
    [
        ("top", False, "planar", 3),
        ("top pad1 bottom", False, "planar", 3),
        ("slot_a slot_b", True, "planar", 3),
        ("ball", False, "spherical", 3),
        ("bore journal1", False, "cylindrical", 4),
        ("seat", True, "cylindrical", 4),
        ("seat", False, "revolute", 5),
        ("top bore", False, "revolute", 5),
        ("top ball", False, "revolute", 5),
        ("cam", False, "prismatic", 5),
        ("top ramp", False, "prismatic", 5),
        ("h1 h2", True, "prismatic", 5),
        ("blade", False, "complex", 6),
        ("top left front", False, "complex", 6),
    ],
)
def test_invariance_classes(faces, derived, invariance, dimension):
    feature = RESOLVED.feature(faces.split(), derived)
    assert (feature.situation.invariance.value, feature.space.dimension) == (invariance, dimension)


def test_situation_features_lie_where_the_geometry_puts_them():
    revolute = RESOLVED.feature(["top", "bore"], False).situation
    assert revolute.point.point == pytest.approx((50, 30, 20))
    assert distance((50, 30, -99), revolute.line) < 1e-9
    assert RESOLVED.feature(["seat"], False).situation.point.point == pytest.approx((50, 30, 5))
    assert RESOLVED.feature(["ball"], True).situation.point.point == pytest.approx((20, 50, 30))
    assert distance((50.2, 0, 0), RESOLVED.feature(["off_a", "off_b"], True).situation.plane) < 1e-9
    holes = RESOLVED.feature(["h1", "h2"], True).situation
    assert distance((50, 15, 7), holes.line) < 1e-9
    assert holes.plane.direction == pytest.approx((0, 1, 0))
    block = RESOLVED.feature(["top", "left", "front"], False).situation
    assert distance(block.point.point, block.line) + distance(block.line.point, block.plane) < 1e-9


@given(st.integers(0, 2**32), st.sampled_from([0.0, 1.5, -4.0]))
def test_contacts_on_a_screw_surface_give_its_axis(seed, pitch):
    random = np.random.default_rng(seed)
    turn, shift = Rotation.from_quat(random.normal(size=4)), random.normal(size=3) * 1000
    contacts = []
    for angle, radius in random.uniform((0, 4), (6, 5), (20, 2)):
        c, s, lead = math.cos(angle), math.sin(angle), pitch / math.tau
        normal = np.cross((c, s, 0.6), (-radius * s, radius * c, lead))
        point = (radius * c, radius * s, 0.6 * radius + lead * angle)
        contacts.append((vec(turn.apply(point) + shift), vec(turn.apply(normal / np.linalg.norm(normal)))))
    scale = Scale(vec(shift + 3), 10.0)
    space = ForceSpace.of_contacts(contacts, scale)
    found = situation(space)
    assert found.invariance is (Invariance.HELICAL if pitch else Invariance.REVOLUTE)
    assert distance(vec(turn.apply((0, 0, 5)) + shift), found.axis) < 1e-6
    assert space <= ForceSpace.of_screw(Line(vec(shift), vec(turn.apply((0, 0, 1)))), pitch, scale)


NAMES = st.lists(st.sampled_from(sorted(set(PART["faces"]) - {"near_bore"})), min_size=1, max_size=2, unique=True)


@given(NAMES, NAMES)
def test_control_agrees_with_an_explicit_intersection(one, other):
    a, b = (RESOLVED.feature(names, False).space for names in (one, other))
    free = np.vstack([a.twists, b.twists, np.zeros(6)])
    shared = null_space(free, rcond=1e-9).T
    located = np.linalg.matrix_rank(shared[:, :3], tol=1e-9) if len(shared) else 0
    control = a.control(b)
    assert (control.located, control.oriented) == (located, len(shared) - located)


@pytest.mark.parametrize(
    ("faces", "restriction", "dimension", "forms"),
    [
        ("top", Restriction("point", (5, 5, 20)), 1, []),
        ("top", Restriction("line", (5, 5, 20), (1, 0, 0)), 2, ["straightness"]),
        ("top", Restriction("circle", (5, 5, 20), (0, 0, 1), 3), 3, ["flatness"]),
        ("bore", Restriction("circle", (50, 30, 9), (0, 0, 1), 10), 2, ["roundness"]),
        ("top front", Restriction("line", (5, 0, 20), (1, 0, 0)), 4, ["straightness"]),
    ],
)
def test_restricted_features(faces, restriction, dimension, forms):
    assert RESOLVED.feature(faces.split(), False, restriction).space.dimension == dimension
    data = {
        key: list(value) if isinstance(value, tuple) else value for key, value in vars(restriction).items() if value
    }
    allowed = judge(faces, "flatness|0.1", restriction=data)["allowed"]
    assert [name for name in allowed if "profile" not in name] == forms
