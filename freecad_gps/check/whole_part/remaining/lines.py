"""The answer to "Am I finished?" as data: what is left, and what would mend each thing."""

from collections import Counter
from dataclasses import dataclass
from enum import Enum

from ....i18n import Titled, mark, tr
from ....model.callouts import Acceptance, Key
from ....model.roles import Role
from ...findings import Code, Correction, Finding


class Topic(Titled):
    """In the order in which they are best dealt with. The values are part of the report."""

    LOST = "lost", mark("Lost faces")
    ERROR = "error", mark("Errors")
    GENERAL = "general", mark("No general tolerance")
    THREAD = "thread", mark("Threads to confirm")
    UNHELD = "unheld", mark("Features that nothing holds")
    TEXTURE = "texture", mark("Textures")
    DOUBT = "doubt", mark("Doubts")
    DRAWING = "drawing", mark("The drawing")
    ADVICE = "advice", mark("Could be better")


class Action(Enum):
    """The values are part of the report."""

    APPLY = "apply"  # its corrections
    ACCEPT = "accept"  # the finding, with the fix's title as the reason
    DIMENSION = "dimension"  # adds the exact dimensions that the frame needs
    PROPOSE = "propose"  # gives its roles, and brings the proposal up to date
    DRAW = "draw"
    EDIT = "edit"  # only the designer can tell: opens the callout, or the editor on the faces


@dataclass(frozen=True)
class Fix:
    title: str  # all that it does
    button: str  # in a word or two
    corrections: tuple[Correction, ...] = ()  # all of them are applied
    action: Action = Action.APPLY
    roles: tuple[tuple[str, Role], ...] = ()  # each with a face of its feature

    @property
    def adds(self) -> bool:
        """Whether it mends the callouts with no question."""
        return self.action in (Action.APPLY, Action.PROPOSE)


@dataclass(frozen=True)
class Lack:
    """A finding that only says that the part is unfinished, with its fixes."""

    finding: Finding
    fixes: tuple[Fix, ...] = ()


@dataclass(frozen=True)
class Line:
    topic: Topic
    text: str
    faces: tuple[str, ...]
    finding: Finding
    fixes: tuple[Fix, ...] = ()  # the best first
    callout: Key | None = None  # or the joint that it is about
    accepts: Acceptance | None = None  # what would settle it as it is

    @property
    def counts(self) -> bool:
        """Whether it keeps the part from being finished."""
        return not (self.finding.accepted or self.topic is Topic.ADVICE or self.finding.code is Code.DRAWING_MISSING)


_ALONE = {
    Code.GENERAL_MISSING: mark("no general tolerance"),
    Code.TEXTURE_MISSING: mark("no general texture"),
    Code.SOLID_MISSING: mark("no solid to judge the features by"),
    Code.DRAWING_STALE: mark("the drawing is out of date"),
    Code.DRAWING_REDUCED: mark("the drawing lacks its dimensions"),
    Code.DRAWING_INCOMPLETE: mark("the drawing leaves something out"),
    Code.DRAWING_CROWDED: mark("the drawing has overlaps"),
}
_COUNTED = {
    Topic.LOST: (mark("1 lost face"), mark("{count} lost faces")),
    Topic.ERROR: (mark("1 error"), mark("{count} errors")),
    Topic.THREAD: (mark("1 thread to confirm"), mark("{count} threads to confirm")),
    Topic.UNHELD: (mark("1 feature that nothing holds"), mark("{count} features that nothing holds")),
    Topic.TEXTURE: (mark("1 texture to mend"), mark("{count} textures to mend")),
    Topic.DOUBT: (mark("1 doubt"), mark("{count} doubts")),
}


@dataclass(frozen=True)
class Remaining:
    lines: tuple[Line, ...]  # by topic, and the accepted ones last

    @property
    def finished(self) -> bool:
        return not any(line.counts for line in self.lines)

    @property
    def answer(self) -> str:
        """The first line of the check."""
        if self.finished:
            codes = {line.finding.code for line in self.lines if not line.finding.accepted}
            alone = Code.GENERAL_ALONE in codes
            first = tr("Finished, with the general tolerance alone.") if alone else tr("Finished.")
            return " ".join([first, *[tr("The next step is to make the drawing.")] * (Code.DRAWING_MISSING in codes)])
        left = Counter(n.finding.code if n.finding.code in _ALONE else n.topic for n in self.lines if n.counts)
        words = (
            tr(_ALONE[what]) if isinstance(what, Code) else tr(_COUNTED[what][count > 1], count=count)
            for what, count in left.items()
        )
        return tr("Not finished: {left}.", left=", ".join(words))
