"""The shortcuts round the kernel's slow calls give the kernel's own answers."""

import random

import FreeCAD
import Part
import pytest
import TechDraw
from FreeCAD import Vector

from freecad_gps.brep.freecad_kernel import KERNEL
from freecad_gps.brep.sections import outermost
from freecad_gps.drawing.sources import turned


@pytest.fixture(scope="module")
def drilled():
    """A block with a ring, a ball and a cone on it. Its holes stand in line, and cut all those."""
    bumps = Part.makeTorus(12, 4, Vector(20, 20, 10)), Part.makeSphere(8, Vector(50, 20, 12))
    shape = Part.makeBox(80, 40, 10).fuse([*bumps, Part.makeCone(9, 0, 20, Vector(70, 20, 10))])
    holes = [Part.makeCylinder(2, 40, Vector(x, 20, 0)) for x in (8, 30, 46, 74)]
    return shape.cut([*holes, Part.makeCylinder(1.5, 80, Vector(0, 21, 5), Vector(1, 0, 0))]).Solids[0]


def test_a_face_that_is_often_asked_holds_what_the_kernel_says(drilled):
    luck = random.Random(1)
    for face, own in zip(drilled.Faces, KERNEL.faces(drilled), strict=True):
        u0, u1, v0, v1 = own.range
        points = [(luck.uniform(u0, u1), luck.choice([luck.uniform(v0, v1), (v0 + v1) / 2])) for _ in range(60)]
        edges = (edge for edge in face.Edges if not edge.Degenerated)
        rim = [face.Surface.parameter(point) for edge in edges for point in edge.discretize(4)]
        near = (luck.choice(rim) for _ in range(90))
        points += [(u + luck.choice([-2e-3, 2e-3]), v + luck.choice([-3e-3, 3e-3])) for u, v in near]
        points = [(u, v) for u, v in points if u0 < u < u1 and v0 < v < v1]
        assert [own.has(*at) for at in points] == [face.isPartOfDomain(*at) for at in points]


@pytest.mark.parametrize("angle", [0, 37, 90])
def test_the_outermost_pieces_have_the_middle_of_the_whole(drilled, angle):
    whole = turned(drilled.copy(), FreeCAD.Rotation(Vector(1, 0.3 * (angle == 37), 0), angle))
    pieces = outermost(whole)
    one, other = (TechDraw.findCentroid(shape, Vector(0, 0, 1)) for shape in (whole, pieces))
    assert (one - other).Length < 1e-5 and len(pieces.Faces) < len(whole.Faces)
