"""The TechDraw objects that we made. They are plain ones, so a page prints without the add-on."""

from ..document.schema import Doc, Obj, Property, add_properties, kind_of, make_ours, objects_of

PAGE, VIEW, SYMBOL = "page", "view", "symbol"

# Objects are named, not linked: a link would make FreeCAD warn before it deletes a callout.
_PROPERTIES = {
    PAGE: (Property("String", "GpsPart"),),
    VIEW: (Property("Placement", "GpsPlacement"),),
    SYMBOL: (Property("String", "GpsCallout"),),
}


def create(doc: Doc, type_: str, name: str, kind: str) -> Obj:
    obj = doc.addObject(f"TechDraw::{type_}", name)
    add_properties(obj, _PROPERTIES[kind])
    make_ours(obj, kind)
    return obj


def pages_of(part: Obj) -> list[Obj]:
    return [page for page in objects_of(part.Document, PAGE) if page.GpsPart == part.Name]


def on_page(page: Obj, kind: str) -> list[Obj]:
    return [obj for obj in page.Views if kind_of(obj) == kind]


def assign(obj: Obj, **values: object) -> bool:
    """Sets the properties that differ, so that an update with no news leaves the document unmodified."""
    changed = {name: value for name, value in values.items() if getattr(obj, name) != value}
    for name, value in changed.items():
        setattr(obj, name, value)
    return bool(changed)
