"""Carries over the annotations of the discontinued GD&T add-on, whose objects open as bare properties."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import Part

from ..brep.solid import Solid
from ..check.panel_queries import usual_derived
from ..check.part import ResolvedPart
from ..errors import InputError
from ..i18n import tr
from ..model.callouts import Datum, Indication, Size, Tolerance
from ..model.frame_text import parse_frame
from ..model.notation import write_number
from ..model.size import SizeValue
from ..tracking.follow import Edit
from .editing import put, settle_planes
from .parts import body_of, solid_of
from .reading import read_part
from .schema import Doc, Obj, Property, add_properties

_NAMES = {"profile of a line": "line-profile", "profile of a surface": "surface-profile"}
_MODIFIERS = {
    "maximum material condition": "(M)",
    "least material condition": "(L)",
    "free state": "(F)",
    "projected tolerance zone": "(P)",
    "tangent plane": "(T)",
    "unequal bilateral": "(U)",
    "regardless of feature size": "",  # what ISO means when it says nothing
    "": "",
}


@dataclass
class Conversion:
    """The result of a conversion: the new callouts, and what was left behind."""

    made: list[Obj] = field(default_factory=list)
    left: list[str] = field(default_factory=list)  # a sentence for each thing that was not carried over


def annotations_in(doc: Doc) -> list[Obj]:
    """The old add-on's annotations that are not converted yet."""
    return [
        o
        for o in doc.Objects
        if {"faces", "DF", "GT", "AP"} <= set(o.PropertiesList) and not hasattr(o, "GpsConverted")
    ]


def convert(doc: Doc) -> Conversion:
    """Turns the old add-on's annotations into callouts.

    The old objects stay in the document, hidden. The new callouts are laid out anew.
    """
    result = Conversion()
    annotations = annotations_in(doc)
    for annotation in annotations:
        try:
            part, faces = _faces(annotation)
        except InputError as error:
            result.left.append(f"{annotation.Label}: {error}")
            continue
        for callout in _callouts(annotation, ResolvedPart(read_part(part).model), faces, result.left):
            try:
                result.made.append(put(part, callout))
            except InputError as error:
                result.left.append(f"{annotation.Label}: {error}")
        settle_planes(part, facing=False)
        add_properties(annotation, (Property("Bool", "GpsConverted"),))
        annotation.Visibility = False
    if annotations:
        result.left += _unattached(doc)
    return result


def _unattached(doc: Doc) -> Iterator[str]:
    holders = [obj for obj in doc.Objects if hasattr(obj, "DF") and hasattr(obj, "GT")]
    used = [obj for holder in holders for obj in (holder.DF, *holder.GT)]
    for obj in doc.Objects:
        if obj not in used and (hasattr(obj, "ToleranceValue") or obj.Name.startswith("DatumFeature")):
            yield tr("{label}: it is on no face.", label=obj.Label)


def _faces(annotation: Obj) -> tuple[Obj, tuple[str, ...]]:
    """The faces on the finished part. The old add-on kept them on whichever step was the last then."""
    found: dict[Obj, list[str]] = {}
    for obj, names in annotation.faces:
        part = body_of(obj) or obj
        shape = Part.Shape(obj.Shape)
        if part is obj:
            shape.Placement = obj.Placement.inverse() * shape.Placement
        edit = Edit(Solid(shape), solid_of(part))
        for name in names:
            pieces = edit.stayed(name) if name in edit.before.faces else []
            if len({edit.after.feature(piece) for piece in pieces}) != 1:
                raise InputError(
                    tr("{face} of “{label}” is not one face of the finished part.", face=name, label=obj.Label)
                )
            found.setdefault(part, []).extend(pieces)
    if len(found) != 1:
        raise InputError(tr("It is not on the faces of one part."))
    part, faces = found.popitem()
    return part, tuple(dict.fromkeys(faces))


def _callouts(annotation: Obj, part: ResolvedPart, faces: tuple[str, ...], left: list[str]) -> Iterator[Indication]:
    centres = part.try_feature(faces, True)
    if annotation.DF:
        yield Datum(id=annotation.DF.Label, faces=faces, derived=bool(centres and centres.of_size))
    if size := _size(annotation):
        yield Size(id="", faces=faces, text=str(size))
    for old in annotation.GT:
        modifier = _MODIFIERS.get(old.FeatureControlFrame.lower())
        if modifier is None:
            left.append(
                tr(
                    "{label}: its modifier “{modifier}” is not known.",
                    label=old.Label,
                    modifier=old.FeatureControlFrame,
                )
            )
        datums = [d.Label for d in (old.DS.Primary, old.DS.Secondary, old.DS.Tertiary) if d] if old.DS else []
        zone = ("Ø" if old.Circumference else "") + write_number(old.ToleranceValue) + (modifier or "")
        try:
            frame = parse_frame("|".join([_NAMES.get(old.Characteristic.lower(), old.Characteristic), zone, *datums]))
        except InputError as error:
            left.append(f"{old.Label}: {error}")
            continue
        derived = usual_derived(part, faces, frame.characteristic) or bool(
            centres and frame.zone and frame.characteristic.value == "straightness"
        )
        yield Tolerance(id="", faces=faces, frame=str(frame), derived=derived)
    if getattr(annotation, "TED", None):
        left.append(tr("{label}: its basic dimensions are left out.", label=annotation.Label))


def _size(annotation: Obj) -> SizeValue | None:
    """Early versions of the add-on store limits, and later ones deviations, in the same properties."""
    if not annotation.circumferenceBool or annotation.diameter <= 0:
        return None
    value = SizeValue(round(annotation.diameter, 4), "Ø")
    if annotation.toleranceSelectBool:
        upper, lower = annotation.toleranceDiameter, -annotation.toleranceDiameter
    else:
        base = value.nominal if annotation.lowLimit > value.nominal / 2 else 0.0
        upper, lower = annotation.highLimit - base, annotation.lowLimit - base
    return replace(value, deviations=(round(upper, 6), round(lower, 6))) if upper != lower else None
