"""Hole and thread callouts in stack-ups, allocation and contact detection."""

from dataclasses import replace

import pytest

from freecad_gps.model.assembly_file import assembly_from
from freecad_gps.stackup.allocation import allocate, with_changes
from freecad_gps.stackup.contact_detection import find_contacts
from freecad_gps.stackup.study import stack_up
from support.assemblies import assembly, contact, cylinder, level, outcome, part, requirement, run

HOLE = "Ø6.6 +0.2/0 THRU ⌴Ø12 +0.4/0(E) ↧4 ±0.1"


def upright(diameter, low, high, internal=True, x=0):
    return cylinder(diameter, (x, 0, low), (x, 0, high), internal)


def sunk(*sizes, frame="position|1|A", **more):
    """A perfect screw whose head lies on the floor of a counterbore."""
    small = {"x": (-4, 4), "y": (-4, 4)}
    faces = {"top": level(10, 1), "floor": level(6, 1, **small), "bore": upright(6.6, 0, 6), "head": upright(12, 6, 10)}
    screw = {"under": level(6, -1, **small), "crown": level(9, 1, **small), "head": upright(11, 6, 9, False)}
    parts = {"plate": part(faces, {"A": "top"}, [("top", "flatness|0.01")], sizes, **more)}
    contacts = [contact("seated", "plate.floor", "screw.under"), contact("floating", "plate.head", "screw.head")]
    wanted = requirement(frame, "screw.crown", A="plate.top")
    return assembly(parts | {"screw": part(screw, perfect=True)}, contacts, wanted)


def figures(data):
    found = run(data)
    return [(each.least, each.greatest) for each in found.assembling[0].clearances], round(found.worst("r").margin, 6)


@pytest.mark.parametrize("picked", ["bore", "head"])
def test_a_counterbore_and_its_depth_limit_as_plain_sizes_do(picked):
    plain = figures(sunk(("bore", "Ø6.6 +0.2/0"), ("head", "Ø12 +0.4/0(E)"), ("floor top", "4 ±0.1")))
    assert figures(sunk((picked, HOLE))) == plain and plain[0] == [pytest.approx((1, 1.4))] and 0 < plain[1] < 1


def test_the_general_tolerance_neither_tightens_a_depth_nor_leaves_a_bare_one_open():
    wide, bare = (outcome(sunk(("bore", HOLE.replace(" ±0.1", own)), general="ISO 2768-m")) for own in (" ±0.3", ""))
    assert wide.margin < bare.margin == pytest.approx(outcome(sunk(("bore", HOLE))).margin)


def test_an_allocation_changes_one_number_of_the_callout():
    data = assembly_from(sunk(("bore", HOLE), frame="position|1.5|A"))
    data = replace(data, parts=(replace(data.parts[0], locked=("t1",)), data.parts[1]))
    (change,) = allocate(data).changes
    assert (change.id, change.old) == ("s1", HOLE) and change.new != HOLE
    assert change.new.startswith(HOLE.removesuffix("0.1"))
    assert 0 <= stack_up(with_changes(data, [change])).worst("r").margin < 0.05


def screwed(kind, modifier, screw=8):
    faces = {"top": level(10, 1), "side": upright(100, 0, 10, False), "hole": upright(6.8, 0, 10)}
    frames = [("*hole", f"position|Ø0.2{modifier}|A")]
    base = part(faces, {"A": "*side"}, frames, [("hole", "M8-6H THRU"), ("side", "Ø100 h6(E)")])
    parts = {"base": base, "stud": part({"shank": upright(screw, 0, 10, False)}, perfect=True)}
    wanted = requirement("position|Ø0.3|A", "*stud.shank", A="*base.side")
    return assembly(parts, [contact(kind, "base.hole", "stud.shank")] if kind else [], wanted)


@pytest.mark.parametrize(
    ("kind", "modifier", "screw"), [("fixed", "", 8), ("floating", "(M)", 8), ("floating", "", 6.8)]
)
def test_a_screw_is_centred_in_its_thread_which_gives_no_bonus(kind, modifier, screw):
    found = run(screwed(kind, modifier, screw))
    assert found.worst("r").greatest == pytest.approx(0.1, abs=0.003)
    assert not any(each.clearances for each in found.assembling)


def test_a_screw_in_a_thread_is_found_to_be_fixed():
    assert [each.kind for each in find_contacts(assembly_from(screwed("", "")))] == ["fixed"]


@pytest.mark.parametrize(("text", "drill", "pin"), [("2× M8×1-6H", 7, 8), ("2× 5/16-18 UNC-2B", 6.6, 7.9375)])
def test_a_stated_thread_gives_the_bolt_its_diameter(text, drill, pin):
    def plate(diameter, low, high, up, *sizes):
        holes = {f"h{n}": upright(diameter, low, high, x=x) for n, x in enumerate((-30, 30))}
        return part(holes | {"seat": level(0, up)}, sizes=sizes)

    parts = {"cover": plate(9, 0, 5, -1), "base": plate(drill, -10, 0, 1, ("h0 h1", text))}
    _, bolts = find_contacts(assembly_from(assembly(parts, [])))
    assert (bolts.kind, bolts.pin, bolts.sides[0].part, bolts.sides[0].faces) == ("fixed", pin, "base", ("h0", "h1"))
