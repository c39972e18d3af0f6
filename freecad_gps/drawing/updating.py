"""Keeps the callouts on pages in step with the model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import Part

from ..document.feature_folders import arrange_tree
from ..document.naming import record
from ..document.parts import solid_of
from ..document.reading import read_part
from ..document.schema import FEATURE, GROUP, HOOKED, SAVED_VIEW, Doc, Obj, is_too_new, objects_of, owned_by
from ..document.schemes import forget_schemes, keep_scheme
from ..layout.drawing.centre_lines import undrawn
from ..layout.drawing.stated import Statement
from ..layout.drawing.view_selection import cannot_be_cut, cut_through
from ..layout.placement.callout_groups import CalloutGroup
from ..layout.symbols.strokes import HEIGHT, Box, Path
from ..util.progress import postponers, tick, ticking
from .added_views import add_view, give_way
from .contents import Contents, contents_of
from .margins import general_is_in_title_block, reasons_for, remark_pictures, unplaced_pictures
from .objects import PAGE, VIEW, adopt, drawings, is_complete, on_page, parts_on, remove_leftovers, text_height
from .other_solids import forget_other_solids
from .outlines import on_paper
from .sheets import PartSheet
from .sources import placement_in, projections
from .state import keep_outcome
from .symbols import Picture, show_symbols
from .tables import place_tables
from .title_block import fill_title_blocks
from .views import aimed, keep_aimed


@dataclass(frozen=True)
class Drawn:
    """The result of drawing a part: how many callouts were placed, which were not and why, and how many overlap."""

    placed: int
    unplaced: tuple[str, ...]  # ids
    overlaps: int
    reasons: dict[str, str] = field(default_factory=dict, compare=False)  # by id
    stated: tuple[dict[str, Any], ...] = field(default=(), compare=False)  # as the report has them
    undefined: tuple[dict[str, Any], ...] = field(default=(), compare=False)  # likewise
    crossings: int = field(default=0, compare=False)
    general_added: str = field(default="", compare=False)  # the general tolerance that the part was given
    misfit: str = field(default="", compare=False)  # why the chosen format or scale does not do

    @property
    def in_order(self) -> bool:
        """Whether nothing is unplaced, left open or overlapping."""
        return not (self.unplaced or self.overlaps) and all(each["by_model"] for each in self.undefined)


@dataclass
class Shown:
    """What is on a page: the layout of each part, and the pictures of its symbols."""

    sheets: list[PartSheet] = field(default_factory=list)
    pictures: dict[tuple[str, str], Picture] = field(default_factory=dict)  # as `symbols_on` has them

    @property
    def texts(self) -> list[Box]:
        return [box for picture in self.pictures.values() for box in (picture.text, *picture.boxes) if box]


# By the names of the document and the page.
shown: dict[tuple[str, str], Shown] = {}
# Views, named likewise, that may need projecting again: from 1.0 TechDraw drops a recompute while it is busy.
reaimed: set[tuple[str, str]] = set()


def recompute(doc: Doc, at_once: bool = False) -> None:
    """Brings our objects and pages up to date, and no part. In the GUI the pages follow later, unless `at_once`.

    FreeCAD marks all of an older document for recomputing, and may then rebuild its part otherwise.
    That is for the user to start.
    """
    for obj in objects_of(doc, *HOOKED) + objects_of(doc, FEATURE, GROUP, SAVED_VIEW):
        if "Touched" in obj.State:
            obj.recompute()
            obj.purgeTouched()
    arrange_tree(doc)
    (update_pages if at_once else update_pages_soon)(doc)


def update_pages_soon(doc: Doc) -> None:
    if doc.HasPendingTransaction:
        remove_leftovers(doc)
    if not (drawings(doc) and any(postpone(doc) for postpone in postponers)):
        update_pages(doc)
    elif doc.HasPendingTransaction:
        _record_for_undo(doc)


def _record_for_undo(doc: Doc) -> None:
    """Puts into the open undo step what the pages will store later. The rest of them follows from that."""
    for page in (page for page in objects_of(doc, PAGE) if not is_too_new(page)):
        record(page, "Views", "GpsStands")
        for group in (group for part in parts_on(page) for group in owned_by(part, GROUP)):
            record(group, "Dimensioning", "Hooks", "LastNumber")


def update_pages(doc: Doc) -> None:
    for pages in drawings(doc):
        if not any(map(is_too_new, pages)):
            update_drawing(pages)


def forget(doc: Doc) -> None:
    for key in [key for key in shown if key[0] == doc.Name]:
        del shown[key]
    forget_other_solids(doc)
    forget_schemes()


def blanks_on(page: Obj) -> list[Path]:
    """The areas in which break-outs cover TechDraw's edges."""
    pictures = shown.get((page.Document.Name, page.Name), Shown()).pictures.values()
    return [blank for picture in pictures for blank in picture.strokes.blanks]


