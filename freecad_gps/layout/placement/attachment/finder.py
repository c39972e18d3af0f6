"""Finds how a feature shows in a view, and so which leaders and dimension lines mean the right thing there."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from ....check.features import Kind, Member
from ....model.faces import Surface
from ....satt.vectors import cross, norm
from ...symbols.strokes import along
from ..callout_groups import CalloutGroup
from .cones import ConeAttachments, has_section
from .distances import DistanceAttachments
from .finishes import FinishAttachments
from .holes import HoleAttachments
from .patterns import PatternAttachments
from .surfaces import SurfaceAttachments
from .visible_points import DIAGONALS, EDGE_ON, UNUSUAL, Attachment

_MEMBERS_TRIED = 8
_PLAIN = 0.6  # of the longest like arc


class AttachmentFinder(
    HoleAttachments, SurfaceAttachments, ConeAttachments, DistanceAttachments, FinishAttachments, PatternAttachments
):
    """Finds the attachments of callout groups in one view, for every kind of feature."""

    def best(self, group: CalloutGroup) -> list[Attachment]:
        """The best attachments on the members that may take the group's leader; none if the view does not suit."""
        if (view := self.view.showing(group.feature.faces)) is not self.view:
            return AttachmentFinder(self.geometry, view).best(group) if view else []
        members = group.feature.members
        if not self._keeps_the_meaning(group):
            return []
        if group.circle:
            found = [self._on_bolt_circle(group, group.circle)]
        elif group.dimension and group.dimension.turn:
            found = [self._about_axis(group.dimension.turn)]
        elif group.target or group.scope.restriction:
            found = [self._patch(group)]
        elif group.exact and group.span == "exact":
            exact = group.exact[1]
            found = [
                self._exact(group, exact) if exact.ends.is_group else self._diameter(group, members[0], exact.value)
            ]
        elif group.span and group.feature.kinds == {Kind.PLANE}:
            found = [
                self._wedge(group, members[0], members[1])
                if group.span == "angle"
                else self._walls(group, [m.faces for m in members])
            ]
        else:
            anchored = next(index for index, member in enumerate(members) if group.face in member.faces)
            free = group.counted and not self.pinned
            tried = self._spread(group) if free else [anchored]
            found = [self.member(group, index) for index in tried]
            if (group.mouths or group.complete) and group.counted and not any(found):  # they may face several ways
                found = list(islice(filter(None, (self.member(group, n) for n in range(len(members)))), 1))
        attachments = [attachment for attachment in found if attachment]
        return [attachment for attachment in attachments if attachment.rank == min(each.rank for each in attachments)]

    def _spread(self, group: CalloutGroup) -> Sequence[int]:
        """A few members to try. On a complete sheet they are the plainest arcs, or the outermost holes."""
        members = group.feature.members
        if group.complete and group.radial and len(members) > 1:
            arcs = [self._bulge(member) for member in members]
            plain = [index for index, arc in enumerate(arcs) if arc >= _PLAIN * max(arcs)]
            return plain[:: math.ceil(len(plain) / _MEMBERS_TRIED)]
        if not (group.complete and group.feature.kinds == {Kind.AXIS}) or len(members) <= _MEMBERS_TRIED:
            return range(0, len(members), math.ceil(len(members) / _MEMBERS_TRIED))
        centres = [self.view.flat(member.element.point) for member in members]
        reaches = ([round(along(centre, way), 6) for centre in centres] for way in DIAGONALS)
        return sorted({own.index(max(own)) for own in reaches})

    def _bulge(self, member: Member) -> float:
        """How far apart the normals of a fillet lie in the view. One that hardly turns is not seen as an arc."""
        ways = [self.view.flat(spot.normal) for spot in self._rim(member.faces)]
        far = max(ways, key=lambda way: abs(way - ways[0]), default=0j)
        return min(max((abs(way - far) for way in ways), default=0.0), math.sqrt(2))

    def _keeps_the_meaning(self, group: CalloutGroup) -> bool:
        normal = self.view.normal
        if group.table and norm(cross(cross(*group.table.directions), normal)) > EDGE_ON:
            return False  # its holes' labels and places are read where they are circles
        if group.bound and group.plane and not self.pinned and norm(cross(group.plane, normal)) > EDGE_ON:
            return False
        suits = all(
            norm(cross(direction, normal)) < EDGE_ON if along else self._is_edge_on(direction)
            for direction, along in group.aspects
        )
        return suits and (self.pinned or not group.scope.between or self._shows_both_ends(group))

    def seen_radius(self, group: CalloutGroup, index: int) -> float:
        """On paper, that of the outermost circle of a hole or a pin that is seen from its end; 0 if it is not seen."""
        member, view = group.feature.members[index], self.view
        rims = [(m.faces, m.radius) for m in group.mouths[index] if self._faces_us(m)] if group.mouths else []
        for faces, radius in rims if group.mouths else [(member.faces, member.face.radius or 0.0)]:
            rim = sorted(self._rim(faces), key=lambda spot: -round(view.depth(spot.point), 6))
            if any(map(self._is_visible, rim[:24:3])):
                return radius * view.scale
        return 0.0

    def further(self, group: CalloutGroup, index: int) -> Attachment | None:
        """The attachment for an extra leader to another member of a pattern. It may also run to a face at the back."""
        if (view := self.view.showing(group.feature.members[index].faces)) is not self.view:
            return AttachmentFinder(self.geometry, view).further(group, index) if view else None
        if group.edges:
            return self.member(group, index)
        return self.member(group, index) or self._behind(group, group.feature.members[index])

    def member(self, group: CalloutGroup, index: int) -> Attachment | None:
        """The best attachment on one member of the group's feature, or None if the view does not show it."""
        member = group.feature.members[index]
        if group.edges:
            return self._on_edge(group, index)
        if group.mouths:
            found = [self._at_mouth(group, member, mouth) for mouth in group.mouths[index]]
        elif member.kind is Kind.MEDIAN:
            found = [self._walls(group, member.sides)]
        elif group.radial:
            found = [(self._circle if member.face.type is Surface.CYLINDER else self._profile)(group, member)]
        elif group.diameter and member.face.type is Surface.CONE:
            found = [
                self._diameter(group, member, group.diameter)
                if has_section(member, self.geometry, group.diameter)
                else None
            ]
            if self.pinned and not any(found):  # it is to be seen and mended, even if its cone has no such section
                return self.member(replace(group, size=None), index)
        elif group.span:
            found = [self._circle(group, member) if group.span == "across" else None, self._profile(group, member)]
            # Less than half a cone or a ring has no section to dimension, so its size gets a leader.
            if not any(found) and member.face.type is not Surface.CYLINDER:
                plain = replace(group, span="")
                attachment = self._profile(plain, member) or self._face_on(plain, member)
                found = [attachment and replace(attachment, rank=attachment.rank + UNUSUAL + 2)]
        else:
            found = [self._circle(group, member) or self._profile(group, member) or self._edge_on(group, member)]
            found = [self._from_the_air(group, member, found[0])] if group.finish else found
            if not (found[0] and found[0].rank <= UNUSUAL) and (
                not group.linewise or member.face.type is Surface.FREEFORM
            ):
                found.append(self._face_on(group, member))
        attachment = min(filter(None, found), key=lambda attachment: attachment.rank, default=None)
        return replace(attachment, member=index) if attachment else None
