"""Whether parts go together, sampled assemblies, and the allocation of values."""

import math

import numpy as np
import pytest
from scipy.stats import binomtest, truncnorm

from freecad_gps.errors import InputError
from freecad_gps.model.assembly import Sampling
from freecad_gps.model.assembly_file import assembly_from
from freecad_gps.satt.space import wrenches
from freecad_gps.stackup.allocation import allocate, with_changes
from freecad_gps.stackup.domains import Domain
from freecad_gps.stackup.results import Fit, Status
from freecad_gps.stackup.statistics import wilson
from freecad_gps.stackup.study import stack_up
from freecad_gps.util.progress import watched
from support.assemblies import (
    assembly,
    block,
    bolted,
    bore,
    chain,
    contact,
    example,
    journal,
    level,
    part,
    plane,
    requirement,
    run,
    two_bearings,
    wall,
)

UP = (0, 0, 1)


@pytest.mark.parametrize(
    ("data", "fit"),
    [
        (bolted(0.6), Fit.ALWAYS),  # the floating fastener's formula, to the last micron
        (bolted(0.61), Fit.MAY_JAM),
        (bolted(0.6, modifier="", size="3× Ø6.6 +0.2/0(E)"), Fit.ALWAYS),
        (bolted(0.6, modifier="(L)"), Fit.MAY_JAM),
        (bolted(0.3, "fixed", first="position|Ø0.3 CZ(P)10|A"), Fit.ALWAYS),  # the fixed fastener's
        (bolted(0.31, "fixed", first="position|Ø0.3 CZ(P)10|A"), Fit.MAY_JAM),
        (bolted(0.3, "fixed", first="position|Ø0.3 CZ|A"), Fit.MAY_JAM),  # the screw leans out of its zone
    ],
)
def test_bolts(data, fit):
    (found,) = run(data).assembling
    assert found.fit is fit, found.messages
    assert any("base.h1 h2 h3/cover.h1 h2 h3" in text for text in found.messages) == (fit is Fit.MAY_JAM)


def test_a_bolt_that_is_thicker_than_its_hole_cannot_fit():
    data = bolted(0.1)
    data["contacts"][1]["pin"] = 6.9
    assert run(data).fit is Fit.CANNOT


def test_an_over_constrained_shaft_fits_as_long_as_the_clearance_covers_the_bores():
    assert run(two_bearings(0.02)).fit is Fit.ALWAYS
    assert run(two_bearings(0.01)).assembling[0].margin == pytest.approx(0.005)
    assert run(two_bearings(0.021)).fit is Fit.MAY_JAM


def test_what_always_fits_never_jams_in_a_sample_and_what_may_jam_does():
    sampling = Sampling(2000, 1, "uniform")
    assert run(two_bearings(0.02), sampling).assembling[0].spread.jammed == 0
    assert run(bolted(0.6), sampling).assembling[0].spread.jammed == 0
    assert 20 < run(two_bearings(0.1), sampling).assembling[0].spread.jammed < 1980


