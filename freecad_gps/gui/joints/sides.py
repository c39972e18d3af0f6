"""Two sets of faces that are picked one after the other: the halves of a joint, or the sides of a wall."""

from collections.abc import Callable, Sequence

from ...check.named_features import name_of
from ...check.part import ResolvedPart
from ...document.reading import Annotated, read_part
from ...document.schema import Doc, Obj
from ...i18n import tr
from ...tracking.candidates import Offer, companions
from ..common import colours
from ..common.highlight import Highlight
from ..common.picking import Pick
from ..common.task import PickingPanel
from ..common.widgets import OfferButtons, named
from ..qt import QtWidgets


class TwoSidedPanel(PickingPanel):
    """The base of the task panels that pick two sets of faces."""

    def __init__(self, doc: Doc, title: str, icon_name: str) -> None:
        super().__init__(doc, title, icon_name)
        self.highlights.append(Highlight(colours.DATUM, "GPSOtherSide"))
        self.parts: list[Annotated | None] = [None, None]
        self.faces: list[tuple[str, ...]] = [(), ()]
        self.buttons = [named(QtWidgets.QRadioButton(), f"side{n}", tr("Picked faces go here")) for n in range(2)]
        for button in self.buttons:
            button.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.buttons[0].setChecked(True)
        self.offers = OfferButtons(self._offer_taken)
        self._last: tuple[int, tuple[str, ...]] = (0, ())

    @property
    def side(self) -> int:
        return int(self.buttons[1].isChecked())

    def add(self, side: int, pick: Pick) -> None:
        annotated = self.parts[side]
        if annotated is None or annotated.part != pick.obj:
            annotated = self.parts[side] = read_part(pick.obj)
        pieces, faces = annotated.solid.whole([pick.face]), [n for n in self.faces[side] if n in annotated.solid.faces]
        self._last = side, () if pick.face in faces else pieces
        self.faces[side] = tuple(name for name in faces if name not in pieces) + self._last[1]

    def _offer_taken(self, offer: Offer) -> None:
        side, self._last = self._last[0], (0, ())
        if annotated := self.parts[side]:
            self.faces[side] = annotated.solid.whole([*self.faces[side], *offer.faces])
        self.update()

    def show_sides(self, title: Callable[[int], str]) -> None:
        for side, (annotated, faces) in enumerate(zip(self.parts, self.faces, strict=True)):
            name = name_of(ResolvedPart(annotated.model), faces) if annotated and faces else tr("pick faces")
            self.buttons[side].setText(f"{title(side)}: {name}".replace("&", "&&"))
            if annotated:
                self.highlights[side].show(annotated.part, faces)
        last = self.parts[self._last[0]]
        offers: Sequence[Offer] = companions(last.solid, self._last[1]) if last and self._last[1] else ()
        self.offers.show_offers(offers)
        self.hint.setText(self.unreadable() or self.prompt())

    def held(self) -> list[Obj]:
        return [annotated.part for annotated in self.parts if annotated]

    def read_again(self) -> bool:
        before, self.parts = self.parts, [annotated and read_part(annotated.part) for annotated in self.parts]
        return all(old.solid is new.solid for old, new in zip(before, self.parts, strict=True) if old and new)
