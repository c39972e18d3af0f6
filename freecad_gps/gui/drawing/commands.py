"""The commands that make and export drawings."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import FreeCADGui

from ... import compat
from ...document import editing, old_addon, preferences
from ...document.schema import Doc, Obj
from ...drawing import pages
from ...drawing.objects import TEXT_HEIGHTS, drawings
from ...drawing.sources import projections
from ...drawing.template import is_ours
from ...drawing.updating import Drawn, recompute, update_drawing, update_pages
from ...errors import InputError
from ...i18n import tr
from ..common.dialog import Dialog
from ..common.messages import offer, reporting, tell
from ..common.picking import chosen_parts
from ..common.widgets import choice, choose, millimetres, named
from ..qt import Qt, QtWidgets
from ..view3d.camera import fit_page
from ..view3d.display import unmodified
from .page_scene import leave_dead_page, open_page, reopen_resized_pages
from .techdraw_threads import project_again_when_idle, wait_for_views

_REASONS_SHOWN = 12


def _chosen_pages() -> list[Obj]:
    """Those that are selected or have a selected view, or else the open one; each with its drawing's other sheets."""
    chosen = FreeCADGui.Selection.getSelection()
    known = FreeCAD.ActiveDocument.findObjects("TechDraw::DrawPage")
    found = [page for page in known if any(obj in chosen for obj in (page, *page.Views, *projections(page)))]
    found = found or [page for page in [open_page()] if page]
    return list(dict.fromkeys(sheet for page in found for sheet in pages.sheets_with(page)))


def _draw(
    parts: Sequence[Obj], on: Sequence[Obj] | None, third_angle: bool | None = None, height: float | None = None
) -> None:
    if not parts:
        raise InputError(tr("The document holds no solid to draw."))
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        wait_for_views()
        with editing.undo_step(FreeCAD.ActiveDocument, tr("Make drawing")):
            made = [pages.draw(part, on, pages.Options(third_angle, height)) for part in parts]
            recompute(FreeCAD.ActiveDocument)
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
    lines = []
    if old_addon.annotations_in(FreeCAD.ActiveDocument):
        lines.append(tr("Annotations of the old GD&T add-on are not drawn until you convert them."))
    for sheets, drawn in made:
        with _showing(sheets), compat.entering_techdraw():
            sheets[0].ViewObject.doubleClicked()
        lines += _complaints(sheets, drawn)
    fit_page(made[-1][0][0])
    _warn(lines)


@contextmanager
def _showing(sheets: Sequence[Obj]) -> Iterator[None]:
    """From 1.0, showing a page switches to TechDraw, and marks the page's template for a recompute."""
    workbench = FreeCADGui.activeWorkbench().name()
    try:
        yield
    finally:
        FreeCADGui.activateWorkbench(workbench)
        for template in (page.Template for page in sheets if is_ours(page.Template)):
            template.purgeTouched()


def _complaints(sheets: Sequence[Obj], drawn: Drawn) -> list[str]:
    lines = [tr("Not placed: {callout} {reason}", callout=name, reason=text) for name, text in drawn.reasons.items()]
    crowded = tr("On “{page}”, callouts or views overlap or leave the sheet.", page=sheets[0].Label)
    return [*lines, crowded] if drawn.overlaps else lines


def _warn(lines: list[str]) -> None:
    if lines:
        tell("\n".join(lines[:_REASONS_SHOWN] + (["…"] if len(lines) > _REASONS_SHOWN else [])), warning=True)


def _export(sheets: Sequence[Obj], path: Path, replace: bool = False) -> None:
    from .exporting import InTheWay, export_drawing

    doc = sheets[0].Document
    with unmodified(doc), _showing(sheets):
        try:
            export_drawing(sheets, path, replace=replace)
        except InTheWay as error:
            return offer(str(error), tr("Replace"), lambda: _export(sheets, path, True))
        found = update_drawing(sheets).values() if sheets in drawings(doc) else ()
    _warn([line for drawn in found for line in _complaints(sheets, drawn)])


def draw() -> None:
    """Puts the chosen parts' callouts on the chosen pages, or else on their own drawings, which it makes if needed."""
    parts, on = chosen_parts(), _chosen_pages()
    shown = [part for part in parts if any(pages.shows(page, part) for page in on)]
    _draw(shown or parts, on if shown else None)


def draw_anew() -> None:
    """Asks for the projection and the text height, and makes new sheets."""
    dialog = Dialog("GPSNewDrawing", tr("New drawing"))
    angle = choice("angle", tr("Projection"), {"first": tr("First angle"), "third": tr("Third angle")})
    choose(angle, "third" if compat.prefers_third_angle() else "first")
    height = millimetres("text-height", tr("Text height"), *TEXT_HEIGHTS, 0.1)
    height.setValue(preferences.TEXT_HEIGHT.get())
    form = QtWidgets.QFormLayout(dialog)
    form.addRow(tr("Projection"), angle)
    form.addRow(tr("Text height"), height)
    form.addRow(dialog.message)
    form.addRow(dialog.buttons)
    dialog.accepted.connect(
        lambda: reporting(lambda: _draw(chosen_parts(), [], angle.currentData() == "third", height.value()))
    )
    dialog.open()


def export() -> None:
    doc = FreeCAD.ActiveDocument
    sheets = _chosen_pages() or next(iter(drawings(doc)), [])
    if not sheets:
        raise InputError(tr("The document has no drawing yet. Use Make drawing first."))
    dialog = named(QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), tr("Export drawing")), "GPSExport")
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setAttribute(Qt.WA_DeleteOnClose)
    dialog.setNameFilters(["PDF (*.pdf)", "SVG (*.svg)", "DXF (*.dxf)"])
    dialog.setDefaultSuffix("pdf")
    dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(name[:3].lower()))
    dialog.selectFile(str(Path(doc.FileName or doc.Label).with_suffix("")))
    dialog.fileSelected.connect(lambda name: reporting(lambda: _export(sheets, Path(name))))
    dialog.open()


def refresh(doc: Doc) -> None:
    """Updates the pages after a change that needs no recompute, such as a view that was dragged."""
    try:
        update_pages(doc)
    except InputError as error:
        FreeCAD.Console.PrintError(f"{error}\n")
    leave_dead_page(doc)
    reopen_resized_pages(doc)
    project_again_when_idle()
