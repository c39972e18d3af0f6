"""The commands that write a part or its report."""

from argparse import Namespace

from ...api.callouts import annotate_answer, propose_callouts
from ...api.check import write_report
from ...api.files import convert_answer
from ...api.mechanism import mechanism_answer
from ...api.sources import input_format
from ...errors import InputError
from ...i18n import tr
from ...jobs.formats import Format, format_of
from ...jobs.running import has_several_solids, holds_assembly
from ...util.text_columns import columns
from ..output import ERRORS_FOUND, OK, print_answer
from ..text import has_errors, part_lines, summary


def convert(options: Namespace) -> int:
    path = options.output
    answer = convert_answer(options.source, path, options.object, options.standard, options.first_article)
    if "report" in answer:
        count = len(answer["report"]["characteristics"])
        written = tr("Wrote {path}. Characteristics: {count}.", path=path, count=count)
        print(*answer["report"]["notes"], written, sep="\n")
    elif "parts" in answer:
        print(tr("Wrote {path}. Parts: {parts}.", path=path, parts=answer["parts"]))
    else:
        counts = {"faces": answer["faces"], "callouts": answer["callouts"]}
        print(tr("Wrote {path}. Faces: {faces}. Callouts: {callouts}.", path=path, **counts))
    return OK


def annotate(options: Namespace) -> int:
    format_of(options.output, (Format.DOCUMENT,))
    answer = annotate_answer(options.part, options.spec, options.output, options.object)
    print(tr("Wrote {path}.", path=options.output), summary(answer["report"]))
    return OK


def _may_be_assembly(options: Namespace) -> bool:
    """Only FreeCAD can tell for sure. This spares a plain part that second start of it."""
    if (kind := input_format(options.source)) is Format.NEUTRAL:
        return holds_assembly(options.source)
    if options.object or options.suggested or options.output.suffix.lower() in Format.STEP.value:
        return False
    return has_several_solids(options.source, kind)


def _propose_assembly(options: Namespace) -> int | None:
    """None if the file turns out to be one part."""
    if options.object or options.suggested:
        raise InputError(tr("An assembly is proposed as a whole, so --object and --suggested are not for it."))
    names = ("standard", "grade", "percent", "restore", "least_cost", "ground", "linked")
    bought = {name: kind for name, _, kind in (text.rpartition("=") for text in options.bought)}
    choices = {name: getattr(options, name) for name in names} | {"bought": bought, "or_part": True}
    answer = mechanism_answer(options.source, options.output, choices, options.table)
    if "one_part" in answer:
        return None
    print_answer(options, answer)
    return OK if answer["report"]["proved"] else ERRORS_FOUND


def propose(options: Namespace) -> int:
    from ...check.panel_queries import list_faces
    from ...joints.proposal import Action

    if _may_be_assembly(options) and (status := _propose_assembly(options)) is not None:
        return status
    for name in (name for name in ("least_cost", "ground", "bought", "linked") if getattr(options, name)):
        raise InputError(tr("{option} is for an assembly, and this is one part.", option="--" + name.replace("_", "-")))
    choices = {
        name: getattr(options, name) for name in ("standard", "grade", "percent", "table", "restore", "suggested")
    }
    found = propose_callouts(options.source, options.output, object_name=options.object, **choices)
    rows = [
        [tr(Action[step["action"].upper()].value), step["joint"], step["id"], step["text"], list_faces(step["faces"])]
        for step in found["steps"]
    ]
    if options.json:
        print_answer(options, {"report": found})
    else:
        for line in (*columns(rows), *part_lines(found["report"])):
            print(line)
        print(tr("Wrote {path}.", path=options.output), summary(found["report"]))
    return ERRORS_FOUND if has_errors(found["report"]) else OK


def report(options: Namespace) -> int:
    found = write_report(options.source, options.output, object_name=options.object, standard=options.standard)
    print(tr("Wrote {path}.", path=options.output), summary(found))
    return ERRORS_FOUND if has_errors(found) else OK
