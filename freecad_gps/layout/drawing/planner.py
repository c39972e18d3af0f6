"""Plans the sheets of a reduced drawing: their size, scale and views."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...model.geometry import Geometry
from ..placement.callout_groups import CalloutGroup
from ..placement.planes import assign_planes, rank_in
from ..placement.view import Axes, View
from ..symbols.strokes import Box
from .formats import Blank
from .planning.likeness import are_alike
from .planning.room import Room, room_on
from .plans import SCALES, Paper, Sheet, Style
from .sheet import SheetView, compose
from .view_arrangement import arrange, in_any_case
from .view_selection import Candidate, base_of, choose_views, drawing_axes, is_stepped_bore, without_idle

GROUPS_ON_A_SHEET, _IN_A_VIEW = 40, 18  # a sheet takes up to twice as many if it has the views for them
_CROSSINGS = 0.15  # for each group, that are put up with
_APART = 1e4  # between views that are measured


def plan_sheets(
    groups: Sequence[CalloutGroup], geometry: Geometry, style: Style, paper: Paper | None = None
) -> list[Sheet]:
    """Shares the callout groups out among sheets, and chooses each sheet's size, scale and views."""
    assign_planes(groups, geometry)
    paper = paper or Paper()
    axes, letters = drawing_axes(geometry), paper.letters(len(groups), backwards=True)
    sheets = []
    for share in _shares(groups, geometry, axes):
        chosen = choose_views(share, geometry, axes, style.to_hidden)
        planner = _Planner(share, geometry, chosen, letters, style, paper)
        sheet = planner.plan(axes)
        fewer = without_idle(chosen, planner.idle[sheet.scale], partial(are_alike, geometry))
        if len(fewer) < len(chosen) or sum(bool(found.through) for found in fewer) < len(sheet.through):
            sheet = _Planner(share, geometry, fewer, letters, style, paper).plan(axes)
        letters = letters[sum(bool(view.letter) for view in sheet.views) :]
        sheets.append(sheet)
    return sheets


def _shares(groups: Sequence[CalloutGroup], geometry: Geometry, axes: Axes) -> list[list[CalloutGroup]]:
    """The callout groups of each sheet. The datums go on the first."""
    many = len(groups) > 2 * GROUPS_ON_A_SHEET
    if len(groups) <= GROUPS_ON_A_SHEET or (
        not many and len(groups) <= _IN_A_VIEW * len(choose_views(groups, geometry, axes))
    ):
        return [list(groups)]
    size = math.ceil(len(groups) / math.ceil(len(groups) / (0.75 * GROUPS_ON_A_SHEET)))
    ranked = sorted(groups, key=lambda group: not (group.datums or group.target))
    return [ranked[start : start + size] for start in range(0, len(groups), size)]


