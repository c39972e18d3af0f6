"""The context menu of a view, a callout or a dimension on a page."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import FreeCADGui

from ...document.schema import Obj
from ...drawing import steering
from ...drawing.hits import Hit, Origin, ends_of, origin_at, view_at
from ...drawing.options import Options
from ...drawing.sheets import PartSheet
from ...i18n import tr
from ...model.callouts import Size
from ...model.dimensioning import BASELINE, CHAIN, ORDINATE
from ...satt.vectors import Vec
from ..common.messages import reporting
from ..common.widgets import named
from ..qt import Qt, QtCore, QtWidgets
from . import page_actions
from .commands import draw_again


def _add(menu: Any, name: str, text: str, action: Callable[[], object], ticked: bool | None = None) -> None:
    entry = menu.addAction(text)
    entry.setObjectName(name)
    entry.setCheckable(ticked is not None)
    entry.setChecked(bool(ticked))
    entry.triggered.connect(lambda *_: QtCore.QTimer.singleShot(0, lambda: reporting(action)))  # once it is gone


def show_page_menu(page: Obj, at: complex, hit: Hit | None, where: Any) -> bool:
    """Whether there is one at that point of the paper. Blank paper has TechDraw's own."""
    view = None if hit else view_at(page, at)
    if (sheet := hit.sheet if hit else view and view[0]) is None:
        return False
    menu = named(QtWidgets.QMenu(FreeCADGui.getMainWindow()), "GPSPageMenu")
    menu.setAttribute(Qt.WA_DeleteOnClose)
    if hit:
        _add_own(menu, hit)
    if sheet.contents.scheme and hit and hit.placed and (ends := ends_of(hit)):
        way = hit.placed.view.flat(ends[0].directions[0])
        level = tr("Measure from its left end"), tr("Measure from its right end")
        upright = tr("Measure from its lower end"), tr("Measure from its upper end")
        _add_course(menu, sheet, dict(zip(level if abs(way.real) >= abs(way.imag) else upright, ends, strict=True)))
    elif sheet.contents.scheme and view and (origin := origin_at(sheet, sheet.views[view[1]].view, at)):
        _add_course(menu, sheet, {tr("Measure from here"): origin})
    menu.addSeparator()
    _add_whole(menu, sheet)
    menu.popup(where)
    return True


def _add_own(menu: Any, hit: Hit) -> None:
    if hit.callout:
        _add(menu, "edit", tr("Edit callout"), lambda: page_actions.edit(hit))
        _add(menu, "delete", tr("Delete callout"), lambda: page_actions.delete(hit))
    elif hit.dimension:
        text = tr("Give a tolerance…") if isinstance(hit.dimension.callout, Size) else tr("Edit its frame…")
        _add(menu, "edit", text, lambda: page_actions.edit(hit))
        _add(menu, "delete", tr("Delete dimension"), lambda: page_actions.delete(hit))
    menu.addSeparator()


def _styles_along(sheet: PartSheet, directions: Sequence[Vec]) -> set[str]:
    """Those of the places along the directions. Sizes and depths have none."""
    dimensions = sheet.contents.scheme.dimensions if sheet.contents.scheme else ()
    along = (n for n in dimensions if n.style and any(steering.is_along(n.callout.direction, d) for d in directions))
    return {each.style for each in along}


def _add_course(menu: Any, sheet: PartSheet, origins: dict[str, Origin]) -> None:
    part, directions = sheet.annotated.part, next(iter(origins.values())).directions

    def setting(title: str, origin: tuple[str, ...] | None = None, style: str | None = None) -> Callable[[], None]:
        return partial(
            page_actions.change, part.Document, title, lambda: steering.set_course(part, directions, origin, style)
        )

    for number, (text, origin) in enumerate(origins.items()):
        _add(menu, f"origin{number}", text, setting(tr("Choose origin"), origin.faces))
    if any(steering.course_along(sheet.annotated.model.dimensioning, each).origin for each in directions):
        _add(menu, "automatic", tr("Automatic origin"), setting(tr("Choose origin"), ()))
    menu.addSeparator()
    styles = _styles_along(sheet, directions)
    if not styles and not (sheet.contents.scheme and sheet.contents.scheme.tables):
        return  # no style would change anything
    for style, text in ((BASELINE, tr("Baseline")), (CHAIN, tr("Chain")), (ORDINATE, tr("Ordinate"))):
        _add(menu, style, text, setting(text, style=style), styles == {style})


def _add_whole(menu: Any, sheet: PartSheet) -> None:
    page, part, complete = sheet.page, sheet.annotated.part, bool(sheet.contents.scheme)
    if complete and (count := sum(each.deleted for each in sheet.annotated.model.dimensioning.kept)):
        title = tr("Bring back deleted dimensions")
        restore = partial(page_actions.change, page.Document, title, lambda: steering.restore_dimensions(part))
        _add(menu, "restore", f"{title} ({count})", restore)
    fits, table = getattr(page, "GpsFitTable", False), tr("Fit table")
    toggle = partial(page_actions.change, page.Document, table, lambda: steering.show_fit_table(page, not fits))
    _add(menu, "fit-table", table, toggle, fits)
    for name, text, options, ticked in (
        ("rearrange", tr("Rearrange"), Options(rearrange=True), None),
        ("callouts-only", tr("Callouts only"), Options(callouts_only=complete), not complete),
    ):
        _add(menu, name, text, partial(draw_again, page, part, options, text), ticked)
