"""Models a spur gearbox of one stage as bare parts, and writes it with their solids to gearbox.gps.json.

The shafts lie along X, 70 apart. The gears are drawn without teeth, at their pitch diameters.
Run in this folder: freecadcmd make_gearbox.py
"""

import sys
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import Part
from FreeCAD import Vector

sys.path.insert(0, str(Path.cwd().parent.parent))

from freecad_gps.brep.packing import pack
from freecad_gps.brep.solid import Solid
from freecad_gps.model.assembly import Assembly, Component, Mounting, Requirement, Side
from freecad_gps.model.assembly_file import save_assembly
from freecad_gps.standards.machine_elements import key_for

Point = tuple[float, float, float]
X = Vector(1, 0, 0)
JOINT, END_PLAY = 84, 1.0  # where the cover meets the housing, and the gap behind the bearings in the cover
SCREWS = [(y, z) for y in (-39, 131) for z in (-50, 50)]
DOWELS = [(-39, -30), (131, 30)]


class Train(NamedTuple):
    """One shaft with what sits on it. All are diameters, but for `y` and the bearings' `width`."""

    name: str
    gear: str
    y: float
    journal: float
    outside: float
    width: float
    collar: float
    seat: float
    pitch: float


INPUT = Train("input", "pinion", 0, 20, 47, 14, 30, 25, 48)
OUTPUT = Train("output", "wheel", 70, 25, 52, 15, 35, 30, 92)

parts: dict[str, Component] = {}
solids: dict[str, Solid] = {}


def turned(*outline: tuple[float, float]) -> Part.Shape:
    """Diameters and places along X, revolved about it."""
    corners = [Vector(x, 0, diameter / 2) for diameter, x in (*outline, outline[0])]
    return Part.Face(Part.makePolygon(corners)).revolve(Vector(), X, 360)


def rod(diameter: float, start: float, end: float, y: float = 0, z: float = 0) -> Part.Shape:
    return Part.makeCylinder(diameter / 2, end - start, Vector(start, y, z), X)


def box(low: Point, high: Point, rounded: float = 0) -> Part.Shape:
    shape = Part.makeBox(*(b - a for a, b in zip(low, high, strict=True)), Vector(*low))
    edges = [edge for edge in shape.Edges if abs(edge.Curve.Direction.dot(X)) > 0.5]
    return shape.makeFillet(rounded, edges) if rounded else shape


def oblong(start: float, end: float, width: float, low: float, high: float) -> Part.Shape:
    """A key with round ends, or its keyway."""
    ends = (start + width / 2, end - width / 2)
    rounds = [Part.makeCylinder(width / 2, high - low, Vector(x, 0, low)) for x in ends]
    return box((ends[0], -width / 2, low), (ends[1], width / 2, high)).fuse(rounds)


def add(name: str, shape: Part.Shape, *places: Point, bought: str = "") -> None:
    """With several places, its uses are numbered."""
    solid = Solid(shape.removeSplitter().Solids[0])
    model = replace(solid.model(), solid=pack(solid.shape))
    for number, (x, y, z) in enumerate(places or [(0, 0, 0)], 1):
        use, like = f"{name} {number}" if places[1:] else name, f"{name} 1" * (number > 1)
        parts[use] = Component(use, model, {}, ((1, 0, 0, x), (0, 1, 0, y), (0, 0, 1, z)), like=like, bought=bought)
        solids[use] = solid


def side(name: str, *points: Point, derived: bool = False) -> Side:
    """Faces, each by a point on it in the part's own coordinates."""
    faces = solids[name].faces
    return Side(name, tuple(next(key for key in faces if faces[key].holds(point, 1e-4)) for point in points), derived)


def housing() -> None:
    shape = box((-8, -47, -60), (JOINT, 139, 60), 8).fuse(box((-28, -39, -72), (JOINT - 4, 131, -60)))
    shape = shape.cut(box((16, -31, -52), (JOINT, 123, 52), 12))
    shape = shape.cut([rod(each.outside, 0, 16, each.y) for each in (INPUT, OUTPUT)])
    shape = shape.cut([rod(40, -8, 0, INPUT.y), rod(45, -2, 0, OUTPUT.y)])
    holes = [rod(5, JOINT - 16, JOINT, *at) for at in SCREWS] + [rod(6, JOINT - 12, JOINT, *at) for at in DOWELS]
    feet = [Part.makeCylinder(4.5, 12, Vector(-18, y, -72)) for y in (-24, 116)]
    add("housing", shape.cut(holes + feet))


