"""Brings what is typed to the value field, and Enter and Esc to their panel, whatever was clicked last.

Left to Qt, the keys stay with the button, the list or the 3D view that was clicked. Digits are then FreeCAD's keys for
its views, and Enter stores the value that the panel started with.
"""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui

from ..qt import Qt, QtCore, QtGui, QtWidgets, around

_EVENT = QtCore.QEvent
_POLL = 10  # milliseconds
_ENTER = (Qt.Key_Return, Qt.Key_Enter)
_TEXTS = (QtWidgets.QLineEdit, QtWidgets.QAbstractSpinBox, QtWidgets.QPlainTextEdit, QtWidgets.QTextEdit)


def takes_text(widget: Any) -> bool:
    if isinstance(widget, QtWidgets.QComboBox):
        return bool(widget.isEditable())
    return isinstance(widget, QtWidgets.QTableView) or (isinstance(widget, _TEXTS) and not widget.isReadOnly())


def fields_in(form: Any) -> list[Any]:
    """The text fields in use in a form. The whole form may be hidden, behind another tab or in 1.1's overlay."""
    return [
        widget
        for widget in form.findChildren(QtWidgets.QWidget)
        if takes_text(widget) and form.isAncestorOf(widget) and widget.isVisibleTo(form) and widget.isEnabled()
        if not _is_inner(widget)
    ]


def first_field(form: Any) -> Any:
    return next(iter(fields_in(form)), None)


def _is_inner(widget: Any) -> bool:
    """Whether it is the editor of a cell, or the text of a box."""
    owners = (QtWidgets.QAbstractItemView, QtWidgets.QComboBox, QtWidgets.QAbstractSpinBox)
    return around(widget.parentWidget(), owners) is not None


def _is_list(widget: Any) -> bool:
    return isinstance(widget, QtWidgets.QAbstractItemView)


def _view_of(editor: Any) -> Any:
    return around(editor.parentWidget(), QtWidgets.QAbstractItemView)


def end_editing(form: Any, keep: bool = True) -> None:
    """Ends the editing of a cell in one of a form's lists. On macOS, a click on OK leaves the focus there."""
    for editor in form.findChildren(QtWidgets.QLineEdit):
        if editor.isVisible() and (view := _view_of(editor)) is not None:
            if keep:
                view.commitData(editor)
            view.closeEditor(editor, QtWidgets.QAbstractItemDelegate.NoHint)


def return_to_view() -> None:
    """Gives the focus to the document's view if nothing has it.

    While nothing has the focus, FreeCAD drops a key that two actions share, as that of the last view does.
    """
    window = FreeCADGui.getMainWindow()
    if window.focusWidget() is None and (view := window.findChild(QtWidgets.QMdiArea).currentSubWindow()):
        view.widget().setFocus()


def _is_character(event: Any) -> bool:
    """Space presses buttons. Windows reports AltGr as Ctrl with Alt."""
    command = bool(event.modifiers() & Qt.ControlModifier) != bool(event.modifiers() & Qt.AltModifier)
    text = event.text()
    return bool(text.strip()) and text.isprintable() and not (command or event.modifiers() & Qt.MetaModifier)


def _finds_item(widget: Any, text: str) -> bool:
    """A box has the focus only if Tab gave it, and then a letter chooses in it."""
    return isinstance(widget, QtWidgets.QComboBox) and text.isalpha() and widget.findText(text, Qt.MatchStartsWith) >= 0


def _is_taken_by_view(event: Any) -> bool:
    """A moment after a selection, FreeCAD gives the focus to the document's view, even in the middle of a number."""
    app = QtWidgets.QApplication
    unasked = event.reason() == Qt.OtherFocusReason and app.mouseButtons() == Qt.NoButton
    return bool(unasked and around(app.focusWidget(), QtWidgets.QMdiArea) is not None)


