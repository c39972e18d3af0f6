"""The record, on a complete page, of where each callout group stands."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..document.schema import Obj
from ..layout.drawing.tiers.stands import Stand
from .objects import assign


def _records(page: Obj) -> dict[str, Any]:
    with suppress(ValueError, AttributeError, RecursionError):  # if damaged, the page is laid out afresh
        return {part: own for part, own in json.loads(page.GpsStands).items() if isinstance(own, dict)}
    return {}


def stands_on(page: Obj, part: Obj) -> dict[str, Stand]:
    return {name: stand for name, stand in _records(page).get(part.Name, {}).items() if isinstance(stand, dict)}


def forget_stands(page: Obj) -> None:
    if getattr(page, "GpsStands", ""):
        page.GpsStands = ""


def store_stands(page: Obj, part: Obj, stands: Mapping[str, Stand]) -> dict[str, Stand]:
    """Returns them as they will be read."""
    assign(page, GpsStands=json.dumps(_records(page) | {part.Name: stands}, sort_keys=True))
    return stands_on(page, part)
