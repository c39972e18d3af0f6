"""Gathers drilled holes into patterns, each hole with its counterbores."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...i18n import tr
from ...satt.vectors import upright
from ..holes.recognition import Hole
from ..likeness import run_likeness
from ..part import ResolvedPart
from .single import shown
from .surfaces import Faces, Surfaces, joined
from .whole import FeatureKind, WholeFeature

_DRILLED = 14.0  # millimetres; a larger hole that stands alone is bored, and each of its steps is a feature
_BOLTED = 42.0  # likewise for one of three or more
_HEAD = 1.4  # diameters; a narrower step seats no screw


def patterns(part: ResolvedPart, surfaces: Surfaces) -> Iterator[list[Hole]]:
    """Like holes that are drilled from one side, or round one cylinder. Those with different callouts are not alike."""
    texts = {name: size.text for size in part.model.sizes if not size.ends for name in size.faces}
    found: dict[object, list[Hole]] = {}
    for hole in part.holes.all:
        way = hole.entry.direction if hole.entry.heads or not hole.through else upright(hole.entry.direction)
        mouths = [surfaces.of[name] for name in hole.entry.faces]
        curved = next((mouth for mouth in mouths if surfaces.goes_round(mouth)), None)
        radial = curved and surfaces.scale.square(surfaces.face(curved).direction, way)
        place = curved if radial else tuple(round(x, 3) + 0.0 for x in way)
        stated = next((texts[name] for name in hole.faces if name in texts), ""), part.thread_on(hole.bore.faces)
        found.setdefault((run_likeness(hole), place, stated), []).append(hole)
    for holes in found.values():
        hole = holes[0]
        small = hole.bore.diameter <= (_BOLTED if holes[2:] else _DRILLED) + surfaces.slack
        steps = (step.diameter / hole.bore.diameter for end in hole.ends for step in end.steps[:-1])
        if hole.flanks or (small and (holes[2:] or all(ratio >= _HEAD for ratio in steps))):
            yield holes


def hole_feature(part: ResolvedPart, surfaces: Surfaces, holes: Sequence[Hole]) -> WholeFeature:
    bore, count = holes[0].bore, len(holes)
    thread = part.thread_on(bore.faces)
    size = str(replace(thread, tolerance_class="")) if thread else "Ø" + shown(surfaces, bore.diameter)
    name = tr("{count}× {size} holes", count=count, size=size) if count > 1 else tr("{size} hole", size=size)
    kind = FeatureKind.HOLE_PATTERN if count > 1 else FeatureKind.HOLE
    faces, all_faces = joined(hole.bore.faces for hole in holes), joined(_own_faces(surfaces, hole) for hole in holes)
    return WholeFeature(kind, faces, True, name, bore.diameter, True, count, all_faces=all_faces)


def _own_faces(surfaces: Surfaces, hole: Hole) -> Faces:
    """A floor that reaches beyond the hole, as a pocket's does from a relief in its corner, is a feature itself."""
    flats = {name for name in hole.faces if surfaces.is_plane((name,))}
    if not flats:
        return hole.faces
    axis = surfaces.face(hole.bore.faces)
    widest = max(surfaces.radii((name,), axis)[1] for name in hole.faces if name not in flats) + surfaces.slack
    return tuple(
        name for name in hole.faces if name not in flats or surfaces.radii(surfaces.of[name], axis)[1] <= widest
    )


def among(some: WholeFeature, pattern: WholeFeature) -> str:
    return tr("{holes} ({count} of {all})", holes=some.name, count=some.count, all=pattern.count)


def counterbores(surfaces: Surfaces, holes: Sequence[Hole]) -> Iterator[WholeFeature]:
    """Each step of a pattern's holes, as a feature of its own."""
    for steps in zip(*([step for end in hole.ends for step in end.steps[:-1]] for hole in holes), strict=False):
        faces, size, count = joined(step.faces for step in steps), shown(surfaces, steps[0].diameter), len(steps)
        if count > 1:
            kind, name = FeatureKind.HOLE_PATTERN, tr("{count}× Ø{size} counterbores", count=count, size=size)
        else:
            kind, name = FeatureKind.BORE, tr("Ø{size} counterbore", size=size)
        yield WholeFeature(kind, faces, True, name, steps[0].diameter, True, count, all_faces=faces)
