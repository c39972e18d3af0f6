"""The part of the size panel that offers a hole's whole callout, and the threads that suit a cylinder."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ...check.holes.offers import HoleOffer, hole_offer
from ...check.part import ResolvedPart
from ...i18n import tr
from ...model.faces import Surface
from ...model.hole_callout import HoleCallout, hole_in, is_hole_text
from ...model.notation import Numbers
from ...model.typed_hole import typed_hole, with_tolerance
from ..common.widgets import LengthField, named, row
from ..qt import QtWidgets

_THREADS = 3


class HoleEditor(QtWidgets.QWidget):
    """Its buttons and its depth write into the panel's text `field`, which alone says what the callout is."""

    def __init__(self, field: Any, numbers: Numbers, changed: Callable[[], None]) -> None:
        super().__init__()
        self._field, self._numbers, self._changed = field, numbers, changed
        self._examples = field.placeholderText()
        self._offer: HoleOffer | None = None
        self._given: HoleCallout | None = None  # as it was last written into the field
        self._alone = False  # the picks say no more than which holes are meant
        self._picked, self._on_bore = Surface.CYLINDER, False  # the first picked face
        self._typing_depth = False
        self.offering = True  # an empty field stands for the whole callout
        self.standing: HoleCallout | None = None  # on a drawing: a tolerance that is typed alone goes on its bore
        self.asks_depth = False  # what is typed next is the thread's depth
        self._whole = self._button("whole", tr("Edit the hole's whole callout"), self._take_whole)
        self._whole.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        tip = tr("A thread that suits this diameter")
        self._threads = [self._button(f"thread{n}", tip, partial(self._take_thread, n)) for n in range(_THREADS)]
        self._depth_label = QtWidgets.QLabel(tr("Thread depth"))
        self.depth = LengthField("thread-depth", tr("Thread depth"), self._depth_typed)
        field.textEdited.connect(self._text_typed)
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(row(*self._threads))
        layout.addLayout(row(self._whole, self._depth_label, self.depth))
        for line in (layout.itemAt(0), layout.itemAt(1)):
            line.addItem(QtWidgets.QSpacerItem(0, self._whole.sizeHint().height()))  # an empty line keeps its room

    def _button(self, name: str, tip: str, clicked: Callable[[], None]) -> Any:
        button = named(QtWidgets.QPushButton(), name, tip)
        button.setAutoDefault(False)
        button.clicked.connect(lambda _checked=False: clicked())
        return button

    def pick(self, part: ResolvedPart, faces: Sequence[str]) -> None:
        """A chamfer at the mouth, and two faces of one hole, have sizes of their own, which come first."""
        self._offer, self.asks_depth, self.standing = hole_offer(part, faces), False, None
        if self._offer:
            runs, self._picked = self._offer.picked, part.model.faces[faces[0]].type
            self._on_bore = any(faces[0] in run.bore.faces for run in runs)
            cones = [cone for run in runs for end in run.ends for cone in end.cones]
            chamfered = any(faces[0] in cone.faces and not cone.countersink for cone in cones)
            self._alone = not chamfered and len(part.surface_names(faces)) == len(runs)

    @property
    def has_text(self) -> bool:
        """Whether the field holds a whole callout, even one that cannot be read."""
        return is_hole_text(self._field.text())

    def _offered(self) -> HoleCallout | None:
        return self._offer.callout if self._offer else None

    def callout(self) -> HoleCallout | None:
        """The draft, if it is a hole's or a thread's callout that can be read."""
        typed, offered = self._field.text().strip(), self._offered()
        if self.has_text:
            return typed_hole(typed, self._numbers, [own for own in (self._given, offered) if own])
        if self.standing:
            return with_tolerance(self.standing, typed, self._numbers) if typed else self.standing
        if not (offered and self.offering and self._alone):
            return None
        if not typed:
            return offered
        found = with_tolerance(offered, typed, self._numbers)
        # A cylinder keeps a tolerance for itself, and so does a cone, whose angle can have no ISO 286 class.
        fit = bool(found and found.diameter and found.diameter.fit)
        return None if self._picked is Surface.CYLINDER or (self._picked is Surface.CONE and not fit) else found

    def further_faces(self) -> tuple[str, ...]:
        callout = self.callout()
        return self._offer.further_faces(callout.count) if self._offer and callout else ()

    def read(self, text: str) -> None:
        """Shows a stored callout in the user's unit, or as it is if it cannot be read."""
        self._given = hole_in(text)
        self._field.setText(self._given.text(self._numbers) if self._given else text)

    def _write(self, callout: HoleCallout) -> None:
        self.read(str(callout))
        self._changed()

    def _whole_callout(self) -> HoleCallout | None:
        """With a tolerance that has been typed for the bore."""
        offered = self._offered()
        toleranced = with_tolerance(offered, self._field.text(), self._numbers) if offered and self._on_bore else None
        return self.callout() or toleranced or offered

    def _take_whole(self) -> None:
        if callout := self._whole_callout():
            self._write(callout)

    def _take_thread(self, index: int) -> None:
        if self._offer:
            self.asks_depth = True
            self._write(self._offer.threaded(self.callout() or self._offered(), self._offer.threads[index]))

    def _depth_typed(self) -> None:
        callout, depth, self._typing_depth = self.callout(), self.depth.length, True
        if self._offer and callout and not self.depth.unreadable and (depth is None or depth > 0):
            self._write(self._offer.threaded_to(callout, depth))
        else:
            self._changed()
        self._typing_depth = False

    def _text_typed(self, _text: str) -> None:
        self.asks_depth = False

    def show_draft(self) -> None:
        callout, offered, whole = self.callout(), self._offered(), self._whole_callout()
        waiting = offered and self.offering and self._alone
        self._field.setPlaceholderText(offered.text(self._numbers) if offered and waiting else self._examples)
        self._whole.setVisible(bool(whole) and not self.has_text)
        self._whole.setText(whole.text(self._numbers) if whole else "")
        threads = self._offer.threads if self._offer else ()
        for index, button in enumerate(self._threads):
            button.setVisible(index < len(threads))
            button.setText(threads[index].text(self._numbers) if index < len(threads) else "")
        for widget in (self._depth_label, self.depth):
            widget.setVisible(bool(self._offer and callout and callout.thread))
        if not self._typing_depth:
            self.depth.show_length(callout.thread_depth.nominal if callout and callout.thread_depth else None)
        self.setVisible(bool(self._offer))