class Keys(QtCore.QObject):
    """An event filter for the widgets of a form.

    `field` gives the value field, if there is one now. `finish` is told True for Enter, and False for Esc.
    """

    def __init__(self, form: Any, field: Callable[[], Any], finish: Callable[[bool], object] | None = None) -> None:
        super().__init__(form)
        self._form, self._field, self._finish = form, field, finish
        self._clicked = QtCore.QTimer(self)  # runs from a click until the field has the focus back
        self._clicked.setInterval(_POLL)
        self._clicked.timeout.connect(self._after_click)
        self._watch(form)

    def _watch(self, widget: Any) -> None:
        for each in (widget, *widget.findChildren(QtWidgets.QWidget)):
            each.installEventFilter(self)

    def to_field(self) -> None:
        """Focuses the value field and selects its value, so that the next character replaces that."""
        self._clicked.stop()
        field = self._field()
        if field is None:
            return
        field.setFocus()
        if hasattr(field, "select_value"):
            field.select_value()
        elif isinstance(field, QtWidgets.QComboBox):
            field.lineEdit().selectAll()
        elif isinstance(field, QtWidgets.QLineEdit | QtWidgets.QAbstractSpinBox):
            field.selectAll()

    def to_field_after_click(self) -> None:
        self._clicked.start()

    def _after_click(self) -> None:
        app = QtWidgets.QApplication
        if app.mouseButtons() == Qt.NoButton and not app.activePopupWidget():
            self._clicked.stop()
            if self._form.isVisible():
                self.to_field()

    def _pressed(self, widget: Any) -> None:
        """A list keeps the focus for its arrow keys and F2, until a character is typed."""
        if widget.window().windowType() == Qt.Popup:
            return
        chain = (widget, widget.parentWidget())  # it may be a viewport
        if any(takes_text(each) or _is_list(each) for each in chain):
            self._clicked.stop()
        elif isinstance(widget, QtWidgets.QAbstractButton | QtWidgets.QComboBox):
            self._clicked.start()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        kind = event.type()
        if kind in (_EVENT.ShortcutOverride, _EVENT.KeyPress):
            action = self._action(watched, event)
            if action:
                event.accept()  # so that it is no shortcut
                if kind == _EVENT.KeyPress:
                    action()
            return action is not None
        if kind == _EVENT.FocusOut and _is_taken_by_view(event) and watched.isVisible() and self._keeps(watched):
            watched.setFocus()
            return True  # so that it keeps its selection
        if kind == _EVENT.MouseButtonPress and self._holds(watched):
            self._pressed(watched)
        elif kind == _EVENT.ChildPolished and self._holds(watched) and event.child().isWidgetType():
            self._watch(event.child())
        return False

    def _holds(self, widget: Any) -> bool:
        """Its boxes' lists and its menus too."""
        while widget is not None and widget is not self._form:
            widget = widget.parentWidget()
        return widget is not None

    def _serves(self, widget: Any) -> bool:
        """Whether we see to the keys that go to a widget."""
        return bool(self._form.isAncestorOf(widget))

    def _keeps(self, widget: Any) -> bool:
        return self._holds(widget) and self._serves(widget)

    def _action(self, widget: Any, event: Any) -> Callable[[], object] | None:
        """What we do with a key, if it is not left to the widget."""
        focus = QtWidgets.QApplication.focusWidget()
        passed_up = focus is not None and focus is not widget and widget.isAncestorOf(focus)
        if passed_up or QtWidgets.QApplication.activePopupWidget() or not self._serves(widget):
            return None
        if self._finish and event.key() in (*_ENTER, Qt.Key_Escape):
            return self._closing(widget, event, self._finish)
        if not _is_character(event) or self._field() is None:
            return None
        wanted_there = takes_text(widget) or _finds_item(widget, event.text())
        return None if wanted_there and not self._clicked.isActive() else lambda: self._type(event)

    def _closing(self, widget: Any, event: Any, finish: Callable[[bool], object]) -> Callable[[], object] | None:
        enter = event.key() in _ENTER
        if _view_of(widget) is not None:  # Qt would pass Enter on to OK before the cell had its text
            return lambda: end_editing(self._form, enter)
        if enter and isinstance(widget, QtWidgets.QPlainTextEdit) and event.modifiers() & Qt.ShiftModifier:
            return None
        if event.isAutoRepeat():  # it is still down from choosing in a list, or from ending a cell
            return lambda: None
        if enter and isinstance(widget.parentWidget(), QtWidgets.QDialogButtonBox):
            return widget.click  # type: ignore[no-any-return]
        return lambda: finish(enter)

    def _type(self, event: Any) -> None:
        if self._clicked.isActive() or not self._has_focus():
            self.to_field()
        QtWidgets.QApplication.sendEvent(self._field(), event)

    def _has_focus(self) -> bool:
        """In its own window, as a floating dock is not the active one after a pick."""
        return self._form.window().focusWidget() is self._field()


