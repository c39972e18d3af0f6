"""Dense points that name no face."""

import numpy as np
import Part
import pytest
from FreeCAD import Vector

from freecad_gps.errors import InputError
from freecad_gps.inspection.outcomes import Status
from support.paths import FAULTS
from support.scanning import Subject, bare, example, face_of

ROUNDED = np.array([1.0, 1.0, 0.0])


def noisy(own, count, seed=0):
    random = np.random.default_rng(seed)
    scan = own.scanned(count, seed)
    return {name: (p + n * random.uniform(-0.0005, 0.0005, (len(p), 1)), n) for name, (p, n) in scan.items()}


def frames(own, found):
    return {c.callout.id: found[c.callout.id] for c in own.design.characteristics if c.frame}


@pytest.mark.parametrize("name", ["housing", "flange", "block", "shaft"])
@pytest.mark.wide("block", "shaft")
def test_a_scan_of_a_perfect_example_reads_as_perfect_on_every_frame(name):
    own = example(name)
    found = frames(own, own.judged(bare(noisy(own, 60_000)), 1, named=False))
    assert {each.status for each in found.values()} == {Status.PASS}, found
    assert max(each.value for each in found.values()) < 0.005


def test_a_small_scan_in_a_file_is_flat():
    found = example("housing").judged({"": np.loadtxt(FAULTS / "files" / "perfect-scan-small.xyz")}, named=False)
    assert found["t1"].value < 0.005
    assert Status.FAIL not in {each.status for each in found.values()}


def test_known_errors_and_a_lump_at_an_edge_come_back():
    points = bare(noisy(own := example("housing"), 60_000))
    points["Face20"] += (0.012, 0.009, 0)
    points["Face11"] += (0.3, -0.4, 0)
    top = points["Face18"]
    radii = np.linalg.norm(top * ROUNDED, axis=1)
    top[np.linalg.norm((top - top[radii.argmax()]) * ROUNDED, axis=1) < 2, 2] += 0.25
    found = frames(own, own.judged(points, 2, named=False))
    values = [found[name].value for name in ("t4", "t5", "t6", "t7", "t1", "t2")]
    assert values == pytest.approx([0.03, 1.0, 0.5, 0.25, 0, 0], abs=0.004)
    assert {name for name, each in found.items() if each.status is not Status.PASS} == {"t4", "t5", "t6", "t7"}


def test_the_small_floor_of_a_hole_keeps_its_points_when_it_is_far_from_its_place():
    shape = handed().shape.cut(Part.makeCylinder(2.5, 8, Vector(45, 25, 4)))
    floor, wall, bottom = (face_of(shape, *at) for at in ((45, 25, 4), (47.5, 25, 8), (5, 5, 0)))
    spec = {"datums": {"A": {"faces": [bottom]}}, "sizes": [{"id": "s", "faces": [wall], "text": "Ø5 ±0.1"}]}
    own = Subject(shape, spec | {"tolerances": [{"id": "t", "faces": [floor], "frame": "position|3|A"}]})
    points = bare(noisy(own, 20_000))
    points[floor] += (0, 0, 1.2)
    points[wall] = points[wall][points[wall][:, 2] > 5.2]
    found = own.judged(points, named=False)
    assert [found[name].value for name in "st"] == pytest.approx([5, 2.4], abs=0.01)


def handed():
    """A plate with no symmetry, and a flatness on its top."""
    shape = Part.makeBox(60, 40, 12).cut(Part.makeBox(20, 12, 5, Vector(0, 0, 7))).removeSplitter()
    return Subject(
        shape, {"tolerances": [{"id": "t", "faces": [face_of(shape, 50, 30, 12)], "frame": "flatness|0.05"}]}
    )


def test_a_mirrored_part_and_inches_do_not_pass():
    points = bare(noisy(own := handed(), 4000))
    assert own.judged(points, 3, named=False)["t"].status is Status.PASS
    for named in (True, False):
        mirrored = own.inspect({name: each * (-1, 1, 1) for name, each in points.items()}, 3, named)
        assert (mirrored.of("1").status, "mirror image" in mirrored.notes[0]) == (Status.UNDETERMINED, True)
    with pytest.raises(InputError, match="only if their unit is “inch”"):
        own.inspect({name: each / 25.4 for name, each in points.items()}, 3)


@pytest.mark.parametrize(("bowed", "status"), [((), Status.PASS), ((0,), Status.UNDETERMINED), ((0, 12), Status.FAIL)])
def test_a_symmetrical_part_is_judged_each_way_up(bowed, status):
    shape = Part.makeBox(60, 40, 12)
    own = Subject(shape, {"tolerances": [{"id": "t", "faces": [face_of(shape, 5, 5, 12)], "frame": "flatness|0.05"}]})
    points = bare(noisy(own, 3000))
    for each in (points[face_of(shape, 5, 5, z)] for z in bowed):
        each[:, 2] += 0.15 * np.sin(each[:, 0] * np.pi / 60)
    found = own.inspect(points, 4, named=False)
    assert (found.of("1").status, "in 4 ways" in " ".join(found.notes)) == (status, True)
