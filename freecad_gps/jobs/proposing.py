"""The work of the command `propose`: proposes callouts from a model's joints, wherever the model came from."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..check.named_features import feature_at
from ..check.part import ResolvedPart
from ..check.report import report
from ..errors import InputError
from ..i18n import tr
from ..joints.proposal import Action, Proposal, propose
from ..joints.review import review
from ..joints.roles import callouts_for, open_roles, with_roles
from ..joints.values import grades_of
from ..model.callouts import Model
from ..model.joints import FIRST_CLASS, Row, Values
from ..model.roles import ROLES
from ..satt.vectors import AXES, Vec

Data = dict[str, Any]

_BY_FIT = "fit"  # in place of a class


def chosen_values(own: Values, grade: str, percent: float | None, table: Sequence[Sequence[Any]]) -> Values:
    values = replace(own, table=tuple(Row(*row) for row in table)) if table else own
    grades = grades_of(values)
    if grade.casefold() == _BY_FIT and _BY_FIT not in map(str.casefold, grades):
        if table or percent is not None:
            raise InputError(tr("Values from the fits take no percentage and no table."))
        return Values()
    grade = grade or (grades[0] if len(grades) == 1 else own.grade or (FIRST_CLASS if table or percent else ""))
    return replace(values, grade=grade, percent=own.percent if percent is None else percent)


def _with_role(model: Model, face: str, name: str | None, axes: Sequence[Vec]) -> Proposal:
    if face not in model.faces:
        raise InputError(tr("The part has no face “{name}”.", name=face))
    if name is not None and name not in ROLES:
        raise InputError(tr("“{name}” is not a role. These are: {roles}.", name=name, roles=", ".join(ROLES)))
    if not model.outline:
        raise InputError(tr("A role needs the part's solid, and this file has none."))
    part = ResolvedPart(model)
    return callouts_for(part, feature_at(part, face), None if name is None else ROLES[name], axes)


def _with_suggested(model: Model) -> tuple[Model, list[str]]:
    """With the roles that its shape shows, and a note for each."""
    if not model.outline:
        raise InputError(tr("A role needs the part's solid, and this file has none."))
    part = ResolvedPart(model)
    roles = open_roles(part)
    if not (roles or model.joints):
        raise InputError(tr("The part's shape shows no role for certain. Name its joints or roles yourself."))
    notes = [tr("Taken from the shape. {role}: {feature}", role=r.title, feature=f.name) for f, r in roles.items()]
    return with_roles(part, ((feature.faces[0], role) for feature, role in roles.items())), notes


def proposal_for(model: Model, choices: Data, axes: Sequence[Vec] = AXES) -> tuple[Proposal, Data]:
    """The callouts proposed for a model, and what to tell the user. A choice not made stays as the file has it."""
    values = chosen_values(model.values, choices["grade"], choices["percent"], choices["table"])
    model, notes = _with_suggested(model) if choices.get("suggested") else (model, [])
    if "role" in choices:
        proposal = _with_role(model, choices["face"], choices["role"], axes)
    else:
        proposal = propose(replace(model, values=values), axes, None if choices["restore"] else ())
    steps = [
        {
            "action": step.action.name.lower(),
            "joint": step.callout.joint,
            "id": step.callout.id,
            "text": step.text,
            "faces": list(step.callout.faces),
        }
        for step in proposal.steps
        if step.action is not Action.SAME
    ]
    return proposal, {
        "steps": steps,
        "report": report(review(proposal.model)),
        "notes": [*notes, *proposal.notes],
    }
