"""How a feature lies to a datum system."""

from collections.abc import Callable
from functools import cached_property

from ..satt.elements import Element, Line, Plane, Point, coincide, crossing, incident, mirrored, parallel, square
from ..satt.invariance import Invariance
from ..satt.scale import Scale
from ..satt.space import Control, ForceSpace
from ..satt.vectors import cross, norm, sub, unit
from .datums import DatumSystem, ResolvedDatum
from .features import Feature, Kind, Member

Angle = Callable[[Line | Plane, Line | Plane, Scale], bool]

# The members that have one direction of their own.
DIRECTED = frozenset({Kind.PLANE, Kind.MEDIAN, Kind.AXIS, Kind.CYLINDER, Kind.PRISM, Kind.LINE, Kind.FLAT_CIRCLE})


class Relation:
    def __init__(self, feature: Feature, system: DatumSystem, controls: dict[DatumSystem, Control]) -> None:
        """`controls` is a cache that all the relations of one feature share."""
        self.feature = feature
        self.system = system
        self.scale = feature.scale
        self._controls = controls

    def control_by(self, system: DatumSystem) -> Control:
        if system not in self._controls:
            self._controls[system] = self.feature.space.control(system.space)
        return self._controls[system]

    @property
    def control(self) -> Control:
        return self.control_by(self.system)

    @cached_property
    def least(self) -> Control:
        """What the datums control of the member that they control least."""
        if not self.feature.is_group:
            return self.control
        controls = [member.space.control(self.system.space) for member in self.feature.members]
        return Control(min(c.located for c in controls), min(c.oriented for c in controls))

    @cached_property
    def parallel(self) -> bool:
        return self._at_angle(parallel)

    @cached_property
    def perpendicular(self) -> bool:
        return self._at_angle(square)

    def _at_angle(self, angle: Angle) -> bool:
        """Whether the first datum to orient the feature, or one after only square ones, has this angle."""
        if not self.feature.kinds <= DIRECTED:
            return False
        for step in self.system.acting:
            if self.control_by(step).oriented <= self.control_by(step.before).oriented:
                continue
            references = self._references(step)
            if any(self._all_at(reference, angle) for reference in references):
                return True
            if not all(self._all_at(r, parallel) or self._all_at(r, square) for r in references):
                return False
        return False

    def _all_at(self, reference: Line | Plane, angle: Angle) -> bool:
        elements = (member.element for member in self.feature.members)
        return all(not isinstance(e, Point) and angle(e, reference, self.scale) for e in elements)

    def _references(self, step: DatumSystem) -> tuple[Line | Plane, ...]:
        """What the step's datum orients by. A hole that clocks gives the plane of the two axes."""
        own = step.last.directions
        turned = [element.direction for earlier in step.before.acting for element in earlier.last.directions]
        if fresh := tuple(e for e in own if not any(self.scale.parallel(e.direction, d) for d in turned)):
            return fresh
        lines = [place for place in step.places if isinstance(place, Line)]
        if lines:
            sides = [cross(lines[0].direction, sub(place.point, lines[0].point)) for place in step.places]
            normals = [unit(side) for side in sides if norm(side) > self.scale.length]
            if normals and all(self.scale.parallel(normals[0], normal) for normal in normals):
                return (Plane(lines[0].point, normals[0]),)
        return ()

    @cached_property
    def coaxial(self) -> bool:
        """Whether the axes or centres lie on a datum axis or centre."""
        if not self.feature.kinds <= {Kind.AXIS, Kind.CENTRE} or self.control.located < 2:
            return False
        offered = ((step, place) for step in self.system.acting for place in (step.last.centre, step.last.middle))
        places: list[Element] = [*self.system.axes]
        places += [place for step, place in offered if place and not isinstance(place, Plane) and step.sets(place)]
        return any(
            all(incident(member.element, place, self.scale) for member in self.feature.members) for place in places
        )

    @cached_property
    def symmetric(self) -> bool:
        if not self.feature.derived or self.control.located < 1:
            return False
        return any(
            all(self._centred_on(member, step.last) for member in self.feature.members)
            for step in self.system.acting
            if self.control_by(step).located > self.control_by(step.before).located
        )

    def _centred_on(self, member: Member, datum: ResolvedDatum) -> bool:
        if datum.centre:
            return self._centred(member, datum.centre)
        parts, found = datum.feature.members, datum.feature.situation
        if datum.feature.derived and all(self._centred(member, part.element) for part in parts):
            return True
        if found is None or found.invariance is Invariance.PLANAR:
            return False
        if not isinstance(member.element, Plane):
            return bool(datum.middle) and any(
                isinstance(e, Plane) and self._centred(member, e) for e in datum.directions
            )
        # A pattern or a wedge is centred on each plane that mirrors it into itself.
        images = [(part, mirrored(part.element, member.element)) for part in parts]
        return all(
            any(
                abs((p.size or 0) - (part.size or 0)) <= self.scale.length and coincide(image, p.element, self.scale)
                for p in parts
            )
            for part, image in images
        )

    def _centred(self, member: Member, datum: Element) -> bool:
        if isinstance(member.element, Plane) or isinstance(datum, Plane):
            return incident(member.element, datum, self.scale)
        if isinstance(member.element, Line) and isinstance(datum, Line):
            return crossing(member.element, datum, self.scale)
        return False

    @cached_property
    def revolves(self) -> bool:
        """Whether turning about a datum axis leaves the feature in place."""
        circles = [Point(member.element.point) for member in self.feature.members if member.kind is Kind.FLAT_CIRCLE]
        return any(
            self.feature.space <= ForceSpace.of_screw(axis, 0.0, self.scale)
            and all(incident(centre, axis, self.scale) for centre in circles)
            for axis in self.system.axes
        )
