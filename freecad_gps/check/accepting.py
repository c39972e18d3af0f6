"""Findings that a designer has accepted, with a reason. They stay in reports, and no longer count."""

from dataclasses import replace
from typing import TypeVar

from ..model.callouts import Acceptance, Model, written_text
from .checker import Result, Results
from .findings import Code, Finding

R = TypeVar("R", bound=Result)


def can_accept(finding: Finding) -> bool:
    return finding.code not in (Code.FACE_LOST, Code.SOLID_MISSING, Code.DRAWING_MISSING, Code.DRAWING_STALE)


def acceptance(model: Model, result: Result | None, finding: Finding, reason: str = "") -> Acceptance:
    """`result` is None for the part as a whole.

    Faces get other names when some come or go, so their count is the basis of a finding that is only about faces.
    """
    if result is not None:
        return Acceptance(finding.code.value, result.callout.id, reason, result.text)
    if finding.code is Code.TEXTURE_MISSING:  # it is about all the faces, whichever they are
        return Acceptance(finding.code.value, "", reason)
    names = [name for _, name in finding.callouts] or [*filter(None, [finding.joint])]
    if names:
        texts = (written_text(c) for c in model.callouts if c.id in names)
        return Acceptance(finding.code.value, " ".join(names), reason, "; ".join(filter(None, texts)))
    return Acceptance(finding.code.value, " ".join(finding.faces), reason, str(len(model.faces)) * bool(finding.faces))


def covers(given: Acceptance, wanted: Acceptance) -> bool:
    return (given.code, given.on) == (wanted.code, wanted.on) and given.basis in ("", wanted.basis)


def marked(model: Model, result: Result | None, findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
    def reason(finding: Finding) -> str:
        wanted = acceptance(model, result, finding)
        return next((each.reason for each in model.accepted if covers(each, wanted) and can_accept(finding)), "")

    return tuple(replace(finding, accepted=reason(finding)) for finding in findings)


def heeded(model: Model, result: R) -> R:
    return replace(result, findings=marked(model, result, result.findings)) if model.accepted else result


def with_acceptances(results: Results) -> Results:
    model = results.whole.part.model
    if not model.accepted:
        return results
    callouts = tuple(heeded(model, result) for result in results.callouts)
    return replace(results, callouts=callouts, part=marked(model, None, results.part))
