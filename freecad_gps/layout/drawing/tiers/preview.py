"""Draws one group alone, while the user drags it."""

from ....model.geometry import Geometry
from ...placement.callout_groups import CalloutGroup
from ...placement.placed import Placed
from ..sheet_view import SheetView
from ..view_assignment import Pin
from .figures import Site
from .layout import TierLayout
from .paper import Paper
from .stands import Stand


def dragged(
    group: CalloutGroup, geometry: Geometry, view: SheetView, middle: complex, stand: Stand | None = None
) -> Placed | None:
    """As a pin would put it from where it has its `stand`; None if the view does not suit it."""
    site = Site(0, view.name, geometry, view.view)
    layout = TierLayout([group], [site], Paper(None))
    layout.lay_out([], {group: stand or {}}, {group: Pin.at(0, site.box, middle)})
    return next((placed for _, _, placed, _ in layout.results()), None)
