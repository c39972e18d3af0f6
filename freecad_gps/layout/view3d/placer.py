"""Finds places in 3D for new callout groups, among those that are placed already."""

import math
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...model.geometry import Geometry
from ...satt.vectors import ZERO, add, cross, norm, sub, unit
from ..placement.attachment.visible_points import EDGE_ON
from ..placement.callout_groups import CalloutGroup
from ..placement.candidates import Option
from ..placement.obstacles import CROSSING, THROUGH_TEXT
from ..placement.placed import Placed
from ..placement.placer import Placer
from ..placement.view import View
from ..symbols.strokes import HEIGHT, Box
from .screen import Screens

_EFFORT = 1e6  # each option is weighed against each group, so many groups get fewer options
_HURRIED = 1e5
_MENDABLE = 60  # groups; more than that leave no room to move one out of another's way
_SLIDES, _SLIDING = (
    (2, -2, 1, -1, 0.6, -0.6),
    30.0,
)  # how far a leader may leave the clicked point, in heights; its cost
_GLANCE = 100  # the routes that are tried from each such point
_TROUBLE = 2 * CROSSING
_ROUNDS, _CONFLICTS = 2, 3
_MENDING = 8000  # options; a count bounds the search, and not the clock, so that it always ends the same


class _Choice(NamedTuple):
    option: Option
    cost: float
    harm: dict[CalloutGroup, float]  # what it costs to run into each other group

    @property
    def trouble(self) -> float:
        """Collision cost, plus a penalty for leaders that run through material."""
        return sum(self.harm.values()) + max((self.option.floor or 0.0) - THROUGH_TEXT / 2, 0.0)

    def conflicts(self, movable: Container[CalloutGroup]) -> tuple[CalloutGroup, ...]:
        """The movable groups that it collides with worst."""
        found = (each for each, cost in self.harm.items() if cost >= _TROUBLE and each in movable and not each.offset)
        return tuple(sorted(found, key=lambda group: -self.harm[group])[:_CONFLICTS])


