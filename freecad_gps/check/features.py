"""Turns a callout's faces into the feature that it means: surfaces, or axes, centres, median planes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

from ..i18n import mark, tr
from ..model.callouts import Model
from ..model.faces import Face, Surface, same_surface
from ..satt.elements import Element, Line, Plane, Point, coincide
from ..satt.invariance import Situation, situation
from ..satt.scale import Scale
from ..satt.space import ForceSpace
from ..satt.vectors import add, dot, sub
from .findings import Code, Unusable
from .walls import slots_in_line


class Kind(Enum):
    """What a member of a feature is. The value names it in messages."""

    PLANE = mark("plane")
    CYLINDER = mark("cylinder")
    CONE = mark("cone")
    SPHERE = mark("sphere")
    REVOLUTION = mark("surface of revolution")
    PRISM = mark("prismatic surface")
    FREEFORM = mark("freeform surface")
    AXIS = mark("axis")
    CENTRE = mark("centre")
    MEDIAN = mark("median plane")
    POINT = mark("point")
    LINE = mark("line")
    FLAT_CIRCLE = mark("circle on a plane")
    ROUND_CIRCLE = mark("circular section")


SURFACES = frozenset(Kind[surface.name] for surface in Surface)
REVOLVED = frozenset({Kind.CYLINDER, Kind.CONE, Kind.SPHERE, Kind.REVOLUTION})


@dataclass(frozen=True)
class Member:
    kind: Kind
    element: Element
    space: ForceSpace
    sides: tuple[tuple[str, ...], ...]  # its faces: one group, or the two walls of a median plane
    face: Face  # the first of them
    size: float | None = None  # the diameter or width, if it is a feature of linear size
    internal: bool | None = None

    @property
    def of_size(self) -> bool:
        return self.kind is Kind.MEDIAN or self.face.type in (Surface.CYLINDER, Surface.SPHERE)

    @property
    def faces(self) -> tuple[str, ...]:
        return tuple(name for side in self.sides for name in side)


@dataclass(frozen=True, eq=False)
class Feature:
    members: tuple[Member, ...]
    derived: bool
    scale: Scale
    reach: float | None = None  # the diameter of the area that it is restricted to

    @cached_property
    def space(self) -> ForceSpace:
        return ForceSpace.union([member.space for member in self.members], self.scale)

    @cached_property
    def situation(self) -> Situation | None:
        apexes = [Point(member.face.point) for member in self.members if member.kind is Kind.CONE]
        return situation(self.space, [member.element for member in self.members] + apexes)

    @cached_property
    def kinds(self) -> frozenset[Kind]:
        return frozenset(member.kind for member in self.members)

    @cached_property
    def faces(self) -> frozenset[str]:
        return frozenset(name for member in self.members for name in member.faces)

    @cached_property
    def aligned(self) -> bool:
        """Whether the members are coplanar, coaxial or concentric."""
        return all(coincide(self.members[0].element, m.element, self.scale) for m in self.members[1:])

    @property
    def is_group(self) -> bool:
        return len(self.members) > 1

    @property
    def of_size(self) -> bool:
        return self.derived and all(member.of_size for member in self.members)

    @property
    def title(self) -> str:
        names = ", ".join(dict.fromkeys(tr(member.kind.value) for member in self.members))
        return f"{len(self.members)}× {names}" if self.is_group and len(self.kinds) == 1 else names


def make_feature(model: Model, names: Sequence[str], derived: bool, scale: Scale) -> Feature:
    require_faces(model, names)
    surfaces = _surfaces(model, names, scale)
    if not derived:
        members = [_integral(model.faces[side[0]], side, scale) for side in surfaces]
    else:
        flat = [side for side in surfaces if model.faces[side[0]].type is Surface.PLANE]
        members = [_derived(model.faces[side[0]], side, scale) for side in surfaces if side not in flat]
        members += _median_planes(model, flat, scale)
    return Feature(tuple(members), derived, scale)


def require_faces(model: Model, names: Sequence[str]) -> None:
    if not names:
        raise Unusable(Code.FACE_LOST, tr("No face is chosen."))
    lost = [name.lstrip("?") for name in names if name not in model.faces]
    if lost:
        raise Unusable(Code.FACE_LOST, tr("The part no longer has this face: {faces}.", faces=", ".join(lost)))


def _surfaces(model: Model, names: Sequence[str], scale: Scale) -> list[tuple[str, ...]]:
    """Groups the faces that split one surface."""
    groups: dict[str, list[str]] = {}
    for name in names:
        face = model.faces[name]
        twins = (key for key, group in groups.items() if same_surface(face, model.faces[group[0]], scale))
        groups.setdefault(face.feature or next(twins, name), []).append(name)
    return [tuple(group) for group in groups.values()]


def _diameter(face: Face) -> float | None:
    return 2 * face.radius if face.radius and face.type in (Surface.CYLINDER, Surface.SPHERE) else None


def _integral(face: Face, side: tuple[str, ...], scale: Scale) -> Member:
    kind = Kind[face.type.name]
    return Member(kind, face.element, face.space(scale), (side,), face, _diameter(face), face.internal)


def _derived(face: Face, side: tuple[str, ...], scale: Scale) -> Member:
    element: Element
    if face.has_axis:
        kind, element = Kind.AXIS, Line(face.point, face.direction)
    elif face.type is Surface.SPHERE:
        kind, element = Kind.CENTRE, Point(face.point)
    else:
        raise Unusable(Code.FEATURE_NOT_DERIVABLE, tr("One of its faces has no axis and no centre."))
    space = ForceSpace.of_element(element, scale)
    return Member(kind, element, space, (side,), face, _diameter(face), face.internal)


def _median_planes(model: Model, surfaces: list[tuple[str, ...]], scale: Scale) -> list[Member]:
    """Pairs planes into slots and tabs. Coplanar faces make one wall."""
    rows: list[list[list[str]]] = []  # for each direction, its walls
    for side in surfaces:
        face = model.faces[side[0]]
        row = next((r for r in rows if scale.parallel(model.faces[r[0][0]].direction, face.direction)), None)
        if row is None:
            rows.append([list(side)])
        elif wall := next((w for w in row if same_surface(model.faces[w[0]], face, scale)), None):
            wall += side
        else:
            row.append(list(side))
    members: list[Member] = []
    for row in rows:
        direction = model.faces[row[0][0]].direction
        # Like slots in a row pair with their neighbours, in whatever order they were picked.
        pairs = _pair(model, sorted(row, key=lambda wall: dot(model.faces[wall[0]].point, direction)), scale)
        if not pairs or any(abs((p.size or 0) - (pairs[0].size or 0)) > scale.length for p in pairs):
            pairs = _pair(model, row, scale) or pairs
        if not pairs:
            raise Unusable(Code.FEATURE_NOT_DERIVABLE, tr("A median plane needs two opposed parallel planes."))
        for pair in pairs:
            walls = pair.sides[0], pair.sides[1]
            slots = slots_in_line(model, walls, pair.size or 0.0, scale) if pair.internal else [walls]
            members += (replace(pair, sides=sides, face=model.faces[sides[0][0]]) for sides in slots)
    return members


def _pair(model: Model, walls: list[list[str]], scale: Scale) -> list[Member]:
    """The median planes of walls taken two by two; none unless all of them are opposed."""
    if len(walls) % 2:
        return []
    members = []
    for one, other in zip(walls[::2], walls[1::2], strict=True):
        a, b = model.faces[one[0]], model.faces[other[0]]
        gap = dot(sub(b.point, a.point), a.direction)
        if dot(a.direction, b.direction) > 0 or abs(gap) <= scale.length:
            return []
        plane = Plane(add(a.point, a.direction, gap / 2), a.direction)
        space = ForceSpace.of_element(plane, scale)
        members.append(Member(Kind.MEDIAN, plane, space, (tuple(one), tuple(other)), a, abs(gap), gap > 0))
    return members
