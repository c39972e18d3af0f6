"""Places callout groups around the part in one view, each clear of what is on the paper."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import islice, pairwise

from ...model.callouts import Key, Texture
from ...model.geometry import Geometry
from ..symbols.strokes import HEIGHT, TURNS, UNTURNED, Box, Path, Segment, Strokes, Turn
from .attachment.finder import AttachmentFinder
from .attachment.visible_points import HIDDEN
from .blocks import block, inline_block
from .branches import JOIN, Branches, in_line
from .callout_groups import CalloutGroup
from .candidates import Endings, Option, leader_strokes
from .cuts import CutFaces, Material
from .marks import face_marks, marks_of
from .obstacles import EXTENSION, GUARD, LEADER, THROUGH_TEXT, Collision, Obstacles
from .placed import Placed, Reading
from .planes import other_members
from .routes import Room, Route, continued
from .silhouette import Silhouette
from .standing import STANDS, lines_across, standing_routes
from .view import View

Penalty = Callable[[Box | None, Sequence[Segment], float], Iterable[Collision]]

_BRANCHINGS = 30  # the most options of one group for which further leaders are worked out
_FAR_ROWS = 24
_NEAR_TIPS, _NEAR_OPTIONS = 3, 6
_OVER_THE_PART, _OVER_HATCHING = 1.0, 1.8  # what a millimetre of line costs there
_BURIED = {LEADER: 20.0, EXTENSION: 3.0}  # and in 3D, where material hides it


class _Choices:
    """A group's options, the cheapest route first. They are made when they are first needed."""

    def __init__(self, group: CalloutGroup, routes: list[tuple[int, Route]]) -> None:
        endings = Endings(group)
        routes.sort(key=lambda item: round(item[1].cost, 4))
        self._more = (option for member, route in routes for option in endings.options(member, route))
        self._made: list[Option] = []
        self.routes = len(routes)

    def __iter__(self) -> Iterator[Option]:
        yield from self._made
        for option in self._more:
            self._made.append(option)
            yield option


def _clutter_of(part: Box, covers: Sequence[tuple[float, Callable[[Segment], float]]], line: Segment) -> float:
    if not (over := part.cuts(*line)):
        return 0.0
    return sum(price * length_on(line) for price, length_on in covers) if covers else over


def _burial_of(
    part: Box, hidden: Callable[[Segment, float], float] | None, lines: Iterable[Segment], kind: int, depth: float
) -> float:
    return _BURIED[kind] * sum(hidden(line, depth) for line in lines if part.cuts(*line)) if hidden else 0.0


