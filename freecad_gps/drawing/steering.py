"""The user's choices on a complete drawing. Each only stores the choice: the pages follow when they are updated."""

from collections.abc import Sequence
from dataclasses import replace

from ..document.dimensioning import put_dimensioning
from ..document.editing import group_of
from ..document.reading import read_part
from ..document.schema import Obj
from ..document.schemes import keep_scheme
from ..model.dimensioning import Course, Dimensioning
from ..satt.vectors import Vec, cross, norm
from .objects import SYMBOL, VIEW, assign, drawings_of, extended, on_page
from .pages import sheets_with
from .stands import forget_stands, stands_on, store_stands


def _stored(part: Obj) -> Dimensioning:
    group_of(part)
    keep_scheme(read_part(part))
    return read_part(part).model.dimensioning


def delete_dimension(part: Obj, name: str) -> None:
    """The next candidate takes its place."""
    stored = _stored(part)
    kept = tuple(replace(each, deleted=True) if each.id == name else each for each in stored.kept)
    put_dimensioning(group_of(part), replace(stored, kept=kept))


def restore_dimensions(part: Obj) -> None:
    """Brings back all that were deleted. They come first, so that those which took their places give way."""
    stored = _stored(part)
    kept = tuple(replace(each, deleted=False) for each in sorted(stored.kept, key=lambda each: not each.deleted))
    put_dimensioning(group_of(part), replace(stored, kept=kept))


def is_along(direction: Vec | None, other: Vec) -> bool:
    return direction is not None and norm(cross(direction, other)) < 1e-6


def course_along(dimensioning: Dimensioning, direction: Vec) -> Course:
    return next((each for each in dimensioning.courses if is_along(each.direction, direction)), Course(direction))


def set_course(
    part: Obj, directions: Sequence[Vec], origin: tuple[str, ...] | None = None, style: str | None = None
) -> None:
    """Sets the origin or the style along some directions. An empty one is automatic, and None stays as it is."""
    stored = _stored(part)
    for direction in directions:
        old = course_along(stored, direction)
        new = Course(old.direction, old.origin if origin is None else origin, old.style if style is None else style)
        others = tuple(each for each in stored.courses if each != old)
        stored = replace(stored, courses=others + (new,) * bool(new.origin or new.style))
    put_dimensioning(group_of(part), stored)


def hand_over(part: Obj, dimension: str, callout: Obj) -> None:
    """Gives the place of one of the scheme's dimensions, on each of the part's pages, to the callout that it became."""
    for page in (page for pages in drawings_of(part) for page in pages):
        if dimension in (stands := stands_on(page, part)):
            stands[callout.Name] = stands.pop(dimension)
            store_stands(page, part, stands)
        assign(page, GpsCallouts=[callout.Name if name == dimension else name for name in page.GpsCallouts])
        for view in (view for view in on_page(page, VIEW) if view.GpsThrough == dimension):
            view.GpsThrough = callout.Name
            view.purgeTouched()


def show_fit_table(page: Obj, shown: bool) -> None:
    for sheet in sheets_with(page):
        extended(sheet).GpsFitTable = shown


def forget_places(pages: Sequence[Obj]) -> None:
    """All that was dragged, or has stayed in its place through edits, is placed afresh."""
    for page in pages:
        forget_stands(page)
        for symbol in on_page(page, SYMBOL):
            assign(symbol, GpsView="", GpsPin=[])
            symbol.purgeTouched()
