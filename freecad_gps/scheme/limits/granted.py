"""What a reader takes for granted on a drawing, with the limits that the general tolerance gives it.

No dimension says that two faces are in one line, that a hole is on a centre line or that a bolt circle is evenly
divided. Inspection and stack-ups both hold a part to these.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from ...check.features import Kind
from ...check.frames import FrameResult
from ...check.general import grades_in
from ...check.sizes.general import linear_deviation
from ...check.sizes.judging import SizeResult, judge_size
from ...check.whole_part.graph import Sets
from ...model.callouts import GENERAL, Size
from ...model.faces import Surface
from ...model.notation import write_number
from ...satt.vectors import Vec, cross, dot, norm, perpendicular_basis, unit
from ...standards.characteristics import Family
from .lines import Direction, Holds
from .located import FrameLocations
from .singles import Faces, Single, Swing
from .spans import Span, by_direction, spans_of
from .surfaces import Surfaces


@dataclass
class Granted:
    sizes: list[SizeResult] = field(default_factory=list)  # of arcs, and between faces in line with dimensioned ones
    spans: list[Span] = field(default_factory=list)
    swings: list[Swing] = field(default_factory=list)
    rest: list[Span] = field(default_factory=list)  # to faces that follow from the others in some further way


class _Reader:
    def __init__(self, surfaces: Surfaces) -> None:
        self.part, self.all, self.found = surfaces.part, surfaces, Granted()

    def add_size(self, faces: Faces, prefix: str, nominal: float, deviation: float | None) -> None:
        if deviation:
            text = f"{prefix}{write_number(nominal, 4)} ±{write_number(deviation)}"
            self.found.sizes.append(judge_size(self.part, Size(id=GENERAL, faces=faces, text=text)))

    def add_arcs(self, results: Sequence[SizeResult]) -> None:
        """Such as the ends of a slot, which its width gives."""
        part, axes = self.part, set(self.all.axes)
        sized = (
            each for each in results if each.value and each.value.prefix and not (each.distance or each.value.auxiliary)
        )
        taken = part.surface_names(name for each in sized for name in each.callout.faces)
        for name, face in self.all.face.items():
            faces = self.all.faces_of[name]
            if face.type in (Surface.CYLINDER, Surface.SPHERE) and face.radius and name not in taken:
                profiles = (frame.characteristic.family is Family.PROFILE for _, frame in part.frames_at(faces))
                prefix = "SØ" if face.type is Surface.SPHERE else "Ø" if name in axes else "R"
                size = face.radius * (1 if prefix == "R" else 2)
                if not (part.thread_on(faces) or any(profiles)):
                    self.add_size(faces, prefix, size, linear_deviation(part.model, size, prefix == "R"))

    def add_rest(self, holds: Holds, read: Sequence[Direction], results: Sequence[SizeResult]) -> None:
        """Such as the mirror image of a slope. An axis counts only in the part's main directions."""
        part, directions, main = self.part, list(read), list[Vec]()
        placed = set(self.all.on([name for each in results if each.chamfer for name in each.callout.faces]))
        for found in (each.distance for each in results if each.distance and each.distance.direction):
            edges = (name for end in found.ends.members if end.kind is Kind.LINE for name in self.all.on(end.faces))
            placed.update(name for name in edges if not part.scale.square(self.all.face[name].direction, found.way))
        placed |= holds.on_circles | {name for name in self.all.planes if holds.located.fully(name)}
        for way in (self.all.face[name].direction for name in self.all.planes if name not in placed):
            if not any(part.scale.parallel(way, each.way) for each in directions):
                directions.append(Direction(holds, way))
        for each in directions:
            main += [each.way] * all(part.scale.square(each.way, way) for way in main)
            others = () if each.way in main else self.all.axes
            self.found.rest += (span for span in each.left_over({*placed, *others}) if span.deviation)

    def add_circles(self, circles: Sequence[Sequence[tuple[Faces, Faces]]], stated: Sequence[Swing]) -> None:
        """Each circle has the hub and the hole of each of its holes. They keep their angles to each other."""
        turned = Sets(["", *self.all.faces_of])  # every plane is the first
        turned.join(["", *self.all.planes])
        for each in stated:
            turned.join(self.all.on(each.guide + each.hole))
        before: dict[Faces, Faces] = {}  # a hole of an earlier circle, by its hub
        for circle in circles:
            hub, holes = circle[0][0], [hole for _, hole in circle]
            axis, arm = self.all.faces[hub[0]].direction, Swing(hub, (), ()).arm
            u, v = perpendicular_basis(axis)
            holes.sort(key=lambda hole: math.atan2(dot(arm(self.part, hole), v), dot(arm(self.part, hole), u)))
            sides = (n for n in self.all.planes if self.part.scale.square(self.all.face[n].direction, axis))
            side = max(sides, key=self.all.extent, default="")
            swings = [Swing(hub, a, b) for a, b in pairwise([*holes, holes[0]]) if a != b]
            even = len({turned.find(self.all.of(hole[0])) for hole in holes}) == len(holes)
            swings = (
                swings
                if even
                else [own for own in swings if len({*map(turned.find, self.all.on(own.guide + own.hole))}) > 1]
            )
            self.found.swings += swings
            turned.join(self.all.of(hole[0]) for hole in holes)
            if guide := self.all.faces_of[side] if side else before.get(hub):
                way = self.all.face[side].direction if side else unit(arm(self.part, guide))
                first = max(
                    holes, key=lambda hole: round(abs(dot(arm(self.part, hole), way) / norm(arm(self.part, hole))), 4)
                )
                if turned.find(self.all.of(guide[0])) != turned.find(self.all.of(first[0])):
                    self.found.swings.append(Swing(hub, guide, first))
                    turned.join(self.all.on(guide + first))
            before.setdefault(hub, holes[0])


