"""What the editor remembers of each part until FreeCAD closes."""

from dataclasses import dataclass, field

from ...authoring.frames import Memory
from ...authoring.painting import Brush
from ...document.preferences import FRAME_VALUE
from ...document.schema import Obj


@dataclass
class Recall:
    frames: Memory = field(default_factory=lambda: Memory(FRAME_VALUE.get()))
    brush: Brush = field(default_factory=Brush)  # what the last feature was given


_recalled: dict[tuple[str, str], Recall] = {}


def recall(part: Obj) -> Recall:
    return _recalled.setdefault((part.Document.Uid, part.Name), Recall())
