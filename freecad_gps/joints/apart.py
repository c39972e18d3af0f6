"""Checks joints that were proposed part by part against the other parts' features of the same nominal size.

Only a standard joint or that of a mechanism knows its mate, so what is found here is a doubt and no error.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from ..check.features import Kind
from ..check.findings import Code, Finding, Unusable
from ..check.named_features import name_of
from ..check.part import ResolvedPart
from ..i18n import tr
from ..model.joints import Joint
from ..satt.elements import distance
from ..standards.machine_elements import carries_interference
from .halves import Limits, mm, play
from .ranks import Unit, units_of


class _Seat(NamedTuple):
    owner: str
    part: ResolvedPart
    joint: Joint
    unit: Unit
    limits: dict[float, Limits]  # by nominal size
    zone: float  # the narrowest that holds its features to each other

    @property
    def internal(self) -> bool:
        return bool(self.unit.feature.members[0].internal)

    def is_pressed(self, size: float) -> bool:
        return self.joint.clearance == "pressed" and carries_interference(size, self.limits[size], self.internal)

    @property
    def holds_dowels(self) -> bool:
        holes = self.unit.pattern and self.internal and self.unit.feature.kinds == {Kind.AXIS}
        return holes and self.joint.clearance == "pressed" and all(low < x for x, (_, low) in self.limits.items())

    @property
    def spacings(self) -> list[float]:
        pairs = combinations(self.unit.feature.members, 2)
        return sorted(round(distance(a.face.point, b.element), 2) for a, b in pairs)


def _seats(owner: str, part: ResolvedPart) -> Iterator[_Seat]:
    ranks = [
        (joint, rank)
        for joint in part.model.joints
        if not (joint.mate or joint.generated)
        for rank in joint.ranks
        if rank
    ]
    for joint, rank in ranks:
        with suppress(Unusable):  # the joint has its own finding
            for unit in (unit for unit in units_of(part, rank) if unit.feature.of_size):
                limits = {round(m.size or 0.0, 3): own for m in unit.feature.members if (own := part.limits_of(m))}
                zones = (frame.value for frame in part.frames_on(unit.faces) if frame.grouping == "CZ" or part.asme)
                yield _Seat(owner, part, joint, unit, limits, min(zones, default=0.0))


def _names(other: _Seat) -> dict[str, str]:
    return {"feature": name_of(other.part, other.unit.faces), "part": other.owner}


def _pressed_twice(own: _Seat, other: _Seat, size: float) -> str:
    if not (own.is_pressed(size) and other.is_pressed(size)):
        return ""
    return tr(
        "this part and the {feature} of “{part}” both carry the interference at {size} mm. If they go together, "
        "it is doubled: say “pressed” on one part only, or use a standard joint.",
        size=mm(size),
        **_names(other),
    )


def _misfit(own: _Seat, other: _Seat, size: float) -> str:
    hole, shaft = (own, other) if own.internal else (other, own)
    room = play("", hole.limits[size], shaft.limits[size])
    if own.is_pressed(size) or other.is_pressed(size):
        message = tr("if it is pressed together with the {feature} of “{part}”, the fit may be loose.", **_names(other))
        return message if room.greatest > 0 else ""
    in_line = all(seat.unit.combined and not seat.unit.pattern for seat in (own, other))
    if in_line and own.limits.keys() == other.limits.keys() and 0 <= room.least < round(own.zone + other.zone, 7):
        return tr(
            "its seats in line may jam in the {feature} of “{part}”, as no bearing lies between them. If they go "
            "together, say on both parts that clearance helps.",
            **_names(other),
        )
    return ""


def _doubts(own: _Seat, others: list[_Seat]) -> Iterator[str]:
    for size in own.limits:
        alike = [each for each in others if size in each.limits and each.unit.feature.kinds == own.unit.feature.kinds]
        mates = [each for each in alike if each.internal != own.internal]
        yield from (_pressed_twice(own, other, size) for other in mates)
        misfits = [_misfit(own, other, size) for other in mates]
        yield from misfits[:1] if all(misfits) else ()  # one that suits it is taken for its mate
        for other in alike:
            if own.holds_dowels and other.holds_dowels and own.spacings == other.spacings:
                yield tr(
                    "this part and the {feature} of “{part}” both hold their dowels. If they go together, "
                    "the dowels may jam: say “pressed” on one part only.",
                    **_names(other),
                )


def doubtful_mates(part: ResolvedPart, others: Mapping[str, ResolvedPart]) -> Iterator[Finding]:
    """Warnings where the part's joints may not go with another part's features of the same nominal size.

    `others` are the document's other parts, by their names.
    """
    theirs = [seat for name, other in others.items() for seat in _seats(name, other)]
    for own in _seats("", part) if theirs else ():
        name = own.joint.id
        for cause in dict.fromkeys(filter(None, _doubts(own, theirs))):
            message = tr("Joint “{joint}”: {cause}", joint=name, cause=cause)
            yield Finding(Code.MATE_DOUBTFUL, message, joint=name, callouts=(("joint", name),), faces=own.unit.faces)
