"""Edits of real parts that have a callout on every face. None may end on a wrong one.

The right answers come without `hooks`: a changed dimension is followed in small steps, from each face
to the nearest one; after any other edit, a face is wherever its own points still lie on the part.
"""

import shutil
from collections import Counter

import FreeCAD
import Part
import pytest
import Sketcher
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document.parts import choose_part
from support.freecad import (
    ASKEW,
    VERSION,
    callout,
    drilled_body,
    entries,
    face_at,
    open_document,
    remove_feature,
    reopened,
)
from support.paths import CHECKOUT

BRACKET, PAD, DISC = "T8_housing_bracket", "pad_with_hole", "polar_pattern_holes"
SUPPORT, FLANGE = "SKxx_Linear_Rail_Shaft_Support", "DN15_Stamped_Flange"

# Part, object, property or constraint, old value, new value.
DIMENSIONS = [
    (BRACKET, "Pad", "Length", 16, 24),
    (BRACKET, "Sketch", 10, 34, 60),
    (BRACKET, "Sketch001", 10, 24, 28),
    (BRACKET, "Sketch002", 1, 10.2, 7),
    (BRACKET, "Sketch003", 2, 8, 7.2),
    (BRACKET, "Hole", "Depth", 15, 8),
    (BRACKET, "Hole001", "Diameter", 3.4, 2.5),
    (PAD, "Pad", "Length", 5, 7.5),
    (PAD, "Hole", "Diameter", 4, 6),
    (DISC, "Pad", "Length", 6, 11),
    (SUPPORT, "Sketch", 21, 42, 50),
    (SUPPORT, "Sketch001", 2, 32, 30),
    (FLANGE, "Sketch001", 1, 6.75, 5),
    (FLANGE, "Sketch001", 2, 32.5, 35),
    (BRACKET, "Sketch", 11, 30, 44),
    (SUPPORT, "Sketch001", 3, 5.5, 4.5),
]


def set_dimension(doc, name, what, value):
    obj = doc.getObject(name)
    if isinstance(what, int):
        obj.setExpression(f"Constraints[{what}]", None)
        obj.setDatum(what, FreeCAD.Units.Quantity(f"{value} mm"))
    else:
        setattr(obj, what, value)
    doc.recompute()


def primitive(kind, at, after=None, **sizes):
    """Adds a PartDesign primitive at the tip, or inserts it after an earlier feature."""

    def edit(body):
        tip = body.Tip
        body.Tip = body.Document.getObject(after) if after else tip
        obj = body.newObject(f"PartDesign::{kind}", "Added")
        obj.Placement.Base = Vector(*at)
        for name, value in sizes.items():
            setattr(obj, name, value)
        body.Tip = tip if after else obj

    return edit


def dress(kind, size, choose):
    def edit(body):
        tip = body.Tip
        edges = [f"Edge{n}" for n, edge in enumerate(body.Shape.Edges, 1) if choose(edge.BoundBox)]
        obj = body.newObject(f"PartDesign::{kind}", kind)
        obj.Base = (tip, edges)
        setattr(obj, "Radius" if kind == "Fillet" else "Size", size)

    return edit


def count(occurrences):
    return lambda body: setattr(body.Document.PolarPattern, "Occurrences", occurrences)


def merge(body):
    remove_feature(body, "Added")


SLOT = primitive("SubtractiveBox", (-1, -20, 13), Length=2, Width=40, Height=9)

# Part, edit, and what is done before the callouts are made.
OTHERS = {
    "hole after": (BRACKET, primitive("SubtractiveCylinder", (-12, 0, -20), Radius=1.5, Height=12), None),
    "hole before": (BRACKET, primitive("SubtractiveCylinder", (-12, 0, -20), "Pocket", Radius=1.5, Height=12), None),
    "like hole before": (DISC, primitive("SubtractiveCylinder", (0, 0, -5), "Pad", Radius=2, Height=20), None),
    "boss after": (PAD, primitive("AdditiveCylinder", (3, 3, 4), Radius=2, Height=9), None),
    "boss before": (PAD, primitive("AdditiveBox", (1, 1, 4), "Pad", Length=3, Width=3, Height=6), None),
    "pocket": (PAD, primitive("SubtractiveBox", (30, 2, 3), Length=6, Width=4, Height=9), None),
    "fillets": (BRACKET, dress("Fillet", 2, lambda box: box.ZLength > 29), None),
    "chamfers": (DISC, dress("Chamfer", 0.5, lambda box: box.ZMin > 5.9), None),
    "split": (BRACKET, SLOT, None),
    "merged": (BRACKET, merge, SLOT),
    "fewer holes": (DISC, count(3), None),
    "more holes": (DISC, count(12), None),
    "holes in other places": (DISC, count(5), None),
    "more blind holes": (BRACKET, count(6), None),
    "more flange holes": (FLANGE, count(8), None),
    "bore deleted": (BRACKET, merge, primitive("SubtractiveCylinder", (-12, 0, -20), "Pocket", Radius=2.25, Height=12)),
    "holes deleted": (PAD, lambda body: remove_feature(body, "Hole"), None),
    "body moved": (BRACKET, lambda body: setattr(body, "Placement", ASKEW), None),
    "linked": (DISC, lambda body: body.Document.addObject("App::Link", "Link").setLink(body), None),
}


