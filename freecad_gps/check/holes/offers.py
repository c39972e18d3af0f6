"""What the Size panel offers for picked faces: a hole's whole callout, and the threads that suit it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...model.hole_callout import HoleCallout, hole_in
from ...model.thread import Thread, threads_for
from ..likeness import like_runs, run_likeness
from ..part import ResolvedPart
from .expansion import callout_of, length
from .recognition import Hole, Run

_RUN_OUT = 3  # pitches that a tap needs at the bottom of a blind hole


@dataclass(frozen=True)
class HoleOffer:
    picked: tuple[Run, ...]
    runs: tuple[Run, ...]  # those, or if one hole is picked, it and its like
    callout: HoleCallout | None  # all that the model and its callouts say; None for a shank

    @property
    def threads(self) -> tuple[Thread, ...]:
        return threads_for(self.picked[0].bore.diameter, self.picked[0].internal)

    def further_faces(self, count: int | None) -> tuple[str, ...]:
        """The bores of the like holes that were not picked, if a callout counts them."""
        others = [run for run in self.runs if run not in self.picked] if count == len(self.runs) else []
        return tuple(name for run in others for name in run.bore.faces)

    def threaded(self, callout: HoleCallout | None, thread: Thread) -> HoleCallout:
        """With a thread in place of its diameter or its thread. A new one runs the whole length."""
        callout = callout or HoleCallout(len(self.runs) if len(self.runs) > 1 else None)
        depth = callout.thread_depth.nominal if callout.thread_depth else None
        return self.threaded_to(replace(_undrilled(callout), thread=thread), depth)

    def threaded_to(self, callout: HoleCallout, depth: float | None) -> HoleCallout:
        """With a depth for its thread, or with the whole length. A hole that goes on beyond gets its drill stated."""
        run, thread = self.picked[0], callout.thread
        bore, through = run.bore, isinstance(run, Hole) and run.through
        if depth is None and through:
            return replace(_undrilled(callout), thread_depth=None, thread_through=True)
        own = length(bore.depth if depth is None else depth)
        own = replace(callout.thread_depth, nominal=own.nominal) if callout.thread_depth else own
        callout = replace(callout, thread_depth=own, thread_through=False)
        if not (run.internal and thread) or own.nominal > bore.depth - 1e-3:
            return callout if callout.diameter and callout.diameter.toleranced else _undrilled(callout)
        if callout.diameter:
            return callout
        drill = bore.diameter if thread.modelled_at(bore.diameter, True) == "tap drill" else round(thread.tap_drill, 2)
        return replace(
            callout, diameter=length(drill, "Ø"), depth=None if through else length(bore.depth), through=through
        )


def tapping_depth(hole: Hole, thread: Thread) -> float:
    """How deep a tap can cut a blind hole, to half a millimetre."""
    return math.floor(2 * (hole.bore.depth - _RUN_OUT * thread.pitch) + 1e-6) / 2


def _undrilled(callout: HoleCallout) -> HoleCallout:
    return replace(callout, diameter=None, depth=None, through=False)


def hole_offer(part: ResolvedPart, faces: Sequence[str]) -> HoleOffer | None:
    """None unless the faces are of like holes or of like shanks. The face in which one opens may be among them."""
    found = {name: part.holes.at(name) for name in faces}
    picked = tuple({id(run): run for run in found.values() if run}.values())
    mouths = {name for run in picked for end in run.ends for name in end.faces}
    if len(set(map(run_likeness, picked))) != 1 or any(not run and name not in mouths for name, run in found.items()):
        return None
    first = picked[0]
    if not isinstance(first, Hole):
        return HoleOffer(picked, picked, None)
    stated = part.is_stated(first.bore.faces)  # two dowel holes with their own size are no longer like the rest
    like = [run for run in like_runs(part, first) if part.is_stated(run.bore.faces) == stated]
    runs = picked if len(picked) > 1 else tuple(like)
    callout = callout_of(first, len(runs), part.thread_on(first.bore.faces))
    for own in filter(None, (hole_in(size.text) for size, _ in part.threads_on(first.bore.faces)[:1])):
        callout = replace(own, count=callout.count, heads=own.heads or callout.heads)
    return HoleOffer(picked, runs, callout)
