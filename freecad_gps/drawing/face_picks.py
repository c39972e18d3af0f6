"""Finds the faces of the part that a point of a page stands for."""

import cmath
from typing import NamedTuple

import numpy as np

from ..brep.solid import Solid
from ..document.schema import Obj
from ..layout.placement.view import View
from ..satt.vectors import Vec
from .hits import origin_at, view_at

_REACH = 0.6  # from a line, in the layout's units
_AROUND = [cmath.rect(_REACH, 0.2 + n * cmath.tau / 8) for n in range(8)]


class FacePick(NamedTuple):
    part: Obj
    face: str
    point: Vec | None


def _seen(solid: Solid, view: View, at: complex) -> tuple[str, Vec] | None:
    """The nearest face on a line of sight. Where a section cuts material, there is none."""
    basis = np.array([view.right, view.up, view.normal]).T
    spot = np.array(view.lifted(at, 0.0)) @ basis
    middles, halves = solid.boxes.mean(axis=1) @ basis, (solid.boxes[:, 1] - solid.boxes[:, 0]) / 2 @ np.abs(basis)
    hits = []
    for index in np.flatnonzero((np.abs(middles - spot) <= halves)[:, :2].all(axis=1)):
        corners = solid.faces[name := f"Face{index + 1}"].facets.reshape(-1, 3, 3) @ basis - spot
        a, b = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
        weights = a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
        inside = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
        depths = (weights[inside] * corners[inside, :, 2]).sum(axis=1) / weights[inside].sum(axis=1)
        hits += [(float(depth), name) for depth in depths if view.cut is None or depth < view.cut]
    if not hits:
        return None
    depth, name = max(hits)
    found = solid.faces[name].project(view.lifted(at, depth))
    return (name, found.point) if view.depth(found.normal) > -0.05 else None


def face_at(page: Obj, at: complex) -> FacePick | None:
    """On a line, the face that is seen edge-on there; elsewhere, the face in sight. `at` is in millimetres."""
    if not (where := view_at(page, at)):
        return None
    sheet, index = where
    view, solid, part = sheet.views[index].view, sheet.annotated.solid, sheet.annotated.part
    middle, *around = (_seen(solid, view, at / sheet.zoom + step) for step in (0, *_AROUND))
    names = {each and each[0] for each in (middle, *around)}
    if (len(names) > 1 or None in names) and (edge_on := origin_at(sheet, view, at)):
        face = edge_on.faces[0]
        if names == {None} or names & solid.neighbours[face]:
            return FacePick(part, face, None)
    found = next(filter(None, (middle, *around)), None)
    return found and FacePick(part, *found)
