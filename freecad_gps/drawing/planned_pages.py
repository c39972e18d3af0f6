"""Plans a drawing, and makes its pages and views."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import FreeCAD

from .. import compat
from ..document.preferences import TEXT_HEIGHT
from ..document.schema import Obj
from ..i18n import tr
from ..layout.drawing.formats import scale_text
from ..layout.drawing.planner import plan_sheets
from ..layout.drawing.planning.sheets import plan_complete
from ..layout.drawing.plans import Paper, Sheet, Style
from ..layout.drawing.sheet_view import SheetView
from ..layout.symbols.remarks import column_height
from ..satt.vectors import vec
from ..util.progress import aside
from .contents import Contents
from .margins import remarks_of
from .objects import PAGE, VIEW, adopt, create, extended, on_page, text_height
from .options import Options
from .stands import forget_stands, store_stands
from .stationery import blanks, put_blank
from .views import aim, centre_of, record_plan

_FEW_FACES = 60  # up to here, hidden lines explain a part more than they clutter it


def plan_pages(contents: Contents, pages: list[Obj], options: Options) -> tuple[list[Obj], str]:
    """Lays a drawing out afresh on `pages`, and on as many new ones as it needs. Also says what does not fit."""
    annotated, first = contents.annotated, pages[0] if pages else None
    part, doc = annotated.part, annotated.part.Document
    options = _with_earlier_choices(options, first)
    papers = blanks(options.template, options.format, first)
    third_angle = options.third_angle
    if third_angle is None:
        usual = annotated.model.standard == "ASME" or compat.prefers_third_angle()
        shown = papers[0].third_angle
        third_angle = first.ProjectionType.startswith("Third") if first else usual if shown is None else shown
    height = options.text_height or (text_height(first) if first else TEXT_HEIGHT.get())
    dashed, simple = compat.hidden_lines_are_dashed(doc), len(annotated.solid.faces) <= _FEW_FACES
    fits = getattr(first, "GpsFitTable", False) if options.fit_table is None else options.fit_table
    style = Style(third_angle, height, hidden_lines=dashed and simple, to_hidden=dashed, fit_table=fits)
    remarks = column_height(remarks_of(contents, True))
    paper = Paper(papers, options.scale, remarks, contents.letters)
    groups, solid, scheme = contents.groups, annotated.solid, contents.scheme
    sheets = aside(
        tr("Planning the sheets…"),
        lambda: (
            plan_complete(groups, solid, scheme, style, paper) if scheme else plan_sheets(groups, solid, style, paper)
        ),
    )
    pages = pages + [create(doc, "DrawPage", "GPSPage", PAGE) for _ in sheets[len(pages) :]]
    forced = {"format": sheets[0].blank.format if options.format or options.template else "", "scale": options.scale}
    for number, (page, sheet) in enumerate(zip(pages, sheets, strict=False), 1):
        set_page(page, pages[0], part, number, sheet, style)
        names = [contents.name_of(key) for group in sheet.groups for key in group.keys]
        page.GpsCallouts, extended(page).GpsForced = names if len(sheets) > 1 else [], json.dumps(forced)
    _set_views(pages, sheets, contents, style)
    for spare in pages[len(sheets) :]:
        _remove_page(spare)
    return pages[: len(sheets)], next((_misfit(sheet) for sheet in sheets if not sheet.fits), "")


def _with_earlier_choices(options: Options, page: Obj | None) -> Options:
    """A format or a scale that the user chose holds until another is chosen."""
    with suppress(ValueError, TypeError, KeyError):
        forced = json.loads(getattr(page, "GpsForced", ""))
        size = options.format or ("" if options.template else str(forced["format"]))
        return replace(options, format=size, scale=options.scale or float(forced["scale"] or 0) or None)
    return options


def _misfit(sheet: Sheet) -> str:
    scale, size = scale_text(sheet.scale), sheet.blank.format
    return tr("The views do not fit on {format} at {scale}.", format=size, scale=scale)


def set_page(page: Obj, first: Obj, part: Obj, number: int, sheet: Sheet, style: Style) -> None:
    if not page.GpsPart:
        label = tr("Drawing of {part}, sheet {number}", part=part.Label, number=number)
        page.Label = label if number > 1 else tr("Drawing of {part}", part=part.Label)
        if hasattr(page.ViewObject, "ShowFrames"):  # those of the symbols would cover the drawing
            page.ViewObject.ShowFrames = False
    page.GpsPart, page.GpsTextHeight, page.Scale = part.Name, style.text_height, sheet.scale
    page.ProjectionType = int(style.third_angle)
    put_blank(page, sheet.blank, first)


def _remove_page(page: Obj) -> None:
    doc = page.Document
    for name in [*(view.Name for view in reversed(page.Views)), page.Template.Name, page.Name]:
        if doc.getObject(name):
            doc.removeObject(name)


def _set_views(pages: Sequence[Obj], sheets: Sequence[Sheet], contents: Contents, style: Style) -> None:
    """The base of a section or a detail is on its own sheet or, in a complete drawing, on another."""
    before = {page: {_role(obj): obj for obj in on_page(page, VIEW)} for page in pages}
    made: dict[Obj, dict[str, Obj]] = {page: {} for page in pages}
    planned = [(page, sheet, each) for page, sheet in zip(pages, sheets, strict=False) for each in sheet.views]
    planned.sort(key=lambda item: (bool(item[2].view.window), item[2].view.cut is not None, bool(item[2].base)))
    for page, sheet, each in planned:
        base = next((own[each.base] for own in (made[page], *made.values()) if each.base in own), None)
        group = sheet.through.get(each.name)
        obj = made[page][each.name] = put_view(page, contents, each, base, style.zoom, before[page].get(each.name))
        obj.GpsThrough = contents.name_of(group.keys[0]) if group else ""
    for page, _, each in (item for item in planned if item[2].base and not made[item[0]][item[2].name].GpsBase):
        made[page][each.name].GpsBase = next(own[each.base].Name for own in made.values() if each.base in own)
    spares = [(page, obj) for page in pages for obj in on_page(page, VIEW) if obj not in made[page].values()]
    for page, spare in reversed(spares):
        page.removeView(spare)
        page.Document.removeObject(spare.Name)
    project([*(page.Template for page in pages), *(made[page][each.name] for page, _, each in planned), *pages])
    for page, sheet in zip(pages, sheets, strict=False):
        forget_stands(page)
        if sheet.stands:
            _store_stands(page, contents, sheet, made[page])


def _role(obj: Obj) -> str:
    return str(adopt(obj, VIEW).GpsRole or obj.Name[3:].rstrip("0123456789"))


def _store_stands(page: Obj, contents: Contents, sheet: Sheet, views: Mapping[str, Obj]) -> None:
    """So that the page shows the layout for which the room was measured."""
    stands = {
        contents.name_of(group.keys[0]) + f" {group.repeat}" * bool(group.repeat): stand | {"view": view.Name}
        for group, stand in sheet.stands.items()
        if (view := views.get(stand["view"]))
    }
    store_stands(page, contents.annotated.part, stands)


def project(objects: Sequence[Obj]) -> None:
    with compat.without_snapping():
        for obj in objects:
            obj.recompute()
            obj.purgeTouched()


def put_view(page: Obj, contents: Contents, planned: SheetView, base: Obj | None, zoom: float, obj: Obj | None) -> Obj:
    """Makes a TechDraw view, or changes `obj`, so that it is as planned."""
    part, view = contents.annotated.part, planned.view
    type_ = "DrawViewDetail" if view.window else "DrawViewPart" if view.cut is None else "DrawViewSection"
    obj = obj or create(page.Document, type_, "GPS" + planned.name.rstrip("0123456789"), VIEW)
    obj.GpsRole, obj.GpsLetter, obj.GpsBase = planned.name, planned.letter, base.Name if base else ""
    if view.window:  # we draw its circles and letters, so that they are in all files
        obj.BaseView, obj.Reference, obj.Radius = base, "", view.window.radius
        obj.Label = obj.Name
        for name in {"ShowHighlight", "ShowMatting"}.intersection(obj.PropertiesList):
            setattr(obj, name, False)
    elif view.cut is not None:
        obj.BaseView, obj.SectionSymbol, obj.CutSurfaceDisplay = base, planned.letter, "Hide"
    obj.Source = [part]
    record_plan(obj, view)
    aim(obj, part, view)
    obj.ScaleType, obj.Scale, obj.Rotation = "Custom", round(view.scale * zoom, 9), 0
    obj.HardHidden, obj.GpsToHidden = view.hidden_lines, view.to_hidden
    obj.SmoothVisible, obj.SeamVisible = view.pictorial, False
    obj.CoarseView = False
    centre = view.paper(vec(FreeCAD.Placement(obj.GpsPlacement).inverse().multVec(centre_of(obj)))) * zoom
    with compat.without_snapping():
        if obj not in page.Views:
            page.addView(obj)
        obj.ScaleType, obj.X, obj.Y = "Custom", centre.real, centre.imag
    if looks := obj.ViewObject:
        looks.LineWidth, looks.HiddenWidth = 0.35 if view.pictorial else 0.5, 0.25
        looks.KeepLabel = False  # 26.3 would print a section's
        looks.ArcCenterMarks = looks.ShowSectionLine = False
    return obj
