"""Repeats callouts on another feature."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..errors import InputError
from ..i18n import tr
from ..model.callouts import Indication, Size, Texture, Tolerance
from ..model.chamfer import stated_size
from ..model.hole_callout import hole_in
from ..model.notation import MILLIMETRES
from ..model.shorthand import FrameWords
from .draft import Draft
from .frames import Memory, frame_of, with_frames
from .sizes import modelled_size, with_size
from .subjects import Subject
from .textures import with_texture


@dataclass(frozen=True)
class Brush:
    """What can be repeated of some callouts: no nominal, no count and no datum letter."""

    size: str = ""
    frames: tuple[FrameWords, ...] = ()
    texture: str = ""
    title: str = ""

    def __bool__(self) -> bool:
        return bool(self.title)


def _tolerance(size: Size) -> str:
    hole = hole_in(size.text)
    if hole and hole.thread:
        return str(replace(hole, count=None, diameter=None, depth=None, through=False, heads=(), thread_through=False))
    try:
        value = hole.diameter if hole else stated_size(size.text)
    except InputError:
        return ""
    return (
        (str(replace(value, count=None)) if value.as_limits or value.side else value.tolerance_text()) if value else ""
    )


def brush_of(callouts: Iterable[Indication]) -> Brush:
    size, texture, frames, titles = "", "", [], []
    for callout in callouts:
        if isinstance(callout, Size) and not size and (size := _tolerance(callout)):
            titles.append(size)
        elif isinstance(callout, Texture) and not texture:
            titles.append(texture := callout.text)
        elif isinstance(callout, Tolerance) and (frame := frame_of(callout)):
            on_axis = callout.derived and frame.characteristic.family.name == "FORM"
            cell = replace(frame, zone=frame.zone * on_axis, combination="")
            special = frame.extent or frame.intersection or frame.orientation or frame.composite or frame.unknown
            frames.append(FrameWords(frame.characteristic, cell, frame.datums, frame if special else None))
            titles.append(str(frame))
    return Brush(size, tuple(frames), texture, "; ".join(titles))


def painted(draft: Draft, subject: Subject, brush: Brush, memory: Memory) -> Draft:
    """Each takes the place of the feature's own size, texture, or frame with that symbol."""
    if brush.size and not modelled_size(draft.part, subject):
        raise InputError(tr("The {feature} has no size to take {text}.", feature=subject.feature.name, text=brush.size))
    draft = with_size(draft, subject, brush.size, MILLIMETRES) if brush.size else draft
    draft = with_frames(draft, subject, brush.frames, memory)
    return with_texture(draft, subject, brush.texture, MILLIMETRES) if brush.texture else draft
