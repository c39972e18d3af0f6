"""Points, lines and areas on the faces of a solid."""

from collections.abc import Sequence
from functools import lru_cache

from ..model.callouts import Restriction, Target
from ..model.faces import Surface
from ..satt.elements import Line
from ..satt.vectors import Vec, across, add, cross, dot, norm, squares, sub, unit
from .solid import Solid


def restriction_at(
    solid: Solid, faces: Sequence[str], point: Vec, kind: str, direction: Vec | None, diameter: float = 0.0
) -> Restriction:
    """The restriction through a point of the first face. The geometry overrules a direction or a diameter."""
    face = solid.faces[faces[0]].surface
    spot = solid.spot(faces[0], point)
    normal = spot.normal if spot else face.direction
    if kind == "point":
        return Restriction(kind, point)
    if kind == "circle" and face.has_axis:
        centre = Line(face.point, face.direction).nearest(point)
        return Restriction(kind, centre, face.direction, norm(sub(point, centre)))
    if kind != "line":
        return Restriction(kind, point, normal, diameter / 2)
    others = [solid.faces[name].surface for name in faces if name not in solid.feature(faces[0])]
    if (
        others
        and face.type is others[0].type is Surface.PLANE
        and not solid.scale.parallel(normal, others[0].direction)
    ):
        other = others[0]
        edge = unit(cross(normal, other.direction))
        sideways = cross(edge, normal)
        return Restriction(
            kind,
            add(point, sideways, dot(sub(other.point, point), other.direction) / dot(sideways, other.direction)),
            edge,
        )
    along = across(face.direction if face.type is not Surface.PLANE else direction or normal, normal)
    return Restriction(kind, point, unit(along) if norm(along) > 1e-6 else squares(normal)[0])


@lru_cache(maxsize=256)
def overhangs(solid: Solid, target: Target) -> bool:
    """Whether a line or an area reaches beyond its face."""
    spot = solid.spot(target.face, target.point) if target.face in solid.faces and target.kind != "point" else None
    pieces = solid.feature(target.face) if spot else ()
    return spot is not None and not all(
        any(solid.spot(name, p) for name in pieces) for p in target.outline(spot.normal)
    )
