"""What our own files say beyond AP242's entities: a callout's name, its place, and rare modifiers.

Each callout has a property with its entry of the neutral file. That counts only while the entities
still say what they said when it was written, so an edit in another program is never overruled.
"""

import json
import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...errors import InputError, assert_never
from ...model.callouts import Datum, Edge, ExactDimension, Indication, Model, Remark, Size, Texture, Tolerance, key_of
from ...model.dimensioning import Dimensioning
from ...model.reading import from_data
from ...model.transform import transformed
from ...model.writing import to_data
from . import terms
from .context import Context, Found
from .part21 import StepFile


def extra_entities(file: StepFile) -> list[int]:
    """The properties that hold our own data."""
    return [number for number in file.numbers("PROPERTY_DEFINITION") if f"'{terms.OURS}'" in file.text(number)[:80]]


def statement(callout: Indication) -> str:
    """What a callout says, as text that does not depend on where its part is placed."""
    match callout:
        case Datum():
            return " ".join([callout.id, *(f"{t.kind}{[round(x, 4) for x in t.size]}" for t in callout.targets)])
        case Size() | Remark() | Texture() | Edge():
            return callout.text
        case Tolerance():
            return callout.frame
        case ExactDimension():
            return ""
    assert_never(callout)


def extra_text(model: Model, stated: str | None) -> str:
    """The JSON of a property with our own data.

    `model` has one callout, or for the part's settings none. `stated` is what the entities say, if there are any.
    """
    model = model.with_callouts([replace(callout, proposed="") for callout in model.callouts])  # joints stay behind
    model = replace(model, faces={}, views=(), joints=(), conditions=(), dimensioning=Dimensioning(), solid="")
    data = to_data(model.with_faces(lambda _: ()))
    return json.dumps({"stated": stated, "model": data})


def extra_data(context: Context, number: int) -> Any:
    return json.loads("".join(context.file.values(item).text(1) for item in context.links.items_of(number)))


def with_extras(
    context: Context, found: list[Found], numbers: Sequence[int], model: Model
) -> tuple[list[Found], int, Model]:
    """Adds our own data to the callouts that were read.

    Gives the callouts, how many at their start have their places, and the model with the part's settings.
    """
    file, coordinates = context.file, context.matcher.coordinates
    found = list(found)
    carriers = {entity: index for index, each in enumerate(found) for entity in each.entities[:2]}
    ranks: dict[int, int] = {}
    for number in numbers:
        with suppress(InputError, ValueError, RecursionError, KeyError, TypeError):  # then the entities alone count
            data = extra_data(context, number)
            own = transformed(from_data(data["model"], by_hand=False), coordinates.moved, coordinates.turned)
            owner = file.values(number).ref(2)
            if not own.callouts:
                model = replace(
                    model,
                    exact_from_model=own.exact_from_model,
                    inches=own.inches,
                    lettering=own.lettering,
                    texture_standard=own.texture_standard,
                    others=own.others,
                )
                continue
            callout = own.callouts[0]
            if data["stated"] is None:
                faces = () if _is_general(callout) else tuple(context.subjects.of(owner).faces)
                ranks[len(found)] = number
                found.append(Found(replace(callout, faces=faces), (number, owner)))
                continue
            index = carriers[owner]
            read = found[index].callout
            if statement(read) == data["stated"] and not read.unread:
                found[index] = found[index]._replace(callout=_merged(callout, read))
                ranks[index] = number
    order = sorted(range(len(found)), key=lambda index: ranks.get(index, math.inf))
    return _with_distinct_names([found[index] for index in order]), len(ranks), model


def _is_general(callout: Indication) -> bool:
    return isinstance(callout, Remark) and callout.general


def _merged(own: Indication, read: Indication) -> Indication:
    """Faces, and the places of targets, are always the entities'."""
    if isinstance(own, Datum) and isinstance(read, Datum):
        pairs = zip(own.targets, read.targets, strict=True)
        own = replace(own, targets=tuple(replace(a, face=b.face, point=b.point) for a, b in pairs))
    return own if _is_general(own) else replace(own, faces=read.faces)


def _with_distinct_names(found: list[Found]) -> list[Found]:
    taken = set()
    for index, each in enumerate(found):
        if key_of(each.callout) in taken:
            found[index] = each._replace(callout=replace(each.callout, id=f"{each.callout.id}N{each.entities[0]}"))
        taken.add(key_of(each.callout))
    return found
