"""Reads a frame out in plain words."""

from collections.abc import Iterator

from ..i18n import mark, tr
from ..model.frame import Frame
from ..model.notation import write_number
from ..standards.characteristics import Characteristic as C
from ..standards.characteristics import Family
from .features import SURFACES, Feature, Kind
from .frames import FrameResult

_ZONES = {
    C.ROUNDNESS: mark("between two concentric circles {value} mm apart"),
    C.CYLINDRICITY: mark("between two coaxial cylinders {value} mm apart"),
    C.LINE_PROFILE: mark("in a band {value} mm wide, centred on its exact shape"),
    C.SURFACE_PROFILE: mark("in a layer {value} mm thick, centred on its exact shape"),
    C.CIRCULAR_RUNOUT: mark("so that a dial on it moves by {value} mm at most"),
    C.TOTAL_RUNOUT: mark("so that a dial led all over it moves by {value} mm at most"),
}
_RELATIONS = {
    C.PARALLELISM: mark("The zone is parallel to {datums}, at any distance."),
    C.PERPENDICULARITY: mark("The zone is at a right angle to {datums}, at any place."),
    C.ANGULARITY: mark("The zone is at the exact angle to {datums}, at any place."),
    C.COAXIALITY: mark("The zone is coaxial with {datums}."),
    C.SYMMETRY: mark("The zone is centred on {datums}."),
}
_BONUS = {
    "M": mark("The value holds at the maximum material size, and grows as the size departs from that."),
    "L": mark("The value holds at the least material size, and grows as the size departs from that."),
}
_SHIFT = {
    "M": mark("Datum {datum} may shift as far as it departs from its maximum material size."),
    "L": mark("Datum {datum} may shift as far as it departs from its least material size."),
}


def read_out(result: FrameResult) -> str:
    """What the frame asks for, whether or not that makes sense; "" if it or its feature is unknown."""
    return " ".join(_sentences(result.frame, result.feature)) if result.frame and result.feature else ""


def _sentences(frame: Frame, feature: Feature) -> Iterator[str]:
    yield tr("{subject} must lie {zone}.", subject=_subject(frame, feature), zone=_zone(frame, feature))
    if feature.is_group:
        yield (
            tr("The zones are held to each other.") if frame.combination == "CZ" else tr("Each has a zone of its own.")
        )
    if frame.datums:
        first, *others = (datum.label for datum in frame.datums)
        datums = tr("datum {first}", first=first) + "".join(tr(", then {datum}", datum=other) for other in others)
        if frame.characteristic.family is Family.RUNOUT:
            yield tr("The part turns about the axis of {datums}.", datums=datums)
        else:
            yield tr(
                _RELATIONS.get(frame.characteristic, mark("The zone is at the exact place from {datums}.")),
                datums=datums,
            )
    if frame.material:
        yield tr(_BONUS[frame.material])
    for letter in (letter for datum in frame.datums for letter in datum.letters if letter.material):
        yield tr(_SHIFT[letter.material], datum=letter.letter)
    if unknown := " ".join([frame.unknown, *(x.unknown for datum in frame.datums for x in datum.letters)]).strip():
        yield tr("This reading leaves out: {modifier}", modifier=unknown)


def _subject(frame: Frame, feature: Feature) -> str:
    whole = ", ".join(sorted(tr(kind.value) for kind in feature.kinds))
    if feature.kinds <= SURFACES:
        if frame.characteristic in (C.ROUNDNESS, C.CIRCULAR_RUNOUT):
            return tr("Each circle of the {feature}", feature=whole)
        if frame.characteristic in (C.STRAIGHTNESS, C.LINE_PROFILE):
            return tr("Each line of the {feature}", feature=whole)
    return tr("Each {feature}", feature=whole) if feature.is_group else tr("The {feature}", feature=whole)


def _zone(frame: Frame, feature: Feature) -> str:
    if frame.zone == "SØ":
        text = mark("within a sphere of diameter {value} mm")
    elif frame.zone:
        text = mark("within a cylinder of diameter {value} mm")
    elif frame.characteristic is C.STRAIGHTNESS and Kind.AXIS not in feature.kinds:
        text = mark("between two parallel lines {value} mm apart")
    else:
        text = _ZONES.get(frame.characteristic, mark("between two parallel planes {value} mm apart"))
    return tr(text, value=write_number(frame.value))
