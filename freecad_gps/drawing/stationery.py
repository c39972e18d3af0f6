"""Chooses the empty sheets that a drawing may use: the user's template in its formats, or ours."""

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

import FreeCAD

from ..document.preferences import default_template
from ..document.schema import Obj, Property, add_properties
from ..errors import InputError
from ..i18n import tr
from ..layout.drawing.formats import OWN_BLANKS, Blank, format_named, own_blank
from ..layout.drawing.templates.copies import completed
from ..layout.drawing.templates.own import own_template
from .template import embedded_file, form_in, put_template, read_form, source_of
from .title_block import carried_over

_FORMAT = re.compile(r"(?<![a-z])(?:A[0-4]|(?<=ANSI)[ _-]?[A-E]|(?<=Arch)[ _-]?[A-E]\d?)(?![a-z\d])", re.IGNORECASE)
_DIGEST = Property("String", "GpsDigest")  # of the template that a page was given, before any text was shrunk
_LEAST_ROOM = 60.0
_UPRIGHT = re.compile("landscape|portrait", re.IGNORECASE)


def blanks(template: str = "", format: str = "", page: Obj | None = None) -> list[Blank]:
    """The sheets to choose from, the smallest first.

    They are those of `template` alone, or else of the family of the `page`'s template, or of the user's default,
    or ours. With a `format` there is one.
    """
    wanted = format and format_named(format)
    if template:
        found = _family(template) if wanted else [_blank(template)]
    elif page and page.Template:
        source = source_of(page.Template)
        found = _family(source) if os.path.isfile(source) else [_blank(embedded_file(page.Template))] if source else []
    else:
        found = _default_family()
    if not wanted:
        return found or list(OWN_BLANKS)
    if found and wanted not in (names := [blank.format for blank in found]):
        message = tr("there is no {format} of this template, only {names}", format=wanted, names=", ".join(names))
        raise InputError(f"{template or found[0].template}: {message}")
    return [blank for blank in found if blank.format == wanted] or [own_blank(wanted)]


def _default_family() -> list[Blank]:
    try:
        return _family(path) if (path := default_template()) else []
    except InputError as error:
        FreeCAD.Console.PrintWarning(f"{error}\n")
        return []


def _blank(path: str) -> Blank:
    form = form_in(path)
    if min(form.blank.frame.width, form.blank.frame.height) < _LEAST_ROOM:
        raise InputError(tr("{path}: the template leaves no room for views", path=path))
    own = read_form(completed(form.svg, bool(form.blank.third_angle))).blank
    return own._replace(template=path, third_angle=form.blank.third_angle)


def _family(path: str) -> list[Blank]:
    """A template, and those beside it whose names differ only in the format or in being upright."""

    def kin(name: str) -> str:
        return _UPRIGHT.sub("*", _FORMAT.sub("*", name))

    given, name = _blank(path), Path(path).name
    found = {given.format: given}
    siblings = [each for each in sorted(Path(path).parent.iterdir()) if kin(each.name) == kin(name)]
    for sibling in sorted(siblings, key=lambda each: _UPRIGHT.findall(each.name) != _UPRIGHT.findall(name)):
        with suppress(InputError):
            blank = _blank(str(sibling))
            found.setdefault(blank.format, blank)
    return sorted(found.values(), key=lambda blank: blank.width * blank.height)


def put_blank(page: Obj, blank: Blank, first: Obj) -> None:
    """Gives a page that sheet, for its projection method. What the user typed in the title block stays."""
    third_angle, old = page.ProjectionType.startswith("Third"), page.Template
    svg = completed(form_in(blank.template).svg, third_angle) if blank.template else own_template(blank, third_angle)
    digest = hashlib.sha256(svg).hexdigest()
    if not old or getattr(page, _DIGEST.name, "") != digest:
        embedded = (each.Template for each in (page, first) if each.Template)
        source = next((source_of(each) for each in embedded if embedded_file(each) == blank.template), blank.template)
        put_template(page, svg, source, *carried_over(old, read_form(svg)))
        add_properties(page, (_DIGEST,))
        page.GpsSheet, page.GpsDigest = f"{blank.format} {'third' if third_angle else 'first'}", digest
