"""Leaders to an edge, and those of a surface texture, which must come from the air."""

import cmath
import math
from dataclasses import replace
from functools import partial

from ....check.features import Member
from ....model.faces import Surface
from ....model.geometry import EdgePoint, Spot
from ....satt.vectors import Vec, add, cross, dot, norm, sub, unit
from ...symbols.strokes import HEIGHT
from ..callout_groups import CalloutGroup
from .rounds import RoundAttachments
from .visible_points import CLEAR, DIAGONALS, EDGE_ON, UNUSUAL, Attachment

_BESIDE = 0.3  # millimetres of paper from a corner to where its lines are looked for
_TRIED = 8  # points of an edge
_STEEP = [cmath.rect(1, math.radians(90 * n + side)) for n in range(4) for side in (-12, 12)]
_PAST_THE_CENTRE = cmath.rect(1, 0.45)  # a leader through a bore's centre would look like its diameter


class FinishAttachments(RoundAttachments):
    """Finds where edge callouts and the textures of bores attach."""

    def _from_the_air(self, group: CalloutGroup, member: Member, attachment: Attachment | None) -> Attachment | None:
        """On a bore that is seen from its end, with the arrows turned to point outwards."""
        face, view = member.face, self.view
        end_on = face.type is Surface.CYLINDER and norm(cross(face.direction, view.normal)) < EDGE_ON
        if not (attachment and face.internal and end_on):
            return attachment
        depth = max(view.depth(spot.point) for spot in self._rim(member.faces))
        makers = [
            self._spoke(Spot(view.lifted(tip, depth), view.normal), (view.paper(face.point) - tip) * turn, 0)
            for tip in attachment.tips
            for turn in (_PAST_THE_CENTRE, 1 / _PAST_THE_CENTRE)
        ]
        return replace(attachment, rank=attachment.rank + 1, makers=makers)

    def _on_edge(self, group: CalloutGroup, index: int) -> Attachment | None:
        """An arrow on the corner that the edge is seen as or, less clearly, on its line."""
        view = self.view
        points = [p for p in self.geometry.edge_between(*group.edges[index]) if norm(add(*p.normals)) > 0.01]
        faces = [name for side in group.edges[index] for name in side]
        shows = partial(self._shows_beside, faces)
        corners = [p for p in points if all(self._is_edge_on(normal) and shows(p, normal) for normal in p.normals)]
        facing = ((p, max(p.normals, key=view.depth)) for p in points if not (corners or p.at_an_end))
        lines = [p for p, normal in facing if view.depth(normal) > 0.3 and shows(p, normal)]
        for rank, found in ((CLEAR, corners), (2 * UNUSUAL, lines)):
            if self.pinned:
                near = group.anchor or view.normal
                found = sorted(found, key=lambda p: (p.at_an_end, round(norm(sub(p.point, near)), 6)))[:1]
            distinct: dict[complex, Spot] = {}
            for spot in filter(self._is_visible, map(_outside, found)):
                seen = view.paper(spot.point)
                distinct.setdefault(complex(round(seen.real, 3), round(seen.imag, 3)), spot)
            spots = list(distinct.values())[:: len(distinct) // _TRIED + 1]
            if spots:
                makers = [
                    self._spoke(spot, way, HEIGHT * n)
                    for spot in spots
                    for n, way in enumerate(_ways(view.flat(spot.normal)))
                ]
                return Attachment(rank, list(distinct), makers, index)
        return None

    def _shows_beside(self, faces: list[str], at: EdgePoint, normal: Vec) -> bool:
        """Whether the view shows one of an edge's faces next to it, as it does not the wall of a closed hole."""
        way = cross(cross(*at.normals), normal)
        if self.pinned or norm(way) < EDGE_ON:
            return True
        beside = (add(at.point, unit(way), sense * _BESIDE / self.view.scale) for sense in (1, -1))
        spots = filter(None, (self._spot_at([name], point) for point in beside for name in faces))
        own = (s for s in spots if dot(s.normal, normal) > 0.95 and norm(sub(s.point, at.point)) > 1e-3)
        return any(map(self._is_visible, own))


def _outside(point: EdgePoint) -> Spot:
    """With the direction that leads away from both faces."""
    return Spot(point.point, unit(add(*point.normals)))


def _ways(outward: complex) -> list[complex]:
    """The slanted directions in which a leader leaves the material, the straightest first."""
    if abs(outward) < 0.01:
        return DIAGONALS[:4]
    ranked = sorted(DIAGONALS, key=lambda way: round(abs(cmath.phase(way / outward)), 6))
    return [*ranked[:2], *(way for way in _STEEP if abs(cmath.phase(way / outward)) < 0.7)]
