"""Writes a page as DXF. TechDraw's own file lacks symbols and the sheet, and has hidden edges solid."""

import cmath
import itertools
import math
import re
from collections.abc import Iterable
from pathlib import Path as FilePath

import Part
import TechDraw
from ezdxf import filemanagement, units, zoom
from ezdxf.layouts.layout import Modelspace

from ..document.schema import Obj
from ..layout.symbols.strokes import Path
from ..util.files import printable
from .outlines import edge_paths, hidden_dashes, on_paper
from .sources import is_a, projections
from .template import form_of
from .updating import Shown, shown


def _point(at: complex) -> tuple[float, float]:
    return round(at.real, 5), round(at.imag, 5)


def _add_paths(space: Modelspace, layer: str, paths: Iterable[Path]) -> None:
    for path in paths:
        space.add_lwpolyline(map(_point, path), dxfattribs={"layer": layer})


def _literal(text: str) -> str:
    """On one line, and without what a reader would take for a code, such as %%c for Ø."""
    return re.sub(r"%(?=%)|\^|\\(?=[UM]\+)", lambda sign: f"\\U+{ord(sign[0]):04X}", " ".join(printable(text).split()))


def _add_edges(space: Modelspace, view: Obj, page: Obj) -> None:
    for edge in view.getVisibleEdges():
        if is_a(view, "DrawViewDetail") or not isinstance(edge.Curve, Part.Circle):
            _add_paths(space, view.Name, edge_paths(edge, view, page))
            continue
        centre, radius, layer = on_paper(edge.Curve.Center, view), edge.Curve.Radius, {"layer": view.Name}
        if edge.isClosed():
            space.add_circle(_point(centre), radius, dxfattribs=layer)
            continue
        first, early, *_, last = (on_paper(point, view) - centre for point in edge.discretize(Number=5))
        ends = (first, last) if (early / first).imag > 0 else (last, first)
        start, end = (math.degrees(cmath.phase(each)) % 360 for each in ends)
        space.add_arc(_point(centre), radius, start, end, dxfattribs=layer)
    _add_paths(space, f"{view.Name}_hidden", hidden_dashes(view))


def _add_callouts(space: Modelspace, page: Obj) -> None:
    for (_, name), picture in shown.get((page.Document.Name, page.Name), Shown()).pictures.items():
        layer = name if picture.text and name != page.Name else f"{name}_marks"
        _add_paths(space, layer, picture.strokes.lines + picture.strokes.thin)
        for convex in picture.strokes.fills:
            for b, c in itertools.pairwise(convex[1:]):
                space.add_solid([_point(at) for at in (convex[0], b, c)], dxfattribs={"layer": layer})


def _add_sheet(space: Modelspace, page: Obj) -> None:
    if form := form_of(page.Template):
        _add_paths(space, "Sheet", (line.path for line in form.artwork.lines))
        for label in form.artwork.labels:
            if text := _literal(page.Template.EditableTexts.get(label.field, label.text)):
                space.add_text(
                    text, dxfattribs={"layer": "Sheet", "insert": _point(label.at), "height": 0.7 * label.size}
                )


def write_dxf(page: Obj, path: FilePath) -> None:
    """Writes a page with each callout on a layer named after its object. TechDraw's dimensions and notes are kept."""
    TechDraw.writeDXFPage(page, str(path))
    drawing = filemanagement.readfile(str(path), encoding="utf-8")  # whatever its header says
    drawing.dxfversion, drawing.units = "R2010", units.MM  # whose text is Unicode
    space, views = drawing.modelspace(), projections(page)
    names = {view.Name for view in views}
    for edge in [entity for entity in space if entity.dxf.layer in names]:
        space.delete_entity(edge)
    for view in (view for view in views if view.Visibility):
        _add_edges(space, view, page)
    _add_callouts(space, page)
    _add_sheet(space, page)
    for layer in dict.fromkeys(entity.dxf.layer for entity in space):
        if layer not in drawing.layers:
            drawing.layers.add(layer)
    if page.Template:
        zoom.window(space, (0, 0), (page.Template.Width.Value, page.Template.Height.Value))
    drawing.saveas(str(path), encoding="utf-8")
