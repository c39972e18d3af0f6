"""Tells where a step still makes a face from the same curve, and a designer would yet call it another face."""

from collections.abc import Iterable
from itertools import product

from ..model.faces import Surface
from ..satt.elements import coincide
from ..satt.vectors import dot, norm, sub
from .kinship import Kinship
from .lineage import Label
from .matching import Edit
from .pieces import Piece, border_of, plain_neighbours
from .tools import End

_OPPOSED = -0.999


class Leaps:
    """Each question is about an old face and the new ones that have its labels."""

    def __init__(self, edit: Edit, kinship: Kinship) -> None:
        self._edit, self._kinship = edit, kinship
        self._past, self._present = kinship.past, kinship.present

    def has_changed_sides(self, name: str, new: str) -> bool:
        """A bore is not the pin that the same curve makes."""
        was, now = self._edit.before.faces[name].surface, self._edit.after.faces[new].surface
        if was.type is now.type is Surface.PLANE:
            turned = dot(was.direction, now.direction) < _OPPOSED
            return turned and coincide(was.element, now.element, self._edit.after.scale)
        return {was.internal, now.internal} == {True, False}

    def ends_another_profile(self, name: str, new: Piece) -> bool:
        """Whether a step's floor or top lies between none of the walls that it had, or behind them."""
        ends = {use for use, key in self._kinship.carried(name) if isinstance(key, End)}
        if not ends or not set(new).isdisjoint(self._edit.stayed(name)):
            return False
        walls = {(use, key) for use, key in border_of(self._past, (name,), self._kinship.carried) if use in ends}
        kept = walls & border_of(self._present, new, self._present.labels)
        return bool(walls) and all(map(self._is_turned_round, kept))

    def _is_turned_round(self, wall: Label) -> bool:
        pairs = product(self._past.faces_with(wall), self._present.faces_with(wall))
        return any(self.has_changed_sides(old, new) for old, new in pairs)

    def has_jumped(self, name: str, new: Piece) -> bool:
        """Whether a face lies elsewhere, though none of the faces around it has moved."""
        before = self._edit.before
        return self._is_elsewhere(name, new) and all(
            map(self._edit.stayed, before.neighbours[name].difference(before.feature(name)))
        )

    def _is_elsewhere(self, name: str, new: Piece) -> bool:
        return not any(self._edit.after.faces[face].may_touch(self._edit.before.faces[name]) for face in new)

    def has_crossed(self, name: str, new: Piece) -> bool:
        """Whether a feature has gone to the part's other side: to a tube's far wall, or from the top to the bottom."""
        return self._is_elsewhere(name, new) and (self._left_its_hosts(name, new) or self._is_flipped(name, new))

    def _left_its_hosts(self, name: str, new: Piece) -> bool:
        """The faces that it broke through are where they were, and it has gone away across them, not along them."""
        edit = self._edit
        old, now = edit.before.faces[name], edit.after.faces[new[0]]
        way = sub(now.middle, old.middle)

        def is_left(host: str) -> bool:
            normal = edit.before.faces[host].project(old.somewhere.point).normal
            if abs(dot(way, normal)) < 0.6 * norm(way) or not (stayed := edit.stayed(host)):
                return False
            still = plain_neighbours(self._present, new).intersection(stayed)
            return all(dot(edit.after.faces[face].project(now.somewhere.point).normal, normal) < 0 for face in still)

        hosts = self._hosts(name, [name])
        return bool(hosts) and all(map(is_left, hosts))

    def _is_flipped(self, name: str, new: Piece) -> bool:
        """Whether a seat now looks the other way, while the face that it was sunk into is where it was."""
        edit = self._edit
        was, now = edit.before.faces[name].surface, edit.after.faces[new[0]].surface
        if not (was.type is now.type is Surface.PLANE and dot(was.direction, now.direction) < _OPPOSED):
            return False
        hosts = self._hosts(name, edit.before.neighbours[name])
        normals = ((host, edit.before.faces[host].project(was.point).normal) for host in hosts)
        return any(dot(normal, was.direction) > 0.9 and edit.stayed(host) for host, normal in normals)

    def _hosts(self, name: str, faces: Iterable[str]) -> list[str]:
        """Those neighbours of some old faces that another step has made than that of `name`."""
        own = {use for use, _ in self._past.labels(name)}
        around = plain_neighbours(self._past, tuple(faces))
        return [other for other in around if own.isdisjoint(use for use, _ in self._past.labels(other))]
