"""Writes the neutral `.gps.json` file: one face or callout a line, so that revisions compare well."""

import dataclasses
import json
from enum import Enum
from pathlib import Path
from typing import Any

from ..util.files import replacing
from .callouts import ISO_21920, Model, Remark
from .dimensioning_data import dimensioning_data
from .entries import meant_by
from .faces import Face, Surface
from .finishes import PARSERS
from .joint_data import condition_data, joint_data, values_data
from .joints import Values
from .reading import FORMAT
from .versions import FIRST, version_of

_OMITTED_IF_EMPTY = (
    "feature",
    "face",
    "targets",
    "comment",
    "size",
    "movable",
    "apart",
    "treated",
    "legend",
    "unread",
    "assumed",
    "joint",
    "proposed",
    "criticality",
)
_UNSAVED = ("overhangs", "tapped")
_NUMBERING = ("number", "criticality")


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return round(value, 12) + 0.0
    if dataclasses.is_dataclass(value):
        entries = (
            (field.name, getattr(value, field.name))
            for field in dataclasses.fields(value)
            if field.name not in _UNSAVED
        )
        return {k: _plain(v) for k, v in entries if v is not None and (v or k not in _OMITTED_IF_EMPTY)}
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return value


def face_data(face: Face) -> dict[str, Any]:
    data: dict[str, Any] = _plain(face)
    if face.type in (Surface.SPHERE, Surface.FREEFORM) and face.pitch is None:
        del data["direction"]
    return data


def _note_data(note: Remark) -> dict[str, Any]:
    data, led = _plain(note), ("faces",) * bool(note.faces)
    keys = ("id", *led, "text", "treated", "anchor", "assumed", "plane", "right", "offset", "unread", *_NUMBERING)
    return {key: data[key] for key in keys if key in data}


def to_data(model: Model, least_version: int = FIRST) -> dict[str, Any]:
    version = max(version_of(model), least_version)
    data: dict[str, Any] = {"format": FORMAT, "version": version, "standard": model.standard, "units": "mm"}
    if not model.exact_from_model:
        data["exact_from_model"] = False
    data["faces"] = {name: face_data(face) for name, face in model.faces.items()}
    data["datums"] = {entry.pop("id"): entry for entry in _plain(model.datums)}
    data["sizes"] = _plain(model.sizes)
    data["tolerances"] = _plain(model.tolerances)
    if model.dimensions:
        data["dimensions"] = _plain(model.dimensions)
    numbering: dict[str, Any] = {"last": model.last_number, "balloons": model.balloons}
    for remark in (remark for remark in model.remarks if remark.general):
        data["general"] = remark.text
        numbering["general"] = {key: value for key in _NUMBERING if (value := getattr(remark, key))}
    if any(numbering.values()):
        data["numbering"] = {key: value for key, value in numbering.items() if value}
    if notes := [_note_data(remark) for remark in model.remarks if not remark.general]:
        data["notes"] = notes
    data |= {name: _plain(own) for name, own in (("textures", model.textures), ("edges", model.edges)) if own}
    if model.texture_standard != ISO_21920:
        data["texture_standard"] = model.texture_standard
    if model.joints:
        data["joints"] = list(map(joint_data, model.joints))
    if model.conditions:
        data["conditions"] = list(map(condition_data, model.conditions))
    if model.values != Values():
        data["proposal"] = values_data(model.values)
    if model.accepted:
        data["accepted"] = _plain(model.accepted)
    if model.dimensioning:
        data["dimensioning"] = dimensioning_data(model.dimensioning)
    if model.views:
        data["views"] = _plain(model.views)
    if model.inches:
        data["inches"] = True
    if model.lettering:
        data["lettering"] = model.lettering
    for key, value in model.others.items():  # from version 2 on, some names that were free are ours
        data[f"{key} of version 1" if version > FIRST and meant_by(key, PARSERS) else key] = value
    if model.solid:
        data["solid"] = model.solid
    return data


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _section(value: Any, deep: bool = False) -> str:
    if value and isinstance(value, dict):
        entries = ((k, _section(v).replace("\n", "\n ") if deep else _json(v)) for k, v in value.items())
        return "{\n" + ",\n".join(f"  {_json(key)}: {text}" for key, text in entries) + "\n }"
    if value and isinstance(value, list):
        return "[\n" + ",\n".join(f"  {_json(item)}" for item in value) + "\n ]"
    return _json(value)


def save(model: Model, path: Path) -> None:
    sections = ",\n".join(
        f" {_json(key)}: {_section(value, key == 'dimensioning')}" for key, value in to_data(model).items()
    )
    with replacing(path) as draft:
        draft.write_bytes(f"{{\n{sections}\n}}\n".encode(errors="backslashreplace"))