def random_case(seed):
    """A slider in two slots of a frame, and blocks stacked on it. Returns it with its domain, written out."""
    random = np.random.default_rng(seed)

    def corners(z, x=0.0):
        turns = (np.arange(count := random.integers(3, 6)) + random.uniform(0, 0.6, count)) * math.tau / count
        size = random.uniform(15, 40, 2)
        return [(x + size[0] * math.cos(turn), size[1] * math.sin(turn), z) for turn in turns]

    def at(z, points):
        return [(x, y, z) for x, y, _ in points]

    faces, frames, sizes, paths = {"foot": level(-20, -1)}, [], [], []
    for name, x in (("a", -60), ("b", 60)):
        points, (value, play) = corners(5, x), random.uniform(0.02, 0.2, 2).round(2)
        faces |= {f"{name}0": plane([0, 0, 1], *at(0, points)), f"{name}1": plane([0, 0, -1], *at(10, points))}
        frames.append((f"*{name}0 {name}1", f"position|{value}|A"))
        sizes.append((f"{name}0 {name}1", f"10 +{play + 0.2:.2f}/+0.2(E)"))
        paths.append(Domain.of_zone(points, UP, value) + Domain.of_zone(points, UP, play + 0.2))
    domain, wide = paths[0] & paths[1], {"x": (-120, 120), "y": (-50, 50)}
    slider = part({"under": level(0, -1, **wide), "top": level(10, 1, **wide)}, perfect=True)
    parts = {"frame": part(faces, {"A": "foot"}, frames, sizes), "p0": slider}
    contacts = [contact("floating", "frame.a0 a1 b0 b1", "p0.under top")]
    for n in range(1, random.integers(2, 4)):
        points, (value, tilt) = corners(10 * n + 10), sorted(random.uniform(0.02, 0.2, 2).round(2), reverse=True)
        faces = {"bottom": level(10 * n, -1, **wide), "top": plane([0, 0, 1], *points)}
        parts[f"p{n}"] = part(
            faces,
            {"A": "bottom"},
            [("top", f"position|{value}|A"), ("top", f"parallelism|{tilt}|A"), ("bottom", "flatness|0.000000001")],
        )
        contacts.append(contact("seated", f"p{n - 1}.top", f"p{n}.bottom"))
        rows = wrenches(np.array(points), np.tile(UP, (len(points), 1)))
        leans = (rows[:, None] - rows).reshape(-1, 6)
        domain += Domain.of_zone(points, UP, value) & Domain.of_halfspaces(leans, np.full(len(leans), tilt))
    spots = np.column_stack([random.uniform(-200, 200, (3, 2)), np.full(3, 10 * n + 10)])
    required = [
        requirement("position|1|A", f"p{n}.top", [p.tolist()], f"r{k}", A="frame.foot") for k, p in enumerate(spots)
    ]
    return assembly(parts, contacts, *required), domain.reach(wrenches(spots, np.tile(UP, (3, 1))))


@pytest.mark.parametrize("seed", range(15))
def test_random_assemblies_agree_with_explicit_sums_and_intersections_and_no_sample_passes_them(seed):
    data, expected = random_case(seed)
    found = run(data, Sampling(1500, seed, ("normal", "uniform")[seed % 2]))
    for (result,), reach in zip(found.outcomes.values(), expected, strict=True):
        assert (result.least, result.greatest) == pytest.approx((-reach, reach), abs=1e-6)
        assert sum(share.value for share in result.shares) == pytest.approx(reach, abs=1e-6)
        assert 0.2 * reach < max(-result.spread.least, result.spread.greatest) <= reach + 1e-6


@pytest.mark.parametrize("data", [*map(example, ("planes", "lever", "bearings")), chain(4)])
@pytest.mark.parametrize("distribution", ["normal", "uniform"])
def test_no_sample_of_an_example_passes_its_worst_case(data, distribution):
    for (result,) in run(data, Sampling(3000, 5, distribution)).outcomes.values():
        assert result.least - 1e-6 <= result.spread.least < 0 < result.spread.greatest <= result.greatest + 1e-6
        assert sum(result.spread.counts) == 3000


def one_size():
    """The gap beside a pin whose diameter alone varies: by 0.05 either way."""
    pin = part({"shank": journal(20, 0, 30)}, sizes=[("shank", "Ø20 ±0.1")], perfect=True)
    stand = part({"bore": bore(20, 0, 10), "floor": level(-15, 1, x=(10, 30))}, perfect=True)
    required = requirement("gap|4.98/5.02|A", "pin.shank", A="stand.floor")
    return assembly({"pin": pin, "stand": stand}, [contact("fixed", "stand.bore", "pin.shank")], required)


@pytest.mark.parametrize(
    ("distribution", "share"), [("uniform", 0.4), ("normal", 2 * truncnorm(-3, 3).cdf(3 * 0.02 / 0.05) - 1)]
)
def test_the_yield_is_that_of_the_stated_distribution(distribution, share):
    spread = run(one_size(), Sampling(40_000, 3, distribution)).worst("r").spread
    assert spread.interval[0] < share < spread.interval[1] < spread.interval[0] + 0.011


