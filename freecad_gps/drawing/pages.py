"""Makes a part's drawing: on sheets of our own with the views that its callouts need, or on the user's pages."""

from collections.abc import Sequence
from dataclasses import replace

import FreeCAD

from .. import compat
from ..document.editing import add_general_tolerance, settle_planes
from ..document.reading import read_part
from ..document.schema import Doc, Obj, kind_of, objects_of, require_known
from ..errors import InputError
from ..i18n import tr
from ..layout.drawing.formats import own_blank
from ..layout.drawing.planner import Sheet, Style, plan_sheets
from ..layout.drawing.sheet import SheetView
from ..layout.symbols.remarks import column_height
from ..layout.symbols.strokes import HEIGHT
from ..satt.vectors import vec
from .contents import Contents, contents_of
from .margins import remarks_of
from .objects import (
    PAGE,
    SYMBOL,
    TEXT_HEIGHTS,
    VIEW,
    adopt,
    create,
    drawings,
    drawings_of,
    extended,
    is_complete,
    on_page,
    set_complete,
    text_height,
)
from .options import Options as Options
from .sources import is_a, placement_in, projections, takes_callouts
from .stationery import put_blank
from .template import is_ours
from .updating import Drawn, update_drawing
from .views import aim, centre_of

_FEW_FACES = 60  # up to here, hidden lines explain a part more than they clutter it


def shows(page: Obj, part: Obj) -> bool:
    """Whether the page has a view of the part that can take callouts."""
    return any(takes_callouts(view) and placement_in(view, part) for view in projections(page))


def pages_for(part: Obj) -> list[Obj]:
    """The part's first drawing or, if it has none, the user's pages that show it."""
    known = drawings_of(part)
    return (
        known[0] if known else [page for page in part.Document.findObjects("TechDraw::DrawPage") if shows(page, part)]
    )


def sheets_with(page: Obj) -> list[Obj]:
    """All the sheets of a page's drawing."""
    return next((pages for pages in drawings(page.Document) if page in pages), [page])


def is_planned(pages: Sequence[Obj], part: Obj) -> bool:
    """Whether the sheets and all that is on them are ours, so that we may lay them out anew."""
    return all(
        getattr(page, "GpsPart", "") == part.Name and is_ours(page.Template) and all(map(kind_of, page.Views))
        for page in pages
    )


def _stays_reduced(page: Obj) -> bool:
    """On a page that the user has dimensioned, ours would be said twice."""
    return not is_complete(page) if kind_of(page) else any(is_a(obj, "DrawViewDimension") for obj in page.Views)


def draw(part: Obj, pages: Sequence[Obj] | None = None, options: Options | None = None) -> tuple[list[Obj], Drawn]:
    """Puts the callouts on `pages`, by default those of `pages_for`. With none, it makes new ones.

    Unless `callouts_only` is given, a new drawing is complete, and another stays of its kind.
    """
    pages = list(pages_for(part) if pages is None else pages)
    options = options or Options()
    third_angle, height = options.third_angle, options.text_height
    if height is not None and not TEXT_HEIGHTS[0] <= height <= TEXT_HEIGHTS[1]:
        raise InputError(
            tr("The text height must be from {least:g} to {most:g} mm.", least=TEXT_HEIGHTS[0], most=TEXT_HEIGHTS[1])
        )
    for page in filter(kind_of, pages):
        require_known(page)
    complete = not (any(map(_stays_reduced, pages)) if options.callouts_only is None else options.callouts_only)
    general = add_general_tolerance(part) if complete else ""
    settle_planes(part)
    _remove_leftovers(part.Document)
    if is_planned(pages, part):
        pages = _plan(
            contents_of(read_part(part), complete), [adopt(page, PAGE) for page in pages], third_angle, height
        )
    elif bare := [page.Label for page in pages if not shows(page, part)]:
        raise InputError(tr("“{page}” has no view of “{part}” that can take callouts.", page=bare[0], part=part.Label))
    elif third_angle is not None:
        raise InputError(tr("“{page}” has views of your own, so its projection is yours to set.", page=pages[0].Label))
    for page in pages:
        adopt(page, PAGE)
        page.GpsDrawing, page.GpsTextHeight = pages[0].GpsDrawing, height or text_height(page)
        page.GpsParts = list(dict.fromkeys([*page.GpsParts, part.Name]))
    pages = next(own for own in drawings_of(part) if pages[0] in own)
    for page in pages:
        set_complete(page, complete)
        if options.fit_table is not None:
            extended(page).GpsFitTable = options.fit_table
    return pages, replace(update_drawing(pages)[part], general_added=general)


