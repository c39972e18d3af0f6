"""Writes a candidate as the callout that a designer would have made, if the checker reads that as it is meant."""

from typing import NamedTuple

from ..check.dimensions import judge_dimension
from ..check.findings import Code
from ..check.part import ResolvedPart
from ..check.sizes.judging import judge_size
from ..model.callouts import ExactDimension, Size
from ..satt.vectors import add, upright
from .dimensions import Role
from .patches import faces_of
from .statements import Offer, Statement

_AGREES = 1e-3


class Written(NamedTuple):
    callout: Size | ExactDimension  # with no id yet
    repeats: tuple[tuple[str, ...], ...]
    value: float


def _direction(statement: Statement) -> tuple[float, float, float] | None:
    return statement.way and add((0.0, 0.0, 0.0), upright(statement.way))


def as_size(part: ResolvedPart, members: Offer) -> Written | None:
    first = members[0]
    if first.counted:
        text = f"{len(members)}× " * (len(members) > 1) + first.text
        faces = tuple(name for each in members for name in each.faces)
        return Written(Size(id="", faces=faces, text=text, legend=first.legend), (), first.value)
    # Members that do not run one way, as the flats of a hexagon, each have the shortest distance.
    direction = _direction(first)
    if direction and any(each.way and not part.scale.parallel(each.way, direction) for each in members):
        direction = None
    legend = first.legend if members[1:] else ""  # it tells what the count stands for
    size = Size(id="", faces=first.faces, text=first.text, direction=direction, ends=first.names, legend=legend)
    if first.doubtful:
        result = judge_size(part, size)
        faults = (finding for finding in result.findings if finding.code is not Code.SIZE_UNTOLERANCED)
        if any(faults) or abs((result.modelled or 0.0) - first.value) > _AGREES:
            return None
    return Written(size, tuple(each.faces for each in members[1:]), first.value)


def as_boxed(part: ResolvedPart, members: Offer) -> Written | None:
    """None for what an exact dimension cannot say: a hole's callout, a chamfer, the far side of a round."""
    first = members[0]
    if first.turn:
        return Written(ExactDimension(id="", faces=first.faces), tuple(each.faces for each in members[1:]), first.value)
    if first.role in (Role.CHAMFER, Role.HOLE) or any(end.side for end in first.ends or ()):
        return None
    direction, share = _direction(first), 2 if first.role is Role.BOLT_CIRCLE else 1
    if direction and any(each.way and not part.scale.parallel(each.way, direction) for each in members):
        direction = None

    def faces(each: Statement) -> tuple[str, ...]:
        ends = sorted(each.ends, key=lambda end: -len(end.patches)) if each.ends else None
        return faces_of(patch for end in ends for patch in end.patches) if ends else each.faces

    dimension = ExactDimension(id="", faces=faces(first), direction=direction)
    if (exact := judge_dimension(part, dimension).exact) is None:
        return None
    meant = [first.value / share]
    if first.role is Role.ANGLE:
        meant = [first.value, 180 - first.value] if exact.direction is None and not exact.prefix else []
    elif first.counted:
        meant = [first.value, first.value / 2, first.value * 2] if exact.prefix else []
    if not any(abs(exact.value - value) < _AGREES for value in meant):
        return None
    return Written(dimension, tuple(map(faces, members[1:])), exact.value * share)
