"""Measured values of depths, distances, threads, textures and sizes with one limit."""

from dataclasses import replace

import pytest

from freecad_gps.errors import InputError
from freecad_gps.exchange.qif.writer import write_qif
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.notes import notes_named
from freecad_gps.inspection.wording import status_of, summary
from freecad_gps.model.reading import from_data
from freecad_gps.model.writing import to_data
from support.cases import check
from support.measuring import ABC, BLOCK, SHAFT, block_points, design, from_file, judged, rings, round_, valid_qif

FACES = BLOCK | {"tapped": round_(5, 40, 40), "pin": round_(10, 40, 10, internal=False)}
SIZES = [("hole", "Ø10 ±0.1 ↧10 ±0.1"), ("hole left", "20 ±0.2"), ("tapped", "M6-6H"), ("pin", "Ø10 0/-0.1")]
TEXTURES = [{"id": "r1", "faces": ["top"], "text": "Ra 0.1"}, {"id": "r2", "faces": ["pin"], "text": "Rz 6.3"}]
DESIGN = design(FACES, ABC, [("*pin", "position|Ø0.1(M)|A|B|C")], SIZES, textures=TEXTURES)
UNITS = "<FileUnits><PrimaryUnits><LinearUnit><UnitName>{}</UnitName></LinearUnit></PrimaryUnits></FileUnits>"
PIN = """<CylinderFeatureItem id="fi"><FeatureName>CYL1</FeatureName></CylinderFeatureItem>
<CylinderFeatureMeasurement id="f"><FeatureItemId>fi</FeatureItemId></CylinderFeatureMeasurement>"""
ON_PIN = "<FeatureMeasurementIds><Id>f</Id></FeatureMeasurementIds>"
PASSED = "<Status><CharacteristicStatusEnum>PASS</CharacteristicStatusEnum></Status>"
THREAD = "<ThreadSpecificationId>spec</ThreadSpecificationId>"


def statuses(part):
    return {number: each.status.value for number, each in part.measured.items()}


def from_qif(tmp_path, *rows, unit="mm", more=""):
    """A row is a kind, a name, what was measured, and what was defined."""
    measured = ""
    for n, (kind, name, found, defined) in enumerate(rows):
        kind += "Characteristic"
        measured += f"<{kind}Measurement><CharacteristicItemId>i{n}</CharacteristicItemId>{found}</{kind}Measurement>"
        more += f'<{kind}Item id="i{n}"><Name>{name}</Name><CharacteristicNominalId>n{n}</CharacteristicNominalId>'
        more += f'</{kind}Item><{kind}Nominal id="n{n}"><CharacteristicDefinitionId>d{n}</CharacteristicDefinitionId>'
        more += f'</{kind}Nominal><{kind}Definition id="d{n}">{defined}</{kind}Definition>'
    for tag in ("CharacteristicMeasurements", "MeasuredCharacteristics", "MeasurementResults"):
        measured = f"<{tag}>{measured}</{tag}>"
    (part,) = from_file(DESIGN, tmp_path / "a.qif", f"<QIFDocument>{UNITS.format(unit)}{more}{measured}</QIFDocument>")
    return part


def value(number, tag="Value"):
    return f"<{tag}>{number}</{tag}>"


@pytest.mark.parametrize(("unit", "size"), [("mm", 1), ("inch", 25.4)])
@pytest.mark.parametrize(("excess", "status"), [(0, "pass"), (1, "fail")])
def test_qif_results_of_a_depth_a_distance_and_a_texture(tmp_path, unit, size, excess, status):
    rows = [
        ("Depth", "s1", value((10.05 + 0.1 * excess) / size), ""),
        ("DistanceBetween", "s2", value((20.15 + 0.1 * excess) / size), ""),
        ("SurfaceTexture", "r1", value((9e-5 + 2e-5 * excess) / size, "RoughnessAverageValue"), ""),
    ]
    assert statuses(from_qif(tmp_path, *rows, unit=unit)) == dict.fromkeys(("1d", "2", "6"), status)


