"""Says what one surface is by itself: a journal, a shoulder, a chamfer."""

from ...i18n import tr
from ...model.faces import Surface
from ...model.notation import Numbers
from ...satt.vectors import cross, dot, norm, unit
from .surfaces import Faces, Surfaces
from .whole import FeatureKind as K
from .whole import WholeFeature

_NARROW = 0.25  # of its neighbours' breadth; a wider sloping face is no chamfer
_FILLET = 0.25  # of the part's radius; a larger one is a shape of its own


def shown(part: Surfaces, length: float) -> str:
    numbers = Numbers(inches=part.model.inches)
    return numbers.length(length if numbers.inches else round(length, 3) + 0.0)


def single(part: Surfaces, surface: Faces) -> WholeFeature:
    face = part.face(surface)
    size = 2 * (face.radius or 0.0)

    def feature(kind: K, name: str, of_size: bool = False, seat: Faces = ()) -> WholeFeature:
        own = size if of_size else None
        return WholeFeature(kind, surface, of_size, name, own, face.internal, seat=seat, all_faces=surface)

    if part.goes_round(surface):
        if face.internal:
            return feature(K.BORE, tr("Ø{size} bore", size=shown(part, size)), True)
        return feature(K.JOURNAL, tr("Ø{size} journal", size=shown(part, size)), True)
    if face.type is Surface.PLANE:
        kind, seat = _turned_plane(part, surface)
        if not seat:
            if _is_chamfer(part, surface):
                return feature(K.CHAMFER, tr("chamfer"))
            return feature(K.FLAT_FACE, tr("flat face"))
        diameter = shown(part, 2 * (part.face(seat).radius or 0.0))
        name = tr("Ø{size} shoulder", size=diameter) if kind is K.SHOULDER else tr("Ø{size} end face", size=diameter)
        return feature(kind, name, seat=seat)
    if face.type is Surface.CYLINDER:
        if size / 2 <= _FILLET * part.scale.radius:
            return feature(K.FILLET, tr("R{size} fillet", size=shown(part, size / 2)))
        return feature(K.CURVED_FACE, tr("R{size} face", size=shown(part, size / 2)))
    if face.type is Surface.CONE:
        if part.is_turned_blend(surface):
            return feature(K.CHAMFER, tr("chamfer"))
        return feature(K.TAPER, tr("{angle}° taper", angle=Numbers().number(2 * (face.half_angle or 0.0), 2)))
    if face.type is Surface.SPHERE:
        if sum(part.face(s).type is Surface.CYLINDER for s in part.beside(surface)) >= 3:
            return feature(K.FILLET, tr("R{size} fillet", size=shown(part, size / 2)))
        return feature(K.BALL, tr("SØ{size} ball", size=shown(part, size)), True)
    if part.is_turned_blend(surface):
        return feature(K.FILLET, tr("fillet"))
    return feature(K.CURVED_FACE, tr("curved face"))


def _turned_plane(part: Surfaces, surface: Faces) -> tuple[K, Faces]:
    """A plane that a cylinder bounds all round is the shoulder of the one that stands on it, or else an end face."""
    face = part.face(surface)
    rounds = [s for s in part.around(surface) if part.goes_round(s)]
    rounds = [s for s in rounds if part.scale.parallel(part.face(s).direction, face.direction)]
    rim = max(rounds, key=lambda s: part.face(s).radius or 0.0, default=())
    if not rim or part.radii(surface, part.face(rim))[1] > (part.face(rim).radius or 0.0) + part.slack:
        return K.FLAT_FACE, ()
    coaxial = (s for s in rounds if part.coaxial(part.face(s), part.face(rim)))
    standing = next((s for s in coaxial if part.heights(s, face)[0] > -part.slack), ())
    return (K.SHOULDER, _beyond_relief(part, standing, surface)) if standing else (K.END_FACE, rim)


def _beyond_relief(part: Surfaces, standing: Faces, shoulder: Faces) -> Faces:
    """The seat itself, where a relief groove parts it from its shoulder."""
    floor, plane = part.face(standing), part.face(shoulder)
    if part.length(standing, floor.direction) > min(5.0, (floor.radius or 0.0) / 2):
        return standing
    sign = -1 if floor.internal else 1
    for wall in (s for s in part.around(standing) if s != shoulder and not part.goes_round(s)):
        for seat in (s for s in part.around(wall) if part.goes_round(s) and part.coaxial(part.face(s), floor)):
            face = part.face(seat)
            higher = face.internal == floor.internal and sign * ((face.radius or 0.0) - (floor.radius or 0.0)) > 0
            if higher and part.heights(seat, plane)[0] > 0:
                clear = sign * (part.radii(shoulder, floor)[sign > 0] - (face.radius or 0.0)) > part.slack
                return seat if clear else standing
    return standing


def _is_chamfer(part: Surfaces, surface: Faces) -> bool:
    """A narrow strip that slopes between two planes, which are square to each other."""
    normal, beside = part.face(surface).direction, part.beside(surface)
    sloping = [s for s in beside[:12] if part.is_plane(s) and 0.2 < dot(part.face(s).direction, normal) < 0.98]
    for index, one in enumerate(sloping):
        for other in sloping[:index]:
            a, b = part.face(one).direction, part.face(other).direction
            edge = cross(a, b)
            if norm(edge) < 0.99 or not part.scale.square(unit(edge), normal):
                continue
            legs = part.length(surface, a) + part.length(surface, b)
            if legs <= _NARROW * (part.length(one, b) + part.length(other, a)):
                return True
    return False
