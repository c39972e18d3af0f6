"""The TechDraw objects that we made or use. They are plain ones, so a page prints without the add-on."""

from ..document.preferences import TEXT_HEIGHT
from ..document.schema import EDITABLE, Doc, Obj, Property, add_properties, kind_of, make_ours, objects_of
from ..i18n import QT_TRANSLATE_NOOP

PAGE, VIEW, SYMBOL = "page", "view", "symbol"
TEXT_HEIGHTS = (1.8, 20.0)

# Objects are named, not linked: a link would make FreeCAD warn before it deletes a callout.
_PROPERTIES = {
    PAGE: (
        Property("String", "GpsPart"),  # for which we made the page; empty on one that the user made
        Property("StringList", "GpsParts"),  # whose callouts it carries
        Property("String", "GpsDrawing"),  # the same on all sheets that share the callouts out
        Property("StringList", "GpsCallouts"),  # its share
        Property("String", "GpsSheet"),  # what our template was made for
        Property(
            "Float", "GpsTextHeight", QT_TRANSLATE_NOOP("App::Property", "Of the callouts, in millimetres"), EDITABLE
        ),
    ),
    VIEW: (
        Property("Placement", "GpsPlacement"),
        Property("String", "GpsRole"),
        Property("String", "GpsLetter"),
        Property("String", "GpsBase"),
        Property("String", "GpsThrough"),  # the callout whose feature a section opens
        Property("Bool", "GpsToHidden"),
    ),
    SYMBOL: (
        Property("String", "GpsCallout"),
        Property("String", "GpsOwner"),  # the part
        Property("String", "GpsView"),  # with GpsPin, where the user dragged it
        Property("FloatList", "GpsPin"),
        Property("FloatList", "GpsPlaced"),  # where we put the symbol, and the middle of its text there
    ),
}
# What release 1 saved lacks these, and stays as it is until it is drawn again.
_LATER = {
    PAGE: (
        Property("Bool", "GpsComplete"),
        Property("String", "GpsStands"),  # where each group stands, by part, as JSON
        Property("String", "GpsOutcome"),  # how the last layout went, by part, as JSON
        Property("Bool", "GpsFitTable"),
        Property("String", "GpsForced"),  # the template, format and scale that the user chose, as JSON
    ),
    VIEW: (Property("String", "GpsPlan"),),
}


def create(doc: Doc, type_: str, name: str, kind: str) -> Obj:
    return extended(adopt(doc.addObject(f"TechDraw::{type_}", name), kind))


def extended(obj: Obj) -> Obj:
    add_properties(obj, _LATER.get(kind_of(obj), ()))
    return obj


def adopt(obj: Obj, kind: str) -> Obj:
    """Gives an object the properties of its kind that it lacks."""
    if not hasattr(obj, _PROPERTIES[kind][-1].name):
        add_properties(obj, _PROPERTIES[kind])
        make_ours(obj, kind)
        if kind == PAGE:
            obj.GpsTextHeight, obj.GpsDrawing, obj.GpsParts = (
                TEXT_HEIGHT.get(),
                obj.Name,
                [obj.GpsPart] if obj.GpsPart else [],
            )
    return obj


def is_complete(page: Obj) -> bool:
    """Whether the page states every dimension, and not the callouts only."""
    return bool(getattr(page, "GpsComplete", False))


def set_complete(page: Obj, complete: bool) -> None:
    """Release 1 would take a complete page's dimensions off, so it must find that page too new."""
    if complete != is_complete(page):
        extended(page)
        page.GpsComplete, page.GpsVersion = complete, 2 if complete else 1
        page.GpsStands = page.GpsStands if complete else ""  # a new page has those of its plan already


def drawings(doc: Doc) -> list[list[Obj]]:
    """The pages that carry callouts, with the sheets of one drawing together."""
    found: dict[str, list[Obj]] = {}
    for page in objects_of(doc, PAGE):
        found.setdefault(getattr(page, "GpsDrawing", page.Name), []).append(page)
    return list(found.values())


def parts_on(page: Obj) -> list[Obj]:
    return [part for name in getattr(page, "GpsParts", [page.GpsPart]) if (part := page.Document.getObject(name))]


def drawings_of(part: Obj) -> list[list[Obj]]:
    return [pages for pages in drawings(part.Document) if any(part in parts_on(page) for page in pages)]


def on_page(page: Obj, kind: str) -> list[Obj]:
    return [obj for obj in page.Views if kind_of(obj) == kind]


def remove_leftovers(doc: Doc) -> None:
    """Those of our items that are on no page. TechDraw misses some when it deletes a page, and an undo leaves some."""
    for obj in reversed(objects_of(doc, SYMBOL, VIEW)):
        if not obj.InList:
            doc.removeObject(obj.Name)


def text_height(page: Obj) -> float:
    return float(min(max(page.GpsTextHeight, TEXT_HEIGHTS[0]), TEXT_HEIGHTS[1]))


def assign(obj: Obj, **values: object) -> bool:
    """Sets the properties that differ, so that an update with no news leaves the document unmodified."""
    changed = {name: value for name, value in values.items() if getattr(obj, name) != value}
    for name, value in changed.items():
        setattr(obj, name, value)
    return bool(changed)
