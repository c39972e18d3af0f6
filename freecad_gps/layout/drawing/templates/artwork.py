"""Reads the lines and texts of a template's SVG, in millimetres from the sheet's bottom left corner."""

import cmath
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, fromstring

from ....errors import InputError
from ....i18n import tr
from ...symbols.strokes import Box, Path, arc, outline

SHRUNK = "data-gps-shrunk"  # the attribute that tells to which share of its size a field was shrunk

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_UNITS = {"cm": 10.0, "in": 25.4, "pt": 25.4 / 72}  # TechDraw takes a bare number for millimetres
_WHITE, _OPACITIES = ("white", "#fff", "#ffffff"), ("opacity", "fill-opacity")
_INHERITED = ("fill", "stroke", "stroke-width", "font-size", "font-family", "text-anchor", "display", "visibility")
_UNDRAWN = ("defs", "metadata", "clipPath", "marker", "pattern", "symbol", "mask", "flowRoot")
_ARGUMENTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7}
_ANCHORS = {"middle": 0.5, "end": 1.0}
_WIDTHS = ((" .,:;'|!iIjl", 0.32), ("()-/frt", 0.41), ("mwMW%@", 0.96))  # in a wide sans-serif font


class Line(NamedTuple):
    path: Path
    width: float


class Label(NamedTuple):
    """A fixed text, or a field that TechDraw lets the user fill in."""

    text: str
    at: complex
    size: float  # of its font
    anchor: float = 0.0  # the share of its length that lies before `at`
    direction: complex = 1
    field: str = ""
    autofill: str = ""
    narrow: bool = False  # as technical fonts are
    shrunk: float = 1.0  # to this share of the size that its template gave it

    def length_of(self, text: str) -> float:
        """An estimate, as only the GUI knows the font."""
        return sum(map(_width, text)) * self.size * (0.85 if self.narrow else 1.0)

    @property
    def box(self) -> Box:
        length = self.length_of(self.text)
        corners = Box(-self.anchor * length, 0, (1 - self.anchor) * length, 0.75 * self.size).corners
        return Box.around(self.at + corner * self.direction for corner in corners)


@dataclass
class Artwork:
    width: float
    height: float
    view_box: tuple[float, ...]
    lines: list[Line] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    images: list[Box] = field(default_factory=list)

    @property
    def fields(self) -> list[Label]:
        return [label for label in self.labels if label.field]


class _Map(NamedTuple):
    """An affine map, by where it takes the two axes and the origin."""

    x: complex
    y: complex
    origin: complex

    def of(self, point: complex) -> complex:
        return self.origin + self.x * point.real + self.y * point.imag

    def after(self, inner: "_Map") -> "_Map":
        return _Map(self.of(inner.x) - self.origin, self.of(inner.y) - self.origin, self.of(inner.origin))


def read_artwork(svg: bytes) -> Artwork:
    try:
        root = fromstring(svg)
        sides = [root.attrib[side].strip() for side in ("width", "height")]
        width, height = (_numbers(side)[0] * _UNITS.get(side[-2:], 1.0) for side in sides)
        left, top, across, down = _numbers(root.get("viewBox") or f"0 0 {sides[0]} {sides[1]}")
        if not all(
            0 < side < 1e5 and not text.endswith("%") for side, text in zip((width, height), sides, strict=True)
        ):
            raise ValueError
        artwork, x, y = Artwork(width, height, (left, top, across, down)), width / across, -1j * height / down
        _read(root, _Map(x, y, height * 1j - left * x - top * y), {}, artwork)
    except (ParseError, LookupError, ValueError, ArithmeticError, RecursionError):
        raise InputError(tr("not a TechDraw template, which is an SVG picture with a width and a height")) from None
    return artwork


def _width(sign: str) -> float:
    usual = 1.0 if sign >= "\u2e80" else 0.72 if sign.isupper() else 0.63
    return next((width for signs, width in _WIDTHS if sign in signs), usual)


def _numbers(text: str) -> list[float]:
    return [float(number) for number in _NUMBER.findall(text)]


def first_number(text: str | None, otherwise: float = 0.0) -> float:
    return [*_numbers(text or ""), otherwise][0]


def _point(element: Element, x: str = "x", y: str = "y") -> complex:
    return complex(first_number(element.get(x)), first_number(element.get(y)))


def _styled(element: Element, around: dict[str, str]) -> dict[str, str]:
    own = element.attrib | dict(re.findall(r"([\w-]+)\s*:\s*([^;]*[^;\s])", element.get("style", "")))
    return around | {name: own[name] for name in _INHERITED + _OPACITIES if name in own}


def _transformed(element: Element, around: _Map) -> _Map:
    for name, text in re.findall(r"(matrix|translate|scale|rotate)\s*\(([^)]*)\)", element.get("transform", "")):
        v = _numbers(text)
        if name == "rotate":
            turn, about = cmath.rect(1, math.radians(v[0])), complex(*v[1:3])
            around = around.after(_Map(turn, turn * 1j, about - about * turn))
        else:
            v = {"translate": [1, 0, 0, 1, *v, 0], "scale": [v[0], 0, 0, v[-1], 0, 0]}.get(name, v)
            around = around.after(_Map(complex(v[0], v[1]), complex(v[2], v[3]), complex(v[4], v[5])))
    return around