def misplaced_views(page: Obj) -> list[Obj]:
    """The views whose edges, as TechDraw has them, do not reach round the part as we have projected it.

    A section whose cut has failed is among them.
    """
    found = []
    for sheet in shown.get((page.Document.Name, page.Name), Shown()).sheets:
        for obj, each, box in zip(sheet.objects, sheet.views, sheet.composition.outlines, strict=True):
            if cannot_be_cut(sheet.annotated.solid, each.view):
                found.append(obj)
            elif each.view.window is None and (edges := obj.getVisibleEdges()):
                bounds = Part.makeCompound(edges).BoundBox
                drawn = Box.between(*(on_paper(bounds.getPoint(corner), obj) for corner in (1, 3)))
                if not drawn.grown(0.5 + 0.002 * (drawn.width + drawn.height)).holds(box.scaled(sheet.zoom)):
                    found.append(obj)
    return found


def after_undo(doc: Doc) -> None:
    """Marks the views that need projecting again after an undo.

    TechDraw leaves its views as they were until the next recompute, but the callouts change at once.
    """
    for page in objects_of(doc, PAGE):
        solids = {sheet.annotated.solid for sheet in shown.get((doc.Name, page.Name), Shown()).sheets}
        edited = any(solid_of(part) not in solids for part in parts_on(page))
        reaimed.update((doc.Name, view.Name) for view in projections(page) if edited or "Touched" in view.State)


def update_drawing(pages: Sequence[Obj]) -> dict[Obj, Drawn]:
    """Lays the callouts out on a drawing's sheets, and gives the result for each part that they carry."""
    now = {adopt(page, PAGE): Shown() for page in pages}
    parts = dict.fromkeys(part for page in pages for part in parts_on(page))
    if any(part.Shape.isNull() for part in parts):  # a failed recompute; the page waits as TechDraw's views do
        return {}
    fill_title_blocks(pages)
    results = {}
    for part in parts:
        contents = contents_of(read_part(part), is_complete(pages[0]))
        if contents.scheme:
            keep_scheme(contents.annotated)
        before = dict(now)
        while True:
            now = {page: Shown(list(own.sheets), dict(own.pictures)) for page, own in before.items()}
            results[part] = _update_part(contents, {page: own for page, own in now.items() if part in parts_on(page)})
            sheets = [sheet for own in now.values() for sheet in own.sheets if sheet.contents is contents]
            if not (results[part].unplaced and (changed := add_view(sheets))):
                break
            before.setdefault(changed, Shown())
            fill_title_blocks(list(before))
        drawn = results[part]
        undefined = dict.fromkeys(name for each in drawn.undefined if not each["by_model"] for name in each["faces"])
        keep_outcome(pages[0], contents.annotated, list(drawn.unplaced), list(undefined), drawn.overlaps)
    for page, own in now.items():
        sizes = [max(box.width, box.height) * sheet.zoom for sheet in own.sheets for box in sheet.composition.outlines]
        show_symbols(page, own.pictures, max(sizes, default=0.0), text_height(page) / HEIGHT)
        shown[page.Document.Name, page.Name] = own
    return results


