"""The holes of a pattern that all need the same frame get one finding, and one frame."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...model.callouts import Tolerance
from ...model.frame_text import parse_frame
from ..findings import Code, Correction, Finding
from ..named_features import FeatureKind, feature_at
from ..part import ResolvedPart
from ..phrases import control, needs


def by_pattern(part: ResolvedPart, findings: Iterable[Finding]) -> Iterator[Finding]:
    """A finding that was accepted for one hole stays that hole's."""
    accepted, groups = {each.on for each in part.model.accepted}, dict[object, list[Finding]]()
    for index, finding in enumerate(findings):
        key: object = index
        if finding.code is Code.FACE_UNDERSPECIFIED and finding.corrections and " ".join(finding.faces) not in accepted:
            whole = feature_at(part, finding.faces[0])
            if whole.kind is FeatureKind.HOLE_PATTERN and set(finding.faces) < set(whole.faces):
                key = whole.faces[0], finding.corrections[0].text, finding.datum
        groups.setdefault(key, []).append(finding)
    for group in groups.values():
        yield _together(part, group) if group[1:] else group[0]


def _together(part: ResolvedPart, group: Sequence[Finding]) -> Finding:
    faces, one = tuple(name for each in group for name in each.faces), group[0].corrections[0].added
    assert isinstance(one, Tolerance)
    frame = parse_frame(one.frame)
    frame = frame if part.asme else replace(frame, combination="CZ")
    fix = Correction(str(frame), added=replace(one, faces=faces, frame=str(frame)))
    return replace(group[0], message=needs(part, faces, control(frame)), corrections=(fix,), faces=faces)
