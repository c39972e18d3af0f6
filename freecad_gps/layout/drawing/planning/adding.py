"""Finds further views, and room for them, when an edit brings callouts that no view of a drawing shows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ....model.geometry import Geometry
from ....satt.vectors import cross, mul, norm
from ...placement.attachment.visible_points import EDGE_ON
from ...placement.callout_groups import CalloutGroup
from ...placement.view import View, standard_normals
from ...symbols.strokes import Box
from ..view_arrangement import way_from_front
from ..view_selection import Candidate, base_of, cannot_be_cut, further_views, is_same
from .needs import UNSHOWN, price_in
from .packing import EDGE, free_place
from .room import Room
from .scaled import guessed_margins
from .shafts import turned

_SHAFT_CUT = 40.0


class Added(NamedTuple):
    found: Candidate
    groups: list[CalloutGroup]
    base: int  # the index of the view that shows where it is taken
    box: Box  # about its centre, with its callouts


def next_view(groups: Sequence[CalloutGroup], geometry: Geometry, front: View, views: Sequence[View]) -> Added | None:
    """The view, at the front view's scale, that best shows the first of the groups that any can show."""
    axes, shaft = (front.right, mul(front.normal, -1), front.up), turned(geometry)
    known = [Candidate("known", view, 0.0) for view in views]
    bases = [each for each in known if not (each.view.window or each.view.pictorial)]

    def options(group: CalloutGroup) -> Iterator[Candidate]:
        yield from (Candidate(side, View.facing(way, axes), 0.0) for side, way in standard_normals(axes).items())
        for found in (found for cuts in (False, True) for found in further_views(group, geometry, axes, cuts)):
            is_cut = found.view.cut is not None and shaft and shaft.solid
            lengthwise = is_cut and shaft and norm(cross(found.view.normal, shaft.axis)) > EDGE_ON
            yield replace(found, cost=found.cost + _SHAFT_CUT * bool(lengthwise))

    for group in groups:
        offers: list[tuple[float, int, Candidate, Candidate, list[float]]] = []
        new = (found for found in options(group) if not any(is_same(found.view, each.view) for each in bases))
        for found in (found for found in new if price_in(group, geometry, found.view) < UNSHOWN):
            across = (
                each for each in bases if found.view.cut is None and abs(each.view.depth(found.view.normal)) < 0.9
            )
            if base := base_of(found, bases) or next(across, None):
                prices = [price_in(each, geometry, found.view) for each in groups]
                offers.append((round(sum(prices) + found.cost, 6), len(offers), found, base, prices))
        if best := next((each for each in sorted(offers) if not cannot_be_cut(geometry, each[2].view)), None):
            *_, found, base, prices = best
            shown = [each for each, price in zip(groups, prices, strict=True) if price < UNSHOWN]
            view = replace(found.view, scale=front.scale)
            box, margins = replace(view, cut=None).box(geometry), guessed_margins(view, shown)
            box = Box(*(side + 1.5 * more for side, more in zip(box.moved(-box.centre), margins, strict=True)))
            return Added(replace(found, view=view), shown, next(n for n, k in enumerate(known) if k is base), box)
    return None


def place_in_line(added: Added, front: complex, room: Room, third_angle: bool) -> complex | None:
    """The centre of a principal view beside the front view, whose centre is given, if there is room."""
    if not (way := way_from_front(added.found.side, third_angle)):
        return None
    lane, frame = added.box.moved(front).grown(EDGE + 1e-6), room.frame
    if way.real:
        left, right = (front.real, frame.right) if way.real > 0 else (frame.left, front.real)
        lane = lane._replace(left=left, right=right)
    else:
        bottom, top = (front.imag, frame.top) if way.imag > 0 else (frame.bottom, front.imag)
        lane = lane._replace(bottom=bottom, top=top)
    return free_place([added.box], Room(lane, room.taken), from_the_right=way.real < 0) if frame.holds(lane) else None
