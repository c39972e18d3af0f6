"""Tells whether a result still holds."""

import hashlib
import json
from collections.abc import Collection
from functools import cached_property
from typing import Any

import numpy as np

from ..model.assembly import Assembly, Component
from ..model.assembly_file import assembly_data

_OF_CALLOUTS = ("id", "faces", "derived", "frame", "text", "targets", "restriction", "unread")
_ONLY_SHOWN = ("offset",)
_METHOD = 2  # goes up when the same assembly gets another result, so that kept verdicts go out of date


def _plain(value: Any) -> Any:
    """Rounded, so that another FreeCAD gives the same."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items() if key not in _ONLY_SHOWN}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return round(value + 1e-8, 5) if isinstance(value, float) else value


def _hashed(value: Any) -> str:
    return hashlib.sha256(json.dumps(_plain(value), sort_keys=True).encode()).hexdigest()[:24]


class Digests:
    def __init__(self, assembly: Assembly) -> None:
        self._assembly = assembly

    @cached_property
    def _data(self) -> dict[str, Any]:
        return assembly_data(self._assembly)

    @cached_property
    def _parts(self) -> dict[str, str]:
        designs = {part.name: self._design(part) for part in self._assembly.parts if not part.like}
        return {part.name: _hashed([designs[part.design], part.placement]) for part in self._assembly.parts}

    def _design(self, part: Component) -> str:
        data = self._data["parts"][part.name]
        callouts = [*({"id": x} | own for x, own in data["datums"].items()), *data["sizes"], *data["tolerances"]]
        said = [{key: each[key] for key in _OF_CALLOUTS if key in each} for each in callouts]
        faces = {
            name: [data["faces"][name].get("radius"), np.min(points, 0).tolist(), np.max(points, 0).tolist()]
            for name, (points, *_) in part.outlines.items()
            if points
        }
        kind = [part.bought] if part.bought else []
        return _hashed([said, faces, data.get("general"), part.model.standard, part.perfect, part.expansion, *kind])

    @cached_property
    def whole(self) -> str:
        return _hashed([self._data["requirements"], list(self._parts), self.of("", ())])

    def of(self, requirement: str, parts: Collection[str]) -> str:
        """Of the requirement, all contacts and settings, and the callouts, faces and places of `parts`, or of all."""
        own = [each for each in self._data["requirements"] if each["id"] == requirement]
        chosen = [self._parts.get(name) for name in sorted(parts or self._parts)]
        return _hashed([_METHOD, own, chosen, *(self._data.get(key) for key in ("contacts", "states", "statistics"))])
