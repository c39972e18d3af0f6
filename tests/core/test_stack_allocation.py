"""An allocation cures jams, finds the least cost, and says what is out of reach."""

import numpy as np
import pytest

from freecad_gps.errors import InputError
from freecad_gps.model.assembly import Side
from freecad_gps.model.assembly_file import assembly_data, assembly_from
from freecad_gps.stackup.allocation import OutOfReach, allocate, incurable, with_changes
from freecad_gps.stackup.constraints.network import Network
from freecad_gps.stackup.results import Fit
from freecad_gps.stackup.sharing import Budget
from freecad_gps.stackup.study import Study, stack_up
from support.assemblies import (
    assembly,
    block,
    bolted,
    contact,
    level,
    part,
    requirement,
    shaft_in_bore,
    two_bearings,
)
from support.looped import ladder


def allocated(data, least_cost=False):
    """The new texts, the notes, and the stack-up with them."""
    found = allocate(given := assembly_from(data), least_cost)
    texts = {f"{change.part}.{change.id}": change.new for change in found.changes}
    return texts, found.notes, stack_up(with_changes(given, found.changes))


def test_a_jam_is_cured_by_the_frames_that_cause_it_with_no_requirement():
    data = bolted(0.9)
    data["parts"]["base"]["tolerances"].append({"id": "flat", "frame": "flatness|0.05", "faces": ["seat"]})
    texts, notes, found = allocated(data)
    assert texts == dict.fromkeys(["base.t1", "cover.t1"], "position|Ø0.6 CZ(M)|A")
    assert (notes, found.fit) == ([], Fit.ALWAYS)


def test_parts_that_fit_and_serve_no_requirement_keep_their_values():
    assert allocated(two_bearings(0.01))[:2] == ({}, [])


def test_a_jam_that_no_values_cure_leaves_the_others_to_be_cured():
    """One bore may be smaller than its shaft, and another is too far out of place."""
    data = ladder(6) | {"requirements": []}
    left = data["parts"]["left"]
    left["sizes"][1]["text"], left["tolerances"][5]["frame"] = "Ø20 +0.05/-0.02(E)", "position|Ø1.5|A|B|C"
    given = assembly_from(data)
    (tight,) = (each.id for each in given.contacts if each.sides[0] == Side("left", ("b1",)))
    assert incurable(given) == {tight}
    found = allocate(given)
    assert found.jams
    assert f": “{tight}”." in found.notes[0]
    (room,) = Study(Network(with_changes(given, found.changes))).rooms.values()
    assert {name for name, clash in zip(room.excess.owners, room.excess.clashes, strict=True) if clash} == {tight}


def test_a_jam_that_no_values_cure_is_named_and_gets_no_worse():
    data = two_bearings(0.03, "2× Ø20 +0.05/-0.005(E)")
    data["requirements"] = [requirement("coaxiality|Ø5|A", "*shaft.shank", A="*housing.a b")]
    texts, (note,), found = allocated(data)
    assert (texts, found.fit, "“housing.a b/shaft.shank”" in note) == ({}, Fit.MAY_JAM, True)


def test_a_value_below_it5_gets_a_warning():
    texts, (note,), found = allocated(two_bearings(0.03, "2× Ø20 +0.05/+0.008(E)"))
    assert (texts, found.fit) == ({"housing.t1": "straightness|Ø0.008 CZ"}, Fit.ALWAYS)
    assert "t1 of “housing” is finer than IT5, which is 0.009 mm" in note


def two_pads(**weights):
    """A block stands on each pad of a base. Their levers give the values the rates 2, 0.5 and 0.5."""
    left, right = {"x": (-50, -10)}, {"x": (10, 50)}
    faces = {"left": level(20, 1, **left), "right": level(30, 1, **right)}
    frames = [("right", "position|0.1|A"), ("left", "flatness|0.000000001")]
    base = part(faces, {"A": "left"}, frames, weights=weights, locked=["t2"])
    parts = {"base": base, "left": block(20, 50, 0.1, **left), "right": block(30, 50, 0.1, **right)}
    contacts = [contact("fixed", f"base.{name}", f"{name}.bottom") for name in faces]
    return assembly(parts, contacts, requirement("position|1|A", "right.top", A="left.top"))


@pytest.mark.parametrize(
    ("least_cost", "weights", "values"),
    [(False, {}, (0.16, 0.16, 0.16)), (True, {}, (0.25, 0.12, 0.25)), (True, {"t1": 4}, (0.4, 0.1, 0.2))],
)
def test_the_least_cost_is_that_of_the_closed_form(least_cost, weights, values):
    texts, _, found = allocated(two_pads(**weights), least_cost)
    names = ("base", "left", "right")
    assert texts == {f"{n}.t1": f"position|{v}|A" for n, v in zip(names, values, strict=True) if v != 0.1}
    assert found.passes


def test_weights_are_saved_and_must_be_positive():
    assert assembly_data(assembly_from(two_pads(t1=4)))["parts"]["base"]["weights"] == {"t1": 4}
    with pytest.raises(InputError, match="t1"):
        assembly_from(two_pads(t1=0))


@pytest.mark.parametrize("seed", range(3))
def test_no_values_within_the_limits_cost_less(seed):
    random = np.random.default_rng(seed)
    rates, costs = random.uniform(0, 1, (4, 3)) * (random.random((4, 3)) < 0.7), random.uniform(0.5, 5, 3)
    budget = Budget(rates, np.ones(4), np.full(3, 0.01), np.full(3, 3.0))
    found, tried = budget.cheapest(costs), random.uniform(0.01, 3, (200_000, 3))
    least = (costs / tried[(tried @ rates.T <= 1).all(axis=1)]).sum(axis=1).min()
    assert budget.holds(found)
    assert 0.9 * least < (costs / found).sum() <= least


@pytest.mark.parametrize(
    ("zone", "excess", "finer"), [(0.037, 0.002, "leave 0.004 mm"), (0.02, 0.0105, "by 0.0045 mm")]
)
def test_fits_that_alone_exceed_a_requirement_are_told_with_the_next_finer_ones(zone, excess, finer):
    """H7/g6 has a play of 0.041, and H6/g5 one of 0.029."""
    data = shaft_in_bore("Ø20 g6(E)", [])
    data["requirements"] = [requirement(f"coaxiality|Ø{zone}|A", "*shaft.d", [[50, 0, 0]], A="*housing.d")]
    with pytest.raises(OutOfReach, match=f"The fits alone exceed “r” by {excess} mm.*{finer}") as raised:
        allocated(data)
    assert raised.value.requirements == ["r"]
    assert sorted(change.new for change in raised.value.finer) == ["Ø20 H6(E)", "Ø20 g5(E)"]
