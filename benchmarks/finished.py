"""Times the answer to "Am I finished?" on drilled plates: python3 scripts/in_freecad.py benchmarks/finished.py

The plates have five patterns, of which two may be tapped and three are for bolts.
"""

import math
from functools import partial

import Part
from FreeCAD import Vector as V
from timing import medians, show

from freecad_gps.brep.solid import Solid
from freecad_gps.check.part import ResolvedPart
from freecad_gps.check.whole_part.remaining import remaining
from freecad_gps.joints.proposal import propose
from freecad_gps.joints.review import review
from freecad_gps.joints.roles import open_roles, with_roles

RADII = (3.3, 2.1, 3.4, 4.5, 2.75)


def plate(count: int) -> Part.Shape:
    columns = math.ceil(math.sqrt(count))
    side = 20 * columns + 20
    face = Part.Face(Part.makePolygon([V(), V(side, 0, 0), V(side, side, 0), V(0, side, 0), V()]))
    centres = (V(20 + 20 * (n % columns), 20 + 20 * (n // columns), 0) for n in range(count))
    face.cutHoles([Part.Wire(Part.makeCircle(RADII[n % 5], at, V(0, 0, -1))) for n, at in enumerate(centres)])
    return face.extrude(V(0, 0, 10))


def first(shape: Part.Shape) -> None:
    assert not remaining(review(Solid(shape).model())).finished


def with_its_roles(shape: Part.Shape) -> partial[object]:
    part = ResolvedPart(Solid(shape).model())
    model = propose(with_roles(part, [(each.faces[0], role) for each, role in open_roles(part).items()])).model
    return partial(lambda: remaining(review(model)))


small, large = plate(100), plate(1000)
show("bare, 1,000 holes / 100", *medians(partial(first, large), partial(first, small), repeats=3), 15)
show("with roles, 1,000 holes / 100", *medians(with_its_roles(large), with_its_roles(small), repeats=3), 15)
