"""Cylinders whose diameter tells of a thread that no callout states."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from ...i18n import tr
from ...model.callouts import Size
from ...model.faces import Surface
from ...model.hole_callout import HoleCallout
from ...model.notation import write_number
from ...model.thread import Thread, threads_for
from ...standards.threads import FIRST_CHOICE, INCH
from ..findings import Code, Correction, Finding
from ..frame_choice import has_opposed_points
from ..likeness import likeness
from ..named_features import name_of
from ..part import ResolvedPart
from ..phrases import thread_name

_TYPED = (0.01, 0.0005 * INCH, INCH / 64)  # the steps of diameters that a designer types
_ROUNDED = {True: 6e-4, False: 6e-5 * INCH}  # tables give metric figures to three decimals, and inches to four
_COMMON = ("M", "UNC", "UNF", "G")
_ROUND_DRILL = 5.0  # the only whole number that is as often a tap drill as a plain hole


def _is_multiple(value: float, step: float) -> bool:
    return abs(value - step * round(value / step)) < 1e-4


@lru_cache(maxsize=1024)
def threads_at_minor(diameter: float, internal: bool) -> tuple[Thread, ...]:
    """The threads whose minor diameter this is, if it is no figure that a plain hole or pin would have."""
    if any(_is_multiple(diameter, step) for step in _TYPED):
        return ()

    def figures(thread: Thread) -> tuple[float, ...]:
        return thread.minor, (thread.minor + thread.largest_minor) / 2 if internal else thread.screw_minor

    def slack(thread: Thread) -> float:
        return _ROUNDED[thread.series in ("M", "G")]

    common = (thread for thread in threads_for(diameter, internal) if thread.series in _COMMON)
    return tuple(each for each in common if any(abs(diameter - own) <= slack(each) for own in figures(each)))


def threads_at_drill(size: float) -> tuple[Thread, ...]:
    """The common threads whose tap drill a hole of this diameter may be."""
    if size > _ROUND_DRILL + 1e-3 and abs(size - round(size)) < 1e-3:
        return ()

    def is_common(thread: Thread) -> bool:
        if thread.series == "M":
            return thread.coarse and thread.major in FIRST_CHOICE
        return thread.series == "UNC" and abs(10 * size - round(10 * size)) > 1e-3

    return tuple(each for each in threads_for(size, True) if is_common(each) and abs(each.tap_drill - size) < 6e-3)


def offering(part: ResolvedPart, faces: Sequence[str], threads: Sequence[Thread]) -> tuple[Correction, ...]:
    runs = {part.holes.at(name) or part.surface_names([name]) for name in faces}
    texts = (str(HoleCallout(len(runs) if len(runs) > 1 else None, thread)) for thread in threads)
    return tuple(Correction(text, added=Size(id="", faces=tuple(faces), text=text)) for text in texts)


def tapped_with(diameter: float) -> tuple[Thread, ...]:
    """The coarse metric thread for whose tap drill a plain hole is seldom made: M8 for 6.8, but none for 5."""
    found = () if _is_multiple(diameter, 0.5) else threads_for(diameter, True)[:1]
    return tuple(each for each in found if each.series == "M" and each.coarse and abs(each.tap_drill - diameter) < 1e-3)


def unstated_threads(part: ResolvedPart, threaded: Collection[str]) -> Iterator[Finding]:
    """Finds cylinders that have the minor diameter of a thread which no callout states.

    `threaded` has the surfaces whose thread a joint or a frame's legend names.
    """
    groups: dict[object, tuple[tuple[Thread, ...], list[str]]] = {}
    for name, face in part.model.faces.items():
        if face.type is not Surface.CYLINDER or not face.radius or face.internal is None:
            continue
        threads = threads_at_minor(round(2 * face.radius, 6), face.internal)
        if threads and (face.feature or name) not in threaded and not (part.thread_on([name]) or part.sizes_on([name])):
            groups.setdefault(likeness(face), (threads, []))[1].append(name)
    for threads, names in groups.values():
        members = [member for member in part.feature(names, False).members if has_opposed_points(part, member)]
        if faces := [name for member in members for name in member.faces]:
            message = tr(
                "No callout states a thread on the {feature}, but Ø{diameter} is the minor diameter of {thread}.",
                feature=name_of(part, faces),
                diameter=write_number(members[0].size or 0.0, 3),
                thread=thread_name(threads[0]),
            )
            yield Finding(Code.THREAD_UNSTATED, message, corrections=offering(part, faces, threads), faces=tuple(faces))
