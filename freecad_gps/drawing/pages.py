"""Makes a part's drawing: on sheets of our own with the views that its callouts need, or on the user's pages."""

from collections.abc import Sequence
from dataclasses import replace

from ..check.general import is_profiled_all_over
from ..document.editing import add_general_tolerance, settle_planes
from ..document.reading import read_part
from ..document.schema import Obj, kind_of, require_known
from ..errors import InputError
from ..i18n import tr
from .contents import contents_of
from .objects import (
    PAGE,
    TEXT_HEIGHTS,
    VIEW,
    adopt,
    drawings,
    drawings_of,
    extended,
    is_complete,
    on_page,
    remove_leftovers,
    set_complete,
    text_height,
)
from .options import Options as Options
from .planned_pages import plan_pages
from .sources import is_a, placement_in, projections, takes_callouts
from .template import is_ours
from .updating import Drawn, reaimed, update_drawing


def shows(page: Obj, part: Obj) -> bool:
    """Whether the page has a view of the part that can take callouts."""
    return any(takes_callouts(view) and placement_in(view, part) for view in projections(page))


def pages_for(part: Obj, options: Options) -> list[Obj]:
    """The part's first drawing. The user's pages that show it are taken unasked only for the callouts alone."""
    if known := drawings_of(part):
        return known[0]
    return [
        page for page in part.Document.findObjects("TechDraw::DrawPage") if options.callouts_only and shows(page, part)
    ]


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
    options = options or Options()
    pages = list(pages_for(part, options) if pages is None else pages)
    third_angle, height = options.third_angle, options.text_height
    if height is not None and not TEXT_HEIGHTS[0] <= height <= TEXT_HEIGHTS[1]:
        raise InputError(
            tr("The text height must be from {least:g} to {most:g} mm.", least=TEXT_HEIGHTS[0], most=TEXT_HEIGHTS[1])
        )
    for page in filter(kind_of, pages):
        require_known(page)
    complete = not (any(map(_stays_reduced, pages)) if options.callouts_only is None else options.callouts_only)
    general = add_general_tolerance(part) if complete and not is_profiled_all_over(read_part(part).model) else ""
    settle_planes(part, facing=False)
    remove_leftovers(part.Document)
    misfit = ""
    if is_planned(pages, part):
        pages = [adopt(page, PAGE) for page in pages]
        if not (complete and _stays_as_it_is(pages, options)):
            pages, misfit = plan_pages(contents_of(read_part(part), complete), pages, options)
    elif bare := [page.Label for page in pages if not shows(page, part)]:
        raise InputError(tr("“{page}” has no view of “{part}” that can take callouts.", page=bare[0], part=part.Label))
    elif third_angle is not None:
        raise InputError(tr("“{page}” has views of your own, so its projection is yours to set.", page=pages[0].Label))
    elif options.template or options.format or options.scale:
        message = tr("“{page}” has views of your own, so its template and scale are yours to set.", page=pages[0].Label)
        raise InputError(message)
    for page in pages:
        extended(adopt(page, PAGE))
        page.GpsDrawing, page.GpsTextHeight = pages[0].GpsDrawing, height or text_height(page)
        page.GpsParts = list(dict.fromkeys([*page.GpsParts, part.Name]))
    pages = next(own for own in drawings_of(part) if pages[0] in own)
    for page in pages:
        set_complete(page, complete)
        if options.fit_table is not None:
            extended(page).GpsFitTable = options.fit_table
    details = (view for page in pages for view in on_page(page, VIEW) if is_a(view, "DrawViewDetail"))
    reaimed.update((part.Document.Name, view.Name) for view in details)  # they may have started before their bases
    drawn = update_drawing(pages)[part]
    return sheets_with(pages[0]), replace(drawn, general_added=general, misfit=misfit)


def _stays_as_it_is(pages: Sequence[Obj], options: Options) -> bool:
    """A complete drawing keeps its views, scale and format, unless the user asks for others."""
    if not pages or not is_complete(first := pages[0]) or not projections(first):
        return False
    same = (
        options.third_angle in (None, first.ProjectionType.startswith("Third")),
        options.text_height in (None, text_height(first)),
        options.fit_table in (None, getattr(first, "GpsFitTable", False)),
    )
    return all(same) and not (options.rearrange or options.template or options.format or options.scale)
