"""Stack-ups in documents: instances, offered contacts, edits, and results that go stale."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document import editing
from freecad_gps.document.assemblies import put_changes, read_assembly
from freecad_gps.document.assembly_objects import put_tie
from freecad_gps.document.instances import instances_in
from freecad_gps.document.parts import solid_of
from freecad_gps.document.results import keep, kept_results, records
from freecad_gps.document.schema import TIES, TOLERANCE, objects_of, owned_by
from freecad_gps.model.assembly import Requirement, Side
from freecad_gps.model.assembly_file import load_assembly, save_assembly
from freecad_gps.stackup.allocation import allocate
from freecad_gps.stackup.study import stack_up
from support.freecad import ASKEW, VERSION, face_at, feature, new_document, reopened
from support.paths import CHECKOUT
from support.towers import link, offered, result, slab, stack_all

NEWER = pytest.mark.skipif(VERSION == "0.20", reason="FreeCAD 0.20 has no Assembly workbench and no materials")


def tower():
    """A slab and two Links to it."""
    doc = new_document()
    body = slab(doc, "Slab")
    link(doc, body, "Second", 20), link(doc, body, "Third", 40)
    return doc, body, stack_all(doc)


def in_containers(doc, body):
    inner, outer = doc.addObject("App::Part", "Inner"), doc.addObject("App::Part", "Outer")
    inner.addObjects([body, link(doc, body, "Second", 20)])
    outer.addObjects([inner, link(doc, inner, "Again", 40)])
    outer.Placement = ASKEW
    return 4


def as_array(doc, body, elements=True):
    array = link(doc, body, "Array", 20)
    array.ShowElement, array.ElementCount = elements, 2
    doc.recompute()
    places = [FreeCAD.Placement(Vector(0, 0, z), FreeCAD.Rotation()) for z in (0, 20)]
    if elements:
        for element, place in zip(array.ElementList, places, strict=True):
            element.Placement = place
    else:
        array.PlacementList = places
    body.Visibility = True
    return 3


def with_link_transform(doc, body):
    body.Placement.Base = Vector(7, 8, 9)
    second = link(doc, body, "Second", 20)
    second.LinkTransform = True
    second.LinkPlacement = FreeCAD.Placement(Vector(0, 0, 20), FreeCAD.Rotation())
    link(doc, second, "Third", 0).Placement.Base = Vector(0, 0, 40)
    return 3


def in_link_group(doc, body):
    group = doc.addObject("App::LinkGroup", "Group")
    group.ElementList = [link(doc, body, "Second", 0), link(doc, body, "Third", 20)]
    group.Placement.Base = Vector(0, 0, 20)
    return 3


def in_assembly_workbench(doc, body):
    body.Visibility = False
    inner, outer = (doc.addObject("Assembly::AssemblyObject", name) for name in ("Inner", "Outer"))
    inner.addObjects([link(doc, body, "First", 0), link(doc, body, "Second", 20)])
    outer.addObject(link(doc, body, "Third", 0))
    doc.recompute()
    sub = outer.newObject("Assembly::AssemblyLink", "Sub")
    sub.LinkedObject, sub.Placement.Base = inner, Vector(0, 0, 20)
    doc.recompute()
    inner.Visibility = False
    return 3


@pytest.mark.parametrize(
    "build",
    [
        in_containers,
        as_array,
        lambda doc, body: as_array(doc, body, False),
        with_link_transform,
        in_link_group,
        pytest.param(in_assembly_workbench, marks=NEWER),
    ],
)
@pytest.mark.every_version
def test_each_use_of_a_part_is_found_where_freecad_shows_it(build):
    doc = new_document()
    count = build(doc, slab(doc, "Slab"))
    stack_all(doc)
    shown = [each for each in instances_in(doc).values() if each.shown]
    assert len({each.name for each in shown}) == len(shown) == count
    for each in shown:
        seen = Part.getShape(each.top, each.path).Solids[0].CenterOfMass
        assert each.matrix.multVec(Vector(50, 30, 10)).isEqual(seen, 1e-6)
    found = result(doc)
    assert (found["max"], len(found["contributions"])) == (pytest.approx(0.05 * count), count)


@pytest.mark.every_version
def test_parts_of_other_documents(tmp_path):
    other, doc = new_document(), new_document()
    body = slab(other, "Slab")
    other.saveAs(str(tmp_path / "slab.FCStd")), doc.saveAs(str(tmp_path / "tower.FCStd"))
    link(doc, body, "First", 0), link(doc, body, "Second", 20)
    stack_all(doc)
    doc.save()
    FreeCAD.closeDocument(doc.Name), FreeCAD.closeDocument(other.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "tower.FCStd"))
    assert result(doc)["max"] == pytest.approx(0.1)
    assert freecad_gps.stack_up(tmp_path / "tower.FCStd")["requirements"][0] == result(doc)


def test_sides_follow_their_faces_and_survive_saving(tmp_path):
    doc, body, _ = tower()
    doc = reopened(doc, tmp_path / "tower.FCStd")
    body = doc.Slab
    for x in (20, 40, 60, 80):
        hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
        hole.Radius, hole.Height, hole.Placement.Base = 3, 100, Vector(x, 30, -5)
        doc.SlabBox.Length = 100 + x
        doc.recompute()
    container = doc.addObject("App::Part", "Container")
    container.addObjects([body, doc.Second, doc.Third])
    doc.Second.Label = "Middle"
    doc.recompute()
    found = result(reopened(doc, tmp_path / "tower.FCStd"))
    assert (found["max"], [share["part"] for share in found["contributions"]].count("Middle")) == (0.15, 1)


def test_a_deleted_part_is_named_though_another_takes_its_name():
    doc, body, _ = tower()
    doc.removeObject("Third")
    link(doc, body, "Third", 40)
    doc.recompute()
    found = result(doc)
    assert (found["status"], found["max"]) == ("error", None)
    assert "its part “Third” is no longer there" in found["messages"][0]


def test_a_lost_face_is_named():
    doc, body, _ = tower()
    body.Tip = body.newObject("PartDesign::AdditiveSphere", "Ball")
    body.Tip.Radius = 200
    doc.recompute()
    assert "“Third” has no face Face" in result(doc)["messages"][0]


def test_a_scaled_link_is_refused():
    doc, _, _ = tower()
    doc.Third.Scale = 2
    with pytest.raises(ValueError, match="“Third” is scaled"):
        result(doc)


def test_a_result_goes_stale_when_what_it_depends_on_changes():
    doc = new_document()
    lower, upper, aside = (slab(doc, name) for name in ("Lower", "Upper", "Aside"))
    upper.Placement.Base, aside.Placement.Base = Vector(0, 0, 20), Vector(100, 0, 0)
    requirement = stack_all(doc)
    frames = {part: owned_by(part, TOLERANCE)[0] for part in (lower, upper, aside)}
    read = read_assembly(doc)
    keep(records(read, stack_up(read.assembly)))

    def kept():
        return kept_results(read_assembly(doc))["r"]

    assert (kept().stale, kept().text) == (False, "±0.1")
    assert {frames[lower], frames[upper]} <= set(kept().depends)
    assert frames[aside] not in kept().depends
    frames[aside].Frame, frames[lower].Offset = "position|0.3|A", Vector(5, 5, 5)
    lower.Label = "Foot"
    assert not kept().stale
    edits = [(frames[upper], "Frame", "position|0.3|A"), (requirement, "Frame", "position|2|A")]
    for obj, name, value in [*edits, (doc.LowerBox, "Length", 90), (upper, "Placement", ASKEW)]:
        before = getattr(obj, name)
        for now, stale in ((value, True), (before, False)):
            setattr(obj, name, now)
            doc.recompute()
            assert kept().stale is stale, name


def test_an_allocation_is_one_undo_step():
    doc, body, requirement = tower()
    requirement.Frame = "position|0.75|A"
    read = read_assembly(doc)
    with editing.undo_step(doc, "Allocate"):
        put_changes(read, allocate(read.assembly).changes)
    assert (owned_by(body, TOLERANCE)[0].Frame, result(doc)["margin"]) == ("position|0.25|A", 0)
    doc.undo()
    assert owned_by(body, TOLERANCE)[0].Frame == "position|0.1|A"


def test_the_neutral_file_gives_the_documents_results(tmp_path):
    doc = new_document()
    in_containers(doc, slab(doc, "Slab"))
    stack_all(doc)
    save_assembly(read_assembly(doc, whole=True).for_file(), tmp_path / "tower.gps.json")
    assert [bool(part.like) for part in load_assembly(tmp_path / "tower.gps.json").parts] == [False, True, True, True]
    (found,) = freecad_gps.stack_up(tmp_path / "tower.gps.json")["requirements"]
    assert (found["max"], found["contributions"]) == (0.2, result(doc)["contributions"])


def test_all_over_holds_faces_that_it_does_not_name():
    doc, body, _ = tower()
    frame = owned_by(body, TOLERANCE)[0]
    editing.remove(frame)
    spec = {"id": "t1", "faces": [face_at(body, 0, 5, 5)], "frame": "surface-profile|0.2|A; all over"}
    freecad_gps.add_callouts(body, {"tolerances": [spec]})
    assert result(doc)["max"] == pytest.approx(0.3)


def plate(doc, name, z, holes):
    drills = [Part.makeCylinder(diameter / 2, 10, Vector(x, 0, 0)) for x, diameter in holes]
    part = feature(Part.makeBox(100, 40, 10, Vector(-50, -20, 0)).cut(drills).Solids[0], doc)
    part.Label, part.Placement.Base = name, Vector(0, 0, z)
    return part


def test_offers_come_in_the_order_in_which_they_hold():
    doc = new_document()
    base = plate(doc, "base", 0, [(-40, 6.6), (40, 6.6), (-20, 5), (20, 5), (0, 8)])
    plate(doc, "cover", 10, [(-40, 6.6), (40, 6.6), (-20, 6.6), (20, 6.6), (0, 8)])
    pin = feature(Part.makeCylinder(4, 14), doc)
    pin.Label = "pin"
    for part, text in ((base, "Ø8 H7"), (pin, "Ø8 r6")):
        freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": [face_at(part, 4, 0, 5)], "text": text}]})
    found = [(c.kind, c.pin, *((s.part, len(s.faces)) for s in c.sides)) for c in offered(doc)]
    assert found == [
        ("seated", None, ("base", 1), ("cover", 1)),
        ("fixed", None, ("base", 1), ("pin", 1)),
        ("floating", None, ("cover", 1), ("pin", 1)),
        ("floating", 6, ("base", 2), ("cover", 2)),
        ("fixed", 6, ("base", 2), ("cover", 2)),
    ]
    put_tie(doc, offered(doc)[0], instances_in(doc))
    assert len(offered(doc)) == 4


def test_a_taper_in_its_seat():
    doc = new_document()
    cone = Part.makeCone(10, 12, 40)
    sleeve = feature(Part.makeCylinder(20, 40).cut(cone).Solids[0], doc)
    arbor = feature(cone.fuse(Part.makeCylinder(5, 30, Vector(0, 0, 40))).Solids[0], doc)
    outside, nose = face_at(sleeve, 20, 0, 5), face_at(arbor, 5, 0, 50)
    for part, datum, faces in ((sleeve, face_at(sleeve, 11, 0, 20), outside), (arbor, face_at(arbor, 11, 0, 20), nose)):
        frame = {"id": "t", "faces": [faces], "derived": True, "frame": "coaxiality|Ø0.02|A"}
        frames = [frame, {"id": "form", "faces": [datum], "frame": "surface-profile|0.004"}]
        freecad_gps.add_callouts(part, {"datums": {"A": {"faces": [datum], "derived": True}}, "tolerances": frames})
    every, (contact,) = instances_in(doc), offered(doc)
    put_tie(doc, contact, every)
    sides = Side(arbor.Label, (nose,), True), {"A": Side(sleeve.Label, (outside,), True)}
    put_tie(doc, Requirement("r", "coaxiality|Ø0.1|A", *sides), every)
    assert solid_of(arbor).faces[contact.sides[1].faces[0]].surface.type.value == "cone"
    assert result(doc)["max"] == pytest.approx((0.01 + 2 * 0.002) * (70 - 20) / 20 + 0.01, rel=0.02)


@NEWER
@pytest.mark.every_version
def test_the_expansion_comes_from_the_material():
    import Materials

    doc, body, _ = tower()
    materials = Materials.MaterialManager().Materials.values()
    body.ShapeMaterial = next(each for each in materials if each.Name == "Steel-Generic" and "Steel" in each.Directory)
    assert read_assembly(doc).assembly.parts[0].expansion == pytest.approx(12, abs=1)


@pytest.mark.parametrize("version", ["0.20", "1.0", "1.1"])
@pytest.mark.every_version
def test_a_saved_assembly_opens_whole_and_its_verdict_without_form_errors_is_stale(version):
    doc = FreeCAD.openDocument(str(CHECKOUT / "tests" / "saved" / f"tower-format-1-freecad-{version}.FCStd"))
    assert (len(objects_of(doc, *TIES)), result(doc)["max"]) == (3, 0.15)
    kept = kept_results(read_assembly(doc))["r"]
    assert (kept.text, kept.stale) == ("±0.15", True)


def test_a_face_within_a_bore_and_a_pipes_bore_are_not_offered():
    doc = new_document()
    feature(Part.makeCylinder(40, 10).cut(Part.makeCylinder(23, 10)).Solids[0], doc)
    spigot = Part.makeCylinder(21, 4, Vector(0, 0, 6)).cut(Part.makeCylinder(20, 4, Vector(0, 0, 6)))
    feature(Part.makeCylinder(40, 5, Vector(0, 0, 10)).fuse(spigot).Solids[0], doc)
    feature(
        Part.makeCylinder(40, 10, Vector(0, 0, -10)).cut(Part.makeCylinder(23, 10, Vector(0, 0, -10))).Solids[0], doc
    )
    assert [(c.kind, *(len(side.faces) for side in c.sides)) for c in offered(doc)] == [("seated", 1, 1)] * 2
