"""Finds the contacts that an assembly's geometry suggests."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, count

import numpy as np

from ..check.sizes.judging import SizeResult
from ..model.assembly import Assembly, Contact, Side
from ..model.faces import Surface
from ..satt.space import Array
from ..satt.vectors import upright
from ..standards.screws import SCREWS, screws_joining
from ..util.progress import steps
from .constraints.bodies import Body, Faces
from .constraints.contacts import hole_pairs, thread_room
from .opposed_faces import facing

_PLAY = 0.05  # the widest modelled clearance of a fit, as a share of its radius
_BOLT = 0.3  # the widest single hole that is taken for a bolt's, in radii of the part
_LONG = 0.8  # the length, in diameters, from which a fit holds the part's direction before a plane does

Pair = tuple[Faces, Faces]


class _Surfaces:
    """Those of a part that can be in a contact, each in its box."""

    def __init__(self, body: Body) -> None:
        kinds = (Surface.PLANE, Surface.CYLINDER, Surface.SPHERE, Surface.CONE)
        self.body = body
        self.all = [
            faces for faces in body.faces_of.values() if body.face(faces[0]).type in kinds and body.is_outlined(faces)
        ]
        self.boxes = np.array([self._box(faces) for faces in self.all]).reshape(-1, 2, 3)

    def _box(self, faces: Faces) -> Array:
        face, points = self.body.face(faces[0]), self.body.outline(faces)
        room = 10 * self.body.part.scale.length + (face.radius or 0.0)
        return np.array([points.min(axis=0) - room, points.max(axis=0) + room])

    def near(self, other: "_Surfaces") -> Iterator[Pair]:
        own, theirs = self.boxes[:, None], other.boxes[None]
        meet = ((own[..., 0, :] <= theirs[..., 1, :]) & (theirs[..., 0, :] <= own[..., 1, :])).all(axis=2)
        return ((self.all[i], other.all[j]) for i, j in np.argwhere(meet))


def _middle(body: Body, faces: Faces) -> float | None:
    """Of the limits of a surface's size."""
    sizes = (r for r in body.results if isinstance(r, SizeResult) and set(r.callout.faces) & set(faces))
    return next((sum(r.limits) / 2 for r in sizes if r.limits and not (r.distance or r.chamfer)), None)


def _is_pressed(a: Body, b: Body, pair: Pair) -> bool:
    one, other = _middle(a, pair[0]), _middle(b, pair[1])
    return bool(one and other and (one < other if a.face(pair[0][0]).internal else other < one))


def _contact(kind: str, a: Body, b: Body, pairs: Sequence[Pair], pin: float | None = None) -> Contact:
    one, other = (tuple(dict.fromkeys(name for pair in pairs for name in pair[n])) for n in (0, 1))
    return Contact("", kind, (Side(a.name, one), Side(b.name, other)), pin)


def _way(body: Body, faces: Faces) -> tuple[float, ...]:
    return tuple(round(x, 3) + 0.0 for x in upright(tuple(np.round(body.face(faces[0]).direction, 3))))


def _touching(one: _Surfaces, other: _Surfaces) -> Iterator[tuple[float, Contact]]:
    """Each with its claim to come first."""
    a, b = one.body, other.body
    groups: dict[object, list[tuple[Pair, Array]]] = defaultdict(list)
    for x, y in one.near(other):
        face = a.face(x[0])
        if face.type is not b.face(y[0]).type or not (found := facing(a, x, b, y)):
            continue
        slack = _PLAY * (face.radius or 0.0) + thread_room(a, x, b, y) if found.nested else 10 * a.part.scale.length
        spread = found.nested or len(found.gaps) > 2
        if spread and np.abs(found.gaps).max() <= slack:
            groups[face.type, _way(a, x), bool(thread_room(a, x, b, y))].append(((x, y), found.one.points))
    for members in groups.values():
        pairs, points = [pair for pair, _ in members], np.vstack([points for _, points in members])
        face = a.face(pairs[0][0][0])
        if face.type is Surface.PLANE:  # two that face opposite ways are a slot
            slot = any(np.dot(a.face(x[0]).direction, face.direction) < 0 for x, _ in pairs)
            size = round(float(np.linalg.norm(points[:, None] - points, axis=2).max()), 3)
            yield (0 if slot else 1) + size / (size + 1), _contact("floating" if slot else "seated", a, b, pairs)
        elif face.type is Surface.CONE:
            yield 3, _contact("seated", a, b, pairs)
        else:
            long = np.ptp(points @ face.direction) >= 2 * _LONG * (face.radius or 0.0)
            in_line = len({tuple(np.round(a.face(x[0]).element.nearest(face.point), 2)) for x, _ in pairs}) == 1
            kind = (
                "fixed" if all(_is_pressed(a, b, (x, y)) or thread_room(a, x, b, y) for x, y in pairs) else "floating"
            )
            yield (3 if long and in_line else 1), _contact(kind, a, b, pairs)