def test_a_seed_gives_the_same_samples_again():
    first, again, other = (run(one_size(), Sampling(500, seed)).worst("r").spread for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("passed", [0, 37, 100])
def test_the_confidence_interval_is_wilsons(passed):
    assert wilson(passed, 100) == pytest.approx(tuple(binomtest(passed, 100).proportion_ci(method="wilson")), abs=1e-6)


def test_a_run_tells_how_far_it_is_and_can_be_cancelled():
    seen = []
    with watched(seen.append):
        run(chain(3), Sampling(6000))
    assert np.diff(seen).min() > -1e-9
    assert 0.8 < seen[-1] <= 1

    def cancel(share):
        if share > 0.5:
            raise KeyboardInterrupt

    with watched(cancel), pytest.raises(KeyboardInterrupt):
        run(chain(3), Sampling(6000))


def allocated(data):
    given = assembly_from(data)
    changes = allocate(given).changes
    found = stack_up(with_changes(given, changes))
    assert {found.worst(name).status for name in found.outcomes} == {Status.PASS}
    return {f"{change.part}.{change.id}": change.new for change in changes}, found


@pytest.mark.parametrize(("allowed", "factor"), [(0.72, 2), (0.18, 0.5)])
def test_allocation_widens_or_narrows_until_a_requirement_is_just_met(allowed, factor):
    data = example("planes")
    data["requirements"] = [data["requirements"][0] | {"frame": f"position|{allowed}|A"}]
    values = {"lower": 0.1, "middle": 0.2, "upper": 0.06}
    assert allocated(data)[0] == {f"{name}.height": f"position|{v * factor:g}|A" for name, v in values.items()}


def test_allocation_keeps_what_is_locked_and_meets_every_requirement():
    data = example("planes")
    data["parts"]["middle"]["locked"] = ["height"]
    data["requirements"] = [
        requirement("position|0.8|A", "upper.top", A="base.top"),
        requirement("position|0.15|A", "lower.top", name="low", A="base.top"),
    ]
    assert allocated(data)[0] == {"lower.height": "position|0.15|A", "upper.height": "position|0.45|A"}
    data["requirements"][0]["frame"] = "position|0.19|A"
    with pytest.raises(InputError, match="locked callouts and expansion take too much"):
        allocated(data)


def test_allocation_keeps_the_fits_and_gives_a_part_used_twice_one_value():
    changes, found = allocated(example("bearings"))
    assert set(changes) == {"housing.near axis", "housing.far axis", "shaft.tip axis"}
    assert found.worst("tip").margin < 0.002
    parts = {
        "base": part({"top": level(0, 1)}, perfect=True),
        "a": block(0, 20, 0.1),
        "b": {"like": "a", "placement": [0, 0, 20]},
    }
    contacts = [contact("seated", "base.top", "a.bottom"), contact("seated", "a.top", "b.bottom")]
    data = assembly(parts, contacts, requirement("position|0.5|A", "b.top", A="base.top"))
    assert allocated(data)[0] == {"a.t1": "position|0.25|A"}


def test_allocation_does_not_let_parts_jam():
    data = two_bearings(0.01)
    data["requirements"] = [requirement("coaxiality|Ø5|A", "*shaft.shank", A="*housing.a b")]
    changes, found = allocated(data)
    assert (changes, found.fit) == ({"housing.t1": "straightness|Ø0.02 CZ"}, Fit.ALWAYS)


def spigot(kind, frame, size="Ø50 g6(E)"):
    sizes = {"pin": [("round", size)], "ring": [("round", "Ø50 H7" if "g6" in size else size)]}
    hub = part({"face": wall(0, 1), "round": journal(50, 0, 10)}, {"A": "face"}, [("*round", frame)], sizes["pin"])
    ring = part({"face": wall(0, -1), "round": bore(50, 0, 10)}, sizes=sizes["ring"], perfect=True)
    contacts = [contact("seated", "hub.face", "ring.face"), contact(kind, "hub.round", "ring.round")]
    return assembly({"hub": hub, "ring": ring}, contacts)


@pytest.mark.parametrize(
    ("kind", "words"), [("seated", "0.0955"), ("floating", "0.0955"), ("fixed", "yield by up to 0.1 ")]
)
def test_a_leaning_spigot_may_jam_whatever_its_contact_is_called(kind, words):
    (found,) = run(spigot(kind, "perpendicularity|Ø0.2|A")).assembling
    assert (found.fit, words in found.messages[0]) == (Fit.MAY_JAM, True)


@pytest.mark.parametrize("distribution", ["normal", "uniform"])
def test_a_bonus_does_not_draw_the_sampled_sizes_to_one_limit(distribution):
    """The hole is smaller than the spigot half of the time, and the lean only adds to that."""
    data = spigot("floating", "perpendicularity|Ø0.001(M)|A", "Ø50 ±0.02")
    assert 0.5 < run(data, Sampling(3000, 1, distribution)).assembling[0].spread.jammed / 3000 < 0.9
