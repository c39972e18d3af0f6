"""The diameter of a bolt circle, and angles about an axis."""

import cmath
import math
from collections.abc import Iterator
from functools import partial

from ....model.geometry import Spot
from ....satt.vectors import Vec, cross, norm
from ....scheme.dimensions import BoltCircle, Turn
from ...symbols.strokes import HEIGHT, along
from .. import routes
from ..callout_groups import CalloutGroup
from .rounds import RoundAttachments
from .visible_points import CLEAR, EDGE_ON, Attachment

_STEP = 7.5  # degrees between the places on a bolt circle that are tried
_TIPS = 12


class PatternAttachments(RoundAttachments):
    """Finds where they attach, in a view along the axis that shows the holes."""

    def _shows_along(self, axis: Vec, faces: tuple[str, ...]) -> bool:
        view = self.view
        if view.window or norm(cross(axis, view.normal)) > EDGE_ON:
            return False
        rims = (sorted(self._rim([name]), key=lambda spot: -view.depth(spot.point)) for name in faces)
        return any(self._is_visible(spot) for rim in rims for spot in rim[:24:3])

    def _on_bolt_circle(self, group: CalloutGroup, ring: BoltCircle) -> Attachment | None:
        """A radial arrow on the chain line, as far as may be from the holes, and off the centre lines."""
        if not all(self._shows_along(ring.axis, member) for member in ring.members):
            return None
        view = self.view
        hub, radius = view.paper(ring.centre), ring.radius * view.scale
        holes = [(view.paper(m.element.point), (m.face.radius or 0.0) * view.scale) for m in group.feature.members]
        ways = [cmath.rect(1, math.radians(_STEP * n)) for n in range(round(360 / _STEP))]
        rooms = {
            way: min(min(abs(hub + way * radius - centre) - size for centre, size in holes), 2 * HEIGHT)
            for way in ways
            if min(abs(way.real), abs(way.imag)) > 0.25
        }
        best = sorted(rooms, key=lambda way: (-round(rooms[way], 3), round(abs(abs(way.real) - 0.65), 3)))[:_TIPS]
        tips, depth = [hub + way * radius for way in best], view.depth(ring.centre)
        makers = [
            self._spoke(Spot(view.lifted(tip, depth), ring.axis), way, 8 * (2 * HEIGHT - rooms[way]))
            for tip, way in zip(tips, best, strict=True)
        ]
        return Attachment(CLEAR, tips, makers)

    def _about_axis(self, turn: Turn) -> Attachment | None:
        if not self._shows_along(turn.axis, turn.hole):
            return None
        view = self.view
        apex = view.paper(turn.centre)
        one, other = (apex + view.flat(leg) * turn.radius * view.scale for leg in (turn.start, turn.end))
        return Attachment(CLEAR, [other], [partial(_between_legs, apex, one, other, view.depth(turn.centre))])


def _between_legs(
    apex: complex, one: complex, other: complex, depth: float, room: routes.Room
) -> Iterator[routes.Route]:
    """The opposite angle is as large, but would seem to mean the holes that lie there."""
    found = routes.angled(apex, [one], [other], depth, room, 0.0)
    return (route for route in found if along(route.measure[0] - apex, one - apex) > 0)
