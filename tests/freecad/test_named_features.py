"""Faces make whole features, which have the names that a designer would give them."""

import Part
import pytest
from FreeCAD import Vector

from freecad_gps.brep.solid import Solid
from freecad_gps.check.named_features import FeatureKind, all_features, feature_at, name_of
from freecad_gps.check.part import ResolvedPart
from support.finishing import bare
from support.generic_parts import KINDS, GenericPart


def named(part, name):
    return next(feature for feature in all_features(part) if feature.name == name)


def test_the_shaft_has_its_journals_keyways_and_groove():
    part = ResolvedPart(bare("shaft"))
    names = {feature.name for feature in all_features(part)}
    assert {"Ø20 journal", "Ø25 journal at Z 48", "Ø30 shoulder", "6 keyway", "Ø22 × 3 groove", "Ø8.5 hole"} <= names
    keyway = named(part, "8 keyway")
    assert (len(keyway.faces), keyway.size, keyway.seat) == (2, pytest.approx(8), named(part, "Ø30 journal").faces)
    assert {feature_at(part, name) for name in (*keyway.floor, *keyway.ends)} == {keyway}
    assert name_of(part, keyway.floor) == "floor of the 8 keyway"


def test_some_holes_of_a_pattern_are_not_named_as_all():
    part = ResolvedPart(bare("flange"))
    holes = named(part, "6× Ø9 holes").faces
    assert [name_of(part, holes[:count]) for count in (1, 2, 6)] == [
        "Ø9 hole (1 of 6)",
        "2× Ø9 holes (2 of 6)",
        "6× Ø9 holes",
    ]
    assert "6× Ø15 counterbores" in [choice.name for choice in feature_at(part, holes[0]).choices]


@pytest.mark.parametrize(
    ("faces", "name"),
    [
        (("Face1", "Face16"), "2 flat faces at Z 0"),
        (("Face5", "Face15"), "150 width"),
        (("Face3", "Face17"), "20 slot"),
        (("Face22", "?Face99"), "Ø52 bore and Face99"),
    ],
)
def test_several_faces_have_one_name(faces, name):
    assert name_of(ResolvedPart(bare("block")), faces) == name


@pytest.mark.parametrize("kind", KINDS)
def test_each_face_is_in_one_feature_and_turning_the_part_changes_none(kind):
    found = []
    for pose in ("", "askew"):
        model = Solid(GenericPart(kind, 1, pose).shape).model()
        features = all_features(ResolvedPart(model))
        assert sorted(name for feature in features for name in feature.all_faces) == sorted(model.faces)
        assert len({feature.name for feature in features}) == len(features)
        found.append({(feature.kind, frozenset(feature.all_faces)) for feature in features if feature.derived})
    assert found[0] == found[1] and {kind for kind, _ in found[0]} - {FeatureKind.BALL}


def test_a_pocket_s_floor_is_not_part_of_the_reliefs_in_its_corners():
    reliefs = [Part.makeCylinder(3.5, 8, Vector(x, y, 2)) for x in (8, 52) for y in (8, 32)]
    blind = Part.makeCylinder(2, 5, Vector(70, 20, 5))
    model = Solid(
        Part.makeBox(80, 40, 10).cut([Part.makeBox(44, 24, 8, Vector(8, 8, 2)), blind, *reliefs]).removeSplitter()
    ).model()
    part = ResolvedPart(model)
    level = {
        round(face.point[2]): name for name, face in model.faces.items() if not face.radius and face.direction[2] > 0.9
    }
    assert "hole" not in feature_at(part, level[2]).name and feature_at(part, level[5]).name == "Ø4 hole"
