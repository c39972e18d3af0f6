"""The solids of an assembly in their places, for the kernel to measure between."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from ..model.assembly import Assembly
from ..satt.space import Array
from .kernel import installed
from .solid import Solid


class PlacedSolids:
    """It has its own copies of the shapes. It implements `mechanism.clashes.Solids`."""

    def __init__(self, assembly: Assembly, shapes: Mapping[str, Any]) -> None:
        """`shapes` are by design. Parts that have none are left out."""
        self._kernel = kernel = installed()
        self._shapes = {
            part.name: kernel.moved(shapes[part.design], np.array(part.placement))
            for part in assembly.parts
            if part.design in shapes
        }
        self.boxes = {name: np.array(kernel.box(shape)) for name, shape in self._shapes.items()}
        self.distance, self.overlaps = cache(self._distance), cache(lambda a, b: list(self._overlaps(a, b)))

    def _distance(self, one: str, other: str) -> float:
        return self._kernel.distance(self._shapes[one], self._shapes[other])

    def _overlaps(self, one: str, other: str) -> Iterator[tuple[float, Array]]:
        for lump in self._kernel.solids(self._kernel.common(self._shapes[one], self._shapes[other])):
            faces = Solid(lump).faces.values()
            points = [point for face in faces for point in (*face.outline, *(spot.point for spot in face.inside))]
            yield abs(self._kernel.volume(lump)), np.array(points)