def own_faces(part):
    return Part.getShape(part, transform=False).Faces


def kind(face):
    return type(face.Surface)


def place(face):
    return kind(face), face.CenterOfMass, abs(face.Area) ** 0.5


def nearest_of(places, surface, centre, size):
    gaps = {n: (c - centre).Length + abs(s - size) for n, (k, c, s) in enumerate(places) if k is surface}
    return min(gaps, key=gaps.get)


def by_small_steps(part, name, what, old, new):
    """Where each face will be. It goes from the new value to the old, as FreeCAD may renumber at any step."""
    set_dimension(part.Document, name, what, new)
    ends = now = [place(face) for face in own_faces(part)]
    for step in range(1, 7):
        set_dimension(part.Document, name, what, new + (old - new) * step / 6)
        places = [place(face) for face in own_faces(part)]
        origins = [nearest_of(now, *each) for each in places]
        assert sorted(origins) == list(range(len(now)))
        now, ends = places, [ends[origin] for origin in origins]
    return ends


def by_own_points(before, after):
    truth = []
    for face in before:
        corners, triangles = face.copy().tessellate(0.05)
        middles = [(corners[a] + corners[b] + corners[c]) / 3 for a, b, c in triangles[:: len(triangles) // 8 + 1]]
        points = [face.Surface.value(*face.Surface.parameter(middle)) for middle in middles]
        like = [(n, new) for n, new in enumerate(after, 1) if kind(new) is kind(face) and new.BoundBox.DiagonalLength]
        truth.append({f"Face{n}" for n, new in like if any(near(new, point) for point in points)})
    return truth


def near(face, point):
    box = face.BoundBox
    box.enlarge(0.5)
    return box.isInside(point) and face.distToShape(Part.Vertex(point))[0] < 1e-5


def opened(data, name, folder):
    doc = open_document(shutil.copyfile(data / "freecad" / f"{name}.FCStd", folder / "part.FCStd"))
    for obj in doc.Objects:  # this FreeCAD may number the faces otherwise than the one that saved them
        if not obj.TypeId.startswith("App::"):
            obj.touch()
    doc.recompute()
    return choose_part(doc)


def annotate_every_face(part):
    frame = {"frame": "surface-profile|1", "plane": [0, 0, 1]}  # a given plane spares the search for one
    frames = [{"id": str(n), "faces": [f"Face{n + 1}"]} | frame for n in range(len(own_faces(part)))]
    freecad_gps.add_callouts(part, {"tolerances": frames})


def outcomes(part, truth):
    assert not [obj.Name for obj in part.Document.Objects if "Invalid" in obj.State and obj.TypeId != "App::Origin"]
    for entry, right in zip(entries(part).values(), truth, strict=True):
        if entry["verdict"] == "unchecked":
            yield "flagged" if right else "gone"
        else:
            yield "followed" if set(entry["faces"]) <= right else "wrong"


@pytest.mark.parametrize(
    "parts", [pytest.param((PAD, DISC, SUPPORT), marks=pytest.mark.every_version), (BRACKET, FLANGE)]
)
@pytest.mark.wide("parts1")
def test_no_callout_moves_to_a_wrong_face_and_nine_in_ten_follow(data, tmp_path, capfd, parts):
    results = {}
    for name, *change in (each for each in DIMENSIONS if each[0] in parts):
        part = opened(data, name, tmp_path)
        ends = by_small_steps(part, *change)
        annotate_every_face(part)
        set_dimension(part.Document, change[0], change[1], change[3])
        places = [place(face) for face in own_faces(part)]
        truth = [{f"Face{nearest_of(places, *end) + 1}"} for end in ends]
        results[(name, *change[:2])] = Counter(outcomes(part, truth))
        FreeCAD.closeDocument(part.Document.Name)
    for title, (name, edit, preparation) in (each for each in OTHERS.items() if each[1][0] in parts):
        part = opened(data, name, tmp_path)
        if preparation:
            preparation(part)
            part.Document.recompute()
        before = own_faces(part)
        annotate_every_face(part)
        edit(part)
        part.Document.recompute()
        results[title] = Counter(outcomes(part, by_own_points(before, own_faces(part))))
        FreeCAD.closeDocument(part.Document.Name)
    total = sum(results.values(), Counter())
    with capfd.disabled():
        print(f"\nFreeCAD {VERSION}, {len(results)} edits:", dict(total))
    assert not [edit for edit, counts in results.items() if counts["wrong"]]
    assert total["followed"] >= 0.9 * (total["followed"] + total["flagged"])


def plate_with_a_sketched_hole(path):
    body = drilled_body()
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(Part.Circle(Vector(8, 8), Vector(0, 0, 1), 2))
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length, pocket.Reversed = sketch, 20, True
    body.Document.recompute()
    holes = {"sketched": (8, 10, 5), "primitive": (45, 23, 5)}
    frames = [{"id": name, "faces": [face_at(body, *at)], "frame": "cylindricity|0.1"} for name, at in holes.items()]
    freecad_gps.add_callouts(body, {"tolerances": frames})
    return reopened(body.Document, path).Body


@pytest.mark.parametrize("step", [1, 40])
def test_a_hole_that_moves_is_followed_and_one_drawn_anew_is_not(step, tmp_path):
    body = plate_with_a_sketched_hole(tmp_path / "plate.FCStd")
    doc = body.Document
    doc.Sketch.addConstraint(Sketcher.Constraint("DistanceX", 0, 3, 8 + step))
    doc.recompute()
    assert entries(body)["sketched"]["faces"] == [face_at(body, 8 + step, 10, 5)]
    doc.Sketch.delGeometry(0)
    doc.Sketch.addGeometry(Part.Circle(Vector(9 + step, 8), Vector(0, 0, 1), 2))
    doc.recompute()
    assert [entry["verdict"] for entry in entries(body).values()] == ["unchecked", "valid"]


def test_a_hole_deleted_and_another_drilled_beside_it_is_not_followed(tmp_path):
    body = plate_with_a_sketched_hole(tmp_path / "plate.FCStd")
    body.removeObject(body.Document.Hole45)
    body.Document.removeObject("Hole45")
    primitive("SubtractiveCylinder", (46, 20, -5), "Hole30", Radius=3, Height=100)(body)
    body.Document.recompute()
    assert [entry["verdict"] for entry in entries(body).values()] == ["valid", "unchecked"]


@pytest.mark.parametrize("version", ["0.20", "1.0", "1.1"])
def test_a_body_saved_by_any_freecad_is_rebuilt_and_edited_with_its_callouts(version):
    doc = FreeCAD.openDocument(str(CHECKOUT / "tests" / "saved" / f"body-format-1-freecad-{version}.FCStd"))
    for obj in doc.Body.Group:
        obj.touch()
    for height in (10, 14):
        doc.Plate.Height = height
        doc.recompute()
        places = {"sketched": (8, 10, 5), "primitive": (45, 23, 5), "A": (5, 30, height)}
        assert {name: entry["faces"] for name, entry in entries(doc.Body).items()} == {
            name: [face_at(doc.Body, *at)] for name, at in places.items()
        }


@pytest.mark.every_version
def test_callouts_that_follow_together_are_left_clean_and_undone_with_the_edit():
    body = drilled_body()
    doc, places = body.Document, (15, 30, 45)
    sizes = [{"id": f"s{x}", "faces": [face_at(body, x, 23, 5)], "text": "Ø6 H7"} for x in places]
    freecad_gps.add_callouts(body, {"sizes": sizes})
    objects = [callout(doc, f"s{x}") for x in places]
    before = [(obj.Text, obj.Hooks) for obj in objects]
    for radius in (4, 5):  # the second time on a shape that is new after an undo
        doc.openTransaction("Widen")
        for x in places:
            doc.getObject(f"Hole{x}").Radius = radius
        doc.recompute()
        doc.commitTransaction()
        assert [obj.Text for obj in objects] == [f"Ø{2 * radius} H7"] * 3
        assert [obj.State for obj in objects] == [["Up-to-date"]] * 3
        doc.undo()
        doc.recompute()
        assert [(obj.Text, obj.Hooks) for obj in objects] == before
        assert {entry["verdict"] for entry in entries(body).values()} == {"valid"}
