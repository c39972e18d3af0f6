"""Lists on the sheet the callouts that are in no view, each with the reason."""

from collections.abc import Mapping, Sequence

from ...i18n import mark, tr
from ...model.callouts import Indication, Key
from ...model.faces import Surface
from ...model.geometry import Geometry
from ...model.notation import Numbers, write_number
from ...satt.vectors import Vec
from ...scheme.dimensions import Undefined
from ..placement.attachment.cones import has_section
from ..placement.callout_groups import CalloutGroup
from ..placement.view import Axes
from ..symbols.font import lettering, spelled
from ..symbols.indicators import (
    ROW,
    bare_indicator,
)
from ..symbols.strokes import HEIGHT, Strokes
from .view_selection import view_for

_FACES_NAMED, _MOST_LINES = 4, 8
_SIDES = {
    "Front": mark("from the front"),
    "Rear": mark("from the rear"),
    "Top": mark("from the top"),
    "Bottom": mark("from the bottom"),
    "Left": mark("from the left"),
    "Right": mark("from the right"),
}


def _triple(vector: Vec) -> str:
    return "(" + "; ".join(write_number(round(x, 3) + 0.0, 3) for x in vector) + ")"


def view_needed(group: CalloutGroup, geometry: Geometry, axes: Axes) -> str:
    """Why a callout group is in no view, in words: as a rule, the view that it needs.

    Sides are those of `axes`, and numbers are in the part's coordinates.
    """
    cones = (member for member in group.feature.members if member.face.type is Surface.CONE)
    if group.diameter and not all(has_section(cone, geometry, group.diameter) for cone in cones):
        return tr("is the diameter of no section of its cone")
    found = view_for(group, geometry, axes)
    if found is None:
        return tr("no one view shows all its faces")
    view = found.view
    side = (
        tr(_SIDES[found.side]) if found.side else tr("from the direction {direction}", direction=_triple(view.normal))
    )
    if view.cut is None:
        return tr("needs a view {side}", side=side)
    point = view.lifted(view.paper(group.feature.members[0].face.point), view.cut)
    return tr("needs a section through {point}, seen {side}", point=_triple(point), side=side)


def unplaced_column(
    reasons: Mapping[Key, str], callouts: Mapping[Key, Indication], numbers: Numbers
) -> dict[Key, Strokes]:
    """A "NOT SHOWN" line for each unplaced callout, from a bottom left corner at 0 upwards."""
    column, y = {}, 0.0
    for key, reason in reversed(list(reasons.items())):
        indicator = bare_indicator(callouts.get(key), key[1], numbers)
        line = spelled(tr("NOT SHOWN: {callout} {reason}", callout=key[1], reason=reason))
        text = lettering(line, circled=False)[0]
        strokes = Strokes().add(indicator.strokes, complex(0, y + indicator.height))
        column[key] = strokes.add(text, complex(indicator.width + HEIGHT, y + HEIGHT / 2))
        y += max(1.3 * ROW, indicator.height + 0.2 * ROW)
    return column


def undefined_column(undefined: Sequence[Undefined]) -> Strokes:
    """A "NOT DEFINED" line for each thing that the sheets leave open, from a bottom left corner at 0 upwards."""
    left, lines = [each for each in undefined if not each.by_model], []
    for each in left[: _MOST_LINES - 1] if len(left) > _MOST_LINES else left:
        faces = ", ".join(each.faces[:_FACES_NAMED]) + ", ..." * (len(each.faces) > _FACES_NAMED)
        lines.append(tr("NOT DEFINED: {what} ({faces})", what=each.what, faces=faces))
    if len(left) > len(lines):
        lines.append(tr("NOT DEFINED: {count} more", count=len(left) - len(lines)))
    strokes = Strokes()
    for row, line in enumerate(reversed(lines)):
        strokes.add(lettering(spelled(line), circled=False)[0], (0.4 + 1.7 * row) * HEIGHT * 1j)
    return strokes
