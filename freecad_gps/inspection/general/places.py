"""The places of faces that no judged dimension reaches: blends, slopes, and shapes that are left to the model.

Such a face is measured from its neighbours. It passes within the limits of its own width, and fails beyond those of the
whole part.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ...i18n import tr
from ...model.faces import Surface
from ...standards.general_limits import edge_deviation
from ...standards.general_values import general_deviation
from ..association import ALL_MOTIONS, least_squares
from ..geometry.shapes import AS_IT_IS, Analytic
from ..outcomes import Status
from .implied import Check, Implied

_BROKEN_EDGE = 6.0  # millimetres, above which a drawing may as well give it a plain length
_STRAIGHT, _ROUNDED = 0.7, 0.4  # how far the middle of a chamfer, and of a blend, moves for each unit of its size


def _is_loose(implied: Implied, surface: str) -> bool:
    face, faces = implied.face(surface), implied.nominal.faces
    if any(c.chamfer or c.hole or (c.is_general and c.kind != "angle") for c in implied.on(surface)):
        return False
    if any(c.kind != "angle" and surface in implied.nominal.surfaces(c.faces) for c in implied.design.mirrored):
        return False
    if face.type is not Surface.PLANE:
        return face.type not in (Surface.CYLINDER, Surface.SPHERE) and not any(
            c.size and not c.distance for c in implied.design.on(surface)
        )
    planes = (faces[name] for name in implied.nominal.faces_of if name != surface)
    return not any(f.type is Surface.PLANE and implied.scale.parallel(f.direction, face.direction) for f in planes)


def _place(implied: Implied, surface: str, grade: str) -> Check | None:
    measurement, nominal, extent = implied.measurement, implied.nominal, implied.nominal.extent(surface)
    if not (nominal.solid and extent):
        return None
    touching = nominal.surfaces(
        name for face in implied.faces(surface) for name in sorted(nominal.solid.touching(face))
    )
    around = [measurement.term(name) for name in touching if name != surface and name in implied.measured]
    free = [
        t if isinstance(t.shape, Analytic) and not t.shape.radial else replace(t, unknowns={n: 1.0})
        for n, t in enumerate(around)
    ]
    pose = least_squares(free, AS_IT_IS, ALL_MOTIONS).pose if free else AS_IT_IS
    moves = (np.median(term.shape.gaps(term.points, own)) for term in around for own in (pose, AS_IT_IS))
    carried = float(max(map(abs, moves), default=0.0))  # it need not have followed neighbours that have moved
    gaps, straight = (
        extent.shape.gaps(measurement.points[surface], pose),
        extent.face.type in (Surface.PLANE, Surface.CONE),
    )
    off = abs(float(np.median(gaps))) if straight else float(np.abs(gaps).max())  # their angles are judged apart
    size = max(extent.width * _STRAIGHT, 0.5)
    limit = max(edge_deviation(size, grade) or 0.0, general_deviation(size, grade) or 0.0)
    surest = limit if size <= _BROKEN_EDGE else general_deviation(size, grade) or limit
    margin = surest * (_STRAIGHT if straight else _ROUNDED) + carried - off
    check = implied.limited(tr("{face}: its place", face=surface), [surface], off, margin)
    if check.found.status is Status.FAIL and off <= limit + carried + (
        general_deviation(2 * implied.scale.radius, grade) or 0.0
    ):
        doubt = tr("No dimension gives its place. Give it a callout of its own.")
        return check._replace(found=check.found.doubted(doubt))
    return check


def places(implied: Implied, surfaces: Iterable[str], grade: str) -> Iterator[Check | None]:
    """The checks on the places of those surfaces, for an ISO 2768-1 class `grade`."""
    measured = set(implied.measured)
    return (_place(implied, name, grade) for name in surfaces if name in measured and _is_loose(implied, name))
