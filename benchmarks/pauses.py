"""Measures how long each daily command holds the window, while a complete drawing is open.

python3 scripts/in_freecad.py benchmarks/pauses.py [shaft] [plate] [DOCUMENT...]

A timer beats every few milliseconds, and a pause is the processor time of the GUI's thread between two beats. It
is watched until the drawing has caught up. The plate has 1,000 faces. A document must have one part.
"""

import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Vector
from timing import show

import freecad_gps
from freecad_gps.document.parts import choose_part, solid_of
from freecad_gps.document.reading import read_part
from freecad_gps.document.schema import Obj
from freecad_gps.drawing.objects import drawings
from freecad_gps.gui import watch
from freecad_gps.gui.examples import open_example
from freecad_gps.gui.qt import QtCore, QtWidgets
from freecad_gps.model.faces import Surface

BUDGET = 1000.0  # milliseconds
PANELS = ("Feature", "Datum", "Size", "Tolerance", "Dimension", "Texture", "General", "Joints")
Step = tuple[str, Callable[[], object]]


def longest_pause(action: Callable[[], object]) -> tuple[float, float]:
    """That, and all the time of the GUI's thread until it comes to rest, in milliseconds."""
    loop, timer, beats, calm = QtCore.QEventLoop(), QtCore.QTimer(), [time.thread_time()], []

    def beat() -> None:
        beats.append(time.thread_time())
        busy = QtCore.QThreadPool.globalInstance().activeThreadCount() or not watch.is_at_rest()
        calm[:] = [] if busy else [*calm, True]
        if len(calm) > 10:
            loop.quit()

    timer.timeout.connect(beat)
    timer.start(10)
    QtCore.QTimer.singleShot(0, action)
    (getattr(loop, "exec", None) or loop.exec_)()
    timer.stop()
    return 1000 * max(b - a for a, b in pairwise(beats)), 1000 * (beats[-1] - beats[0])


def plate() -> None:
    """960 holes of three sizes, and seven pockets."""
    doc, corners = FreeCAD.newDocument(), [Vector(), Vector(500, 0, 0), Vector(500, 360, 0), Vector(0, 360, 0)]
    face = Part.Face(Part.makePolygon([*corners, corners[0]]))
    places = [(2 + n // 320 / 2, Vector(16 + 12 * (n % 40), 16 + 12 * (n // 40))) for n in range(960)]
    face.cutHoles([Part.Wire(Part.makeCircle(radius, at, Vector(0, 0, -1))) for radius, at in places])
    pockets = Part.makeCompound([Part.makeBox(40, 24, 5, Vector(20 + 68 * n, 320, 8)) for n in range(7)])
    part = doc.addObject("Part::Feature", "Plate")
    part.Shape = face.extrude(Vector(0, 0, 12)).cut(pockets).Solids[0]
    doc.recompute()
    faces = {name: face.surface for name, face in solid_of(part).faces.items()}
    planes = [(name, face) for name, face in faces.items() if face.type is Surface.PLANE]
    sides = (next(n for n, f in planes if f.direction[a] < -0.9 and abs(f.point[a]) < 1e-6) for a in (2, 1, 0))
    holes = [name for name, face in faces.items() if face.radius == 2]
    freecad_gps.add_callouts(
        part,
        {
            "datums": {letter: {"faces": [name]} for letter, name in zip("ABC", sides, strict=True)},
            "sizes": [{"id": "s1", "faces": holes, "text": "Ø4 H7"}],
            "tolerances": [{"id": "t1", "faces": holes, "derived": True, "frame": "position|Ø0.1|A|B|C"}],
        },
    )


def open_panel(name: str, part: Obj, face: str) -> None:
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(part, face)
    FreeCADGui.runCommand(f"GPS_{name}")


def open_frame(part: Obj, face: str, text: str) -> None:
    open_panel("Tolerance", part, face)
    field = FreeCADGui.getMainWindow().findChildren(QtWidgets.QLineEdit, "notation")[-1]
    field.setText(text)
    field.textEdited.emit(text)


def close_panel(role: object = QtWidgets.QDialogButtonBox.RejectRole) -> None:
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    [button for box in boxes for button in box.buttons() if box.buttonRole(button) == role][-1].click()


def confirm(part: Obj) -> None:
    count = len(read_part(part).owners)
    close_panel(QtWidgets.QDialogButtonBox.AcceptRole)
    assert len(read_part(part).owners) == count + 1, "the panel made no callout"


def edit(part: Obj, face: str) -> Iterator[Step]:
    """Drills a small hole. The kernel's own time for that is not counted."""
    spot = solid_of(part).inside(face)[0]
    point, normal = Vector(*spot.point), Vector(*spot.normal)
    shape = part.Shape.cut(Part.makeCylinder(0.5, 2, point + normal, -normal)).Solids[0]

    def replace() -> None:
        part.Document.openTransaction("Drill")
        part.Shape = shape

    def recompute() -> None:
        FreeCADGui.doCommand("App.ActiveDocument.recompute()")  # as FreeCAD's own panels do
        part.Document.commitTransaction()

    yield "FreeCAD replaces the shape", replace
    yield "Recompute after that", recompute


def steps(part: Obj) -> Iterator[Step]:
    model = read_part(part).model
    taken = Counter(name for callout in model.callouts for name in callout.faces)
    barest = sorted(model.faces, key=taken.__getitem__)
    round_face, flat_face = (
        next(name for name in barest if model.faces[name].type is kind) for kind in (Surface.CYLINDER, Surface.PLANE)
    )
    window, gui = FreeCADGui.getMainWindow(), FreeCADGui.ActiveDocument
    yield "" if drawings(part.Document) else "Make drawing", partial(FreeCADGui.runCommand, "GPS_Draw")
    yield "", lambda: window.setActiveWindow(gui.mdiViewsOfType("Gui::View3DInventor")[0])
    for name in PANELS:
        yield f"Open {name}", partial(open_panel, name, part, round_face)
        yield "", close_panel
    yield "", partial(open_panel, "Size", part, round_face)
    yield "Confirm a size", partial(confirm, part)
    yield "", partial(open_frame, part, flat_face, "flatness|0.05")
    yield "Confirm a frame", partial(confirm, part)
    yield "Undo", partial(FreeCADGui.runCommand, "Std_Undo")
    yield "Redo", partial(FreeCADGui.runCommand, "Std_Redo")
    yield "Check", partial(FreeCADGui.runCommand, "GPS_Check")
    yield "", partial(open_frame, part, round_face, "roundness|0.01")
    yield "Confirm a frame, beside Check", partial(confirm, part)
    yield "", lambda: [dock.close() for dock in window.findChildren(QtWidgets.QDockWidget, "GPSCheckPanel")]
    if part.TypeId == "Part::Feature":
        yield from edit(part, flat_face)


def measure(name: str) -> None:
    makers = {"shaft": partial(open_example, "shaft.gps.json"), "plate": plate}
    longest_pause(makers.get(name) or partial(FreeCAD.openDocument, name))
    part = choose_part(FreeCAD.ActiveDocument)
    print(f"{part.Label}, {len(part.Shape.Faces)} faces")
    for title, action in steps(part):
        pause, total = longest_pause(action)
        for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox):
            box.close()
        if title:
            show(f"  {title} ({total / 1000:.1f} s in all)", pause, BUDGET, 1)


if __name__ == "__main__":
    FreeCADGui.activateWorkbench("GPSWorkbench")
    FreeCADGui.getMainWindow().setGeometry(0, 0, 1600, 1000)
    for each in sys.argv[1:] or ("shaft", "plate"):
        measure(each)
