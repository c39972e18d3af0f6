"""The record, on a drawing's first sheet, of how its last layout went, so that the check need not lay it out."""

import hashlib
import json
from contextlib import suppress
from typing import Any
from weakref import WeakKeyDictionary

from ..brep.solid import Solid
from ..check.whole_part.remaining import DrawingState
from ..document.reading import Annotated
from ..document.schema import Obj
from ..model.callouts import key_of, written_text
from .objects import assign, drawings_of, is_complete

_shapes: WeakKeyDictionary[Solid, str] = WeakKeyDictionary()


def _digest(data: object) -> str:
    return hashlib.sha256(repr(data).encode()).hexdigest()[:16]


def _basis(annotated: Annotated) -> str:
    """Of all that a drawing states. The corners are rounded off any figure that a designer would type."""
    solid = annotated.solid
    if solid not in _shapes:
        corners = (tuple(round(1000 * x + 0.137) for x in vertex.Point) for vertex in solid.shape.Vertexes)
        _shapes[solid] = _digest(sorted(corners))
    callouts = [
        (key_of(each), written_text(each), each.legend, getattr(each, "derived", None), each.faces)
        for each in annotated.model.callouts
    ]
    return _digest((_shapes[solid], sorted(callouts, key=repr)))


def _records(page: Obj) -> dict[str, Any]:
    with suppress(ValueError, AttributeError, RecursionError):
        return {part: own for part, own in json.loads(page.GpsOutcome).items() if isinstance(own, dict)}
    return {}


def keep_outcome(page: Obj, annotated: Annotated, unplaced: list[str], undefined: list[str], overlaps: int) -> None:
    """A page of an older release stays as it is until it is drawn again."""
    if hasattr(page, "GpsOutcome"):
        own = {"basis": _basis(annotated), "unplaced": unplaced, "undefined": undefined, "overlaps": overlaps}
        clean = "Touched" not in page.State
        if assign(page, GpsOutcome=json.dumps(_records(page) | {annotated.part.Name: own}, sort_keys=True)) and clean:
            page.purgeTouched()


def _state(page: Obj, annotated: Annotated) -> DrawingState:
    own, complete = _records(page).get(annotated.part.Name, {}), is_complete(page)
    with suppress(LookupError, TypeError, ValueError):  # a damaged record is none
        unplaced, undefined = (tuple(map(str, own[name])) for name in ("unplaced", "undefined"))
        return DrawingState(
            page.Label, own["basis"] == _basis(annotated), complete, unplaced, undefined, int(own["overlaps"])
        )
    return DrawingState(page.Label, False, complete)


def drawing_states(annotated: Annotated) -> tuple[DrawingState, ...]:
    return tuple(_state(pages[0], annotated) for pages in drawings_of(annotated.part))
