"""What is special to turned parts: their axis, and the break-outs that spare a solid shaft a lengthwise cut."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....model.faces import Face, Surface
from ....model.geometry import Geometry
from ....satt.vectors import Vec, add, cross, dot, mul, norm, perpendicular_basis, sub
from ...placement.attachment.visible_points import EDGE_ON
from ...placement.view import BreakOut, View

_SLENDER = 1.3  # diameters, from which a turned part is a shaft
_BEYOND = 4.0  # on paper, from a hole's bottom to the border of its break-out
_NEAR = 0.01  # of the length; a feature that is nearer to that bottom leaves no room for the border


class EndHole(NamedTuple):
    outward: Vec
    bottom: Vec
    faces: frozenset[str]


class Turned(NamedTuple):
    point: Vec
    axis: Vec  # from the thick end, which the chuck holds
    outer: frozenset[str]  # the faces about the axis, but those of end holes
    solid: bool  # it is a shaft with no bore, but for its end holes
    end_holes: tuple[EndHole, ...]


def _is_about(face: Face, point: Vec, axis: Vec) -> bool:
    if face.type is not Surface.SPHERE and norm(cross(face.direction, axis)) > EDGE_ON:
        return False
    centred = norm(cross(sub(face.point, point), axis)) < EDGE_ON
    return face.type is Surface.PLANE or (centred and (face.has_axis or face.type is Surface.SPHERE))


def _main_axis(geometry: Geometry) -> tuple[Face, float] | None:
    """The outer cylinder that the part is turned about, and the part's width. A bar may have flats that are wider."""
    outer = (r for r in geometry.rounds if r.face.type is Surface.CYLINDER and not r.face.internal)
    for each in sorted(outer, key=lambda r: -r.radius)[:3]:
        off = geometry.cloud - each.face.point
        across = off @ np.array(perpendicular_basis(each.face.direction)).T
        width, length = 2 * float(np.linalg.norm(across, axis=1).max()), float(np.ptp(off @ each.face.direction))
        if each.radius > (0.3 if length > 2 * width else 0.45) * width:
            return each.face, width
    return None


@lru_cache(maxsize=2)
def turned(geometry: Geometry) -> Turned | None:
    """The part as a turner sees it, if it is one for a lathe."""
    if not (main := _main_axis(geometry)):
        return None
    (point, axis), width = (main[0].point, main[0].direction), main[1]
    levels = geometry.cloud @ np.array(axis)
    low, high = float(levels.min()), float(levels.max())
    radii = np.linalg.norm(np.cross(geometry.cloud - point, axis), axis=1)
    if levels[radii > 0.49 * width].mean() > (low + high) / 2 + 1e-6 * width:
        axis, low, high = mul(axis, -1), -high, -low
    about = {name for name in geometry.faces if _is_about(geometry.face(name), point, axis)}
    spans = {name: [dot(at, axis) for at in geometry.outline(name)] or [low] for name in about}
    for name in (name for name in about if geometry.face(name).type is Surface.CONE):  # a drill's point has no edge
        if len({round(level, 4) for level in spans[name]}) == 1:
            spans[name].append(dot(geometry.face(name).point, axis))
    bores = {name for name in about if _is_bore(geometry, name, point, axis)}
    holes = []
    for sense, end in ((-1, low), (1, high)):
        depth, faces = 0.0, set()
        reaches = {name: sorted(sense * (end - level) for level in spans[name]) for name in bores}
        for name in sorted(bores, key=lambda name: reaches[name][0]):
            if reaches[name][0] < depth + 1e-3 * width:
                depth = max(depth, reaches[name][-1])
                faces.add(name)
        if faces:
            bottom = add(point, axis, end - sense * depth - dot(point, axis))
            holes.append((depth, EndHole(mul(axis, sense), bottom, frozenset(faces))))
    opened = frozenset().union(*(hole.faces for _, hole in holes))
    solid = high - low > _SLENDER * width and sum(depth for depth, _ in holes) < 0.7 * (high - low) and bores <= opened
    return Turned(point, axis, frozenset(about - bores), solid, tuple(hole for _, hole in holes) if solid else ())


def _is_bore(geometry: Geometry, name: str, point: Vec, axis: Vec) -> bool:
    """Whether a face about the axis belongs to a hole: it looks at the axis, or is a floor with a wall around it."""
    face = geometry.face(name)
    if face.type is not Surface.PLANE:
        spot = geometry.inside(name)[0]
        return dot(cross(sub(spot.point, point), axis), cross(spot.normal, axis)) < 0
    outermost = max(geometry.outline(name), key=lambda at: norm(cross(sub(at, point), axis)))
    walls = (r for r in geometry.rounds if r.face.internal and _is_about(r.face, point, axis))
    return any(
        geometry.spot(wall, outermost) and (r.face.gap_to(outermost) or 0) < 1e-3 for r in walls for wall in r.faces
    )


def break_outs(geometry: Geometry, view: View) -> tuple[BreakOut, ...]:
    """Those that open the end holes of a solid shaft, in a view from its side."""
    shaft, found = turned(geometry), []
    if not shaft or abs(view.depth(shaft.axis)) > EDGE_ON:
        return ()
    length = float(np.ptp(geometry.cloud @ np.array(shaft.axis)))
    for hole in shaft.end_holes:
        others = (name for name in geometry.faces if name not in shaft.outer and name not in hole.faces)
        gaps = {
            name: min((dot(sub(hole.bottom, at), hole.outward) for at in geometry.outline(name)), default=length)
            for name in others
        }
        spoiled = frozenset(name for name, gap in gaps.items() if gap < _NEAR * length)
        leeway = min(_BEYOND / view.scale, 0.1 * length, *(gaps[name] / 2 for name in gaps.keys() - spoiled))
        border = add(hole.bottom, hole.outward, -leeway)
        found.append(BreakOut(border, hole.outward, leeway, hole.faces, spoiled, shaft.outer))
    return tuple(found)
