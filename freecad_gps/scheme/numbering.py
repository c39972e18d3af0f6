"""The characteristic numbers of a scheme's dimensions, which the sheet's balloons and the inspector's list share."""

from dataclasses import replace

from ..check.sizes.general import length_grade
from ..model.callouts import Model, Size
from ..model.numbering import numbered
from .dimensions import Dimension, Scheme

_SERIES = 100


def is_characteristic(dimension: Dimension) -> bool:
    return isinstance(dimension.callout, Size) and not dimension.reference


def numbered_scheme(model: Model, scheme: Scheme) -> Scheme:
    """The scheme with a number on each dimension that the general tolerance limits.

    A stored number stays. Until one is stored they start at the next hundred, so that a new callout shifts none.
    """
    if not length_grade(model):
        return scheme
    model = numbered(model)
    taken = {None, *(callout.number for callout in model.callouts)}
    stored = {each.id: each.number or 0 for each in model.dimensioning.kept if each.number not in taken}
    last = max(model.last_number, *stored.values()) if stored else (model.last_number // _SERIES + 1) * _SERIES
    numbers = {}
    for each in filter(is_characteristic, scheme.every_dimension):
        if (number := stored.get(each.id)) in taken:
            number = last = last + 1
        numbers[each.id] = number
        taken.add(number)

    def given(own: Dimension) -> Dimension:
        return replace(own, callout=replace(own.callout, number=numbers.get(own.id)))

    tables = tuple(
        replace(table, rows=tuple(replace(r, places=(given(r.places[0]), given(r.places[1]))) for r in table.rows))
        for table in scheme.tables
    )
    return replace(scheme, dimensions=tuple(map(given, scheme.dimensions)), tables=tables)
