"""The work of `propose` on an assembly, in this program or in FreeCAD's."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..check.panel_queries import list_faces
from ..errors import InputError
from ..i18n import tr
from ..mechanism.proposal import propose_mechanism
from ..mechanism.report import report
from ..mechanism.results import MechanismProposal
from ..mechanism.wording import loop_text, mounting_cells, verdict_text
from ..model.assembly import Assembly, Component
from ..model.assembly_file import load_assembly
from ..model.callouts import key_of
from ..stackup import wording
from ..util.text_columns import columns
from .proposing import chosen_values

Data = dict[str, Any]


def _lines(found: MechanismProposal) -> Iterator[str]:
    yield tr("Mountings, from “{part}” on:", part=found.assembly.ground)
    yield from (f"  {line}" for line in columns(list(map(mounting_cells, found.assembly.mountings))))
    for part in found.parts:
        rows = [
            [
                tr(s.action.value),
                s.callout.id,
                s.text,
                list_faces(s.callout.faces),
                ", ".join(part.serves.get(key_of(s.callout), ())),
            ]
            for s in part.listed
        ]
        yield f"{part.part}:" if rows else tr("{part}: no change", part=part.part)
        yield from (f"  {line}" for line in (*columns(rows), *part.proposal.notes))
    loops = {loop.requirement: loop for loop in found.loops}
    for name, outcome in ((name, found.stack_up.worst(name)) for name in found.stack_up.outcomes):
        yield f"{name}: {outcome.status.title}   {outcome.requirement.frame}"
        yield from [f"  {loop_text(loops[name])}"] if name in loops else []
        yield from [f"  {wording.result_text(outcome)}"] if outcome.margin is not None else []
    yield f"{tr('Assembly')}: {found.stack_up.fit.title}"
    yield from (finding.message for finding in sorted(found.findings, key=lambda finding: finding.stops))
    yield verdict_text(found)


def mechanism_answer(assembly: Assembly, choices: Data) -> tuple[MechanismProposal, Data]:
    """The proposal for an assembly, and what to tell the user. The choice of values holds for all its parts."""

    def chosen(part: Component) -> Component:
        values = chosen_values(part.model.values, choices["grade"], choices["percent"], choices["table"])
        model = replace(part.model, values=values, standard=choices["standard"] or part.model.standard)
        return part if part.bought else replace(part, model=model)

    assembly = replace(assembly, parts=tuple(map(chosen, assembly.parts)))
    found = propose_mechanism(assembly, choices["least_cost"], choices["restore"])
    return found, {"report": report(found), "lines": list(_lines(found)), "notes": []}


def load_with_solids(path: Path, complete: Callable[[Component], Component]) -> Assembly:
    """`complete` adds to a part what its solid tells."""
    assembly, designs = load_assembly(path), dict[str, Component]()
    for part in (part for part in assembly.parts if not part.like):
        try:
            designs[part.name] = complete(part) if part.model.solid else part
        except InputError as error:
            raise InputError(tr("“{part}”: {cause}", part=part.name, cause=error)) from None
    parts = (replace(p, model=designs[p.design].model, outlines=designs[p.design].outlines) for p in assembly.parts)
    return replace(assembly, parts=tuple(parts))
