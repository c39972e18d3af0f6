"""Leaders to a surface seen face-on or edge-on, and to a target or restricted feature on it."""

from functools import partial

from ..check.features import Member
from ..model.faces import Surface
from ..model.geometry import Spot
from ..satt.vectors import Z, add, cross, dot, norm
from . import routes
from .looking import CLEAR, DIAGONALS, EDGE_ON, HIDDEN, UNUSUAL, Eye, Sight
from .notes import Note
from .strokes import HEIGHT, along


class SurfaceSights(Eye):
    def _patch(self, note: Note) -> Sight | None:
        """A target or a restricted feature, which is best seen face-on."""
        spot, limit = self._spots(note, (note.face,), 1)[0], note.scope.restriction
        spot = spot._replace(point=note.anchor or spot.point)  # also where the face has shrunk away from it
        kind = note.target[1].kind if note.target else limit.kind if limit else ""
        facing, face = dot(spot.normal, self.view.normal), note.feature.members[0].face
        if facing < -EDGE_ON or (
            limit and limit.kind == "line" and norm(cross(limit.direction or Z, self.view.normal)) < 0.5
        ):
            return None
        rank = self._seen([spot])[1] + (CLEAR if facing > 0.7 else 2 * UNUSUAL)
        hatched = kind in ("area", "rectangle") or (note.target and kind == "circle")
        end = "dot" if hatched else "cross" if kind == "point" else "arrow"
        if limit and kind == "circle" and face.type is Surface.PLANE:
            tips = [
                (add(spot.point, self.view.lifted(d * self.view.scale, 0), limit.radius or 0), d) for d in DIAGONALS
            ]
        else:
            tips = [(spot.point, direction) for direction in DIAGONALS]
        return Sight(
            rank, [self.view.paper(spot.point)], [self._spoke(Spot(tip, spot.normal), d, 0, end) for tip, d in tips]
        )

    def _face_on(self, note: Note, member: Member) -> Sight | None:
        """A dot within the face's outline."""
        spots = [spot for spot in self._spots(note, member.faces, 6) if dot(spot.normal, self.view.normal) > 0.3]
        spots, rank = self._seen(spots)
        if rank == HIDDEN:
            return None
        makers = [self._spoke(s, d, HEIGHT * n, "dot") for n, s in enumerate(spots[:4]) for d in DIAGONALS[:4]]
        return Sight(UNUSUAL + 1, [self.view.paper(spot.point) for spot in spots], makers)

    def _edge_on(self, note: Note, member: Member) -> Sight | None:
        """An arrow square to the line that a plane or a prism is seen as, or to a plane's extension."""
        face, view = member.face, self.view
        flat = face.type is Surface.PLANE and self._is_edge_on(face.direction)
        if not flat and not (face.type is Surface.PRISM and norm(cross(face.direction, view.normal)) < EDGE_ON):
            return None
        distinct: dict[tuple[int, int], Spot] = {}
        for spot in self._spots(note, member.faces, 49):
            seen = view.paper(spot.point) / HEIGHT
            distinct.setdefault((round(seen.real), round(seen.imag)), spot)
        spots, rank = self._seen(list(distinct.values()))
        spots = spots[:8]
        makers = [self._spoke(spot, view.flat(spot.normal), 0.5 * n) for n, spot in enumerate(spots)]
        if flat:
            normal = view.flat(face.direction)
            ends = [view.paper(spot.point) for spot in (spots if self.pinned else self._rim(member.faces))]
            # A line too short to stand a datum triangle or an arrow on is better carried on.
            short = not self.pinned and max(abs(end - ends[0]) for end in ends) < 1.5 * HEIGHT
            if not self.pinned:  # an arrow near a corner could mean either face
                line = sorted(ends, key=partial(along, normal * 1j))
                room = [min(abs(view.paper(spot.point) - end) for end in (line[0], line[-1])) for spot in spots]
                makers = [make for make, gap in zip(makers, room, strict=True) if gap >= min(HEIGHT, max(room))]
            makers = [] if short else makers
            for outward in (normal * 1j, normal * -1j):
                edge, cost = max(ends, key=partial(along, outward)), 3 * HEIGHT
                makers.append(partial(routes.extended, edge, outward, normal, view.depth(spots[0].point), cost=cost))
        return Sight(rank, [view.paper(spot.point) for spot in spots], makers)
