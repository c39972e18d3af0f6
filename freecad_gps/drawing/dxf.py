"""Writes a page as DXF. TechDraw's own file lacks symbols, the sheet, line weights and line types."""

import cmath
import math
import re
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path as FilePath
from typing import Any

import Part
import TechDraw
from ezdxf import filemanagement, units, zoom
from ezdxf.enums import TextEntityAlignment as Align
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from ..document.schema import Obj
from ..layout.symbols.font import baseline_of
from ..layout.symbols.strokes import CHAIN_DOT, CHAIN_GAP, HEIGHT, LINE_WIDTH, THIN_WIDTH, Path, Text
from ..layout.symbols.taken_apart import chains_among, without_words
from ..util.files import printable
from .objects import text_height
from .outlines import edge_paths, on_paper
from .sources import projections
from .symbols import Picture
from .template import form_of
from .updating import Shown, blanks_on, shown

Looks = dict[str, Any]  # an entity's layer, line weight, line type and colour

_STYLE, _FONT = "GPS", "arial.ttf"
_NARROW = 0.85  # that font is wider than our lettering
_CAPITALS = 0.72  # of a font's size
_DASHES = {"GPS_HIDDEN": (3.0, -0.75), "GPS_CENTRE": (3 * HEIGHT, -CHAIN_GAP, CHAIN_DOT, -CHAIN_GAP)}
_RED = 1


def _point(at: complex) -> tuple[float, float]:
    return round(at.real, 5), round(at.imag, 5)


def _weight(millimetres: float) -> int:
    return min(VALID_DXF_LINEWEIGHTS, key=lambda weight: abs(weight - 100 * millimetres))


def _add_paths(space: Modelspace, paths: Iterable[Path], looks: Looks) -> None:
    for path in paths:
        # The flag carries a line type round the corners, or a curve of short pieces would be solid.
        space.add_lwpolyline(map(_point, path), dxfattribs=looks | {"flags": 128})


def _literal(text: str) -> str:
    """On one line, and without what a reader would take for a code, such as %%c for Ø."""
    return re.sub(r"%(?=%)|\^|\\(?=[UM]\+)", lambda sign: f"\\U+{ord(sign[0]):04X}", " ".join(printable(text).split()))


def _add_edges(space: Modelspace, edges: Iterable[Any], view: Obj, page: Obj, looks: Looks) -> None:
    seen, blanks = set(), blanks_on(page)
    for edge in edges:
        paths = edge_paths(edge, view, page, blanks)
        # Hidden edges behind each other would fill each other's gaps.
        marks = frozenset((round(point.real, 2), round(point.imag, 2)) for point in _marks(edge, view))
        if marks in seen:
            continue
        seen.add(marks)
        is_whole = len(paths) == 1 and sum(abs(b - a) for a, b in pairwise(paths[0])) > 0.99 * edge.Length
        if not is_whole or not isinstance(edge.Curve, Part.Circle):
            _add_paths(space, paths, looks)
            continue
        centre, radius = on_paper(edge.Curve.Center, view), edge.Curve.Radius
        if edge.isClosed():
            space.add_circle(_point(centre), radius, dxfattribs=looks)
            continue
        first, early, *_, last = (point - centre for point in _marks(edge, view))
        ends = (first, last) if (early / first).imag > 0 else (last, first)
        start, end = (math.degrees(cmath.phase(each)) % 360 for each in ends)
        space.add_arc(_point(centre), radius, start, end, dxfattribs=looks)


def _marks(edge: Any, view: Obj) -> Path:
    return [on_paper(point, view) for point in edge.discretize(Number=5)]


def _add_view(space: Modelspace, view: Obj, page: Obj) -> None:
    wide, thin = (_weight(width.Value) for width in (view.ViewObject.LineWidth, view.ViewObject.HiddenWidth))
    _add_edges(space, view.getVisibleEdges(), view, page, {"layer": view.Name, "lineweight": wide})
    hidden = {"layer": f"{view.Name}_hidden", "lineweight": thin, "linetype": "GPS_HIDDEN"}
    _add_edges(space, view.getHiddenEdges() if view.HardHidden else (), view, page, hidden)


