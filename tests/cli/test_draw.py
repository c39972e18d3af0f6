"""Complete drawings from the command line."""

import json
import subprocess

import pytest

from freecad_gps.layout.drawing.formats import own_blank
from freecad_gps.layout.drawing.templates.own import own_template
from support.commands import gps, refused
from support.paths import EXAMPLES

BLOCK = EXAMPLES / "block.step"
PREFERENCES = """<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="Mod"><FCParamGroup Name="TechDraw"><FCParamGroup Name="Files">
<FCText Name="TemplateFile">{template}</FCText></FCParamGroup></FCParamGroup>
<FCParamGroup Name="GPS"><FCText Name="GeneralTolerance">ISO 2768-f</FCText></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>"""


def test_a_bare_part_gets_a_complete_drawing_on_the_users_template(tmp_path):
    for size in ("A4", "A2"):
        svg = own_template(own_blank(size), False).replace(b"Legal owner", b"Works of our own")
        (tmp_path / f"Works-{size}.svg").write_bytes(svg)
    for version, template in (("v0-1", "Works-A4.svg"), ("v99-1", "later.svg")):
        (folder := tmp_path / "FreeCAD" / version).mkdir(parents=True)
        (folder / "user.cfg").write_text(PREFERENCES.format(template=tmp_path / template))
    home = {"XDG_CONFIG_HOME": str(tmp_path), "FREECAD_USER_HOME": ""}
    done = gps("draw", BLOCK, "-o", tmp_path / "a.pdf", "--format", "a2", "--scale", "2/1", "--json", **home)
    assert "had no general tolerance, so the drawing states ISO 2768-f" in done.stderr
    drawn = json.loads(done.stdout)
    assert (drawn["sheets"], drawn["undefined"], drawn["crossings"]) == ([{"format": "A2", "scale": "2:1"}], [], 0)
    assert {frozenset(each) for each in drawn["stated"]} == {
        frozenset(("text", "lengths", "angles", "faces", "sheet", "reference"))
    }
    printed = subprocess.run(
        ["pdftotext", "-raw", tmp_path / "a.pdf", "-"], capture_output=True, encoding="utf-8"
    ).stdout
    assert "Works of our own" in printed
    assert all(word in printed for each in drawn["stated"] for word in each["text"].split())


def test_views_that_do_not_fit_end_with_status_1(tmp_path):
    done = gps("draw", BLOCK, "-o", tmp_path / "a.svg", "--format", "A4", "--scale", "10:1", status=1)
    assert "Overlaps: 0" not in done.stdout and "The drawing is complete" not in done.stdout and "A4" in done.stderr


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("--format=A9", "not one of the formats"),
        ("--scale=1:0", "not a scale"),
        ("--template=gone.svg", "no such file"),
    ],
)
def test_a_wrong_choice_is_refused_before_freecad_starts(option, cause, tmp_path):
    assert cause in refused("draw", BLOCK, "-o", tmp_path / "a.pdf", option, FREECAD_GPS_BIN=str(tmp_path))


def test_an_assembly_gets_the_drawings_of_its_made_parts_in_one_file(tmp_path):
    data = json.loads((EXAMPLES / "mechanisms" / "conveyor.gps.json").read_text("utf-8"))
    data["parts"]["bracket"]["bought"] = "other"
    data["parts"]["spare"] = {"like": "axle"}
    (source := tmp_path / "conveyor.gps.json").write_text(json.dumps(data))
    found = json.loads(gps("draw", source, "-o", tmp_path / "all.pdf", "--json").stdout)
    assert (found["complete"], found["bought"], found["files"]) == (True, ["bracket"], [str(tmp_path / "all.pdf")])
    parts = [(each["part"], each["uses"], each["first_sheet"]) for each in found["parts"]]
    assert parts == [("axle", ["axle", "spare"], 1), ("roller", ["roller"], 2)]
    text = subprocess.run(["pdftotext", tmp_path / "all.pdf", "-"], capture_output=True, encoding="utf-8").stdout
    assert [("axle" in page, "roller" in page) for page in text.split("\f")[:-1]] == [(True, False), (False, True)]

    crowded = gps("draw", source, "-o", tmp_path / "all.FCStd", "--format", "A4", "--scale", "2:1", status=1).stdout
    assert crowded.splitlines()[-1].endswith("Parts drawn: 2. Not complete: axle.")
    one = json.loads(
        gps("draw", tmp_path / "all.FCStd", "-o", tmp_path / "a.svg", "--object", "axle", "--new", "--json").stdout
    )
    assert (one["complete"], "parts" in one) == (True, False)