def _plan(contents: Contents, pages: list[Obj], third_angle: bool | None, height: float | None) -> list[Obj]:
    annotated = contents.annotated
    part, doc = annotated.part, annotated.part.Document
    if not pages and third_angle is None and annotated.model.standard == "ASME":
        third_angle = True
    pages = pages or [create(doc, "DrawPage", "GPSPage", PAGE)]
    if third_angle is None:  # a new page has that of TechDraw's preferences
        third_angle = pages[0].ProjectionType.startswith("Third")
    dashed, simple = compat.hidden_lines_are_dashed(doc), len(annotated.solid.faces) <= _FEW_FACES
    style = Style(third_angle, height or text_height(pages[0]), hidden_lines=dashed and simple, to_hidden=dashed)
    remarks = column_height(remarks_of(contents, True))
    sheets = plan_sheets(contents.groups, annotated.solid, style, remarks, [d.id for d in annotated.model.datums])
    pages += [create(doc, "DrawPage", "GPSPage", PAGE) for _ in sheets[len(pages) :]]
    for number, (page, sheet) in enumerate(zip(pages, sheets, strict=False), 1):
        if not page.GpsPart:
            label = tr("Drawing of {part}, sheet {number}", part=part.Label, number=number)
            page.Label = label if number > 1 else tr("Drawing of {part}", part=part.Label)
            if hasattr(page.ViewObject, "ShowFrames"):  # those of the symbols would cover the drawing
                page.ViewObject.ShowFrames = False
        page.GpsPart, page.GpsTextHeight, page.Scale = part.Name, style.text_height, sheet.scale
        page.ProjectionType = int(third_angle)
        names = [contents.name_of(key) for group in sheet.groups for key in group.keys]
        page.GpsCallouts = names if len(sheets) > 1 else []
        put_blank(page, own_blank(sheet.size), pages[0])
        _set_views(page, contents, sheet, style)
    for spare in pages[len(sheets) :]:
        _remove_page(spare)
    return pages[: len(sheets)]


def _remove_page(page: Obj) -> None:
    doc = page.Document
    for name in [*(view.Name for view in reversed(page.Views)), page.Template.Name, page.Name]:
        if doc.getObject(name):
            doc.removeObject(name)


def _remove_leftovers(doc: Doc) -> None:
    """TechDraw misses some of a page's items when it deletes the page."""
    for obj in reversed(objects_of(doc, SYMBOL, VIEW)):
        if not obj.InList:
            doc.removeObject(obj.Name)


def _set_views(page: Obj, contents: Contents, sheet: Sheet, style: Style) -> None:
    doc = page.Document
    before = {adopt(obj, VIEW).GpsRole or obj.Name[3:].rstrip("0123456789"): obj for obj in on_page(page, VIEW)}
    objects: dict[str, Obj] = {}
    for planned in sorted(sheet.views, key=lambda each: (each.view.cut is not None, bool(each.base))):
        type_ = "DrawViewPart" if planned.view.cut is None else "DrawViewSection"
        obj = before.get(planned.name) or create(doc, type_, "GPS" + planned.name.rstrip("0123456789"), VIEW)
        objects[planned.name], base = obj, objects.get(planned.base)
        obj.GpsRole, obj.GpsLetter, obj.GpsBase = planned.name, planned.letter, base.Name if base else ""
        if group := sheet.through.get(planned.name):
            obj.GpsThrough = contents.name_of(group.keys[0])
            obj.BaseView, obj.SectionSymbol, obj.CutSurfaceDisplay = base, planned.letter, "Hide"
        _set_view(obj, page, contents.annotated.part, planned, style.text_height / HEIGHT)
    for spare in reversed(on_page(page, VIEW)):
        if spare not in objects.values():
            page.removeView(spare)
            doc.removeObject(spare.Name)
    with compat.without_snapping():
        for obj in (page.Template, *objects.values(), page):
            obj.recompute()
            obj.purgeTouched()


def _set_view(obj: Obj, page: Obj, part: Obj, planned: SheetView, zoom: float) -> None:
    view = planned.view
    obj.Source = [part]
    aim(obj, part, view)
    obj.ScaleType, obj.Scale, obj.Rotation = "Custom", round(view.scale * zoom, 9), 0
    obj.HardHidden, obj.GpsToHidden = view.hidden_lines, view.to_hidden
    obj.SmoothVisible = obj.SeamVisible = False
    centre = view.paper(vec(FreeCAD.Placement(obj.GpsPlacement).inverse().multVec(centre_of(obj)))) * zoom
    with compat.without_snapping():
        if obj not in page.Views:
            page.addView(obj)
        obj.ScaleType, obj.X, obj.Y = "Custom", centre.real, centre.imag
    if looks := obj.ViewObject:
        looks.LineWidth, looks.HiddenWidth, looks.ArcCenterMarks, looks.ShowSectionLine = 0.5, 0.25, False, False
