"""Builds the parts that tests edit."""

import Part
import Sketcher
from FreeCAD import Vector

from .freecad import new_document
from .outcomes import outcome


def sketched(kind, corners, body=None, level=0, **values):
    body = body or new_document().addObject("PartDesign::Body", "Body")
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement.Base = Vector(0, 0, level)
    for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
        sketch.addGeometry(Part.LineSegment(Vector(*start), Vector(*end)))
    for n, corner in enumerate(corners):
        for way, value in zip(("DistanceX", "DistanceY"), corner, strict=True):
            sketch.addConstraint(Sketcher.Constraint(way, n, 1, float(value)))
    for n in range(len(corners)):
        sketch.addConstraint(Sketcher.Constraint("Coincident", n, 2, (n + 1) % len(corners), 1))
    step = body.newObject(f"PartDesign::{kind}", kind)
    step.Profile = sketch
    for name, value in (values or {"ReferenceAxis": (sketch, ["H_Axis"])}).items():
        setattr(step, name, value)
    body.Document.recompute()
    return body


def redraw(sketch, corners):
    constraints = sketch.Constraints
    for n, value in enumerate(value for corner in corners for value in corner):
        constraints[n] = Sketcher.Constraint(constraints[n].Type, n // 2, 1, float(value))
    sketch.Constraints = constraints


def middles(corners, turned):
    pairs = zip(corners, [*corners[1:], corners[0]], strict=True)
    flat = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in pairs]
    return [(x, 0, y) if turned else (x, y, 1) for x, y in flat]


def redrawn(kind, old, new, **values):
    body = sketched(kind, old, **values)
    before, after = (middles(corners, kind == "Revolution") for corners in (old, new))
    return outcome(body, before, lambda: redraw(body.Document.Sketch, new), after)


def block():
    return sketched("Pad", [(0, 0), (100, 0), (100, 80), (0, 80)], Length=20)


def drilled(body, x, **values):
    sketch = body.newObject("Sketcher::SketchObject", "Centre")
    sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 3))
    sketch.Placement.Base = Vector(x, 20, 20)
    sketch.recompute()
    hole = body.newObject("PartDesign::Hole", "Hole")
    hole.Profile, hole.Depth = sketch, 50
    for name, value in values.items():
        setattr(hole, name, value)
    body.Document.recompute()
    return hole


def primitive(body, kind, at, **values):
    step = body.newObject(f"PartDesign::{kind}", kind)
    step.Placement.Base = Vector(*at)
    setting(step, **values)()
    body.Document.recompute()
    return step


def setting(obj, **values):
    return lambda: [setattr(obj, name, value) for name, value in values.items()]


def rectangle(x, y, width, height):
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def cut_of(base):
    doc = base.Document
    cut, tool = doc.addObject("Part::Cut", "Cut"), doc.addObject("Part::Cylinder", "Tool")
    tool.Height, tool.Placement.Base = 40, Vector(70, 44, -5)
    cut.Base, cut.Tool = base, tool
    doc.recompute()
    return cut


def circles(body, *centres):
    sketch = body.newObject("Sketcher::SketchObject", "Holes")
    sketch.addGeometry([Part.Circle(Vector(*centre), Vector(0, 0, 1), 3) for centre in centres])
    sketch.Placement.Base.z = 20
    body.Document.recompute()
    return sketch


def step(body, kind, **values):
    made = body.newObject(f"PartDesign::{kind}", kind)
    setting(made, **values)()
    body.Tip = made
    body.Document.recompute()
    return made


def row(body, original):
    along = (body.Origin.OriginFeatures[0], [""])
    return step(body, "LinearPattern", Originals=[original], Direction=along, Length=44, Occurrences=2)
