"""Judges the callout of a hole or a thread against the model."""

from collections.abc import Iterator
from dataclasses import replace

from ...i18n import tr
from ...model.faces import Surface
from ...model.hole_callout import HoleCallout, Role, Slot
from ...model.notation import write_number
from ...model.size import NOMINAL_DECIMALS, SizeValue
from ...model.thread import Thread, threads_for
from ...satt.vectors import add, mul, perpendicular_basis
from ...standards.threads import PIPE
from ..findings import Code, Correction, Finding
from ..named_features import name_of
from ..part import ResolvedPart
from .coaxial import Axis, is_pipe_taper
from .expansion import ROUNDING, Element, Expansion, Reading, head_of, length, suits
from .recognition import Hole, Shank
from .thread_walls import breach, other_thread, threaded_depth

_OFFERS = 3
_PITCH_FIT = 0.02  # the share by which the pitch of fitted flanks may be off


def corrected(*callouts: HoleCallout) -> tuple[Correction, ...]:
    return tuple(Correction(str(callout)) for callout in callouts)


def _shown(value: float, angular: bool = False) -> str:
    return write_number(value, NOMINAL_DECIMALS) + ("°" if angular else " mm")


def hole_findings(part: ResolvedPart, found: Expansion) -> Iterator[Finding]:
    """All but what is said of each number's own tolerance."""
    sides = {reading.run.internal for reading in found.readings}
    sides = sides or {part.model.faces[name].internal is not False for name in found.main_faces}
    if unsuitable := _unsuitable(part, found, sides):
        yield Finding(Code.HOLE_UNSUITABLE, unsuitable)
        return
    internal = True in sides
    yield from _count(part, found)
    if unlike := _unlike(part, found):
        yield Finding(Code.HOLE_UNLIKE, unlike)
        return
    for element in found.elements:
        if isinstance(element.value, Thread):
            yield from _thread(part, found, element, element.value, internal)
        elif element.role is not Role.THREAD_DEPTH:
            yield from _number(part, found, element, element.value, internal)
    yield from _depths_agree(found.callout)
    yield from _drill(found.callout)
    if found.readings:
        yield from _reach(part, found)
        yield from _heads(part, found)
    else:
        message = tr("Without the solid, depths, heads and the wall around a thread cannot be checked.")
        yield Finding(Code.HOLE_UNCHECKED, message)


def _unsuitable(part: ResolvedPart, found: Expansion, sides: set[bool]) -> str:
    callout = found.callout
    if found.strays:
        return tr(
            "The {feature} belongs to no hole, and cannot have a thread.", feature=name_of(part, found.strays[:1])
        )
    tapered = [name for name in found.main_faces if is_pipe_taper(part.model.faces[name])]
    if tapered and not (callout.thread and callout.thread.series in PIPE):
        return tr("The {feature} is tapered, so only a pipe thread suits it.", feature=name_of(part, tapered[:1]))
    if len(sides) > 1:
        return tr("One callout cannot be on both holes and shafts.")
    if sides == {False} and (callout.diameter or callout.heads or callout.thread_through):
        return tr("This callout is for a hole, but the feature is external.")
    return ""


def _count(part: ResolvedPart, found: Expansion) -> Iterator[Finding]:
    """A hole that a slot interrupts may be counted as one, or piece by piece."""
    given, count = found.callout.count, len(found.readings)
    counts = {count, sum(r.run.pieces if isinstance(r.run, Hole) else 1 for r in found.readings)}
    if not found.readings:  # its faces may belong to fewer holes, but not to more
        count = len(part.surface_names(found.size.faces))
        counts = set(range(1, count + 1))
    if given and given not in counts:
        message = tr("The size says {given}×, but it is on {count}.", given=given, count=count)
        fixed = replace(found.callout, count=count if count > 1 else None)
        yield Finding(Code.SIZE_COUNT, message, corrections=corrected(fixed))


