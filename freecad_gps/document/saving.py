"""Saves a copy of a document that keeps all that it had, and opens with its part and callouts on show."""

import tempfile
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import FreeCAD
import Part

from ..errors import InputError
from ..i18n import tr
from ..util.files import replacing
from .archive import DOCUMENT, GUI, Index, Version
from .foreign_data import check_loaded, check_newer, own_version, with_link_types, with_links, with_proxies
from .gui_document import completed, looks_in
from .schema import Doc, Obj, kind_of
from .versions import settle_versions
from .views import ISOMETRIC, camera, camera_on

Members = dict[str, bytes]  # of an archive, in their order


def on_show(part: Obj) -> list[Obj]:
    """The objects that must be visible for the part and its callouts to be seen."""
    shown, container = [part, getattr(part, "Tip", None)], part
    while container := container.getParentGeoFeatureGroup():
        shown.append(container)
    return [obj for obj in shown if obj] + [obj for obj in part.Document.Objects if kind_of(obj)]


def save(part: Obj, path: Path, source: Path | None) -> None:
    """Writes the part's document to `path`. `source` is the document that it was opened from."""
    _save(part.Document, on_show(part), camera(part, ISOMETRIC), path, source, {})


def save_parts(
    holders: Sequence[Obj], path: Path, source: Path | None, copies: Mapping[Path, Path] | None = None
) -> None:
    """Likewise, for the parts and Links of an assembly. `copies` are where linked documents have been written."""
    box = Part.makeCompound([Part.getShape(holder) for holder in holders]).BoundBox
    shown = [obj for holder in holders for obj in on_show(holder)]
    _save(holders[0].Document, shown, camera_on(box.Center, box.DiagonalLength, ISOMETRIC), path, source, copies or {})


def _save(
    doc: Doc, shown: Sequence[Obj], view: str, path: Path, source: Path | None, copies: Mapping[Path, Path]
) -> None:
    old, looks, others = _read(source) if source else (None, {}, {})
    if old:
        check_loaded(doc, old)
    if not FreeCAD.GuiUp:
        looks = completed(looks, doc, shown, view)
    settle_versions(doc)  # a job's FreeCAD has no observer
    members = _saved(doc, path)
    if old and source:
        members[DOCUMENT] = with_links(_restored(members[DOCUMENT], old, old.version), source, path, copies)
        if GUI in members and looks:
            members[GUI], looks = _restored(members[GUI], Index(looks[GUI]), old.version), {}
    members |= {name: data for name, data in (looks | others).items() if name not in members}
    with replacing(path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.comment = b"FreeCAD Document"
        for name, data in members.items():
            archive.writestr(name, data)


def _restored(xml: bytes, source: Index, version: Version) -> bytes:
    xml = with_proxies(Index(xml), source)
    if version > own_version():
        xml = with_link_types(Index(xml), source)
        check_newer(Index(xml), source, version)
    return xml


def _read(source: Path) -> tuple[Index, Members, Members]:
    """Its objects, their looks, and the files that belong to neither, such as the thumbnail."""
    with zipfile.ZipFile(source) as archive:
        index, names = Index(archive.read(DOCUMENT)), archive.namelist()
        looks = looks_in(archive, index) if GUI in names else {}
        used = {DOCUMENT, *index.files, *looks}
        return index, looks, {name: archive.read(name) for name in names if name not in used}


def _saved(doc: Doc, path: Path) -> Members:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        doc.saveCopy(str(saved := Path(folder) / "saved.FCStd"))
        if not zipfile.is_zipfile(saved):
            raise InputError(tr("{path}: FreeCAD could not write the document", path=path))
        with zipfile.ZipFile(saved) as archive:
            return {name: archive.read(name) for name in archive.namelist()}


def has_looks(source: Path | None) -> bool:
    if source is None:
        return False
    with zipfile.ZipFile(source) as archive:
        return GUI in archive.namelist()
