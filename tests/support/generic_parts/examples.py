"""The example housing and shaft as recipes.

Their numbers are round, so a value alone does not say what it measures. Each has a twin whose numbers are slightly
off, and a value is measured again on the twin's faces.
"""

import itertools

import numpy as np
import Part

from .recipe import ADD, CUT, Z, rectangle, slot


def _near(r):
    return lambda name, value: r.number(name, value + 0.02, value + 0.35)


def housing(r):
    n = _near(r)
    x, y, thick, top = n("length", 100) / 2, n("width", 70) / 2, n("thickness", 12), n("top", 36)
    r.prism(ADD, "z", rectangle(-x, -y, x, y, n("corner R", 10)), 0, thick)
    hub, spigot, bottom = n("hub Ø", 52), n("spigot Ø", 46), -n("spigot height", 5)
    r.turned(ADD, (0, 0, 0), Z, [(0, bottom), (spigot, bottom), (spigot, 0), (hub, 0), (hub, top), (0, top)])
    bore, seat, floor = n("bore Ø", 26), n("seat Ø", 35), n("seat floor", 24)
    r.turned(CUT, (0, 0, 0), Z, [(0, bottom), (bore, bottom), (bore, floor), (seat, floor), (seat, top), (0, top)])
    r.turned(CUT, (n("dowel x", 40), 0, 0), Z, rectangle(0, 0, n("dowel Ø", 6), thick))
    for a, b in itertools.product((-0.5, 0.5), repeat=2):
        r.turned(CUT, (a * n("pitch x", 76), b * n("pitch y", 46), 0), Z, rectangle(0, 0, n("bolt Ø", 9), thick))


def shaft(r):
    n = _near(r)
    ends = [0, *(n(f"shoulder at {z}", z) for z in (36, 60, 105, 113, 128, 131, 140))]
    steps = {"end": 20, "left seat": 25, "gear": 30, "collar": 38, "right seat": 25, "groove": 22}
    diameters = [n(f"{name} Ø", steps[name]) for name in (*steps, "right seat")]
    outline = [(d, z) for d, span in zip(diameters, itertools.pairwise(ends), strict=True) for z in span]
    lower, upper, top = n("lower chamfer", 1), n("upper chamfer", 1), ends[-1]
    outline[:1] = [(diameters[0] - 2 * lower, 0), (diameters[0], lower)]
    outline[-1:] = [(diameters[-1], top - upper), (diameters[-1] - 2 * upper, top)]
    drill, floor = n("drill Ø", 8.5), top - n("drill depth", 18)
    r.turned(ADD, (0, 0, 0), Z, [(0, 0), *outline, (drill, top), (drill, floor), (0, floor - drill * 2 / 8.5)])
    for name, width, bottom, middle, length in (("end keyway", 6, 6.5, 18, 26), ("gear keyway", 8, 11, 82.5, 33)):
        outline = slot(0, n(f"{name} place", middle), n(f"{name} length", length), n(f"{name} width", width), 90)
        r.prism(CUT, "y", outline, -n(f"{name} floor", bottom), -30)


def _box(face):
    box = face.optimalBoundingBox(False)
    return np.array([[box.XMin, box.YMin, box.ZMin], [box.XMax, box.YMax, box.ZMax]])


def _measures(faces, side):
    """Sizes, and then distances along the axes: of planes and axes first, and then of the faces' ends."""
    rounds = [face for face in faces if isinstance(face.Surface, Part.Cylinder)]
    found = [face.Surface.Radius * share for face in rounds for share in (2, 1)] if side else []
    for axis in range(3):
        firm = [_box(face)[0, axis] for face in faces if np.ptp(_box(face)[:, axis]) < 1e-4]
        firm += [face.Surface.Center[axis] for face in rounds if abs(face.Surface.Axis[axis]) < 1e-6]
        found += [abs(a - b) for a, b in itertools.combinations(firm, 2)]
    for axis in range(3):
        places = [at for face in faces for at in _box(face)[:, axis]]
        places += [face.Surface.Center[axis] for face in rounds if abs(face.Surface.Axis[axis]) < 1e-6]
        found += [abs(a - b) for a, b in itertools.combinations(places, 2)]
    return np.array(found)


def on_twin(entry, shape, twin):
    """An entry of `stated` for the example, with the lengths that it would have on the twin."""
    faces = [shape.getElement(name) for name in entry["faces"]]
    like = [min(twin.Faces, key=lambda other, face=face: abs(_box(other) - _box(face)).sum()) for face in faces]
    own, theirs = (_measures(each, "Ø" in entry["text"] or "R" in entry["text"]) for each in (faces, like))
    fits = [(abs(own - length) < 1e-4) & (abs(theirs - length) < 1.5) for length in entry["lengths"]]
    assert all(fit.any() for fit in fits), f"{entry} is not a measure of its faces"
    return entry | {"lengths": [theirs[fit][0] for fit in fits]}
