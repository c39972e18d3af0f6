"""Chooses the front view, and which way up the part stands."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....model.geometry import Geometry
from ....satt.vectors import Vec, add, cross, dot, mul, unit
from ...placement.planes import same_direction
from ...placement.view import Axes, View, standard_normals
from ..view_selection import Candidate, base_of
from .choosing import Chosen
from .shafts import turned

_PAPER = 1.6  # the width of the room on a sheet, for its height
_UNUSUAL_SIDES = {"Rear": 1.2, "Bottom": 0.3}
_FACES_SEEN = 60
_CHUNKY = 0.4  # its least extent for its largest, from which a part rests on its base and is no plate


def orientations(chosen: Chosen, geometry: Geometry) -> list[tuple[list[Candidate], Axes]]:
    """The views, named and turned for the drawing's axes, of which the second runs into the front view.

    The natural way comes first. If another takes less paper, it follows.
    """
    loads, lathe = Counter(chosen.homes.values()), turned(geometry)
    ways = list(standard_normals(geometry.axes).values())
    seats = _seats(geometry, ways)
    tables = {group.table.directions: home for group, home in chosen.homes.items() if group.table}

    def flaw(index: int, axes: Axes, thrift: float) -> float:
        front, sides = chosen.views[index].view, [found.side for found in _named(chosen.views, axes)]
        width, depth, height = extents = np.ptp(geometry.cloud @ np.array(axes).T, axis=0) + 1e-9
        room = 0.5 * extents.max()  # for the dimensions of each view
        wide = (
            width
            + room
            + (depth + room) * sum(side in sides for side in ("Left", "Right"))
            + (width + room) * ("Rear" in sides)
        )
        high = height + room + (depth + room) * sum(side in sides for side in ("Top", "Bottom"))
        cost = thrift * max(wide / _PAPER, high) / extents.max() + sum(_UNUSUAL_SIDES.get(side, 0) for side in sides)
        cost -= 2 * loads[index] / max(len(chosen.homes), 1) + 1.5 * width * height / np.sort(extents)[1:].prod()
        for table, home in tables.items():  # its X runs to the right
            cost -= 1.5 * same_direction(table[0], View.facing(chosen.views[home].view.normal, axes).right)
        if lathe:
            return float(cost - 100 * abs(dot(lathe.axis, axes[0])) - dot(lathe.axis, axes[0]))
        seat = next(area for way, area in seats.items() if same_direction(way, mul(axes[2], -1))) / (width * depth)
        cost -= seat * (3.0 if extents.min() > _CHUNKY * extents.max() else 0.3) - 0.5 * (height > 1.3 * width)
        return float(cost - 0.4 * same_direction(axes[0], front.right) - 0.4 * same_direction(axes[2], ways[1]))

    options = [
        (index, (right, mul(found.view.normal, -1), cross(found.view.normal, right)))
        for index, found in enumerate(chosen.views)
        for right in ways
        if found.side and abs(found.view.depth(right)) < 0.5
    ]
    best = (min((round(flaw(*each, thrift), 6), n) for n, each in enumerate(options))[1] for thrift in (1.0, 20.0))
    return [(_as_projected(_named(chosen.views, options[n][1])), options[n][1]) for n in dict.fromkeys(best)]


def _seats(geometry: Geometry, ways: Sequence[Vec]) -> dict[Vec, float]:
    """The area on which the part would rest on each side."""
    corners = geometry.triangles
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1) / 2
    heights = {way: corners @ np.array(way) for way in ways}
    return {way: float(areas[own.min(axis=1) > own.max() - 1e-4].sum()) for way, own in heights.items()}


def _named(views: Sequence[Candidate], axes: Axes) -> list[Candidate]:
    sides, named = standard_normals(axes), []
    for found in views:
        side = next((side for side, way in sides.items() if found.side and same_direction(way, found.view.normal)), "")
        named.append(
            replace(found, side=side, view=replace(found.view, right=View.facing(found.view.normal, axes).right))
        )
    return named


def _as_projected(views: list[Candidate]) -> list[Candidate]:
    """An oblique view stands square on the sheet, and as nearly as that allows as it folds out of its base."""
    for n, found in enumerate(views):
        if not found.side and (base := base_of(found, views)):
            view, hinge = found.view, cross(base.view.normal, found.view.normal)
            turns = [replace(view, right=mul(way, sense)) for way in (view.right, view.up) for sense in (1, -1)]
            misses = [round(abs(each.flat(hinge) - base.view.flat(hinge)), 6) for each in turns]
            views[n] = replace(found, view=turns[misses.index(min(misses))])
    return views


def isometric(views: Sequence[Candidate], axes: Axes, geometry: Geometry) -> View:
    """From the front, and from that of the sides in the drawing from which the most faces are seen."""
    (x, y, z), sides = axes, {found.side for found in views}
    senses = [sense for sense, side in ((1, "Right"), (-1, "Left")) if side in sides] or [1]
    heights = (1, -1) if "Bottom" in sides and "Top" not in sides else (1,)
    eyes = [unit(add(add(mul(y, -1), x, sense), z, height)) for height in heights for sense in senses]
    if eyes[1:]:
        names = list(geometry.faces)
        spots = [spot for name in names[:: len(names) // _FACES_SEEN + 1] for spot in geometry.inside(name)[:2]]
        eyes.sort(
            key=lambda eye: -sum(dot(spot.normal, eye) > 0 and geometry.visible(spot, eye, None) for spot in spots)
        )
    return replace(View.facing(eyes[0], axes), pictorial=True)
