"""Puts the callouts of a neutral file on a part."""

import json
from dataclasses import replace

from ..errors import InputError
from ..hooks.solid import Solid
from ..i18n import tr
from ..layout.notes import key_of
from ..model.callouts import Callout, Datum, Indication, Model, Remark, Restriction, Target, Tolerance
from ..model.faces import Face, Surface, same_surface
from ..satt.scale import TYPED_POINT
from ..satt.vectors import Vec, Z, norm, ring, sub
from .editing import group_of, put, settle_planes
from .reading import placed, read_part
from .schema import Obj


def annotate(part: Obj, spec: Model) -> list[str]:
    """`spec` is in the document's coordinates. Gives the ids of the callouts that it replaced.

    The part is changed only if all of `spec` fits it.
    """
    before = read_part(part)
    spec = placed(spec, part.getGlobalPlacement().inverse())
    callouts = [_bound(callout, spec, before.solid) for callout in spec.callouts]
    group = group_of(part)
    group.Standard, group.ExactFromModel = spec.standard, spec.exact_from_model
    group.Others = json.dumps({**before.model.others, **spec.others})
    for callout in callouts:
        put(part, callout, before.objects.get(key_of(callout)))
    settle_planes(part)
    return [callout.id for callout in callouts if key_of(callout) in before.objects]


def _bound(callout: Indication, spec: Model, solid: Solid) -> Indication:
    """The callout with the part's own names for its faces."""
    if isinstance(callout, Remark):
        return callout
    if not callout.faces:
        raise InputError(tr("{callout} names no face", callout=callout.id))
    faces = tuple(dict.fromkeys(_face(callout, name, spec, solid) for name in callout.faces))
    if isinstance(callout, Tolerance) and callout.restriction:
        return replace(callout, faces=faces, anchor=_anchor_of(callout, callout.restriction, faces, solid))
    if not isinstance(callout, Datum):
        return replace(callout, faces=faces)
    targets = tuple(_target(callout, target, solid.whole(faces), solid) for target in callout.targets)
    return replace(callout, faces=faces, targets=targets)


def _anchor_of(callout: Tolerance, limit: Restriction, faces: tuple[str, ...], solid: Solid) -> Vec:
    """The point of the first face from which the document works the restriction out again."""
    face, point = solid.faces[faces[0]], limit.point
    if limit.kind == "circle" and face.surface.type is not Surface.PLANE:
        point = min(ring(point, limit.direction or Z, limit.radius or 0.0), key=lambda p: norm(sub(face.closest(p), p)))
    gap = norm(sub(face.closest(point), point))
    if gap > TYPED_POINT * solid.scale.length:
        raise InputError(tr("the restriction of {callout} lies {gap:.3g} mm off its face", callout=callout.id, gap=gap))
    return point


def _face(callout: Callout, name: str, spec: Model, solid: Solid) -> str:
    """A face by its name or, if the file describes it, by that description."""
    own, described = name.strip().capitalize(), spec.faces.get(name)
    if own in solid.faces and (described is None or _matches(described, own, solid)):
        return own
    if described is None:
        message = tr(
            "{callout} names {face}, but the part has Face1 to Face{count}",
            callout=callout.id,
            face=name,
            count=len(solid.faces),
        )
        raise InputError(message)
    found = [other for other in solid.faces if _matches(described, other, solid)]
    if len({solid.feature(other) for other in found}) != 1:
        raise InputError(
            tr(
                "{callout} names {face}, and no single face of the part is as the file describes it",
                callout=callout.id,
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
    if gaps[nearest] > TYPED_POINT * solid.scale.length:
        raise InputError(
            tr("a target of datum {datum} lies {gap:.3g} mm off its faces", datum=datum.id, gap=gaps[nearest])
        )
    return replace(target, face=nearest)
