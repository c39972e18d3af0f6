"""Holes that may be tapped, which only the designer can confirm."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ....i18n import tr
from ....model.callouts import Size
from ....model.thread import Thread, threads_for
from ....standards.threads import FIRST_CHOICE
from ...findings import Code, Finding
from ...holes.offers import hole_offer
from ...holes.recognition import Hole
from ...named_features import FeatureKind, WholeFeature, all_features, feature_at
from ...part import ResolvedPart
from ...phrases import thread_name
from .fixes import adding, are_sound
from .lines import Action, Fix, Lack

_RUN_OUT = 3  # pitches, which a tap leaves at the bottom of a blind hole
_ROUND_DRILL = 5.0  # the only whole number that is as often a tap drill as a plain hole


def plain() -> Fix:
    return Fix(tr("It has no thread"), tr("Plain"), action=Action.ACCEPT)


def _tapped(part: ResolvedPart, faces: Sequence[str], thread: Thread) -> Size | None:
    """The whole callout of like holes, with a thread as far as a tap can cut it."""
    offer = hole_offer(part, faces)
    if not offer or not offer.callout or not isinstance(hole := offer.picked[0], Hole):
        return None
    count = len(offer.picked)
    callout = offer.threaded(replace(offer.callout, count=count if count > 1 else None), thread)
    if not hole.through and (depth := math.floor(hole.bore.depth - _RUN_OUT * thread.pitch)) >= thread.major:
        callout = offer.threaded_to(callout, depth)
    return Size(id="", faces=tuple(faces), text=str(callout))


def tapping(part: ResolvedPart, faces: Sequence[str], threads: Sequence[Thread]) -> Iterator[Fix]:
    """A fix for each thread, with a callout for each pattern among the holes."""
    patterns: dict[WholeFeature, list[str]] = {}
    for name in faces:
        patterns.setdefault(feature_at(part, name), []).append(name)
    for thread in threads:
        sizes = [size for own in patterns.values() if (size := _tapped(part, own, thread))]
        if len(sizes) == len(patterns) and are_sound(part, sizes):
            yield adding(*sizes, button=thread_name(thread))


def _tapped_by(feature: WholeFeature) -> tuple[Thread, ...]:
    """The common threads whose tap drill its holes have."""
    size = feature.size or 0.0
    if size > _ROUND_DRILL + 1e-3 and abs(size - round(size)) < 1e-3:
        return ()

    def is_common(thread: Thread) -> bool:
        if thread.series == "M":
            return thread.coarse and thread.major in FIRST_CHOICE
        return thread.series == "UNC" and abs(10 * size - round(10 * size)) > 1e-3

    return tuple(each for each in threads_for(size, True) if is_common(each) and abs(each.tap_drill - size) < 6e-3)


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
            threads = tuple(t for t in threads_for(hole.bore.diameter, True) if abs(t.pitch - (hole.pitch or 0)) < 0.01)
            message = tr("A thread is modelled in the {feature}, but no callout states it.", feature=feature.name)
        elif (threads := _tapped_by(feature)) and not (hole.through and any(end.steps[1:] for end in hole.ends)):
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
            fixes = fixes if hole.flanks else (fixes[0], plain(), *fixes[1:])
            yield Lack(Finding(Code.THREAD_UNCONFIRMED, message, faces=feature.faces), fixes)
