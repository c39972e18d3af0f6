"""Says what a feature needs, as a checker of drawings would."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..i18n import mark, tr
from ..model.callouts import Datum, Edge, ExactDimension, Indication, Remark, Size, Texture, Tolerance
from ..model.frame import Frame
from ..model.thread import Thread
from ..satt.motions import Motion
from ..standards.characteristics import Characteristic as C
from .named_features import feature_of, is_width, name_of
from .part import ResolvedPart

_CONTROLS = {
    C.STRAIGHTNESS: mark("a straightness"),
    C.FLATNESS: mark("a flatness"),
    C.ROUNDNESS: mark("a roundness"),
    C.CYLINDRICITY: mark("a cylindricity"),
    C.LINE_PROFILE: mark("a line profile"),
    C.SURFACE_PROFILE: mark("a profile"),
    C.PARALLELISM: mark("a parallelism"),
    C.PERPENDICULARITY: mark("a perpendicularity"),
    C.ANGULARITY: mark("an angularity"),
    C.POSITION: mark("a position"),
    C.COAXIALITY: mark("a coaxiality"),
    C.SYMMETRY: mark("a symmetry"),
    C.CIRCULAR_RUNOUT: mark("a run-out"),
    C.TOTAL_RUNOUT: mark("a total run-out"),
}


def control(frame: Frame) -> str:
    """Such as "a perpendicularity to A"."""
    name, datums = tr(_CONTROLS[frame.characteristic]), "|".join(datum.label for datum in frame.datums)
    return tr("{control} to {datums}", control=name, datums=datums) if datums else name


def control_of(motions: Iterable[Motion]) -> str:
    """What would limit these motions, where no frame can be named."""
    turns = all(motion.kind == "rotation" for motion in motions)
    return tr("a tolerance of orientation") if turns else tr("a tolerance of location")


def thread_name(thread: Thread) -> str:
    return str(replace(thread, tolerance_class=""))


def frame_words(frame: Frame) -> str:
    """Such as "a run-out 0.02 to A-B". One with additions is given in notation."""
    if ";" in str(frame):
        return str(frame)
    name, datums = f"{tr(_CONTROLS[frame.characteristic])} {frame.zone_text()}", "|".join(map(str, frame.datums))
    return tr("{control} to {datums}", control=name, datums=datums) if datums else name


def needs(part: ResolvedPart, faces: Sequence[str], what: str) -> str:
    feature = feature_of(part, faces)
    one = feature and feature.count == 1 and (feature.derived or feature.seat or len(part.surface_names(faces)) == 1)
    if one or is_width(part, faces):
        return tr("The {feature} needs {what}.", feature=name_of(part, faces), what=what)
    return tr("The {features} need {what}.", features=name_of(part, faces), what=what)


def datum_needs(letter: str, what: str) -> str:
    return tr("Datum {letter} needs {what}.", letter=letter, what=what)


def callout_words(part: ResolvedPart, callout: Indication) -> str:
    """Such as "t7 on the Ø25 journal"."""
    if isinstance(callout, Remark) and callout.general:
        return tr("The general tolerance")
    if isinstance(callout, Texture) and callout.general:
        return tr("The general texture")
    titles = {
        Datum: tr("Datum {name}", name=callout.id),
        Size: tr("Size {name}", name=callout.id),
        Tolerance: tr("Frame {name}", name=callout.id),
        ExactDimension: tr("Exact dimension {name}", name=callout.id),
        Remark: tr("Note {name}", name=callout.id),
        Texture: tr("Texture {name}", name=callout.id),
        Edge: tr("Edge callout {name}", name=callout.id),
    }
    faces, title = [name for name in callout.faces if name in part.model.faces], titles[type(callout)]
    return tr("{callout} on the {feature}", callout=title, feature=name_of(part, faces)) if faces else title
