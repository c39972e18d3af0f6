"""Makes the fixes that the lines offer."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ....errors import InputError
from ....i18n import tr
from ....model.callouts import Datum, Indication, Size, Tolerance, written_text
from ....model.frame_text import parse_frame
from ...checker import judge
from ...findings import Code, Correction, Verdict
from ...part import ResolvedPart
from ...phrases import frame_words
from .lines import Action, Fix


def spoken(text: str) -> str:
    """A frame in words, and any other callout as it is written."""
    with suppress(InputError):
        return frame_words(parse_frame(text))
    return text


def adding(*callouts: Indication, button: str = "") -> Fix:
    texts = (
        tr("datum {letter}", letter=each.id) if isinstance(each, Datum) else spoken(written_text(each))
        for each in callouts
    )
    corrections = tuple(Correction(written_text(each) or each.id, added=each) for each in callouts)
    return Fix(tr("Add {text}", text=", ".join(dict.fromkeys(texts))), button or tr("Add"), corrections)


def editing() -> Fix:
    return Fix(tr("Open it for editing"), tr("Edit…"), action=Action.EDIT)


def corrected(part: ResolvedPart, size: Size) -> Size:
    """As the checker would have it, such as with its count."""
    return replace(
        size, text=next((each.fix for each in judge(part, size, brief=True).findings if each.fix), size.text)
    )


def are_sound(part: ResolvedPart, callouts: Iterable[Indication]) -> bool:
    """Whether the checker would pass each. The exact dimensions that a frame needs are added with it."""
    findings = (f for c in callouts for f in judge(part, c, brief=isinstance(c, Tolerance)).findings)
    return all(
        f.level.severity <= Verdict.IMPROVABLE.severity or f.code is Code.EXACT_DIMENSION_MISSING for f in findings
    )
