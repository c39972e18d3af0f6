"""The parts of the commands that need FreeCAD. Each takes and returns plain data."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..check.findings import Code, Finding
from ..check.report import report
from ..document import annotating, saving
from ..document.reading import read_part
from ..errors import InputError
from ..i18n import tr
from ..model import reading, writing
from ..projection import pages
from ..projection.objects import pages_of
from ..projection.updating import recompute, update_page
from .formats import Format, format_of
from .opening import Opened, open_part

Data = dict[str, Any]


def _report(opened: Opened, standard: str = "") -> Data:
    results = read_part(opened.part).check(standard)
    unread = tuple(Finding(Code.NOT_READ, message) for message in opened.unread)
    return report(replace(results, part=results.part + unread))


def _save(opened: Opened, output: str) -> None:
    recompute(opened.part.Document)
    saving.save(opened.part, Path(output), opened.document)


def check(source: str, part: str, standard: str) -> Data:
    opened = open_part(Path(source), part)
    return {"report": _report(opened, standard), "notes": opened.notes}


def convert(source: str, part: str, output: str) -> Data:
    opened = open_part(Path(source), part)
    annotated = read_part(opened.part)
    if format_of(Path(output), (Format.DOCUMENT, Format.NEUTRAL)) is Format.NEUTRAL:
        writing.save(annotated.for_file(), Path(output))
    else:
        _save(opened, output)
    counts = {"faces": len(annotated.solid.faces), "callouts": len(annotated.model.callouts)}
    return counts | {"notes": opened.notes + opened.unread}


def annotate(source: str, part: str, spec: str, output: str) -> Data:
    opened = open_part(Path(source), part)
    model = reading.load(Path(spec))
    try:
        replaced = annotating.annotate(opened.part, model)
    except InputError as error:
        raise InputError(f"{spec}: {error}") from None
    if replaced:
        opened.notes.append(tr("These callouts of the part were replaced: {names}", names=", ".join(replaced)))
    _save(opened, output)
    return {"callouts": len(model.callouts), "report": _report(opened, "ISO"), "notes": opened.notes + opened.unread}


def draw(source: str, part: str, output: str) -> Data:
    """Needs the GUI, which alone can print a page. A page that the part has is kept as it is laid out."""
    from ..gui import exporting

    opened = open_part(Path(source), part)
    page = next(iter(pages_of(opened.part)), None)
    drawn = update_page(page, read_part(opened.part)) if page else None
    if drawn is None or drawn.unplaced or drawn.overlaps:
        page, drawn = pages.draw(opened.part)
    wanted = format_of(Path(output), (Format.PDF, Format.SVG, Format.DOCUMENT))
    if wanted is Format.DOCUMENT:
        if not saving.has_looks(opened.document):
            exporting.put_on_show(opened.part)
        exporting.show_page(page)
        _save(opened, output)
    else:
        exporting.export_page(page, Path(output), svg=wanted is Format.SVG)
    return {"drawn": asdict(drawn), "report": _report(opened, "ISO"), "notes": opened.notes + opened.unread}
