"""Binds the callouts of a neutral file to the faces of a solid."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..check.checker import Results
from ..errors import InputError
from ..i18n import tr
from ..joints.review import review
from ..model.callouts import Datum, Finish, Indication, Model, Remark, Restriction, Target, Tolerance
from ..model.faces import Face, Surface, same_surface
from ..model.joints import Ranked, with_ranks
from ..satt.scale import TYPED_POINT
from ..satt.vectors import Vec, Z, across, add, norm, ring, sub, unit
from .patches import described
from .solid import Solid


def fitted(spec: Model, solid: Solid) -> Model:
    """`spec` with the solid's own faces and their names. Raises InputError unless all of it fits the solid."""
    return replace(
        spec.with_callouts([_bound(callout, spec, solid) for callout in spec.callouts]),
        faces=solid.model().faces,
        joints=tuple(_ranked(joint, spec, solid) for joint in spec.joints),
        conditions=tuple(_ranked(condition, spec, solid) for condition in spec.conditions),
        dimensioning=spec.dimensioning.with_faces(lambda names: fitted_faces("dimensioning", names, spec, solid)),
    )


def _ranked(item: Ranked, spec: Model, solid: Solid) -> Ranked:
    return with_ranks(item, lambda names: fitted_faces(item.id, names, spec, solid))


def fitted_faces(owner: str, names: Iterable[str], spec: Model, solid: Solid) -> tuple[str, ...]:
    """The solid's names for faces of `spec`. `owner` names what uses them, for a message."""
    return tuple(_face(owner, name, spec, solid) for name in names)


def check_shape(shape: Any, spec: Model, standard: str = "") -> Results:
    """Checks the tolerancing of `spec` on a kernel's shape. `standard` overrides that of `spec`."""
    solid = Solid(shape)
    return review(replace(described(fitted(spec, solid), solid), standard=standard or spec.standard))


def _bound(callout: Indication, spec: Model, solid: Solid) -> Indication:
    """The callout with the part's own names for its faces."""
    if not callout.faces and (callout.unread or isinstance(callout, Remark)):
        return callout
    if isinstance(callout, Finish) and callout.general:
        return callout
    if not callout.faces:
        raise InputError(tr("{callout} names no face", callout=callout.id))
    faces = tuple(dict.fromkeys(_face(callout.id, name, spec, solid) for name in callout.faces))
    if isinstance(callout, Tolerance) and callout.restriction:
        return replace(callout, faces=faces, anchor=_anchor_of(callout, callout.restriction, faces, solid))
    if not isinstance(callout, Datum):
        return replace(callout, faces=faces)
    targets = tuple(_target(callout, target, solid.whole(faces), solid) for target in callout.targets)
    return replace(callout, faces=faces, targets=targets)


def _anchor_of(callout: Tolerance, limit: Restriction, faces: tuple[str, ...], solid: Solid) -> Vec:
    """The point of the first face from which the document works the restriction out again."""
    face, point = solid.faces[faces[0]], limit.point
    if limit.kind == "circle" and any(solid.faces[name].surface.type is not Surface.PLANE for name in faces):
        places = ring(point, limit.direction or Z, limit.radius or 0.0)
        outward = across(sub(callout.anchor or point, point), limit.direction or Z)
        places[:0] = [add(point, unit(outward), limit.radius or 0.0)] if norm(outward) > 1e-6 else []
        point = min(places, key=lambda p: round(norm(sub(face.closest(p), p)), 6))
    gap, others = norm(sub(face.closest(point), point)), set(faces) - set(solid.feature(faces[0]))
    if others and not any(others & solid.neighbours[name] for name in solid.feature(faces[0])):
        return face.closest(point)  # an edge of faces that do not meet, which the checker reports
    if gap > TYPED_POINT * solid.scale.length:
        raise InputError(tr("the restriction of {callout} lies {gap:.3g} mm off its face", callout=callout.id, gap=gap))
    return point


def _face(owner: str, name: str, spec: Model, solid: Solid) -> str:
    """A face by its name or, if the file describes it, by that description."""
    own, described = name.strip().capitalize(), spec.faces.get(name)
    if own in solid.faces and (described is None or _matches(described, own, solid)):
        return own
    if described is None:
        message = tr(
            "{callout} names {face}, but the part has Face1 to Face{count}",
            callout=owner,
            face=name,
            count=len(solid.faces),
        )
        raise InputError(message)
    found = [other for other in solid.faces if _matches(described, other, solid)]
    if len({solid.feature(other) for other in found}) != 1:
        raise InputError(
            tr(
                "{callout} names {face}, and no single face of the part is as the file describes it",
                callout=owner,
                face=name,
            )
        )
    return found[0]


def _matches(described: Face, name: str, solid: Solid) -> bool:
    face = solid.faces[name].surface
    if described.type in (Surface.REVOLUTION, Surface.PRISM, Surface.FREEFORM):
        return described.type is face.type and norm(sub(described.point, face.point)) <= solid.scale.radius / 100
    unsaid = {
        key: getattr(face, key) for key in ("radius", "half_angle", "internal") if getattr(described, key) is None
    }
    return same_surface(replace(described, **unsaid), face, solid.scale)


def _target(datum: Datum, target: Target, faces: tuple[str, ...], solid: Solid) -> Target:
    gaps = {name: norm(sub(solid.faces[name].closest(target.point), target.point)) for name in faces}
    nearest = min(gaps, key=gaps.__getitem__)
    if target.kind in ("ring", "circle", "rectangle") and solid.faces[nearest].surface.type is Surface.PLANE:
        gaps[nearest] = solid.faces[nearest].surface.gap_to(target.point) or 0.0  # it may go round a hole
    if gaps[nearest] > TYPED_POINT * solid.scale.length:
        raise InputError(
            tr("a target of datum {datum} lies {gap:.3g} mm off its faces", datum=datum.id, gap=gaps[nearest])
        )
    return replace(target, face=nearest)