def test_a_depth_in_qif_is_never_taken_for_a_diameter(tmp_path):
    part = from_qif(tmp_path, ("Depth", "s4", value(9.95), ""))
    assert not part.measured and "is a depth" in part.unmatched[0]


@pytest.mark.parametrize(("diameter", "found"), [(6, {"3a": "pass"}), (5, {})])
def test_the_gauge_of_another_thread_passes_nothing(tmp_path, diameter, found):
    spec = f'<SingleLeadSpecification id="spec">{value(diameter, "Diameter")}</SingleLeadSpecification>'
    part = from_qif(tmp_path, ("Thread", "s3", PASSED, THREAD), more=spec)
    assert statuses(part) == found and bool(part.unmatched) != bool(found)


def test_a_roughness_on_a_feature_gives_it_no_bonus(tmp_path):
    rows = [
        ("Diameter", "s4", ON_PIN + value(10), ""),
        ("Position", "t1", ON_PIN + value(0.15), ""),
        ("UserDefinedLinear", "r2", ON_PIN + value(0.004), ""),
    ]
    assert statuses(from_qif(tmp_path, *rows, more=PIN)) == {"4": "pass", "5": "fail", "7": "pass"}


def test_a_radius_gives_the_bonus_of_its_diameter(tmp_path):
    own = design(FACES, ABC, [("*pin", "position|Ø0.1(M)|A|B|C")], [("pin", "R5 0/-0.05")])
    for radius, status in ((5, "fail"), (4.96, "pass")):
        (part,) = from_file(own, tmp_path / "a.csv", f"number,value\n1,{radius}\n2,0.15\n")
        assert statuses(part) == {"1": "pass", "2": status}


@pytest.mark.parametrize(
    ("text", "found", "status"),
    [
        ("Ø10 max", 9.9, "pass"),
        ("Ø10 max", 10.1, "fail"),
        ("Ø10 max", 0.4, "undetermined"),  # inches
        ("Ø10 max", 0.05, "undetermined"),  # a deviation
        ("Ø10 min", 9900, "undetermined"),
        ("R5 max", 0.02, "pass"),
        ("R5 max", 20, "fail"),
        ("R5 max", -0.1, "undetermined"),
    ],
)
def test_a_value_in_another_unit_does_not_pass_a_single_limit(tmp_path, text, found, status):
    (part,) = from_file(design(FACES, sizes=[("hole", text)]), tmp_path / "a.csv", f"number,value\n1,{found}\n")
    assert statuses(part) == {"1": status}


def test_sizes_that_cannot_show_a_wrong_unit_do_not_outvote_one_that_does(tmp_path):
    own = design(FACES, sizes=[("pin", "Ø10 0/-0.1"), ("hole", "R5 max"), ("other", "R5 max")])
    (part,) = from_file(own, tmp_path / "a.csv", "number,value\n1,0.392\n2,0.21\n3,0.21\n")
    assert set(statuses(part).values()) == {"undetermined"}


@pytest.mark.parametrize(("most", "status"), [(0.1, "pass"), (0.14, "undetermined")])
def test_a_greatest_roughness_just_over_the_limit_is_not_taken_for_the_limit(tmp_path, most, status):
    (part,) = from_file(DESIGN, tmp_path / "a.csv", f"number,value,max\n6,0.08,{most}\n")
    assert statuses(part) == {"6": status}


@pytest.mark.parametrize("kind", ["notes", "textures"])
def test_a_callout_whose_face_is_lost_cannot_be_ticked(kind):
    own = design(FACES, **{kind: [{"id": "x", "faces": ["gone"], "text": "Ra 1.6"}]})
    with pytest.raises(InputError, match="x: Its callout must be corrected first"):
        notes_named(own, ["x"])


@pytest.mark.parametrize("others", [[], TEXTURES[:1]])
def test_qif_puts_a_general_texture_on_all_surfaces_only_if_it_has_no_exception(tmp_path, data, others):
    write_qif(design(FACES, textures=[{"id": "r", "text": "Ra 3.2"}, *others]), None, tmp_path / "a.qif")
    valid_qif(data, tmp_path / "a.qif")
    assert ("ALL_PART_SURFACES" in (tmp_path / "a.qif").read_text("utf-8")) == (not others)


