"""Opens any of our input formats as a FreeCAD document with one part."""

import tempfile
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD
import Part

from ..document import legacy
from ..document.annotating import annotate
from ..document.parts import choose_part
from ..document.proxies import revive
from ..document.schema import CALLOUTS, Obj, objects_of, part_of
from ..errors import InputError
from ..hooks.solid import unpack
from ..i18n import tr
from ..model.reading import load
from .formats import PARTS, Format, format_of, has_pmi, step_text


@dataclass
class Opened:
    part: Obj
    document: Path | None = None  # the file, if it was a FreeCAD document
    notes: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # what the file holds, but we could not take


def open_part(path: Path, wanted: str) -> Opened:
    found = format_of(path, PARTS)
    if found is Format.DOCUMENT:
        return _open_document(path, wanted)
    if found is Format.STEP:
        return _open_step(path, wanted)
    model = load(path)
    if not model.solid:
        raise InputError(tr("the file holds no solid; put its callouts on a part with “annotate”"))
    part = _new_part(path, unpack(model.solid))
    annotate(part, model)
    return Opened(part)


def _open_document(path: Path, wanted: str) -> Opened:
    doc = FreeCAD.openDocument(str(path))
    revive(doc)
    old = legacy.convert(doc)
    opened = Opened(choose_part(doc, wanted), path)
    if old.made:
        opened.notes.append(tr("Callouts made from annotations of the GD&T add-on: {count}", count=len(old.made)))
    opened.unread += old.left
    for orphan in (obj for obj in objects_of(doc, *CALLOUTS) if part_of(obj) is None):
        opened.unread.append(tr("The part of “{label}” was deleted.", label=orphan.Label))
    with zipfile.ZipFile(path) as archive:
        saved = ElementTree.fromstring(archive.read("Document.xml")).iterfind("Objects/Object")
        if dropped := [entry.get("name", "") for entry in saved if doc.getObject(entry.get("name", "")) is None]:
            opened.notes.append(tr("This FreeCAD cannot load: {names}. They are left out.", names=", ".join(dropped)))
    return opened


def _open_step(path: Path, wanted: str) -> Opened:
    text = step_text(path)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "part.step"
        copy.write_bytes(text)
        try:
            shape = Part.read(str(copy))
        except (OSError, RuntimeError, Part.OCCError):
            raise InputError(tr("the STEP file is damaged")) from None
    solids = {f"Solid{n}": solid for n, solid in enumerate([] if shape.isNull() else shape.Solids, 1)}
    if not solids:
        raise InputError(tr("the STEP file holds no solid"))
    if wanted:
        if wanted.capitalize() not in solids:
            raise InputError(tr("“{name}” is not one of the solids: {names}", name=wanted, names=", ".join(solids)))
        solids = {wanted: solids[wanted.capitalize()]}
    shapes = list(solids.values())
    opened = Opened(_new_part(path, shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)))
    if len(solids) > 1:
        names = ", ".join(solids)
        opened.notes.append(tr("All the solids are taken as one part. --object chooses one of: {names}", names=names))
    if has_pmi(text):
        opened.unread.append(tr("The STEP file holds tolerances, which this version does not read."))
    return opened


def _new_part(path: Path, shape: Any) -> Obj:
    doc = FreeCAD.newDocument("Part")
    part = doc.addObject("Part::Feature", "Solid")
    part.Shape = shape
    part.Label = path.stem.removesuffix(".gps")
    part.purgeTouched()
    return part
