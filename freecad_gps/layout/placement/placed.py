"""A callout group as it is drawn, once it has its place."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ...model.callouts import Key
from ...satt.vectors import ZERO, Vec
from ..symbols.strokes import UNTURNED, Box, Path, Segment, Strokes, Turn
from .routes import Route
from .view import View


class Reading(NamedTuple):
    """A group's callouts as they are drawn for one `Turn`, so that they read right from that side."""

    strokes: dict[Key, Strokes]
    boxes: dict[Key, Box]


@dataclass(frozen=True)
class Placed:
    """A placed callout group: its strokes and boxes in a view's plane, at a `depth` along the view's normal."""

    view: View
    depth: float
    strokes: dict[Key, Strokes]
    boxes: dict[Key, Box]  # around each callout's indicator, without the leader
    turned: Callable[[Turn], Reading] | None = None  # in 3D: draws it for a viewer on another side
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
    texts: tuple[Box, ...] = ()  # on a complete sheet: closely round its lettering and frames
    printed_by: Key | None = None  # there: an equal ordinate, whose text serves for both

    @property
    def box(self) -> Box:
        return Box.joining(self.boxes.values())

    def reading(self, turn: Turn) -> Reading:
        return self.turned(turn) if self.turned and turn != UNTURNED else Reading(self.strokes, self.boxes)

    def footprint(self) -> "Placed":
        """A copy for collision tests: moved by its shift, and without the strokes."""
        by, depth = self.view.paper(self.shift), self.depth + self.view.depth(self.shift)
        boxes = {key: box.moved(by) for key, box in self.boxes.items()}
        lines, extensions = (tuple((a + by, b + by) for a, b in own) for own in (self.lines, self.extensions))
        tips = tuple(tip + by for tip in self.tips)
        return Placed(self.view, depth, {}, boxes, None, self.at + by, lines, extensions, tips=tips)
