"""A part's shape in its own coordinates. Faces are read when they are first asked for."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, compress
from typing import TYPE_CHECKING, Any

import numpy as np

from ..model.callouts import Model
from ..model.faces import Face, Surface, same_surface
from ..model.geometry import EdgePoint, Piece, Round, Section, Spot
from ..satt.scale import Scale
from ..satt.space import Array
from ..satt.vectors import AXES, Vec, cross, dot, mean, norm, perpendicular_basis, sub, upright, vec
from .boxes import BoxIndex
from .face import BrepFace, edge_points
from .kernel import RawEdge, kernel_of
from .probe import SolidProbe
from .rounds import round_of
from .sightlines import Sightlines
from .visibility import Occluder

if TYPE_CHECKING:
    from ..tracking.provenance import Provenance

_CURVED = (Surface.CYLINDER, Surface.CONE, Surface.SPHERE)
_DEFLECTION = 1e-3  # of the mesh, in radii of the part


class Solid:
    """A part's shape, with its faces by name ("Face1", …). It is the `Geometry` that the layout asks for."""

    def __init__(self, shape: Any) -> None:
        self.shape, self.kernel = shape, kernel_of(shape)
        self.provenance: Provenance | None = None
        self.earlier_shapes: dict[str, Solid] = {}  # earlier shapes of its part, whose faces may come back
        self._features: dict[str, tuple[str, ...]] = {}
        self._by_type: dict[Surface, tuple[list[str], Array]] = {}
        self._described: dict[str, Face] = {}
        self._edge_points: dict[object, list[EdgePoint]] = {}
        self._sections: dict[object, Section] = {}

    @cached_property
    def faces(self) -> dict[str, BrepFace]:
        faces = self.kernel.faces(self.shape)
        return {f"Face{index}": BrepFace(face) for index, face in enumerate(faces, 1)}

    @cached_property
    def scale(self) -> Scale:
        """The centre and half the diagonal of the bounding box, from which the geometric thresholds follow."""
        if not self.faces:
            return Scale((0.0, 0.0, 0.0), 1.0)
        low, high = self.kernel.box(self.shape)
        return Scale(mean([low, high]), norm(sub(high, low)) / 2)

    @cached_property
    def boxes(self) -> Array:
        """The lowest and the highest corner of each face, with room to spare, as a box may be that of the mesh."""
        boxes = self._tight
        planar = [name not in self.bulky or face.exact_type is Surface.PLANE for name, face in self.faces.items()]
        flat = np.array(planar, bool).reshape(-1, 1)
        sizes = boxes[:, 1] - boxes[:, 0]
        room = 1e-4 + np.where(flat, sizes, sizes.max(axis=1, keepdims=True)) / 50
        return np.stack([boxes[:, 0] - room, boxes[:, 1] + room], axis=1)

    @cached_property
    def _tight(self) -> Array:
        corners = (corner for face in self.faces.values() for corner in face.box)
        return np.fromiter(chain.from_iterable(corners), float).reshape(-1, 2, 3)

    @cached_property
    def bulky(self) -> dict[str, BrepFace]:
        """The faces whose boxes have a thickness. The others are flat, which spares reading their surfaces."""
        thick = (self._tight[:, 1] - self._tight[:, 0]).min(axis=1) > 1e-6
        return dict(compress(self.faces.items(), thick.tolist()))

    @cached_property
    def index(self) -> BoxIndex:
        return BoxIndex(self.boxes)

    def box_of(self, name: str) -> Array:
        box: Array = self.boxes[int(name[4:]) - 1]
        return box

    def faces_near(self, box: Array, kind: Surface) -> list[str]:
        """The faces that meet a box and may be of a type: a quick choice, for a closer look."""
        slack = 4 * (self.scale.length + self.scale.angle * self.scale.radius)
        names = self.index.faces_meeting(box + np.array([[-slack], [slack]]))
        return [name for name in names if self.faces[name].exact_type in (kind, None)]

    def model(self) -> Model:
        """The part with no callouts. A face is read only when a callout asks for it."""
        return self._model

    @cached_property
    def _model(self) -> Model:
        """One for all, so that what is recognised in it is shared."""
        return Model(
            _Faces(self),
            bounds=self.scale,
            touching=lambda name: self.neighbours[name],
            outline=lambda name: self.faces[name].outline,
            probe=SolidProbe(self.faces, lambda: self.index),
        )

    def widened(self, model: Model) -> Model:
        """The model with each callout on all the faces that split its surfaces."""
        return model.with_faces(lambda names: self.whole(names) if all(n in self.faces for n in names) else names)

    @cached_property
    def pieces(self) -> list[Piece]:
        """Its solids, each with its faces' names."""
        found: list[Piece] = []
        start = 1
        for shape in self.kernel.solids(self.shape):
            end = start + self.kernel.face_count(shape)
            twin = next((n for n, other in enumerate(found) if self.kernel.twins(shape, other.shape)), len(found))
            found.append(Piece(shape, tuple(f"Face{n}" for n in range(start, end)), self.kernel.motion(shape), twin))
            start = end
        return found

    def face(self, name: str) -> Face:
        """A face's surface, with the name of the feature that it is a piece of."""
        if name not in self._described:
            self._described[name] = replace(self.faces[name].surface, feature=self.feature(name)[0])
        return self._described[name]

    def whole(self, names: Iterable[str]) -> tuple[str, ...]:
        """The faces, each followed by the others that split its surface."""
        return tuple(dict.fromkeys(piece for name in names for piece in (name, *self.feature(name))))

    def feature(self, name: str) -> tuple[str, ...]:
        """All the faces that split one surface with this face, in the part's order."""
        if name not in self._features:
            found = [name]
            for piece in found:
                found += [other for other in self._continuations(piece) if other not in found]
            pieces = tuple(sorted(found, key=lambda face: int(face[4:])))
            self._features.update(dict.fromkeys(pieces, pieces))
        return self._features[name]

    def _continuations(self, name: str) -> list[str]:
        """Planes continue across an edge. A bore or a ball also continues across a slot cut through it."""
        surface = self.faces[name].surface
        if surface.type is Surface.PLANE:
            flush = (
                o for o in self.faces_near(self.box_of(name), Surface.PLANE) if o != name and self._lies_on(o, surface)
            )
            return [other for other in flush if self.faces[name].meets(self.faces[other])]
        if surface.type not in _CURVED:
            return []
        if self.faces[name].goes_round:  # all that is abreast of it lies at it
            near = self.faces_near(self.box_of(name), surface.type)
            others: Iterable[str] = (other for other in near if other != name and self._lies_on(other, surface))
        else:
            others = self.faces_on(surface)
        return [other for other in others if other != name and self._abreast(name, other)]

    def _lies_on(self, name: str, surface: Face) -> bool:
        face = self.faces[name]
        return face.may_lie_on(surface, self.scale.length) and same_surface(surface, face.surface, self.scale)

    def _place(self, surface: Face) -> Vec:
        return surface.element.nearest(self.scale.centre)

    def _abreast(self, one: str, other: str) -> bool:
        """Whether two faces of one surface overlap or touch along its axis."""
        surface = self.faces[one].surface
        if surface.type is Surface.SPHERE or self.faces[one].meets(self.faces[other]):
            return True
        a, b = ([dot(point, surface.direction) for point in self.faces[name].outline] for name in (one, other))
        return max(min(a), min(b)) <= min(max(a), max(b)) + self.scale.length

    @cached_property
    def edges(self) -> list[tuple[RawEdge, list[str]]]:
        """Each edge, with the faces that it bounds."""
        buckets: dict[int, list[tuple[RawEdge, list[str]]]] = defaultdict(list)
        for name, face in self.faces.items():
            for edge in face.edges:
                bucket = buckets[edge.key]
                owners = next((names for known, names in bucket if known.same(edge)), None)
                if owners is None:
                    bucket.append((edge, [name]))
                else:
                    owners.append(name)
        return [entry for bucket in buckets.values() for entry in bucket]

    @cached_property
    def neighbours(self) -> dict[str, set[str]]:
        """For each face, the faces that share an edge with it."""
        found: dict[str, set[str]] = {name: set() for name in self.faces}
        for _, names in self.edges:
            for name in names:
                found[name].update(other for other in names if other != name)
        return found

    @cached_property
    def cloud(self) -> Array:
        """Points that reach as far as the part in each direction. Where a hole meets a plane, none can."""
        holes = {name for name, face in self.faces.items() if face.goes_round and face.surface.internal}
        plain = holes | {name for name, face in self.faces.items() if face.exact_type is Surface.PLANE}
        edges = (edge for edge, names in self.edges if holes.isdisjoint(names) or not plain.issuperset(names))
        points = [point for edge in edges for point in edge_points(edge)]
        bulging = (Surface.SPHERE, Surface.REVOLUTION, Surface.FREEFORM)
        points += [s.point for face in self.faces.values() if face.surface.type in bulging for s in face.inside]
        return np.fromiter(chain.from_iterable(points or [self.scale.centre]), float).reshape(-1, 3)

    @cached_property
    def axes(self) -> tuple[Vec, Vec, Vec]:
        """The part's main directions: X, Y and Z, unless few of its faces, by area, are aligned with those."""
        if all(max(map(abs, face.surface.direction)) > 1 - 1e-9 for face in self.faces.values()):
            return AXES
        weights: dict[tuple[float, ...], float] = defaultdict(float)
        directions: dict[tuple[float, ...], Vec] = {}
        for face in self.faces.values():
            if face.surface.type is Surface.PLANE or face.surface.has_axis:
                direction = upright(face.surface.direction)
                key = tuple(round(x, 4) for x in direction)
                directions[key] = direction
                weights[key] += face.area
        ranked = [directions[key] for key in sorted(weights, key=lambda key: -weights[key])]
        if not ranked or sum(w for key, w in weights.items() if max(key) == 1) > 0.2 * sum(weights.values()):
            return AXES
        second = next((d for d in ranked if self.scale.square(d, ranked[0])), perpendicular_basis(ranked[0])[0])
        found = [ranked[0], second, cross(ranked[0], second)]
        z = max(found, key=lambda d: abs(d[2]))
        x = max((d for d in found if d is not z), key=lambda d: abs(d[0]))
        x, z = vec(math.copysign(1, x[0]) * c for c in x), vec(math.copysign(1, z[2]) * c for c in z)
        return x, cross(z, x), z

    def fingerprint(self, face: str, origin: Vec) -> object:
        """A face's centroid from `origin` and its area, rounded so that like faces compare equal."""
        return tuple(round(x, 5) for x in (*sub(self.faces[face].centroid, origin), self.faces[face].area))

    def extents(self, face: str, origin: Vec) -> object:
        """A face's bounding box from `origin` and its direction, rounded so that like faces compare equal."""
        own = self.faces[face]
        return tuple(
            round(x, 5) for point in (*(sub(c, origin) for c in own.box), own.surface.direction) for x in point
        )

    def mouth(self, face: str, towards: Vec) -> Vec | None:
        return self.faces[face].mouth(towards)

    def inside(self, face: str) -> Sequence[Spot]:
        return self.faces[face].inside

    def outline(self, face: str) -> Sequence[Vec]:
        return self.faces[face].outline

    def rim(self, face: str) -> Sequence[Spot]:
        return self.faces[face].rim

    @cached_property
    def wires(self) -> list[list[Vec]]:
        return [edge_points(edge) for edge, _ in self.edges]

    def border(self, faces: Collection[str]) -> list[list[Spot]]:
        owned = ((edge, [name for name in names if name in faces], names) for edge, names in self.edges)
        return [
            list(map(self.faces[own[0]].project, edge_points(edge)))
            for edge, own, names in owned
            if own and own != names
        ]

    def edge_between(self, one: tuple[str, ...], other: tuple[str, ...]) -> Sequence[EdgePoint]:
        if (one, other) not in self._edge_points:
            found = self._edge_points[one, other] = []
            for edge, names in self.edges:
                if len(names) == 2 and {names[0] in one, names[1] in one} == {True, False} and set(names) & set(other):
                    points = edge_points(edge)
                    ends = () if norm(sub(points[0], points[-1])) < self.scale.length else (points[0], points[-1])
                    for point in points:
                        a, b = (self.faces[name].spot(point) for name in names)
                        found += [EdgePoint(point, (a.normal, b.normal), point in ends)] if a and b else []
        return self._edge_points[one, other]

    def spot(self, face: str, point: Vec) -> Spot | None:
        return self.faces[face].spot(point)

    @cached_property
    def triangles(self) -> Array:
        return self.kernel.triangles(self.shape, _DEFLECTION * self.scale.radius)

    @property
    def meshes(self) -> dict[str, Array]:
        """The triangles of each face, for pictures of the whole part."""
        deflection = _DEFLECTION / 5 * self.scale.radius
        return {name: face.triangles(deflection) for name, face in self.faces.items()}

    @cached_property
    def _occluder(self) -> Occluder:
        return Occluder(self.triangles, _DEFLECTION * self.scale.radius)

    def visible(self, spot: Spot, towards: Vec, cut: float | None = None) -> bool:
        return self._occluder.visible(spot, towards, cut)

    def clear(self, points: Array, towards: Vec) -> np.ndarray:
        """For each point off the part, whether a ray from it in the direction `towards` misses the part."""
        return self._occluder.clear(points, towards)

    @cached_property
    def sightlines(self) -> Sightlines:
        return Sightlines(self, self._occluder)

    def section(self, towards: Vec, cut: float) -> Section:
        from .sections import section_of  # only drawings have sections, and they need FreeCAD

        key = tuple(round(x, 7) for x in (*towards, cut))
        if key not in self._sections:
            self._sections[key] = section_of(self.shape, towards, cut, self.scale)
        return self._sections[key]

    def _elementary(self, kind: Surface) -> tuple[list[str], Array]:
        """The faces of a type, each with a point that those of one surface have in common."""
        if kind not in self._by_type:
            names = [name for name, face in self.faces.items() if face.exact_type is kind]
            self._by_type[kind] = names, np.array([self._place(self.faces[n].surface) for n in names]).reshape(-1, 3)
        return self._by_type[kind]

    @cached_property
    def _splines(self) -> list[str]:
        return [name for name, face in self.faces.items() if not face.elementary]

    def faces_on(self, surface: Face) -> Sequence[str]:
        """The faces that lie on a surface, in the part's order."""
        names, places = self._elementary(surface.type)
        near = np.abs(places - self._place(surface)).max(axis=1) <= 4 * self.scale.length
        found = [
            name for name in (*(names[i] for i in np.flatnonzero(near)), *self._splines) if self._lies_on(name, surface)
        ]
        return sorted(found, key=lambda face: int(face[4:]))

    @cached_property
    def rounds(self) -> Sequence[Round]:
        curved = (name for name, face in self.faces.items() if face.surface.type in _CURVED)
        found = (round_of([self.faces[n] for n in names], names) for names in dict.fromkeys(map(self.feature, curved)))
        return [each for each in found if each]

    @cached_property
    def round_faces(self) -> set[str]:
        """The faces of holes, pins, cones and balls, as against fillets."""
        return {name for each in self.rounds for name in each.faces}


class _Faces(Mapping[str, Face]):
    """Reads a face only when a callout asks for it."""

    def __init__(self, solid: Solid) -> None:
        self._solid = solid

    def __getitem__(self, name: str) -> Face:
        return self._solid.face(name)

    def __contains__(self, name: object) -> bool:
        return name in self._solid.faces

    def __iter__(self) -> Iterator[str]:
        return iter(self._solid.faces)

    def __len__(self) -> int:
        return len(self._solid.faces)
