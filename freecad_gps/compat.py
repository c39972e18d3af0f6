"""What differs between FreeCAD 0.20, 1.0 and 1.1. Each difference is told by a feature, not a version."""

import os
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

import FreeCAD

_PIXELS_PER_MM = 3.78
SYMBOL_STEP = 50.0  # millimetres: the least that is a whole number of those pixels too

# 1.0 pulls any item of a page into line with another that is nearer than this share of that one's
# size: when it is placed by a script too, and again whenever the page is opened.
SNAP_SHARE = 0.05

_TECHDRAW = "User parameter:BaseApp/Preferences/Mod/TechDraw/General"


def _is_recent(view: Any) -> bool:
    return hasattr(view, "getGeometricCenter")


def _has_recent_techdraw(doc: Any) -> bool:
    return "TechDraw::DrawBrokenView" in doc.supportedTypes()


def section_fuzz(shape: Any) -> float:
    """The distance within which TechDraw's cut takes two things to touch. 0.20 has none."""
    return 3e-7 * float(shape.BoundBox.DiagonalLength) * hasattr(shape, "ElementMapVersion")


def window_keeps_its_paper(doc: Any) -> bool:
    """0.20 prints a page on paper of the size that it had when its window opened."""
    return not _has_recent_techdraw(doc)


def find_template_again(template: Any) -> None:
    """0.20 fills in a template's fields from a path that goes stale when the document is saved under a new name."""
    path, copy = getattr(template, "Template", ""), getattr(template, "PageResult", "")
    if path and not os.path.exists(path) and os.path.exists(copy) and not _has_recent_techdraw(template.Document):
        texts = template.EditableTexts
        template.Template = copy  # which resets the texts
        template.EditableTexts = texts
        template.recompute()
        template.purgeTouched()


def placement_in_view(view: Any, part: Any, of_its_tip: bool = False) -> Any:
    """Where a TechDraw view takes a part to be. 0.20 ignores the containers around what it is given."""
    if _is_recent(view):
        return part.getGlobalPlacement()
    return FreeCAD.Placement() if of_its_tip else part.Placement.copy()  # even `isSame` writes a live one back


def placement_of_link(view: Any, link: Any) -> Any:
    """Where a view takes a Link's target to be. 0.20 adds both placements, whatever the Link says."""
    import Part

    return (
        Part.getShape(link).Placement
        if _is_recent(view)
        else link.Placement * Part.getShape(link.LinkedObject).Placement
    )


def turn_of_base_in_detail(base: Any) -> float:
    """From 1.0, a detail turns with the view that it is taken from."""
    return float(base.Rotation.Value) if _is_recent(base) else 0.0


def centres_on_the_mesh(view: Any) -> bool:
    """A view is centred on a bounding box: of the display mesh on 0.20, later of the exact shape."""
    return not _is_recent(view)


def symbol_size(width: float, height: float) -> str:
    """SVG attributes that give a symbol its true size, in millimetres, in every version.

    Up to 1.0, TechDraw takes the picture's whole pixels at 3.78 to the millimetre, and a size in
    millimetres comes out 6% small. 1.1 looks for the first `height="…mm"` in the text, and then
    fits the picture to its viewBox, in whole millimetres. So sides must be multiples of SYMBOL_STEP.
    """
    pixels = (round(side * _PIXELS_PER_MM) for side in (width, height))
    return 'data-height="{:g}mm" width="{}" height="{}"'.format(height, *pixels)


@contextmanager
def _preferring(group: str, kind: str, name: str, value: object) -> Iterator[None]:
    preferences = FreeCAD.ParamGet(group)
    before = getattr(preferences, f"Get{kind}")(name) if name in getattr(preferences, f"Get{kind}s")() else None
    getattr(preferences, f"Set{kind}")(name, value)
    try:
        yield
    finally:
        if before is None:
            getattr(preferences, f"Rem{kind}")(name)
        else:
            getattr(preferences, f"Set{kind}")(name, before)


def without_snapping() -> AbstractContextManager[None]:
    """For moving items one by one, where each would snap to the old places of the others."""
    return _preferring(_TECHDRAW, "Bool", "SnapViews", False)


def entering_techdraw() -> AbstractContextManager[None]:
    """If a preference keeps 1.1 from changing to TechDraw, a page may print without its template and its groups."""
    return _preferring(_TECHDRAW, "Bool", "SwitchToWB", True)


def on_white_paper() -> AbstractContextManager[None]:
    """1.1 prints the colour that the theme gives a page, and its default theme makes that grey."""
    return _preferring(_TECHDRAW.replace("General", "Colors"), "Unsigned", "PageColor", 0xFFFFFFFF)


def hidden_lines_are_dashed(doc: Any) -> bool:
    """0.20 draws them solid, like visible ones, unless a preference says otherwise."""
    return _has_recent_techdraw(doc) or FreeCAD.ParamGet(_TECHDRAW).GetInt("HiddenLine", 0) != 0


def prints_true_lines(doc: Any) -> bool:
    """0.20 may print hidden lines solid, or so thin that their gaps are lost, and outlines with no width."""
    return _has_recent_techdraw(doc)


def draws_hairlines(svg: str, line_width: float) -> bool:
    """Tells from a page's SVG whether its outlines lack their width, as they do on Debian's 0.20."""
    widths = (float(width) for width in re.findall(r'stroke-width="([\d.]+)"', svg))
    return not any(abs(width - 10 * line_width) < 0.1 for width in widths)


def is_projected(view: Any) -> bool:
    """From 1.0, TechDraw finds a view's edges in a thread, after the recompute has returned."""
    return bool(view.getVisibleEdges())


def prefers_third_angle() -> bool:
    return bool(FreeCAD.ParamGet(_TECHDRAW).GetInt("ProjectionAngle", 0) == 1)


def scene_units() -> float:
    """How many of them make a millimetre on a page in the GUI."""
    return float(FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Rez").GetFloat("Resolution", 10.0))
