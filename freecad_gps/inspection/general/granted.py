"""Judges what a drawing takes for granted, and the sums of dimensions that run over faces which were not measured."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from ...i18n import tr
from ...model.notation import write_number
from ...satt.vectors import norm
from ...scheme.limits.singles import Swing, swing_deviation
from ...scheme.limits.spans import End, Span, by_direction, length_of, level_of, spans_of
from ..outcomes import Status, Undetermined
from .implied import Check, Implied


def _names(implied: Implied, span: Span) -> list[str]:
    return implied.nominal.surfaces(name for side in (*span.end, *span.start) for name in side)


def _span(implied: Implied, span: Span) -> Check | None:
    part, names = implied.measurement.part, _names(implied, span)
    assert span.deviation
    length, faces = length_of(part, span), ", ".join(names)
    try:
        off = implied.judge.levels.off(span)
    except Undetermined:
        return None
    if length <= part.scale.length:
        words = tr("{faces}: symmetrical within {value}", faces=faces, value=write_number(2 * span.deviation))
        return implied.limited(words, names, 2 * abs(off), 2 * (span.deviation - abs(off)))
    ahead = level_of(part, span.end, span.way) > level_of(part, span.start, span.way)
    words = f"{faces}: {write_number(length, 4)} ±{write_number(span.deviation)}"
    return implied.limited(words, names, length + (off if ahead else -off), span.deviation - abs(off))


def _rest(implied: Implied, span: Span) -> Check | None:
    """The tolerances of the faces that it follows from may add up, so only twice the limit is surely too much."""
    check = _span(implied, span)
    if check and check.found.status is Status.FAIL and -(check.found.margin or 0.0) <= (span.deviation or 0.0):
        doubt = tr("No dimension gives its place. Give it a callout of its own.")
        return check._replace(found=check.found.doubted(doubt))
    return check


def _swing(implied: Implied, swing: Swing) -> Check | None:
    names = implied.nominal.surfaces((*swing.hole, *swing.guide, *swing.hub))
    if deviation := swing_deviation(implied.measurement.part, swing):
        with suppress(Undetermined):
            off = abs(implied.judge.levels.turned(swing))
            words = tr(
                "{faces}: at its angle within ±{value}°", faces=", ".join(names), value=write_number(deviation, 3)
            )
            per_degree = math.radians(norm(swing.arm(implied.measurement.part, swing.hole)))
            return implied.limited(words, names, off * per_degree, (deviation - off) * per_degree)
    return None


def _detours(implied: Implied, spans: Sequence[Span]) -> Iterator[Span]:
    """Between measured ends that are dimensioned from ends which were not, the tolerances on the way add up."""
    measurement, way = implied.measurement, spans[0].way
    edges: dict[End, list[tuple[End, float]]] = {}

    def whole(end: End) -> End:
        return tuple(implied.faces(*implied.nominal.surfaces(side)) for side in end)

    for span in spans:
        for one, other in ((span.start, span.end), (span.end, span.start)):
            edges.setdefault(whole(one), []).append((whole(other), span.deviation or 0.0))
    surfaces = {end: implied.nominal.surfaces(name for side in end for name in side) for end in edges}
    known = {
        end for end, own in surfaces.items() if all(n in measurement.points and not measurement.lack(n) for n in own)
    }
    seen: set[End] = set()
    for root in (end for end in edges if end not in known and end not in seen):
        paths, queue = {root: {root: 0.0}}, [root]  # each with the sum from the root to every end on the way
        for end in queue:
            seen.add(end)
            for other, deviation in (each for each in edges[end] if each[0] not in paths):
                paths[other] = paths[end] | {other: paths[end][end] + deviation}
                queue += [other] * (other not in known)
        ends = sorted(known & paths.keys(), key=lambda end: (level_of(measurement.part, end, way), end))
        for a, b in dict.fromkeys([*pairwise(ends), *((ends[0], end) for end in ends[1:])]):
            shared = max(total for end, total in paths[a].items() if end in paths[b])
            yield Span(a, b, way, round(paths[a][a] + paths[b][b] - 2 * shared, 6))


def granted_checks(implied: Implied) -> Iterator[Check | None]:
    design, part = implied.design, implied.measurement.part
    found, measured = design.granted, set(implied.measured)
    for result in found.sizes:
        if measured.issuperset(surfaces := implied.nominal.surfaces(result.callout.faces)):
            yield implied.size(f"{', '.join(surfaces)}: {result.text}", surfaces, result.text)
    yield from map(implied.image, design.mirrored)
    yield from (_span(implied, span) for span in found.spans)
    yield from (_rest(implied, span) for span in found.rest)
    yield from (_swing(implied, swing) for swing in found.swings)
    sizes = (*design.plain_results, *(result for _, result in design.singles), *found.sizes)
    spans = [*(span for each in sizes for span in spans_of(part, each)), *found.spans]
    for own in by_direction(part, [span for span in spans if span.deviation]):
        yield from (_span(implied, span) for span in _detours(implied, own))
