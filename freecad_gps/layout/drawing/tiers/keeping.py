"""Puts a group back where it stood, or where the user drags it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...placement.candidates import Option
from ...symbols.strokes import ARROW, Box, along
from .choices import Choice
from .dimensions import Measure, first_level, lowest_level
from .figures import Figure, Site
from .holds import Span, Spoke, holds_in, unit
from .leaders import SHORTEST, Angle, led
from .stands import Stand, point_of

_SNAP = 1.5  # to a tier, and to the middle of a span


def middle_of(figure: Figure) -> complex:
    return figure.option.box.centre if figure.option else Box.joining(figure.texts).centre


def _like(figures: Iterable[Figure], stand: Stand) -> Figure | None:
    keys = ("heading", "stands", "text")
    return max(figures, key=lambda n: sum(n.stand.get(key) == stand.get(key) for key in keys), default=None)


def _tip(site: Site, stand: Stand) -> complex:
    return point_of(stand, "tip") * site.view.scale + site.view.origin


def _spoke(choice: Choice, site: Site, stand: Stand) -> Spoke | None:
    """The attachments offer a few points of a face, which change with its edges. So we ask about the old one."""
    tip, way, out = _tip(site, stand), point_of(stand, "way"), point_of(stand, "out")

    def nearest(spokes: Iterable[Spoke]) -> Spoke | None:
        alike = (n for n in spokes if along(n.way, way) > 0.99 and abs(n.out - out) < 0.01)
        return min(alike, key=lambda n: round(abs(n.tip - tip), 4), default=None)

    found = nearest(choice.holds[site].spokes)
    if not (found and abs(found.tip - tip) < 0.01) and not (
        out or choice.group.target or choice.group.scope.restriction
    ):
        hooked = replace(choice.group, anchor=site.view.lifted(tip, stand["depth"]))
        if (holds := holds_in(hooked, site.geometry, site.view)) and holds.rank <= choice.holds[site].rank:
            again = nearest(holds.spokes)
            return again if again and (not found or abs(again.tip - tip) < 0.01) else found
    return found


def restored(choice: Choice, site: Site, stand: Stand) -> tuple[Figure | None, Span | None]:
    """Its figure as it stood, as far as its feature still allows that. An ordinate is restored by its run."""
    holds, wording, kind = choice.holds[site], choice.wording, stand["kind"]
    if kind in ("tier", "chord"):
        tip, way, level = _tip(site, stand), point_of(stand, "way"), stand["level"] if kind == "tier" else 0.0
        if kind == "tier":
            spans = [n for n in holds.spans if abs(n.out - way) < 0.01 and lowest_level(site, n) + 2 < level]
        else:
            spans = [n for n in holds.spans if not n.out and along(n.way, way) > 0.99]
        if span := min(spans, key=lambda n: round(abs(sum(n.feet) / 2 - tip), 4), default=None):
            return _like(Measure(wording, site, span, level, stand.get("pitch", 0.0)).at(stand["text"]), stand), span
    elif kind == "arc" and holds.bows:
        figures = list(Angle(wording, site, holds.bows[0]).figures(stand["level"]))
        way = point_of(stand, "way")
        best = max((round(along(point_of(n.stand, "way"), way), 6) for n in figures), default=0.0)
        return _like((n for n in figures if along(point_of(n.stand, "way"), way) > best - 1e-5), stand), None
    elif kind in ("leader", "extended") and (spoke := _spoke(choice, site, stand)):
        path, old = [complex(*point) for point in stand["path"]], _tip(site, stand)
        if spoke.out:  # its arrow stays on the extension line, however long that has become
            path = [point + spoke.out * along(old - spoke.tip, spoke.out) for point in path]
            if along(path[0], spoke.out) < ARROW:
                return None, None
        elif abs(slid := (spoke.tip - old) / spoke.way) < ARROW and abs(slid.imag) < 0.01 < slid.real + ARROW:
            path[1:] = [point + old - spoke.tip for point in path[1:]]  # as when a hole grows
        if spoke.end == "arrow":
            path[1] = path[0] + spoke.way * abs(path[1] - path[0])
        return _like(led(wording, site, spoke, [spoke.tip + point for point in path]), stand), None
    return None, None


def _snapped(value: float, first: float, pitch: float) -> float:
    nearest = first + round((value - first) / pitch) * pitch
    return nearest if abs(nearest - value) < _SNAP else value


def _offset(option: Option | None) -> complex:
    return option.block.box.centre + option.path[-1] - option.route.path[-1] if option else 0j


def _measures(choice: Choice, site: Site, span: Span, point: complex, pitch: float) -> Iterator[Figure]:
    trial = Measure(choice.wording, site, span, 8.0, pitch)
    for offset in {_offset(figure.option): None for at in (1e3, -1e3) for figure in trial.at(at)}:
        level = along(point - offset, span.out) - site.border(span.out)
        level = max(_snapped(level, first_level(span, pitch), pitch), lowest_level(site, span) + ARROW)
        at = along(point - offset - trial.middle, span.way)
        yield from Measure(choice.wording, site, span, level, pitch).at(at * (abs(at) > _SNAP))


def _leaders(choice: Choice, site: Site, spoke: Spoke, point: complex) -> Iterator[Figure]:
    tip, way = spoke.tip, spoke.way
    trials = (
        n
        for last in (way, 1, -1, 1 + 1j, -1 + 1j, 1j, -1j)
        for n in led(choice.wording, site, spoke, [tip, tip + 20 * last])
    )
    for offset in {_offset(figure.option): None for figure in trials}:
        end = point - offset
        if spoke.out:
            start = tip + spoke.out * max(along(end - tip, spoke.out), ARROW)
            path = [start, start + way * max(along(end - start, way), SHORTEST)]
        elif spoke.end != "arrow" and abs(end - tip) > 1:
            path = [tip, end]
        else:
            seen = (end - tip) / way
            knee = tip + way * max(seen.real - abs(seen.imag) * 0.6 * (abs(seen.imag) > _SNAP), SHORTEST)
            path = [tip, knee] if abs(end - knee) <= _SNAP else [tip, knee, end]
        back = 200 * (len(path) > 2 and along(unit(path[2] - path[1]), way) < -0.1)
        yield from led(choice.wording, site, spoke, path, back)


def dragged(choice: Choice, site: Site, point: complex, pitches: dict[complex, float]) -> Iterator[Figure]:
    """The figures whose text has its middle at a point, or as near to it as each hold allows."""
    holds = choice.holds[site]
    for span in holds.spans:
        yield from _measures(choice, site, span, point, pitches[span.out])
    for spoke in holds.spokes:
        yield from _leaders(choice, site, spoke, point)
    for angle in (Angle(choice.wording, site, bow) for bow in holds.bows):
        for short in range(2, 20):
            yield from angle.figures(max(abs(point - angle.apex) - short, 2 * ARROW))
