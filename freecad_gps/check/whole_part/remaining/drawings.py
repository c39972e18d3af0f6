"""What keeps a part's drawing from being sent out."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....i18n import tr
from ...findings import Code, Finding
from ...named_features import name_of
from ...part import ResolvedPart
from ...phrases import callout_words
from .fixes import editing
from .lines import Action, Fix, Lack


@dataclass(frozen=True)
class DrawingState:
    """Of one drawing, as it was last laid out."""

    label: str
    current: bool = True  # the part and its callouts are still as they were then
    complete: bool = True  # it is not of the callouts only
    unplaced: tuple[str, ...] = ()  # the ids of callouts and dimensions
    undefined: tuple[str, ...] = ()  # the faces that its dimensions leave open
    overlaps: int = 0


def drawing_lacks(part: ResolvedPart, drawings: tuple[DrawingState, ...]) -> Iterator[Lack]:
    """Beside a complete drawing, one of the callouts only lacks nothing."""
    if not drawings:
        fix = Fix(tr("Make drawing"), tr("Draw"), action=Action.DRAW)
        yield Lack(Finding(Code.DRAWING_MISSING, tr("There is no drawing yet.")), (fix,))
    again = (Fix(tr("Lay the drawing out again"), tr("Redraw"), action=Action.DRAW),)
    for each in drawings:
        if not any(other.complete for other in drawings):
            message = tr("“{page}” shows the callouts only, and lacks the other dimensions.", page=each.label)
            fix = Fix(tr("Add all the dimensions"), tr("Complete"), action=Action.DRAW)
            yield Lack(Finding(Code.DRAWING_REDUCED, message, page=each.label), (fix,))
        if not each.current:
            message = tr("“{page}” is out of date.", page=each.label)
            fix = Fix(tr("Bring the drawing up to date"), tr("Update"), action=Action.DRAW)
            yield Lack(Finding(Code.DRAWING_STALE, message, page=each.label), (fix,))
            continue
        if each.unplaced:
            own = [callout for callout in part.model.callouts if callout.id in each.unplaced]
            names = [callout_words(part, callout) for callout in own[:3]]
            if others := len(each.unplaced) - len(names):
                names.append(tr("dimensions or callouts: {count}", count=others))
            message = tr("Not shown on “{page}”: {callouts}.", page=each.label, callouts="; ".join(names))
            faces = tuple(name for callout in own for name in callout.faces)
            yield Lack(Finding(Code.DRAWING_INCOMPLETE, message, faces=faces, page=each.label), again)
        if each.undefined:
            name = name_of(part, each.undefined)
            message = tr("The dimensions on “{page}” do not define the {feature}.", page=each.label, feature=name)
            yield Lack(Finding(Code.DRAWING_INCOMPLETE, message, faces=each.undefined, page=each.label), (editing(),))
        if each.overlaps:
            message = tr("On “{page}”, callouts or views overlap or leave the sheet.", page=each.label)
            yield Lack(Finding(Code.DRAWING_CROWDED, message, page=each.label), again)
