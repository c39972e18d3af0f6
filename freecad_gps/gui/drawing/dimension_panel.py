"""The size panel, for a dimension of the scheme that is to become the designer's own."""

from dataclasses import replace

from ...document import editing
from ...document.schema import Obj
from ...drawing.steering import hand_over
from ...drawing.updating import recompute
from ...i18n import tr
from ...model.callouts import Size
from ...model.hole_callout import hole_in
from ..annotate.size_panel import SizePanel


class DimensionTolerancePanel(SizePanel):
    """The callout that it makes has the dimension's number and place, as long as it stays on the same faces."""

    def __init__(self, part: Obj, dimension: Size, caveat: str = "") -> None:
        super().__init__(part.Document)
        self._caveat = caveat
        self._dimension, self.original = dimension, replace(dimension, id="")
        self.use_part(part)
        self.faces, self.anchor, self.plane = dimension.faces, dimension.anchor, dimension.plane
        self.direction, self._ends, self.holes.offering = dimension.direction, dimension.ends, False
        self.faces_changed()
        self._read(dimension.text)
        self.holes.standing = hole_in(dimension.text)

    def prompt(self) -> str:
        return self._caveat or tr("Type a tolerance. The dimension then becomes a callout of the part.")

    def _commit(self, part: Obj) -> None:
        same = self.faces == self._dimension.faces
        with editing.undo_step(self.doc, self.title):
            self.obj = editing.put(part, replace(self.draft(), number=self._dimension.number if same else None))
            editing.settle_planes(part, self.obj)
            if same:
                hand_over(part, self._dimension.id, self.obj)
            recompute(self.doc)
