"""Builds a recipe's solid."""

import Part
from FreeCAD import Vector

from .recipe import ADD


def _face(body):
    def point(at):
        return Vector(*body.point(at))

    edges = []
    for corner, following in zip(body.corners, [*body.corners[1:], body.corners[0]], strict=True):
        if corner.radius:
            outwards = corner.at - corner.centre
            middle = corner.centre + outwards / abs(outwards) * corner.radius
            edges.append(Part.Arc(point(corner.start), point(middle), point(corner.end)).toShape())
        if abs(following.start - corner.end) > 1e-7:
            edges.append(Part.makeLine(point(corner.end), point(following.start)))
    return Part.Face(Part.Wire(edges))


def _shape(body):
    if body.push is None:
        return _face(body).revolve(Vector(*body.origin), Vector(*body.v), 360)
    push = Vector(*body.push)
    shape = _face(body).extrude(push)
    if body.eased:
        end = max(shape.Faces, key=lambda face: face.CenterOfMass.dot(push))
        shape = (shape.makeChamfer if body.eased[0] == "chamfer" else shape.makeFillet)(body.eased[1], end.Edges)
    return shape


def solid_from(recipe):
    first, *others = recipe.bodies
    assert first.how == ADD
    shape = _shape(first)
    for body in others:
        shape = getattr(shape, body.how)(_shape(body))
    (solid,) = shape.removeSplitter().Solids
    assert solid.isValid()
    return solid
