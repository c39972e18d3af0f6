"""Keeps a part's `Dimensioning` in its folder, and its faces on the right ones.

The folder has a hook for each face, and the JSON names a face by its hook's rank. There is no link to the faces:
FreeCAD would be slow with a thousand, and would complain of each that goes.
"""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from weakref import WeakKeyDictionary

from ..brep.solid import Solid
from ..model.dimensioning import Dimensioning
from ..model.dimensioning_data import dimensioning_data, read_dimensioning
from ..model.entries import Entries
from ..tracking.hook import Hook
from .attachment import followed, stored_hooks
from .naming import set_quietly
from .parts import history_of, keep_shape, note_hooks, shape_under
from .schema import Obj, Property, add_properties

_STORE = (Property("String", "Dimensioning"), Property("StringList", "Hooks"))

Hooks = Mapping[str, Sequence[Hook]]  # by rank: what each stored face has become

_found: WeakKeyDictionary[Solid, tuple[object, Hooks]] = WeakKeyDictionary()


@lru_cache(maxsize=8)
def _parsed(text: str) -> Dimensioning:
    with suppress(ValueError, RecursionError):  # if damaged, the scheme is that of a new part
        return read_dimensioning(Entries(json.loads(text)))
    return Dimensioning()


def _hooks(group: Obj) -> Hooks:
    if not (texts := getattr(group, "Hooks", None)):
        return {}
    history = history_of(group.Part)
    under = shape_under(group, history)
    key, known = (texts, id(under), *map(id, history)), _found.get(history[0])
    if known is None or known[0] != key:
        ranks: dict[str, list[Hook]] = {}
        for hook in stored_hooks(group):
            ranks.setdefault(str(hook.rank), []).append(hook)
        now = {rank: followed(own, [hook.name for hook in own], history, under) for rank, own in ranks.items()}
        known = _found[history[0]] = key, now
    return known[1]


def _with_labels(group: Obj, hooks: Hooks) -> Dimensioning:
    """A face that is lost is "?" and its rank."""

    def faces(ranks: tuple[str, ...]) -> tuple[str, ...]:
        found = ([hook.name for hook in hooks.get(rank, ()) if not hook.lost] or [f"?{rank}"] for rank in ranks)
        return tuple(dict.fromkeys(name for names in found for name in names))

    return _parsed(getattr(group, "Dimensioning", "")).with_faces(faces)


def _is_lost(faces: Sequence[str]) -> bool:
    return any(name.startswith("?") for name in faces)


def dimensioning_in(group: Obj) -> Dimensioning:
    """It is on the faces that are left, so a pattern that loses a hole keeps its number."""
    stored = _with_labels(group, _hooks(group))
    left = stored.with_faces(lambda faces: tuple(name for name in faces if not name.startswith("?")))
    kept = (now for now, was in zip(left.kept, stored.kept, strict=True) if now == was or not was.deleted)
    return replace(left, kept=tuple(each for each in kept if each.faces))


def put_dimensioning(group: Obj, dimensioning: Dimensioning) -> None:
    """Changes the document only if there is news.

    A choice of the user's whose face is lost stays stored, as faces come back: when a Body's tip is moved, for one.
    """
    hooks, solid = _hooks(group), history_of(group.Part)[0]
    before, ids = _with_labels(group, hooks), {each.id for each in dimensioning.kept}
    origins = {each.direction: each.origin for each in before.courses if _is_lost(each.origin)}
    whole = Dimensioning(
        (*dimensioning.kept, *(n for n in before.kept if n.deleted and _is_lost(n.faces) and n.id not in ids)),
        tuple(replace(n, origin=n.origin or origins.get(n.direction, ())) for n in dimensioning.courses),
    )
    if whole == before:
        return follow_dimensioning(group)
    known = {f"?{rank}" if hook.lost else hook.name: hook for rank, own in hooks.items() for hook in own}
    ranks: dict[str, int] = {}
    ranked = whole.with_faces(lambda faces: tuple(str(ranks.setdefault(name, len(ranks))) for name in faces))
    known |= {name: Hook.anywhere_on(solid, name) for name in ranks.keys() - known.keys() if name in solid.faces}
    add_properties(group, _STORE)
    set_quietly(group, "Dimensioning", json.dumps(dimensioning_data(ranked)))
    set_quietly(group, "LastNumber", max([group.LastNumber, *(each.number or 0 for each in whole.kept)]))
    _store(group, [replace(known[name], rank=rank) for name, rank in ranks.items() if name in known])


def follow_dimensioning(group: Obj) -> None:
    """Stores where the hooks lie after an edit."""
    if group.Part and not group.Part.Shape.isNull() and (hooks := _hooks(group)):
        _store(group, [hook for own in hooks.values() for hook in own])


def _store(group: Obj, hooks: Sequence[Hook]) -> None:
    solid = history_of(group.Part)[0]
    set_quietly(group, "Hooks", [hook.to_text() for hook in hooks])
    note_hooks(group, solid)
    keep_shape(group.Part, solid)
