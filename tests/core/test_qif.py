"""The QIF files of other programs, and ours against the schema."""

import re
from collections import Counter

import pytest

from freecad_gps.errors import InputError
from freecad_gps.exchange.qif.reader import Qif
from freecad_gps.exchange.qif.writer import write_qif
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.lots import lot_of
from freecad_gps.model.reading import load
from freecad_gps.util.files import decode
from support.measuring import design, flat, from_file, round_, valid_qif
from support.paths import CHECKOUT

NAMED = {
    "DATUMA": flat((-13.6, 25.6, 0), (0, 0, 1)),
    "DATUMB": round_(12, 0, 0, -2),
    "CIRCLE1": round_(12, -33.05, -4.35, -2),
    "CIRCLE2": round_(12, -33.05, 43.05, -2),
    "CYL_1": round_(30, -19.65, 19.45, -5),
}
FRAMES = [("DATUMA", "flatness|0.01"), ("CIRCLE1", "roundness|0.01"), ("CIRCLE2", "roundness|0.01")]
SIZES = [(name, f"Ø{2 * face['radius']:g} ±0.05") for name, face in NAMED.items() if "radius" in face]


def results(data, name):
    return data / "qif" / "results" / f"{name}.QIF"


def opened(path):
    return Qif(decode(path.read_bytes()), "part")


def test_the_691_points_give_the_diameters_and_form_errors_that_the_file_reports(data):
    path, own = results(data, "QIF_PTS_SAMPLE"), design(NAMED, {}, FRAMES, SIZES)
    assert sum(len(each.points) for each in opened(path).point_sets()["part"]) == 691
    reported = {(each.kind, each.feature): each.value for each in opened(path).readings()}
    (part,) = from_file(own, path)
    for each in own.characteristics:
        found = part.of(each.number)  # the file's diameters are by least squares, and its forms by the smallest zone
        assert (found.mean or found.value) == pytest.approx(reported[each.kind, each.faces[0]], abs=1e-4)
    assert "Points of “DATUMC”: the part has no such face." in part.unmatched


def test_features_that_share_a_set_each_take_their_own_points(data):
    text = decode(results(data, "QIF_PTS_SAMPLE").read_bytes()).replace('index="2">256<', 'index="1">12<')
    counts = Counter()
    for each in Qif(text, "part").point_sets()["part"]:
        counts[each.name] += len(each.points)
    assert (counts["DATUMA"], counts["DATUMC"], counts.total()) == (6, 3, 691)
    with pytest.raises(InputError, match="point set 12 has no points “3 9”"):
        Qif(text.replace('range="3 8"', 'range="3 9"'), "part").point_sets()


def test_its_values_find_their_characteristics_by_kind_limits_and_feature(data):
    own = design(NAMED, {}, FRAMES, SIZES)
    (part,) = from_file(own, results(data, "QIF_PTS_SAMPLE"), values=True)
    assert [part.of(each.number).value for each in own.characteristics] == pytest.approx(
        [12.091599, 12.095569, 12.068425, 30.110940, 0.006760, 0.023337, 0.081326], abs=1e-6
    )
    assert "“X_CIRCLE1” matches no characteristic." in part.unmatched


@pytest.mark.parametrize(
    ("name", "parts", "values", "label", "kind", "value", "limits"),
    [
        ("PlateResults_20_samples", 20, 620, "DIAMETER4", "diameter", 4.486, (3.992, 5.008)),
        ("QIF_PTS_SAMPLE", 1, 27, "RND_2", "roundness", 0.081326, (None, 0.01)),
        ("QIF_Results_Sample", 1, 13, "6", "diameter", 9.499476, (9.6, 10.4)),
        ("WIDGET_QIF_RESULTS", 1, 42, "11", "position", 0.35, (None, 0.5)),
    ],
)
def test_every_result_of_a_file_is_read(data, name, parts, values, label, kind, value, limits):
    found = opened(results(data, name)).readings()
    assert (len({each.part for each in found}), len(found)) == (parts, values)
    assert values == len(
        re.findall(r"<\w+Characteristic(?:Actual|Measurement) id", results(data, name).read_text("utf-8"))
    )
    first = next(each for each in found if label in each.labels)
    assert (first.kind, first.value, *first.limits) == pytest.approx((kind, value, *limits), abs=1e-6)


def test_twenty_plates_are_a_lot(data):
    own = design({"PLANE1": flat((0, 0, 0), (0, 0, 1))}, {}, [("PLANE1", "flatness|0.5")])
    parts = from_file(own, results(data, "PlateResults_20_samples"))
    assert parts[0].of("1").value == 0.055
    assert lot_of(own.by_number["1"], parts).values == 20


@pytest.mark.parametrize("name", ["tests/cases/checker", "examples/joints/cover"])
def test_our_files_are_valid(data, tmp_path, name):
    own = Design(load(CHECKOUT / f"{name}.gps.json"))
    write_qif(own, None, tmp_path / "a.qif")
    root = valid_qif(data, tmp_path / "a.qif")
    assert [each.text for each in root.iterfind(".//{*}CharacteristicDesignator/{*}Designator")] == list(own.by_number)