def _read(element: Element, around: _Map, style: dict[str, str], artwork: Artwork) -> None:
    tag, style, to_paper = element.tag.rpartition("}")[2], _styled(element, style), _transformed(element, around)
    if tag in _UNDRAWN or style.get("display") == "none" or style.get("visibility") == "hidden":
        return
    if tag == "text":
        artwork.labels += _labels(element, to_paper, style)
        return
    paths = [[to_paper.of(point) for point in path] for path in _paths(tag, element) if len(path) > 1]
    stroked, fill = style.get("stroke", "none") != "none", style.get("fill", "").lower()
    if tag == "rect" and fill in _WHITE and all(first_number(style.get(name), 1) > 0.9 for name in _OPACITIES):
        patch = Box.around(paths[0]).grown(-0.01)
        artwork.lines = [Line(path, line.width) for line in artwork.lines for path in _outside(line.path, patch)]
    if tag == "image":
        artwork.images.append(Box.around(paths[0]))
    elif stroked or fill not in ("none", *_WHITE):
        pen = first_number(style.get("stroke-width"), 1.0) * abs(to_paper.x) * stroked
        artwork.lines += [Line(path, pen) for path in paths]
    for child in element:
        _read(child, to_paper, style, artwork)


def _outside(path: Path, patch: Box) -> list[Path]:
    """What a white patch leaves of a line."""
    paths = [path[:1]]
    for start, end in pairwise(path):
        low, high = patch.span(start, end - start)
        if max(low, 0) < min(high, 1):
            paths[-1] += [start + (end - start) * low] * (low > 0)
            paths.append([start + (end - start) * high] * (high < 1))
        paths[-1].append(end)
    return [each for each in paths if len(each) > 1]


def _labels(element: Element, to_paper: _Map, around: dict[str, str]) -> Iterator[Label]:
    marks = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    name, rows = marks.get("editable", ""), [each for each in element if each.get("x") and each.get("y")]
    for row in (rows[:1] if name else rows) or [element]:
        style = _styled(next(iter(row), row), _styled(row, around))
        text, size = " ".join("".join(row.itertext()).split()), first_number(style.get("font-size"), 12.0) or 12.0
        if text or name:
            yield Label(
                text,
                to_paper.of(_point(row)),
                max(int(size), 1) * abs(to_paper.y),  # Qt drops the fraction
                _ANCHORS.get(style.get("text-anchor", ""), 0.0),
                to_paper.x / abs(to_paper.x),
                name,
                marks.get("autofill", ""),
                bool(re.search("osifont|iso|gost", style.get("font-family", ""), re.IGNORECASE)),
                first_number(element.get(SHRUNK), 1.0),
            )


def _paths(tag: str, element: Element) -> list[Path]:
    if tag in ("rect", "image"):
        return [outline(Box.between(_point(element), _point(element) + _point(element, "width", "height")))]
    if tag == "line":
        return [[_point(element, "x1", "y1"), _point(element, "x2", "y2")]]
    if tag in ("circle", "ellipse"):
        radii = _point(element, "r", "r") or _point(element, "rx", "ry")
        return [arc(_point(element, "cx", "cy"), radii.real, radii.imag, 0, 360, 10)]
    if tag in ("polyline", "polygon"):
        return _traced("M" + element.get("points", "") + "Z" * (tag == "polygon"))
    return _traced(element.get("d", "")) if tag == "path" else []


def _traced(data: str) -> list[Path]:
    paths: list[Path] = []
    at = handle = 0j  # where the last curve would carry on to
    for letter, text in re.findall(r"([MLHVCSQTAZ])([^MLHVCSQTAZ]*)", data, re.IGNORECASE):
        kind, numbers = letter.lower(), _numbers(text)
        if kind == "z":
            for path in paths[-1:]:
                path.append(at := path[0])
            continue
        for index, v in enumerate(zip(*[iter(numbers)] * _ARGUMENTS[kind], strict=False)):
            origin = at if letter.islower() else 0j
            points = [origin + complex(x, y) for x, y in zip(v[len(v) % 2 :: 2], v[len(v) % 2 + 1 :: 2], strict=True)]
            if kind in "hv":
                points = [complex(origin.real + v[0], at.imag) if kind == "h" else complex(at.real, origin.imag + v[0])]
            controls = [at, *[handle] * (kind in "st"), *points]
            if kind == "m" and not index:
                paths.append(points)
            elif kind == "a":
                paths[-1] += _arc_to(at, points[-1], *v[:5])
            else:
                paths[-1] += [_on_curve(controls, n / 8) for n in range(1, 9)] if kind in "csqt" else points
            at = points[-1]
            handle = 2 * at - controls[-2] if kind in "csqt" else at
    return paths


def _on_curve(controls: Path, share: float) -> complex:
    while len(controls) > 1:
        controls = [a + (b - a) * share for a, b in pairwise(controls)]
    return controls[0]


def _arc_to(start: complex, end: complex, rx: float, ry: float, tilt: float, large: float, sweep: float) -> Path:
    """Worked out where the ellipse is a circle."""
    if not (rx and ry) or start == end:
        return [end]
    turn, middle = cmath.rect(1, math.radians(tilt)), (start + end) / 2
    half = (end - middle) / turn
    half = complex(half.real / abs(rx), half.imag / abs(ry))
    centre = half * 1j * math.sqrt(max(1 / abs(half) ** 2 - 1, 0)) * (1 if large != sweep else -1)
    first, span = cmath.phase(-half - centre), cmath.phase((half - centre) / (-half - centre)) % math.tau
    radius, last = abs(half - centre), first + (span if sweep else span - math.tau)
    points = arc(centre, radius, radius, math.degrees(first), math.degrees(last), 10)[1:]
    return [middle + complex(point.real * abs(rx), point.imag * abs(ry)) * turn for point in points]
