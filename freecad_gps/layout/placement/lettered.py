"""Gives letters to like features whose count would not tell which are meant, and labels to the holes of tables."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import count, product
from typing import TYPE_CHECKING

from ...check.features import Kind
from ...check.part import ResolvedPart
from ...satt.vectors import dot, sub
from ...scheme.dimensions import Scheme

if TYPE_CHECKING:
    from .callout_groups import CalloutGroup

_LETTERS = "ABCDEFGHJKLNPTUVW"  # none that reads as a figure, an axis, a thread, a radius or a sphere
_MARKS = "KLNPJHGFEDCBA"  # datums and tables take their letters from the start of the alphabet
_TOLD_APART = 0.9  # the ratio below which the eye tells two holes apart
MOST_LEADERS = 32  # from one frame on paper


def _free(part: ResolvedPart, taken: Collection[str], alphabet: str) -> Iterator[str]:
    used = {*taken, *(datum.id for datum in part.model.datums)}
    used |= {end for frames in part.frames_at(part.model.faces) for end in frames[1].between or ()}
    words = ("".join(word) for length in count(1) for word in product(alphabet, repeat=length))
    return (word for word in words if word not in used)


def set_labels(groups: Sequence[CalloutGroup], part: ResolvedPart, scheme: Scheme) -> list[str]:
    """Each kind of hole in a table gets a letter, and its holes are numbered along X and then Y. Gives the letters."""
    sized = {group.size.id: group for group in groups if group.size}
    letters, used = _free(part, (), _LETTERS), []
    for table in scheme.tables:
        for size in dict.fromkeys(row.size for row in table.rows if row.size in sized):
            group, listed = sized[size], {name for row in table.rows if row.size == size for name in row.faces}
            if group.table:  # its holes are in several tables
                continue
            used.append(next(letters))
            places = {
                index: [round(dot(sub(member.element.point, table.origin), way), 3) for way in table.directions]
                for index, member in enumerate(group.feature.members)
                if not listed.isdisjoint(member.faces)
            }
            numbers = {index: n for n, index in enumerate(sorted(places, key=places.__getitem__), 1)}
            group.table, group.counted = table, True
            group.labels = tuple(
                f"{used[-1]}{numbers[index]}" if index in numbers else "" for index in range(len(group.feature.members))
            )
    return used


def set_letters(groups: Sequence[CalloutGroup], part: ResolvedPart, taken: Collection[str]) -> None:
    """To patterns that look like another, and in place of a fan of leaders."""
    letters = _free(part, taken, _MARKS)
    patterns = [
        g for g in groups if g.feature.is_group and not (g.exact or g.circle or g.treated or g.finish or g.table)
    ]
    sized = [group for group in patterns if group.size and (group.alike or group.mouths)]
    for group in patterns:
        if group in sized and (group.dimension or group.counted):
            unclear = any(other is not group and _look_alike(group, other, part) for other in sized)
        else:
            unclear = not group.counted and _is_a_fan(group)
        if unclear:
            group.letter = next(letters)
            group.counted = group.counted or group.feature.kinds == {Kind.AXIS}


def _look_alike(one: CalloutGroup, other: CalloutGroup, part: ResolvedPart) -> bool:
    a, b = one.feature.members[0], other.feature.members[0]
    if (a.face.type, a.internal, one.radial) != (b.face.type, b.internal, other.radial):
        return False
    if not (a.size and b.size and a.kind is b.kind is Kind.AXIS) or one.feature.faces & other.feature.faces:
        return False
    if bool(part.thread_on(a.faces)) != bool(part.thread_on(b.faces)):
        return False
    ways = ({member.face.direction for member in group.feature.members} for group in (one, other))
    rims = [group.mouths[0][0].radius if group.mouths else (m.size or 0) / 2 for group, m in ((one, a), (other, b))]
    alike = all(min(pair) > _TOLD_APART * max(pair) for pair in ((a.size, b.size), rims))
    return alike and any(part.scale.parallel(*pair) for pair in product(*ways))


def _is_a_fan(group: CalloutGroup) -> bool:
    """Whether it would have three leaders or more. Faces in one plane are joined by a line instead."""
    feature, scope = group.feature, group.scope
    if scope.extent or scope.between or scope.restriction or not (group.frames or group.size or group.note):
        return False
    if feature.kinds == {Kind.PLANE} and (feature.aligned or group.span):
        return False
    if feature.kinds == {Kind.AXIS}:
        return not feature.aligned and (len(feature.members) > 2 or bool(feature.members[0].internal))
    return 2 < len(feature.members) <= MOST_LEADERS
