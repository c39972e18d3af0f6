"""The directions in which a part's own frames locate each surface. The general tolerance holds in the others."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...check.datums import DatumSystem
from ...check.frames import FrameResult
from ...check.graph_edges import edges_of, is_combined
from ...check.part import ResolvedPart
from ...satt.space import Array, ForceSpace
from ...standards.characteristics import Family


class _Location(NamedTuple):
    system: DatumSystem
    ways: Array  # rows that span the directions


def _spans(ways: Array, way: Array) -> bool:
    return bool(len(ways) and np.abs(ways.T @ np.linalg.lstsq(ways.T, way, rcond=1e-3)[0] - way).max() < 1e-3)


def _ways(space: ForceSpace) -> Array:
    return np.linalg.svd(space.rows[:, :3])[2][: space.force_rank] if space.dimension else np.empty((0, 3))


class FrameLocations:
    """For each surface, the directions in which location and profile tolerances hold it."""

    def __init__(self, part: ResolvedPart, frames: Sequence[FrameResult]) -> None:
        self._part = part
        self._locations: dict[str, list[_Location]] = defaultdict(list)
        self._patterns: list[Collection[str]] = []
        for result in frames:
            if not (result.frame and result.frame.characteristic.family in (Family.LOCATION, Family.PROFILE)):
                continue
            if is_combined(result):
                self._patterns.append(self._part.surface_names(result.callout.faces))
            for tie in edges_of(self._part, result):
                location = _Location(tie.system, _ways(tie.limits(tie.system)))
                for surface in self._part.surface_names(tie.feature.faces):
                    self._locations[surface].append(location)

    def fully(self, surface: str) -> bool:
        """Whether frames locate the surface in every direction, and leave none to the general tolerance."""
        if not (locations := self._locations.get(surface)):
            return False
        ways, own = np.vstack([each.ways for each in locations]), self._part.try_feature((surface,), False)
        return bool(own and all(_spans(ways, way) for way in _ways(own.space)))

    def together(self, surfaces: Collection[str], way: Array) -> Iterator[list[str]]:
        """Groups of these surfaces whose distances along `way` are held by frames."""
        yield from ([name for name in pattern if name in surfaces] for pattern in self._patterns)
        by_system: dict[DatumSystem, list[str]] = defaultdict(list)
        for name in surfaces:
            for each in (each for each in self._locations.get(name, ()) if _spans(each.ways, way)):
                by_system[each.system].append(name)
        for system, names in by_system.items():
            first = next((step for step in system.acting if _spans(_ways(step.space), way)), system)
            yield [*names, *(name for name in self._part.surface_names(first.last.feature.faces) if name in surfaces)]
