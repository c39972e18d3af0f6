"""A model in other coordinates."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from ..satt.vectors import Vec
from .callouts import Model
from .dimensioning import Dimensioning

T = TypeVar("T")

_POINTS = ("point", "anchor")
_DIRECTIONS = ("direction", "normal", "plane", "offset", "right")


def transformed(model: Model, move: Callable[[Vec], Vec], turn: Callable[[Vec], Vec]) -> Model:
    """The model after a rigid motion, given as what it does to a point and to a direction."""

    def carried(item: T) -> T:
        source: Any = item
        changes: dict[str, Any] = {}
        for names, carry in ((_POINTS, move), (_DIRECTIONS, turn), (("restriction",), carried)):
            changes |= {name: carry(value) for name in names if (value := getattr(item, name, None))}
        if getattr(item, "targets", None):
            changes["targets"] = tuple(map(carried, source.targets))
        result: T = replace(source, **changes)
        return result

    outline, stored = model.outline, model.dimensioning
    return replace(
        model.with_callouts(list(map(carried, model.callouts))),
        outline=outline and (lambda name: list(map(move, outline(name)))),
        probe=None,
        faces={name: carried(face) for name, face in model.faces.items()},
        views=tuple(map(carried, model.views)),
        dimensioning=Dimensioning(tuple(map(carried, stored.kept)), tuple(map(carried, stored.courses))),
        bounds=model.bounds and replace(model.bounds, centre=move(model.bounds.centre)),
    )
