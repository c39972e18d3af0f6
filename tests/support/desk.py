"""The keyboard and the mouse of the X server. A key goes to whichever widget has the focus, or to a shortcut."""

import subprocess

import FreeCADGui

from freecad_gps.gui.qt import QtCore, QtGui, QtWidgets

from .freecad import spin
from .gui import action_of, seen_at, take_the_keyboard, until, viewport_of_view, widget


def _arrive():
    """Waits until the X server has sent all that it has, and handles it."""
    QtGui.QGuiApplication.sync()
    spin(0.02)


def _xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)
    _arrive()


def keys(*names):
    _xdotool("key", *names)


def write(text):
    _xdotool("type", "--", text)


def shown(name):
    until(lambda: widget(name))
    return widget(name)


def _at_rest(place):
    """Panels slide in, and are laid out in several steps. 1.1's overlay follows its window 0.2 s late."""
    seen = []
    until(lambda: seen.append(place()) or seen[-6:] == [seen[-1]] * 6)
    return seen[-1]


def point_at(target, at=None):
    """Without `at`, near the left edge, where a check box has its box."""

    def place():
        area = target.parentWidget()
        while area and not isinstance(area, QtWidgets.QScrollArea):
            area = area.parentWidget()
        if area:
            area.ensureWidgetVisible(target)
        middle = target.rect().center()
        middle.setX(min(middle.x(), 12))
        return target.mapToGlobal(middle if at is None else at)

    def reached():
        spot = _at_rest(place)
        for step in (1, 0):  # 1.1's overlay wakes on a move within it
            QtGui.QCursor.setPos(spot.x() + step, spot.y())
            _arrive()
        return place() == spot

    until(reached)


def click_on(target, at=None, held=""):
    point_at(shown(target) if isinstance(target, str) else target, at)
    if held:
        _xdotool("keydown", held)
    _xdotool("click", 1)
    if held:
        _xdotool("keyup", held)


def click_item(view, index):
    view.scrollTo(index)
    click_on(view.viewport(), view.visualRect(index).intersected(view.viewport().rect()).center())


def choose_in(name, value):
    box = shown(name)
    click_on(box, QtCore.QPoint(box.width() - 8, box.height() // 2))
    until(box.view().isVisible)
    spin(QtWidgets.QApplication.doubleClickInterval() / 1000)  # until then, Qt takes a release for the opening one
    click_item(box.view(), box.model().index(box.findData(value), 0))
    until(lambda: not QtWidgets.QApplication.activePopupWidget())


def pick_at(*point):
    spin(QtWidgets.QApplication.doubleClickInterval() / 1000)  # or two clicks would count as one
    click_on(viewport_of_view(), seen_at(point))


def roll_over(target):
    point_at(target)
    for button in (4, 5, 5):
        _xdotool("click", button)


def tab_to(name, back=False):
    for _ in range(60):
        if QtWidgets.QApplication.focusWidget() is widget(name):
            return
        keys("shift+Tab" if back else "Tab")
    raise AssertionError(f"Tab does not reach {name}, but {QtWidgets.QApplication.focusWidget()}")


def open_panel(command):
    """With its keys, such as G F."""
    take_the_keyboard()
    action = action_of(f"GPS_{command}")
    until(lambda: FreeCADGui.Command.update() or action.isEnabled())
    keys(*action.shortcut().toString().lower().split(", "))
    until(FreeCADGui.Control.activeDialog)


def close_panel(key="Return"):
    keys(key)
    until(lambda: not FreeCADGui.Control.activeDialog())


def in_dialog(name):
    """There is no window manager to give it the keyboard."""
    dialog = shown(name)
    until(lambda: dialog.activateWindow() or dialog.isActiveWindow())
    return dialog
