"""What the user does to a callout or a dimension on a page. Each is one undo step."""

from collections.abc import Callable
from functools import partial

from ...document import editing
from ...document.schema import Doc
from ...drawing import steering
from ...drawing.hits import Hit
from ...drawing.sheets import Drop, PartSheet
from ...drawing.updating import recompute
from ...i18n import tr
from ...layout.placement.callout_groups import CalloutGroup
from ...model.callouts import Size
from ...scheme.dimensions import Dimension, Role
from ..annotate.callout_menu import open_callout
from ..common.messages import reporting, tell
from ..qt import QtCore
from .working import working


def change(doc: Doc, title: str, action: Callable[[], object]) -> None:
    def run() -> None:
        with working(doc, title):
            action()
            recompute(doc)

    reporting(run)


def move(sheet: PartSheet, group: CalloutGroup, drop: Drop | None) -> None:
    """With no `drop`, the group goes back to its automatic one."""
    title = tr("Move dimension") if group.dimension else tr("Move callout")
    change(sheet.page.Document, title, lambda: sheet.pin(group, drop) if drop else sheet.unpin(group))


def delete(hit: Hit) -> None:
    part = hit.sheet.annotated.part
    if callout := hit.callout:
        change(part.Document, tr("Delete callout"), lambda: editing.remove(callout))
    elif dimension := hit.dimension:
        change(part.Document, tr("Delete dimension"), lambda: steering.delete_dimension(part, dimension.id))


def edit(hit: Hit) -> None:
    """Opens a callout's panel, or the one that gives a dimension a tolerance."""
    from .dimension_panel import DimensionTolerancePanel

    if hit.callout:
        open_callout(hit.callout)
    elif (dimension := hit.dimension) is None:
        return
    elif not isinstance(size := dimension.callout, Size):
        tell(tr("A boxed dimension is theoretically exact. Its tolerance is in the frame that needs it."))
    elif dimension.turn:
        tell(tr("An angle about an axis takes no tolerance of its own. Give the holes a position frame."))
    else:
        panel = partial(DimensionTolerancePanel, hit.sheet.annotated.part, size, _caveat(dimension))
        QtCore.QTimer.singleShot(0, lambda: reporting(lambda: panel().launch()))


def _caveat(dimension: Dimension) -> str:
    if dimension.role is Role.BOLT_CIRCLE:
        return tr("This is the bolt circle's radius, at one hole. A position frame tolerances all of its holes.")
    return (
        tr("The tolerance holds for this one only, and not for the others of its count.") if dimension.repeats else ""
    )
