"""The proposal for a mechanism as the data of `propose --json`."""

from typing import Any

from ..model.callouts import key_of
from ..stackup.report import report as stack_report
from .results import Finding, Loop, MechanismProposal, PartProposal

Data = dict[str, Any]


def _part(part: PartProposal) -> Data:
    steps = [
        {"action": step.action.name.lower(), "joint": step.callout.joint, "id": step.callout.id, "text": step.text}
        | {"faces": list(step.callout.faces), "serves": list(part.serves.get(key_of(step.callout), ()))}
        for step in part.listed
    ]
    return {"part": part.part, "steps": steps, "notes": list(part.proposal.notes)}


def _loop(loop: Loop) -> Data:
    passages = [{"part": p.part, "way_in": list(p.way_in), "way_out": list(p.way_out)} for p in loop.passages]
    return {"requirement": loop.requirement, "passages": passages, "contacts": list(loop.contacts)}


def _finding(finding: Finding) -> Data:
    sides = [{"part": side.part, "faces": list(side.faces)} for side in finding.sides]
    return {"code": finding.cause.value, "stops": finding.stops, "message": finding.message, "sides": sides}


def report(found: MechanismProposal) -> Data:
    return {
        "proved": found.proved,
        "ground": found.assembly.ground,
        "bought": {part.name: part.bought for part in found.assembly.parts if part.bought},
        "mountings": [
            {"id": m.id, "part": m.part, "motion": m.motion, "fit": m.fit, "contacts": list(m.contacts)}
            for m in found.assembly.mountings
        ],
        "loops": list(map(_loop, found.loops)),
        "parts": list(map(_part, found.parts)),
        "findings": list(map(_finding, found.findings)),
        "stack": stack_report(found.stack_up),
    }