@pytest.mark.parametrize(("half", "text", "version"), [(22.5, "2× 45°", 1), (45, "2x45°", 2)])
def test_what_release_1_read_as_two_angles_stays_so(half, text, version):
    faces = {name: SHAFT["taper"] | {"half_angle": half, "point": [x, 0, 0]} for name, x in (("a", 0), ("b", 50))}
    saved = {"version": 1, "faces": faces, "sizes": [{"id": "s", "faces": ["a", "b"], "text": "2x45°"}]}
    model = from_data(saved)
    assert (model.sizes[0].text, to_data(model)["version"]) == (text, version)
    assert check(saved)["sizes"][0]["verdict"] != "error"


def test_a_note_with_an_assumption_needs_version_2():
    model = from_data({"faces": FACES, "notes": [{"id": "n", "text": "<U+E001>", "assumed": "A private sign."}]})
    assert to_data(model)["version"] == 2


@pytest.mark.parametrize(("faces", "text"), [("pin", "Ø10 ±0.1"), ("pin left", "35 ±0.1")])
def test_points_on_a_threaded_cylinder_pass_no_size_of_it(faces, text):
    points = block_points() | {"pin": rings(9.5, 40, 10)}
    assert judged(design(FACES, sizes=[(faces, text)]), points)["s1"].status.value == "fail"
    found = judged(design(FACES, sizes=[(faces, text), ("pin", "M10-6g"), ("pin left", "40 ±0.1")]), points)
    assert (found["s1"].status.value, found["s3"].status.value) == ("undetermined", "pass")


@pytest.mark.parametrize(
    ("general", "rows", "angle"),
    [
        ("ISO 2768-m", "1,1.1\n1a,45.9", "pass"),
        ("ISO 2768-m", "1,1.1\n1a,46.1", "fail"),
        ("ISO 2768-m", "s1,1.1\ns1,43.9°", "fail"),
        ("ISO 2768-m", "1,1.1×47°", "fail"),
        (None, "1,1.1\n1a,56.2", "pass"),  # from 0.8 on one side to 1.2 on the other is 56.31°
        (None, "1,1.1\n1a,56.4", "fail"),
        (None, "1,1.1", None),
    ],
)
def test_a_chamfers_angle_is_judged_if_it_is_given_and_named_if_not(tmp_path, general, rows, angle):
    own = design({"cone": SHAFT["taper"] | {"half_angle": 45}}, sizes=[("cone", "1±0.2×45°")], general=general)
    (part,) = from_file(own, tmp_path / "a.csv", f"number,value\n{rows}\n" + "2,pass" * bool(general))
    assert (statuses(part)["1"], statuses(part).get("1a")) == ("pass", angle)
    assert status_of(own, part).value == (angle or "pass")
    assert ("Not measured: 1a" in summary(own, part)) == (angle is None)


@pytest.mark.parametrize(("row", "status"), [("", "undetermined"), ("1a,pass", "pass"), ("1.2a,fail", "fail")])
def test_a_thread_under_a_frame_needs_its_gauge(tmp_path, row, status):
    faces = BLOCK | {"one": round_(5, 40, 40), "other": round_(5, 40, 10)}
    model = design(faces, ABC, [("*one other", "position|Ø0.2|A|B|C")]).model
    own = Design(replace(model, tolerances=(replace(model.tolerances[0], legend="2× M6"),)))
    assert [(c.number, c.text) for c in own.characteristics if c.thread] == [("1.1a", "M6"), ("1.2a", "M6")]
    (part,) = from_file(own, tmp_path / "a.csv", f"number,value\n1.1,0.1\n1.2,0.1\n{row}\n")
    assert (status_of(own, part).value, notes_named(own, ["1a"])) == (status, ["1.1a", "1.2a"])
