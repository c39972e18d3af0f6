"""Finds a template's frame, title block, cells and projection symbol by its lines."""

from collections.abc import Iterable
from itertools import pairwise, permutations
from typing import NamedTuple

from ...symbols.strokes import Box
from ..formats import BORDER, Blank, format_of_size
from .artwork import Artwork, Label

_WIDEST_MARGIN = 30.0
_NEAR = 2.5  # twice this parts two things on a sheet
_TRUE = 0.2  # the most that a level or upright line is off


class ProjectionSymbol(NamedTuple):
    box: Box
    third_angle: bool


def _pieces(artwork: Artwork) -> list[Box]:
    return [Box.between(a, b) for line in artwork.lines for a, b in pairwise(line.path)]


def _margin(lines: Iterable[tuple[float, float]], side: float) -> float:
    """The distance of the innermost line that runs along most of a side, from each piece's distance and length."""
    near = [
        (distance, length)
        for distance, length in lines
        if 2 < distance <= max(_WIDEST_MARGIN, side / 20) and length > 10
    ]
    long = (at for at, _ in near if sum(length for other, length in near if abs(other - at) < _TRUE) > 0.7 * side)
    return max(long, default=0.0)


def frame_of(artwork: Artwork) -> Box | None:
    pieces, width, height = _pieces(artwork), artwork.width, artwork.height
    level, upright = [p for p in pieces if p.height < _TRUE], [p for p in pieces if p.width < _TRUE]
    left = _margin(((p.left, p.height) for p in upright), height)
    right = _margin(((width - p.left, p.height) for p in upright), height)
    top = _margin(((height - p.top, p.width) for p in level), width)
    # On a narrow sheet the rows of the title block are as long as the frame, so that ends where its side does.
    feet = [p.bottom for p in upright if abs(width - p.left - right) < _TRUE and p.height > 10]
    bottom = _margin(((p.top, p.width) for p in level if p.top < min(feet, default=height) + 7), width)
    margins = [margin or BORDER for margin in (left, bottom, right, top)]
    found = Box(margins[0], margins[1], width - margins[2], height - margins[3])
    return Box(*(round(side, 3) for side in found)) if left or right or top or bottom else None


def _clusters(boxes: Iterable[Box]) -> list[Box]:
    found: list[Box] = []
    for box in boxes:
        while near := [other for other in found if other.grown(2 * _NEAR).overlaps(box.grown(1e-6))]:
            found, box = [other for other in found if other not in near], Box.joining([box, *near])
        found.append(box)
    return found


def _within(box: Box, frame: Box) -> Box:
    low = [max(ours, its) for ours, its in zip(box[:2], frame[:2], strict=True)]
    return Box(*low, *(min(ours, its) for ours, its in zip(box[2:], frame[2:], strict=True)))


def _is_centring_mark(box: Box, frame: Box) -> bool:
    return min(box.width, box.height) < 6 and max(box.width, box.height) < 16 and not frame.grown(-1.0).holds(box)


def blank_of(artwork: Artwork) -> Blank:
    """The title block is what lies around most of the fields. Where there is none, its box is empty."""
    frame = frame_of(artwork) or Box(0, 0, artwork.width, artwork.height).grown(-BORDER)
    # Some templates have lines right through the middle, between their zones.
    drawn = [
        piece for piece in _pieces(artwork) if not piece.grown(2 * _NEAR).holds(Box.between(frame.centre, frame.centre))
    ]
    # What is typed in a field stays in its cell, whatever stands there now.
    texts = [(label._replace(text="0") if label.field else label).box for label in artwork.labels]
    images = [box for box in artwork.images if not box.holds(frame.grown(-_WIDEST_MARGIN))]
    inner = frame.grown(-1.0)
    boxes = _clusters(_within(box, frame) for box in (*drawn, *texts, *images) if box.overlaps(inner))
    boxes = [box for box in boxes if not _is_centring_mark(box, frame)]
    boxes.sort(
        key=lambda box: (-sum(box.holds(Box.between(f.at, f.at)) for f in artwork.fields), box.bottom, -box.right)
    )
    title = boxes[0] if boxes else Box(frame.right, frame.bottom, frame.right, frame.bottom)
    symbol, size = projection_symbol(artwork), (artwork.width, artwork.height)
    return Blank(format_of_size(*size), *size, frame, title, tuple(boxes[1:]), "", symbol and symbol.third_angle)


def rooms_of(artwork: Artwork) -> dict[str, float]:
    """By field, the longest text that stays between the upright lines on either side."""
    upright = [piece for piece in _pieces(artwork) if piece.width < _TRUE]

    def room(label: Label) -> float:
        x, y = label.at.real, label.at.imag + 0.35 * label.size
        walls = [0.0, artwork.width, *(wall.left for wall in upright if wall.bottom < y < wall.top)]
        before = min((x - wall for wall in walls if wall < x), default=0.0)
        after = min((wall - x for wall in walls if wall > x), default=0.0)
        sides = ((before, label.anchor), (after, 1 - label.anchor))
        return max(min((side - 0.6) / share for side, share in sides if share), 5.0)

    return {label.field: room(label) for label in artwork.fields if label.direction.real > 0.99}


def projection_symbol(artwork: Artwork) -> ProjectionSymbol | None:
    """Two rings with one centre, beside a cone. In the first angle, the rings are at its wide end."""
    rings = []
    for path in (line.path for line in artwork.lines if len(line.path) > 12):
        box = Box.around(path)
        if 1 < box.width < 20 and all(abs(2 * abs(point - box.centre) / box.width - 1) < 0.18 for point in path):
            rings.append(box)
    for outer, inner in permutations(rings, 2):
        if abs(outer.centre - inner.centre) < 0.3 and outer.width > 1.3 * inner.width:
            size, centre = outer.width, outer.centre
            around = Box(outer.left - 2.5 * size, outer.bottom, outer.right + 2.5 * size, outer.top).grown(0.2 * size)
            sides = [
                (a, b)
                for line in artwork.lines
                for a, b in pairwise(line.path)
                if abs(b - a) > 0.5 * size
                and 0.1 < abs((b - a).imag / abs(b - a)) < 0.5
                and around.holds(Box.between(a, b))
            ]
            if len(sides) == 2:
                narrow, wide = sorted(sides[0], key=lambda end: abs(end.imag - centre.imag))
                box = Box.joining([outer, *(Box.between(*side) for side in sides)])
                return ProjectionSymbol(box, abs(narrow.real - centre.real) < abs(wide.real - centre.real))
    return None
