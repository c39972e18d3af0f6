"""The callouts of the holes for screws and dowels: their threads, depths, counterbores and countersinks."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ..check.features import Member
from ..check.holes.expansion import callout_of, length
from ..check.holes.offers import tapping_depth
from ..check.holes.recognition import Hole
from ..check.holes.tapped import stated_thread
from ..check.likeness import run_likeness
from ..check.part import ResolvedPart
from ..errors import InputError
from ..model.callouts import Size
from ..model.hole_callout import HoleCallout, hole_in
from ..model.size import SizeValue
from ..model.thread import Thread, parse_thread
from .untouched import is_untouched


def own_thread(part: ResolvedPart, faces: Sequence[str]) -> Thread | None:
    """The thread that the designer states on these faces, by a callout or a PartDesign Hole; not a proposed one."""
    for size, thread in part.threads_on(faces):
        if not is_untouched(size):
            return thread
        if size.tapped:
            return stated_thread(size.tapped[0])
    return None


def thread_named(part: ResolvedPart, faces: Sequence[str], name: str) -> Thread | None:
    """The inside thread of this name, in its usual class.

    Words under a frame that name a thread of this size tell its pitch and class.
    """
    with suppress(InputError):
        thread = parse_thread(name)
        written = filter(None, (stated_thread(each.legend) for each, _ in part.frames_at(faces)))
        thread = next((own for own in written if own.series == "M" and own.major == thread.major), thread)
        return replace(thread, tolerance_class=thread.tolerance_class or ("6H" if thread.major > 1.4 else "5H"))
    return None


def _hole_of(part: ResolvedPart, member: Member) -> Hole | None:
    hole = part.holes.hole_at(member.faces[0])
    return hole if hole and member.faces[0] in hole.bore.faces else None


def _alike(part: ResolvedPart, members: Sequence[Member]) -> Iterator[tuple[Hole | None, int, tuple[str, ...]]]:
    """One hole for each group that one callout describes, with their count and their faces."""
    groups: dict[object, list[Member]] = {}
    for member in members:
        hole = _hole_of(part, member)
        groups.setdefault(hole and run_likeness(hole), []).append(member)
    for own in groups.values():
        count = len({id(_hole_of(part, member) or member) for member in own})  # a slit may cut a hole in two
        yield _hole_of(part, own[0]), count, tuple(name for member in own for name in member.faces)


def _unsaid(part: ResolvedPart, hole: Hole, count: int) -> HoleCallout:
    """The hole's callout, less what a joint or one of the designer's callouts takes care of."""
    own = [part.specified_faces(size) for size in part.model.sizes if not is_untouched(size)]
    own += [joint.faces for joint in part.model.joints]
    taken = part.surface_names(name for faces in own for name in faces)
    callout, heads = callout_of(hole, count), [head for end in hole.ends for head in end.heads]
    free = [taken.isdisjoint(part.surface_names((*head.faces, *getattr(head, "floor", ())))) for head in heads]
    depth = callout.depth if taken.isdisjoint(part.surface_names(hole.bore.floor)) else None
    return replace(callout, heads=tuple(h for h, kept in zip(callout.heads, free, strict=True) if kept), depth=depth)


def _tapped(callout: HoleCallout, hole: Hole, thread: Thread) -> HoleCallout:
    """A blind hole is drilled deeper than it is tapped, unless its cylinder stands for the thread itself."""
    bore, plain = hole.bore, replace(callout, thread=thread, diameter=None, depth=None, through=False)
    if hole.through:
        return replace(plain, thread_through=True)
    depth = tapping_depth(hole, thread)
    if thread.modelled_at(bore.diameter, True) == "nominal" or depth < bore.start + thread.pitch:
        return replace(plain, thread_depth=length(bore.depth))
    if thread.modelled_at(bore.diameter, True) == "minor":  # no drill has that size
        callout = replace(callout, diameter=length(round(thread.tap_drill, 2), "Ø"))
    return replace(callout, thread=thread, thread_depth=length(depth))


def _there(part: ResolvedPart, members: Sequence[Member]) -> Iterator[tuple[Size, HoleCallout]]:
    """The callouts that were proposed for these holes while the solid was at hand."""
    surfaces = part.surface_names(name for member in members for name in member.faces)
    for size in part.model.sizes:
        if size.proposed and (own := hole_in(size.text)) and part.surface_names(size.faces) <= surfaces:
            yield Size(id="", faces=size.faces, text=""), own


def thread_sizes(part: ResolvedPart, members: Sequence[Member], thread: Thread) -> Iterator[Size]:
    """The hole callouts for tapped holes with this thread, one for each group of like holes.

    Without the solid a new callout could not be checked, so only those that are there take the thread.
    """
    if not part.holes.known:
        yield from (
            replace(size, text=str(replace(own, thread=thread))) for size, own in _there(part, members) if own.thread
        )
        return
    for hole, count, faces in _alike(part, members):
        bare = HoleCallout(count if count > 1 else None, thread)
        yield Size(id="", faces=faces, text=str(_tapped(_unsaid(part, hole, count), hole, thread) if hole else bare))


def hole_sizes(part: ResolvedPart, members: Sequence[Member], diameter: SizeValue) -> Iterator[Size]:
    """The size callouts for untapped holes, with their depths, counterbores and countersinks.

    Plain through holes need only their diameter, and so do holes to which the designer has given a size.
    """
    if not part.holes.known and (there := [pair for pair in _there(part, members) if not pair[1].thread]):
        yield from (
            replace(size, text=str(replace(own, diameter=replace(diameter, count=None)))) for size, own in there
        )
        return
    faces, found, whole = tuple(name for member in members for name in member.faces), [], False
    for hole, count, own in _alike(part, members):
        callout = _unsaid(part, hole, count) if hole else HoleCallout()
        text = str(replace(diameter, count=count if count > 1 else None))
        if callout.heads or callout.depth:
            text, whole = str(replace(callout, diameter=replace(diameter, count=None))), True
        found.append(Size(id="", faces=own, text=text))
    sized = any(not size.proposed for size, _ in part.sizes_on(faces))
    yield from found if whole and not sized else [Size(id="", faces=faces, text=str(diameter))]
