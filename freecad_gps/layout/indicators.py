"""Single indicators in ISO proportions. Each has its top left corner at 0."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..errors import InputError
from ..model.frame import parse_frame
from ..model.size import parse_size
from .font import lettering
from .strokes import HEIGHT, Box, Strokes, circle, outline
from .symbols import symbol

ROW = 2 * HEIGHT
_PADDING = 0.5 * HEIGHT
_DEVIATION = 0.72 * HEIGHT
TARGET_RADIUS = 1.8 * HEIGHT


class Indicator(NamedTuple):
    strokes: Strokes
    width: float
    height: float


def _cells(first: Strokes | None, texts: Sequence[str], least: Sequence[float] = ()) -> Indicator:
    strokes, x = Strokes(), 0.0
    if first:
        strokes.add(first, complex(ROW, -ROW) / 2)
        x = ROW
    for index, text in enumerate(texts):
        if x:
            strokes.lines.append([complex(x, 0), complex(x, -ROW)])
        letters, width = lettering(text)
        cell = max(_cell_width(text), *least[index : index + 1], 0.0)
        strokes.add(letters, complex(x + (cell - width) / 2, -(ROW + HEIGHT) / 2))
        x += cell
    strokes.lines.append(outline(Box(0, -ROW, x, 0)))
    return Indicator(strokes, x, ROW)


def _cell_width(text: str) -> float:
    return max(lettering(text)[1] + 2 * _PADDING, ROW)


def _frame_cells(text: str) -> tuple[Strokes, list[str]]:
    """A frame that cannot be read is drawn as it was typed, behind a question mark."""
    try:
        frame = parse_frame(text)
    except InputError:
        mark, width = lettering("?")
        typed = [cell.strip()[:24] for cell in text.split("|")[:5] if cell.strip()]
        return Strokes().add(mark, -complex(width, HEIGHT) / 2), typed
    return symbol(frame.characteristic), [frame.zone_text, *map(str, frame.datums)]


def frame_indicators(texts: Sequence[str]) -> list[Indicator]:
    """Tolerance frames to be stacked: their cells line up."""
    rows = [_frame_cells(text) for text in texts]
    columns = zip_longest(*(cells for _, cells in rows), fillvalue="")
    widths = [max(map(_cell_width, column)) for column in columns]
    return [_cells(first, cells, widths) for first, cells in rows]


def datum_indicator(letter: str) -> Indicator:
    return _cells(None, [letter])


def text_indicator(text: str) -> Indicator:
    """Text that stands clear of a line along the indicator's bottom."""
    letters, width = lettering(text)
    height = 1.6 * HEIGHT
    return Indicator(Strokes().add(letters, complex(_PADDING / 2, 0.35 * HEIGHT - height)), width + _PADDING, height)


def size_indicator(text: str, count: int = 1) -> Indicator:
    """A size, with unequal deviations one above the other. `count` shows if the text gives none."""
    try:
        value = parse_size(text)
    except InputError:
        return text_indicator(f"? {text[:40]}")
    nominal = (f"{count}× " if count > 1 and not value.count else "") + value.nominal_text
    envelope = "(E)" if value.envelope else ""
    if value.as_limits:
        return text_indicator(nominal + value.tolerance_text)
    if len(value.tolerance_parts) < 2:
        return text_indicator(" ".join([nominal, *value.tolerance_parts]) + envelope)
    height, baseline = 2.2 * HEIGHT, -1.85 * HEIGHT
    letters, x = lettering(nominal)
    strokes = Strokes().add(letters, complex(_PADDING / 2, baseline))
    x += 1.3 * _PADDING
    widths = []
    for part, rise in zip(value.tolerance_parts, (1.4 * _DEVIATION, 0.0), strict=True):
        indent = 0.0 if part[0] in "+-" else 0.7 * _DEVIATION  # a zero stands under the other's digits
        letters, width = lettering(part, _DEVIATION)
        strokes.add(letters, complex(x + indent, baseline + rise))
        widths.append(indent + width)
    x += max(widths) + _PADDING / 2
    letters, width = lettering(envelope)
    return Indicator(strokes.add(letters, complex(x, baseline)), x + width, height)


def target_indicator(name: str) -> Indicator:
    """A datum target's circle. The upper half is for an area's size, and empty for a point."""
    radius = TARGET_RADIUS
    centre = complex(radius, -radius)
    strokes = Strokes([circle(centre, radius), [centre - radius, centre + radius]])
    height = HEIGHT * min(1.0, 1.15 * radius / lettering(name)[1])
    letters, width = lettering(name, height)
    strokes.add(letters, centre - complex(width / 2, height + 0.25 * HEIGHT))
    return Indicator(strokes, 2 * radius, 2 * radius)
