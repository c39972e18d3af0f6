"""Answers "Am I finished?": all that a checker of drawings would want settled before signing."""

from collections.abc import Iterator
from dataclasses import replace

from ....i18n import tr
from ....model.callouts import Key, Texture, key_of
from ....model.roles import Role
from ...accepting import acceptance, can_accept, marked
from ...checker import Result, Results
from ...findings import Code, Correction, Finding, Verdict
from ...part import ResolvedPart
from ...phrases import callout_words, thread_name
from ..omissions import USUAL_CLASS
from ..unstated_threads import threads_at_minor
from .drawings import DrawingState, drawing_lacks
from .extending import extending, sizing
from .fits import Fits
from .fixes import editing, spoken
from .generals import general_fixes, texture_lacks, too_rough_fixes
from .lines import Action, Fix, Lack, Line, Remaining, Topic
from .seats import giving, seat_lacks
from .threads import plain, tapping, thread_lacks

__all__ = ["Action", "DrawingState", "Fix", "Line", "Remaining", "Topic", "remaining"]

_TOPICS = {
    Topic.LOST: (Code.FACE_LOST,),
    Topic.GENERAL: (Code.GENERAL_MISSING,),
    Topic.THREAD: (Code.THREAD_UNSTATED, Code.THREAD_UNCONFIRMED),
    Topic.UNHELD: (
        *(Code.FACE_UNDERSPECIFIED, Code.FEATURE_FORGOTTEN, Code.FEATURES_UNCONNECTED, Code.SIZE_MISSING),
        *(Code.DATUM_UNTIED, Code.DATUM_WITHOUT_FORM, Code.FIT_UNRELATED, Code.FIT_MISSING),
        Code.FIT_UNCONFIRMED,
    ),
    Topic.TEXTURE: (Code.TEXTURE_MISSING, Code.TEXTURE_TOO_ROUGH),
    Topic.DRAWING: tuple(code for code in Code if code.name.startswith("DRAWING_")),
}
_TOPIC_OF = {code: topic for topic, codes in _TOPICS.items() for code in codes}
_BY_LEVEL = {Verdict.ERROR: Topic.ERROR, Verdict.UNCHECKED: Topic.ERROR, Verdict.DOUBTFUL: Topic.DOUBT}
# A general tolerance settles these, so they wait until the part has one.
_LEFT_TO_THE_GENERAL = (Code.SIZE_UNTOLERANCED, Code.SIZE_MISSING, Code.FACE_UNDERSPECIFIED, Code.FEATURES_UNCONNECTED)


def remaining(results: Results, drawings: tuple[DrawingState, ...] = (), general: str = USUAL_CLASS) -> Remaining:
    """`general` is the general tolerance to offer."""
    part = results.whole.part
    lines = [_callout_line(part, result, finding) for result in results.callouts for finding in result.findings]
    lacks = list(_lacks(results, drawings))
    said = part.surface_names(n for lack in lacks if _topic(lack.finding) is Topic.UNHELD for n in lack.finding.faces)
    for finding in results.part:
        repeated = _topic(finding) is Topic.UNHELD and finding.code not in (Code.DATUM_WITHOUT_FORM, Code.SIZE_MISSING)
        if not (repeated and finding.faces and part.surface_names(finding.faces) <= said):
            lines.append(_part_line(part, finding, _part_fixes(part, finding, general)))
    lines += [_part_line(part, marked(part.model, None, (lack.finding,))[0], lack.fixes) for lack in lacks]
    if any(line.counts and line.topic is Topic.GENERAL for line in lines):
        lines = [line for line in lines if line.finding.code not in _LEFT_TO_THE_GENERAL]
    order = {topic: index for index, topic in enumerate(Topic)}
    return Remaining(tuple(sorted(lines, key=lambda line: (bool(line.finding.accepted), order[line.topic]))))


