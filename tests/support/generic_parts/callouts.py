"""Some of what a designer might have said of a generic part: datums, a fit, a position, and odd distances."""

import random
from collections import Counter
from itertools import combinations

import Part
from FreeCAD import Vector

_WAYS = Vector(0, 0, 1), Vector(0, 1, 0), Vector(1, 0, 0)


def _number(value):
    return f"{value:.4f}".rstrip("0")


def _levels(faces, way):
    """By its place, the largest plane of each level that is square to a direction."""
    planes = (name for name, face in faces.items() if isinstance(face.Surface, Part.Plane))
    square = (name for name in planes if faces[name].Surface.Axis.cross(way).Length < 1e-9)
    ordered = sorted(square, key=lambda name: faces[name].Area)
    return dict(sorted({round(faces[name].CenterOfMass.dot(way), 6): name for name in ordered}.items()))


def _cylinders(faces):
    """The whole cylinders along Z, by their diameter and whether they are holes."""
    found = {}
    for name, face in faces.items():
        surface, (start, end, low, _) = face.Surface, face.ParameterRange
        if isinstance(surface, Part.Cylinder) and end - start > 6.28 and abs(surface.Axis.z) > 0.999:
            outwards = face.valueAt(start, low) - surface.Center
            inner = face.normalAt(start, low).dot(outwards) < 0
            found.setdefault((round(2 * surface.Radius, 6), inner), []).append(name)
    return found


def callouts_for(solid, turned, seed):
    """In the form of a .gps.json file, for a solid that lies as it was built."""
    luck, faces = random.Random(seed), {f"Face{n}": face for n, face in enumerate(solid.Faces, 1)}
    levels, cylinders = [_levels(faces, way) for way in _WAYS], _cylinders(faces)
    datums = {"A": {"faces": [max(levels[0].values(), key=lambda name: faces[name].Area)]}}
    sizes, frames = [], [{"faces": datums["A"]["faces"], "frame": "flatness|0.05"}]
    axial = [
        key
        for key, names in cylinders.items()
        if turned and faces[names[0]].Surface.Center.cross(_WAYS[0]).Length < 1e-6
    ]
    if axial:
        diameter, inner = key = luck.choice(axial)
        names = cylinders.pop(key)
        sizes.append({"faces": names, "text": f"Ø{_number(diameter)} {'H7' if inner else 'h6'}"})
        datums["B"] = {"faces": names, "derived": True}
    elif not turned:
        for letter, level in zip("BC", levels[1:], strict=True):
            datums[letter] = {"faces": [level[luck.choice((min, min, max))(level)]]}
    if holes := [key for key in cylinders if key[1] and key not in axial]:
        names = cylinders[key := min(luck.sample(holes, min(2, len(holes))))]
        count = f"{len(names)}× " * (len(names) > 1)
        sizes.append({"faces": names, "text": f"{count}Ø{_number(key[0])} +0.1/0"})
        frames.append({"faces": names, "derived": True, "frame": "|".join(["position", "Ø0.2", *datums])})
    gaps = Counter(round(b - a, 4) for level in levels for a, b in combinations(level, 2))
    for level in levels[: 1 if turned else 2]:
        pairs = (sorted(luck.sample(list(level), 2)) for _ in range(100))
        # A tolerance on one of several like distances makes it a dimension apart from the others.
        low, high = next(((a, b) for a, b in pairs if gaps[round(b - a, 4)] == 1), (min(level), max(level)))
        sizes.append({"faces": [level[low], level[high]], "text": f"{_number(high - low)} ±0.1"})
    return {
        "format": "freecad-gps",
        "general": "ISO 2768-m",
        "datums": datums,
        "sizes": [{"id": f"s{n}", **each} for n, each in enumerate(sizes, 1)],
        "tolerances": [{"id": f"t{n}", **each} for n, each in enumerate(frames, 1)],
    }
