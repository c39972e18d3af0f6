"""The command line, as a user runs it."""

import itertools
import json
import shutil
import zipfile
from xml.etree import ElementTree

import ezdxf
import jsonschema
import numpy as np
import pytest

from freecad_gps.util.resources import RESOURCES
from support.commands import gps, refused, report
from support.pages import ink
from support.paths import BRACKET, CASES, CHECKOUT, EXAMPLES, SHAFT, SPECS

HOUSING = CHECKOUT / "tests" / "saved" / "housing-format-1.FCStd"


def test_a_neutral_file_is_checked_without_freecad(tmp_path):
    text = gps("check", CASES / "checker.gps.json", status=1, FREECAD_GPS_BIN=str(tmp_path)).stdout
    assert "Datum A changes nothing for this tolerance" in text and "fix: position|0.1|C\n" in text
    assert "apt-get install freecad" in refused("check", HOUSING, FREECAD_GPS_BIN=str(tmp_path))


def test_the_report_has_the_fields_that_scripts_depend_on():
    entry = report(CASES / "checker.gps.json", 1)["tolerances"][46]
    fixed = {"id": "t47", "frame": "position|0.1|C|A", "faces": ["right"], "characteristic": "position", "zone": ""}
    fixed |= {"value": 0.1, "material": "", "datums": ["C", "A"], "verdict": "improvable", "located": 1, "oriented": 2}
    assert entry.items() >= fixed.items()
    finding = {"code": "datum-superfluous", "level": "improvable", "datum": "A", "fix": "position|0.1|C"}
    assert entry["findings"][0].items() >= finding.items()


def test_a_console_without_unicode_gets_the_report_too():
    assert "t77" in gps("check", CASES / "checker.gps.json", status=1, PYTHONIOENCODING="ascii").stdout


def test_several_files_go_on_past_a_bad_one(tmp_path):
    done = gps("check", tmp_path / "gone.gps.json", CASES / "checker.gps.json", "--json", status=2)
    first, second = json.loads(done.stdout)["files"]
    assert "no such file" in first["error"] and len(second["tolerances"]) == 77


@pytest.mark.parametrize(("name", "source", "placed"), [("bracket", BRACKET, 15), ("shaft", SHAFT, 10)])
@pytest.mark.wide("bracket")
def test_annotate_check_and_draw_real_parts(name, source, placed, data, tmp_path):
    annotated, pdf = tmp_path / "pièce annotée.FCSTD", tmp_path / "pièce.pdf"
    gps("annotate", data / source, SPECS / f"{name}.gps.json", "-o", annotated)
    spec, found = json.loads((SPECS / f"{name}.gps.json").read_text("utf-8")), report(annotated)
    assert [(t["frame"], t["faces"], t["verdict"]) for t in found["tolerances"]] == [
        (t["frame"], t["faces"], "valid") for t in spec["tolerances"]
    ]
    drawn = json.loads(gps("draw", annotated, "-o", pdf, "--callouts-only", "--json").stdout)
    assert (drawn["placed"], drawn["unplaced"], drawn["overlaps"]) == (placed, [], 0)
    assert ink(pdf)[400:-150, 150:-150].sum() > 30_000
    assert sorted(tmp_path.iterdir()) == sorted([annotated, pdf])


def test_annotate_keeps_the_body_and_its_looks(data, tmp_path):
    gps("annotate", data / BRACKET, SPECS / "bracket.gps.json", "-o", tmp_path / "a.FCStd")

    def shown(path):
        with zipfile.ZipFile(path) as archive:
            providers = ElementTree.fromstring(archive.read("GuiDocument.xml")).iter("ViewProvider")
            kinds = {
                o.get("type") for o in ElementTree.fromstring(archive.read("Document.xml")).iterfind("Objects/Object")
            }
        return kinds, {p.get("name"): p.find(".//Property[@name='Visibility']/Bool").get("value") for p in providers}

    (kinds, before), (new_kinds, after) = shown(data / BRACKET), shown(tmp_path / "a.FCStd")
    assert "PartDesign::Body" in kinds <= new_kinds and before.items() <= after.items()
    assert {value for name, value in after.items() if name.startswith("GPS")} == {"true"}


def test_convert_to_the_neutral_file_and_back(tmp_path):
    neutral, again = tmp_path / "a.gps.json", tmp_path / "b.FCStd"
    gps("convert", HOUSING, neutral)
    jsonschema.validate(json.loads(neutral.read_text("utf-8")), json.loads((RESOURCES / "gps.schema.json").read_text()))
    gps("convert", neutral, again)
    assert report(HOUSING) == report(neutral) == report(again)


def test_draw_to_a_document_and_from_that_to_svg(tmp_path):
    gps("draw", HOUSING, "-o", tmp_path / "a.FCStd", "--callouts-only")
    text = gps("draw", tmp_path / "a.FCStd", "-o", tmp_path / "a.svg").stdout
    assert "placed: 15" in text and "shows only the callouts" in text
    assert len(list(ElementTree.parse(tmp_path / "a.svg").iter("{http://www.w3.org/2000/svg}path"))) > 50


FACES = {
    "DN15_Stamped_Flange.FCStd": 19,
    "SKxx_Linear_Rail_Shaft_Support.FCStd": 45,
    "T8_housing_bracket.FCStd": 23,
    "drilled_plate.FCStd": 58,
    "indexing-wheel.FCStd": 198,
    "pad_with_hole.FCStd": 8,
    "polar_pattern_holes.FCStd": 9,
    "shaft-collar.FCStd": 67,
    "Input_shaft_base_v7.step": 11,
    "motor_antigravity_4004_custom_shaft.STEP": 15,
    "nist_mtc_crada_plate.STEP": 272,
    "printable_case_full.stp": 1875,
}