class PanelKeys(Keys):
    """The key filter of a task panel.

    It also takes the keys of the 3D view, the tree, and all else that has no use for text.
    """

    def __init__(self, form: Any, doc_name: str, field: Callable[[], Any], finish: Callable[[bool], object]) -> None:
        super().__init__(form, field, finish)
        self._doc_name, self._on = doc_name, True
        self.undo: Callable[[], object] | None = None  # if the panel takes Ctrl+Z from its text fields
        FreeCADGui.getMainWindow().installEventFilter(self)  # which gets the keys while nothing has the focus
        app = QtWidgets.QApplication.instance()
        app.focusChanged.connect(self._follow)
        self._follow(None, app.focusWidget())

    def stop(self) -> None:
        self._on = False
        self._clicked.stop()
        QtWidgets.QApplication.instance().focusChanged.disconnect(self._follow)

    def _follow(self, _before: Any, widget: Any) -> None:
        """Notes the clicks outside the form: in the 3D view, even if they pick nothing, or on the form's tab."""
        if widget is None:
            return
        outside = not self._holds(widget)
        if outside:
            widget.installEventFilter(self)
        if outside and not self._serves(widget):
            self._clicked.stop()
        elif QtWidgets.QApplication.mouseButtons() != Qt.NoButton and not _is_list(widget):
            self._clicked.start()  # a press on a text field, which comes next, stops it

    def _serves(self, widget: Any) -> bool:
        if not self._on or super()._serves(widget):
            return self._on
        window, shown = widget.window(), FreeCAD.ActiveDocument
        main = window is FreeCADGui.getMainWindow() or isinstance(window, QtWidgets.QDockWidget)
        own_keys = (
            takes_text(widget)
            or isinstance(widget, QtWidgets.QMenuBar)
            or widget.inherits("Gui::PropertyEditor::PropertyEditor")
            or _view_of(widget) is not None
        )
        return bool(main and not own_keys and shown and shown.Name == self._doc_name)

    def regain(self) -> None:
        """Takes back the focus, and Tab with it, which go elsewhere when 1.1's overlay hides a panel for a moment."""
        focus = self._form.window().focusWidget()
        if not self._holds(focus) and (focus is None or self._serves(focus)) and not _is_list(focus):
            self.enter()

    def enter(self) -> None:
        self._form.setFocus()  # so that Tab starts here, if there is no field
        self.to_field()

    def _action(self, widget: Any, event: Any) -> Callable[[], object] | None:
        """Tab never leaves the document's view, and would lead out of a panel that is not yet in sight."""
        tab = event.key() in (Qt.Key_Tab, Qt.Key_Backtab) and not event.modifiers() & Qt.ControlModifier
        in_view = around(widget, QtWidgets.QMdiArea) is not None and not self._holds(widget)
        if tab and self._serves(widget) and (in_view or not widget.isVisible()):
            return self._come_back
        if self.undo and event.matches(QtGui.QKeySequence.Undo) and self._serves(widget):
            return self.undo
        return super()._action(widget, event)

    def _come_back(self) -> None:
        self.show_panel()
        self.enter()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == _EVENT.Show and watched is self._form and self._on:
            self.regain()
        return super().eventFilter(watched, event)

    def show_panel(self) -> None:
        if not self._form.isVisible():  # the tree may be in front of it
            FreeCADGui.Control.showTaskView()

    def _type(self, event: Any) -> None:
        if not self._form.isVisible() and not self._has_focus():
            self.show_panel()
            self.to_field()
        super()._type(event)
