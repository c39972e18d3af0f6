"""The perfect boundaries that a feature must not violate: virtual sizes (MMC, LMC), envelopes and gauges.

A boundary's level is how far it lies outside the nominal material, in millimetres.
"""

import re
from dataclasses import replace

from ..check.boundaries import datum_frame, plane_level
from ..check.features import Kind, Member
from ..i18n import tr
from ..model.faces import Surface
from ..model.frame import DatumLetter, DatumRef
from ..model.notation import NUMBER, read_number
from .association import ALL_MOTIONS, Fit, Term, least_squares, smallest_zone
from .derived_features import DerivedFeatures
from .design import Design
from .geometry.shapes import AS_IT_IS, Analytic
from .measured_part import MeasuredPoints
from .outcomes import Undetermined


def level_of(member: Member, size: float) -> float:
    """How far the surface of a size lies outside the nominal material."""
    assert member.size
    return (member.size - size) / 2 if member.internal else (size - member.size) / 2


def size_at(member: Member, level: float) -> float:
    """The size of the boundary at a level; the inverse of `level_of`."""
    assert member.size
    return member.size - 2 * level if member.internal else member.size + 2 * level


def limit_level(design: Design, member: Member, material: str) -> float | None:
    """The level of the maximum ("M") or least ("L") material size; None without limits."""
    limits = design.part.limits_of(member) if member.size else None
    return (max if material == "M" else min)(level_of(member, limit) for limit in limits) if limits else None


def virtual_level(design: Design, member: Member, material: str, value: float, direct: str = "") -> float | None:
    """The level of the virtual size for a tolerance `value`.

    `direct` is a boundary as EASY GPS writes it: a size in square brackets, or an offset in curly ones.
    """
    way = 1.0 if material == "M" else -1.0
    if number := re.search(rf"-?{NUMBER}", direct):
        if direct.startswith("{"):
            return way * read_number(number[0])
        return level_of(member, read_number(number[0])) if member.size else None
    level = limit_level(design, member, material)
    return None if level is None else level + way * value / 2


def datum_level(design: Design, member: Member, letter: DatumLetter, before: tuple[DatumRef, ...]) -> float:
    """The level of the boundary of a datum feature at maximum or least material."""
    own = datum_frame(design.part, design.frames, member, letter.material, before)
    level = virtual_level(
        design, member, letter.material, own.frame.value if own and own.frame else 0.0, letter.boundary
    )
    level = plane_level(design.part, member, letter.material, before) if level is None else level
    if level is None:
        raise Undetermined(tr("Datum {letter} has no size, so its gauge has none.", letter=letter.letter))
    return level


def boundary_terms(
    measurement: MeasuredPoints, derived_features: DerivedFeatures, member: Member, material: str, level: float
) -> list[Term]:
    """The terms that hold a feature to a boundary. Their excess is how far the feature passes it.

    Between few points a cylinder could pass it unseen, so the circle that a section surely covers counts too.
    """
    sign, surfaces = 1.0 if material == "M" else -1.0, measurement.surfaces(member.faces)
    terms = [replace(measurement.whole(surface), signs=(sign,), offset=level) for surface in surfaces]
    for surface in surfaces if member.face.type is Surface.CYLINDER else ():
        axis, line = derived_features.axis(surface), Analytic(member.face.point, member.face.direction)
        terms.append(Term(line, axis.rings, (1.0,), sign * (level - axis.levels[:, int(material == "L")])))
    return terms


def envelope(measurement: MeasuredPoints, member: Member, material: str = "M") -> Fit:
    """The perfect surface that just touches the feature: outside the material, or for "L" inside it."""
    sign, terms = (
        1.0 if material == "M" else -1.0,
        [measurement.whole(name) for name in measurement.surfaces(member.faces)],
    )
    if member.kind is Kind.MEDIAN or terms[1:]:
        start = least_squares([replace(t, unknowns={"size": 1.0}) for t in terms], AS_IT_IS, ALL_MOTIONS)
    else:
        start = measurement.own(measurement.surface_of(member.faces[0]))
    return smallest_zone([replace(term, signs=(sign,)) for term in terms], Fit(start.pose), ALL_MOTIONS)


def mating_level(measurement: MeasuredPoints, member: Member, material: str = "M") -> float:
    """The level of the feature's `envelope`, which gives its mating size."""
    return envelope(measurement, member, material).value * (1.0 if material == "M" else -1.0)
