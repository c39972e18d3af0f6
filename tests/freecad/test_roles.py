"""A role gives a feature its usual callouts, and the shape suggests roles."""

import random
from dataclasses import replace

import Part
import pytest
from FreeCAD import Vector

from freecad_gps.brep.joint_recognition import suggestions
from freecad_gps.brep.solid import Solid
from freecad_gps.check.findings import Verdict
from freecad_gps.check.named_features import all_features, feature_at, name_of
from freecad_gps.check.part import ResolvedPart
from freecad_gps.errors import InputError
from freecad_gps.joints.joint_list import Outline
from freecad_gps.joints.proposal import propose
from freecad_gps.joints.review import review
from freecad_gps.joints.roles import Role, callouts_for, evident_roles, roles_for
from freecad_gps.model.callouts import Datum, ExactDimension, written_text
from support.finishing import bare
from support.generic_parts import GenericPart
from support.paths import EXAMPLES


def given(model, *roles):
    for feature, role in roles:
        part = ResolvedPart(model)
        model = callouts_for(part, feature_at(part, feature.faces[0]), role).model
    return model


def by_feature(model):
    part, found = ResolvedPart(model), {}
    for each in (each for each in model.callouts if not isinstance(each, ExactDimension)):
        found.setdefault(name_of(part, each.faces), set()).add(
            each.id if isinstance(each, Datum) else written_text(each)
        )
    return found


def evident(model):
    return {feature.name: role.value for feature, role in evident_roles(ResolvedPart(model))}


def faults(model):
    findings = ((result, finding) for result in review(model).callouts for finding in result.findings)
    return [(result.text, finding.message) for result, finding in findings if finding.level is not Verdict.VALID]


def test_the_first_suggestion_gives_the_shaft_its_run_outs_and_keyways():
    first = suggestions(Solid(Part.read(str(EXAMPLES / "shaft.step"))))[0]
    outline = Outline(())
    for joint in first.joints:
        outline.add_joint(joint)
    model = propose(replace(bare("shaft"), joints=tuple(outline.joints))).model
    found, bearing = by_feature(model), {"Ø25 k6(E)", "cylindricity|0.004", "circular-runout|0.008|A-B", "Ra 0.8"}
    assert found["Ø25 journal at Z 48"] == bearing | {"A"} and found["Ø25 journal at Z 120.5"] == bearing | {"B"}
    assert found["Ø30 journal"] == {"C", "Ø30 k6(E)", "total-runout|0.02|A-B", "Ra 1.6"}
    assert found["8 keyway"] == {"8 N9", "33 +0.3/0", "symmetry|0.03|C"}
    assert found["floor of the 8 keyway and Ø30 journal"] == {"26 0/-0.2"}
    assert "Ø25 journal at Z 135" not in found  # the land behind the ring
    assert not faults(model)


@pytest.mark.parametrize("name", ["shaft", "flange"])
def test_the_order_in_which_roles_are_given_changes_nothing(name):
    roles = evident_roles(ResolvedPart(bare(name)))
    shuffled = random.Random(1).sample(roles, len(roles))
    assert by_feature(given(bare(name), *roles)) == by_feature(given(bare(name), *shuffled))


@pytest.mark.parametrize("standard", ["ISO", "ASME"])
def test_every_role_gives_valid_callouts(standard):
    generic = (Solid(GenericPart(kind, 1).shape).model() for kind in ("link", "plate", "fixture", "flange", "spindle"))
    tried = set()
    for model in (*(bare(name) for name in ("shaft", "flange", "block")), *generic):
        part = ResolvedPart(model := replace(model, standard=standard))
        for feature in all_features(part):
            for role in roles_for(part, feature):
                if (key := (role, feature.kind, feature.internal)) not in tried:
                    tried.add(key)
                    own = given(model, (feature, role))
                    assert own.callouts and not faults(own), (feature.name, role)
    assert {role for role, *_ in tried} == set(Role)


def test_a_role_goes_with_its_callouts_but_for_the_edited_ones():
    part = ResolvedPart(bare("housing"))
    bore = next(feature for feature in all_features(part) if feature.name == "Ø35 bore")
    model = given(part.model, (bore, Role.BEARING_SEAT))
    model = replace(model, sizes=(replace(model.sizes[0], text="Ø35 K7"),))
    assert by_feature(given(model, (bore, None))) == {"Ø35 bore": {"Ø35 K7"}}
    with pytest.raises(InputError, match=r"“bolt-holes” does not suit the Ø35 bore\. These do: bearing-seat,"):
        given(model, (bore, Role.BOLT_HOLES))


@pytest.mark.parametrize(
    ("diameters", "seats"),
    [
        ((20, 25, 30, 40, 25, 20), {"Ø25 journal at Z 22.5", "Ø25 journal at Z 67.5"}),
        ((20, 25, 40, 30), {"Ø30 journal"}),  # either of the first two may carry the other bearing
        ((21, 40, 21), set()),
    ],
)
def test_a_stepped_shaft_has_at_most_two_bearings(diameters, seats):
    first, *others = (Part.makeCylinder(d / 2, 15, Vector(0, 0, 15 * n)) for n, d in enumerate(diameters))
    assert evident(Solid(first.fuse(others).removeSplitter()).model()) == dict.fromkeys(seats, "bearing-seat")


def test_a_stud_on_a_plate_is_no_bearing_seat():
    rounds = [Part.makeCylinder(radius, height, Vector(20, 20, 10)) for radius, height in ((8, 5), (5, 15))]
    assert evident(Solid(Part.makeBox(100, 60, 10).fuse(rounds).removeSplitter()).model()) == {}


def test_the_examples_and_real_parts_get_only_the_roles_that_they_have(data):
    assert evident(bare("housing")) == {
        "flat face at Z 0": "mounting-face",
        "Ø46 journal": "spigot",
        "4× Ø9 holes": "bolt-holes",
        "Ø35 bore": "bearing-seat",
    }
    for name in ("shop/e3d-dock-pin", "shop/odri-motor-pulley", "step/Input_shaft_base_v7"):
        assert evident(bare(data / f"{name}.step")) == {}
    mount = bare(data / "shop/mesospim-galvo-mount.step")
    found = by_feature(model := given(mount, *evident_roles(ResolvedPart(mount))))
    assert evident(mount)["Ø22 bore"] == "clamp-bore" and "M5-6H ↧11.5; Ø4.2 ↧14.2" in found["M5 hole"]
    assert not faults(model)
