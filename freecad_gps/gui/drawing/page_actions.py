"""What the user does to a callout or a dimension on a page. Each is one undo step."""

from collections.abc import Callable, Sequence
from functools import partial

from ...document import editing
from ...document.schema import Doc
from ...drawing import steering
from ...drawing.hits import Hit, frame_placing
from ...drawing.sheets import Drop, PartSheet
from ...drawing.updating import recompute
from ...i18n import tr
from ...layout.placement.callout_groups import CalloutGroup
from ...model.callouts import Size
from ...scheme.dimensions import Dimension, Role
from ..annotate.callout_menu import open_callout
from ..common.messages import offer, reporting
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
        reason = tr("A boxed dimension is theoretically exact. Its tolerance is in the frame that needs it.")
        _open_frame(hit.sheet, dimension.turn.hole if dimension.turn else size.faces, reason)
    elif dimension.turn:
        reason = tr("An angle about an axis takes no tolerance of its own. Give the holes a position frame.")
        _open_frame(hit.sheet, dimension.turn.hole, reason)
    else:
        panel = partial(DimensionTolerancePanel, hit.sheet.annotated.part, size, _caveat(dimension))
        QtCore.QTimer.singleShot(0, lambda: reporting(lambda: panel().launch()))


def edit_row(sheet: PartSheet, faces: Sequence[str]) -> None:
    reason = tr("A table's places take no tolerance of their own. Give the holes a position frame.")
    _open_frame(sheet, faces, reason)


def _open_frame(sheet: PartSheet, faces: Sequence[str], reason: str) -> None:
    """Opens the frame that governs the faces' place. If there is none, says why, and offers the feature's editor."""
    from ..actions import edit_feature_at

    if frame := frame_placing(sheet, faces):
        open_callout(frame)
    else:
        offer(reason, tr("Tolerance the feature"), partial(edit_feature_at, sheet.annotated.part, faces[-1:]))


def _caveat(dimension: Dimension) -> str:
    if dimension.role is Role.BOLT_CIRCLE:
        return tr("This is the bolt circle's radius, at one hole. A position frame tolerances all of its holes.")
    return (
        tr("The tolerance holds for this one only, and not for the others of its count.") if dimension.repeats else ""
    )
