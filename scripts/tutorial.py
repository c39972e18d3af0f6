"""Takes the tutorial's steps with the mouse, for its pictures. `pictures.py` and a test run it."""

from pathlib import Path

import FreeCAD

from support import gui
from support.freecad import spin


def walk(folder: Path) -> object:
    gui.run("GPS_Examples")
    gui.confirm("GPSExamples")
    part = FreeCAD.ActiveDocument.Solid
    gui.look()
    gui.click_in_3d(21, 6, 36)
    gui.run("GPS_Datum")
    gui.screenshot(folder / "tutorial-datum.png")
    gui.press()

    gui.click_in_3d(-6, -21, 36)
    gui.run("GPS_Tolerance")
    gui.click("flatness")
    gui.type_in("value", "0.02")
    gui.press()

    gui.click_in_3d(-12.37, 12.37, 31)
    gui.run("GPS_Size")
    gui.type_in("tolerance", "H7")
    gui.press()

    gui.click_in_3d(-16.9, 4.53, 31)
    gui.run("GPS_Tolerance")
    gui.type_in("notation", "parallelism|Ø0.02|A")
    gui.screenshot(folder / "tutorial-correction.png")
    gui.click("correction0")
    gui.press()

    gui.click_in_3d(-4.53, 16.9, 31)
    gui.run("GPS_Datum")
    gui.press()
    gui.run("GPS_Check")
    gui.widget("findings").setCurrentRow(0)
    gui.look()
    gui.screenshot(folder / "tutorial-check.png")
    gui.widget("GPSCheckPanel").close()

    gui.run("GPS_Draw")
    gui.widget("GPSMessage").close()  # which tells of the general tolerance
    spin(2)
    gui.screenshot(folder / "tutorial-drawing.png")
    return part
