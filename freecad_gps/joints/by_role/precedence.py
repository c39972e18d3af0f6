"""The order in which features with roles serve as datums. It does not depend on the order in which they got them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from ...check.features import Kind
from ...check.findings import Unusable
from ...check.named_features import surfaces_of
from ...check.named_features.surfaces import Surfaces
from ...check.part import ResolvedPart
from ...errors import InputError
from ...model.frame_text import parse_frame
from ...model.roles import Role
from ...satt.elements import coincide
from ...satt.vectors import AXES, dot
from .duties import Duty, Standing

Cell = tuple[str, ...]  # the names of a single or a common datum

_LOCATING = (Standing.SPIGOT, Standing.DOWELS, Standing.BEARING, Standing.FIT, Standing.DOWEL)


def _extent(own: Surfaces, duty: Duty) -> float:
    """The diagonal of the box round its faces."""
    return round(math.hypot(*(own.length(duty.faces, axis) for axis in AXES)), 3)


def _lines(part: ResolvedPart, duties: Sequence[Duty]) -> Iterator[tuple[Duty, ...]]:
    """Each duty by itself, but the two outermost bearing seats on one axis together."""
    lines: list[list[Duty]] = []
    for duty in duties:
        own = duty.feature.members[0]
        if duty.standing is not Standing.BEARING or duty.feature.is_group:
            yield (duty,)
            continue
        like = (line for line in lines if line[0].feature.members[0].internal == own.internal)
        if line := next((x for x in like if coincide(x[0].feature.members[0].element, own.element, part.scale)), None):
            line.append(duty)
        else:
            lines.append([duty])
    for line in lines:
        assert part.model.outline
        axis = line[0].feature.members[0].face.direction
        levels = {duty: dot(part.model.outline(duty.faces[0])[0], axis) for duty in line}
        outer = {min(line, key=levels.__getitem__), max(line, key=levels.__getitem__)}
        yield tuple(duty for duty in line if duty in outer)
        yield from ((duty,) for duty in line if duty not in outer)


def _is_shaft(line: Sequence[Duty]) -> bool:
    return len(line) == 2 and not line[0].feature.members[0].internal


def in_order(part: ResolvedPart, duties: Sequence[Duty]) -> list[tuple[Duty, ...]]:
    """A shaft's two bearing seats lead, or else the mounting face that is bolted, or the largest.

    What locates the part on that face follows, then the other mounting faces and the bolts, and then the rest.
    """
    surfaces = surfaces_of(part)
    bolts = (name for duty in duties if duty.standing is Standing.BOLTS for name in duty.faces)
    holes = (hole for name in bolts if (hole := part.holes.hole_at(name)))
    bolted = {name for hole in holes for end in hole.ends for name in end.faces}

    def worth(line: tuple[Duty, ...]) -> tuple[object, ...]:
        first = line[0]
        keyed = first.joint.role in (Role.HUB_BORE, Role.GEAR_SEAT)
        clamped = first.standing is Standing.MOUNTING and not bolted.isdisjoint(first.faces)
        size = -_extent(surfaces, first), surfaces.order[first.faces[0]]
        return not _is_shaft(line), first.standing, -len(line), not (keyed or clamped), size

    lines = sorted(_lines(part, duties), key=worth)
    if not lines or lines[0][0].standing is not Standing.MOUNTING:
        return lines
    normal = lines[0][0].feature.members[0].face.direction

    def stage(line: tuple[Duty, ...]) -> int:
        first = line[0]
        square = first.feature.kinds == {Kind.AXIS} and part.scale.parallel(
            first.feature.members[0].face.direction, normal
        )
        if square and first.standing in _LOCATING:
            return 0
        if first.standing in (Standing.MOUNTING, Standing.GUIDE):
            return 1
        return 2 if square and first.standing is Standing.BOLTS else 3

    ordered = [lines[0], *sorted(lines[1:], key=stage)]
    keyways = [line for line in ordered if line[0].standing is Standing.KEYWAY]
    for keyway in keyways:  # it turns the part, so it comes straight after its seat
        ordered.remove(keyway)
        ordered.insert(next(n for n, line in enumerate(ordered) if keyway[0].seat in line) + 1, keyway)
    return ordered


def own_cells(part: ResolvedPart, letters: Sequence[str]) -> list[Cell]:
    """These datums of the designer's, first as the frame with the most of them has them."""
    systems = []
    for tolerance in part.model.tolerances:
        with suppress(InputError):
            cells = [cell.names for cell in parse_frame(tolerance.frame).datums]
            if all(name in letters for cell in cells for name in cell):
                systems.append(cells)
    first = max(systems, key=lambda cells: sum(map(len, cells)), default=[])
    if first and min(letters) not in (name for cell in first for name in cell):
        first = next((cells[:1] for cells in systems if cells and min(letters) in cells[0]), [])
    usable = []
    for cell in (*first, *((x,) for x in letters if all(x not in cell for cell in first))):
        with suppress(Unusable):
            part.datum(*cell)
            usable.append(cell)
    return usable


def with_own(
    part: ResolvedPart, own: list[Cell], lines: list[tuple[Duty, ...]], names: Mapping[Duty, str]
) -> list[Cell]:
    """The designer's datums lead. Only a shaft's two bearing seats come before one that is no axis."""
    cells = [tuple(names[duty] for duty in line) for line in lines]
    own = [next((pair for pair in cells if cell[0] in pair), cell) if len(cell) == 1 else cell for cell in own]
    if own and lines and _is_shaft(lines[0]) and part.datum(*own[0]).feature.kinds != {Kind.AXIS}:
        own.insert(0, cells[0])
    found: list[Cell] = []
    for cell in (*own, *cells):
        if fresh := tuple(name for name in cell if all(name not in other for other in found)):
            found.append(fresh)
    return found