def _unlike(part: ResolvedPart, found: Expansion) -> str:
    """Holes may differ in what the callout does not state."""
    callout = found.callout
    if len({r.through for r in found.readings}) > 1 and (callout.through or callout.thread_through or callout.depth):
        return tr("Some of these holes go through, and some are blind.")
    for element in (each for each in found.elements if each.role is not Role.THREAD_DEPTH):
        values, value = [place.actual or 0.0 for place in element.places], element.value
        if 0 < len(values) < len(found.readings):
            return tr("Only some of these holes have this: {what}.", what=element.role.title)
        if isinstance(value, Thread):
            open_ = len({value.suits(own, True) or value.suits(own, False) for own in values}) == 1
        else:
            open_ = bool(value.side)
        if values and max(values) - min(values) > ROUNDING + part.scale.length and not open_:
            low, high = (_shown(own, element.role is Role.COUNTERSINK_ANGLE) for own in (min(values), max(values)))
            return tr("These holes differ ({what}): {low} to {high}.", what=element.role.title, low=low, high=high)
    return ""


def _number(
    part: ResolvedPart, found: Expansion, element: Element, value: SizeValue, internal: bool
) -> Iterator[Finding]:
    callout, slot = found.callout, element.slot
    for place in element.places:
        if not suits(callout, slot, place, internal, part.scale.length):
            actual = round(place.actual or 0.0, NOMINAL_DECIMALS)
            message = tr(
                "The model measures {actual}, not {stated} ({what}).",
                actual=_shown(actual, value.angular),
                stated=value,
                what=element.role.title,
            )
            limit = value.as_limits or value.side
            fixes = () if limit else corrected(callout.with_numbers({slot: replace(value, nominal=actual)}))
            deep = element.role in (Role.DEPTH, Role.COUNTERBORE_DEPTH)
            yield Finding(Code.HOLE_DEPTH if deep else Code.SIZE_NOMINAL, message, corrections=fixes)
            return


def _other_side(thread: Thread, internal: bool) -> Thread:
    usual = (("6g", "6H") if thread.series == "M" else ("A", "") if thread.series == "G" else None) or tuple(
        thread.tolerance_class[:-1] + letter for letter in "AB"
    )
    return replace(thread, tolerance_class=usual[internal])


def _thread(part: ResolvedPart, found: Expansion, own: Element, thread: Thread, internal: bool) -> Iterator[Finding]:
    callout = found.callout
    if own.places and thread.internal not in (None, internal):
        if internal:
            message = tr("{name} is a class for outside threads, but this is a hole.", name=thread.tolerance_class)
        else:
            message = tr("{name} is a class for inside threads, but this is a shaft.", name=thread.tolerance_class)
        fixes = corrected(replace(callout, thread=_other_side(thread, internal)))
        yield Finding(Code.THREAD_CLASS, message, corrections=fixes)
    for other, theirs in part.threads_on(own.faces):
        if other.id != found.size.id and not thread.agrees_with(theirs):
            message = tr("No part can meet both this size and {other} ({text}).", other=other.id, text=other.text)
            yield Finding(Code.SIZE_CONFLICT, message)
            break
    for diameter in (place.actual or 0.0 for place in own.places):
        if not thread.suits(diameter, internal):
            message = tr(
                "{thread} does not suit a cylinder of Ø{actual}. It is modelled at Ø{usual}.",
                thread=thread,
                actual=write_number(diameter, NOMINAL_DECIMALS),
                usual=write_number(thread.tap_drill if internal else thread.major, 3),
            )
            offers = (replace(each, left_hand=thread.left_hand) for each in threads_for(diameter, internal)[:_OFFERS])
            fixes = corrected(*(replace(callout, thread=each) for each in offers))
            yield Finding(Code.THREAD_UNSUITABLE, message, corrections=fixes)
            return
    yield from _flanks(found, thread)
    yield from _wall(part, found, thread)