def cover() -> None:
    shape = box((JOINT, -47, -60), (JOINT + 10, 139, 60), 8)
    shape = shape.fuse([rod(each.outside + 14, JOINT, JOINT + 24, each.y) for each in (INPUT, OUTPUT)])
    shape = shape.cut([rod(each.outside, JOINT, JOINT + each.width + END_PLAY, each.y) for each in (INPUT, OUTPUT)])
    shape = shape.cut([rod(40, JOINT, JOINT + 17, INPUT.y), rod(45, JOINT, JOINT + 24, OUTPUT.y)])
    holes = [rod(diameter, JOINT, JOINT + 10, *at) for diameter, own in ((6.6, SCREWS), (6, DOWELS)) for at in own]
    add("cover", shape.cut(holes))


def bearing(bore: float, outside: float, width: float) -> Part.Shape:
    """With its shields set back between the rings."""
    inner, outer = bore + 10, outside - 7.5
    flank = [(bore, 0), (inner, 0), (inner, 0.5), (outer, 0.5), (outer, 0), (outside, 0)]
    return turned(*flank, *((diameter, width - x) for diameter, x in reversed(flank)))


def train(each: Train) -> None:
    """The gear lies against the shaft's collar, and each bearing against a shoulder."""
    name, gear, y, journal, outside, width, collar, seat, pitch = each
    key, far, stub = key_for(seat), JOINT + width, journal - 2
    assert key
    middle = [(journal, 0), (journal, width), (collar, width), (collar, 22), (seat, 22), (seat, JOINT)]
    near_end = [(0, -50), (stub - 2, -50), (stub, -49), (stub, 0)] if each is INPUT else [(0, 0)]
    far_end = [(0, far)] if each is INPUT else [(stub, far), (stub, 154), (stub - 2, 155), (0, 155)]
    floor = seat / 2 - key.shaft_depth
    shaft = turned(*near_end, *middle, (journal, JOINT), (journal, far), *far_end).cut(
        oblong(26, 58, key.width, floor, seat)
    )
    add(f"{name} shaft", shaft, (0, y, 0))
    blank = turned((seat, 22), (pitch, 22), (pitch, 54), (seat + 14, 54), (seat + 14, 62), (seat, 62))
    add(gear, blank.cut(box((22, -key.width / 2, 0), (62, key.width / 2, seat / 2 + key.hub_depth))), (0, y, 0))
    add(f"{name} bearing", bearing(journal, outside, width), (0, y, 0), (JOINT, y, 0), bought="bearing")
    add(f"{name} key", oblong(26, 58, key.width, floor, floor + key.height), (0, y, 0), bought="key")


def fasteners() -> None:
    dowel = turned((0, 0), (5, 0), (6, 1), (6, 19), (5, 20), (0, 20))
    add("dowel", dowel, *((JOINT - 10, *at) for at in DOWELS), bought="dowel")
    corners = [Vector(3, 2.887, 0)]
    hexagon = Part.Vertex(corners[0])
    for _ in range(6):
        corners.append(hexagon.rotate(Vector(), X, 60).Point)
    socket = Part.Face(Part.makePolygon(corners)).extrude(X * 3)
    screw = turned((0, -20), (6, -20), (6, 0), (10, 0), (10, 6), (0, 6)).cut(socket)
    add("screw", screw, *((JOINT + 10, *at) for at in SCREWS), bought="screw")


def requirements() -> tuple[Requirement, ...]:
    first, second = (
        side(f"{each.name} shaft", *((x, each.journal / 2, 0) for x in (7, JOINT + 7)), derived=True)
        for each in (INPUT, OUTPUT)
    )
    ring, floor = side("output bearing 2", (15, 24, 0)), side("cover", (JOINT + 15 + END_PLAY, 70, 24))
    return (
        Requirement("centre distance", "position|0.4 CZ|A", second, {"A": first}),
        Requirement("parallel axes", "parallelism|Ø0.5 CZ|A", second, {"A": first}),
        Requirement("end play", "gap|0.05/2|A", ring, {"A": floor}),
    )


housing()
cover()
train(INPUT)
train(OUTPUT)
fasteners()
pressed = tuple(Mounting(each.gear, each.gear, (), fit="H7/p6") for each in (INPUT, OUTPUT))
gearbox = Assembly(tuple(parts.values()), requirements=requirements(), ground="housing", mountings=pressed)
save_assembly(gearbox, Path("gearbox.gps.json"))
