"""Whether two views would look the same."""

from collections import defaultdict
from functools import lru_cache

import numpy as np

from ....model.geometry import Geometry
from ....satt.space import Array
from ....satt.vectors import Vec
from ...placement.view import View

_MOST_FACES = 200  # a part with more is taken to differ from each side


@lru_cache(maxsize=2)
def _surfaces(geometry: Geometry) -> list[Array]:
    """The outline of each surface, however its faces split it."""
    outlines: dict[str, list[Vec]] = defaultdict(list)
    for name in geometry.faces:
        outlines[geometry.face(name).feature or name] += geometry.outline(name)
    return [np.array(points) for points in outlines.values() if points]


@lru_cache(maxsize=32)
def _boxes(geometry: Geometry, normal: Vec, right: Vec) -> Array:
    """The box around each surface as it is seen, with its depth, from the middle of the part."""
    basis = np.array([right, np.cross(normal, right), normal]).T
    boxes = np.array([(seen.min(axis=0), seen.max(axis=0)) for seen in (own @ basis for own in _surfaces(geometry))])
    boxes -= (boxes.min(axis=(0, 1)) + boxes.max(axis=(0, 1))) / 2
    return boxes


def are_alike(geometry: Geometry, a: View, b: View) -> bool:
    """Whether two whole views show the same, if need be after one is turned over."""
    if len(geometry.faces) > _MOST_FACES or any(v.cut is not None or v.break_outs or v.window for v in (a, b)):
        return False
    if not _surfaces(geometry):
        return True
    one, other = (_boxes(geometry, view.normal, view.right) for view in (a, b))
    slack = 0.01 * np.abs(one).max(axis=(0, 1)) + 1e-6  # the points of a circle need not include its extremes
    for order in ((0, 1, 2), (1, 0, 2)):
        for signs in ((1, 1, 1), (-1, 1, 1), (1, -1, 1), (-1, -1, 1)):
            turned = np.sort(other[:, :, order] * signs, axis=1)
            if (np.abs(one[:, None] - turned[None]) <= slack).all(axis=(2, 3)).any(axis=1).all():
                return True
    return False
