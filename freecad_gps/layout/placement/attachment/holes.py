"""Leaders to the open end of a hole, and the diameter of an outside thread."""

import cmath
import math
from functools import partial

from ....check.features import Member
from ....model.geometry import Spot
from ....satt.vectors import Vec, add, cross, dot, mul, norm, sub, unit
from ...symbols.strokes import HEIGHT
from .. import routes
from ..callout_groups import CalloutGroup
from ..mouths import Mouth
from .rounds import RoundAttachments
from .visible_points import BESIDE, CLEAR, EDGE_ON, HIDDEN, UNUSUAL, Attachment

_LEANS = [cmath.rect(1, math.radians(angle)) for angle in (30, -30, 60, -60, 75, -75)]  # of a leader, from the axis


class HoleAttachments(RoundAttachments):
    """Finds where the callouts of holes and threads attach. None does so at the wrong end."""

    def _at_mouth(self, group: CalloutGroup, member: Member, mouth: Mouth) -> Attachment | None:
        if self._is_edge_on(mouth.outward):
            return self._across_thread(group, mouth) if mouth.threaded else self._on_axis(group, member, mouth)
        return self._on_rim(group, mouth) if self._faces_us(mouth) else None

    def _faces_us(self, mouth: Mouth) -> bool:
        view = self.view
        if norm(cross(mouth.outward, view.normal)) > EDGE_ON or view.depth(mouth.outward) < 0:
            return False
        return view.cut is None or view.depth(mouth.centre) <= view.cut + BESIDE

    def _on_rim(self, group: CalloutGroup, mouth: Mouth) -> Attachment | None:
        """A radial arrow on the outermost circle."""
        view = self.view
        centre, rim = view.paper(mouth.centre), self._rim(mouth.faces)
        reaches = [abs(view.paper(spot.point) - centre) for spot in rim]
        middle = (min(reaches, default=0.0) + max(reaches, default=0.0)) / 2  # a cone has a narrow rim too
        outer = [spot for spot, reach in zip(rim, reaches, strict=True) if reach > 0.99 * middle]
        nearest, slanted = self._around(sorted(outer, key=lambda spot: -round(view.depth(spot.point), 6)), centre)
        spots, rank = self._drawn(group, slanted)
        if not spots:
            spots, rank = self._drawn(group, nearest, 4)
        if not spots:
            return None
        tips = [view.paper(spot.point) for spot in spots]
        makers = [self._spoke(spot, tip - centre, 0) for spot, tip in zip(spots, tips, strict=True)]
        return Attachment(rank + (UNUSUAL if mouth.threaded else CLEAR), tips, makers)

    def _on_axis(self, group: CalloutGroup, member: Member, mouth: Mouth) -> Attachment | None:
        """From the side. One step among several is dimensioned across, as its mouth would not tell which is meant."""
        if not (mouth.whole or mouth.headed):
            return self._profile(group, member)
        rank = CLEAR + 1
        if not (self.pinned or self._is_cut_open(member.face)):
            dashed = self._profile(group, member)
            if dashed is None:
                return None
            rank = max(dashed.rank, HIDDEN)
        spot, outward = Spot(mouth.centre, mouth.outward), self.view.flat(mouth.outward)
        makers = [self._spoke(spot, outward * lean, 0.5 * n) for n, lean in enumerate(_LEANS)]
        return Attachment(rank, [self.view.paper(mouth.centre)], makers)

    def _across_thread(self, group: CalloutGroup, mouth: Mouth) -> Attachment | None:
        """A dimension across the major diameter within the threaded length, or else a leader to it."""
        view, side = self.view, unit(cross(mouth.outward, self.view.normal))
        levels = (dot(sub(mouth.centre, spot.point), mouth.outward) for spot in self._rim(mouth.faces))
        start = min(levels, default=mouth.threaded)  # behind the chamfer
        if start >= mouth.threaded:
            return None
        # On paper, a thread that is modelled at its roots has its crests drawn in.
        drawn_in = not self.pinned and mouth.major > 2.2 * mouth.radius
        crest = mouth.major / 2 if drawn_in else mouth.radius

        def chord(share: float, radius: float) -> list[Spot]:
            middle = add(mouth.centre, mouth.outward, -start - share * (mouth.threaded - start))
            ways: tuple[Vec, Vec] = side, mul(side, -1)
            return [Spot(add(middle, way, radius), way) for way in ways]

        for rank in self._ranks:
            drawn = partial(self._is_drawn, group, rank)
            if shares := [share for share in (0.5, 0.25, 0.75) if all(map(drawn, chord(share, mouth.radius)))]:
                break
        else:
            return None
        depth, chords = view.depth(mouth.centre), [chord(share, crest) for share in shares]
        found = Attachment(rank, [view.paper(spot.point) for pair in chords for spot in pair])
        if not self.pinned and all(map(drawn, chord(0.02, mouth.radius))):
            upper, lower = ([view.paper(spot.point)] for spot in chord(0.0, crest))
            found.makers.append(partial(routes.between, upper, lower, [view.flat(mouth.outward)], depth, cost=0))
        for n, pair in enumerate(chords):
            a, b = (view.paper(spot.point) for spot in pair)
            over = 0.0 if self.pinned else 4 * HEIGHT  # it would run over the lines of the roots
            found.makers.append(partial(routes.dimensioned, a, b, depth, cost=0.5 * n + over, outside=self.pinned))
        for spot in () if group.frames or group.datums else chords[0]:  # those need the dimension, to mean the axis
            found.makers += [self._spoke(spot, view.flat(spot.normal) * lean, 8 * HEIGHT) for lean in _LEANS[:2]]
        return found