class _Planner:
    def __init__(
        self,
        groups: list[CalloutGroup],
        geometry: Geometry,
        chosen: list[Candidate],
        letters: list[str],
        style: Style,
        paper: Paper,
    ) -> None:
        self._groups, self._geometry, self._style, self._paper = groups, geometry, style, paper
        self._measured: dict[float, tuple[list[Box], float]] = {}
        self.idle: dict[float, set[int]] = {}  # by scale, the views that no group needs
        self._sides: list[str] = []  # where each view goes; a section may stand in for a principal view
        names: list[str] = []
        for found in chosen:
            self._sides.append("" if found.side in self._sides else found.side)
            kind = "Section" if found.view.cut is not None else found.side or "Auxiliary"
            names.append(kind if kind == found.side else f"{kind}{len(names)}")
        self._views, unused = [], iter(letters)
        for name, found in zip(names, chosen, strict=True):
            base = base_of(found, chosen) if name != found.side else None
            dashed = found.view.to_hidden or (
                style.hidden_lines and found.side == "Front" and not any(each.through for each in chosen)
            )
            view = SheetView(name, replace(found.view, hidden_lines=dashed))
            self._views.append(replace(view, letter=next(unused), base=names[chosen.index(base)]) if base else view)
        self._through = {name: found.through for name, found in zip(names, chosen, strict=True) if found.through}

    def _at(self, scale: float, centres: Sequence[complex]) -> list[SheetView]:
        """Each view with the middle of the whole part at its centre, which keeps sections in line too."""
        placed = []
        for each, centre in zip(self._views, centres, strict=True):
            view = replace(each.view, scale=scale / self._style.zoom)
            placed.append(
                replace(each, view=replace(view, origin=centre - replace(view, cut=None).box(self._geometry).centre))
            )
        return placed

    def _measure(self, scale: float) -> tuple[list[Box], float]:
        """The paper that each view takes with its callouts, about its centre, and a penalty in sheet sizes."""
        if scale not in self._measured:
            centres = [_APART * n * (1 + 1j) for n in range(len(self._views))]
            views = self._at(scale, centres)
            laid = compose(self._groups, self._geometry, views)
            boxes = [laid.extent(index).moved(-centre) for index, centre in enumerate(centres)]
            crossings = max(laid.tangles() - _CROSSINGS * len(self._groups) - 1, 0)
            self._measured[scale] = boxes, 10 * laid.overlaps() + 4 * laid.struck() + min(crossings / 3, 2.5)
            self.idle[scale] = set(range(len(centres))) - {
                index for group, (index, _) in laid.groups.items() if self._needs(group, views[index].view)
            }
        return self._measured[scale]

    def _needs(self, group: CalloutGroup, view: View) -> bool:
        """A section is not kept for a group that a whole view shows as well."""
        if view.cut is None or is_stepped_bore(group, self._geometry):
            return True
        ranks = [rank_in(group, self._geometry, each.view) for each in self._views if each.view.cut is None]
        return all(rank is None or rank > (rank_in(group, self._geometry, view) or 0) for rank in ranks)

    def _room(self, blank: Blank) -> Room:
        return room_on(blank, self._style.zoom, self._paper.remarks)

    def _fit(self, scale: float, size: Blank) -> list[complex] | None:
        room = 8 + 0.9 * len(self._groups) / len(self._views)  # the least that groups add: spares hopeless layouts
        bare = [each.view.box(self._geometry).grown(room) for each in self._at(scale, [0j] * len(self._views))]
        if arrange(self._sides, bare, *self._room(size), self._style.third_angle) is None:
            return None
        return arrange(self._sides, self._measure(scale)[0], *self._room(size), self._style.third_angle)

    def _legible(self, axes: Axes) -> dict[float, float]:
        """The scales at which the part and its smallest toleranced size are large enough, and no poster, rising.

        Each has its flaw in sheet sizes: one that is nearly enough is better than a sheet two sizes larger.
        """
        extent = max(float(np.ptp(self._geometry.cloud @ np.array(axis))) for axis in axes) or 1.0
        sizes = [size for group in self._groups for member in group.feature.members if (size := member.size)]
        wanted = (
            min(
                max(
                    45 + 2 * len(self._groups),
                    7 * len(self._groups) - 120,
                    min(1.5 * extent / min(sizes, default=extent), 150),
                ),
                400,
            )
            * self._style.zoom
        )
        first = next((n for n, scale in enumerate(SCALES) if scale * extent >= wanted), len(SCALES) - 1)
        nearly = {scale: 1.5 for scale in SCALES[:first] if scale * extent >= 0.75 * wanted}
        return nearly | dict.fromkeys(SCALES[first : first + 3], 0.0)

    def plan(self, axes: Axes) -> Sheet:
        """The smallest sheet with a clean layout at a legible scale, and on that the largest such scale."""
        blanks, forced = self._paper.blanks, self._paper.scale
        flaws = {forced: 0.0} if forced else self._legible(axes)
        scales = list(flaws)
        attempts = [(scale, size) for size in blanks for scale in reversed(scales)]
        attempts += [(scale, blanks[-1]) for scale in reversed(SCALES) if scale < scales[0] and not forced][:3]
        best: tuple[float, float, Blank, list[complex]] | None = None
        for scale, size in attempts:
            steps = blanks.index(size)
            if best and (best[0] <= steps or scale < scales[0]):
                break
            least = steps + flaws.get(scale, 0.0)
            if (best is None or least < best[0]) and (centres := self._fit(scale, size)):
                cost = least + self._measure(scale)[1]
                best = (cost, scale, size, centres) if best is None or cost < best[0] else best
        fits = best is not None
        if best is None:
            best = (
                0,
                scale,
                size,
                in_any_case(self._sides, self._measure(scale)[0], self._room(size).frame, self._style.third_angle),
            )
        _, scale, size, centres = best
        return Sheet(size, scale, tuple(self._at(scale, centres)), tuple(self._groups), self._through, fits=fits)
