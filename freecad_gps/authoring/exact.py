"""The theoretically exact dimensions that come and go with a draft's frames."""

from collections.abc import Sequence
from dataclasses import replace

from ..check.findings import Verdict
from ..check.frames import judge_frame
from ..check.needed_dimensions import lacking_dimensions
from ..check.part import ResolvedPart
from ..model.callouts import ExactDimension, Model, Tolerance
from ..satt.vectors import Vec
from .draft import Draft
from .frames import frame_of


def _lacking(model: Model, frames: Sequence[Tolerance], axes: Sequence[Vec]) -> list[ExactDimension]:
    part = ResolvedPart(model)
    results = [result for each in frames if (result := judge_frame(part, each)).verdict is not Verdict.ERROR]
    return [dimension for own in lacking_dimensions(part, results, axes) for dimension in own]


def _span(dimension: ExactDimension) -> object:
    return frozenset(dimension.faces), tuple(round(abs(x), 4) for x in dimension.direction or ())


def _place(callout: object) -> object:
    frame = frame_of(callout) if isinstance(callout, Tolerance) else None
    return frame and (frame.characteristic, [datum.names for datum in frame.datums], frame.grouping)


def with_exact_dimensions(draft: Draft, axes: Sequence[Vec]) -> Draft:
    """Adds those that new or redirected frames need, and removes those that only their old forms needed."""
    new = [c for c in draft.changed if isinstance(c, Tolerance) and _place(c) != _place(draft.replaced_by(c))]
    old = [c for c in (*draft.removed, *map(draft.replaced_by, new)) if isinstance(c, Tolerance)]
    if old and draft.model.dimensions:
        bare = replace(draft.stored.model, dimensions=())
        served = {_span(dimension) for each in old for dimension in _lacking(bare, [each], axes)}
        if stale := [each for each in draft.model.dimensions if _span(each) in served]:
            fewer = draft.without(*stale)
            needed = set(map(_span, _lacking(fewer.model, fewer.model.tolerances, axes)))
            draft = draft.without(*(each for each in stale if _span(each) not in needed))
    for dimension in _lacking(draft.model, new, axes) if new else ():
        draft = draft.put(dimension)
    return draft