def _flanks(found: Expansion, thread: Thread) -> Iterator[Finding]:
    for pitch in {r.run.pitch for r in found.readings if r.run.pitch and r.step is r.end.bore}:
        if abs(abs(pitch) - thread.pitch) > _PITCH_FIT * thread.pitch:
            message = tr("The modelled thread has a pitch of {pitch}.", pitch=_shown(round(abs(pitch), 2)))
            yield Finding(Code.THREAD_UNSUITABLE, message)
        elif (pitch < 0) != thread.left_hand:
            fixes = corrected(replace(found.callout, thread=replace(thread, left_hand=pitch < 0)))
            yield Finding(Code.THREAD_UNSUITABLE, tr("The modelled thread has the other hand."), corrections=fixes)
        else:
            continue
        return


def _wall(part: ResolvedPart, found: Expansion, thread: Thread) -> Iterator[Finding]:
    if found.readings and not part.model.probe:
        yield Finding(Code.HOLE_UNCHECKED, tr("The wall around the thread cannot be checked here."))
        return
    for reading in found.readings:
        depth = threaded_depth(found.callout, reading)
        if face := breach(part, reading, thread, depth) or other_thread(part, found.callout, reading):
            message = tr(
                "At its full depth of Ø{diameter}, the thread breaks into the {feature}.",
                diameter=write_number(thread.major if reading.run.internal else thread.screw_minor, 3),
                feature=name_of(part, [face]),
            )
            yield Finding(Code.THREAD_BREAKS_OUT, message)
            return


def _drill(callout: HoleCallout) -> Iterator[Finding]:
    """A hole may be modelled at its thread's nominal diameter, but not drilled at it."""
    thread, drill = callout.thread, callout.diameter
    if thread and drill and thread.modelled_at(drill.nominal, True) == "nominal":
        message = tr("A drill of {drill} leaves no material for {thread}.", drill=drill, thread=thread)
        fixed = replace(callout, diameter=length(round(thread.tap_drill, 2), "Ø"))
        yield Finding(Code.THREAD_UNSUITABLE, message, corrections=corrected(fixed))


def _depths_agree(callout: HoleCallout) -> Iterator[Finding]:
    """What the text alone can get wrong."""
    thread, depth = callout.thread_depth, callout.depth
    if depth and (
        callout.thread_through or (thread and thread.nominal > (depth.bounds[0] or depth.nominal) + ROUNDING)
    ):
        yield Finding(Code.HOLE_DEPTH, tr("The callout gives the thread a greater depth than its hole."))


def _reach(part: ResolvedPart, found: Expansion) -> Iterator[Finding]:
    callout, first = found.callout, found.readings[0]
    if (callout.through or callout.thread_through) and not first.through:
        depth = length(first.step.depth)
        fixed = replace(callout, depth=depth, through=False) if callout.through else callout
        fixed = replace(fixed, thread_depth=depth, thread_through=False) if callout.thread_through else fixed
        message = tr("The callout says THRU, but the hole ends at a depth of {depth}.", depth=_shown(depth.nominal))
        yield Finding(Code.HOLE_DEPTH, message, corrections=corrected(fixed))
    if callout.depth and first.through and not all(_ends_in_a_gap(part, r, callout.depth) for r in found.readings):
        if all(_ends_in_a_bore(part, reading, callout.depth) for reading in found.readings):
            yield Finding(Code.HOLE_UNCHECKED, tr("The hole ends in another, so the model does not tell its depth."))
        else:
            fixes = corrected(replace(callout, depth=None, through=True))
            yield Finding(
                Code.HOLE_DEPTH, tr("The callout gives a depth, but the hole goes through."), corrections=fixes
            )
    if callout.thread_depth:
        yield from _thread_depth(part, found, callout.thread_depth)


