"""Times a part with 300 callouts against the same part bare.

python3 scripts/in_freecad.py benchmarks/many_callouts.py
"""

import itertools
from collections.abc import Callable

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Vector
from timing import medians, show

import freecad_gps
from freecad_gps.document.parts import solid_of
from freecad_gps.gui import watch
from freecad_gps.gui.qt import QtWidgets
from freecad_gps.model.faces import Surface

HOLES = 400


def drilled_body(callouts: int) -> FreeCAD.Document:
    """A plate, and a pocket that drills it. Half the callouts are sizes, and half frames."""
    doc = FreeCAD.newDocument()
    body = doc.addObject("PartDesign::Body", "Body")
    plate = body.newObject("PartDesign::AdditiveBox", "Plate")
    plate.Length, plate.Width, plate.Height = 220, 220, 10
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(
        [Part.Circle(Vector(15 + 10 * (n % 20), 15 + 10 * (n // 20)), Vector(0, 0, 1), 2) for n in range(HOLES)]
    )
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length, pocket.Reversed = sketch, 20, True
    doc.recompute()
    plate.Visibility = sketch.Visibility = False
    faces = {name: face.surface for name, face in solid_of(body).faces.items()}
    holes = [name for name, face in faces.items() if face.type is Surface.CYLINDER][: callouts // 2]
    sides = {tuple(map(round, face.direction)): name for name, face in faces.items() if face.type is Surface.PLANE}
    if callouts:
        spec = {
            "datums": {
                "A": {"faces": [sides[0, 0, -1]]},
                "B": {"faces": [sides[0, -1, 0]]},
                "C": {"faces": [sides[-1, 0, 0]]},
            },
            "sizes": [{"id": f"s{name}", "faces": [name], "text": "Ø4 H7"} for name in holes],
            "tolerances": [
                {"id": name, "faces": [name], "derived": True, "frame": "position|Ø0.1|A|B|C"} for name in holes
            ],
        }
        freecad_gps.add_callouts(body, spec)
    watch.flush()
    return doc


def recompute(doc: FreeCAD.Document) -> Callable[[], None]:
    """The plate's length changes. The time includes following the faces, judging, and the 3D callouts."""
    lengths = itertools.cycle((222, 224, 220))

    def run() -> None:
        doc.Plate.Length = next(lengths)
        doc.recompute()
        watch.flush()

    return run


def picture(doc: FreeCAD.Document) -> Callable[[], None]:
    """The view turns by two degrees, and is drawn."""
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    FreeCADGui.getMainWindow().setActiveWindow(view)
    FreeCADGui.updateGui()
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    viewport = area.activeSubWindow().findChild(QtWidgets.QGraphicsView).viewport()

    def run() -> None:
        view.setCameraOrientation((FreeCAD.Rotation(Vector(0, 0, 1), 2) * view.getCameraOrientation()).Q)
        viewport.repaint()
        FreeCADGui.updateGui()

    return run


def main() -> None:
    FreeCADGui.getMainWindow().setGeometry(0, 0, 1600, 1000)
    bare, annotated = drilled_body(0), drilled_body(300)
    without, with_callouts = medians(recompute(bare), recompute(annotated), repeats=5)
    show("Recompute, 300 callouts / none", with_callouts, without, 1.2)
    without, with_callouts = (medians(picture(doc), repeats=40)[0] for doc in (bare, annotated))
    show("Picture, 300 callouts / none", with_callouts, without, 2)


main()
