"""A plate with three unlike holes, and what its complete drawing shows."""

from typing import NamedTuple

from FreeCAD import Vector

from freecad_gps.drawing.objects import drawings_of
from freecad_gps.drawing.updating import shown
from freecad_gps.layout.drawing.stated import statements_of

from .freecad import new_document

HOLES = {"Small": (5, 13, 11), "Middle": (6, 34, 38), "Large": (9, 61, 21)}  # the diameter, x and y


def plate():
    """An 80 × 52 × 12 PartDesign body."""
    body = new_document().addObject("PartDesign::Body", "Body")
    box = body.newObject("PartDesign::AdditiveBox", "Plate")
    box.Length, box.Width, box.Height = 80, 52, 12
    for name, (diameter, x, y) in HOLES.items():
        drill(body, name, diameter, x, y)
    body.Document.recompute()
    return body


def drill(body, name, diameter, x, y):
    hole = body.newObject("PartDesign::SubtractiveCylinder", name)
    hole.Radius, hole.Height, hole.Placement.Base = diameter / 2, 100, Vector(x, y, -5)
    for obj in body.Group:
        obj.Visibility = obj == hole
    return hole


class Seen(NamedTuple):
    text: str
    view: str
    middle: complex  # of its text, in millimetres on the page
    number: int | None


def seen(part):
    """Each dimension and callout in the views of a part's drawing, by its id."""
    found = {}
    for page in drawings_of(part)[0]:
        for sheet in shown[page.Document.Name, page.Name].sheets:
            for group, (index, placed) in sheet.composition.groups.items():
                text = " ".join(each.text for each in statements_of(group))
                for key, box in placed.boxes.items():
                    middle = complex(*(round(x * sheet.zoom, 2) for x in (box.centre.real, box.centre.imag)))
                    number = sheet.contents.callouts[key].number
                    found[key[1]] = Seen(text * (key == group.keys[0]), sheet.views[index].name, middle, number)
    return found


def changed(before, after):
    """The ids of those that read otherwise or have moved. On 0.20, TechDraw centres a view only to 0.02 mm."""
    same = {name for name, each in after.items() if name in before and abs(each.middle - before[name].middle) < 0.05}
    return {
        name for name in before if name not in same or after[name]._replace(middle=0) != before[name]._replace(middle=0)
    }


def texts(part):
    return sorted(each.text for each in seen(part).values() if each.text)


def named(part, text):
    (name,) = (name for name, each in seen(part).items() if each.text == text)
    return name
