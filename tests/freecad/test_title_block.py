"""Templates, and what their title blocks are filled with."""

import re
import shutil
from pathlib import Path

import FreeCAD
import Part
import pytest

import freecad_gps
from freecad_gps.document.preferences import TECHDRAW_FILES
from freecad_gps.drawing.stationery import blanks
from freecad_gps.drawing.surroundings import paper_of
from freecad_gps.drawing.template import Form, form_of
from freecad_gps.drawing.updating import shown, update_pages
from freecad_gps.errors import InputError
from freecad_gps.layout.drawing.formats import FORMATS
from freecad_gps.layout.drawing.templates.copies import completed
from freecad_gps.layout.drawing.templates.fields import Role, is_placeholder
from freecad_gps.layout.symbols.strokes import Box
from support.drawings import add_view, users_page
from support.freecad import feature, open_document, reopened
from support.paths import CHECKOUT

pytestmark = pytest.mark.every_version
TEMPLATES = Path(FreeCAD.getResourceDir()) / "Mod" / "TechDraw" / "Templates"


def shipped(*patterns):
    return next(path for pattern in patterns for path in sorted(TEMPLATES.rglob(pattern)))


def iso(size="A3"):
    return shipped(f"{size}_Landscape_ISO5457_advanced.svg", f"{size}_Landscape_ISO7200_Pep.svg")


def block():
    part = feature(Part.makeBox(100, 50, 20))
    part.Label, part.Document.CreatedBy, part.Document.Company = "Block", "Designer", "Works"
    return part


def filled(page):
    """By role; the lines of a title are joined."""
    texts, found = page.Template.EditableTexts, {}
    for name, role in form_of(page.Template).roles.items():
        found[role] = f"{found.get(role, '')} {texts[name]}".strip()
    return found


def noted(page):
    pictures = shown[page.Document.Name, page.Name].pictures.values()
    return [text.text for picture in pictures for text in picture.strokes.texts if "2768" in text.text]


def type_in(page, role, text):
    name = next(name for name, own in form_of(page.Template).roles.items() if own is role)
    page.Template.EditableTexts |= {name: text}
    update_pages(page.Document)


def test_each_template_of_freecad_has_its_frame_title_block_and_fields_found():
    count = 0
    for path in TEMPLATES.rglob("*.svg"):
        broken = "CN_CLIP" in path.name and FreeCAD.Version()[0] == "0"  # an attribute is repeated
        if broken or re.search(r"HowTo|titleblocks|A[012]|Arch_[B-E]", str(path.relative_to(TEMPLATES))):
            continue
        form, count = Form(path.read_bytes()), count + 1
        blank = form.blank
        assert blank.format in FORMATS and blank.frame.width > 0.8 * blank.width, path
        assert blank.frame.height > 0.8 * blank.height and len(blank.others) <= 1, path
        if form.fields:
            assert 135 < blank.title.width <= 191 and 14 < blank.title.height < 67, path
            assert abs(blank.title.corners[1] - blank.frame.corners[1]) < 1, path
            assert "Subsequent" in str(path) or Role.TITLE in form.roles.values(), path
        kept = {name.lower() for name, label in form.fields.items() if not is_placeholder(label)}
        assert kept <= {"copyright", "rights"}, path
        for third_angle in (False, True):
            own = Form(completed(form.svg, third_angle))
            assert own.blank.third_angle in (third_angle, None) and {Role.UNIT, Role.NOTES} & {*own.roles.values()}
            assert (own.blank.third_angle is None) == (blank.third_angle is None and bool(form.fields)), path
    assert count > 30
    assert Form(shipped("ANSIB.svg").read_bytes()).blank.third_angle is True


def test_what_we_filled_follows_the_document_and_what_was_typed_stays(tmp_path):
    part = block()
    doc = part.Document
    doc.Id, doc.Meta = "D-100", {"Revision": "B"}
    page = freecad_gps.make_drawing(part, format="A4", scale="1:2")
    stated = {Role.TITLE: "Block", Role.AUTHOR: "Designer", Role.COMPANY: "Works", Role.NUMBER: "D-100"}
    stated |= {Role.REVISION: "B", Role.SCALE: "1:2", Role.UNIT: "mm", Role.TOLERANCE: "ISO 2768-m", Role.MASS: ""}
    stated |= {Role.SHEET_OF: "1/1", Role.FORMAT: "A4", Role.DATE: doc.CreationDate[:10], Role.MATERIAL: ""}
    assert filled(page).items() >= stated.items()
    assert not noted(page)
    type_in(page, Role.TOLERANCE, "")
    assert noted(page) == ["General tolerances ISO 2768-m"]
    type_in(page, Role.NUMBER, "Mine")
    type_in(page, Role.COMPANY, "")
    names = part.Name, page.Name
    doc = reopened(doc, tmp_path / "a.FCStd")
    part, page = map(doc.getObject, names)
    part.Label, doc.Id = "Left-hand bearing block of the outer conveyor drive, with two dowels", "D-200"
    update_pages(doc)
    typed = {Role.TITLE: part.Label, Role.NUMBER: "Mine", Role.COMPANY: ""}
    assert filled(page).items() >= typed.items()
    form, cell = form_of(page.Template), Box(173, 10, 235, 26)
    for name in ("Title", "Title2"):
        text = page.Template.EditableTexts[name]
        assert text and cell.holds(form.fields[name]._replace(text=text).box)
    freecad_gps.make_drawing(part, template=iso())
    assert paper_of(page).format == "A3" and filled(page).items() >= typed.items()