def _lacks(results: Results, drawings: tuple[DrawingState, ...]) -> Iterator[Lack]:
    whole, part = results.whole, results.whole.part
    evident = results.evident()
    seats = list(seat_lacks(part, evident))
    findings = marked(part.model, None, tuple(lack.finding for lack in seats))
    open_seats = {name for finding in findings if not finding.accepted for name in finding.faces}
    if not part.holes.known:
        message = tr("The part's solid is not at hand, so its holes, keyways and fits were not looked at.")
        yield Lack(Finding(Code.SOLID_MISSING, message))
    else:
        unstated = (name for finding in results.part if finding.code is Code.THREAD_UNSTATED for name in finding.faces)
        yield from thread_lacks(part, whole.threaded | part.surface_names(unstated))
        yield from seats
        yield from Fits(whole.graph).lacks(open_seats)
    if not (whole.graph.frames or whole.graph.sizes or open_seats) and any(
        remark.general for remark in part.model.remarks
    ):
        message = tr("No feature has a tolerance of its own. Give one to each face that locates or fits something.")
        roles = {feature: role for feature, role in evident.items() if role is not Role.BEARING_SEAT}  # it was denied
        yield Lack(Finding(Code.GENERAL_ALONE, message), (giving(roles, tr("Add")),) if roles else ())
    yield from texture_lacks(part)
    yield from drawing_lacks(part, drawings)


def _topic(finding: Finding) -> Topic:
    return _TOPIC_OF.get(finding.code) or _BY_LEVEL.get(finding.level, Topic.ADVICE)


def _fix(correction: Correction, own: Key | None = None) -> Fix:
    """`own` is the callout whose finding has the correction."""
    title = replace(correction, text=spoken(correction.text)).title
    if correction.added:
        return Fix(title, tr("Correct") if correction.removed else tr("Add"), (correction,))
    if correction.removed:
        return Fix(title, tr("Delete"), (correction,))
    return Fix(title, tr("Correct"), (replace(correction, changed=correction.changed or own),))


def _callout_line(part: ResolvedPart, result: Result, finding: Finding) -> Line:
    callout, key = result.callout, key_of(result.callout)
    fixes, faces = tuple(_fix(correction, key) for correction in finding.corrections), callout.faces
    if finding.code is Code.EXACT_DIMENSION_MISSING:
        fixes += (Fix(tr("Add exact dimensions"), tr("Add"), action=Action.DIMENSION),)
    elif finding.code is Code.MATERIAL_WITHOUT_SIZE and not fixes:
        faces = tuple(part.datum(*finding.datum.split("-")).feature.faces) if finding.datum else faces
        fixes = sizing(part, faces)
    elif finding.code is Code.TEXTURE_TOO_ROUGH and isinstance(callout, Texture) and callout.general:
        fixes = too_rough_fixes(part, callout)
        faces = tuple(name for fix in fixes for each in fix.corrections if each.added for name in each.added.faces)
    if not fixes:
        fixes = (editing(), _fix(Correction("", removed=key)))[: 1 + (_topic(finding) in (Topic.LOST, Topic.ERROR))]
    text = tr("{callout}: {message}", callout=callout_words(part, callout), message=finding.message)
    accepts = acceptance(part.model, result, finding) if can_accept(finding) else None
    return Line(_topic(finding), text, faces, finding, fixes, key, accepts)


def _part_fixes(part: ResolvedPart, finding: Finding, general: str) -> tuple[Fix, ...]:
    fixes = tuple(map(_fix, finding.corrections))
    if finding.code is Code.GENERAL_MISSING:
        return general_fixes(part, general)
    if finding.code is Code.FEATURE_FORGOTTEN:
        *mends, meant = extending(part, finding.faces)
        return *(mends or [editing()]), meant
    if finding.code is Code.DATUM_CIRCULAR and not fixes:
        return editing(), *(_fix(Correction("", removed=key)) for key in finding.callouts[:2])
    if finding.code is Code.PROPOSAL_STALE and finding.joint:
        return (Fix(tr("Bring the proposal up to date"), tr("Update"), action=Action.PROPOSE),)
    if finding.code is Code.THREAD_UNSTATED:
        face = part.model.faces[finding.faces[0]]
        threads = threads_at_minor(round(2 * (face.radius or 0.0), 6), face.internal)
        named = tuple(replace(fix, button=thread_name(thread)) for fix, thread in zip(fixes, threads, strict=True))
        fixes = tuple(tapping(part, finding.faces, threads)) or named
        return *fixes[:1], plain(), *fixes[1:]
    return fixes


def _part_line(part: ResolvedPart, finding: Finding, fixes: tuple[Fix, ...]) -> Line:
    key = next(iter(finding.callouts), ("joint", finding.joint) if finding.joint else None)
    fixes = fixes or (editing(),) * bool(key or finding.faces)
    accepts = acceptance(part.model, None, finding) if can_accept(finding) else None
    return Line(_topic(finding), finding.message, finding.faces, finding, fixes, key, accepts)
