"""A bare part becomes a finished drawing in thirty actions of the real mouse and keys."""

import runpy
import subprocess

import Part
import pytest

import freecad_gps
from freecad_gps.document.reading import read_part
from support.designer import Designer
from support.freecad import feature
from support.gui import look, screenshot, until, widget, window, without_consoles
from support.paths import CHECKOUT


@pytest.fixture(autouse=True)
def small_screen():
    with without_consoles("GPSCheckPanel"):
        window().setGeometry(0, 0, 1366, 768)
        yield


def new_file(path):
    path.unlink(missing_ok=True)
    return path


def assert_finished(me, pdf, texts):
    print(len(me.actions), "actions:", me.actions)
    assert len(me.actions) <= 30
    assert freecad_gps.check_callouts(me.part)["answer"] == widget("answer").text() == "Finished."
    printed = " ".join(subprocess.check_output(["pdftotext", "-raw", pdf, "-"], text=True).split())
    assert not [text for text in texts if text not in printed] and "NOT SHOWN" not in printed, printed


def test_the_shaft_as_the_tutorial_has_it(output):
    walk, pdf = runpy.run_path(str(CHECKOUT / "scripts" / "tutorial.py"))["walk"], new_file(output / "shaft.pdf")
    me = walk(pdf, lambda name: None)
    for seat, letter in (("Ø25 journal at Z 48", "A"), ("Ø25 journal at Z 120", "B")):
        assert me.stored(seat) == [letter, "Ø25 k6(E)", "cylindricity|0.004", "circular-runout|0.008|A-B", "Ra 0.8"]
    assert {"Ø30 k6(E)", "total-runout|0.02|A-B", "Ra 1.6"} <= set(me.stored("Ø30 journal"))
    assert me.stored("8 keyway") == ["8 N9", "symmetry|0.03|C"]
    assert me.stored("Ø20 journal") == ["Ø20 h6", "circular-runout|0.03|A-B", "Ra 1.6"]
    assert me.stored("6 keyway") == ["6 N9", "symmetry|0.05|A-B"]
    model = read_part(me.part).model
    assert [each.text for each in (*model.remarks, *model.textures) if not each.faces] == ["ISO 2768-mK", "Ra 3.2"]
    texts = ("25 k6", "30 k6", "20 h6", "8 N9", "6 N9", "A-B", "0.008", "0.03", "Ra 0.8", "M10", "2768-mK", "140")
    assert_finished(me, pdf, texts)


def test_the_galvo_mount(data, output):
    part = feature(Part.read(str(data / "shop" / "mesospim-galvo-mount.step")))
    look()
    me, pdf = Designer(part), new_file(output / "galvo-mount.pdf")
    me.command("Feature")
    for name, role in (
        ("flat face at Y -40", "Mounting face"),
        ("4× Ø6 holes", "Bolt holes"),
        ("Ø22 bore", "Clamp bore"),
        ("2× Ø6 holes", "Dowel holes"),
    ):
        me.pick(name)
        me.button(role)
    me.button("Am I finished?")
    screenshot(output / "galvo-check.png")
    for fix in ("fix-general", "all-thread", "fix-texture", "fix-drawing"):
        me.button(fix)
    until(lambda: widget("answer").text() == "Finished.", seconds=60)
    me.export(pdf)
    assert me.stored("flat face at Y -40")[0] == "A" and me.stored("Ø22 bore")[0].startswith("Ø22 H")
    for name, thread in (
        ("3× Ø3.242", "3× M4"),
        ("2× Ø3.242", "2× M4"),
        ("Ø3.242", "M4"),
        ("Ø4.134", "M5"),
        ("Ø2.156", "#4-40 UNC"),
    ):
        assert me.stored(name)[0].startswith(thread)
    assert_finished(me, pdf, ("M4", "M5", "4-40 UNC", "22 H", "6 H7", "10.5", "2768-mK", "100"))
