"""Our own sheet: FreeCAD's templates have other names and title blocks in each version."""

from xml.sax.saxutils import escape

from ..i18n import tr
from ..layout.sheet import BORDER, SHEETS, TITLE_BLOCK
from ..layout.strokes import circle

_NAMESPACE = "http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace"


def template_svg(size: str) -> str:
    """A border and a title block, whose fields TechDraw lets the user fill in."""
    (width, height), (wide, tall) = SHEETS[size], TITLE_BLOCK
    left, top, row = width - BORDER - wide, height - BORDER - tall, tall / 2
    cells = [  # field, caption, left, row, width
        ("Title", tr("Title"), 0, 0, 110),
        ("Number", tr("Drawing number"), 110, 0, 45),
        ("Revision", tr("Revision"), 155, 0, 25),
        ("Tolerancing", tr("Tolerancing"), 0, 1, 35),
        ("Material", tr("Material"), 35, 1, 45),
        ("Date", tr("Date"), 80, 1, 30),
        ("Scale", tr("Scale"), 110, 1, 20),
        ("Unit", tr("Unit"), 130, 1, 13),
        ("Sheet", tr("Size"), 143, 1, 12),
    ]
    lines = [
        f'<rect x="{BORDER}" y="{BORDER}" width="{width - 2 * BORDER}" height="{height - 2 * BORDER}" '
        'stroke-width="0.7"/>',
        f'<rect x="{left}" y="{top}" width="{wide}" height="{tall}" stroke-width="0.7"/>',
        _first_angle(complex(left + 167.5, top + 1.5 * row)),
    ]
    texts = []
    for field, caption, x, line, span in cells:
        at, y = left + x, top + line * row
        lines.append(f'<rect x="{at}" y="{y}" width="{span}" height="{row}"/>')
        texts.append(f'<text x="{at + 1.2}" y="{y + 3.2}" font-size="2.4">{escape(caption)}</text>')
        texts.append(
            f'<text freecad:editable="{field}" x="{at + 1.6}" y="{y + 9.4}" font-size="4"><tspan>-</tspan></text>'
        )
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:freecad="{_NAMESPACE}" version="1.1" '
            f'width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}">',
            '<g fill="none" stroke="#000000" stroke-width="0.35">',
            *lines,
            '</g><g fill="#000000" font-family="sans-serif">',
            *texts,
            "</g></svg>\n",
        ]
    )


def _first_angle(centre: complex) -> str:
    """A truncated cone, and to its right the view from its small end."""
    cone = [centre + point for point in (-9 - 1.75j, -1.5 - 3.5j, -1.5 + 3.5j, -9 + 1.75j, -9 - 1.75j)]
    shapes = [cone, circle(centre + 5.5, 3.5), circle(centre + 5.5, 1.75)]
    axes = [[centre - 10.5, centre + 10.5], [centre + 5.5 - 4.7j, centre + 5.5 + 4.7j]]
    return "\n".join(
        f'<polyline stroke-width="{pen}" points="{" ".join(f"{p.real:.3f},{p.imag:.3f}" for p in path)}"/>'
        for paths, pen in ((shapes, 0.35), (axes, 0.13))
        for path in paths
    )
