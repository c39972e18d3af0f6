"""Shares what is recognised in a shape among the models that differ only in their callouts."""

from collections.abc import Callable
from typing import Any, TypeVar
from weakref import WeakValueDictionary

from ..model.callouts import Model
from ..satt.scale import Scale

T = TypeVar("T")

_in_use: WeakValueDictionary[object, Any] = WeakValueDictionary()


def per_shape(kind: Callable[[Model, Scale], T], model: Model, scale: Scale) -> T:
    """What `kind` makes must keep its model, so that no other shape can have the same identities while it lives."""
    key = kind, scale, model.inches, *map(id, (model.faces, model.touching, model.outline, model.probe))
    found: T | None = _in_use.get(key)
    if found is None:
        found = _in_use[key] = kind(model, scale)
    return found