def _ends_in_a_gap(part: ResolvedPart, reading: Reading, depth: SizeValue) -> bool:
    """Whether the depth stops the drill between its own wall and a further one, as in the slot of a clamp."""
    probe, end, slack = part.model.probe, reading.end, part.scale.length + ROUNDING
    flat = all(part.model.faces[name].type is Surface.PLANE for name in reading.far_faces)
    if probe is None or not flat or depth.nominal < reading.step.depth - slack:
        return False
    radius, start = reading.step.diameter / 2, reading.step.depth + 4 * slack
    sides = (mul(way, sign * (radius - 4 * slack)) for way in perpendicular_basis(end.direction) for sign in (-1, 1))
    lines = [Axis(add(end.origin, side), end.direction) for side in sides]
    near = probe.near(end.axis.at(start), end.axis.at(start + 2 * part.scale.radius), radius)
    walls = (
        level
        for name in near
        for line in lines
        for level in line.crossings(part.model.faces[name])
        if level > start and name not in reading.far_faces and probe.holds(name, line.at(level))
    )
    return depth.nominal <= min(walls, default=-slack) + slack


def _ends_in_a_bore(part: ResolvedPart, reading: Reading, depth: SizeValue) -> bool:
    """Whether the drill's point may lie in the void of a bore that it runs into."""
    faces = [part.model.faces[name] for name in reading.far_faces]
    room = max((2 * face.radius for face in faces if face.internal and face.radius), default=0.0)
    return bool(room) and -part.scale.length <= depth.nominal - reading.step.depth <= room


def _thread_depth(part: ResolvedPart, found: Expansion, depth: SizeValue) -> Iterator[Finding]:
    slack = part.scale.length + ROUNDING

    def room(reading: Reading) -> float:
        return reading.run.room if isinstance(reading.run, Shank) else reading.step.depth

    least = min(found.readings, key=room)
    if depth.side != "max" and depth.nominal > room(least) + slack:
        message = tr(
            "The thread is {depth} long, but its cylinder ends at {room}.",
            depth=_shown(depth.nominal),
            room=_shown(room(least)),
        )
        fixed = found.callout.with_numbers({Slot(Role.THREAD_DEPTH): length(room(least))})
        fixed = replace(fixed, thread_depth=None, thread_through=True) if least.through else fixed
        yield Finding(Code.HOLE_DEPTH, message, corrections=corrected(fixed))
    elif (start := max(r.step.start for r in found.readings)) >= depth.nominal and depth.side != "min":
        message = tr(
            "Depths run from the face where the hole opens, and the thread starts at {start}.", start=_shown(start)
        )
        yield Finding(Code.HOLE_DEPTH, message)
    elif any(not r.end_known and depth.nominal < r.step.depth - slack for r in found.readings):
        message = tr("The thread could start at either end. Add the face where it starts to the callout's faces.")
        yield Finding(Code.THREAD_END, message)


def _heads(part: ResolvedPart, found: Expansion) -> Iterator[Finding]:
    callout, first = found.callout, found.readings[0]
    sides = [(first.end, False)] + ([(first.far, True)] if first.far and first.through else [])
    unstated = [
        (own, far)
        for end, far in sides
        for own in end.heads
        if own not in first.heads and own is not first.step and (far or own.start < first.step.start)
    ]
    kept = [head for head, own in zip(callout.heads, first.heads, strict=True) if own]
    unstated = [(own, far) for own, far in unstated if not part.is_stated(own.faces)]
    heads = sorted([*kept, *(head_of(*each) for each in unstated)], key=lambda h: (h.far, -h.diameter.nominal))
    fixes = corrected(replace(callout, heads=tuple(heads)))
    if lacking := next((head for head, own in zip(callout.heads, first.heads, strict=True) if not own), None):
        if lacking.countersink:
            message = tr("The hole has no such countersink: {head}.", head=lacking.diameter)
        else:
            message = tr("The hole has no such counterbore: {head}.", head=lacking.diameter)
        yield Finding(Code.HOLE_HEAD, message, corrections=fixes)
    elif unstated:
        message = tr("No callout gives the hole's counterbore or countersink.")
        yield Finding(Code.HOLE_INCOMPLETE, message, corrections=fixes)