def _update_part(contents: Contents, pages: dict[Obj, Shown]) -> Drawn:
    annotated, part, groups = contents.annotated, contents.annotated.part, contents.groups
    for page in pages:
        _follow_part(page, contents)
    give_way([page for page in pages if page.GpsPart == part.Name], contents)
    sheets = [PartSheet(page, contents) for page in pages]
    shares = _shares(sheets, groups)
    first, own_page = sheets[0], sheets[0].page.GpsPart == part.Name

    def show(sheet: PartSheet, pictures: Mapping[Any, Picture]) -> None:
        for key, picture in pictures.items():
            if isinstance(key, str):
                pages[sheet.page].pictures[part.Name, key] = picture
            else:
                owner = annotated.objects.get(key) or sheet.page
                name, label = ("!" if picture.alarm and owner is sheet.page else "") + owner.Name, owner.Label
                if other := pages[sheet.page].pictures.get((part.Name, name)):
                    text = Box.joining(box for box in (other.text, picture.text) if box)
                    picture = picture._replace(strokes=picture.strokes.add(other.strokes), text=text)
                pages[sheet.page].pictures[part.Name, name] = picture._replace(label=label)

    remarks = remark_pictures(first, pages[first.page].texts)
    show(first, remarks)
    tables = place_tables(sheets, {sheet: pages[sheet.page].texts for sheet in sheets})
    for sheet in ticking(sheets):
        show(sheet, tables.pictures(sheet))
        sheet.tables = tables.placed.get(sheet, [])
    unplaced, views = shares.pop(None, []), [each.view for sheet in sheets for each in sheet.views]
    scheme = contents.scheme
    undefined = (*contents.undefined, *undrawn(scheme, annotated.solid, views), *tables.undefined) if scheme else ()
    for sheet in reversed(sheets):  # the first sheet lists what the others could not take
        for _ in range(2):
            reasons = reasons_for(contents, unplaced, views, own_page) if sheet is first else {}
            open_ = [each for each in undefined if not each.by_model and sheet is first]
            absent = unplaced_pictures(sheet, reasons, open_, pages[sheet.page].texts)
            taken = pages[sheet.page].texts + [picture.text for picture in absent.values() if picture.text]
            sheet.lay_out(shares[sheet], taken, _before(sheet))
            laid = {(key, group.repeat) for group in sheet.composition.groups for key in group.keys}
            if not (failed := [group for group in shares[sheet] if (group.keys[0], group.repeat) not in laid]):
                break
            unplaced, shares[sheet] = unplaced + failed, [group for group in shares[sheet] if group not in failed]
        tick()
        drawn = dict(sheet.pictures())
        for key in [key for key in absent if key in drawn]:  # only some of its symbols found a place
            absent[key].strokes.add(drawn.pop(key).strokes)
        show(sheet, absent)
        show(sheet, drawn)
        pages[sheet.page].sheets.append(sheet)
    shown_groups = (group for sheet in sheets for group in sheet.composition.groups if not group.repeat)
    placed = len({key for group in shown_groups for key in group.keys if key in annotated.objects})
    overlaps = sum(sheet.overlaps() for sheet in sheets) + tables.overlaps
    overlaps += sum(
        picture.text.scaled(1 / first.zoom).overlaps(box)
        for picture in remarks.values()
        for box in first.composition.outlines
        if picture.text
    )
    placed += sum(key in annotated.objects for key in remarks) + general_is_in_title_block(first)
    stated = {sheet: sheet.stated() for sheet in ticking(sheets)}
    for sheet, own in tables.placed.items():
        stated[sheet] += [each for table, _ in own for each in table.stated]
    return Drawn(
        placed,
        tuple(key[1] for key in reasons),
        overlaps,
        {key[1]: text for key, text in reasons.items()},
        stated=tuple(_entry(each, number) for number, sheet in enumerate(sheets, 1) for each in stated[sheet]),
        undefined=tuple({"faces": list(n.faces), "what": n.what, "by_model": n.by_model} for n in undefined),
        crossings=sum(sheet.composition.crossings() for sheet in sheets),
    )


def _entry(statement: Statement, sheet: int) -> dict[str, Any]:
    data = {name: list(value) if isinstance(value, tuple) else value for name, value in statement._asdict().items()}
    return data | {"sheet": sheet}


def _before(sheet: PartSheet) -> PartSheet | None:
    earlier = shown.get((sheet.page.Document.Name, sheet.page.Name), Shown()).sheets
    return next((each for each in earlier if each.annotated.solid is sheet.annotated.solid), None)


def _shares(sheets: Sequence[PartSheet], groups: Sequence[CalloutGroup]) -> dict[PartSheet | None, list[CalloutGroup]]:
    """A group stays on the sheet that holds it. Any other goes to the one with the best view, or to None."""
    shares: dict[PartSheet | None, list[CalloutGroup]] = {sheet: [] for sheet in sheets}
    for group in groups:
        home = next(
            (sheet for sheet in sheets if len(sheets) == 1 or (sheet.holds(group) and sheet.rank(group) is not None)),
            None,
        )
        if home is None:
            ranks = {sheet: rank for sheet in sheets if (rank := sheet.rank(group)) is not None}
            home = min(ranks, key=ranks.__getitem__, default=None)
        shares.setdefault(home, []).append(group)
    return shares


def _follow_part(page: Obj, contents: Contents) -> None:
    """Our views turn with the part, and our sections stay on the features that they open."""
    annotated, part = contents.annotated, contents.annotated.part
    for obj in (adopt(view, VIEW) for view in ticking(on_page(page, VIEW)) if placement_in(view, part)):
        opened = (g for g in contents.groups if obj.GpsThrough in map(contents.name_of, g.keys))
        group = next(opened, None) if obj.GpsThrough else None
        if keep_aimed(
            obj, part, cut_through(group, annotated.solid, aimed(obj).normal, aimed(obj).cut) if group else None
        ):
            obj.recompute()
            obj.purgeTouched()
            reaimed.add((obj.Document.Name, obj.Name))
        if obj.ViewObject and obj.ViewObject.ShowSectionLine and obj.GpsRole:  # we draw those of our views
            obj.ViewObject.ShowSectionLine = False
