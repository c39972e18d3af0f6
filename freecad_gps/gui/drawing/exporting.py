"""Shows and prints TechDraw pages, which only the GUI can do."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path

import FreeCAD
import FreeCADGui
import TechDrawGui

from ... import compat
from ...document.saving import on_show
from ...document.schema import Doc, Obj, kind_of
from ...drawing.outlines import drawn_over
from ...drawing.pdf import Printed, bound
from ...drawing.sources import projections
from ...drawing.surroundings import paper_of
from ...drawing.template import texts_of
from ...drawing.updating import Shown, blanks_on, misplaced_views, reaimed, shown, update_pages
from ...errors import InputError
from ...i18n import tr
from ...layout.symbols.svg import searchable
from ...util.files import replacing
from .. import watch
from ..qt import QtCore
from .page_scene import graphics_view, open_page, quieten, reopen_resized_pages
from .techdraw_threads import wait_for_views
from .unseen_scenes import keep_viewed


class InTheWay(InputError):
    """Raised when a further sheet would replace a file that the user has not named."""


def only_print() -> None:
    """Spares a FreeCAD that is started to print the work of showing anything on its screen."""
    watch.switch_off()
    FreeCADGui.getMainWindow().setUpdatesEnabled(False)


def without_faces() -> None:
    """Spares such a FreeCAD the search for the faces in each view, which only TechDraw's own hatching needs."""
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General").SetBool("HandleFaces", False)


def settle_windows(doc: Doc) -> None:
    """Does for a job what the event loop would: 0.20 crashes if the window of a deleted page lives on."""
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    reopen_resized_pages(doc)


def put_on_show(parts: Sequence[Obj]) -> None:
    """Shows the parts and what belongs to them, hides the rest, and fits the 3D views to them."""
    doc, wanted = parts[0].Document, {obj for part in parts for obj in on_show(part)}
    for obj in doc.Objects:
        if not obj.TypeId.startswith("TechDraw::"):
            obj.ViewObject.Visibility = obj in wanted
    for view in FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor"):
        view.setAnimationEnabled(False)
        view.viewIsometric()
        view.fitAll()


def show_page(page: Obj) -> None:
    """Opens the page, and waits until TechDraw has projected its views."""
    with compat.entering_techdraw():
        page.ViewObject.doubleClicked()
    keep_viewed(page.Document)
    views = [view for view in projections(page) if view.Visibility]
    if views:
        wait_for_views()
        if failed := [view for view in views if not compat.is_projected(view)]:  # by chance, as on modelled threads
            reaimed.update((page.Document.Name, view.Name) for view in failed)
            wait_for_views()
    else:  # a sheet of tables need not wait while TechDraw projects the sheet before it again
        FreeCADGui.updateGui()
    if open_page() == page and (window := graphics_view()):
        quieten(window, page)
    if blank := [view.Label for view in views if not compat.is_projected(view)]:
        raise InputError(tr("TechDraw could not project these views: {names}", names=", ".join(blank)))


def _true_line_widths(page: Obj, trial: Path) -> AbstractContextManager[None]:
    views = [view for view in projections(page) if view.ViewObject.Visibility]
    if compat.prints_true_lines(page.Document):
        return nullcontext()
    if any(view.HardHidden for view in views):
        return drawn_over(page, views, blanks_on(page))
    TechDrawGui.exportPageAsSvg(page, str(trial))
    if views and compat.draws_hairlines(trial.read_text("utf-8", "replace"), views[0].ViewObject.LineWidth.Value):
        return drawn_over(page, views, blanks_on(page))
    return nullcontext()


@contextmanager
def _not_projected_again(page: Obj) -> Iterator[None]:
    """Printing projects all views again, to no use. A view that has no source keeps the lines that it has.

    That marks the document as changed, so it is only for a job that throws it away.
    """
    ours = all(kind_of(view) for each in page.Document.findObjects("TechDraw::DrawPage") for view in each.Views)
    spared = ours and not FreeCADGui.getMainWindow().updatesEnabled() and compat.prints_true_lines(page.Document)
    sources = {view: view.Source for view in page.Document.findObjects("TechDraw::DrawViewPart") if spared}
    for view in sources:
        view.Source = []
    try:
        yield
    finally:
        for view, own in sources.items():
            view.Source = own
            view.purgeTouched()