def _screwed(a: Body, b: Body, pairs: Sequence[Pair]) -> Iterator[Contact]:
    """The stated threads of the first part, each with the narrowest hole of the other that lets its screw pass."""
    narrowest: dict[Faces, tuple[float, Faces]] = {}
    for x, y in sorted(pairs, key=lambda pair: b.radius(pair[1])):
        thread, hole = a.part.thread_on(x), -2 * b.radius(y)
        if thread and not b.part.thread_on(y) and thread.major < hole <= 2 * thread.major:
            narrowest[x] = round(thread.major, 4), y
    groups: dict[tuple[float, float, object], list[Pair]] = defaultdict(list)
    for x, y in pairs:
        if x in narrowest and narrowest[x][1] == y:
            groups[narrowest[x][0], round(b.radius(y), 3), _way(a, x)].append((x, y))
    return (_contact("fixed", a, b, own, pin) for (pin, *_), own in groups.items())


def _bolted(one: _Surfaces, other: _Surfaces, taken: set[tuple[str, str]]) -> Iterator[Contact]:
    """Holes in line with nothing in them. Where no thread is stated, the smaller of two sizes is taken for one."""
    a, b = one.body, other.body
    groups: dict[tuple[float, float, object], list[Pair]] = defaultdict(list)
    in_line = [(x, y) for x, y in one.near(other) if not {(a.name, x[0]), (b.name, y[0])} & taken]
    in_line = [(x, y) for x, y in in_line if hole_pairs(a, x, b, y)]
    yield from _screwed(a, b, in_line)
    yield from _screwed(b, a, [(y, x) for x, y in in_line])
    threaded = {(n, pair[n]) for pair in in_line if thread_room(a, pair[0], b, pair[1]) for n in (0, 1)}
    for x, y in in_line:
        if threaded.isdisjoint({(0, x), (1, y)}):
            groups[round(-2 * a.radius(x), 3), round(-2 * b.radius(y), 3), _way(a, x)].append((x, y))
    for (first, second, _), pairs in groups.items():
        screws = screws_joining(min(first, second), max(first, second)) or SCREWS
        pin = max((screw.size for screw in screws if screw.size < max(first, second)), default=0.0)
        if len(pairs) == 1 and first > _BOLT * min(a.part.scale.radius, b.part.scale.radius):
            continue  # a pipe's bore
        if min(first, second) > pin >= 0.8 * max(first, second):
            yield _contact("floating", a, b, pairs, pin)
        elif pin >= min(first, second) >= 0.75 * pin:
            held = _contact("fixed", a, b, pairs, pin)
            yield held if first < second else replace(held, sides=(held.sides[1], held.sides[0]))


def _faces_in(contacts: Sequence[Contact]) -> set[tuple[str, str]]:
    return {(side.part, name) for contact in contacts for side in contact.sides for name in side.faces}


def find_contacts(assembly: Assembly) -> list[Contact]:
    """Finds the contacts that the assembly lacks, in a likely order: long fits, seats by size, short fits, slots,
    bolts.
    """
    pairs = list(combinations((_Surfaces(Body(part)) for part in assembly.parts), 2))
    claims = [[each for _, each in sorted(_touching(*pair), key=lambda claim: -claim[0])] for pair in steps(pairs)]
    found = [contact for own in claims for contact in own]
    taken = _faces_in(found)
    found += [contact for pair, own in zip(pairs, claims, strict=True) if own for contact in _bolted(*pair, taken)]
    offers, names = [], {contact.id for contact in assembly.contacts}
    for contact in found:
        own = _faces_in([contact])
        if not any(len({part for part, _ in own & _faces_in([known])}) == 2 for known in assembly.contacts):
            offers.append(replace(contact, id=free_name(contact.sides[0].part, contact.sides[1].part, names)))
            names.add(offers[-1].id)
    return offers


def free_name(one: str, other: str, taken: set[str]) -> str:
    names = (f"{one} – {other}" + f" {number}" * (number > 1) for number in count(1))
    return next(name for name in names if name not in taken)
