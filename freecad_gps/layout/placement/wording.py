"""The values that a callout group prints. The sheet and the report both take them from here."""

from dataclasses import replace

from ...check.features import Kind
from ...i18n import tr
from ...model.chamfer import Chamfer
from ...model.size import NOMINAL_DECIMALS, SizeValue
from ..symbols.indicators import Value, value_in
from .callout_groups import CalloutGroup

_PREFIXES = {Kind.AXIS: "Ø", Kind.CENTRE: "SØ", Kind.MEDIAN: ""}


def count_of(group: CalloutGroup) -> int:
    """How many features or spans it stands for."""
    if group.circle:
        return 1
    own = len(group.feature.members) if (group.alike or group.mouths) and not group.exact else 1
    return own + len(group.dimension.repeats) if group.dimension else own


def printed_value(group: CalloutGroup) -> Value | None:
    """Its size or its exact dimension, with its count and its brackets. None if it has none that can be read."""
    count, dimension = count_of(group), group.dimension
    value: Value | None = None
    if group.circle:
        value = SizeValue(round(2 * group.circle.radius, NOMINAL_DECIMALS), "Ø")
    elif group.size:
        value = value_in(group.size.text, count)
    elif group.exact:
        exact = group.exact[1]
        angular = not (exact.direction or exact.prefix)
        value = SizeValue(
            round(exact.value, NOMINAL_DECIMALS), exact.prefix, angular, count=count if count > 1 else None
        )
    if dimension and dimension.square and isinstance(value, SizeValue):
        value = replace(value, prefix="□", count=count // 2 if count > 2 else None)
    if dimension and dimension.reference:
        if isinstance(value, Chamfer):
            return replace(value, size=replace(value.size, auxiliary=True))
        if isinstance(value, SizeValue):
            return replace(value, auxiliary=True)
    return value


def suffix_of(group: CalloutGroup) -> str:
    """What follows its size, and ties it to the letters or labels at its features."""
    labels = sorted(filter(None, group.labels), key=lambda label: (len(label), label))
    if labels and not group.tabled:
        return labels[0] + f"–{labels[-1]}" * (len(labels) > 1)
    return tr("MARKED {letter}", letter=group.letter) if group.letter else ""


def nominals(group: CalloutGroup) -> list[SizeValue]:
    """The sizes that a derived feature shows in brackets, if it has no size of its own."""
    if group.size or group.exact or group.note or group.finish or group.target or not group.feature.derived:
        return []
    sizes = {(round(m.size, NOMINAL_DECIMALS), _PREFIXES[m.kind]): None for m in group.feature.members if m.size}
    return [SizeValue(*size) for size in sizes]


def nominals_text(group: CalloutGroup) -> str:
    sizes = ", ".join(value.text(group.numbers) for value in nominals(group))
    return group.numbers.times(count_of(group)) + (f"({sizes})" if sizes else "Ø")
