"""Holes that may be tapped, which only the designer can confirm."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ....i18n import tr
from ....model.callouts import Size
from ....model.thread import Thread, threads_for
from ...findings import Code, Finding
from ...holes.offers import hole_offer, tapping_depth
from ...holes.recognition import Hole
from ...named_features import FeatureKind, WholeFeature, all_features, feature_at
from ...part import ResolvedPart
from ...phrases import thread_name
from ..unstated_threads import threads_at_drill
from .fixes import adding, are_sound, corrected, editing
from .lines import Action, Fix, Lack


def plain() -> Fix:
    return Fix(tr("It has no thread"), tr("Plain"), action=Action.ACCEPT)


def _tapped(part: ResolvedPart, faces: Sequence[str], thread: Thread) -> Size | None:
    """The whole callout of like holes, with a thread as far as a tap can cut it."""
    offer = hole_offer(part, faces)
    if not offer or not offer.callout or not isinstance(hole := offer.picked[0], Hole):
        return None
    count = len(offer.picked)
    callout = offer.threaded(replace(offer.callout, count=count if count > 1 else None), thread)
    if not hole.through and (depth := tapping_depth(hole, thread)) >= thread.major:
        callout = offer.threaded_to(callout, depth)
    size = Size(id="", faces=tuple(faces), text=str(callout))
    return corrected(part, size) if hole.flanks else size  # the roots of a modelled thread are no counterbore


def tapping(part: ResolvedPart, faces: Sequence[str], threads: Sequence[Thread]) -> Iterator[Fix]:
    """A fix for each thread, with a callout for each pattern among the holes."""
    patterns: dict[WholeFeature, list[str]] = {}
    for name in faces:
        patterns.setdefault(feature_at(part, name), []).append(name)
    for thread in threads:
        sizes = [size for own in patterns.values() if (size := _tapped(part, own, thread))]
        if len(sizes) == len(patterns) and are_sound(part, sizes):
            yield adding(*sizes, button=thread_name(thread))


def thread_lacks(part: ResolvedPart, settled: Collection[str]) -> Iterator[Lack]:
    """`settled` has the surfaces whose thread a joint, a legend or another finding tells of.

    A hole with a counterbore lets a screw through.
    """
    for feature in all_features(part):
        if feature.kind not in (FeatureKind.HOLE, FeatureKind.HOLE_PATTERN) or part.is_stated(feature.faces):
            continue
        hole = part.holes.hole_at(feature.faces[0])
        if not hole or not part.surface_names(feature.faces).isdisjoint(settled):
            continue
        if hole.flanks:
            threads = tuple(
                t for t in threads_for(hole.bore.diameter, True) if abs(t.pitch - abs(hole.pitch or 0)) < 0.01
            )
            threads = tuple(replace(each, left_hand=(hole.pitch or 0) < 0) for each in threads)
            message = tr("A thread is modelled in the {feature}, but no callout states it.", feature=feature.name)
        elif (threads := threads_at_drill(hole.bore.diameter)) and not (
            hole.through and any(end.steps[1:] for end in hole.ends)
        ):
            names = {"feature": feature.name, "thread": thread_name(threads[0])}
            message = (
                tr("Are the {feature} tapped {thread}?", **names)
                if feature.count > 1
                else tr("Is the {feature} tapped {thread}?", **names)
            )
        else:
            continue
        fixes = tuple(tapping(part, feature.faces, threads[:2]))
        if fixes or hole.flanks:  # where no thread has room, the hole is plain
            fixes = (fixes[0], plain(), *fixes[1:]) if fixes else (editing(), plain())
            yield Lack(Finding(Code.THREAD_UNCONFIRMED, message, faces=feature.faces), fixes)
