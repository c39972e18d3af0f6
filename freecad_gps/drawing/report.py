"""The report on a drawing, as the Python interface gives it."""

from collections.abc import Sequence
from typing import Any

from ..document.schema import Obj
from ..i18n import tr
from ..layout.drawing.formats import scale_text
from .objects import is_complete
from .surroundings import paper_of
from .title_block import main_scales
from .updating import Drawn


def report_of(pages: Sequence[Obj], drawn: Drawn) -> dict[str, Any]:
    reduced = not all(map(is_complete, pages))
    unproved = {"faces": [], "what": tr("all that no callout states"), "by_model": True}
    return {
        "placed": drawn.placed,
        "unplaced": list(drawn.unplaced),
        "reasons": drawn.reasons,
        "overlaps": drawn.overlaps,
        "stated": list(drawn.stated),
        "undefined": [*drawn.undefined, *[unproved] * reduced],
        "crossings": drawn.crossings,
        "sheets": [
            {"format": paper_of(page).format, "scale": scale_text([*main_scales(page), page.Scale][0])}
            for page in pages
        ],
        "callouts_only": reduced,
        "complete": drawn.in_order and not reduced,
    }
