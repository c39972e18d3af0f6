"""Centre lines for the axes, centres and median planes that notes speak of."""

from ..check.features import Kind, Member
from ..model.faces import Surface
from ..model.geometry import Geometry
from ..satt.elements import Plane
from ..satt.vectors import cross, dot, norm
from .looking import EDGE_ON
from .notes import Note
from .strokes import HEIGHT, Path, along
from .view import View

_OVERHANG = 0.7 * HEIGHT
_DASH, _GAP, _DOT = 3 * HEIGHT, 0.25 * HEIGHT, 0.2 * HEIGHT


def centre_lines(note: Note, geometry: Geometry, view: View) -> list[tuple[complex, complex]]:
    """A width that is only a size has none."""
    if Kind.MEDIAN in note.feature.kinds and not (note.frames or note.datums or note.exact):
        return []
    derived = (member for member in note.feature.members if member.kind in (Kind.AXIS, Kind.CENTRE, Kind.MEDIAN))
    return [line for member in derived for line in _lines(member, geometry, view)]


def _lines(member: Member, geometry: Geometry, view: View) -> list[tuple[complex, complex]]:
    face, centre = member.face, view.paper(member.element.point)
    seen = [view.paper(spot.point) for name in member.faces for spot in geometry.rim(name)]
    if isinstance(member.element, Plane):
        if abs(dot(face.direction, view.normal)) > EDGE_ON:
            return []
        direction = view.flat(face.direction) * 1j
    elif face.type is Surface.SPHERE or norm(cross(face.direction, view.normal)) < EDGE_ON:
        reach = (face.radius * view.scale if face.radius else max(abs(p - centre) for p in seen)) + _OVERHANG
        return [(centre - arm, centre + arm) for arm in (reach, reach * 1j)]
    else:
        direction = view.flat(face.direction)
    direction /= abs(direction)
    places = [along(point - centre, direction) for point in seen]
    return [(centre + direction * (min(places) - _OVERHANG), centre + direction * (max(places) + _OVERHANG))]


def chain(start: complex, end: complex) -> list[Path]:
    """Long dashes and dots. An odd number of dashes makes two centre lines cross in a dash."""
    length, pause = abs(end - start), 2 * _GAP + _DOT
    direction = (end - start) / length
    count = round((length + pause) / (_DASH + pause)) | 1
    dash = (length + pause) / count - pause
    marks = []
    for index in range(count):
        at = index * (dash + pause)
        marks += [(at, at + dash), (at + dash + _GAP, at + dash + _GAP + _DOT)]
    return [[start + direction * a, start + direction * b] for a, b in marks[:-1]]
