"""What planning a drawing starts from, and the sheets that it ends with."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, product

from ..placement.callout_groups import CalloutGroup
from ..symbols.strokes import HEIGHT
from .formats import OWN_BLANKS, Blank
from .sheet_view import SheetView
from .tiers.stands import Stand

SCALES = [step * 10.0**power for power in range(-4, 3) for step in (1, 2, 5)]  # of ISO 5455
_LETTERS = "ABCDEFGHJKLMNPRSTUVWYZ"


@dataclass(frozen=True)
class Style:
    """The options of a drawing: projection method, text height in millimetres, and hidden lines."""

    third_angle: bool = False
    text_height: float = HEIGHT
    hidden_lines: bool = False  # in the front view, where no section shows the inside
    to_hidden: bool = True  # wherever a callout can be shown no other way
    fit_table: bool = False

    @property
    def zoom(self) -> float:
        """The factor from the layout, which has one text height, to the paper."""
        return self.text_height / HEIGHT


@dataclass(frozen=True)
class Paper:
    """The sheets that a drawing may use, the smallest first, and what it has to make room for."""

    blanks: Sequence[Blank] = OWN_BLANKS
    scale: float | None = None  # if the user has chosen it
    remarks: float = 0.0  # the height to keep free above the title block
    taken: Collection[str] = ()  # the letters that have another meaning

    def letters(self, count: int, backwards: bool = False) -> list[str]:
        """At least so many, for sections, details and auxiliary views."""
        letters = _LETTERS[::-1] if backwards else _LETTERS
        # No digits, as A1 would read as a datum target or a hole of a table.
        names = ("".join(each) for length in (1, 2, 3) for each in product(letters, repeat=length))
        return list(islice((name for name in names if name not in self.taken), max(count, len(letters))))


@dataclass(frozen=True)
class Sheet:
    """One planned sheet: its paper, its scale, its callout groups, and its views in the layout's units."""

    blank: Blank
    scale: float
    views: tuple[SheetView, ...]
    groups: tuple[CalloutGroup, ...]
    through: Mapping[str, CalloutGroup]  # for each section, the group whose feature it opens
    stands: Mapping[CalloutGroup, Stand] = field(default_factory=dict)
    fits: bool = True
