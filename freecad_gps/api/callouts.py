"""Lists, adds, changes, removes and proposes callouts."""

from dataclasses import astuple
from pathlib import Path
from typing import Any, TypedDict

from ..jobs.formats import PARTS, Format, check_input
from ..jobs.running import complain, job, naming, without_solid
from .files import model_of
from .sources import (
    Content,
    File,
    Report,
    Source,
    Subject,
    changing,
    input_format,
    output_format,
    standard_named,
    subject_of,
)


class CalloutEntry(TypedDict):
    kind: str  # "datum", "size", "tolerance", "dimension", "note", "texture" or "edge"
    id: str
    faces: list[str]
    text: str  # empty for a datum and for an exact dimension
    fields: Content  # all that `change_callout` can change, where it is set


class ProposalStep(TypedDict):
    action: str  # "add", "change", "remove", "keep" or "deleted"
    joint: str
    id: str
    text: str
    faces: list[str]


class Proposal(TypedDict):
    steps: list[ProposalStep]
    notes: list[str]
    report: Report  # of the check, once the proposal is applied


def list_callouts(source: Source, *, object_name: str = "") -> list[CalloutEntry]:
    """The callouts of a part, kind by kind."""
    from ..check.revisions import text_of
    from ..model.callouts import callout_kind
    from ..model.editing import fields_of

    return [
        {"kind": callout_kind(c).stored, "id": c.id, "faces": list(c.faces), "text": text_of(c), "fields": fields_of(c)}
        for c in model_of(source, object_name).callouts
    ]


def add_callouts(part: Source, spec: Content | File, output: File | None = None, *, object_name: str = "") -> None:
    """Puts the callouts and joints of `spec` on a part. One with the same letter or id is replaced, and others stay.

    `spec` is a `.gps.json` file, or its content.
    """
    with subject_of(spec) as own:
        assert isinstance(own, Path)
        changing(part, output, lambda subject, path: annotate_answer(subject, own, path, object_name))


def annotate_answer(subject: Subject, spec: Path, output: Path | None, part: str) -> Report:
    input_format(subject)
    check_input(spec, (Format.NEUTRAL,))
    if output:
        output_format(output, PARTS, subject, spec)
    return job("annotate", subject, part, spec=spec, output=output or "")


def change_callout(
    part: Source, name: str, output: File | None = None, *, object_name: str = "", **fields: Any
) -> None:
    """Sets fields of the callout whose id or letter is `name`, such as `frame`, `text` or `faces`. None clears one.

    Where two kinds of callout share the id, put the kind first: "size:a1".
    """
    changing(part, output, lambda subject, path: _edit(subject, path, object_name, {name: fields}))


def remove_callouts(part: Source, *names: str, output: File | None = None, object_name: str = "") -> None:
    """Removes the callouts with these ids or letters. Frames that use a removed datum stay, with an error."""
    changing(part, output, lambda subject, path: _edit(subject, path, object_name, dict.fromkeys(names)))


def _edit(subject: Subject, output: Path | None, part: str, edits: dict[str, Content | None]) -> Report:
    input_format(subject)
    if output and output_format(output, PARTS, subject) is Format.NEUTRAL and (model := without_solid(subject)):
        from ..model import editing, writing

        with naming(subject):
            writing.save(editing.edited(model, edits), output)
        return {}
    return job("edit", subject, part, edits=edits, output=output or "")


def propose_callouts(
    part: Source,
    output: File | None = None,
    *,
    object_name: str = "",
    standard: str = "",
    grade: str = "",
    percent: float | None = None,
    table: File | None = None,
    restore: bool = False,
    suggested: bool = False,
) -> Proposal:
    """Makes the callouts that a part's joints call for, as `propose` does. `grade` is that command's `--class`."""
    choices = {"grade": grade, "percent": percent, "restore": restore, "suggested": suggested}
    values, standard = None if table is None else Path(table), standard_named(standard)
    found = changing(
        part, output, lambda subject, path: _propose(subject, path, object_name, standard, choices, values)
    )
    return {"steps": found["steps"], "notes": found["notes"], "report": found["report"]}


def give_role(
    part: Source, face: str, role: str | None, output: File | None = None, *, object_name: str = ""
) -> Proposal:
    """Says what the feature that has this face is for, such as "bearing-seat", and gives it its usual callouts.

    None takes its role away, with those of the callouts that you have not edited.
    """
    choices = {"grade": "", "percent": None, "restore": False, "face": face, "role": role}
    found = changing(part, output, lambda subject, path: _propose(subject, path, object_name, "", choices, None))
    return {"steps": found["steps"], "notes": found["notes"], "report": found["report"]}


def _propose(
    subject: Subject, output: Path | None, part: str, standard: str, choices: Report, table: Path | None
) -> Report:
    source, choices = input_format(subject), choices | {"table": []}
    if table:
        from ..joints.values import load_table

        choices["table"] = list(map(astuple, load_table(table)))
    target = output and output_format(output, PARTS, subject, table)
    if output and target is Format.NEUTRAL and (model := without_solid(subject, standard)):
        from ..jobs.proposing import proposal_for
        from ..model import writing

        with naming(subject):
            proposal, answer = proposal_for(model, choices)
        writing.save(proposal.model, output)
        for note in answer["notes"]:
            complain(f"{subject}: {note}")
        return answer
    plain = Format.DOCUMENT not in (source, target)
    return job("propose", subject, part, plain=plain, output=output or "", standard=standard, choices=choices)