class Placer3D:
    """Places callout groups on their annotation planes.

    One that runs into others tries other points of its face, and then to be placed ahead of them.
    """

    def __init__(self, geometry: Geometry, scale: float, kept: Mapping[CalloutGroup, Placed], screens: Screens) -> None:
        self._geometry, self._scale = geometry, scale
        self.placed = dict(kept)
        self._screen = screens
        self._placers: dict[tuple[float, ...], Placer] = {}
        self._options: dict[CalloutGroup, Option] = {}
        self._slid: dict[CalloutGroup, list[CalloutGroup]] = {}
        self._patience, self._careful, self._last_effort = 0.0, False, 0
        for group, placed in kept.items():
            self._screen.add(placed.footprint(), group)

    def place(self, groups: Sequence[CalloutGroup], earlier: Mapping[CalloutGroup, Placed], hurried: bool) -> None:
        """Places the groups that have a plane. Those that had a place `earlier` stay near it.

        A kept one moves only if a line would otherwise run through text. When `hurried`, each gets a short search.
        """
        groups = [group for group in groups if group.plane]
        self._patience = max((_HURRIED if hurried else _EFFORT) / max(len(groups), 1) ** 2, 24)
        self._careful = not hurried and len(groups) + len(self.placed) <= _MENDABLE
        for group in groups:
            self._placer(group).reserve(group)
        for group in sorted(groups, key=lambda group: group.offset is None):
            if choice := self._dragged(group) or self._as_before(group, earlier.get(group)):
                self._take(group, choice.option)
        for group in (group for group in groups if group not in self.placed):
            if choice := self._nearby(group, earlier.get(group)) or self._best(group):
                self._take(group, choice.option)
        self._last_effort = self._effort() + _MENDING
        for _ in range(_ROUNDS if self._careful else 0):
            if not [group for group in list(self._options) if not group.offset and self._mend(group)]:
                break

    def _effort(self) -> int:
        return sum(placer.effort for placer in self._placers.values())

    def _placer(self, group: CalloutGroup) -> Placer:
        view = View.facing(group.plane or ZERO, self._geometry.axes, self._scale, group.right)
        key = tuple(round(x, 4) for x in (*view.normal, *view.right))
        if key not in self._placers:
            self._placers[key] = Placer(self._geometry, view, pinned=True)
            for other, placed in self.placed.items():
                _show(self._placers[key], placed.footprint(), other)
        return self._placers[key]

    def _take(self, group: CalloutGroup, option: Option) -> None:
        self._options[group] = option
        self._put(group, self._placer(group).draw(option))

    def _put(self, group: CalloutGroup, placed: Placed) -> None:
        self.placed[group] = placed
        for placer in self._placers.values():
            _show(placer, placed.footprint(), group)
        self._screen.add(placed.footprint(), group)

    def _lift(self, group: CalloutGroup) -> None:
        del self.placed[group]
        for placer in self._placers.values():
            placer.obstacles.remove(group)
        self._screen.remove(group)

    def _weighed(self, group: CalloutGroup, option: Option) -> _Choice:
        placer = self._placer(group)
        penalty, harm = self._screen.penalty(placer.view, group.anchor), dict[CalloutGroup, float]()
        for cost, owner in placer.collisions(option, penalty):
            if isinstance(owner, CalloutGroup):
                harm[owner] = harm.get(owner, 0.0) + cost
        return _Choice(option, placer.price(option, penalty) + _SLIDING * (option.group is not group), harm)

    def _dragged(self, group: CalloutGroup) -> _Choice | None:
        """Its block stays where the user put it, but its arrow gives way to another's."""
        if not (group.offset and group.anchor):
            return None
        placer, best = self._placer(group), None
        at = placer.view.paper(add(group.anchor, group.offset))
        for option in filter(None, (placer.choose_at(each, at) for each in self._variants(group))):
            choice = _Choice(option, 0.0, {})
            if not placer.shares_a_tip(option):
                return choice
            best = best or choice
        return best

    def _as_before(self, group: CalloutGroup, earlier: Placed | None) -> _Choice | None:
        """Among many groups, lines cross text wherever one goes, so there only its block must be clear."""
        placer = self._placer(group)
        if not (earlier and earlier.view == placer.view and (option := placer.choose_like(group, earlier))):
            return None
        if not self._careful:
            return None if placer.obstacles.covers(option.box) else _Choice(option, 0.0, {})
        choice = self._weighed(group, option)
        return (
            choice
            if max(choice.harm.values(), default=0) < THROUGH_TEXT / 2 and not placer.obstacles.covers(option.box)
            else None
        )

    def _nearby(self, group: CalloutGroup, earlier: Placed | None) -> _Choice | None:
        """Among many groups, one that has outgrown its place steps aside, where the user will find it again."""
        placer = self._placer(group)
        if self._careful or not earlier or earlier.view != placer.view:
            return None
        return _Choice(option, 0.0, {}) if (option := placer.choose_near(group, earlier)) else None

    def _best(self, group: CalloutGroup, most: float = math.inf) -> _Choice | None:
        placer, best = self._placer(group), None
        penalty = self._screen.penalty(placer.view, group.anchor)
        for each in self._variants(group):
            limit = best.cost - _SLIDING if best else most
            if option := placer.choose(each, penalty, limit, self._patience if each is group else _GLANCE):
                best = self._weighed(group, option) if self._careful else _Choice(option, 0.0, {})
            if best and best.trouble < _TROUBLE:
                break
        return best

    def _variants(self, group: CalloutGroup) -> Iterator[CalloutGroup]:
        """The group, and then the same with its hook slid along its face, within its plane."""
        yield group
        if group not in self._slid:
            self._slid[group] = []
            fixed = group.target or group.scope.restriction or group.exact or group.mouths
            if group.anchor and not fixed and (hook := self._geometry.spot(group.face, group.anchor)):
                view, face = self._placer(group).view, group.feature.members[0].face
                lengthwise = face.has_axis and abs(view.depth(face.direction)) < EDGE_ON
                way = face.direction if lengthwise else cross(hook.normal, view.normal)
                step = unit(way) if norm(way) > 0.1 else view.right
                points = (add(group.anchor, step, slide * HEIGHT / self._scale) for slide in _SLIDES)
                spots = filter(None, (self._geometry.spot(group.face, point) for point in points))
                far = (s for s in spots if norm(sub(s.point, group.anchor)) * self._scale > HEIGHT / 2)
                self._slid[group] = [replace(group, anchor=spot.point) for spot in far]
        yield from self._slid[group]

    def _mend(self, group: CalloutGroup) -> bool:
        """Places a group again, ahead of those that it runs into or that hold its best place. Tells if that helped."""
        before = self.placed[group]
        self._lift(group)
        now = self._weighed(group, self._options[group])
        if now.trouble >= THROUGH_TEXT / 2 and self._effort() < self._last_effort:
            alone = Placer(self._geometry, before.view, pinned=True).choose(group, patience=self._patience)
            movable = self.placed if now.trouble >= THROUGH_TEXT else self._options
            conflicts = now.conflicts(movable)
            holders = self._weighed(group, alone).conflicts(movable) if alone else ()
            for others in dict.fromkeys([(), *((conflict,) for conflict in conflicts), holders, conflicts]):
                if self._effort() < self._last_effort and self._place_again(group, others, now.trouble):
                    return True
        self._put(group, before)
        return False

    def _place_again(self, group: CalloutGroup, conflicts: Sequence[CalloutGroup], spare: float) -> bool:
        """Places a lifted group and then its `conflicts`. That is undone unless their trouble is less than `spare`."""
        placed, options = {conflict: self.placed[conflict] for conflict in conflicts}, dict(self._options)
        for conflict in conflicts:
            self._lift(conflict)
        spare -= CROSSING
        for each in (group, *conflicts):
            choice = self._best(each, spare + 2 * THROUGH_TEXT)
            if choice is None or (spare := spare - choice.trouble) < 0:
                break
            self._take(each, choice.option)
        else:
            return True
        for each in (each for each in (group, *conflicts) if each in self.placed):
            self._lift(each)
        for conflict in conflicts:
            self._put(conflict, placed[conflict])
        self._options = options
        return False


def _show(placer: Placer, placed: Placed, owner: CalloutGroup) -> None:
    """Planes that face opposite ways are seen together too."""
    view = placer.view
    if view == placed.view:
        placer.keep(placed, owner)
    elif norm(cross(view.normal, placed.view.normal)) < EDGE_ON:

        def seen(point: complex) -> complex:
            return view.paper(placed.view.lifted(point, placed.depth))

        boxes = {key: Box.around(map(seen, box.corners)) for key, box in placed.boxes.items()}
        lines, extensions = (tuple((seen(a), seen(b)) for a, b in own) for own in (placed.lines, placed.extensions))
        tips = tuple(map(seen, placed.tips))
        placer.keep(Placed(view, 0.0, {}, boxes, None, seen(placed.at), lines, extensions, tips=tips), owner)
