"""Makes the copy of a template that goes into a document: with what it lacks, and with texts that fit their cells."""

from collections.abc import Mapping
from typing import cast
from xml.dom import minidom

from ...symbols.strokes import Box, outline
from ..formats import TITLE_BLOCK
from .areas import blank_of, frame_of, projection_symbol
from .artwork import SHRUNK, Artwork, Label, Line, first_number, read_artwork
from .fields import Role, role_of
from .own import NAMESPACE, svg_of, symbol_lines, title_block

_NOTES = 4.0  # their font size


def _parsed(svg: bytes | str) -> minidom.Element:
    """Unlike ElementTree, this keeps the prefixes, which TechDraw goes by."""
    return cast(minidom.Element, minidom.parseString(svg).documentElement)


def completed(svg: bytes, third_angle: bool) -> bytes:
    """A template that can say all that a shop needs.

    One with no title block gets ours. Any other gets a line for notes above its own, and its projection symbol is
    drawn anew if it shows the other method.
    """
    artwork = read_artwork(svg)
    blank, symbol, patch = blank_of(artwork), projection_symbol(artwork), ""
    lines: list[Line] = []
    labels: list[Label] = []
    if not blank.title.width and blank.frame.width >= TITLE_BLOCK[0]:
        lines, labels = title_block(blank.frame, third_angle)
        lines += [Line(outline(blank.frame), 0.7)] * (frame_of(artwork) is None)
    elif not {Role.NOTES, Role.TOLERANCING} & set(map(role_of, artwork.fields)):
        above = blank.title.top + 2 * _NOTES < blank.frame.top
        at = complex(blank.title.left, blank.title.top) if above and blank.title.width else blank.frame.corners[0]
        labels = [Label("-", at + (1.5 + 1.8j), _NOTES, field="GpsNotes")]
    if symbol and symbol.third_angle != third_angle:
        lines += symbol_lines(symbol.box, third_angle)
        patch = _patch(symbol.box.grown(0.2 * symbol.box.height), artwork)
    left, top, across, down = artwork.view_box
    to_file = f"translate({left} {top}) scale({across / artwork.width} {down / artwork.height})"
    added = patch + svg_of(lines, labels, artwork.height)
    root = _parsed(svg)
    root.setAttribute("xmlns:freecad", NAMESPACE)
    root.appendChild(_parsed(f'<g xmlns:freecad="{NAMESPACE}" transform="{to_file}">{added}</g>'))
    return root.toxml("utf-8")


def _patch(box: Box, artwork: Artwork) -> str:
    place = f'x="{box.left:.3f}" y="{artwork.height - box.top:.3f}" width="{box.width:.3f}" height="{box.height:.3f}"'
    return f'<rect {place} fill="#ffffff" stroke="none"/>'


def shrunk(svg: bytes, shares: Mapping[str, float]) -> bytes:
    """A template whose fields have those shares of their full size. They are scaled, as font sizes must be whole."""
    root = _parsed(svg)
    for text in root.getElementsByTagName("text"):
        share, before = shares.get(text.getAttribute("freecad:editable")), float(text.getAttribute(SHRUNK) or 1)
        if share and share != before:
            holder = next((span for span in text.getElementsByTagName("tspan") if span.hasAttribute("x")), text)
            x, y, factor = *(first_number(holder.getAttribute(axis)) for axis in "xy"), share / before
            about = f"matrix({factor:g} 0 0 {factor:g} {x - x * factor:g} {y - y * factor:g})"
            text.setAttribute("transform", f"{text.getAttribute('transform')} {about}".strip())
            text.setAttribute(SHRUNK, f"{share:g}")
    return root.toxml("utf-8")