def _across_the_axis(surfaces: Surfaces, ways: Sequence[Vec]) -> list[Vec]:
    """The directions across the largest round in which no length runs, as on a shaft."""
    if not surfaces.axes:
        return []
    axis = max((surfaces.face[name] for name in surfaces.axes), key=lambda face: face.radius or 0.0).direction
    known = [way for way in ways if surfaces.part.scale.square(way, axis)]
    return [] if known[1:] else [unit(cross(axis, known[0]))] if known else list(perpendicular_basis(axis))


def granted(
    surfaces: Surfaces,
    frames: Sequence[FrameResult],
    own: Sequence[SizeResult],
    added: Sequence[tuple[Single, SizeResult]],
    general: str,
) -> Granted:
    """`frames` and `own` are the designer's, with hole callouts as plain sizes; `added` is the scheme's."""
    reader, part = _Reader(surfaces), surfaces.part
    results = [*own, *(result for _, result in added)]
    reader.add_arcs(results)
    circles: dict[str, list[tuple[Faces, Faces]]] = {}
    for single, result in added:
        if single.on_circle and result.distance:
            hub, hole = result.distance.ends.members
            circles.setdefault(single.size.id, []).append((hub.faces, hole.faces))
    swings = [single.swing for single, _ in added if single.swing]
    reader.add_circles(list(circles.values()), swings)
    reader.found.swings += [single.swing for single, result in added if single.swing and not result.limits]
    running = [
        surfaces.on([*each.callout.faces, *(name for datum in each.system.datums for name in datum.feature.faces)])
        for each in frames
        if each.frame and each.system and each.frame.characteristic.family is Family.RUNOUT
    ]
    holes = [*(hole for circle in circles.values() for _, hole in circle), *(swing.hole for swing in swings)]
    around = set(surfaces.on([name for hole in holes for name in hole]))
    holds = Holds(surfaces, FrameLocations(part, frames), running, grades_in(general)[1], around)
    holds.held.update(dict.fromkeys(around, 2))
    read = list[Direction]()
    along = sorted(by_direction(part, [s for each in results for s in spans_of(part, each)]), key=len, reverse=True)
    ways = [spans[0].way for spans in along]
    ways += () if holds.forms else _across_the_axis(surfaces, ways)  # or else the general run-out holds there
    for way, spans in zip_longest(ways, along):
        read.append(direction := Direction(holds, way, spans or ()))
        direction.read()
        reader.found.spans += direction.ties
        for faces, length, deviation in direction.twins:
            reader.add_size(faces, "", length, deviation)
    reader.add_rest(holds, read, results)
    return reader.found
