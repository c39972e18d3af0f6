"""Places notes around the part in one view, each clear of what is on the paper."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import islice, pairwise

from ..check.features import Kind
from ..model.callouts import Key
from ..model.geometry import Geometry
from ..satt.vectors import ZERO, Vec
from .blocks import block, inline_block
from .cuts import CutFaces, Material
from .face_marks import face_marks
from .leaders import leader_strokes
from .looking import HIDDEN, Sight
from .marks import marks_of
from .notes import Note
from .obstacles import EXTENSION, LEADER, THROUGH_TEXT, Flaw, Obstacles
from .options import Endings, Option
from .planes import other_members
from .routes import Room, Route, branch
from .sights import Looker
from .silhouette import Silhouette
from .strokes import HEIGHT, Box, Path, Segment, Strokes
from .view import View

Penalty = Callable[[Box | None, Sequence[Segment], float], Iterable[Flaw]]

_JOIN = "join"  # in place of a branch's end: the extension line that joins coplanar faces
_BRANCHINGS = 30  # the most options of one note for which further leaders are worked out
_FAR_ROWS = 24
_OVER_THE_PART, _OVER_HATCHING = 1.0, 1.8  # what a millimetre of line costs there
_BURIED = {LEADER: 20.0, EXTENSION: 3.0}  # and in 3D, where material hides it


@dataclass(frozen=True)
class Placed:
    """A note on paper."""

    view: View
    depth: float
    strokes: dict[Key, Strokes]
    boxes: dict[Key, Box]  # around each callout's indicator, without the leader
    behind: dict[Key, Strokes]  # in 3D: the strokes that read right from the other side
    at: complex = 0j  # where the leader meets the block
    lines: tuple[Segment, ...] = ()
    extensions: tuple[Segment, ...] = ()
    hidden: bool = False  # its feature is behind material in this view
    lost: bool = False  # it has no feature, and may lie within the part
    shift: Vec = ZERO  # in 3D: how far all this is to be moved, as its feature has moved
    marks: dict[Key, list[list[Vec]]] = field(default_factory=dict)  # in 3D: lines that lie on the part's faces
    ties: tuple[tuple[Vec, Vec], ...] = ()  # in 3D: extension lines to the plane, from features that it misses
    route: Route | None = None
    tips: tuple[complex, ...] = ()  # where its leaders end
    buried: tuple[Path, ...] = ()  # in 3D: leaders and arrows that material hides, and that must show through it

    @property
    def box(self) -> Box:
        return Box.joining(self.boxes.values())

    def footprint(self) -> "Placed":
        """Where it lies with its shift, without the strokes."""
        by, depth = self.view.paper(self.shift), self.depth + self.view.depth(self.shift)
        boxes = {key: box.moved(by) for key, box in self.boxes.items()}
        lines, extensions = (tuple((a + by, b + by) for a, b in own) for own in (self.lines, self.extensions))
        tips = tuple(tip + by for tip in self.tips)
        return Placed(self.view, depth, {}, boxes, {}, self.at + by, lines, extensions, tips=tips)


class _Choices:
    """A note's options, the cheapest route first. They are made when they are first needed."""

    def __init__(self, note: Note, routes: list[tuple[int, Route]]) -> None:
        endings = Endings(note)
        routes.sort(key=lambda item: round(item[1].cost, 4))
        self._more = (option for member, route in routes for option in endings.options(member, route))
        self._made: list[Option] = []
        self.routes = len(routes)

    def __iter__(self) -> Iterator[Option]:
        yield from self._made
        for option in self._more:
            self._made.append(option)
            yield option


def _in_line(one: Sequence[complex], other: Sequence[complex]) -> bool:
    """Whether two leaders start as the two ends of a dimension line do, which would mean the median plane."""
    if len(one) < 2 or one[0] == one[1] or other[0] == other[1]:
        return False
    turn = abs(one[1] - one[0]) / (one[1] - one[0])
    way = (other[1] - other[0]) * turn
    return way.real < -0.99 * abs(way) and abs(((other[0] - one[0]) * turn).imag) < HEIGHT


def _clutter_of(part: Box, covers: Sequence[tuple[float, Callable[[Segment], float]]], line: Segment) -> float:
    if not (over := part.cuts(*line)):
        return 0.0
    return sum(price * length_on(line) for price, length_on in covers) if covers else over