def _add_word(space: Modelspace, word: Text, looks: Looks) -> None:
    """A long text is stretched to our lettering's length, so that it keeps its place in whatever font."""
    run = baseline_of(word)
    looks = looks | {"style": _STYLE, "height": round(abs(word.up), 4), "width": _NARROW}
    text = space.add_text(_literal(word.text), dxfattribs=looks | {"rotation": _degrees(word.up / 1j)})
    if len(word.text) > 3:
        text.set_placement(_point(word.at), _point(word.at + run), Align.FIT)
    else:
        text.set_placement(_point(word.at + run / 2), align=Align.CENTER)


def _degrees(direction: complex) -> float:
    return round(math.degrees(cmath.phase(direction)), 4) % 360


def _add_picture(space: Modelspace, picture: Picture, layer: str, zoom: float) -> None:
    looks: Looks = {"layer": re.sub(r'[<>/\\":;?*|=`,]', "_", layer)} | ({"color": _RED} if picture.alarm else {})
    strokes, words = without_words(picture.strokes)
    solid, chains = chains_among(strokes.thin, zoom)
    thin = looks | {"lineweight": _weight(THIN_WIDTH * zoom)}
    _add_paths(space, strokes.lines, looks | {"lineweight": _weight(LINE_WIDTH * zoom)})
    _add_paths(space, solid, thin)
    _add_paths(space, chains, thin | {"linetype": "GPS_CENTRE"})
    for convex in strokes.fills:
        for b, c in pairwise(convex[1:]):
            space.add_solid([_point(at) for at in (convex[0], b, c)], dxfattribs=looks)
    for word in words:
        _add_word(space, word, looks)


def _add_sheet(space: Modelspace, page: Obj) -> None:
    if not (form := form_of(page.Template)):
        return
    for line in form.artwork.lines:
        _add_paths(space, [line.path], {"layer": "Sheet", "lineweight": _weight(line.width)})
    for label in form.artwork.labels:
        if text := _literal(page.Template.EditableTexts.get(label.field, label.text)):
            looks = {"layer": "Sheet", "style": _STYLE, "height": round(_CAPITALS * label.size, 2)}
            looks |= {"rotation": _degrees(label.direction), "width": _NARROW if label.narrow else 1.0}
            align = {0.5: Align.CENTER, 1.0: Align.RIGHT}.get(label.anchor, Align.LEFT)
            space.add_text(text, dxfattribs=looks).set_placement(_point(label.at), align=align)


def write_dxf(page: Obj, path: FilePath) -> None:
    """Writes a page with each callout on a layer named after its object. TechDraw's dimensions and notes are kept."""
    TechDraw.writeDXFPage(page, str(path))
    drawing = filemanagement.readfile(str(path), encoding="utf-8")  # whatever its header says
    drawing.dxfversion, drawing.units = "R2010", units.MM  # whose text is Unicode
    drawing.header["$LWDISPLAY"] = drawing.header["$LTSCALE"] = 1
    drawing.styles.add(_STYLE, font=_FONT)
    for name, dashes in _DASHES.items():
        drawing.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
    space, views = drawing.modelspace(), projections(page)
    names = {view.Name for view in views}
    for edge in [entity for entity in space if entity.dxf.layer in names]:
        space.delete_entity(edge)
    for view in (view for view in views if view.Visibility):
        _add_view(space, view, page)
    for (_, name), picture in shown.get((page.Document.Name, page.Name), Shown()).pictures.items():
        is_named = name.startswith("~") or (picture.text and name != page.Name)
        _add_picture(space, picture, name if is_named else f"{name}_marks", text_height(page) / HEIGHT)
    _add_sheet(space, page)
    for layer in dict.fromkeys(entity.dxf.layer for entity in space):
        if layer not in drawing.layers:
            drawing.layers.add(layer)
    if page.Template:
        zoom.window(space, (0, 0), (page.Template.Width.Value, page.Template.Height.Value))
    drawing.saveas(str(path), encoding="utf-8")
