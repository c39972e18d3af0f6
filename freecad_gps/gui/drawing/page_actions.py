"""What the user does to a callout or a dimension on a page. Each is one undo step."""

from collections.abc import Callable

from ...document import editing
from ...document.schema import Doc
from ...drawing import steering
from ...drawing.hits import Hit
from ...drawing.sheets import Drop, PartSheet
from ...drawing.updating import recompute
from ...i18n import tr
from ...layout.placement.callout_groups import CalloutGroup
from ...model.callouts import Size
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

    part, size = hit.sheet.annotated.part, hit.dimension and hit.dimension.callout
    if hit.callout:
        open_callout(hit.callout)
    elif isinstance(size, Size):
        QtCore.QTimer.singleShot(0, lambda: reporting(lambda: DimensionTolerancePanel(part, size).launch()))
    elif size:
        tell(tr("A boxed dimension is theoretically exact. Its tolerance is in the frame that needs it."))