class Placer:
    def __init__(
        self, geometry: Geometry, view: View, pinned: bool = False, obstacles: Obstacles | None = None
    ) -> None:
        self.view, self.part = view, view.box(geometry)
        self.obstacles = obstacles or Obstacles()
        self.obstacles.add_block(self.part)
        self._looker = Looker(geometry, view, pinned)
        self._sights, self._further = cache(self._looker.best), cache(self._looker.further)
        self._covers = [] if pinned else [(_OVER_THE_PART, Silhouette(geometry, view).length_on)]
        self._cut = None if view.cut is None else CutFaces(geometry, view)
        self._covers += [(_OVER_HATCHING, self._cut.length_on)] if self._cut else []
        # A cached method would make a cycle, and leave all the options to one long pause of the garbage collector.
        self._clutter = cache(partial(_clutter_of, self.part, self._covers))
        self._hidden = cache(Material(geometry, view).length_on) if pinned else None
        self.effort = 0  # how many options it has weighed
        self._choices: dict[tuple[Note, int], _Choices] = {}

    def reserve(self, note: Note) -> None:
        """Makes all notes keep clear of the letters that this one will put on its feature."""
        for stroke in marks_of(note, self._looker.geometry, self.view).lines if note.scope.between else ():
            self.obstacles.add_block(Box.around(stroke))

    def keep(self, placed: Placed, owner: Hashable) -> None:
        """Makes later notes keep clear of one, until the obstacles are told to remove its owner."""
        self._occupy(placed.box, placed.lines, placed.extensions, owner)
        for tip in placed.tips:
            self.obstacles.add_tip(tip, owner)

    def take(self, option: Option) -> None:
        """Likewise, with its note as the owner."""
        self._occupy(option.box, *self._lines_of(option), option.note)
        if option.route.end:
            self.obstacles.add_tip(option.path[0], option.note)

    def _occupy(self, box: Box, lines: Sequence[Segment], extensions: Sequence[Segment], owner: Hashable) -> None:
        self.obstacles.add_block(box, owner)
        self.obstacles.add_lines(lines, LEADER, owner)
        self.obstacles.add_lines(extensions, EXTENSION, owner)

    def _routes(self, note: Note, room: Room) -> list[tuple[int, Route]]:
        routes = ((sight.member, route) for sight in self._sights(note) for route in sight.routes(room))
        return [item for item in routes if not self.view.window or all(map(self.view.frames, item[1].contacts))]

    def choose_at(self, note: Note, at: complex, centred: bool = False) -> Option | None:
        """Puts the note's block where the user wants it, whatever is there."""
        routes = cache(lambda point: self._routes(note, Room(self.part, at=point)))
        options = Endings(note).options_at(routes, at, centred)
        return min(options, key=lambda o: round(o.route.cost + THROUGH_TEXT * o.strikes_itself, 4), default=None)

    def choose_like(self, note: Note, earlier: Placed) -> Option | None:
        """The option that is most like the one that the note had before it changed, whatever is there."""
        if (old := earlier.route) is None:
            return None
        by = self.view.paper(earlier.shift)

        def unlikeness(route: Route) -> float:
            other_kind = (route.end, len(route.path), bool(route.line)) != (old.end, len(old.path), bool(old.line))
            return abs(route.path[0] - by - old.path[0]) + abs(route.path[-1] - by - old.path[-1]) + 99 * other_kind

        room = Room(self.part, _FAR_ROWS)
        makers = [(sight.member, make) for sight in self._sights(note) for make in sight.makers]
        firsts = [next(iter(make(room)), None) for _, make in makers]
        gaps = [abs(first.contacts[0] - by - old.contacts[0]) if first else math.inf for first in firsts]
        near = (
            maker for maker, gap in zip(makers, gaps, strict=True) if gap < min(gaps) + HEIGHT / 100 or old.extensions
        )
        routes = ((member, route) for member, make in near for route in make(room))
        nearest = min(routes, key=lambda item: unlikeness(item[1]), default=None)
        options = Endings(note).options(*nearest) if nearest else ()
        return min(options, key=lambda option: abs(option.path[-1] - by - earlier.at), default=None)

    def choose(
        self, note: Note, penalty: Penalty | None = None, limit: float = math.inf, patience: float = math.inf
    ) -> Option | None:
        """The cheapest option below `limit`, among an even sample from about `patience` routes.

        `penalty` adds to the cost of a block and its lines at a depth.
        """
        best = None
        for rows in (Room(self.part).rows, _FAR_ROWS):
            if (note, rows) not in self._choices:
                self._choices[note, rows] = _Choices(note, self._routes(note, Room(self.part, rows)))
            branchings = _BRANCHINGS
            stride = max(round(self._choices[note, rows].routes / patience), 1)
            for option in islice(self._choices[note, rows], 0, None, stride):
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
        self.effort += 1
        flaws = 0.0
        for flaw, _ in self.flaws(option, penalty):
            if cost + (flaws := flaws + flaw) >= limit:
                return limit
        return flaws + self._floor(option)

    def price(self, option: Option, penalty: Penalty | None = None) -> float:
        return self._floor(option) + sum(flaw for flaw, _ in self.flaws(option, penalty))

    def flaws(self, option: Option, penalty: Penalty | None = None) -> Iterator[Flaw]:
        """The quickest to find first, so that a caller can stop early."""
        obstacles, route = self.obstacles, option.route
        yield from obstacles.line_flaws(option.lines[:1], LEADER, self.part) if len(option.lines) > 2 else ()
        yield from obstacles.line_flaws(route.extensions, EXTENSION, self.part)
        yield from obstacles.block_flaws(option.box)
        yield from obstacles.line_flaws(option.lines[len(option.lines) > 2 :], LEADER, self.part)
        if route.end:
            yield from obstacles.tip_flaws(option.path[0])
        if penalty:
            yield from penalty(option.box, [*option.lines, *route.extensions], route.depth)
        for path, end in self._branches(option):
            lines, core, kind = list(pairwise(path)), option.box.grown(-0.1), EXTENSION if end == _JOIN else LEADER
            if end != _JOIN:
                yield from ((abs(b - a) / 2 + THROUGH_TEXT * bool(core.cuts(a, b)), None) for a, b in lines)
                yield THROUGH_TEXT * _in_line(route.path, path), None
            yield from obstacles.line_flaws(lines, kind, self.part)
            if penalty:
                yield self._buried(lines, kind, route.depth) + sum(abs(b - a) for a, b in lines), None
                yield from penalty(None, lines, route.depth)

    def shares_a_tip(self, option: Option) -> bool:
        """Whether its arrow would stand on another's line, or its dimension line on another's arrow."""
        if option.route.end:
            return any(self.obstacles.tip_flaws(option.path[0]))
        return any(self.obstacles.tips_on(line) for line in pairwise(option.route.measure))

    def _buried(self, lines: Iterable[Segment], kind: int, depth: float) -> float:
        hidden = self._hidden
        return _BURIED[kind] * sum(hidden(line, depth) for line in lines if self.part.cuts(*line)) if hidden else 0.0

    def _floor(self, option: Option) -> float:
        """What an option costs on empty paper. That beside the part is better left to the next view."""
        if option.floor is None:
            cost = option.route.cost + 2.6 * sum(map(self._clutter, option.route.extensions))
            box, part = option.box, self.part
            cost += 0.15 * (max(part.left - box.left, 0.0) + max(box.right - part.right, 0.0))
            if self._cut and option.route.end == "arrow":  # in a corner it could mean either face
                cost += 40 * max(0.5 * HEIGHT - self._cut.room_at(option.path[0]), 0.0)
            route = option.route
            across = len(route.measure) == 2 and not route.extensions  # a shaft's diameter runs through it anyway
            cost += self._buried(option.lines[: len(option.lines) - across], LEADER, route.depth)
            cost += self._buried(route.extensions, EXTENSION, route.depth)
            option.floor = cost + sum(map(self._clutter, option.lines)) + THROUGH_TEXT * option.strikes_itself
        return option.floor

    def _branches(self, option: Option) -> list[tuple[Path, str]]:
        """Joins coplanar faces by their extension line, and gives any other member a leader."""
        if option.branches is None:
            note, path = option.note, option.path
            knee = option.route.path[-1] if len(path) > 2 else path[-1] - (path[-1] - path[0]) * 0.2
            coplanar = note.feature.kinds == {Kind.PLANE} and note.feature.aligned and option.route.end == "arrow"
            option.branches = []
            for sight in filter(None, (self._further(note, index) for index in other_members(note, option.member))):
                if coplanar and not self._looker.pinned and sight.rank < HIDDEN:
                    option.branches.append(([path[0], min(sight.tips, key=lambda tip: abs(tip - path[0]))], _JOIN))
                else:
                    option.branches += self._branch(sight, knee, option.route, not coplanar)
        return option.branches

    def _branch(self, sight: Sight, knee: complex, main: Route, extend: bool) -> list[tuple[Path, str]]:
        """A leader to another member. In 3D it may `extend` that by a line, so as to stay out of the material."""
        pinned = self._looker.pinned
        self.effort += 5 * pinned
        routes = (r for r in sight.routes(Room(self.part, 1 + pinned)) if not r.line)
        starts = [r for r in routes if not r.extensions or (pinned and extend and r.end)] or [
            Route((sight.tips[0], knee), 0.0)
        ]
        ways = [
            [
                (branch(route, knee, self.part), route.end or "arrow"),
                *((list(line), _JOIN) for line in route.extensions),
            ]
            for route in {(r.path[0], *r.path[1:-1]) if pinned else r.path: r for r in starts}.values()
        ]

        def cost(way: list[tuple[Path, str]]) -> float:
            lines = [(line, EXTENSION if end == _JOIN else LEADER) for path, end in way for line in pairwise(path)]
            length = sum(abs(b - a) + self._buried([(a, b)], kind, main.depth) for (a, b), kind in lines)
            return round(length + THROUGH_TEXT * _in_line(main.path, way[0][0]), 4)

        return min(ways, key=cost)

    def _ties(self, option: Option) -> Iterator[tuple[Vec, Vec]]:
        view, note, depth = self.view, option.note, option.route.depth
        tips = [path[0] for path, _ in self._branches(option)]
        for sight in filter(None, (self._further(note, index) for index in other_members(note, option.member))):
            start = min(sight.routes(Room(self.part, 1)), key=lambda r: min(abs(r.contacts[0] - tip) for tip in tips))
            if abs(start.depth - depth) * view.scale > 0.1 * HEIGHT:
                yield view.lifted(start.contacts[0], start.depth), view.lifted(start.contacts[0], depth)

    def _lines_of(self, option: Option) -> tuple[tuple[Segment, ...], tuple[Segment, ...]]:
        """Leaders and dimension lines, and extension lines."""
        lines, extensions = list(option.lines), list(option.route.extensions)
        for path, end in self._branches(option):
            (extensions if end == _JOIN else lines).extend(pairwise(path))
        return tuple(lines), tuple(extensions)

    def draw(self, option: Option) -> Placed:
        note, at = option.note, option.path[-1]
        branches = [(path, "" if end == _JOIN else end) for path, end in self._branches(option)]
        geometry, pinned = self._looker.geometry, self._looker.pinned
        leader, marks = leader_strokes(option, branches), face_marks(note, geometry, self.view.scale) if pinned else []

        def with_leader(indicators: dict[Key, Strokes], turn: complex = 0) -> dict[Key, Strokes]:
            strokes = {key: Strokes().add(drawn, at) for key, drawn in indicators.items()}
            strokes[note.keys[0]].add(leader).add(Strokes() if marks else marks_of(note, geometry, self.view, turn))
            return strokes

        hinge = self.view.hinge(geometry.axes)
        front, behind = (
            with_leader(option.block.strokes),
            with_leader(_mirrored(option, hinge), hinge) if pinned else {},
        )
        boxes = {key: box.moved(at) for key, box in option.block.boxes.items()}
        hidden = self._sights(note)[0].rank >= HIDDEN
        lines, own = self._lines_of(option), {note.keys[0]: marks} if marks else {}
        tips = (option.path[0],) * bool(option.route.end)
        placed = Placed(self.view, option.route.depth, front, boxes, behind, at, *lines, hidden, marks=own, tips=tips)
        return (
            replace(placed, route=option.route, ties=tuple(self._ties(option)), buried=self._sunk(option, leader))
            if pinned
            else placed
        )

    def _sunk(self, option: Option, leader: Strokes) -> tuple[Path, ...]:
        paths = [option.path, *(path for path, end in self._branches(option) if end != _JOIN)]
        lines, depth = [line for path in paths for line in pairwise(path)], option.route.depth
        if self._buried(lines, LEADER, depth) < _BURIED[LEADER] * HEIGHT:
            return ()
        spans = ((a, b - a, *self.part.span(a, b - a)) for a, b in (*lines, *pairwise(option.route.measure)))
        within = (
            [a + way * max(low, 0), a + way * min(high, 1)] for a, way, low, high in spans if max(low, 0) < min(high, 1)
        )
        return (*within, *([*fill, fill[0]] for fill in leader.fills if self.part.overlaps(Box.around(fill))))


def _mirrored(option: Option, hinge: complex) -> dict[Key, Strokes]:
    """The block as it is laid out for a viewer behind the plane, turned back into our coordinates."""
    note, line, heading = option.note, *(way.conjugate() * hinge**2 for way in (option.route.line, option.heading))
    seen = (inline_block(note, line / abs(line)) if line else block(note, heading)) or option.block
    # Turned top for bottom, a stack would leave the room that was found for it. It moves back, on a longer leader.
    rise = (option.block.box.centre.imag + seen.box.centre.imag) * 1j
    if hinge != 1 or line or note.scope.extent or abs(rise) < 1e-6:
        return {key: strokes.mirrored(hinge) for key, strokes in seen.strokes.items()}
    turned = {key: Strokes().add(strokes.mirrored(hinge), rise) for key, strokes in seen.strokes.items()}
    turned[note.keys[0]].thin.append([0j, rise])
    return turned
