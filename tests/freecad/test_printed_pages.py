"""Whole drawings, measured on their PDFs."""

import FreeCAD
import pytest

import freecad_gps
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.objects import SYMBOL, on_page
from freecad_gps.drawing.sources import projections
from freecad_gps.drawing.updating import Drawn
from freecad_gps.gui.drawing.exporting import show_page
from support.drawings import OTHERS, OWN, add_view, annotated, export_to_look_at, symbol_of, users_page
from support.freecad import VERSION, close_everything, entries
from support.printed import PrintedPage
from support.reduced import draw_reduced


def assert_prints_well(part, page, drawn, pdf):
    callouts = read_part(part).objects
    assert drawn == Drawn(len(callouts), (), 0), drawn.reasons
    export_to_look_at(page, pdf)
    printed = PrintedPage(page, part, pdf.with_name(f"coloured-{VERSION}.pdf"))
    assert printed.callouts().keys() == callouts.keys()
    assert not (faults := printed.faults()), "\n".join(faults)


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.every_version] * (name == "block")) for name in (*OWN, *OTHERS)]
)
@pytest.mark.wide("flange", "shaft", "support", "input-base")
def test_on_our_own_sheet_and_on_a_users_plain_section_and_turned_views(name, output, request):
    """The user has the views that we took, but one turned by 30°, and a section turned by 90°."""
    data = request.getfixturevalue("data") if name in OTHERS else None
    part = annotated(name, data)
    (page,), drawn = draw_reduced(part)
    planned = projections(page)
    scale, origin = planned[0].Scale, part.Shape.BoundBox.Center
    aims = [(tuple(v.Direction), tuple(v.XDirection), getattr(v, "SectionOrigin", None)) for v in planned]
    assert {entry["verdict"] for entry in entries(part).values()} <= {"valid", "improvable"}
    assert_prints_well(part, page, drawn, output / f"{part.Label}-own-{VERSION}.pdf")
    close_everything()

    part = annotated(name, data)
    doc = part.Document
    page, places = users_page(doc, "A1"), iter([170 + 430j, 470 + 420j, 190 + 170j, 700 + 330j])
    whole, turns = (aim for aim in aims if aim[2] is None), (30, 0, 0)
    plain = [
        add_view(page, part, *aim[:2], next(places), scale, Rotation=t) for aim, t in zip(whole, turns, strict=False)
    ]
    direction, right, at = next((aim for aim in aims if aim[2] is not None), (*aims[0][:2], origin))
    base = next(view for view in plain if abs(view.Direction.dot(FreeCAD.Vector(*direction))) < 1e-6)
    add_view(page, part, direction, right, next(places), scale, "Section", BaseView=base, SectionOrigin=at, Rotation=90)
    (used,), drawn = draw_reduced(part)
    assert used == page
    assert_prints_well(part, page, drawn, output / f"{part.Label}-users-{VERSION}.pdf")


@pytest.mark.wide
def test_the_measuring_notices_faults(tmp_path):
    part = annotated("flange")
    page = freecad_gps.make_drawing(part, callouts_only=True)
    show_page(page)
    page.GpsVersion = 99  # so that nothing mends the page
    for symbol in on_page(page, SYMBOL):
        symbol.LockPosition = False
    faults = ""
    for obj, name, change, complaint in (
        (page.Document.GPSLeft, "Scale", 0.01, "not on its feature"),
        (symbol_of(page, "n1"), "Y", -20, "title block"),
        (symbol_of(page, "t1"), "Y", -9, "struck"),
        (symbol_of(page, "s1"), "Scale", -0.1, "right height"),
    ):
        setattr(obj, name, float(getattr(obj, name)) + change)
        obj.recompute()
        before, faults = faults, "\n".join(PrintedPage(page, part, tmp_path / "page.pdf").faults())
        assert complaint in faults and complaint not in before
