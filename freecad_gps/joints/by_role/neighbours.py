"""What lies beside a feature, and goes with its role: its shoulders, its keyways, its grooves."""

from collections.abc import Iterable
from functools import cached_property

from ...check.named_features import FeatureKind as K
from ...check.named_features import WholeFeature, all_features, surfaces_of
from ...check.named_features.surfaces import Faces
from ...check.part import ResolvedPart
from ...satt.vectors import dot


class Neighbours:
    def __init__(self, part: ResolvedPart) -> None:
        self.part, self.surfaces = part, surfaces_of(part)

    @cached_property
    def at(self) -> dict[str, WholeFeature]:
        return {name: feature for feature in all_features(self.part) for name in feature.all_faces}

    @cached_property
    def _by_seat(self) -> dict[str, list[WholeFeature]]:
        found: dict[str, list[WholeFeature]] = {}
        for feature in (feature for feature in all_features(self.part) if feature.seat):
            found.setdefault(feature.seat[0], []).append(feature)
        return found

    def on_seat(self, faces: Iterable[str], kind: K) -> list[WholeFeature]:
        """A cylinder's keyways, shoulders or end faces."""
        return [feature for name in faces for feature in self._by_seat.get(name, ()) if feature.kind is kind]

    def abutments(self, seat: Faces) -> list[Faces]:
        """The planes that a cylinder stands on, whatever their outline."""
        own, axis = self.surfaces, self.surfaces.face(seat)
        planes = (s for s in own.around(own.of[seat[0]]) if own.is_plane(s) and self.at[s[0]].kind is K.FLAT_FACE)
        square = (s for s in planes if own.scale.parallel(own.face(s).direction, axis.direction))
        flats = [s for s in square if own.heights(seat, own.face(s))[0] > -own.slack]
        return [shoulder.faces for shoulder in self.on_seat(seat, K.SHOULDER)] or flats

    def length(self, seat: Faces) -> float:
        return self.surfaces.length(seat, self.surfaces.face(seat).direction)

    def beside_groove(self, groove: WholeFeature) -> list[Faces]:
        """The cylinders that it is cut in."""
        own, floor = self.surfaces, self.surfaces.face(groove.floor)
        near = (s for name in groove.faces for s in own.around(own.of[name]) if s != groove.floor)
        return list(dict.fromkeys(s for s in near if own.goes_round(s) and own.coaxial(own.face(s), floor)))

    def is_land(self, seat: Faces) -> bool:
        """Whether it is only the collar behind a ring's groove, with the seat itself on the groove's other side."""
        grooves = (self.at[s[0]] for s in self.surfaces.around(self.surfaces.of[seat[0]]))
        others = (s for groove in grooves if groove.kind is K.GROOVE for s in self.beside_groove(groove))
        radius = self.surfaces.face(seat).radius or 0.0
        like = [s for s in others if s[0] not in seat and abs((self.surfaces.face(s).radius or 0.0) - radius) < 1e-3]

        def worth(faces: Faces) -> tuple[bool, float]:
            return bool(self.on_seat(faces, K.SHOULDER)), self.length(faces)

        return not self.on_seat(seat, K.KEYWAY) and any(worth(other) > worth(seat) for other in like)

    def is_slit(self, bore: Faces) -> bool:
        own, axis = self.surfaces, self.surfaces.face(bore).direction
        slots = (self.at[s[0]] for s in own.beside(own.of[bore[0]]))
        slits = (slot for slot in slots if slot.kind is K.SLOT and not (slot.ends or slot.floor))
        return any(own.scale.square(own.face(slit.faces).direction, axis) for slit in slits)

    def is_outermost(self, plane: Faces) -> bool:
        """Whether the part can lie on it."""
        face = self.surfaces.face(plane)
        level = dot(face.point, face.direction) + self.surfaces.slack
        return all(self.surfaces.span(other, face.direction)[1] <= level for other in self.surfaces.all)
