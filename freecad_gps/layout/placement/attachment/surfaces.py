"""Leaders to a surface seen face-on or edge-on, and to a target or restricted feature on it."""

from functools import partial
from itertools import islice

from ....check.features import Member
from ....model.chamfer import is_chamfer
from ....model.faces import Face, Surface
from ....model.geometry import Spot
from ....satt.vectors import Z, across, add, cross, dot, mul, norm, perpendicular_basis, sub, unit
from ...symbols.strokes import HEIGHT, along
from .. import routes
from ..callout_groups import CalloutGroup
from ..marks import chain_ends
from .visible_points import BESIDE, CLEAR, DIAGONALS, EDGE_ON, HIDDEN, UNUSUAL, Attachment, VisiblePoints


class SurfaceAttachments(VisiblePoints):
    """Finds where leaders attach to surfaces, datum targets and restricted features."""

    def _patch(self, group: CalloutGroup) -> Attachment | None:
        """A target or a restricted feature, which is best seen face-on."""
        spot, limit = (self._hook(group, [group.face]) or self.geometry.inside(group.face))[0], group.scope.restriction
        spot = spot._replace(point=group.anchor or spot.point)  # also where the face has shrunk away from it
        kind = group.target[1].kind if group.target else limit.kind if limit else ""
        facing = dot(spot.normal, self.view.normal)
        if facing < -EDGE_ON or (
            limit and limit.kind == "line" and norm(cross(limit.direction or Z, self.view.normal)) < 0.5
        ):
            return None
        if not (self._is_drawn(group, CLEAR, spot) if facing < EDGE_ON else self._is_visible(spot)):
            return None
        rank = CLEAR if facing > 0.7 else 2 * UNUSUAL
        hatched = kind in ("area", "rectangle") or (group.target and kind == "circle")
        end = "dot" if hatched else "cross" if kind == "point" else "arrow"
        radius = 0.0  # of a circle that lies about the spot, and that the leader must end on
        if limit and kind == "circle" and norm(sub(spot.point, limit.point)) < (limit.radius or 0) / 2:
            radius = limit.radius or 0.0
        elif group.target and kind == "ring" and not group.feature.members[0].face.has_axis:
            radius = group.target[1].size[0] / 2
        if radius:
            view = self.view
            ways = [(across(add(mul(view.right, d.real), view.up, d.imag), spot.normal), d) for d in DIAGONALS]
            tips = [(add(spot.point, unit(way), radius), d) for way, d in ways if norm(way) > 0.1]
            tips = [(tip, d) for tip, d in tips if self._is_visible(Spot(tip, spot.normal))]
        else:
            tips = [(spot.point, direction) for direction in DIAGONALS]
        makers = [self._spoke(Spot(tip, spot.normal), d, 0, end) for tip, d in tips]
        return Attachment(rank, [self.view.paper(spot.point)], makers) if makers else None

    def _shows_both_ends(self, group: CalloutGroup) -> bool:
        """Of the faces between two letters, each of which has an arrow."""

        def shows(name: str, tip: complex) -> bool:
            within = self.geometry.inside(name)[0].point
            ends = (spot.point for spot in self._rim([name]) if abs(self.view.paper(spot.point) - tip) < 0.01)
            beside = (self._spot_at([name], add(end, unit(sub(within, end)), BESIDE)) for end in ends if end != within)
            return bool(self._drawn(group, list(filter(None, beside)), 1)[0])

        ends = chain_ends(group, self.geometry, self.view)
        return all(any(shows(name, tip) for name in group.feature.faces) for tip, _ in ends)

    def _face_on(self, group: CalloutGroup, member: Member) -> Attachment | None:
        """A dot within the face's outline."""
        spots = [spot for spot in self._spots(group, member.faces, 49) if dot(spot.normal, self.view.normal) > 0.3]
        if not self.pinned and len(spots) > 1 and self._hook(group, member.faces):  # the hook may be close to an edge
            spots = spots[1:]
        # A line of sight that is lifted off its face may pass a thread's crest. One towards the viewer cannot.
        straight = (spot for spot in spots if self._is_visible(spot._replace(normal=self.view.normal)))
        seen = list(islice(filter(self._is_visible, straight), 12))
        spots = list(islice(filter(self._has_room, seen), 4)) or seen[:4]
        if not spots:
            return None
        makers = [self._spoke(s, d, HEIGHT * n, "dot") for n, s in enumerate(spots) for d in DIAGONALS]
        return Attachment(UNUSUAL + 1, [self.view.paper(spot.point) for spot in spots], makers)

    def _has_room(self, spot: Spot) -> bool:
        """Whether a dot there is clear of what hides the rest of its face."""
        reach = 0.3 * HEIGHT / self.view.scale
        around = (add(spot.point, way, sense * reach) for way in perpendicular_basis(spot.normal) for sense in (1, -1))
        return all(self._is_visible(Spot(point, spot.normal)) for point in around)

    def _behind(self, group: CalloutGroup, member: Member) -> Attachment | None:
        """An open dot on a dashed leader, which means the face at the very back."""
        spots = [] if group.span else self._spots(group, member.faces, 49)
        if not self.pinned:
            back = mul(self.view.normal, -1)
            turned = (spot for spot in spots if dot(spot.normal, back) > 0.3 and self._is_in_view(spot))
            spots = list(islice((spot for spot in turned if self._shows(spot._replace(normal=back), back, None)), 1))
        makers = [self._spoke(spot, DIAGONALS[0], 0, "ring") for spot in spots]
        return Attachment(2 * HIDDEN, [self.view.paper(spot.point) for spot in spots], makers) if spots else None

    def _edge_on(self, group: CalloutGroup, member: Member) -> Attachment | None:
        """An arrow square to the line that a plane or a prism is seen as, or to a plane's extension."""
        face, view = member.face, self.view
        flat = face.type is Surface.PLANE and self._is_edge_on(face.direction)
        if not flat and not (face.type is Surface.PRISM and norm(cross(face.direction, view.normal)) < EDGE_ON):
            return None
        spots, rank = self._drawn_edge_on(group, member.faces, 24)
        distinct: dict[tuple[int, int], Spot] = {}
        for spot in spots:
            seen = view.flat(spot.point) * view.scale / HEIGHT
            distinct.setdefault((round(seen.real), round(seen.imag)), spot)
        own = self._unmistakable(group, list(distinct.values()))[:8]
        if not own:
            return None
        makers = [self._spoke(spot, view.flat(spot.normal), 0.5 * n) for n, spot in enumerate(own)]
        if flat:
            normal = view.flat(face.direction)
            ends = [view.paper(own[0].point)] if self.pinned else self._line(group, member.faces, spots, rank)
            if not self.pinned:
                # An arrow near a corner could mean either face, and a very short line is better carried on.
                line = sorted(ends, key=partial(along, normal * 1j))
                room = [min(abs(view.paper(spot.point) - end) for end in (line[0], line[-1])) for spot in own]
                makers = [make for make, gap in zip(makers, room, strict=True) if gap >= min(HEIGHT, max(room))]
                chamfer = group.complete and group.size and is_chamfer(group.size.text)  # its value tells which line
                makers = makers if abs(line[-1] - line[0]) >= (0.3 if chamfer else 1.5) * HEIGHT or view.window else []
            for outward in (normal * 1j, normal * -1j):
                edge, cost = max(ends, key=partial(along, outward)), 3 * HEIGHT
                if self.pinned and self._leads_to_its_like(member, own[0], outward):
                    continue
                beyond = [self._on_line(own[0], edge + outward * step * HEIGHT) for step in (0, 1, 3, 9)]
                if len(self._unmistakable(group, beyond)) == len(beyond) or not makers:
                    makers.append(partial(routes.extended, edge, outward, normal, view.depth(own[0].point), cost=cost))
        return Attachment(rank, [view.paper(spot.point) for spot in own], makers)

    def _leads_to_its_like(self, member: Member, spot: Spot, way: complex) -> bool:
        """Whether a line from a plane would run on to another in line with it, which its arrow would seem to mean."""
        others = (name for name in self.geometry.faces_on(Face(Surface.PLANE, *spot)) if name not in member.faces)
        start = self.view.paper(spot.point)
        return any(along(self.view.paper(edge.point) - start, way) > 0 for edge in self._rim(list(others)))

    def _on_line(self, spot: Spot, point: complex) -> Spot:
        return Spot(self.view.lifted(point, self.view.depth(spot.point)), spot.normal)
