"""Judges measured values of a surface texture or an edge. Like all lengths, they are millimetres here."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..check.finishes import FinishResult
from ..i18n import tr
from ..model.callouts import ISO_1302
from ..model.notation import write_number
from ..model.texture import MICROINCH, TextureValue
from .characteristics import Characteristic
from .design import Design
from .outcomes import Choices, Measured, Status
from .readings import Reading

_ROUNDING = 5e-8  # a twentieth of a nanometre
_ONE_IN = 6  # values that may be beyond a limit under the 16 % rule
# Shares of its limit, between which a value is believed: if its unit is only assumed, and if the file states it.
_BELIEVED, _BELIEVED_IN_MICROINCHES, _BELIEVED_IF_STATED = (1 / 50, 10), (1 / 8, 50), (1 / 400, 200)


def _found(own: Characteristic, values: Sequence[float]) -> Measured:
    low, high = own.limits
    below, above = np.inf if low is None else min(values) - low, np.inf if high is None else high - max(values)
    return Measured(
        value=min(values) if below < above else max(values),
        margin=min(below, above),
        span=(min(values), max(values)),
        mean=float(np.mean(values)),
    )


def _unit_doubt(own: Characteristic, reading: Reading) -> str:
    """Millimetres, micrometres and microinches are so far apart that a value in another unit stands out."""
    limit = own.limits[1] or own.limits[0] or 0.0
    in_microinches = math.isclose(reading.assumed_unit, MICROINCH / 1000)
    least, most = _BELIEVED_IN_MICROINCHES if in_microinches else _BELIEVED
    least, most = (least, most) if reading.assumed_unit else _BELIEVED_IF_STATED
    for value in (value for value in reading.values if not least * limit <= value <= most * limit):
        return tr(
            "{value} µm is far from {text}. Write its unit, µm or µin, after the value.",
            value=write_number(1000 * value, 6),
            text=own.text,
        )
    return ""


def _texture(design: Design, own: Characteristic, readings: Sequence[Reading], values: Sequence[float]) -> Measured:
    """The uncertainty of a length measurement does not apply to a roughness."""
    assert isinstance(own.result, FinishResult) and isinstance(own.result.value, TextureValue)
    if any(reading.values and (reading.for_all or reading.unplaced) for reading in readings):
        return Measured(messages=(tr("Its callout has several parameters. Give each value its own number."),))
    found, (low, high) = _found(own, values), own.limits
    if doubt := next(filter(None, (_unit_doubt(own, reading) for reading in readings)), ""):
        return Measured(value=found.value, messages=(doubt,))
    beyond = sum(not (low or 0.0) - _ROUNDING <= x <= (high or np.inf) + _ROUNDING for x in values)
    lenient = design.model.texture_symbols == ISO_1302 and not own.parameter.endswith("max")
    if beyond > lenient * (len(values) // _ONE_IN):
        return replace(found, status=Status.FAIL)
    words = [tr("It passes by the 16 % rule, which goes with ISO 1302.")] * bool(beyond)
    if conditions := own.result.value.conditions:
        words.append(tr("A value does not show this: {text}.", text="; ".join(conditions)))
    return replace(found, status=Status.PASS, messages=tuple(words))


def judge_finish_values(design: Design, own: Characteristic, readings: Sequence[Reading], choices: Choices) -> Measured:
    """Some of the readings have values."""
    values = [value for reading in readings for value in reading.values]
    if own.kind == "texture":
        return _texture(design, own, readings, values)
    found = _found(own, values).decided(choices.uncertainty)
    if found.status is Status.FAIL and (found.value or 0.0) > 0:
        return replace(found, messages=(tr("A value above zero is a burr. Write a broken edge with a minus."),))
    return found
