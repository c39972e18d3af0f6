"""Matches the faces of a shape to those of the shape that an edit made of it."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..model.faces import Face, Surface, same_surface
from ..model.geometry import Spot
from ..satt.elements import coincide, distance
from ..satt.scale import Scale
from ..satt.space import Array
from ..satt.vectors import across, add, dot, norm, squares, sub
from .hook import Hook
from .roles import Roles, roles_in
from .solid import Solid

SAMPLED = (Surface.REVOLUTION, Surface.PRISM, Surface.FREEFORM)  # their descriptions do not tell them apart
_LONGEST_MOVE = 0.3  # of a hole in one edit, in radii of the part
_GROWTH = 1.6  # the most that a face of an imported solid may grow or shrink while it moves
_MANY = 12  # like faces; so many do not trade places by chance
_TURNED = 0.7  # the cosine of the most that a face may turn in one edit


class Edit:
    def __init__(self, before: Solid, after: Solid) -> None:
        self.before, self.after = before, after
        self._stayed: dict[str, list[str]] = {}
        self._moved: dict[object, dict[str, str]] = {}
        self._in_order: dict[object, dict[str, str]] = {}
        self._radii: dict[object, Array] = {}
        self._rigid: dict[object, bool] = {}
        self._resting: dict[object, Array] = {}
        self._changes: dict[object, tuple[list[str], list[str]]] = {}
        # With a step or a curve deleted and another added, a like face in a new place may be the other's.
        self._replaced = bool(before.sources - after.sources and after.sources - before.sources)

    def successors(self, name: str, linked: str) -> tuple[str, ...]:
        """Where a face's place and its link agree, that settles it. Otherwise its role among the faces has a say."""
        found = self._by_place(name, linked)
        if len(found) == 1 and self._took_another_s_size(name, found[0], linked):
            found = ()
        if (
            found == (linked,)
            and linked != name
            and linked in self.stayed(name)
            and not self.is_unchanged(name, linked)
        ):
            linked = "?"  # 1.1 binds a link that it lost to whatever lies in that place, which is no second witness
        if len(found) == 1 and self._landed_on(name, found[0]) and not self._inherits(name, found[0]):
            found = ()
        if found == (linked,):
            return found
        if self._roles is None or any(self._roles[1][new] == self._roles[0][name] for new in found):
            return found
        heir = name if linked.startswith("?") else linked
        return (heir,) if self._inherits(name, heir) else ()

    @cached_property
    def _roles(self) -> Roles | None:
        return roles_in(self.before, self.after)

    @cached_property
    def _finer_roles(self) -> Roles | None:
        """Like features are told apart by their faces that kept both their place and their number."""
        kept = {name: name for name in self.before.faces if self.stayed(name) == [name]}
        return roles_in(self.before, self.after, kept)

    def _inherits(self, name: str, heir: str) -> bool:
        """Whether a face is the only one in the role that another had."""
        if self._replaced or not self._roles or heir not in self.after.faces:
            return False
        if not alike(self.before.faces[name].surface, self.after.faces[heir].surface):
            return False
        if heir not in self.stayed(name) and (self.stayed(name) or self._is_another_s(name, heir)):
            return False  # places and roles disagree, and either may mislead
        for roles in (self._roles, self._finer_roles):
            if roles and [new for new, role in roles[1].items() if role == roles[0][name]] == [heir]:
                return self.is_plausible(name, heir)
        return False

    def _is_another_s(self, name: str, new: str) -> bool:
        """Whether a new face lies in the place of one that was like this one."""
        old = self.before.faces[name].surface
        return any(new in self.stayed(other) for other, face in self.before.faces.items() if alike(old, face.surface))

    def is_beyond_doubt(self, name: str, linked: str, found: Sequence[str]) -> bool:
        """Whether the history need not be asked, which is slow.

        That is so if a face goes with many others as one, or if it is just as it was and its link names no twin of
        it. A link that agrees is not enough, as 0.20 may number faces by their places.
        """
        if len(found) != 1:
            return False
        same_count = len(self.before.faces) == len(self.after.faces)
        if found[0] == linked:
            return same_count and self.before.sources == self.after.sources and self._go_as_one(name)
        area = self.before.faces[name].area
        twin = same_count and linked in self.after.faces and abs(self.after.faces[linked].area - area) <= 1e-9 * area
        return self.is_unchanged(name, found[0]) and (not twin or self._changes_nothing)

    def _go_as_one(self, name: str) -> bool:
        """Whether there are many holes or pins like this one, and all of them stay, or all move the same way."""
        surface = self.before.faces[name].surface
        if (sort := _sort_of(surface)) not in self._rigid:
            old, new = (
                np.array([f.middle for f in solid.faces.values() if alike(surface, f.surface)]).reshape(-1, 3)
                for solid in (self.before, self.after)
            )
            many = surface.type is Surface.CYLINDER and len(old) == len(new) > _MANY
            self._rigid[sort] = (
                many and np.ptp(np.cross(new - old, surface.direction), axis=0).max() <= self.after.scale.length
            )
        return self._rigid[sort]

    @cached_property
    def _changes_nothing(self) -> bool:
        return all(any(self.is_unchanged(name, new) for new in self.stayed(name)) for name in self.before.faces)

    def _sideways(self, name: str, moved: str) -> float:
        """How far a plane has moved within itself."""
        old, new = self.before.faces[name], self.after.faces[moved]
        return norm(across(sub(new.centroid, old.centroid), old.surface.direction))

    def _took_another_s_size(self, name: str, new: str, linked: str) -> bool:
        """Whether a round face that seems to have changed its size may rather be another, which moved there."""
        old, radius = self.before.faces[name].surface, self.after.faces[new].surface.radius
        slack = self.after.scale.length
        if not old.radius or not radius or abs(radius - old.radius) <= slack:
            return False

        def elsewhere(side: int, size: float) -> bool:
            solid, names = (self.before, self.after)[side], self._unmatched(name)[side]
            if (key := (_sort_of(old), side)) not in self._radii:
                self._radii[key] = np.array([solid.faces[other].surface.radius or 0.0 for other in names])
            others = (solid.faces[names[n]].surface for n in np.flatnonzero(abs(self._radii[key] - size) <= slack))
            return any(not coincide(other.element, old.element, self.after.scale) for other in others)

        return elsewhere(0, radius) + elsewhere(1, old.radius) + (linked != new) > 1

    def _landed_on(self, name: str, new: str) -> bool:
        """Whether a change of dimensions may have brought another face onto this one's place, and taken it away."""
        if self.before.sources != self.after.sources or new not in self.stayed(name) or self.is_unchanged(name, new):
            return False
        gone, come = self._unmatched(name)
        split = len(self.after.faces) > len(self.before.faces)  # what came may then be a piece of this face
        if not (gone or (come and not split)):
            return False
        if len(gone) > len(come) and len(self.after.faces) == len(self.before.faces):
            return True  # a like face left its place for one that was taken, which may be this one
        if gone and come and not 0.5 < self.after.faces[new].area / self.before.faces[name].area < 2:
            return True
        return self.leaves_a_neighbour(name, new) or not self._keeps_its_neighbours(name, new)

    def _by_place(self, name: str, linked: str) -> tuple[str, ...]:
        stayed = self.stayed(name)
        if stayed:
            if len(stayed) > 1 and len({self.after.feature(piece) for piece in stayed}) > 1:
                return self._across_a_gap(name, linked, stayed)
            return () if self._shifted_onto_a_twin(name, linked, stayed) else self._among_its_row(name, linked, stayed)
        if self._replaced:
            return ()
        moved = self.pairs(name).get(name)
        return (moved,) if moved and self._confirmed(name, moved, linked) else ()

    def stayed(self, name: str) -> list[str]:
        """The faces that now cover some of the place where a face was."""
        if name not in self._stayed:
            old, scale = self.before.faces[name], self.after.scale
            same = [
                n for n in self._near(old.surface) if _may_coincide(old.surface, self.after.faces[n].surface, scale)
            ]
            found = [new for new in same if self.is_unchanged(name, new)]
            self._stayed[name] = found or [new for new in same if self._overlap(name, new)]
        return self._stayed[name]

    def is_unchanged(self, name: str, new: str) -> bool:
        old = self.before.faces[name]
        same = Hook(name, old.centroid, old.surface, old.area, old.centroid).describes(self.after, new)
        return same and not self.is_turned_over(name, new)

    def is_turned_over(self, name: str, new: str) -> bool:
        """Whether a face whose description has no side faces the other way, as a thread's two flanks do."""
        old = self.before.faces[name]
        spots = old.few()[:1] if old.surface.type in SAMPLED else []
        return any(dot(spot.normal, self.after.faces[new].project(spot.point).normal) < 0 for spot in spots)

    def _among_its_row(self, name: str, linked: str, stayed: list[str]) -> tuple[str, ...]:
        """Of several faces on one surface, such as the floors of pockets, one may slide over the next one's place."""
        old, now = self.before.faces[name], self.after.faces[stayed[0]]
        olds, news = self._row(old.surface)
        own, same = self.before.feature(name)[0], self.is_unchanged(name, stayed[0])
        if own not in olds or max(len(olds), len(news)) < 2:
            return tuple(stayed)
        if len(olds) != len(news):
            slid = len(olds) > 1 and abs(now.area - old.area) <= 1e-5 * old.area
            shared = any(other != own and set(self.stayed(other)) & set(stayed) for other in olds)
            unclaimed = set(news).difference(*map(self.stayed, self.before.whole(olds)))
            return () if not same and (slid or (shared and unclaimed)) else tuple(stayed)
        pairs, place = self.paired_in_order(olds, news), self.after.feature(stayed[0])[0]
        if pairs[own] == place:
            return tuple(stayed)
        grown_over = any(new == place and place in self.stayed(other) for other, new in pairs.items())
        return (linked,) if grown_over and pairs[own] == linked and not (same or self._replaced) else ()

    def _across_a_gap(self, name: str, linked: str, stayed: list[str]) -> tuple[str, ...]:
        """A face whose place two features now share was cut in two, unless only the gap to a neighbour has moved."""
        olds, news = self._row(self.before.faces[name].surface)
        if len(olds) != len(news) or not self.before.sources or self.before.sources != self.after.sources:
            return ()
        return (linked,) if linked in stayed and self.paired_in_order(olds, news).get(name) == linked else ()

    def paired_in_order(self, olds: tuple[str, ...], news: tuple[str, ...]) -> dict[str, str]:
        if olds and (olds, news) not in self._in_order:
            rows, columns = _assigned(_middles(self.before, olds), _middles(self.after, news))
            self._in_order[olds, news] = {olds[a]: news[b] for a, b in zip(rows, columns, strict=True)}
        return self._in_order.get((olds, news), {})

    def _row(self, surface: Face) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The features on a surface before and after, each by its first face."""
        if surface.type in SAMPLED:
            return (), ()
        olds, news = (
            tuple(dict.fromkeys(solid.feature(name)[0] for name in solid.faces_on(surface)))
            for solid in (self.before, self.after)
        )
        return olds, news

    def rose_from_under(self, hook: Hook, found: Sequence[str]) -> bool:
        """Whether a change of dimensions took the hooked part of a face away, as when two level steps part again."""
        if len(found) != 1 or not self.before.sources or self.before.sources != self.after.sources:
            return False
        face = self.after.faces[found[0]]
        if found[0] not in self.stayed(hook.name) or face.area > 0.99 * hook.area or face.spot(hook.point):
            return False
        gone, come = self._unmatched(hook.name)
        return len(come) > len(gone) and any(self.after.faces[name].spot(hook.point) for name in come)

    @cached_property
    def _places(self) -> tuple[list[str], Array]:
        centre, faces = self.after.scale.centre, self.after.faces
        return list(faces), np.array([face.surface.element.nearest(centre) for face in faces.values()]).reshape(-1, 3)

    def _near(self, surface: Face) -> list[str]:
        """The new faces that may lie on a surface: a quick choice, for a closer look."""
        (names, places), scale = self._places, self.after.scale
        if surface.type in SAMPLED:
            return names
        slack = 4 * (scale.length + scale.angle * scale.radius)
        place = surface.element.nearest(scale.centre)
        near = np.flatnonzero(np.abs(places[:, 0] - place[0]) <= slack)
        return [names[index] for index in near[np.abs(places[near] - place).max(axis=1) <= slack]]

    def _overlap(self, old_name: str, new_name: str) -> bool:
        old, new, slack = self.before.faces[old_name], self.after.faces[new_name], self.after.scale.length

        def within(spot: Spot) -> bool:
            """Faces that only share an edge do not hold the point beside it."""
            u, v = squares(spot.normal)
            beside = add(add(spot.point, u, 3 * slack), v, 5 * slack)
            return old.holds(beside, slack) and new.holds(beside, slack)

        pairs = ((old, new), (new, old))
        samples = (b.holds(spot.point, slack) and within(spot) for a, b in pairs for spot in a.samples())
        shared = old.may_touch(new) and (old.must_overlap(new) or any(samples))
        return shared and not self.is_turned_over(old_name, new_name)

    def _shifted_onto_a_twin(self, name: str, linked: str, stayed: list[str]) -> bool:
        """Whether the face may have moved while a like one took its place, as in a row shifted by its pitch."""
        if linked in stayed or linked not in self.after.faces or len(self.before.faces) != len(self.after.faces):
            return False
        face = self.before.faces[name]
        gone, come = self._unmatched(name)
        if not (gone and come and alike(face.surface, self.after.faces[linked].surface)):
            return False
        if getattr(self.after.shape, "ElementMapSize", 0):
            return True
        # The link is a mere number, which any edit may shuffle, so the places must speak for a shift too.
        left, arrived = _middles(self.before, gone) - face.middle, _middles(self.after, come) - face.middle
        rows, columns = _assigned(left, arrived)
        steps = np.linalg.norm(left[rows] - arrived[columns], axis=1)
        if steps.max() <= 2 * (face.surface.radius or self.after.scale.length):
            return False  # less than any pitch
        was_between = (left[rows] * arrived[columns]).sum(axis=1).min() <= 0
        return was_between or self._keep_their_pattern(face.surface)

    def _keep_their_pattern(self, surface: Face) -> bool:
        """Whether the faces like this one may all have moved as one."""
        spreads = []
        for solid in (self.before, self.after):
            places = _middles(solid, [name for name, face in solid.faces.items() if alike(surface, face.surface)])
            spreads.append(np.sort(np.linalg.norm(places - places.mean(axis=0), axis=1)))
        return len(spreads[0]) == len(spreads[1]) and np.allclose(spreads[0], spreads[1], 0, self.after.scale.length)

    def has_left(self, surface: Face) -> bool:
        """Whether a face like this one left its place."""
        return bool(self._changes_of(surface)[0])

    def _unmatched(self, name: str) -> tuple[list[str], list[str]]:
        return self._changes_of(self.before.faces[name].surface)

    def _changes_of(self, surface: Face) -> tuple[list[str], list[str]]:
        """The faces like this one that left their place, and those that took a new place."""
        if _sort_of(surface) not in self._changes:
            olds = [n for n, face in self.before.faces.items() if alike(surface, face.surface)]
            taken = {new for old in olds for new in self.stayed(old)}
            come = [n for n, face in self.after.faces.items() if n not in taken and alike(surface, face.surface)]
            self._changes[_sort_of(surface)] = [old for old in olds if not self.stayed(old)], come
        return self._changes[_sort_of(surface)]

    def pairs(self, name: str) -> dict[str, str]:
        """Where the faces like this one went, if as many came as left."""
        sort, (gone, come) = _sort_of(self.before.faces[name].surface), self._unmatched(name)
        if sort not in self._moved and 0 < len(gone) == len(come):
            old, new = (
                np.array([(*solid.faces[n].middle, solid.faces[n].surface.radius or 0) for n in names])
                for solid, names in ((self.before, gone), (self.after, come))
            )
            rows, columns = _assigned(old, new)
            self._moved[sort] = {gone[row]: come[column] for row, column in zip(rows, columns, strict=True)}
        return self._moved.get(sort, {})

    def may_have_crossed(self, name: str) -> bool:
        """Whether the line from a face to a twin of it has turned so far that the two may have changed sides."""
        old, pairs = self.before.faces, self.pairs(name)
        twins = [other for other in pairs if other != name and abs(old[other].area / old[name].area - 1) < 1e-5]
        if name not in pairs or not twins:
            return False
        starts, ends = _middles(self.before, twins), _middles(self.after, [pairs[twin] for twin in twins])
        gaps, new_gaps = starts - old[name].middle, ends - self.after.faces[pairs[name]].middle
        return bool((np.linalg.norm(np.cross(gaps, new_gaps), axis=1) > 0.5 * (gaps * new_gaps).sum(axis=1)).any())

    def _confirmed(self, name: str, moved: str, linked: str) -> bool:
        """A match by place needs a second witness: the link, the face's axis, or its neighbours."""
        if not self.is_plausible(name, moved):
            return False
        a, b = self.before.faces[name].surface, self.after.faces[moved].surface
        if a.type is Surface.PLANE and self.leaves_a_neighbour(name, moved):
            return False
        if self._passes_a_twin(name, moved):
            return False
        same_count = len(self.before.faces) == len(self.after.faces)
        on_its_axis = a.has_axis and coincide(a.element, b.element, self.after.scale)
        if linked != moved and on_its_axis and a.radius != b.radius and self._shares_its_axis(name):
            return self._keeps_its_neighbours(name, moved)
        if linked == moved or on_its_axis:
            return same_count or self._keeps_its_neighbours(name, moved, both_ways=True)
        if len(self._unmatched(name)[0]) > 1 or (linked.startswith("?") and not same_count):
            return False
        return self._keeps_its_neighbours(name, moved, both_ways=True)

    def _passes_a_twin(self, name: str, moved: str) -> bool:
        """A face that seems to jump over its like may rather be the end of a row that was shifted by its pitch."""
        old = self.before.faces[name]
        if _sort_of(old.surface) not in self._resting:
            gone = set(self._unmatched(name)[0])
            faces = (f for n, f in self.before.faces.items() if n not in gone and alike(old.surface, f.surface))
            self._resting[_sort_of(old.surface)] = np.array([(*f.middle, f.area) for f in faces]).reshape(-1, 4)
        resting, end = self._resting[_sort_of(old.surface)], self.after.faces[moved].middle
        if not len(resting):
            return False
        twins = resting[np.abs(resting[:, 3] - old.area) <= 1e-5 * old.area, :3]
        ways = np.linalg.norm(twins - old.middle, axis=1) + np.linalg.norm(twins - end, axis=1)
        return bool((ways <= norm(sub(end, old.middle)) + self.after.scale.length).any())

    def _shares_its_axis(self, name: str) -> bool:
        """With a like face, as the journals of a shaft do. The axis is then no witness."""
        own, faces = self.before.faces[name].surface, self.before.faces
        others = (faces[other].surface for other in faces if other not in self.before.feature(name))
        return any(alike(own, other) and coincide(own.element, other.element, self.after.scale) for other in others)

    def _keeps_its_neighbours(self, name: str, moved: str, both_ways: bool = False) -> bool:
        """Whether most of its old neighbours, or also most of its new ones, are the same as before."""
        old, new = self.before.neighbours[name], self.after.neighbours[moved]
        kept = sum(any(piece in new for piece in self.stayed(neighbour)) for neighbour in old)
        return 2 * kept > max(len(old), len(new) * both_ways)

    def leaves_a_neighbour(self, name: str, moved: str) -> bool:
        new = self.after.neighbours[moved]
        return any((pieces := self.stayed(other)) and new.isdisjoint(pieces) for other in self.before.neighbours[name])

    def _outgrew(self, name: str, moved: str) -> bool:
        """Whether a face that moved also changed its size so much that it may be a new one, which swallowed it."""
        old, new = self.before.faces[name], self.after.faces[moved]
        if old.surface.type is Surface.PLANE:
            return not 1 / _GROWTH**2 < new.area / old.area < _GROWTH**2 and not self._keeps_its_neighbours(
                name, moved, True
            )
        radii = old.surface.radius, new.surface.radius
        resized = radii[0] and radii[1] and not 1 / _GROWTH < radii[1] / radii[0] < _GROWTH
        return bool(resized) and not coincide(old.surface.element, new.surface.element, self.after.scale)

    def is_plausible(self, name: str, moved: str, imported: bool = False) -> bool:
        """One hole deleted and another drilled elsewhere is not a hole that moved, nor a chamfer on another edge."""
        old, new = self.before.faces[name].surface, self.after.faces[moved].surface
        was, now = self.before.scale, self.after.scale
        growth = 2 * (abs(now.radius - was.radius) + norm(sub(now.centre, was.centre)))
        imported = imported or not self.before.sources
        if imported and self._outgrew(name, moved):
            return False
        if old.type is Surface.PLANE:
            aside, width = self._sideways(name, moved), math.sqrt(self.before.faces[name].area)
            if aside > width and self.leaves_a_neighbour(name, moved):
                return False
            way = norm(sub(self.after.faces[moved].centroid, self.before.faces[name].centroid))
            return not imported or way <= max(width, _LONGEST_MOVE * was.radius) + growth
        if not old.has_axis and old.type is not Surface.SPHERE:
            return True
        if not self.before.faces[name].goes_round and self.leaves_a_neighbour(name, moved):
            return False
        if old.type is Surface.CONE and len(self.after.neighbours[moved]) > len(self.before.neighbours[name]):
            return False  # a drill's point that became a countersink
        if distance(new.point, old.element) <= max(2 * (old.radius or 0), _LONGEST_MOVE * was.radius) + growth:
            return True
        alone = not imported and self.before.sources == self.after.sources and len(self._unmatched(name)[0]) == 1
        return alone and not self.leaves_a_neighbour(name, moved)


