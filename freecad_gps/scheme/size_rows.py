"""The rows of a hole's numbers, of a chamfer and of a cone's diameter, whoever states them."""

from ..check.holes.expansion import Place
from ..check.holes.recognition import End as Mouth
from ..check.sizes.chamfers import Leg
from ..model.faces import Surface
from ..model.hole_callout import Role as Number
from ..satt.vectors import Vec, add, cross, dot, mul, norm, sub, unit
from .algebra import Form, halfway, less, total
from .patches import Patch, far_apart
from .survey import Survey


def _mouth(survey: Survey, bore: Patch, mouth: Mouth) -> Form:
    """How far the point at which a hole opens goes into it. A face that is left to the model stays where it is."""
    for patch in survey.shape.of(mouth.faces):
        gap = patch.face.gap_to(mouth.origin)
        if patch not in survey.left_out and gap is not None and gap <= 4 * survey.scale.length:
            return survey.unknowns.piercing(bore.axis, patch, mouth.origin, mouth.direction)
    return {}


def _depth(survey: Survey, bore: Patch, mouth: Mouth, depth: float, floors: list[Patch]) -> Form:
    unknowns, at = survey.unknowns, add(mouth.origin, mouth.direction, depth)
    rim = add(at, unknowns.across(bore.bearing)[0], bore.radius)
    for floor in floors:
        gap = floor.face.gap_to(rim)
        if floor in survey.left_out or floor is bore or gap is None or gap > 1e-3 + 4 * survey.scale.length:
            continue
        if floor.is_plane:
            return less(unknowns.piercing(bore.axis, floor, at, mouth.direction), _mouth(survey, bore, mouth))
        if floor.type is Surface.CONE:
            return less(unknowns.ring(bore, floor, rim, mouth.direction), _mouth(survey, bore, mouth))
        if floor.type is Surface.SPHERE:
            return less(unknowns.centre(floor, mouth.direction), _mouth(survey, bore, mouth))
    return {}


def hole_row(survey: Survey, role: Number, place: Place, stated: float | None = None) -> Form:
    """Empty if the number fixes nothing in the model, as the depth of a thread in a deeper hole does not."""
    own, unknowns = [p for p in survey.shape.of(place.faces) if p not in survey.left_out], survey.unknowns
    if not own:
        return {}
    if role in (Number.THREAD, Number.BORE, Number.COUNTERBORE):
        return unknowns.radius(own[0])
    if role is Number.COUNTERSINK_ANGLE:
        return unknowns.taper(own[0])
    if (mouth := place.end) is None:
        return {}
    if role is Number.COUNTERSINK:
        start = next((cone.start for cone in mouth.cones if cone.faces == place.faces), 0.0)
        at, seat = add(mouth.origin, mouth.direction, start), _mouth(survey, own[0], mouth)
        for other in own[0].beside if start > survey.scale.length else ():
            if other.is_plane and (other.face.gap_to(at) or 0.0) <= survey.scale.length:
                seat = unknowns.piercing(own[0].axis, other, at, mouth.direction)
        return unknowns.girth(own[0], at, total((dot(mouth.direction, own[0].axis.direction), seat)))
    depth = place.actual or 0.0
    if role is Number.THREAD_DEPTH:
        reaches = stated is not None and abs(stated - depth) < 1e-3
        return _depth(survey, own[0], mouth, depth, list(survey.blends.around(own[0]))) if reaches else {}
    step = next((step for step in mouth.steps if step.floor == place.faces), mouth.bore)
    return _depth(survey, survey.shape.by_face[step.faces[0]], mouth, depth, own)


def chamfer_rows(survey: Survey, chamfer: Patch, leg: Leg) -> tuple[Form, Form, list[Form]] | None:
    """Of its length and of its angle; and the rows that keep its length the same along the edge."""
    if leg.corner is None:
        return None
    unknowns, (side, other) = survey.unknowns, (survey.shape.by_face[name] for name in leg.corner.sides)
    if side in survey.left_out or other in survey.left_out or not (edge := chamfer.edge_with(side)):
        return None
    points = far_apart(edge)[:2]
    about = unit(cross(chamfer.normal(points[0]), side.normal(points[0])))

    def length(point: Vec) -> Form:
        along = unit(cross(cross(chamfer.normal(point), side.normal(point)), side.normal(point)))
        corners = [add(point, along, sign * (leg.length or 0.0)) for sign in (1, -1)]
        corner = min(corners, key=lambda each: other.face.gap_to(each) or 0.0)
        way = unit(sub(point, corner))
        return less(unknowns.edge(chamfer, side, point, way), unknowns.edge(side, other, corner, way))

    slope = less(unknowns.swing(chamfer, points[0], about), unknowns.swing(side, points[0], about))
    first = length(points[0])
    if not chamfer.is_plane:
        return first, slope, []
    return first, slope, [less(length(add(points[0], about, survey.scale.radius)), first)]


def turning_row(survey: Survey, torus: Patch, diameter: float) -> Form:
    """Of the radius at the bottom of a round groove, or at the crest of a bead."""
    side = round((diameter / 2 - torus.tube.major) / torus.radius) if torus.tube else 0
    return total((1, survey.unknowns.one(torus, "major")), (side, survey.unknowns.radius(torus)))


def cone_ends(survey: Survey, cone: Patch) -> list[tuple[float, Patch, Vec]]:
    """Its diameter at each edge with a square plane or another cone; with that face, and a point of the edge."""
    found = []
    for other in cone.beside:
        square = (
            other.bearing is cone.bearing if other.is_plane else other.type is Surface.CONE and other.axis is cone.axis
        )
        if square and other not in survey.left_out and (edge := cone.edge_with(other)):
            found.append((2 * norm(cone.axis.offset(edge[0])), other, edge[0]))
    return sorted(found, key=lambda each: each[0])


def cone_row(survey: Survey, cone: Patch, other: Patch, point: Vec) -> Form:
    """Of its radius at such an edge."""
    out, edge = unit(cone.axis.offset(point)), survey.unknowns.edge
    return halfway(edge(cone, other, point, out), edge(cone, other, cone.axis.opposite(point), mul(out, -1)))