def _bring_up_to_date(page: Obj, fresh: bool) -> None:
    watch.catch_up(page.Document)
    show_page(page)
    if not (fresh and all(map(kind_of, page.Views))):
        update_pages(page.Document)  # the views of a projection group take their places late
    reaimed.update((page.Document.Name, view.Name) for view in (misplaced_views(page) if fresh else projections(page)))
    if reaimed or not fresh:
        wait_for_views()
    if names := ", ".join(view.Label for view in misplaced_views(page)):
        raise InputError(
            tr("These views do not show the part as it is, so callouts would miss their faces: {names}", names=names)
        )


def _printed(page: Obj, path: Path, fresh: bool) -> bytes:
    _bring_up_to_date(page, fresh)
    FreeCADGui.Selection.clearSelection()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        printed = Path(folder) / f"page{path.suffix.lower()}"
        if printed.suffix == ".dxf":
            from ...drawing.dxf import write_dxf  # only this needs ezdxf

            write_dxf(page, printed)
        else:
            with (
                compat.on_white_paper(),
                _true_line_widths(page, Path(folder) / "trial.svg"),
                _not_projected_again(page),
            ):
                (TechDrawGui.exportPageAsSvg if printed.suffix == ".svg" else TechDrawGui.exportPageAsPdf)(
                    page, str(printed)
                )
        if not printed.is_file() or not printed.stat().st_size:
            raise InputError(tr("{path}: TechDraw could not print the page", path=path))
        return printed.read_bytes()


def _with_texts(page: Obj, data: bytes) -> Printed:
    pictures, paper = shown.get((page.Document.Name, page.Name), Shown()).pictures, paper_of(page)
    texts = [text for own in pictures.values() for text in own.strokes.texts]
    if data.startswith(b"%PDF") and b"/FontFile" not in data:  # 0.20 prints a template's texts as outlines
        texts += texts_of(page.Template)
    return Printed(data, paper.width, paper.height, texts)


def _contents(pages: Sequence[Obj], path: Path, fresh: bool, title: str) -> list[bytes]:
    """Those of the files that the pages go into."""
    sheets = [_with_texts(page, _printed(page, path, fresh)) for page in pages]
    if any(view.isDerivedFrom("TechDraw::DrawViewDetail") for page in pages for view in projections(page)):
        wait_for_views()  # printing projects all views again, and FreeCAD crashes if a busy detail's document closes
    if path.suffix.lower() == ".pdf":
        return [bound(sheets, title or pages[0].Label)]
    if path.suffix.lower() == ".svg":
        return [searchable(data.decode(), width, height, texts).encode() for data, width, height, texts in sheets]
    return [sheet.data for sheet in sheets]


def export_page(page: Obj, path: Path, fresh: bool = False) -> None:
    export_drawing([page], path, fresh)


def export_drawing(
    pages: Sequence[Obj], path: Path, fresh: bool = False, replace: bool = False, title: str = ""
) -> list[Path]:
    """Writes a drawing's sheets as PDF, SVG or DXF, by the path's extension.

    Views are projected again unless they are known to be `fresh`. A PDF holds all sheets. In the other formats, those
    after the first have their number in their name. The user has not named those files, so it takes `replace` to write
    over them. No file is written until all sheets are printed.
    """
    if path.suffix.lower() not in (".pdf", ".svg", ".dxf"):
        raise InputError(tr("{path}: the file must be one of: {extensions}", path=path, extensions=".pdf, .svg, .dxf"))
    count = 1 if path.suffix.lower() == ".pdf" else len(pages)
    paths = [path, *(path.with_stem(f"{path.stem}-{number}") for number in range(2, count + 1))]
    if not replace and (names := ", ".join(own.name for own in paths[1:] if os.path.lexists(own))):
        raise InTheWay(tr("The drawing has {count} sheets, and would replace {names}.", count=len(pages), names=names))
    with ExitStack() as drafts:
        for own, data in zip(paths, _contents(pages, path, fresh, title), strict=True):
            drafts.enter_context(replacing(own)).write_bytes(data)
    return paths