class Placer:
    """Chooses and draws the cheapest placement of each callout group in one view.

    Costs are in millimetres of leader. `pinned` is for 3D, where the annotation plane goes through the leader's anchor.
    """

    def __init__(
        self, geometry: Geometry, view: View, pinned: bool = False, obstacles: Obstacles | None = None
    ) -> None:
        self.view, self.part = view, view.box(geometry)
        self.obstacles = obstacles or Obstacles()
        self.obstacles.add_block(self.part)
        self._finder = AttachmentFinder(geometry, view, pinned)
        self._attachments = cache(self._finder.best)
        self._covers = [] if pinned else [(_OVER_THE_PART, Silhouette(geometry, view).length_on)]
        self._cut = None if view.cut is None else CutFaces(geometry, view)
        self._covers += [(_OVER_HATCHING, self._cut.length_on)] if self._cut else []
        # A cached method would make a cycle, and leave all the options to one long pause of the garbage collector.
        self._clutter = cache(partial(_clutter_of, self.part, self._covers))
        self._buried = partial(_burial_of, self.part, cache(Material(geometry, view).length_on) if pinned else None)
        self._branches = Branches(self._finder, self.part, self._buried)
        self._weighed = 0
        self.guarded = False  # it keeps a size that stands outside its arrows from filling another span
        self._choices: dict[tuple[CalloutGroup, int], _Choices] = {}

    @property
    def effort(self) -> int:
        """How many options it has weighed. In 3D, further leaders count too."""
        return self._weighed + self._branches.effort

    def reserve(self, group: CalloutGroup) -> None:
        """Makes all groups keep clear of the letters that this one will put on its feature."""
        for stroke in marks_of(group, self._finder.geometry, self.view).lines if group.scope.between else ():
            self.obstacles.add_block(Box.around(stroke))

    def keep(self, placed: Placed, owner: Hashable) -> None:
        """Makes later groups keep clear of one, until the obstacles are told to remove its owner."""
        self._occupy(placed.box, placed.lines, placed.extensions, owner)
        for tip in placed.tips:
            self.obstacles.add_tip(tip, owner)

    def take(self, option: Option) -> None:
        """Makes later groups keep clear of an option, with its group as the owner."""
        self._occupy(option.box, *self._lines_of(option), option.group)
        if option.route.end:
            self.obstacles.add_tip(option.path[0], option.group)

    def _occupy(self, box: Box, lines: Sequence[Segment], extensions: Sequence[Segment], owner: Hashable) -> None:
        self.obstacles.add_block(box, owner)
        self.obstacles.add_lines(lines, LEADER, owner)
        self.obstacles.add_lines(extensions, EXTENSION, owner)

    def _routes(self, group: CalloutGroup, room: Room) -> list[tuple[int, Route]]:
        routes = (
            (attachment.member, route) for attachment in self._attachments(group) for route in attachment.routes(room)
        )
        found = [item for item in routes if not self.view.window or all(map(self.view.frames, item[1].contacts))]
        alone = isinstance(group.finish, Texture) and not (group.legend or other_members(group, 0))
        return found + standing_routes(found) if alone and room.at is None and not self._finder.pinned else found

    def choose_at(self, group: CalloutGroup, at: complex, centred: bool = False) -> Option | None:
        """Puts the group's block where the user wants it, whatever is there."""
        routes = cache(lambda point: self._routes(group, Room(self.part, at=point)))
        options = Endings(group).options_at(routes, at, centred)
        return min(options, key=lambda o: round(o.route.cost + THROUGH_TEXT * o.strikes_itself, 4), default=None)

    def choose_like(self, group: CalloutGroup, earlier: Placed) -> Option | None:
        """The option that is most like the one that the group had before it changed, whatever is there."""
        if (old := earlier.route) is None:
            return None
        by = self.view.paper(earlier.shift)

        def unlikeness(route: Route) -> float:
            other_kind = (route.end, len(route.path), bool(route.line)) != (old.end, len(old.path), bool(old.line))
            return abs(route.path[0] - by - old.path[0]) + abs(route.path[-1] - by - old.path[-1]) + 99 * other_kind

        def ended(member: int, route: Route) -> Option | None:
            options = Endings(group).options(member, route)
            return min(options, key=lambda option: abs(option.path[-1] - by - earlier.at), default=None)

        room, gaps = Room(self.part, _FAR_ROWS), []
        makers = [(attachment.member, make) for attachment in self._attachments(group) for make in attachment.makers]
        for member, make in makers:
            first = next(iter(make(room)), None)
            if first and (same := continued(first, old, by, self.part)):
                return ended(member, same)
            gaps.append(abs(first.contacts[0] - by - old.contacts[0]) if first else math.inf)
        near = (
            maker for maker, gap in zip(makers, gaps, strict=True) if gap < min(gaps) + HEIGHT / 100 or old.extensions
        )
        routes = ((member, route) for member, make in near for route in make(room))
        nearest = min(routes, key=lambda item: unlikeness(item[1]), default=None)
        return ended(*nearest) if nearest else None

    def choose_near(self, group: CalloutGroup, earlier: Placed) -> Option | None:
        """The cheapest of the first few options with a clear block, from the nearest to the group's earlier place."""
        if earlier.route is None:
            return None
        by, room = self.view.paper(earlier.shift), Room(self.part, _FAR_ROWS)
        tip, at = earlier.route.contacts[0] + by, earlier.at + by
        makers = (
            (attachment.member, iter(make(room)))
            for attachment in self._attachments(group)
            for make in attachment.makers
        )
        starts = [(member, first, rest) for member, rest in makers if (first := next(rest, None))]
        starts.sort(key=lambda start: round(abs(start[1].contacts[0] - tip), 4))
        routes = [(member, route) for member, first, rest in starts[:_NEAR_TIPS] for route in (first, *rest)]
        routes.sort(key=lambda item: round(abs(item[1].path[-1] - at), 4))
        endings = Endings(group)
        options = (option for member, route in routes for option in endings.options(member, route))
        clear = (option for option in options if not self.obstacles.covers(option.box.grown(HEIGHT / 4)))
        return min(islice(clear, _NEAR_OPTIONS), key=lambda option: round(self.price(option), 4), default=None)

    def choose(
        self, group: CalloutGroup, penalty: Penalty | None = None, limit: float = math.inf, patience: float = math.inf
    ) -> Option | None:
        """The cheapest option below `limit`, among an even sample from about `patience` routes.

        `penalty` adds to the cost of a block and its lines at a depth.
        """
        best = None
        for rows in (Room(self.part).rows, _FAR_ROWS):
            if (group, rows) not in self._choices:
                self._choices[group, rows] = _Choices(group, self._routes(group, Room(self.part, rows)))
            branchings = _BRANCHINGS
            stride = max(round(self._choices[group, rows].routes / patience), 1)
            for option in islice(self._choices[group, rows], 0, None, stride):
                if option.route.cost >= limit or branchings < 0:
                    break
                unbranched = option.branches is None
                cost = self._cost_below(option, limit, penalty)
                branchings -= unbranched and bool(option.branches)
                if cost < limit:
                    best, limit = option, cost - 1e-3
            if best is None or limit < (2 if penalty else 4) * THROUGH_TEXT:
                break
        return best

    def _cost_below(self, option: Option, limit: float, penalty: Penalty | None) -> float:
        """The option's cost, or anything from `limit` up. What is quick to find comes first."""
        cost = option.floor or option.route.cost
        if cost >= limit:
            return cost
        self._weighed += 1
        extra = 0.0
        for price, _ in self.collisions(option, penalty):
            if cost + (extra := extra + price) >= limit:
                return limit
        return extra + self._floor(option)

    def price(self, option: Option, penalty: Penalty | None = None) -> float:
        """An option's whole cost: that on empty paper, plus its collisions."""
        return self._floor(option) + sum(cost for cost, _ in self.collisions(option, penalty))

    def collisions(self, option: Option, penalty: Penalty | None = None) -> Iterator[Collision]:
        """An option's collisions, each with its cost.

        The quickest to find come first, so that a caller can stop early.
        """
        obstacles, route = self.obstacles, option.route
        yield from obstacles.line_collisions(option.lines[:1], LEADER, self.part) if len(option.lines) > 2 else ()
        yield from obstacles.line_collisions(route.extensions, EXTENSION, self.part)
        yield from obstacles.block_collisions(option.box, self.part if route.end == STANDS else None)
        yield from obstacles.line_collisions(option.lines[len(option.lines) > 2 :], LEADER, self.part)
        yield from obstacles.line_collisions(option.guards if self.guarded else (), GUARD, self.part)
        if route.end:
            yield from obstacles.tip_collisions(option.path[0])
        if penalty:
            yield from penalty(option.box, [*option.lines, *route.extensions], route.depth)
        for path, end in self._branches.of(option):
            lines, core, kind = list(pairwise(path)), option.box.grown(-0.1), EXTENSION if end == JOIN else LEADER
            if end != JOIN:
                yield from ((abs(b - a) / 2 + THROUGH_TEXT * bool(core.cuts(a, b)), None) for a, b in lines)
                yield THROUGH_TEXT * in_line(route.path, path), None
            yield from obstacles.line_collisions(lines, kind, self.part)
            if penalty:
                yield self._buried(lines, kind, route.depth) + sum(abs(b - a) for a, b in lines), None
                yield from penalty(None, lines, route.depth)

    def shares_a_tip(self, option: Option) -> bool:
        """Whether its arrow would stand on another's line, or its dimension line on another's arrow."""
        if option.route.end:
            return any(self.obstacles.tip_collisions(option.path[0]))
        return any(self.obstacles.tips_on(line) for line in pairwise(option.route.measure))

    def _floor(self, option: Option) -> float:
        """What an option costs on empty paper. That beside the part is better left to the next view."""
        if option.floor is None:
            cost = option.route.cost + 2.6 * sum(map(self._clutter, option.route.extensions))
            box, part = option.box, self.part
            cost += 0.15 * (max(part.left - box.left, 0.0) + max(box.right - part.right, 0.0))
            if self._cut and option.route.end == "arrow":  # in a corner it could mean either face
                cost += 40 * max(0.5 * HEIGHT - self._cut.room_at(option.path[0]), 0.0)
            route = option.route
            if option.group.edges:  # a leader over the part passes other edges
                cost += 8 * sum(map(self._clutter, option.lines))
            if route.end == STANDS:
                cost += 10 * THROUGH_TEXT * any(map(self._clutter, lines_across(box)))
            across = len(route.measure) == 2 and not route.extensions  # a shaft's diameter runs through it anyway
            cost += self._buried(option.lines[: len(option.lines) - across], LEADER, route.depth)
            cost += self._buried(route.extensions, EXTENSION, route.depth) * (
                3 if route.end else 1
            )  # a leader needs none
            option.floor = cost + sum(map(self._clutter, option.lines)) + THROUGH_TEXT * option.strikes_itself
        return option.floor

    def _lines_of(self, option: Option) -> tuple[tuple[Segment, ...], tuple[Segment, ...]]:
        """Leaders and dimension lines, and extension lines."""
        lines, extensions = list(option.lines), list(option.route.extensions)
        for path, end in self._branches.of(option):
            (extensions if end == JOIN else lines).extend(pairwise(path))
        return tuple(lines), tuple(extensions)

    def draw(self, option: Option) -> Placed:
        group, at = option.group, option.path[-1]
        branches = [(path, "" if end == JOIN else end) for path, end in self._branches.of(option)]
        geometry, pinned = self._finder.geometry, self._finder.pinned
        leader, marks = leader_strokes(option, branches), face_marks(group, geometry, self.view.scale) if pinned else []
        leaders = {
            turn: Strokes().add(leader).add(Strokes() if marks else marks_of(group, geometry, self.view, turn))
            for turn in (TURNS if pinned and group.scope.between else [UNTURNED])  # only its ends have letters
        }
        front = _joined(option.block.strokes, option, leaders[UNTURNED])
        turned = cache(partial(_turned, option, leaders)) if pinned else None
        boxes = {key: box.moved(at) for key, box in option.block.boxes.items()}
        hidden = self._attachments(group)[0].rank >= HIDDEN
        lines, own = self._lines_of(option), {group.keys[0]: marks} if marks else {}
        tips = (option.path[0],) if option.route.end else ()
        route = option.route
        placed = Placed(
            self.view, route.depth, front, boxes, turned, at, *lines, hidden, marks=own, route=route, tips=tips
        )
        if not pinned:
            return placed
        return replace(placed, ties=tuple(self._branches.ties(option)), buried=self._sunk(option, leader))

    def _sunk(self, option: Option, leader: Strokes) -> tuple[Path, ...]:
        """A line that vanished in the material would seem to end on the face in front."""
        route, branches = option.route, self._branches.of(option)
        across = len(route.measure) == 2 and not route.extensions and not option.group.feature.members[0].internal
        paths = [option.path, *(path for path, end in branches if end != JOIN), () if across else route.measure]
        bundles = [[line for path in paths for line in pairwise(path)], *([line] for line in self._lines_of(option)[1])]
        sunk = [own for own in bundles if self._buried(own, LEADER, route.depth) > _BURIED[LEADER] * HEIGHT / 2]
        spans = ((a, b - a, *self.part.span(a, b - a)) for own in sunk for a, b in own)
        clipped = ((a, way, max(low, 0), min(high, 1)) for a, way, low, high in spans)
        arrows = (fill for fill in leader.fills if bundles[0] in sunk and self.part.overlaps(Box.around(fill)))
        within = ([a + way * low, a + way * high] for a, way, low, high in clipped if low < high)
        return (*within, *([*fill, fill[0]] for fill in arrows))


