"""Times the recognition of a plate's holes: python3 scripts/in_freecad.py benchmarks/holes.py

The baseline reads all that recognition uses: each face's surface, outline and neighbours.
"""

import math

import Part
from FreeCAD import Vector as V
from timing import medians, show

from freecad_gps.brep.solid import Solid
from freecad_gps.check.holes.recognition import Holes
from freecad_gps.model.callouts import Model


def plate(count: int) -> Part.Shape:
    columns = math.ceil(math.sqrt(1.25 * count))
    x, y = 12 * columns + 12, 12 * -(-count // columns) + 12
    centres = (V(12 + 12 * (n % columns), 12 + 12 * (n // columns), 0) for n in range(count))
    face = Part.Face(Part.makePolygon([V(), V(x, 0, 0), V(x, y, 0), V(0, y, 0), V()]))
    face.cutHoles([Part.Wire(Part.makeCircle(3, centre, V(0, 0, -1))) for centre in centres])
    return face.extrude(V(0, 0, 10))


def read(shape: Part.Shape) -> Model:
    model = Solid(shape).model()
    for name, face in model.faces.items():
        model.touching(name)
        if face.has_axis:
            model.outline(name)
    return model


def recognise(model: Model, count: int) -> None:
    assert len(Holes(model, model.scale()).all) == count


small, large = plate(500), plate(5000)
known = read(small)
reading, alone, few, many = medians(
    lambda: read(small),
    lambda: recognise(known, 500),
    lambda: recognise(Solid(small).model(), 500),
    lambda: recognise(Solid(large).model(), 5000),
    repeats=3,
)
show("recognise / read, 500 holes", alone, reading, 1.2)
show("read and recognise, 5000 / 500 holes", many, few, 12)
