"""What a callout asks beside its own value: a chamfer's angle, and a thread in the words under a frame."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ...check.features import Member
from ...check.holes.tapped import stated_thread
from ...check.part import ResolvedPart
from ...check.sizes.general import length_grade
from ...check.sizes.judging import SizeResult
from ...model.callouts import Size, Tolerance
from ...model.size import SizeValue
from ...standards.general_limits import angle_deviation


def chamfer_angle(part: ResolvedPart, result: SizeResult) -> SizeResult | None:
    """With the limits of the class; or else those of the steepest and the flattest line that its length allows."""
    assert result.chamfer
    angle, length = result.chamfer.angle, result.chamfer.size.nominal
    if deviation := angle_deviation(length / math.cos(math.radians(angle)), length_grade(part.model)):
        upper, lower = angle + deviation, angle - deviation
    elif result.limits and (ratio := result.limits[1] / result.limits[0]) > 0:
        upper, lower = (math.degrees(math.atan(math.tan(math.radians(angle)) * x)) for x in (1 / ratio, ratio))
    else:
        return None
    value, limits = SizeValue(angle, angular=True), (round(upper, 2), round(lower, 2))
    return replace(result, limits=limits, value=value, modelled=angle, chamfer=None)


def legend_thread(part: ResolvedPart, frame: Tolerance, members: Sequence[Member]) -> Size | None:
    """The thread under a frame as a callout with the frame's number, for the cylinders that have no other."""
    bare = [member for member in members if member.face.radius and not part.thread_on(member.faces)]
    if not (bare and (thread := stated_thread(frame.legend))):
        return None
    faces, count = tuple(name for member in bare for name in member.faces), f"{len(bare)}× " * (len(bare) > 1)
    return Size(
        id=f"{frame.id}-thread",
        faces=faces,
        text=f"{count}{thread}",
        number=frame.number,
        criticality=frame.criticality,
    )