def _joined(indicators: dict[Key, Strokes], option: Option, leader: Strokes) -> dict[Key, Strokes]:
    strokes = {key: Strokes().add(drawn, option.path[-1]) for key, drawn in indicators.items()}
    strokes[option.group.keys[0]].add(leader)
    return strokes


def _turned(option: Option, leaders: dict[Turn, Strokes], turn: Turn) -> Reading:
    """The block as it is laid out for a viewer on another side, turned back into our coordinates."""
    group, line = option.group, turn.of(option.route.line)
    seen = (inline_block(group, line / abs(line)) if line else block(group, turn.of(option.heading))) or option.block
    # Turned top for bottom, a stack would leave the room that was found for it. It moves back, on a longer leader.
    moves = turn.y < 0 and not (line or group.scope.extent)
    rise = (option.block.box.centre.imag + seen.box.centre.imag) * 1j * moves
    strokes = {key: Strokes().add(own.turned(turn), rise) for key, own in seen.strokes.items()}
    if abs(rise) > 1e-6:
        strokes[group.keys[0]].thin.append([0j, rise])
    boxes = {key: box.turned(turn).moved(rise + option.path[-1]) for key, box in seen.boxes.items()}
    return Reading(_joined(strokes, option, leaders.get(turn, leaders[UNTURNED])), boxes)
