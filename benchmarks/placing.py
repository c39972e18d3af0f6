"""Times the placing of callouts against TechDraw's own work on the views.

python3 scripts/in_freecad.py benchmarks/placing.py
"""

import random
from collections.abc import Callable

import FreeCAD
import Part
from FreeCAD import Vector
from timing import medians, show

import freecad_gps
from freecad_gps.document import parts
from freecad_gps.document.reading import read_part
from freecad_gps.drawing import updating
from freecad_gps.drawing.sources import projections
from freecad_gps.gui.drawing.exporting import show_page
from freecad_gps.layout.drawing.planner import plan_sheets
from freecad_gps.layout.drawing.plans import Style
from freecad_gps.model.faces import Surface


def plate(callouts: int) -> FreeCAD.DocumentObject:
    """506 faces. Half the callouts are sizes and half frames, on holes chosen at random."""
    holes = [
        Part.makeCylinder(2 + n % 3 / 2, 12, Vector(15 + 12 * (n % 25), 15 + 12 * (n // 25), -1)) for n in range(500)
    ]
    part = FreeCAD.newDocument().addObject("Part::Feature", "Plate")
    part.Shape = Part.makeBox(318, 258, 10).cut(holes)
    faces = {name: face.surface for name, face in parts.solid_of(part).faces.items()}
    chosen = random.Random(1).sample([name for name in faces if faces[name].type is Surface.CYLINDER], callouts // 2)
    freecad_gps.add_callouts(
        part,
        {
            "sizes": [{"id": f"s{n}", "faces": [n], "text": f"Ø{2 * faces[n].radius:g} H7"} for n in chosen],
            "tolerances": [{"id": n, "faces": [n], "derived": True, "frame": "straightness|Ø0.02"} for n in chosen],
        },
    )
    return part


def against_techdraw() -> None:
    part = plate(100)
    freecad_gps.make_drawing(part)
    sheets = part.Document.findObjects("TechDraw::DrawPage")

    def place() -> None:
        parts.forget(part.Document)
        drawn = updating.update_drawing(sheets)[part]
        assert (drawn.placed, drawn.overlaps) == (100, 0), drawn

    def project() -> None:
        for page in sheets:
            for view in projections(page):
                view.touch()
                view.recompute()
            show_page(page)

    show_page(sheets[0])
    show("Placing 100 callouts / TechDraw", *medians(place, project, repeats=3), 1)


def planning(callouts: int) -> Callable[[], None]:
    """Chooses sheets and views too, and so places the callouts at each scale that it tries."""
    part = plate(callouts)

    def run() -> None:
        parts.forget(part.Document)
        annotated = read_part(part)
        sheets = plan_sheets(updating.contents_of(annotated, False).groups, annotated.solid, Style())
        assert sum(len(group.keys) for sheet in sheets for group in sheet.groups) == callouts

    return run


against_techdraw()
show("Planning 1,000 callouts / 100", *medians(planning(1000), planning(100), repeats=1), 20)
