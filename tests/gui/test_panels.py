"""The panels, docks and dialogs fit a small screen, and label their controls."""

import FreeCAD
import pytest

from freecad_gps.document.schema import CONTACT, REQUIREMENT, objects_of
from freecad_gps.gui.actions import edit
from freecad_gps.gui.examples import open_example
from freecad_gps.gui.preferences_page import PreferencesPage
from freecad_gps.gui.qt import Qt, QtCore, QtWidgets, around
from support.freecad import housing, spin
from support.gui import click, click_row, confirm, press, run, type_in, until, wait, widget, window, without_consoles
from support.paths import EXAMPLES

SCREEN = 1366, 768 - 72  # less Windows' task bar and the window's title
FIELDS = QtWidgets.QLineEdit, QtWidgets.QComboBox, QtWidgets.QAbstractSpinBox, QtWidgets.QPlainTextEdit


def place(control):
    return QtCore.QRect(control.mapToGlobal(QtCore.QPoint()), control.size())


def has_label(field, labels):
    """Words stand before it on its line, or right above it. A cell has its column's head, and a list its words."""
    own = place(field)
    before = any(each.left() < own.left() and each.top() <= own.center().y() <= each.bottom() for each in labels)
    above = any(0 <= own.top() - each.bottom() < 12 and each.left() <= own.left() < each.right() for each in labels)
    worded = isinstance(field, QtWidgets.QComboBox) and len(field.currentText()) > 8 and field.toolTip()
    return before or above or worded or around(field, QtWidgets.QAbstractItemView) is not None


def unlabelled(root):
    shown = [each for each in root.findChildren(QtWidgets.QWidget) if each.isVisible()]
    labels = [place(each) for each in shown if isinstance(each, QtWidgets.QLabel | QtWidgets.QCheckBox) and each.text()]
    own = [each for each in shown if each.objectName() and not each.objectName().startswith(("qt_", "Scroll"))]
    fields = [each for each in own if isinstance(each, FIELDS) and not has_label(each, labels)]
    buttons = [each for each in own if isinstance(each, QtWidgets.QAbstractButton)]
    return [each.objectName() for each in fields + [each for each in buttons if not (each.text() or each.toolTip())]]


@pytest.fixture
def judge(output):
    window().resize(*SCREEN)
    faults = {}

    def judge(title, root, room=None):
        spin(0.1)
        needed = root.heightForWidth(root.width()) if room and root.hasHeightForWidth() else 0
        needed = max(needed, root.height() if root.isWindow() else root.minimumSizeHint().height())
        over = max(needed - (room or SCREEN[1]), window().height() - SCREEN[1])
        if found := unlabelled(root) + [f"{over} pixels too high"] * (over > 0):
            faults[title] = found
        root.window().grab().save(str(output / f"small-{title}.png"))

    with without_consoles("GPSStackPanel", "GPSInspectionPanel"):
        yield judge
    assert not faults


def task_panel(judge, title):
    form = widget("hint").parentWidget()
    area = around(form, QtWidgets.QScrollArea)
    judge(title, form, area.viewport().height() - form.mapTo(area.widget(), QtCore.QPoint()).y())
    press(QtWidgets.QDialogButtonBox.Cancel)


def dialog(judge, name):
    wait()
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