_last_edit: list[Edit] = []


def edit_between(before: Solid, after: Solid) -> Edit:
    """All the callouts of a part ask about the same edit, one after the other."""
    if not _last_edit or _last_edit[0].before is not before or _last_edit[0].after is not after:
        _last_edit[:] = [Edit(before, after)]
    return _last_edit[0]


def _middles(solid: Solid, names: Sequence[str]) -> Array:
    return np.array([solid.faces[name].middle for name in names])


def _assigned(old: Array, new: Array) -> tuple[list[int], list[int]]:
    """Pairs places by their squared distances, which give the same pairs wherever the whole set has moved."""
    from scipy.optimize import linear_sum_assignment  # slow to load

    rows, columns = linear_sum_assignment(((old[:, None] - new[None]) ** 2).sum(axis=2))
    return list(rows), list(columns)


def _may_coincide(a: Face, b: Face, scale: Scale) -> bool:
    if a.type in SAMPLED:
        return a.type is b.type
    return same_surface(a, b, scale)


def _sort_of(surface: Face) -> object:
    return surface.type, surface.internal, tuple(round(x, 6) for x in surface.direction)


def alike(a: Face, b: Face) -> bool:
    """Whether a change of dimensions can turn one surface into the other."""
    if a.type is not b.type or a.internal != b.internal:
        return False
    cosine = dot(a.direction, b.direction)
    return (cosine if a.type in (Surface.PLANE, Surface.CONE) else abs(cosine)) > _TURNED
