"""Paper formats and scales, and the empty sheets that a drawing is planned on."""

import math
import re
from typing import NamedTuple

from ...errors import InputError
from ...i18n import tr
from ..symbols.strokes import Box

SHEETS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
BORDER = 10.0
TITLE_BLOCK = (180.0, 24.0)

_INCHES = {
    "ANSI A": (11, 8.5),
    "ANSI B": (17, 11),
    "ANSI C": (22, 17),
    "ANSI D": (34, 22),
    "ANSI E": (44, 34),
    "Arch A": (12, 9),
    "Arch B": (18, 12),
    "Arch C": (24, 18),
    "Arch D": (36, 24),
    "Arch E": (48, 36),
}
FORMATS: dict[str, tuple[float, float]] = {
    **SHEETS,
    **{name: (round(long * 25.4, 1), round(short * 25.4, 1)) for name, (long, short) in _INCHES.items()},
}
_OTHER_NAMES = {"letter": "ansia", "usletter": "ansia", "tabloid": "ansib", "ledger": "ansib"}
_SCALES = (1e-4, 1e3)


class Blank(NamedTuple):
    """An empty sheet, in millimetres from its bottom left corner."""

    format: str
    width: float
    height: float
    frame: Box
    title: Box
    others: tuple[Box, ...] = ()  # what else is printed within the frame, such as a table of revisions
    template: str = ""  # its file; ours has none
    third_angle: bool | None = None  # as the template's projection symbol has it

    @property
    def taken(self) -> tuple[Box, ...]:
        return (self.title, *self.others)


def title_block_in(frame: Box) -> Box:
    """Where our own title block stands."""
    return Box(frame.right - TITLE_BLOCK[0], frame.bottom, frame.right, frame.bottom + TITLE_BLOCK[1])


def own_blank(name: str) -> Blank:
    frame = Box(0, 0, *FORMATS[name]).grown(-BORDER)
    return Blank(name, *FORMATS[name], frame, title_block_in(frame))


OWN_BLANKS = tuple(map(own_blank, SHEETS))


def format_of_size(width: float, height: float) -> str:
    """The name of a paper, upright or not, or else its size."""
    sides = sorted((width, height), reverse=True)
    return next((name for name, size in FORMATS.items() if math.dist(size, sides) < 2.5), f"{width:.0f}×{height:.0f}")


def format_named(text: str) -> str:
    """The format that a user means by `a3`, `DIN A3`, `B` or `letter`."""
    typed = re.sub(r"^\s*(?:din|iso)|[\s_-]", "", text.casefold())
    typed = _OTHER_NAMES.get(typed, "ansi" + typed if len(typed) == 1 else typed)
    for name in FORMATS:
        if name.replace(" ", "").casefold() == typed:
            return name
    raise InputError(tr("“{text}” is not one of the formats: {names}", text=text, names=", ".join(FORMATS)))


def scale_named(typed: str | float) -> float:
    """The scale that a user means by `2:1`, `1/2`, `0,5` or `M 1:2`."""
    number = r"\s*(\d+\.?\d*|\.\d+)\s*"
    match = re.fullmatch(rf"\s*m?{number}(?:[:/]{number}|[x×]\s*)?", str(typed).replace(",", "."), re.IGNORECASE)
    if not match or not float(match[2] or 1):
        raise InputError(tr("“{text}” is not a scale. Give one such as 2:1, 1:5 or 0.5.", text=typed))
    if not _SCALES[0] <= (scale := float(match[1]) / float(match[2] or 1)) <= _SCALES[1]:
        least, most = map(scale_text, _SCALES)
        raise InputError(tr("The scale must be from {least} to {most}.", least=least, most=most))
    return scale


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"