@pytest.mark.skipif(FreeCAD.Version()[0] == "0", reason="parts have materials from 1.0")
def test_the_mass_is_that_of_the_stated_material():
    import Materials

    part = block()
    part.ShapeMaterial = next(each for each in Materials.MaterialManager().Materials.values() if "S235JR" in each.Name)
    page = freecad_gps.make_drawing(part, callouts_only=True)
    assert (filled(page)[Role.MATERIAL], filled(page)[Role.MASS]) == (part.ShapeMaterial.Name, "0.780 kg")
    type_in(page, Role.MATERIAL, "POM")
    assert filled(page)[Role.MASS] == ""


def test_a_page_of_the_first_release_keeps_its_title_block():
    doc = open_document(CHECKOUT / "tests" / "saved" / "body-format-1-freecad-0.20.FCStd")
    template = doc.GPSPage.Template
    before, doc.CreatedBy = template.EditableTexts, "Designer"
    update_pages(doc)
    assert (doc.GPSPage.Template, template.EditableTexts) == (template, before) and before["Date"] == "-"


def test_no_sample_text_of_a_template_stays_and_what_it_lacks_is_noted(tmp_path):
    own = tmp_path / "Works.svg"
    own.write_text(shipped("ANSIB.svg").read_text("utf-8").replace("1234 Main St", "2 Mill Lane"), "utf-8")
    page = freecad_gps.make_drawing(block(), template=own)
    assert page.ProjectionType.startswith("Third")  # as its symbol says
    texts = {text for text in page.Template.EditableTexts.values() if not re.fullmatch(r"\d+[:/]\d+", text)}
    assert texts == {"", "Block", "Designer", "Works", "2 Mill Lane", "Dimensions in mm."}


def test_on_the_users_page_only_untouched_fields_are_filled():
    part = block()
    page = users_page(part.Document)
    for direction, right, at in (((0, 0, 1), (1, 0, 0), 120 + 120j), ((0, -1, 0), (1, 0, 0), 120 + 220j)):
        add_view(page, part, direction, right, at)
    type_in(page, Role.TITLE, "Mine")
    freecad_gps.make_drawing(part, page)
    assert (filled(page)[Role.TITLE], filled(page)[Role.SCALE], filled(page)[Role.NUMBER]) == ("Mine", "1:1", "")


def test_the_users_default_template_brings_its_other_formats_and_serves_a_job_too(tmp_path):
    for size in ("A4", "A2"):
        shutil.copy(iso(size), tmp_path / f"Works_{size}.svg")
    shutil.copy(iso("A3"), tmp_path / "Other_A3.svg")
    (tmp_path / "Works_A1.svg").write_text("<svg")
    preferences = FreeCAD.ParamGet(TECHDRAW_FILES)
    try:
        preferences.SetString("TemplateFile", str(shipped("Default_Template*", "A4_LandscapeTD.svg")))
        assert {blank.template for blank in blanks()} == {""}  # which the dialog stores by itself
        preferences.SetString("TemplateFile", str(tmp_path / "Works_A2.svg"))
        assert [Path(blank.template).name for blank in blanks()] == ["Works_A4.svg", "Works_A2.svg"]
        with pytest.raises(InputError, match="no A3 of this template, only A4, A2"):
            blanks(format="a3")
        assert [blank.format for blank in blanks(str(tmp_path / "Works_A2.svg"))] == ["A2"]
        with pytest.raises(InputError, match=r"Works_A1\.svg: not a TechDraw template"):
            blanks(str(tmp_path / "Works_A1.svg"))
        part = feature(Part.makeBox(30, 20, 10).cut(Part.makeCylinder(3.242 / 2, 10, FreeCAD.Vector(9, 8, 0))))
        drawn = freecad_gps.export_drawing(part, tmp_path / "a.dxf")  # which another FreeCAD makes
        assert "Dimensions in mm." in (tmp_path / "a.dxf").read_text("utf-8")  # ours has a field for that
        (hint,) = drawn["hints"]
        assert drawn["complete"] and "minor diameter of M4" in hint["what"] and len(hint["faces"]) == 1
    finally:
        preferences.RemString("TemplateFile")
