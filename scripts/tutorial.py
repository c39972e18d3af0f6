"""Takes the tutorial's steps with the mouse and the keys, for its pictures. `pictures.py` and a test run it."""

from collections.abc import Callable
from pathlib import Path

import FreeCAD

from support import gui
from support.designer import Designer


def walk(pdf: Path, picture: Callable[[str], object]) -> Designer:
    """Calls `picture` with a name wherever the tutorial has one."""
    gui.run("GPS_Examples")
    gui.confirm("GPSExamples")
    me = Designer(FreeCAD.ActiveDocument.Solid)

    me.command("Feature")
    me.pick("Ø25 journal at Z 48")
    me.button("Bearing seat")
    picture("role")
    me.pick("Ø25 journal at Z 120")
    me.button("Bearing seat")
    me.pick("Ø30 journal")
    me.button("Gear or pulley seat")

    me.pick("Ø20 journal")
    me.write("h6; runout 0.03 A B; Ra 1.6")
    picture("correction")
    me.button("correction0")
    me.pick("6 keyway")
    me.button("N9")
    me.write("sym 0.05")

    me.button("Am I finished?")
    picture("check")
    for fix in ("general", "thread", "texture", "drawing"):
        me.button(f"fix-{fix}")
    gui.until(lambda: gui.widget("answer").text() == "Finished.", seconds=60)
    me.export(pdf)
    return me