@pytest.mark.parametrize("name", FACES)
@pytest.mark.wide("FCStd")
def test_convert_reads_real_parts(name, data, tmp_path):
    gps("convert", data / ("freecad" if name.endswith("FCStd") else "step") / name, tmp_path / "a.gps.json")
    faces = json.loads((tmp_path / "a.gps.json").read_text("utf-8"))["faces"]
    assert list(faces) == [f"Face{number + 1}" for number in range(FACES[name])]


def test_object_chooses_one_solid_of_a_step_file(data, tmp_path):
    plate = data / "step" / "nist_mtc_crada_plate.STEP"
    assert "Solid1, Solid2, Solid3, Solid4, Solid5" in refused(
        "convert", plate, tmp_path / "a.gps.json", "--object", "x"
    )
    gps("convert", plate, tmp_path / "a.gps.json", "--object", "Solid2")
    assert 0 < len(json.loads((tmp_path / "a.gps.json").read_text("utf-8"))["faces"]) < 272


def test_a_step_file_that_names_no_standard_says_so_unless_the_user_names_one(data):
    path = data / "ap242" / "nist_ctc_03_asme1_ap242-e2.stp"
    found, chosen = report(path), json.loads(gps("check", path, "--json", "--standard", "asme").stdout)
    assert [[f["code"] for f in each["part"]].count("standard-unnamed") for each in (found, chosen)] == [1, 0]
    assert [[t["verdict"] for t in each["tolerances"]].count("improvable") for each in (found, chosen)] == [1, 0]


def test_callouts_pass_through_step_in_every_direction(tmp_path):
    chain = [HOUSING, *(tmp_path / name for name in ("a.STEP", "b.gps.json", "c.stpZ", "d.FCStd"))]
    for source, output in itertools.pairwise(chain):
        assert all(line.endswith("miss them. s1: (E).") for line in gps("convert", source, output).stderr.splitlines())
    assert report(chain[1]) == report(chain[-1]) == report(HOUSING)


STEP = (EXAMPLES / "housing.step").read_bytes()


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.FCStd", None, "no such file"),
        ("a.FCStd", b"", "empty"),
        ("a.FCStd", HOUSING.read_bytes()[:3000], "damaged"),
        ("a.step", b"solid cube", "not a STEP file"),
        ("a.step", STEP[:9000], "cut short"),
        ("a.step", STEP[:300] + b"ENDSEC;\nEND-ISO-10303-21;", "STEP file"),
        ("a.stl", b"solid cube", "must be one of"),
        ("a.gps.json", b'{"faces": ', "not valid JSON"),
        ("a.gps.json", (EXAMPLES / "housing.gps.json").read_bytes(), "annotate"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_file_gets_one_line(name, content, cause, tmp_path):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    message = refused("check", tmp_path / name, "--json")
    assert cause in message and name in message


def test_a_refused_job_leaves_every_file_as_it_was(tmp_path):
    copy = shutil.copyfile(HOUSING, tmp_path / "a.FCStd")
    assert "never changed" in refused("annotate", copy, EXAMPLES / "housing.gps.json", "-o", copy)
    assert "folder does not exist" in refused("convert", copy, tmp_path / "no" / "a.gps.json")
    assert "holds no solid" in refused("convert", CASES / "checker.gps.json", copy)
    assert "Face22" in refused("annotate", EXAMPLES / "housing.step", spec_with("Face23", tmp_path), "-o", copy)
    assert copy.read_bytes() == HOUSING.read_bytes()


def spec_with(face, folder):
    (folder / "spec.gps.json").write_text(json.dumps({"datums": {"A": {"faces": [face]}}}))
    return folder / "spec.gps.json"


@pytest.mark.every_version
def test_draw_takes_its_choices_and_writes_dxf_with_the_callouts(tmp_path):
    dxf = tmp_path / "a.DXF"
    done = gps("draw", HOUSING, "-o", dxf, "--angle", "Third", "--text-height", "2,5", "--callouts-only", "--json")
    assert json.loads(done.stdout).items() >= {"placed": 15, "unplaced": [], "overlaps": 0}.items()
    drawing = ezdxf.readfile(dxf)
    audit, space = drawing.audit(), drawing.modelspace()
    assert not audit.errors and not audit.fixes
    layers = {entity.dxf.layer for entity in space}
    assert len([name for name in layers if name.startswith(("GPSDatum", "GPSSize", "GPSTolerance"))]) == 15
    assert layers <= {layer.dxf.name for layer in drawing.layers}
    circles = [(circle.dxf.center, circle.dxf.radius) for circle in space.query("CIRCLE ARC")]
    (tip,) = (solid.dxf.vtx0 for solid in space.query("SOLID[layer=='GPSSize003']"))
    assert min(abs((tip - centre).magnitude - radius) for centre, radius in circles) < 0.01
    frame = max(
        space.query("LWPOLYLINE[layer=='GPSTolerance']"),
        key=lambda line: np.ptp(line.get_points("xy"), axis=0).prod() * (len(line) == 5),
    )
    assert np.ptp(frame.get_points("xy"), axis=0)[1] == pytest.approx(5)
    assert "ISO 8015" in [text.dxf.text for text in space.query("TEXT")]


@pytest.mark.parametrize(
    ("option", "cause"), [("--page=Other", "not one of the pages"), ("--text-height=0", "from 1.8")]
)
def test_draw_refuses_what_it_cannot_do(option, cause, tmp_path):
    assert cause in refused("draw", HOUSING, "-o", tmp_path / "a.pdf", option)
