"""The lines of the check for each part of a document, and what their buttons do."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import FreeCADGui

from ...check.accepting import covers
from ...check.findings import Code, Correction, Finding, Verdict
from ...check.whole_part.omissions import USUAL_CLASS
from ...check.whole_part.remaining import Action, Fix, Line, Remaining, Topic, remaining
from ...document import editing, preferences
from ...document.fixing import apply_corrections, apply_roles
from ...document.parts import final_solids
from ...document.reading import read_part
from ...document.schema import HOOKED, Doc, Obj, annotated_parts, objects_of, part_of
from ...document.thread_callouts import parts_with_callouts
from ...drawing.objects import drawings_of
from ...drawing.options import Options
from ...drawing.state import drawing_states
from ...drawing.updating import recompute
from ...errors import InputError
from ...i18n import tr
from ..annotate.callout_menu import open_callout
from ..common.picking import chosen_parts, light
from ..drawing import commands


@dataclass(frozen=True)
class Entry:
    line: Line
    part: Obj | None  # None for a callout whose part was deleted
    obj: Obj | None = None  # the callout or the joint that it is about
    prefix: str = ""  # the part's label, if the document has several

    @property
    def key(self) -> object:
        """The same while the line is about the same thing, whatever its words and whether it is accepted."""
        line, finding = self.line, self.line.finding
        faces = () if finding.code in (Code.GENERAL_MISSING, Code.TEXTURE_MISSING) else line.faces
        return id(self.part or self.obj), finding.code, line.callout, finding.datum, finding.page, faces


@dataclass
class Survey:
    entries: list[Entry] = field(default_factory=list)
    verdicts: Counter[Verdict] = field(default_factory=Counter)  # of the callouts
    parts: list[Obj] = field(default_factory=list)

    @property
    def remaining(self) -> Remaining:
        return Remaining(tuple(entry.line for entry in self.entries))


def _parts(doc: Doc) -> list[Obj]:
    """Those with callouts, or else the only solid or the selected ones."""
    if annotated_parts(doc) or (solids := final_solids(doc))[1:] == []:
        return parts_with_callouts(doc) or final_solids(doc)
    chosen = chosen_parts()
    return chosen if len(chosen) < len(solids) else parts_with_callouts(doc)


def survey(doc: Doc) -> Survey:
    found = Survey(parts=_parts(doc))
    general = preferences.GENERAL_TOLERANCE.get() if preferences.GENERAL_TOLERANCE.is_set() else USUAL_CLASS
    for part in found.parts:
        prefix = part.Label * bool(found.parts[1:])
        try:
            annotated = read_part(part)
            results = annotated.check()
        except InputError as error:
            line = Line(Topic.ERROR, str(error), (), Finding(Code.NOT_READ, str(error)))
            found.entries.append(Entry(line, part, prefix=prefix))
            continue
        found.verdicts.update(result.verdict for result in results.callouts)
        owners, objects = {finding: obj for obj, finding in annotated.remarks()}, annotated.objects | annotated.ranked
        for line in remaining(results, drawing_states(annotated), general).lines:
            obj = owners.get(replace(line.finding, accepted="")) or objects.get(line.callout or ("", ""))
            found.entries.append(Entry(line, part, obj, prefix))
    for orphan in (obj for obj in objects_of(doc, *HOOKED) if part_of(obj) is None):
        found.verdicts[Verdict.UNCHECKED] += 1
        finding = Finding(Code.FACE_LOST, tr("The part of “{label}” was deleted.", label=orphan.Label))
        fix = Fix(tr("Delete {callout}", callout=orphan.Label), tr("Delete"), (Correction(""),))
        found.entries.append(Entry(Line(Topic.LOST, finding.message, (), finding, (fix,)), None, orphan))
    order = list(Topic)
    found.entries.sort(key=lambda entry: (bool(entry.line.finding.accepted), order.index(entry.line.topic)))
    return found


def _put_acceptance(entry: Entry, reason: str) -> None:
    if entry.part and (wanted := entry.line.accepts):
        others = [each for each in read_part(entry.part).model.accepted if not covers(each, wanted)]
        editing.put_accepted(entry.part, [*others, *[replace(wanted, reason=reason)] * bool(reason)])


def accept(doc: Doc, entry: Entry, reason: str) -> None:
    """With no reason, it withdraws the acceptance."""
    with editing.undo_step(doc, tr("Accept") if reason else tr("Withdraw")):
        _put_acceptance(entry, reason)
        recompute(doc)


def _apply(part: Obj, fixes: Sequence[Fix]) -> None:
    """The roles come last, as they take the datum letters that are left."""
    apply_corrections(part, (correction for fix in fixes for correction in fix.corrections))
    if any(fix.action is Action.PROPOSE for fix in fixes):
        apply_roles(part, (role for fix in fixes for role in fix.roles))


def apply_all(doc: Doc, entries: Sequence[Entry]) -> None:
    """Applies the first fix of each, as one undo step."""
    with editing.undo_step(doc, tr("Apply correction")):
        for part in dict.fromkeys(entry.part for entry in entries):
            _apply(part, [entry.line.fixes[0] for entry in entries if entry.part is part])
        recompute(doc)


def run_fix(doc: Doc, entry: Entry, fix: Fix) -> None:
    if fix.action is Action.ACCEPT:
        accept(doc, entry, fix.title)
    elif fix.action is Action.DRAW:
        _draw(entry)
    elif fix.action is Action.EDIT:
        _edit(entry)
    else:
        with editing.undo_step(doc, fix.title):
            if entry.part is None:
                editing.remove(entry.obj)
            elif fix.action is Action.DIMENSION:
                editing.add_needed_dimensions(entry.obj)
            else:
                _apply(entry.part, [fix])
            recompute(doc)


def _draw(entry: Entry) -> None:
    finding = entry.line.finding
    page = next((pages[0] for pages in drawings_of(entry.part) if pages[0].Label == finding.page), None)
    if page is None:
        FreeCADGui.Selection.clearSelection()
        commands.draw_part(entry.part)
    elif finding.code is Code.DRAWING_REDUCED:
        commands.draw_again(page, entry.part, Options(callouts_only=False), tr("Make drawing"))
    else:
        options = Options(rearrange=finding.code is not Code.DRAWING_STALE)
        commands.draw_again(page, entry.part, options, tr("Make drawing"))


def _edit(entry: Entry) -> None:
    from .. import actions  # whose panels may run the check

    if FreeCADGui.Control.activeDialog():
        raise InputError(tr("Close the open task panel first."))
    FreeCADGui.Selection.clearSelection()
    if entry.obj and entry.obj is not entry.part:
        open_callout(entry.obj)
    elif entry.line.topic is Topic.GENERAL:
        FreeCADGui.Selection.addSelection(entry.part)
        actions.add_remark(general=True)
    else:
        light(entry.part, entry.line.faces[:1])
        actions.edit_features()
