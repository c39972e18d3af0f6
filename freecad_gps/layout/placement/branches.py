"""The extra leaders of a callout group that is on several features."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from ...check.features import Kind
from ...satt.vectors import Vec
from ..symbols.strokes import HEIGHT, Box, Path, Segment, along
from .attachment.finder import AttachmentFinder
from .attachment.visible_points import HIDDEN, Attachment
from .candidates import Option
from .obstacles import EXTENSION, LEADER, THROUGH_TEXT
from .planes import other_members
from .routes import Room, Route, branch

JOIN = "join"  # in place of a branch's end: an extension line


class Branches:
    """Routes the extra leaders from a group's main leader to its other features."""

    def __init__(
        self, finder: AttachmentFinder, part: Box, buried: Callable[[Iterable[Segment], int, float], float]
    ) -> None:
        """`buried` tells what lines of a kind cost in the material, at a depth."""
        self._finder, self._part, self._buried = finder, part, buried
        self._further = cache(finder.further)
        self.effort = 0

    def of(self, option: Option) -> list[tuple[Path, str]]:
        """Joins coplanar faces by their extension line, and gives any other member a leader."""
        if option.branches is None:
            group, path = option.group, option.path
            if group.letter:
                option.branches = []
                return []
            knee = option.route.path[-1] if len(path) > 2 else path[-1] - (path[-1] - path[0]) * 0.2
            coplanar = group.feature.kinds == {Kind.PLANE} and group.feature.aligned and option.route.end == "arrow"
            coplanar, option.branches = coplanar and not group.edges, []
            for attachment in filter(
                None, (self._further(group, index) for index in other_members(group, option.member))
            ):
                if coplanar and not self._finder.pinned and attachment.rank < HIDDEN:
                    option.branches.append(([path[0], min(attachment.tips, key=lambda tip: abs(tip - path[0]))], JOIN))
                else:
                    option.branches += self._branch(attachment, knee, option.route, not coplanar)
        return option.branches

    def _branch(self, attachment: Attachment, knee: complex, main: Route, extend: bool) -> list[tuple[Path, str]]:
        """A leader to another member. In 3D it may `extend` that by a line, so as to stay out of the material."""
        pinned = self._finder.pinned
        self.effort += 5 * pinned
        routes = (r for r in attachment.routes(Room(self._part, 1 + pinned)) if not r.line)
        starts = [r for r in routes if not r.extensions or (pinned and extend and r.end)] or [
            Route((attachment.tips[0], knee), 0.0)
        ]
        ways = [
            [
                (branch(route, knee, self._part), route.end or "arrow"),
                *((list(line), JOIN) for line in route.extensions),
            ]
            for route in {(r.path[0], *r.path[1:-1]) if pinned else r.path: r for r in starts}.values()
        ]

        def cost(way: list[tuple[Path, str]]) -> float:
            lines = [(line, EXTENSION if end == JOIN else LEADER) for path, end in way for line in pairwise(path)]
            length = sum(abs(b - a) + self._buried([(a, b)], kind, main.depth) for (a, b), kind in lines)
            steps = [b - a for a, b in pairwise(way[0][0])]
            hairpin = pinned and any(along(one, other) < -0.7 * abs(one) * abs(other) for one, other in pairwise(steps))
            return round(length + THROUGH_TEXT * (hairpin + in_line(main.path, way[0][0])), 4)

        return min(ways, key=cost)

    def ties(self, option: Option) -> Iterator[tuple[Vec, Vec]]:
        """In 3D: extension lines to the annotation plane from the members that it misses."""
        view, group, depth = self._finder.view, option.group, option.route.depth
        tips = [path[0] for path, _ in self.of(option)]
        for attachment in filter(None, (self._further(group, index) for index in other_members(group, option.member))):
            start = min(
                attachment.routes(Room(self._part, 1)),
                key=lambda r: min(abs(r.contacts[0] - tip) for tip in tips),
                default=None,
            )
            if start and abs(start.depth - depth) * view.scale > 0.1 * HEIGHT:
                yield view.lifted(start.contacts[0], start.depth), view.lifted(start.contacts[0], depth)


def in_line(one: Sequence[complex], other: Sequence[complex]) -> bool:
    """Whether two leaders start as the two ends of a dimension line do, which would mean the median plane."""
    if len(one) < 2 or one[0] == one[1] or other[0] == other[1]:
        return False
    turn = abs(one[1] - one[0]) / (one[1] - one[0])
    way = (other[1] - other[0]) * turn
    return way.real < -0.99 * abs(way) and abs(((other[0] - one[0]) * turn).imag) < HEIGHT
