"""A scheme's dimensions as an assembly carries them. It has no solids, and could not always find the same ones."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...model.callouts import ENDS, Model, Size
from ...model.entries import Entries
from .singles import Single, Swing

Data = dict[str, Any]


def _ids(model: Model) -> list[str]:
    return sorted(callout.id for callout in model.geometry_callouts)


def _entry(single: Single) -> Data:
    size, swing = single.size, single.swing
    data: Data = {"id": size.id, "number": size.number, "text": size.text, "faces": list(size.faces)}
    data |= {"direction": size.direction and list(size.direction)} | dict(
        zip(("from", "to"), size.ends or (), strict=False)
    )
    data |= {"bolt_circle": single.on_circle, "hub": swing and list(swing.hub), "guide": swing and list(swing.guide)}
    return {key: value for key, value in data.items() if value}


def singles_data(model: Model, singles: Sequence[Single]) -> Data:
    return {"beside": _ids(model), "dimensions": list(map(_entry, singles))}


def _single(entry: Entries) -> Single:
    faces, swing = entry.names("faces"), None
    ends = (entry.choice("from", ENDS), entry.choice("to", ENDS)) if "from" in entry else None
    if "hub" in entry:
        hub, guide = entry.names("hub"), entry.names("guide")
        swing = Swing(hub, guide, tuple(name for name in faces if name not in hub + guide))
    size = Size(
        id=entry.text("id"),
        number=int(entry.number("number", 0, 1e9) or 0) or None,
        faces=faces,
        text=entry.text("text"),
        direction=entry.direction("direction") if "direction" in entry else None,
        ends=ends,
    )
    return Single(size, entry.flag("bolt_circle"), swing)


def singles_from(model: Model, data: Mapping[str, Any] | None) -> list[Single] | None:
    """None if there are none, or if the part has other callouts or faces by now."""
    if not data or data.get("beside") != _ids(model):
        return None
    found = list(map(_single, Entries(dict(data), "scheme").items("dimensions")))
    return found if all(name in model.faces for each in found for name in each.size.faces) else None
