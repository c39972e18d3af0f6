"""What lies under a point of a page: a callout, a dimension, or a feature that may be an origin."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..document.schema import CALLOUTS, Obj, kind_of
from ..errors import InputError
from ..layout.placement.callout_groups import CalloutGroup
from ..layout.placement.placed import Placed
from ..layout.placement.view import View
from ..layout.symbols.strokes import Box, along
from ..model.callouts import Key, Tolerance, key_of
from ..model.faces import Surface
from ..model.frame_text import parse_frame
from ..satt.vectors import Vec
from ..scheme.dimensions import Dimension
from ..standards.characteristics import Characteristic, Family
from .sheets import PartSheet
from .updating import Shown, shown

_REACH = 1.0  # from a line, in the layout's units


class Hit(NamedTuple):
    """A callout or a dimension on a page. One that stands at the sheet's foot has no group."""

    sheet: PartSheet
    key: Key
    group: CalloutGroup | None = None

    @property
    def callout(self) -> Obj | None:
        """The designer's callout that it is."""
        return self.sheet.annotated.objects.get(self.key)

    @property
    def dimension(self) -> Dimension | None:
        """The scheme's dimension that it is."""
        return self.group.dimension if self.group and self.key == self.group.keys[0] else None

    @property
    def placed(self) -> Placed | None:
        return self.sheet.composition.groups[self.group][1] if self.group else None


class Origin(NamedTuple):
    """Faces that places may be measured from, along some directions."""

    faces: tuple[str, ...]
    directions: tuple[Vec, ...]
    at: complex  # on paper


def _shown(page: Obj) -> Shown:
    return shown.get((page.Document.Name, page.Name), Shown())


def _placed(page: Obj) -> Iterator[tuple[PartSheet, CalloutGroup, Placed]]:
    for sheet in _shown(page).sheets:
        for group, (_, placed) in sheet.composition.groups.items():
            yield sheet, group, placed


def hit_at(page: Obj, at: complex) -> Hit | None:
    """`at` is in millimetres. Text is hit anywhere, and on a complete sheet a leader or dimension line too."""
    for sheet, group, placed in _placed(page):
        for key, box in placed.boxes.items():
            if box.holds(Box.around([at / sheet.zoom])):
                return Hit(sheet, key, group)
    for sheet in _shown(page).sheets:
        for key, obj in sheet.annotated.objects.items():
            picture = _shown(page).pictures.get((sheet.annotated.part.Name, obj.Name))
            if picture and picture.text and picture.text.holds(Box.around([at])) and kind_of(obj) in CALLOUTS:
                return Hit(sheet, key)
    for sheet, group, placed in _placed(page):
        near = Box.around([at / sheet.zoom]).grown(_REACH)
        if sheet.contents.scheme and any(near.cuts(*line) for line in placed.lines):
            return Hit(sheet, group.keys[0], group)
    return None


def row_at(page: Obj, at: complex) -> tuple[PartSheet, tuple[str, ...]] | None:
    """The faces of the hole whose row of a table lies there."""
    for sheet in _shown(page).sheets:
        for table, box in sheet.tables:
            point = Box.around([at / sheet.zoom - complex(box.left, box.top)])
            if faces := next((faces for row, faces in table.holes if row.holds(point)), None):
                return sheet, faces
    return None


def frame_placing(sheet: PartSheet, faces: Sequence[str]) -> Obj | None:
    """The frame that locates or tilts one of these faces. The later ones count first, as an origin's come before."""
    frames = [each for each in sheet.annotated.model.tolerances if _takes_exact_dimensions(each)]
    found = (frame for name in reversed(faces) for frame in frames if name in frame.faces)
    return next((sheet.annotated.objects.get(key_of(frame)) for frame in found), None)


def _takes_exact_dimensions(frame: Tolerance) -> bool:
    with suppress(InputError):
        kind = parse_frame(frame.frame).characteristic
        return kind.family is Family.PROFILE or kind in (Characteristic.POSITION, Characteristic.ANGULARITY)
    return False


def hit_again(page: Obj, part: str, key: Key, repeat: int) -> Hit | None:
    """What was hit before the page was updated, if it is still there."""
    for sheet, group, placed in _placed(page):
        if key in placed.boxes and group.repeat == repeat and sheet.annotated.part.Name == part:
            return Hit(sheet, key, group)
    return None


def view_at(page: Obj, at: complex) -> tuple[PartSheet, int] | None:
    """The view whose outline, or else whose dimensions, lie round a point."""
    views = [(sheet, index) for sheet in _shown(page).sheets for index in range(len(sheet.views))]
    for extent in (False, True):
        for sheet, index in views:
            box = sheet.composition.extent(index) if extent else sheet.composition.outlines[index]
            if box.grown(_REACH).holds(Box.around([at / sheet.zoom])):
                return sheet, index
    return None


def origin_at(sheet: PartSheet, view: View, at: complex) -> Origin | None:
    """The plane that a view shows as a line through a point, or the round feature that it shows end on there."""
    at, solid, found = at / sheet.zoom, sheet.annotated.solid, []
    for name, face in solid.faces.items():
        surface = face.surface
        seen, centre = view.flat(surface.direction), view.paper(surface.point)
        if surface.type is Surface.PLANE and abs(seen) > 1 - 1e-9 and (gap := abs(along(at - centre, seen))) < _REACH:
            reach = [along(view.paper(point) - at, seen * 1j) for point in face.outline]
            if min(reach) < _REACH and max(reach) > -_REACH:
                found.append((round(gap, 3), -face.area, Origin((name,), (surface.direction,), at)))
        elif surface.type is Surface.CYLINDER and abs(seen) < 1e-6 and name in solid.round_faces:
            gap = min(abs(at - centre), abs(abs(at - centre) - (surface.radius or 0.0) * view.scale))
            found += [(round(gap, 3), -face.area, Origin((name,), (view.right, view.up), centre))] * (gap < _REACH)
    return min(found)[2] if found and view.frames(at) and not view.pictorial else None


def ends_of(hit: Hit) -> list[Origin]:
    """The two ends of a linear dimension; none for any other."""
    group, placed = hit.group, hit.placed
    if not (group and placed):
        return []
    members, faces = group.feature.members, hit.sheet.annotated.model.faces
    if group.exact:
        direction, sides = group.exact[1].direction, [member.faces for member in members]
    else:
        direction, sides = members[0].face.direction, [side for member in members for side in member.sides]
        direction = direction if group.span == "across" and members[0].face.type is Surface.PLANE else None
    if direction is None or len(sides) != 2:
        return []
    ends = [Origin(side, (direction,), placed.view.paper(faces[side[0]].point)) for side in sides]
    way = placed.view.flat(direction)
    way *= -1 if (way.real if abs(way.real) >= abs(way.imag) else way.imag) < 0 else 1
    return sorted(ends, key=lambda end: along(end.at, way))
