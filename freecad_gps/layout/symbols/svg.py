"""Strokes as an SVG picture of true size."""

import cmath
import math
import re
from collections.abc import Iterable
from xml.sax.saxutils import escape

from ...util.files import printable
from .font import baseline_of
from .strokes import LINE_WIDTH, THIN_WIDTH, Box, Path, Strokes, Text


def to_svg(strokes: Strokes, box: Box, title: str, size: str = "", weight: float = 1.0, colour: str = "#000000") -> str:
    """A picture of `box`, one unit to the millimetre.

    `title` is the callout in notation, `size` replaces the width and height attributes, and
    `weight` multiplies the widths of lines.
    """
    size = size or f'width="{box.width:g}mm" height="{box.height:g}mm"'

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" {size} viewBox="0 0 {box.width:g} {box.height:g}">',
        f"<title>{escape(printable(title))}</title>",
    ]
    return "\n".join([*parts, *svg_paths(strokes, box, weight, colour), "</svg>\n"])


def svg_paths(strokes: Strokes, box: Box, weight: float = 1.0, colour: str = "#000000") -> list[str]:
    def data(paths: list[Path], close: str = "") -> str:
        steps = (" L".join(f"{p.real - box.left:.3f} {box.top - p.imag:.3f}" for p in path) for path in paths)
        return " ".join(f"M{step}{close}" for step in steps)

    pen = f'fill="none" stroke="{colour}" stroke-linecap="round" stroke-linejoin="round"'
    parts = [f'<path fill="#ffffff" stroke="none" d="{data([path], " Z")}"/>' for path in strokes.blanks]
    for paths, pen_width in ((strokes.thin, THIN_WIDTH), (strokes.lines, LINE_WIDTH)):
        if paths:
            parts.append(f'<path {pen} stroke-width="{pen_width * weight:g}" d="{data(paths)}"/>')
    parts += [
        f'<path fill="{colour}" stroke="{colour}" stroke-width="0.01" d="{data([path], " Z")}"/>'
        for path in strokes.fills
    ]
    return parts


def searchable(svg: str, width: float, height: float, texts: Iterable[Text]) -> str:
    """A picture of a sheet of that size, with unseen text over its lettering."""
    left, top, across, down = map(float, re.findall(r'viewBox="([^"]*)"', svg)[0].split())
    to_file = f"translate({left:g} {top:g}) scale({across / width:g} {down / height:g})"
    parts = [f'<g transform="{to_file}" fill="#000000" fill-opacity="0" stroke="none" font-family="sans-serif">']
    for text in texts:
        turn = math.degrees(cmath.phase(text.up / 1j))
        place = f"translate({text.at.real:.3f} {height - text.at.imag:.3f}) rotate({-turn:.2f})"
        size = f'font-size="{1.4 * abs(text.up):.2f}" textLength="{abs(baseline_of(text)):.3f}"'
        words = escape(printable(text.text))
        parts.append(f'<text transform="{place}" {size} lengthAdjust="spacingAndGlyphs">{words}</text>')
    before, end, after = svg.rpartition("</svg>")
    return "\n".join([before, *parts, "</g>", end + after])
