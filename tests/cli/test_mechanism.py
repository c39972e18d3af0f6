"""`propose` on a whole assembly."""

import json

import pytest

import freecad_gps
from support.assemblies import level, part, requirement
from support.commands import gps, refused
from support.mechanisms import pads
from support.paths import EXAMPLES

STEP = requirement("position|1|A", "right.top", A="left.top")


def test_check_and_stack_agree_with_the_proposal(tmp_path):
    source, output = tmp_path / "bare.gps.json", tmp_path / "out.gps.json"
    source.write_text(json.dumps(pads(STEP)))
    found = json.loads(gps("propose", source, "-o", output, "--least-cost", "--json").stdout)
    assert (found["proved"], found["ground"], found["findings"]) == (True, "table", [])
    steps = {step["text"]: step["serves"] for step in found["parts"][0]["steps"]}
    assert steps["position|0.24|B"] == ["r"]
    assert freecad_gps.stack_up(output, samples=0) == found["stack"]
    gps("check", output, "--object", "base")
    assert "base: no change" in gps("propose", output, "-o", tmp_path / "again.gps.json", "--least-cost").stdout
    assert (tmp_path / "again.gps.json").read_bytes() == output.read_bytes()
    assert "whole" in refused("propose", source, "-o", output, "--object", "base")


def test_what_is_not_proved_is_written_and_fails(tmp_path):
    data = pads(STEP)
    data["parts"]["spare"] = part({"bottom": level(200, -1)})
    (tmp_path / "bare.gps.json").write_text(json.dumps(data))
    printed = gps("propose", tmp_path / "bare.gps.json", "-o", tmp_path / "out.gps.json", status=1).stdout
    assert "“spare” touches nothing" in printed and "Not proved" in printed
    assert not freecad_gps.propose_assembly(data)["proved"]
    assert data == json.loads((tmp_path / "out.gps.json").read_text("utf-8"))


def test_a_document_keeps_the_result(tmp_path):
    output = tmp_path / "conveyor.FCStd"
    found = freecad_gps.propose_assembly(EXAMPLES / "mechanisms" / "conveyor.gps.json", output)
    stacked = freecad_gps.stack_up(output, tmp_path / "back.gps.json", samples=0)
    assert (found["proved"], stacked["assembly"]["status"]) == (True, "always-fits")
    assert [each["max"] for each in stacked["requirements"]] == pytest.approx(
        [each["max"] for each in found["stack"]["requirements"]]
    )
    back = json.loads((tmp_path / "back.gps.json").read_text("utf-8"))
    assert (back["ground"], [each["part"] for each in back["mountings"]]) == ("bracket", ["axle", "roller"])
    assert "out of date" not in gps("check", output, "--object", "axle").stdout
