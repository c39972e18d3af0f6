"""What differs between FreeCAD 0.20, 1.0 and 1.1. Each difference is told by a feature, not a version."""

from typing import Any

SYMBOL_UNITS_PER_MM = 3.78


def _is_recent(view: Any) -> bool:
    return hasattr(view, "getGeometricCenter")


def placement_in_view(view: Any, part: Any) -> Any:
    """Where a TechDraw view takes a part to be. 0.20 ignores the containers around it."""
    return part.getGlobalPlacement() if _is_recent(view) else part.Placement


def shape_for_centring(view: Any, shape: Any) -> Any:
    """A view is centred on a bounding box: of the display mesh on 0.20, later of the exact shape."""
    return shape.copy() if _is_recent(view) else shape


def symbol_size(width: float, height: float) -> str:
    """SVG attributes that give a symbol its true size, in millimetres, in every version.

    Up to 1.0, TechDraw takes the picture's whole pixels at 3.78 to the millimetre, and a size in
    millimetres comes out 6% small. 1.1 looks for the first `height="…mm"` in the text, and then
    fits the picture to its viewBox.
    """
    pixels = (round(side * SYMBOL_UNITS_PER_MM) for side in (width, height))
    return 'data-height="{:g}mm" width="{}" height="{}"'.format(height, *pixels)


def is_projected(view: Any) -> bool:
    """From 1.0, TechDraw finds a view's edges in a thread, after the recompute has returned."""
    return bool(view.getVisibleEdges())
