"""With pythonocc and no FreeCAD, the results are FreeCAD's. This needs both, to compare."""

import json

import pytest
from OCC.Core.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCC.Core.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder
from OCC.Core.gp import gp_Pnt

import freecad_gps
from support.commands import gps, refused, report
from support.paths import EXAMPLES, SHAFT


def alone(*arguments, folder, status=0):
    return gps(*arguments, status=status, FREECAD_GPS_BIN=str(folder))


def assert_alike(a, b, where=""):
    if isinstance(a, dict):
        assert a.keys() == b.keys(), where
        for key in a:
            assert_alike(a[key], b[key], f"{where}.{key}")
    elif isinstance(a, list):
        for index, (one, other) in enumerate(zip(a, b, strict=True)):
            assert_alike(one, other, f"{where}[{index}]")
    else:
        assert a == (pytest.approx(b, abs=1e-4) if isinstance(b, float) else b), where


@pytest.mark.parametrize(
    "name", ["ap242/nist_ctc_02*", "ap242/nist_ctc_05*", "ap242/nist_ftc_10*", "ap242/nist_stc_07*", SHAFT]
)
def test_both_kernels_give_the_same_neutral_model(name, data, tmp_path):
    source, files = next(data.glob(name)), [tmp_path / f"{kernel}.gps.json" for kernel in ("freecad", "pythonocc")]
    gps("convert", source, files[0])
    alone("convert", source, files[1], folder=tmp_path)
    assert_alike(*(json.loads(file.read_text("utf-8")) | {"solid": ""} for file in files))


def test_check_and_convert_need_no_freecad(data, tmp_path):
    source = next(data.glob("ap242/nist_ftc_06*"))
    alone("convert", source, tmp_path / "a.gps.json", folder=tmp_path)
    alone("convert", tmp_path / "a.gps.json", tmp_path / "a.step", folder=tmp_path)
    found = json.loads(alone("check", tmp_path / "a.step", "--json", folder=tmp_path).stdout)
    wanted = report(source)
    assert [(t["frame"], t["verdict"], t["feature"]) for t in found["tolerances"]] == [
        (t["frame"], t["verdict"], t["feature"]) for t in wanted["tolerances"]
    ]
    assert "needs FreeCAD" in refused(
        "convert", EXAMPLES / "housing.step", tmp_path / "a.FCStd", FREECAD_GPS_BIN=str(tmp_path)
    )


def test_a_script_hands_its_shape_over():
    plate = BRepPrimAPI_MakeBox(gp_Pnt(-20, -20, 0), 40, 40, 10).Shape()
    shape = BRepAlgoAPI_Cut(plate, BRepPrimAPI_MakeCylinder(5, 10).Shape()).Shape()
    faces = {"base": {"type": "plane", "point": [0, 0, 0], "direction": [0, 0, -1]}}
    frames = {"right": "perpendicularity|Ø0.1|A", "wrong": "parallelism|Ø0.1|A"}
    tolerances = [{"id": name, "faces": ["Face7"], "derived": True, "frame": frame} for name, frame in frames.items()]
    found = freecad_gps.check_callouts(
        shape, {"faces": faces, "datums": {"A": {"faces": ["base"]}}, "tolerances": tolerances}
    )
    assert [entry["verdict"] for entry in found["tolerances"]] == ["valid", "error"]
    with pytest.raises(ValueError, match="needs a spec"):
        freecad_gps.check_callouts(shape)
