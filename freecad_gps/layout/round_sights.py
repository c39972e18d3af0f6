"""Leaders and diameters on a surface of revolution, seen from its end or its side."""

import cmath
import math
from functools import partial

from ..check.features import Member
from ..model.faces import Surface
from ..model.geometry import Spot
from ..satt.elements import Line
from ..satt.vectors import add, cross, dot, mul, norm, sub, unit
from . import routes
from .looking import CLEAR, DIAGONALS, EDGE_ON, HIDDEN, UNUSUAL, Eye, Sight
from .notes import Note
from .strokes import HEIGHT, Path

_SLANTS = [cmath.rect(1, math.radians(15 * step)) for step in range(24) if step % 6 in (2, 3, 4)]


class RoundSights(Eye):
    def _circle(self, note: Note, member: Member) -> Sight | None:
        """A radial arrow on the circle that a cylinder is seen as from its end."""
        face, view = member.face, self.view
        if face.type is not Surface.CYLINDER or norm(cross(face.direction, view.normal)) > EDGE_ON:
            return None
        centre = view.paper(face.point)
        if self.pinned and len(member.faces) == 1 and (mouth := self.geometry.mouth(member.faces[0], view.normal)):
            tips, depth = [centre + way * (face.radius or 0.0) * view.scale for way in _SLANTS], view.depth(mouth)
            spokes = (partial(routes.spokes, tip, way, depth, cost=0) for tip, way in zip(tips, _SLANTS, strict=True))
            return Sight(CLEAR if face.internal else UNUSUAL, tips, list(spokes))
        rim = sorted(self._rim(member.faces), key=lambda spot: -round(view.depth(spot.point), 6))
        if not rim or self._lies_behind_its_like(note, member, view.depth(rim[0].point)):
            return None
        nearest: dict[int, Spot] = {}  # for each 15° around the axis, the spot nearest to the viewer
        for spot in rim:
            nearest.setdefault(round(math.degrees(cmath.phase(view.paper(spot.point) - centre)) / 15) % 24, spot)
        slanted = [spot for step, spot in sorted(nearest.items()) if step % 6 in (2, 3, 4)]
        if len(nearest) <= 12 and not self.pinned:  # an arrow at the end of an arc could mean the next face
            slanted = slanted[1:-1] or slanted or self._left(self.geometry.inside(member.faces[0])[:3])
        spots, rank = self._seen(slanted or list(nearest.values()))
        if not spots:
            return None
        whole = len(nearest) > 12
        makers = []
        for spot in spots:
            outward = view.paper(spot.point) - centre
            makers.append(self._spoke(spot, outward, 0 if whole or not face.internal else 6 * HEIGHT))
            if not whole and face.internal:  # the arrow of a fillet comes from the air
                makers.append(self._spoke(spot, -outward, 0))
        usual = face.internal or not whole
        return Sight(rank + (CLEAR if usual else UNUSUAL), [view.paper(spot.point) for spot in spots], makers)

    def _lies_behind_its_like(self, note: Note, member: Member, depth: float) -> bool:
        """Then the circle is the nearer cylinder's."""
        others = () if self.pinned else (n for n in self.geometry.faces_on(member.face) if n not in note.feature.faces)
        return any(self.view.depth(spot.point) > depth + 1e-6 for spot in self._rim(others))

    def _profile(self, note: Note, member: Member) -> Sight | None:
        """A surface of revolution from the side: arrows on its outline, or a dimension across it."""
        face, view = member.face, self.view
        if face.type is not Surface.SPHERE and not (face.has_axis and self._is_edge_on(face.direction)):
            return None
        closed = bool(face.internal) and not self._is_cut_open(face)
        if closed and not (self.pinned or view.to_hidden):
            return None
        pairs = self._sections(note, member)
        if note.span:
            pairs = [pair for pair in pairs if len(self._left(pair)) == 2]
            clear = [pair for pair in pairs if all(map(self._is_visible, pair))]
            pairs, rank = (clear, CLEAR) if clear else (pairs if view.to_hidden else [], HIDDEN)
            spots = [spot for pair in pairs for spot in pair]
        else:
            spots, rank = self._seen(self._unmistakable(note, [spot for pair in pairs for spot in pair]))
        if not spots:
            return None
        tips, depth = [view.paper(spot.point) for spot in spots], view.depth(face.point)
        sight = Sight(HIDDEN if closed else rank, tips)
        if note.span == "angle":
            apex = view.paper(face.point)
            length = max(norm(sub(spot.point, face.point)) for spot in self._rim(member.faces)) * view.scale
            one, other = (
                apex + (tip - apex) / abs(tip - apex) * length for tip in (view.paper(s.point) for s in pairs[0])
            )
            sight.makers.append(partial(routes.angled, apex, [tips[0], one], [tips[1], other], depth, cost=0))
        elif note.span:
            short = False
            if face.type is Surface.CYLINDER and not self.pinned:
                upper, lower = (self._generatrix(member, spot, spots) for spot in pairs[0])
                sight.makers.append(partial(routes.between, upper, lower, self._free_ends(note, member), depth, cost=0))
                short = min(abs(line[-1] - line[0]) for line in (upper, lower)) < 2.5 * HEIGHT
            for n, pair in enumerate(pairs):
                a, b = (view.paper(spot.point) for spot in pair)
                across = 15 * short
                sight.makers.append(
                    partial(routes.dimensioned, a, b, depth, cost=0.5 * n + across, outside=self.pinned)
                )
        else:
            levels = [dot(edge.point, face.direction) for edge in self._rim(member.faces)] or [math.inf]
            for n, spot in enumerate(spots):  # an arrow near an end could mean the next face
                room = (
                    min(abs(dot(spot.point, face.direction) - end) for end in (min(levels), max(levels))) * view.scale
                )
                sight.makers.append(self._spoke(spot, view.flat(spot.normal), 0.25 * n + 20 * max(HEIGHT - room, 0)))
        return sight

    def _free_ends(self, note: Note, member: Member) -> list[complex]:
        """An extension line must not run along another cylinder of the same size, as it would then be that one's."""
        axis = member.face.direction
        others = () if self.pinned else (n for n in self.geometry.faces_on(member.face) if n not in note.feature.faces)
        taken = {dot(sub(spot.point, member.face.point), axis) > 0 for spot in self._rim(others)}
        return [self.view.flat(axis) * sense for sense in (1, -1) if (sense > 0) not in taken]

    def _generatrix(self, member: Member, spot: Spot, seen: list[Spot]) -> Path:
        """The two ends of a cylinder's outline through a spot, as far as it is drawn."""
        axis = member.face.direction
        levels = [dot(sub(edge.point, spot.point), axis) for edge in self._rim(member.faces)]
        ends = [Spot(add(spot.point, axis, level * (1 - 1e-3)), spot.normal) for level in (min(levels), max(levels))]
        ends = [end for end in ends if any(self.geometry.spot(name, end.point) for name in member.faces)]
        own = [other for other in seen if dot(other.normal, spot.normal) > 0.5] + list(filter(self._is_visible, ends))
        return [self.view.paper(end.point) for end in sorted(own, key=lambda other: dot(other.point, axis))]

    def _sections(self, note: Note, member: Member) -> list[list[Spot]]:
        """Where the member's circular sections meet its outline, on both sides if the face is there."""
        face = member.face
        if face.type is Surface.SPHERE:
            turned = [add(mul(self.view.right, d.real), self.view.up, d.imag) for d in (1j, 1, *DIAGONALS[:2])]
            chords = [(face.point, mul(side, face.radius or 0.0)) for side in turned]
        else:
            axis, side = Line(face.point, face.direction), unit(cross(face.direction, self.view.normal))
            points = [spot.point for spot in self._spots(note, member.faces, 49)]
            levels = {round(dot(point, axis.direction) * self.view.scale / HEIGHT): point for point in reversed(points)}
            chosen = [point for point in points if point in levels.values()][:7]
            chords = [(axis.nearest(p), mul(side, norm(sub(p, axis.nearest(p))))) for p in chosen]
        found = []
        for centre, reach in chords:
            ends = [add(centre, reach), sub(centre, reach)] if norm(reach) else []
            near = ([self.geometry.spot(name, end) for name in member.faces] for end in ends)
            found.append([spot for options in near if (spot := next(filter(None, options), None))])
        return found
