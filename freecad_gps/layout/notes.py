"""Gathers callouts into notes: all that one leader carries to one feature."""

from dataclasses import dataclass, field

from ..check.features import Feature, Kind
from ..check.findings import Unusable
from ..check.part import ResolvedPart
from ..errors import InputError
from ..model.callouts import Callout, Datum, Indication, Size, Target, Tolerance
from ..model.size import parse_size
from ..satt.vectors import Vec

# Names a callout or a target in a layout: ("datum", "A"), ("size", "s1"), ("tolerance", "t1"), ("target", "A1").
Key = tuple[str, str]


def key_of(callout: Callout) -> Key:
    return type(callout).__name__.lower(), callout.id


def target_key(datum: Datum, index: int) -> Key:
    return "target", f"{datum.id}{index + 1}"


@dataclass
class Note:
    feature: Feature
    face: str  # the hooked face
    anchor: Vec | None
    plane: Vec | None
    size: Size | None = None
    frames: list[Tolerance] = field(default_factory=list)
    datums: list[Datum] = field(default_factory=list)
    target: tuple[Key, Target] | None = None
    span: str = ""  # how the feature is dimensioned: "across" or "angle"; "" for a plain leader

    @property
    def keys(self) -> list[Key]:
        """From the top down. The leader belongs to the first."""
        if self.target:
            return [self.target[0]]
        return [key_of(callout) for callout in (self.size, *self.frames, *self.datums) if callout]


def gather(part: ResolvedPart) -> tuple[list[Note], list[Key]]:
    """The notes of a part, and the callouts that have no feature to point at."""
    notes: list[Note] = []
    stacks: dict[object, Note] = {}
    lost: list[Key] = []
    model = part.model
    callouts: list[Indication] = [*model.sizes, *model.tolerances, *model.datums]
    for callout in callouts:
        try:
            feature, span = _subject(part, callout)
        except Unusable:
            lost.append(key_of(callout))
            if isinstance(callout, Datum):
                lost += [target_key(callout, index) for index in range(len(callout.targets))]
            continue
        subject = (part.surface_names(callout.faces), feature.derived, span)
        note = stacks.get(subject)
        if note and (isinstance(callout, Size) or not _share_a_plane(part, note.plane, callout.plane)):
            note = None
        if note is None:
            note = Note(feature, callout.faces[0], callout.anchor, callout.plane, span=span)
            notes.append(note)
            stacks.setdefault(subject, note)
        note.plane = note.plane or callout.plane
        if isinstance(callout, Size):
            note.size = callout
        elif isinstance(callout, Tolerance):
            note.frames.append(callout)
        else:
            note.datums.append(callout)
            for index, target in enumerate(callout.targets):
                key = target_key(callout, index)
                if target.face in model.faces:
                    face = part.feature([target.face], False)
                    notes.append(Note(face, target.face, target.point, None, target=(key, target)))
                else:
                    lost.append(key)
    return notes, lost


def _share_a_plane(part: ResolvedPart, a: Vec | None, b: Vec | None) -> bool:
    return a is None or b is None or (part.scale.parallel(a, b) and sum(x * y for x, y in zip(a, b, strict=True)) > 0)


def _subject(part: ResolvedPart, callout: Indication) -> tuple[Feature, str]:
    """The feature to point at. A derived feature is shown through its size."""
    surfaces = part.feature(callout.faces, False)
    centres = part.try_feature(callout.faces, True)
    if not isinstance(callout, Size):
        return (centres, "across") if callout.derived and centres else (surfaces, "")
    try:
        value = parse_size(callout.text)
    except InputError:
        return (centres, "across") if centres else (surfaces, "")
    planes = surfaces.kinds == {Kind.PLANE} and len(surfaces.members) == 2
    if value.angular:
        return surfaces, "angle" if (planes and not centres) or surfaces.kinds == {Kind.CONE} else ""
    if "R" in value.prefix:
        return surfaces, ""
    if centres:
        return centres, "across"
    stepped = planes and part.scale.parallel(*(member.face.direction for member in surfaces.members))
    return surfaces, "across" if stepped and not surfaces.aligned else ""
