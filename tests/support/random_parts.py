"""Plates with like features on a grid, and edits that send those to each other's places.

Where each face lies is worked out here from the plate's plan, without looking at any shape.
"""

import math
import random
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import combinations

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

import freecad_gps

from .freecad import entries, face_at, new_document
from .sketching import setting, step

PITCH, REACH = 16, 4  # of the grid, and in its cells from the middle
KINDS = ("hole", "blind", "boss", "pocket", "primitive", "counterbore", "chamfered")
PATTERNS = (None, None, "row", "ring", "mirror", "grid")
CHANGES = ("shift", "shift", "jump", "onto", "trade", "size", "depth", "pitch", "count", "plate", "delete", "add")
WRAPPINGS = (None, None, None, "clone", "mirror", "link")


@dataclass
class Feature:
    kind: str
    cells: list  # one sketch may have several
    pattern: str | None
    count: int
    pitch: int  # in cells, or in eighths of a turn
    size: float = 3
    depth: float = 4


@dataclass
class Plan:
    features: dict = field(default_factory=dict)
    height: float = 12
    half: float = 100


def places(feature):
    """For each copy, what takes a point of the original there."""
    count, way = feature.count, PITCH * feature.pitch

    def turned(angle):
        return lambda x, y: (x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle))

    def moved(dx, dy):
        return lambda x, y: (x + dx, y + dy)

    return {
        None: [moved(0, 0)],
        "row": [moved(way * n, 0) for n in range(count)],
        "ring": [turned(math.tau / 8 * feature.pitch * n) for n in range(count)],
        "mirror": [moved(0, 0), lambda x, y: (-x, y)],
        "grid": [moved(way * n, PITCH * m) for n in range(count) for m in range(2)],
    }[feature.pattern]


def own_points(feature, top):
    """A point of each face of an original, from its centre."""
    r, low = feature.size, top - feature.depth
    wall = (0.6 * r, 0.8 * r)
    return {
        "hole": [(*wall, 2)],
        "primitive": [(*wall, 2)],
        "blind": [(*wall, top - 1), (0.5, 0.3, low)],
        "boss": [(*wall, top + 1), (0.5, 0.3, top + feature.depth)],
        "pocket": [(r, 0.4, top - 1), (-r, 0.4, top - 1), (0.4, r, top - 1), (0.5, 0.3, low)],
        "counterbore": [(*wall, 2), (0, r + 1, low), (0, r + 2, top - 1)],
        "chamfered": [(*wall, 2), (0, r + 0.5, top - 0.5)],
    }[feature.kind]


def points(plan):
    found = {"top": (plan.half - 1, 1, plan.height), "bottom": (plan.half - 1, 1, 0), "end": (plan.half, 1, 1)}
    for name, feature in plan.features.items():
        for copy, place in enumerate(places(feature)):
            for cell, (x, y) in enumerate(feature.cells):
                for face, (dx, dy, z) in enumerate(own_points(feature, plan.height)):
                    found[name, copy, cell, face] = (*place(PITCH * x + dx, PITCH * y + dy), z)
    return found


def is_sound(plan):
    centres = [at(PITCH * x, PITCH * y) for f in plan.features.values() for at in places(f) for x, y in f.cells]
    inside = all(max(map(abs, centre)) < 92 for centre in centres)
    return inside and all(math.dist(a, b) > 13 for a, b in combinations(centres, 2))


def any_cell(chance):
    return chance.randint(-REACH, REACH), chance.randint(-2, 2)


def any_feature(chance, kind):
    cells = [any_cell(chance) for _ in range(1 if kind in ("primitive", "chamfered") else chance.choice([1, 1, 2]))]
    pattern = None if kind == "chamfered" else chance.choice(PATTERNS)
    return Feature(kind, cells, pattern, chance.randint(2, 3), chance.randint(1, 2))


