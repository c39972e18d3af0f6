"""The panels, docks and dialogs fit a small screen, and label their controls."""

import FreeCAD
import pytest

from freecad_gps.document.schema import CONTACT, REQUIREMENT, objects_of
from freecad_gps.gui.actions import edit
from freecad_gps.gui.examples import open_example
from freecad_gps.gui.preferences_page import PreferencesPage
from freecad_gps.gui.qt import Qt, QtCore, QtWidgets, around
from support.freecad import housing, spin
from support.gui import (
    click,
    click_row,
    click_tab,
    confirm,
    press,
    run,
    type_in,
    until,
    wait,
    widget,
    window,
    without_consoles,
)
from support.paths import EXAMPLES

SCREEN = 1366, 768 - 72  # less Windows' task bar and the window's title
FIELDS = QtWidgets.QLineEdit, QtWidgets.QComboBox, QtWidgets.QAbstractSpinBox, QtWidgets.QPlainTextEdit


def place(control):
    return QtCore.QRect(control.mapToGlobal(QtCore.QPoint()), control.size())


def has_label(field, labels):
    """Words stand before it on its line, or right above it. A cell has its column's head."""
    own = place(field)
    before = any(each.left() < own.left() and each.top() <= own.center().y() <= each.bottom() for each in labels)
    above = any(0 <= own.top() - each.bottom() < 12 and each.left() <= own.left() < each.right() for each in labels)
    return before or above or around(field, QtWidgets.QAbstractItemView) is not None


def controls(root):
    """Ours, and not the parts of Qt's own."""
    found = (each for each in root.findChildren(QtWidgets.QWidget) if each.isVisible())
    named = (each for each in found if each.objectName() and not each.objectName().startswith(("qt_", "Scroll")))
    return [each for each in named if isinstance(each, (*FIELDS, QtWidgets.QAbstractButton))]


def unlabelled(root):
    labels = [place(each) for each in root.findChildren(QtWidgets.QLabel) if each.isVisible() and each.text()]
    return [
        each.objectName()
        for each in controls(root)
        if not (has_label(each, labels) if isinstance(each, FIELDS) else each.text() or each.toolTip())
    ]


@pytest.fixture
def judge(output):
    window().resize(*SCREEN)
    faults = {}

    def judge(title, root, room=None):
        spin(0.1)
        over = root.window().height() - SCREEN[1]
        if room:  # the words under a task panel's last control may have to be scrolled to
            over = max(place(each).bottom() for each in controls(root)) - room.bottom()
        if found := unlabelled(root) + [f"{over} pixels too high"] * (over > 0):
            faults[title] = found
        root.window().grab().save(str(output / f"small-{title}.png"))

    with without_consoles("GPSStackPanel", "GPSInspectionPanel"):
        yield judge
    assert not faults


def task_panel(judge, title):
    form = widget("hint").parentWidget()
    judge(title, form, place(around(form, QtWidgets.QScrollArea)))
    press(QtWidgets.QDialogButtonBox.Cancel)


def dialog(judge, name):
    judge(name, widget(name))
    widget(name).reject()
    spin()


def test_panels_fit_a_small_screen_and_label_their_controls(judge):
    doc = housing().Document
    for command in ("Examples", "NewDrawing"):
        run(f"GPS_{command}")
        dialog(judge, f"GPS{command}")
    page = PreferencesPage()
    page.loadSettings()
    page.form.setParent(window(), Qt.Window)
    page.form.show()
    judge("Preferences", page.form)
    page.form.close()

    open_example("stack/conveyor.gps.json")
    for kind in (CONTACT, REQUIREMENT):
        edit(objects_of(FreeCAD.ActiveDocument, kind)[0])
        until(lambda: widget("hint"))
        task_panel(judge, kind)
    run("GPS_Contact")
    wait()
    task_panel(judge, "contacts")
    for tab in ("Requirements", "Mountings", "Parts"):
        run("GPS_Mechanism")
        click_tab(tab)
        task_panel(judge, tab)
    run("GPS_Stack")
    wait()
    judge("Stack", widget("GPSStackPanel"))
    for button, name in (("settings", "GPSStackSettings"), ("allocate", "GPSAllocation")):
        click(button)
        dialog(judge, name)
    widget("GPSStackPanel").close()

    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    FreeCAD.setActiveDocument(doc.Name)
    run("GPS_Inspect")
    for tab in range(widget("tabs").count()):
        widget("tabs").setCurrentIndex(tab)
        wait()
        judge(f"Inspection{tab}", widget("GPSInspectionPanel"))
    click("measure")
    type_in("files", str(EXAMPLES / "measured" / "housing.csv"))
    judge("Measure", widget("GPSMeasure"))
    confirm("GPSMeasure")
    wait()
    click_row("results", 11)
    judge("Results", widget("GPSInspectionPanel"))
