"""Reads template files, and puts our copies of them on pages."""

import hashlib
import os
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path

from ..document.schema import Obj, Property, add_properties
from ..errors import InputError
from ..layout.drawing.formats import Blank
from ..layout.drawing.templates.areas import blank_of, rooms_of
from ..layout.drawing.templates.artwork import read_artwork
from ..layout.drawing.templates.fields import roles_of
from ..layout.drawing.templates.own import OWN_FIELDS
from ..layout.symbols.font import baseline_of
from ..layout.symbols.strokes import Text
from ..util.files import read_bytes

PREFIX = "GPS-"  # of the names of our copies
FILLED = Property("Map", "GpsFilled")  # what we last wrote in each field; any other text is the user's
_SOURCE = Property("String", "GpsSource")  # the file that we copied; empty for our own template


class Form:
    """What a template's SVG shows, and which fields it has."""

    def __init__(self, svg: bytes) -> None:
        self.svg, self.artwork = svg, read_artwork(svg)
        self.fields = {label.field: label for label in self.artwork.fields}
        self.roles = roles_of(self.artwork.fields)

    @cached_property
    def blank(self) -> Blank:
        return blank_of(self.artwork)

    @cached_property
    def rooms(self) -> dict[str, float]:
        return rooms_of(self.artwork)


_form = lru_cache(maxsize=32)(Form)


def read_form(svg: bytes) -> Form:
    return _form(svg)


def form_in(path: str) -> Form:
    svg = read_bytes(Path(path))
    try:
        return read_form(svg)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def embedded_file(template: Obj | None) -> str:
    """The document's copy of a template. Save As renames its folder, and FreeCAD mends the path only as it writes."""
    path = getattr(template, "PageResult", "")
    return str(Path(template.Document.TransientDir, Path(path).name)) if template and path else ""


def form_of(template: Obj | None) -> Form | None:
    """That of a page's template, unless it has none that can be read."""
    try:
        return form_in(path) if (path := embedded_file(template)) else None
    except InputError:
        return None


def texts_of(template: Obj | None) -> Iterator[Text]:
    """A template's captions and what stands in its fields, about where they are printed."""
    for label in form.artwork.labels if template and (form := form_of(template)) else ():
        words = getattr(template, "EditableTexts", {}).get(label.field, label.text)
        text = Text(words, label.at, 0.72j * label.size * label.direction, False)
        yield text.moved(-label.anchor * baseline_of(text), 1)


def is_ours(template: Obj | None) -> bool:
    """Whether we put a template on its page."""
    return hasattr(template, _SOURCE.name) or OWN_FIELDS.issubset(getattr(template, "EditableTexts", ()))


def source_of(template: Obj) -> str:
    """The file that a template was made from; empty for our own."""
    path = str(template.Template)
    return getattr(template, _SOURCE.name, "") if os.path.basename(path).startswith(PREFIX) else path


def put_template(page: Obj, svg: bytes, source: str, texts: dict[str, str], filled: dict[str, str]) -> None:
    """TechDraw cannot undo a change of a template's file, so the page gets a new one."""
    doc, old = page.Document, page.Template
    path = Path(doc.TransientDir) / f"{PREFIX}{hashlib.sha256(svg).hexdigest()[:12]}.svg"
    path.write_bytes(svg)
    template = doc.addObject("TechDraw::DrawSVGTemplate", "GPSTemplate")
    add_properties(template, (_SOURCE, FILLED))
    template.Template = str(path)  # which copies it into the document
    template.GpsSource, template.GpsFilled, template.EditableTexts = source, filled, texts
    page.Template = template
    if old:
        doc.removeObject(old.Name)
    template.recompute()
    template.purgeTouched()
