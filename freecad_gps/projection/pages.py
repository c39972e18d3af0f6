"""Makes the page for a part: the sheet, and the views that its callouts need."""

from pathlib import Path

from .. import compat
from ..check.part import ResolvedPart
from ..document.editing import settle_planes
from ..document.reading import read_part
from ..document.schema import Obj
from ..document.units import user_numbers
from ..i18n import tr
from ..layout.notes import gather
from ..layout.remarks import column_height, remark_column
from ..layout.sheet import Sheet, SheetView, plan_sheet
from .objects import PAGE, VIEW, create, on_page, pages_of
from .template import template_svg
from .updating import Drawn, update_page
from .views import aim

_FEW_FACES = 60  # up to here, hidden lines explain a part more than they clutter it


def draw(part: Obj) -> tuple[Obj, Drawn]:
    """Makes the part's page or, if it has one, lays that out anew."""
    doc = part.Document
    settle_planes(part)
    annotated = read_part(part)
    notes = gather(ResolvedPart(annotated.with_whole_features()), user_numbers())
    sheet = plan_sheet(notes, annotated.solid, column_height(remark_column(annotated.model.remarks, user_numbers())))
    page = next(iter(pages_of(part)), None) or create(doc, "DrawPage", "GPSPage", PAGE)
    if not page.GpsPart:
        page.Label = tr("Drawing of {part}", part=part.Label)
    page.Scale = sheet.scale
    _set_template(page, part, sheet)
    existing = {view.Name.rstrip("0123456789"): view for view in on_page(page, VIEW)}
    kept = []
    for planned in sheet.views:
        name = "GPS" + planned.name.rstrip("0123456789")
        obj = existing.pop(name, None) or create(doc, "DrawViewPart", name, VIEW)
        _set_view(obj, page, part, planned, len(annotated.solid.faces) <= _FEW_FACES)
        kept.append(obj)
    for spare in on_page(page, VIEW):
        # A view that the user has dimensioned stays.
        if spare not in kept and all(user == page for user in spare.InList):
            page.removeView(spare)
            doc.removeObject(spare.Name)
    page.GpsPart = part.Name
    with compat.without_snapping():
        for obj in (page.Template, *kept, page):
            obj.recompute()
            obj.purgeTouched()
    return page, update_page(page, read_part(part))


def _set_template(page: Obj, part: Obj, sheet: Sheet) -> None:
    doc = page.Document
    template = page.Template or doc.addObject("TechDraw::DrawSVGTemplate", "GPSTemplate")
    texts = {"Title": title_of(part), "Tolerancing": "ISO 8015"} | dict(template.EditableTexts)
    if texts.get("Sheet") != sheet.size:
        # TechDraw copies the file into the document.
        path = Path(doc.TransientDir) / f"GPS-{sheet.size}.svg"
        path.write_text(template_svg(sheet.size), encoding="utf-8")
        template.Template = str(path)
    template.EditableTexts = dict(template.EditableTexts) | texts | {"Sheet": sheet.size}
    page.Template = template


def title_of(part: Obj) -> str:
    """The part's label or, if it was never named, that of its container or document."""
    named = (obj for obj in (part, part.getParentGeoFeatureGroup()) if obj and obj.Label != obj.Name)
    return str(next(named, part.Document).Label)


def _set_view(obj: Obj, page: Obj, part: Obj, planned: SheetView, simple: bool) -> None:
    if obj not in page.Views:
        page.addView(obj)
    obj.Source = [part]
    aim(obj, part, planned.view)
    obj.ScaleType, obj.Scale, obj.Rotation = "Custom", planned.view.scale, 0
    obj.HardHidden = planned.hidden_lines or (simple and compat.hidden_lines_are_dashed(obj))
    obj.SmoothVisible = obj.SeamVisible = False
    with compat.without_snapping():
        obj.X, obj.Y = planned.centre.real, planned.centre.imag
    if obj.ViewObject:
        obj.ViewObject.LineWidth, obj.ViewObject.HiddenWidth, obj.ViewObject.ArcCenterMarks = 0.5, 0.25, False
