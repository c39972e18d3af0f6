"""Which figures a column of a table of values may well hold, by the callout of their row."""

from collections.abc import Sequence

from ...inspection.characteristics import Characteristic
from ...inspection.design import Design
from ...inspection.outcomes import ROUNDING
from .headings import Role

_MEASURED = (Role.VALUE, Role.EXTREME, Role.UNCLEAR, Role.SIZE)
_STATED = (Role.NOMINAL, Role.LOWER, Role.UPPER, Role.FIGURE, Role.UNCLEAR)
_WORKED_OUT = (Role.DEVIATION, Role.EXCESS)
_COORDINATES = (Role.X, Role.Y, Role.Z)
LENGTHS = (*_MEASURED[1:], *_STATED, *_WORKED_OUT, *_COORDINATES)  # besides the columns of values


def is_expected(
    figure: float, role: Role | None, values: Sequence[float], own: Characteristic | None, design: Design
) -> bool:
    """Whether a figure is plausible in a column of this role.

    A measured figure lies near the limits, and a stated one is the callout's own. `values` are the row's.
    """
    if role not in (*_MEASURED, *_STATED, *_WORKED_OUT):
        return role in (*_COORDINATES, Role.NUMBER, Role.ID, Role.PART, Role.FEATURE)
    if own and own.frame and role is Role.SIZE:
        own = design.size_of(own.members[0]) if own.members else None
        if not own:
            return False
    if not own or own.limits[1] is None:
        return True
    low, high = own.limits[0] or 0.0, own.limits[1]
    nominal = own.size.nominal if own.size else 0.0
    reach = max(0.3 * high, 3 * (high - low)) if own.size else 30 * high
    known = [nominal, low, high, high - low, high - nominal, nominal - low] if role in _STATED else []
    known += [value - x for value in values for x in (nominal, low, high)] if role in _WORKED_OUT else []
    near = role in _MEASURED and low - reach <= figure <= high + reach
    near = near or (role is Role.DEVIATION and not values and figure <= reach)  # it is what was measured
    return near or any(abs(figure - abs(x)) <= ROUNDING for x in known)
