"""Features that are only a part of their faces: datum targets, and a point, line or circle."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from ..i18n import tr
from ..model.callouts import Datum, Model, Restriction, Target
from ..model.faces import Face, Surface, same_surface
from ..satt.elements import Element, Line, Plane, Point
from ..satt.scale import TYPED_POINT, Scale
from ..satt.space import ForceSpace
from ..satt.vectors import Vec, Z, across, add, cross, dot, mul, norm, ring, sub, unit
from .features import Feature, Kind, Member, make_feature, require_faces
from .findings import Code, Unusable

_WIDE_PAD = 1 / 3  # of the distance between the outer targets of a row on a plane
_LONG_PAD = 0.8  # diameters of a cylinder, as for a long fit


def _contact(face: Face, point: Vec, normal: Vec | None, scale: Scale) -> tuple[Vec, Vec]:
    gap = face.gap_to(point)
    if gap is not None and gap > TYPED_POINT * scale.length:
        message = tr("A point lies {gap:.3g} mm off its face.", gap=gap)
        raise Unusable(Code.POINT_OFF_FACE, message)
    normal = face.normal_at(point) or normal
    if normal is None:
        raise Unusable(Code.NORMAL_UNKNOWN, tr("The normal of the face is not known at this point."))
    return point, normal


def _bearing(target: Target, centres: Sequence[Vec], face: Face, normal: Vec, scale: Scale) -> list[Vec]:
    """Where a target bears. An area does so like a point, unless it is long where the targets' centres could rock."""
    outline = target.outline(normal, face)
    if target.kind not in ("circle", "rectangle") or (len(centres) == 1 and face.type is Surface.PLANE):
        return outline
    steps = [sub(centre, target.point) for centre in centres]
    row = max((across(sub(a, b), normal) for a in centres for b in centres), key=norm)
    if face.type is Surface.CYLINDER and face.radius:
        way, least = face.direction, 2 * _LONG_PAD * face.radius
    elif face.type is Surface.PLANE and norm(row) > scale.length:
        way, least = unit(cross(normal, row)), _WIDE_PAD * norm(row)
    else:
        return [target.point]
    if target.kind == "circle":
        ends = [add(target.point, way, side * target.size[0] / 2) for side in (-1, 1)]
    else:
        sides = (mul(add(a, b), 0.5) for a, b in zip(outline, [*outline[1:], outline[0]], strict=True))
        ends = sorted(sides, key=lambda point: dot(point, way))[::3]
    length, spread = dot(sub(ends[1], ends[0]), way), max(abs(dot(step, way)) for step in steps)
    if length < least or spread > TYPED_POINT * scale.length:
        return [target.point]
    return ends if face.type is Surface.PLANE else [add(target.point, way, side * length / 2) for side in (-1, 1)]


def target_space(model: Model, datum: Datum, scale: Scale) -> ForceSpace:
    return ForceSpace.of_contacts((contact[1:] for contact in target_contacts(model, datum, scale)), scale)


def target_contacts(model: Model, datum: Datum, scale: Scale) -> list[tuple[str, Vec, Vec]]:
    """Where a datum's targets bear: each face, point and normal."""
    contacts = []
    for number, target in enumerate(datum.targets, 1):
        if target.overhangs:
            message = tr("Target {name} reaches over the edge of its face.", name=f"{datum.id}{number}")
            raise Unusable(Code.POINT_OFF_FACE, message)
        gaps = {name: model.faces[name].gap_to(target.point) for name in datum.faces}
        # A face that cannot tell its distance comes after those that hold the point, before the others.
        far = {name: TYPED_POINT * scale.length if gap is None else gap for name, gap in gaps.items()}
        name = target.face or min(far, key=far.__getitem__)
        require_faces(model, [name])
        surfaces = {model.faces[own].feature or own for own in datum.faces}
        if (model.faces[name].feature or name) not in surfaces:
            message = tr("Target {name} does not lie on a face of its datum.", name=f"{datum.id}{number}")
            raise Unusable(Code.POINT_OFF_FACE, message)
        _, normal = _contact(model.faces[name], target.point, target.normal, scale)
        ends = _bearing(target, [each.point for each in datum.targets], model.faces[name], normal, scale)
        contacts += [(name, *_contact(model.faces[name], end, normal, scale)) for end in ends]
    return contacts


def _meet(
    touching: Callable[[str], Collection[str]], names: Sequence[str], faces: Sequence[Face], scale: Scale
) -> bool:
    """A line may run on over several faces of one surface, but an edge lies between faces that touch."""
    others = {name for name, face in zip(names, faces, strict=True) if not same_surface(faces[0], face, scale)}
    others -= {name for name, face in zip(names, faces, strict=True) if face.feature == faces[0].feature != ""}
    others -= {names[0]}
    return not others or any(others.intersection(touching(name)) for name in set(names) - others)


def restricted_feature(model: Model, names: Sequence[str], limit: Restriction, scale: Scale) -> Feature:
    """A point, line or circle that lies on all the faces. On two faces, it is their edge."""
    require_faces(model, names)
    if limit.overhangs:
        raise Unusable(Code.POINT_OFF_FACE, tr("The restricted feature reaches over the edge of its face."))
    faces = [model.faces[name] for name in names]
    direction = limit.direction or Z
    if limit.kind == "area":  # an area has the normals of its surface
        for face in faces:
            _contact(face, limit.point, direction, scale)
        return replace(make_feature(model, names, False, scale), reach=limit.radius and 2 * limit.radius)
    if model.touching and not _meet(model.touching, names, faces, scale):
        raise Unusable(Code.POINT_OFF_FACE, tr("These faces have no edge in common."))
    element: Element
    if limit.kind == "point":
        kind, element, points = Kind.POINT, Point(limit.point), [limit.point]
    elif limit.kind == "line":
        kind, element = Kind.LINE, Line(limit.point, direction)
        points = [add(limit.point, direction, step * scale.radius) for step in (-0.5, 0, 0.5)]
    else:
        if all(face.type is Surface.PLANE for face in faces):
            kind, element = Kind.FLAT_CIRCLE, Plane(limit.point, direction)
        else:
            kind, element = Kind.ROUND_CIRCLE, Point(limit.point)
        points = ring(limit.point, direction, limit.radius or 0.0, 7)
    contacts = [_contact(model.faces[name], point, None, scale) for name in names for point in points]
    member = Member(kind, element, ForceSpace.of_contacts(contacts, scale), (tuple(names),), faces[0])
    return Feature((member,), False, scale)
