"""What else is on a page, for callouts to keep clear of."""

import re

import FreeCAD

from ..document.schema import Obj, kind_of
from ..layout.drawing.formats import BORDER, SHEETS, Blank, format_of_size
from ..layout.symbols.strokes import HEIGHT, Box
from .sources import is_a, position, projections, scale_of, shape_in, turned
from .template import form_of


def paper_of(page: Obj) -> Blank:
    """A page's frame and title block. One whose template cannot be read is taken to be an empty sheet."""
    if form := form_of(page.Template):
        return form.blank
    size = (page.Template.Width.Value, page.Template.Height.Value) if page.Template else (0, 0)
    size = size if all(size) else SHEETS["A4"]
    frame = Box(0, 0, *size).grown(-BORDER)
    return Blank(format_of_size(*size), size[0], size[1], frame, Box.between(frame.corners[1], frame.corners[1]))


def other_items(page: Obj, used: list[Obj]) -> list[Box]:
    """The boxes of views not `used` for callouts, of texts and symbols, and of the template's further tables."""
    boxes = [_around_view(view, page) for view in projections(page) if view not in used]
    boxes += [_around_item(obj, page) for obj in page.Views if not kind_of(obj) and not is_a(obj, "DrawViewPart")]
    return [box for box in (*boxes, *paper_of(page).others) if box]


def _sized(centre: complex, width: float, height: float) -> Box:
    return Box.between(centre - complex(width, height) / 2, centre + complex(width, height) / 2)


def _around_view(view: Obj, page: Obj) -> Box | None:
    shape, scale = shape_in(view), scale_of(view, page)
    if not shape.Edges or (view.ViewObject and not view.ViewObject.Visibility):
        return None
    if is_a(view, "DrawViewDetail"):
        return _sized(position(view), 0, 0).grown(float(view.Radius) * scale)
    axes = FreeCAD.Rotation(view.XDirection, view.Direction.cross(view.XDirection), view.Direction, "ZXY")
    box = turned(shape, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), view.Rotation.Value) * axes.inverted()).BoundBox
    return _sized(position(view), box.XLength * scale, box.YLength * scale)


def _around_item(obj: Obj, page: Obj) -> Box | None:
    """An estimate, as only the GUI knows the size of text."""
    at = complex(obj.X.Value, obj.Y.Value)
    if is_a(obj, "DrawViewDimension") and obj.References2D:
        upright = obj.Type == "DistanceY"
        return _sized(position(obj.References2D[0][0]) + at, *(5 * HEIGHT, 2 * HEIGHT)[:: -1 if upright else 1])
    if is_a(obj, "DrawViewBalloon") and obj.SourceView:
        at = position(obj.SourceView) + at * scale_of(obj.SourceView, page)
        return _sized(at, (2 + len(obj.Text)) * HEIGHT, 3 * HEIGHT)
    if is_a(obj, "DrawViewAnnotation") and obj.Text:
        size = float(obj.TextSize)
        return _sized(at, (1 + 0.6 * max(map(len, obj.Text))) * size, (0.5 + 1.3 * len(obj.Text)) * size)
    if is_a(obj, "DrawViewImage"):
        return _sized(at, float(obj.Width), float(obj.Height))
    if is_a(obj, "DrawViewSymbol"):
        sides = [re.search(rf'\s{side}="([\d.]+)(mm)?', obj.Symbol) for side in ("width", "height")]
        lengths = [float(side[1]) * (1 if side[2] else 0.27) * obj.Scale if side else 4 * HEIGHT for side in sides]
        return _sized(at, *lengths)
    return None