def any_plan(chance):
    kinds = chance.sample(KINDS, 2)
    while True:
        plan = Plan({f"F{n}": any_feature(chance, kinds[n // 2]) for n in range(3)})
        if is_sound(plan):
            return plan


def edited(plan, chance, new_name):
    """One to three changes at once."""
    while True:
        new = deepcopy(plan)
        for _ in range(chance.randint(1, 3)):
            name = chance.choice(list(new.features))
            feature, other = new.features[name], chance.choice(list(plan.features.values()))
            cell = chance.randrange(len(feature.cells))
            what = chance.choice(CHANGES)
            if what == "shift":
                by = chance.choice([-2, -1, -0.25, 1, 2])
                feature.cells = [(x + by, y) for x, y in feature.cells]
            elif what in ("jump", "onto"):
                feature.cells[cell] = any_cell(chance) if what == "jump" else chance.choice(other.cells)
            elif what == "trade":
                twin = chance.choice(list(new.features.values()))
                feature.cells[cell], twin.cells[0] = twin.cells[0], feature.cells[cell]
            elif what in ("size", "depth", "pitch", "count"):
                choices = {"size": (2, 3, 4), "depth": (3, 4, 6), "pitch": (1, 2, 3), "count": (2, 3, 4)}
                setattr(feature, what, chance.choice(choices[what]))
            elif what == "plate":
                new.height, new.half = chance.choice([8, 12, 16]), chance.choice([100, 116])
            elif what == "add":
                new.features[new_name] = any_feature(chance, other.kind)
            elif len(new.features) > 2 and feature.kind != "chamfered":
                del new.features[name]
        rings = [f for f in new.features.values() if f.pattern == "ring"]
        if new != plan and is_sound(new) and all(f.pitch * (f.count - 1) < 8 for f in rings):
            return new


class Plate:
    """A plan, built as a Body."""

    def __init__(self, plan, wrapping):
        self.doc, self.steps, self.plan, self.wrapping = new_document(), {}, plan, wrapping
        self.body = self.part = self.doc.addObject("PartDesign::Body", "Body")
        self.plate = self.body.newObject("PartDesign::AdditiveBox", "Plate")
        self.change(plan)
        if wrapping == "clone":
            self.part = self.doc.addObject("PartDesign::Body", "Copy")
            step(self.part, "FeatureBase", BaseFeature=self.body)
        elif wrapping == "mirror":
            self.part = self.doc.addObject("Part::Mirroring", "Mirror")
            setting(self.part, Source=self.body, Normal=Vector(0, 1, 0))()
        elif wrapping == "link":
            link, self.part = self.doc.addObject("App::Link", "Link"), self.doc.addObject("Part::Compound", "All")
            link.LinkedObject, self.part.Links = self.body, [link]
        self.doc.recompute()

    def face_at(self, x, y, z):
        return face_at(self.part, x, -y if self.wrapping == "mirror" else y, z)

    def change(self, plan):
        self.plan = plan
        setting(self.plate, Length=2 * plan.half, Width=200, Height=plan.height)()
        self.plate.Placement = Placement(Vector(-plan.half, -100, 0), Rotation())
        for name in set(self.steps) - set(plan.features):
            for obj in reversed(self.steps.pop(name)):
                self.body.removeObject(obj)
                self.doc.removeObject(obj.Name)
        for name, feature in plan.features.items():
            if name not in self.steps:
                self.doc.recompute()
                self.steps[name] = self._made(feature)
            self._set(feature, *self.steps[name])
            if feature.kind == "chamfered":
                self._pick_the_rim(feature, self.steps[name][-1])
        self.doc.recompute()

    def change_with_the_tip_back(self, plan, share):
        """Part of the history is out of use while the edit is made."""
        steps = [obj for obj in self.body.Group if getattr(obj, "BaseFeature", None) or obj is self.plate]
        last, self.body.Tip = self.body.Tip, steps[int(share * len(steps))]
        self.doc.recompute()
        self.change(plan)
        self.body.Tip = last
        self.doc.recompute()

    def _pick_the_rim(self, feature, chamfer):
        """As a designer must, when FreeCAD has lost the edge."""
        base = chamfer.BaseFeature
        self.doc.recompute([base])
        centre = Vector(PITCH * feature.cells[0][0], PITCH * feature.cells[0][1], self.plan.height)
        edges = enumerate(base.Shape.Edges, 1)
        chamfer.Base = (base, [f"Edge{n}" for n, edge in edges if (edge.CenterOfMass - centre).Length < 1e-6])

    def _new(self, kind):
        self.body.Tip = made = self.body.newObject(f"PartDesign::{kind}", kind)
        return made

    def _made(self, feature):
        if feature.kind == "primitive":
            made = [self._new("SubtractiveCylinder")] * 2
        else:
            sketch = self.body.newObject("Sketcher::SketchObject", "Sketch")
            sketch.addGeometry([curve for cell in feature.cells for curve in self._curves(feature, cell)])
            sketch.recompute()
            made = [sketch, self._new({"boss": "Pad", "counterbore": "Hole"}.get(feature.kind, "Pocket"))]
            made[1].Profile = sketch
        axes = [(axis, [""]) for axis in self.body.Origin.OriginFeatures]
        if feature.kind == "chamfered":
            made.append(self._new("Chamfer"))
        elif feature.pattern == "grid":
            rows = [self.doc.addObject("PartDesign::LinearPattern", "Row") for _ in range(2)]
            self.body.Group = [*self.body.Group, *rows]
            setting(rows[0], Direction=axes[0])()
            setting(rows[1], Direction=axes[1], Length=PITCH, Occurrences=2)()
            self._pattern("MultiTransform", made, Transformations=rows)
        elif feature.pattern:
            kind, link, axis = {
                "row": ("LinearPattern", "Direction", 0),
                "ring": ("PolarPattern", "Axis", 2),
                "mirror": ("Mirrored", "MirrorPlane", 5),
            }[feature.pattern]
            self._pattern(kind, made, **{link: axes[axis]})
        return made[1:] if made[0] is made[1] else made

    def _pattern(self, kind, made, **values):
        pattern = self.doc.addObject(f"PartDesign::{kind}", kind)
        setting(pattern, Originals=[made[1]], **values)()
        self.body.addObject(pattern)
        self.body.Tip = pattern
        made.append(pattern)

    @staticmethod
    def _curves(feature, cell):
        centre, r = Vector(PITCH * cell[0], PITCH * cell[1]), feature.size
        if feature.kind != "pocket":
            return [Part.Circle(centre, Vector(0, 0, 1), r)]
        corners = [centre + Vector(x, y) for x, y in ((-r, -r), (r, -r), (r, r), (-r, r))]
        return [Part.LineSegment(a, b) for a, b in zip(corners, [*corners[1:], corners[0]], strict=True)]

    def _set(self, feature, first, *others):
        top, (x, y) = self.plan.height, feature.cells[0]
        if feature.kind == "primitive":
            setting(first, Radius=feature.size, Height=40)()
            first.Placement = Placement(Vector(PITCH * x, PITCH * y, -5), Rotation())
        else:
            curves, news = first.Geometry, [new for cell in feature.cells for new in self._curves(feature, cell)]
            for curve, new in zip(curves, news, strict=True):
                if feature.kind == "pocket":
                    curve.EndPoint = Vector(500, 500)  # a line must never have no length
                    curve.StartPoint, curve.EndPoint = new.StartPoint, new.EndPoint
                else:
                    curve.Center, curve.Radius = new.Center, new.Radius
            first.Geometry, first.Placement = curves, Placement(Vector(0, 0, top), Rotation())
            if feature.kind == "counterbore":
                head = {"HoleCutDiameter": 2 * feature.size + 4, "HoleCutDepth": feature.depth}
                setting(others[0], Diameter=2 * feature.size, Depth=40, HoleCutType="Counterbore", **head)()
            else:
                others[0].Length = 40 if feature.kind in ("hole", "chamfered") else feature.depth
        if feature.pattern in ("row", "grid"):
            row = others[-1].Transformations[0] if feature.pattern == "grid" else others[-1]
            setting(row, Occurrences=feature.count, Length=PITCH * feature.pitch * (feature.count - 1))()
        elif feature.pattern == "ring":
            setting(others[-1], Occurrences=feature.count, Angle=45 * feature.pitch * (feature.count - 1))()


def huddled(plan, chance):
    """The same features, level with each other and overlapping."""
    new, (x, y) = deepcopy(plan), any_cell(chance)
    for feature in new.features.values():
        feature.cells = [
            (x + chance.uniform(0, 0.4), y + n + chance.uniform(0, 0.2)) for n in range(len(feature.cells))
        ]
        feature.pitch, feature.depth = 0.2, 4
    return new


def is_put_together_alike(old, new):
    olds, news = ({name: feature.count for name, feature in plan.features.items()} for plan in (old, new))
    return olds == news and all(feature.kind != "chamfered" for feature in old.features.values())


def fates(old, new):
    """Where each face of a plan is in the next. The copies of a pattern that gets another count have no numbers."""
    before, after = points(old), points(new)
    found = {key: key for key in before if key in after}
    for name in (name for name, f in old.features.items() if name in new.features):
        was, now = old.features[name], new.features[name]
        if was.count != now.count:
            spots = [[at(1, 2) for at in places(feature)] for feature in (was, now)]
            same = {n: m for n, a in enumerate(spots[0]) for m, b in enumerate(spots[1]) if math.dist(a, b) < 1e-6}
            for key in (key for key in before if key[0] == name):
                found[key] = (name, same[key[1]], *key[2:]) if key[1] in same else None
    return {key: after.get(found.get(key)) for key in before}


def series(seed, edits=3):
    """Counts what becomes of a callout on each face, and lists the wrong ones."""
    chance = random.Random(seed)
    plate = Plate(any_plan(chance), chance.choice(WRAPPINGS))
    counts, wrong = Counter(), []
    for number in range(edits):
        old, new = plate.plan, edited(plate.plan, chance, f"N{number}")
        before, after = points(old), fates(old, new)
        frame = {"frame": "surface-profile|1", "plane": [0, 0, 1]}
        frames = [{"id": f"t{n}", "faces": [plate.face_at(*at)]} | frame for n, at in enumerate(before.values())]
        freecad_gps.add_callouts(plate.part, {"tolerances": frames})
        # A new feature is made in a recompute of its own, so the one before may leave the whole part as it was.
        lasting = [at for key, at in points(new).items() if key in before or key[0] in old.features]
        is_same_part = _rounded(lasting) == _rounded(before.values())
        shapes = [_census(plate.part)]
        if seed % 2 and old.features.keys() == new.features.keys():
            plate.change_with_the_tip_back(new, random.Random(seed + number).random())
        else:
            if seed % 4 == 2 and is_put_together_alike(old, new):
                plate.change(huddled(old, random.Random(seed + number)))
            plate.change(new)
        shapes.append(_census(plate.part))
        for (key, at), entry in zip(before.items(), entries(plate.part).values(), strict=True):
            # A callout may stay on a face that is just as it was, if the whole part is, or if its own face is gone.
            same = shapes[1].get(entry["faces"][0]) == shapes[0][frames[int(entry["id"][1:])]["faces"][0]]
            stays = same and (
                not after[key] or is_same_part or sorted(shapes[0].values()) == sorted(shapes[1].values())
            )
            if entry["verdict"] == "unchecked":
                counts["flagged" if after[key] else "gone"] += 1
            elif stays or (after[key] and entry["faces"] == [plate.face_at(*after[key])]):
                counts["followed"] += 1
            else:
                counts["wrong"] += 1
                wrong.append((seed, number, key, at, after[key]))
        for obj in [obj for obj in plate.doc.Objects if hasattr(obj, "Hooks")]:
            plate.doc.removeObject(obj.Name)
    FreeCAD.closeDocument(plate.doc.Name)
    return counts, wrong


def _rounded(places):
    return sorted(tuple(round(x, 4) + 0.0 for x in place) for place in places)


def _census(part):
    faces = enumerate(part.Shape.Faces, 1)
    return {f"Face{n}": tuple(round(x, 4) + 0.0 for x in (*face.CenterOfMass, face.Area)) for n, face in faces}
