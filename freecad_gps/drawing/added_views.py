"""Keeps a drawing's views fit for its callouts after an edit, by a further view, sheet or letter."""

from collections.abc import Sequence
from dataclasses import replace

from ..document.schema import Obj, kind_of
from ..layout.drawing.planning.adding import Added, next_view, place_in_line
from ..layout.drawing.planning.packing import free_place
from ..layout.drawing.planning.room import Room, room_on
from ..layout.drawing.planning.scaled import centred
from ..layout.drawing.plans import Paper, Sheet, Style
from ..layout.drawing.sheet_view import SheetView
from ..layout.placement.planes import same_direction
from .contents import Contents
from .objects import PAGE, VIEW, create, extended, is_complete, on_page, set_complete, text_height
from .planned_pages import project, put_view, set_page
from .sheets import PartSheet
from .sources import is_a
from .stationery import blanks
from .template import form_of


def add_view(sheets: Sequence[PartSheet]) -> Obj | None:
    """Adds one view where there is room for it, and moves nothing. Returns its page, or None if none is wanted."""
    first, contents = sheets[0], sheets[0].contents
    page, solid = first.page, first.annotated.solid
    edited = is_complete(page) or page.Document.UndoCount or page.Document.HasPendingTransaction
    if not edited or page.GpsPart != first.annotated.part.Name:  # opening leaves the views of release 1 as they are
        return None
    laid = {(key, group.repeat) for sheet in sheets for group in sheet.composition.groups for key in group.keys}
    missing = (group for group in contents.groups if (group.keys[0], group.repeat) not in laid)
    unshown = [group for group in missing if all(sheet.rank(group) is None for sheet in sheets)]
    ours = [
        (obj, each) for sheet in sheets for obj, each in zip(sheet.objects, sheet.views, strict=True) if kind_of(obj)
    ]
    principal = [each for obj, each in ours if obj in first.objects and not (each.view.window or each.view.pictorial)]
    if not unshown or not principal:
        return None
    front = next((each for obj, each in ours if obj.GpsRole == "Front" and each in principal), principal[0]).view
    if not (added := next_view(unshown, solid, front, [each.view for _, each in ours])):
        return None
    view, centre = added.found.view, None
    if not any(same_direction(each.view.normal, view.normal) for each in principal):
        middle = replace(front, cut=None).box(solid).centre
        centre = place_in_line(added, middle, _room(first), page.ProjectionType.startswith("Third"))
    kind = "Section" if view.cut is not None else "Auxiliary" if centre is None else added.found.side
    name = kind if kind == added.found.side else kind + str(max(len(ours), len(page.Document.Objects)))
    taken = [*contents.letters, *(each.letter for _, each in ours)]
    letter, base = ("", None) if kind == added.found.side else (Paper(taken=taken).letters(1)[0], ours[added.base][0])
    if not (found := _anywhere(added, sheets) if centre is None else (page, centre)):
        return None
    page, centre = found
    obj = put_view(page, contents, SheetView(name, centred(view, solid, centre), letter=letter), base, first.zoom, None)
    obj.GpsThrough = contents.name_of(added.found.through.keys[0]) if added.found.through else ""
    project([obj, page])
    return page


def give_way(pages: Sequence[Obj], contents: Contents) -> None:
    """A section, a detail or an auxiliary view gives up its letter to a new datum or feature that has it."""
    views = [view for page in pages if is_complete(page) for view in on_page(page, VIEW) if view.GpsLetter]
    for view in (view for view in views if view.GpsLetter in contents.letters):
        view.GpsLetter = Paper(taken=[*contents.letters, *(each.GpsLetter for each in views)]).letters(1)[0]
        if is_a(view, "DrawViewSection"):
            view.SectionSymbol = view.GpsLetter
        view.purgeTouched()


def _room(sheet: PartSheet) -> Room:
    return Room(sheet.frame, (*sheet.others, *map(sheet.composition.extent, range(len(sheet.views)))))


def _anywhere(added: Added, sheets: Sequence[PartSheet]) -> tuple[Obj, complex] | None:
    """The first sheet with room, or else a new one, and the view's centre there."""
    for sheet in (sheet for sheet in sheets if sheet.views):
        if (centre := free_place([added.box], _room(sheet))) is not None:
            return sheet.page, centre
    first, part = sheets[0].page, sheets[0].annotated.part
    own = form_of(first.Template)
    for blank in blanks(page=first) if own else ():
        centre = free_place([added.box], room_on(blank, sheets[0].zoom, 0.0))
        if own and blank.width * blank.height >= own.blank.width * own.blank.height and centre is not None:
            page = create(first.Document, "DrawPage", "GPSPage", PAGE)
            style = Style(first.ProjectionType.startswith("Third"), text_height(first))
            set_page(page, first, part, len(sheets) + 1, Sheet(blank, first.Scale, (), (), {}), style)
            set_complete(page, is_complete(first))
            page.GpsDrawing, page.GpsParts, page.GpsFitTable = (
                first.GpsDrawing,
                [part.Name],
                extended(first).GpsFitTable,
            )
            project([page.Template])
            return page, centre
    return None
