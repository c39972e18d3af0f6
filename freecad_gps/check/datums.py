"""Datums, and datum systems taken in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..i18n import tr
from ..satt.elements import Element, Line, Plane, Point, incident, parallel
from ..satt.invariance import Invariance, situation
from ..satt.motions import Motion, free_motions, locked_motions
from ..satt.scale import Scale
from ..satt.space import ForceSpace
from .features import Feature, Kind
from .findings import Code, Unusable

# How many motions point targets lock by custom, as primary, secondary and tertiary datum.
_THREE_TWO_ONE = (3, 2, 1)


@dataclass(frozen=True, eq=False)
class ResolvedDatum:
    """A single or common datum."""

    label: str
    feature: Feature  # its whole faces
    space: ForceSpace  # of its targets, if it has some
    has_targets: bool = False
    reach: ForceSpace | None = None  # what its modifiers let it lock at most

    @classmethod
    def common(cls, parts: Sequence[ResolvedDatum], scale: Scale) -> ResolvedDatum:
        if len(parts) == 1:
            return parts[0]
        members = tuple(member for part in parts for member in part.feature.members)
        return cls(
            "-".join(part.label for part in parts),
            Feature(members, all(part.feature.derived for part in parts), scale),
            ForceSpace.union([part.space for part in parts], scale),
            any(part.has_targets for part in parts),
        )

    def narrowed(self, modifiers: frozenset[str]) -> ResolvedDatum:
        """The datum with only some of its situation features ([PL], [SL], [PT]), or only their directions (><)."""
        found, scale = self.feature.situation, self.feature.scale
        spaces = []
        for name, element in (
            ("PL", found and found.plane),
            ("SL", found and found.line),
            ("PT", found and found.point),
        ):
            if name in modifiers and element is None:
                message = tr("Datum {datum} has no situation feature [{name}].", datum=self.label, name=name)
                raise Unusable(Code.MODIFIER_UNSUITABLE, message)
            spaces += [ForceSpace.of_element(element, scale)] if name in modifiers and element else []
        space = ForceSpace.union(spaces, scale) if spaces else self.space
        space = space.couples() if "><" in modifiers else space
        return replace(self, space=space, reach=space)

    @cached_property
    def centre(self) -> Element | None:
        """The axis, centre or median plane that the datum gives, if it gives one."""
        found = (
            situation(self.reach, [m.element for m in self.feature.members]) if self.reach else self.feature.situation
        )
        if found is None:
            return None
        if found.invariance is Invariance.PLANAR:
            return found.plane if self.feature.kinds == {Kind.MEDIAN} else None
        return found.point if found.invariance is Invariance.SPHERICAL else found.axis

    @cached_property
    def middle(self) -> Line | None:
        """The line in the middle of a pattern of parallel axes."""
        found = self.feature.situation
        return (
            found.line
            if found and found.invariance is Invariance.PRISMATIC and self.feature.kinds == {Kind.AXIS}
            else None
        )

    @cached_property
    def directions(self) -> tuple[Line | Plane, ...]:
        """The elements that a feature can be parallel or square to."""
        found, scale = self.feature.situation, self.feature.scale
        if found is None or found.invariance is Invariance.COMPLEX:
            return ()
        elements = [member.element for member in self.feature.members]
        planes = [element for element in elements if isinstance(element, Plane)]
        if not planes and found.plane and self.middle and all(incident(e, found.plane, scale) for e in elements):
            planes = [found.plane]  # that of a row of holes
        one_plane = planes[:1] if all(parallel(planes[0], plane, scale) for plane in planes) else []
        return (*one_plane, *([found.line] if found.line else []))


class DatumSystem:
    """Datums in order. A system is its last datum on top of the system before it."""

    def __init__(self, scale: Scale, before: DatumSystem | None = None, last: ResolvedDatum | None = None) -> None:
        self.scale = scale
        self.before = before or self
        self.space: ForceSpace = before.space | last.space if before and last else ForceSpace.empty(scale)
        self.datums: tuple[ResolvedDatum, ...] = (*before.datums, last) if before and last else ()
        self.steps: tuple[DatumSystem, ...] = (*before.steps, self) if before else ()
        self._longer: dict[ResolvedDatum, DatumSystem] = {}

    def then(self, *datums: ResolvedDatum) -> DatumSystem:
        system = self
        for datum in datums:
            if datum not in system._longer:
                system._longer[datum] = DatumSystem(self.scale, system, datum)
            system = system._longer[datum]
        return system

    @property
    def last(self) -> ResolvedDatum:
        return self.datums[-1]

    @property
    def label(self) -> str:
        return "|".join(datum.label for datum in self.datums)

    @property
    def gain(self) -> int:
        """How many motions the last datum locks."""
        return self.space.dimension - self.before.space.dimension

    @cached_property
    def acting(self) -> tuple[DatumSystem, ...]:
        """The steps whose datums lock something."""
        return tuple(step for step in self.steps if step.gain > 0)

    def without(self, step: DatumSystem) -> DatumSystem:
        """The system of the other acting datums."""
        return self.steps[0].before.then(*(other.last for other in self.acting if other is not step))

    @cached_property
    def needed_gain(self) -> int:
        """How many motions the last datum's targets must lock to stand for their faces here."""
        feature = self.last.feature
        whole = (self.before.space | (self.last.reach or feature.space)).dimension - self.before.space.dimension
        if feature.space.dimension <= 4 or self.last.centre:
            return whole
        # On a casting or a sheet, all three datums may share faces that would lock everything alone.
        return min(whole, _THREE_TWO_ONE[min(len(self.before.acting), 2)])

    def sets(self, element: Element | None) -> bool:
        """Whether the place of an element of the last datum is still wholly open at its step."""
        return element is not None and not ForceSpace.of_element(element, self.scale).control(self.before.space).located

    @cached_property
    def axes(self) -> tuple[Line, ...]:
        """The axis that the datums give: one by itself, or together, as a plane and a centre do.

        A bore that only clocks the part about an earlier one gives none.
        """
        own = [s.last.centre for s in self.acting if isinstance(s.last.centre, Line) and s.sets(s.last.centre)]
        joint = [situation(step.space) for step in self.acting[1:] if step.space.dimension == 5 and not own]
        return (*own, *(found.axis for found in joint if found and found.axis))

    @cached_property
    def places(self) -> tuple[Line | Point, ...]:
        """The axes and centres of the datums' members, if all those axes are parallel."""
        elements = [m.element for step in self.acting for m in step.last.feature.members]
        places = [element for element in elements if not isinstance(element, Plane)]
        lines = [element for element in places if isinstance(element, Line)]
        return tuple(places) if all(parallel(lines[0], line, self.scale) for line in lines) else ()

    @cached_property
    def locked(self) -> tuple[Motion, ...]:
        """The motions that the last datum locks."""
        return locked_motions(self.before.space, self.space)

    @cached_property
    def free(self) -> tuple[Motion, ...]:
        return free_motions(self.space)
