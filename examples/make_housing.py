"""Models the example part, a flanged bearing housing. Run in this folder: freecadcmd make_housing.py"""

import Part
from FreeCAD import Vector


def cylinder(diameter: float, bottom: float, top: float, x: float = 0, y: float = 0) -> Part.Shape:
    return Part.makeCylinder(diameter / 2, top - bottom, Vector(x, y, bottom))


flange = Part.makeBox(100, 70, 12, Vector(-50, -35, 0))
flange = flange.makeFillet(10, [edge for edge in flange.Edges if edge.BoundBox.ZLength > 1])
housing = flange.fuse([cylinder(52, 12, 36), cylinder(46, -5, 0)])
bolts = [cylinder(9, -1, 13, x, y) for x in (-38, 38) for y in (-23, 23)]
housing = housing.cut([cylinder(26, -6, 37), cylinder(35, 24, 37), cylinder(6, -1, 13, 40), *bolts])
housing.removeSplitter().Solids[0].exportStep("housing.step")
